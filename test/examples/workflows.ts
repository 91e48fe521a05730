// Every workflow that Branchline has, shows or writes, each as its name and its text.

import { readdirSync, readFileSync } from "node:fs";
import { parse, stringify } from "yaml";
import { PLATFORMS } from "../../src/platforms/index.js";
import { writeWorkflow } from "../../src/setup/workflow.js";
import { PAGES } from "../docs/pages.js";
import { DJANGO_APP, KNEX_APP, NEXT_APP, readApp } from "../setup/apps.js";

const filesIn = (folder) =>
  readdirSync(folder).map((name) => [`${folder}/${name}`, readFileSync(`${folder}/${name}`, "utf8")]);
const inPages = PAGES.flatMap((page) =>
  [...readFileSync(page, "utf8").matchAll(/^```ya?ml\n([\s\S]*?)^```/gm)].map(([, yaml]) => [page, complete(yaml)]),
);
const REPOSITORIES = {
  "one app": { productionBranch: "main", apps: [["shop", "", {}]] },
  "one member": { productionBranch: "1.0", project: "true", apps: [["shop", "apps/my shop", KNEX_APP]] },
  "a workspace": {
    productionBranch: "release/next",
    apps: [
      ["api", "apps/api", DJANGO_APP],
      ["no", "apps/no", NEXT_APP],
    ],
    usesLfs: true,
    hasSubmodules: true,
  },
};
const fromInit = await Promise.all(
  PLATFORMS.flatMap((platform) =>
    Object.entries(REPOSITORIES).map(async ([title, { apps, ...facts }]) => {
      const read = apps.map(async ([name, path, files]) => ({ name, path, ...(await readApp(files, platform, path)) }));
      return [
        `init on ${platform.name}, for ${title}`,
        writeWorkflow({ platform, ...facts, apps: await Promise.all(read) }),
      ];
    }),
  ),
);

export const USERS_WORKFLOWS = [...inPages, ...fromInit, ...filesIn("examples/workflows")];
export const OWN_WORKFLOWS = filesIn(".github/workflows");

/** A page may show only some steps, part of our step, or some of its inputs. The rest of a workflow is put around it. */
function complete(yaml) {
  const shown = parse(yaml);
  if (shown.jobs) return yaml;
  const step = { uses: "OWNER/branchline@v1", ...(shown.with ? shown : { with: shown }) };
  const job = { "runs-on": "ubuntu-latest", steps: Array.isArray(shown) ? shown : [step] };
  return stringify({ on: "push", permissions: {}, jobs: { deploy: job } });
}
