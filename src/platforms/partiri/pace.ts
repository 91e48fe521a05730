export const WAITING_PACE = { firstMs: 200, mostMs: 1000 };
/** How long something that this run has created may take to show. */
export const LISTING_PACE = { ...WAITING_PACE, forMs: 6000 };
/** How long to look for what a run beside this one may be creating. */
export const RIVAL_PACE = { firstMs: 250, mostMs: 500, forMs: 1000 };
