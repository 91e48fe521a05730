// Save as app/api/purge/route.ts, and give the app the same PURGE_TOKEN that the workflow passes as `purge-token`.
import { createHash, timingSafeEqual } from "node:crypto";
import { revalidatePath, revalidateTag } from "next/cache";

export async function POST(request: Request): Promise<Response> {
  if (!isAuthorized(request)) return Response.json({ error: "Unauthorized" }, { status: 401 });

  const { tags = [], paths = [] } = (await request.json().catch(() => null)) ?? { tags: null };
  if (!isListOfText(tags) || !isListOfText(paths)) {
    return Response.json({ error: "Send JSON with `tags` and `paths` as lists of text." }, { status: 400 });
  }
  // Before Next.js 16, leave out the second argument.
  for (const tag of tags) revalidateTag(tag, { expire: 0 });
  for (const path of paths) revalidatePath(path);
  return Response.json({ tags, paths });
}

function isAuthorized(request: Request): boolean {
  const secret = process.env.PURGE_TOKEN;
  // Without this, "Bearer undefined" would be the password.
  if (!secret) return false;
  // Digests have equal lengths, which a comparison in constant time needs.
  const digest = (text: string): Buffer => createHash("sha256").update(text).digest();
  return timingSafeEqual(digest(request.headers.get("authorization") ?? ""), digest(`Bearer ${secret}`));
}

function isListOfText(value: unknown): value is string[] {
  return Array.isArray(value) && value.every((item) => typeof item === "string");
}
