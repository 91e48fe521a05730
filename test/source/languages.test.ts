import { describe, expect, test } from "vitest";
import type { Files } from "../support/repository.js";
import { checkoutOf, named } from "./checkout.js";
import { SAVED } from "./saved.js";

const API = { app: "apps/api" };
const json = (value: unknown) => JSON.stringify(value, null, 2);
const AROUND = named("apps/api/code", "apps/web/code", "lib/code", "core/code", "other/code", "README.md");

/** Returns the files that go with the app in `apps/api` from outside its folder, and fails on any warning. */
async function outside(files: Files): Promise<string[]> {
  const source = await checkoutOf({ ...AROUND, ...files }, API).load();
  expect(source.warnings).toEqual([]);
  return source.files.map(({ path }) => path).filter((path) => !path.startsWith("apps/api/"));
}

const goMod = (name: string, rest = "") => `module shop/${name}\n\ngo 1.24\n${rest}\n`;
const crate = (name: string, rest = "") => `[package]\nname = "${name}"\nversion = "0.1.0"\n${rest}\n`;
const pyproject = (name: string, dependencies: string[] = [], rest = "") =>
  `[project]\nname = "${name}"\ndependencies = ${JSON.stringify(dependencies)}\n${rest}\n`;
const csproj = (body: string) => `<Project Sdk="Microsoft.NET.Sdk">\n<ItemGroup>\n${body}\n</ItemGroup>\n</Project>\n`;
const pom = (id: string, body = "") => `<project>\n${body}\n<artifactId>${id}</artifactId>\n</project>\n`;

/** Each of these manifests, in the app's folder, names the folder `lib`. */
const NAMES_LIB: [manifest: string, text: string][] = [
  ["go.mod", goMod("api", "replace shop/lib => ../../lib")],
  ["go.mod", goMod("api", "replace shop/lib v1.0.0 => ../../lib/ // not ../../other")],
  ["go.mod", goMod("api", 'replace ( // ours\n\tx.io/y => x.io/z v1.0.0\n\n\t"shop/lib" => "../../lib"\n)')],
  ["go.mod", goMod("api", "replace(\nshop/lib=>`./../../lib`\n)\n// replace shop/other => ../../other")],
  ["go.mod", goMod("api", "replace shop/lib => ..\\..\\lib")],
  ["go.work", "go 1.24\nuse (\n\t.\n\t../../lib\n)\n"],
  ["requirements.txt", "flask==3.0 \\\n  --hash=sha256:ab\n-e ../../lib  # not ../../other\n# ../../other\n"],
  ["requirements.txt", '../../lib[web] ; python_version > "3"\n'],
  ["requirements.txt", "--editable=file:../../lib#egg=lib\n"],
  ["requirements.txt", "lib[web] @ file:../../l%69b\nx @ git+https://x.io/../other\n--index-url https://x.io/a\n"],
  ["requirements.txt", "lib @ file://${PWD}/../../lib\n"],
  ["requirements.txt", "--find-links ../../lib\n"],
  ["requirements-dev.txt", "-e ..\\..\\lib\n"],
  ["requirements/production.txt", "-e ../../lib\n"],
  ["pyproject.toml", pyproject("api", ["lib"], '[tool.uv.sources]\nlib = { path = "../../lib", editable = true }')],
  [
    "pyproject.toml",
    '[tool.uv.sources]\nlib = [{ index = "x" }, { path = "../../lib", marker = "os_name == \'nt\'" }]',
  ],
  ["pyproject.toml", pyproject("api", ["lib @ file:///${PROJECT_ROOT}/../../lib"])],
  ["pyproject.toml", pyproject("api", ["lib @ {root:parent:parent:uri}/lib"])],
  ["pyproject.toml", '[dependency-groups]\ndev = [{ include-group = "a" }, "lib @ ../../lib"]'],
  ["pyproject.toml", '[tool.pdm.dev-dependencies]\ndev = ["-e file:///${PROJECT_ROOT}/../../lib#egg=lib"]'],
  ["pyproject.toml", '[tool.poetry.dependencies]\npython = "^3.12"\nlib = { path = "../../lib", develop = true }'],
  ["pyproject.toml", "[tool.poetry.group.test.dependencies.lib]\npath = '../../lib'"],
  ["pyproject.toml", '[tool.poetry]\npackages = [{ include = "lib", from = "../.." }]'],
  ["Pipfile", '[[source]]\nurl = "https://x.io"\n[packages]\nflask = "*"\nlib = { path = "../../lib" }'],
  ["Pipfile", '[dev-packages]\nlib = { file = "file:../../lib", editable = true }'],
  ["Cargo.toml", crate("api", '[dependencies]\nserde = "1"\nlib = { path = "../../lib" } # ../../other')],
  ["Cargo.toml", crate("api", "[dev-dependencies.lib]\npath = '..\\..\\lib'")],
  ["Cargo.toml", crate("api", '[target."cfg(unix)".build-dependencies]\nlib.path = "../../lib"')],
  ["Cargo.toml", crate("api", '[patch.crates-io]\nlib = { path = "../../lib" }')],
  ["Cargo.toml", crate("api", '[replace]\n"lib:0.1.0" = { path = "../../lib" }')],
  ["Cargo.toml", crate("api", '[lib]\npath = "../../lib/lib.rs"')],
  ["Gemfile", 'gem "lib", path: "../../lib" # path: "../../other"\n=begin\ngem "o", path: "../../other"\n=end\n'],
  ["Gemfile", "gem 'lib',\n  :path => '../../lib', require: false\n"],
  ["Gemfile", 'path "../../lib" do\n  gem "lib"\nend\n'],
  ["Gemfile", 'gem "lib", path: File.expand_path("../../lib", __dir__)\n'],
  ["Gemfile", 'gem "lib", path: File.expand_path("../../../lib", __FILE__)\n'],
  ["gems.rb", 'gemspec path: "#{__dir__}/../../lib"\n'],
  ["composer.json", json({ repositories: [{ type: "path", url: "../../lib" }, { "packagist.org": false }] })],
  ["composer.json", json({ repositories: { lib: { type: "path", url: "../../lib" } }, require: [] })],
  ["composer.json", json({ autoload: { "psr-4": { "App\\": "src/", "Lib\\": ["../../lib/"] } } })],
  ["mix.exs", '[\n{:plug, "~> 1"},\n{:lib, "~> 1",\n path: "../../lib"} # {:o, path: "../../other"}\n]\n'],
  ["mix.exs", '[releases: [api: [path: "../../other"]], deps: [{:lib, path: Path.expand("../../lib", __DIR__)}]]'],
  ["deno.jsonc", '{ // ours\n"imports": { "lib/": "../../lib/", "~/": "../../", "x": "jsr:@std/x" }, }'],
  ["deno.json", json({ links: ["../../lib"] })],
  ["Api.csproj", csproj('<ProjectReference Include="..\\..\\lib\\Lib.csproj" />')],
  ["Api.fsproj", csproj("<ProjectReference\n Include='$(MSBuildThisFileDirectory)../../lib/Lib.fsproj'/>")],
  [
    "Api.csproj",
    csproj('<Compile Include="..\\..\\lib\\**" /><!-- <ProjectReference Include="../../other/O.csproj" /> -->'),
  ],
  ["Api.sln", 'Project("{FAE04EC0}") = "Lib", "..\\..\\lib\\Lib.csproj", "{1}"\nEndProject\n'],
  ["pom.xml", pom("api", "<systemPath>${project.basedir}/../../lib/code</systemPath>")],
  ["build.gradle", "dependencies { implementation files('../../lib/code') } // '../../other'"],
  ["settings.gradle.kts", 'includeBuild("../../lib")'],
  ["settings.gradle", "include ':lib'\nproject(':lib').projectDir = new File(settingsDir, '../../lib')"],
  ["package.json", json({ dependencies: { lib: "file:../../lib/code", self: "link:." } })],
  ["package.json", json({ overrides: { react: { lib: "file:../../lib" } } })],
  ["package.json", json({ resolutions: { lib: "portal:../../lib" } })],
  ["package.json", json({ pnpm: { overrides: { lib: "link:../../lib" } } })],
  ["package.json", json({ dependencies: { x: "patch:x@npm%3A1.0.0#../../lib/code" } })],
];

test.each(NAMES_LIB)("%s names a folder beside the app: %j", async (manifest, text) => {
  expect(await outside({ [`apps/api/${manifest}`]: text })).toEqual(["lib/code"]);
});

test.each(SAVED)("a manifest saved %s is understood", async (_name, save) => {
  // Each kind of manifest names a folder of its own, so that one checkout tries them all.
  const kinds = [...new Map(NAMES_LIB.toReversed())].filter(
    ([manifest]) => !/^(?:Api\.sln|deno\.json|settings\.gradle)$/.test(manifest),
  );
  const files = kinds.flatMap(([manifest, text], index) => [
    [`apps/api/${manifest}`, save(text.replace(/(?<=\.\.[/\\])lib/, `lib${index}`))],
    [`lib${index}/code`, ""],
  ]);
  expect(await outside(Object.fromEntries(files))).toEqual(kinds.map((_, index) => `lib${index}/code`).sort());
});

test.each([
  ["go.mod", (path: string) => goMod("x", `replace shop/y => ${path}`)],
  ["Cargo.toml", (path: string) => crate("x", `[dependencies]\ny = { path = "${path}" }`)],
  ["pyproject.toml", (path: string) => `[tool.poetry.dependencies]\ny = { path = "${path}" }`],
  ["Gemfile", (path: string) => `gem "y", path: "${path}"`],
  ["composer.json", (path: string) => json({ repositories: [{ type: "path", url: path }] })],
  ["mix.exs", (path: string) => `[{:y, path: "${path}"}]`],
  ["X.csproj", (path: string) => csproj(`<ProjectReference Include="${path}/X.csproj" />`)],
])("the dependencies of a dependency count, by %s, and may form a circle", async (name, naming) => {
  const files = {
    [`apps/api/${name}`]: naming("../../lib"),
    [`lib/${name}`]: naming("../core"),
    [`core/${name}`]: naming("../lib"),
  };
  const checkout = checkoutOf({ ...AROUND, ...files }, API);
  expect(await checkout.notices({ "other/code": "new", "apps/web/code": "new", "README.md": "new" })).toBe(false);
  expect(await checkout.notices({ "core/code": "new" })).toBe(true);
});

const GO_WORKSPACE = {
  "go.work": "go 1.24\nuse ./apps/api\nuse (\n\t./apps/web\n\t./lib // ours\n\t./core\n)\n",
  "go.work.sum": "",
  "apps/api/go.mod": goMod("api"),
  "apps/api/http/routes.go": 'package http\n\nimport (\n\t"fmt"\n\tm "shop/lib/money"\n)\n\nvar name = "shop/web"\n',
  "apps/web/go.mod": goMod("web"),
  "lib/go.mod": goMod("lib", "require shop/core v0.0.0"),
  "core/go.mod": goMod("core"),
};
const GO_MODULE = {
  "go.mod": "module shop\n",
  "go.sum": "",
  "apps/api/main.go": 'package main\nimport "shop/lib"\n',
  "apps/web/main.go": 'package main\nimport "shop/other"\n',
  "lib/lib.go": 'package lib\nimport "shop/core"\n',
};
const CARGO_WORKSPACE = {
  "Cargo.toml":
    '[workspace]\nmembers = ["apps/*", "lib"]\n[workspace.dependencies]\nlib.path = "lib"\nother.path = "other"\n',
  "Cargo.lock": "",
  "apps/api/Cargo.toml": crate("api", "[dependencies]\nlib.workspace = true"),
  "apps/web/Cargo.toml": crate("web", "[dependencies]\nother.workspace = true"),
  "lib/Cargo.toml": crate("lib", '[dependencies]\ncore.path = "../core"'),
};
const UV_WORKSPACE = {
  "pyproject.toml": pyproject(
    "shop",
    ["web"],
    '[tool.uv.workspace]\nmembers = ["apps/*", "lib"]\n[tool.uv.sources]\ncore.path = "core"\nother.path = "other"',
  ),
  "uv.lock": "",
  "apps/api/pyproject.toml": pyproject("api", ["Shop_Lib[web]>=1"], "[tool.uv.sources]\nshop-lib.workspace = true"),
  "apps/web/pyproject.toml": pyproject("web", ["other"]),
  "lib/pyproject.toml": pyproject("shop-lib", ["core"]),
};
const INCLUDED_REQUIREMENTS = {
  "apps/api/requirements.txt": "-r ../../pins/base.txt\n",
  "pins/base.txt": "--constraint=versions.txt\n-rbase.txt\n-e ../../lib\n",
  "pins/versions.txt": "flask==3",
  "lib/pyproject.toml": pyproject("lib", ["core @ file:../core"]),
};
const INCLUDED_GEMFILE = {
  "apps/api/Gemfile": 'eval_gemfile "../../Gemfile.shared"\ngem "core", path: "#{ROOT}/core"\n',
  "apps/api/Gemfile.lock": "PATH\n  remote: ../../core\n  specs:\n",
  "Gemfile.shared": 'gem "lib", path: "lib"\n',
};
const COMPOSER_GLOB = {
  "apps/api/composer.json": json({ repositories: [{ type: "path", url: "../../*" }], require: { "shop/lib": "*" } }),
  "lib/composer.json": json({ name: "shop/lib", require: { "shop/core": "*" } }),
  "core/composer.json": json({ name: "shop/core" }),
  "other/composer.json": json({ name: "shop/other" }),
};
const UMBRELLA = {
  "apps/api/mix.exs":
    '[config_path: "../../config/config.exs", lockfile: "../../mix.lock", deps: [{:db, in_umbrella: true}]]',
  "apps/db/mix.exs": '[{:lib, path: "../../lib"}, {:core, path: "../../core"}]',
  ...named("mix.lock", "config/config.exs", "config/prod.exs"),
};
const DENO_WORKSPACE = {
  "deno.json": json({ workspace: ["apps/*", "./lib"], imports: { "other/": "./other/" } }),
  "deno.lock": "{}",
  "apps/api/deno.json": "{}",
  "apps/api/main.ts": 'import { price } from "@shop/lib/money";',
  "apps/web/deno.jsonc": json({ name: "@shop/web" }),
  "lib/deno.json": json({ name: "@shop/lib" }),
  "lib/money.ts": 'export * from "../core/a.ts";',
  "core/a.ts": 'import text from "./code" with { type: "text" };',
};
const MSBUILD = {
  "apps/api/Api.csproj": csproj('<ProjectReference Include="../../lib/Lib.csproj" />'),
  "apps/Directory.Build.props":
    "<Import Project=\"$([MSBuild]::GetPathOfFileAbove('Directory.Build.props', '..'))\" />",
  "Directory.Build.props": '<Import Project="build/shared.props" />',
  "build/shared.props": csproj('<ProjectReference Include="$(MSBuildThisFileDirectory)../core/Core.csproj" />'),
  ...named("Directory.Packages.props", "NuGet.Config"),
};
const PARENT = (path: string) => `<parent><artifactId>shop</artifactId><relativePath>${path}</relativePath></parent>`;
const USES = (id: string) => `<dependencies><dependency><artifactId>${id}</artifactId></dependency></dependencies>`;
const MAVEN_REACTOR = {
  "pom.xml": pom(
    "shop",
    `<modules>${["apps/api", "lib", "core", "other"].map((path) => `<module>${path}</module>`).join("")}</modules>
    <dependencyManagement>${USES("other")}</dependencyManagement>`,
  ),
  "apps/api/pom.xml": pom("api", `${PARENT("../../pom.xml")}${USES("lib")}<!-- ${USES("other")} -->`),
  "lib/pom.xml": pom("lib", PARENT("..") + USES("core")),
  "core/pom.xml": pom("core"),
  "other/pom.xml": pom("other"),
};
const GRADLE_BUILD = {
  "settings.gradle.kts":
    'include(\n":apps:api", ":lib",\n":shop-core", ":other")\nproject(":shop-core").projectDir = file("core")',
  "apps/api/build.gradle.kts": 'dependencies { implementation(project(":lib")) /* project(":other") */ }',
  "lib/build.gradle.kts": "dependencies { api(projects.shopCore) }",
  ...named("gradle/libs.versions.toml", "other/build.gradle.kts"),
};

describe.each([
  ["a Go workspace", GO_WORKSPACE, ["go.work", "go.work.sum", "apps/web/go.mod"]],
  ["a Go module", GO_MODULE, ["go.mod", "go.sum"]],
  ["a Cargo workspace", CARGO_WORKSPACE, ["Cargo.toml", "Cargo.lock"]],
  ["a uv workspace", UV_WORKSPACE, ["pyproject.toml", "uv.lock"]],
  ["requirements that include others", INCLUDED_REQUIREMENTS, ["pins/base.txt", "pins/versions.txt"]],
  ["a Gemfile that includes another", INCLUDED_GEMFILE, ["Gemfile.shared"]],
  ["a Composer repository with a glob", COMPOSER_GLOB, []],
  ["an Elixir umbrella", UMBRELLA, ["mix.lock", "config/prod.exs"]],
  ["a Deno workspace", DENO_WORKSPACE, ["deno.json", "deno.lock"]],
  ["MSBuild's implicit imports", MSBUILD, ["Directory.Build.props", "Directory.Packages.props", "NuGet.Config"]],
  ["a Maven reactor", MAVEN_REACTOR, ["pom.xml"]],
  ["a Gradle build", GRADLE_BUILD, ["settings.gradle.kts", "gradle/libs.versions.toml"]],
])("in %s", (_name, files: Record<string, string>, shared) => {
  test("what the app uses counts, and nothing else", async () => {
    const all = { ...AROUND, ...files };
    const checkout = checkoutOf(all, API);
    expect((await checkout.load()).warnings).toEqual([]);
    expect(await checkout.notices({ "other/code": "new", "apps/web/code": "new", "README.md": "new" })).toBe(false);
    for (const path of ["lib/code", "core/code", ...shared]) {
      expect(await checkout.notices({ [path]: `${all[path]}\n` }), path).toBe(true);
    }
  });
});

test("the other members of a Cargo workspace come along, since Cargo loads them all", async () => {
  expect(await outside(CARGO_WORKSPACE)).toEqual(expect.arrayContaining(["apps/web/code", "other/code"]));
});

test("a Go module at the root counts without the modules inside it", async () => {
  const files = {
    "go.mod": goMod(""),
    "apps/api/go.mod": goMod("api", "replace shop => ../.."),
    "apps/web/go.mod": "",
  };
  expect(await outside(files)).toEqual(["README.md", "core/code", "go.mod", "lib/code", "other/code"]);
});

test("a Cargo config above the app may patch a crate", async () => {
  const files = { "apps/api/Cargo.toml": crate("api"), ".cargo/config.toml": '[patch.crates-io]\nlib.path = "lib"' };
  expect(await outside(files)).toEqual([".cargo/config.toml", "lib/code"]);
});

test("a path may lead through a symlink", async () => {
  const files = {
    "apps/api/go.mod": goMod("api", "replace shop/lib => ../../linked/lib"),
    linked: { link: "packages" },
    "packages/lib/go.mod": goMod("lib", "replace shop/core => ../../core"),
  };
  expect(await outside(files)).toEqual(["core/code", "linked", "packages/lib/go.mod"]);
});

test.each([
  ["pyproject.toml", "poetry.lock"],
  ["Cargo.toml", "Cargo.lock"],
  ["Gemfile", "Gemfile.lock"],
  ["composer.json", "composer.lock"],
])("with %s, the nearest %s counts", async (manifest, lockfile) => {
  const files = { [`apps/api/${manifest}`]: "", [lockfile]: "" };
  expect(await outside(files)).toEqual([lockfile]);
  expect(await outside({ ...files, [`apps/api/${lockfile}`]: "" })).toEqual([]);
});

test.each([
  ["a Go module that the workspace does not use", { ...GO_WORKSPACE, "go.work": "use ./lib" }],
  ["a Go module inside another", { ...GO_MODULE, "apps/api/go.mod": goMod("api", "replace a.io/b => c.io/d v1.0.0") }],
  [
    "a crate that the workspace excludes",
    { "Cargo.toml": '[workspace]\nmembers = ["apps/*"]\nexclude = ["apps/api"]', "apps/api/Cargo.toml": crate("api") },
  ],
  [
    "a Python app with its own folders",
    {
      ...UV_WORKSPACE,
      "uv.lock": null,
      "apps/api/pyproject.toml": null,
      "apps/api/requirements.txt": "-e .\n./vendor/x.whl\n",
    },
  ],
  [
    "a Maven project with a published parent",
    { "pom.xml": pom("shop"), "apps/api/pom.xml": pom("api", "<parent><artifactId>boot</artifactId></parent>") },
  ],
  [
    "a JavaScript app below other languages' files",
    { ...GO_MODULE, ...named("uv.lock", "Cargo.lock"), "apps/api/main.go": null, "apps/api/package.json": "{}" },
  ],
])("%s keeps the hash of its folder alone", async (_name, files: Files) => {
  const all = { ...AROUND, ...files };
  const own = Object.fromEntries(Object.entries(all).filter(([path]) => path.startsWith("apps/api/")));
  expect((await checkoutOf(all, API).load()).hash).toBe((await checkoutOf(own, API).load()).hash);
});

test.each([
  ["apps/api/go.mod", goMod("api", "replace (\n\tshop/lib => ../../lib")],
  ["apps/api/go.mod", goMod("api", 'replace shop/lib => "../../lib')],
  ["apps/api/go.mod", goMod("api", "replace shop/lib ../../lib")],
  ["apps/api/Cargo.toml", '[dependencies]\nlib = { path = "../../lib"'],
  ["apps/api/pyproject.toml", "[project]\ndependencies = hunter2"],
  ["apps/api/requirements.txt", "-e file:${LIBRARIES}/lib"],
  ["apps/api/composer.json", '{ "repositories": [ hunter2'],
  ["apps/api/Gemfile", 'gem "lib", path: File.join(ROOT, "lib")'],
  ["apps/api/mix.exs", "[{:lib, path: @lib}]"],
  ["apps/api/Api.csproj", csproj('<ProjectReference Include="$(RepoRoot)lib/Lib.csproj" />')],
])("when %s is %j, every change counts, and a warning says why", async (path, text) => {
  const checkout = checkoutOf({ ...AROUND, [path]: text }, API);
  const { warnings } = await checkout.load();
  expect(warnings).toEqual([expect.stringContaining(`cannot tell which paths \`${path}\` names`)]);
  expect(warnings[0]).not.toContain("hunter2");
  expect(await checkout.notices({ "other/code": "new" })).toBe(true);
});

test.each([
  ["../../../lib", "../lib"],
  ["/opt/lib", "/opt/lib"],
  ["C:\\lib", "C:/lib"],
  ["../../absent", "absent"],
  ["../../ignored", "ignored"],
  ["../../.git", ".git"],
])("the path %s cannot be deployed, and a warning says so", async (written, path) => {
  const around = { ".gitignore": "ignored", ...named("ignored/code", "../lib/code", ".git/config") };
  const { files, warnings } = await checkoutOf(
    { ...around, "apps/api/go.mod": goMod("api", `replace x => ${written}`) },
    API,
  ).load();
  expect(files).toMatchObject([{ path: "apps/api/go.mod" }]);
  expect(warnings).toEqual([expect.stringContaining(`\`${path}\` in \`apps/api/go.mod\``)]);
});
