import { z } from "zod";
import { BranchlineError } from "../../../errors/error.js";
import { checkReply, parseJson } from "../../../http/replies.js";
import type { PlatformContext } from "../../platform.js";
import { TOKEN_RENEWAL_MS } from "../timings.js";

export const SERVICE = "Prisma";

const Minted = z.object({ data: z.object({ value: z.string().min(1), expiresAt: z.coerce.date() }) });
type MintedToken = z.infer<typeof Minted>["data"];

export interface Credential {
  kind: "service-token" | "oidc";
  /** A token to send now: another than `rejected`, if another can be had. */
  token(rejected?: string): Promise<string>;
}

export function apiOrigin(context: PlatformContext): string {
  return context.apiUrl ?? "https://api.prisma.io";
}

export async function signIn(context: PlatformContext): Promise<Credential> {
  const { token, requestIdToken } = context;
  if (token) return { kind: "service-token", token: async () => token };
  if (!requestIdToken) {
    throw new BranchlineError("AUTH_REQUIRED", {
      summary: "There is no Prisma token.",
      why: "Neither `token` nor `PRISMA_SERVICE_TOKEN` is set, and this job cannot use GitHub OIDC.",
      fix: "Put a service token in `token`, or connect the repository in Prisma and give the job `id-token: write`.",
    });
  }

  const mint = async (): Promise<MintedToken> => exchange(context, await requestIdToken("prisma-cloud"));
  let current = await mint();
  let renewal: Promise<MintedToken> | undefined;
  return {
    kind: "oidc",
    async token(rejected) {
      if (current.value === rejected || current.expiresAt.getTime() - Date.now() < TOKEN_RENEWAL_MS) {
        // Parallel requests share one renewal.
        renewal ??= mint().finally(() => {
          renewal = undefined;
        });
        current = await renewal;
      }
      return current.value;
    },
  };
}

async function exchange(context: PlatformContext, idToken: string): Promise<MintedToken> {
  context.secrets.addToken(idToken);
  const reply = await context.http.request({
    isApi: true,
    service: SERVICE,
    method: "POST",
    url: `${apiOrigin(context)}/v1/auth/github-actions/token`,
    headers: { "content-type": "application/json" },
    body: JSON.stringify({ token: idToken }),
    // A token that is minted and lost just expires.
    repeatable: true,
  });
  if (reply.status === 401) {
    throw new BranchlineError("AUTH_REQUIRED", {
      summary: "Prisma did not accept this job's GitHub identity.",
      why: "`token` is not set, and OIDC works only for a repository that is connected to a Prisma project.",
      fix: "Connect the repository in the Prisma Console or with `command: connect`, or put a service token in `token`.",
    });
  }
  const minted = checkReply(SERVICE, Minted, parseJson(reply.text)).data;
  context.secrets.addToken(minted.value);
  return minted;
}
