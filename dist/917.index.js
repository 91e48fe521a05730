export const id = 917;
export const ids = [917];
export const modules = {

/***/ 19917:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   checkConfigFiles: () => (/* binding */ checkConfigFiles),
/* harmony export */   readConfigFile: () => (/* binding */ readConfigFile),
/* harmony export */   readDeclaredSettings: () => (/* binding */ readDeclaredSettings),
/* harmony export */   readPossibleConfigFiles: () => (/* binding */ readPossibleConfigFiles)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var json5__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(84841);
/* harmony import */ var json5__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(json5__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var smol_toml__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3292);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(92857);
/* harmony import */ var _http_api_error_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(32247);
/* harmony import */ var _source_paths_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(75261);
/* harmony import */ var _system_text_file_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(47797);
/* harmony import */ var _platform_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(59597);
/* harmony import */ var _api_queries_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(9147);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(46994);
// Railway is retiring `railway.toml` and `railway.json`. Where it still reads one, the file overrides the service's
// settings; where it does not, whatever only the file sets is silently lost.












const section = zod__WEBPACK_IMPORTED_MODULE_11__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_11__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_11__/* .unknown */ .L5J()).nullish();
const Sections = zod__WEBPACK_IMPORTED_MODULE_11__/* .object */ .Ikc({ build: section, deploy: section });
const File = Sections.extend({ environments: zod__WEBPACK_IMPORTED_MODULE_11__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_11__/* .string */ .YjP(), Sections).nullish() });
const TextOrList = zod__WEBPACK_IMPORTED_MODULE_11__/* .union */ .KCZ([zod__WEBPACK_IMPORTED_MODULE_11__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_11__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_11__/* .string */ .YjP()).transform((lines) => lines.join("\n"))]);
const SUBJECT = "Config file";
const CODE_FILES = ["ts", "py", "go"].map((extension) => `.railway/railway.${extension}`);
const INPUTS = new Map([
    ["buildCommand", { name: "build-command", setting: "buildCommand" }],
    ["preDeployCommand", { name: "pre-deploy-command", setting: "preDeployCommand" }],
    ["startCommand", { name: "start-command", setting: "startCommand" }],
    ["healthcheckPath", { name: "health-path", setting: "healthPath" }],
    ["region", { name: "region", setting: "region" }],
    ["multiRegionConfig", { name: "region", setting: "region" }],
]);
/** A service has these values when nothing is set. They are in lower case, and Railway finds a Dockerfile unasked. */
const DEFAULTS = new Set([
    ...["builder=railpack", "builder=dockerfile", "dockerfilePath=dockerfile", "dockerfilePath=./dockerfile"],
    ...["restartPolicyType=on_failure", "restartPolicyMaxRetries=10", "healthcheckTimeout=300"],
    ...["numReplicas=1", "sleepApplication=false", "runtime=v2"],
]);
/** Reads the settings that the app's config file gives it in that environment. */
async function readConfigFile(origin, upload) {
    const custom = (0,_layout_js__WEBPACK_IMPORTED_MODULE_10__/* .fromRoot */ .tc)(upload.instance?.railwayConfigFile);
    const path = findFile(upload, _layout_js__WEBPACK_IMPORTED_MODULE_10__/* .CONFIG_FILES */ .n0, custom);
    return path ? readFileAt(upload.source.root, path, configSectionsOf(origin)) : undefined;
}
/**
 * Returns every reading of the config files that Railway may make for the preview of that name. Nothing settles whether
 * the `pr` section applies to a preview, nor where Railway looks in an upload with a root directory.
 */
async function readPossibleConfigFiles(origin, upload, preview) {
    const { root, leftOut = [] } = (0,_layout_js__WEBPACK_IMPORTED_MODULE_10__/* .layoutOf */ .aH)(upload);
    const custom = (0,_layout_js__WEBPACK_IMPORTED_MODULE_10__/* .fromRoot */ .tc)(upload.instance?.railwayConfigFile);
    const usual = [root, (0,_layout_js__WEBPACK_IMPORTED_MODULE_10__/* .fromRoot */ .tc)(upload.instance?.rootDirectory) || root].flatMap((folder) => _layout_js__WEBPACK_IMPORTED_MODULE_10__/* .CONFIG_FILES */ .n0.map((name) => (0,_source_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .childOf */ .GG)(folder, name)));
    const paths = new Set(custom ? [custom, (0,_source_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .childOf */ .GG)(root, custom)] : usual.filter((path) => !leftOut.includes(path)));
    const base = (origin.base ?? origin).name;
    const readings = [...paths].flatMap((path) => [
        readFileAt(upload.source.root, path, [base, "pr", preview]),
        readFileAt(upload.source.root, path, [base, preview]),
    ]);
    return (await Promise.all(readings)).filter((file) => file !== undefined);
}
/** Gives `init` what the file in an app's folder sets for every environment. */
async function readDeclaredSettings(folder) {
    const name = _layout_js__WEBPACK_IMPORTED_MODULE_10__/* .CONFIG_FILES */ .n0.find((each) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, each)));
    const settings = name && (await readFileAt(folder, name, []))?.settings;
    if (!name || !settings)
        return undefined;
    const textOf = (key) => TextOrList.safeParse(settings[key]).data;
    const inputs = {
        "build-command": textOf("buildCommand"),
        "pre-deploy-command": textOf("preDeployCommand"),
        "start-command": textOf("startCommand"),
        "health-path": textOf("healthcheckPath"),
    };
    return { name, inputs };
}
async function readFileAt(root, path, sections) {
    const text = await (0,_system_text_file_js__WEBPACK_IMPORTED_MODULE_7__/* .readTextFile */ .Gu)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path));
    if (!text?.trim())
        return undefined;
    const file = File.safeParse(parse(path, text)).data;
    const layers = file && [file, ...sections.map((name) => file.environments?.[name])];
    return { path, settings: layers && Object.assign({}, ...layers.flatMap((layer) => [layer?.build, layer?.deploy])) };
}
/** The findings name settings but never their values, since a command may hold a secret. */
async function checkConfigFiles(origin, upload) {
    const file = await readConfigFile(origin, upload);
    const code = findFile(upload, CODE_FILES);
    return [
        ...(file ? await checkFileSettings(origin, upload, file) : []),
        ...(code
            ? [
                (0,_platform_js__WEBPACK_IMPORTED_MODULE_8__/* .warning */ .$e)(SUBJECT, `Branchline does not apply ${code}.`, "Run `railway config apply` in a step before this one."),
            ]
            : []),
    ];
}
async function checkFileSettings(origin, upload, { path, settings }) {
    const { app } = upload;
    if (!settings) {
        const text = `${path} is not a valid Railway config file, so what it sets for ${app.name} is unknown.`;
        return [(0,_platform_js__WEBPACK_IMPORTED_MODULE_8__/* .warning */ .$e)(SUBJECT, text, "Move its settings to the inputs or to Railway's dashboard, and delete it.")];
    }
    const stored = await readStoredSettings(origin, upload);
    const inputFor = (name) => {
        const input = INPUTS.get(name);
        return input && app.settings[input.setting];
    };
    const differing = Object.entries(settings).filter(([name, value]) => !isSame(name, value, inputFor(name) ?? stored[name]));
    const conflicts = differing.filter(([name]) => inputFor(name) !== undefined).map(([name]) => name);
    const lacking = differing
        .filter(([name, value]) => !conflicts.includes(name) && !isDefault(name, value))
        .map(([name]) => name);
    const findings = conflicts.map((name) => (0,_platform_js__WEBPACK_IMPORTED_MODULE_8__/* .warning */ .$e)(SUBJECT, `${path} sets ${name} for ${app.name} differently from \`${INPUTS.get(name)?.name}\`, and wins if Railway still reads it.`, `Remove ${name} from the file.`));
    if (lacking.length === 0)
        return findings;
    const text = `${path} sets ${lacking.join(", ")}, which the service ${app.name} lacks. Branchline does not apply the file, and Railway may no longer read it.`;
    return [(0,_platform_js__WEBPACK_IMPORTED_MODULE_8__/* .warning */ .$e)(SUBJECT, text, adviceFor(lacking)), ...findings];
}
async function readStoredSettings({ api, id }, { instance, variables }) {
    if (!instance)
        return {};
    const config = (await api.call(_api_queries_js__WEBPACK_IMPORTED_MODULE_9__/* .config */ .$W, { id }).catch((0,_http_api_error_js__WEBPACK_IMPORTED_MODULE_5__/* .unless */ .NJ)("denied")))?.services?.[instance.serviceId];
    const dockerfilePath = variables.get("RAILWAY_DOCKERFILE_PATH") ?? instance.dockerfilePath;
    return { ...config?.build, ...config?.deploy, ...instance, dockerfilePath };
}
function adviceFor(names) {
    const inputs = names.flatMap((name) => (INPUTS.has(name) ? [`\`${INPUTS.get(name)?.name}\` for ${name}`] : []));
    const others = names.filter((name) => !INPUTS.has(name));
    const advice = [
        ...inputs,
        ...(others.length > 0 ? [`${others.join(", ")} in the service's settings on Railway`] : []),
    ];
    return `Set ${advice.join(", and ")}.`;
}
function isSame(name, inFile, other) {
    const isRegions = name === "multiRegionConfig" && typeof other === "string";
    const plain = (value) => [value ?? []].flat().map((part) => (typeof part === "object" ? JSON.stringify(part) : String(part).trim()));
    return (0,node_util__WEBPACK_IMPORTED_MODULE_2__.isDeepStrictEqual)(plain(isRegions ? Object.keys(inFile ?? {}) : inFile), plain(other));
}
/** Losing Watch Paths does no harm, since Branchline decides what has changed. */
function isDefault(name, value) {
    return (value === null ||
        name === "watchPatterns" ||
        DEFAULTS.has(`${name}=${JSON.stringify(value).replaceAll('"', "").toLowerCase()}`));
}
/** Railway looks at the repository's root, or at the upload's, and people keep the file beside the app. */
function findFile({ source, instance }, names, custom = "") {
    const folders = [source.appPath, (0,_layout_js__WEBPACK_IMPORTED_MODULE_10__/* .fromRoot */ .tc)(instance?.rootDirectory), source.installPath, ""];
    const paths = [custom, ...folders.flatMap((folder) => names.map((name) => (0,_source_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .childOf */ .GG)(folder, name)))];
    return paths.find((path) => path !== "" && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(source.root, path)));
}
function parse(path, text) {
    try {
        return path.endsWith(".toml") ? (0,smol_toml__WEBPACK_IMPORTED_MODULE_4__/* .parse */ .qg)(text) : json5__WEBPACK_IMPORTED_MODULE_3___default().parse(text);
    }
    catch {
        // The parser's message quotes the file.
        return undefined;
    }
}
/** Returns the sections of a config file that apply there, the strongest last. */
function configSectionsOf({ role, base, name }) {
    if (role === "production")
        return [name];
    return base ? [base.name, "pr", name] : [name, "pr"];
}


/***/ }),

/***/ 46994:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  n0: () => (/* binding */ CONFIG_FILES),
  w5: () => (/* binding */ findLayout),
  tc: () => (/* binding */ fromRoot),
  aH: () => (/* binding */ layoutOf),
  n$: () => (/* binding */ uploadOf),
  j$: () => (/* binding */ variablesFor),
  X: () => (/* binding */ wantedSettings)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/errors/error.ts
var error = __webpack_require__(18377);
// EXTERNAL MODULE: ./src/source/package.ts
var source_package = __webpack_require__(88673);
// EXTERNAL MODULE: ./src/source/paths.ts
var source_paths = __webpack_require__(75261);
// EXTERNAL MODULE: ./src/source/source.ts
var source_source = __webpack_require__(44396);
// EXTERNAL MODULE: ./src/platforms/shared/package-tools.ts
var package_tools = __webpack_require__(8266);
// EXTERNAL MODULE: ./src/platforms/railway/resources/commands.ts
var resources_commands = __webpack_require__(22394);
// EXTERNAL MODULE: ./src/platforms/railway/resources/variables.ts
var resources_variables = __webpack_require__(95947);
;// CONCATENATED MODULE: ./src/platforms/railway/deploy/railpack.ts
// Railpack tells an app's language from the root of what it builds, and has no setting for an app further down. Such
// an app is built by Railpack's shell provider, from a config file that names the tools and the install.



/** The shell provider refuses to plan without this script, though the service's start command takes its place. */
const START_SCRIPT = "start.sh";
function railpackFiles({ app, root, toolchains, hasBuildCommand, startCommand }) {
    const { source } = app;
    const inApp = (command) => `cd ${(0,resources_commands/* quote */.hD)((0,source_paths/* below */.Gz)(root, source.appPath))} && ${command}`;
    const programs = toolchains.flatMap(({ programs }) => programs ?? []);
    const commands = [
        ...toolchains.map(({ install }) => install),
        ...toolchains.map(({ build }) => !hasBuildCommand && build),
    ];
    const variables = Object.fromEntries(toolchains.flatMap((toolchain) => Object.entries(toolchain.variables ?? {})));
    // A list in the file replaces the one in Railpack's variable.
    const aptPackagesFor = (stage) => [
        ...toolchains.flatMap(({ aptPackages = [] }) => aptPackages),
        ...(app.setting(`${stage}_APT_PACKAGES`)?.match(/\S+/g) ?? []),
    ];
    const install = {
        variables,
        commands: [
            ...programs.map((path) => ({ path })),
            ...commands.flatMap((command) => (command ? { cmd: `sh -c ${(0,resources_commands/* quote */.hD)(inApp(command))}` } : [])),
        ],
    };
    const config = {
        provider: "shell",
        packages: Object.fromEntries(toolchains.flatMap(({ tools }) => Object.entries(tools))),
        buildAptPackages: aptPackagesFor("BUILD"),
        steps: { install },
        deploy: { aptPackages: aptPackagesFor("DEPLOY"), variables, paths: programs },
    };
    return {
        "railpack.json": `${JSON.stringify(config, null, 2)}\n`,
        ...(!(0,source_source/* hasFile */.jv)(source, (0,source_paths/* childOf */.GG)(root, START_SCRIPT)) && { [START_SCRIPT]: `#!/bin/sh\n${startCommand}\n` }),
    };
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/system/text-file.ts
var text_file = __webpack_require__(47797);
;// CONCATENATED MODULE: ./src/platforms/railway/deploy/toolchains.ts
// How to install, build and start an app of each language in its own folder. The default versions are Railpack's.







/** Railpack puts the upload here, both to build it and to run it. */
const UPLOAD = "/app";
const VENV = `${UPLOAD}/.venv`;
const PYTHON_SCRIPTS = ["main.py", "app.py", "start.py", "bot.py", "server.py"];
/** An app's folder, as the toolchains examine it. Paths start at that folder. */
class AppFolder {
    source;
    variables;
    names;
    constructor(source, variables) {
        this.source = source;
        this.variables = variables;
        this.names = this.paths().filter((path) => !path.includes("/"));
    }
    paths() {
        const { files, appPath } = this.source;
        return files.filter(({ path }) => (0,source_paths/* isWithin */.UO)(appPath, path)).map(({ path }) => (0,source_paths/* below */.Gz)(appPath, path));
    }
    /** Returns the way to the nearest file of that name, in the app's folder or above it. */
    nearest(name) {
        return this.atOrAbove(name)[0];
    }
    atOrAbove(name) {
        const { appPath } = this.source;
        const paths = [appPath, ...(0,source_paths/* foldersAbove */.Zv)(appPath)].map((folder) => (0,source_paths/* childOf */.GG)(folder, name));
        return paths.filter((path) => (0,source_source/* hasFile */.jv)(this.source, path)).map((path) => (0,source_paths/* linkTo */.uM)((0,source_paths/* childOf */.GG)(appPath, name), path));
    }
    /** Returns the text of the nearest file of that name, or none. */
    read(name) {
        const path = this.nearest(name);
        return path ? (0,text_file/* decodeText */.g7)((0,external_node_fs_.readFileSync)((0,external_node_path_.join)(this.source.root, this.source.appPath, path))).text : "";
    }
    /** Like Railpack, takes the `web` line, or else the `worker` line. */
    procfileCommand() {
        const text = this.names.includes("Procfile") ? this.read("Procfile") : "";
        return (/^\s*web\s*:[ \t]*(\S.*)/m.exec(text) ?? /^\s*worker\s*:[ \t]*(\S.*)/m.exec(text))?.[1]?.trim();
    }
    /** Reads one of the variables that configure Railpack. */
    setting(name) {
        return this.variables.get(`RAILPACK_${name}`) || undefined;
    }
    /** The variable that Railpack reads for a tool comes first, and then the first version among `texts`. */
    version(name, usual, ...texts) {
        return this.setting(`${name}_VERSION`) ?? /\d+(?:\.\d+){0,2}/.exec(texts.join("\n"))?.[0] ?? usual;
    }
}
/** PHP has no row, because Railpack takes it from an image of its own and not from mise. */
const TOOLCHAINS = [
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
function findToolchains(app) {
    if (app.names.includes("composer.json"))
        return [];
    return TOOLCHAINS.filter(([marker]) => app.names.some((name) => marker.test(name))).map(([, describe]) => describe(app));
}
/** The build scripts are run by the service's build command, as they are for a workspace member. */
function javascript(app) {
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
        install: (0,package_tools/* installCommandOf */.q_)(packageManager),
        start: (0,resources_commands/* findStart */.kI)(source),
    };
}
function go(app) {
    const firstCommand = app.paths().find((path) => /^cmd\/[^/]+\/[^/]+\.go$/.test(path));
    const named = app.setting("GO_BIN");
    const isAtTop = app.names.some((name) => name.endsWith(".go"));
    const main = named ? `./cmd/${named}` : firstCommand && !isAtTop ? `./${(0,source_paths/* parentOf */.gN)(firstCommand)}` : ".";
    const versions = ["go.work", "go.mod"].map((name) => /^go\s.*/m.exec(app.read(name))?.[0]);
    return {
        tools: { go: app.version("GO", "1.25", ...versions) },
        build: `go build -o out ${(0,resources_commands/* quote */.hD)(main)}`,
        start: "./out",
    };
}
function rust(app) {
    const manifest = app.read("Cargo.toml");
    const nameIn = (table) => new RegExp(`^\\[+${table}\\]+[\\s\\S]*?^\\s*name\\s*=\\s*["']([\\w-]+)`, "m");
    const names = [/^\s*default-run\s*=\s*["']([\w-]+)/m, nameIn("bin"), nameIn("package")];
    const binary = app.setting("RUST_BIN") ?? names.map((pattern) => pattern.exec(manifest)?.[1]).find(Boolean);
    const channel = /^\s*channel\s*=.*/m.exec(app.read("rust-toolchain.toml"))?.[0];
    const locked = app.nearest("Cargo.lock") ? " --locked" : "";
    return {
        tools: { rust: app.version("RUST", "latest", channel) },
        variables: { ROCKET_ADDRESS: "0.0.0.0" },
        // Only the binaries go into the image, and to `bin`, where Railpack would put them.
        build: `cargo install${locked} --path . --root . --target-dir /tmp/target`,
        start: binary && (0,resources_commands/* quote */.hD)(`./bin/${binary}`),
    };
}
function python(app) {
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
function pythonStart(app, dependencies) {
    const uses = (...names) => names.every((name) => dependencies.includes(name));
    const script = PYTHON_SCRIPTS.find((name) => app.names.includes(name));
    if (!script || uses("django"))
        return undefined;
    const target = script.replace(".py", ":app");
    if (uses("flask", "gunicorn"))
        return `gunicorn --bind 0.0.0.0:$PORT ${target}`;
    return uses("fastapi", "uvicorn") ? `uvicorn ${target} --host 0.0.0.0 --port $PORT` : `python ${script}`;
}
function pythonInstaller(app) {
    const has = (name) => app.names.includes(name);
    if (has("requirements.txt"))
        return [undefined, "pip install -r requirements.txt"];
    if (has("pdm.lock"))
        return ["uv", "uvx pdm install --check --prod --no-editable"];
    if (has("Pipfile"))
        return ["uv", `uvx pipenv install ${has("Pipfile.lock") ? "--deploy" : "--skip-lock"}`];
    if (has("poetry.lock") || (app.read("pyproject.toml").includes("[tool.poetry") && !has("uv.lock"))) {
        return ["poetry", "poetry install --no-interaction --only main --no-root"];
    }
    return ["uv", `uv sync${app.nearest("uv.lock") ? " --frozen" : ""} --no-dev`];
}
function ruby(app) {
    const gemfile = app.read("Gemfile");
    const hasAssets = /["'](?:sprockets-rails|propshaft)["']/.test(gemfile);
    return {
        tools: { ruby: app.version("RUBY", "3.4", app.read(".ruby-version"), /^ruby\s.*/m.exec(gemfile)?.[0]) },
        aptPackages: ["libyaml-dev", ...(/["']pg["']/.test(gemfile) ? ["libpq-dev"] : [])],
        install: "bundle config set --local path vendor/bundle && bundle install",
        build: hasAssets ? "bundle exec rake assets:precompile" : undefined,
    };
}
function elixir(app) {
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
function deno(app) {
    const main = ["main.ts", "main.js"].find((name) => app.names.includes(name));
    return {
        tools: { deno: app.version("DENO", "2") },
        variables: { DENO_DIR: `${UPLOAD}/.deno` },
        build: main && `deno cache ${main}`,
        start: main && `deno run --allow-all ${main}`,
    };
}
function dotnet(app) {
    const project = app.names.find((name) => /\.(?:cs|fs|vb)proj$/.test(name)) ?? "";
    const frameworks = [project, "Directory.Build.props"].map((name) => /<TargetFramework>.*/.exec(app.read(name))?.[0]);
    return {
        tools: { dotnet: app.version("DOTNET", "8.0", ...frameworks) },
        aptPackages: ["libicu-dev"],
        build: `dotnet publish ${(0,resources_commands/* quote */.hD)(project)} -c Release -o out`,
    };
}
/** Maven finds the other modules only when it is given the pom.xml that lists them. */
function maven(app) {
    const top = app.atOrAbove("pom.xml").at(-1) ?? "pom.xml";
    const module = external_node_path_.posix.relative(external_node_path_.posix.join("/", app.source.appPath, top, ".."), `/${app.source.appPath}`) || ".";
    return {
        tools: { java: app.version("JDK", "21"), maven: "latest" },
        build: `mvn -B -DskipTests -f ${(0,resources_commands/* quote */.hD)(top)} -pl ${(0,resources_commands/* quote */.hD)(module)} -am package`,
    };
}
function gradle(app) {
    const wrapper = app.nearest("gradlew");
    return {
        tools: { java: app.version("JDK", "21"), ...(!wrapper && { gradle: app.version("GRADLE", "8") }) },
        build: `${wrapper ? `sh ${wrapper}` : "gradle"} build -x check`,
    };
}

;// CONCATENATED MODULE: ./src/platforms/railway/deploy/layout.ts
// Chooses the folder of the checkout that becomes the root of an upload, and what it takes to build the app from there.
// A workspace member goes up with its workspace where it can, so that the workspace's lockfile builds it.
// An app with path dependencies goes up in a folder that holds them too.










/** Railway reads these files at the root of what it builds, and nowhere else. */
const RECIPES = ["Dockerfile", "railpack.json", "nixpacks.toml", "Procfile", "Staticfile"];
/** These variables tell Railpack what to do at the root of what it builds. */
const BUILD_SETTINGS = [
    resources_variables/* STATIC_FOLDER */.cr,
    ...["CONFIG_FILE", "INSTALL_CMD", "BUILD_CMD", "START_CMD"].map((name) => `RAILPACK_${name}`),
];
const SETS_BUILD = /\b(?:(?:build|start|preDeploy)Command|dockerfilePath)\b/;
/** Railway prefers the first. */
const CONFIG_FILES = ["railway.toml", "railway.json"];
/** Returns the layout, or why none will do. */
function findLayout(upload) {
    const usual = chooseLayout(upload);
    const layout = "message" in usual ? usual : withPathDependencies(upload, usual);
    if ("message" in layout || layout.commands)
        return layout;
    return { ...layout, commands: revertedCommands(upload) };
}
/** Outside a workspace our commands lead to the app's folder, which is now the root, whoever has set the start command. */
function revertedCommands({ app: { settings }, source, instance }) {
    if (source.installPath !== source.appPath || !settings.startCommand)
        return (0,resources_commands/* revertCommands */.Rq)(settings, instance);
    return { ...(0,resources_commands/* revertCommands */.Rq)({ ...settings, startCommand: undefined }, instance), startCommand: settings.startCommand };
}
function layoutOf(files) {
    const layout = findLayout(files);
    if ("root" in layout)
        return layout;
    throw new error/* BranchlineError */.Lq("USAGE_ERROR", {
        summary: `${files.app.name} cannot be uploaded.`,
        why: layout.message,
        fix: layout.fix,
    });
}
function wantedSettings(origin, intent) {
    const files = uploadOf(origin, intent);
    const { settings, serviceSettings } = intent.app;
    if (!files)
        return { serviceSettings, settings: { ...settings, ...(0,resources_commands/* revertCommands */.Rq)(settings, origin.find(intent.app.id)) } };
    const layout = layoutOf(files);
    return {
        serviceSettings,
        settings: { ...settings, ...layout.commands },
        usesDockerfile: usesDockerfile(files, layout),
    };
}
function chooseLayout(upload) {
    const { app, source, instance } = upload;
    const { appPath, installPath } = source;
    const rootDirectory = fromRoot(instance?.rootDirectory);
    if (rootDirectory !== "")
        return underRootDirectory(upload, rootDirectory);
    const hasStartCommand = Boolean(app.settings.startCommand ?? (0,resources_commands/* usersCommands */.Bq)(instance).startCommand);
    const dockerfile = customDockerfile(upload);
    if (dockerfile)
        return withDockerfile(upload, dockerfile, hasStartCommand || needsWorkspace(source) ? installPath : appPath);
    return hasStartCommand || installPath === appPath ? { root: installPath } : asMember(upload);
}
/** Railway looks for the root directory inside the archive, and builds nothing outside it. */
function underRootDirectory(upload, rootDirectory) {
    const { app, source } = upload;
    const problem = checkRootDirectory(app.name, source, rootDirectory);
    if (problem || (0,source_paths/* isWithin */.UO)(rootDirectory, source.installPath))
        return problem ?? { root: "" };
    const message = `Railway builds ${app.name} from the root directory "${rootDirectory}"`;
    return alone(upload, { root: "" }, { message, fix: "Clear Root Directory in the service's settings on Railway." });
}
/** A Dockerfile's path starts at the archive's root, which is also the build's context. */
function withDockerfile({ app, source }, dockerfile, usual) {
    const candidates = [usual, source.appPath, ...(0,source_paths/* foldersAbove */.Zv)(source.appPath)];
    const roots = candidates.filter((folder) => (0,source_source/* hasFile */.jv)(source, (0,source_paths/* childOf */.GG)(folder, dockerfile)));
    const root = roots.find((folder) => findLost(source, folder)?.need !== "required") ?? roots[0];
    if (root !== undefined)
        return { root };
    return {
        message: `Railway builds ${app.name} with the Dockerfile path in its settings or in RAILWAY_DOCKERFILE_PATH, and no file of the app has that path.`,
        fix: "Correct the Dockerfile path on Railway. For a Dockerfile outside the app's folder, widen `path`, or list it in `watch`.",
    };
}
function checkRootDirectory(name, { appPath, files }, root) {
    const hasFiles = files.some(({ path }) => path.startsWith(`${root}/`));
    if (hasFiles && ((0,source_paths/* isWithin */.UO)(root, appPath) || (0,source_paths/* isWithin */.UO)(appPath, root)))
        return undefined;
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
/** Lays out a workspace member that has no start command of the user's. */
function asMember(upload) {
    const { app, source, instance, variables } = upload;
    const { appPath, installPath } = source;
    const path = (0,source_paths/* below */.Gz)(installPath, appPath);
    const recipe = RECIPES.find((name) => (0,source_source/* appHasFile */.uF)(source, name));
    const stored = fromRoot(variables.get(resources_variables/* STATIC_FOLDER */.cr));
    const isDeclared = Boolean(app.declaredNames?.includes(resources_variables/* STATIC_FOLDER */.cr));
    const { start, staticFolder } = findWayToServe(source, stored, isDeclared);
    if (isDeclared && staticFolder && staticFolder !== stored) {
        const message = `${app.name} is built from its workspace's root, where \`${resources_variables/* STATIC_FOLDER */.cr}\` starts too.`;
        return { message, fix: `Begin its value in \`env\` with \`${path}/\`.` };
    }
    const isSelfContained = hasLockfile(source, appPath) && !hasLockfile(source, installPath) && !needsWorkspace(source);
    if (recipe || isSelfContained || !(start ?? staticFolder)) {
        const reason = recipe ? `has its own ${recipe}` : "has no script that serves it";
        const fix = recipe === "Dockerfile"
            ? `Write the Dockerfile for the workspace's root, and set \`RAILWAY_DOCKERFILE_PATH=${path}/Dockerfile\` in \`env\`.`
            : `Set \`start-command\` and \`build-command\` to run from the workspace's root. For a static site, set \`${resources_variables/* STATIC_FOLDER */.cr}=${path}/dist\` in \`env\` instead.`;
        return alone(upload, { root: appPath }, { message: `${app.name} ${reason}, so Railway would build its folder alone`, fix });
    }
    const leftOut = recipesAt(upload, installPath);
    const warning = {
        message: `${app.name} is built by its own scripts, and not by ${leftOut.join(" or ")} at the workspace's root.`,
        fix: "To build by that, set `start-command`.",
    };
    const commands = (0,resources_commands/* deriveCommands */.sd)(source, app.settings, instance, start);
    return { root: installPath, commands, staticFolder, leftOut, warning: leftOut.length > 0 ? warning : undefined };
}
function recipesAt({ source, instance }, root) {
    const atRoot = [...RECIPES, ...CONFIG_FILES].map((name) => (0,source_paths/* childOf */.GG)(root, name));
    return atRoot.filter((file) => (0,source_source/* hasFile */.jv)(source, file) && file !== fromRoot(instance?.railwayConfigFile));
}
/** Keeps the usual layout if Railway's build finds the app's path dependencies in it, and otherwise widens it. */
function withPathDependencies(upload, usual) {
    const { app, source, instance } = upload;
    const lost = findLost(source, fromRoot(instance?.rootDirectory) || usual.root);
    if (!lost)
        return usual;
    const wider = asSubfolder(upload);
    if ("root" in wider)
        return wider;
    const named = lost.path === lost.manifest ? "" : `, which \`${lost.manifest}\` names`;
    const message = `Railway would build ${app.name} without \`${lost.path || "."}\`${named}. ${wider.message}`;
    const problem = { message, fix: wider.fix };
    return lost.need === "required" ? problem : { ...usual, warning: usual.warning ?? problem };
}
/** Returns the path dependency that a build of the folder `context` would miss most. */
function findLost({ pathDependencies, appPath }, context) {
    const lost = (0,source_paths/* isWithin */.UO)(context, appPath) ? pathDependencies.filter(({ path }) => !(0,source_paths/* isWithin */.UO)(context, path)) : [];
    return lost.find(({ need }) => need === "required") ?? lost.find(({ need }) => need === "preferred");
}
/** Lays out an app in the folder that holds its path dependencies too, or says what stands in the way. */
function asSubfolder(upload) {
    const { app, source, instance, variables } = upload;
    const root = (0,source_paths/* commonFolder */.Mp)(source.appPath, source.pathDependencies.map(({ path }) => path));
    const folder = new AppFolder(source, variables);
    const toolchains = findToolchains(folder);
    const start = app.settings.startCommand ?? folder.procfileCommand() ?? toolchains.find((each) => each.start)?.start;
    const obstacle = findObstacle(upload, folder, toolchains.length > 0, start !== undefined);
    if (obstacle)
        return obstacle;
    const commands = (0,resources_commands/* deriveCommands */.sd)({ ...source, installPath: root }, app.settings, instance, start);
    const hasBuildCommand = Boolean(app.settings.buildCommand ?? (0,resources_commands/* usersCommands */.Bq)(instance).buildCommand);
    const added = railpackFiles({
        app: folder,
        root,
        toolchains,
        hasBuildCommand,
        startCommand: commands.startCommand ?? "",
    });
    return { root, commands, leftOut: recipesAt(upload, root), added };
}
function findObstacle(upload, folder, hasToolchain, hasStart) {
    const { app, source, instance, variables } = upload;
    const recipe = RECIPES.find((name) => name !== "Procfile" && (0,source_source/* appHasFile */.uF)(source, name));
    const setting = BUILD_SETTINGS.find((name) => variables.get(name));
    const config = CONFIG_FILES.find((name) => folder.names.includes(name) && SETS_BUILD.test(folder.read(name)));
    const dockerfile = (0,source_paths/* childOf */.GG)(source.appPath, "Dockerfile");
    const byDockerfile = `Write \`${dockerfile}\` to build from the repository's root, and set \`RAILWAY_DOCKERFILE_PATH=${dockerfile}\` in \`env\`.`;
    return (0,error/* problems */.Bk)([
        [
            fromRoot(instance?.rootDirectory),
            "Nothing outside the service's Root Directory reaches the build.",
            "Clear Root Directory in the service's settings on Railway.",
        ],
        [customDockerfile(upload), "The build's context is the folder that the Dockerfile path starts from.", byDockerfile],
        [recipe, `Its own ${recipe} is written for its folder alone.`, byDockerfile],
        [setting, `\`${setting}\` is written for its folder alone.`, byDockerfile],
        [
            config,
            `In an upload that holds both, Railway would not read the app's ${config}.`,
            `Move the commands and the Dockerfile path from ${config} to the inputs.`,
        ],
        [source.installPath !== source.appPath, "The build starts at its workspace's root.", byDockerfile],
        [!hasToolchain, "Railpack builds an app of this kind only at the root of an upload.", byDockerfile],
        [
            !app.settings.startCommand && (0,resources_commands/* usersCommands */.Bq)(instance).startCommand,
            "In an upload that holds both, the service's Start Command would run outside the app's folder.",
            "Give that command as `start-command`.",
        ],
        [
            !hasStart,
            "In an upload that holds both, Railpack cannot tell how to start the app.",
            "Set `start-command`, or add a Procfile to the app's folder. Either runs in that folder.",
        ],
    ])[0];
}
/** `stored` is the service's `STATIC_FOLDER`, which may have been written for the member's folder alone. */
function findWayToServe(source, stored, isDeclared) {
    const path = (0,source_paths/* below */.Gz)(source.installPath, source.appPath);
    const isFromRoot = (0,source_paths/* isWithin */.UO)(path, stored);
    if (stored && (isDeclared || !isFromRoot))
        return { staticFolder: isFromRoot ? stored : `${path}/${stored}` };
    // What an earlier run has stored gives way to what the member says now.
    if ((0,package_tools/* hasServerScript */.Lw)(source.manifest))
        return { start: (0,resources_commands/* findStart */.kI)(source) };
    const found = (0,resources_commands/* findStaticFolder */.GU)(source);
    return found || stored ? { staticFolder: found ? `${path}/${found}` : stored } : { start: (0,resources_commands/* findStart */.kI)(source) };
}
/** A member that is built apart from its workspace gets other versions than those that were tested. */
function alone(upload, layout, { message, fix }) {
    const { source } = upload;
    const { appPath, installPath, manifest = {} } = source;
    if (needsWorkspace(source))
        return { message: `${message}, without what it takes from its workspace.`, fix };
    const losesLockfile = hasLockfile(source, installPath) && !hasLockfile(source, appPath) && (0,source_package/* dependenciesOf */.hk)(manifest).length > 0;
    const problem = { message: `${message}, without its workspace's lockfile.`, fix };
    if (!losesLockfile)
        return layout;
    // What a Dockerfile installs is up to its author.
    return usesDockerfile(upload, layout) ? { ...layout, warning: problem } : problem;
}
function hasLockfile(source, folder) {
    return source_package/* LOCKFILES */.JA.some((name) => (0,source_source/* hasFile */.jv)(source, (0,source_paths/* childOf */.GG)(folder, name)));
}
/** Says whether a member cannot even be installed by itself. */
function needsWorkspace({ appPath, installPath, manifest = {}, usedPackages }) {
    const hasCatalogRange = (0,source_package/* dependenciesOf */.hk)(manifest).some(([, range]) => range?.startsWith("catalog:"));
    return installPath !== appPath && (hasCatalogRange || usedPackages.some(({ folder }) => !(0,source_paths/* isWithin */.UO)(appPath, folder)));
}
/** Normalizes a path from Railway's settings, which may or may not have its outer slashes. */
function fromRoot(path) {
    return external_node_path_.posix.join("/", path ?? "").replace(/^\/|\/$/g, "");
}
function usesDockerfile(upload, { root, leftOut = [] }) {
    const detected = (0,source_paths/* childOf */.GG)(fromRoot(upload.instance?.rootDirectory) || root, "Dockerfile");
    return customDockerfile(upload) !== "" || ((0,source_source/* hasFile */.jv)(upload.source, detected) && !leftOut.includes(detected));
}
function customDockerfile({ app, instance, variables }) {
    const variable = variables.get("RAILWAY_DOCKERFILE_PATH") ?? null;
    return (0,resources_variables/* referencesIn */.ii)(variable).length > 0
        ? ""
        : fromRoot(variable || app.serviceSettings?.dockerfile || instance?.dockerfilePath);
}
/** `origin` holds the app's service, or the one that it will be copied from. An image has no upload. */
function uploadOf(origin, intent) {
    const { app, source } = intent;
    return source && { app, source, instance: origin.instanceOf(app), variables: variablesFor(origin, intent) };
}
/** Returns the variables that the app will start with. */
function variablesFor(origin, { app, variables }) {
    return new Map([...origin.variablesOf(origin.instanceOf(app)?.serviceId), ...variables]);
}


/***/ }),

/***/ 22394:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Aq: () => (/* binding */ stoppingAtFailure),
/* harmony export */   Bq: () => (/* binding */ usersCommands),
/* harmony export */   GU: () => (/* binding */ findStaticFolder),
/* harmony export */   J6: () => (/* binding */ withShell),
/* harmony export */   Rq: () => (/* binding */ revertCommands),
/* harmony export */   cV: () => (/* binding */ storedCommands),
/* harmony export */   hD: () => (/* binding */ quote),
/* harmony export */   kI: () => (/* binding */ findStart),
/* harmony export */   sd: () => (/* binding */ deriveCommands)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _source_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75261);
/* harmony import */ var _source_source_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(44396);
/* harmony import */ var _system_shell_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(13255);
/* harmony import */ var _shared_package_tools_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8266);
// Writes the commands that a service runs. A workspace member needs commands of its own when Railway has the whole
// workspace, and a command on an image may need a shell.






const WITH_TOOLS = 'export PATH="$PWD/node_modules/.bin:$PATH"';
/** This prefix stays in the service's settings, where it tells our commands from the user's. */
const OUR_PREFIX = /^cd .+? && export PATH="\$PWD\/node_modules\/\.bin:\$PATH" && /;
const OUR_BUILD = /^(?:\(cd .+? && \w+ run build\) && )*(?:\w+ run build|true)$/;
/** A site is not plain if it has another root for its paths, or a framework that builds a server. */
const NOT_PLAIN_SITE = /\b(?:root|adapter)\s*:|--ssr|sveltekit|reactRouter|remix|tanstackStart|nitro/;
const CALLS_SHELL = /^(?:\S*\/)?(?:ba|da|a|z)?sh\s+-\w*c\s/;
/** An escape or a comment is matched too, since a quote within it opens nothing. */
const QUOTED = /\\.|(?<!\S)#[^\n]*|'[^']*'|"(?:[^"\\]|\\.)*"/gs;
const SHELL_SYNTAX = /[$`&|;<>*(\n]|^\w+=|^exec\s/;
/** Returns the command that starts the member from its own folder, if its manifest tells. */
function findStart(source) {
    const { manifest, packageManager } = source;
    if (manifest?.scripts?.start)
        return (0,_shared_package_tools_js__WEBPACK_IMPORTED_MODULE_5__/* .hasServerScript */ .Lw)(manifest) ? (0,_shared_package_tools_js__WEBPACK_IMPORTED_MODULE_5__/* .scriptCommand */ .rG)(packageManager, "start") : undefined;
    const isThere = (file) => (0,_source_source_js__WEBPACK_IMPORTED_MODULE_3__/* .appHasFile */ .uF)(source, file);
    const main = manifest?.main && (manifest.scripts?.build || isThere(manifest.main)) ? manifest.main : undefined;
    const entry = main ?? ["index.js", "server.js"].find(isThere);
    return entry && `${(0,_shared_package_tools_js__WEBPACK_IMPORTED_MODULE_5__/* .runtimeOf */ .GV)(packageManager)} ${quote(entry)}`;
}
/** Returns where the member's build puts its pages, if it is a static site whose settings say so plainly. */
function findStaticFolder(source) {
    const { root, appPath, manifest, files } = source;
    const build = manifest?.scripts?.build ?? "";
    if (/\breact-scripts build\b/.test(build))
        return "build";
    const configs = files.filter(({ path }) => (0,_source_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .parentOf */ .gN)(path) === appPath && /\/(?:vite|astro)\.config\.\w+$/.test(path));
    const hasPage = configs.length > 0 && (0,_source_source_js__WEBPACK_IMPORTED_MODULE_3__/* .appHasFile */ .uF)(source, "index.html");
    const settings = [build, ...configs.map(({ path }) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path), "utf8"))].join("\n");
    if (!(/\b(?:vite|astro) build\b/.test(build) || (build && hasPage)) || NOT_PLAIN_SITE.test(settings))
        return undefined;
    return settings.includes("outDir") ? /\boutDir: *["'](?:\.\/)?(\w[\w/-]*)["']/.exec(settings)?.[1] : "dist";
}
/** Each command runs in the member's folder, as it would if that were the whole upload. */
function deriveCommands(source, inputs, instance, start) {
    const stored = usersCommands(instance);
    const inMember = (command) => command && `cd ${quote((0,_source_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .below */ .Gz)(source.installPath, source.appPath))} && ${WITH_TOOLS} && ${command}`;
    return {
        buildCommand: inMember(inputs.buildCommand ?? (stored.buildCommand || buildOf(source))),
        preDeployCommand: inMember(inputs.preDeployCommand ?? stored.preDeployCommand),
        startCommand: inMember(start) ?? revertCommands({}, instance).startCommand,
    };
}
/** Undoes `deriveCommands` for a service that no longer needs it. An empty command clears the setting. */
function revertCommands(inputs, instance) {
    // A start command of the user's runs from the workspace's root too, so the others still work.
    if (!inputs.image && (inputs.startCommand ?? usersCommands(instance).startCommand))
        return {};
    const [stored, users] = [storedCommands(instance), usersCommands(instance)];
    const names = Object.keys(stored).filter((name) => OUR_PREFIX.test(stored[name] ?? ""));
    return Object.fromEntries(names.map((name) => [name, inputs[name] ?? users[name] ?? ""]));
}
/** Returns the service's commands, less what `deriveCommands` has added. */
function usersCommands(instance) {
    const { buildCommand, preDeployCommand, startCommand } = storedCommands(instance);
    const build = buildCommand?.replace(OUR_PREFIX, "");
    return {
        buildCommand: build !== buildCommand && OUR_BUILD.test(build ?? "") ? undefined : build,
        preDeployCommand: preDeployCommand?.replace(OUR_PREFIX, ""),
        startCommand: OUR_PREFIX.test(startCommand ?? "") ? undefined : startCommand,
    };
}
function storedCommands(instance) {
    const preDeploy = [instance?.preDeployCommand].flat().filter(Boolean).join(" && ");
    return {
        buildCommand: instance?.buildCommand || undefined,
        preDeployCommand: preDeploy || undefined,
        startCommand: instance?.startCommand || undefined,
    };
}
/**
 * The command is never empty, or Railway would run the root's `build` script, which builds members that are not
 * uploaded.
 */
function buildOf({ appPath, manifest, usedPackages, packageManager }) {
    const build = (0,_shared_package_tools_js__WEBPACK_IMPORTED_MODULE_5__/* .scriptCommand */ .rG)(packageManager, "build");
    const first = usedPackages
        .filter((used) => used.manifest?.scripts?.build)
        .map(({ folder }) => `(cd ${quote(node_path__WEBPACK_IMPORTED_MODULE_1__.posix.relative(`/${appPath}`, `/${folder}`))} && ${build})`);
    return [...first, manifest?.scripts?.build ? build : "true"].join(" && ");
}
/** On an image or a Dockerfile, Railway runs a command without a shell, so `$PORT` and `&&` need one of their own. */
function withShell(command) {
    return needsShell(command) ? `/bin/sh -c ${quote(command)}` : command;
}
/**
 * Makes a command of several lines stop at the first that fails, in whichever shell Railway gives it. The option follows
 * our prefix, so that this is still recognised, and a command that has it already stays as it is.
 */
function stoppingAtFailure(command) {
    const [prefix = ""] = OUR_PREFIX.exec(command) ?? [];
    const own = command.slice(prefix.length);
    return needsShell(own) ? prefix + (0,_system_shell_js__WEBPACK_IMPORTED_MODULE_4__/* .withStopAtFailure */ .ub)(own) : command;
}
function needsShell(command) {
    // Within double quotes a shell still expands, unless that text is for a shell of the command's own.
    const expands = (quoted) => quoted.startsWith('"') && /[$`]/.test(quoted) && !CALLS_SHELL.test(command);
    const unquote = (part) => (/^['"]/.test(part) ? (expands(part) ? "$" : "") : part);
    return SHELL_SYNTAX.test(command.trim().replace(QUOTED, unquote));
}
/** Quotes the text as one word of a shell command. */
function quote(text) {
    return /^[\w@./-]+$/.test(text) ? text : `'${text.replaceAll("'", `'"'"'`)}'`;
}


/***/ }),

/***/ 8266:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GV: () => (/* binding */ runtimeOf),
/* harmony export */   Je: () => (/* binding */ installCommand),
/* harmony export */   Lw: () => (/* binding */ hasServerScript),
/* harmony export */   q_: () => (/* binding */ installCommandOf),
/* harmony export */   rG: () => (/* binding */ scriptCommand)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _source_package_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88673);
// The commands that install, build and start a JavaScript app with its own package manager.



/** A build needs the dev dependencies, which several managers leave out under `NODE_ENV=production`. */
const INSTALL = {
    npm: { free: "npm install --include=dev --no-audit --no-fund", locked: "npm ci --include=dev --no-audit --no-fund" },
    pnpm: {
        free: "pnpm install --prod=false --no-frozen-lockfile",
        locked: "pnpm install --prod=false --frozen-lockfile",
    },
    yarn: { free: "yarn install --production=false", locked: "yarn install --production=false --frozen-lockfile" },
    berry: { free: "yarn install --no-immutable", locked: "yarn install --immutable" },
    bun: { free: "bun install", locked: "bun install --frozen-lockfile" },
};
const INSTALL_SCRIPT = /^(?:(?:pre|post)?(?:install|prepare)|prepublish)$/;
/** These commands serve the source while it is edited, or only preview a build, and most of them ignore `PORT`. */
const DEV_SERVER = /(?:^|[\s/])(?:vite(?: (?:dev|serve|preview))?(?= -|$)|(?:react-scripts|craco|react-app-rewired|docusaurus) start|(?:ng|webpack|vue-cli-service|docusaurus) serve|webpack-dev-server|(?:astro|vitepress) (?:dev|preview)|gatsby develop|parcel (?!build)|eleventy .*--serve)/;
/** Returns the command that installs the dependencies of the app or its workspace, if there are any. */
async function installCommand({ root, installPath, packageManager }) {
    // Yarn 2 and later run no script before an install, however empty.
    const isNeeded = packageManager.isBerry || (await needsInstall((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, installPath)));
    return isNeeded ? installCommandOf(packageManager) : undefined;
}
function installCommandOf({ name, isBerry, lockfile }) {
    return INSTALL[isBerry ? "berry" : name][lockfile ? "locked" : "free"];
}
function scriptCommand({ name }, script) {
    return `${name} run ${script}`;
}
/** Returns the program that runs the project's JavaScript. */
function runtimeOf({ name }) {
    return name === "bun" ? "bun" : "node";
}
/** Tells whether the `start` script is the way to serve a package. A site with a build is served from that instead. */
function hasServerScript({ scripts } = {}) {
    const { start, build } = scripts ?? {};
    return start ? !build || /\bPORT\b/.test(start) || !DEV_SERVER.test(start) : false;
}
async function needsInstall(folder) {
    if (["pnpm-workspace.yaml", "binding.gyp"].some((file) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, file))))
        return true;
    const manifest = (await (0,_source_package_js__WEBPACK_IMPORTED_MODULE_2__/* .readPackage */ .LY)(folder)) ?? {};
    const hasInstallScript = Object.keys(manifest.scripts ?? {}).some((name) => INSTALL_SCRIPT.test(name));
    return hasInstallScript || manifest.workspaces !== undefined || (0,_source_package_js__WEBPACK_IMPORTED_MODULE_2__/* .dependenciesOf */ .hk)(manifest).length > 0;
}


/***/ })

};
