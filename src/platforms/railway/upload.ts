import { createReadStream } from "node:fs";
import { posix } from "node:path";
import { z } from "zod";
import { BranchlineError, type Problem } from "../../errors/error.js";
import type { HttpReply } from "../../http/client.js";
import { checkReply, parseJson } from "../../http/replies.js";
import { writeOnce } from "../../http/write-once.js";
import type { Archive, Source } from "../../source/source.js";
import type { AppIntent, Stamp } from "../target.js";
import { SLOW_FACTOR } from "./api/client.js";
import { Refusal } from "./api/refusal.js";
import type { Instance } from "./api/shapes.js";
import { deploymentsSince, LISTING_LAG_MS } from "./deployments.js";
import type { RailwayEnvironment } from "./environment.js";
import { readStamp, writeStamp } from "./stamp.js";

const Accepted = z.object({ deploymentId: z.string().min(1) });
const Rejected = z.object({ message: z.string() });

/** The folder of the checkout that becomes the archive's root, or why none will do. */
export function uploadBase({ app }: AppIntent, source: Source, instance: Instance | undefined): string | Problem {
  const { appPath, installPath } = source;
  const hasStartCommand = Boolean(app.settings.startCommand ?? instance?.startCommand);
  const root = posix.join("/", instance?.rootDirectory ?? "").replace(/^\/|\/$/g, "");
  // Railway looks for the root directory inside the archive.
  if (root !== "") return checkRootDirectory(app.name, source, root) ?? "";
  if (installPath === appPath) return appPath;
  if (hasStartCommand) return installPath;
  if (!needsOtherMembers(source)) return appPath;
  return {
    message: `${app.name} depends on other packages of its workspace, so Railway must build from the workspace's root, where it cannot tell which app to start.`,
    fix: `Set \`start-command\` (and \`build-command\`) to run from that root, such as \`npm start --workspace ${posix.relative(`/${installPath}`, `/${appPath}`)}\`.`,
  };
}

/** Every member's manifest comes along for the lockfile's sake, so only a member's other files show a need. */
function needsOtherMembers({ appPath, installPath, files }: Source): boolean {
  const outside = files.map(({ path }) => path).filter((path) => !isWithin(appPath, path));
  const isManifest = (path: string): boolean => posix.basename(path) === "package.json";
  const members = outside.filter(isManifest).map((path) => posix.dirname(path));
  return members.some(
    (member) => member !== (installPath || ".") && outside.some((path) => isWithin(member, path) && !isManifest(path)),
  );
}

function checkRootDirectory(name: string, { appPath, files }: Source, root: string): Problem | undefined {
  const hasFiles = files.some(({ path }) => path.startsWith(`${root}/`));
  if (hasFiles && (isWithin(root, appPath) || isWithin(appPath, root))) return undefined;
  const setting = `Railway builds ${name} from the root directory "${root}"`;
  if (appPath === "") {
    return {
      message: `${setting}, but the checkout has no such folder, or all of it is ignored.`,
      fix: "Clear Root Directory in the service's settings on Railway, or set it to a folder of this repository.",
    };
  }
  return {
    message: `${setting}, but the app's files are in "${appPath}".`,
    fix: `Set \`path\` to "${root}", or Root Directory in the service's settings on Railway to "${appPath}".`,
  };
}

function isWithin(folder: string, path: string): boolean {
  return folder === "" || path === folder || path.startsWith(`${folder}/`);
}

/** Uploads the archive, which starts a deployment. Returns its id. */
export function upload(
  environment: RailwayEnvironment,
  instance: Instance,
  archive: Archive,
  stamp: Stamp,
): Promise<string> {
  const { http, origin, authorization } = environment.api;
  const { projectId, environmentId, serviceId } = environment.place(instance.serviceId);
  const path = `/project/${encodeURIComponent(projectId)}/environment/${encodeURIComponent(environmentId)}/up`;
  const send = async (): Promise<string> => {
    const reply = await http.request({
      service: "Railway",
      isApi: true,
      method: "POST",
      url: `${origin}${path}?${new URLSearchParams({ serviceId, message: writeStamp(stamp) })}`,
      headers: { ...authorization, "content-type": "application/gzip", "content-length": String(archive.size) },
      body: () => createReadStream(archive.file),
      patienceMs: http.patienceMs * SLOW_FACTOR,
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
  return writeOnce(send, find, LISTING_LAG_MS);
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
  return new Refusal({ action: "take the upload", failsAs, repeatable: false }, said ?? `HTTP ${status}`);
}
