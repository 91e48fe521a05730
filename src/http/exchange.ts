// One request on the wire. It uses Node's own client, since loading another would slow the start of every run.

import { request as httpRequest, type IncomingMessage, type RequestOptions } from "node:http";
import { request as httpsRequest } from "node:https";
import { pipeline, type Readable } from "node:stream";
import { TLSSocket } from "node:tls";

export interface Outgoing extends Pick<RequestOptions, "method" | "headers" | "agent"> {
  body: string | Uint8Array | Readable | undefined;
  signal: AbortSignal;
  /** How long the other side may stay silent, before its reply or within it. */
  timeoutMs: number;
}

/** No connection came about, so nothing was sent. The message continues "failed with". */
export class NotSent extends Error {}

const CONNECT_TIMEOUT_MS = 10_000;

export function codeOf(fault: Error): string {
  return "code" in fault && typeof fault.code === "string" ? fault.code : fault.message;
}

/** Resolves with the reply's head. The signal and the timeout hold until its body has ended too. */
export function exchange(url: URL, { body, signal, timeoutMs, ...options }: Outgoing): Promise<IncomingMessage> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const request = (url.protocol === "https:" ? httpsRequest : httpRequest)(url, { ...options, timeout: timeoutMs });
    let reply: IncomingMessage | undefined;
    let isConnected = false;
    const fail = (error: Error): void => {
      clearTimeout(connecting);
      reject(isConnected || signal.aborted ? error : new NotSent(codeOf(error)));
      (reply ?? request).destroy(error);
    };
    const onAbort = (): void => fail(signal.reason);
    const onSilence = (): void => fail(new Error("ETIMEDOUT"));
    const connecting = setTimeout(onSilence, CONNECT_TIMEOUT_MS);
    const onConnect = (): void => {
      isConnected = true;
      clearTimeout(connecting);
    };

    signal.addEventListener("abort", onAbort);
    request.on("close", () => {
      signal.removeEventListener("abort", onAbort);
      if (!reply) fail(new Error("ECONNRESET"));
    });
    request.on("error", fail).on("timeout", onSilence);
    request.on("socket", (socket) => {
      if (socket instanceof TLSSocket && !request.reusedSocket) socket.once("secureConnect", onConnect);
      else if (socket.connecting) socket.once("connect", onConnect);
      else onConnect();
    });
    request.on("response", (incoming) => {
      // Whoever reads the body meets its error there.
      reply = incoming.on("error", () => {});
      resolve(incoming);
    });
    if (typeof body === "object" && !(body instanceof Uint8Array)) pipeline(body, request, () => {});
    else request.end(body);
  });
}
