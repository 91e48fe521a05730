/** No connection came about, so nothing was sent. The message continues "failed with". */
export class NotSent extends Error {}

/** Users know the system's names for these faults, and can search for them. */
const SYSTEM_CODES: Record<string, string> = {
  UND_ERR_CONNECT_TIMEOUT: "ETIMEDOUT",
  UND_ERR_HEADERS_TIMEOUT: "ETIMEDOUT",
  UND_ERR_BODY_TIMEOUT: "ETIMEDOUT",
  UND_ERR_SOCKET: "ECONNRESET",
  UND_ERR_RES_CONTENT_LENGTH_MISMATCH: "ECONNRESET",
};

/** A code is preferred to the message, which may hold an address. */
export function codeOf(fault: Error): string {
  return "code" in fault && typeof fault.code === "string" ? (SYSTEM_CODES[fault.code] ?? fault.code) : fault.message;
}
