/**
 * By this a platform's log tells our probes from visitors.
 * It stands apart from the client, so that `local`'s router can read it without loading undici.
 */
export const USER_AGENT = "branchline";
