export const id = 335;
export const ids = [335];
export const modules = {

/***/ 5335:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runBuildJob: () => (/* binding */ runBuildJob)
});

// EXTERNAL MODULE: external "node:module"
var external_node_module_ = __webpack_require__(8995);
;// CONCATENATED MODULE: ./src/platforms/prisma/build/global-require.ts

// One of the build SDK's dependencies evaluates `require` as it loads, and an ES module bundle has none.
globalThis.require ??= (0,external_node_module_.createRequire)(import.meta.url);

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(1455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./node_modules/@prisma/compute-sdk/dist/index.js + 31 modules
var dist = __webpack_require__(6883);
// EXTERNAL MODULE: ./node_modules/@prisma/compute-sdk/dist/config/detect-directory.js + 1 modules
var detect_directory = __webpack_require__(1647);
// EXTERNAL MODULE: ./src/platforms/prisma/build/job.ts
var build_job = __webpack_require__(7909);
;// CONCATENATED MODULE: ./src/platforms/prisma/build/worker.ts






const DEFAULT_PORT = 3000;
/** The body of the build process. The SDK hands its whole environment to the app's build, hence a process apart. */
async function runBuildJob(folder) {
    const job = build_job/* Job */._O.parse(JSON.parse(await (0,promises_.readFile)((0,external_node_path_.join)(folder, build_job/* JOB_FILE */.T4), "utf8")));
    const result = await build(job, (0,external_node_path_.join)(folder, build_job/* ARCHIVE_FILE */.sX)).catch(explain);
    await (0,promises_.writeFile)((0,external_node_path_.join)(folder, build_job/* RESULT_FILE */.FX), JSON.stringify(result));
}
async function build({ appFolder: appPath, buildCommand, entry, ...job }, archive) {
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
    await removePrivateFiles(directory);
    await (0,promises_.writeFile)(archive, await (0,dist/* createArchive */.tU)(directory, entrypoint));
    return { port };
}
/** Prisma does not promise to set `PORT`. The statement joins an existing line, which keeps the source map's lines. */
async function supplyPort(bundle, port) {
    const code = await (0,promises_.readFile)(bundle, "utf8");
    await (0,promises_.writeFile)(bundle, code.replace(/^(#!.*\n)?(\/\/ @bun.*\n)?/, `$&process.env.PORT ??= "${port}";`));
}
async function removePrivateFiles(folder) {
    for (const entry of await (0,promises_.readdir)(folder, { withFileTypes: true })) {
        const path = (0,external_node_path_.join)(folder, entry.name);
        if ((0,build_job/* isPrivate */.Gw)(entry.name))
            await (0,promises_.rm)(path, { recursive: true });
        else if (entry.isDirectory())
            await removePrivateFiles(path);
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
