import { type Dispatcher, ProxyAgent } from "undici";
import { CONNECT_TIMEOUT_MS } from "./agents.js";
import { codeOf, NotSent } from "./faults.js";

type Outgoing = Pick<Dispatcher.RequestOptions, "method" | "headers" | "body"> & {
  signal: AbortSignal;
  /** How long the other side may stay silent, before its reply or within it. */
  timeoutMs: number;
};

/**
 * Resolves with the reply's head. The signal and the timeout hold until its body has ended too.
 * This is undici's `request`, because its `fetch` refuses some ports and adds a browser's headers.
 */
export function dispatch(
  dispatcher: Dispatcher,
  url: URL,
  { timeoutMs, ...outgoing }: Outgoing,
): Promise<Dispatcher.ResponseData> {
  const { signal } = outgoing;
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    let state: "connecting" | "sent" | "failed" = "connecting";
    const leaveConnecting = (next: typeof state): void => {
      state = next;
      clearTimeout(connecting);
      signal.removeEventListener("abort", onAbort);
    };
    const fail = (error: Error): void => {
      reject(state === "sent" || signal.aborted ? error : new NotSent(codeOf(error)));
      leaveConnecting("failed");
    };

    // Until it has a connection, undici heeds neither a request's signal nor its timeouts.
    const onAbort = (): void => fail(signal.reason);
    signal.addEventListener("abort", onAbort);
    // A proxy gets the whole wait, so that its own timeout comes first and names it.
    const connectMs = dispatcher instanceof ProxyAgent ? CONNECT_TIMEOUT_MS : Math.min(timeoutMs, CONNECT_TIMEOUT_MS);
    const connecting = setTimeout(() => fail(new Error("ETIMEDOUT")), connectMs);

    const watched = dispatcher.compose((next) => (options, handler) => {
      const onConnect = handler.onConnect?.bind(handler);
      handler.onConnect = (abort) => {
        // A request that was reported as not sent must not go out on a connection that comes late.
        if (state === "failed") return abort();
        leaveConnecting("sent");
        onConnect?.(abort);
      };
      return next(options, handler);
    });
    const target = { origin: url.origin, path: url.pathname + url.search };
    watched.request({ ...outgoing, ...target, headersTimeout: timeoutMs, bodyTimeout: timeoutMs }).then((reply) => {
      // Whoever reads the body meets its error there.
      reply.body.on("error", () => {});
      resolve(reply);
    }, fail);
  });
}
