// What `init` writes must work at the first try, on real frameworks from their registries.
import { join } from "node:path";
import { expect, test } from "vitest";
import { closeRouters } from "../fakes/local/fixture.js";
import { DJANGO_APP, KNEX_APP, NEXT_APP, VITE_APP } from "../setup/apps.js";
import { onCleanup, temporaryFolder } from "../support/cleanup.js";
import { fetchText } from "../support/fetch-text.js";
import { BundleProcess } from "../support/process.js";
import { createRepository } from "../support/repository.js";
import { HAS_DJANGO, PRISMA_WITHOUT_ENGINES, userEnvironment, WITH_DJANGO } from "./machine.js";

const SECRET = "Hello-from-a-secret";

test.for([
  ["Express with knex", KNEX_APP, {}, { "/": "Guests: Ada, Grace" }, undefined],
  ["Next.js with Prisma", NEXT_APP, PRISMA_WITHOUT_ENGINES, { "/": "People at the build", "/api/health": "Ada" }, "ok"],
  ["Django", DJANGO_APP, WITH_DJANGO, { "/": "People: Ada", "/static/shop.css": "teal" }, "ok"],
  ["a Vite site", VITE_APP, {}, { "/": SECRET }, "ok"],
])(
  "%s gets a working preview from `init` and its secrets alone",
  async ([name, files, machine, answers, page], { skip }) => {
    skip(name === "Django" && !HAS_DJANGO);
    const { root } = createRepository(files);
    const home = join(temporaryFolder(), "home");
    onCleanup(() => closeRouters(home));
    const run = async (args, secrets = {}) => {
      const env = { ...userEnvironment(), ...machine, ...secrets, BRANCHLINE_HOME: home };
      const { exitCode, stdout, stderr } = await new BundleProcess("cli", [...args, "--json"], root, env).exit;
      expect(exitCode, stderr).toBe(0);
      return JSON.parse(stdout);
    };

    const { secrets } = (await run(["init", "--yes"])).result.workflow;
    const { result, warnings } = await run(
      ["deploy", "--workflow"],
      Object.fromEntries(secrets.map((each) => [each, SECRET])),
    );
    expect([warnings, result.pages?.[0].state]).toEqual([[], page]);
    for (const [path, text] of Object.entries(answers))
      expect(await fetchText(result.apps[0].url + path)).toContain(text);
  },
);
