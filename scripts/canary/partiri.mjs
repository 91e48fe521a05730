// Partiri's part of the canary. It only reads. Branchline makes no database there, so the app has none.
import { readJson } from "./assumptions.mjs";

export function partiri(origin = "https://api.partiri.cloud") {
  const get = (path) => readJson(origin + path, { "x-api-key": process.env.PARTIRI_API_KEY });
  let balanceBeforeTeardown;

  async function listedPreview({ Preview: { result } }) {
    const services = await get(`/services?project=${result.project.id}&limit=200`);
    return services.find(({ name }) => name.startsWith(result.target.name));
  }
  const jobsOf = async (runs) => (await get(`/jobs/services/${(await listedPreview(runs)).id}`)).data;

  async function balance({ Preview: { result } }) {
    const { fk_workspace: workspace } = await get(`/projects/${result.project.id}`);
    return (await get(`/balances/${workspace}`)).amount;
  }

  const afterPush = {
    "A second deploy needs no cooldown": ({ Push }) =>
      !Push.log.includes("Waiting for Partiri to accept another deploy"),
    "The list of services leaves out their variables": async (runs) => !(await listedPreview(runs)).env?.length,
    "Jobs are listed newest first": async (runs) => (await jobsOf(runs))[0].id === runs.Push.app.deploymentId,
    "A job's `deploy_ref` is the whole commit": async (runs) => {
      const { commit, deploymentId } = runs.Push.app;
      return (await jobsOf(runs)).find(({ id }) => id === deploymentId).deploy_ref === commit;
    },
  };
  const afterPromote = {
    "The key may read the balance": async (runs) => {
      balanceBeforeTeardown = await balance(runs).catch(() => undefined);
      return balanceBeforeTeardown !== undefined;
    },
  };
  const afterTeardown = {
    "A deleted service leaves the list": async (runs) => !(await listedPreview(runs)),
    "Deleting a service refunds nothing": async (runs) =>
      balanceBeforeTeardown === undefined ? undefined : (await balance(runs)) <= balanceBeforeTeardown,
  };
  return { assumptions: { Push: afterPush, Promote: afterPromote, Teardown: afterTeardown } };
}
