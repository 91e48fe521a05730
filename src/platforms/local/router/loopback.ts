import { randomInt } from "node:crypto";
import { once } from "node:events";
import { type AddressInfo, createServer, type LookupFunction, type Server, Socket } from "node:net";
import { CONNECT_ATTEMPT_MS } from "../timings.js";

export const LOOPBACK = "127.0.0.1";
/** Node allows only 16 KB, which a few large cookies pass. */
export const MOST_HEADER_BYTES = 2 ** 20;
/** These ports are below those that the system hands to any program which asks for one. */
const APP_PORTS = [20_000, 30_000] as const;

// An app that listens on "localhost" may have taken either family's address.
const bothFamilies: LookupFunction = (_host, _options, answer) =>
  process.nextTick(answer, null, [
    { address: LOOPBACK, family: 4 },
    { address: "::1", family: 6 },
  ]);

export function addressOf(port: number): string {
  return `http://${LOOPBACK}:${port}`;
}

export function dial(port: number, socket = new Socket()): Socket {
  return socket.connect({
    host: "localhost",
    port,
    lookup: bothFamilies,
    autoSelectFamily: true,
    autoSelectFamilyAttemptTimeout: CONNECT_ATTEMPT_MS,
  });
}

export async function isListening(port: number): Promise<boolean> {
  const socket = dial(port);
  try {
    await once(socket, "connect");
    return true;
  } catch {
    return false;
  } finally {
    socket.destroy();
  }
}

/** Returns the port that it got: the preferred one if that is free. */
export async function listen(server: Server, preferred = 0): Promise<number> {
  try {
    await once(server.listen(preferred, LOOPBACK), "listening");
  } catch (error) {
    if (preferred === 0) throw error;
    return listen(server);
  }
  return (server.address() as AddressInfo).port;
}

/** Returns a port that is likely to stay free while an app starts, which can take seconds. */
export async function freePort(): Promise<number> {
  const server = createServer();
  const port = await listen(server, randomInt(...APP_PORTS));
  await once(server.close(), "close");
  return port;
}
