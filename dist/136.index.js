export const id = 136;
export const ids = [136];
export const modules = {

/***/ 60379:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FX: () => (/* binding */ RESULT_FILE),
/* harmony export */   Gw: () => (/* binding */ isPrivate),
/* harmony export */   Ms: () => (/* binding */ entryOf),
/* harmony export */   Q7: () => (/* binding */ Result),
/* harmony export */   T4: () => (/* binding */ JOB_FILE),
/* harmony export */   _O: () => (/* binding */ Job),
/* harmony export */   dg: () => (/* binding */ MISSING_BUN),
/* harmony export */   sX: () => (/* binding */ ARCHIVE_FILE)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92857);
// What a run and its build process say to each other, through files in the build's own folder.

const JOB_FILE = "job.json";
const RESULT_FILE = "result.json";
const ARCHIVE_FILE = "artifact.tar.gz";
const Job = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    appFolder: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    buildCommand: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional(),
    entry: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional(),
    port: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().optional(),
    /** The env files that Git tracks, as absolute paths in the copy. */
    trackedEnvFiles: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()),
});
const Problem = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ why: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), fix: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional() });
const Result = zod__WEBPACK_IMPORTED_MODULE_0__/* .union */ .KCZ([zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ port: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig() }), Problem]);
const MISSING_BUN = {
    why: "This app is built with Bun, which is not on the PATH.",
    fix: "Add a step `uses: oven-sh/setup-bun@v2` before Branchline, or run `npm install --global bun`.",
};
/** Returns the file that a `start-command` such as `node dist/server.js` runs, if that is all it does. */
function entryOf(startCommand) {
    return /^(?:node|tsx|bun(?: run)?) +(?:\.\/)?(\w[\w./@-]*\.[cm]?[jt]sx?)$/.exec(startCommand.trim())?.[1];
}
/** Says whether a file or folder of this name is an env file or belongs to Git. */
function isPrivate(name) {
    return name === ".git" || name.toLowerCase().startsWith(".env");
}


/***/ }),

/***/ 52136:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runBuildJob: () => (/* binding */ runBuildJob)
});

// EXTERNAL MODULE: external "node:module"
var external_node_module_ = __webpack_require__(98995);
;// CONCATENATED MODULE: ./src/platforms/prisma/deploy/global-require.ts

// One of the build SDK's dependencies evaluates `require` as it loads, and an ES module bundle has none.
globalThis.require ??= (0,external_node_module_.createRequire)(import.meta.url);

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/@prisma/compute-sdk/dist/index.js + 30 modules
var dist = __webpack_require__(97918);
// EXTERNAL MODULE: ./node_modules/@prisma/compute-sdk/dist/config/detect-directory.js + 1 modules
var detect_directory = __webpack_require__(41647);
// EXTERNAL MODULE: ./src/platforms/prisma/deploy/build-job.ts
var build_job = __webpack_require__(60379);
;// CONCATENATED MODULE: ./src/platforms/prisma/deploy/build-worker.ts






const DEFAULT_PORT = 3000;
/** Runs in a process of its own, because the SDK hands its whole environment to the app's build. */
async function runBuildJob(folder) {
    const job = build_job/* Job */._O.parse(JSON.parse(await (0,promises_.readFile)((0,external_node_path_.join)(folder, build_job/* JOB_FILE */.T4), "utf8")));
    const result = await build(job, (0,external_node_path_.join)(folder, build_job/* ARCHIVE_FILE */.sX)).catch(explain);
    await (0,promises_.writeFile)((0,external_node_path_.join)(folder, build_job/* RESULT_FILE */.FX), JSON.stringify(result));
}
async function build({ appFolder: appPath, buildCommand, entry, ...job }, archive) {
    const committed = await Promise.all(job.trackedEnvFiles.map((file) => (0,promises_.readFile)(file).catch(() => undefined)));
    const detected = entry ? null : await (0,detect_directory/* detectComputeAppFromDirectory */.X)({ appPath });
    const buildType = detected?.buildType ?? "bun";
    console.log(`Building with the ${detected?.frameworkName ?? "Bun"} preset`);
    const defaults = await (0,dist/* resolveBuildSettings */.Mj)({ appPath, buildType });
    const { directory, entrypoint, defaultPortMapping } = await (0,dist/* createBuildStrategy */.it)({
        appPath,
        buildType,
        entrypoint: entry ?? detected?.entrypoint ?? undefined,
        buildSettings: buildCommand ? { ...defaults, buildCommand, buildCommandSource: "Branchline" } : defaults,
        // Without standalone output, Next.js ships every dependency, and misses those that a workspace has hoisted.
        io: { env: { NEXT_PRIVATE_STANDALONE: "true" }, onOutput: (line) => console.log(line) },
    }).execute();
    const port = job.port ?? defaultPortMapping?.http ?? DEFAULT_PORT;
    if (buildType === "bun")
        await supplyPort((0,external_node_path_.join)(directory, entrypoint), port);
    await removePrivateFiles(directory, committed);
    await (0,promises_.writeFile)(archive, await (0,dist/* createArchive */.tU)(directory, entrypoint));
    return { port };
}
/** Prisma does not promise to set `PORT`. The statement joins an existing line, which keeps the source map's lines. */
async function supplyPort(bundle, port) {
    const code = await (0,promises_.readFile)(bundle, "utf8");
    await (0,promises_.writeFile)(bundle, code.replace(/^(#!.*\n)?(\/\/ @bun.*\n)?/, `$&process.env.PORT ??= "${port}";`));
}
/** An env file that the build wrote may hold secrets. A framework's copy of a committed one is for the running app. */
async function removePrivateFiles(folder, committed) {
    for (const entry of await (0,promises_.readdir)(folder, { withFileTypes: true })) {
        const path = (0,external_node_path_.join)(folder, entry.name);
        if ((0,build_job/* isPrivate */.Gw)(entry.name)) {
            const content = entry.isFile() && (await (0,promises_.readFile)(path));
            if (!content || !committed.some((each) => each?.equals(content)))
                await (0,promises_.rm)(path, { recursive: true });
        }
        else if (entry.isDirectory())
            await removePrivateFiles(path, committed);
    }
}
/** The SDK's errors have no codes. A failed command's message goes on with output that has been printed already. */
function explain(error) {
    const why = (error instanceof Error ? error.message : String(error)).split("\n")[0]?.replace(/:$/, ".") ?? "";
    if (why.startsWith("Bun is required"))
        return build_job/* MISSING_BUN */.dg;
    if (why.startsWith("Entrypoint")) {
        const fix = "Name the server's file in `start-command`, as in `bun src/server.ts`, or as `main` in package.json.";
        return { why: "The file that starts the app was not found.", fix };
    }
    // The SDK calls any failure of an app without a framework a failure of Bun.
    return { why: why.replace(/^Bun build failed/, "The build failed") };
}


/***/ })

};
