import { connect, createServer, type Socket } from "node:net";
import { listen } from "../fakes/server.js";
import { onCleanup } from "../support/cleanup.js";

export const ROUND_TRIP_MS = 80;

/** An address for a loopback server that is a round trip away, for HTTP and WebSockets alike. */
export function atDistance(port: string | number): Promise<string> {
  const relay = (from: Socket, to: Socket) => {
    const later = (act: () => void) => setTimeout(act, ROUND_TRIP_MS / 2);
    from.setNoDelay();
    from.on("data", (chunk) => later(() => to.write(chunk)));
    from.on("close", () => later(() => to.end()));
    from.on("error", () => to.destroy());
  };
  const server = createServer((near) => {
    const far = connect(Number(port), "127.0.0.1");
    relay(near, far);
    relay(far, near);
  });
  onCleanup(() => server.close());
  return listen(server);
}
