/** The body of a 2xx answer. Any other answer, or none, throws. */
export async function fetchText(url: string | undefined): Promise<string> {
  if (!url) throw new Error("There is no address to fetch.");
  // A kept connection could outlive the server, and reach another that has since been given its port.
  const reply = await fetch(url, { headers: { connection: "close" }, signal: AbortSignal.timeout(20_000) });
  const text = await reply.text();
  if (!reply.ok) throw new Error(`${url} answered HTTP ${reply.status}: ${text.slice(0, 200)}`);
  return text;
}
