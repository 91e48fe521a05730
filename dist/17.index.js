export const id = 17;
export const ids = [17];
export const modules = {

/***/ 8546:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ DATABASE_KEYS)
/* harmony export */ });
// What a target says of an app's databases.
/** What `database: true` sets. */
const DATABASE_KEYS = ["DATABASE_URL", "DIRECT_URL"];


/***/ }),

/***/ 48907:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $0: () => (/* binding */ isCopyName),
/* harmony export */   G0: () => (/* binding */ pointKey),
/* harmony export */   I$: () => (/* binding */ withCopyKeys),
/* harmony export */   vC: () => (/* binding */ copyName)
/* harmony export */ });
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36290);

/** The digit after `r` is the mark's format. */
const COPY_NAME = /^restored-\d{4}-\d{4}-r1([a-z0-9]{4})([a-z0-9]{7})$/;
function pointKey({ database, backup, time }) {
    return (0,_system_text_js__WEBPACK_IMPORTED_MODULE_0__/* .shortHash */ .BC)(7, database.id, backup?.id ?? time.toISOString());
}
/** The point's day and time in UTC, and our mark, in 32 characters. `scope` tells one production from another. */
function copyName(repositoryKey, point, scope = "") {
    const time = point.time.toISOString().slice(5, 16).replace(/[-:]/g, "").replace("T", "-");
    return `restored-${time}-r1${(0,_system_text_js__WEBPACK_IMPORTED_MODULE_0__/* .shortHash */ .BC)(4, repositoryKey, scope)}${pointKey(point)}`;
}
/** Whichever repository made it. */
function isCopyName(name) {
    return COPY_NAME.test(name);
}
/** The items that this repository named, under any name that it has had, each with its point's key. */
async function withCopyKeys({ repository, findRepositoryKeys }, items, scope = "") {
    const marked = items.flatMap((item) => {
        const [, owner, key] = COPY_NAME.exec(item.name) ?? [];
        return key ? { item: { ...item, key }, owner } : [];
    });
    const madeBy = (keys) => marked.filter(({ owner }) => keys.some((key) => (0,_system_text_js__WEBPACK_IMPORTED_MODULE_0__/* .shortHash */ .BC)(4, key, scope) === owner)).map(({ item }) => item);
    const own = madeBy([repository.key]);
    return own.length === marked.length ? own : madeBy([repository.key, ...(await findRepositoryKeys())]);
}


/***/ }),

/***/ 92074:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ej: () => (/* binding */ connectionsOfCommand),
/* harmony export */   v7: () => (/* binding */ findDeclaredDatabaseKeys),
/* harmony export */   yi: () => (/* binding */ readDatabaseAddress),
/* harmony export */   zF: () => (/* binding */ connectionsIn)
/* harmony export */ });
/* harmony import */ var _data_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8546);

const DATABASE_SCHEME = "postgres(?:ql)?|mysql|mariadb|mongodb|rediss?|sqlserver|libsql|clickhouse|prisma";
const URL_FORM = new RegExp(`^(?:jdbc:)?(?:${DATABASE_SCHEME})(?:\\+\\w+)?://(?:[^/\\s]*@)?([^/?;\\s]+)/?([^?;\\s]*)`, "i");
const KEYWORD_HOST = /(?:^|[;\s])(?:host|server|data source) ?= ?([^;\s]+)/i;
const KEYWORD_DATABASE = /(?:^|[;\s])(?:dbname|database|initial catalog) ?= ?([^;\s]+)/i;
const HOST_NAME = /^(?:PG|(?:\w+_)?(?:DB|DATABASE|POSTGRES|POSTGRESQL|MYSQL|MONGO)_?)HOST(?:NAME)?$/i;
/** Where a variable leads, if it is a connection string or names a database's host. */
function readDatabaseAddress(name, value) {
    const text = value.trim();
    const [, inUrl, path] = URL_FORM.exec(text) ?? [];
    const keyword = KEYWORD_DATABASE.exec(text)?.[1];
    const place = inUrl ?? (keyword && KEYWORD_HOST.exec(text)?.[1]) ?? (HOST_NAME.test(name) ? text : undefined);
    if (!place)
        return undefined;
    const [, host = "", port] = /^(.*?)(?:[:,](\d+))?$/s.exec(place.toLowerCase()) ?? [];
    return {
        host: /^(?:localhost|127\.0\.0\.1|\[::1\])$/.test(host) ? "localhost" : host,
        port,
        database: path || keyword,
    };
}
function connectionsIn(variables) {
    return new Map([...variables].flatMap(([name, value]) => (value && readDatabaseAddress(name, value) ? [[name, value]] : [])));
}
/** Those that a command on this machine gets: its own, on top of what the run's environment says of a database. */
function connectionsOfCommand(environment, variables, wired) {
    const inherited = _data_js__WEBPACK_IMPORTED_MODULE_0__/* .DATABASE_KEYS */ .t.map((name) => [name, environment[name] ?? null]);
    return connectionsIn([...new Map([...inherited, ...variables])].filter(([name]) => !wired.includes(name)));
}
/** For a preview with `database: true`. */
function findDeclaredDatabaseKeys(intents) {
    return _data_js__WEBPACK_IMPORTED_MODULE_0__/* .DATABASE_KEYS */ .t.filter((key) => intents.some(({ variables }) => variables.has(key))).map((key) => ({
        message: `\`${key}\` is declared, but \`database: true\` sets it for previews.`,
        fix: "Move it to `env-production`, or turn `database` off.",
    }));
}


/***/ }),

/***/ 13462:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ describeNewerVariables)
/* harmony export */ });
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36290);

/** As `AppState.defect`, for the variables that have been written since the live release began. */
function describeNewerVariables(names) {
    return names.length > 0 ? `it began before the last change to ${(0,_system_text_js__WEBPACK_IMPORTED_MODULE_0__/* .listSome */ .XT)(names)}` : undefined;
}


/***/ }),

/***/ 73283:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S$: () => (/* binding */ announcedPorts),
/* harmony export */   dO: () => (/* binding */ showsCrash),
/* harmony export */   kg: () => (/* binding */ isAnnouncement),
/* harmony export */   oM: () => (/* binding */ describeFullMemory),
/* harmony export */   uK: () => (/* binding */ portsIn),
/* harmony export */   w$: () => (/* binding */ lastLines)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_0__);
// What an app's log and its use of memory show, on any platform.

// With both bounded, no log can make a pattern slow.
const MOST_CHARACTERS = 256 * 1024;
const LONGEST_LINE = 400;
const ANNOUNCEMENT = /\b(?:listening|running|started|serving|ready|available)\b|\b(?:Local|Network):/i;
const OTHER_LISTENER = /debugger|inspector|metrics|prometheus|database|postgres|mysql|redis|mongo|connect|proxy|\bnot\b/i;
const PORT = /(?:\bport:? ?|(?:localhost|\d\.\d{1,3}\.\d{1,3}\.\d{1,3}|\]|::| \*?):|listening on )(\d{2,5})\b(?![.:-]\d| ?ms)/i;
/** What Bun, Node, Go, Rust and the JVM print when an uncaught error ends the process. */
const CRASH = /^(?:Bun v\d+\.\d+\.\d+\S* \(.+\)$|Node\.js v\d+\.\d+\.\d+$|panic: |thread 'main'.* panicked at |Exception in thread "main" )/;
function showsCrash(log) {
    return lastLines(log).some((line) => CRASH.test(line));
}
/** The ports on which an app's log says that it listens. */
function announcedPorts(log) {
    return [...new Set(lastLines(log).filter(isAnnouncement).flatMap(portsIn))];
}
function isAnnouncement(line) {
    return ANNOUNCEMENT.test(line) && !OTHER_LISTENER.test(line);
}
function portsIn(line) {
    const port = PORT.exec(line)?.[1];
    return port ? [Number(port)] : [];
}
function lastLines(log) {
    const lines = log.slice(-MOST_CHARACTERS).split(/[\r\n]+/);
    return lines.map((line) => (0,node_util__WEBPACK_IMPORTED_MODULE_0__.stripVTControlCharacters)(line.slice(0, LONGEST_LINE)).trim()).filter(Boolean);
}
/** Samples are far apart, so the last one before the kill is seldom at the very limit. */
const NEARLY_FULL = 0.95;
/** As `Evidence.outOfMemory`. */
function describeFullMemory(peak, limit, unit) {
    const show = (amount) => Number(amount.toFixed(unit === "GB" ? 2 : 0));
    return limit > 0 && peak >= limit * NEARLY_FULL
        ? `Memory reached ${show(peak)} of ${show(limit)} ${unit}`
        : undefined;
}


/***/ }),

/***/ 91578:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ TOOLS_FOLDER),
/* harmony export */   k: () => (/* binding */ fetchManager)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _source_package_manager_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(30375);
/* harmony import */ var _system_shell_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(13255);
// Gives a build the package manager that its project names, where this machine lacks it.



/** Inside a build, so that it is kept and removed with it. Its `node_modules/.bin` belongs on the `PATH`. */
const TOOLS_FOLDER = ".branchline";
/** `project` holds the lockfile. `tools` is the build's `TOOLS_FOLDER`. */
async function fetchManager(manager, { project, tools }, { env, log }) {
    const { name, isBerry } = manager;
    if (name === "npm")
        return undefined;
    const { version, isNamed } = await (0,_source_package_manager_js__WEBPACK_IMPORTED_MODULE_1__/* .findVersion */ .Am)(manager, project);
    const installed = await (0,_system_shell_js__WEBPACK_IMPORTED_MODULE_2__/* .runUserCommand */ .w0)(`${name} --version`, { cwd: project, env, log: { relay: () => { } } });
    const major = installed.ok ? /^(\d+)\.\d+\.\d+\S*$/m.exec(installed.output)?.[1] : undefined;
    // Most machines have Yarn 1, which cannot do the work of a later one.
    const isOtherMajor = (isNamed || isBerry) && major !== version.split(".")[0];
    if (installed.ok && !isOtherMajor)
        return undefined;
    log.info(`Fetching ${name} ${version}`);
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.mkdir)(tools, { recursive: true });
    const command = `npm install --prefix . --no-audit --no-fund --no-package-lock ${(0,_source_package_manager_js__WEBPACK_IMPORTED_MODULE_1__/* .npmPackageOf */ .ZP)(manager, version)}`;
    const { ok, ending, output } = await (0,_system_shell_js__WEBPACK_IMPORTED_MODULE_2__/* .runUserCommand */ .w0)(command, { cwd: tools, env, log });
    if (ok)
        return undefined;
    return {
        why: `The project uses ${name} ${version}, which this machine lacks, and fetching it with npm ${ending}.`,
        fix: `Install ${name} before Branchline runs, or correct \`packageManager\` in package.json.`,
        log: output,
    };
}


/***/ }),

/***/ 91052:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ warning),
/* harmony export */   ok: () => (/* binding */ ok)
/* harmony export */ });
function ok(subject, text) {
    return { level: "ok", subject, text };
}
function warning(subject, text, fix) {
    return { level: "warning", subject, text, fix };
}


/***/ }),

/***/ 8266:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GV: () => (/* binding */ runtimeOf),
/* harmony export */   Je: () => (/* binding */ installCommand),
/* harmony export */   Sr: () => (/* binding */ withPackageTools),
/* harmony export */   iD: () => (/* binding */ withPath),
/* harmony export */   jr: () => (/* binding */ recodeManifests),
/* harmony export */   q_: () => (/* binding */ installCommandOf),
/* harmony export */   rG: () => (/* binding */ scriptCommand)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _source_package_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(88673);
/* harmony import */ var _system_text_file_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(47797);
// How a platform that builds on this machine finds and calls the app's package manager.






/** Puts these folders first on the `PATH`. */
function withPath(environment, folders) {
    // Windows spells it `Path`.
    const name = ["PATH", "Path"].find((spelling) => spelling in environment) ?? "PATH";
    return { ...environment, [name]: [...new Set(folders), environment[name]].filter(Boolean).join(node_path__WEBPACK_IMPORTED_MODULE_3__.delimiter) };
}
/** Lets a command call the tools installed in `folders` by name, as a package script can. */
function withPackageTools(environment, folders) {
    return withPath(environment, folders.map((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(folder, "node_modules", ".bin")));
}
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
/** The command that installs the dependencies of the app or its workspace, if there are any. */
async function installCommand({ root, installPath, packageManager }) {
    // Yarn 2 and later run no script before an install, however empty.
    const isNeeded = packageManager.isBerry || (await needsInstall((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(root, installPath)));
    return isNeeded ? installCommandOf(packageManager) : undefined;
}
function installCommandOf({ name, isBerry, lockfile }) {
    return INSTALL[isBerry ? "berry" : name][lockfile ? "locked" : "free"];
}
function scriptCommand({ name }, script) {
    return `${name} run ${script}`;
}
/** What runs the project's JavaScript. */
function runtimeOf({ name }) {
    return name === "bun" ? "bun" : "node";
}
/** Package managers read only UTF-8, so a copy's manifests are saved as that. */
async function recodeManifests({ files }, copy) {
    for (const { path } of files.filter((file) => !file.link && node_path__WEBPACK_IMPORTED_MODULE_3__.posix.basename(file.path) === "package.json")) {
        const bytes = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.readFile)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(copy, path));
        if ((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes) && !bytes.includes(0) && bytes[0] !== 0xef)
            continue;
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.writeFile)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(copy, path), (0,_system_text_file_js__WEBPACK_IMPORTED_MODULE_5__/* .decodeText */ .g7)(bytes).text);
    }
}
async function needsInstall(folder) {
    if (["pnpm-workspace.yaml", "binding.gyp"].some((file) => (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(folder, file))))
        return true;
    const manifest = (await (0,_source_package_js__WEBPACK_IMPORTED_MODULE_4__/* .readPackage */ .L)(folder)) ?? {};
    const hasInstallScript = Object.keys(manifest.scripts ?? {}).some((name) => INSTALL_SCRIPT.test(name));
    return hasInstallScript || manifest.workspaces !== undefined || (0,_source_package_js__WEBPACK_IMPORTED_MODULE_4__/* .dependenciesOf */ .h)(manifest).length > 0;
}


/***/ }),

/***/ 11514:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FU: () => (/* binding */ orFindRival),
/* harmony export */   P$: () => (/* binding */ writeUntilShown),
/* harmony export */   sZ: () => (/* binding */ oldestFirst),
/* harmony export */   u4: () => (/* binding */ eventually)
/* harmony export */ });
/* harmony import */ var _system_deadline_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(55703);
// A platform's "yes" is a claim: a write can show late, or never. And another run may be making the same one.

/** Looks until something is so, and says whether it came to be. */
async function eventually(isSo, lag) {
    return (await (0,_system_deadline_js__WEBPACK_IMPORTED_MODULE_0__/* .poll */ .wt)(async () => (await isSo()) || undefined, lag)) ?? false;
}
/** Makes each attempt in turn until the change reads back, and says whether it did. */
async function writeUntilShown(attempts, shows, lag) {
    for (const attempt of attempts) {
        await attempt();
        if (await eventually(shows, lag()))
            return true;
    }
    return false;
}
/** For `catch`: a create that is refused as a conflict gives what the other run has made, once that shows. */
function orFindRival(isConflict, find, lag) {
    return async (error) => {
        const found = isConflict(error) ? await (0,_system_deadline_js__WEBPACK_IMPORTED_MODULE_0__/* .poll */ .wt)(find, lag) : undefined;
        if (found === undefined)
            throw error;
        return found;
    };
}
/** Of several with one name, every run picks the same. */
function oldestFirst(items) {
    return items.toSorted((one, other) => +one.createdAt - +other.createdAt || one.id.localeCompare(other.id));
}


/***/ }),

/***/ 30375:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Am: () => (/* binding */ findVersion),
/* harmony export */   JA: () => (/* binding */ LOCKFILES),
/* harmony export */   Lr: () => (/* binding */ findPackageManager),
/* harmony export */   ZP: () => (/* binding */ npmPackageOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_stream_consumers__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38321);
/* harmony import */ var node_stream_consumers__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_stream_consumers__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var package_manager_detector_detect__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(89679);
/* harmony import */ var _package_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88673);





const LOCKFILES_OF = {
    npm: ["package-lock.json", "npm-shrinkwrap.json"],
    pnpm: ["pnpm-lock.yaml"],
    yarn: ["yarn.lock"],
    bun: ["bun.lock", "bun.lockb"],
};
const LOCKFILES = Object.values(LOCKFILES_OF).flat();
/** `folder` is a package, or a workspace's root. An ignored lockfile there tells the tool, but reaches no build. */
async function findPackageManager(folder, isSource) {
    const manifest = await (0,_package_js__WEBPACK_IMPORTED_MODULE_3__/* .readPackage */ .L)(folder);
    // A stray lockfile in a folder above, such as the user's home, has no say. The library reads only plain UTF-8.
    const found = await (0,package_manager_detector_detect__WEBPACK_IMPORTED_MODULE_4__/* .detect */ .o0)({ cwd: folder, stopDir: folder, packageJsonParser: () => manifest ?? {} });
    const name = found?.name === "pnpm" || found?.name === "yarn" || found?.name === "bun" ? found.name : "npm";
    const isBerry = name === "yarn" &&
        (found?.agent === "yarn@berry" ||
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, ".yarnrc.yml")) ||
            (await readLockfileVersion(folder, "yarn.lock")) !== undefined);
    return { name, isBerry, lockfile: LOCKFILES_OF[name].find(isSource) };
}
/** The version that the project names, or else a major that reads its lockfile. Safe in a shell command. */
async function findVersion(manager, folder) {
    const { name, isBerry, lockfile } = manager;
    const { packageManager, devEngines, engines } = (await (0,_package_js__WEBPACK_IMPORTED_MODULE_3__/* .readPackage */ .L)(folder)) ?? {};
    const development = devEngines?.packageManager.name === name ? devEngines.packageManager.version : undefined;
    const named = packageManager?.split("@")[1] ?? development ?? engines?.[name] ?? "";
    // An open range, such as ">=8", names none.
    const [, exact, major] = /^(?:(\d+\.\d+\.\d+(?:-[\w.]+)?)(?:\+|$)|[\^~]?(\d+)[\d.x]*$)/.exec(named) ?? [];
    const version = exact ?? major;
    if (version)
        return { version, isNamed: true };
    const format = lockfile && name !== "bun" ? await readLockfileVersion(folder, lockfile) : undefined;
    if (name !== "pnpm")
        return { version: isBerry ? (format && format < 8 ? "3" : "4") : "1", isNamed: false };
    // pnpm 9 and 10 write the same lockfile, but only 10 reads settings from the workspace's file.
    const latest = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, "pnpm-workspace.yaml")) ? "10" : "9";
    return { version: !format || format >= 9 ? latest : format >= 6 ? "8" : "7", isNamed: false };
}
/** The package on npm's registry that holds that version of it. */
function npmPackageOf({ name, isBerry }, version) {
    return `${isBerry ? "@yarnpkg/cli-dist" : name}@${version}`;
}
/** Of pnpm, or of Yarn 2 or later. */
async function readLockfileVersion(folder, lockfile) {
    const start = await (0,node_stream_consumers__WEBPACK_IMPORTED_MODULE_2__.text)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.createReadStream)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, lockfile), { end: 1024 })).catch(() => "");
    return Number(/^(?:lockfileVersion: |__metadata:\s+version: )['"]?([\d.]+)/m.exec(start)?.[1]) || undefined;
}


/***/ }),

/***/ 88673:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ readPackage),
/* harmony export */   h: () => (/* binding */ dependenciesOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(92857);
/* harmony import */ var _errors_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18377);
/* harmony import */ var _system_text_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47797);




const MEND_JSON = "Mend the file. JSON takes straight double quotes, and no comments or trailing commas.";
// Package managers pass over a field of the wrong type, so it must not stop a deploy either.
const text = zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP().optional().catch(undefined);
const textMap = zod__WEBPACK_IMPORTED_MODULE_3__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(), text).optional().catch(undefined);
const globs = zod__WEBPACK_IMPORTED_MODULE_3__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP());
const PackageJson = zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({
    name: text,
    main: text,
    packageManager: text,
    engines: textMap,
    devEngines: zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ packageManager: zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ name: text, version: text }) })
        .optional()
        .catch(undefined),
    scripts: textMap,
    dependencies: textMap,
    devDependencies: textMap,
    optionalDependencies: textMap,
    peerDependencies: textMap,
    workspaces: zod__WEBPACK_IMPORTED_MODULE_3__/* .union */ .KCZ([globs, zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ packages: globs }).transform(({ packages }) => packages)])
        .optional()
        .catch(undefined),
});
async function readPackage(folder) {
    const file = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, "package.json");
    const json = await (0,_system_text_file_js__WEBPACK_IMPORTED_MODULE_2__/* .readDecodedFile */ .H2)(file);
    if (json === undefined)
        return undefined;
    const checked = PackageJson.safeParse(parse(file, json.text));
    if (!checked.success)
        throw unreadable(file, "It does not hold a JSON object.");
    // The name goes on to find or create a project, and `main` to start the app.
    const doubtful = ["name", "main"].find((field) => /\P{ASCII}/u.test(checked.data[field] ?? ""));
    if (json.isGuessed && doubtful) {
        const why = `It is not UTF-8 but in a code page such as Windows-1252, so the letters in \`${doubtful}\` are in doubt.`;
        throw unreadable(file, why, "Save it as UTF-8.");
    }
    return checked.data;
}
/** Of every kind, as name and range. */
function dependenciesOf(manifest) {
    const { dependencies, devDependencies, optionalDependencies, peerDependencies } = manifest;
    return [dependencies, devDependencies, optionalDependencies, peerDependencies].flatMap((map) => Object.entries(map ?? {}));
}
function parse(file, json) {
    try {
        return JSON.parse(json);
    }
    catch {
        throw unreadable(file, `It is not valid JSON at line ${brokenLine(json)}.`);
    }
}
/** The parser's message may quote the file and give no position, so the longest sound start is found by halving. */
function brokenLine(json) {
    let [sound, broken] = [0, json.trimEnd().length];
    while (broken - sound > 1) {
        const middle = Math.floor((sound + broken) / 2);
        if (canStartJson(json.slice(0, middle)))
            sound = middle;
        else
            broken = middle;
    }
    return json.slice(0, sound).split("\n").length;
}
function canStartJson(start) {
    try {
        JSON.parse(start);
        return true;
    }
    catch (fault) {
        const { message } = fault;
        return message.startsWith("Unexpected end") || Number(/at position (\d+)/.exec(message)?.[1]) >= start.length;
    }
}
function unreadable(file, why, fix = MEND_JSON) {
    return new _errors_error_js__WEBPACK_IMPORTED_MODULE_1__/* .BranchlineError */ .Lq("USAGE_ERROR", { summary: `${file} cannot be read.`, why, fix });
}


/***/ }),

/***/ 13255:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Yz: () => (/* binding */ outputsOf),
/* harmony export */   k7: () => (/* binding */ spawnProgram),
/* harmony export */   nj: () => (/* binding */ spawnCommand),
/* harmony export */   w0: () => (/* binding */ runUserCommand),
/* harmony export */   xN: () => (/* binding */ endProcessTree)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_readline__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(80481);
/* harmony import */ var node_readline__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_readline__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _deadline_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(55703);




const LAST_OUTPUT_MS = 500;
const KEPT_LINES = 400;
const LONGEST_LINE = 64 * 1024;
/** Runs a command that the user wrote, with exactly the environment given, and ends it when the run ends. */
async function runUserCommand(command, options) {
    const signal = (0,_deadline_js__WEBPACK_IMPORTED_MODULE_3__/* .currentSignal */ .e3)();
    signal.throwIfAborted();
    const child = spawnCommand(command, { cwd: options.cwd, env: options.env });
    const lines = [];
    for (const input of outputsOf(child)) {
        (0,node_readline__WEBPACK_IMPORTED_MODULE_2__.createInterface)({ input }).on("line", (line) => {
            // Cutting a line could cut a secret in two, which would hide it from the redactor.
            const kept = line.length > LONGEST_LINE ? "(a very long line is left out)" : line;
            options.log.relay(kept);
            if (lines.push(kept) > KEPT_LINES)
                lines.shift();
        });
    }
    const end = () => endProcessTree(child);
    signal.addEventListener("abort", end);
    try {
        const [code, killedBy] = await (0,node_events__WEBPACK_IMPORTED_MODULE_1__.once)(child, "close");
        signal.throwIfAborted();
        const ending = killedBy ? `was ended by ${killedBy}` : `exited with code ${code}`;
        return { ok: code === 0, ending, output: lines.join("\n") };
    }
    finally {
        signal.removeEventListener("abort", end);
    }
}
/** Starts a line of the shell's, as `spawnProgram` does a program. */
function spawnCommand(command, options) {
    if (process.platform !== "win32")
        return spawnProgram(["/bin/sh", "-c", command], options);
    const { cwd, env } = options;
    return closingPipes((0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(command, { cwd, env, shell: true, windowsHide: true, stdio: ["ignore", "pipe", "pipe"] }));
}
/**
 * Starts a program in a process group of its own, beside a watchdog that signals the group when our pipe closes. So
 * nothing outlives this process, however that dies, and nobody has to signal a stored pid, which may be reused by then.
 */
function spawnProgram(words, options) {
    const { cwd, env, signal = "KILL", mergesOutput } = options;
    if (process.platform === "win32")
        return closingPipes((0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(words[0] ?? "", words.slice(1), { cwd, env, windowsHide: true }));
    const watchdog = `(trap '' TERM INT HUP; read _ <&3; kill -s ${signal} 0)`;
    const script = `${watchdog} & exec "$@" 3<&-${mergesOutput ? " 2>&1" : ""}`;
    const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)("/bin/sh", ["-c", script, "sh", ...words], {
        cwd,
        env,
        detached: true,
        stdio: ["ignore", "pipe", "pipe", "pipe"],
    });
    // The watchdog now ends whatever is left, and `close` follows when it has.
    child.once("exit", () => child.stdio[3]?.on("error", () => { }).end());
    return closingPipes(child);
}
function outputsOf({ stdout, stderr }) {
    return [stdout, stderr].filter((output) => output !== null);
}
/** A process that has left the group would keep the pipes open for ever. */
function closingPipes(child) {
    const close = () => {
        for (const output of outputsOf(child))
            output.destroy();
    };
    return child.once("exit", () => setTimeout(close, LAST_OUTPUT_MS).unref());
}
/** `child` must have been started as the leader of a process group. */
function endProcessTree(child, signal = "SIGKILL") {
    if (child.pid === undefined)
        return;
    try {
        if (process.platform === "win32")
            (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)("taskkill", ["/pid", String(child.pid), "/t", "/f"]);
        else
            process.kill(-child.pid, signal);
    }
    catch {
        // It has ended by itself.
    }
}


/***/ })

};
