// How to install, build and start an app of each language in its own folder. The default versions are Railpack's.

import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { below, childOf, foldersAbove, isWithin, linkTo, parentOf } from "../../../source/paths.js";
import { hasFile, type Source } from "../../../source/source.js";
import { decodeText } from "../../../system/text-file.js";
import { installCommandOf } from "../../shared/package-tools.js";
import { findStart, quote } from "../resources/commands.js";
import type { StoredVariables } from "../resources/variables.js";

/** Railpack puts the upload here, both to build it and to run it. */
const UPLOAD = "/app";
const VENV = `${UPLOAD}/.venv`;
const PYTHON_SCRIPTS = ["main.py", "app.py", "start.py", "bot.py", "server.py"];

export interface Toolchain {
  /** These are the versions of the tools, by the names that mise knows them by. */
  tools: Record<string, string>;
  /** These Debian packages are needed both to build the app and to run it. */
  aptPackages?: string[];
  variables?: Record<string, string>;
  /** The install puts programs into this folder. */
  programs?: string;
  install?: string;
  /** `build-command` takes the place of this. */
  build?: string;
  start?: string;
}

/** An app's folder, as the toolchains examine it. Paths start at that folder. */
export class AppFolder {
  readonly names: string[];

  constructor(
    readonly source: Source,
    private readonly variables: StoredVariables,
  ) {
    this.names = this.paths().filter((path) => !path.includes("/"));
  }

  paths(): string[] {
    const { files, appPath } = this.source;
    return files.filter(({ path }) => isWithin(appPath, path)).map(({ path }) => below(appPath, path));
  }

  /** Returns the way to the nearest file of that name, in the app's folder or above it. */
  nearest(name: string): string | undefined {
    return this.atOrAbove(name)[0];
  }

  atOrAbove(name: string): string[] {
    const { appPath } = this.source;
    const paths = [appPath, ...foldersAbove(appPath)].map((folder) => childOf(folder, name));
    return paths.filter((path) => hasFile(this.source, path)).map((path) => linkTo(childOf(appPath, name), path));
  }

  /** Returns the text of the nearest file of that name, or none. */
  read(name: string): string {
    const path = this.nearest(name);
    return path ? decodeText(readFileSync(join(this.source.root, this.source.appPath, path))).text : "";
  }

  /** Like Railpack, takes the `web` line, or else the `worker` line. */
  procfileCommand(): string | undefined {
    const text = this.names.includes("Procfile") ? this.read("Procfile") : "";
    return (/^\s*web\s*:[ \t]*(\S.*)/m.exec(text) ?? /^\s*worker\s*:[ \t]*(\S.*)/m.exec(text))?.[1]?.trim();
  }

  /** Reads one of the variables that configure Railpack. */
  setting(name: string): string | undefined {
    return this.variables.get(`RAILPACK_${name}`) || undefined;
  }

  /** The variable that Railpack reads for a tool comes first, and then the first version among `texts`. */
  version(name: string, usual: string, ...texts: (string | undefined)[]): string {
    return this.setting(`${name}_VERSION`) ?? /\d+(?:\.\d+){0,2}/.exec(texts.join("\n"))?.[0] ?? usual;
  }
}

/** PHP has no row, because Railpack takes it from an image of its own and not from mise. */
const TOOLCHAINS: [marker: RegExp, describe: (app: AppFolder) => Toolchain][] = [
  [/^package\.json$/, javascript],
  [/^(?:go\.mod|main\.go)$/, go],
  [/^Cargo\.toml$/, rust],
  [/^(?:requirements\.txt|pyproject\.toml|Pipfile)$/, python],
  [/^Gemfile$/, ruby],
  [/^mix\.exs$/, elixir],
  [/^deno\.jsonc?$/, deno],
  [/\.(?:cs|fs|vb)proj$/, dotnet],
  [/^pom\.xml$/, maven],
  [/^build\.gradle(?:\.kts)?$/, gradle],
];

/** Returns none if the app is, even in part, in a language that cannot be installed. */
export function findToolchains(app: AppFolder): Toolchain[] {
  if (app.names.includes("composer.json")) return [];
  return TOOLCHAINS.filter(([marker]) => app.names.some((name) => marker.test(name))).map(([, describe]) =>
    describe(app),
  );
}

/** The build scripts are run by the service's build command, as they are for a workspace member. */
function javascript(app: AppFolder): Toolchain {
  const { source } = app;
  const { manifest, packageManager } = source;
  const { name, isBerry } = packageManager;
  const exactEngine = manifest?.engines?.node?.replace(/^\s*>.*/, "");
  const node = app.version("NODE", "lts", app.read(".nvmrc"), app.read(".node-version"), exactEngine);
  const usual = { npm: undefined, pnpm: "9", yarn: isBerry ? "4" : "1", bun: "latest" }[name];
  return {
    tools: { node, ...(usual && { [name]: app.version(name.toUpperCase(), usual, manifest?.packageManager) }) },
    aptPackages: ["libatomic1"],
    variables: { NODE_ENV: "production" },
    install: installCommandOf(packageManager),
    start: findStart(source),
  };
}

function go(app: AppFolder): Toolchain {
  const firstCommand = app.paths().find((path) => /^cmd\/[^/]+\/[^/]+\.go$/.test(path));
  const named = app.setting("GO_BIN");
  const isAtTop = app.names.some((name) => name.endsWith(".go"));
  const main = named ? `./cmd/${named}` : firstCommand && !isAtTop ? `./${parentOf(firstCommand)}` : ".";
  const versions = ["go.work", "go.mod"].map((name) => /^go\s.*/m.exec(app.read(name))?.[0]);
  return {
    tools: { go: app.version("GO", "1.25", ...versions) },
    build: `go build -o out ${quote(main)}`,
    start: "./out",
  };
}

function rust(app: AppFolder): Toolchain {
  const manifest = app.read("Cargo.toml");
  const nameIn = (table: string): RegExp =>
    new RegExp(`^\\[+${table}\\]+[\\s\\S]*?^\\s*name\\s*=\\s*["']([\\w-]+)`, "m");
  const names = [/^\s*default-run\s*=\s*["']([\w-]+)/m, nameIn("bin"), nameIn("package")];
  const binary = app.setting("RUST_BIN") ?? names.map((pattern) => pattern.exec(manifest)?.[1]).find(Boolean);
  const channel = /^\s*channel\s*=.*/m.exec(app.read("rust-toolchain.toml"))?.[0];
  const locked = app.nearest("Cargo.lock") ? " --locked" : "";
  return {
    tools: { rust: app.version("RUST", "latest", channel) },
    variables: { ROCKET_ADDRESS: "0.0.0.0" },
    // Only the binaries go into the image, and to `bin`, where Railpack would put them.
    build: `cargo install${locked} --path . --root . --target-dir /tmp/target`,
    start: binary && quote(`./bin/${binary}`),
  };
}

function python(app: AppFolder): Toolchain {
  const [tool, install] = pythonInstaller(app);
  const dependencies = ["requirements.txt", "pyproject.toml", "Pipfile"].map((name) => app.read(name)).join("\n");
  return {
    tools: { python: app.version("PYTHON", "3.13", app.read(".python-version")), ...(tool && { [tool]: "latest" }) },
    aptPackages: /psycopg/i.test(dependencies) ? ["libpq-dev"] : [],
    variables: { VIRTUAL_ENV: VENV, UV_PROJECT_ENVIRONMENT: VENV, UV_PYTHON_DOWNLOADS: "never", PYTHONUNBUFFERED: "1" },
    programs: `${VENV}/bin`,
    install: `python -m venv ${VENV} && ${install}`,
    start: pythonStart(app, dependencies.toLowerCase()),
  };
}

/** These are Railpack's ways. Its way for Django also migrates the database, which is for the user to ask for. */
function pythonStart(app: AppFolder, dependencies: string): string | undefined {
  const uses = (...names: string[]): boolean => names.every((name) => dependencies.includes(name));
  const script = PYTHON_SCRIPTS.find((name) => app.names.includes(name));
  if (!script || uses("django")) return undefined;
  const target = script.replace(".py", ":app");
  if (uses("flask", "gunicorn")) return `gunicorn --bind 0.0.0.0:$PORT ${target}`;
  return uses("fastapi", "uvicorn") ? `uvicorn ${target} --host 0.0.0.0 --port $PORT` : `python ${script}`;
}

function pythonInstaller(app: AppFolder): [tool: string | undefined, install: string] {
  const has = (name: string): boolean => app.names.includes(name);
  if (has("requirements.txt")) return [undefined, "pip install -r requirements.txt"];
  if (has("pdm.lock")) return ["uv", "uvx pdm install --check --prod --no-editable"];
  if (has("Pipfile")) return ["uv", `uvx pipenv install ${has("Pipfile.lock") ? "--deploy" : "--skip-lock"}`];
  if (has("poetry.lock") || (app.read("pyproject.toml").includes("[tool.poetry") && !has("uv.lock"))) {
    return ["poetry", "poetry install --no-interaction --only main --no-root"];
  }
  return ["uv", `uv sync${app.nearest("uv.lock") ? " --frozen" : ""} --no-dev`];
}

function ruby(app: AppFolder): Toolchain {
  const gemfile = app.read("Gemfile");
  const hasAssets = /["'](?:sprockets-rails|propshaft)["']/.test(gemfile);
  return {
    tools: { ruby: app.version("RUBY", "3.4", app.read(".ruby-version"), /^ruby\s.*/m.exec(gemfile)?.[0]) },
    aptPackages: ["libyaml-dev", ...(/["']pg["']/.test(gemfile) ? ["libpq-dev"] : [])],
    install: "bundle config set --local path vendor/bundle && bundle install",
    build: hasAssets ? "bundle exec rake assets:precompile" : undefined,
  };
}

function elixir(app: AppFolder): Toolchain {
  const assets = app.read("mix.exs").includes("assets.deploy") ? " && mix assets.deploy" : "";
  return {
    tools: { erlang: app.version("ERLANG", "27.3"), elixir: app.version("ELIXIR", "1.18") },
    variables: {
      MIX_ENV: "prod",
      MIX_HOME: `${UPLOAD}/.mix`,
      MIX_ARCHIVES: `${UPLOAD}/.mix/archives`,
      LANG: "C.UTF-8",
    },
    install: "mix local.hex --force && mix local.rebar --force && mix deps.get --only prod",
    build: `mix compile${assets}`,
  };
}

function deno(app: AppFolder): Toolchain {
  const main = ["main.ts", "main.js"].find((name) => app.names.includes(name));
  return {
    tools: { deno: app.version("DENO", "2") },
    variables: { DENO_DIR: `${UPLOAD}/.deno` },
    build: main && `deno cache ${main}`,
    start: main && `deno run --allow-all ${main}`,
  };
}

function dotnet(app: AppFolder): Toolchain {
  const project = app.names.find((name) => /\.(?:cs|fs|vb)proj$/.test(name)) ?? "";
  const frameworks = [project, "Directory.Build.props"].map((name) => /<TargetFramework>.*/.exec(app.read(name))?.[0]);
  return {
    tools: { dotnet: app.version("DOTNET", "8.0", ...frameworks) },
    aptPackages: ["libicu-dev"],
    build: `dotnet publish ${quote(project)} -c Release -o out`,
  };
}

/** Maven finds the other modules only when it is given the pom.xml that lists them. */
function maven(app: AppFolder): Toolchain {
  const top = app.atOrAbove("pom.xml").at(-1) ?? "pom.xml";
  const module = posix.relative(posix.join("/", app.source.appPath, top, ".."), `/${app.source.appPath}`) || ".";
  return {
    tools: { java: app.version("JDK", "21"), maven: "latest" },
    build: `mvn -B -DskipTests -f ${quote(top)} -pl ${quote(module)} -am package`,
  };
}

function gradle(app: AppFolder): Toolchain {
  const wrapper = app.nearest("gradlew");
  return {
    tools: { java: app.version("JDK", "21"), ...(!wrapper && { gradle: app.version("GRADLE", "8") }) },
    build: `${wrapper ? `sh ${wrapper}` : "gradle"} build -x check`,
  };
}
