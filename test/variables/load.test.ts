import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { loadVariables } from "../../src/variables/load.js";
import { findReferences, findUnknownReferences, renderVariables } from "../../src/variables/references.js";
import { Secrets } from "../../src/variables/secrets.js";
import { writeFiles } from "../source/checkout.js";
import { SAVED, utf16 } from "../source/saved.js";
import { temporaryFolder } from "../support/cleanup.js";

async function load({ files = {}, inputs = {}, environment = {} }) {
  const folder = writeFiles(temporaryFolder(), files);
  const [secrets, warnings] = [new Secrets(), []];
  const sources = {
    files: Object.keys(files).map((label) => ({ label, path: join(folder, label) })),
    inputs: Object.entries(inputs).map(([label, text]) => ({ label, text })),
  };
  const warn = (text) => warnings.push(text);
  const { declared, problems } = await loadVariables(sources, { environment, secrets, warn });
  const values = Object.fromEntries([...declared].map(([name, { value }]) => [name, value]));
  return { declared, values, secrets, warnings, said: problems.map(({ message }) => message).join("\n") };
}

test("files come first, then inputs, and the last one wins without a warning", async () => {
  const { values, warnings } = await load({
    files: { ".env": "A=1\nB=1\nC=1\nD=1", "more.json": '{"B": 2, "C": 2, "D": 2}' },
    inputs: { env: "C=3\nD=3", "env-preview": "D=" },
  });
  expect(values).toEqual({ A: "1", B: "2", C: "3", D: "" });
  expect(warnings).toEqual([]);
});

test.each(["A=first\nB=1\nA=last", '{"A": "first",\n"B": 1,\n"A": "last"}'])(
  "a duplicate in %j warns",
  async (text) => {
    const { values, warnings } = await load({ files: { ".env": text } });
    expect(values.A).toBe("last");
    expect(warnings).toEqual(["`.env` sets `A` on line 1 and again on line 3. The last one counts."]);
  },
);

test("an empty file warns, and one that holds a comment does not", async () => {
  const { warnings } = await load({ files: { empty: "\n", meant: "# Nothing yet" } });
  expect(warnings).toEqual([expect.stringContaining("`empty` is empty")]);
});

test("every problem is named at once, and a flood of them is cut short", async () => {
  const { said } = await load({ files: { gone: null, "a.html": "<p>\n".repeat(500) }, inputs: { env: "A=1\nB: 2" } });
  expect(said).toMatch(/`gone` cannot be read[\s\S]*`a.html` has 450 more lines.*\n`env`, line 2/);
});

describe("a bare KEY", () => {
  test("takes the step's variable untouched", async () => {
    const KEY = ' "a" # b\r\n{{Postgres.URL}} {{apps.api.url}}\\n\n';
    const { declared } = await load({ inputs: { env: "KEY" }, environment: { KEY } });
    expect(findReferences(declared)).toEqual([]);
    expect(renderVariables(declared, { appUrl: () => "x", spellReference: () => "x" }).get("KEY")).toBe(KEY);
  });

  test.each([
    ["API_KEY", "`API_KEY` from the step's environment, where it is not set"],
    ["EMPTY", "`EMPTY` from the step's environment, where it is empty"],
    ["constructor", "a variable from the step's environment, where it is not set"],
    ["strayLineOfASecret42", "a variable from the step's environment, where it is not set"],
  ])("%s is refused", async (env, cause) => {
    expect((await load({ inputs: { env }, environment: { EMPTY: "" } })).said).toBe(`\`env\`, line 1, takes ${cause}.`);
  });

  test("in a file cannot take the step's secrets", async () => {
    const { values, said } = await load({ files: { ".env": "TOKEN" }, environment: { TOKEN: "abc" } });
    expect([values, said]).toEqual([{}, "`.env`, line 1, has no `=`."]);
  });
});

describe("references", () => {
  const native = (inner) => `$\{{${inner}}}`;
  const spelling = {
    appUrl: (name) => `https://${name}.test/$&`,
    spellReference: (service, variable) => native(`${service}.${variable}`),
  };

  test.each([
    ["{{Postgres.DATABASE_URL}}?ssl=1", `${native("Postgres.DATABASE_URL")}?ssl=1`, ["service Postgres"]],
    ["{{ My Redis.URL }}", native("My Redis.URL"), ["service My Redis"]],
    ["{{apps.api.url}},{{apps.web.URL}}", "https://api.test/$&,https://web.test/$&", ["app api", "app web"]],
    [native("Postgres.URL"), native("Postgres.URL"), []],
    ["Hello {{name}}", "Hello {{name}}", []],
  ])("%s", async (value, rendered, references) => {
    const { declared } = await load({ inputs: { env: `A=${value}` } });
    expect(findReferences(declared).map(({ kind, name }) => `${kind} ${name}`)).toEqual(references);
    expect(renderVariables(declared, spelling).get("A")).toBe(rendered);
  });

  test("are not secret, but a password beside one is", async () => {
    const env = "A={{Postgres.URL}}\nB=redis://me:Tr0ub4dor@{{Redis.HOST}}/0";
    const { secrets } = await load({ inputs: { env } });
    expect(secrets.redact("{{Postgres.URL}} refused Tr0ub4dor.")).toBe("{{Postgres.URL}} refused ***.");
  });
});

test("a plain word is hidden only under a password's name, and a value that lost stays hidden", async () => {
  const env =
    "DB_PASSWORD=dragon\nAPI_KEY=monkey\nAUTH_PROVIDER=github\nTOKEN_TTL=604800\nDESIGN=classic\nA=old-9f8e7d";
  const { secrets } = await load({ inputs: { env, "env-preview": "A=1" } });
  expect(secrets.redact("dragon monkey github 604800 classic old-9f8e7d")).toBe("*** *** github 604800 classic ***");
});

describe("a file saved", () => {
  const values = { FIRST: "café €5 日本", KEY: "one\ntwo", LAST: "z" };
  const texts = [`FIRST=${values.FIRST}\n\nexport KEY = "one\ntwo"\nLAST=z\n`, `${JSON.stringify(values, null, 2)}\n`];

  test.each(SAVED)("%s gives the same values", async (_name, save) => {
    for (const text of texts) expect(await load({ files: { env: save(text) } })).toMatchObject({ values, said: "" });
  });

  test("as Windows-1252 is read, unless a value depends on the code page", async () => {
    const read = (text) => load({ files: { ".env": Buffer.from(text, "latin1") } });
    expect(await read("# Clé\nA=b")).toMatchObject({ values: { A: "b" }, said: "" });
    const { said } = await read("A=b\nB=hunter2é");
    expect(said).toMatch(/^`.env`, line 2, .*not UTF-8/);
    expect(said).not.toContain("hunter2");
  });

  test("as UTF-8 and added to by PowerShell is read, as far as that is certain", async () => {
    const read = (added) => load({ files: { ".env": Buffer.concat([Buffer.from("A=12\r\n"), utf16(added)]) } });
    expect(await read("B=2\nC=3\n")).toMatchObject({ values: { A: "12", B: "2", C: "3" }, said: "" });
    expect((await read("B=Ł\n")).said).toMatch(/^`.env`, line 2, .*NUL/);
  });
});

test.each([
  ["variables", 2000, (count) => ({ inputs: { env: Array.from({ length: count }, (_, n) => `V${n}=1`).join("\n") } })],
  ["variableBytes", 2 ** 20, (bytes) => ({ files: { a: "#".repeat(bytes - 4) }, inputs: { env: "A=é" } })],
  ["variableBytes", 2 ** 20, (bytes) => ({ inputs: { env: "A" }, environment: { A: "x".repeat(bytes - 1) } })],
])("the limit on %s is exactly %i", async (limit, most, sized) => {
  expect((await load(sized(most))).said).toBe("");
  await expect(load(sized(most + 1))).rejects.toMatchObject({ code: "LIMIT_EXCEEDED", details: { meta: { limit } } });
});

test.each([
  ["URL=$\u007bHOST}/api", "$\u007bHOST}/api", true],
  ['URL="$\u007bHOST:-localhost}/api"', "$\u007bHOST:-localhost}/api", true],
  ["URL=https://$HOST/api", "https://$HOST/api", true],
  ["URL='$\u007bHOST}/api'", "$\u007bHOST}/api", false],
  ["URL=$\u007b{api.URL}}", "$\u007b{api.URL}}", false],
  ["URL=$2b$10$N9QO8ULOICKGX", "$2b$10$N9QO8ULOICKGX", false],
  ["URL=pa$WORD", "pa$WORD", false],
])("%s is kept as written; a warning names its line: %s, %s", async (line, value, isWarned) => {
  const { values, warnings } = await load({ files: { ".env": `HOST=example.com\n${line}` } });
  expect(values.URL).toBe(value);
  expect(warnings).toEqual(isWarned ? [expect.stringMatching(/^`\.env`, line 2, .*`URL`/)] : []);
  expect(warnings.join()).not.toContain("/api");
});

test.for([
  ["{{apps.api.uri}}", ["{{apps.api.url}}"]],
  ["{{ apps.api.hostname }}", ["{{apps.api.host}}"]],
  [`$${"{{apps.web.url}}"} $${"{{apps.PORT}}"}`, ["{{apps.web.url}}"]],
  ["{{apps.web}}", ["{{apps.web.url}}"]],
  ["{{app.web.url}}", ["{{apps.web.url}}"]],
  ["{{branchline.Commit}}", ["{{branchline.commit}}"]],
  ["{{branchline.pr.id}}", ["{{branchline.pr}}"]],
  ["{{apps.api.host}} {{branchline.pr}} {{app.PORT}} {{user.name}}", []],
] as const)("the unknown references in %s are nearest to %j", ([value, nearest]) => {
  const found = findUnknownReferences(new Map([["A", { value, verbatim: false }]]), ["api", "web"]);
  expect(found.map((each) => each.nearest)).toEqual(nearest);
});
