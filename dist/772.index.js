export const id = 772;
export const ids = [772];
export const modules = {

/***/ 27529:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  ut: () => (/* binding */ createRun),
  ff: () => (/* binding */ describeTarget),
  Hp: () => (/* binding */ onTarget),
  a9: () => (/* binding */ openComment)
});

// EXTERNAL MODULE: ./src/deploy/health/check.ts + 2 modules
var check = __webpack_require__(34350);
// EXTERNAL MODULE: ./src/report/comment/row.ts
var comment_row = __webpack_require__(94448);
// EXTERNAL MODULE: ./src/report/envelope.ts
var envelope = __webpack_require__(34876);
// EXTERNAL MODULE: ./src/variables/secrets.ts + 1 modules
var secrets = __webpack_require__(62165);
// EXTERNAL MODULE: ./src/github/client.ts + 1 modules
var client = __webpack_require__(58115);
// EXTERNAL MODULE: ./src/github/comment/merge.ts
var comment_merge = __webpack_require__(97453);
// EXTERNAL MODULE: ./src/github/comment/sticky.ts + 2 modules
var sticky = __webpack_require__(2230);
;// CONCATENATED MODULE: ./src/github/comment/reporter.ts






const LOSS = "The pull request's comment could not be written.";
/** Keeps this run's rows in a pull request's comment. Until it has a pull request, it only collects them. */
class CommentReporter {
    setup;
    rows = new Map();
    attached;
    isQueued = false;
    writing = Promise.resolve();
    lastTime = 0;
    constructor(setup) {
        this.setup = setup;
        this.attachTo(setup.ref.pr);
    }
    get hasRows() {
        return this.rows.size > 0;
    }
    attachTo(pr) {
        const { github, reporter } = this.setup;
        if (this.attached || pr === undefined || !github)
            return;
        this.attached = { ref: { ...this.setup.ref, pr }, comment: new sticky/* StickyComment */.H(github, pr, reporter) };
    }
    /** Shows the run's progress from now on. */
    listen() {
        this.setup.reporter.on("app", (progress) => this.show(progress)).on("appEnded", (progress) => this.keep(progress));
        return this;
    }
    /** For the next write, or for the post step if none comes. */
    keep(progress) {
        this.setRow(progress);
        if (this.attached)
            this.setup.postStep.oweRows(this.attached.ref, [...this.rows.values()]);
    }
    /** Does not wait for GitHub. */
    show(progress) {
        this.setRow(progress);
        if (this.isQueued)
            return;
        this.isQueued = true;
        this.writing = this.writing.then(() => {
            this.isQueued = false;
            return this.write(false, (row) => row);
        });
    }
    /** After a `removal`, every preview row of this project ends as removed, whichever job wrote it. */
    async finish({ apps = [], notes = [], removal, behind }) {
        const all = [...new Set(notes), ...describeRemoval(removal)];
        for (const result of apps)
            this.setRow({ result, notes: all }, behind?.find(({ app }) => app === result.name)?.head);
        await this.writing;
        if (!this.hasRows && !removal)
            return;
        const updatedAt = this.tick();
        await this.write(true, (row) => (removal ? this.afterRemoval(row, removal, all, updatedAt) : row));
    }
    setRow({ result, state, notes }, head) {
        const { platform, ref, runUrl, isEarlierMerge, postStep, reporter } = this.setup;
        const report = (0,envelope/* toAppReport */.bx)(result, reporter.errorDocs);
        const { outcome, deploymentId, ...shown } = report;
        const row = {
            ...shown,
            key: this.setup.keyPrefix + result.rowKey,
            platform,
            role: ref.role,
            state: state ?? (0,comment_row/* rowStateOf */.pC)(report, ref.role),
            owner: postStep.owner,
            runUrl,
            head,
            isEarlierMerge,
            updatedAt: this.tick(),
            notes: [...new Set(notes)],
            warnings: [...reporter.warnings],
        };
        this.rows.set(row.key, (0,envelope/* redactFreeText */.$x)(row, reporter.secrets));
    }
    /** A row that has ended already, as removed or in production, learns only what is left of its preview. */
    afterRemoval(row, removal, notes, updatedAt) {
        const { postStep, reporter } = this.setup;
        if (!row.key.startsWith(this.setup.keyPrefix))
            return row;
        const redact = (note) => (0,secrets/* publishable */.g$)(note, reporter.secrets);
        const pending = removal.pending?.length ? removal.pending : undefined;
        if (row.role === "preview" && row.state !== "removed") {
            const cleared = {
                warnings: [],
                error: undefined,
                log: undefined,
                logsCommand: undefined,
                notes: notes.map(redact),
            };
            return { ...row, ...cleared, state: "removed", owner: postStep.owner, updatedAt, pending };
        }
        if (!row.pending && !pending)
            return row;
        return { ...row, notes: [...new Set([...row.notes, ...describeRemoval(removal).map(redact)])], pending };
    }
    /** Never the same time twice, so that the later of our own rows can always be told. */
    tick() {
        this.lastTime = Math.max(Date.now(), this.lastTime + 1);
        return new Date(this.lastTime).toISOString();
    }
    async write(confirm, amend) {
        if (!this.attached)
            return;
        const { ref, comment } = this.attached;
        const ours = [...this.rows.values()].map(amend);
        const { postStep } = this.setup;
        postStep.oweRows(ref, ours);
        const merge = (0,comment_merge/* mergingRows */.N8)(ours, this.setup.commits, ref);
        const change = async (stored) => {
            const rows = (await merge(stored)).map(amend);
            // Which rows a teardown ends is known only now.
            if (ours.length === 0)
                postStep.oweRows(ref, rows.filter(({ owner }) => owner === postStep.owner));
            return rows;
        };
        const written = await (0,client/* bestEffort */.z$)(this.setup.reporter, LOSS, () => comment.update(change, { confirm }));
        // A slower job can still put back an older row, so beside others the post step looks once more.
        if (confirm && written && !written.isShared)
            postStep.settleComment(ref.pr);
    }
}
function describeRemoval(removal) {
    return removal?.removed.length ? [`Removed: ${removal.removed.join(", ")}.`] : [];
}

// EXTERNAL MODULE: ./src/github/commits.ts
var github_commits = __webpack_require__(40149);
// EXTERNAL MODULE: ./src/github/deployments/earlier-runs.ts
var earlier_runs = __webpack_require__(30475);
// EXTERNAL MODULE: ./src/github/deployments/heartbeat.ts
var heartbeat = __webpack_require__(28888);
// EXTERNAL MODULE: ./src/github/post-step-state.ts
var post_step_state = __webpack_require__(95976);
// EXTERNAL MODULE: ./src/report/result.ts
var result = __webpack_require__(65781);
// EXTERNAL MODULE: ./src/resolve/target.ts
var target = __webpack_require__(87219);
// EXTERNAL MODULE: ./src/system/promises.ts
var promises = __webpack_require__(48731);
// EXTERNAL MODULE: ./src/commands/target-name.ts
var target_name = __webpack_require__(89445);
;// CONCATENATED MODULE: ./src/commands/run.ts
// Only commands hold the whole run. They hand each step the part that it uses.











function createRun(config, { reporter, output, daemonScript, saveForPostStep }) {
    const { token, tokenVariable, repository, productionBranch, http, environment, requestIdToken, inputs } = config;
    const earlierRuns = new earlier_runs/* EarlierRuns */.$(config.github, config.platform.name, repository.key, reporter);
    const context = {
        token,
        tokenVariable,
        apiUrl: inputs["api-url"],
        repository,
        findRepositoryKeys: earlierRuns.findKeys,
        productionBranch,
        appFolders: config.apps.map((app) => app.folder),
        options: {
            productionEnvironment: inputs["production-environment"],
            baseEnvironment: inputs["base-environment"],
            database: inputs.database,
            allowPaidPreviews: inputs["allow-paid-previews"] || inputs.yes,
            backup: inputs.backup,
            yes: inputs.yes,
        },
        http,
        log: reporter,
        secrets: reporter.secrets,
        environment,
        requestIdToken,
        daemonScript,
    };
    const commits = new github_commits/* Commits */.f(config.git, config.github, reporter);
    const accounts = new Map();
    const connect = (key = repository.key) => (0,promises/* remember */.kY)(accounts, key, () => config.platform.connect({ ...context, repository: { ...repository, key } }));
    return {
        ...config,
        reporter,
        output,
        commits,
        earlierRuns,
        postStep: new post_step_state/* PostStepState */.en(saveForPostStep),
        connect,
    };
}
/** Does `work` on the job's target. The result names the project and the target, however it ends. */
function onTarget(run, project, work, resolve) {
    const { platform, job, inputs, workflow, commits, postStep, reporter } = run;
    const { previewBranch: branch, pr } = job;
    const host = branch === undefined ? project.host.production() : project.host.preview(branch, pr?.number);
    const author = {
        path: inputs.path,
        productionEnvironment: inputs["production-environment"],
        earlierRuns: run.earlierRuns,
        workflow,
        postStep,
        heartbeat: new heartbeat/* Heartbeat */.X(),
    };
    return (0,result/* withFacts */.Qj)({ project, target: describeTarget(job, host.name) }, async () => work({
        platform,
        target: await (0,target/* resolveTarget */.u)(run, project, host, resolve),
        commits,
        checkHealth: (current, checks) => new check/* HealthCheck */.r(run, current, checks),
        logsCommand: (app, release, kind) => (0,target_name/* spellLogsCommand */.P)(run, app, release, kind),
        reporter,
        author,
    }));
}
function describeTarget({ previewBranch: branch, pr }, name) {
    return { role: branch === undefined ? "production" : "preview", name, branch, pr: pr?.number };
}
function openComment(run, role, pr = run.job.pr?.number, { isEarlierMerge = false } = {}) {
    const { platform, job, inputs, workflow, commits, postStep, reporter } = run;
    return new CommentReporter({
        github: inputs.comment && !inputs["dry-run"] ? run.github : undefined,
        keyPrefix: (0,comment_row/* rowKeyPrefix */.mb)(platform.name, inputs.project),
        platform: platform.name,
        ref: { role, branch: job.previewBranch ?? run.productionBranch, pr, followsBranch: job.followsBranch },
        runUrl: workflow?.url,
        isEarlierMerge,
        commits,
        postStep,
        reporter,
    });
}


/***/ }),

/***/ 89445:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ spellLogsCommand),
/* harmony export */   d: () => (/* binding */ nameTarget)
/* harmony export */ });
// How a run names what it acts on.
const OTHER_TARGETS = {
    sweep: "the previews that are no longer wanted",
    connect: "the project's link to its repository",
    disconnect: "the project's link to its repository",
    members: "the members of the project's workspace",
    backups: "production's backups",
    restore: "a copy beside production",
    status: "production and every preview",
    doctor: "the token and the project",
};
/** Some characters of a branch's name mean something to a shell. */
const PLAIN_WORD = /^\w[\w@./+-]*$/;
function nameTarget({ command, previewBranch }, productionEnvironment = "production") {
    if (previewBranch !== undefined)
        return `the preview of \`${previewBranch}\``;
    return (OTHER_TARGETS[command] ??
        (productionEnvironment === "production" ? "production" : `production (\`${productionEnvironment}\`)`));
}
/** It is meant to be pasted, so a value that would need quotes is left for the reader to fill in. */
function spellLogsCommand({ platform, job, inputs, productionBranch }, app, release, kind) {
    const isProduction = job.previewBranch === undefined;
    const flags = {
        platform: platform.name,
        project: inputs.project,
        "production-branch": isProduction && productionBranch !== "main" ? productionBranch : undefined,
        "production-environment": isProduction ? inputs["production-environment"] : undefined,
        branch: job.previewBranch ?? productionBranch,
        app: app.inputs.app ?? (app.inputs.path === "." ? undefined : app.name),
        log: kind === "build" ? kind : undefined,
        to: release,
        lines: "1000",
    };
    const words = Object.entries(flags).flatMap(([name, value]) => value ? [`--${name}`, PLAIN_WORD.test(value) ? value : name.toUpperCase()] : []);
    return `branchline logs ${words.join(" ")}`;
}


/***/ }),

/***/ 38722:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ readCiContext)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _github_client_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58115);
/* harmony import */ var _github_repository_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(90651);
/* harmony import */ var _http_client_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(35352);
/* harmony import */ var _http_proxy_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(57856);
/* harmony import */ var _system_git_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(82005);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(69145);
/* harmony import */ var _system_promises_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(48731);
/* harmony import */ var _workflow_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(78749);










const LONGEST_REQUEST_MS = 30_000;
async function readCiContext({ workspace, environment: unfiltered, surface, reporter }, { inputs, environment }) {
    // A short `timeout` must leave time to try a silent request again.
    const http = new _http_client_js__WEBPACK_IMPORTED_MODULE_4__/* .Http */ .lw((0,_http_proxy_js__WEBPACK_IMPORTED_MODULE_5__/* .createRoute */ .u)(unfiltered), reporter, Math.min(LONGEST_REQUEST_MS, Math.max(inputs.timeout / 8, 1000)));
    const folder = (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .realPath */ .Ye)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(workspace, inputs.path));
    const git = new _system_git_js__WEBPACK_IMPORTED_MODULE_6__/* .Git */ .T((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(folder) ? folder : workspace, environment);
    const [found, originUrl, workflow] = await Promise.all([
        git.checkout(),
        unfiltered.GITHUB_REPOSITORY ? undefined : git.originUrl(),
        (0,_workflow_js__WEBPACK_IMPORTED_MODULE_8__/* .readWorkflow */ .S6)(unfiltered),
    ]);
    // A repository above the job's workspace is the machine's, not the user's.
    const checkout = found && (surface === "cli" || (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .isInside */ .FK)(workspace, found.root)) ? found : undefined;
    const root = checkout?.root ?? ((0,_system_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .isInside */ .FK)(workspace, folder) ? workspace : folder);
    const remote = (0,_workflow_js__WEBPACK_IMPORTED_MODULE_8__/* .readRemote */ .Zz)(unfiltered, checkout && originUrl);
    const access = (0,_workflow_js__WEBPACK_IMPORTED_MODULE_8__/* .readAccess */ .zS)(unfiltered, inputs["github-token"], remote);
    const github = access && new _github_client_js__WEBPACK_IMPORTED_MODULE_2__/* .GitHub */ .gq(access, http);
    const findId = (0,_system_promises_js__WEBPACK_IMPORTED_MODULE_9__/* .once */ .Oo)(async () => workflow?.event.repositoryId ??
        (Number(unfiltered.GITHUB_REPOSITORY_ID) || (github && (await (0,_github_repository_js__WEBPACK_IMPORTED_MODULE_3__/* .getRepository */ .TM)(github)).id)));
    const repository = { key: remote?.fullName.toLowerCase() ?? root, root, remote, findId };
    const productionBranch = (inputs["production-branch"] ?? workflow?.event.defaultBranch) || (await findDefaultBranch(github, git, reporter));
    const requestIdToken = (0,_workflow_js__WEBPACK_IMPORTED_MODULE_8__/* .idTokenSource */ .kn)(unfiltered, reporter.secrets, http);
    return { repository, productionBranch, workflow, checkout, git, github, http, requestIdToken };
}
async function findDefaultBranch(github, git, log) {
    const asked = github && (await (0,_github_client_js__WEBPACK_IMPORTED_MODULE_2__/* .bestEffort */ .z$)(log, "The default branch could not be looked up.", () => (0,_github_repository_js__WEBPACK_IMPORTED_MODULE_3__/* .getRepository */ .TM)(github)));
    return asked?.default_branch ?? (await git.defaultBranch()) ?? "main";
}


/***/ }),

/***/ 7119:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   aY: () => (/* binding */ findUnavailable),
/* harmony export */   od: () => (/* binding */ NO_PLATFORM),
/* harmony export */   xV: () => (/* binding */ choosePlatform)
/* harmony export */ });
/* harmony import */ var _platforms_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73659);
/* harmony import */ var _platforms_platform_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(59597);
/* harmony import */ var _definition_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58301);
/* harmony import */ var _read_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17016);




/** The named platform, else the one whose token variable is set, else `local` where that is allowed. */
function choosePlatform(inputs, environment, mayFallBack, problems) {
    const variableOf = (platform) => platform.tokenVariables.find((name) => environment[name]?.trim());
    const candidates = _platforms_index_js__WEBPACK_IMPORTED_MODULE_0__/* .PLATFORMS */ .P.filter((platform) => inputs.platform ? platform.name === inputs.platform : variableOf(platform));
    if (candidates.length > 1) {
        const message = `Tokens for several platforms are set: ${candidates.map(variableOf).join(", ")}.`;
        problems.push({ message, fix: "Set `platform` to the one that you mean." });
    }
    const platform = candidates[0] ?? (mayFallBack && !inputs.token ? _platforms_index_js__WEBPACK_IMPORTED_MODULE_0__/* .PLATFORMS */ .P.find(_platforms_platform_js__WEBPACK_IMPORTED_MODULE_3__/* .isLocal */ .I) : undefined);
    if (!platform)
        return undefined;
    const tokenVariable = inputs.token ? undefined : variableOf(platform);
    const fromVariable = tokenVariable && (0,_read_js__WEBPACK_IMPORTED_MODULE_2__/* .readInput */ .R)(tokenVariable, _definition_js__WEBPACK_IMPORTED_MODULE_1__/* .INPUTS */ .mc.token, environment[tokenVariable], problems);
    return { platform, tokenVariable, token: inputs.token ?? fromVariable };
}
const NO_PLATFORM = {
    message: "`platform` is not set, and neither is any platform's token variable.",
    fix: `Set \`platform\` to one of: ${_platforms_index_js__WEBPACK_IMPORTED_MODULE_0__/* .PLATFORMS */ .P.map((platform) => platform.name).join(", ")}.`,
};
/** An input that the platform cannot honour stops the run; it is never ignored. */
function findUnavailable(platform, specs) {
    const asked = new Set(specs.flatMap(({ inputs }) => featuresOf(inputs)));
    return Object.entries(platform.unavailable)
        .filter(([feature]) => asked.has(feature))
        .map(([feature, fix]) => ({ message: `\`${feature}\` is not available on ${platform.title}.`, fix }));
}
/** All that the inputs ask for, spelt as features are. */
function featuresOf({ command, type, log, settings, ...others }) {
    // Every platform has a production, so naming it that asks for nothing.
    const isSet = ([name, value]) => value !== undefined && value !== false && !(name === "production-environment" && value === "production");
    return [
        command === "disconnect" ? "connect" : command,
        `type: ${type}`,
        `log: ${log}`,
        ...Object.keys({ ...settings?.preview, ...settings?.production }).map((name) => `settings.${name}`),
        ...Object.entries(others)
            .filter(isSet)
            .map(([name]) => name),
    ];
}


/***/ }),

/***/ 57726:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ checkInputs)
/* harmony export */ });
/* harmony import */ var _environment_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77847);
/* harmony import */ var _inputs_platform_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7119);
/* harmony import */ var _inputs_read_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17016);



/** Reads the inputs and hides their tokens. */
function checkInputs({ rawInputs, environment, surface, reporter }) {
    const given = [rawInputs.token, rawInputs["github-token"], rawInputs["purge-token"]];
    const tokens = [...given.map((token) => token?.trim() ?? ""), ...(0,_environment_js__WEBPACK_IMPORTED_MODULE_0__/* .tokensIn */ .gF)(environment)].filter(Boolean);
    for (const token of tokens)
        reporter.secrets.addToken(token);
    const problems = [];
    const inputs = (0,_inputs_read_js__WEBPACK_IMPORTED_MODULE_2__/* .readInputs */ .K)(rawInputs, problems);
    const choice = (0,_inputs_platform_js__WEBPACK_IMPORTED_MODULE_1__/* .choosePlatform */ .xV)(inputs, environment, surface === "cli", problems);
    return { inputs, choice, environment: (0,_environment_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutSecrets */ .cT)(environment, tokens), problems };
}


/***/ }),

/***/ 3409:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F8: () => (/* binding */ lacksLabel),
/* harmony export */   NR: () => (/* binding */ chooseJob),
/* harmony export */   YG: () => (/* binding */ isOperation),
/* harmony export */   Zc: () => (/* binding */ SCRATCH),
/* harmony export */   vf: () => (/* binding */ mayTargetPreview)
/* harmony export */ });
/* harmony import */ var _errors_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18377);
/* harmony import */ var _github_pull_request_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(52524);
/* harmony import */ var _event_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(78906);



/** The preview of a checkout that is on the production branch, or on none. */
const SCRATCH = "scratch";
/** The commands that are about a running app. */
const READS_APP = ["logs", "metrics", "releases"];
const CHANGES_APP = ["restart", "pause", "resume"];
/** These have no meaning for production. */
const NEEDS_PREVIEW = ["deploy", "teardown", "reset"];
const DEPLOYING_ACTIONS = ["opened", "reopened", "synchronize", "ready_for_review"];
function chooseJob(input) {
    const job = chooseWork(input);
    if ("skip" in job)
        return job;
    const writesProduction = job.previewBranch === undefined && (job.command === "promote" || job.command === "env");
    // Such a run has the pull request's GitHub environment, with its secrets and without production's reviewers.
    if (writesProduction && input.promoteOn === "push" && input.eventName?.startsWith("pull_request")) {
        return {
            skip: `With \`promote-on: push\`, a merge reaches production by its push to \`${input.productionBranch}\`.`,
        };
    }
    if (writesProduction && input.badConclusion)
        throw notPassed(input.eventName, input.badConclusion);
    const isOfEvent = input.trigger.kind !== "checkout" && input.trigger.kind !== "named-branch";
    return { ...job, followsBranch: isOfEvent && subjectOf(input).branch !== undefined };
}
function chooseWork(input) {
    const command = input.command === "auto" ? chooseCommand(input) : input.command;
    if (typeof command !== "string")
        return command;
    if ((command === "members" || command === "restore") && isUnmerged(input))
        throw notOnPullRequest(`\`${command}\` never runs`, input.eventName);
    const distrust = findDistrust(input);
    if (distrust)
        return { skip: distrust };
    const { branch, commit, pr } = subjectOf(input);
    const isProduction = branch === input.productionBranch;
    if (command === "promote")
        return promotion(input);
    if (isOperation(command))
        return operation(command, input);
    if (command === "env" && (isMergeToProduction(input) || (isProduction && !pr)))
        return { ...promotion(input), command };
    if (!needsPreview(command) && command !== "env") {
        return { command, previewBranch: undefined, commit, pr: undefined };
    }
    if (input.trigger.kind === "checkout") {
        return { command, previewBranch: branch && !isProduction ? branch : SCRATCH, commit, pr };
    }
    if (!branch || isProduction)
        throw notDeployable(command, branch);
    if (command === "deploy" && pr && !(0,_github_pull_request_js__WEBPACK_IMPORTED_MODULE_1__/* .hasRequiredLabel */ .em)(pr, input.label))
        return lacksLabel(input.label);
    return { command, previewBranch: branch, commit, pr };
}
function lacksLabel(label) {
    return { skip: `Only pull requests with the label \`${label}\` get a preview.` };
}
function chooseCommand(input) {
    const { trigger, productionBranch } = input;
    switch (trigger.kind) {
        case "pull-request":
            return chooseForPullRequest(input, trigger);
        case "push":
        case "named-branch":
            return trigger.branch === productionBranch ? "promote" : "deploy";
        case "branch-deleted":
            return trigger.branch === productionBranch ? { skip: "The production branch has no preview." } : "teardown";
        case "schedule":
            return "sweep";
        case "other":
            return { skip: `There is nothing to do for ${trigger.what}.` };
        case "checkout":
            throw new _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .BranchlineError */ .Lq("USAGE_ERROR", {
                summary: "No command is given.",
                why: "`auto` chooses from a GitHub event, and there is none here.",
                fix: "Name a `command`, such as `branchline deploy`, or give `branch` to act as on a push to it.",
            });
    }
}
function chooseForPullRequest(input, { pr, action, label, hasNewBase }) {
    if (pr.branch === input.productionBranch)
        return { skip: "The pull request's head is the production branch." };
    if (action === "closed")
        return isMergeToProduction(input) ? "promote" : "teardown";
    if (!pr.isOpen)
        return { skip: "The pull request is closed." };
    const isRequiredLabel = (0,_github_pull_request_js__WEBPACK_IMPORTED_MODULE_1__/* .isSameLabel */ .zi)(label, input.label);
    if (action === "unlabeled" && isRequiredLabel)
        return "teardown";
    const deploys = DEPLOYING_ACTIONS.includes(action) ||
        (action === "labeled" && isRequiredLabel) ||
        (action === "edited" && hasNewBase);
    return deploys ? "deploy" : { skip: `There is nothing to do when a pull request is ${action}.` };
}
function findDistrust({ trigger, eventName, needsSecret, isDependabotWithoutToken }) {
    const isFork = trigger.kind === "pull-request" ? trigger.pr.isFork : trigger.kind === "other" && trigger.isFork;
    if (isFork && eventName !== undefined && eventName !== "pull_request") {
        return `A fork's code is never built or deployed under ${eventName}, where it could reach your secrets.`;
    }
    if (isFork && needsSecret)
        return "A fork's pull request gets no secrets. `platform: local` can still test it.";
    if (isDependabotWithoutToken && needsSecret) {
        return "Dependabot's runs do not get your secrets. To preview its updates, add the token as a Dependabot secret.";
    }
    return undefined;
}
function subjectOf({ trigger }) {
    if (trigger.kind === "pull-request") {
        return { branch: trigger.pr.branch, commit: trigger.pr.headCommit, pr: trigger.pr };
    }
    return trigger.kind === "schedule" ? {} : trigger;
}
function isMergeToProduction({ trigger, productionBranch }) {
    if (trigger.kind !== "pull-request" || trigger.action === _event_js__WEBPACK_IMPORTED_MODULE_2__/* .COMMENTED */ .L)
        return false;
    return trigger.pr.isMerged && trigger.pr.baseBranch === productionBranch;
}
function mayTargetPreview(command) {
    return needsPreview(command) || isOperation(command) || command === "env";
}
function needsPreview(command) {
    return NEEDS_PREVIEW.some((name) => name === command);
}
function isOperation(command) {
    return [...READS_APP, ...CHANGES_APP].some((name) => name === command);
}
/** The workflow that runs is the pull request's own, which nobody need have reviewed. */
function isUnmerged({ eventName = "" }) {
    return eventName.startsWith("pull_request") || eventName === "merge_group";
}
/** On the branch's preview, or on production from the production branch, which is where a schedule runs. */
function operation(command, input) {
    const { trigger, productionBranch, eventName } = input;
    const { branch = trigger.kind === "checkout" ? SCRATCH : undefined, commit, pr } = subjectOf(input);
    if (trigger.kind !== "schedule" && (pr || branch !== productionBranch)) {
        if (!branch || branch === productionBranch)
            throw notDeployable(command, branch);
        return { command, previewBranch: branch, commit, pr };
    }
    if (isUnmerged(input) && CHANGES_APP.some((name) => name === command)) {
        throw notOnPullRequest(`\`${command}\` never reaches production`, eventName);
    }
    return { command, previewBranch: undefined, commit, pr: undefined };
}
function notOnPullRequest(rule, eventName) {
    return new _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .BranchlineError */ .Lq("USAGE_ERROR", {
        summary: `${rule} on a pull request's event.`,
        why: `This run is on ${eventName}, so its inputs may not have been reviewed.`,
        fix: "Run it on a push to the production branch, on `workflow_dispatch`, or from the CLI.",
    });
}
function promotion(input) {
    const { branch, commit, pr } = subjectOf(input);
    const job = { command: "promote", previewBranch: undefined, pr };
    if (pr && isMergeToProduction(input))
        return { ...job, commit: pr.mergeCommit };
    // A tag or a detached head has no branch to object to.
    if (!pr && (branch === undefined || branch === input.productionBranch))
        return { ...job, commit };
    throw new _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .BranchlineError */ .Lq("PROMOTE_SOURCE_INVALID", {
        summary: `Only \`${input.productionBranch}\` goes to production.`,
        why: pr ? `Pull request ${pr.number} is not merged into it.` : `This run is on \`${branch}\`.`,
        fix: "Merge first, or set `production-branch` to the branch that you release from.",
    });
}
function notPassed(eventName, conclusion) {
    return new _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .BranchlineError */ .Lq("PROMOTE_SOURCE_INVALID", {
        summary: "Only a commit that has passed goes to production.",
        why: `This run follows a ${eventName} whose conclusion is \`${conclusion}\`.`,
        fix: `Mend what failed. To skip such runs, give the job \`if: github.event.${eventName}.conclusion == 'success'\`.`,
    });
}
function notDeployable(command, branch) {
    const forProduction = isOperation(command)
        ? "For production, set `branch` to the production branch."
        : command === "reset"
            ? "Production's database is never emptied."
            : "Production changes through `command: promote`.";
    return new _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .BranchlineError */ .Lq("BRANCH_NOT_DEPLOYABLE", {
        summary: `\`${command}\` works on a branch's preview, and this run has none.`,
        why: branch ? `\`${branch}\` is the production branch.` : "The event names no branch.",
        fix: `Set \`branch\` or \`pr\` to the preview that you mean. ${forProduction}`,
    });
}


/***/ }),

/***/ 10696:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  p: () => (/* binding */ findJob),
  Z: () => (/* binding */ loadConfig)
});

// EXTERNAL MODULE: ./src/errors/error.ts
var errors_error = __webpack_require__(18377);
// EXTERNAL MODULE: ./src/platforms/platform.ts
var platform = __webpack_require__(59597);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __webpack_require__(14006);
var picomatch_default = /*#__PURE__*/__webpack_require__.n(picomatch);
// EXTERNAL MODULE: ./src/errors/suggest.ts
var suggest = __webpack_require__(60437);
// EXTERNAL MODULE: ./src/report/comment/row.ts
var row = __webpack_require__(94448);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
// EXTERNAL MODULE: ./src/errors/limits.ts
var limits = __webpack_require__(58371);
// EXTERNAL MODULE: ./src/system/text-file.ts
var text_file = __webpack_require__(47797);
// EXTERNAL MODULE: ./src/variables/parse.ts + 2 modules
var parse = __webpack_require__(68468);
// EXTERNAL MODULE: ./src/variables/references.ts
var references = __webpack_require__(7971);
// EXTERNAL MODULE: ./src/variables/secret-parts.ts
var secret_parts = __webpack_require__(1246);
;// CONCATENATED MODULE: ./src/variables/load.ts






/** More than this says that the text is something else altogether, and would bury the other problems. */
const MOST_FAULTS = 50;
const SUBJECT = "What `env` and `env-file` declare";
const TRIM = "Declare fewer or smaller variables, and keep large data in a file or a store.";
/** Only a word that reads as a name is shown, since a stray line of a secret reads as a bare `KEY` too. */
const SURELY_A_NAME = /^(?:[A-Z]{1,12}|[A-Z][A-Z\d]{0,15}(?:_[A-Z\d]{1,16})+)$/;
/** Files come first, then inputs, and a later source wins. */
async function loadVariables(sources, context) {
    const loader = new Loader(context);
    for (const { label, path } of sources.files)
        await loader.readFile(label, path);
    for (const { label, text } of sources.inputs)
        loader.read({ label, text, isFile: false, isGuessed: false });
    return { declared: loader.declared, problems: loader.problems };
}
class Loader {
    context;
    declared = new Map();
    problems = [];
    bytes = 0;
    constructor(context) {
        this.context = context;
    }
    async readFile(label, path) {
        let why = "There is no such file.";
        try {
            const decoded = await (0,text_file/* readDecodedFile */.H2)(path);
            if (decoded)
                return this.read({ ...decoded, label, isFile: true });
        }
        catch (fault) {
            if ((0,errors_error/* hasCode */.up)(fault, "LIMIT_EXCEEDED") && !fault.details.meta)
                throw (0,limits/* limitExceeded */.FU)("variableBytes", SUBJECT, TRIM);
            if (!(0,errors_error/* hasCode */.up)(fault, "USAGE_ERROR"))
                throw fault;
            why = fault.details.why;
        }
        this.problems.push({
            message: `\`env-file\` \`${label}\` cannot be read. ${why}`,
            fix: "Set `env-file` to a file's path from the workspace, and check out or create it before this step.",
        });
    }
    read(origin) {
        this.count(origin.text);
        const where = `\`${origin.label}\``;
        // What a failed export leaves. With `env-prune`, it removes every variable that the file used to hold.
        if (origin.text.trim() === "")
            this.context.warn(`${where} is empty. If that is meant, put a comment in it.`);
        const lines = new Map();
        const repeats = new Map();
        let faults = 0;
        for (const item of (0,parse/* parseVariables */.r)(origin.text)) {
            const fault = "cause" in item ? item : this.declare(item, origin);
            if (fault && ++faults <= MOST_FAULTS) {
                this.problems.push({ message: `${where}, line ${fault.line}, ${fault.cause}.`, fix: fault.fix });
            }
            if (fault || "cause" in item)
                continue;
            const { name, line, looksExpanded } = item;
            if (looksExpanded) {
                this.context.warn(`${where}, line ${line}, has \`$\` and a name in the value of \`${name}\`. Branchline expands nothing, so it is deployed as written. Write the whole value, or put it in single quotes to silence this.`);
            }
            if (lines.has(name))
                repeats.set(name, `on line ${lines.get(name)} and again on line ${line}`);
            else
                lines.set(name, line);
        }
        for (const [name, when] of repeats)
            this.context.warn(`${where} sets \`${name}\` ${when}. The last one counts.`);
        if (faults > MOST_FAULTS) {
            const message = `${where} has ${faults - MOST_FAULTS} more lines that cannot be read.`;
            this.problems.push({ message, fix: `Check that ${where} holds \`KEY=value\` lines or a JSON object.` });
        }
    }
    declare(entry, origin) {
        const { environment, secrets } = this.context;
        const { name } = entry;
        const fault = entry.value === undefined ? checkBareKey(entry, origin, environment) : checkEncoding(entry, origin);
        if (fault)
            return fault;
        const verbatim = entry.value === undefined;
        const value = entry.value ?? environment[name] ?? "";
        if (verbatim)
            this.count(value);
        this.declared.set(name, { value, verbatim });
        (0,limits/* enforceLimit */.y8)("variables", this.declared.size, SUBJECT, TRIM);
        if (!verbatim && (0,references/* isRunFact */.S_)(value))
            secrets.markPublic(name);
        const literals = verbatim ? [value] : (0,references/* textAroundReferences */.FU)(value);
        if (literals.some((text) => /[^\s\p{P}]/u.test(text)) || literals.length === 1)
            secrets.add(value);
        if (literals.length > 1)
            for (const text of literals)
                secrets.add(text);
        else if ((0,secret_parts/* namesPassword */.mX)(name))
            secrets.addPassword(value);
        return undefined;
    }
    count(text) {
        this.bytes += Buffer.byteLength(text);
        (0,limits/* enforceLimit */.y8)("variableBytes", this.bytes, SUBJECT, TRIM);
    }
}
function checkBareKey({ name, line }, origin, environment) {
    if (origin.isFile) {
        const fix = "Write `KEY=value`, and quote a value that spans lines. A bare `KEY` works only in the `env` inputs.";
        return { line, cause: "has no `=`", fix };
    }
    const isSet = Object.hasOwn(environment, name);
    if (isSet && environment[name])
        return undefined;
    const what = isSet || SURELY_A_NAME.test(name) ? `\`${name}\`` : "a variable";
    return {
        line,
        cause: `takes ${what} from the step's environment, where it is ${isSet ? "empty" : "not set"}`,
        fix: "Set it under the step's own `env:` and check that its secret exists, or write `KEY=value`.",
    };
}
function checkEncoding({ value = "", line }, origin) {
    if (!origin.isGuessed || !/\P{ASCII}/u.test(value))
        return undefined;
    return {
        line,
        cause: "has a character beyond ASCII, but the file is not UTF-8, so its code page decides which",
        fix: `Save \`${origin.label}\` as UTF-8.`,
    };
}

// EXTERNAL MODULE: ./src/config/inputs/apps.ts
var apps = __webpack_require__(69936);
;// CONCATENATED MODULE: ./src/config/apps.ts










const ROLES = ["preview", "production"];
/** Checks what the inputs say of each app against the disk, and reads its variables. */
async function declareApps(invocation, specs, platform, needs, problems) {
    const apps = [];
    for (const spec of specs) {
        const folder = checkFolder(invocation, spec, needs.source && !spec.inputs.image, problems.USAGE_ERROR);
        const byRole = await readVariables(invocation, spec, needs.role, problems);
        const declared = needs.role ? byRole[needs.role] : new Map();
        if (platform)
            checkVariables(declared, specs, platform, problems);
        const settings = (needs.settings && spec.inputs.settings?.[needs.settings]) ?? {};
        apps.push({
            ...spec,
            folder,
            watch: locateWatch(invocation, spec, needs.source),
            declared,
            declaredForProduction: byRole.production,
            serviceSettings: Object.keys(settings).length > 0 ? settings : undefined,
            rowKey: (0,row/* rowKeyOf */.px)(spec.inputs),
        });
    }
    return apps;
}
function checkFolder({ workspace, surface }, { inputs, key }, mustExist, problems) {
    const folder = (0,external_node_path_.resolve)(workspace, inputs.path);
    const label = `\`${key === undefined ? "" : `apps.${key}.`}path\``;
    if ((0,paths/* escapesBySymlink */.xu)(workspace, folder) || (surface === "action" && !(0,paths/* isInside */.FK)(workspace, (0,paths/* realPath */.Ye)(folder)))) {
        problems.push({
            message: `${label} leads out of the workspace.`,
            fix: `Set ${label} to a real folder of the checkout.`,
        });
        return workspace;
    }
    if (mustExist && !((0,external_node_fs_.existsSync)(folder) && (0,external_node_fs_.statSync)(folder).isDirectory())) {
        const first = surface === "action" ? "Run `actions/checkout` before this step, and set" : "Set";
        const fix = `${first} ${label} to the app's folder.`;
        problems.push({ message: `${label} is \`${inputs.path}\`, which is not a folder.`, fix });
    }
    return (0,paths/* realPath */.Ye)(folder);
}
/** A mistyped glob would let a changed app pass for unchanged, so one that starts nowhere gets a warning. */
function locateWatch({ workspace, reporter }, { watch, key, inputs }, mustExist) {
    return watch.map(({ from: path, glob }) => {
        const from = (0,paths/* realPath */.Ye)((0,external_node_path_.resolve)(workspace, path));
        const { base, negated } = picomatch_default().scan(glob);
        if (mustExist && !negated && !(0,external_node_fs_.existsSync)((0,external_node_path_.join)(from, base))) {
            const label = key === undefined || inputs.watch?.includes(glob) ? "watch" : `apps.${key}.watch`;
            const start = label === "watch" ? "the workspace" : "the step's `path`";
            reporter.warn(`\`${label}\` has \`${glob}\`, which matches nothing. Its globs start at ${start}.`);
        }
        return { from, glob };
    });
}
/** Of every app and both roles, as real paths. They hold secrets, so none may travel as source. */
function envFilesIn(workspace, specs) {
    const names = specs.flatMap((spec) => ROLES.flatMap((role) => (0,apps/* envFilesOf */.y$)(spec, role)));
    return [...new Set(names)].map((name) => (0,paths/* realPath */.Ye)((0,external_node_path_.resolve)(workspace, name)));
}
/** Those of another role are read too, since a command can print them. Their faults are not this run's. */
async function readVariables(invocation, spec, own, problems) {
    const { workspace, environment, reporter } = invocation;
    const load = (role, warn, refused) => {
        const files = (0,apps/* envFilesOf */.y$)(spec, role).flatMap((label) => {
            const path = (0,external_node_path_.resolve)(workspace, label);
            if (!(0,paths/* escapesBySymlink */.xu)(workspace, path))
                return { label, path };
            const message = `\`env-file\` \`${label}\` is a symlink that leads out of the workspace.`;
            refused.push({ message, fix: "Name the real file in `env-file`." });
            return [];
        });
        return loadVariables({ files, inputs: (0,apps/* envTextsOf */.lm)(spec, role) }, { environment, secrets: reporter.secrets, warn });
    };
    const byRole = { preview: new Map(), production: new Map() };
    if (own) {
        const loaded = await load(own, (text) => reporter.warn(text), problems.USAGE_ERROR);
        problems.ENV_INVALID.push(...loaded.problems);
        byRole[own] = loaded.declared;
    }
    for (const role of ROLES.filter((each) => each !== own)) {
        try {
            byRole[role] = (await load(role, () => { }, [])).declared;
        }
        catch (fault) {
            if (!(0,errors_error/* hasCode */.up)(fault, "LIMIT_EXCEEDED"))
                throw fault;
        }
    }
    return byRole;
}
function checkVariables(declared, specs, platform, problems) {
    for (const [name, { value }] of declared)
        problems.ENV_INVALID.push(...(platform.checkVariable?.(name, value) ?? []));
    const keys = specs.flatMap((spec) => spec.key ?? []);
    for (const { variable, kind, name } of (0,references/* findReferences */.yU)(declared)) {
        if (kind === "app" && keys.length > 0 && !keys.includes(name)) {
            problems.USAGE_ERROR.push({
                message: `\`${variable}\` refers to the app \`${name}\`, which is not in \`apps\`.`,
                fix: (0,suggest/* suggest */.Z)(name, keys),
            });
        }
        if (kind === "run" && !references/* RUN_FACTS */.gE.includes(name)) {
            problems.USAGE_ERROR.push({
                message: `\`${variable}\` refers to \`branchline.${name}\`, which does not exist.`,
                fix: (0,suggest/* suggest */.Z)(name, references/* RUN_FACTS */.gE),
            });
        }
        if (kind === "service" && !platform.spellReference) {
            problems.FEATURE_UNAVAILABLE.push({
                message: `\`${variable}\` refers to another service's variable, which ${platform.title} cannot do.`,
                fix: "Give the value itself in `env`. A bare `KEY` passes it untouched, braces and all.",
            });
        }
    }
}

// EXTERNAL MODULE: ./src/config/ci-context.ts
var ci_context = __webpack_require__(38722);
// EXTERNAL MODULE: ./src/config/environment.ts
var config_environment = __webpack_require__(77847);
// EXTERNAL MODULE: ./src/config/inputs/platform.ts
var inputs_platform = __webpack_require__(7119);
;// CONCATENATED MODULE: ./src/config/inputs/combination.ts


/** Inputs that are of use to some commands only, and would be a mistake with any other. */
const ONLY_FOR = {
    to: ["rollback", "logs"],
    since: ["logs", "metrics"],
    filter: ["logs"],
    follow: ["logs"],
    members: ["members"],
    from: ["restore"],
    discard: ["restore"],
};
/** What is wrong with inputs that are each right. */
function checkCombination(raw, { inputs, specs, choice, command }) {
    const bakes = command === "promote" || command === "rollback";
    const misplaced = Object.entries(ONLY_FOR)
        .filter(([name, commands]) => inputs[name] && !commands.includes(inputs.command))
        .map(([name, commands]) => ({
        message: `\`${name}\` is set, but the command is not \`${commands.join("` or `")}\`.`,
        fix: `Set \`command: ${commands[0]}\`, or remove \`${name}\`.`,
    }));
    return [
        ...(choice || raw.platform?.trim() ? [] : [inputs_platform/* NO_PLATFORM */.od]),
        ...misplaced,
        ...(0,errors_error/* problems */.Bk)([
            [inputs.discard && inputs.from, "`from` is set with `discard`, which removes every copy.", "Remove one of them."],
            [
                inputs.purge && !raw["purge-token"]?.trim() && (bakes || command === "purge"),
                "`purge` is set without `purge-token`.",
                "Set `purge-token` to the secret that the route expects.",
            ],
            [
                bakes && specs.some((spec) => (spec.inputs["bake-time"] ?? 0) >= inputs.timeout),
                "`bake-time` is not shorter than `timeout`, so no production release could finish.",
                "Raise `timeout` to cover the build and `bake-time`, or shorten `bake-time`.",
            ],
            [
                command === "promote" &&
                    specs.some((spec) => spec.inputs["max-error-rate"] !== undefined && spec.inputs["bake-time"] === 0),
                "`max-error-rate` is set, but `bake-time` is 0, so no request would be judged.",
                "Set `bake-time` to a few minutes, or remove `max-error-rate`.",
            ],
        ]),
    ];
}

// EXTERNAL MODULE: ./src/config/job.ts
var config_job = __webpack_require__(3409);
// EXTERNAL MODULE: ./src/github/repository.ts
var repository = __webpack_require__(90651);
// EXTERNAL MODULE: ./src/config/event.ts
var config_event = __webpack_require__(78906);
;// CONCATENATED MODULE: ./src/config/trigger.ts




/** The event, unless `pr` or `branch` name another target. `isFetched`: the platform takes the branch, not the checkout. */
async function findTrigger({ command, pr, branch }, { workflow, checkout, github }, isFetched) {
    const event = workflow?.event.trigger;
    const eventPr = event?.kind === "pull-request" ? event.pr : undefined;
    // Naming a target changes nothing about whose code a fork's event has checked out.
    if (event && (eventPr?.isFork || (event.kind === "other" && event.isFork)))
        return event;
    const commentedPr = event?.kind === "other" ? event.commentedPr : undefined;
    if (commentedPr !== undefined && (0,config_job/* mayTargetPreview */.vf)(command) && !branch && pr === undefined)
        return { ...(await readNamedPullRequest(commentedPr, undefined, github)), action: config_event/* COMMENTED */.L };
    if (pr !== undefined && pr !== eventPr?.number && (github || !branch))
        return readNamedPullRequest(pr, branch, github);
    if (event && (!branch || branch === (eventPr?.branch ?? ("branch" in event && event.branch))))
        return event;
    if (!branch)
        return { kind: "checkout", branch: checkout?.branch, commit: checkout?.commit };
    const head = isFetched && github ? (await (0,repository/* getBranch */.d7)(github, branch))?.commit?.sha : undefined;
    return { kind: "named-branch", branch, commit: head ?? checkout?.commit ?? workflow?.commit };
}
async function readNamedPullRequest(number, branch, github) {
    const pr = github && (await (0,repository/* getPullRequest */.T9)(github, number));
    if (pr && (branch ?? pr.branch) === pr.branch)
        return { kind: "pull-request", pr, action: pr.isOpen ? "synchronize" : "closed" };
    const missing = github
        ? "The repository has no such pull request."
        : "This run has no access to GitHub to look it up.";
    throw new errors_error/* BranchlineError */.Lq("USAGE_ERROR", {
        summary: `\`pr\` ${number} cannot be used.`,
        why: pr ? `Its branch is \`${pr.branch}\`, but \`branch\` says \`${branch}\`.` : missing,
        fix: github ? "Correct `pr` or `branch`; one of them is enough." : "Pass `github-token`, or give `branch` instead.",
    });
}

;// CONCATENATED MODULE: ./src/config/load.ts
// From inputs and an event to one checked, read-only value. Bad input is refused here, before anything has changed.










async function findJob(invocation, checked, command) {
    const { inputs, choice } = checked;
    const problems = [...checked.problems];
    const specs = (0,apps/* readApps */.JM)(inputs, problems);
    const ci = await (0,ci_context/* readCiContext */.O)(invocation, checked);
    try {
        const job = (0,config_job/* chooseJob */.NR)({
            command,
            trigger: await findTrigger(inputs, ci, choice?.platform.source === "repository"),
            eventName: ci.workflow?.event.name,
            badConclusion: ci.workflow?.event.badConclusion,
            productionBranch: ci.productionBranch,
            promoteOn: inputs["promote-on"],
            label: inputs.label,
            needsSecret: !choice || !(0,platform/* isLocal */.I)(choice.platform),
            isDependabotWithoutToken: invocation.environment.GITHUB_ACTOR === "dependabot[bot]" && !choice?.token,
        });
        if (!("skip" in job))
            return { ...checked, problems, job, specs, ci };
        (0,errors_error/* refuse */.TR)("USAGE_ERROR", "the inputs", problems);
        return job;
    }
    catch (error) {
        // A mistyped input may be the very reason.
        (0,errors_error/* refuse */.TR)("USAGE_ERROR", "the inputs", problems);
        throw error;
    }
}
async function loadConfig(invocation, request) {
    const { inputs, choice, job, specs, ci } = request;
    const problems = {
        USAGE_ERROR: [...request.problems, ...checkCombination(invocation.rawInputs, { ...request, command: job.command })],
        ENV_INVALID: [],
        FEATURE_UNAVAILABLE: choice ? (0,inputs_platform/* findUnavailable */.aY)(choice.platform, specs) : [],
    };
    const needs = needsOf(job, choice);
    const apps = await declareApps(invocation, specs, choice?.platform, needs, problems);
    refuseAll(problems);
    const environment = needs.role === "preview" ? (0,config_environment/* withoutProductionKeys */.El)(request.environment, specs) : request.environment;
    const envFiles = envFilesIn(invocation.workspace, specs);
    return { ...ci, ...choice, job, inputs, apps, environment, envFiles };
}
function needsOf({ command, previewBranch }, choice) {
    const deploys = command === "deploy" || command === "promote" || command === "reset";
    const role = previewBranch === undefined && command !== "doctor" ? "production" : "preview";
    return {
        role: deploys || command === "env" || command === "doctor" ? role : undefined,
        settings: deploys ? role : undefined,
        source: deploys && choice?.platform.source === "upload",
    };
}
/** All the problems in one message, under the code of the most basic. Apps that share an input share its problem. */
function refuseAll(problems) {
    const groups = Object.entries(problems);
    const [code] = groups.find(([, found]) => found.length > 0) ?? [];
    const distinct = new Map(groups.flatMap(([, found]) => found).map((problem) => [problem.message, problem]));
    if (code)
        (0,errors_error/* refuse */.TR)(code, code === "ENV_INVALID" ? "the variables" : "the inputs", [...distinct.values()]);
}


/***/ }),

/***/ 81022:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gj: () => (/* binding */ toCurrentState),
/* harmony export */   RZ: () => (/* binding */ readCurrentState),
/* harmony export */   sX: () => (/* binding */ previousCommitOf),
/* harmony export */   tl: () => (/* binding */ readReleases)
/* harmony export */ });
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36290);
/* harmony import */ var _release_history_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64043);


const NOTHING = {
    url: undefined,
    customUrl: undefined,
    live: undefined,
    variables: new Map(),
    untouchedNames: undefined,
    managedNames: undefined,
    serviceSettings: undefined,
    defect: undefined,
};
async function readCurrentState({ host, history, commit, apps }) {
    const [states, records] = await Promise.all([
        host.inspect(apps),
        Promise.all(apps.map((app) => history.recent(app.name))),
    ]);
    return apps.map((app, index) => toCurrentState({ app, role: host.role, commit }, states[index], records[index]));
}
function toCurrentState(subject, inspected = NOTHING, records = []) {
    const live = inspected.live && (0,_release_history_js__WEBPACK_IMPORTED_MODULE_1__/* .identify */ .l)(inspected.live, records);
    return { ...subject, ...NOTHING, ...inspected, live, records, inspected };
}
async function readReleases({ host, history }, app) {
    return new _release_history_js__WEBPACK_IMPORTED_MODULE_1__/* .ReleaseHistory */ .y(...(await Promise.all([host.history(app), history.all(app.name)])));
}
/** The commit that was on record as live before the one that is to be served. */
function previousCommitOf({ records, commit }) {
    const last = records.find(({ state }) => state === "healthy");
    return (0,_system_text_js__WEBPACK_IMPORTED_MODULE_0__/* .isSameCommit */ .sw)(last?.commit, commit) ? last?.replaces?.commit : last?.commit;
}


/***/ }),

/***/ 44949:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  S: () => (/* binding */ explainFailure)
});

// EXTERNAL MODULE: ./src/errors/error.ts
var errors_error = __webpack_require__(18377);
// EXTERNAL MODULE: ./src/system/deadline.ts + 1 modules
var deadline = __webpack_require__(55703);
// EXTERNAL MODULE: ./src/variables/log-privacy.ts
var log_privacy = __webpack_require__(87286);
// EXTERNAL MODULE: ./src/variables/secrets.ts + 1 modules
var secrets = __webpack_require__(62165);
// EXTERNAL MODULE: ./src/platforms/shared/evidence.ts
var shared_evidence = __webpack_require__(73283);
;// CONCATENATED MODULE: ./src/deploy/diagnose/install.ts
// Why dependencies did not install. Each pattern is for the line that names the cause, not for the error's code.
const INSTALL_FIX = "Run the same install command in a fresh clone of this commit, and mend what it reports.";
const UPDATE_LOCKFILE = "Update the lockfile by running the package manager's `install`, and commit it.";
const REGISTRY = "Check that this machine can reach the package registry, or its proxy, and run it again.";
const PACKAGE_CAUSES = [
    [
        /npm (?:error|ERR!) (?:Missing: \S+ from lock file|Invalid: lock file's)/,
        "Run `npm install`, and commit package-lock.json.",
    ],
    [/`npm ci` (?:command )?can only install/, "Run `npm install`, and commit package-lock.json."],
    [
        /ERR_PNPM_(?:OUTDATED_LOCKFILE|LOCKFILE_\w+|BROKEN_LOCKFILE)|lockfile needs to be updated|YN0028|lockfile had changes/,
        UPDATE_LOCKFILE,
    ],
    [
        /No matching version (?:found )?for|Couldn't find any versions|is not in (?:this|the npm) registry|ERR_PNPM_FETCH_404|404 Not Found - GET/,
        "Correct that package's name or version, and commit the lockfile. A private one needs its registry in `.npmrc`.",
    ],
    [
        /npm (?:error|ERR!) (?:peer \S+ from|Conflicting peer dependency)/,
        "Make those versions agree, or commit an `.npmrc` with `legacy-peer-deps=true`.",
    ],
];
const MACHINE_CAUSES = [
    [
        /ERR_PNPM_FETCH_40[13]|\b40[13] (?:Unauthorized|Forbidden)|Unable to authenticate/,
        "Give the registry's token in `env`, under the name that `.npmrc` uses.",
    ],
    [
        /engine "node" is incompatible|ERR_PNPM_UNSUPPORTED_ENGINE|npm (?:error|ERR!) (?:engine|notsup) Not compatible|requires at least Node\.js/,
        "Install the version of Node.js that it names before Branchline runs, as with `actions/setup-node`.",
    ],
    [
        /\b(?:ENOTFOUND|EAI_AGAIN|ENOTCACHED)\b.{10}|request to \S+ failed|Failed to establish a new connection|no such host/,
        REGISTRY,
    ],
    [
        /No matching distribution found|Could not find gem/,
        "Correct that package's name or version, or use the runtime's version that it needs.",
    ],
    [
        /: (?:command )?not found$|is not recognized as an internal|No module named/,
        "Install that program before Branchline runs.",
    ],
];
/** npm follows a refusal with its whole usage text, which would push the cause out of the log's tail. */
function withoutNpmUsage(log) {
    const start = log.search(/^npm (?:error|ERR!) Clean install a project/m);
    const end = log.search(/Run "npm help \S+" for more info/);
    return start >= 0 && end > start ? log.slice(0, start) + log.slice(end).replace(/.*\n?/, "") : log;
}

;// CONCATENATED MODULE: ./src/deploy/diagnose/causes.ts


const OUT_OF_MEMORY = /heap out of memory|\bOOM[ -]?kill|\bout of memory\b|Cannot allocate memory|\bENOMEM\b|OutOfMemoryError|^MemoryError\b/i;
const NAME = "[\"'`]?(?<name>[A-Z][A-Z0-9_]{2,63})\\b[\"'`]?";
const VARIABLE = "(?:[Ee]nv(?:ironment)?[ _-]?[Vv]ar(?:iable)?s?|[Ee]nv)";
const IS_MISSING = "(?:is |was )?(?:not (?:set|defined|found|provided)|missing|required|undefined|empty)|must be (?:set|defined|provided)";
const MISSING_VARIABLE = [
    new RegExp(`${VARIABLE} (?:not found|not set|missing|is missing):? ${NAME}`),
    new RegExp(`(?:[Mm]issing|[Cc]annot resolve) (?:required )?${VARIABLE}:? ${NAME}`),
    new RegExp(`${VARIABLE}[:.]? ?${NAME} (?:${IS_MISSING})`),
    new RegExp(`\\b${NAME} ${VARIABLE} (?:${IS_MISSING})`),
    // With nothing to call it a variable, only a name with an underscore passes for one.
    new RegExp(`\\b(?=[A-Z0-9]{1,32}_)${NAME} (?:${IS_MISSING})`),
    new RegExp(`^KeyError: ${NAME}$`),
];
/** A warning, an undeclared identifier, or the source line that Node prints above a stack. */
const NOT_FATAL = /\bwarn(?:ing)?\b|\bdefault(?:s|ing)?\b|fall(?:ing)? ?back|optional|skipping|disabl|ReferenceError|\bthrow\b/i;
const DATABASE_REFUSED = /\bP100[01]\b|Can't reach database server|(?:ECONNREFUSED|ETIMEDOUT) \S{0,64}:(?:5432|6543|3306|6379|27017|1433)\b|password authentication failed|Access denied for user|Mongo(?:ose)?(?:ServerSelection|Network)Error|SequelizeConnection\w{0,20}Error|connection to server .{0,120}failed|could not connect to server/;
const PORT_TAKEN = /EADDRINUSE.{0,80}:(\d{2,5})\b/;
/** "localhost" alone proves nothing: many servers print it while they listen on every address. */
const LOOPBACK_ONLY = /\b127\.0\.0\.1\b|\[::1\]|Network: +(?:use --host|http:\/\/localhost)/;
const OUTER_ADDRESS = /\b(?!127\.)\d{1,3}(?:\.\d{1,3}){3}\b|\[::\]|all addresses/;
const THROWN = /(?:^|\s)(?:[A-Z]\w{0,40})?(?:Error|Exception)(?: \[\w{1,60}\])?: \S|^panic: |Segmentation fault/;
const NOT_RUNNABLE = /: (?:command )?not found$|is not recognized as an internal|Missing script:/;
const PROCESS_DIED = /^Node\.js v\d+\.|^panic: /;
const BUILD_ERRORS = [
    /\berror TS\d+:|\bType error:|Module not found:|\[ERROR\]|ERR_PNPM_\w|npm (?:error|ERR!) (?:code E[A-Z\d]|`npm ci`)/,
    NOT_RUNNABLE,
    THROWN,
    /^error(?:\[\w{1,12}\])?: \S/i,
];
const FIXES = {
    "out-of-memory": "Give it more memory on the platform, or make it use less. Node's own limit is `--max-old-space-size` in `NODE_OPTIONS`.",
    "missing-variable": "Set {name} in `env`, or in `env-preview` or `env-production` for one role.",
    "database-refused": "Check that the database is running, and that the connection string in `env` is the one for this target.",
    "wrong-port": "Make the app listen on the port in the `PORT` variable.",
    "localhost-bind": "Make the app listen on `0.0.0.0`, in its code or with a flag in `start-command`.",
    crash: "Mend that error, or set `start-command` if the app is started the wrong way.",
    "build-error": "Mend that error, or set `build-command` if the app is built the wrong way.",
};
/** Why a release failed, as far as its redacted log shows: the first cause for which a line speaks. */
function diagnose({ stage, evidence }) {
    const lines = (0,shared_evidence/* lastLines */.w$)(evidence.log);
    const memory = `The ${evidence.kind === "build" ? "build" : "app"} ran out of memory`;
    if (evidence.outOfMemory)
        return { cause: "out-of-memory", why: `${memory}: ${evidence.outOfMemory}`, fix: FIXES["out-of-memory"] };
    const unset = lines.findLast((line) => !NOT_FATAL.test(line) && missingVariableIn(line));
    const name = missingVariableIn(unset ?? "") ?? "";
    const anywhere = shownBy(lastMatch(lines, OUT_OF_MEMORY), "out-of-memory", memory) ??
        shownBy(unset, "missing-variable", `The variable ${name} is missing`, name) ??
        shownBy(lastMatch(lines, DATABASE_REFUSED), "database-refused", "The database could not be reached, or refused the connection");
    if (anywhere || evidence.kind === "runtime")
        return anywhere ?? diagnoseStart(lines, { stage, evidence });
    return stage === "install" || stage === "build" ? diagnoseBuild(lines, stage) : undefined;
}
function diagnoseBuild(lines, stage) {
    // The first error is the cause; later ones tend to follow from it.
    const first = (pattern) => lines.find((line) => pattern.test(line) && !/^(?:npm )?warn(?:ing)?\b/i.test(line));
    // A platform's build installs too, but there a lost connection or a missing program may be the app's own.
    for (const [pattern, fix] of stage === "install" ? [...PACKAGE_CAUSES, ...MACHINE_CAUSES] : PACKAGE_CAUSES) {
        const line = first(pattern);
        if (line)
            return { cause: "build-error", why: `The install reported: "${line}"`, fix };
    }
    const error = BUILD_ERRORS.map(first).find(Boolean);
    if (stage === "build")
        return shownBy(error, "build-error", "The build reported");
    const line = error ?? lines.at(-1);
    return line ? { cause: "build-error", why: `The install reported: "${line}"`, fix: INSTALL_FIX } : undefined;
}
function diagnoseStart(lines, { stage, evidence: { port, reachesLoopback } }) {
    const taken = lastMatch(lines, PORT_TAKEN);
    const isOtherTaken = port !== undefined && Number(PORT_TAKEN.exec(taken ?? "")?.[1]) !== port;
    // An app that is still running may log errors too.
    const hasDied = stage === "run" || lastMatch(lines, PROCESS_DIED) !== undefined;
    const announcements = lines.filter(shared_evidence/* isAnnouncement */.kg);
    const ports = announcements.flatMap(shared_evidence/* portsIn */.uK);
    const elsewhere = port !== undefined && !ports.includes(port) && announcements.findLast((line) => (0,shared_evidence/* portsIn */.uK)(line).length > 0);
    const isHidden = !reachesLoopback && !lastMatch(announcements, OUTER_ADDRESS);
    return (shownBy(isOtherTaken && taken, "wrong-port", `The app asked for a port that is taken, instead of port ${port}`) ??
        shownBy(hasDied && lastMatch(lines, THROWN, NOT_RUNNABLE), "crash", "The app crashed") ??
        shownBy(elsewhere, "wrong-port", `Traffic goes to port ${port}, but the app listens on ${ports.at(-1)}`) ??
        shownBy(isHidden && lastMatch(announcements, LOOPBACK_ONLY), "localhost-bind", "The app listens on localhost only, where the platform cannot reach it"));
}
function shownBy(line, cause, what, name = "") {
    return line ? { cause, why: `${what}: "${line}"`, fix: FIXES[cause].replace("{name}", name) } : undefined;
}
function lastMatch(lines, ...patterns) {
    return lines.findLast((line) => patterns.some((pattern) => pattern.test(line)));
}
function missingVariableIn(line) {
    return MISSING_VARIABLE.map((pattern) => pattern.exec(line)?.groups?.name).find(Boolean);
}

;// CONCATENATED MODULE: ./src/deploy/diagnose/explain.ts






const EVIDENCE_MS = 20_000;
const KINDS = {
    install: {
        code: "BUILD_FAILED",
        what: "did not build",
        fix: INSTALL_FIX,
    },
    build: { code: "BUILD_FAILED", what: "did not build", fix: "Mend what the build log shows, or set `build-command`." },
    deploy: {
        code: "DEPLOY_FAILED",
        what: "was not deployed",
        fix: "Read the log, and check `pre-deploy-command` and `health-path`.",
    },
    run: {
        code: "RUN_FAILED",
        what: "did not stay running",
        fix: "Mend what the runtime log shows, or set `start-command`.",
    },
    health: {
        code: "DEPLOY_FAILED",
        what: "did not pass its health check",
        fix: "Read the runtime log. Set `health-path` to a route that answers 2xx, or raise `health-timeout` for a slow start.",
        cause: "health-timeout",
    },
    refusal: {
        code: "DEPLOY_FAILED",
        what: "turns its visitors away",
        fix: "Mend what refuses them. If `/` is meant to answer so, set `health-path` to a route that answers 2xx.",
        cause: "refusal",
    },
    traffic: {
        code: "DEPLOY_FAILED",
        what: "failed too many of its visitors",
        fix: "Mend what the HTTP log and the runtime log show. If such a rate is usual, raise `max-error-rate`.",
        cause: "error-rate",
    },
    smoke: {
        code: "DEPLOY_FAILED",
        what: "failed its smoke test",
        fix: "Mend what the test's output shows, or correct `smoke-command`.",
        cause: "smoke-test",
    },
};
/** The stage decides the code. The log can only add to why, so failing to fetch it changes no verdict. */
async function explainFailure(reporter, app, seen, rollout) {
    const kind = KINDS[seen.stage];
    const { output, diagnosis } = await investigate(reporter, app, seen, rollout);
    const error = new errors_error/* BranchlineError */.Lq(kind.code, {
        summary: `${app} ${kind.what}.`,
        why: diagnosis ? `${seen.why} ${diagnosis.why}` : seen.why,
        fix: seen.fix ?? diagnosis?.fix ?? kind.fix,
        meta: { cause: diagnosis?.cause ?? kind.cause },
    });
    const tail = (0,secrets/* logTail */.RB)(output?.log ?? "", reporter.secrets);
    const shown = output?.kind === "runtime" ? (0,log_privacy/* withoutAddresses */.t)(tail) : tail;
    return { error, log: output && tail.trim() ? { kind: output.kind, tail: shown } : undefined };
}
async function investigate(reporter, app, seen, rollout) {
    if (seen.stage === "smoke")
        return { output: { kind: "smoke", log: seen.output } };
    const stage = seen.stage === "refusal" || seen.stage === "traffic" ? "health" : seen.stage;
    const evidence = await (0,deadline/* withGrace */.pj)(EVIDENCE_MS, async () => rollout?.evidence(stage === "health" ? "run" : stage)).catch((error) => {
        reporter.warn(`LOGS_FAILED: the log of ${app} could not be fetched. ${(0,errors_error/* describeError */.Uc)(error)}`);
        return undefined;
    });
    if (evidence)
        evidence.log = withoutNpmUsage(evidence.log);
    // An app that answers at all has none of the faults that a log is searched for.
    if (stage !== seen.stage)
        return { output: evidence };
    const diagnosis = evidence && diagnose({ stage, evidence: { ...evidence, log: reporter.secrets.redact(evidence.log) } });
    return { output: evidence, diagnosis };
}


/***/ }),

/***/ 43052:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ finishRollout),
/* harmony export */   m: () => (/* binding */ describeUnchecked)
/* harmony export */ });
/* harmony import */ var _errors_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18377);
/* harmony import */ var _platforms_target_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72927);
/* harmony import */ var _results_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44049);
/* harmony import */ var _rollback_recover_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85988);
// From how a rollout ended to the app's result.




/** A release that is not live and healthy is stopped, or rolled back. Without `findLoss`, a skip is a failure. */
async function finishRollout(context, before, ended, outcome, findLoss) {
    const { platform, reporter } = context;
    const { name, rowKey } = before.app;
    if (ended.state === "not-started")
        return failedOrInterrupted(context, before, ended, await (0,_rollback_recover_js__WEBPACK_IMPORTED_MODULE_2__/* .recoverFromStart */ .$J)(context, before, ended));
    const { rollout, startedAt, visitors: traffic } = ended;
    const durationMs = Date.now() - startedAt;
    const deployment = { deploymentId: rollout.id, logsUrl: rollout.logsUrl, durationMs, traffic };
    switch (ended.state) {
        case "live": {
            const { url: platformUrl, homeStatus } = ended;
            const url = (0,_platforms_target_js__WEBPACK_IMPORTED_MODULE_3__/* .publicUrlOf */ .S)({ url: platformUrl, customUrl: before.customUrl });
            reporter.info(`${name}: live${url ? ` at ${url}` : ""}`);
            const production = before.role === "production" ? "changed" : undefined;
            return { name, rowKey, outcome, url, platformUrl, homeStatus, commit: before.commit, production, ...deployment };
        }
        case "superseded":
            await rollout.cancel();
            return (0,_results_js__WEBPACK_IMPORTED_MODULE_1__/* .skipped */ .hT)(before, "A later run has deployed this app in the meantime.");
        case "skipped": {
            const { why, fix } = ended;
            const summary = `${platform.title} skipped the deploy of ${name}.`;
            const loss = findLoss ? await findLoss(ended) : "The release is not live.";
            if (!loss) {
                reporter.warn(`${summary} ${why} ${fix}`);
                return { ...(0,_results_js__WEBPACK_IMPORTED_MODULE_1__/* .skipped */ .hT)(before, why), ...deployment };
            }
            const meta = { cause: "watch-patterns" };
            const error = new _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .BranchlineError */ .Lq("DEPLOY_FAILED", { summary, why: `${why} ${loss}`, fix, meta });
            return { ...(0,_results_js__WEBPACK_IMPORTED_MODULE_1__/* .failed */ .gz)(before, { error }), ...deployment };
        }
        case "failed":
            return { ...failedOrInterrupted(context, before, ended, await (0,_rollback_recover_js__WEBPACK_IMPORTED_MODULE_2__/* .recover */ .lj)(context, before, ended)), ...deployment };
    }
}
/** What a reader must do about a release whose run ended before its checks did. */
function describeUnchecked(app, role, state) {
    const [place, again] = role === "production" ? ["production", ", or run `rollback`"] : ["the preview", ""];
    return `A release of ${app} ${state} in ${place} without having passed its checks. Run the job again to check it, and to take it back if it fails${again}.`;
}
function failedOrInterrupted({ reporter }, before, failure, recovery) {
    const result = (0,_results_js__WEBPACK_IMPORTED_MODULE_1__/* .failed */ .gz)(before, failure, recovery);
    const { production } = result;
    if ((0,_errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .isInterruption */ .$W)(failure.error) && (production === "changed" || production === "unknown"))
        reporter.alert(describeUnchecked(before.app.name, before.role, production === "changed" ? "is live" : "may go live"));
    return result;
}


/***/ }),

/***/ 34350:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  r: () => (/* binding */ HealthCheck),
  J: () => (/* binding */ recordedStatus)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/errors/error.ts
var error = __webpack_require__(18377);
// EXTERNAL MODULE: ./src/http/client.ts + 2 modules
var client = __webpack_require__(35352);
// EXTERNAL MODULE: ./src/system/deadline.ts + 1 modules
var deadline = __webpack_require__(55703);
// EXTERNAL MODULE: ./src/system/duration.ts
var duration = __webpack_require__(52261);
// EXTERNAL MODULE: ./src/system/shell.ts
var shell = __webpack_require__(13255);
// EXTERNAL MODULE: ./src/http/faults.ts
var faults = __webpack_require__(12359);
// EXTERNAL MODULE: ./src/http/address.ts
var address = __webpack_require__(452);
;// CONCATENATED MODULE: ./src/deploy/health/redirects.ts
// Where a redirect takes our probe. It follows one as a visitor would, for as long as the same release answers.

/** `elsewhere` says nothing of the app's health. `localhost` is the visitor's own machine. */
function followRedirect(site, asked, location) {
    const [own, from] = [new URL(site.url), asked.at(-1)];
    const next = URL.parse(location, from?.href);
    if (!next || !/^https?:$/.test(next.protocol))
        return "elsewhere";
    if (next.origin === own.origin || next.origin === from?.origin)
        return next;
    // By host alone: behind a proxy, many apps get the scheme of their own address wrong.
    if ([site.url, ...site.aliases].some((url) => new URL(url).host === next.host)) {
        const samePage = new URL(own.origin + next.pathname + next.search);
        if (!asked.some(({ href }) => href === samePage.href))
            return samePage;
        return next.host !== own.host && site.hasTraffic ? next : "elsewhere";
    }
    return isUnreachable(next) && !isUnreachable(own) ? "localhost" : "elsewhere";
}
function isUnreachable({ hostname }) {
    return (0,address/* isLoopback */.U9)(hostname) || hostname === "0.0.0.0" || hostname === "[::]";
}

;// CONCATENATED MODULE: ./src/deploy/health/probe.ts



/** As in browsers. */
const MOST_REDIRECTS = 20;
/** Visits the app once. */
async function probe({ http, platform }, { site, healthPath, timeoutMs }) {
    const start = `\`GET ${healthPath ?? "/"}\``;
    const asked = [];
    const cookies = new Map();
    for (let url = new URL(site.url + (healthPath ?? "/")); asked.push(url) <= MOST_REDIRECTS + 1;) {
        // A query is left out, since it may hold a token.
        const subject = asked.length === 1 ? start : `${start} led to \`${url.pathname}\`, which`;
        // Neither a cache nor a kept-alive connection may answer for the release before.
        const headers = { "cache-control": "no-cache", connection: "close", ...cookieHeader(cookies) };
        const request = { service: "The app", method: "GET", url: url.href, headers, timeoutMs };
        const reply = await http.peek(request).catch(client/* asNetworkFault */.zA);
        if (reply instanceof Error)
            return { text: `${subject} failed with ${(0,faults/* codeOf */.$)(reply)}` };
        const { status } = reply;
        if (asked.length === 1 && platform.isEdgeReply?.(reply)) {
            return { text: `${subject} got HTTP ${status} from ${platform.title} in place of the app` };
        }
        const location = !healthPath && (0,client/* isRedirect */.N6)(reply) && reply.headers.get("location");
        const next = location ? followRedirect(site, asked, location) : "elsewhere";
        if (next === "elsewhere")
            return { status, text: `${subject} answered HTTP ${status}` };
        if (next === "localhost")
            return { text: `${subject} sent visitors to localhost` };
        keepCookies(reply, cookies);
        url = next;
    }
    return { text: `${start} was still being redirected after ${MOST_REDIRECTS} steps` };
}
/** An app may set a cookie, such as the language, and redirect until it comes back. */
function keepCookies(reply, cookies) {
    for (const cookie of reply.cookies ?? []) {
        const [pair = ""] = cookie.split(";");
        cookies.set(pair.split("=")[0] ?? "", pair);
    }
}
function cookieHeader(cookies) {
    return cookies.size > 0 ? { cookie: [...cookies.values()].join("; ") } : {};
}

// EXTERNAL MODULE: ./src/deploy/health/verdict.ts
var health_verdict = __webpack_require__(39111);
;// CONCATENATED MODULE: ./src/deploy/health/check.ts








/** Long enough for a worker or a lazy connection to bring a new process down. */
const USUAL_BAKE_MS = 5000;
/** Long enough to wake a sleeping app; one that takes longer is deployed afresh. */
const RECHECK_MS = 15_000;
const PROBE_TIMEOUT_MS = { least: 1000, most: 15_000 };
/** Our own judgement of one release. Each check returns what is wrong, or nothing. */
class HealthCheck {
    setup;
    current;
    checks;
    /** Where `/` last ended in a probe that passed. Absent with `health-path`. */
    homeStatus;
    hasTraffic = true;
    /** `current` is how the app stood before the release, or for one that is live, how it stands. */
    constructor(setup, current, 
    /** By default, those for a release that is live already. One that has failed sets no standard for itself. */
    checks = {
        smoke: true,
        bake: false,
        baseline: current.live?.isHealthy === false ? recordedStatus(current) : undefined,
    }) {
        this.setup = setup;
        this.current = current;
        this.checks = checks;
    }
    /** Where `/` ends for the live release. It must be asked before another release takes its place. */
    async measureBaseline() {
        const { app, url, live } = this.current;
        const recorded = recordedStatus(this.current);
        if (!url || !live || app.settings.healthPath)
            return recorded;
        const ask = async () => {
            const { status = 500 } = await this.visit(url, RECHECK_MS);
            // A release that was let through by no check of ours sets no standard.
            const counts = live.isHealthy === false && recorded !== undefined ? (0,health_verdict/* isServed */.SM)(status) : status < 500;
            return counts ? status : recorded;
        };
        return (0,deadline/* poll */.wt)(ask, { firstMs: 1000, mostMs: 2000, forMs: this.usualMs, isTimeLimit: true });
    }
    async checkRelease({ state, url }, rollout) {
        const { smoke, bake, traffic } = this.checks;
        this.hasTraffic = state === "live";
        if (!url) {
            await traffic?.finish(rollout.id);
            return (await this.watchWorker(rollout)) ?? (smoke ? this.smokeTest(url) : undefined);
        }
        return ((await this.waitUntilHealthy(url, rollout)) ??
            (smoke ? await this.smokeTest(url) : undefined) ??
            (bake ? await this.bake(url, rollout) : undefined));
    }
    /** For a release that has just been given the traffic. */
    async checkSwitch(url, rollout) {
        this.hasTraffic = true;
        if (!url)
            return findCrash(rollout);
        return (await this.waitUntilHealthy(url, rollout)) ?? (this.checks.traffic && this.bake(url, rollout));
    }
    /** For the release that is live. With no address, the platform's word that it runs has to do, unless it has failed. */
    async isStillHealthy() {
        const { app, url, live } = this.current;
        if (!url)
            return live?.isHealthy !== false;
        return !(await this.waitUntilHealthy(url, undefined, Math.min(RECHECK_MS, app.inputs["health-timeout"])));
    }
    /** Whether nothing but the platform's edge answers at the app's address. */
    async isSilent() {
        const { url } = this.current;
        const { status = 503 } = url ? await this.visit(url, this.usualMs) : {};
        return status === 502 || status === 503;
    }
    async smokeTest(url) {
        const { reporter, environment, repository } = this.setup;
        const { app } = this.current;
        const command = app.inputs["smoke-command"];
        if (!command)
            return undefined;
        reporter.info(`${app.name}: running the smoke test`);
        const cwd = (0,external_node_fs_.existsSync)(app.folder) ? app.folder : repository.root;
        const env = { ...environment, BRANCHLINE_URL: url ?? "" };
        const { ok, ending, output } = await (0,shell/* runUserCommand */.w0)(command, { cwd, env, log: reporter });
        return ok ? undefined : { stage: "smoke", why: `\`smoke-command\` ${ending}.`, output };
    }
    get usualMs() {
        return Math.min(USUAL_BAKE_MS, this.current.app.inputs["health-timeout"]);
    }
    /** Probes until the app is healthy, has crashed, or has had its time. */
    async waitUntilHealthy(url, rollout, withinMs = this.current.app.inputs["health-timeout"]) {
        const startedAt = Date.now();
        let complaint;
        let nextCrashCheckMs = 1000;
        const verdict = await (0,deadline/* poll */.wt)(async () => {
            complaint = await this.findComplaint(url, withinMs);
            if (!complaint)
                return "healthy";
            this.setup.reporter.progress(`${this.current.app.name}: not healthy yet; ${complaint.why}`);
            // Asking the platform spends its rate limit, so it is asked ever more rarely.
            if (Date.now() - startedAt < nextCrashCheckMs)
                return undefined;
            nextCrashCheckMs *= 3;
            return findCrash(rollout);
        }, { firstMs: 100, mostMs: 2000, forMs: withinMs, isTimeLimit: true });
        if (verdict)
            return verdict === "healthy" ? undefined : verdict;
        return (await findCrash(rollout)) ?? toFailure(`After ${(0,duration/* formatDuration */.a)(withinMs)},`, complaint);
    }
    /** Sees that a release which has just turned healthy stays so. One bad answer is forgiven, two in a row are not. */
    async bake(url, rollout) {
        const { app } = this.current;
        const bakeMs = app.inputs["bake-time"] ?? this.usualMs;
        const traffic = this.hasTraffic ? this.checks.traffic : undefined;
        // Visitors come only with the switch, so that is when `bake-time` is spent.
        const forMs = this.checks.traffic && !traffic ? Math.min(bakeMs, this.usualMs) : bakeMs;
        const doing = traffic ? "judging its visitors' requests" : "watching it";
        this.setup.reporter.info(`${app.name}: healthy${forMs > 0 ? `; ${doing} for ${(0,duration/* formatDuration */.a)(forMs)}` : ""}`);
        // A short `bake-time` must not make a slow answer a bad one.
        const ask = () => this.findComplaint(url, this.usualMs);
        const look = async () => (await traffic?.hasFailed(rollout.id)) ? "too many errors" : (await ask()) && ask();
        const seen = await (0,deadline/* poll */.wt)(look, { firstMs: 250, mostMs: 500, forMs });
        const complaint = seen === "too many errors" ? undefined : seen;
        const failure = (await findCrash(rollout)) ?? toFailure("It was healthy at first, and then", complaint);
        const report = failure ? undefined : await traffic?.finish(rollout.id);
        return report?.verdict === "fail" ? { stage: "traffic", why: report.why } : failure;
    }
    /** Running is all the health that it can show, so it is watched in a preview too, and however short `bake-time` is. */
    async watchWorker(rollout) {
        const { platform, reporter } = this.setup;
        const { app, isWorker } = this.current;
        if (!isWorker)
            reporter.warn(`${app.name} has no address to probe, so only ${platform.title} vouches for it.`);
        const forMs = Math.max(this.usualMs, (this.checks.bake && app.inputs["bake-time"]) || 0);
        reporter.info(`${app.name}: running; watching it for ${(0,duration/* formatDuration */.a)(forMs)}`);
        let lastLook;
        const look = () => {
            lastLook = rollout.findCrash();
            return lastLook.catch(error/* ignoreFailure */.Pi);
        };
        // Nothing else vouches for it, so the last look must get an answer.
        const why = (await (0,deadline/* poll */.wt)(look, { firstMs: 2000, mostMs: 60_000, forMs })) ?? (await lastLook);
        return why ? { stage: "run", why } : undefined;
    }
    async findComplaint(url, withinMs) {
        const { status, text } = await this.visit(url, withinMs);
        if (status === undefined)
            return { stage: "health", why: text };
        if (this.current.app.settings.healthPath)
            return (0,client/* isSuccess */.oJ)({ status }) ? undefined : { stage: "health", why: text };
        const verdict = (0,health_verdict/* judgeHomePage */.Up)({ now: status, baseline: this.checks.baseline, earlier: this.homeStatus });
        if (verdict === "failing")
            return { stage: "health", why: text };
        if (verdict === "refusing")
            return { stage: "refusal", why: `${text}, where visitors were served before` };
        if (!(0,health_verdict/* isServed */.SM)(this.homeStatus))
            this.homeStatus = status;
        return undefined;
    }
    visit(url, withinMs) {
        const { app, url: stableUrl, customUrl } = this.current;
        const aliases = [stableUrl, customUrl].filter((alias) => alias !== undefined);
        return probe(this.setup, {
            site: { url, aliases, hasTraffic: this.hasTraffic },
            healthPath: app.settings.healthPath,
            timeoutMs: Math.min(PROBE_TIMEOUT_MS.most, Math.max(withinMs, PROBE_TIMEOUT_MS.least)),
        });
    }
}
/** Where `/` ended for the last release that passed its checks. */
function recordedStatus({ records }) {
    return records.find(({ state }) => state === "healthy")?.homeStatus;
}
function toFailure(opening, complaint) {
    return complaint && { stage: complaint.stage, why: `${opening} ${complaint.why}.` };
}
/** Our probe is the judge; a platform that cannot be asked adds nothing to it. */
async function findCrash(rollout) {
    const why = await rollout?.findCrash().catch(error/* ignoreFailure */.Pi);
    return why ? { stage: "run", why } : undefined;
}


/***/ }),

/***/ 39111:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SM: () => (/* binding */ isServed),
/* harmony export */   Up: () => (/* binding */ judgeHomePage),
/* harmony export */   vu: () => (/* binding */ isRefusal)
/* harmony export */ });
// What the status that `/` ends in says of a release.
const NEEDS_LOGIN = 401;
const TOO_MANY_REQUESTS = 429;
/** Many an API has no page at `/`, so a refusal there is a fault only where visitors used to be served. */
function judgeHomePage({ now, baseline, earlier }) {
    if (now >= 500)
        return "failing";
    if (!isRefusal(now) || now === NEEDS_LOGIN)
        return "healthy";
    // Our own probes may have used up a rate limit.
    if (now === TOO_MANY_REQUESTS && earlier !== undefined)
        return "healthy";
    return isServed(earlier) || isServed(baseline) ? "refusing" : "healthy";
}
function isRefusal(status) {
    return status !== undefined && status >= 400 && status < 500;
}
function isServed(status) {
    return status !== undefined && status < 400;
}


/***/ }),

/***/ 64043:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ identify),
/* harmony export */   y: () => (/* binding */ ReleaseHistory)
/* harmony export */ });
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36290);
// Joins what the platform knows of an app's releases with what our records say. The records only point.

/** A run lives on for up to a minute after its last heartbeat, and the platform's clock is not GitHub's. */
const AFTER_LAST_HEARTBEAT_MS = 5 * 60_000;
/**
 * `records` are newest first, and `later` are the releases that came after this one.
 * A release that names no commit is taken for a dead run's if it appeared while that run was at work.
 */
function identify(release, records, later = []) {
    const known = joinRecords(release, records);
    if (known.isHealthy !== undefined || release.commit !== undefined)
        return known;
    const atWork = records.filter((record) => isUnfinished(record) && mayHaveMade(record, release, later));
    if (atWork.some(({ kind }) => kind === "release"))
        return { ...known, isHealthy: false, isUnchecked: true };
    // A restart makes a copy of the release that was live, which is not always the branch's head.
    return { ...known, commit: known.commit ?? atWork.find(({ restores }) => restores)?.commit };
}
/** Whether the release came after the one that the record's run found live, and before that run's end. */
function mayHaveMade({ replaces, lastHeartbeat }, release, later) {
    // A run that found nothing live says nothing of the order, so it is suspected only of the newest release.
    const cameAfter = replaces ? ![release, ...later].some(({ id }) => id === replaces.id) : later.length === 0;
    return cameAfter && +release.createdAt < lastHeartbeat + AFTER_LAST_HEARTBEAT_MS;
}
function joinRecords(release, records) {
    const restoredOf = records.find((record) => record.restored?.id === release.id)?.restored?.of;
    const own = records.filter((record) => record.deploymentId === (restoredOf ?? release.id));
    const healthy = own.filter((record) => record.state === "healthy");
    const [first] = healthy.length > 0 ? healthy : own;
    const replaced = records.find((record) => record.replaces?.id === (restoredOf ?? release.id))?.replaces;
    const wasVerified = healthy.length > 0 || restoredOf !== undefined;
    const wasDoubted = own.length > 0 || isLeftByDeadRun(release, records) || isRedone(release, records);
    const restores = restoredOf ?? healthy.find((record) => record.restores)?.restores ?? release.restores;
    const wasLive = release.wasLive || wasVerified || replaced !== undefined;
    const commits = [...healthy.map((record) => record.commit), first?.commit, release.commit, replaced?.commit];
    return {
        ...release,
        commit: healthy[0]?.commit ?? release.commit ?? first?.commit ?? replaced?.commit,
        commits: [...new Set(commits.filter((commit) => commit !== undefined))],
        fingerprint: release.fingerprint ?? first?.fingerprint,
        image: first?.image ?? release.image,
        isHealthy: wasVerified || (wasDoubted ? false : undefined),
        isUnchecked: !wasVerified && wasDoubted && own.every(({ state }) => state !== "failed"),
        homeStatus: healthy.find((record) => record.homeStatus)?.homeStatus,
        wasLive,
        wasNeverLive: release.wasLive === false && !wasLive,
        restores: restores === release.id ? undefined : restores,
    };
}
/** A run that died never wrote its deployment's id, but the release's stamp or commit gives it away. */
function isLeftByDeadRun({ id, commit, fingerprint }, records) {
    return records.some((record, index) => {
        if (record.fingerprint === undefined || fingerprint === undefined)
            return (record.kind === "release" &&
                isUnfinished(record) &&
                record.replaces?.id !== id &&
                (0,_system_text_js__WEBPACK_IMPORTED_MODULE_0__/* .isSameCommit */ .sw)(record.commit, commit));
        // Every later copy of a rollback's release has the same stamp, so only the last word on record counts.
        const isOutdated = record.kind !== "release" && records.slice(0, index).some(({ state }) => state === "healthy");
        const hasVerdict = record.state === "healthy" || record.state === "unknown" || record.deploymentId !== undefined;
        return !isOutdated && !hasVerdict && record.fingerprint === fingerprint;
    });
}
/** Its run never wrote which deployment it made. */
function isUnfinished({ state, deploymentId }) {
    return (state === "open" || state === "dropped") && !deploymentId;
}
/** Without a stamp, a dead run's release shows in the next run of its commit, which found it live and replaced it. */
function isRedone({ id, fingerprint }, records) {
    if (fingerprint !== undefined)
        return false;
    return records.some(({ replaces, commit }, index) => {
        const before = records[index + 1];
        const isDead = before?.kind === "release" && (before.state === "open" || before.state === "dropped");
        return isDead && before.commit === commit && replaces?.id === id && before.replaces?.id !== id;
    });
}
/** An app's releases, newest first. */
class ReleaseHistory {
    releases;
    constructor(history, records) {
        this.releases = history.map((release, index) => identify(release, records, history.slice(0, index)));
        for (const record of records.toReversed())
            if (record.state === "healthy")
                this.replay(record);
    }
    find(id) {
        return this.releases.find((release) => release.id === id);
    }
    /** By id, or else by commit. Of a commit's several releases, one that worked. */
    findNamed(name) {
        const ofCommit = this.releases.filter(({ commits }) => commits.some((commit) => (0,_system_text_js__WEBPACK_IMPORTED_MODULE_0__/* .isSameCommit */ .sw)(commit, name.toLowerCase())));
        return this.find(name) ?? ofCommit.find((release) => release.isHealthy ?? release.wasLive) ?? ofCommit[0];
    }
    /** The release that a rollback's copy stands for. */
    originOf(release) {
        const earlier = this.find(release.restores);
        return earlier && this.indexOf(earlier) > this.indexOf(release) ? this.originOf(earlier) : release;
    }
    /** Where a rollback from `live` goes: never to a failed release, nor to one that was itself rolled back. */
    previousHealthy(live) {
        const known = this.find(live?.id);
        const origin = known && this.originOf(known);
        return this.releases
            .slice(origin ? this.indexOf(origin) + 1 : 0)
            .find((release) => (release.isHealthy ?? release.wasLive) && !release.wasRolledBack);
    }
    /** What a rollback has left behind, and no later release has followed. */
    rolledBackFrom(live) {
        const known = this.find(live.id);
        const later = this.releases.slice(0, known ? this.indexOf(this.originOf(known)) : 0);
        return later.filter((release) => release.wasRolledBack);
    }
    indexOf(release) {
        return this.releases.indexOf(release);
    }
    replay({ kind, deploymentId, replaces, restores }) {
        const [from, to] = [this.find(replaces?.id), this.find(restores)];
        if (kind !== "release" && from && to) {
            for (const passed of this.releases.slice(this.indexOf(from), this.indexOf(to)))
                passed.wasRolledBack = true;
        }
        const live = this.find(deploymentId);
        // The platform's own flag may be of a later rollback than any that we recorded.
        if (live && kind !== "release")
            live.wasRolledBack = false;
    }
}


/***/ }),

/***/ 44049:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cv: () => (/* binding */ unchanged),
/* harmony export */   Of: () => (/* binding */ refusalOf),
/* harmony export */   gz: () => (/* binding */ failed),
/* harmony export */   hT: () => (/* binding */ skipped),
/* harmony export */   oR: () => (/* binding */ stoodDown),
/* harmony export */   sF: () => (/* binding */ untouched)
/* harmony export */ });
/* harmony import */ var _errors_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18377);
/* harmony import */ var _platforms_target_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72927);
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36290);
// How an app's part in a run can end.



function untouched(current, outcome) {
    const { app, role, commit, live } = current;
    return {
        name: app.name,
        rowKey: app.rowKey,
        outcome,
        url: live && (0,_platforms_target_js__WEBPACK_IMPORTED_MODULE_2__/* .publicUrlOf */ .S)(current),
        platformUrl: live && current.url,
        commit,
        servingCommit: live?.commit,
        production: role === "production" ? "unchanged" : undefined,
    };
}
function unchanged(before) {
    return { ...untouched(before, "unchanged"), deploymentId: before.live?.id, servingCommit: undefined };
}
function skipped(before, reason) {
    return { ...untouched(before, "skipped"), reason };
}
function stoodDown(before, successor) {
    const reason = `A newer commit, ${(0,_system_text_js__WEBPACK_IMPORTED_MODULE_1__/* .shortCommit */ .Ax)(successor)}, is next in line, and its run takes over.`;
    return { ...skipped(before, reason), hasStoodDown: true };
}
function failed(before, { error, log }, { production, serving, restored } = { production: "unchanged", serving: before.live }) {
    return {
        ...untouched(before, "failed"),
        url: serving || production === "unknown" ? (0,_platforms_target_js__WEBPACK_IMPORTED_MODULE_2__/* .publicUrlOf */ .S)(before) : undefined,
        servingCommit: serving?.commit,
        production: before.role === "production" ? production : undefined,
        error,
        log,
        restored,
    };
}
/** Nothing unless the plan refuses the app. */
function refusalOf(before) {
    if (before.plan.action !== "refuse")
        return undefined;
    const earlier = before.plan.failedBefore;
    const error = new _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .BranchlineError */ .Lq(earlier.code ?? "DEPLOY_FAILED", {
        summary: `${earlier.app} already failed at ${(0,_system_text_js__WEBPACK_IMPORTED_MODULE_1__/* .shortCommit */ .Ax)(earlier.commit)}, so it was not deployed again.`,
        why: `Another run tried the same commit and variables${earlier.restored ? ", and rolled it back" : ""}. Its log has the cause.`,
        fix: "Merge a fix, or set `force` to try the same commit again.",
        meta: { runId: earlier.run?.id },
    });
    return failed(before, { error });
}


/***/ }),

/***/ 85988:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $J: () => (/* binding */ recoverFromStart),
/* harmony export */   Uo: () => (/* binding */ chooseFallback),
/* harmony export */   lj: () => (/* binding */ recover)
/* harmony export */ });
/* harmony import */ var _errors_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18377);
/* harmony import */ var _http_writes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91594);
/* harmony import */ var _system_deadline_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(55703);
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(36290);
/* harmony import */ var _current_state_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(81022);
/* harmony import */ var _rollout_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(48146);






const INSPECT_MS = 30_000;
const LEAST_RESTORE_MS = 10 * 60_000;
const UNKNOWN = { production: "unknown" };
/** Stops a failed release, finds out what it did to the traffic, and takes that back if it can. */
async function recover(context, before, { rollout, traffic, error }) {
    const asBefore = { production: "unchanged", serving: before.live };
    const seen = await (0,_system_deadline_js__WEBPACK_IMPORTED_MODULE_2__/* .withGrace */ .pj)(INSPECT_MS, async () => {
        const isStopped = traffic !== "moved" && (await rollout.cancel().catch(() => false));
        if (traffic === "unmoved")
            return undefined;
        return { isStopped, live: (await context.target.host.inspect([before.app]))[0]?.live };
    }).catch(() => undefined);
    if (traffic === "unmoved")
        return asBefore;
    if (!seen && traffic !== "moved")
        return UNKNOWN;
    const live = seen?.live;
    const isOurs = live !== undefined && live.id === rollout.id;
    const isAsBefore = !isOurs && live?.id === before.live?.id;
    // Reads can trail the switch, so once we have seen it live, "as before" proves nothing.
    if (isAsBefore && traffic !== "moved")
        return traffic === "ended" || seen?.isStopped ? asBefore : UNKNOWN;
    if (live && !isOurs && !isAsBefore)
        return { production: "changed", serving: live };
    const changed = {
        production: "changed",
        serving: isOurs || traffic === "moved" ? { commit: (isOurs && live.commit) || before.commit } : undefined,
    };
    if (traffic === "unsure" || (0,_errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .hasCode */ .up)(error, "CANCELED"))
        return changed;
    const withinMs = Math.max(before.app.inputs.timeout, LEAST_RESTORE_MS);
    return (await (0,_system_deadline_js__WEBPACK_IMPORTED_MODULE_2__/* .withGrace */ .pj)(withinMs, () => restoreFallback(context, before, rollout))) ?? changed;
}
/** For a release whose start failed. The platform may have heard the request all the same. */
async function recoverFromStart({ target: { host } }, { app, live }, { error, isStaged, stamp }) {
    const asBefore = { production: "unchanged", serving: live };
    if (isStaged || !((0,_http_writes_js__WEBPACK_IMPORTED_MODULE_1__/* .isUnclear */ .Z5)(error) || (0,_errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .isInterruption */ .$W)(error)))
        return asBefore;
    if (!stamp || !(0,_errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .isInterruption */ .$W)(error))
        return UNKNOWN;
    const stop = async () => (await host.cancelAbandoned?.(app, { stamp, id: undefined })) &&
        (await host.inspect([app]))[0]?.live?.id === live?.id;
    return (await (0,_system_deadline_js__WEBPACK_IMPORTED_MODULE_2__/* .withGrace */ .pj)(INSPECT_MS, stop).catch(() => false)) ? asBefore : UNKNOWN;
}
/** Nothing when there is no way back. */
async function restoreFallback(context, before, unhealthy) {
    const { target, reporter } = context;
    const { app } = before;
    const giveUp = (error) => {
        reporter.warn(`${app.name} could not be rolled back. ${(0,_errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .describeError */ .Uc)(error)}`);
        return (0,_errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .hasCode */ .up)(error, "ROLLBACK_UNAVAILABLE", "FEATURE_UNAVAILABLE") ? undefined : UNKNOWN;
    };
    let fallback;
    try {
        fallback = await chooseFallback(target, before, unhealthy.id);
    }
    catch (error) {
        return giveUp(error);
    }
    if (!fallback) {
        reporter.warn(`${app.name} has no earlier healthy release to go back to.`);
        return undefined;
    }
    reporter.info(`${app.name}: rolling back to ${(0,_system_text_js__WEBPACK_IMPORTED_MODULE_3__/* .shortCommit */ .Ax)(fallback.commit ?? fallback.id)}`);
    const start = () => target.host.restore(app, fallback);
    const ended = await (0,_rollout_js__WEBPACK_IMPORTED_MODULE_5__/* .rollOut */ .O)(context, before, {
        kind: "fallback",
        baseline: fallback.homeStatus,
        lock: undefined,
        start,
    });
    if (ended.state === "not-started")
        return giveUp(ended.error);
    if (ended.state === "live") {
        const restored = { id: ended.rollout.id ?? fallback.id, of: fallback.id };
        return { production: "restored", serving: fallback, restored };
    }
    const why = ended.state === "failed" ? (0,_errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .describeError */ .Uc)(ended.error) : "";
    reporter.warn(`The rollback of ${app.name} could not be verified. ${why}`.trim());
    return UNKNOWN;
}
/** The release that was live before `unwantedId`, unless that one never passed its checks either. */
async function chooseFallback(target, { app, live }, unwantedId) {
    if (live && live.id !== unwantedId && live.isHealthy !== false) {
        const listed = (await (0,_current_state_js__WEBPACK_IMPORTED_MODULE_4__/* .readReleases */ .tl)(target, app).catch(() => undefined))?.find(live.id);
        return { ...listed, ...live, image: live.image ?? listed?.image };
    }
    const history = await (0,_current_state_js__WEBPACK_IMPORTED_MODULE_4__/* .readReleases */ .tl)(target, app);
    const last = history.find(live?.id ?? unwantedId);
    // A rollback that died has left an unchecked copy, and its original is still the one to return to.
    const origin = last && last.id !== unwantedId ? history.originOf(last) : undefined;
    return origin?.isHealthy ? origin : history.previousHealthy(last);
}


/***/ }),

/***/ 48146:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  O: () => (/* binding */ rollOut)
});

// EXTERNAL MODULE: ./src/errors/error.ts
var errors_error = __webpack_require__(18377);
// EXTERNAL MODULE: ./src/system/duration.ts
var duration = __webpack_require__(52261);
// EXTERNAL MODULE: ./src/deploy/diagnose/explain.ts + 2 modules
var explain = __webpack_require__(44949);
// EXTERNAL MODULE: ./src/platforms/platform.ts
var platform = __webpack_require__(59597);
// EXTERNAL MODULE: ./src/report/status.ts
var report_status = __webpack_require__(16934);
// EXTERNAL MODULE: ./src/system/text.ts
var system_text = __webpack_require__(36290);
;// CONCATENATED MODULE: ./src/deploy/health/traffic-verdict.ts
// Whether a release fails too many of its visitors. docs/operating.md has the measured rates of error.

const LEAST_REQUESTS = 20;
const LEAST_ERRORS = 5;
/** A release that had fewer visitors counts as if it had this many. */
const LEAST_BASELINE = 100;
/** Of the G-test. Chance alone exceeds it in about 1 look in 6,000, and a watch takes many looks. */
const CLEARLY_WORSE = 13;
function judgeTraffic({ limit, before, after }) {
    const inconclusive = (why) => ({ verdict: "inconclusive", why });
    if (!after)
        return inconclusive("The platform's figures could not be read.");
    if (after.requests === 0)
        return inconclusive("The platform shows no visitors, or has no figures.");
    if (after.requests < LEAST_REQUESTS)
        return inconclusive(`It takes ${LEAST_REQUESTS} requests to judge, so a longer \`bake-time\` may help.`);
    const theLimit = `the limit of ${(0,system_text/* formatPercent */.l9)(limit)}`;
    if (rateOf(after) <= limit)
        return { verdict: "pass", why: `The error rate is within ${theLimit}.` };
    const isOver = `The error rate is over ${theLimit}`;
    if (after.errors < LEAST_ERRORS)
        return inconclusive(`${isOver}, but it takes ${LEAST_ERRORS} errors to judge.`);
    if (!before)
        return inconclusive(`${isOver}, but the figures of the release before could not be read.`);
    if (!isClearlyWorse(after, padded(before, limit)))
        return inconclusive(`${isOver}, but not clearly worse than before.`);
    return { verdict: "fail", why: `${isOver}, and clearly worse than before.` };
}
function rateOf({ requests, errors }) {
    return requests > 0 ? errors / requests : 0;
}
/** Nothing could be clearly worse than a handful of requests. So they stand for a release at the limit, or at their own rate. */
function padded(before, limit) {
    if (before.requests >= LEAST_BASELINE)
        return before;
    return { requests: LEAST_BASELINE, errors: LEAST_BASELINE * Math.max(rateOf(before), limit) };
}
function isClearlyWorse(after, before) {
    const together = (after.errors + before.errors) / (after.requests + before.requests);
    const surprise = (seen, expected) => (seen > 0 ? 2 * seen * Math.log(seen / expected) : 0);
    const gOf = ({ requests, errors }) => surprise(errors, requests * together) + surprise(requests - errors, requests * (1 - together));
    return rateOf(after) > rateOf(before) && gOf(after) + gOf(before) > CLEARLY_WORSE;
}

;// CONCATENATED MODULE: ./src/deploy/health/traffic.ts





const BASELINE_MS = 3_600_000;
const FIRST_LOOK_MS = 500;
/** A look at a hosted platform spends its rate limit. */
const SLOWEST_LOOK_MS = 20_000;
/** Counts a new release's requests while it bakes, beside those of the release before. */
class TrafficWatch {
    setup;
    host;
    current;
    /** Once it has finished. */
    report;
    figures;
    startedAt;
    lookAt = 0;
    constructor(setup, host, current, limit) {
        this.setup = setup;
        this.host = host;
        this.current = current;
        this.figures = { limit, before: hasBaseline(current) ? undefined : { requests: 0, errors: 0 }, after: undefined };
    }
    /** Looks if it is time to, and says whether the release has failed. The first call begins the count. */
    async hasFailed(release) {
        const now = Date.now();
        this.startedAt ??= now;
        if (now < this.lookAt)
            return false;
        const slowest = (0,platform/* isLocal */.I)(this.setup.platform) ? FIRST_LOOK_MS : SLOWEST_LOOK_MS;
        this.lookAt = now + Math.min(Math.max((now - this.startedAt) / 3, FIRST_LOOK_MS), slowest);
        if (now > this.startedAt)
            await this.look(release, this.startedAt);
        return this.isFailure;
    }
    /** The verdict on all of the time. An app with no address has nothing to count. */
    async finish(release) {
        const { figures, startedAt } = this;
        if (startedAt && !this.isFailure)
            await this.look(release, startedAt);
        const verdict = startedAt
            ? judgeTraffic(figures)
            : { verdict: "inconclusive", why: "It has no address, and so no visitors." };
        this.report = { ...verdict, ...figures };
        const isDoubtful = startedAt && verdict.verdict === "inconclusive" && (!figures.after || rateOf(figures.after) > figures.limit);
        this.setup.reporter[isDoubtful ? "warn" : "info"](`${this.current.app.name}: ${(0,report_status/* describeTraffic */.hA)(this.report)}`);
        return this.report;
    }
    get isFailure() {
        return judgeTraffic(this.figures).verdict === "fail";
    }
    async look(release, since) {
        const { app, live } = this.current;
        const { figures } = this;
        const operations = await this.host.operate(app).catch(errors_error/* ignoreFailure */.Pi);
        const count = async (id, from) => id ? operations?.countRequests?.(id, from).catch(errors_error/* ignoreFailure */.Pi) : undefined;
        [figures.before, figures.after] = await Promise.all([
            figures.before ?? count(live?.id, since - BASELINE_MS),
            count(release, since),
        ]);
    }
}
/** A release that failed sets no standard, nor does this very commit's from a run that died. */
function hasBaseline({ live, commit }) {
    return live !== undefined && (live.isHealthy ?? !(0,system_text/* isSameCommit */.sw)(live.commit, commit));
}

;// CONCATENATED MODULE: ./src/deploy/rollout.ts
// The one way for a release to take the traffic: start it, check it, and switch to it where the platform has not.
// No step throws, and each passes on what an earlier one has ended.




/** Every move is probed against its baseline. These are the checks that come on top. */
const CHECKS = {
    release: { smoke: true, bake: "in production", visitors: true },
    restart: { smoke: true, bake: "always", visitors: true },
    // An incident's errors must not send production back to the release that caused them.
    rollback: { smoke: true, bake: "always", visitors: false },
    // The smoke test belongs to the commit that failed, and may ask for what the older one lacks.
    undo: { smoke: false, bake: "always", visitors: false },
    fallback: { smoke: false, bake: "never", visitors: false },
};
const PROGRESS_MS = 15_000;
/** `before` is how the app stands until the move. */
async function rollOut(context, before, move) {
    const isStaged = context.platform.stagesReleases && !move.to?.keepsAddress;
    const checks = chooseChecks(context, before, move);
    const health = context.checkHealth(before, checks);
    const app = before.app.name;
    if (!isStaged)
        tellPostStep(context, before, move);
    const started = await start(move, isStaged);
    if ("error" in started)
        return started;
    if (!isStaged)
        tellPostStep(context, before, move, started.rollout.id);
    const verified = await verify(context, app, health, started, isStaged);
    if (verified.state !== "staged")
        return { ...verified, visitors: checks.traffic?.report };
    tellPostStep(context, before, move, started.rollout.id);
    const switched = await switchTraffic(context, app, health, verified, move.lock);
    return { ...switched, visitors: checks.traffic?.report };
}
function chooseChecks(context, before, { kind, baseline }) {
    const { smoke, bake, visitors } = CHECKS[kind];
    const isProduction = before.role === "production";
    const limit = visitors && isProduction ? before.app.inputs["max-error-rate"] : undefined;
    return {
        smoke,
        bake: bake === "always" || (bake === "in production" && isProduction),
        baseline,
        traffic: limit === undefined ? undefined : new TrafficWatch(context, context.target.host, before, limit),
    };
}
/** From here on, killing the run would leave a release that takes the traffic unchecked. */
function tellPostStep({ target, author }, before, move, id) {
    const { app, role, live } = before;
    const { project } = target;
    author.postStep.oweChecks({
        project: { id: project.id, name: project.name, repositoryKey: project.repositoryKey },
        role,
        app: app.name,
        recordId: move.lock?.id,
        replacesId: live?.isHealthy === false ? undefined : live?.id,
        deploy: move.stamp && { stamp: move.stamp, id },
    });
}
async function start(move, isStaged) {
    const startedAt = Date.now();
    try {
        return { rollout: await move.start(), startedAt };
    }
    catch (error) {
        return { state: "not-started", error: (0,errors_error/* toBranchlineError */.WS)(error), isStaged, stamp: move.stamp };
    }
}
/** Waits for the platform's verdict, and then runs our own checks. */
async function verify({ reporter }, app, health, started, isStaged) {
    const { rollout } = started;
    let traffic = isStaged ? "unmoved" : "unsure";
    try {
        const status = await waitWithProgress(reporter, app, rollout);
        if (status.state === "skipped")
            return { ...started, ...status };
        if (status.state === "failed") {
            if (traffic === "unsure")
                traffic = "ended";
            return failedWith(started, traffic, await (0,explain/* explainFailure */.S)(reporter, app, status, rollout));
        }
        if (status.state === "live")
            traffic = "moved";
        const unhealthy = await health.checkRelease(status, rollout);
        if (!unhealthy)
            return { ...started, ...status, homeStatus: health.homeStatus };
        return failedWith(started, traffic, await (0,explain/* explainFailure */.S)(reporter, app, unhealthy, rollout));
    }
    catch (error) {
        return failedWith(started, traffic, { error: (0,errors_error/* toBranchlineError */.WS)(error) });
    }
}
/** Moves the traffic to a release that waits at an address of its own, and probes it at the stable one. */
async function switchTraffic({ reporter }, app, health, verified, lock) {
    const { rollout, startedAt } = verified;
    const started = { rollout, startedAt };
    let traffic = "unmoved";
    try {
        if (await lock?.isSuperseded())
            return { ...started, state: "superseded" };
        traffic = "unsure";
        const url = await verified.switchTraffic();
        traffic = "moved";
        const unhealthy = await health.checkSwitch(url, rollout);
        if (!unhealthy)
            return { ...started, state: "live", url, homeStatus: health.homeStatus };
        return failedWith(started, traffic, await (0,explain/* explainFailure */.S)(reporter, app, unhealthy, rollout));
    }
    catch (error) {
        return failedWith(started, traffic, { error: (0,errors_error/* toBranchlineError */.WS)(error) });
    }
}
function failedWith(started, traffic, cause) {
    return { ...started, ...cause, state: "failed", traffic };
}
function waitWithProgress(log, app, rollout) {
    const startedAt = Date.now();
    const report = () => log.progress(`${app}: still deploying after ${(0,duration/* formatDuration */.a)(Date.now() - startedAt)}`);
    const timer = setInterval(report, PROGRESS_MS);
    return rollout.wait().finally(() => clearInterval(timer));
}


/***/ }),

/***/ 30475:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ EarlierRuns),
/* harmony export */   x: () => (/* binding */ isProductionRecord)
/* harmony export */ });
/* harmony import */ var _platforms_shared_preview_name_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75246);
/* harmony import */ var _system_promises_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(48731);
/* harmony import */ var _client_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58115);
/* harmony import */ var _api_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(49736);
/* harmony import */ var _record_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87595);
// What the newest records say before the project is known: which project they mean, and what the repository was called.





const RUN_URL = /\/([^/]+\/[^/]+)\/actions\/runs\/\d+$/;
const MOST_NAME_LOOKUPS = 10;
function isProductionRecord({ target }) {
    return target.startsWith(_record_js__WEBPACK_IMPORTED_MODULE_3__/* .PRODUCTION_PREFIX */ .F3);
}
class EarlierRuns {
    github;
    platform;
    repositoryKey;
    log;
    /** By task. The list of all tasks has none. */
    firstPages = new Map();
    recordsByPage = new WeakMap();
    keys;
    constructor(github, platform, repositoryKey, log) {
        this.github = github;
        this.platform = platform;
        this.repositoryKey = repositoryKey;
        this.log = log;
        this.keys = new Set([repositoryKey]);
    }
    /** The repository's names, as far as this run has come across them. Each new record passes them on. */
    get knownKeys() {
        return [...this.keys];
    }
    /** Every name that the repository has had, today's first. */
    findKeys = (0,_system_promises_js__WEBPACK_IMPORTED_MODULE_4__/* .once */ .Oo)(async () => {
        const previews = (await this.newest()).filter((record) => !isProductionRecord(record));
        let lookups = 0;
        for (const record of previews) {
            const isExplained = this.knownKeys.some((key) => (0,_platforms_shared_preview_name_js__WEBPACK_IMPORTED_MODULE_0__/* .isKeyOf */ .bX)(key, record.target));
            if (!isExplained && lookups++ < MOST_NAME_LOOKUPS)
                await this.learnName(record);
        }
        return this.knownKeys;
    });
    /** Newest first, of one target or of all. */
    async newest(target) {
        const page = await this.firstPage(target && (0,_record_js__WEBPACK_IMPORTED_MODULE_3__/* .taskOf */ .Xb)(this.platform, target));
        const records = (0,_system_promises_js__WEBPACK_IMPORTED_MODULE_4__/* .remember */ .kY)(this.recordsByPage, page, () => this.readPage(page));
        return records.filter((record) => target === undefined || record.target === target);
    }
    /** The name that a branch's preview is marked with. Another repository may have an old one now, so it takes a record. */
    async keyOfPreview(branch) {
        const isOnRecord = async (key) => (await this.newest((0,_platforms_shared_preview_name_js__WEBPACK_IMPORTED_MODULE_0__/* .previewKey */ .Gx)(key, branch))).length > 0;
        if (await isOnRecord(this.repositoryKey))
            return this.repositoryKey;
        for (const key of (await this.findKeys()).slice(1))
            if (await isOnRecord(key))
                return key;
        return this.repositoryKey;
    }
    async firstPage(task) {
        const { github, firstPages } = this;
        if (!github)
            return [];
        const all = firstPages.has(task) ? undefined : firstPages.get(undefined);
        const ofAllTasks = all && (await all);
        if (ofAllTasks && ofAllTasks.length < _client_js__WEBPACK_IMPORTED_MODULE_1__/* .PAGE_SIZE */ .md)
            return ofAllTasks;
        const read = () => (0,_client_js__WEBPACK_IMPORTED_MODULE_1__/* .bestEffort */ .z$)(this.log, _api_js__WEBPACK_IMPORTED_MODULE_2__/* .READ_LOSS */ .Xl, () => (0,_api_js__WEBPACK_IMPORTED_MODULE_2__/* .newestDeployments */ .VW)(github, task));
        return (await (0,_system_promises_js__WEBPACK_IMPORTED_MODULE_4__/* .remember */ .kY)(firstPages, task, read)) ?? [];
    }
    readPage(page) {
        const prefix = (0,_record_js__WEBPACK_IMPORTED_MODULE_3__/* .taskOf */ .Xb)(this.platform, "");
        const records = page.flatMap(({ id, task, payload }) => {
            const record = _record_js__WEBPACK_IMPORTED_MODULE_3__/* .RecordPayload */ .ex.safeParse(payload).data;
            return record && task?.startsWith(prefix) ? { ...record, recordId: id, target: task.slice(prefix.length) } : [];
        });
        for (const key of records.flatMap((record) => record.repositoryKeys ?? []))
            this.keys.add(key);
        return records.sort((one, other) => other.recordId - one.recordId);
    }
    /** A record with no `repositoryKeys` still links to its run, and the link holds the name. */
    async learnName({ recordId, target }) {
        const { github } = this;
        const statuses = github && (await (0,_client_js__WEBPACK_IMPORTED_MODULE_1__/* .bestEffort */ .z$)(this.log, _api_js__WEBPACK_IMPORTED_MODULE_2__/* .READ_LOSS */ .Xl, () => (0,_api_js__WEBPACK_IMPORTED_MODULE_2__/* .listStatuses */ .vM)(github, recordId)));
        for (const { log_url } of statuses ?? []) {
            const key = RUN_URL.exec(log_url ?? "")?.[1]?.toLowerCase();
            if (key && (0,_platforms_shared_preview_name_js__WEBPACK_IMPORTED_MODULE_0__/* .isKeyOf */ .bX)(key, target))
                this.keys.add(key);
        }
    }
}


/***/ }),

/***/ 28888:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ Heartbeat),
/* harmony export */   o: () => (/* binding */ hasExpired)
/* harmony export */ });
// A run shows that it is alive on its oldest open record alone, which spares GitHub's write limit.
/** A new lock beats often, so that a quick death is seen quickly. */
function intervalAt(ageMs) {
    return Math.min(Math.max(ageMs, 20_000), 60_000);
}
function hasExpired(createdAt, lastHeartbeat, now) {
    return now - lastHeartbeat > 2.5 * intervalAt(lastHeartbeat - createdAt);
}
class Heartbeat {
    open = new Map();
    /** The youngest record sets the pace, since its reader is the least patient. */
    lastOpenedAt = 0;
    next;
    add(recordId, beat) {
        this.open.set(recordId, beat);
        this.lastOpenedAt = Date.now();
        this.schedule();
    }
    remove(recordId) {
        this.open.delete(recordId);
        if (this.open.size === 0)
            this.unschedule();
    }
    /** A beat can be brought forward, but is never put off. */
    schedule() {
        const intervalMs = intervalAt(Date.now() - this.lastOpenedAt);
        const at = Date.now() + intervalMs;
        if (this.next && this.next.at <= at)
            return;
        this.unschedule();
        this.next = { at, timer: setTimeout(() => this.beat(), intervalMs).unref() };
    }
    unschedule() {
        clearTimeout(this.next?.timer);
        this.next = undefined;
    }
    beat() {
        this.unschedule();
        this.open.get(Math.min(...this.open.keys()))?.();
        this.schedule();
    }
}


/***/ }),

/***/ 85332:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ retirement),
/* harmony export */   u: () => (/* binding */ DeploymentHistory)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var p_limit__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(70370);
/* harmony import */ var _client_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58115);
/* harmony import */ var _api_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(49736);
/* harmony import */ var _heartbeat_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(28888);
/* harmony import */ var _record_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87595);






const MOST_PAGES = 5;
const MOST_RECORDS = 40;
/** Our records of one target, read from GitHub Deployments. Without them it knows nothing, and says so once. */
class DeploymentHistory {
    github;
    scope;
    log;
    task;
    statuses = new Map();
    unsentListing;
    constructor(github, scope, log) {
        this.github = github;
        this.scope = scope;
        this.log = log;
        this.task = (0,_record_js__WEBPACK_IMPORTED_MODULE_3__/* .taskOf */ .Xb)(scope.platform, scope.target);
    }
    /** Newest first, back to the last healthy release: all that decides what happens next. */
    async recent(app, exceptId) {
        return this.backToHealthy(entriesOf(app, await this.entries()), exceptId);
    }
    async recentOfAllApps(exceptId) {
        const entries = await this.entries();
        const apps = [...new Set(entries?.map((entry) => entry.app))];
        return (await Promise.all(apps.map((app) => this.backToHealthy(entriesOf(app, entries), exceptId)))).flat();
    }
    /** Newest first, as far back as a rollback looks. */
    async all(app) {
        const records = await (0,p_limit__WEBPACK_IMPORTED_MODULE_4__/* ["default"] */ .A)(8).map(entriesOf(app, await this.entries()), (entry) => this.withStatus(entry));
        return records
            .filter((record) => record !== undefined && record.state !== "withdrawn")
            .map(withLostId);
    }
    /** If this process cannot write the status, its post step does. `after` is a write that has to land first. */
    async write(postStep, recordId, status, after) {
        const { github } = this;
        if (!github)
            return;
        postStep.owe(recordId, status);
        await after;
        await (0,_client_js__WEBPACK_IMPORTED_MODULE_1__/* .bestEffort */ .z$)(this.log, _api_js__WEBPACK_IMPORTED_MODULE_2__/* .WRITE_LOSS */ .a3, async () => {
            await (0,_api_js__WEBPACK_IMPORTED_MODULE_2__/* .setStatus */ .Lx)(github, recordId, status);
            postStep.settleRecord(recordId);
        });
    }
    /** For a target that is gone. Open records are ended too, in case their run is dead. */
    async retireAll(postStep) {
        const shownAsLive = (await this.recentOfAllApps()).filter(({ state, isRetired }) => !isRetired && (state === "open" || state === "healthy"));
        await Promise.all(shownAsLive.map((record) => this.write(postStep, record.recordId, retirement(record, "Preview removed"))));
    }
    /** Whether the run behind an open record still shows signs of life, there or on an older record of its own. */
    async isAlive(record) {
        const isRecent = ({ lastHeartbeat }) => !(0,_heartbeat_js__WEBPACK_IMPORTED_MODULE_5__/* .hasExpired */ .o)(record.createdAt, lastHeartbeat, this.github?.now() ?? Date.now());
        if (isRecent(record))
            return true;
        const older = (await this.entries())?.filter((one) => one.owner === record.owner && one.recordId < record.recordId);
        for (const entry of older?.toReversed() ?? []) {
            const sibling = await this.withStatus(entry);
            if (sibling && isRecent(sibling))
                return true;
            if (sibling?.state === "open")
                break;
        }
        return false;
    }
    /** Reads the record again: one that was open may have ended since. */
    async withStatus(entry) {
        const { github } = this;
        const status = this.statuses.get(entry.recordId) ??
            (github && (await (0,_client_js__WEBPACK_IMPORTED_MODULE_1__/* .bestEffort */ .z$)(this.log, _api_js__WEBPACK_IMPORTED_MODULE_2__/* .READ_LOSS */ .Xl, () => (0,_api_js__WEBPACK_IMPORTED_MODULE_2__/* .getStatus */ .BS)(github, entry.recordId, entry.createdAt))));
        // A run that was taken for lost may still write its verdict.
        if (status && status.state !== "open" && status.state !== "dropped")
            this.statuses.set(entry.recordId, status);
        return status && { ...entry, ...status };
    }
    async backToHealthy(entries, exceptId) {
        const records = [];
        for (const entry of entries.filter(({ recordId }) => recordId !== exceptId)) {
            const record = await this.withStatus(entry);
            if (!record)
                break;
            if (record.state !== "withdrawn")
                records.push(record);
            if (record.kind === "release" && record.state === "healthy")
                break;
        }
        return records;
    }
    /** Apps that ask in the same moment share one request. No caller gets a list that was asked for before its call. */
    async entries() {
        const { github } = this;
        if (!github)
            return undefined;
        this.unsentListing ??= (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setImmediate)().then(() => {
            this.unsentListing = undefined;
            return (0,_client_js__WEBPACK_IMPORTED_MODULE_1__/* .bestEffort */ .z$)(this.log, _api_js__WEBPACK_IMPORTED_MODULE_2__/* .READ_LOSS */ .Xl, () => this.list(github));
        });
        return this.unsentListing;
    }
    async list(github) {
        const entries = [];
        let pages = 0;
        for await (const page of (0,_api_js__WEBPACK_IMPORTED_MODULE_2__/* .deploymentPages */ .Y2)(github, this.task)) {
            for (const { id, task, created_at, payload } of page) {
                if (task !== this.task)
                    continue;
                if ((0,_record_js__WEBPACK_IMPORTED_MODULE_3__/* .isNewerFormat */ .FY)(payload))
                    this.log.warn("A newer Branchline wrote some Deployments; they are left alone.");
                const record = _record_js__WEBPACK_IMPORTED_MODULE_3__/* .RecordPayload */ .ex.safeParse(payload).data;
                if (record?.project.id !== this.scope.project.id)
                    continue;
                entries.push({ ...record, recordId: id, createdAt: Date.parse(created_at) });
            }
            const isEnough = (app) => entries.filter((entry) => entry.app === app).length >= 5;
            if (++pages === MOST_PAGES || this.scope.apps.every(isEnough))
                break;
        }
        return entries.sort((one, other) => other.recordId - one.recordId);
    }
}
function entriesOf(app, entries = []) {
    return entries.filter((entry) => entry.app === app).slice(0, MOST_RECORDS);
}
/** GitHub retires no transient or production Deployment by itself. The status repeats the verdict, which it outlives. */
function retirement(record, headline) {
    return { state: "inactive", description: (0,_record_js__WEBPACK_IMPORTED_MODULE_3__/* .describeFinalStatus */ .cM)(headline, record) };
}
/** A record whose last status lacks the release's id gets it from the record that replaced that release. */
function withLostId(record, index, newestFirst) {
    if (record.state !== "healthy" || record.deploymentId)
        return record;
    const next = newestFirst.slice(0, index).findLast(({ replaces }) => replaces?.commit === record.commit);
    return { ...record, deploymentId: next?.replaces?.id };
}


/***/ }),

/***/ 59597:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ isLocal)
/* harmony export */ });
/** A platform that runs on this machine needs no secret, and holds only what we put there. */
function isLocal(platform) {
    return platform.tokenVariables.length === 0;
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

/***/ 34876:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $x: () => (/* binding */ redactFreeText),
/* harmony export */   bx: () => (/* binding */ toAppReport),
/* harmony export */   y: () => (/* binding */ toEnvelope)
/* harmony export */ });
/* harmony import */ var _errors_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18377);
/* harmony import */ var _variables_secrets_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(62165);
/* harmony import */ var _status_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(16934);
// From what a command returned to the JSON that users get.



/** Below these keys anybody's text can stand. Ids, names and addresses are left whole, so that outputs stay usable. */
const FREE_TEXT = new Set("summary why fix meta reason tail text plan notes alerts warnings nextSteps".split(" "));
function toEnvelope(ended, { secrets, alerts, warnings, errorDocs }) {
    const { command = "auto", outcome, production, error, nextSteps = [], ...facts } = ended;
    const { apps = [], project, notes, removal, ...rest } = facts;
    const envelope = {
        schemaVersion: 1,
        ok: error === undefined,
        command,
        outcome,
        production: production ?? (0,_status_js__WEBPACK_IMPORTED_MODULE_2__/* .worstOf */ .hm)(apps.map((app) => app.production)) ?? "unchanged",
        result: {
            alerts: alerts.size > 0 ? [...alerts] : undefined,
            apps: apps.map((app) => toAppReport(app, errorDocs)),
            project: project && { id: project.id, name: project.name, source: project.source },
            notes: notes?.length ? [...new Set(notes)] : undefined,
            removed: removal?.removed.length ? removal.removed : undefined,
            pending: removal?.pending?.length ? removal.pending : undefined,
            ...rest,
        },
        error: error ? toErrorReport(error, errorDocs) : null,
        warnings: [...warnings],
        nextSteps: [
            ...apps.flatMap(({ logsCommand }) => (logsCommand ? (0,_status_js__WEBPACK_IMPORTED_MODULE_2__/* .describeLogsCommand */ .EF)(logsCommand) : [])),
            ...nextSteps,
        ],
    };
    return redactFreeText(envelope, secrets);
}
function toAppReport(result, errorDocs) {
    const { rowKey, restored, platformUrl, homeStatus, variablesHash, previousCommit, hasStoodDown, error, ...app } = result;
    return { ...app, error: error && toErrorReport(error, errorDocs) };
}
function toErrorReport({ code, retryable, details }, errorDocs) {
    const { summary, why, fix, meta = {} } = details;
    const docsUrl = errorDocs && `${errorDocs}#${code.toLowerCase()}`;
    return { code, domain: _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .DOMAINS */ .si[code], summary, why, fix, retryable, meta, docsUrl };
}
function redactFreeText(report, secrets) {
    const redact = (value, isFreeText) => {
        if (typeof value === "string")
            return isFreeText ? (0,_variables_secrets_js__WEBPACK_IMPORTED_MODULE_1__/* .publishable */ .g$)(value, secrets) : value;
        if (Array.isArray(value))
            return value.map((item) => redact(item, isFreeText));
        if (typeof value !== "object" || value === null)
            return value;
        const entries = Object.entries(value);
        return Object.fromEntries(entries.map(([key, item]) => [key, redact(item, isFreeText || FREE_TEXT.has(key))]));
    };
    return redact(report, false);
}


/***/ }),

/***/ 65781:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Qj: () => (/* binding */ withFacts),
/* harmony export */   V2: () => (/* binding */ failure),
/* harmony export */   eh: () => (/* binding */ summarize),
/* harmony export */   iv: () => (/* binding */ skip),
/* harmony export */   kg: () => (/* binding */ combine),
/* harmony export */   lM: () => (/* binding */ planned)
/* harmony export */ });
/* harmony import */ var _errors_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18377);
// What steps and commands return. `envelope.ts` turns it into what users get.

function skip(reason) {
    return { outcome: "skipped", reason };
}
function planned(plan) {
    return { outcome: "planned", plan };
}
function failure(error) {
    return { outcome: "failed", error: (0,_errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .toBranchlineError */ .WS)(error) };
}
/** Notes, steps, findings and removals add up. For anything else the later value counts. */
function combine(result, later) {
    const both = (first, second) => first ? [...first, ...(second ?? [])] : second;
    return {
        ...result,
        ...later,
        notes: both(result.notes, later.notes),
        plan: both(result.plan, later.plan),
        removal: result.removal && later.removal
            ? {
                removed: [...result.removal.removed, ...later.removal.removed],
                pending: both(result.removal.pending, later.removal.pending),
            }
            : (later.removal ?? result.removal),
        findings: both(result.findings, later.findings),
        nextSteps: both(result.nextSteps, later.nextSteps),
    };
}
/** Reports what is `known` already, however `work` ends. */
async function withFacts(known, work) {
    const result = await work().catch(failure);
    return combine({ outcome: result.outcome, ...known }, result);
}
/** The first failure, else the most that happened to any app. */
function summarize(apps) {
    const errors = apps.flatMap(({ error }) => error ?? []);
    if (errors[0])
        return { ...failure(errors.find((error) => (0,_errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .hasCode */ .up)(error, "CANCELED")) ?? errors[0]), apps };
    const changed = apps.find(({ outcome }) => outcome !== "unchanged" && outcome !== "skipped");
    const skipped = apps.find(({ outcome }) => outcome === "skipped");
    if (skipped && !changed)
        return { ...skip(skipped.reason ?? ""), apps };
    return { outcome: changed?.outcome ?? "unchanged", apps };
}


/***/ }),

/***/ 71770:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A7: () => (/* binding */ resolveAppsToLookAt),
/* harmony export */   CR: () => (/* binding */ resolveAllApps),
/* harmony export */   eN: () => (/* binding */ needs),
/* harmony export */   jo: () => (/* binding */ resolveApps)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18377);
/* harmony import */ var _errors_suggest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(60437);
/* harmony import */ var _source_package_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88673);
/* harmony import */ var _project_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(94796);





/** Whether one app's release waits for another's. */
function needs({ app }, other) {
    return app.needs.includes(other.app.key ?? "");
}
/** Finds each app in the project. One that is still to be created has no id. Without a host, all of them are. */
async function resolveApps(search, host) {
    const known = (await host?.listApps()) ?? [];
    const apps = await Promise.all(search.apps.map(async (app) => {
        const wanted = app.inputs.app ?? (await host?.mappedApp?.(app.folder));
        const { id, name } = wanted
            ? await findNamed(search, wanted, known, () => isNamedByFile(host, app, wanted))
            : await findUnnamed(search, app, known);
        return { ...app, id, name, settings: settingsOf(app), declaredNames: [...app.declared.keys()] };
    }));
    const twin = apps.find((app, index) => apps.findIndex((other) => other.name === app.name) !== index);
    if (!twin)
        return apps;
    throw new _errors_error_js__WEBPACK_IMPORTED_MODULE_1__/* .BranchlineError */ .Lq("USAGE_ERROR", {
        summary: `Two entries of \`apps\` are the same app, \`${twin.name}\`.`,
        why: "They would overwrite each other's release.",
        fix: "Give each entry of `apps` an app of its own.",
    });
}
async function findNamed(search, wanted, known, isDescribed) {
    const matches = known.filter((app) => app.id === wanted || app.name === wanted);
    if (matches.length > 1)
        throw ambiguous(matches);
    if (matches[0])
        return matches[0];
    const names = known.filter((app) => !app.isDatabase).map((app) => app.name);
    if (names.length === 0 || search.platform.createsAppsOnDemand || (await isDescribed()))
        return { id: undefined, name: wanted };
    throw new _errors_error_js__WEBPACK_IMPORTED_MODULE_1__/* .BranchlineError */ .Lq("APP_NOT_FOUND", {
        summary: `The project has no app \`${wanted}\`.`,
        why: "It has other apps, so this may be a typo and nothing is created.",
        fix: `Correct \`app\` or \`apps\`, or create the app on ${search.platform.title}. ${(0,_errors_suggest_js__WEBPACK_IMPORTED_MODULE_2__/* .suggest */ .Z)(wanted, names)}`,
        meta: { apps: names },
    });
}
/** The platform's own file describes a whole app, so a new name in it is no typo. */
async function isNamedByFile(host, { folder }, name) {
    try {
        return (await host?.mappedApp?.(folder)) === name;
    }
    catch (error) {
        // `app` overrules a file that points at something gone.
        if ((0,_errors_error_js__WEBPACK_IMPORTED_MODULE_1__/* .hasCode */ .up)(error, "LOCAL_STATE_STALE"))
            return false;
        throw error;
    }
}
async function findUnnamed(search, app, known) {
    const packageName = (await (0,_source_package_js__WEBPACK_IMPORTED_MODULE_3__/* .readPackage */ .L)(app.folder))?.name;
    const name = packageName ? (0,_project_js__WEBPACK_IMPORTED_MODULE_4__/* .unscoped */ .oQ)(packageName) : (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(app.folder);
    const candidates = known.filter((candidate) => !candidate.isDatabase);
    const namesake = candidates.find((other) => other.name === packageName) ?? candidates.find((other) => other.name === name);
    if (namesake)
        return namesake;
    // Where apps are made on demand, the only app may be a sibling that another job made a moment ago.
    const isOneOfMany = search.platform.createsAppsOnDemand && app.folder !== search.repository.root;
    if (isOneOfMany)
        return { id: undefined, name };
    if (candidates.length > 1)
        throw ambiguous(candidates);
    return candidates[0] ?? { id: undefined, name };
}
function ambiguous(candidates) {
    return new _errors_error_js__WEBPACK_IMPORTED_MODULE_1__/* .BranchlineError */ .Lq("APP_AMBIGUOUS", {
        summary: `${candidates.length} of the project's apps could be meant.`,
        why: `They are ${candidates.map(({ id, name }) => `\`${name}\` (${id})`).join(", ")}.`,
        fix: "Set `app` to one of them, or list several in `apps`.",
        meta: { candidates: candidates.map(({ id, name }) => ({ id, name })) },
    });
}
function settingsOf({ inputs }) {
    return {
        type: inputs.type,
        image: inputs.image,
        buildCommand: inputs["build-command"],
        preDeployCommand: inputs["pre-deploy-command"],
        seedCommand: inputs["seed-command"],
        startCommand: inputs["start-command"],
        port: inputs.port,
        region: inputs.region,
        healthPath: inputs["health-path"],
    };
}
/** For commands that only look: the apps that the inputs name, or else all of the project's. */
async function resolveAllApps(search, host) {
    const [unnamed] = search.apps.filter((app) => app.inputs.app === undefined);
    if (!unnamed)
        return resolveApps(search, host);
    const known = (await host.listApps()).filter((app) => !app.isDatabase);
    return known.map(({ id, name }) => ({ ...unnamed, id, name, settings: settingsOf(unnamed) }));
}
/** For commands that read a running app: those that `app`, `apps` or `path` pick, or else all that the target may hold. */
async function resolveAppsToLookAt(search, host, target) {
    const [unnamed] = search.apps.filter(({ inputs }) => inputs.app === undefined);
    if (!unnamed || unnamed.folder !== search.repository.root)
        return resolveApps(search, host);
    const own = target.role === "preview" ? await target.listAppNames?.() : undefined;
    const all = own?.map((name) => ({ ...unnamed, id: undefined, name, settings: settingsOf(unnamed) })) ??
        (await resolveAllApps(search, host));
    return all.length > 0 ? all : resolveApps(search, host);
}


/***/ }),

/***/ 94796:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  gA: () => (/* binding */ createProject),
  t1: () => (/* binding */ findProject),
  $p: () => (/* binding */ nameNewProject),
  TP: () => (/* binding */ openAs),
  LX: () => (/* binding */ requireProject),
  oQ: () => (/* binding */ unscoped)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/errors/error.ts
var error = __webpack_require__(18377);
// EXTERNAL MODULE: ./src/errors/suggest.ts
var suggest = __webpack_require__(60437);
// EXTERNAL MODULE: ./src/source/package.ts
var source_package = __webpack_require__(88673);
// EXTERNAL MODULE: ./src/system/text.ts
var system_text = __webpack_require__(36290);
// EXTERNAL MODULE: ./src/github/deployments/earlier-runs.ts
var earlier_runs = __webpack_require__(30475);
// EXTERNAL MODULE: ./src/github/deployments/record.ts
var record = __webpack_require__(87595);
// EXTERNAL MODULE: ./src/platforms/shared/preview-name.ts
var preview_name = __webpack_require__(75246);
;// CONCATENATED MODULE: ./src/resolve/recall.ts
// The project of earlier runs. A pull request may try any project, so what it leaves never leads production.



const ABOUT_PREVIEWS_TOO = ["status", "sweep", "doctor"];
/** By the target's own records, else by production's, and last by other previews'. */
async function recallProject(search) {
    const { earlierRuns, inputs, job } = search;
    const branch = job.previewBranch;
    const own = branch === undefined ? [] : await earlierRuns.newest((0,preview_name/* previewKey */.Gx)(await earlierRuns.keyOfPreview(branch), branch));
    return (choose(search, own) ??
        choose(search, await earlierRuns.newest((0,record/* productionKey */.HB)(inputs["production-environment"]))) ??
        choose(search, (await earlierRuns.newest()).filter(earlier_runs/* isProductionRecord */.x)) ??
        (mayFollowPreviews(search) ? choose(search, await earlierRuns.newest()) : undefined));
}
/** The project that previews went to, where that is closed to this run. */
async function recallPassedOver(search) {
    return mayFollowPreviews(search) ? undefined : choose(search, await search.earlierRuns.newest());
}
function mayFollowPreviews({ job }) {
    return job.previewBranch !== undefined || ABOUT_PREVIEWS_TOO.includes(job.command);
}
function choose({ inputs, job }, records) {
    const sameStep = records.find((record) => record.path === inputs.path);
    if (sameStep || ["deploy", "promote", "reset"].includes(job.command))
        return sameStep?.project;
    // A scheduled or manual workflow rarely repeats `path`. It can do without, if there is only one project.
    const isOneProject = new Set(records.map(({ project }) => project.id)).size === 1;
    return inputs.path === "." && isOneProject ? records[0]?.project : undefined;
}

;// CONCATENATED MODULE: ./src/resolve/project.ts






const HASH_LENGTH = 5;
const SET_PROJECT = "Set `project` to the id or name of the one that you mean.";
/** It only reads. Nothing means that no project answers. */
async function findProject(search) {
    const [found, repositoryKey] = await Promise.all([lookUp(search), findRepositoryKey(search)]);
    return found && project_open(search, found, repositoryKey);
}
async function requireProject(search) {
    const project = await findProject(search);
    if (project)
        return project;
    throw await unresolved(search);
}
async function createProject(search, name) {
    const { id, name: givenName } = await (await search.connect()).createProject(name);
    return project_open(search, { id, name: givenName, source: "created" }, await findRepositoryKey(search));
}
async function findRepositoryKey({ earlierRuns, job, repository }) {
    return job.previewBranch === undefined ? repository.key : earlierRuns.keyOfPreview(job.previewBranch);
}
function project_open(search, found, repositoryKey) {
    search.reporter.info(`Project: ${found.name} on ${search.platform.title} (${found.source})`);
    return openAs(search, found, repositoryKey);
}
/** The project as the repository saw it under one of its names. */
async function openAs({ connect }, { id, name, source }, repositoryKey) {
    return { id, name, source, repositoryKey, host: (await connect(repositoryKey)).openProject({ id, name }) };
}
/** The first four steps of the resolver. */
async function lookUp(search) {
    const { project: handle } = search.inputs;
    const [account, rememberedOne] = await Promise.all([search.connect(), handle ? undefined : recallProject(search)]);
    if (handle)
        return { ...(await explicitProject(search, account, handle)), source: "explicit" };
    // Asked for together, since the remembered project is nearly always the answer, by one step or the other.
    const [mapped, remembered] = await Promise.all([
        account.mappedProjects(),
        rememberedOne && account.getProject(rememberedOne.id),
    ]);
    const onlyMapped = atMostOne(mapped, "are tied to this repository");
    if (onlyMapped)
        return { ...onlyMapped, source: "platform-mapping" };
    if (remembered)
        return { ...remembered, source: "remembered" };
    const named = await namedProjects(search, account);
    if (rememberedOne && named.length > 0)
        throw staleMemory(rememberedOne, named);
    const onlyNamed = atMostOne(named, `are named \`${named[0]?.name}\``);
    return onlyNamed && { ...onlyNamed, source: "package-name" };
}
/** The fifth step: the name that a new project would get. */
async function nameNewProject(search) {
    const account = await search.connect();
    const obstacle = (await findProjectOfPreviews(search, account)) ?? (await account.creationObstacle());
    if (obstacle)
        throw await unresolved(search, obstacle);
    const { app, root, repository } = await namesOf(search);
    // The root's name comes first, so that the jobs of a monorepo's matrix agree on one project.
    return fitted(search, unscoped(root ?? app ?? repository));
}
/** It may be the right one under a new name, or a pull request's trial. Either way, a second project is a guess. */
async function findProjectOfPreviews(search, account) {
    const passedOver = await recallPassedOver(search);
    const project = passedOver && (await account.getProject(passedOver.id));
    return (project && {
        message: `Previews went to ${listOf([project])}, but production never follows a pull request.`,
        fix: SET_PROJECT,
    });
}
/** The hash keeps apart two long names that begin alike. */
function fitted({ platform: { longestProjectName: longest } }, name) {
    if (!longest || name.length <= longest)
        return name;
    return `${name.slice(0, longest - HASH_LENGTH - 1)}-${(0,system_text/* shortHash */.BC)(HASH_LENGTH, name)}`;
}
async function unresolved(search, obstacle) {
    const names = (await candidateNames(search)).map((name) => `\`${name}\``).join(" or ");
    return new error/* BranchlineError */.Lq("PROJECT_UNRESOLVED", {
        summary: `No ${search.platform.title} project could be found for this repository.`,
        why: `None is tied to it, remembered, or named ${names}. ${obstacle?.message ?? "Only a deploy creates one."}`,
        fix: obstacle?.fix ?? SET_PROJECT,
    });
}
async function explicitProject(search, account, handle) {
    const byId = await account.getProject(handle);
    if (byId)
        return byId;
    const projects = await account.listProjects();
    const matches = projects.filter((project) => project.name === handle || project.id === handle);
    const match = atMostOne(matches, `are named \`${handle}\``);
    if (match)
        return match;
    const names = projects.slice(0, 20).map((project) => project.name);
    throw new error/* BranchlineError */.Lq("PROJECT_NOT_FOUND", {
        summary: `${search.platform.title} has no project \`${handle}\`.`,
        why: "No project within the token's reach has that id or name, and a named project is never created.",
        fix: `Correct \`project\`, or use a \`token\` that reaches it. ${names.length > 0 ? (0,suggest/* suggest */.Z)(handle, names) : ""}`.trim(),
    });
}
async function namedProjects(search, account) {
    const [projects, names] = await Promise.all([account.listProjects(), candidateNames(search)]);
    const byName = names.map((name) => projects.filter((project) => project.name === name));
    return byName.find((matches) => matches.length > 0) ?? [];
}
async function candidateNames(search) {
    const { app, root, repository } = await namesOf(search);
    return [
        ...new Set([app, root, repository].flatMap((name) => (name ? [name, unscoped(name), fitted(search, unscoped(name))] : []))),
    ];
}
async function namesOf({ apps, repository }) {
    const [only] = apps.filter((app) => app.key === undefined);
    const [app, root] = await Promise.all([only && (0,source_package/* readPackage */.L)(only.folder), (0,source_package/* readPackage */.L)(repository.root)]);
    const name = (0,external_node_path_.basename)(repository.remote?.fullName ?? repository.root);
    return { app: app?.name || undefined, root: root?.name || undefined, repository: name };
}
function unscoped(packageName) {
    return packageName.replace(/^@[^/]+\//, "");
}
function atMostOne(projects, relation) {
    if (projects.length <= 1)
        return projects[0];
    throw new error/* BranchlineError */.Lq("PROJECT_AMBIGUOUS", {
        summary: `${projects.length} projects ${relation}.`,
        why: `They are ${listOf(projects)}.`,
        fix: "Set `project` to the id of the one that you mean.",
        meta: { candidates: projects.map(({ id, name }) => ({ id, name })) },
    });
}
function staleMemory(gone, candidates) {
    return new error/* BranchlineError */.Lq("LOCAL_STATE_STALE", {
        summary: `The project of earlier runs, ${listOf([gone])}, is gone or out of the token's reach.`,
        why: `${listOf(candidates)} could stand in for it, but that would be a guess.`,
        fix: `${SET_PROJECT} Later runs remember it.`,
        meta: { candidates: candidates.map(({ id, name }) => ({ id, name })) },
    });
}
function listOf(projects) {
    return projects.map(({ id, name }) => `\`${name}\` (${id})`).join(", ");
}


/***/ }),

/***/ 87219:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ historyOf),
/* harmony export */   u: () => (/* binding */ resolveTarget)
/* harmony export */ });
/* harmony import */ var _github_deployments_history_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85332);
/* harmony import */ var _github_deployments_record_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87595);
/* harmony import */ var _platforms_shared_preview_name_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75246);
/* harmony import */ var _apps_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71770);




async function resolveTarget(source, project, host, resolve = _apps_js__WEBPACK_IMPORTED_MODULE_3__/* .resolveApps */ .jo) {
    const { previewBranch, pr, commit, followsBranch } = source.job;
    const ref = { role: host.role, branch: previewBranch ?? source.productionBranch, pr: pr?.number, followsBranch };
    const key = host.role === "preview"
        ? (0,_platforms_shared_preview_name_js__WEBPACK_IMPORTED_MODULE_2__/* .previewKey */ .Gx)(project.repositoryKey, ref.branch)
        : (0,_github_deployments_record_js__WEBPACK_IMPORTED_MODULE_1__/* .productionKey */ .HB)(source.inputs["production-environment"]);
    const apps = await resolve(source, project.host, host);
    return { project, host, ref, commit, apps, history: historyOf(source, project, key, apps) };
}
/** `key` is a preview's key, or what `productionKey` gives. */
function historyOf(source, project, key, apps = []) {
    const scope = { platform: source.platform.name, project, target: key, apps: apps.map(({ name }) => name) };
    return new _github_deployments_history_js__WEBPACK_IMPORTED_MODULE_0__/* .DeploymentHistory */ .u(source.github, scope, source.reporter);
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


/***/ }),

/***/ 87286:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ withoutUrlCredentials),
/* harmony export */   t: () => (/* binding */ withoutAddresses)
/* harmony export */ });
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77030);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_net__WEBPACK_IMPORTED_MODULE_0__);
// What a log must not show, though it is none of our known secrets.

const ADDRESS = /(?<![\w.])(?:\d{1,3}\.){3}\d{1,3}(?!\w|\.\d)|(?<![\w.])(?:[\da-f]{0,4}:){2,8}(?:(?:\d{1,3}\.){3}\d{1,3}|[\da-f]{0,4})(?!\w)/gi;
const OWN_MACHINE = /^(?:::ffff:)?(?:127\.|0\.0\.0\.0$)|^::1?$/i;
const URL_CREDENTIAL = /(?<=:\/\/[^\s/:@]{0,100}:)[^\s/@]{1,1000}(?=@)|(?<=[?&](?:api_key|password|token)=)[^\s&"']+/gi;
/** An app's own access log holds its visitors' addresses too. Where it listens stays readable. */
function withoutAddresses(text) {
    return text.replace(ADDRESS, (found) => {
        // What follows an address without brackets may be a port, or a colon.
        const address = [found, found.replace(/:\w*$/, "")].find(node_net__WEBPACK_IMPORTED_MODULE_0__.isIP);
        return address && !OWN_MACHINE.test(address) ? `[address]${found.slice(address.length)}` : found;
    });
}
/** A platform may wire a connection string whose value it never shows. */
function withoutUrlCredentials(text) {
    return text.includes("://") ? text.replace(URL_CREDENTIAL, "***") : text;
}


/***/ }),

/***/ 7971:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FU: () => (/* binding */ textAroundReferences),
/* harmony export */   S_: () => (/* binding */ isRunFact),
/* harmony export */   gE: () => (/* binding */ RUN_FACTS),
/* harmony export */   mR: () => (/* binding */ renderVariables),
/* harmony export */   yU: () => (/* binding */ findReferences)
/* harmony export */ });
/** With its `$`, a reference is in the platform's own spelling and is not ours to touch. */
const BRACES = /(\$?)\{\{([^{}]*)\}\}/g;
const APP_URL = /^apps\.(\S+)\.url$/i;
/** In lower case, so that a service of that name can still be referred to. */
const RUN_FACT = /^branchline\.([a-z]\w*)$/;
const SERVICE_VARIABLE = /^(\w[\w -]*)\.(\w+)$/;
const RUN_FACTS = ["commit", "branch", "pr"];
function findReferences(declared) {
    return [...declared].flatMap(([variable, { value, verbatim }]) => (verbatim ? [] : [...value.matchAll(BRACES)]).flatMap(([, dollar, inner]) => {
        const target = targetOf(dollar, inner);
        return target ? { variable, kind: target.kind, name: target.name } : [];
    }));
}
function renderVariables(declared, spelling) {
    const fill = (written, dollar, inner) => {
        const target = targetOf(dollar, inner);
        if (!target)
            return written;
        if (target.kind === "service")
            return spelling.spellReference?.(target.name, target.variable) ?? written;
        return target.kind === "app" ? spelling.appUrl(target.name) : spelling.runFact(target.name);
    };
    return new Map([...declared].map(([name, { value, verbatim }]) => [name, verbatim ? value : value.replace(BRACES, fill)]));
}
/** Whether the whole value is a commit, a branch or a pull request's number, which our reports show. */
function isRunFact(value) {
    return (value.replace(BRACES, (written, dollar, inner) => (targetOf(dollar, inner)?.kind === "run" ? "\0" : written)) ===
        "\0");
}
/** The stretches of a value between its references, ours or the platform's. One stretch means that it has none. */
function textAroundReferences(value) {
    // No value holds a NUL.
    return value
        .replace(BRACES, (written, dollar, inner) => (dollar || targetOf("", inner) ? "\0" : written))
        .split("\0");
}
function targetOf(dollar, inner = "") {
    if (dollar)
        return undefined;
    const [, app] = APP_URL.exec(inner.trim()) ?? [];
    if (app)
        return { kind: "app", name: app };
    const [, fact] = RUN_FACT.exec(inner.trim()) ?? [];
    if (fact)
        return { kind: "run", name: fact };
    const [, name, variable] = SERVICE_VARIABLE.exec(inner.trim()) ?? [];
    return name && variable ? { kind: "service", name, variable } : undefined;
}


/***/ })

};
