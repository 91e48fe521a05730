// Git's smart HTTP protocol, for fetching only. Git itself answers, from the repository that the fake stands for.
import { execFile } from "node:child_process";
import { gunzipSync } from "node:zlib";
import { GIT_ENVIRONMENT } from "../../support/git.js";
import type { FakeReply, FakeRequest } from "../server.js";
import type { GitHubState } from "./state.js";

const SIGN_IN = { status: 401, headers: { "www-authenticate": 'Basic realm="GitHub"' }, text: "Bad credentials" };

export async function serveGit(github: GitHubState, { method, headers, body }: FakeRequest): Promise<FakeReply> {
  const credentials = Buffer.from(headers.authorization?.replace(/^basic /i, "") ?? "", "base64").toString();
  if (!github.tokens.has(credentials.split(":")[1])) return SIGN_IN;
  if (github.permissions.contents === "none") return { status: 403, text: "Write access to repository not granted." };

  const isGreeting = method === "GET";
  const args = ["upload-pack", "--stateless-rpc", ...(isGreeting ? ["--advertise-refs"] : []), github.checkout];
  const env = { ...GIT_ENVIRONMENT, GIT_PROTOCOL: String(headers["git-protocol"]) };
  const text = await new Promise<Buffer>((resolve) => {
    const child = execFile("git", args, { env, encoding: "buffer", maxBuffer: 2 ** 28 }, (_, stdout) =>
      resolve(stdout),
    );
    child.stdin?.on("error", () => {}).end(headers["content-encoding"] === "gzip" ? gunzipSync(body) : body);
  });
  return {
    headers: { "content-type": `application/x-git-upload-pack-${isGreeting ? "advertisement" : "result"}` },
    text,
  };
}
