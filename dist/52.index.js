export const id = 52;
export const ids = [52];
export const modules = {

/***/ 49052:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  init: () => (/* binding */ init)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/config/invocation.ts
var invocation = __webpack_require__(57726);
// EXTERNAL MODULE: ./src/config/workflow.ts
var workflow = __webpack_require__(78749);
// EXTERNAL MODULE: ./src/config/workflow-files.ts
var workflow_files = __webpack_require__(78323);
// EXTERNAL MODULE: ./src/errors/error.ts
var error = __webpack_require__(18377);
// EXTERNAL MODULE: ./src/platforms/platform.ts
var platforms_platform = __webpack_require__(59597);
// EXTERNAL MODULE: ./src/report/result.ts
var report_result = __webpack_require__(65781);
// EXTERNAL MODULE: ./src/platforms/index.ts + 3 modules
var platforms = __webpack_require__(71541);
// EXTERNAL MODULE: ./src/resolve/project.ts
var project = __webpack_require__(1477);
// EXTERNAL MODULE: ./src/source/package.ts
var source_package = __webpack_require__(88673);
// EXTERNAL MODULE: ./src/source/tree.ts + 2 modules
var source_tree = __webpack_require__(27951);
// EXTERNAL MODULE: ./src/source/workspace.ts
var workspace = __webpack_require__(39764);
// EXTERNAL MODULE: ./src/system/git.ts
var git = __webpack_require__(82005);
// EXTERNAL MODULE: ./src/system/text.ts
var system_text = __webpack_require__(36290);
// EXTERNAL MODULE: ./src/system/text-file.ts
var text_file = __webpack_require__(47797);
;// CONCATENATED MODULE: ./src/setup/detect.ts
// What `init` can tell of a repository by looking.











async function detectRepository(root, environment) {
    const tree = new source_tree/* Tree */.P({ root, ignoreFiles: [], withheld: new Set(), environment });
    const listed = await new git/* Git */.TU(root, environment).listFiles("--cached", "--others", "--exclude-standard", "--", "*.gitattributes");
    const attributes = listed?.split("\0").filter(Boolean) ?? [".gitattributes"];
    const read = async (path) => (await (0,text_file/* readTextFile */.Gu)((0,external_node_path_.join)(root, path))) ?? "";
    return {
        apps: await findApps(tree),
        usesLfs: (await Promise.all(attributes.map(read))).some((text) => /^[^#\n]\S*[^\n]*\sfilter=lfs(?!\S)/m.test(text)),
        hasSubmodules: /^\s*\[submodule\b/im.test(await read(".gitmodules")),
    };
}
/** Those whose own files are in one of these folders. */
function detectPlatforms(root, folders) {
    return platforms/* PLATFORMS */.P.filter(({ setUp }) => folders.some((folder) => setUp.files.some((file) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(root, folder, file)))));
}
/** The workflow that uses Branchline already, if one does. */
async function findOwnWorkflow(root) {
    const files = await (0,workflow_files/* readWorkflowFiles */.BV)(root);
    return files.find(({ text }) => /^[^#\n]*\buses: *["']?[\w.-]+\/branchline@/im.test(text))?.path;
}
/** Outside `apps/`, a member that another depends on is a library, whatever its scripts are called. */
async function findApps(tree) {
    const members = [...(await (0,workspace/* listMembers */.YV)(tree))];
    const used = new Set(members.flatMap(([, manifest = {}]) => (0,source_package/* dependenciesOf */.hk)(manifest).map(([name]) => name)));
    const apps = members.filter(([path, manifest]) => {
        const isSite = manifest?.scripts?.build && (0,external_node_fs_.existsSync)((0,external_node_path_.join)(tree.root, path, "index.html"));
        const isLibrary = used.has(manifest?.name ?? "") && !/^apps\//.test(path);
        return (manifest?.scripts?.start || isSite) && !isLibrary;
    });
    const names = apps.map(([path, manifest]) => {
        const name = (0,project/* unscoped */.oQ)(manifest?.name ?? "").trim();
        return /^[\w.-]+$/.test(name) ? name : (0,system_text/* slug */.yR)(external_node_path_.posix.basename(path), 100);
    });
    return apps
        .map(([path], index) => {
        const name = names[index] ?? path;
        return { path, name: names.indexOf(name) === names.lastIndexOf(name) ? name : (0,system_text/* slug */.yR)(path, 100) };
    })
        .sort((one, other) => one.path.localeCompare(other.path, "en"));
}

// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(38815);
;// CONCATENATED MODULE: ./src/setup/workflow.ts
// The workflow that `init` writes.


const ACTION = "OWNER/branchline@v1";
const PREVIEW_LABEL = "preview";
/** The step's inputs that name the project and its apps, as a run takes them. */
function appInputsOf({ project, path, apps }) {
    const entries = apps.map((app) => [app.name, { path: app.path }]);
    return { project, path, apps: apps.length > 0 ? toYaml(Object.fromEntries(entries)) : undefined };
}
function writeWorkflow(setup) {
    refuseExpressions([setup.productionBranch, ...Object.values(appInputsOf(setup))]);
    const { platform, usesLfs, hasSubmodules } = setup;
    const checkout = {
        lfs: usesLfs || undefined,
        submodules: hasSubmodules ? "recursive" : undefined,
        // Branchline never asks Git for the remote, and the app's own commands may run in the job.
        "persist-credentials": false,
    };
    const steps = [
        { uses: "actions/checkout@v7", with: checkout },
        // Bun builds what goes to production, so it must not come from a cache that another workflow can write.
        ...(platform.setUp.needsBun ? [{ uses: "oven-sh/setup-bun@v2", with: { "no-cache": true } }] : []),
        { uses: ACTION, with: { platform: platform.name, ...ownInputsOf(setup), ...appInputsOf(setup) } },
    ];
    return toYaml({ ...headOf(setup), jobs: { deploy: { "runs-on": "ubuntu-latest", steps } } });
}
function headOf({ platform, productionBranch }) {
    if (platform.hostsOnThisMachine)
        return { name: "Try the pull request", on: "pull_request", permissions: { contents: "read" } };
    const labelling = platform.setUp.chargesForPreviews ? ["labeled", "unlabeled"] : [];
    return {
        name: "Deploy",
        on: {
            pull_request: { types: ["opened", "reopened", "synchronize", "closed", ...labelling] },
            // A filter is a pattern.
            push: { branches: [productionBranch.replace(/^!|\+/g, "\\$&")] },
            workflow_dispatch: null,
        },
        permissions: { contents: "read", "pull-requests": "write", deployments: "write" },
    };
}
function ownInputsOf({ platform, productionBranch }) {
    // The address is of no use outside the job, so it gets no comment and no Deployment.
    if (platform.hostsOnThisMachine)
        return { "github-token": "" };
    return {
        token: `\${{ secrets.${platform.tokenVariables[0]} }}`,
        "production-branch": productionBranch,
        "promote-on": "push",
        ...(platform.setUp.chargesForPreviews && { "allow-paid-previews": true, label: PREVIEW_LABEL }),
    };
}
function toYaml(value) {
    return (0,dist/* stringify */.As)(value, { lineWidth: 0, nullStr: "" });
}
/** GitHub would evaluate it, with the workflow's secrets in reach. */
function refuseExpressions(values) {
    const holdsOne = values.some((value) => value?.includes("${{"));
    (0,error/* refuse */.TR)("USAGE_ERROR", "the repository", (0,error/* problems */.Bk)([
        [
            holdsOne,
            "The name of a branch, project, app or folder holds `${{`, which GitHub reads as an expression.",
            "Rename it, or write the workflow by hand.",
        ],
    ]));
}

// EXTERNAL MODULE: ./src/system/log.ts
var log = __webpack_require__(57271);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
;// CONCATENATED MODULE: ./src/commands/init.ts













const FILE_NAMES = ["deploy.yml", "branchline.yml"];
/** `runCommand` starts another command, through the same resolver as any. */
async function init(invocation, checked, runCommand) {
    const { surface, rawInputs, reporter } = invocation;
    const inAction = (0,error/* problems */.Bk)([
        [
            surface === "action",
            "`init` writes a workflow, so it is a command of the CLI alone.",
            "Run `branchline init` in a clone.",
        ],
    ]);
    (0,error/* refuse */.TR)("USAGE_ERROR", "the inputs", [...checked.problems, ...inAction]);
    const ci = await (0,workflow/* readCiContext */.OW)(invocation, checked);
    const { root } = ci.repository;
    const setup = await detectSetup(invocation, checked, ci);
    const { platform } = setup;
    for (const line of describeSetup(setup))
        reporter.info(line);
    const existing = await findOwnWorkflow(root);
    const result = existing
        ? { outcome: "ok", reason: `${existing} uses Branchline already, so nothing was written.` }
        : await offerWorkflow(invocation, checked.inputs, root, setup);
    const hasToken = checked.choice?.token !== undefined;
    if (result.outcome !== "ok" || !hasToken)
        return { ...result, platform: platform.name };
    const { project, path = ".", apps } = appInputsOf(setup);
    const found = {
        platform: platform.name,
        "production-branch": setup.productionBranch,
        project,
        apps,
        path: (0,external_node_path_.resolve)(root, path),
    };
    const { command, ...checkup } = await runCommand({ ...rawInputs, ...found, command: "doctor" });
    return (0,report_result/* combine */.kg)(result, checkup);
}
async function detectSetup({ workspace }, { inputs, choice, environment }, ci) {
    const { root } = ci.repository;
    const facts = await detectRepository(root, environment);
    // Run in a folder of the repository, it takes that folder for the app.
    const folder = (0,external_node_path_.relative)(root, (0,paths/* realPath */.Ye)((0,external_node_path_.resolve)(workspace, inputs.path))).replaceAll("\\", "/");
    (0,error/* refuse */.TR)("USAGE_ERROR", "the inputs", (0,error/* problems */.Bk)([[!(0,external_node_fs_.existsSync)((0,external_node_path_.join)(root, folder)), "`path` is not a folder.", "Set `path` to the app's folder."]]));
    const apps = folder ? [] : facts.apps;
    const path = folder || (apps.length === 1 ? apps[0]?.path : undefined);
    const isChosen = inputs.platform !== undefined || (choice !== undefined && (0,platforms_platform/* needsToken */.pD)(choice.platform));
    const signs = isChosen ? [] : detectPlatforms(root, ["", folder, ...apps.map((app) => app.path)]);
    const platform = signs[0] ?? choice?.platform;
    if (!platform || signs.length > 1) {
        const message = signs.length > 1
            ? `The repository has files of ${signs.map(({ title }) => title).join(" and ")}.`
            : invocation/* NO_PLATFORM */.od.message;
        throw new error/* BranchlineError */.Lq("USAGE_ERROR", {
            summary: "It is not clear which platform is meant.",
            why: message,
            fix: invocation/* NO_PLATFORM */.od.fix,
        });
    }
    // With no remote and neither of the customary names, the branch at hand is all that there is to go by.
    const isKnown = inputs["production-branch"] ?? ci.github ?? (await ci.git.defaultBranch());
    const productionBranch = isKnown ? ci.productionBranch : (ci.checkout?.branch ?? ci.productionBranch);
    return { ...facts, platform, productionBranch, project: inputs.project, path, apps: path ? [] : apps };
}
function describeSetup({ platform, productionBranch, path, apps, usesLfs, hasSubmodules }) {
    const needs = [...(usesLfs ? ["Git LFS"] : []), ...(hasSubmodules ? ["submodules"] : [])];
    return [
        `Platform: ${platform.title}`,
        `Production branch: ${productionBranch}`,
        apps.length > 0
            ? `Apps: ${apps.map((app) => `${app.name} (${app.path})`).join(", ")}`
            : `App: ${path ?? "the repository's root"}`,
        ...(needs.length > 0 ? [`The checkout needs: ${needs.join(", ")}`] : []),
    ];
}
async function offerWorkflow({ output, confirm, reporter }, inputs, root, setup) {
    const workflow = { path: choosePath(root), text: writeWorkflow(setup), isWritten: false };
    const { path, text } = workflow;
    reporter.info(`Target: the new file ${path}`);
    await output(`\n${(0,log/* printable */.g)(text)}\n`);
    if (inputs["dry-run"])
        return { ...(0,report_result/* planned */.lM)([`Write ${path}`]), workflow };
    if (!inputs.yes && !confirm)
        return { ...(0,report_result/* failure */.V2)(notConfirmed(path)), workflow };
    if (!inputs.yes && !(await confirm?.(`Write ${path}?`)))
        return { outcome: "planned", workflow };
    await writeNewFile((0,external_node_path_.join)(root, path), text);
    return {
        outcome: "ok",
        workflow: { ...workflow, isWritten: true },
        reason: `Wrote ${path}.`,
        nextSteps: nextStepsOf(setup, path),
    };
}
function choosePath(root) {
    const path = FILE_NAMES.map((name) => `${workflow_files/* WORKFLOWS */.v1}/${name}`).find((each) => !(0,external_node_fs_.existsSync)((0,external_node_path_.join)(root, each)));
    const leadsOut = [(0,external_node_path_.dirname)(workflow_files/* WORKFLOWS */.v1), workflow_files/* WORKFLOWS */.v1].some((folder) => (0,paths/* escapesBySymlink */.xu)(root, (0,external_node_path_.join)(root, folder)));
    if (path && !leadsOut)
        return path;
    throw new error/* BranchlineError */.Lq("USAGE_ERROR", {
        summary: "There is no place for the workflow.",
        why: leadsOut
            ? `${workflow_files/* WORKFLOWS */.v1} leads out of the repository.`
            : `${FILE_NAMES.join(" and ")} both exist, and \`init\` never overwrites a file.`,
        fix: leadsOut ? "Make it a real folder." : `Rename one of them in ${workflow_files/* WORKFLOWS */.v1}.`,
    });
}
async function writeNewFile(file, text) {
    try {
        await (0,promises_.mkdir)((0,external_node_path_.dirname)(file), { recursive: true });
        await (0,promises_.writeFile)(file, text, { flag: "wx" });
    }
    catch (cause) {
        throw new error/* BranchlineError */.Lq("PERMISSION_DENIED", {
            summary: "The workflow could not be written.",
            why: (0,error/* describeError */.Uc)(cause),
            fix: "Save it yourself, as it is shown above.",
            cause,
        });
    }
}
function nextStepsOf({ platform }, path) {
    const [secret] = platform.tokenVariables;
    return [
        `In ${path}, replace \`OWNER\` with the owner of Branchline's repository.`,
        secret
            ? `Store a ${platform.title} token as the repository's secret \`${secret}\`: \`gh secret set ${secret}\`.`
            : "It needs no secret, and tries each pull request inside its job. For hosted previews, delete it and run `init` with `--platform`.",
        ...(platform.setUp.chargesForPreviews
            ? [
                `${platform.title} charges a month for each preview, so only pull requests with the label \`${PREVIEW_LABEL}\` get one.`,
            ]
            : []),
        "Commit the file, and open a pull request.",
    ];
}
function notConfirmed(path) {
    return new error/* BranchlineError */.Lq("CONFIRMATION_REQUIRED", {
        summary: `${path} was not written.`,
        why: "There is no terminal to ask in.",
        fix: "Run it again with `--yes`.",
    });
}


/***/ })

};
