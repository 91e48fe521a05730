import { createReadStream } from "node:fs";
import { z } from "zod";
import { BranchlineError } from "../../../errors/error.js";
import type { HttpReply } from "../../../http/client.js";
import { checkReply, parseJson } from "../../../http/replies.js";
import type { Archive } from "../../../source/source.js";
import type { Stamp } from "../../target.js";
import { SLOW_FACTOR } from "../api/client.js";
import { toApiError } from "../api/refusal.js";
import type { Instance } from "../api/schemas.js";
import { writes } from "../api/writes.js";
import type { RailwayEnvironment } from "../resources/environment.js";
import { readStamp, writeStamp } from "../resources/releases.js";
import { deploymentsSince } from "./deployments.js";

const Accepted = z.object({ deploymentId: z.string().min(1) });
const Rejected = z.object({ message: z.string() });

/** Uploads the archive, which starts a deployment. Returns its id. */
export function deployArchive(
  environment: RailwayEnvironment,
  instance: Instance,
  archive: Archive,
  stamp: Stamp,
): Promise<string> {
  const { http, origin, authorization } = environment.api;
  const { projectId, environmentId, serviceId } = environment.refTo(instance.serviceId);
  const path = `/project/${encodeURIComponent(projectId)}/environment/${encodeURIComponent(environmentId)}/up`;
  const write = async (): Promise<string> => {
    const reply = await http.request({
      service: "Railway",
      isApi: true,
      method: "POST",
      url: `${origin}${path}?${new URLSearchParams({ serviceId, message: writeStamp(stamp) })}`,
      headers: { ...authorization, "content-type": "application/gzip", "content-length": String(archive.size) },
      body: () => createReadStream(archive.file),
      timeoutMs: http.timeoutMs * SLOW_FACTOR,
    });
    if (reply.status !== 200) throw rejection(reply, archive);
    return checkReply("Railway", Accepted, parseJson(reply.text)).deploymentId;
  };
  const find = async (): Promise<string | undefined> => {
    const fresh = await deploymentsSince(environment, instance);
    const ours = fresh.find(({ meta }) => readStamp(meta.cliMessage)?.fingerprint === stamp.fingerprint);
    const unmarked = fresh.find(({ meta }) => !meta.cliMessage && !meta.commitHash && !meta.image);
    if (ours || !unmarked) return ours?.id;
    throw new BranchlineError("PLATFORM_UNAVAILABLE", {
      summary: `Railway did not confirm the upload of ${instance.serviceName}.`,
      why: `The deployment ${unmarked.id} has started since, but nothing shows that it is ours.`,
      fix: "Run it again.",
    });
  };
  return writes.create({ write, find });
}

function rejection({ status, text }: HttpReply, archive: Archive): BranchlineError {
  if (status === 413) {
    return new BranchlineError("LIMIT_EXCEEDED", {
      summary: "The upload is too large for Railway.",
      why: `It refused an archive of ${(archive.size / 2 ** 20).toFixed(1)} MiB.`,
      fix: "List what the build does not need in `.railwayignore`, or deploy an `image`.",
    });
  }
  const said = Rejected.safeParse(parseJson(text)).data?.message ?? (status === 401 ? "Not Authorized" : undefined);
  const failsAs = said ? "DEPLOY_FAILED" : "PLATFORM_UNAVAILABLE";
  return toApiError({ action: "take the upload", failsAs, repeatable: false }, said ?? `HTTP ${status}`);
}
