import type { HttpReply } from "../../http/client.js";

/** The edge answers this where nothing runs. An app's own 404 that says no more cannot be told from it. */
const PLAIN_404 = /^(404)?\W*((page )?not found\W*)?$/i;

export function isEdgeReply({ status, text }: HttpReply): boolean {
  if (status !== 404) return status === 502;
  return text.includes("There is no service on this URL") || PLAIN_404.test(text.trim().slice(0, 100));
}
