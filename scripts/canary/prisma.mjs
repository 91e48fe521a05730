// Prisma's part of the canary. It only reads.
import { ask, factsAt } from "./app.mjs";
import { readJson } from "./assumptions.mjs";

export function prisma(origin = "https://api.prisma.io") {
  const headers = { authorization: `Bearer ${process.env.PRISMA_SERVICE_TOKEN}` };
  const get = async (path) => (await readJson(`${origin}/v1${path}`, headers)).data;
  const variables = ({ Preview }, role) =>
    get(`/environment-variables?projectId=${Preview.result.project.id}&class=${role}&limit=100`);
  const activityMark = async (runs) => (await variables(runs, "preview")).find(({ key }) => key.endsWith("_ACTIVE"));
  const deploymentOf = ({ app }) => get(`/deployments/${app.deploymentId}`);
  let firstMark;

  const afterPreview = {
    "A branch may still have variables of its own": async (runs) => {
      firstMark = await activityMark(runs);
      return firstMark.branchId !== null;
    },
  };
  const afterPush = {
    "Writing a variable advances its `updatedAt`": async (runs) =>
      (await activityMark(runs)).updatedAt > firstMark.updatedAt,
  };
  const afterPromote = {
    "The default database fills production's `DATABASE_URL`": async (runs) => {
      const databases = await get(`/databases?projectId=${runs.Preview.result.project.id}`);
      if (!databases.some(({ isDefault }) => isDefault)) return undefined;
      return (await variables(runs, "production")).some(
        ({ key, isManagedBySystem }) => key === "DATABASE_URL" && isManagedBySystem,
      );
    },
    "The token may list a service's custom domains": async ({ Promote }) => {
      const { serviceId } = await deploymentOf(Promote);
      return get(`/services/${serviceId}/urls`).then(Array.isArray, () => false);
    },
  };
  const afterTeardown = {
    "A preview's deployments stop within 20 s": ({ Teardown }) => !Teardown.result.pending,
    "A database can be deleted in the teardown that stops its app": ({ Teardown }) =>
      Teardown.result.removed?.some((part) => part.startsWith("database ")) ?? false,
    "Where nothing runs, the edge answers a 404 that the probe knows": async ({ Preview }) => {
      const reply = await ask(Preview.app.url);
      return reply.status === 404 && /^(404 Not Found)?\s*$|There is no service on this URL/.test(await reply.text());
    },
  };

  return {
    flags: ["--database"],
    /** Prisma's databases answer through a shared proxy, so this sees only that a preview has one of its own. */
    async hasDatabase({ app, result }, { Preview }) {
      const [own, previews] = await Promise.all(
        [app.url, Preview.app.url].map(async (url) => (await factsAt(url)).database?.id),
      );
      return previews !== undefined && (own === previews) === (result.target.role === "preview");
    },
    assumptions: { Preview: afterPreview, Push: afterPush, Promote: afterPromote, Teardown: afterTeardown },
  };
}
