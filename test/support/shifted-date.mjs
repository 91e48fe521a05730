// This is plain JavaScript, because a process of the bundle loads it too.

/** Puts `Date` ahead of the real time by whatever `aheadMs` returns at each reading. */
export function shiftDate(aheadMs) {
  const { now } = Date;
  Date.now = () => now() + aheadMs();
  globalThis.Date = new Proxy(Date, {
    construct: (target, args, newTarget) => Reflect.construct(target, args.length > 0 ? args : [Date.now()], newTarget),
  });
}
