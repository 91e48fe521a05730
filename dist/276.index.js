export const id = 276;
export const ids = [276];
export const modules = {

/***/ 6571:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  g: () => (/* binding */ execute)
});

// EXTERNAL MODULE: ./src/config/invocation.ts
var config_invocation = __webpack_require__(57726);
// EXTERNAL MODULE: ./src/config/load.ts
var load = __webpack_require__(61036);
// EXTERNAL MODULE: ./src/errors/error.ts
var errors_error = __webpack_require__(18377);
// EXTERNAL MODULE: ./src/report/commands.ts
var commands = __webpack_require__(74506);
// EXTERNAL MODULE: ./src/report/reporter.ts
var report_reporter = __webpack_require__(4969);
// EXTERNAL MODULE: ./src/report/result.ts
var report_result = __webpack_require__(65781);
// EXTERNAL MODULE: ./src/system/deadline.ts + 1 modules
var deadline = __webpack_require__(55703);
// EXTERNAL MODULE: ./src/report/parts.ts
var parts = __webpack_require__(9356);
// EXTERNAL MODULE: ./src/report/row.ts
var report_row = __webpack_require__(19874);
// EXTERNAL MODULE: ./src/variables/secrets.ts + 1 modules
var secrets = __webpack_require__(62165);
// EXTERNAL MODULE: ./src/github/client.ts
var client = __webpack_require__(96584);
// EXTERNAL MODULE: ./src/github/comment/merge.ts
var comment_merge = __webpack_require__(97453);
// EXTERNAL MODULE: ./src/github/comment/sticky.ts + 1 modules
var sticky = __webpack_require__(20649);
;// CONCATENATED MODULE: ./src/github/comment/reporter.ts







const LOSS = "The pull request's comment could not be written.";
/** Keeps this run's rows in a pull request's comment. Until it has a pull request, it only collects them. */
class CommentReporter {
    setup;
    rows = new Map();
    /** The platform's names for the apps, by their row keys. */
    names = new Map();
    /** The parts that have come before the apps' results, by the same keys. */
    parts = new Map();
    awaitsPart = new Set();
    attached;
    isQueued = false;
    writing = Promise.resolve();
    lastTime = 0;
    constructor(setup) {
        this.setup = setup;
        this.attachTo(setup.ref.pr);
    }
    attachTo(pr) {
        const { github, reporter } = this.setup;
        if (this.attached || pr === undefined || !github)
            return;
        this.attached = { ref: { ...this.setup.ref, pr }, comment: new sticky/* StickyComment */.H(github, pr, reporter) };
    }
    /** Shows the run's progress from now on. */
    listen() {
        this.setup.reporter
            .on("appResolved", ({ rowKey, name }) => this.names.set(rowKey, name))
            .on("app", (progress) => this.show(progress))
            .on("appEnded", (progress) => this.keep(progress))
            .on("part", ({ rowKey, parts, isUnderWay }) => {
            if (isUnderWay)
                this.awaitsPart.add(rowKey);
            else if (isUnderWay === false)
                this.awaitsPart.delete(rowKey);
            this.keepParts(rowKey, parts);
        });
        return this;
    }
    /** Keeps the row for the next write, or for the post step if no write comes. */
    keep(progress) {
        // A reviewer need not wait for a rehearsal to open the preview.
        if (this.awaitsPart.has(progress.result.rowKey))
            this.show(progress);
        else
            this.setRow(progress);
        this.oweRows();
    }
    keepParts(rowKey, parts) {
        this.parts.set(rowKey, { ...this.parts.get(rowKey), ...parts });
        const row = this.rows.get(this.keyOf(rowKey));
        if (!row)
            return;
        this.rows.set(row.key, { ...row, ...(0,report_reporter/* redactFreeText */.$x)(parts, this.setup.reporter.secrets), updatedAt: this.tick() });
        this.oweRows();
    }
    oweRows() {
        if (this.attached)
            this.setup.postStep.oweRows(this.attached.ref, [...this.rows.values()]);
    }
    /** Queues a write of the row, and does not wait for GitHub. */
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
            this.setRow({ result, notes: all }, { head: behind?.find(({ app }) => app === result.name)?.head });
        await this.writing;
        if (this.rows.size === 0 && !removal)
            return;
        const updatedAt = this.tick();
        await this.write(true, (row) => (removal ? this.afterRemoval(row, removal, all, updatedAt) : row));
    }
    /** Writes the failure of a run that has no result for its apps. Their names are only guesses. */
    async fail(apps, notes = []) {
        for (const app of apps) {
            const result = { ...app, name: this.names.get(app.rowKey) ?? app.name };
            // A run that has begun on its apps can no longer vouch for what they serve.
            if (this.rows.has(this.keyOf(app.rowKey)))
                this.setRow({ result: { ...result, production: undefined }, notes });
            else
                this.setRow({ result, notes }, { isUnreached: true });
        }
        await this.finish({});
    }
    /** Fails the comment's rows of previews, for a run whose inputs do not give their keys. `failureOf` can pass one over. */
    async failStored(failureOf) {
        const { keyPrefix, reporter } = this.setup;
        const stored = (await (0,client/* bestEffort */.z$)(reporter, LOSS, async () => this.attached?.comment.readRows())) ?? [];
        for (const row of stored) {
            const failure = row.key.startsWith(keyPrefix) && row.role === "preview" && row.state !== "removed" && failureOf(row);
            if (!failure)
                continue;
            const result = { ...failure.result, rowKey: row.key.slice(keyPrefix.length) };
            this.setRow({ result, notes: [] }, { platform: row.platform, isUnreached: failure.isUnreached });
        }
        await this.finish({});
    }
    keyOf(rowKey) {
        const { keyPrefix, ref, environment } = this.setup;
        return keyPrefix + rowKey + (ref.role === "production" ? (0,report_row/* rowKeySuffix */.NT)(environment) : "");
    }
    setRow({ result, state, notes }, more = {}) {
        const { platform, ref, environment = "production", runUrl, isEarlierMerge, postStep, reporter } = this.setup;
        const report = (0,report_reporter/* toAppReport */.bx)(result, reporter.errorDocs);
        const { outcome, deploymentId, ...shown } = report;
        const row = {
            ...shown,
            ...this.parts.get(result.rowKey),
            ...(0,parts/* partsOf */.CI)(report),
            key: this.keyOf(result.rowKey),
            platform,
            role: ref.role,
            state: state ?? (0,report_row/* rowStateOf */.pC)(report, ref.role),
            owner: postStep.owner,
            runUrl,
            environment: ref.role === "production" ? environment : undefined,
            isEarlierMerge,
            updatedAt: this.tick(),
            notes: [...new Set(notes)],
            warnings: [...reporter.warnings],
            ...more,
        };
        this.rows.set(row.key, (0,report_reporter/* redactFreeText */.$x)(row, reporter.secrets));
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
    /** Never returns the same time twice, so that the later of our own rows can always be told. */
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

// EXTERNAL MODULE: ./src/resolve/apps.ts
var resolve_apps = __webpack_require__(71770);
// EXTERNAL MODULE: ./src/config/job.ts
var config_job = __webpack_require__(3409);
// EXTERNAL MODULE: ./src/github/repository.ts
var repository = __webpack_require__(90651);
;// CONCATENATED MODULE: ./src/commands/pull-request.ts
// Finds the pull request that a job is about, where the event names none or may be out of date.




/** GitHub can take a moment to tie a merge to its pull request. */
const MERGE_LAG_MS = 2000;
/** Returns a preview's pull request as it is now, or as the event had it if GitHub cannot be asked. */
async function readPullRequest({ github, job, inputs, reporter }) {
    const { pr: ofEvent, previewBranch } = job;
    if (!github || previewBranch === undefined)
        return ofEvent;
    const asRead = await (0,client/* bestEffort */.z$)(reporter, "The pull request could not be read.", async () => {
        if (ofEvent)
            return (0,repository/* getPullRequest */.T9)(github, ofEvent.number);
        const open = await (0,repository/* openPullRequestsOf */.P9)(github, previewBranch);
        return open.find((pr) => (0,repository/* hasRequiredLabel */.em)(pr, inputs.label)) ?? open[0];
    });
    return ofEvent && asRead ? (0,repository/* newerOf */.pJ)(ofEvent, asRead) : (asRead ?? ofEvent);
}
function whyUnwanted(pr, label) {
    if (pr && !pr.isOpen)
        return "The pull request is closed.";
    return (0,repository/* hasRequiredLabel */.em)(pr, label) ? undefined : (0,config_job/* lacksLabel */.F8)(label).skip;
}
async function findMergedPullRequest({ github, job, reporter }, forMs = MERGE_LAG_MS) {
    const { commit } = job;
    if (job.pr || !github || !commit)
        return job.pr;
    return (0,client/* bestEffort */.z$)(reporter, "The merged pull request could not be looked up.", () => (0,deadline/* poll */.wt)(() => (0,repository/* pullRequestMergedAs */.Ft)(github, commit), { firstMs: 600, mostMs: 1400, forMs }));
}

;// CONCATENATED MODULE: ./src/commands/comment.ts
// Opens a pull request's comment for a run, and sees to it that a failure reaches it however early that comes.





function openComment(context, role, pr = context.job.pr?.number, { isEarlierMerge = false } = {}) {
    const { platform, job, inputs, workflow, commits, postStep, reporter } = context;
    return new CommentReporter({
        github: writesComment(context) ? context.github : undefined,
        keyPrefix: platform ? (0,report_row/* rowKeyPrefix */.mb)(platform.name, inputs.project) : "",
        platform: platform?.name ?? "",
        ref: { role, branch: job.previewBranch ?? context.productionBranch, pr, followsBranch: job.followsBranch },
        environment: inputs["production-environment"],
        runUrl: workflow?.url,
        isEarlierMerge,
        commits,
        postStep,
        reporter,
    });
}
function writesComment({ inputs }) {
    return inputs.comment && !inputs["dry-run"];
}
/** Writes how each app of a release ended, even if the run never reached it. */
async function finishComment(context, comment, result) {
    await (result.error && !result.apps ? failApps(context, comment, result) : comment.finish(result));
    return result;
}
async function failApps(context, comment, result) {
    const failures = context.apps.map(async (app) => ({
        ...unreached(context, result),
        name: await (0,resolve_apps/* guessAppName */.kM)(app),
        rowKey: app.rowKey,
    }));
    await comment.fail(await Promise.all(failures), result.notes);
}
/** Tells the pull request of a failure that the job's command has not reported there. */
async function commentOnFailure(context, result) {
    const { job, platform, apps } = context;
    const { deploys, needsVariables, writes } = commands/* COMMANDS */.Lo[job.command];
    const role = job.previewBranch === undefined ? "production" : "preview";
    const failed = result.apps?.filter(({ error }) => error) ?? [];
    // A command that only operates an app leaves the comment true, unless it fails at the app itself.
    const changesPreview = (needsVariables && writes) || job.command === "teardown" || failed.length > 0;
    const outdatesComment = deploys || (role === "preview" && changesPreview);
    const pr = outdatesComment && writesComment(context) ? await findPullRequest(context) : undefined;
    if (!pr)
        return;
    const comment = openComment(context, role, pr.number);
    if (deploys && platform && apps.length > 0)
        return failApps(context, comment, result);
    await comment.failStored(({ key, name, commit }) => {
        if (failed.length > 0) {
            const own = failed.find((app) => app.name === name);
            return own && { result: { ...own, commit }, isUnreached: false };
        }
        if (needsVariables && apps.length > 0 && !apps.some(({ rowKey }) => key.endsWith(rowKey)))
            return undefined;
        return { result: { ...unreached(context, result), name, rowKey: key }, isUnreached: true };
    });
}
async function findPullRequest(context) {
    const { job, inputs } = context;
    if (job.previewBranch === undefined)
        return findMergedPullRequest(context);
    if (job.command === "teardown")
        return job.pr;
    const pr = await readPullRequest(context);
    return whyUnwanted(pr, inputs.label) ? undefined : pr;
}
function unreached({ job }, { error }) {
    const production = job.previewBranch === undefined ? "unchanged" : undefined;
    return { outcome: "failed", commit: job.commit, production, error };
}

// EXTERNAL MODULE: ./src/platforms/platform.ts
var platforms_platform = __webpack_require__(59597);
// EXTERNAL MODULE: ./src/resolve/project.ts
var resolve_project = __webpack_require__(1477);
;// CONCATENATED MODULE: ./src/commands/connect.ts



function connect(run) {
    return changeLink(run, "connect", `Link the project to ${run.repository.remote?.fullName}`);
}
function disconnect(run) {
    return changeLink(run, "disconnect", "Unlink the project from its repository");
}
async function changeLink(run, change, step) {
    const project = await (0,resolve_project/* requireProject */.LX)(run);
    return (0,report_result/* withFacts */.Qj)({ project }, async () => {
        const link = project.host.link ?? (0,platforms_platform/* lacks */.pO)(run.platform, "connect");
        const isChange = await link[change](run.inputs["dry-run"]);
        if (run.inputs["dry-run"])
            return (0,report_result/* planned */.lM)(isChange ? [step] : []);
        return { outcome: "ok", notes: [`The project ${isChange ? "is now" : "was already"} ${change}ed.`] };
    });
}

// EXTERNAL MODULE: ./src/deploy/checkout.ts
var deploy_checkout = __webpack_require__(75623);
// EXTERNAL MODULE: ./src/system/promises.ts
var promises = __webpack_require__(48731);
// EXTERNAL MODULE: ./src/system/text.ts
var system_text = __webpack_require__(36290);
// EXTERNAL MODULE: ./src/platforms/shared/names.ts
var names = __webpack_require__(98228);
// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
;// CONCATENATED MODULE: ./src/resolve/previews.ts
// A preview keeps the ownership tag that it was made with, so after a rename it is found by the repository's former name.


/** Opens the project so that it knows that branch's preview. */
async function openForPreview(context, project, branch) {
    const key = await context.earlierRuns.keyOfPreview(branch);
    return key === project.repositoryKey ? project : (0,resolve_project/* openAs */.TP)(context, project, key);
}
/** Another repository may have a former name now, so a preview with that tag is ours only if we have its record. */
async function listPreviews(context, project) {
    const { earlierRuns } = context;
    const [previews, keys] = await Promise.all([project.host.listPreviews(), earlierRuns.findKeys()]);
    for (const key of keys.filter((each) => each !== project.repositoryKey)) {
        const tagged = await (await (0,resolve_project/* openAs */.TP)(context, project, key)).host.listPreviews();
        const records = await (0,p_limit/* default */.A)(4).map(tagged, (preview) => earlierRuns.newest(preview.key));
        previews.push(...tagged.filter((_, index) => records[index]?.some((record) => record.project.id === project.id)));
    }
    return previews;
}

// EXTERNAL MODULE: ./src/resolve/target.ts
var resolve_target = __webpack_require__(87219);
// EXTERNAL MODULE: ./src/system/time.ts
var system_time = __webpack_require__(66388);
;// CONCATENATED MODULE: ./src/teardown/remove.ts








/** A removal that follows a deploy gets this long, whatever is left of the run's `timeout`. */
const LATE_REMOVAL_MS = 5 * 60_000;
/** Says why a preview that an event calls for removing must stay for now, if it must. */
async function findReasonToKeep({ github, inputs, reporter }, branch, pr) {
    if (inputs.retention > 0 && !pr?.isOpen) {
        return `The preview is kept for ${(0,system_time/* formatDuration */.a3)(inputs.retention)}; \`sweep\` then removes it.`;
    }
    // A deleted branch has no pull request that could still use the preview.
    if (!github || !pr)
        return undefined;
    const loss = "It could not be checked whether another pull request uses the preview.";
    const open = await (0,client/* bestEffort */.z$)(reporter, loss, () => (0,repository/* openPullRequestsOf */.P9)(github, branch).catch((error) => {
        // A token that may never look must not keep every preview for ever.
        if (!(0,errors_error/* hasCode */.up)(error, "PERMISSION_DENIED", "AUTH_REQUIRED"))
            throw error;
        reporter.warn(`${loss} ${(0,errors_error/* describeError */.Uc)(error)}`);
        return [];
    }));
    if (!open)
        return "The preview is kept, because GitHub could not say whether it is in use. `sweep` will see to it.";
    // A merged pull request cannot be open, whatever a lagging list says. A closed one may have been reopened.
    const user = open
        .map((other) => (other.number !== pr.number ? other : pr.isMerged ? pr : (0,repository/* newerOf */.pJ)(pr, other)))
        .find((other) => other.isOpen && (0,repository/* hasRequiredLabel */.em)(other, inputs.label));
    return user && `The preview is kept, because pull request ${user.number} is open on the same branch.`;
}
/** Removes a branch's preview, and marks its Deployments inactive. */
async function removePreview(context, found, branch) {
    const project = await openForPreview(context, found, branch);
    const removal = await project.host.preview(branch).remove().catch(rethrowAsRemoval);
    await (0,resolve_target/* historyOf */.o)(context, project, (0,names/* previewKey */.Gx)(project.repositoryKey, branch)).retireAll(context.postStep);
    return removal;
}
function isEmpty({ removed, pending = [] }) {
    return removed.length + pending.length === 0;
}
function rethrowAsRemoval(fault) {
    if (!(0,errors_error/* hasCode */.up)(fault, "PLATFORM_UNAVAILABLE"))
        throw fault;
    const { summary, why, meta } = fault.details;
    throw new errors_error/* BranchlineError */.Lq("REMOVE_FAILED", {
        summary: "The preview could not be removed.",
        why: `${summary} ${why}`,
        fix: "Run it again, or leave it to a scheduled `command: sweep`.",
        meta,
        retryable: true,
    });
}
/** Removes the preview of a pull request that has reached production. That is healthy by now, so a failure only warns. */
async function removeMergedPreview(context, project, pr) {
    if (pr.branch === context.productionBranch)
        return {};
    const reasonToKeep = await findReasonToKeep(context, pr.branch, pr);
    if (reasonToKeep)
        return { notes: [reasonToKeep] };
    if (context.inputs["dry-run"])
        return { plan: [`Remove the preview of ${pr.branch}, if it has one`] };
    try {
        return { removal: await (0,deadline/* withGrace */.pj)(LATE_REMOVAL_MS, () => removePreview(context, project, pr.branch)) };
    }
    catch (error) {
        context.reporter.warn(`REMOVE_FAILED: the preview of ${pr.branch} is still there. ${(0,errors_error/* describeError */.Uc)(error)}`);
        return {};
    }
}
/** An earlier merge may be days old, so its preview is removed only if its branch has not moved since. */
async function removeEarlierPreview(context, project, pr) {
    const { github, reporter } = context;
    const isAsMerged = async (from) => ((await (0,repository/* getBranch */.d7)(from, pr.branch))?.commit?.sha ?? pr.headCommit) === pr.headCommit;
    const loss = `It could not be checked whether the preview of ${pr.branch} is still in use.`;
    if (github && (await (0,client/* bestEffort */.z$)(reporter, loss, () => isAsMerged(github))))
        return removeMergedPreview(context, project, pr);
    return { notes: ["The preview is kept, because its branch may be in use again."] };
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./src/source/load.ts + 16 modules
var source_load = __webpack_require__(16827);
// EXTERNAL MODULE: ./src/source/source.ts
var source_source = __webpack_require__(44396);
;// CONCATENATED MODULE: ./src/deploy/content.ts
// What a run deploys: its files and their fingerprint.







const SETTINGS = ["build-command", "pre-deploy-command", "start-command", "port", "region", "database"];
async function loadContent(context, app) {
    const { platform, token } = context;
    const source = app.inputs.image ? undefined : await loadFiles(context, app);
    const hash = source && (await standsForCommit(context)) ? source.hash : nameImage(app.inputs.image, context.job.commit);
    // Records are public. Values go in only under a secret key, or where the fingerprint stays on this machine.
    const mayHoldValues = token !== undefined || !(0,platforms_platform/* needsToken */.pD)(platform);
    const variables = [...app.declared].map(([name, { value }]) => (mayHoldValues ? `${name}=${value}` : name)).sort();
    // Only where they are set, so that a release from before these inputs keeps its fingerprint.
    const later = [app.inputs.type, app.serviceSettings && Object.entries(app.serviceSettings).sort()];
    const settings = [...SETTINGS.map((name) => app.inputs[name]), ...later.filter(Boolean)];
    const keyedHash = (value) => (0,external_node_crypto_.createHmac)("sha256", token ?? "")
        .update(JSON.stringify(value))
        .digest("hex");
    const fingerprintOf = (content) => keyedHash([content, settings, variables]).slice(0, 32);
    const sign = (values) => token && keyedHash(values).slice(0, 16);
    return { source, hash, fingerprint: fingerprintOf(hash), fingerprintOf, sign };
}
/** A platform that fetches the branch itself may get other files than the checkout has. */
async function standsForCommit(context) {
    const { platform, job, checkout } = context;
    return platform.source === "upload" || !job.commit || !checkout?.commit || (0,deploy_checkout/* isCheckoutOf */.yI)(context, job.commit);
}
/** A tag can move under its name, so only a digest can vouch for an image across commits. */
function nameImage(image = "", commit = "") {
    return image.includes("@sha256:") ? image : `${image}@${commit}`;
}
async function loadFiles(context, { folder, watch, inputs }) {
    const { platform, repository, envFiles, environment, workflow, reporter } = context;
    const { ignoreFiles } = platform;
    const request = { root: repository.root, appFolder: folder, watch, ignoreFiles, withheld: envFiles, environment };
    const source = await (0,source_load/* loadSource */.s)(request);
    for (const warning of source.warnings)
        reporter.warn(warning);
    // A platform that clones the repository gets whatever our checkout lacks.
    if (platform.source === "repository")
        return source.files.length > 0 ? source : undefined;
    (0,source_source/* refuseGaps */.S4)(source.gaps, workflow ? "workflow" : "terminal");
    if (source.linksOut.length > 0) {
        reporter.warn(`A symlink that leads out of the checkout is not deployed: ${(0,system_text/* listSome */.XT)(source.linksOut)}.`);
    }
    if (workflow && source.ignoredWithoutGit.length > 0) {
        reporter.warn(`With no Git to ask, ignore rules leave out ${(0,system_text/* listSome */.XT)(source.ignoredWithoutGit)}, even if committed. Install Git before \`actions/checkout\`.`);
    }
    if (source.files.length > 0)
        return source;
    throw new errors_error/* BranchlineError */.Lq("USAGE_ERROR", {
        summary: "There is nothing to deploy.",
        why: `\`${inputs.path}\` holds no files, or only ignored ones.`,
        fix: `${workflow ? "Run `actions/checkout` before this step, or set" : "Set"} \`path\` to the app's folder.`,
    });
}

// EXTERNAL MODULE: ./src/report/note.ts
var note = __webpack_require__(91860);
// EXTERNAL MODULE: ./src/variables/references.ts
var references = __webpack_require__(7971);
// EXTERNAL MODULE: ./src/platforms/target.ts
var platforms_target = __webpack_require__(72927);
;// CONCATENATED MODULE: ./src/deploy/variables.ts



/** Stands in a plan for an address that opening the target will bring. */
const HOST_TO_COME = "address-to-come.invalid";
function addressesOf(states) {
    return new Map(states.map((state) => [state.app, state.isWorker ? null : (0,platforms_target/* publicUrlOf */.SW)(state)]));
}
/** An app that has gone live can answer at another address than the one that it was promised. */
function withServedAddresses(promised, ended) {
    const live = ended.filter(({ outcome }) => outcome === "deployed" || outcome === "promoted");
    return new Map([...promised].map(([app, url]) => [app, url && (live.find(({ name }) => name === app.name)?.url ?? url)]));
}
/** The app's declared variables, with their references filled in. */
function fillInVariables({ platform, target }, app, addresses, use) {
    const appUrl = (name) => {
        const other = [...addresses.keys()].find((each) => (each.key ?? each.name) === name);
        const address = other && addresses.get(other);
        if (address)
            return address;
        if (other && address === undefined && use === "for a plan")
            return `https://${HOST_TO_COME}`;
        throw new errors_error/* BranchlineError */.Lq("USAGE_ERROR", {
            summary: `The address of \`{{apps.${name}}}\` cannot be filled in.`,
            why: other ? `\`${name}\` has no public address.` : `This step deploys no app \`${name}\`.`,
            fix: other ? "Give that app `type: web`, or remove the reference from `env`." : "List both apps in `apps`.",
        });
    };
    const runFact = (name) => refuseBraces(runFactOf(target, name));
    const variables = (0,references/* renderVariables */.mR)(app.declared, { appUrl, runFact, spellReference: platform.spellReference });
    const filledIn = [...variables].filter(([name, value]) => value !== app.declared.get(name)?.value);
    (0,errors_error/* refuse */.TR)("ENV_INVALID", "the variables", filledIn.flatMap(([name, value]) => platform.checkVariable?.(name, value) ?? []));
    return variables;
}
function runFactOf({ commit, ref }, name) {
    if (name === "commit")
        return commit ?? "";
    // The two events of a merge must agree, and a push does not wait to learn its pull request.
    if (name === "pr")
        return ref.role === "preview" ? String(ref.pr ?? "") : "";
    return ref.branch;
}
function refuseBraces(fact) {
    if (!fact.includes("{{"))
        return fact;
    throw new errors_error/* BranchlineError */.Lq("USAGE_ERROR", {
        summary: "`{{branchline.branch}}` cannot be filled in.",
        why: "The branch's name holds `{{`, which a platform could read as a reference to a secret.",
        fix: "Rename the branch.",
    });
}
/** Stands for all that the app would start with, as far as we can read it. Nothing while an address is still to come. */
function hashVariables({ variables: stored, content }, declared, leftOut) {
    if ([...declared.values()].some((value) => value.includes(HOST_TO_COME)))
        return undefined;
    const others = [...stored].filter(([name, value]) => value !== null && !leftOut.includes(name));
    return content.sign([...new Map([...others, ...declared])].map((entry) => JSON.stringify(entry)).sort());
}
/** An app that does not wait for `moved` may have started with the address that it had before its first release. */
function warnOfStaleAddress({ target, reporter }, moved) {
    const key = moved.key ?? moved.name;
    for (const { name, needs, declared } of target.apps) {
        const refersToIt = (0,references/* findReferences */.yU)(declared).some((reference) => reference.kind === "app" && reference.name === key);
        if (!refersToIt || needs.includes(key))
            continue;
        reporter.warn(`${moved.name} got another address on going live, and ${name} may have the old one. Set \`force\` once.`);
    }
}
function changesOf({ added, changed, removed, kept }) {
    return { added, changed, removed, kept };
}
function describeChanges(app, { added, changed, removed }) {
    return Object.entries({ Add: added, Change: changed, Remove: removed })
        .filter(([, names]) => names.length > 0)
        .map(([verb, names]) => `${verb} variables of ${app}: ${names.join(", ")}`);
}
/** Pruning must know which names are ours, and that is written in our records. */
function refuseBlindPrune({ history }, { app, managedNames, variables }) {
    if (!app.inputs["env-prune"] || history.github || managedNames || variables.size === 0)
        return;
    throw new errors_error/* BranchlineError */.Lq("FEATURE_UNAVAILABLE", {
        summary: "`env-prune` cannot tell which variables are Branchline's.",
        why: "Their names are kept in GitHub Deployments, and this run has no access to GitHub.",
        fix: "Pass `github-token`, or turn `env-prune` off and remove the variables by hand.",
    });
}
async function writeVariables({ target, reporter }, app, plan) {
    if (plan.isEmpty)
        return;
    for (const step of describeChanges(app.name, plan))
        reporter.info(step);
    try {
        await (await target.host.app(app)).writeVariables(plan.write);
    }
    catch (fault) {
        if ((0,errors_error/* isInterruption */.$W)(fault) || (0,errors_error/* hasCode */.up)(fault, "ENV_SYNC_FAILED", "AUTH_REQUIRED", "RATE_LIMITED"))
            throw fault;
        const { details, retryable, code } = (0,errors_error/* toBranchlineError */.WS)(fault);
        throw new errors_error/* BranchlineError */.Lq("ENV_SYNC_FAILED", {
            summary: `The variables of ${app.name} could not be written, so nothing was deployed.`,
            why: `${details.summary} ${details.why}`,
            fix: details.fix,
            meta: { ...details.meta, cause: code },
            retryable,
        });
    }
}

;// CONCATENATED MODULE: ./src/deploy/note.ts
// Fills in the `note` input, once the apps have their addresses.





/** The name of a step's only app is known only once that is resolved. */
function checkNotes({ target: { apps } }) {
    const known = apps.map(({ key, name }) => key ?? name);
    const unknown = [...new Set(apps.flatMap(listNamedApps))].filter((name) => !known.includes(name));
    const problems = unknown.map((name) => ({
        message: `\`note\` refers to the app \`${name}\`, which this step does not deploy.`,
        fix: (0,system_text/* suggest */.ZA)(name, known),
    }));
    (0,errors_error/* refuse */.TR)("USAGE_ERROR", "the inputs", problems);
}
/** A note is left out while an app that it links to has no address. */
function withNotes({ target, reporter }, result) {
    if (result.outcome === "planned" || !target.apps.some(({ inputs }) => inputs.note))
        return result;
    const appUrl = (key) => {
        const { name } = target.apps.find((app) => (app.key ?? app.name) === key) ?? {};
        return result.apps?.find((app) => app.name === name)?.url ?? "";
    };
    const noteOf = (app) => {
        if (!app?.inputs.note)
            return undefined;
        const lacking = listNamedApps(app).find((key) => !appUrl(key));
        if (lacking && !result.error)
            reporter.warn(`\`note\` is not shown, because \`${lacking}\` has no address.`);
        const redact = (text) => reporter.secrets.redact(text);
        const spelling = { appUrl, runFact: (name) => runFactOf(target, name) };
        return lacking ? undefined : (0,note/* fillInNote */.P)(app.inputs.note, spelling, redact);
    };
    const apps = result.apps?.map((app) => ({ ...app, note: noteOf(target.apps.find(({ name }) => name === app.name)) }));
    return { ...result, apps };
}
function listNamedApps({ inputs }) {
    return (0,references/* findReferences */.yU)((0,references/* declareText */.WN)("note", inputs.note)).flatMap(({ kind, name }) => (kind === "app" ? name : []));
}

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/source/migrations.ts
var migrations = __webpack_require__(42348);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
// EXTERNAL MODULE: ./src/report/migration.ts
var migration = __webpack_require__(52786);
// EXTERNAL MODULE: ./src/platforms/shared/backups.ts
var backups = __webpack_require__(40507);
// EXTERNAL MODULE: ./src/deploy/current-state.ts
var current_state = __webpack_require__(81022);
;// CONCATENATED MODULE: ./src/deploy/backup.ts
// Backs up production's data, for a promote and for `command: backup`, and finds such a backup again.





const LOOKUP_MS = 10_000;
class Backup {
    context;
    host;
    name;
    wasTried = false;
    /** `commit` is the one that is about to be promoted, if any is. */
    constructor(context, host, commit) {
        this.context = context;
        this.host = host;
        this.name = (0,backups/* backupName */.aw)(commit);
    }
    /** Returns a dry run's steps. */
    async describe() {
        return [...((await this.host.checkBackup?.(await this.request())) ?? []), `Back up ${this.host.name}`];
    }
    /** Returns what a reviewer should know. */
    async take() {
        this.wasTried = true;
        this.context.reporter.info(`Backing up ${this.host.name}`);
        return (await this.host.backUp?.(await this.request())) ?? [];
    }
    explainAbsence() {
        return this.wasTried ? [] : [`${migration/* NO_BACKUP */.Rg}, since it had nothing to deploy or stopped before that.`];
    }
    async request() {
        const { target } = this.context;
        // A platform that cannot say what a backup would delete deletes none.
        const starts = this.host.checkBackup
            ? await Promise.all(target.apps.map((app) => findHealthyStart(target, app)))
            : [];
        const known = starts.filter((start) => start !== undefined);
        return { name: this.name, healthySince: known.length > 0 ? new Date(Math.max(...known)) : undefined };
    }
}
/** A rollback after a failed promote makes a new deployment of the healthy release, so its original counts. */
async function findHealthyStart(target, app) {
    const history = await (0,current_state/* readReleases */.tl)(target, app).catch(errors_error/* ignoreFailure */.Pi);
    const healthy = history?.releases.find((release) => (release.isHealthy ?? release.wasLive) && !release.wasRolledBack);
    const origin = healthy && history?.originOf(healthy);
    if (origin && !origin.restores)
        return +origin.createdAt;
    // The platform lists only its latest deployments.
    return history?.records.find(({ kind, state }) => kind === "release" && state === "healthy")?.lastHeartbeat;
}
/** Returns the name of the backup that the promote of this commit took, if the platform still has it. */
async function findBackupOf({ host }, commit) {
    if (!commit || host.role !== "production" || !host.checkBackup)
        return undefined;
    const name = (0,backups/* backupName */.aw)(commit);
    const databases = await (0,deadline/* withGrace */.pj)(LOOKUP_MS, async () => host.recovery?.listDatabases()).catch(() => undefined);
    return databases?.some(({ backups }) => backups.some((backup) => backup.name === name)) ? name : undefined;
}

// EXTERNAL MODULE: ./src/deploy/health/check.ts
var check = __webpack_require__(77254);
;// CONCATENATED MODULE: ./src/deploy/migration.ts
// No rollback undoes a pre-deploy command. This tells whether one has run, and what a failure has then left serving.





/** A run that has ended in one of these never got as far as its pre-deploy command. */
const BEFORE_PRE_DEPLOY = [
    "BUILD_FAILED",
    "ENV_SYNC_FAILED",
    "ENV_INVALID",
    "BACKUP_FAILED",
    "CONFIRMATION_REQUIRED",
];
const PROBE_MS = 40_000;
/** A cancelled run has only a few seconds, and needs most of them for its report. */
const PROBE_AFTER_CANCEL_MS = 1000;
/** Says whether a deploy to production runs a pre-deploy command, wherever that is set. */
async function hasPreDeploy({ target: { host } }, intent) {
    if (host.role !== "production")
        return undefined;
    return Boolean(intent.app.settings.preDeployCommand) || ((await host.hasOwnPreDeploy?.(intent)) ?? false);
}
/** Says how far the pre-deploy command of a rollout has got. */
function migrationOf(ended, hasPreDeploy) {
    const state = hasPreDeploy ? progressOf(ended) : undefined;
    return state && hasPreDeploy === "maybe" ? "maybe-applied" : state;
}
function progressOf(ended) {
    switch (ended.state) {
        case "skipped":
            return undefined;
        case "not-started":
            // A platform that stages its releases is prepared on the runner, before it is asked to start one.
            return ended.isStaged || ended.mayHaveStarted ? "maybe-applied" : undefined;
        case "failed":
            if (ended.stage === "install" || ended.stage === "build")
                return undefined;
            return ended.traffic === "moved" || (ended.stage && ended.stage !== "pre-deploy" && ended.stage !== "deploy")
                ? "applied"
                : "maybe-applied";
        default:
            return "applied";
    }
}
/** Works like `migrationOf`, for the run behind a record. */
function migrationOnRecord({ kind, state, code, hasMigrated }) {
    if (kind !== "release" || (code && BEFORE_PRE_DEPLOY.includes(code)))
        return undefined;
    return state === "healthy" || hasMigrated ? "applied" : "maybe-applied";
}
/**
 * After a failed promote, probes every app if a migration may have outlasted its release: this run's, or an earlier
 * failed one's. `attempts` are the apps' results before any was taken back.
 */
async function checkWhatIsLeft(context, apps, results, attempts = results) {
    const { target, reporter, inputs } = context;
    if (!apps.some((app) => app.hasPreDeploy) || !results.some(({ error }) => error))
        return results;
    const isCancelled = results.some(({ error }) => (0,errors_error/* hasCode */.up)(error, "CANCELED"));
    const migrations = await Promise.all(apps.map(async (app, index) => {
        const state = app.hasPreDeploy ? attempts[index]?.preDeploy : undefined;
        return ((isCancelled ? undefined : await findEarlierMigration(context, app, state)) ?? { state, commit: app.commit });
    }));
    const first = migrations.find(({ state }) => state);
    if (!first)
        return results;
    const [backup, ...probes] = await Promise.all([
        inputs.backup && !isCancelled ? findBackupOf(target, first.commit) : undefined,
        ...apps.map((app, index) => probe(context, app, results[index], isCancelled)),
    ]);
    return results.map((ended, index) => {
        const result = { ...ended, migration: { state: migrations[index]?.state, ...probes[index], backup } };
        const outage = (0,migration/* describeOutage */.XQ)(result, target.host.name);
        if (outage)
            reporter.alert(outage);
        return result;
    });
}
/** The first of the failed promotes since the last healthy one has the backup that matters. */
async function findEarlierMigration({ target, postStep }, { app }, own) {
    const failed = (await target.history.recent(app.name)).filter((record) => record.preDeploy && record.state !== "healthy" && record.owner !== postStep.owner && migrationOnRecord(record));
    const states = [own, ...failed.map(migrationOnRecord)];
    const first = failed.at(-1);
    return first && { state: states.includes("applied") ? "applied" : "maybe-applied", commit: first.commit };
}
async function probe(context, before, result, isCancelled) {
    const url = result.platformUrl ?? before.url;
    if (!url || !result.url)
        return {};
    const health = new check/* HealthCheck */.rR(context, before, { smoke: false, bake: false, baseline: (0,check/* recordedStatus */.Jl)(before) });
    try {
        const failure = await (0,deadline/* withGrace */.pj)(isCancelled ? PROBE_AFTER_CANCEL_MS : PROBE_MS, () => health.recheck(url, isCancelled ? 0 : undefined));
        return failure ? { serving: "unhealthy", why: failure.why } : { serving: "healthy" };
    }
    catch {
        return {};
    }
}
/**
 * Lists the releases that came after `to`, failed ones included, and may have run a pre-deploy command. The newest is
 * first. `counts` decides for each, given what is on record of its having had one.
 */
function findMigrationsSince(history, to, counts) {
    const { records, releases } = history;
    const origin = history.originOf(to);
    const own = records.findLastIndex(({ deploymentId }) => deploymentId === origin.id);
    const later = own >= 0 ? records.slice(0, own) : records.filter(({ createdAt }) => createdAt > +origin.createdAt);
    const recorded = later.filter((record) => record.deploymentId !== origin.id && migrationOnRecord(record) && counts(record.preDeploy));
    const unrecorded = releases
        .slice(0, releases.indexOf(origin))
        .filter(({ id, restores, ranPreDeploy }) => !restores && !records.some(({ deploymentId }) => deploymentId === id) && counts(ranPreDeploy));
    return [...recorded, ...unrecorded].sort((one, other) => +other.createdAt - +one.createdAt);
}

;// CONCATENATED MODULE: ./src/deploy/applied-migrations.ts
// A preview keeps its database across pushes, so it never gets a change to a migration that it has applied.
// Its records therefore keep a hash of each of the branch's migrations, as it was when it first ran.







const MOST_FILES = 100;
/** Warns of those that have changed since, and returns what the next record should hold. */
async function trackAppliedMigrations({ repository: { root }, reporter }, { app, live, records }, { newMigrations, isReset }) {
    // A teardown leaves its records, and takes the database away.
    const last = records.find((record) => (record.state === "healthy" ? live : migrationOnRecord(record) === "applied"));
    const applied = isReset ? {} : (last?.migrations ?? {});
    const files = [...new Set([...Object.keys(applied), ...newMigrations])].filter(migrations/* isMigration */.b4);
    const hashes = {};
    const changed = [];
    for (const path of files.filter((0,migrations/* matcherOf */.Ke)(root, app.migrations)).slice(0, MOST_FILES)) {
        const now = await hashFile(root, path);
        const first = applied[path] ?? now;
        if (first)
            hashes[path] = first;
        if (first !== now)
            changed.push(`\`${path}\``);
    }
    if (changed.length > 0) {
        reporter.warn(`The preview has already applied ${(0,system_text/* listSome */.XT)(changed)}, which this branch has since edited or deleted, so its database is out of date. \`reset\` starts the preview's database again.`);
    }
    return Object.keys(hashes).length > 0 ? hashes : undefined;
}
async function hashFile(root, path) {
    const file = (0,external_node_path_.join)(root, path);
    const content = (0,paths/* isInside */.FK)(root, file) ? await (0,promises_.readFile)(file).catch(() => undefined) : undefined;
    return content && (0,external_node_crypto_.createHash)("sha256").update(content).digest("hex").slice(0, 12);
}

// EXTERNAL MODULE: ./src/deploy/finish-rollout.ts
var finish_rollout = __webpack_require__(43052);
// EXTERNAL MODULE: ./src/platforms/rollout.ts
var rollout = __webpack_require__(80801);
// EXTERNAL MODULE: ./src/deploy/diagnose/explain.ts + 1 modules
var explain = __webpack_require__(40606);
// EXTERNAL MODULE: ./src/platforms/service-settings.ts
var service_settings = __webpack_require__(25325);
;// CONCATENATED MODULE: ./src/variables/plan.ts
function planVariables({ declared, stored, managed, prune }) {
    const names = [...declared.keys()].sort();
    const set = new Map([...declared].filter(([name, value]) => stored.get(name) !== value));
    const leftOver = [...new Set(managed)].filter((name) => stored.has(name) && !declared.has(name)).sort();
    const removed = prune ? leftOver : [];
    return {
        added: names.filter((name) => !stored.has(name)),
        changed: names.filter((name) => stored.has(name) && set.has(name)),
        removed,
        kept: names.filter((name) => !set.has(name)),
        write: { set, remove: removed, managedNames: prune ? names : [...names, ...leftOver].sort() },
        isEmpty: set.size === 0 && removed.length === 0,
    };
}

;// CONCATENATED MODULE: ./src/deploy/plan.ts
// What to do about one app. Plain data goes in and plain data comes out, so a dry run and a real one agree.



function planApp(input) {
    return {
        ...decide(input),
        variables: planVariablesOf(input),
        settings: (0,service_settings/* planSettings */.ZB)(input.declaredSettings, input.serviceSettings),
    };
}
function decide(input) {
    const { role, commit, live, records, newerCommit } = input;
    if (newerCommit && !isUpToDate(input)) {
        return { action: "skip", reason: `A newer commit, ${(0,system_text/* shortCommit */.Ax)(newerCommit)}, has already been deployed.` };
    }
    if (input.rewrittenTo && !isUpToDate(input)) {
        const reason = `A force-push has taken this commit off its branch, whose head is ${(0,system_text/* shortCommit */.Ax)(input.rewrittenTo)}.`;
        return { action: "skip", reason };
    }
    // Even a merge that changes nothing is held, since its record would end the hold.
    if (input.hold && !input.force)
        return { action: "skip", reason: input.hold, isHeld: true };
    if (isKept(input)) {
        const [last] = records;
        const isOnRecord = last?.state === "healthy" && last.deploymentId === live?.id && (0,system_text/* isSameCommit */.sw)(last.commit, commit);
        return { action: "keep", isOnRecord };
    }
    if (role === "preview" || isForced(input))
        return { action: "deploy" };
    if (wasRolledBack(input)) {
        return { action: "skip", reason: "This release was rolled back. Merge a fix, or set `force` to ship it again." };
    }
    const twin = findTwin(input);
    const failedBefore = twin?.state === "failed" ? twin : records.find((record) => isThisRelease(record, input) && record.restored);
    return failedBefore ? { action: "refuse", failedBefore } : { action: "deploy" };
}
/** Those that would hold this one back by being newer. Records only point: with nothing live, none does. */
function commitsToCompare(input) {
    const { role, live, records } = input;
    if (!live || isUpToDate(input))
        return [];
    const released = records.filter(({ kind, state }) => kind === "release" && (state === "healthy" || (role === "preview" && state === "failed")));
    return [...new Set([live, ...released].flatMap(({ commit }) => commit ?? []))];
}
/** With no healthy record, only the platform can tell that a release was rolled back. */
function needsPlatformHistory(input) {
    const { role, live, records, newerCommit } = input;
    if (role === "preview" || !live || records.some(({ state }) => state === "healthy"))
        return false;
    return !newerCommit && !isKept(input) && !isForced(input);
}
function planVariablesOf(input) {
    const { declared, untouchedNames = [], records, prune } = input;
    const managed = input.managedNames ?? records.flatMap((record) => record.variables);
    // A value that cannot be read is still the declared one if the live release got that, and nobody has written it since.
    const known = hasSameVariables(input) ? [...declared].filter(([name]) => untouchedNames.includes(name)) : [];
    const stored = new Map([...input.variables, ...known.filter(([name]) => input.variables.get(name) === null)]);
    return planVariables({ declared, stored, managed, prune });
}
/** Whether the live release began with the variables that a new one would. Nothing when no record tells. */
function hasSameVariables({ variablesHash, live, records, }) {
    const recorded = records.find(({ state, deploymentId }) => state === "healthy" && deploymentId === live?.id);
    return variablesHash && recorded?.variablesHash ? variablesHash === recorded.variablesHash : undefined;
}
function isUpToDate(input) {
    return (0,system_text/* isSameCommit */.sw)(input.commit, input.live?.commit) && isKept(input);
}
function isKept(input) {
    const { commit, fingerprint, live, redeployReason, variables, records } = input;
    if (!live || redeployReason || live.fingerprint !== fingerprint || isForced(input))
        return false;
    if (hasSameVariables(input) === false || lacksSettings(input))
        return false;
    const { isEmpty, added, removed, changed } = planVariablesOf(input);
    if (isEmpty)
        return true;
    // Any other value that cannot be read counts as changed, unless this is another event for the release that wrote it.
    const isOnlyUnreadable = added.length + removed.length === 0 && changed.every((name) => variables.get(name) === null);
    const lastEnded = records.find(({ state }) => state !== "open");
    return isOnlyUnreadable && (0,system_text/* isSameCommit */.sw)(commit, live.commit) && (!lastEnded || lastEnded.deploymentId === live.id);
}
/** A setting takes effect with a release, so one that a failed run wrote is stored and yet not live. */
function lacksSettings({ declaredSettings, serviceSettings, records }) {
    const isUnreleased = declaredSettings !== undefined && records.some(({ state, settings }) => state !== "healthy" && settings);
    return isUnreleased || (0,service_settings/* planSettings */.ZB)(declaredSettings, serviceSettings).length > 0;
}
/** `force` is spent once another event of the same commit has just deployed it. */
function isForced(input) {
    return input.force && !findTwin(input);
}
function findTwin(input) {
    return input.waitedFor.find((record) => isThisRelease(record, input) && ["healthy", "failed"].includes(record.state));
}
function isThisRelease(record, { commit, fingerprint }) {
    const isSameContent = (record.fingerprint ?? fingerprint) === fingerprint;
    return record.kind === "release" && (0,system_text/* isSameCommit */.sw)(record.commit, commit) && isSameContent;
}
/** By content too: in a monorepo, a later commit that leaves the app alone must not bring the same release back. */
function wasRolledBack({ commit, fingerprint, live, records, rolledBack = [] }) {
    if (!live)
        return false;
    const undone = records.flatMap(({ kind, state, replaces }) => (kind === "rollback" && state === "healthy" && replaces) || []);
    return (undone.some((release) => release.fingerprint === fingerprint || (0,system_text/* isSameCommit */.sw)(release.commit, commit)) ||
        rolledBack.some((release) => release.isHealthy !== false && release.fingerprint === fingerprint));
}

// EXTERNAL MODULE: ./src/deploy/results.ts
var deploy_results = __webpack_require__(44049);
// EXTERNAL MODULE: ./src/deploy/rollout.ts + 1 modules
var deploy_rollout = __webpack_require__(8445);
;// CONCATENATED MODULE: ./src/deploy/keep-live.ts
// Whether the live release can stay in place of a new one.









/** "Unchanged" is a claim of health too. Nothing is returned if the release that the plan keeps does not answer. */
async function keepLive(context, current, lock) {
    const { reporter } = context;
    const { app, url, variablesHash } = current;
    const health = new check/* HealthCheck */.rR(context, current);
    if (!(await health.isStillHealthy())) {
        reporter.info(`${app.name}: nothing has changed, but the live release is not healthy`);
        return undefined;
    }
    if (lacksChecks(context, current)) {
        const checked = await checkLive(context, current, lock);
        if (checked.error)
            return checked;
        return { ...(0,deploy_results/* unchanged */.Cv)(current), homeStatus: checked.homeStatus, traffic: checked.traffic, variablesHash };
    }
    const failure = await health.runOwnChecks(url);
    if (failure)
        return (0,deploy_results/* failed */.gz)(current, await (0,explain/* explainFailure */.S)(reporter, app.name, failure));
    reporter.info(`${app.name}: unchanged`);
    return { ...(0,deploy_results/* unchanged */.Cv)(current), homeStatus: health.homeStatus, variablesHash };
}
/**
 * Whether the release that a plan keeps may never have passed its checks. Where no record tells, a killed run of this
 * very commit may have left it, unless the platform held the traffic back until every check was over.
 */
function lacksChecks({ platform }, { app, role, commit, live }) {
    if (live?.isHealthy !== undefined)
        return !live.isHealthy;
    const judgesVisitors = role === "production" && app.inputs["max-error-rate"] !== undefined;
    return (0,system_text/* isSameCommit */.sw)(live?.commit, commit) && (!platform.stagesReleases || judgesVisitors);
}
/** After a failure that leaves production on a killed run's release, checks that one and takes it back if need be. */
async function checkWhatStaysLive(context, current, failure, lock) {
    const { app, live } = current;
    const stays = failure.production === "unchanged" && failure.error && !(0,errors_error/* isInterruption */.$W)(failure.error);
    if (!stays || !live?.isUnchecked)
        return failure;
    const checked = await checkLive(context, { ...current, commit: live.commit }, lock);
    if (!checked.error)
        return failure;
    context.reporter.warn(`An earlier run left ${app.name} live without its checks. ${(0,errors_error/* describeError */.Uc)(checked.error)}`);
    return { ...failure, production: checked.production, servingCommit: checked.servingCommit };
}
/** Finishes the work of the run that put the live release there: every check, and the rollback if one fails. */
async function checkLive(context, current, lock) {
    const { app, url, live } = current;
    context.reporter.info(`${app.name}: checking the live release, since nothing shows that it has passed its checks`);
    const before = { ...current, live: await (0,finish_rollout/* chooseFallback */.Uo)(context.target, current, live?.id).catch(errors_error/* ignoreFailure */.Pi) };
    const ended = await (0,deploy_rollout/* rollOut */.O)(context, before, {
        kind: "release",
        baseline: (0,check/* recordedStatus */.Jl)(current),
        lock,
        start: async () => (0,rollout/* endedRollout */.m)(live?.id, { state: "live", url }),
    });
    return (0,finish_rollout/* finishRollout */.JZ)(context, before, ended, "unchanged");
}
/**
 * A platform's own file patterns can make it skip a deployment. That is green only when it provably loses nothing.
 * Returns why the live release will not do in place of the skipped one, or nothing if it will.
 */
async function findLossBySkip(context, current, written, { isWatched }) {
    const { target, commits, git } = context;
    const { app, role, commit, live, redeployReason, content } = current;
    if (!live || role === "preview")
        return "This commit is not being served.";
    if (app.inputs.force)
        return "`force` asked for a new release.";
    // A record's content, under today's variables and settings, gives the live fingerprint only if those are the same.
    const records = await target.history.all(app.name);
    const isSameSetup = records.some(({ contentHash }) => contentHash && content.fingerprintOf(contentHash) === live.fingerprint);
    if (!isWatched ||
        !isSameSetup ||
        written.removed.length + current.plan.settings.length > 0 ||
        hasSameVariables(current) === false) {
        return "A variable or a setting has changed since the live release, or nothing on record shows that none has.";
    }
    if (redeployReason)
        return `The live release will not do, since ${redeployReason}.`;
    // The platform may have compared with a release that failed, rather than with the live one.
    const changed = live.commit && commit && !(await git.hasEdits()) && (await commits.changedFiles(live.commit, commit));
    if (!changed)
        return "It could not be checked which files have changed since the live release.";
    const watched = changed.find(isWatched);
    if (watched)
        return `Yet ${watched} has changed since ${(0,system_text/* shortCommit */.Ax)(live.commit ?? "")}, which is live.`;
    return (await new check/* HealthCheck */.rR(context, current).isStillHealthy()) ? undefined : "The live release is not healthy.";
}

// EXTERNAL MODULE: ./src/github/deployments/lock.ts
var lock = __webpack_require__(86797);
// EXTERNAL MODULE: ./src/github/deployments/record.ts
var record = __webpack_require__(87595);
;// CONCATENATED MODULE: ./src/deploy/lock.ts
// One run at a time changes an app. Its GitHub Deployment is first the lock, and then the record.
// A platform that can lock by itself does so too, which orders the runs that have no GitHub.







/**
 * Decides whether a run leaves its release to a later commit's, which waits behind it and holds all that it has.
 * Its apps decide as one, so that no commit is released by halves.
 */
class StandDown {
    commits;
    target;
    newerCommit;
    hasBegun = false;
    constructor(commits, target) {
        this.commits = commits;
        this.target = target;
    }
    /** The commit that the run has stood down for. */
    get successor() {
        return this.newerCommit;
    }
    async consider(waiting) {
        if (!this.hasBegun && !this.newerCommit && waiting.length > 0) {
            const { ref, commit } = this.target;
            const head = await this.commits.headOf(ref, commit);
            const newer = await this.commits.findNewer({ ...ref, head }, commit, waiting);
            if (!this.hasBegun)
                this.newerCommit ??= newer;
        }
        return this.newerCommit !== undefined;
    }
    /** From here on the run does not stand down, unless it has already. */
    begin() {
        this.hasBegun = true;
    }
}
const UNLOCK_MS = 30_000;
/** Takes the app's lock, waits for it, does `work` and records how that ended. A failure is the app's result. */
async function withAppLock(context, { planned, details, standDown, onEnd, record = recordResult }, work) {
    const { target, postStep } = context;
    const { app } = planned;
    const lock = await requestLock(context, planned, details);
    let current = planned;
    const result = await inTurn(context, app.name, lock, { known: planned.records, standDown }, async (waited) => {
        const isPlanStale = target.host.withLock !== undefined || (lock !== undefined && showsChange(planned, waited));
        if (isPlanStale)
            current = (0,current_state/* toCurrentState */.Gj)(planned, (await target.host.inspect([app]))[0], waited.records);
        return work({ current, isPlanStale, waitedFor: waited.waitedFor, lock });
    }).catch((error) => (0,deploy_results/* failed */.gz)(current, { error: (0,errors_error/* toBranchlineError */.WS)(error) }));
    postStep.settleChecks(app.name);
    onEnd?.(result);
    if (lock)
        await record(lock, result);
    return result;
}
/** A backup or a restore locks every app, since they all share production's backups and staged changes. */
async function withAllAppsLocked(context, work) {
    const { commits, target } = context;
    // GitHub takes a lock only on a commit that it has, and a laptop's checkout may be any.
    return withUnrecordedLock(context, record/* ALL_APPS */.Xp, (await commits.headOf(target.ref)) ?? target.commit, work);
}
/** A preview's apps may share a database, so seeding or emptying it has a lock too. Its holder has an app's already. */
function withDataLock(context, work) {
    return withUnrecordedLock(context, "(seed)", context.target.commit, work);
}
/** Closes the record with how the app ended, which frees the lock. */
async function recordResult(lock, result) {
    const { outcome, url, deploymentId, error, restored, homeStatus, variablesHash } = result;
    const status = { deploymentId, code: error?.code, restored, homeStatus, variablesHash };
    if (outcome === "skipped")
        return lock.withdraw();
    if (!error)
        return lock.succeed(status, url);
    const isAppsFault = (0,errors_error/* hasCode */.up)(error, "BUILD_FAILED", "RUN_FAILED", "DEPLOY_FAILED");
    return lock.close(isAppsFault ? "failure" : "error", "Failed", {
        ...status,
        hasMigrated: result.preDeploy === "applied",
    });
}
/** The Deployment that this opens is only a lock, and is deleted afterwards. */
async function withUnrecordedLock(context, name, commit, work) {
    const subject = { app: { name, inputs: {} }, commit, live: undefined };
    const lock = await requestLock(context, subject, { kind: "variables", variables: [] });
    try {
        return await inTurn(context, name, lock, { known: [] }, work);
    }
    finally {
        // The post step closes it otherwise, and the work's own end matters more.
        await (0,deadline/* withGrace */.pj)(UNLOCK_MS, async () => lock?.withdraw()).catch(() => undefined);
    }
}
/** GitHub's lock always comes before the platform's, so that no two runs wait for each other. */
async function inTurn({ target: { host } }, name, lock, { known, standDown }, work) {
    const waited = lock
        ? await lock.wait(known, standDown && ((waiting) => standDown.consider(waiting)))
        : { waitedFor: [], records: [...known], hasStoodDown: false };
    if (waited.hasStoodDown || !host.withLock)
        return work(waited);
    return host.withLock(name === record/* ALL_APPS */.Xp ? undefined : name, () => work(waited));
}
/** Returns false only if the records are as they were, and the last of them is the very release that the plan saw live. */
function showsChange(planned, { waitedFor, records: [last] }) {
    if (waitedFor.length > 0 || last?.recordId !== planned.records[0]?.recordId)
        return true;
    if (!last)
        return false;
    return last.state !== "healthy" || planned.records[0]?.state !== "healthy" || last.deploymentId !== planned.live?.id;
}
async function requestLock({ platform, target, commits, inputs, earlierRuns, workflow, postStep, heartbeat }, subject, details) {
    const { app, live } = subject;
    // GitHub wants a commit for every lock, and only a release's record claims to have deployed it.
    const commit = subject.commit ?? (details.kind === "release" ? undefined : await commits.headOf(target.ref));
    if (!commit)
        return undefined;
    // With no token to key it, a fingerprint of the values must stay on this machine.
    const ifPublic = (fingerprint) => (0,platforms_platform/* needsToken */.pD)(platform) ? fingerprint : undefined;
    const payload = {
        branchline: record/* RECORD_VERSION */.hl,
        ...details,
        commit,
        tag: details.kind === "release" ? workflow?.event.tag : undefined,
        fingerprint: ifPublic(details.fingerprint),
        platform: platform.name,
        project: { id: target.project.id, name: target.project.name },
        app: app.name,
        path: inputs.path,
        replaces: details.replaces ?? (live && { id: live.id, commit: live.commit, fingerprint: ifPublic(live.fingerprint) }),
        owner: postStep.owner,
        run: workflow?.run,
        repositoryKeys: earlierRuns.knownKeys,
    };
    const name = target.host.role === "preview" ? "preview" : (inputs["production-environment"] ?? "production");
    const environment = {
        // A pull request shows one Deployment for each environment, so named apps get one each.
        name: app.inputs.app === undefined ? name : `${name} (${app.name})`,
        isTransient: target.host.role === "preview",
        isProduction: /^prod(uction)?\b/i.test(name),
    };
    return lock/* DeploymentLock */.x.request(target.history, { environment, payload, logUrl: workflow?.url, postStep, heartbeat });
}

// EXTERNAL MODULE: ./src/github/timings.ts
var timings = __webpack_require__(85244);
;// CONCATENATED MODULE: ./src/deploy/order.ts
// Whether a commit may replace the live one. A skip needs proof, and a run that can prove nothing fails.





const VERSION_TAG = /^(\D*)(\d+(?:\.\d+)+)$/;
/** Git keeps a commit's time to the second. */
const COMMIT_TIME_STEP_MS = 1000;
/** Reads the head of the target's branch. A head from before the run's commit is believed only with proof of a force-push. */
async function findHead(context) {
    const { commits, target } = context;
    const { ref, commit } = target;
    const read = async () => {
        const branch = { ...ref, head: await commits.headOf(ref, commit) };
        if (!commit || !(await commits.mayTrail(branch, commit)))
            return branch;
        return (await hasHadItsTurn(context, commit)) || (await commits.hasMovedOn(branch, commit)) ? branch : undefined;
    };
    const branch = await (0,deadline/* poll */.wt)(read, { ...timings/* HEAD_LAG */.ET, isTimeLimit: true });
    if (branch)
        return branch.head;
    throw new errors_error/* BranchlineError */.Lq("PLATFORM_UNAVAILABLE", {
        summary: `GitHub does not show ${(0,system_text/* shortCommit */.Ax)(commit ?? "")} on \`${ref.branch}\`, so nothing was deployed.`,
        why: "It still gives an earlier commit as the head. Either its answer is stale, or a force-push has dropped this commit.",
        fix: "Run it again. If the commit was dropped on purpose, there is nothing to do.",
    });
}
/** An earlier release of the commit has seen it on the branch, so no read can still trail its push. */
async function hasHadItsTurn({ target }, commit) {
    const records = (await Promise.all(target.apps.map(({ name }) => target.history.all(name)))).flat();
    return records.some((record) => record.kind === "release" && record.state !== "open" && (0,system_text/* isSameCommit */.sw)(record.commit, commit));
}
/** `head` comes from `findHead`. It throws where the commit could be older than the live one, unless there is `force`. */
async function findOrder(context, app, input, head) {
    const { commits, target, github } = context;
    const { role, commit, live } = input;
    const branch = { ...target.ref, head };
    const [newerCommit, rewrittenTo] = await Promise.all([
        commits.findNewer(branch, commit, commitsToCompare(input)),
        commits.findRewrite(branch, commit),
    ]);
    if (newerCommit || rewrittenTo)
        return { newerCommit, rewrittenTo };
    if (!commit || !live?.commit || isUpToDate(input) || input.force)
        return {};
    // A preview that no event has asked for is whatever the person at the keyboard has checked out.
    if (role === "preview" && !(github && branch.followsBranch))
        return {};
    if ((0,system_text/* isSameCommit */.sw)(commit, head) || (0,system_text/* isSameCommit */.sw)(live.commit, commits.replacedHead))
        return {};
    const relation = await commits.relate(commit, live.commit);
    if (relation === "ahead" || relation === "identical")
        return {};
    if (relation === "diverged") {
        if (context.job.isDetached)
            return orderReleaseLines(context, app, commit, live.commit);
        // The live commit is then the one that has left the branch, or was never on it.
        if (head && (await commits.relate(commit, head)) !== "diverged")
            return {};
    }
    if (await isMadeAfter(context, live.createdAt))
        return {};
    throw new errors_error/* BranchlineError */.Lq(github && !relation ? "PLATFORM_UNAVAILABLE" : "BRANCH_NOT_DEPLOYABLE", {
        summary: `${(0,system_text/* shortCommit */.Ax)(commit)} may be older than ${(0,system_text/* shortCommit */.Ax)(live.commit)}, which is live, so it was not deployed.`,
        why: relation ? "Neither commit holds the other." : "Neither the checkout nor GitHub could say which came first.",
        fix: "Run it again, or give the checkout the history of both commits. To deploy it all the same, set `force`.",
    });
}
/** Tags on different release branches have no ancestry. The records and the tags' versions may still order them. */
async function orderReleaseLines({ target, workflow, reporter }, app, commit, liveCommit) {
    const released = (await target.history.all(app)).filter(({ kind, state }) => kind === "release" && state === "healthy");
    const [own, ofLive] = [commit, liveCommit].map((one) => released.find((record) => (0,system_text/* isSameCommit */.sw)(record.commit, one)));
    if (own && ofLive && own.recordId < ofLive.recordId)
        return { newerCommit: liveCommit };
    const tag = workflow?.event.tag;
    if (isLowerVersion(tag, ofLive?.tag)) {
        throw new errors_error/* BranchlineError */.Lq("PROMOTE_SOURCE_INVALID", {
            summary: `\`${tag}\` is a lower version than \`${ofLive?.tag}\`, which is live.`,
            why: "Neither commit holds the other, so this release could take later work away.",
            fix: "Set `force` to release it all the same.",
        });
    }
    reporter.warn(`${(0,system_text/* shortCommit */.Ax)(commit)} does not hold ${(0,system_text/* shortCommit */.Ax)(liveCommit)}, which ${app} served until now.`);
    return {};
}
function isLowerVersion(tag = "", than = "") {
    const [[, prefix, version], [, otherPrefix, otherVersion]] = [
        VERSION_TAG.exec(tag) ?? [],
        VERSION_TAG.exec(than) ?? [],
    ];
    if (!version || !otherVersion || prefix !== otherPrefix)
        return false;
    return version.localeCompare(otherVersion, "en", { numeric: true }) < 0;
}
/** A commit that did not exist when the live release began cannot be older. The clock never proves the opposite. */
async function isMadeAfter({ git, checkout }, time) {
    const madeAt = checkout && (await git.committedAt());
    return madeAt !== undefined && +madeAt + COMMIT_TIME_STEP_MS > +time;
}
/** The next merge would replace such a release with one that lacks its changes. */
async function warnIfOffBranch(context, onGitHub) {
    const { commits, git, target, job, workflow, reporter } = context;
    const { ref, commit } = target;
    if (ref.role !== "production" || job.followsBranch || !commit)
        return;
    const head = onGitHub ?? (job.isDetached ? await git.headOf(ref.branch) : undefined);
    const relation = head && (await commits.relate(commit, head));
    if (relation !== "ahead" && relation !== "diverged")
        return;
    const subject = workflow?.event.tag ? `The tag \`${workflow.event.tag}\`` : `The commit ${(0,system_text/* shortCommit */.Ax)(commit)}`;
    reporter.warn(`${subject} is not on \`${ref.branch}\`. Merge it there, or a later release will lack its changes.`);
}

;// CONCATENATED MODULE: ./src/deploy/hold.ts
// A hold keeps merges out of production until a promote has `force`. It is a record, which the next healthy release ends.




/** `records` go back to the last healthy release. */
function findHold(records) {
    return records.findLast(({ hold }) => hold);
}
function describeHold(environment) {
    return `${(0,system_text/* capitalize */.ZH)(environment)} is on hold since a rollback. No merge is released until a promote has \`force\`.`;
}
function requireRecordsForHold({ github }) {
    if (!github)
        throw cannotHold("This run has no access to GitHub.");
}
/** The hold comes before the rollback, so that no merge which waits for the lock gets in between. */
async function placeHold(context, apps) {
    const record = (lock) => lock.close("inactive", "On hold");
    const hold = (state) => {
        const details = { kind: "variables", hold: true, variables: state.records[0]?.variables ?? [] };
        const planned = { ...state, commit: state.live?.commit ?? state.commit };
        return withAppLock(context, { planned, details, record }, async ({ current, lock }) => lock ? (0,deploy_results/* untouched */.sF)(current, "ok") : (0,deploy_results/* failed */.gz)(current, { error: cannotHold("GitHub did not take the record.") }));
    };
    const results = await Promise.all(apps.filter(({ records }) => !findHold(records)).map(hold));
    const error = results.find((result) => result.error)?.error;
    if (error)
        throw error;
}
function cannotHold(why) {
    return new errors_error/* BranchlineError */.Lq("FEATURE_UNAVAILABLE", {
        summary: "`hold` cannot be recorded, so nothing was rolled back.",
        why: `A hold is kept in GitHub Deployments. ${why}`,
        fix: "Pass a `github-token` with `deployments: write`, or roll back without `hold`.",
    });
}

// EXTERNAL MODULE: ./src/source/paths.ts
var source_paths = __webpack_require__(75261);
;// CONCATENATED MODULE: ./src/deploy/rolled-back-changes.ts
// A rollback leaves its commits on the branch, so the next merge would ship them again without a word.


/** `rolledBack` is what the platform knows, where no record does. */
async function warnOfRolledBackChanges({ commits, reporter }, current, rolledBack) {
    const { app, role, commit, content } = current;
    if (role !== "production" || !commit)
        return;
    for (const { from, to } of listRollbacks(current, rolledBack)) {
        // Only `force` or new variables release that very commit again, and either says that it is meant.
        if ((0,system_text/* isSameCommit */.sw)(commit, from) || (await commits.relate(from, to)) === "behind")
            continue;
        if (((await commits.relate(commit, from)) ?? "ahead") !== "ahead")
            continue;
        const [changed, changedSince] = await Promise.all([
            commits.changedFiles(to, from),
            commits.changedFiles(from, commit),
        ]);
        const subject = `This release of ${app.name} holds ${(0,system_text/* shortCommit */.Ax)(from)}, which was rolled back`;
        const suspects = changed && filesOfApp(content, changed);
        if (!suspects || !changedSince)
            reporter.warn(`${subject}. Whether it has been mended since could not be checked.`);
        else if (suspects.length > 0 && !suspects.some((path) => changedSince.includes(path))) {
            reporter.warn(`${subject}, and none of its files has changed since: ${(0,system_text/* listSome */.XT)(suspects)}. If the fault is still there, run \`rollback\` with \`hold\`.`);
        }
    }
}
function listRollbacks({ records, live }, rolledBack) {
    const onRecord = records.flatMap(({ kind, state, commit, replaces, restored }) => {
        if (kind === "rollback" && state === "healthy")
            return { from: replaces?.commit, to: commit };
        return kind === "release" && restored ? { from: commit, to: replaces?.commit } : [];
    });
    const onPlatform = rolledBack.map(({ commit }) => ({ from: commit, to: live?.commit }));
    return [...onRecord, ...onPlatform].flatMap(({ from, to }) => (from && to ? { from, to } : []));
}
/** A deleted file is no longer in the source, so the app's folder counts too. An image may be built from any file. */
function filesOfApp({ source }, paths) {
    if (!source)
        return [...paths];
    const own = new Set(source.files.map(({ path }) => path));
    return paths.filter((path) => own.has(path) || (0,source_paths/* isWithin */.UO)(source.appPath, path));
}

;// CONCATENATED MODULE: ./src/deploy/plan-input.ts
// Asks GitHub and the platform for what the plan needs to know, and no more.






/** `head` is the branch's, as `findHead` has read it after the state in `known`. */
async function makePlan(context, known, head) {
    const { target } = context;
    const { app, live, content, addresses } = known;
    const declared = fillInVariables(context, app, addresses, "for a plan");
    const { variablesHash } = planWrite(context, known, declared);
    const { fingerprint } = content;
    const { force, "env-prune": prune } = app.inputs;
    const redeployReason = known.redeployReason ?? (live && (await known.data?.findRedeployReason(app)));
    const basics = {
        ...known,
        redeployReason,
        fingerprint,
        declared,
        declaredSettings: app.serviceSettings,
        variablesHash,
        prune,
        force,
        hold: known.isHeld || findHold(known.records) ? describeHold(target.host.name) : undefined,
    };
    const input = { ...basics, ...(await findOrder(context, app.name, basics, head)) };
    const rolledBack = live && needsPlatformHistory(input) ? (await (0,current_state/* readReleases */.tl)(target, app)).rolledBackFrom(live) : [];
    const plan = planApp({ ...input, rolledBack });
    if (plan.action === "deploy")
        await warnOfRolledBackChanges(context, known, rolledBack);
    return { ...known, variablesHash, plan };
}
/** What to write so that the app has `declared`, and the hash of all that it then has. */
function planWrite({ platform }, current, declared) {
    const input = { ...current, declared, prune: current.app.inputs["env-prune"] };
    const { removed } = planVariablesOf({ ...input, variablesHash: undefined });
    const variablesHash = hashVariables(current, declared, [...removed, ...(platform.derivedVariables ?? [])]);
    return { variables: planVariablesOf({ ...input, variablesHash }), variablesHash };
}

// EXTERNAL MODULE: ./src/report/status.ts
var report_status = __webpack_require__(16934);
;// CONCATENATED MODULE: ./src/deploy/settings.ts
// What a release says of its `settings`. The platform writes them as it deploys.


function changedSettings({ settings }) {
    return settings.length > 0 ? settings : undefined;
}
function describeSettings(app, changes) {
    return changes.length > 0 ? [`Change settings of ${app}: ${changes.map(report_status/* describeSetting */.w5).join(", ")}`] : [];
}
/** On every release, for as long as a declared domain lacks any. The apps are live whether or not this can be read. */
async function findDnsRecords({ target: { host, apps }, reporter }, results) {
    const lists = apps.map(async (app) => {
        const domain = app.serviceSettings?.domain;
        const isLive = results.some(({ name, outcome }) => name === app.name && ["promoted", "unchanged"].includes(outcome));
        if (!domain || !isLive || host.role !== "production")
            return [];
        const records = await host
            .app(app)
            .then((hosted) => hosted.missingDnsRecords?.(domain))
            .catch((error) => {
            reporter.warn(`The DNS records of ${domain} could not be read. ${(0,errors_error/* describeError */.Uc)(error)}`);
        });
        return records?.map((record) => ({ domain, record })) ?? [];
    });
    const missing = (await Promise.all(lists)).flat();
    if (missing.length === 0)
        return {};
    return {
        dnsRecords: missing.map(({ record }) => record),
        notes: missing.map(({ domain, record: { type, name, value } }) => `For ${domain} to work, set the DNS record \`${type} ${name} ${value}\`.`),
    };
}

;// CONCATENATED MODULE: ./src/deploy/variable-loss.ts
// A secret that is missing reads as empty, so a write that takes a value away may be an accident.


const MOST_NAMED = 20;
/** Production loses a value only with `yes`. In a preview the loss gets a warning. */
function confirmVariableLosses({ target, inputs, reporter }, writes) {
    const losses = writes.flatMap((write) => [...findEmptied(write), ...findPrunedByAccident(write)]);
    if (target.host.role === "preview")
        for (const { message } of losses)
            reporter.warn(message);
    else if (!inputs.yes)
        (0,errors_error/* refuse */.TR)("CONFIRMATION_REQUIRED", `the variables of ${target.host.name}`, losses);
}
function findEmptied({ app, variables: stored, plan }) {
    // A stored value that cannot be read is taken to be worth keeping.
    const emptied = plan.changed.filter((name) => isBlank(plan.write.set.get(name)) && !isBlank(stored.get(name)));
    return emptied.map((name) => ({
        message: `\`${name}\` of ${app.name} is declared empty, which replaces its stored value. A secret that does not exist reads as empty.`,
        fix: "Check the secret's name and that this job may read it, or set `yes` to empty the variable.",
    }));
}
function findPrunedByAccident({ app, records, plan }) {
    const { declaring, blank } = app.variableSources;
    // An input that is empty looks like one that is not set, so only the records can tell that it had variables.
    const silent = records
        .flatMap(({ variableSources = [] }) => variableSources)
        .filter((each) => !declaring.includes(each));
    const empty = [...new Set([...blank, ...silent])];
    if (plan.removed.length === 0 || (empty.length === 0 && declaring.length > 0))
        return [];
    const quoted = (names) => (0,system_text/* listSome */.XT)(names.map((name) => `\`${name}\``), MOST_NAMED);
    const cause = empty.length > 0 ? `${quoted(empty)} came up empty` : "No variable is declared";
    return [
        {
            message: `${cause}, and \`env-prune\` removes ${quoted(plan.removed)} from ${app.name}.`,
            fix: "Check the step or the secret that gives the variables, or set `yes` to remove them.",
        },
    ];
}
function isBlank(value) {
    return value?.trim() === "";
}

;// CONCATENATED MODULE: ./src/deploy/apply.ts













/** Carries out one app's plan. */
async function apply(context, planned, shared) {
    const { plan } = planned;
    const { standDown, onEnd } = shared;
    if (plan.action === "skip")
        return { ...(0,deploy_results/* skipped */.hT)(planned, plan.reason), isHeld: plan.isHeld };
    if (standDown.successor)
        return (0,deploy_results/* stoodDown */.oR)(planned, standDown.successor);
    // A release that is on record for this commit needs no new record, and so no lock.
    const kept = isOnRecord(planned) ? await keepLive(context, planned) : undefined;
    if (kept)
        onEnd?.(kept);
    const change = { planned, details: describeRelease(planned), standDown, onEnd };
    const result = kept ?? (await withAppLock(context, change, (turn) => applyInTurn(context, planned, turn, shared)));
    return { previousCommit: (0,current_state/* previousCommitOf */.sX)(planned), ...result };
}
async function applyInTurn(context, planned, turn, { standDown, openTarget }) {
    if (standDown.successor)
        return (0,deploy_results/* stoodDown */.oR)(turn.current, standDown.successor);
    const current = turn.isPlanStale ? await planAgain(context, planned, turn) : planned;
    const { plan } = current;
    const previousCommit = (0,current_state/* previousCommitOf */.sX)(current);
    if (plan.action === "skip")
        return { ...(0,deploy_results/* skipped */.hT)(current, plan.reason), isHeld: plan.isHeld, previousCommit };
    const isKnownDown = isOnRecord(planned) && !turn.isPlanStale;
    const kept = plan.action === "keep" && !isKnownDown ? await keepLive(context, current, turn.lock) : undefined;
    const withoutDeploy = kept ?? (0,deploy_results/* failedBefore */.tx)(current);
    if (withoutDeploy)
        return { ...withoutDeploy, previousCommit };
    confirmVariableLosses(context, [{ ...current, plan: plan.variables }]);
    // Another app of the run may have stood down meanwhile.
    if (standDown.successor)
        return (0,deploy_results/* stoodDown */.oR)(current, standDown.successor);
    standDown.begin();
    const before = plan.action === "keep" ? distrustUnchecked(context, current) : current;
    const result = await deployApp(context, before, turn, openTarget);
    return { ...(await checkWhatStaysLive(context, before, result, turn.lock)), previousCommit };
}
async function deployApp(context, current, { lock }, openTarget) {
    const { app, data } = current;
    // 1. See how the live release answers, and open the target.
    const [baseline, addresses] = await Promise.all([new check/* HealthCheck */.rR(context, current).measureBaseline(), openTarget()]);
    // 2. Write the variables that differ.
    const declared = fillInVariables(context, app, addresses, "final");
    const { variables, variablesHash } = planWrite(context, current, declared);
    await writeVariables(context, app, variables);
    // 3. Deploy, with the seed if it is due. Check the release, and give it the traffic.
    const deploy = (seed) => startDeployment(context, current, declared, variables, seed);
    const start = () => data?.withSeed(app, deploy) ?? deploy();
    const rollout = await (0,deploy_rollout/* rollOut */.O)(context, current, { kind: "release", baseline, lock, stamp: stampOf(current), start });
    // 4. Stop or roll back a release that has failed.
    const url = current.url ?? addresses.get(app) ?? undefined;
    return finishDeploy(context, { ...current, url, variablesHash }, rollout, variables);
}
async function planAgain(context, planned, { current, waitedFor }) {
    const addresses = new Map([...planned.addresses, ...addressesOf([current])]);
    const head = await findHead(context);
    return makePlan(context, { ...planned, ...current, addresses, waitedFor }, head);
}
function isOnRecord({ plan }) {
    return plan.action === "keep" && plan.isOnRecord;
}
/** A release that does not answer, and may never have, is no fallback for its own redeploy. */
function distrustUnchecked(context, current) {
    const { live } = current;
    if (!live || live.isHealthy !== undefined || !lacksChecks(context, current))
        return current;
    return { ...current, live: { ...live, isHealthy: false, isUnchecked: true } };
}
function stampOf({ commit, content }) {
    return { commit, fingerprint: content.fingerprint };
}
function describeRelease({ app, content, plan, hasPreDeploy, appliedMigrations }) {
    const { hash: contentHash, fingerprint } = content;
    const variables = [...plan.variables.write.managedNames];
    const variableSources = app.variableSources.declaring;
    const settings = changedSettings(plan)?.map(({ name }) => name);
    const data = { preDeploy: hasPreDeploy && plan.action === "deploy", migrations: appliedMigrations };
    return {
        kind: "release",
        contentHash,
        fingerprint,
        image: app.settings.image,
        variables,
        variableSources,
        settings,
        ...data,
    };
}
async function startDeployment({ target, reporter }, current, declared, written, seed) {
    const { app, content, plan, records, redeployReason } = current;
    for (const step of describeSettings(app.name, plan.settings))
        reporter.info(step);
    reporter.info(`${app.name}: deploying to ${target.host.name}${redeployReason ? `, since ${redeployReason}` : ""}`);
    return (await target.host.app(app)).deploy({
        app,
        variables: declared,
        source: content.source,
        stamp: stampOf(current),
        mayFollow: written.isEmpty && plan.settings.length === 0 && plan.action === "deploy" && !app.inputs.force,
        lastHealthyId: records.find(({ state }) => state === "healthy")?.deploymentId,
        seed,
    });
}
async function finishDeploy(context, before, rollout, written) {
    const { app, role, url, variablesHash } = before;
    const outcome = role === "production" ? "promoted" : "deployed";
    const result = await (0,finish_rollout/* finishRollout */.JZ)(context, before, rollout, outcome, (skip) => findLossBySkip(context, before, written, skip));
    if (!result.error && result.platformUrl && url && result.platformUrl !== url)
        warnOfStaleAddress(context, app);
    if (role === "production" && result.outcome !== outcome && !written.isEmpty) {
        context.reporter.warn(`The new variables of ${app.name} stay stored in ${context.target.host.name}, and its next release will get them.`);
    }
    const settings = rollout.state === "not-started" ? undefined : changedSettings(before.plan);
    if (role === "production" && result.outcome !== outcome && settings) {
        context.reporter.warn(`The new settings of ${app.name} may stay stored in ${context.target.host.name}, for its next release.`);
    }
    const logsCommand = result.error && result.deploymentId
        ? (0,deploy_results/* spellLogsCommand */.Pi)(context, app, result.deploymentId, result.log?.kind)
        : undefined;
    const preDeploy = migrationOf(rollout, before.hasPreDeploy ?? before.appliedMigrations !== undefined);
    return {
        ...result,
        preDeploy,
        migration: before.hasPreDeploy && result.error && preDeploy ? { state: preDeploy } : undefined,
        settings,
        logsCommand,
        variables: changesOf(written),
        ...(result.outcome === outcome && { variablesHash }),
    };
}

// EXTERNAL MODULE: ./src/platforms/shared/database-address.ts
var database_address = __webpack_require__(92074);
;// CONCATENATED MODULE: ./src/deploy/context.ts

/** Stops the run for these problems, unless `yes` accepts them. They are then only warnings. */
function requireYes({ inputs, reporter }, subject, problems) {
    if (inputs.yes)
        for (const { message } of problems)
            reporter.warn(message);
    else
        (0,errors_error/* refuse */.TR)("CONFIRMATION_REQUIRED", subject, problems);
}

;// CONCATENATED MODULE: ./src/deploy/shared-data.ts
// Keeps the commands of an unmerged branch away from production's data.


function listDeclaredForProduction({ target }) {
    return target.apps.flatMap((app) => [...app.declaredForProduction].map(([name, { value }]) => [name, value]));
}
/** Returns a sentence, still to be finished, for each connection string that may be production's. */
function describeSharedConnections(reach) {
    const { app, literals, declared, declaredForProduction, ofProduction, readNames = [] } = reach;
    const productions = [...declaredForProduction, ...ofProduction].flatMap(([name, value]) => (0,database_address/* readDatabaseAddress */.yi)(name, value) ?? []);
    return [...literals].flatMap(([name, value]) => {
        const address = (0,database_address/* readDatabaseAddress */.yi)(name, value);
        const isShared = productions.some((other) => address && (0,database_address/* mayBeSameDatabase */.Ux)(address, other));
        if (!isShared && (declared.get(name) === value || readNames.includes(name)))
            return [];
        const why = isShared ? "leads where one of production's does" : "is not declared for previews";
        return `\`${name}\` of ${app} is a literal connection string that ${why}`;
    });
}
/** A preview's migration has not been merged, so only `yes` lets it run where production's data may be. */
async function confirmPreDeploy(context, intents) {
    const { host } = context.target;
    if (host.role !== "preview")
        return;
    const declaredForProduction = listDeclaredForProduction(context);
    const findProblems = async (intent) => {
        const preDeploy = await host.findPreDeploy?.(intent);
        if (!preDeploy)
            return [];
        const reach = { ...preDeploy, app: intent.app.name, declared: intent.variables, declaredForProduction };
        return describeSharedConnections(reach).map((connection) => ({
            message: `${connection}, so the pre-deploy command from ${preDeploy.setIn} may change production's data.`,
            fix: "Give previews a database of their own in `env-preview`, or set `yes` to let unmerged code change that one.",
        }));
    };
    const problems = (await Promise.all(intents.map(findProblems))).flat();
    requireYes(context, "the preview's data", problems);
}

;// CONCATENATED MODULE: ./src/deploy/data.ts
// A release empties a preview's database for a reset, and seeds it once. Neither may reach production's data.






const GIVE_IT_ONE = "Set `database: true`, or on Railway refer to a database in `env`, as in `DATABASE_URL={{Postgres.DATABASE_URL}}`.";
/** Throws for a seed or a reset that could reach production's data. It returns nothing if neither is asked for. */
async function prepareData(context, intents, isReset) {
    const { host } = context.target;
    const data = host.role === "preview" ? host.data : undefined;
    const concerned = intents.filter(({ app }) => isReset || app.settings.seedCommand);
    if (!data || concerned.length === 0)
        return undefined;
    const declaredForProduction = listDeclaredForProduction(context);
    const apps = concerned.map(async (intent) => ({
        ...(await data.inspect(intent)),
        app: intent.app.name,
        seedCommand: intent.app.settings.seedCommand,
        declared: intent.variables,
        declaredForProduction,
    }));
    const plan = planData(await Promise.all(apps), isReset);
    (0,errors_error/* refuse */.TR)("USAGE_ERROR", "the preview's data", plan.problems);
    return new DataSteps(context, data, concerned, plan);
}
class DataSteps {
    context;
    data;
    intents;
    plan;
    oneAtATime = (0,p_limit/* default */.A)(1);
    /** The apps whose database is known to be seeded, which need not be asked again. */
    seeded = new Set();
    constructor(context, data, intents, plan) {
        this.context = context;
        this.data = data;
        this.intents = intents;
        this.plan = plan;
    }
    get isReset() {
        return this.plan.emptied.length > 0;
    }
    /** Says why the app's live release will not do, though nothing has changed. */
    async findRedeployReason(app) {
        if (this.isReset)
            return "its database is being reset";
        return (await this.findDueSeed(app)) && "its database is still to be seeded";
    }
    /** Returns a dry run's steps before the deploys, and those after. */
    async describe() {
        const seeds = this.intents.map(async ({ app }) => (this.isReset ? this.plan.seeds.has(app.name) : await this.findDueSeed(app))
            ? `Seed the database of ${app.name}`
            : []);
        return [this.plan.emptied.map((name) => `Empty the database ${name}`), (await Promise.all(seeds)).flat()];
    }
    /** Empties the databases if this is a reset, and returns what a reviewer should know. */
    async empty() {
        if (!this.isReset)
            return [];
        const names = this.plan.emptied.map((name) => `\`${name}\``).join(", ");
        this.context.reporter.info(`Emptying the database ${names}`);
        await withDataLock(this.context, () => this.data.empty(this.intents));
        return [`Emptied the database ${names}.`];
    }
    /** Gives `deploy` the seed if it is due. Apps and jobs that may share the database take turns to find that out. */
    async withSeed(app, deploy) {
        const seedIfDue = async () => {
            const seed = await this.findDueSeed(app);
            return seed && { result: await deploy(seed) };
        };
        const seeded = (await this.findDueSeed(app)) && (await this.oneAtATime(() => withDataLock(this.context, seedIfDue)));
        return seeded ? seeded.result : deploy();
    }
    async findDueSeed({ name }) {
        const [seed, intent] = [this.plan.seeds.get(name), this.intents.find(({ app }) => app.name === name)];
        if (!seed || !intent || this.seeded.has(name))
            return undefined;
        if (!(await this.data.isSeeded(intent, seed)))
            return seed;
        this.seeded.add(name);
        return undefined;
    }
}
/** Decides which databases a seed or a reset may touch. It does no I/O. */
function planData(apps, isReset) {
    const seeded = apps.flatMap((app) => (app.seedCommand ? { ...app, command: app.seedCommand } : []));
    const emptied = isReset ? [...new Set(apps.flatMap(({ own }) => own))] : [];
    return {
        seeds: new Map(seeded.map((app) => [app.app, { command: app.command, external: externalOf(app) }])),
        emptied,
        problems: [...seeded.flatMap(checkSeed), ...findRivals(seeded), ...(isReset ? checkReset(apps, emptied) : [])],
    };
}
function checkSeed(input) {
    const { app, own, literals } = input;
    if (own.length + literals.size === 0) {
        return [
            {
                message: `${app} has \`seed-command\`, but its preview has no database.`,
                fix: `${GIVE_IT_ONE} In \`apps\`, give \`seed-command\` only to an app that has one.`,
            },
        ];
    }
    return describeSharedConnections(input).map((connection) => ({
        message: `${connection}, so \`seed-command\` may write to production's data.`,
        fix: "Give previews another value in `env-preview`, or remove `seed-command`.",
    }));
}
/** Returns a hash of the address of the app's database, unless that is the preview's own. */
function externalOf({ own, literals }) {
    const [name] = literals.has("DATABASE_URL") ? ["DATABASE_URL"] : own.length > 0 ? [] : [...literals.keys()].sort();
    const address = name && (0,database_address/* readDatabaseAddress */.yi)(name, literals.get(name) ?? "");
    // The hash is stored, so its fields and their order are fixed.
    return address && (0,system_text/* shortHash */.BC)(8, JSON.stringify(address, ["host", "port", "database"]));
}
/** A database is seeded once, so the second command would never run. */
function findRivals(apps) {
    const databaseOf = (app) => externalOf(app) ?? app.own.join();
    return apps.flatMap((app) => {
        const first = apps.find((other) => databaseOf(other) === databaseOf(app));
        if (!first || first.seedCommand === app.seedCommand)
            return [];
        return {
            message: `${first.app} and ${app.app} have different \`seed-command\`s for one database.`,
            fix: "Give `seed-command` to one of them, and have it fill the whole database.",
        };
    });
}
function checkReset(apps, emptied) {
    const outside = apps.filter(({ literals }) => literals.has("DATABASE_URL"));
    if (emptied.length === 0)
        return [{ message: "The preview has no database of its own to empty.", fix: GIVE_IT_ONE }];
    return outside.map(({ app }) => ({
        message: `\`DATABASE_URL\` of ${app} is a literal connection string, and \`reset\` empties only the preview's own database.`,
        fix: "Empty that database yourself, and deploy with `force`.",
    }));
}

// EXTERNAL MODULE: ./src/deploy/health/probe.ts
var health_probe = __webpack_require__(12272);
;// CONCATENATED MODULE: ./src/deploy/rollback.ts
// Brings an earlier release back, under the lock and on record like any other.











const NO_RECORD = "The rollback leaves no record on GitHub, so a later run may release the same commit again, and no comment is updated. To record it, run `rollback` with `to` and a `github-token` that may write Deployments.";
function nameOf(release) {
    return release.commit ? `${(0,system_text/* shortCommit */.Ax)(release.commit)} (${release.id})` : release.id;
}
function applyRollback(context, before, to, kind) {
    const { reporter } = context;
    const { app, records, finishes } = before;
    const { id: restores, fingerprint, image } = to;
    const variables = records[0]?.variables ?? [];
    const details = { kind, fingerprint, image, restores, replaces: finishes?.replaces, variables };
    // GitHub wants a commit even for a release that was made by hand.
    const planned = { ...before, commit: to.commit ?? before.commit };
    return withAppLock(context, { planned, details }, async ({ current, lock }) => {
        if (current.live?.id !== planned.live?.id)
            throw changedMeanwhile(app.name);
        reporter.info(`${app.name}: rolling back to ${nameOf(to)}`);
        if (!lock && kind === "rollback")
            reporter.warn(NO_RECORD);
        // An older release may rightly have no home page, so its own record counts first.
        const baseline = to.homeStatus ?? (await new check/* HealthCheck */.rR(context, current).measureBaseline());
        // A release that has the traffic already goes through the same checks as a new one.
        const start = async () => finishes ? (0,rollout/* endedRollout */.m)(current.live?.id, { state: "live", url: current.url }) : (0,finish_rollout/* startRollback */.lP)(context, app, to);
        const ended = await (0,deploy_rollout/* rollOut */.O)(context, current, { kind, baseline, lock, to, start });
        return (0,finish_rollout/* finishRollout */.JZ)(context, { ...current, commit: to.commit }, ended, "rolled-back");
    });
}
/** Takes back the apps that were promoted when another has failed. */
async function undoIfHalfway(context, apps, results) {
    const cause = results.find(({ error }) => error);
    if (!cause || results.some(({ error }) => (0,errors_error/* hasCode */.up)(error, "CANCELED")))
        return results;
    // The reverse of the way in: an app goes back only after those that need it.
    return (0,promises/* inOrder */.al)(apps, (app, other) => (0,resolve_apps/* needs */.eN)(other, app), async (app) => {
        const result = results[apps.indexOf(app)];
        return result.outcome === "promoted" ? undoPromote(context, app, result, cause.name) : result;
    });
}
/** If the promote cannot be taken back, the result says what is live. */
async function undoPromote(context, before, promoted, cause) {
    const { target, reporter } = context;
    const { app, live } = before;
    const stays = (why) => {
        reporter.warn(`${app.name} stays on the new commit although ${cause} failed. ${why}`);
        return promoted;
    };
    return (0,deadline/* withGrace */.pj)(app.inputs.timeout, async () => {
        const isNew = live && live.id !== promoted.deploymentId;
        const previous = isNew && (await (0,finish_rollout/* chooseFallback */.Uo)(target, before, promoted.deploymentId));
        if (!previous)
            return stays("It has no earlier release to go back to.");
        const [current] = await (0,current_state/* readCurrentState */.RZ)({ ...target, apps: [app] });
        if (!current || current.live?.id !== promoted.deploymentId)
            return stays("Another run has changed it since.");
        const result = { ...(await applyRollback(context, current, previous, "undo")), commit: promoted.commit };
        if (result.error)
            return result.production === "unknown" ? result : stays((0,errors_error/* describeError */.Uc)(result.error));
        return {
            ...result,
            reason: `Rolled back because ${cause} failed.`,
            servingCommit: previous.commit,
            production: "restored",
        };
    }).catch((error) => stays((0,errors_error/* describeError */.Uc)(error)));
}
function changedMeanwhile(app) {
    return new errors_error/* BranchlineError */.Lq("ROLLBACK_UNAVAILABLE", {
        summary: `${app} was not rolled back.`,
        why: "Another run changed it while this one waited.",
        fix: "Look at `command: status`, then run the rollback again, with `to` if need be.",
        retryable: true,
    });
}

;// CONCATENATED MODULE: ./src/deploy/release.ts
// Releases every app of a step to one target.






















const APPS_AT_ONCE = 16;
/** Plans the release, and unless this is a dry run, carries that plan out. */
async function release(context, contents, { isReset, isDryRun, backUp, newMigrations = [] }) {
    const { target } = context;
    const states = await (0,current_state/* readCurrentState */.RZ)(target);
    const addresses = addressesOf(states);
    const known = states.map((state, index) => ({
        ...state,
        content: contents[index],
        addresses,
        isHeld: states.some(({ records }) => findHold(records)),
        waitedFor: [],
    }));
    const intents = known.map(({ app, content }) => ({
        app,
        variables: fillInVariables(context, app, addresses, "for a plan"),
        source: content.source,
    }));
    for (const state of states)
        refuseBlindPrune(target, state);
    const [{ steps, notes }, head] = await Promise.all([target.host.preflight(intents), findHead(context)]);
    const data = await prepareData(context, intents, isReset);
    await confirmPreDeploy(context, intents);
    const backup = backUp && target.host.role === "production" ? new Backup(context, target.host, target.commit) : undefined;
    const result = await (0,report_result/* withFacts */.Qj)({ notes }, async () => {
        const apps = await Promise.all(known.map(async (app, index) => {
            const appliedMigrations = await trackAppliedMigrations(context, app, { newMigrations, isReset });
            const migrates = await hasPreDeploy(context, intents[index]);
            return makePlan(context, { ...app, data, appliedMigrations, hasPreDeploy: migrates }, head);
        }));
        // A promote that is known to fail halfway is not begun.
        if (apps.some(({ plan }) => plan.action === "refuse")) {
            const reason = "Not deployed, because another app of this commit has already failed.";
            const results = apps.map((app) => (0,deploy_results/* failedBefore */.tx)(app) ?? (0,deploy_results/* skipped */.hT)(app, reason));
            return (0,report_result/* summarize */.eh)(await checkWhatIsLeft(context, apps, results));
        }
        // A database is not emptied if one of its apps would not migrate it afterwards.
        const [obstacle] = data?.isReset ? apps.flatMap(({ plan }) => (plan.action === "skip" ? plan.reason : [])) : [];
        if (obstacle)
            return (0,report_result/* skip */.iv)(obstacle);
        confirmVariableLosses(context, apps.flatMap((app) => (app.plan.action === "deploy" ? { ...app, plan: app.plan.variables } : [])));
        if (apps.some(({ plan }) => plan.action !== "skip"))
            await warnIfOffBranch(context, head);
        const opening = { intents, notes, backup, data };
        if (isDryRun)
            return describePlan(target.host.name, apps, steps, opening);
        const title = `${target.host.role === "production" ? "Promote" : "Deploy"} ${apps.map(({ app }) => app.name).join(", ")}`;
        return context.reporter.group(title, () => applyAll(context, apps, opening));
    });
    return backup && !isDryRun ? (0,report_result/* combine */.kg)(result, { notes: backup.explainAbsence() }) : result;
}
/** Releases the apps at the same time, except that an app waits for those that it needs. */
async function applyAll(context, apps, opening) {
    const { target, reporter } = context;
    const notes = [...opening.notes];
    const ended = [];
    const heldBack = new Set();
    const limit = (0,p_limit/* default */.A)(APPS_AT_ONCE);
    // The target is opened once, for whichever app first turns out to need it.
    const open = (0,promises/* once */.Oo)(async () => {
        notes.push(...((await opening.backup?.take()) ?? []));
        notes.push(...((await opening.data?.empty()) ?? []));
        const urls = await target.host.open(opening.intents);
        return addressesOf(apps.map((app, index) => ({ ...app, url: urls[index] })));
    });
    const openTarget = async () => withServedAddresses(await open(), ended);
    const standDown = new StandDown(context.commits, target);
    // `force` asks for this very run's release, and the next run may find nothing to do.
    if (apps.some(({ app }) => app.inputs.force))
        standDown.begin();
    const shared = {
        openTarget,
        standDown,
        onEnd: (result) => reporter.emit("appEnded", { result, notes }),
    };
    for (const app of apps.filter(({ plan }) => plan.action === "deploy")) {
        // This is what the row says if the run is killed.
        const migration = app.hasPreDeploy ? { state: "maybe-applied" } : undefined;
        reporter.emit("app", { result: { ...(0,deploy_results/* untouched */.sF)(app, "planned"), migration }, state: "deploying", notes });
    }
    const results = await (0,promises/* inOrder */.al)(apps, resolve_apps/* needs */.eN, async (app, needed) => {
        const obstacle = needed.find((other) => heldBack.has(other));
        const result = obstacle
            ? (0,deploy_results/* skipped */.hT)(app, `Not deployed, because it needs ${obstacle.app.name}, which was not.`)
            : await limit(() => apply(context, app, shared)).catch((error) => (0,deploy_results/* failed */.gz)(app, { error: (0,errors_error/* toBranchlineError */.WS)(error) }));
        if (obstacle || result.error)
            heldBack.add(app);
        notes.push(...describeClientError(result));
        // The last one's row goes out with the final report, and so do those of apps that end at once.
        if (ended.push(result) < apps.length && app.plan.action === "deploy")
            reporter.emit("app", { result, notes });
        return result;
    });
    const final = results.some(({ error }) => error)
        ? results
        : await (0,promises/* inOrder */.al)(apps, resolve_apps/* needs */.eN, (app) => redeployIfOutdated(context, app, results, { openTarget, standDown }));
    const settled = await checkWhatIsLeft(context, apps, await undoIfHalfway(context, apps, final), results);
    return (0,report_result/* combine */.kg)({ ...(0,report_result/* summarize */.eh)(settled), notes }, await findDnsRecords(context, settled));
}
/** A green row would otherwise hide that the address shows an error. */
function describeClientError({ name, homeStatus }) {
    const advice = "If that is meant, set `health-path` to a route that answers 2xx.";
    return (0,health_probe/* isClientError */._2)(homeStatus) ? [`${name} answers \`GET /\` with HTTP ${homeStatus}. ${advice}`] : [];
}
async function describePlan(targetName, apps, creation, { backup, data }) {
    const outcomes = { deploy: "planned", keep: "unchanged", skip: "skipped", refuse: "failed" };
    const results = apps.map(({ plan, ...app }) => ({
        ...(0,deploy_results/* untouched */.sF)(app, outcomes[plan.action]),
        reason: plan.action === "skip" ? plan.reason : undefined,
        variables: changesOf(plan.variables),
        settings: plan.action === "deploy" ? changedSettings(plan) : undefined,
        previousCommit: (0,current_state/* previousCommitOf */.sX)(app),
    }));
    const deploys = apps
        .filter(({ plan }) => plan.action === "deploy")
        .flatMap(({ app, plan }) => [
        ...describeChanges(app.name, plan.variables),
        ...describeSettings(app.name, plan.settings),
        `Deploy ${app.name} to ${targetName}`,
    ]);
    return (0,report_result/* withFacts */.Qj)({ apps: results }, async () => {
        if (deploys.length === 0)
            return (0,report_result/* planned */.lM)(["Deploy nothing"]);
        const backingUp = (await backup?.describe()) ?? [];
        const [emptying = [], seeding = []] = (await data?.describe()) ?? [];
        return (0,report_result/* planned */.lM)([...backingUp, ...emptying, ...creation, ...deploys, ...seeding]);
    });
}
/**
 * An app that refers to another's variable may have been kept, or have started, before the run wrote that variable.
 * It is deployed once more if the platform shows that it has the old value. `results` are those of all the apps.
 */
async function redeployIfOutdated(context, planned, results, shared) {
    const { target } = context;
    const first = results.find(({ name }) => name === planned.app.name);
    if (first.outcome === "skipped" || !mayBeOutdated(context, planned, results))
        return first;
    const redeploy = async () => {
        const [current] = await (0,current_state/* readCurrentState */.RZ)({ ...target, apps: [planned.app] });
        if (!current?.redeployReason)
            return first;
        const [addresses, head] = await Promise.all([shared.openTarget(), findHead(context)]);
        return apply(context, await makePlan(context, { ...planned, ...current, addresses }, head), shared);
    };
    const again = await redeploy().catch((error) => (0,deploy_results/* failed */.gz)(planned, { error: (0,errors_error/* toBranchlineError */.WS)(error) }));
    // The release that a failure leaves live may be this run's first.
    const isStillChanged = again.error && first.production === "changed" && again.production !== "unknown";
    const changed = isStillChanged && { production: first.production, servingCommit: first.commit };
    return {
        ...again,
        previousCommit: first.previousCommit,
        variables: first.variables ?? again.variables,
        settings: first.settings ?? again.settings,
        ...changed,
    };
}
function mayBeOutdated(context, planned, results) {
    const { app, variables: stored, addresses } = planned;
    const values = new Map([...stored, ...fillInVariables(context, app, addresses, "for a plan")]).values();
    const references = [...values].filter((value) => value?.includes("{{"));
    const written = results.filter(({ name, variables }) => variables && describeChanges(name, variables).length > 0);
    return written.some(({ name }) => name !== app.name && references.some((value) => value?.includes(name)));
}

// EXTERNAL MODULE: ./src/commands/run.ts
var commands_run = __webpack_require__(94331);
;// CONCATENATED MODULE: ./src/commands/release-steps.ts
// The steps that `deploy` and `promote` share.












/** Reads only. The checkout is read while the network is asked. */
async function readBasis(run) {
    const [project, contents] = await Promise.allSettled([
        run.reporter.group("Resolve the project", () => (0,resolve_project/* findProject */.t1)(run)),
        Promise.all(run.apps.map((app) => loadContent(run, app))),
    ]);
    return { project, contents };
}
/**
 * Releases every app. Only here is a project created, when none was found. It never throws.
 * `newMigrations` are the migration files that a preview's branch has added or edited.
 */
async function releaseApps(run, basis, newMigrations) {
    const options = {
        isReset: commands/* COMMANDS */.Lo[run.job.command].emptiesDatabase ?? false,
        isDryRun: run.inputs["dry-run"],
        backUp: run.inputs.backup,
        newMigrations,
    };
    const step = async (context) => {
        checkNotes(context);
        return withNotes(context, await release(context, (0,promises/* unwrap */.oA)(basis.contents), options));
    };
    try {
        // A run without `pages` never loads the browser's code.
        if (!run.apps.some(({ inputs }) => inputs.pages))
            return await releaseToProject(run, basis, step);
        const { withPages } = await Promise.all(/* import() */[__webpack_require__.e(700), __webpack_require__.e(878), __webpack_require__.e(857), __webpack_require__.e(780)]).then(__webpack_require__.bind(__webpack_require__, 36399));
        return await withPages(run, step, (checked) => releaseToProject(run, basis, checked));
    }
    catch (error) {
        return { result: (0,report_result/* failure */.V2)(error) };
    }
}
async function releaseToProject(run, basis, step) {
    let project = (0,promises/* unwrap */.oA)(basis.project);
    if (!project) {
        // The source is checked first, so that bad input creates nothing.
        (0,promises/* unwrap */.oA)(basis.contents);
        const name = await (0,resolve_project/* nameNewProject */.$p)(run);
        if (run.inputs["dry-run"])
            return { result: await planNewProject(run, name) };
        project = await (0,resolve_project/* createProject */.gA)(run, name);
    }
    return { project, result: await (0,commands_run/* onTarget */.Hp)(run, project, step) };
}
function planNewProject(run, name) {
    const { commit, previewBranch: targetName = "production" } = run.job;
    const project = { id: null, name, source: "created" };
    const known = { project, target: (0,commands_run/* describeTarget */.ff)(run.job, targetName), plan: [`Create the project ${name}`] };
    return (0,report_result/* withFacts */.Qj)(known, async () => {
        const apps = (await (0,resolve_apps/* resolveApps */.jo)(run, undefined)).map(({ name, rowKey, declared, serviceSettings }) => {
            const variables = { added: [...declared.keys()], changed: [], removed: [], kept: [] };
            return {
                name,
                rowKey,
                outcome: "planned",
                commit,
                variables,
                settings: serviceSettings && (0,service_settings/* planSettings */.ZB)(serviceSettings),
            };
        });
        const steps = apps.flatMap(({ name, variables, settings = [] }) => [
            `Create the app ${name}`,
            ...describeChanges(name, variables),
            ...describeSettings(name, settings),
            `Deploy ${name} to ${targetName}`,
        ]);
        return { ...(0,report_result/* planned */.lM)(steps), apps };
    });
}

;// CONCATENATED MODULE: ./src/commands/deploy.ts
// `deploy`, and `reset`, which is a deploy that starts from an empty database.











async function deploy(started) {
    const { inputs, job } = started;
    // A pull request's event is nearly always wanted, while a push often lacks the label and should cost nothing.
    const [pr, basis] = await Promise.all([readPullRequest(started), job.pr && readBasis(started)]);
    const reason = whyUnwanted(pr, inputs.label);
    if (reason)
        return { ...(0,report_result/* skip */.iv)(reason), project: basis && (0,promises/* valueIfAny */.TZ)(basis.project) };
    let run = { ...started, job: { ...job, pr: job.pr ?? pr } };
    let rehearsal;
    try {
        const commit = await (0,deploy_checkout/* findPreviewCommit */.V3)(run, pr?.headCommit);
        run = { ...run, job: { ...run.job, commit, followsBranch: job.followsBranch && commit === job.commit } };
        rehearsal = await findRehearsal(run);
    }
    catch (error) {
        return finishComment(run, openComment(run, "preview"), (0,report_result/* failure */.V2)(error));
    }
    const comment = openComment(run, "preview").listen();
    const release = async () => releaseApps(run, basis ?? (await readBasis(run)), rehearsal?.files);
    const [{ project, result }, addRehearsal] = await Promise.all([release(), rehearsal?.run()]);
    const reconciled = project && pr ? await reconcile(run, project, pr, result) : result;
    return finishComment(run, comment, addRehearsal?.(reconciled) ?? reconciled);
}
/** A run without `migrations` never loads the rehearsal. */
async function findRehearsal(run) {
    const isAsked = run.apps.some(({ migrations }) => migrations.length > 0);
    return isAsked ? (await Promise.all(/* import() */[__webpack_require__.e(744), __webpack_require__.e(648), __webpack_require__.e(384), __webpack_require__.e(734), __webpack_require__.e(520)]).then(__webpack_require__.bind(__webpack_require__, 87520))).planRehearsal(run) : undefined;
}
/** Forces a deploy, which empties the preview's database once it holds the lock. */
async function deploy_reset(run) {
    const { previewBranch: branch, pr } = run.job;
    const project = await (0,resolve_project/* requireProject */.LX)(run);
    if (!(await project.host.preview(branch, pr?.number).exists())) {
        const fix = "Set `branch` or `pr` to a preview that `status` lists, or run `deploy` first.";
        const details = { summary: "There is nothing to reset.", why: `\`${branch}\` has no preview.`, fix };
        return { ...(0,report_result/* failure */.V2)(new errors_error/* BranchlineError */.Lq("NO_DEPLOYMENTS", details)), project };
    }
    const result = await deploy({
        ...run,
        apps: run.apps.map((app) => ({ ...app, inputs: { ...app.inputs, force: true } })),
    });
    if (result.error || result.outcome === "planned")
        return result;
    const skipped = result.apps?.find(({ outcome }) => outcome !== "deployed");
    if (result.outcome === "deployed" && !skipped)
        return { ...result, outcome: "ok" };
    const error = new errors_error/* BranchlineError */.Lq("BRANCH_NOT_DEPLOYABLE", {
        summary: `The preview of \`${branch}\` was not reset.`,
        why: result.reason ?? skipped?.reason ?? "It was not deployed.",
        fix: "Run `reset` on the head of a branch that `deploy` would preview.",
    });
    return { ...result, ...(0,report_result/* failure */.V2)(error), reason: undefined };
}
/** Brings the result up to date with what has happened to the pull request during the deploy. */
async function reconcile(run, project, before, result) {
    if (!result.apps || run.inputs["dry-run"] || (0,errors_error/* hasCode */.up)(result.error, "CANCELED"))
        return result;
    const now = (await readPullRequest(run)) ?? before;
    return (await removeIfUnwanted(run, project, now, result)) ?? (0,report_result/* combine */.kg)(result, await findMovedHead(run, now, result));
}
/** The teardown for a close may have come and gone while we were deploying. */
async function removeIfUnwanted(run, project, now, result) {
    const { previewBranch: branch } = run.job;
    if (!whyUnwanted(now, run.inputs.label) || (await findReasonToKeep(run, branch, now)))
        return undefined;
    return (0,report_result/* withFacts */.Qj)({ ...result, error: undefined }, async () => ({
        outcome: "removed",
        removal: await (0,deadline/* withGrace */.pj)(LATE_REMOVAL_MS, () => removePreview(run, project, branch)),
        apps: result.apps?.map(({ name, rowKey, commit }) => ({ name, rowKey, commit, outcome: "removed" })),
        reason: `The pull request ${now.isOpen ? "lost its label" : "was closed"} during the deploy.`,
    }));
}
/** A preview that serves this run's commit is not up to date once the branch has gone further. */
async function findMovedHead({ job, commits }, pr, { outcome, apps = [] }) {
    const { commit, followsBranch, previewBranch: branch } = job;
    const isServed = outcome === "deployed" || outcome === "unchanged";
    if (!isServed || !commit || !followsBranch || pr.headCommit === commit)
        return {};
    const head = (await commits.headOf({ role: "preview", branch, pr: pr.number, followsBranch }, commit)) ?? pr.headCommit;
    if (head === commit)
        return {};
    return {
        behind: apps.map(({ name }) => ({ app: name, commit, head })),
        notes: [`The branch has moved on to \`${(0,system_text/* shortCommit */.Ax)(head)}\`, which this run did not deploy.`],
    };
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 11 modules
var schemas = __webpack_require__(92857);
;// CONCATENATED MODULE: ./src/commands/production-branch.ts
// A `production-branch` that has been renamed or deleted matches no merge, so nothing would ever ship.




/** Fails a job that `auto` would have made a promote, and warns of the missing branch in the others that it affects. */
async function checkProductionBranch(run, asked) {
    const { job, reporter } = run;
    if (asked !== "auto" && job.command !== "status" && job.command !== "sweep")
        return;
    const missing = job.command === "promote" ? undefined : await findMissingBranch(run);
    if (!missing)
        return;
    const { message, fix, successor } = missing;
    const wouldShip = job.pr ? job.pr.isMerged : job.previewBranch === successor;
    if (!wouldShip)
        return reporter.warn(`${message} ${fix}`);
    throw new errors_error/* BranchlineError */.Lq("USAGE_ERROR", { summary: "This commit was not released.", why: message, fix });
}
async function diagnoseProductionBranch(run) {
    const { github, git, checkout, inputs, productionBranch } = run;
    const subject = "Production branch";
    const missing = await findMissingBranch(run);
    if (missing)
        return [{ level: "problem", subject, text: missing.message, fix: missing.fix }];
    if (github || !checkout || !inputs["production-branch"] || (await git.headOf(productionBranch)))
        return [];
    // A clone need not have every branch, so this proves nothing.
    const text = `\`production-branch\` is \`${productionBranch}\`, and the checkout has no such branch.`;
    return [(0,platforms_platform/* warning */.$e)(subject, text, "If it has been renamed or deleted, correct `production-branch`.")];
}
async function findMissingBranch({ github, inputs, workflow, reporter }) {
    const name = inputs["production-branch"];
    if (!github || !name || name === workflow?.event.defaultBranch)
        return undefined;
    const loss = "Whether `production-branch` exists could not be checked.";
    const successor = await (0,client/* bestEffort */.z$)(reporter, loss, () => findSuccessor(github, name));
    if (!successor)
        return undefined;
    return {
        message: `\`production-branch\` is \`${name}\`, and the repository has no such branch, so no merge is released.`,
        fix: `Set \`production-branch\` to the branch that you release from, such as \`${successor}\`, or create \`${name}\`.`,
        successor,
    };
}
/** Returns nothing if the branch exists. GitHub answers for a renamed branch with its new name. */
async function findSuccessor(github, name) {
    const found = await (0,repository/* getBranch */.d7)(github, name);
    if (found)
        return found.name === name ? undefined : found.name;
    // A token that may read no branch gets the same answer, and gets it for the default branch too.
    return (await (0,repository/* getBranch */.d7)(github, (await (0,repository/* getRepository */.TM)(github)).default_branch))?.name;
}

;// CONCATENATED MODULE: ./src/commands/doctor.ts









const SOURCES = {
    explicit: "the `project` input",
    "platform-mapping": "the platform's own tie to this token or repository",
    remembered: "the record of an earlier run",
    "package-name": "its name, which is the package's or the repository's",
    created: "being created",
};
const GITHUB_CHECKS = [
    { route: "GET /pulls", needs: "pull-requests: write", use: "the comment" },
    { route: "GET /deployments", needs: "deployments: write", use: "ordering, rollback and Deployments" },
    { route: "GET /branches", needs: "contents: read", use: "comparing commits and `sweep`" },
];
async function doctor(run) {
    const [result, ofBranch, onGitHub] = await Promise.all([
        checkPlatform(run).catch(report_result/* failure */.V2),
        diagnoseProductionBranch(run),
        checkGitHub(run.github),
    ]);
    return (0,report_result/* combine */.kg)(result, { findings: [...checkVariables(run), ...ofBranch, ...onGitHub] });
}
async function checkPlatform(run) {
    const ofToken = (await (await run.connect()).check?.()) ?? [];
    return (0,report_result/* withFacts */.Qj)({ findings: ofToken }, async () => {
        const project = await (0,resolve_project/* findProject */.t1)(run);
        if (!project) {
            const text = `None matches. The first deploy will create \`${await (0,resolve_project/* nameNewProject */.$p)(run)}\`.`;
            return { outcome: "ok", findings: [(0,platforms_platform/* warning */.$e)("Project", text, "To use one that exists, set `project`.")] };
        }
        const { name, id, source, host } = project;
        const found = (0,platforms_platform.ok)("Project", `\`${name}\` (${id}), found by ${SOURCES[source]} (${source}).`);
        return (0,report_result/* withFacts */.Qj)({ project, findings: [found] }, async () => {
            const names = (await (0,resolve_apps/* resolveAllApps */.CR)(run, host)).map((app) => app.name);
            return { outcome: "ok", findings: await host.check?.(names, await intentsOf(run, host)) };
        });
    });
}
/** As far as they are known: `doctor` needs no checkout, and no `app` in a project of several. */
async function intentsOf(run, host) {
    const unlessUnknown = (error) => {
        if (!(0,errors_error/* hasCode */.up)(error, "APP_AMBIGUOUS", "APP_NOT_FOUND", "USAGE_ERROR", "LIMIT_EXCEEDED"))
            throw error;
        return undefined;
    };
    const apps = (await (0,resolve_apps/* resolveApps */.jo)(run, host).catch(unlessUnknown)) ?? [];
    return Promise.all(apps.map(async (app) => ({
        app,
        variables: new Map([...app.declared].map(([name, { value }]) => [name, value])),
        source: (0,external_node_fs_.existsSync)(app.folder) ? (await loadContent(run, app).catch(unlessUnknown))?.source : undefined,
    })));
}
function checkVariables({ apps, platform }) {
    const variables = platform.hostsOnThisMachine ? [] : apps.flatMap((app) => [...app.declared]);
    const names = new Set(variables.flatMap(([name, { value }]) => (/\b(localhost|127\.0\.0\.1)\b/.test(value) ? name : [])));
    return [...names].map((name) => ({
        level: "warning",
        subject: "Variables",
        text: `\`${name}\` is declared with a localhost address, which on ${platform.title} is the app's own container.`,
        fix: "In `env` or `env-file`, give it the address that the deployed app should use.",
    }));
}
/** GitHub tells of a write permission only when it is used, and `doctor` writes nothing. */
async function checkGitHub(github) {
    const subject = "GitHub";
    if (!github) {
        const text = "This run has no access to GitHub, so it keeps no comment and no records.";
        return [(0,platforms_platform/* warning */.$e)(subject, text, "Pass `github-token` where you want them.")];
    }
    const check = async ({ use, ...call }) => {
        const [scope, level] = call.needs.split(": ");
        try {
            await github.request({ ...call, params: { per_page: 1 } }, schemas/* unknown */.L5J());
            const unproved = level === "write" ? ` \`${call.needs}\`, for ${use}, shows only at the first write.` : "";
            return (0,platforms_platform.ok)(subject, `The token can read ${scope}.${unproved}`);
        }
        catch (error) {
            const { summary, why, fix } = (0,errors_error/* toBranchlineError */.WS)(error).details;
            const text = (0,errors_error/* hasCode */.up)(error, "PERMISSION_DENIED")
                ? `The token lacks \`${call.needs}\`, which ${use} needs.`
                : `${summary} ${why}`;
            return { level: (0,errors_error/* isInterruption */.$W)(error) ? "warning" : "problem", subject, text, fix };
        }
    };
    return Promise.all(GITHUB_CHECKS.map(check));
}

;// CONCATENATED MODULE: ./src/commands/env.ts











async function env(run) {
    return (0,commands_run/* onTarget */.Hp)(run, await (0,resolve_project/* requireProject */.LX)(run), (context) => syncVariables(context, run.inputs["dry-run"]));
}
async function syncVariables(context, isDryRun) {
    const { target } = context;
    const states = await (0,current_state/* readCurrentState */.RZ)(target);
    await refuseMissing(target, states);
    const writes = states.map((state) => {
        refuseBlindPrune(target, state);
        return env_planWrite(state, fillInVariables(context, state.app, addressesOf(states), "final"));
    });
    confirmVariableLosses(context, writes);
    const intents = writes.map(({ app, declared }) => ({ app, variables: declared, source: undefined }));
    await target.host.preflight(intents);
    const apps = writes.map((write) => resultOf(write, "unchanged", "unchanged"));
    if (isDryRun)
        return { ...(0,report_result/* planned */.lM)(writes.flatMap(({ app, plan }) => describeChanges(app.name, plan))), apps };
    if (writes.every(({ plan }) => plan.isEmpty))
        return { outcome: "ok", apps };
    return (0,report_result/* withFacts */.Qj)({ apps }, async () => {
        const openTarget = (0,promises/* once */.Oo)(() => target.host.open(intents));
        let ended = apps;
        for (const [index, write] of writes.entries()) {
            if (write.plan.isEmpty)
                continue;
            const { error, ...result } = await writeUnderLock(context, write, openTarget);
            ended = ended.with(index, result);
            if (error)
                return { ...(0,report_result/* failure */.V2)(error), apps: ended };
        }
        return {
            outcome: "ok",
            apps: ended,
            nextSteps: ["The variables take effect with the next `deploy` or `promote`."],
        };
    });
}
function env_planWrite(state, declared) {
    return { ...state, declared, plan: planVariablesOf({ ...state, declared, prune: state.app.inputs["env-prune"] }) };
}
function writeUnderLock(context, planned, openTarget) {
    const variables = [...planned.plan.write.managedNames];
    const details = { kind: "variables", variables, variableSources: planned.app.variableSources.declaring };
    const record = (lock) => lock.close("inactive", "Variables only");
    return withAppLock(context, { planned, details, record }, async ({ current }) => {
        const write = env_planWrite(current, planned.declared);
        if (write.plan.isEmpty)
            return resultOf(write, "unchanged", "unchanged");
        confirmVariableLosses(context, [write]);
        await openTarget();
        return writeVariables(context, write.app, write.plan).then(() => resultOf(write, "ok", "changed"), (error) => ({ ...resultOf(write, "failed", "unknown"), error: (0,errors_error/* toBranchlineError */.WS)(error) }));
    });
}
function resultOf(write, outcome, production) {
    const result = (0,deploy_results/* untouched */.sF)({ ...write, commit: undefined }, outcome);
    return { ...result, production: result.production && production, variables: changesOf(write.plan) };
}
/** Only a deploy creates a preview or an app. Until its first promote, the project may not list one that a preview has. */
async function refuseMissing({ host }, states) {
    const missing = states.find(({ app, url, live }) => app.id === undefined && !url && !live)?.app;
    if (!missing && (host.role === "production" || (await host.exists())))
        return;
    throw new errors_error/* BranchlineError */.Lq("NO_DEPLOYMENTS", {
        summary: missing ? `The app ${missing.name} does not exist yet.` : "The branch has no preview yet.",
        why: "`env` writes variables and creates nothing.",
        fix: "Run `command: deploy` or `promote`, which sync variables too.",
    });
}

;// CONCATENATED MODULE: ./src/operate/members-plan.ts


/** In the order to make them: rights are given before any are taken, so a run that dies leaves an admin. */
function planMembers(declared, members) {
    const changes = [...declared].flatMap(([email, role]) => {
        const member = members.find((each) => each.email.toLowerCase() === email);
        if (!member)
            return role === "none" ? [] : [{ action: "invite", email, to: role }];
        if (role === "none")
            return [{ action: "remove", email, from: member.role, member }];
        return role === member.role ? [] : [{ action: "change", email, from: member.role, to: role, member }];
    });
    const losses = changes.filter(isLoss);
    // An invitation makes no admin until it is accepted.
    const keepsAdmin = members.some((member) => (changes.find((change) => change.member === member) ?? { to: member.role }).to === "admin");
    const found = losses.flatMap(({ email, from, member }) => (0,errors_error/* problems */.Bk)([
        [
            member?.ownsToken,
            `${email} owns the token, and would lose rights by it.`,
            `Leave ${email} as ${from}, or use another admin's token.`,
        ],
        [
            from === "admin" && !keepsAdmin,
            `No admin would be left without ${email}.`,
            "Make another member `admin` first. An invitation counts once it is accepted.",
        ],
    ]));
    (0,errors_error/* refuse */.TR)("USAGE_ERROR", "`members`", found);
    return [...changes.filter((change) => !isLoss(change)), ...losses];
}
function isLoss({ from, to }) {
    return from !== undefined && (!to || platforms_platform/* MEMBER_ROLES */.$t.indexOf(to) > platforms_platform/* MEMBER_ROLES */.$t.indexOf(from));
}

;// CONCATENATED MODULE: ./src/commands/members.ts







async function members(run) {
    const { inputs, reporter } = run;
    const [account, project] = await Promise.all([run.connect(), (0,resolve_project/* findProject */.t1)(run)]);
    return (0,report_result/* withFacts */.Qj)({ project }, async () => {
        const workspace = (await account.openWorkspace?.(project)) ?? (0,platforms_platform/* lacks */.pO)(run.platform, "members");
        reporter.info(`Workspace: ${workspace.name}`);
        const before = await workspace.members();
        if (!inputs.members)
            return { outcome: "ok", members: toReport(before) };
        const changes = planMembers(inputs.members, before);
        confirmRemovals(changes, inputs.yes);
        const notes = changes.some(({ action }) => action === "invite")
            ? [`${run.platform.title} does not list pending invitations. Until one is accepted, each run sends another.`]
            : [];
        if (inputs["dry-run"]) {
            const plan = (0,report_result/* planned */.lM)(changes.length > 0 ? changes.map(describeChange) : ["Change nothing"]);
            return { ...plan, members: toReport(before), memberChanges: changes.map(withoutMember), notes };
        }
        const { made, failures } = await applyChanges(workspace, changes, reporter);
        const done = {
            memberChanges: made.map(withoutMember),
            notes: [...made.map((change) => `Done: ${describeChange(change)}.`), ...notes],
        };
        return (0,report_result/* withFacts */.Qj)(done, async () => {
            const error = summarizeFailures(failures, changes.length);
            if (!error) {
                const reason = changes.length === 0 ? "Nothing had to change." : undefined;
                return { outcome: "ok", members: toReport(await workspace.members()), reason };
            }
            // The failures matter more than a list that cannot be read.
            return { ...(0,report_result/* failure */.V2)(error), members: await workspace.members().then(toReport, () => undefined) };
        });
    });
}
/** Tries every change in turn, so that a failed invitation holds up no removal. */
async function applyChanges(workspace, changes, log) {
    const made = [];
    const failures = [];
    for (const change of changes) {
        try {
            (0,deadline/* currentSignal */.e3)().throwIfAborted();
            log.info(describeChange(change));
            await applyChange(workspace, change);
            made.push(change);
        }
        catch (error) {
            failures.push({ change, error: (0,errors_error/* toBranchlineError */.WS)(error) });
        }
    }
    return { made, failures };
}
async function applyChange(workspace, { email, member, from, to }) {
    // The admin that the plan counted on may have been demoted since, or have failed to become one.
    if (from === "admin")
        planMembers(new Map([[email, to ?? "none"]]), await workspace.members());
    if (member)
        await (to ? workspace.setRole(member, to) : workspace.remove(member));
    else if (to)
        await workspace.invite(email, to);
}
/** Returns one error that names each failure. It has the first one's code, unless the run was cut short. */
function summarizeFailures(failures, total) {
    const errors = failures.map(({ error }) => error);
    const main = errors.find(errors_error/* isInterruption */.$W) ?? errors[0];
    if (!main)
        return undefined;
    return new errors_error/* BranchlineError */.Lq(main.code, {
        ...main.details,
        summary: `${failures.length} of ${(0,system_text/* plural */.LS)(total, "change")} failed. ${main.details.summary}`,
        why: failures.map(({ change, error }) => `${describeChange(change)}: ${error.details.why}`).join("\n"),
        fix: [...new Set(errors.map(({ details }) => details.fix))].join("\n"),
    });
}
function confirmRemovals(changes, yes) {
    const emails = changes.flatMap(({ action, email }) => (action === "remove" ? email : []));
    if (emails.length === 0 || yes)
        return;
    throw new errors_error/* BranchlineError */.Lq("CONFIRMATION_REQUIRED", {
        summary: `This would remove ${(0,system_text/* plural */.LS)(emails.length, "member")}, so nothing was changed.`,
        why: `${emails.join(", ")} would lose every project of the workspace.`,
        fix: "Set `yes` to accept that, or take them out of `members`.",
    });
}
function describeChange({ action, email, from, to }) {
    return {
        invite: `Invite ${email} as ${to}`,
        change: `Change ${email} from ${from} to ${to}`,
        remove: `Remove ${email}`,
    }[action];
}
function withoutMember({ member, ...change }) {
    return change;
}
function toReport(all) {
    return all
        .map(({ email, name, role }) => ({ email, name, role }))
        .sort((one, other) => one.email.localeCompare(other.email, "en"));
}

// EXTERNAL MODULE: ./src/http/address.ts
var http_address = __webpack_require__(452);
// EXTERNAL MODULE: ./src/http/client.ts
var http_client = __webpack_require__(73329);
;// CONCATENATED MODULE: ./src/deploy/cache-purge.ts





const AFTER_RELEASE_MS = 60_000;
/** A page is told by its text, since some servers label any string HTML. */
const WEB_PAGE = /^\s*<(!doctype\s+html|html|head|body|form)\b/i;
const LET_IT_IN = "let requests with `purge-token` reach the route without signing in";
function describePurge({ inputs }) {
    return (0,report_status/* inEnvironment */.H)("Purge production's cache", inputs["production-environment"]);
}
async function postPurge({ http, inputs }, { url, tags, paths }, productionUrl) {
    const address = URL.parse(url, productionUrl);
    if (!address || !(0,http_address/* isPrivateChannel */.Zp)(address)) {
        throw purgeFailed("The app has no HTTPS address for the path to go on.", "Promote first, or give `purge` an absolute `url`.");
    }
    const reply = await http
        .request({
        service: "The purge route",
        method: "POST",
        url: address.href,
        headers: { authorization: `Bearer ${inputs["purge-token"]}`, "content-type": "application/json" },
        body: JSON.stringify({ tags, paths }),
        repeatable: true,
        redirect: followToSameRoute,
    })
        .catch((error) => {
        if ((0,errors_error/* isInterruption */.$W)(error))
            throw error;
        throw purgeFailed((0,errors_error/* toBranchlineError */.WS)(error).details.why, "Check the route that `purge` names, and run `command: purge`.", true);
    });
    requirePurged(reply);
    return { notes: [(0,report_status/* inEnvironment */.H)("Production's cache was purged.", inputs["production-environment"])] };
}
/**
 * Follows a redirect that only adds or drops a trailing slash, or moves to HTTPS.
 * Any other may lead to a sign-in page, whose 200 says nothing of the cache.
 */
function followToSameRoute(from, to) {
    const routeOf = ({ host, pathname, search }) => host + pathname.replace(/\/+$/, "") + search;
    if (routeOf(from) !== routeOf(to))
        return undefined;
    const next = new URL(to);
    // Behind a proxy, many apps take their own scheme for HTTP.
    if (next.protocol !== "https:")
        next.protocol = from.protocol;
    return (0,http_address/* isPrivateChannel */.Zp)(next) ? next : undefined;
}
function requirePurged(reply) {
    const { status, text } = reply;
    if ((0,http_client/* isRedirect */.N6)(reply)) {
        throw purgeFailed(`The route answered with a redirect (HTTP ${status}), which may lead to a sign-in page and was not followed.`, `Set \`url\` in \`purge\` to the final address, or ${LET_IT_IN}.`);
    }
    if (!(0,http_client/* isSuccess */.oJ)(reply)) {
        const isRefused = status === 401 || status === 403;
        const fix = isRefused ? "Set `purge-token` to the secret that the app expects." : "Check `url` in `purge`.";
        throw purgeFailed(`The route answered HTTP ${status}.`, fix);
    }
    if (WEB_PAGE.test(text)) {
        throw purgeFailed(`The route answered HTTP ${status} with a web page, as a sign-in page or a catch-all route would.`, `Check \`url\` in \`purge\`, and ${LET_IT_IN}. The route must answer with JSON, plain text or nothing.`);
    }
}
/** The release is healthy by now, so a failure here only warns. */
async function purgeAfterRelease(context, apps = []) {
    const { purge } = context.inputs;
    if (!purge)
        return {};
    // Not a custom domain: `purge-token` must not depend on anybody's DNS.
    const url = apps.find((app) => app.platformUrl)?.platformUrl;
    return (0,deadline/* withGrace */.pj)(AFTER_RELEASE_MS, () => postPurge(context, purge, url)).catch((error) => {
        const why = (0,errors_error/* hasCode */.up)(error, "PURGE_FAILED") ? (0,errors_error/* describeError */.Uc)(error) : "The cache purge did not finish.";
        context.reporter.warn(`PURGE_FAILED: ${why}`);
        return { nextSteps: ["Purge the cache with `command: purge`."] };
    });
}
function purgeFailed(why, fix, retryable = false) {
    return new errors_error/* BranchlineError */.Lq("PURGE_FAILED", { summary: "The cache was not purged.", why, fix, retryable });
}

;// CONCATENATED MODULE: ./src/commands/earlier-merges.ts
// One release can hold several merges: those of a merge queue's push, and those whose own runs stood down or failed.







/** Each pull request costs two writes or more, and GitHub allows 80 a minute. */
const MOST_PULL_REQUESTS = 25;
const PULL_REQUESTS_AT_ONCE = 4;
const earlier_merges_MOST_NAMED = 20;
/** Returns the merges that production lacked, newest first, or none if that is just the run's own commit. */
async function findMerges(run, result) {
    const { job, workflow, checkout, git } = run;
    const { commit } = job;
    const [parent] = (0,system_text/* isSameCommit */.sw)(checkout?.commit, commit) ? await git.parents() : [];
    const bases = appsToTellOf(result).flatMap(({ previousCommit }) => previousCommit ?? workflow?.event.before ?? []);
    const distant = [...new Set(bases)].filter((base) => !(0,system_text/* isSameCommit */.sw)(base, parent) && !(0,system_text/* isSameCommit */.sw)(base, commit));
    const ranges = await Promise.all(distant.map((base) => (commit ? mergesBetween(run, base, commit) : [])));
    const [longest = []] = ranges.sort((one, other) => other.length - one.length);
    return longest.length > 1 ? longest : [];
}
/** Returns the apps to report on earlier pull requests: all if all are live or held, or else those known not to be. */
function appsToTellOf({ apps = [], error, outcome }) {
    if (outcome === "planned")
        return apps.filter((app) => app.outcome !== "skipped");
    if (error)
        return apps.filter((app) => app.error && (app.production === "unchanged" || app.production === "restored"));
    return apps.every((app) => app.outcome === "promoted" || app.outcome === "unchanged" || app.isHeld) ? apps : [];
}
/** Tells each pull request how the release ended. Returns what was removed, or would be. */
function finishEarlierMerges(run, merges, released, removeFrom) {
    const notes = released.error || released.outcome === "skipped"
        ? []
        : [`It was released with the later commit \`${(0,system_text/* shortCommit */.Ax)(run.job.commit ?? "")}\`.`];
    return (0,p_limit/* default */.A)(PULL_REQUESTS_AT_ONCE).map(pullRequestsOf(run, merges), async (pr) => {
        const facts = removeFrom ? await removeEarlierPreview(run, removeFrom, pr) : {};
        await openComment(run, "production", pr.number, { isEarlierMerge: true }).finish([{ notes }, facts].reduce(report_result/* combine */.kg, released));
        return { removal: facts.removal, plan: facts.plan };
    });
}
async function mergesBetween({ github, productionBranch, reporter }, base, head) {
    const loss = "The other pull requests of this release could not be looked up.";
    return (github && (await (0,client/* bestEffort */.z$)(reporter, loss, () => (0,repository/* listMerges */.i4)(github, productionBranch, base, head)))) ?? [];
}
/** Returns as many of the merges' pull requests as GitHub's rate limit lets us update. */
function pullRequestsOf({ reporter }, merges) {
    const pulls = merges.flatMap(({ pr }) => pr ?? []);
    if (pulls.length > MOST_PULL_REQUESTS) {
        const older = (0,system_text/* plural */.LS)(pulls.length - MOST_PULL_REQUESTS, "older pull request");
        reporter.warn(`To stay within GitHub's rate limit, the comments and previews of ${older} were left as they are.`);
    }
    return pulls.slice(0, MOST_PULL_REQUESTS);
}
function describeNotLive(merges) {
    if (merges.length === 0)
        return {};
    const names = merges.map(({ commit, pr }) => pr ? `pull request ${pr.number} (${(0,system_text/* shortCommit */.Ax)(commit)})` : (0,system_text/* shortCommit */.Ax)(commit));
    return {
        notLive: merges.map(({ commit, pr }) => ({ commit, pr: pr?.number })),
        notes: [`These merges are not live: ${(0,system_text/* listSome */.XT)(names, earlier_merges_MOST_NAMED)}.`],
    };
}

;// CONCATENATED MODULE: ./src/commands/promote.ts









async function promote(run) {
    const comment = openComment(run, "production").listen();
    // Production never waits for the pull request to be found, nor depends on that.
    const findAndAttach = async () => {
        const pr = await findMergedPullRequest(run);
        comment.attachTo(pr?.number);
        return pr;
    };
    const [{ project, result }, found] = await Promise.all([releaseCommit(run), findAndAttach()]);
    const merges = await findMerges(run, result);
    const released = (0,report_result/* combine */.kg)(result, result.error ? describeNotLive(merges) : await purgeAfter(run, result));
    // Until some run has released a merge, its preview is all that shows it.
    const isSettled = !result.error && !result.apps?.some(({ hasStoodDown, isHeld }) => hasStoodDown || isHeld);
    const removeFrom = isSettled ? project : undefined;
    const pr = found ?? merges.find(({ commit }) => commit === run.job.commit)?.pr ?? (await findMergedPullRequest(run, 0));
    comment.attachTo(pr?.number);
    const own = await finishComment(run, comment, pr ? await finishPullRequest(run, pr, released, removeFrom) : released);
    const earlier = merges.filter((merge) => merge.pr?.number !== pr?.number);
    return (await finishEarlierMerges(run, earlier, released, removeFrom)).reduce(report_result/* combine */.kg, own);
}
async function releaseCommit(run) {
    try {
        await (0,deploy_checkout/* checkProductionSource */.XH)(run);
        const basis = await readBasis(run);
        await (0,deploy_checkout/* confirmEditsUnderAct */.IE)(run, (0,promises/* valueIfAny */.TZ)(basis.contents) ?? []);
        return await releaseApps(run, basis);
    }
    catch (error) {
        return { result: (0,report_result/* failure */.V2)(error) };
    }
}
/** Removes the merged pull request's preview, if there is a project to remove it from. */
async function finishPullRequest(run, pr, released, removeFrom) {
    const ofPreview = removeFrom
        ? await removeMergedPreview(run, removeFrom, pr)
        : { nextSteps: ["The pull request's preview is left as it was."] };
    return { ...(0,report_result/* combine */.kg)(released, ofPreview), target: released.target && { ...released.target, pr: pr.number } };
}
async function purgeAfter(run, { outcome, apps }) {
    if (run.inputs["dry-run"])
        return run.inputs.purge ? { plan: [describePurge(run)] } : {};
    return outcome === "promoted" ? purgeAfterRelease(run, apps) : {};
}

;// CONCATENATED MODULE: ./src/commands/purge.ts





async function purge(run) {
    const request = run.inputs.purge;
    if (!request) {
        throw new errors_error/* BranchlineError */.Lq("USAGE_ERROR", {
            summary: "There is nothing to purge.",
            why: "The `purge` input is not set.",
            fix: "Set `purge` to `{ url: /api/purge, tags: [], paths: [/] }`, with a `purge-token`.",
        });
    }
    const post = async (productionUrl) => run.inputs["dry-run"]
        ? (0,report_result/* planned */.lM)([describePurge(run)])
        : { outcome: "ok", ...(await postPurge(run, request, productionUrl)) };
    if (URL.canParse(request.url))
        return post();
    return (0,commands_run/* onTarget */.Hp)(run, await (0,resolve_project/* requireProject */.LX)(run), async ({ target: { host, apps } }) => post((await host.inspect(apps)).find((state) => state.url)?.url));
}

;// CONCATENATED MODULE: ./src/operate/restore-point.ts
// What `from` means. Plain data goes in and plain data comes out.


function choosePoint(databases, copies, { from, app }) {
    const named = databases.filter(({ id, name, obstacle }) => app === id || (app === name && !obstacle));
    const searched = named.length > 0 ? named : databases;
    const found = searched.flatMap((database) => findPoint(database, copies, from) ?? []);
    const usable = found.filter(({ database, backup }) => !backup || !database.obstacle);
    if (usable.length > 1) {
        const names = usable.map(({ database }) => database.name);
        throw new errors_error/* BranchlineError */.Lq("APP_AMBIGUOUS", {
            summary: `${names.length} databases could be meant.`,
            why: `They are ${names.join(", ")}.`,
            fix: "Set `app` to one of them, or `from` to a backup's id.",
            meta: { candidates: usable.map(({ database: { id, name } }) => ({ id, name })) },
        });
    }
    if (usable[0])
        return usable[0];
    if (found[0]) {
        const { name, obstacle = "" } = found[0].database;
        const fix = "Restore it in the platform's dashboard, or set `app` to another database.";
        throw new errors_error/* BranchlineError */.Lq("FEATURE_UNAVAILABLE", {
            summary: `${name} cannot be restored as a copy.`,
            why: obstacle,
            fix,
        });
    }
    throw new errors_error/* BranchlineError */.Lq("RESTORE_FAILED", {
        summary: "There is no such backup.",
        why: `${named[0]?.name ?? "The environment"} has ${describeLack(from)}.`,
        fix: "Set `from` to one that `backups` lists. `backup: true` makes sure of one before each promote.",
    });
}
function findPoint(database, copies, from) {
    if (from instanceof Date && database.hasPointInTime)
        return { database, time: from };
    const points = database.backups
        .map((backup) => ({ database, backup, time: backup.createdAt }))
        .sort((one, other) => +other.time - +one.time);
    if (from instanceof Date)
        return points.find(({ time }) => time <= from);
    // A promote that is run again repeats its backup's name, and the first is the one from before the loss.
    if (from !== undefined)
        return points.findLast(({ backup }) => from === backup.id || from === backup.name);
    // "The latest" may have become another since a run died.
    const isBegun = (point) => copies.some(({ key, isReady }) => !isReady && key === (0,names/* pointKey */.G0)(point));
    return points.find(isBegun) ?? points[0];
}
function describeLack(from) {
    if (from instanceof Date)
        return `no point-in-time recovery, and no backup from before ${from.toISOString()}`;
    return from === undefined ? "no finished backup" : `no backup with the id or name \`${from}\``;
}
function describePoint({ database, backup, time }) {
    const source = backup ? `, from the backup ${backup.name ?? backup.id}` : "";
    return `${database.name} as of ${time.toISOString().replace(/\.\d+Z/, "Z")}${source}`;
}

;// CONCATENATED MODULE: ./src/commands/recovery.ts
// `backup` takes a backup of production, `backups` lists them, and `restore` makes a copy of one beside production.










/** It takes the lock of every app, so that it never meets a promote's migration halfway. */
async function backup(run) {
    const work = async (context) => {
        const { host } = context.target;
        const recovery = host.role === "production" ? host.recovery : undefined;
        if (host.role !== "production" || !recovery)
            return (0,platforms_platform/* lacks */.pO)(run.platform, "command: backup");
        const request = new Backup(context, host, undefined);
        if (run.inputs["dry-run"])
            return (0,report_result/* planned */.lM)(await request.describe());
        const notes = await withAllAppsLocked(context, () => request.take());
        return (0,report_result/* withFacts */.Qj)({ notes }, async () => {
            const taken = listBackups(await recovery.listDatabases()).filter(({ name }) => name === request.name);
            return { outcome: "ok", backups: taken };
        });
    };
    return (0,commands_run/* onTarget */.Hp)(run, await (0,resolve_project/* requireProject */.LX)(run), work, resolve_apps/* resolveAllApps */.CR);
}
async function recovery_backups(run) {
    const project = await (0,resolve_project/* requireProject */.LX)(run);
    const production = project.host.production();
    return (0,report_result/* withFacts */.Qj)({ project, target: (0,commands_run/* describeTarget */.ff)(run.job, production.name) }, async () => {
        const recovery = production.recovery ?? (0,platforms_platform/* lacks */.pO)(run.platform, "backups");
        const [databases, copies] = await Promise.all([recovery.listDatabases(), recovery.listCopies()]);
        const all = listBackups(databases);
        const notes = databases.flatMap(({ name, hasPointInTime, reach }) => [
            ...(hasPointInTime ? [`${name} has point-in-time recovery, so \`from\` can be a time.`] : []),
            ...(reach ? [`To reach ${name}: ${reach}`] : []),
        ]);
        const reason = all.length === 0 ? (0,report_status/* inEnvironment */.H)("Production has no backup.", production.name) : undefined;
        return (0,report_result/* combine */.kg)({ outcome: "ok", backups: all, copies: [], notes, reason }, reportCopies(copies));
    });
}
function listBackups(databases) {
    return databases
        .flatMap(({ name: database, backups }) => backups.map(({ id, name, createdAt }) => ({ database, id, name, createdAt: createdAt.toISOString() })))
        .sort((one, other) => other.createdAt.localeCompare(one.createdAt));
}
async function restore(run) {
    const { inputs, postStep, reporter } = run;
    const project = await (0,resolve_project/* requireProject */.LX)(run);
    const recovery = project.host.production().recovery ?? (0,platforms_platform/* lacks */.pO)(run.platform, "restore");
    const work = () => (inputs.discard ? discard(run, recovery) : makeCopy(run, recovery));
    return (0,commands_run/* onTarget */.Hp)(run, project, async (context) => {
        if (inputs["dry-run"])
            return work();
        return withAllAppsLocked(context, async () => {
            if (recovery.clearStaged)
                postStep.oweRestore(project.id);
            const result = await work().catch(report_result/* failure */.V2);
            if (reporter.alerts.size > 0)
                return { ...result, production: "unknown" };
            postStep.settleRestore();
            return result;
        });
    }, async () => []);
}
async function makeCopy({ inputs, reporter }, recovery) {
    const [databases, copies] = await Promise.all([recovery.listDatabases(), recovery.listCopies()]);
    const point = choosePoint(databases, copies, inputs);
    const losses = (await recovery.checkRestore?.(point)) ?? [];
    const begun = copies.find(({ key }) => key === (0,names/* pointKey */.G0)(point));
    const step = `${begun ? `Use or finish ${begun.name}, which holds` : "Make a second database that holds"} ${describePoint(point)}`;
    const obstacle = await recovery.findDiscardObstacle?.();
    if (obstacle)
        reporter.warn(obstacle);
    if (inputs["dry-run"])
        return (0,report_result/* planned */.lM)([...losses, step, ...(obstacle ? [`Leave the copy in place. ${obstacle}`] : [])]);
    const copy = await reporter.group(`Restore ${point.database.name}`, () => {
        for (const line of [...losses, step])
            reporter.info(line);
        return recovery.restore(point);
    });
    const holds = begun?.isReady ? "was made earlier, from" : "holds";
    const { name, reach } = point.database;
    const reason = `${copy.name} ${holds} ${describePoint(point)}. The database in use was not changed.`;
    return (0,report_result/* combine */.kg)({ outcome: "ok", reason, notes: reach ? [`To reach ${name}: ${reach}`] : [] }, reportCopies([copy]));
}
async function discard({ inputs, reporter }, recovery) {
    if (!inputs["dry-run"])
        reporter.info("Removing every restored copy");
    const removed = await recovery.discard(inputs["dry-run"]);
    if (inputs["dry-run"]) {
        const obstacle = removed.length > 0 && (await recovery.findDiscardObstacle?.());
        if (obstacle)
            reporter.warn(obstacle);
        return (0,report_result/* planned */.lM)(removed.length > 0 ? removed.map((part) => `Remove the ${part}`) : ["Remove nothing"]);
    }
    return {
        outcome: "ok",
        removal: { removed },
        reason: removed.length === 0 ? "There was none to remove." : undefined,
    };
}
function reportCopies(copies) {
    if (copies.length === 0)
        return {};
    return {
        copies: copies.map(({ name, createdAt, isReady, reach }) => ({
            name,
            createdAt: createdAt.toISOString(),
            state: isReady ? "ready" : "unfinished",
            reach,
        })),
        notes: copies.map(({ name, isReady, reach }) => isReady ? `To reach ${name}: ${reach}` : `${name} is not ready. The same \`restore\` again finishes it.`),
        nextSteps: ["A copy holds production's data. When you are done, run `restore` with `discard`."],
    };
}

;// CONCATENATED MODULE: ./src/deploy/rollback-plan.ts
// Chooses where a rollback goes. Plain data goes in and plain data comes out.


const MOST_UNDONE_COMMITS = 5;
function planRollback(apps, request) {
    const { to, force } = request;
    if (apps.every(({ history }) => history.releases.length === 0)) {
        throw new errors_error/* BranchlineError */.Lq("NO_DEPLOYMENTS", {
            summary: "There is nothing to roll back.",
            why: "No release has been made there.",
            fix: "Check `project` and `app`, or promote first.",
        });
    }
    const lastMoves = apps.map(findLastRollback);
    // Run again, a rollback that died finishes its work, and does not go back once more.
    const resumed = lastMoves.some((move) => move?.finishes) && lastMoves.map((move) => move?.to);
    const reason = to || resumed ? undefined : findReasonToStay(apps, request);
    const unfinished = reason && apps.map((app, index) => findFailedTarget(app, request) ?? lastMoves[index]?.to);
    const targets = to ? chooseNamed(apps, to, force) : resumed || unfinished || choosePrevious(apps);
    return apps.map((current, index) => {
        const [target, last, origin] = [targets[index], lastMoves[index], originOfLive(current)];
        if (last && last.to === target)
            return last.finishes ? last : { ...last, to: undefined, reason };
        const stay = { ...current, to: undefined, undoneCommits: [], reason };
        if (!target)
            return stay;
        if (current.history.originOf(target) === origin)
            return findUnrecordedMove(current, target) ?? stay;
        return { ...current, to: target, undoneCommits: undoneBy(current.history, origin, target) };
    });
}
/**
 * A workflow run goes back at most once, and a run that has tried a release takes back no other.
 * A merge starts two runs, so what the other has undone counts too.
 */
function findReasonToStay(apps, request) {
    const { run, eventCommit } = request;
    const records = apps.flatMap(({ history }) => history.records);
    const isOfRun = (record) => run !== undefined && record.run?.id === run.id;
    const releases = records.filter((record) => record.kind === "release" && (isOfRun(record) || (0,system_text/* isSameCommit */.sw)(record.commit, eventCommit)));
    if (apps.some((app) => releases.some((record) => hasMadeLive(record, app))))
        return undefined;
    const isOurs = (record) => isOfRun(record) || releases.some((release) => release.run && release.run.id === record.run?.id);
    if (records.some((record) => record.kind === "rollback" && record.state === "healthy" && isOurs(record)))
        return "This run has rolled back already. To go further back, set `to` or start a new run.";
    if (releases.some((record) => isOfRun(record) || record.state !== "healthy"))
        return "No release of this run is live, so there is nothing to take back. To go back all the same, set `to`.";
    if (releases.length === 0)
        refuseUnrecorded(apps, request);
    return undefined;
}
function hasMadeLive(record, current) {
    const origin = record.app === current.app.name ? originOfLive(current) : undefined;
    if (!origin)
        return false;
    if (origin.isUnchecked && !record.deploymentId)
        return record.state === "open" || record.state === "dropped";
    // A promote that changes nothing records the release that it has found.
    return record.deploymentId === origin.id && (0,system_text/* isSameCommit */.sw)(record.commit, origin.commits.at(-1));
}
/** Throws where the records cannot show that going back is what the run means. */
function refuseUnrecorded(apps, { run, eventCommit, force }) {
    const served = apps.flatMap(({ live }) => live?.commit ?? []);
    const isBlindRerun = run && run.attempt > 1 && apps.every(({ history }) => history.records.length === 0);
    const wasNeverTried = eventCommit && served.length > 0 && !served.some((commit) => (0,system_text/* isSameCommit */.sw)(commit, eventCommit));
    if (force || !(isBlindRerun || wasNeverTried))
        return;
    throw new errors_error/* BranchlineError */.Lq("ROLLBACK_UNAVAILABLE", {
        summary: "Nothing was rolled back.",
        why: wasNeverTried
            ? `This run's commit, ${(0,system_text/* shortCommit */.Ax)(eventCommit)}, is not live, so a rollback would take back an earlier release.`
            : "This is a re-run, and no record says whether its first attempt has rolled back already.",
        fix: "To go back all the same, set `to` or `force`, or start the workflow by hand.",
    });
}
/** Where the run's own rollback of the app was going, if that failed and the app has not changed since. */
function findFailedTarget({ records: [last], history }, { run }) {
    const hasFailed = last?.kind === "rollback" && last.state !== "healthy" && last.run?.id === run?.id;
    return hasFailed ? history.find(last.restores) : undefined;
}
/** The move that put the live release there, if the latest record is of a rollback that took effect. */
function findLastRollback(current) {
    const { records, live, history } = current;
    const [last] = records;
    const [from, to, now] = [last?.replaces?.id, last?.restores, live?.id].map((id) => history.find(id));
    if (last?.kind !== "rollback" || last.state === "failed" || !to || !now || now === from)
        return undefined;
    const isCopy = history.originOf(now) === history.originOf(to) || (now.image !== undefined && now.image === to.image);
    if (last.deploymentId ? last.deploymentId !== now.id : !isCopy)
        return undefined;
    const finishes = last.state === "healthy" ? undefined : last;
    return { ...current, to, undoneCommits: undoneBy(history, from, to), finishes };
}
/** `to` is live, but our records show another release, as after a rollback that could not reach GitHub. */
function findUnrecordedMove(current, to) {
    const { records, history } = current;
    const record = records.find(({ state, deploymentId }) => state === "healthy" && deploymentId);
    const from = history.find(record?.deploymentId);
    if (!record || !from || history.originOf(from) === history.originOf(to))
        return undefined;
    const replaces = { id: from.id, commit: record.commit, fingerprint: record.fingerprint };
    return { ...current, to, undoneCommits: undoneBy(history, from, to), finishes: { replaces } };
}
/** A move forwards, to a release that was rolled back before, undoes nothing. */
function undoneBy(history, from, to) {
    const origin = from && history.originOf(from);
    const isBackwards = origin && history.originOf(to).createdAt <= origin.createdAt;
    return isBackwards ? origin.commits.slice(0, MOST_UNDONE_COMMITS) : [];
}
function originOfLive({ history, live }) {
    const known = history.find(live?.id);
    return known && history.originOf(known);
}
/** Takes back the last promote. Apps that it left unchanged stay where they are. */
function choosePrevious(apps) {
    const origins = apps.map(originOfLive);
    const [latest] = origins
        .filter((origin) => origin !== undefined)
        .sort((one, other) => +other.createdAt - +one.createdAt);
    return apps.map(({ app, live, history }, index) => {
        const origin = origins[index];
        const cameWithLatest = origin === latest || (0,system_text/* isSameCommit */.sw)(origin?.commits.at(-1), latest?.commits.at(-1));
        if (origin && !cameWithLatest)
            return undefined;
        const previous = history.previousHealthy(live);
        if (previous || (!live && latest))
            return previous;
        throw new errors_error/* BranchlineError */.Lq("ROLLBACK_UNAVAILABLE", {
            summary: `${app.name} has no earlier release to go back to.`,
            why: "The platform keeps none that is known to have been live and healthy.",
            fix: "Name a deployment in `to`, or revert the commit and merge that.",
        });
    });
}
function chooseNamed(apps, to, force) {
    const targets = apps.map(({ history }) => history.findNamed(to));
    if (targets.every((target) => target === undefined)) {
        throw new errors_error/* BranchlineError */.Lq("DEPLOYMENT_NOT_FOUND", {
            summary: `There is no release \`${to}\` to go back to.`,
            why: "None that the platform still keeps has that id or commit.",
            fix: "Set `to` to a deployment id, or to at least 7 characters of a commit that was promoted. `releases` lists them.",
        });
    }
    if (!force && targets.some((target) => target?.isHealthy === false)) {
        throw new errors_error/* BranchlineError */.Lq("ROLLBACK_UNAVAILABLE", {
            summary: `\`${to}\` never became healthy.`,
            why: "Our record of it ends in a failure.",
            fix: "Choose another release in `to`, or set `force` to try it all the same.",
        });
    }
    return targets;
}

;// CONCATENATED MODULE: ./src/commands/crossed-migrations.ts
// A rollback brings back code and leaves the schema, so it says which migrations the earlier code will meet.












const MOST_NAMED_FILES = 10;
const COMMENTS_AT_ONCE = 4;
/** Warns of every migration that is crossed. Without `yes`, it throws for one that a rehearsal has found unsafe. */
async function confirmCrossedMigrations(run, context, moves) {
    const ranges = new Map();
    const findProblems = async (move) => {
        const [base, head] = [move.to.commit, await warnOfMigrations(context, move)];
        const comments = base && head ? await (0,promises/* remember */.kY)(ranges, `${base}...${head}`, () => readComments(run, base, head)) : [];
        return comments.flatMap(({ pr, rows }) => {
            const unsafe = rows.find(({ name, rehearsal }) => name === move.app.name && rehearsal?.rollback === "unsafe");
            return unsafe ? describeUnsafe(move, pr, unsafe.rehearsal?.files ?? []) : [];
        });
    };
    const problems = (await Promise.all(moves.map(findProblems))).flat();
    requireYes(context, "the rollback", problems);
}
/** Returns the last commit that may have migrated, if there was anything to warn of. */
async function warnOfMigrations(context, { app, history, to }) {
    const { commits, repository, target, reporter } = context;
    const isListed = app.migrations.length > 0;
    const hasOneNow = await hasPreDeploy(context, { app, variables: new Map(), source: undefined });
    // With `migrations` the files decide, since an app may also migrate as it starts.
    const later = findMigrationsSince(history, to, (hadPreDeploy) => isListed || Boolean(hadPreDeploy ?? hasOneNow));
    if (later.length === 0)
        return undefined;
    const head = later.find(({ commit }) => commit)?.commit;
    const isSame = (0,system_text/* isSameCommit */.sw)(to.commit, head);
    const changed = isListed && to.commit && head ? (isSame ? [] : await commits.changedFiles(to.commit, head)) : undefined;
    const files = changed?.filter((0,migrations/* matcherOf */.Ke)(repository.root, app.migrations));
    if (files?.length === 0)
        return undefined;
    const since = `since ${nameOf(to)} of ${app.name}`;
    const what = files
        ? `These migrations have come ${since}: ${(0,system_text/* listSome */.XT)(files.map((path) => `\`${path}\``), MOST_NAMED_FILES)}.`
        : `A pre-deploy command has run ${since}, or may have.`;
    const backup = await findBackupOf(target, later.at(-1)?.commit);
    reporter.warn(`${what} A rollback undoes no migration, so the earlier code will meet the schema as it is now.${backup ? ` ${(0,migration/* describeBackup */._1)(backup)}` : ""}`);
    return head;
}
/** A pull request's comment keeps the verdict of its last rehearsal. */
async function readComments(run, base, head) {
    const { github, reporter } = run;
    if (!github || (0,system_text/* isSameCommit */.sw)(base, head))
        return [];
    const numbers = (await mergesBetween(run, base, head)).flatMap(({ pr }) => pr?.number ?? []);
    const loss = "The verdict of a pull request's rehearsal could not be read.";
    return (0,p_limit/* default */.A)(COMMENTS_AT_ONCE).map(numbers, async (pr) => ({
        pr,
        rows: (await (0,client/* bestEffort */.z$)(reporter, loss, () => new sticky/* StickyComment */.H(github, pr, reporter).readRows())) ?? [],
    }));
}
function describeUnsafe({ app }, pr, files) {
    const named = files.length > 0 ? ` (${(0,system_text/* listSome */.XT)(files.map((path) => `\`${path}\``))})` : "";
    return {
        message: `The rehearsal of pull request ${pr} found its migration${named} unsafe: the earlier code of ${app.name} fails on the new schema.`,
        fix: "Merge a fix instead, or change the schema back first. To roll back all the same, set `yes`.",
    };
}

;// CONCATENATED MODULE: ./src/commands/rollback.ts
















async function rollback(run) {
    const { inputs, reporter } = run;
    return (0,commands_run/* onTarget */.Hp)(run, await (0,resolve_project/* requireProject */.LX)(run), async (context) => {
        const { target } = context;
        const states = await (0,current_state/* readCurrentState */.RZ)(target);
        const apps = await Promise.all(states.map(async (state) => ({ ...state, history: await (0,current_state/* readReleases */.tl)(target, state.app) })));
        const plans = planRollback(apps, { ...inputs, run: run.workflow?.run, eventCommit: eventCommitOf(run) });
        if (inputs.hold)
            requireRecordsForHold(context);
        // A rollback that is only being finished has moved the traffic already.
        const moves = apps.flatMap(({ app, history }, index) => {
            const { to, finishes } = plans[index];
            return to && !finishes ? { app, history, to } : [];
        });
        await confirmCrossedMigrations(run, context, moves);
        if (inputs["dry-run"])
            return describePlans(run, target.host.name, plans);
        if (inputs.hold)
            await placeHold(context, plans);
        const results = await reporter.group("Roll back", () => Promise.all(plans.map((plan) => plan.to
            ? applyRollback(context, plan, plan.to, "rollback")
            : (0,deploy_results/* unchanged */.Cv)({ ...plan, commit: plan.live?.commit }))));
        const notes = inputs.hold ? [describeHold(target.host.name)] : [];
        await updateComments(run, plans, results, notes);
        const result = { ...(0,report_result/* summarize */.eh)(results), reason: reasonToStay(plans), notes };
        return result.outcome === "rolled-back" ? (0,report_result/* combine */.kg)(result, await purgeAfterRelease(run, results)) : result;
    });
}
/** On an event that deploys a commit, a rollback is about that commit, as a step under `if: failure()` is. */
function eventCommitOf({ workflow }) {
    const { name, trigger } = workflow?.event ?? {};
    if (trigger?.kind === "push")
        return name === "push" ? trigger.commit : undefined;
    if (trigger?.kind !== "pull-request")
        return undefined;
    const { pr, action } = trigger;
    return action === "closed" || config_job/* DEPLOYING_ACTIONS */.Uy.includes(action) ? (pr.mergeCommit ?? pr.headCommit) : undefined;
}
function reasonToStay(plans) {
    return plans.some(({ to }) => to) ? undefined : plans[0]?.reason;
}
function describePlans(run, environment, plans) {
    const { inputs } = run;
    const hold = inputs.hold ? [`Put ${environment} on hold`] : [];
    const moves = plans.flatMap(({ app, to }) => (to ? `Roll ${app.name} back to ${nameOf(to)}` : []));
    const purge = moves.length > 0 && inputs.purge ? [describePurge(run)] : [];
    return { ...(0,report_result/* planned */.lM)([...hold, ...moves, ...purge]), reason: reasonToStay(plans) };
}
/** The pull requests whose merges were taken back no longer say "in production". */
async function updateComments(run, plans, results, notes) {
    const { github, reporter } = run;
    if (!github || !run.inputs.comment)
        return;
    const ranges = new Map();
    const pulls = new Map();
    const undone = [];
    for (const [index, result] of results.entries()) {
        // Also when `unchanged`: the run that did the rollback may have died before it could tell.
        const commits = result.error ? [] : (plans[index]?.undoneCommits ?? []);
        const [base, head] = [result.commit, commits[0]];
        const between = async () => base && head ? pullRequestsOf(run, await mergesBetween(run, base, head)) : [];
        const merged = await (0,promises/* remember */.kY)(ranges, `${base}...${head}`, between);
        for (const { mergeCommit, number } of merged)
            pulls.set(mergeCommit, number);
        for (const commit of new Set([...commits, ...merged.map(({ mergeCommit }) => mergeCommit)])) {
            undone.push({ ...result, outcome: "rolled-back", commit, servingCommit: result.commit });
        }
    }
    for (const commit of new Set(undone.flatMap((result) => result.commit ?? []))) {
        const loss = "The pull request that was rolled back could not be found.";
        const pr = pulls.get(commit) ?? (await (0,client/* bestEffort */.z$)(reporter, loss, () => (0,repository/* pullRequestMergedAs */.Ft)(github, commit)))?.number;
        await openComment(run, "production", pr).finish({
            apps: undone.filter((result) => result.commit === commit),
            notes,
        });
    }
}

// EXTERNAL MODULE: ./src/http/writes.ts
var writes = __webpack_require__(91594);
;// CONCATENATED MODULE: ./src/operate/lifecycle.ts
// Restarting, pausing and resuming one app, under the lock and with the checks that releases have.












/** A stop can take a moment to reach the edge, which may then leave a request hanging. */
const SILENCE = { firstMs: 250, mostMs: 2000, forMs: 30_000 };
/** The release that an action is about: the live one, or else the stopped one. */
function chooseRelease({ live }, history) {
    return history.find(live?.id) ?? live ?? history.releases.find(({ isStopped }) => isStopped);
}
async function applyAction(context, plan, action) {
    // Where each release has an address of its own, a former one may still answer while the app's address is silent.
    const mayHaveLeftovers = action === "pause" && context.platform.stagesReleases;
    if (!plan.isDue && !mayHaveLeftovers)
        return leaveAlone(plan);
    const { target, reporter } = context;
    const { app, release, records } = plan;
    const variables = [...new Set(records.flatMap((record) => record.variables))];
    const details = action === "pause"
        ? { kind: "variables", variables }
        : { kind: "undo", restores: release.id, image: release.image, variables };
    const planned = { ...plan, commit: release.commit ?? plan.live?.commit ?? plan.commit };
    const record = (lock, result) => recordAction(lock, result, release, action);
    return withAppLock(context, { planned, details, record }, async ({ current, isPlanStale, lock }) => {
        const releaseNow = isPlanStale ? chooseRelease(current, await (0,current_state/* readReleases */.tl)(target, app)) : release;
        if (current.live?.id !== planned.live?.id || releaseNow?.id !== release.id)
            throw lifecycle_changedMeanwhile(app.name, action);
        reporter.info(`${app.name}: ${action} ${nameOf(release)}`);
        if (action === "pause")
            return pause(context, current, plan);
        return checkWhatStaysLive(context, current, await startAgain(context, current, plan, action, lock), lock);
    });
}
/** Only a new deployment needs a verdict on record, and starting a release again does not mend what it once failed. */
function recordAction(lock, result, release, action) {
    const { deploymentId, error, restored } = result;
    if (!restored && (!deploymentId || deploymentId === release.id))
        return lock.close("inactive", `No deployment: ${action}`);
    if (release.isHealthy === false && !error)
        return lock.close("error", "Restarted, but unverified", { deploymentId });
    return recordResult(lock, result);
}
/** A release that once passed its checks is not rolled back, since an older one would mend nothing. */
async function startAgain(context, current, { release, hosted }, action, lock) {
    const start = async () => {
        const rollout = await hosted[action]?.(release.id).catch((error) => {
            // The platform may have done it before it stopped answering.
            throw (0,errors_error/* hasCode */.up)(error, "PLATFORM_UNAVAILABLE", "RATE_LIMITED") ? (0,writes/* asUnclear */.R5)(error) : error;
        });
        return rollout ?? (0,platforms_platform/* lacks */.pO)(context.platform, action === "resume" ? "pause" : action);
    };
    const baseline = await new check/* HealthCheck */.rR(context, current).measureBaseline();
    const ended = await (0,deploy_rollout/* rollOut */.O)(context, current, { kind: "restart", baseline, lock, to: release, start });
    const wasUnchecked = ended.state === "failed" && current.live?.isUnchecked;
    if (ended.state === "live" || ended.state === "not-started" || wasUnchecked)
        return (0,finish_rollout/* finishRollout */.JZ)(context, current, ended, "ok");
    const isUntouched = ended.state !== "failed" || ended.traffic === "unmoved";
    // A cancel spares a release that has the traffic, so one that may only be staged is not left running.
    if (isUntouched || context.platform.stagesReleases)
        await (0,deadline/* withGrace */.pj)(SILENCE.forMs, async () => ended.rollout.cancel?.()).catch(() => undefined);
    const cause = ended.state === "failed" ? ended : { error: lifecycle_changedMeanwhile(current.app.name, action) };
    const result = (0,deploy_results/* failed */.gz)(current, cause, isUntouched ? undefined : { production: "unknown" });
    const { id } = ended.rollout;
    const logsCommand = id && (0,deploy_results/* spellLogsCommand */.Pi)(context, current.app, id, "runtime");
    return { ...result, deploymentId: id, logsCommand, traffic: ended.visitors };
}
async function pause(context, current, plan) {
    const { release, hosted } = plan;
    const { app, url, role } = current;
    try {
        const isShown = (await hosted.pause?.(release.id)) ?? (0,platforms_platform/* lacks */.pO)(context.platform, "pause");
        // The address is the judge, where there is one.
        const pace = { ...SILENCE, forMs: Math.min(SILENCE.forMs, app.inputs["health-timeout"]) };
        const isStopped = url ? await (0,writes/* eventually */.u4)(() => new check/* HealthCheck */.rR(context, current).isSilent(), pace) : isShown;
        if (!isStopped)
            throw stillRunning(context.platform, current);
    }
    catch (error) {
        const isRefused = (0,errors_error/* hasCode */.up)(error, "FEATURE_UNAVAILABLE", "PERMISSION_DENIED");
        return (0,deploy_results/* failed */.gz)(current, { error: (0,errors_error/* toBranchlineError */.WS)(error) }, isRefused ? undefined : { production: "unknown" });
    }
    if (!plan.isDue)
        return leaveAlone(plan);
    return {
        ...(0,deploy_results/* untouched */.sF)({ ...current, live: undefined }, "ok"),
        deploymentId: release.id,
        production: role === "production" ? "changed" : undefined,
    };
}
function leaveAlone(plan) {
    const reason = plan.live ? "It was running already." : "It was stopped already.";
    return { ...(0,deploy_results/* untouched */.sF)({ ...plan, commit: plan.release.commit }, "ok"), deploymentId: plan.release.id, reason };
}
function stillRunning({ title }, { app, url }) {
    return new errors_error/* BranchlineError */.Lq("DEPLOY_FAILED", {
        summary: `${app.name} may still be running.`,
        why: `${title} accepted the pause, but ${url ? "the app still answers" : "does not show it as stopped"}.`,
        fix: `Look at the app on ${title}, or run \`pause\` again.`,
        retryable: true,
    });
}
function lifecycle_changedMeanwhile(app, action) {
    return new errors_error/* BranchlineError */.Lq("DEPLOY_FAILED", {
        summary: `Branchline did not ${action} ${app}.`,
        why: "Another run changed it while this one waited.",
        fix: `Look at \`releases\`, and run \`${action}\` again if it is still wanted.`,
        retryable: true,
    });
}

// EXTERNAL MODULE: ./src/platforms/shared/log-buffer.ts
var log_buffer = __webpack_require__(25825);
// EXTERNAL MODULE: ./src/report/safe-text.ts
var safe_text = __webpack_require__(39577);
;// CONCATENATED MODULE: ./src/operate/logs.ts
// Chooses the release whose log is wanted, and prints and follows the logs of several apps as one.





/** The result keeps only this much, because a step's outputs may hold 1 MB in all. */
const KEPT = { lines: 1000, characters: 100_000 };
const RETRY = { firstMs: 1000, mostMs: 30_000 };
/** Chooses the release that `to` names. Without `to`, it is the last release if that failed, or else the live one. */
function chooseLogRelease(history, liveId, to) {
    const live = history.find(liveId);
    const stopped = history.releases.find(({ isStopped }) => isStopped);
    const [last] = history.releases;
    const usual = live ?? stopped;
    const release = to ? history.findNamed(to) : usual && (last?.isHealthy ?? last?.wasLive) ? usual : last;
    if (!release)
        return undefined;
    if (release === usual)
        return { release, what: live ? "the live release" : "the stopped release" };
    return { release, what: to ? "the release" : "the last release, which is not live" };
}
/** A restart may be a new release of the same build. Returns the ids under which that build was live before. */
function findEarlierStarts(history, release) {
    return history.releases
        .slice(history.releases.indexOf(release) + 1)
        .filter((earlier) => earlier.wasLive && history.originOf(earlier) === history.originOf(release))
        .map(({ id }) => id);
}
/** Merges the logs of earlier releases, newest first, into a reader's history. */
async function withEarlierLogs(reader, releases, read, { lines }) {
    let { history } = reader;
    for (const release of releases) {
        const logs = [(await read(release)).history, history].map((pages) => ({ app: "", pages }));
        history = log_buffer/* LogBuffer */.bo.of(interleave(logs), { lines });
    }
    return { history, more: () => reader.more() };
}
/** Every line of an app's log leaves through this printer, which redacts it. */
class LogPrinter {
    kind;
    secrets;
    output;
    count = 0;
    kept = [];
    keptCharacters = 0;
    /** The width is zero for a single app, which needs no label. */
    labelWidth;
    constructor(kind, apps, secrets, output) {
        this.kind = kind;
        this.secrets = secrets;
        this.output = output;
        this.labelWidth = apps.length > 1 ? Math.max(...apps.map(({ length }) => length)) : 0;
    }
    /** Returns false once nobody reads the output any more. */
    async print(pages) {
        for (const page of pages) {
            (0,deadline/* currentSignal */.e3)().throwIfAborted();
            const lines = page.flatMap((line) => this.clean(line.text)
                .split("\n")
                .map((text) => ({ ...line, text })));
            this.keep(lines);
            if (!(await this.output(lines.map((line) => `${this.prefixOf(line)}${line.text}\n`).join(""))))
                return false;
        }
        return true;
    }
    clean(text) {
        const hidden = (0,secrets/* withoutUrlCredentials */.el)((0,secrets/* publishable */.g$)(text, this.secrets)).trimEnd();
        return this.kind === "build" ? hidden : (0,secrets/* withoutAddresses */.tg)(hidden);
    }
    prefixOf(line) {
        const time = (0,log_buffer/* timeOf */.nR)(line) ? `${new Date((0,log_buffer/* timeOf */.nR)(line)).toISOString()} ` : "";
        return this.labelWidth > 0 ? `${time}${(0,safe_text/* oneLine */.TN)(line.app).padEnd(this.labelWidth)} | ` : time;
    }
    keep(lines) {
        this.count += lines.length;
        for (const line of lines) {
            this.kept.push(line);
            this.keptCharacters += line.text.length;
        }
        let dropped = 0;
        while (this.kept.length - dropped > KEPT.lines || this.keptCharacters > KEPT.characters) {
            this.keptCharacters -= this.kept[dropped++]?.text.length ?? 0;
        }
        this.kept.splice(0, dropped);
    }
}
/** Prints each app's new lines until the run ends, the output is closed, or a read fails for good. */
async function followLogs(logs, printer, log) {
    const follow = async ({ app, reader }) => {
        const retryIfTransient = (error) => {
            if ((0,errors_error/* isInterruption */.$W)(error) || !(0,errors_error/* toBranchlineError */.WS)(error).retryable)
                throw error;
            log.progress(`${app}: reconnecting. ${(0,errors_error/* toBranchlineError */.WS)(error).details.summary}`);
            return undefined;
        };
        while (await printer.print(interleave([{ app, pages: await (0,deadline/* poll */.wt)(() => reader.more().catch(retryIfTransient), RETRY) }])))
            ;
    };
    // Ending the run is the usual way to stop following, so it is not a failure.
    await Promise.race(logs.map(follow)).catch((error) => {
        if (!(0,errors_error/* isInterruption */.$W)(error))
            throw error;
    });
}
/** Merges several apps' lines in the order of their times. Lines that have no time go app by app. */
function* interleave(logs) {
    const sources = logs.map(({ app, pages }) => {
        const lines = linesOf(app, pages);
        return { lines, next: lines.next().value };
    });
    const page = [];
    for (;;) {
        let first;
        for (const source of sources)
            if (source.next && !(first?.next && first.next.at <= source.next.at))
                first = source;
        if (!first?.next)
            break;
        if (page.push(first.next.line) === log_buffer/* PAGE_LINES */.un)
            yield page.splice(0);
        first.next = first.lines.next().value;
    }
    if (page.length > 0)
        yield page;
}
function* linesOf(app, pages) {
    for (const page of pages)
        for (const line of page)
            yield { at: (0,log_buffer/* timeOf */.nR)(line) || 0, line: { ...line, app } };
}

;// CONCATENATED MODULE: ./src/operate/metrics.ts
// From a platform's samples to the figures and the charts of a report.
const STEPS = 24;
function summarizeMetrics(app, metrics, from, to) {
    const stepsOf = (samples = []) => {
        const steps = Array.from({ length: STEPS }, () => []);
        // A platform may date a sample by the start of a step that began a little earlier.
        for (const [time, value] of samples)
            steps[Math.max(0, Math.min(Math.floor(((time - from) / (to - from)) * STEPS), STEPS - 1))]?.push(value);
        return steps;
    };
    const gauge = (samples = []) => {
        if (samples.length === 0)
            return undefined;
        const series = stepsOf(samples).map((values) => (values.length > 0 ? rounded(Math.max(...values)) : null));
        const [, latest] = samples.reduce((last, sample) => (sample[0] >= last[0] ? sample : last));
        return { latest: rounded(latest), peak: Math.max(...series.map((value) => value ?? 0)), series };
    };
    const [requests, errors] = [stepsOf(metrics.requests).map(sum), stepsOf(metrics.errors).map(sum)];
    const total = sum(requests);
    const memory = gauge(metrics.memory);
    return {
        app,
        from: new Date(from).toISOString(),
        to: new Date(to).toISOString(),
        cpu: gauge(metrics.cpu),
        memoryMb: memory && { ...memory, limit: metrics.memoryLimit && Math.round(metrics.memoryLimit) },
        // An empty answer may only mean that the platform has no figures, which is not the same as no errors.
        requests: total > 0 ? { total: Math.round(total), series: requests.map(Math.round) } : undefined,
        errorRate: total > 0
            ? {
                overall: rounded(sum(errors) / total),
                series: requests.map((count, step) => (count > 0 ? rounded((errors[step] ?? 0) / count) : null)),
            }
            : undefined,
        latencyP95Ms: gauge(metrics.latency),
    };
}
function sum(values) {
    return values.reduce((total, value) => total + value, 0);
}
function rounded(value) {
    return Number(value.toPrecision(4));
}

;// CONCATENATED MODULE: ./src/commands/running-apps.ts
// The commands that look at a running app, or start and stop it. None of them builds anything.

















const LOGS_AT_ONCE = 4;
const DEFAULT_METRICS_PERIOD_MS = 3_600_000;
const VERBS = { restart: "Restart", pause: "Pause", resume: "Resume" };
/** Does `work` on the apps that have a release on the job's target. It ends as `NO_DEPLOYMENTS` if none has. */
async function onRunningApps(run, work) {
    // A command that only reads takes every app unless some are named, while one that writes never guesses.
    const resolve = commands/* COMMANDS */.Lo[run.job.command].writes ? resolve_apps/* resolveApps */.jo : resolve_apps/* resolveAppsToLookAt */.A7;
    return (0,commands_run/* onTarget */.Hp)(run, await (0,resolve_project/* requireProject */.LX)(run), async (context) => {
        const { target } = context;
        const states = await (0,current_state/* readCurrentState */.RZ)(target);
        const all = await Promise.all(states.map(async (state) => ({ ...state, history: await (0,current_state/* readReleases */.tl)(target, state.app) })));
        const apps = all.filter(({ history }) => history.releases.length > 0);
        const missing = all.filter((app) => !apps.includes(app)).map(({ app }) => app.name);
        if (apps.length === 0)
            throw nothingDeployed(run, missing);
        if (missing.length > 0)
            run.reporter.info(`Not deployed here: ${(0,system_text/* listSome */.XT)(missing)}`);
        return work(context, apps);
    }, resolve);
}
function nothingDeployed({ job, workflow, productionBranch }, apps) {
    const isProduction = job.previewBranch === undefined;
    const scratch = isProduction && !workflow ? ` A \`deploy\` from \`${productionBranch}\` goes to \`--branch ${config_job/* SCRATCH */.Zc}\`.` : "";
    return new errors_error/* BranchlineError */.Lq("NO_DEPLOYMENTS", {
        summary: `Nothing is deployed to ${(0,commands_run/* nameTarget */.dJ)(job)}.`,
        why: `It has no release of ${(0,system_text/* listSome */.XT)(apps)}.`,
        fix: `Set \`branch\` and \`app\` to something that \`status\` lists, or run \`${isProduction ? "promote" : "deploy"}\` first.${scratch}`,
    });
}
function logs(run) {
    const { inputs, reporter } = run;
    const { log: kind, lines, since, filter, to } = inputs;
    return onRunningApps(run, async ({ target }, apps) => {
        const chosen = apps.flatMap((app) => {
            const choice = chooseLogRelease(app.history, app.live?.id, to);
            return choice ? { ...app, ...choice } : [];
        });
        if (chosen.length === 0)
            throw noSuchRelease(to);
        for (const app of chosen)
            reporter.info(describeLogChoice(kind, app));
        const opened = await (0,p_limit/* default */.A)(LOGS_AT_ONCE).map(chosen, async ({ app, history, release }) => {
            // A rollback or a restart builds nothing.
            const { id } = kind === "build" ? history.originOf(release) : release;
            const hosted = await target.host.app(app);
            const query = { kind, lines, since, filter };
            const read = async (id) => (await hosted.readLog?.(id, query)) ?? (0,platforms_platform/* lacks */.pO)(run.platform, "logs");
            const earlier = since && kind !== "build" ? findEarlierStarts(history, release) : [];
            const reader = await withEarlierLogs(await read(id), earlier, read, query);
            return { app: app.name, deploymentId: id, reader };
        });
        const printer = new LogPrinter(kind, opened.map(({ app }) => app), reporter.secrets, run.output);
        const isRead = await printer.print(interleave(opened.map(({ app, reader }) => ({ app, pages: reader.history }))));
        if (inputs.follow && isRead)
            await followLogs(opened, printer, reporter);
        const releases = opened.map(({ app, deploymentId }) => ({ app, deploymentId }));
        return {
            outcome: "ok",
            reason: printer.count === 0 ? "The platform has no such lines." : undefined,
            logs: { kind, releases, count: printer.count, lines: printer.kept },
            notes: describeUnreadable(run.platform, chosen),
        };
    });
}
function describeLogChoice(kind, { app, live, release, what }) {
    const other = live && live.id !== release.id ? `. For the live one, set \`to\` to ${live.id}` : "";
    return `${app.name}: the ${kind} log of ${what}, ${nameOf(release)}${other}`;
}
function describeUnreadable({ title }, apps) {
    const names = new Set(apps.flatMap(({ variables }) => [...variables.keys()].filter((name) => variables.get(name) === null)));
    return names.size > 0
        ? [
            `${title} does not give back the values of ${(0,system_text/* listSome */.XT)([...names])}, so they are hidden only if \`env\` has them.`,
        ]
        : [];
}
function noSuchRelease(to) {
    return new errors_error/* BranchlineError */.Lq("DEPLOYMENT_NOT_FOUND", {
        summary: `There is no release \`${to}\` here.`,
        why: "None that the platform still keeps has that id or commit.",
        fix: "Set `to` to one that `releases` lists, and check `branch`.",
    });
}
function metrics(run) {
    const since = run.inputs.since ?? Date.now() - DEFAULT_METRICS_PERIOD_MS;
    return onRunningApps(run, async ({ target }, apps) => ({
        outcome: "ok",
        metrics: await Promise.all(apps.map(async ({ app }) => {
            const samples = await (await target.host.app(app)).readMetrics?.(since);
            return summarizeMetrics(app.name, samples ?? {}, since, Date.now());
        })),
    }));
}
function releases(run) {
    return onRunningApps(run, async (_, apps) => {
        const listed = apps.flatMap((app) => app.history.releases.map((release) => toReleaseReport(run.platform, app, release)));
        const canGoBack = listed.some(({ canRollBackTo }) => canRollBackTo);
        return {
            outcome: "ok",
            releases: listed,
            nextSteps: canGoBack ? ["To go back to one, run `rollback` with its id or commit in `to`."] : [],
        };
    });
}
function toReleaseReport(platform, { app, role, live, history }, release) {
    const { id, commit, createdAt, isGone, isHealthy, image, restores } = release;
    const current = history.find(live?.id);
    const isOther = !current || history.originOf(current) !== history.originOf(release);
    // A platform that fetches the branch by itself can build only its head.
    const isKept = !isGone && (platform.source === "upload" || image !== undefined);
    return {
        app: app.name,
        deploymentId: id,
        commit,
        createdAt: createdAt.toISOString(),
        state: release === current ? "live" : stateOf(release),
        canRollBackTo: role === "production" && isOther && isKept && isHealthy !== false && !release.wasNeverLive,
        restores,
    };
}
function stateOf(release) {
    if (release.isStopped)
        return "stopped";
    if (release.isHealthy === false)
        return "failed";
    if (release.wasRolledBack)
        return "rolled-back";
    if (release.wasLive)
        return "replaced";
    return release.wasNeverLive ? "never-live" : "unknown";
}
const restart = (run) => act(run, "restart");
const running_apps_pause = (run) => act(run, "pause");
const resume = (run) => act(run, "resume");
function act(run, action) {
    return onRunningApps(run, async (context, apps) => {
        const plans = await Promise.all(apps.map((app) => planAction(context, app, action)));
        const due = plans.filter(({ isDue }) => isDue);
        if (action === "pause")
            await confirmPause(run, due);
        if (run.inputs["dry-run"]) {
            return (0,report_result/* planned */.lM)(due.length > 0
                ? due.map(({ app, release }) => `${VERBS[action]} ${app.name} at ${nameOf(release)}`)
                : [`${VERBS[action]} nothing`]);
        }
        // An app stops before those that it needs, and starts after them.
        const comesAfter = (one, other) => action === "pause" ? (0,resolve_apps/* needs */.eN)(other, one) : (0,resolve_apps/* needs */.eN)(one, other);
        const results = await run.reporter.group(`${VERBS[action]} ${apps.map(({ app }) => app.name).join(", ")}`, () => (0,promises/* inOrder */.al)(plans, comesAfter, (plan) => applyAction(context, plan, action)));
        const result = (0,report_result/* summarize */.eh)(results);
        return action === "pause" && !result.error
            ? { ...result, nextSteps: ["`resume` starts it again, and so does the next deploy."] }
            : result;
    });
}
async function planAction(context, seen, action) {
    const { target } = context;
    const { app, history } = seen;
    // An app that another run starts between the two reads shows as neither live nor stopped.
    const [current = seen] = chooseRelease(seen, history) ? [] : await (0,current_state/* readCurrentState */.RZ)({ ...target, apps: [app] });
    const { live } = current;
    const release = chooseRelease(current, history);
    if (!release) {
        throw new errors_error/* BranchlineError */.Lq("NO_DEPLOYMENTS", {
            summary: `${app.name} has no release to ${action}.`,
            why: "None is live, and none is paused or has crashed.",
            fix: "Look at `releases` and `logs`, and deploy again.",
        });
    }
    const plan = { ...current, release, hosted: await target.host.app(app) };
    const health = new check/* HealthCheck */.rR(context, current);
    // A platform can show a stopped app as running, and a running one as stopped.
    if (action === "pause")
        return { ...plan, isDue: live !== undefined || !(await health.isSilent()) };
    return { ...plan, isDue: action === "restart" || !live || release.isStopped || !(await health.isStillHealthy()) };
}
async function confirmPause({ inputs }, due) {
    await Promise.all(due.map(({ hosted }) => hosted.checkPause?.()));
    if (due[0]?.role !== "production" || inputs.yes)
        return;
    throw new errors_error/* BranchlineError */.Lq("CONFIRMATION_REQUIRED", {
        summary: `Pausing ${due.map(({ app }) => app.name).join(", ")} takes ${inputs["production-environment"] ?? "production"} down.`,
        why: "Nothing answers until `resume` or the next promote.",
        fix: "Set `yes` to accept that, or `branch` to pause a preview.",
    });
}

;// CONCATENATED MODULE: ./src/deploy/behind.ts
// Says where production is not its branch's head: after a rollback, on hold, or for a merge that started no run.



/** Warns of a hold, and of each app that serves another commit than the head while no run is releasing that. */
async function findBehind(context, target, states) {
    const { reporter } = context;
    const { host, ref } = target;
    const held = states.flatMap(({ app, records }) => {
        const hold = findHold(records);
        return hold ? { app: app.name, since: new Date(hold.createdAt).toISOString() } : [];
    });
    if (held.length > 0)
        reporter.warn(describeHold(host.name));
    const lagging = await findLagging(context, target, states);
    for (const { app, commit, head, wasRolledBack } of lagging) {
        reporter.warn(`${(0,system_text/* capitalize */.ZH)(host.name)} is behind \`${ref.branch}\`${wasRolledBack ? " since a rollback" : ""}: ${app} serves ${(0,system_text/* shortCommit */.Ax)(commit)}, and the head is ${(0,system_text/* shortCommit */.Ax)(head)}.`);
    }
    const behind = lagging.map(({ wasRolledBack, ...app }) => app);
    if (held.length > 0) {
        const wayOut = `Once a fix is on \`${ref.branch}\`, run \`promote\` with \`force\` to end the hold.`;
        return { held, behind: behind.length > 0 ? behind : undefined, nextSteps: [wayOut] };
    }
    const wayOut = lagging.some(({ wasRolledBack }) => wasRolledBack)
        ? `\`${ref.branch}\` may still hold what was rolled back. Merge a fix or a revert.`
        : `To release the head of \`${ref.branch}\`, start the deploy workflow on it by hand (\`workflow_dispatch\`).`;
    return behind.length > 0 ? { behind, nextSteps: [wayOut] } : {};
}
async function findLagging({ commits }, target, states) {
    // The project's other apps may come from another repository.
    const ours = states.filter(({ live, records }) => live?.commit && (records.length > 0 || live.fingerprint));
    const head = ours.length > 0 ? await commits.headOf(target.ref) : undefined;
    if (!head)
        return [];
    const lagging = [];
    for (const state of ours) {
        const commit = state.live?.commit ?? head;
        const underWay = state.records.find((record) => record.state === "open" && (0,system_text/* isSameCommit */.sw)(record.commit, head));
        if ((0,system_text/* isSameCommit */.sw)(commit, head) || (underWay && (await target.history.isAlive(underWay))))
            continue;
        lagging.push({ app: state.app.name, commit, head, wasRolledBack: await behind_wasRolledBack(target, state) });
    }
    return lagging;
}
/** Counts an automatic rollback too, and one that left no record. */
async function behind_wasRolledBack(target, { app, live, records }) {
    if (records.some(({ restored }) => restored))
        return true;
    const released = records.find(({ kind, state }) => kind === "release" && state === "healthy");
    if (released)
        return !(0,system_text/* isSameCommit */.sw)(released.commit, live?.commit);
    return live !== undefined && (await (0,current_state/* readReleases */.tl)(target, app)).rolledBackFrom(live).length > 0;
}

// EXTERNAL MODULE: ./src/deploy/release-history.ts
var release_history = __webpack_require__(64043);
;// CONCATENATED MODULE: ./src/commands/status.ts














async function status_status(run) {
    const project = await (0,resolve_project/* requireProject */.LX)(run);
    return (0,report_result/* withFacts */.Qj)({ project }, async () => {
        const [{ live: production = [], idle: stopped = [], ...behind }, stored, branches, copies = []] = await Promise.all([
            inspectProduction(run, project),
            listPreviews(run, project),
            branchesByKey(run),
            project.host.production().recovery?.listCopies(),
        ]);
        const branchOf = (preview) => preview.branch ?? branches.get(preview.key);
        const previews = await (0,p_limit/* default */.A)(4).map(stored, (preview) => liveInPreview(preview, (0,resolve_target/* historyOf */.o)(run, project, preview.key), branchOf(preview)));
        const live = [...production, ...previews.flat()];
        // A preview that serves nothing still exists, and may still cost money.
        const idle = [
            ...stopped,
            ...stored
                .filter((_, index) => previews[index]?.length === 0)
                .map((preview) => ({ target: preview.name, branch: branchOf(preview) })),
        ];
        const rest = idle.length > 0 ? { idle } : { reason: live.length === 0 ? "Nothing is deployed." : undefined };
        return (0,report_result/* combine */.kg)({ outcome: "ok", live, ...rest, ...behind }, reportCopies(copies));
    });
}
async function inspectProduction(run, project) {
    const target = await (0,resolve_target/* resolveTarget */.u)(run, project, project.host.production(), resolve_apps/* resolveAllApps */.CR);
    const where = { role: "production", target: target.host.name };
    const states = await (0,current_state/* readCurrentState */.RZ)(target);
    const live = states.flatMap(({ app, live, ...address }) => live ? { ...where, app: app.name, url: (0,platforms_target/* publicUrlOf */.SW)(address), ...describe(live) } : []);
    const stopped = states.map(async ({ app, live }) => !live && (await (await target.host.app(app)).history()).some(({ isStopped }) => isStopped)
        ? { target: where.target, app: app.name }
        : []);
    return { live, idle: (await Promise.all(stopped)).flat(), ...(await findBehind(run, target, states)) };
}
async function liveInPreview(preview, history, branch) {
    const where = { role: "preview", target: preview.name, branch };
    const apps = (await preview.describe()).map(async ({ app, url, live }) => live ? { ...where, app, url, ...describe((0,release_history/* identify */.l)(live, await history.recent(app))) } : []);
    return (await Promise.all(apps)).flat();
}
/** Where a mark holds only a hash of the branch, the open pull requests supply the name. */
async function branchesByKey({ github, reporter, earlierRuns }) {
    const branches = new Map();
    if (!github)
        return branches;
    const keys = await earlierRuns.findKeys();
    await (0,client/* bestEffort */.z$)(reporter, "The previews' branches could not be looked up.", async () => {
        for await (const page of (0,repository/* pullRequestPages */.tO)(github, "open")) {
            for (const { branch } of page)
                for (const key of keys)
                    branches.set((0,names/* previewKey */.Gx)(key, branch), branch);
        }
    });
    return branches;
}
function describe({ id, commit, createdAt, isHealthy }) {
    const ageSeconds = Math.max(0, Math.round((Date.now() - +createdAt) / 1000));
    return {
        deploymentId: id,
        commit,
        deployedAt: createdAt.toISOString(),
        ageSeconds,
        failed: isHealthy === false || undefined,
    };
}

;// CONCATENATED MODULE: ./src/teardown/sweep-plan.ts


function planSweep(preview, { branch, open, closed }, { retention, ttl, label }, now) {
    // Whatever called for the teardown, what it has left is of no use.
    if (preview.isPending)
        return { remove: true, reason: "its teardown is unfinished" };
    const inUse = (reason) => {
        const idleMs = now - Number(preview.activeAt);
        const hasExpired = ttl !== undefined && idleMs > ttl;
        return hasExpired
            ? { remove: true, reason: `it has had no deploy for ${(0,system_time/* formatDuration */.a3)(idleMs)}` }
            : { remove: false, reason };
    };
    const endedAt = (time, reason) => {
        const leftMs = Number(time) + retention - now;
        return retention > 0 && leftMs > 0
            ? { remove: false, reason: `${reason}; it is retained for ${(0,system_time/* formatDuration */.a3)(leftMs)} more` }
            : { remove: true, reason };
    };
    const user = open.find((pr) => (0,repository/* hasRequiredLabel */.em)(pr, label));
    if (user)
        return inUse(`pull request ${user.number} is open`);
    if (open[0])
        return { remove: true, reason: `pull request ${open[0].number} lacks the label` };
    // A branch can live on after its pull request, with pushes that deploy it again.
    const hasMovedOn = branch?.commit && branch.commit.sha !== closed?.headCommit && Number(preview.activeAt) > Number(closed?.closedAt);
    if (closed && !hasMovedOn)
        return endedAt(closed.closedAt ?? preview.activeAt, `pull request ${closed.number} is closed`);
    if (branch)
        return inUse("its branch exists");
    return preview.isScratch ? inUse("it belongs to no branch") : endedAt(preview.activeAt, "its branch is gone");
}

;// CONCATENATED MODULE: ./src/commands/teardown.ts
// The commands that remove previews: `teardown` removes a branch's, and `sweep` all that are no longer wanted.



















/** Each preview costs two writes or more, and GitHub allows 80 a minute. */
const MOST_UPDATED_ON_GITHUB = 25;
async function teardown(run) {
    const { inputs, job } = run;
    const branch = job.previewBranch;
    const reasonToKeep = job.followsEvent && (await findReasonToKeep(run, branch, job.pr));
    if (reasonToKeep)
        return (0,report_result/* skip */.iv)(reasonToKeep);
    const project = await findProjectToClear(run);
    const preview = project?.host.preview(branch);
    return (0,report_result/* withFacts */.Qj)({ project, target: preview && (0,commands_run/* describeTarget */.ff)(job, preview.name) }, async () => {
        if (inputs["dry-run"])
            return (0,report_result/* planned */.lM)([(await preview?.exists()) ? `Remove the preview ${preview?.name}` : "Remove nothing"]);
        const removal = project ? await removePreview(run, project, branch) : { removed: [] };
        await openComment(run, "preview").finish({ removal });
        return isEmpty(removal)
            ? { outcome: "unchanged", reason: `\`${branch}\` has no preview.` }
            : { outcome: "removed", removal };
    });
}
async function sweep(run) {
    const project = await findProjectToClear(run);
    return (0,report_result/* withFacts */.Qj)({ project, ...(project && (await checkProduction(run, project))) }, async () => {
        // Previews are listed before GitHub is asked, so that none can be newer than GitHub's answer.
        const plans = await planAll(run, project ? await listPreviews(run, project) : []);
        const due = plans.filter(({ remove }) => remove);
        const kept = plans.filter(({ remove }) => !remove).map(({ preview, reason }) => ({ name: preview.name, reason }));
        if (run.inputs["dry-run"])
            return { ...(0,report_result/* planned */.lM)(due.map(({ preview, reason }) => `Remove ${preview.name}: ${reason}`)), kept };
        if (!project || due.length === 0)
            return { outcome: "ok", kept, removed: [] };
        const title = `Remove ${(0,system_text/* plural */.LS)(due.length, "preview")}`;
        return { ...(await run.reporter.group(title, () => removeAll(run, project, due))), kept };
    });
}
/** On a fresh runner, the machine that held the previews is gone, so a missing project is no error there. */
function findProjectToClear(run) {
    return run.platform.hostsOnThisMachine ? (0,resolve_project/* findProject */.t1)(run) : (0,resolve_project/* requireProject */.LX)(run);
}
/** A sweep runs on a schedule, so it is the one run that can notice a merge which started none. */
async function checkProduction(run, project) {
    const environment = run.inputs["production-environment"];
    const records = await run.earlierRuns.newest((0,record/* productionKey */.HB)(environment));
    if (!records.some((record) => record.project.id === project.id))
        return {};
    try {
        const target = await (0,resolve_target/* resolveTarget */.u)(run, project, project.host.production(), resolve_apps/* resolveAllApps */.CR);
        return await findBehind(run, target, await (0,current_state/* readCurrentState */.RZ)(target));
    }
    catch (error) {
        if (!(0,errors_error/* isInterruption */.$W)(error))
            run.reporter.warn(`${(0,report_status/* inEnvironment */.H)("Production could not be compared with its branch.", environment)} ${(0,errors_error/* describeError */.Uc)(error)}`);
        return {};
    }
}
async function planAll({ github, inputs, earlierRuns }, previews) {
    if (previews.length === 0)
        return [];
    if (!github) {
        throw new errors_error/* BranchlineError */.Lq("AUTH_REQUIRED", {
            summary: "`sweep` cannot tell which previews are still wanted.",
            why: "It asks GitHub for the pull requests and branches, and this run has no access.",
            fix: "Pass `github-token`.",
        });
    }
    const repositoryKeys = await earlierRuns.findKeys();
    const keysOf = (branch) => repositoryKeys.map((key) => (0,names/* previewKey */.Gx)(key, branch));
    const keys = previews.map((preview) => preview.key);
    const since = new Date(Math.min(...previews.map((preview) => Number(preview.activeAt))));
    const branches = await (0,repository/* listBranchFacts */.u6)(github, keys, keysOf, since);
    return previews
        .toSorted((one, other) => Number(other.activeAt) - Number(one.activeAt))
        .map((preview) => {
        const facts = branches.get(preview.key);
        const known = { ...preview, isScratch: keysOf(config_job/* SCRATCH */.Zc).includes(preview.key) };
        return { ...planSweep(known, facts, inputs, github.now()), preview, pr: (facts.open[0] ?? facts.closed)?.number };
    });
}
/** A preview that this sweep does not reach is found again by the next. */
async function removeAll(run, project, due) {
    const { platform, reporter } = run;
    const [removed, pending] = [[], []];
    const updates = [];
    let firstFailure;
    let cutShortBy;
    await (0,p_limit/* default */.A)(platform.removalsAtOnce ?? 1).map(due, async ({ preview, reason, pr }) => {
        if (cutShortBy)
            return;
        try {
            const removal = await preview.remove().catch(rethrowAsRemoval);
            // The preview was deployed again in the meantime, or another run has finished removing it.
            if (preview.isPending && isEmpty(removal))
                return;
            const left = removal.pending?.join(", ");
            reporter.info(left ? `Not deleted yet, of ${preview.name}: ${left}` : `Removed ${preview.name}: ${reason}`);
            (left ? pending : removed).push(preview.name);
            if (updates.length === MOST_UPDATED_ON_GITHUB)
                return;
            const comment = openComment(run, "preview", pr);
            updates.push(Promise.all([comment.finish({ removal }), (0,resolve_target/* historyOf */.o)(run, project, preview.key).retireAll(run.postStep)]));
        }
        catch (error) {
            if ((0,errors_error/* isInterruption */.$W)(error) || (0,errors_error/* hasCode */.up)(error, "RATE_LIMITED"))
                cutShortBy = error;
            else {
                reporter.warn(`${preview.name} is still there. ${(0,errors_error/* describeError */.Uc)(error)}`);
                firstFailure ??= error;
            }
        }
    });
    await Promise.all(updates);
    const handled = removed.length + pending.length;
    if (handled > updates.length) {
        const older = (0,system_text/* plural */.LS)(handled - updates.length, "older preview");
        reporter.warn(`To stay within GitHub's rate limit, the comments and Deployments of ${older} were left as they are.`);
    }
    if (cutShortBy) {
        reporter.warn(`${(0,system_text/* plural */.LS)(due.length - handled, "preview")} will have to wait for the next sweep. ${(0,errors_error/* describeError */.Uc)(cutShortBy)}`);
    }
    // Running out of requests or time after some progress is what a large sweep expects.
    const error = (handled === 0 || (0,errors_error/* hasCode */.up)(cutShortBy, "CANCELED") ? cutShortBy : undefined) ?? firstFailure;
    const result = { outcome: "removed", removed, pending: pending.length > 0 ? pending : undefined };
    return error ? (0,report_result/* combine */.kg)(result, (0,report_result/* failure */.V2)(error)) : result;
}

;// CONCATENATED MODULE: ./src/commands/index.ts






















const HAZARD_CHECK_MS = 20_000;
const HANDLERS = {
    deploy: deploy,
    promote: promote,
    teardown: teardown,
    rollback: rollback,
    sweep: sweep,
    env: env,
    purge: purge,
    status: status_status,
    logs: logs,
    metrics: metrics,
    releases: releases,
    restart: restart,
    pause: running_apps_pause,
    resume: resume,
    reset: deploy_reset,
    rehearse: async (run) => (await Promise.all(/* import() */[__webpack_require__.e(744), __webpack_require__.e(648), __webpack_require__.e(384), __webpack_require__.e(734), __webpack_require__.e(520)]).then(__webpack_require__.bind(__webpack_require__, 87520))).rehearse(run),
    backup: backup,
    backups: recovery_backups,
    restore: restore,
    members: members,
    doctor: doctor,
    connect: connect,
    disconnect: disconnect,
};
/** The action and the CLI both start here. It never throws, because every end becomes an envelope. */
async function execute(invocation) {
    return (0,report_reporter/* toEnvelope */.y)(await runInTime(invocation).catch(report_result/* failure */.V2), invocation.reporter);
}
async function runInTime(invocation) {
    const checked = (0,config_invocation/* checkInputs */.sw)(invocation);
    const { asked, inputs, choice } = checked;
    // In a terminal, `--follow` goes on until Ctrl-C.
    const isEndless = inputs.follow && invocation.surface === "cli" && !invocation.rawInputs.timeout;
    const platform = commands/* COMMANDS */.Lo[asked].needsNoPlatform ? undefined : choice?.platform.name;
    return (0,report_result/* withFacts */.Qj)({ command: asked, platform }, () => (0,deadline/* withDeadline */.NE)(isEndless ? Number.POSITIVE_INFINITY : inputs.timeout, invocation.cancellation, () => runCommand(invocation, checked)));
}
async function runCommand(invocation, checked) {
    const { asked } = checked;
    if (asked === "init") {
        const { init } = await __webpack_require__.e(/* import() */ 52).then(__webpack_require__.bind(__webpack_require__, 49052));
        return init(invocation, checked, (rawInputs) => runInTime({ ...invocation, rawInputs }));
    }
    const request = await (0,load/* findJob */.p)(invocation, checked, asked);
    if ("skip" in request)
        return (0,report_result/* skip */.iv)(request.skip);
    const { job, inputs } = request;
    const environment = inputs["production-environment"];
    const result = await runJob(invocation, request);
    // Reports take the environment's name from the target, which a run that fails early has not resolved.
    const isElsewhere = environment && job.previewBranch === undefined && (0,commands/* hasTarget */.oU)(job.command, "production", "branch");
    return {
        ...result,
        command: job.command,
        target: result.target ?? (isElsewhere ? (0,commands_run/* describeTarget */.ff)(job, environment) : undefined),
    };
}
async function runJob(invocation, request) {
    const { job, asked } = request;
    let run;
    let result;
    try {
        run = (0,commands_run/* createRun */.ut)(await (0,load/* loadConfig */.Z)(invocation, request), invocation);
        const place = commands/* COMMANDS */.Lo[job.command].needsNoPlatform ? "this machine" : run.platform.title;
        run.reporter.info(`Target: ${(0,commands_run/* nameTarget */.dJ)(job, run.inputs["production-environment"])}, on ${place}`);
        await checkProductionBranch(run, asked);
        result =
            job.previewBranch === undefined ? await HANDLERS[job.command](run) : await HANDLERS[job.command]({ ...run, job });
        // A command that deploys keeps the comment itself, for as long as it runs.
        if (result.error && !commands/* COMMANDS */.Lo[job.command].deploys)
            await commentOnFailure(run, result);
    }
    catch (error) {
        result = (0,report_result/* failure */.V2)(error);
        await commentOnFailure(run ?? (0,commands_run/* createJobContext */.fy)(request, invocation), result);
    }
    const { reporter } = invocation;
    const hasAlerted = commands/* COMMANDS */.Lo[job.command].alertsOfStagedChanges && reporter.alerts.size > 0;
    if (!hasAlerted)
        await reportHazards(result, reporter);
    return result;
}
/** Every run looks for dangers, such as a change that a restore has left staged, or a database that has died. */
async function reportHazards({ project }, reporter) {
    try {
        const hazards = await (0,deadline/* withGrace */.pj)(HAZARD_CHECK_MS, async () => project?.host?.findHazards?.());
        for (const { message, fix } of hazards ?? [])
            reporter.alert(`${message} ${fix}`);
    }
    catch (error) {
        reporter.warn(`The project could not be checked for dangers, such as a change that a restore has left staged. ${(0,errors_error/* describeError */.Uc)(error)}`);
    }
}


/***/ }),

/***/ 94331:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hp: () => (/* binding */ onTarget),
/* harmony export */   dJ: () => (/* binding */ nameTarget),
/* harmony export */   ff: () => (/* binding */ describeTarget),
/* harmony export */   fy: () => (/* binding */ createJobContext),
/* harmony export */   ut: () => (/* binding */ createRun)
/* harmony export */ });
/* harmony import */ var _config_apps_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62906);
/* harmony import */ var _github_commits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40149);
/* harmony import */ var _github_deployments_history_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85332);
/* harmony import */ var _github_deployments_lock_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(86797);
/* harmony import */ var _github_post_step_state_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(95976);
/* harmony import */ var _report_commands_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(74506);
/* harmony import */ var _report_result_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(65781);
/* harmony import */ var _report_status_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(16934);
/* harmony import */ var _resolve_target_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(87219);
/* harmony import */ var _system_promises_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(48731);
// Sets up what a command works with. Only commands hold the whole run.










function createJobContext({ ci, job, inputs, choice, specs }, invocation) {
    const { reporter, saveForPostStep } = invocation;
    return {
        ...ci,
        job,
        inputs,
        reporter,
        platform: choice?.platform,
        apps: specs.map((spec) => (0,_config_apps_js__WEBPACK_IMPORTED_MODULE_0__/* .locateApp */ .sQ)(invocation, spec)),
        commits: new _github_commits_js__WEBPACK_IMPORTED_MODULE_1__/* .Commits */ .f(ci.git, ci.github, reporter, ci.workflow?.event.before),
        postStep: new _github_post_step_state_js__WEBPACK_IMPORTED_MODULE_4__/* .PostStepState */ .en(saveForPostStep),
    };
}
function createRun(config, invocation) {
    const { reporter, output, uploadArtifact, daemonScript, saveForPostStep } = invocation;
    const { token, tokenVariable, repository, productionBranch, http, environment, requestIdToken, inputs } = config;
    const earlierRuns = new _github_deployments_history_js__WEBPACK_IMPORTED_MODULE_2__/* .EarlierRuns */ .$Z(config.github, config.platform.name, repository.key, reporter);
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
    const commits = new _github_commits_js__WEBPACK_IMPORTED_MODULE_1__/* .Commits */ .f(config.git, config.github, reporter, config.workflow?.event.before);
    const accounts = new Map();
    const connect = (key = repository.key) => (0,_system_promises_js__WEBPACK_IMPORTED_MODULE_9__/* .remember */ .kY)(accounts, key, () => config.platform.connect({ ...context, repository: { ...repository, key } }));
    return {
        ...config,
        reporter,
        output,
        uploadArtifact,
        daemonScript,
        commits,
        earlierRuns,
        postStep: new _github_post_step_state_js__WEBPACK_IMPORTED_MODULE_4__/* .PostStepState */ .en(saveForPostStep),
        connect,
    };
}
/** Does `work` on the job's target. The result names the project and the target, however it ends. */
function onTarget(run, project, work, resolve) {
    const { previewBranch: branch, pr } = run.job;
    const host = branch === undefined ? project.host.production() : project.host.preview(branch, pr?.number);
    return (0,_report_result_js__WEBPACK_IMPORTED_MODULE_6__/* .withFacts */ .Qj)({ project, target: describeTarget(run.job, host.name) }, async () => {
        const target = await (0,_resolve_target_js__WEBPACK_IMPORTED_MODULE_8__/* .resolveTarget */ .u)(run, project, host, resolve);
        for (const app of target.apps)
            run.reporter.emit("appResolved", app);
        return work({ ...run, target, heartbeat: new _github_deployments_lock_js__WEBPACK_IMPORTED_MODULE_3__/* .Heartbeat */ .X() });
    });
}
function describeTarget({ previewBranch: branch, pr }, name) {
    return { role: branch === undefined ? "production" : "preview", name, branch, pr: pr?.number };
}
function nameTarget({ command, previewBranch }, productionEnvironment) {
    if (previewBranch !== undefined && !_report_commands_js__WEBPACK_IMPORTED_MODULE_5__/* .COMMANDS */ .Lo[command].needsNoPlatform)
        return `the preview of \`${previewBranch}\``;
    return (0,_report_status_js__WEBPACK_IMPORTED_MODULE_7__/* .inEnvironment */ .H)(_report_commands_js__WEBPACK_IMPORTED_MODULE_5__/* .COMMANDS */ .Lo[command].targetName ?? "production", productionEnvironment);
}


/***/ }),

/***/ 62906:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  d2: () => (/* binding */ declareApps),
  Ul: () => (/* binding */ envFilesIn),
  sQ: () => (/* binding */ locateApp)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __webpack_require__(14006);
var picomatch_default = /*#__PURE__*/__webpack_require__.n(picomatch);
// EXTERNAL MODULE: ./src/errors/error.ts
var error = __webpack_require__(18377);
// EXTERNAL MODULE: ./src/report/row.ts
var row = __webpack_require__(19874);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
// EXTERNAL MODULE: ./src/system/text.ts
var system_text = __webpack_require__(36290);
// EXTERNAL MODULE: ./src/errors/limits.ts
var limits = __webpack_require__(58371);
// EXTERNAL MODULE: ./src/system/text-file.ts
var text_file = __webpack_require__(47797);
// EXTERNAL MODULE: ./src/variables/parse.ts
var parse = __webpack_require__(71350);
// EXTERNAL MODULE: ./src/variables/references.ts
var references = __webpack_require__(7971);
// EXTERNAL MODULE: ./src/variables/secrets.ts + 1 modules
var variables_secrets = __webpack_require__(62165);
;// CONCATENATED MODULE: ./src/variables/load.ts






/** More faults than this say that the text is something else altogether, and would bury the other problems. */
const MOST_FAULTS = 50;
/** What a failed export leaves behind. */
const BLANK = /^\s*(?:\{\s*\}\s*)?$/;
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
    return { declared: loader.declared, labels: loader.labels, problems: loader.problems };
}
class Loader {
    context;
    declared = new Map();
    problems = [];
    labels = { declaring: [], blank: [] };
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
            if ((0,error/* hasCode */.up)(fault, "LIMIT_EXCEEDED") && !fault.details.meta)
                throw (0,limits/* limitExceeded */.FU)("variableBytes", SUBJECT, TRIM);
            if (!(0,error/* hasCode */.up)(fault, "USAGE_ERROR"))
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
        if (origin.text.trim() === "")
            this.context.warn(`${where} is empty. If that is meant, put a comment in it.`);
        if (BLANK.test(origin.text))
            this.labels.blank.push(origin.label);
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
        if (lines.size > 0)
            this.labels.declaring.push(origin.label);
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
        const verbatim = entry.value === undefined;
        const isTolerated = verbatim && !origin.isFile && this.context.mayLackSecrets;
        if (fault && !isTolerated)
            return fault;
        if (fault)
            this.context.warn(`\`${origin.label}\`, line ${fault.line}, ${fault.cause}. It is left empty.`);
        const value = entry.value ?? environment[name] ?? "";
        if (verbatim)
            this.count(value);
        this.declared.set(name, { value, verbatim });
        (0,limits/* enforceLimit */.y8)("variables", this.declared.size, SUBJECT, TRIM);
        if (!verbatim && (0,references/* isOwnReference */.A$)(value))
            secrets.markPublic(name);
        const literals = verbatim ? [value] : (0,references/* textAroundReferences */.FU)(value);
        if (literals.some((text) => /[^\s\p{P}]/u.test(text)) || literals.length === 1)
            secrets.add(value);
        if (literals.length > 1)
            for (const text of literals)
                secrets.add(text);
        else if ((0,variables_secrets/* namesPassword */.mX)(name))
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
        const { byRole, labels } = await readVariables(invocation, spec, needs, problems);
        const declared = needs.role ? byRole[needs.role] : new Map();
        if (platform && !needs.isRehearsal)
            checkVariables(declared, specs, platform, problems);
        const note = (0,references/* declareText */.WN)("note", needs.settings && spec.inputs.note);
        problems.USAGE_ERROR.push(...checkOwnReferences(note, specs));
        for (const texts of [declared, note])
            warnOfUnknownReferences(invocation, texts, specs);
        const settings = (needs.settings && spec.inputs.settings?.[needs.settings]) ?? {};
        apps.push({
            ...spec,
            folder,
            watch: locateWatch(invocation, spec, needs.source),
            migrations: spec.migrations.map(({ from, glob }) => ({
                from: (0,paths/* realPath */.Ye)((0,external_node_path_.resolve)(invocation.workspace, from)),
                glob,
            })),
            declared,
            variableSources: labels,
            declaredForProduction: byRole.production,
            serviceSettings: Object.keys(settings).length > 0 ? settings : undefined,
            rowKey: (0,row/* rowKeyOf */.px)(spec.inputs),
        });
    }
    return apps;
}
/** Gives what can be known of an app whose inputs have not passed their checks. */
function locateApp(invocation, spec) {
    return { inputs: spec.inputs, folder: checkFolder(invocation, spec, false, []), rowKey: (0,row/* rowKeyOf */.px)(spec.inputs) };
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
async function readVariables(invocation, spec, { role: own, isRehearsal }, problems) {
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
        return loadVariables({ files, inputs: (0,apps/* envTextsOf */.lm)(spec, role) }, { environment, secrets: reporter.secrets, warn, mayLackSecrets: isRehearsal });
    };
    const byRole = { preview: new Map(), production: new Map() };
    let labels = { declaring: [], blank: [] };
    if (own) {
        const loaded = await load(own, (text) => reporter.warn(text), problems.USAGE_ERROR);
        problems.ENV_INVALID.push(...loaded.problems);
        byRole[own] = loaded.declared;
        labels = loaded.labels;
    }
    for (const role of ROLES.filter((each) => each !== own)) {
        try {
            byRole[role] = (await load(role, () => { }, [])).declared;
        }
        catch (fault) {
            if (!(0,error/* hasCode */.up)(fault, "LIMIT_EXCEEDED"))
                throw fault;
        }
    }
    return { byRole, labels };
}
/** The reference itself is not quoted, because it is part of a value. */
function warnOfUnknownReferences({ reporter }, declared, specs) {
    const apps = specs.flatMap(({ key, inputs }) => key ?? inputs.app ?? []);
    for (const { variable, nearest } of (0,references/* findUnknownReferences */.WX)(declared, apps)) {
        reporter.warn(`\`${variable}\` holds a reference that Branchline does not know, and so does not fill in. Did you mean \`${nearest}\`?`);
    }
}
function checkVariables(declared, specs, platform, problems) {
    for (const [name, { value }] of declared)
        problems.ENV_INVALID.push(...(platform.checkVariable?.(name, value) ?? []));
    problems.USAGE_ERROR.push(...checkOwnReferences(declared, specs));
    for (const { variable, kind } of (0,references/* findReferences */.yU)(declared)) {
        if (kind === "service" && !platform.spellReference) {
            problems.FEATURE_UNAVAILABLE.push({
                message: `\`${variable}\` refers to another service's variable, which ${platform.title} cannot do.`,
                fix: "Give the value itself in `env`. A bare `KEY` passes it untouched, braces and all.",
            });
        }
    }
}
function checkOwnReferences(declared, specs) {
    const keys = specs.flatMap((spec) => spec.key ?? []);
    return (0,references/* findReferences */.yU)(declared).flatMap(({ variable, kind, name }) => {
        if (kind === "app" && keys.length > 0 && !keys.includes(name)) {
            const message = `\`${variable}\` refers to the app \`${name}\`, which is not in \`apps\`.`;
            return { message, fix: (0,system_text/* suggest */.ZA)(name, keys) };
        }
        if (kind === "run" && !references/* RUN_FACTS */.gE.includes(name)) {
            const message = `\`${variable}\` refers to \`branchline.${name}\`, which does not exist.`;
            return { message, fix: (0,system_text/* suggest */.ZA)(name, references/* RUN_FACTS */.gE) };
        }
        return [];
    });
}


/***/ }),

/***/ 78906:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ COMMENTED),
/* harmony export */   j: () => (/* binding */ readEvent)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(92857);
/* harmony import */ var _errors_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18377);
/* harmony import */ var _github_repository_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(90651);
/* harmony import */ var _system_git_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(82005);




/** The `action` of a pull request that was looked up because of a comment on it. */
const COMMENTED = "commented";
const Concluded = zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ conclusion: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP().nullish() });
const Payload = zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({
    action: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP().optional(),
    ref: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP().nullish(),
    ref_type: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP().optional(),
    before: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP().optional(),
    after: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP().optional(),
    deleted: zod__WEBPACK_IMPORTED_MODULE_3__/* .boolean */ .zMY().optional(),
    label: zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ name: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP() }).optional(),
    changes: zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ base: zod__WEBPACK_IMPORTED_MODULE_3__/* .unknown */ .L5J().optional() }).optional(),
    pull_request: _github_repository_js__WEBPACK_IMPORTED_MODULE_1__/* .RawPullRequest */ .rQ.optional(),
    issue: zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ number: zod__WEBPACK_IMPORTED_MODULE_3__/* .number */ .aig(), pull_request: zod__WEBPACK_IMPORTED_MODULE_3__/* .unknown */ .L5J().optional() }).optional(),
    repository: _github_repository_js__WEBPACK_IMPORTED_MODULE_1__/* .RepositoryRef */ ["in"].extend({ default_branch: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP().optional() }).optional(),
    workflow_run: Concluded.extend({
        head_branch: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP().nullish(),
        head_sha: _github_repository_js__WEBPACK_IMPORTED_MODULE_1__/* .Commit */ .gn,
        head_repository: _github_repository_js__WEBPACK_IMPORTED_MODULE_1__/* .RepositoryRef */ ["in"].nullish(),
    }).optional(),
    check_suite: Concluded.optional(),
    check_run: Concluded.optional(),
});
function readEvent(facts, json) {
    const { data: payload, error } = Payload.safeParse(json);
    if (!payload) {
        throw new _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .BranchlineError */ .Lq("USAGE_ERROR", {
            summary: `The ${facts.name} event cannot be read.`,
            why: `Its payload has no usable \`${error.issues[0]?.path.join(".") || "content"}\`.`,
            fix: "Check the file that `GITHUB_EVENT_PATH` names.",
        });
    }
    const followed = payload.workflow_run ?? payload.check_run ?? payload.check_suite;
    const isPush = (facts.name === "push" || payload.action === "synchronize") && /[^0]/.test(payload.before ?? "");
    return {
        name: facts.name,
        trigger: interpret(facts, payload),
        repositoryId: payload.repository?.id,
        defaultBranch: payload.repository?.default_branch,
        before: isPush ? _github_repository_js__WEBPACK_IMPORTED_MODULE_1__/* .Commit */ .gn.safeParse(payload.before).data : undefined,
        tag: /^refs\/tags\/(.+)/.exec(facts.ref ?? "")?.[1],
        badConclusion: followed?.conclusion === "success" ? undefined : followed && (followed.conclusion ?? "unfinished"),
    };
}
function interpret({ name, ref: runRef, sha }, payload) {
    const what = `the ${name} event`;
    if (payload.pull_request) {
        const pr = (0,_github_repository_js__WEBPACK_IMPORTED_MODULE_1__/* .toPullRequest */ .c$)(payload.pull_request, payload.repository);
        const action = name === "pull_request" || name === "pull_request_target" ? (payload.action ?? "") : name;
        // On a merge the runner's commit is the merge result, should the payload stop naming it.
        if (pr.isMerged && name === "pull_request")
            pr.mergeCommit ??= sha;
        if (action === "closed")
            pr.isOpen = false;
        return { kind: "pull-request", pr, action, label: payload.label?.name, hasNewBase: Boolean(payload.changes?.base) };
    }
    if (payload.workflow_run) {
        const { head_branch, head_sha, head_repository } = payload.workflow_run;
        const isFork = (0,_github_repository_js__WEBPACK_IMPORTED_MODULE_1__/* .isOtherRepository */ .JA)(head_repository ?? null, payload.repository);
        return { kind: "other", what, branch: head_branch ?? undefined, commit: head_sha, isFork };
    }
    // The runner's ref is the default branch's, although the event is about the pull request.
    if (payload.issue?.pull_request)
        return { kind: "other", what, branch: (0,_system_git_js__WEBPACK_IMPORTED_MODULE_2__/* .branchOf */ .W0)(runRef), commit: sha, commentedPr: payload.issue.number };
    if (name === "schedule")
        return { kind: "schedule" };
    if (name === "delete") {
        if (payload.ref_type !== "branch" || !payload.ref)
            return { kind: "other", what: "a deleted tag" };
        return { kind: "branch-deleted", branch: payload.ref.replace(/^refs\/heads\//, "") };
    }
    // When a push deletes a ref, the runner's own ref falls back to the default branch.
    const ref = (name === "push" ? (payload.ref ?? runRef) : runRef) ?? "";
    const branch = (0,_system_git_js__WEBPACK_IMPORTED_MODULE_2__/* .branchOf */ .W0)(ref);
    if (!branch)
        return { kind: "other", what: ref.startsWith("refs/tags/") ? "a tag" : what, commit: sha };
    if (name !== "push" && name !== "workflow_dispatch")
        return { kind: "other", what, branch, commit: sha };
    if (branch.startsWith("gh-readonly-queue/"))
        return { kind: "other", what: "a merge queue's branch", branch, commit: sha };
    return payload.deleted ? { kind: "branch-deleted", branch } : { kind: "push", branch, commit: sha ?? payload.after };
}


/***/ }),

/***/ 69936:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JM: () => (/* binding */ readApps),
/* harmony export */   lm: () => (/* binding */ envTextsOf),
/* harmony export */   y$: () => (/* binding */ envFilesOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(92857);
/* harmony import */ var _errors_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18377);
/* harmony import */ var _errors_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58371);
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(36290);
/* harmony import */ var _system_yaml_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(52450);
/* harmony import */ var _definition_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(58301);
/* harmony import */ var _purge_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(91489);








/** The app's `env-file` names for a role, in the order that they are read. */
function envFilesOf({ variableLayers }, role) {
    return variableLayers
        .flatMap(({ inputs }) => inputs["env-file"] ?? [])
        .map((name) => name.replaceAll("{role}", role));
}
/** The app's `env` inputs for a role, in the order that they are read. */
function envTextsOf({ variableLayers }, role) {
    return ["env", `env-${role}`].flatMap((name) => variableLayers.flatMap(({ prefix, inputs }) => {
        const text = inputs[name];
        return text === undefined ? [] : { label: prefix + name, text };
    }));
}
const PER_APP = new Map(_definition_js__WEBPACK_IMPORTED_MODULE_5__/* .INPUT_ENTRIES */ .sN.filter(([, { perApp }]) => perApp));
const Mapping = zod__WEBPACK_IMPORTED_MODULE_7__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_7__/* .unknown */ .L5J());
const Entry = zod__WEBPACK_IMPORTED_MODULE_7__/* .union */ .KCZ([Mapping, zod__WEBPACK_IMPORTED_MODULE_7__/* .literal */ .euz("").transform(() => ({})), zod__WEBPACK_IMPORTED_MODULE_7__/* ["null"] */ .chJ().transform(() => ({}))]);
const SHAPE = "Write `apps` as a map, such as `web: { path: apps/web, needs: [api] }`.";
function readApps(inputs, problems) {
    const globsOf = (globs = []) => globs.map((glob) => ({ from: /^!?\.\.\//.test(glob) ? inputs.path : ".", glob }));
    const single = {
        key: undefined,
        inputs,
        variableLayers: [{ prefix: "", inputs }],
        needs: [],
        watch: globsOf(inputs.watch),
        migrations: globsOf(inputs.migrations),
    };
    if (inputs.apps === undefined)
        return [single];
    if (inputs.app !== undefined) {
        problems.push({ message: "`app` and `apps` are both set.", fix: "Remove `app`: `apps` names every app." });
    }
    const parsed = (0,_system_yaml_js__WEBPACK_IMPORTED_MODULE_4__/* .parseYaml */ .h)("The `apps` input", inputs.apps);
    if (parsed instanceof _errors_error_js__WEBPACK_IMPORTED_MODULE_1__/* .InvalidValue */ .h6) {
        problems.push({ message: `\`apps\` ${parsed.complaint}.`, fix: `\`apps\`: ${parsed.fix}` });
        return [];
    }
    const entries = Object.entries(Mapping.safeParse(parsed).data ?? {});
    if (entries.length === 0)
        problems.push({ message: "`apps` names no app.", fix: SHAPE });
    (0,_errors_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .enforceLimit */ .y8)("apps", entries.length, "The `apps` input", "Split the apps over several steps.");
    const specs = entries.map(([key, entry]) => readEntry(key, entry, single, problems));
    problems.push(...checkNeeds(specs), ...checkDomains(specs));
    return specs;
}
function readEntry(key, entry, step, problems) {
    const prefix = `apps.${key}.`;
    if (key.trim() === "" || key.length > 100 || /\p{Cc}/u.test(key)) {
        problems.push({ message: "`apps` has a name that is empty, too long or not one line.", fix: SHAPE });
    }
    const fields = Entry.safeParse(entry).data;
    if (!fields)
        problems.push({ message: `\`apps.${key}\` is not a map.`, fix: SHAPE });
    const { needs, watch, migrations, ...rest } = fields ?? {};
    const own = {};
    for (const [name, value] of Object.entries(rest)) {
        const definition = PER_APP.get(name);
        const read = definition && (0,_definition_js__WEBPACK_IMPORTED_MODULE_5__/* .readInput */ .R5)(prefix + name, definition, asText(value), problems);
        if (read !== undefined)
            Object.assign(own, { [name]: read });
        if (definition)
            continue;
        const fix = (0,_system_text_js__WEBPACK_IMPORTED_MODULE_3__/* .suggest */ .ZA)(name, ["needs", ...PER_APP.keys()]);
        problems.push({ message: `\`${prefix}${name}\` is not a per-app input.`, fix });
    }
    const list = (name, value) => {
        const items = _purge_js__WEBPACK_IMPORTED_MODULE_6__/* .OneOrMany */ .$.safeParse(value).data;
        if (!items)
            problems.push({ message: `\`${prefix}${name}\` is not a list of text.`, fix: SHAPE });
        return items ?? [];
    };
    // The step's own `path` is where the apps' paths start from.
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.isAbsolute)(own.path ?? "") ? (own.path ?? "") : node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(step.inputs.path, own.path ?? ".");
    const globsOf = (name, value) => [
        ...step[name],
        ...list(name, value)
            .flatMap((text) => text.trim().split(/\s*\n\s*/))
            .filter(Boolean)
            .map((glob) => ({ from: step.inputs.path, glob: glob.replaceAll("\\", "/") })),
    ];
    // What the step says of all its web apps would have a worker fail for not serving.
    const inherited = own.type === "worker"
        ? { ...step.inputs, "health-path": undefined, port: undefined, pages: undefined, "max-error-rate": undefined }
        : step.inputs;
    return {
        key,
        inputs: {
            ...inherited,
            ...own,
            path,
            app: own.app ?? key,
            settings: mergeSettings(step.inputs.settings, own.settings),
        },
        variableLayers: [...step.variableLayers, { prefix, inputs: own }],
        needs: list("needs", needs),
        watch: globsOf("watch", watch),
        migrations: globsOf("migrations", migrations),
    };
}
function mergeSettings(step, own) {
    if (!step || !own)
        return step ?? own;
    return { preview: { ...step.preview, ...own.preview }, production: { ...step.production, ...own.production } };
}
function checkDomains(specs) {
    const domains = specs.flatMap(({ inputs }) => inputs.settings?.production.domain ?? []);
    return [...new Set(domains.filter((domain, index) => domains.indexOf(domain) !== index))].map((domain) => ({
        message: `Several apps have the \`domain\` ${domain}.`,
        fix: "Set `domain` in the `settings` of one entry of `apps`.",
    }));
}
/** Inside `apps`, a list may stand for lines and a map for a JSON object. */
function asText(value) {
    if (Array.isArray(value))
        return value.map(asText).join("\n");
    return typeof value === "object" && value !== null ? JSON.stringify(value) : String(value ?? "");
}
function checkNeeds(specs) {
    const needsOf = new Map(specs.map((spec) => [spec.key ?? "", spec.needs]));
    const problems = [];
    const checked = new Set();
    const visit = (key, path) => {
        if (path.includes(key)) {
            const cycle = [...path.slice(path.indexOf(key)), key].join(" → ");
            const fix = "Remove one of those `needs`. Apps can use each other's address without it.";
            problems.push({ message: `\`needs\` in \`apps\` forms a cycle: ${cycle}.`, fix });
        }
        if (checked.has(key))
            return;
        checked.add(key);
        for (const need of needsOf.get(key) ?? []) {
            if (needsOf.has(need))
                visit(need, [...path, key]);
            else {
                const message = `\`apps.${key}.needs\` names \`${need}\`, which is not in \`apps\`.`;
                problems.push({ message, fix: (0,_system_text_js__WEBPACK_IMPORTED_MODULE_3__/* .suggest */ .ZA)(need, [...needsOf.keys()]) });
            }
        }
    };
    for (const key of needsOf.keys())
        visit(key, []);
    return problems;
}


/***/ }),

/***/ 58301:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  mc: () => (/* binding */ INPUTS),
  sN: () => (/* binding */ INPUT_ENTRIES),
  R5: () => (/* binding */ readInput),
  Ko: () => (/* binding */ readInputs)
});

// UNUSED EXPORTS: OUTPUTS

// EXTERNAL MODULE: ./src/platforms/index.ts + 3 modules
var platforms = __webpack_require__(71541);
;// CONCATENATED MODULE: ./src/platforms/operations.ts
// What a platform tells of an app that is running: its logs, its metrics and its DNS records.
const LOG_KINDS = ["build", "runtime", "http"];

// EXTERNAL MODULE: ./src/platforms/shared/log-buffer.ts
var log_buffer = __webpack_require__(25825);
// EXTERNAL MODULE: ./src/platforms/target.ts
var target = __webpack_require__(72927);
// EXTERNAL MODULE: ./src/report/commands.ts
var commands = __webpack_require__(74506);
// EXTERNAL MODULE: ./src/config/inputs/kinds.ts
var kinds = __webpack_require__(99189);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 11 modules
var schemas = __webpack_require__(92857);
// EXTERNAL MODULE: ./node_modules/zod/v4/core/regexes.js
var regexes = __webpack_require__(23908);
// EXTERNAL MODULE: ./src/errors/error.ts
var errors_error = __webpack_require__(18377);
// EXTERNAL MODULE: ./src/platforms/platform.ts
var platform = __webpack_require__(59597);
// EXTERNAL MODULE: ./src/system/yaml.ts
var yaml = __webpack_require__(52450);
;// CONCATENATED MODULE: ./src/config/inputs/members.ts





const Role = (0,kinds/* oneOf */.yL)([...platform/* MEMBER_ROLES */.$t, "none"]);
const members = (0,kinds/* kind */.fM)((text) => {
    const value = (0,yaml/* parseYaml */.h)("The `members` input", text);
    if (value instanceof errors_error/* InvalidValue */.h6)
        return value;
    const entries = Object.entries(schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* string */.YjP()).safeParse(value).data ?? {});
    if (entries.length === 0)
        return new errors_error/* InvalidValue */.h6("is not a map of email to role", "Write a line such as `ada@example.com: member` for each person.");
    const declared = new Map();
    const faults = [];
    for (const [written, word] of entries) {
        const email = written.trim().toLowerCase();
        const { data: role, error } = Role.safeParse(word.trim());
        if (!schemas/* email */.Rpp({ pattern: regexes/* unicodeEmail */.Uh }).safeParse(email).success) {
            faults.push(new errors_error/* InvalidValue */.h6(`has ${(0,kinds/* quoted */.TL)(written)}, which is no email address`, "Name each person by the email of their account."));
        }
        else if (declared.has(email))
            faults.push(new errors_error/* InvalidValue */.h6(`has ${email} twice`, "Keep one of the lines."));
        faults.push(...(0,kinds/* faultsOf */.xm)(error).map(({ complaint, fix }) => new errors_error/* InvalidValue */.h6(`has a role for ${(0,kinds/* quoted */.TL)(written)} that ${complaint}`, fix)));
        if (role)
            declared.set(email, role);
    }
    return faults.length > 0 ? faults : declared;
});

// EXTERNAL MODULE: ./src/config/inputs/purge.ts
var purge = __webpack_require__(91489);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(73136);
// EXTERNAL MODULE: ./src/platforms/service-settings.ts
var service_settings = __webpack_require__(25325);
// EXTERNAL MODULE: ./src/system/text.ts
var system_text = __webpack_require__(36290);
// EXTERNAL MODULE: ./src/system/time.ts
var time = __webpack_require__(66388);
;// CONCATENATED MODULE: ./src/config/inputs/settings.ts









const SHAPE = "Write it as a map, such as `{ memory: 1GB, preview: { sleep: true }, production: { replicas: 2 } }`.";
const ROLES = ["preview", "production"];
const Mapping = schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* unknown */.L5J());
const SETTINGS = {
    replicas: kinds/* wholeNumber */.rD(50),
    cpu: kinds/* kind */.fM((value) => {
        const [, amount, milli] = /^(\d+(?:\.\d{1,3})?)(m)?$/.exec(value) ?? [];
        const cpu = Number(amount) / (milli ? 1000 : 1);
        return cpu >= 0.01 && cpu <= 128
            ? cpu
            : new errors_error/* InvalidValue */.h6(`is ${kinds/* quoted */.TL(value)}`, "Give a number of vCPUs up to 128, such as `0.5` or `2`.");
    }),
    memory: kinds/* kind */.fM((value) => {
        const [, amount, unit = ""] = /^(\d+(?:\.\d+)?) ?([mg])i?b?$/i.exec(value) ?? [];
        const megabytes = Math.round(Number(amount) * (unit.toLowerCase() === "g" ? 1024 : 1));
        return megabytes >= 32 && megabytes <= 1024 * 1024
            ? megabytes
            : new errors_error/* InvalidValue */.h6(`is ${kinds/* quoted */.TL(value)}`, "Give a size from 32 MB to 1024 GB with its unit, such as `512MB` or `2GB`.");
    }),
    sleep: kinds/* flag */.Jt,
    "restart-policy": kinds/* oneOf */.yL(service_settings/* RESTART_POLICIES */.tH),
    cron: kinds/* kind */.fM((value) => (0,time/* parseCron */.E$)(value)
        ? value.split(/\s+/).join(" ")
        : new errors_error/* InvalidValue */.h6(`is ${kinds/* quoted */.TL(value)}`, 'Give five fields in quotes, in UTC, such as `"0 3 * * *"`.')),
    dockerfile: kinds/* kind */.fM((value) => {
        const path = external_node_path_.posix.normalize(value.replaceAll("\\", "/"));
        return /^(\.\.?(\/|$)|\/)|\p{Cc}/u.test(path)
            ? new errors_error/* InvalidValue */.h6(`is ${kinds/* quoted */.TL(value)}`, "Give its path from the app's folder or one above it, without `..`.")
            : path;
    }),
    domain: kinds/* kind */.fM((value) => {
        const domain = /[/:?#@\\]/.test(value) ? "" : (0,external_node_url_.domainToASCII)(value).replace(/\.$/, "");
        const isHost = /^(?:[a-z0-9](?:[a-z0-9-]{0,61}[a-z0-9])?\.)+[a-z][a-z0-9-]{1,62}$/.test(domain) && domain.length <= 253;
        return isHost
            ? domain
            : new errors_error/* InvalidValue */.h6(`is ${kinds/* quoted */.TL(value)}`, "Give one host name, such as `shop.example.com`.");
    }),
};
const settings = kinds/* kind */.fM((text) => {
    const value = (0,yaml/* parseYaml */.h)("The `settings` input", text);
    if (value instanceof errors_error/* InvalidValue */.h6)
        return value;
    const faults = [];
    const read = (section, role) => {
        const entries = Mapping.safeParse(section).data;
        if (!entries)
            faults.push(new errors_error/* InvalidValue */.h6(role ? `has a \`${role}\` that is not a map` : "is not a map", SHAPE));
        const own = Object.entries(entries ?? {}).filter(([name]) => role || !ROLES.includes(name));
        return Object.fromEntries(own.flatMap(([name, written]) => {
            const setting = readSetting(name, written, role);
            if (setting instanceof errors_error/* InvalidValue */.h6)
                faults.push(setting);
            return setting instanceof errors_error/* InvalidValue */.h6 ? [] : [[name, setting]];
        }));
    };
    const { preview = {}, production = {} } = Mapping.safeParse(value).data ?? {};
    const { domain, ...shared } = read(value);
    const byRole = {
        preview: { ...shared, ...read(preview, "preview") },
        production: { ...shared, ...(domain && { domain }), ...read(production, "production") },
    };
    return faults.length > 0 ? faults : byRole;
});
function readSetting(name, written, role) {
    const label = `\`${role ? `${role}.` : ""}${name}\``;
    if (!Object.hasOwn(SETTINGS, name)) {
        return new errors_error/* InvalidValue */.h6(`has ${label}, which is unknown`, (0,system_text/* suggest */.ZA)(name, [...Object.keys(SETTINGS), ...(role ? [] : ROLES)]));
    }
    if (name === "domain" && role === "preview")
        return new errors_error/* InvalidValue */.h6(`has ${label}`, "A domain is for production. Move it there.");
    if (typeof written !== "string")
        return new errors_error/* InvalidValue */.h6(`has ${label}, which is not a single value`, SHAPE);
    const { data, error } = SETTINGS[name].safeParse(written.trim());
    const [fault] = kinds/* faultsOf */.xm(error);
    return fault ? new errors_error/* InvalidValue */.h6(`has ${label}, which ${fault.complaint}`, fault.fix) : data;
}

;// CONCATENATED MODULE: ./src/config/inputs/definition.ts










const platformNames = platforms/* PLATFORMS */.P.map((platform) => platform.name);
const tokenVariables = platforms/* PLATFORMS */.P.flatMap((platform) => platform.tokenVariables);
const code = (names) => names.map((name) => `\`${name}\``).join(", ");
/** The one definition behind `action.yml`, the CLI's flags and the reference. */
const INPUTS = {
    platform: {
        kind: kinds/* oneOf */.yL(platformNames),
        description: `${code(platformNames)}. Unset: the one whose token variable is set; with none, the CLI takes \`local\`.`,
    },
    token: { kind: kinds/* secret */.rJ, description: `The platform's token. Unset: one of ${code(tokenVariables)}, or OIDC.` },
    "api-url": { kind: kinds/* origin */.TG, description: "The origin of the platform's API. HTTPS, or HTTP on loopback." },
    "github-token": { kind: kinds/* secret */.rJ, description: "Writes the comment and the Deployments." },
    command: {
        kind: kinds/* oneOf */.yL(commands/* COMMAND_NAMES */.nZ),
        default: "auto",
        description: `${code(commands/* COMMAND_NAMES */.nZ.filter((name) => name !== "init"))}.`,
    },
    project: { kind: kinds/* line */.n8, description: "The project's id, name or Railway dashboard URL. Unset: it is resolved." },
    app: { kind: kinds/* line */.n8, perApp: true, description: "The app's id or name. Unset: it is resolved." },
    path: { kind: kinds/* path */.Ae, default: ".", perApp: true, description: "The app's folder." },
    apps: {
        kind: kinds/* text */.Qq,
        description: "Several apps: a YAML map of name to `needs` and any per-app input.",
    },
    watch: {
        kind: kinds/* paths */.f0,
        perApp: true,
        description: "Globs of other files that count as the app's content, one a line, from the workspace. `../` starts at `path`.",
    },
    type: {
        kind: kinds/* oneOf */.yL(target/* APP_TYPES */.yN),
        perApp: true,
        description: "`web`, or `worker`: no address, and healthy while it keeps running. Unset: it is detected.",
    },
    image: { kind: kinds/* image */.Sl, perApp: true, description: "Deploy this image instead of the source." },
    branch: { kind: kinds/* branch */.tk, description: "The branch whose preview is meant. Unset: the event's or checkout's." },
    pr: { kind: kinds/* wholeNumber */.rD(2 ** 31 - 1), description: "The pull request that is meant. Unset: the event's." },
    "production-branch": {
        kind: kinds/* branch */.tk,
        description: "The branch that goes to production. Unset: the repository's default.",
    },
    "promote-on": {
        kind: kinds/* oneOf */.yL(["any", "push"]),
        default: "any",
        description: "`push`: a merge's `closed` event is skipped, and its push promotes. `any`: whichever comes first.",
    },
    "production-environment": {
        kind: kinds/* line */.n8,
        description: "Railway: the environment that merges go to. Unset: `production`.",
    },
    "base-environment": {
        kind: kinds/* line */.n8,
        description: "Railway: the environment that a preview copies. Unset: the project's PR base.",
    },
    env: {
        kind: kinds/* text */.Qq,
        perApp: true,
        description: "Variables, as dotenv text or a JSON object. A bare `KEY` takes the step's environment variable.",
    },
    "env-preview": { kind: kinds/* text */.Qq, perApp: true, description: "As `env`, for previews only." },
    "env-production": { kind: kinds/* text */.Qq, perApp: true, description: "As `env`, for production only." },
    "env-file": {
        kind: kinds/* paths */.f0,
        perApp: true,
        description: "Files of variables, one a line. `{role}` stands for `preview` or `production`.",
    },
    "env-prune": {
        kind: kinds/* flag */.Jt,
        default: "false",
        perApp: true,
        description: "Remove variables that Branchline set earlier and that are no longer declared.",
    },
    "build-command": { kind: kinds/* text */.Qq, perApp: true, description: "Builds the app. Unset: it is detected." },
    "pre-deploy-command": {
        kind: kinds/* text */.Qq,
        perApp: true,
        description: "Runs after the build and before the start, such as a migration.",
    },
    "seed-command": {
        kind: kinds/* text */.Qq,
        perApp: true,
        description: "Fills a preview's database, once. Runs after `pre-deploy-command`, and never in production.",
    },
    migrations: {
        kind: kinds/* paths */.f0,
        perApp: true,
        description: "Globs of the app's migration files, one a line, as in `watch`. A pull request that changes one is rehearsed.",
    },
    "start-command": { kind: kinds/* text */.Qq, perApp: true, description: "Starts the app. Unset: it is detected." },
    port: { kind: kinds/* wholeNumber */.rD(65535), perApp: true, description: "The port that the app listens on." },
    region: { kind: kinds/* line */.n8, perApp: true, description: "Where the app runs, by the platform's name for it." },
    settings: {
        kind: settings,
        perApp: true,
        description: "YAML: `replicas`, `cpu`, `memory`, `sleep`, `restart-policy`, `cron`, `dockerfile`, `domain`. `preview` and `production` hold overrides.",
    },
    "health-path": {
        kind: kinds/* urlPath */.Lx,
        perApp: true,
        description: "Must answer 2xx. Unset: `/` is followed to where it ends, which must not fail, or begin to refuse.",
    },
    "smoke-command": {
        kind: kinds/* text */.Qq,
        perApp: true,
        description: "Runs in the app's folder with `BRANCHLINE_URL` set. A non-zero exit means unhealthy.",
    },
    pages: {
        kind: kinds/* pages */.Bd,
        perApp: true,
        description: "Paths to open in a browser, one a line. `sitemap` adds those in `/sitemap.xml`. A broken page fails the release.",
    },
    "page-baseline": {
        kind: kinds/* siteOrNone */.Tt,
        perApp: true,
        description: "The address that a preview's `pages` are compared with, or `none`. Unset: production's.",
    },
    timeout: { kind: kinds/* duration */.p0(1), default: "20m", description: "How long the run may take." },
    "health-timeout": {
        kind: kinds/* duration */.p0(1),
        default: "2m",
        perApp: true,
        description: "How long a started release may take to become healthy.",
    },
    "bake-time": {
        kind: kinds/* duration */.p0(0),
        perApp: true,
        description: "How long a new production release is watched. Unset: `5s`, or `health-timeout` if that is shorter.",
    },
    "max-error-rate": {
        kind: kinds/* percentage */.X1,
        perApp: true,
        description: "Such as `5%`. Roll back when more of visitors' requests than this fail during `bake-time`.",
    },
    database: {
        kind: kinds/* flag */.Jt,
        default: "false",
        description: "Prisma: give each preview a database of its own. `local`: give one to production too.",
    },
    "allow-paid-previews": {
        kind: kinds/* flag */.Jt,
        default: "false",
        description: "Partiri: accept that each preview is charged for a month.",
    },
    backup: { kind: kinds/* flag */.Jt, default: "false", description: "Back up production's data before a promote." },
    purge: {
        kind: purge/* purge */.O,
        description: "YAML `{ url, tags, paths }`, posted after a healthy promote or rollback.",
    },
    "purge-token": { kind: kinds/* secret */.rJ, description: "The bearer token for `purge`." },
    label: { kind: kinds/* line */.n8, description: "Preview only pull requests with this label." },
    retention: {
        kind: kinds/* duration */.p0(0),
        default: "0s",
        description: "Keep a closed pull request's preview this long; `sweep` then removes it.",
    },
    ttl: { kind: kinds/* duration */.p0(1), description: "`sweep` removes any preview that has had no deploy for this long." },
    to: {
        kind: kinds/* line */.n8,
        description: "A deployment id or commit: where `rollback` goes, or whose log `logs` shows. Unset: it is chosen.",
    },
    hold: {
        kind: kinds/* flag */.Jt,
        default: "false",
        description: "`rollback`: keep later merges out of production until a promote has `force`.",
    },
    log: { kind: kinds/* oneOf */.yL(LOG_KINDS), default: "runtime", description: "`logs`: `build`, `runtime` or `http`." },
    lines: {
        kind: kinds/* wholeNumber */.rD(log_buffer/* MOST_LOG_LINES */.fw),
        default: "100",
        description: "`logs`: how many of each app's last lines to show.",
    },
    since: {
        kind: kinds/* pastTime */.Gw,
        description: "`logs`, `metrics`: a duration such as `15m`, or a time. Unset: `metrics` shows the last hour.",
    },
    filter: { kind: kinds/* line */.n8, description: "`logs`: show only the lines that hold this text, in any case." },
    follow: { kind: kinds/* flag */.Jt, default: "false", description: "`logs`: go on showing new lines." },
    from: {
        kind: kinds/* backupOrTime */.jo,
        description: "`restore`: a backup's id or name, or a time with its zone. Unset: the latest backup.",
    },
    discard: { kind: kinds/* flag */.Jt, default: "false", description: "`restore`: remove the restored copies instead." },
    members: {
        kind: members,
        description: "`members`: a YAML map of email to `admin`, `member`, `viewer` or `none`, which removes.",
    },
    comment: { kind: kinds/* flag */.Jt, default: "true", description: "Keep a comment on the pull request." },
    note: { kind: kinds/* note */.N4, perApp: true, description: "Markdown for the comment, with references filled in." },
    "dry-run": { kind: kinds/* flag */.Jt, default: "false", description: "Show the plan and change nothing." },
    force: {
        kind: kinds/* flag */.Jt,
        default: "false",
        description: "Deploy even if nothing changed, if the commit was rolled back, or if production is on hold.",
    },
    yes: {
        kind: kinds/* flag */.Jt,
        default: "false",
        description: "Accept the downtime, charge or other change that a `CONFIRMATION_REQUIRED` names.",
    },
};
const OUTPUTS = {
    outcome: "`deployed`, `promoted`, `unchanged`, `rolled-back`, `removed`, `planned`, `skipped`, `ok` or `failed`.",
    url: "The app's address; with `apps`, the first one's.",
    urls: "A JSON object of app name to address.",
    "deployment-id": "The platform's id for the release; with `apps`, the first one's.",
    "error-code": "The error's code, or empty.",
    "report-path": "The HTML report of `pages`, or empty.",
    result: "The whole report as JSON: what the CLI prints with `--json`.",
};
const INPUT_ENTRIES = Object.entries(INPUTS);
/** An input that is absent or wrong gets its default, so that later checks can add their problems to these. */
function readInputs(raw, problems) {
    const values = INPUT_ENTRIES.map(([name, definition]) => {
        const fallback = definition.default === undefined ? undefined : definition.kind.parse(definition.default);
        return [name, readInput(name, definition, raw[name], problems) ?? fallback];
    });
    return Object.fromEntries(values);
}
function readInput(label, definition, text, problems) {
    if (!text?.trim())
        return undefined;
    const { data, error } = definition.kind.safeParse(text.trim());
    for (const { complaint, fix } of (0,kinds/* faultsOf */.xm)(error)) {
        problems.push({ message: `\`${label}\` ${complaint}.`, fix: `\`${label}\`: ${fix}` });
    }
    return data;
}


/***/ }),

/***/ 99189:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ae: () => (/* binding */ path),
/* harmony export */   Bd: () => (/* binding */ pages),
/* harmony export */   Gw: () => (/* binding */ pastTime),
/* harmony export */   Jt: () => (/* binding */ flag),
/* harmony export */   Lx: () => (/* binding */ urlPath),
/* harmony export */   Mn: () => (/* binding */ lines),
/* harmony export */   N4: () => (/* binding */ note),
/* harmony export */   Qq: () => (/* binding */ text),
/* harmony export */   Sl: () => (/* binding */ image),
/* harmony export */   TG: () => (/* binding */ origin),
/* harmony export */   TL: () => (/* binding */ quoted),
/* harmony export */   Tt: () => (/* binding */ siteOrNone),
/* harmony export */   X1: () => (/* binding */ percentage),
/* harmony export */   f0: () => (/* binding */ paths),
/* harmony export */   fM: () => (/* binding */ kind),
/* harmony export */   jo: () => (/* binding */ backupOrTime),
/* harmony export */   n8: () => (/* binding */ line),
/* harmony export */   p0: () => (/* binding */ duration),
/* harmony export */   rD: () => (/* binding */ wholeNumber),
/* harmony export */   rJ: () => (/* binding */ secret),
/* harmony export */   tk: () => (/* binding */ branch),
/* harmony export */   xm: () => (/* binding */ faultsOf),
/* harmony export */   yL: () => (/* binding */ oneOf)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(92857);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(88532);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(64377);
/* harmony import */ var _errors_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18377);
/* harmony import */ var _http_address_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(452);
/* harmony import */ var _pages_list_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(21106);
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(36290);
/* harmony import */ var _system_time_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(66388);






function kind(read) {
    return zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP().transform((text, context) => {
        const value = read(text);
        const faults = [value].flat().filter((each) => each instanceof _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .InvalidValue */ .h6);
        for (const { complaint, fix } of faults)
            context.addIssue({ code: "custom", message: complaint, params: { fix } });
        return faults.length > 0 ? zod__WEBPACK_IMPORTED_MODULE_6__/* .NEVER */ .tm : value;
    });
}
/** What a kind found wrong with a text. */
function faultsOf(error) {
    return (error?.issues ?? []).map((issue) => new _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .InvalidValue */ .h6(issue.message, issue.code === "custom" && issue.params?.fix));
}
function quoted(text) {
    return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}
const text = zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP();
const line = kind((value) => /\p{Cc}/u.test(value) ? new _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .InvalidValue */ .h6("holds a line break or a control character", "Give it on one line.") : value);
const secret = kind((value) => /^[\x21-\x7e]+$/.test(value)
    ? value
    : new _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .InvalidValue */ .h6("holds a space, a line break or a character that no token has", "Copy the token into its secret again."));
const flag = kind((value) => /^(true|false)$/i.test(value)
    ? value.toLowerCase() === "true"
    : new _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .InvalidValue */ .h6(`is ${quoted(value)}`, "Use `true` or `false`."));
function duration(leastMs) {
    return kind((value) => {
        const ms = (0,_system_time_js__WEBPACK_IMPORTED_MODULE_4__/* .parseDuration */ .E9)(value);
        if (ms !== undefined && ms >= leastMs)
            return ms;
        return new _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .InvalidValue */ .h6(`is ${quoted(value)}`, "Give a duration with its unit, such as `90s`, `20m` or `3d`.");
    });
}
function wholeNumber(most) {
    return kind((value) => /^\d+$/.test(value) && Number(value) >= 1 && Number(value) <= most
        ? Number(value)
        : new _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .InvalidValue */ .h6(`is ${quoted(value)}`, `Give a whole number from 1 to ${most}.`));
}
/** As a fraction. The sign is needed, since `5` and `0.05` could mean the same. */
const percentage = kind((value) => {
    const percent = Number(/^(\d+(?:\.\d+)?) ?%$/.exec(value)?.[1]);
    return percent < 100
        ? percent / 100
        : new _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .InvalidValue */ .h6(`is ${quoted(value)}`, "Give a percentage below 100, such as `5%`.");
});
/** `NaN` unless it has a zone. */
function parseTime(text) {
    const withZone = zod__WEBPACK_IMPORTED_MODULE_7__/* .datetime */ .w$({ offset: true }).or(zod__WEBPACK_IMPORTED_MODULE_7__/* .datetime */ .w$({ offset: true, precision: -1 }));
    return withZone.safeParse(text).success ? Date.parse(text) : Number.NaN;
}
/** A time in the past, or how long ago it was. */
const pastTime = kind((value) => {
    const ago = (0,_system_time_js__WEBPACK_IMPORTED_MODULE_4__/* .parseDuration */ .E9)(value);
    const time = ago ? Math.max(Date.now() - ago, 1) : parseTime(value);
    if (time > 0 && time < Date.now())
        return time;
    return new _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .InvalidValue */ .h6(`is ${quoted(value)}`, "Give a duration such as `15m`, or a past time with its zone such as `2026-03-01T09:30:00Z`.");
});
/** Not a duration: a second run would mean another time by it, and make a second copy. */
const backupOrTime = line.pipe(kind((value) => {
    const time = parseTime(value);
    if (time < Date.now())
        return new Date(time);
    const isMeantAsTime = /^\d{4}-\d\d-\d\d(?:T|$)/.test(value) || (0,_system_time_js__WEBPACK_IMPORTED_MODULE_4__/* .parseDuration */ .E9)(value) !== undefined;
    const fix = "Give a past time with its zone, such as `2026-03-01T09:30:00Z`, or an id that `backups` lists.";
    return isMeantAsTime ? new _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .InvalidValue */ .h6(`is ${quoted(value)}`, fix) : value;
}));
function oneOf(choices) {
    return kind((value) => choices.find((choice) => choice === value.toLowerCase()) ??
        new _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .InvalidValue */ .h6(`is ${quoted(value)}, which is unknown`, (0,_system_text_js__WEBPACK_IMPORTED_MODULE_3__/* .suggest */ .ZA)(value, choices)));
}
function toForwardSlashes(path) {
    return path.replaceAll("\\", "/").replace(/(?<=[^/])\/+$/, "");
}
const path = line.transform(toForwardSlashes);
const lines = zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP().transform(_system_text_js__WEBPACK_IMPORTED_MODULE_3__/* .entriesOf */ .Mc);
const paths = lines.transform((entries) => entries.map(toForwardSlashes));
const branch = kind((value) => {
    const name = value.replace(/^refs\/heads\//, "");
    return name === "" || /[\p{Cc} ~^:?*[\\]|\.\.|^\/|\/$/u.test(name)
        ? new _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .InvalidValue */ .h6(`is ${quoted(value)}, which Git does not allow`, "Give the branch's name, such as `feat/login`.")
        : name;
});
const image = kind((value) => /^[a-z0-9][\w./:@-]*$/i.test(value) && !value.includes("://")
    ? value
    : new _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .InvalidValue */ .h6("is not an image reference", "Give one such as `ghcr.io/acme/shop@sha256:…`."));
const urlPath = kind((value) => {
    if (/^\/\/|^[a-z]+:|[\s\\\p{Cc}]/iu.test(value)) {
        return new _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .InvalidValue */ .h6(`is ${quoted(value)}, which is not a path`, "Give a path on the app, such as `/health`.");
    }
    return value.startsWith("/") ? value : `/${value}`;
});
// The text is not quoted, since an address can hold a password.
const origin = kind((value) => {
    const url = URL.parse(value);
    if (url && (0,_http_address_js__WEBPACK_IMPORTED_MODULE_1__/* .isPrivateChannel */ .Zp)(url) && url.href === `${url.origin}/`)
        return url.origin;
    return new _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .InvalidValue */ .h6("is not an HTTPS origin", "Give it as `https://host`, with no path. Plain HTTP is allowed on loopback only.");
});
const pages = kind(_pages_list_js__WEBPACK_IMPORTED_MODULE_2__/* .readPageList */ .y);
const siteOrNone = kind((value) => {
    const url = URL.parse(value);
    if (value.toLowerCase() === "none")
        return "none";
    if (url && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/`)
        return url.origin;
    return new _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .InvalidValue */ .h6("is not a site's address", "Give it as `https://host`, with no path or login, or as `none`.");
});
const LONGEST_NOTE = 4000;
const note = kind((value) => value.length <= LONGEST_NOTE
    ? value
    : new _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .InvalidValue */ .h6(`has ${value.length} characters`, `Keep it to ${LONGEST_NOTE}, and link to the rest.`));


/***/ }),

/***/ 91489:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ OneOrMany),
/* harmony export */   O: () => (/* binding */ purge)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(92857);
/* harmony import */ var _errors_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18377);
/* harmony import */ var _http_address_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(452);
/* harmony import */ var _system_yaml_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52450);
/* harmony import */ var _kinds_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(99189);





/** A YAML list, or text with one item a line. */
const OneOrMany = zod__WEBPACK_IMPORTED_MODULE_4__/* .union */ .KCZ([_kinds_js__WEBPACK_IMPORTED_MODULE_3__/* .lines */ .Mn, zod__WEBPACK_IMPORTED_MODULE_4__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP())]).default([]);
const Purge = zod__WEBPACK_IMPORTED_MODULE_4__/* .strictObject */ .rej({ url: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP().trim(), tags: OneOrMany, paths: OneOrMany });
const purge = (0,_kinds_js__WEBPACK_IMPORTED_MODULE_3__/* .kind */ .fM)((text) => {
    const value = (0,_system_yaml_js__WEBPACK_IMPORTED_MODULE_2__/* .parseYaml */ .h)("The `purge` input", text);
    if (value instanceof _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .InvalidValue */ .h6)
        return value;
    const request = Purge.safeParse(value).data;
    if (!request) {
        return new _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .InvalidValue */ .h6("is not a map of `url`, `tags` and `paths`", "Write it as `{ url: /api/purge, tags: [products], paths: [/] }`.");
    }
    const absolute = URL.parse(request.url);
    if (absolute ? (0,_http_address_js__WEBPACK_IMPORTED_MODULE_1__/* .isPrivateChannel */ .Zp)(absolute) : /^\/(?!\/)[^\s\\]*$/.test(request.url))
        return request;
    return new _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .InvalidValue */ .h6("has a `url` that `purge-token` cannot safely be sent to", "Give an HTTPS address, or a path on production such as `/api/purge`.");
});


/***/ }),

/***/ 57726:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   El: () => (/* binding */ withoutProductionKeys),
/* harmony export */   gF: () => (/* binding */ tokensIn),
/* harmony export */   od: () => (/* binding */ NO_PLATFORM),
/* harmony export */   sw: () => (/* binding */ checkInputs)
/* harmony export */ });
/* unused harmony export withoutSecrets */
/* harmony import */ var _platforms_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71541);
/* harmony import */ var _platforms_platform_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(59597);
/* harmony import */ var _report_commands_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(74506);
/* harmony import */ var _variables_parse_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71350);
/* harmony import */ var _inputs_apps_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69936);
/* harmony import */ var _inputs_definition_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(58301);
// What an entry hands to a run, and the first checks of it: the inputs, the platform and the tokens.






const TOKEN_VARIABLES = [
    ..._platforms_index_js__WEBPACK_IMPORTED_MODULE_0__/* .PLATFORMS */ .P.flatMap((platform) => platform.tokenVariables),
    "GITHUB_TOKEN",
    "GH_TOKEN",
    "ACTIONS_RUNTIME_TOKEN",
    "ACTIONS_ID_TOKEN_REQUEST_TOKEN",
];
/** Through these a command could get a token, forge this step's results or steer later steps. */
const STEP_VARIABLES = /^(ACTIONS_ID_TOKEN_|GITHUB_(OUTPUT|STATE|ENV|PATH|STEP_SUMMARY)$)/i;
/** A shorter token could turn up inside `PATH` by chance. */
const SHORTEST_TELLING_TOKEN = 8;
const NO_PLATFORM = {
    message: "`platform` is not set, and neither is any platform's token variable.",
    fix: `Set \`platform\` to one of: ${_platforms_index_js__WEBPACK_IMPORTED_MODULE_0__/* .PLATFORMS */ .P.map((platform) => platform.name).join(", ")}.`,
};
/** Reads the inputs and hides their tokens. */
function checkInputs({ rawInputs, environment, surface, reporter }) {
    const given = [rawInputs.token, rawInputs["github-token"], rawInputs["purge-token"]];
    const tokens = [...given.map((token) => token?.trim() ?? ""), ...tokensIn(environment)].filter(Boolean);
    for (const token of tokens)
        reporter.secrets.addToken(token);
    const problems = [];
    const { command, ...inputs } = (0,_inputs_definition_js__WEBPACK_IMPORTED_MODULE_5__/* .readInputs */ .Ko)(rawInputs, problems);
    // A step may share its inputs with one that deploys, so a command that needs no platform passes over any that is named.
    const choice = _report_commands_js__WEBPACK_IMPORTED_MODULE_2__/* .COMMANDS */ .Lo[command].needsNoPlatform
        ? { platform: _platforms_index_js__WEBPACK_IMPORTED_MODULE_0__/* .PLATFORMS */ .P.find((each) => !(0,_platforms_platform_js__WEBPACK_IMPORTED_MODULE_1__/* .needsToken */ .pD)(each)), token: undefined, tokenVariable: undefined }
        : choosePlatform(inputs, environment, surface === "cli", problems);
    const inherited = withoutSecrets(surface === "action" ? withoutInputs(environment) : environment, tokens);
    return { asked: command, inputs, choice, environment: inherited, problems };
}
/** Takes the named platform, or else the one whose token variable is set, or else `local` where that is allowed. */
function choosePlatform(inputs, environment, mayFallBack, problems) {
    const variableOf = (platform) => platform.tokenVariables.find((name) => environment[name]?.trim());
    const candidates = _platforms_index_js__WEBPACK_IMPORTED_MODULE_0__/* .PLATFORMS */ .P.filter((platform) => inputs.platform ? platform.name === inputs.platform : variableOf(platform));
    if (candidates.length > 1) {
        const message = `Tokens for several platforms are set: ${candidates.map(variableOf).join(", ")}.`;
        problems.push({ message, fix: "Set `platform` to the one that you mean." });
    }
    const platform = candidates[0] ?? (mayFallBack && !inputs.token ? _platforms_index_js__WEBPACK_IMPORTED_MODULE_0__/* .PLATFORMS */ .P.find((each) => !(0,_platforms_platform_js__WEBPACK_IMPORTED_MODULE_1__/* .needsToken */ .pD)(each)) : undefined);
    if (!platform)
        return undefined;
    const tokenVariable = inputs.token ? undefined : variableOf(platform);
    const fromVariable = tokenVariable && (0,_inputs_definition_js__WEBPACK_IMPORTED_MODULE_5__/* .readInput */ .R5)(tokenVariable, _inputs_definition_js__WEBPACK_IMPORTED_MODULE_5__/* .INPUTS */ .mc.token, environment[tokenVariable], problems);
    return { platform, tokenVariable, token: inputs.token ?? fromVariable };
}
function tokensIn(environment) {
    return TOKEN_VARIABLES.map((name) => environment[name]?.trim() ?? "").filter(Boolean);
}
/** The runner passes inputs as variables. A hyphen gives away a mistyped one, and any other `INPUT_*` is the user's own. */
function withoutInputs(environment) {
    const isInput = (name) => /^INPUT_/i.test(name) && (name.includes("-") || Object.hasOwn(_inputs_definition_js__WEBPACK_IMPORTED_MODULE_5__/* .INPUTS */ .mc, name.slice("INPUT_".length).toLowerCase()));
    return Object.fromEntries(Object.entries(environment).filter(([name]) => !isInput(name)));
}
/** A user's command inherits no token under any name. */
function withoutSecrets(environment, tokens) {
    const holdsToken = (value) => tokens.some((token) => (token.length < SHORTEST_TELLING_TOKEN ? value.trim() === token : value.includes(token)));
    return Object.fromEntries(Object.entries(environment).filter(([name, value]) => !STEP_VARIABLES.test(name) && !TOKEN_VARIABLES.includes(name) && !holdsToken(value)));
}
/** A preview's commands inherit no variable that a bare `KEY` passes to production alone. */
function withoutProductionKeys(environment, specs) {
    const [preview, production] = [bareKeysOf(specs, "preview"), bareKeysOf(specs, "production")];
    return Object.fromEntries(Object.entries(environment).filter(([name]) => preview.has(name) || !production.has(name)));
}
function bareKeysOf(specs, role) {
    const texts = new Set(specs.flatMap((spec) => (0,_inputs_apps_js__WEBPACK_IMPORTED_MODULE_4__/* .envTextsOf */ .lm)(spec, role)).map(({ text }) => text));
    const items = [...texts].flatMap((text) => [...(0,_variables_parse_js__WEBPACK_IMPORTED_MODULE_3__/* .parseVariables */ .r)(text)]);
    return new Set(items.flatMap((item) => ("name" in item && item.value === undefined ? item.name : [])));
}


/***/ }),

/***/ 3409:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F8: () => (/* binding */ lacksLabel),
/* harmony export */   NR: () => (/* binding */ chooseJob),
/* harmony export */   Ob: () => (/* binding */ findTrigger),
/* harmony export */   Uy: () => (/* binding */ DEPLOYING_ACTIONS),
/* harmony export */   Zc: () => (/* binding */ SCRATCH)
/* harmony export */ });
/* harmony import */ var _errors_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18377);
/* harmony import */ var _github_repository_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(90651);
/* harmony import */ var _report_commands_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(74506);
/* harmony import */ var _event_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(78906);
// From the command that was asked for and the event, to the job: the command that runs, its target and its commit.




/** This names the preview of a checkout that is on the production branch, or on no branch. */
const SCRATCH = "scratch";
const DEPLOYING_ACTIONS = ["opened", "reopened", "synchronize", "ready_for_review"];
/**
 * Returns the event, unless `pr` or `branch` names another target.
 * `isFetched` says that the platform fetches the branch, and does not take the checkout.
 */
async function findTrigger(command, { pr, branch }, { workflow, checkout, github }, isFetched) {
    const event = workflow?.event.trigger;
    const eventPr = event?.kind === "pull-request" ? event.pr : undefined;
    // Naming a target changes nothing about whose code a fork's event has checked out.
    if (event && (eventPr?.isFork || (event.kind === "other" && event.isFork)))
        return event;
    const commentedPr = event?.kind === "other" ? event.commentedPr : undefined;
    if (commentedPr !== undefined && (0,_report_commands_js__WEBPACK_IMPORTED_MODULE_2__/* .hasTarget */ .oU)(command, "preview", "branch") && !branch && pr === undefined)
        return { ...(await readNamedPullRequest(commentedPr, undefined, github)), action: _event_js__WEBPACK_IMPORTED_MODULE_3__/* .COMMENTED */ .L };
    if (pr !== undefined && pr !== eventPr?.number && (github || !branch))
        return readNamedPullRequest(pr, branch, github);
    if (event && (!branch || branch === (eventPr?.branch ?? ("branch" in event && event.branch))))
        return event;
    if (!branch)
        return { kind: "checkout", branch: checkout?.branch, commit: checkout?.commit };
    const head = isFetched && github ? (await (0,_github_repository_js__WEBPACK_IMPORTED_MODULE_1__/* .getBranch */ .d7)(github, branch))?.commit?.sha : undefined;
    return { kind: "named-branch", branch, commit: head ?? checkout?.commit ?? workflow?.commit };
}
async function readNamedPullRequest(number, branch, github) {
    const pr = github && (await (0,_github_repository_js__WEBPACK_IMPORTED_MODULE_1__/* .getPullRequest */ .T9)(github, number));
    if (pr && (branch ?? pr.branch) === pr.branch)
        return { kind: "pull-request", pr, action: pr.isOpen ? "synchronize" : "closed" };
    const missing = github
        ? "The repository has no such pull request."
        : "This run has no access to GitHub to look it up.";
    throw new _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .BranchlineError */ .Lq("USAGE_ERROR", {
        summary: `\`pr\` ${number} cannot be used.`,
        why: pr ? `Its branch is \`${pr.branch}\`, but \`branch\` says \`${branch}\`.` : missing,
        fix: github ? "Correct `pr` or `branch`; one of them is enough." : "Pass `github-token`, or give `branch` instead.",
    });
}
function chooseJob(input) {
    const job = chooseWork(input);
    if ("skip" in job)
        return job;
    const writesProduction = job.previewBranch === undefined && writesVariables(job.command);
    // Such a run has the pull request's GitHub environment, with its secrets and without production's reviewers.
    if (writesProduction && input.promoteOn === "push" && input.eventName?.startsWith("pull_request")) {
        return {
            skip: `With \`promote-on: push\`, a merge is released by its push to \`${input.productionBranch}\`.`,
        };
    }
    if (writesProduction && input.badConclusion)
        throw notPassed(input.eventName, input.badConclusion);
    const isOfEvent = input.trigger.kind !== "checkout" && input.trigger.kind !== "named-branch";
    const isDetached = subjectOf(input).branch === undefined;
    return {
        ...job,
        isDetached,
        followsBranch: isOfEvent && !isDetached,
        followsEvent: input.command === "auto" || (job.pr?.isOpen === false && !input.isPrNamed),
    };
}
function chooseWork(input) {
    const command = input.command === "auto" ? chooseCommand(input) : input.command;
    if (typeof command !== "string")
        return command;
    if (_report_commands_js__WEBPACK_IMPORTED_MODULE_2__/* .COMMANDS */ .Lo[command].needsReview && isUnmerged(input))
        throw notOnPullRequest(`\`${command}\` never runs`, input.eventName);
    const distrust = findDistrust(input);
    if (distrust)
        return { skip: distrust };
    const { branch, commit, pr } = subjectOf(input);
    const isProduction = branch === input.productionBranch;
    if (!(0,_report_commands_js__WEBPACK_IMPORTED_MODULE_2__/* .hasTarget */ .oU)(command, "preview", "branch")) {
        return writesVariables(command)
            ? promotion(command, input)
            : { command, previewBranch: undefined, commit, pr: undefined };
    }
    if ((0,_report_commands_js__WEBPACK_IMPORTED_MODULE_2__/* .hasTarget */ .oU)(command, "branch")) {
        if (!writesVariables(command))
            return operation(command, input);
        if (isMergeToProduction(input) || (isProduction && !pr))
            return promotion(command, input);
    }
    if (input.trigger.kind === "checkout" || _report_commands_js__WEBPACK_IMPORTED_MODULE_2__/* .COMMANDS */ .Lo[command].needsNoPlatform) {
        return { command, previewBranch: branch && !isProduction ? branch : SCRATCH, commit, pr };
    }
    if (!branch || isProduction)
        throw notDeployable(command, branch);
    if (_report_commands_js__WEBPACK_IMPORTED_MODULE_2__/* .COMMANDS */ .Lo[command].skipsUnlabelled && pr && !(0,_github_repository_js__WEBPACK_IMPORTED_MODULE_1__/* .hasRequiredLabel */ .em)(pr, input.label))
        return lacksLabel(input.label);
    return { command, previewBranch: branch, commit, pr };
}
/** A command that writes variables brings a commit's own configuration, so it reaches production only as a merge does. */
function writesVariables(command) {
    const { writes, needsVariables = false } = _report_commands_js__WEBPACK_IMPORTED_MODULE_2__/* .COMMANDS */ .Lo[command];
    return writes && needsVariables;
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
    const isRequiredLabel = (0,_github_repository_js__WEBPACK_IMPORTED_MODULE_1__/* .isSameLabel */ .zi)(label, input.label);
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
    if (trigger.kind !== "pull-request" || trigger.action === _event_js__WEBPACK_IMPORTED_MODULE_3__/* .COMMENTED */ .L)
        return false;
    return trigger.pr.isMerged && trigger.pr.baseBranch === productionBranch;
}
/** The workflow that runs is the pull request's own, which nobody need have reviewed. */
function isUnmerged({ eventName = "" }) {
    return eventName.startsWith("pull_request") || eventName === "merge_group";
}
/** Targets the branch's preview, or production from the production branch, which is where a schedule runs. */
function operation(command, input) {
    const { trigger, productionBranch, eventName } = input;
    const { branch = trigger.kind === "checkout" ? SCRATCH : undefined, commit, pr } = subjectOf(input);
    if (trigger.kind !== "schedule" && (pr || branch !== productionBranch)) {
        if (!branch || branch === productionBranch)
            throw notDeployable(command, branch);
        return { command, previewBranch: branch, commit, pr };
    }
    if (isUnmerged(input) && _report_commands_js__WEBPACK_IMPORTED_MODULE_2__/* .COMMANDS */ .Lo[command].writes) {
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
function promotion(command, input) {
    const { branch, commit, pr } = subjectOf(input);
    const job = { command, previewBranch: undefined, pr };
    if (pr && isMergeToProduction(input))
        return { ...job, commit: pr.mergeCommit };
    // A tag or a detached head has no branch to object to.
    if (!pr && (branch === undefined || branch === input.productionBranch))
        return { ...job, commit };
    throw new _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .BranchlineError */ .Lq("PROMOTE_SOURCE_INVALID", {
        summary: `Only \`${input.productionBranch}\` is promoted.`,
        why: pr ? `Pull request ${pr.number} is not merged into it.` : `This run is on \`${branch}\`.`,
        fix: "Merge first, or set `production-branch` to the branch that you release from.",
    });
}
function notPassed(eventName, conclusion) {
    return new _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .BranchlineError */ .Lq("PROMOTE_SOURCE_INVALID", {
        summary: "Only a commit that has passed is promoted.",
        why: `This run follows a ${eventName} whose conclusion is \`${conclusion}\`.`,
        fix: `Mend what failed. To skip such runs, give the job \`if: github.event.${eventName}.conclusion == 'success'\`.`,
    });
}
function notDeployable(command, branch) {
    const forProduction = (0,_report_commands_js__WEBPACK_IMPORTED_MODULE_2__/* .hasTarget */ .oU)(command, "branch") && !writesVariables(command)
        ? "For production, set `branch` to the production branch."
        : (_report_commands_js__WEBPACK_IMPORTED_MODULE_2__/* .COMMANDS */ .Lo[command].whyNotProduction ?? "Production changes through `command: promote`.");
    return new _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .BranchlineError */ .Lq("BRANCH_NOT_DEPLOYABLE", {
        summary: `\`${command}\` works on a branch's preview, and this run has none.`,
        why: branch ? `\`${branch}\` is the production branch.` : "The event names no branch.",
        fix: `Set \`branch\` or \`pr\` to the preview that you mean. ${forProduction}`,
    });
}


/***/ }),

/***/ 61036:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ loadConfig),
/* harmony export */   p: () => (/* binding */ findJob)
/* harmony export */ });
/* harmony import */ var _errors_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18377);
/* harmony import */ var _platforms_platform_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(59597);
/* harmony import */ var _report_commands_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(74506);
/* harmony import */ var _apps_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(62906);
/* harmony import */ var _inputs_apps_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69936);
/* harmony import */ var _invocation_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(57726);
/* harmony import */ var _job_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3409);
/* harmony import */ var _workflow_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(78749);
// From inputs and an event to one checked, read-only value. Bad input is refused here, before anything has changed.








/** These inputs would be a mistake with a command that does not take them. Any other is tolerated. */
const STRICT_INPUTS = ["to", "hold", "since", "filter", "follow", "members", "from", "discard"];
async function findJob(invocation, checked, command) {
    const { inputs, choice } = checked;
    const problems = [...checked.problems];
    const specs = (0,_inputs_apps_js__WEBPACK_IMPORTED_MODULE_4__/* .readApps */ .JM)(inputs, problems);
    const ci = await (0,_workflow_js__WEBPACK_IMPORTED_MODULE_7__/* .readCiContext */ .OW)(invocation, checked);
    try {
        const job = (0,_job_js__WEBPACK_IMPORTED_MODULE_6__/* .chooseJob */ .NR)({
            command,
            trigger: await (0,_job_js__WEBPACK_IMPORTED_MODULE_6__/* .findTrigger */ .Ob)(command, inputs, ci, choice?.platform.source === "repository"),
            isPrNamed: inputs.pr !== undefined,
            eventName: ci.workflow?.event.name,
            badConclusion: ci.workflow?.event.badConclusion,
            productionBranch: ci.productionBranch,
            promoteOn: inputs["promote-on"],
            label: inputs.label,
            needsSecret: !choice || (0,_platforms_platform_js__WEBPACK_IMPORTED_MODULE_1__/* .needsToken */ .pD)(choice.platform),
            isDependabotWithoutToken: invocation.environment.GITHUB_ACTOR === "dependabot[bot]" && !choice?.token,
        });
        if (!("skip" in job))
            return { ...checked, problems, job, specs, ci };
        (0,_errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .refuse */ .TR)("USAGE_ERROR", "the inputs", problems);
        return job;
    }
    catch (error) {
        // A mistyped input may be the cause of the error, so its problem is reported first.
        (0,_errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .refuse */ .TR)("USAGE_ERROR", "the inputs", problems);
        throw error;
    }
}
async function loadConfig(invocation, request, needs = needsOf(request)) {
    const { inputs, choice, job, specs, ci } = request;
    const problems = {
        USAGE_ERROR: [...request.problems, ...checkCombination(invocation.rawInputs, request)],
        ENV_INVALID: [],
        FEATURE_UNAVAILABLE: choice && !_report_commands_js__WEBPACK_IMPORTED_MODULE_2__/* .COMMANDS */ .Lo[job.command].needsNoPlatform ? findUnavailable(choice.platform, job.command, specs) : [],
    };
    const apps = await (0,_apps_js__WEBPACK_IMPORTED_MODULE_3__/* .declareApps */ .d2)(invocation, specs, choice?.platform, needs, problems);
    refuseAll(problems);
    const environment = needs.role === "preview" ? (0,_invocation_js__WEBPACK_IMPORTED_MODULE_5__/* .withoutProductionKeys */ .El)(request.environment, specs) : request.environment;
    const envFiles = (0,_apps_js__WEBPACK_IMPORTED_MODULE_3__/* .envFilesIn */ .Ul)(invocation.workspace, specs);
    return { ...ci, ...choice, job, inputs, apps, environment, envFiles };
}
function needsOf({ job, choice }) {
    const { target, deploys = false, needsVariables, needsNoPlatform } = _report_commands_js__WEBPACK_IMPORTED_MODULE_2__/* .COMMANDS */ .Lo[job.command];
    if (needsNoPlatform)
        return { role: "preview", settings: undefined, source: true, isRehearsal: true };
    const role = job.previewBranch === undefined && target !== "all" ? "production" : "preview";
    return {
        role: needsVariables ? role : undefined,
        settings: deploys ? role : undefined,
        source: deploys && choice?.platform.source === "upload",
    };
}
/** Throws all the problems under the code of the most basic one. A problem that apps share is named once. */
function refuseAll(problems) {
    const groups = Object.entries(problems);
    const [code] = groups.find(([, found]) => found.length > 0) ?? [];
    const distinct = new Map(groups.flatMap(([, found]) => found).map((problem) => [problem.message, problem]));
    if (code)
        (0,_errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .refuse */ .TR)(code, code === "ENV_INVALID" ? "the variables" : "the inputs", [...distinct.values()]);
}
/** Finds the problems between inputs that are each valid by themselves. */
function checkCombination(raw, { inputs, specs, choice, job: { command } }) {
    const misplaced = STRICT_INPUTS.filter((name) => inputs[name] && !takes(command, name)).map((name) => {
        const commands = _report_commands_js__WEBPACK_IMPORTED_MODULE_2__/* .COMMAND_NAMES */ .nZ.filter((each) => takes(each, name));
        return {
            message: `\`${name}\` is set, but the command is not \`${commands.join("` or `")}\`.`,
            fix: `Set \`command: ${commands[0]}\`, or remove \`${name}\`.`,
        };
    });
    return [
        ...(choice || raw.platform?.trim() ? [] : [_invocation_js__WEBPACK_IMPORTED_MODULE_5__/* .NO_PLATFORM */ .od]),
        ...misplaced,
        ...(0,_errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .problems */ .Bk)([
            [inputs.discard && inputs.from, "`from` is set with `discard`, which removes every copy.", "Remove one of them."],
            [
                inputs.purge && !raw["purge-token"]?.trim() && takes(command, "purge"),
                "`purge` is set without `purge-token`.",
                "Set `purge-token` to the secret that the route expects.",
            ],
            [
                takes(command, "pages") && specs.some((spec) => spec.inputs.pages && spec.inputs.type === "worker"),
                "`pages` is set for a worker, which has no address.",
                "Set `pages` only for the apps that serve them.",
            ],
            [
                takes(command, "page-baseline") &&
                    specs.some((spec) => spec.inputs["page-baseline"]) &&
                    !specs.some((spec) => spec.inputs.pages),
                "`page-baseline` is set without `pages`.",
                "Set `pages` to the paths to compare, such as `/`.",
            ],
            [
                _report_commands_js__WEBPACK_IMPORTED_MODULE_2__/* .COMMANDS */ .Lo[command].replacesProduction && specs.some((spec) => (spec.inputs["bake-time"] ?? 0) >= inputs.timeout),
                "`bake-time` is not shorter than `timeout`, so no production release could finish.",
                "Raise `timeout` to cover the build and `bake-time`, or shorten `bake-time`.",
            ],
            [
                takes(command, "max-error-rate") &&
                    specs.some((spec) => spec.inputs["max-error-rate"] !== undefined && spec.inputs["bake-time"] === 0),
                "`max-error-rate` is set, but `bake-time` is 0, so no request would be judged.",
                "Set `bake-time` to a few minutes, or remove `max-error-rate`.",
            ],
        ]),
    ];
}
function takes(command, name) {
    const names = _report_commands_js__WEBPACK_IMPORTED_MODULE_2__/* .COMMANDS */ .Lo[command].inputs;
    return names.includes(name);
}
/** An input that the platform cannot honour stops the run; it is never ignored. */
function findUnavailable(platform, command, specs) {
    const asked = new Set([_report_commands_js__WEBPACK_IMPORTED_MODULE_2__/* .COMMANDS */ .Lo[command].feature, ...specs.flatMap(({ inputs }) => featuresOf(inputs))]);
    const missing = _platforms_platform_js__WEBPACK_IMPORTED_MODULE_1__/* .FEATURES */ .Gv.filter((feature) => asked.has(feature) && !platform.features.includes(feature));
    return missing.map((feature) => (0,_platforms_platform_js__WEBPACK_IMPORTED_MODULE_1__/* .describeUnavailable */ .uJ)(platform, feature));
}
/** Lists all that the inputs ask for, spelt as features are. */
function featuresOf({ type, log, settings, ...others }) {
    // Every platform has a production, so the name `production` asks for no feature.
    const isSet = ([name, value]) => value !== undefined && value !== false && !(name === "production-environment" && value === "production");
    return [
        `type: ${type}`,
        `log: ${log}`,
        ...Object.keys({ ...settings?.preview, ...settings?.production }).map((name) => `settings.${name}`),
        ...Object.entries(others)
            .filter(isSet)
            .map(([name]) => name),
    ];
}


/***/ }),

/***/ 78749:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OW: () => (/* binding */ readCiContext),
/* harmony export */   Zz: () => (/* binding */ readRemote),
/* harmony export */   zS: () => (/* binding */ readAccess)
/* harmony export */ });
/* unused harmony export parseRemote */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(92857);
/* harmony import */ var _errors_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(18377);
/* harmony import */ var _github_client_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(96584);
/* harmony import */ var _github_repository_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(90651);
/* harmony import */ var _http_client_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(73329);
/* harmony import */ var _http_proxy_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(57856);
/* harmony import */ var _http_replies_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(77964);
/* harmony import */ var _system_git_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(82005);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(69145);
/* harmony import */ var _system_promises_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(48731);
/* harmony import */ var _system_text_file_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(47797);
/* harmony import */ var _event_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(78906);
// What the checkout and the runner's variables say of GitHub. No host is assumed, so Enterprise works as it is.














const LONGEST_REQUEST_MS = 30_000;
async function readCiContext({ workspace, environment: unfiltered, surface, reporter }, { asked, inputs, environment }) {
    const isOtherCi = asked === "auto" && isGitea(unfiltered);
    if (isOtherCi && (surface === "action" || !inputs.branch))
        throw unsupportedForge();
    // A short `timeout` must leave time to try a silent request again.
    const http = new _http_client_js__WEBPACK_IMPORTED_MODULE_5__/* .Http */ .lw((0,_http_proxy_js__WEBPACK_IMPORTED_MODULE_6__/* .createRoute */ .un)(unfiltered), reporter, Math.min(LONGEST_REQUEST_MS, Math.max(inputs.timeout / 8, 1000)));
    const folder = (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_9__/* .realPath */ .Ye)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(workspace, inputs.path));
    const git = new _system_git_js__WEBPACK_IMPORTED_MODULE_8__/* .Git */ .TU((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(folder) ? folder : workspace, environment);
    const [found, originUrl, workflow] = await Promise.all([
        git.checkout(),
        unfiltered.GITHUB_REPOSITORY ? undefined : git.originUrl(),
        isOtherCi ? undefined : readWorkflow(unfiltered),
    ]);
    // A repository above the job's workspace is the machine's, not the user's.
    const checkout = found && (surface === "cli" || (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_9__/* .isInside */ .FK)(workspace, found.root)) ? found : undefined;
    const root = checkout?.root ?? ((0,_system_paths_js__WEBPACK_IMPORTED_MODULE_9__/* .isInside */ .FK)(workspace, folder) ? workspace : folder);
    const remote = readRemote(unfiltered, checkout && originUrl);
    const access = isOtherCi ? undefined : readAccess(unfiltered, inputs["github-token"], remote);
    const github = access && new _github_client_js__WEBPACK_IMPORTED_MODULE_3__/* .GitHub */ .gq(access, http);
    const findId = (0,_system_promises_js__WEBPACK_IMPORTED_MODULE_12__/* .once */ .Oo)(async () => workflow?.event.repositoryId ??
        (Number(unfiltered.GITHUB_REPOSITORY_ID) || (github && (await (0,_github_repository_js__WEBPACK_IMPORTED_MODULE_4__/* .getRepository */ .TM)(github)).id)));
    const repository = { key: remote?.fullName.toLowerCase() ?? root, root, remote, findId };
    const productionBranch = (inputs["production-branch"] ?? workflow?.event.defaultBranch) || (await findDefaultBranch(github, git, reporter));
    const requestIdToken = idTokenSource(unfiltered, reporter.secrets, http);
    return { repository, productionBranch, workflow, checkout, git, github, http, requestIdToken };
}
function unsupportedForge() {
    return new _errors_error_js__WEBPACK_IMPORTED_MODULE_2__/* .BranchlineError */ .Lq("REPO_PROVIDER_UNSUPPORTED", {
        summary: "`auto` cannot choose from the events of Gitea or Forgejo.",
        why: "Their events and API differ from GitHub's, so pushes would be skipped and production could move backwards.",
        fix: 'Run the CLI as in any other CI: `branchline auto --branch "$GITHUB_REF_NAME" --production-branch main`. See "In another CI" in docs/cli.md.',
    });
}
async function findDefaultBranch(github, git, log) {
    const asked = github && (await (0,_github_client_js__WEBPACK_IMPORTED_MODULE_3__/* .bestEffort */ .z$)(log, "The default branch could not be looked up.", () => (0,_github_repository_js__WEBPACK_IMPORTED_MODULE_4__/* .getRepository */ .TM)(github)));
    return asked?.default_branch ?? (await git.defaultBranch()) ?? "main";
}
function serverOf(environment) {
    return (environment.GITHUB_SERVER_URL || "https://github.com").replace(/\/+$/, "");
}
async function readWorkflow(environment) {
    const { GITHUB_EVENT_NAME: name, GITHUB_EVENT_PATH: file, GITHUB_RUN_ID: id, GITHUB_SHA: sha } = environment;
    if (!name)
        return undefined;
    const text = file && (await (0,_system_text_file_js__WEBPACK_IMPORTED_MODULE_10__/* .readTextFile */ .Gu)(file));
    return {
        event: (0,_event_js__WEBPACK_IMPORTED_MODULE_11__/* .readEvent */ .j)({ name, ref: environment.GITHUB_REF, sha: sha || undefined }, text ? (0,_http_replies_js__WEBPACK_IMPORTED_MODULE_7__/* .parseJson */ .qF)(text) : {}),
        commit: sha,
        run: id ? { id, attempt: Number(environment.GITHUB_RUN_ATTEMPT) || 1 } : undefined,
        url: id && `${serverOf(environment)}/${environment.GITHUB_REPOSITORY}/actions/runs/${id}`,
    };
}
/** Returns the workflow's repository, or else the `origin` remote. */
function readRemote(environment, originUrl) {
    const server = serverOf(environment);
    const host = URL.parse(server)?.hostname ?? "github.com";
    const fullName = environment.GITHUB_REPOSITORY;
    return fullName
        ? { host, fullName, cloneUrl: `${server}/${fullName}`, isGitHub: true }
        : parseRemote(originUrl, host);
}
/** A `GITHUB_TOKEN` in somebody's shell is not consent to write to their repository; naming the repository is. */
function readAccess(environment, input, remote) {
    const token = input ?? (environment.GITHUB_REPOSITORY && environment.GITHUB_TOKEN?.trim());
    if (!token || !remote?.isGitHub)
        return undefined;
    const ownApi = isHostedByGitHub(remote.host) ? `https://api.${remote.host}` : `${serverOf(environment)}/api/v3`;
    const apiUrl = (environment.GITHUB_API_URL || ownApi).replace(/\/+$/, "");
    const graphqlUrl = environment.GITHUB_GRAPHQL_URL || `${apiUrl.replace(/\/v3$/, "")}/graphql`;
    return { token, apiUrl, graphqlUrl, repository: remote.fullName };
}
function idTokenSource(environment, secrets, http) {
    const { ACTIONS_ID_TOKEN_REQUEST_URL: address, ACTIONS_ID_TOKEN_REQUEST_TOKEN: bearer } = environment;
    if (!address || !bearer)
        return undefined;
    return async (audience) => {
        const url = new URL(address);
        url.searchParams.set("audience", audience);
        const reply = await http.request({
            service: "GitHub",
            method: "GET",
            url: url.href,
            headers: { authorization: `Bearer ${bearer}` },
        });
        if (!(0,_http_client_js__WEBPACK_IMPORTED_MODULE_5__/* .isSuccess */ .oJ)(reply)) {
            throw new _errors_error_js__WEBPACK_IMPORTED_MODULE_2__/* .BranchlineError */ .Lq("AUTH_REQUIRED", {
                summary: "GitHub gave this job no OIDC token.",
                why: `It answered HTTP ${reply.status}.`,
                fix: "Add `id-token: write` to the job's `permissions`, or set `token`.",
            });
        }
        const { value } = (0,_http_replies_js__WEBPACK_IMPORTED_MODULE_7__/* .checkReply */ .xk)("GitHub", zod__WEBPACK_IMPORTED_MODULE_13__/* .object */ .Ikc({ value: zod__WEBPACK_IMPORTED_MODULE_13__/* .string */ .YjP() }), (0,_http_replies_js__WEBPACK_IMPORTED_MODULE_7__/* .parseJson */ .qF)(reply.text));
        secrets.addToken(value);
        return value;
    };
}
/** Reads the HTTPS, `ssh://` and `user@host:path` forms. Credentials in the address are dropped. */
function parseRemote(address, githubHost) {
    if (!address)
        return undefined;
    const url = URL.parse(address.includes("://") ? address : address.replace(/^(?:[^@/]+@)?([^:/\\]{2,}):\/?/, "ssh://$1/"));
    const fullName = url?.pathname.replace(/^\/+|\/+$/g, "").replace(/\.git$/i, "");
    if (!url?.hostname || !fullName?.includes("/"))
        return undefined;
    const host = url.hostname.toLowerCase().replace(/^(www|ssh)\.github\.com$/, "github.com");
    return {
        host,
        fullName,
        cloneUrl: `https://${host}/${fullName}`,
        isGitHub: isHostedByGitHub(host) || host === githubHost,
    };
}
/** These have their API on a subdomain, while GitHub Enterprise Server has it under a path. */
function isHostedByGitHub(host) {
    return host === "github.com" || host.endsWith(".ghe.com");
}
/** Gitea and Forgejo set GitHub's variables, but their events and their API are not GitHub's. */
function isGitea({ GITEA_ACTIONS, FORGEJO_ACTIONS, GITHUB_API_URL = "" }) {
    return GITEA_ACTIONS === "true" || FORGEJO_ACTIONS === "true" || /\/api\/v1\/*$/.test(GITHUB_API_URL);
}


/***/ }),

/***/ 75623:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IE: () => (/* binding */ confirmEditsUnderAct),
/* harmony export */   V3: () => (/* binding */ findPreviewCommit),
/* harmony export */   XH: () => (/* binding */ checkProductionSource),
/* harmony export */   yI: () => (/* binding */ isCheckoutOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18377);
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36290);
// Whether the checkout is the commit that the report will name.



const INSTALL_GIT = "Install Git before `actions/checkout`.";
/** The commit itself, a test merge of it, or a commit that an earlier step made on top of it. */
async function isCheckoutOf({ checkout, git }, commit) {
    return (0,_system_text_js__WEBPACK_IMPORTED_MODULE_2__/* .isSameCommit */ .sw)(checkout?.commit, commit) || (await git.parents()).includes(commit);
}
async function checkProductionSource(context) {
    const { platform, job, checkout, workflow, git, reporter } = context;
    if (!readsCheckout(context) || !job.commit)
        return;
    const commit = (0,_system_text_js__WEBPACK_IMPORTED_MODULE_2__/* .shortCommit */ .Ax)(job.commit);
    // With no Git, `actions/checkout` unpacks an archive of the event's commit.
    const isArchive = !checkout && workflow !== undefined && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(context.repository.root).length > 0;
    if (isArchive && (0,_system_text_js__WEBPACK_IMPORTED_MODULE_2__/* .isSameCommit */ .sw)(workflow.commit, job.commit)) {
        return reporter.warn(describeUnchecked(job.commit));
    }
    if (!(0,_system_text_js__WEBPACK_IMPORTED_MODULE_2__/* .isSameCommit */ .sw)(checkout?.commit, job.commit)) {
        const advice = adviseCheckout(workflow, job.commit, "Run `actions/checkout` before this step, and leave its `ref` unset.");
        throw new _errors_error_js__WEBPACK_IMPORTED_MODULE_1__/* .BranchlineError */ .Lq("PROMOTE_SOURCE_INVALID", {
            summary: `The checkout is not ${commit}, the commit to promote.`,
            why: checkout?.commit ? `It is ${(0,_system_text_js__WEBPACK_IMPORTED_MODULE_2__/* .shortCommit */ .Ax)(checkout.commit)}.` : "There is no Git checkout at `path`.",
            fix: isArchive ? `${INSTALL_GIT} ${advice}` : advice,
        });
    }
    if (platform.source === "upload" && (await git.hasEdits())) {
        reporter.warn(`The checkout has edits that are not in ${commit}, and they are released too.`);
    }
}
/** Under `act` somebody is trying a workflow on a laptop, and the checkout is a copy of their working folder. */
async function confirmEditsUnderAct(context, contents) {
    if (context.environment.ACT !== "true" || context.inputs.yes)
        return;
    const why = await findEdits(context, contents);
    if (!why)
        return;
    throw new _errors_error_js__WEBPACK_IMPORTED_MODULE_1__/* .BranchlineError */ .Lq("CONFIRMATION_REQUIRED", {
        summary: "Under `act`, this promote could ship uncommitted edits.",
        why,
        fix: "Commit or stash the edits, set `dry-run` and `yes` to see the plan, or set `yes` alone to ship them.",
    });
}
async function findEdits(context, contents) {
    const unknown = readsCheckout(context) ? `Git cannot say whether the checkout has any. ${INSTALL_GIT}` : undefined;
    const edited = context.checkout && (await context.git.listEdits());
    if (!edited)
        return unknown;
    const files = contents.flatMap(({ source }) => source?.files ?? []);
    const paths = new Set([...edited, ...files.filter(({ isTracked }) => !isTracked).map(({ path }) => path)]);
    return paths.size > 0 ? `These files differ from the commit: ${(0,_system_text_js__WEBPACK_IMPORTED_MODULE_2__/* .listSome */ .XT)([...paths])}.` : undefined;
}
/** The commit that the preview will show. `head` is the pull request's, as it is now. */
async function findPreviewCommit(context, head) {
    const { platform, job, checkout, workflow, git, reporter } = context;
    const { commit } = job;
    const found = checkout ? checkout.commit : workflow?.commit;
    if (!readsCheckout(context) || !commit || !found || (0,_system_text_js__WEBPACK_IMPORTED_MODULE_2__/* .isSameCommit */ .sw)(found, commit))
        return commit;
    const mismatch = `The checkout is ${(0,_system_text_js__WEBPACK_IMPORTED_MODULE_2__/* .shortCommit */ .Ax)(found)}, not the branch's head ${(0,_system_text_js__WEBPACK_IMPORTED_MODULE_2__/* .shortCommit */ .Ax)(commit)}.`;
    const fix = adviseCheckout(workflow, commit, "Give `actions/checkout` that commit as its `ref`.");
    const isUploaded = platform.source === "upload";
    const isPlainCheckout = found === workflow?.commit;
    // The branch was checked out by name, and has moved since the event.
    if (checkout && isUploaded && (0,_system_text_js__WEBPACK_IMPORTED_MODULE_2__/* .isSameCommit */ .sw)(found, head))
        return found;
    if (await isCheckoutOf(context, commit))
        return commit;
    if (isPlainCheckout && workflow.event.name === "pull_request") {
        if (isUploaded)
            await requireFreshTestMerge(context, found, commit, head);
        return commit;
    }
    if (!checkout) {
        reporter.warn(describeUnchecked(commit));
        return commit;
    }
    if (isPlainCheckout && isUploaded) {
        const why = `Under ${workflow.event.name}, a plain checkout takes other code than the preview should show.`;
        throw new _errors_error_js__WEBPACK_IMPORTED_MODULE_1__/* .BranchlineError */ .Lq("USAGE_ERROR", { summary: mismatch, why, fix });
    }
    reporter.warn(`${mismatch} ${fix}`);
    return isUploaded && !(await git.isAncestor(commit, found)) ? found : commit;
}
/** On `pull_request`, a plain checkout is GitHub's test merge, which can be that of another push. */
async function requireFreshTestMerge({ checkout, commits }, merge, commit, head) {
    const relation = await commits.relate(merge, commit);
    // Git has shown that the commit is no parent of it, so only a merge further up can hold it as the head.
    const holdsIt = checkout ? relation === "ahead" && (0,_system_text_js__WEBPACK_IMPORTED_MODULE_2__/* .isSameCommit */ .sw)(head, commit) : (relation ?? "ahead") === "ahead";
    if (holdsIt)
        return;
    throw new _errors_error_js__WEBPACK_IMPORTED_MODULE_1__/* .BranchlineError */ .Lq("BRANCH_NOT_DEPLOYABLE", {
        summary: `The checkout does not show ${(0,_system_text_js__WEBPACK_IMPORTED_MODULE_2__/* .shortCommit */ .Ax)(commit)}, so nothing was deployed.`,
        why: `GitHub gave this run the test merge of another push, ${(0,_system_text_js__WEBPACK_IMPORTED_MODULE_2__/* .shortCommit */ .Ax)(merge)}. A re-run gets the same one.`,
        fix: "Push again, or give `actions/checkout` the `ref` `github.event.pull_request.head.sha`.",
    });
}
function adviseCheckout(workflow, commit, usual) {
    if (!workflow)
        return `Run \`git checkout ${(0,_system_text_js__WEBPACK_IMPORTED_MODULE_2__/* .shortCommit */ .Ax)(commit)}\` first.`;
    return workflow.event.name === "workflow_run"
        ? "Give `actions/checkout` the `ref` `github.event.workflow_run.head_sha`."
        : usual;
}
function describeUnchecked(commit) {
    return `With no Git to ask, the files are taken to be those of ${(0,_system_text_js__WEBPACK_IMPORTED_MODULE_2__/* .shortCommit */ .Ax)(commit)}. ${INSTALL_GIT}`;
}
function readsCheckout({ apps, checkout, platform }) {
    return apps.some((app) => !app.inputs.image) && (checkout !== undefined || platform.source === "upload");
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
    redeployReason: undefined,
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
    const [releases, records] = await Promise.all([
        host.app(app).then((hosted) => hosted.history()),
        history.all(app.name),
    ]);
    return new _release_history_js__WEBPACK_IMPORTED_MODULE_1__/* .ReleaseHistory */ .y(releases, records);
}
/** The commit that was on record as live before the one that is to be served. */
function previousCommitOf({ records, commit }) {
    const last = records.find(({ state }) => state === "healthy");
    return (0,_system_text_js__WEBPACK_IMPORTED_MODULE_0__/* .isSameCommit */ .sw)(last?.commit, commit) ? last?.replaces?.commit : last?.commit;
}


/***/ }),

/***/ 40606:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  S: () => (/* binding */ explainFailure)
});

// EXTERNAL MODULE: ./src/errors/error.ts
var errors_error = __webpack_require__(18377);
// EXTERNAL MODULE: ./src/system/deadline.ts + 1 modules
var deadline = __webpack_require__(55703);
// EXTERNAL MODULE: ./src/variables/secrets.ts + 1 modules
var variables_secrets = __webpack_require__(62165);
// EXTERNAL MODULE: ./src/platforms/shared/evidence.ts
var shared_evidence = __webpack_require__(73283);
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
/** The router of `local` writes this when it gets no usable answer from an app that does listen. */
const BAD_ANSWER = /^Branchline: [A-Z]+ \S+ failed: (?!.*ECONNREFUSED)/;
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
/** A warning, or the source line that Node prints above a stack. */
const NOT_FATAL_IN_COMMAND = /^(?:npm )?warn(?:ing)?\b|\bthrow\b/i;
/** The ways in which migration tools pass on the database's error, the most telling first. */
const DATABASE_ERRORS = [
    /\b(?:django\.db\.utils|sqlalchemy\.exc|psycopg2?(?:\.errors)?)\.\w+: \S|\bPG::\w+: \S/,
    /\bERROR: +\S|\bSQLSTATE\b|\bpq: \S/,
    /^(?:\[?cause\]?: )?error: \S|migration failed with error: \S/,
];
const REFUSED_STATEMENT = /\b(?:column|relation|constraint|index|type) "|syntax error at/;
const INSTALL_FIX = "Run the same install command in a fresh clone of this commit, and mend what it reports.";
const UPDATE_LOCKFILE = "Update the lockfile by running the package manager's `install`, and commit it.";
const REGISTRY = "Check that this machine can reach the package registry, or its proxy, and run it again.";
/** Each pattern of a failed install is for the line that names the cause, and not for the error's code. */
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
const FIXES = {
    "out-of-memory": "Give it more memory on the platform, or make it use less. Node's own limit is `--max-old-space-size` in `NODE_OPTIONS`.",
    "missing-variable": "Set {name} in `env`, or in `env-preview` or `env-production` for one role.",
    "database-refused": "Check that the database is running, and that the connection string in `env` is the one for this target.",
    "wrong-port": "Make the app listen on the port in the `PORT` variable.",
    "localhost-bind": "Make the app listen on `0.0.0.0`, in its code or with a flag in `start-command`.",
    "bad-answer": "Make the app answer that request in whole, valid HTTP, without TLS.",
    crash: "Mend that error, or set `start-command` if the app is started the wrong way.",
    "build-error": "Mend that error, or set `build-command` if the app is built the wrong way.",
    "pre-deploy-error": "Mend that error, in the migration or in the command that runs it.",
    "database-error": "Mend that error, in the migration or in the app.",
    "seed-error": "Mend that error, or correct `seed-command`.",
};
/** Says why a release failed, as far as its redacted log shows. The first cause that a line points to wins. */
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
    if (stage === "pre-deploy" || stage === "seed")
        return anywhere ?? diagnoseCommand(lines, stage);
    if (anywhere)
        return anywhere;
    if (evidence.kind === "runtime") {
        // A platform that names no stage may have failed in the pre-deploy command.
        const refusal = stage === "deploy" &&
            lines.find((line) => REFUSED_STATEMENT.test(line) && DATABASE_ERRORS.some((each) => each.test(line)));
        return (diagnoseStart(lines, { stage, evidence }) ??
            shownBy(refusal, "database-error", "The database refused a statement"));
    }
    return stage === "install" || stage === "build" ? diagnoseBuild(lines, stage) : undefined;
}
function diagnoseCommand(lines, stage) {
    const errors = lines.filter((line) => !NOT_FATAL_IN_COMMAND.test(line));
    const line = [...DATABASE_ERRORS, ...BUILD_ERRORS]
        .map((pattern) => errors.find((each) => pattern.test(each)))
        .find(Boolean);
    return shownBy(line, `${stage}-error`, "It reported");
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
        shownBy(!hasDied && lastMatch(lines, BAD_ANSWER), "bad-answer", "The router got no usable answer") ??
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
/** npm follows a refusal with its whole usage text, which would push the cause out of the log's tail. */
function withoutNpmUsage(log) {
    const start = log.search(/^npm (?:error|ERR!) Clean install a project/m);
    const end = log.search(/Run "npm help \S+" for more info/);
    return start >= 0 && end > start ? log.slice(0, start) + log.slice(end).replace(/.*\n?/, "") : log;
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
    "pre-deploy": {
        code: "DEPLOY_FAILED",
        what: "did not get past its pre-deploy command",
        fix: "Mend what the log shows, in the migration or in the command that runs it.",
    },
    seed: { code: "DEPLOY_FAILED", what: "was not seeded", fix: "Mend what the log shows, or correct `seed-command`." },
    deploy: {
        code: "DEPLOY_FAILED",
        what: "was not deployed",
        fix: "Read the log, and check that the app starts and answers on `health-path`.",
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
    pages: {
        code: "DEPLOY_FAILED",
        what: "has a broken page",
        fix: "Mend the page, or take it out of `pages`.",
        cause: "broken-page",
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
    const tail = (0,variables_secrets/* logTail */.RB)(redact(output?.log ?? "", reporter), reporter.secrets);
    const shown = output?.kind === "runtime" ? (0,variables_secrets/* withoutAddresses */.tg)(tail) : tail;
    return { error, stage: seen.stage, log: output && tail.trim() ? { kind: output.kind, tail: shown } : undefined };
}
async function investigate(reporter, app, seen, rollout) {
    if (seen.stage === "smoke")
        return { output: { kind: "smoke", log: seen.output } };
    const stage = seen.stage === "refusal" || seen.stage === "traffic" || seen.stage === "pages" ? "health" : seen.stage;
    const evidence = await (0,deadline/* withGrace */.pj)(EVIDENCE_MS, async () => rollout?.evidence?.(stage === "health" ? "run" : stage)).catch((error) => {
        reporter.warn(`LOGS_FAILED: the log of ${app} could not be fetched. ${(0,errors_error/* describeError */.Uc)(error)}`);
        return undefined;
    });
    if (evidence)
        evidence.log = withoutNpmUsage(evidence.log);
    // An app that answers at all has none of the faults that a log is searched for.
    if (stage !== seen.stage)
        return { output: evidence };
    const diagnosis = evidence && diagnose({ stage, evidence: { ...evidence, log: redact(evidence.log, reporter) } });
    return { output: evidence, diagnosis };
}
function redact(log, { secrets }) {
    return (0,variables_secrets/* withoutUrlCredentials */.el)(secrets.redact(log));
}


/***/ }),

/***/ 43052:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JZ: () => (/* binding */ finishRollout),
/* harmony export */   Uo: () => (/* binding */ chooseFallback),
/* harmony export */   lP: () => (/* binding */ startRollback),
/* harmony export */   my: () => (/* binding */ describeUnchecked)
/* harmony export */ });
/* harmony import */ var _errors_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18377);
/* harmony import */ var _platforms_platform_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(59597);
/* harmony import */ var _platforms_target_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72927);
/* harmony import */ var _system_deadline_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(55703);
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(36290);
/* harmony import */ var _current_state_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(81022);
/* harmony import */ var _results_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(44049);
/* harmony import */ var _rollout_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8445);
// Turns the end of a rollout into the app's result. A release that has failed is stopped, or rolled back.








const INSPECT_MS = 30_000;
const LEAST_ROLLBACK_MS = 10 * 60_000;
const UNKNOWN = { production: "unknown" };
/** A deployment that the platform has skipped is a failure, unless `findLoss` shows that nothing is lost. */
async function finishRollout(context, before, ended, outcome, findLoss) {
    const { platform, reporter } = context;
    const { name, rowKey } = before.app;
    if (ended.state === "not-started")
        return failedOrInterrupted(context, before, ended, await recoverFromStart(context, before, ended));
    const { rollout, startedAt, visitors: traffic } = ended;
    const durationMs = Date.now() - startedAt;
    const deployment = { deploymentId: rollout.id, logsUrl: rollout.logsUrl, durationMs, traffic };
    switch (ended.state) {
        case "live": {
            const { url: platformUrl, homeStatus } = ended;
            const url = (0,_platforms_target_js__WEBPACK_IMPORTED_MODULE_2__/* .publicUrlOf */ .SW)({ url: platformUrl, customUrl: before.customUrl });
            reporter.info(`${name}: live${url ? ` at ${url}` : ""}`);
            const production = before.role === "production" ? "changed" : undefined;
            return { name, rowKey, outcome, url, platformUrl, homeStatus, commit: before.commit, production, ...deployment };
        }
        case "superseded":
            await rollout.cancel?.();
            return (0,_results_js__WEBPACK_IMPORTED_MODULE_6__/* .skipped */ .hT)(before, "A later run has deployed this app in the meantime.");
        case "skipped": {
            const { why, fix } = ended;
            const summary = `${platform.title} skipped the deploy of ${name}.`;
            const loss = findLoss ? await findLoss(ended) : "The release is not live.";
            if (!loss) {
                reporter.warn(`${summary} ${why} ${fix}`);
                return { ...(0,_results_js__WEBPACK_IMPORTED_MODULE_6__/* .skipped */ .hT)(before, why), ...deployment };
            }
            const meta = { cause: "watch-patterns" };
            const error = new _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .BranchlineError */ .Lq("DEPLOY_FAILED", { summary, why: `${why} ${loss}`, fix, meta });
            return { ...(0,_results_js__WEBPACK_IMPORTED_MODULE_6__/* .failed */ .gz)(before, { error }), ...deployment };
        }
        case "failed":
            return { ...failedOrInterrupted(context, before, ended, await recover(context, before, ended)), ...deployment };
    }
}
/** Says what a reader must do about a release whose run ended before its checks did. */
function describeUnchecked(app, role, state, environment = "production") {
    const [place, again] = role === "production" ? [environment, ", or run `rollback`"] : ["the preview", ""];
    return `A release of ${app} ${state} in ${place} without having passed its checks. Run the job again to check it, and to take it back if it fails${again}.`;
}
function failedOrInterrupted({ reporter, target }, before, failure, recovery) {
    const result = (0,_results_js__WEBPACK_IMPORTED_MODULE_6__/* .failed */ .gz)(before, failure, recovery);
    const { production } = result;
    if ((0,_errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .isInterruption */ .$W)(failure.error) && (production === "changed" || production === "unknown"))
        reporter.alert(describeUnchecked(before.app.name, before.role, production === "changed" ? "is live" : "may go live", target.host.name));
    return result;
}
/** Stops a failed release, finds out what it did to the traffic, and takes that back if it can. */
async function recover(context, before, { rollout, traffic, error }) {
    const asBefore = { production: "unchanged", serving: before.live };
    const seen = await (0,_system_deadline_js__WEBPACK_IMPORTED_MODULE_3__/* .withGrace */ .pj)(INSPECT_MS, async () => {
        const isStopped = traffic !== "moved" && Boolean(await rollout.cancel?.().catch(() => false));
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
    const withinMs = Math.max(before.app.inputs.timeout, LEAST_ROLLBACK_MS);
    return (await (0,_system_deadline_js__WEBPACK_IMPORTED_MODULE_3__/* .withGrace */ .pj)(withinMs, () => rollBackToFallback(context, before, rollout))) ?? changed;
}
/** A release's start has failed, but the platform may have heard the request all the same. */
async function recoverFromStart({ target: { host } }, { app, live }, { error, isStaged, mayHaveStarted, stamp }) {
    const asBefore = { production: "unchanged", serving: live };
    if (isStaged || !mayHaveStarted)
        return asBefore;
    if (!stamp || !(0,_errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .isInterruption */ .$W)(error))
        return UNKNOWN;
    const stop = async () => (await (await host.app(app)).cancelAbandoned?.({ stamp, id: undefined })) &&
        (await host.inspect([app]))[0]?.live?.id === live?.id;
    return (await (0,_system_deadline_js__WEBPACK_IMPORTED_MODULE_3__/* .withGrace */ .pj)(INSPECT_MS, stop).catch(() => false)) ? asBefore : UNKNOWN;
}
/** Returns nothing when there is no way back. */
async function rollBackToFallback(context, before, unhealthy) {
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
    reporter.info(`${app.name}: rolling back to ${(0,_system_text_js__WEBPACK_IMPORTED_MODULE_4__/* .shortCommit */ .Ax)(fallback.commit ?? fallback.id)}`);
    const start = () => startRollback(context, app, fallback);
    const ended = await (0,_rollout_js__WEBPACK_IMPORTED_MODULE_7__/* .rollOut */ .O)(context, before, {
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
async function startRollback({ platform, target }, app, to) {
    return (await target.host.app(app)).rollBackTo?.(to) ?? (0,_platforms_platform_js__WEBPACK_IMPORTED_MODULE_1__/* .lacks */ .pO)(platform, "rollback");
}
/** Chooses the release that was live before `unwantedId`, unless that one never passed its checks either. */
async function chooseFallback(target, { app, live }, unwantedId) {
    if (live && live.id !== unwantedId && live.isHealthy !== false) {
        const listed = (await (0,_current_state_js__WEBPACK_IMPORTED_MODULE_5__/* .readReleases */ .tl)(target, app).catch(() => undefined))?.find(live.id);
        return { ...listed, ...live, image: live.image ?? listed?.image };
    }
    const history = await (0,_current_state_js__WEBPACK_IMPORTED_MODULE_5__/* .readReleases */ .tl)(target, app);
    const last = history.find(live?.id ?? unwantedId);
    // A rollback that died has left an unchecked copy, and its original is still the one to return to.
    const origin = last && last.id !== unwantedId ? history.originOf(last) : undefined;
    return origin?.isHealthy ? origin : history.previousHealthy(last);
}


/***/ }),

/***/ 77254:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jl: () => (/* binding */ recordedStatus),
/* harmony export */   O1: () => (/* binding */ answerLimitMs),
/* harmony export */   rR: () => (/* binding */ HealthCheck)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18377);
/* harmony import */ var _http_client_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73329);
/* harmony import */ var _system_deadline_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(55703);
/* harmony import */ var _system_shell_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(13255);
/* harmony import */ var _system_time_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(66388);
/* harmony import */ var _probe_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(12272);







/** Long enough for a worker or a lazy connection to bring a new process down. */
const USUAL_BAKE_MS = 5000;
/** Long enough to wake a sleeping app; one that takes longer is deployed afresh. */
const RECHECK_MS = 15_000;
const ANSWER_MS = { least: 1000, usual: 15_000, shareOfHealthTimeout: 1 / 8 };
/** Our own judgement of one release. Each check returns what is wrong, or nothing. */
class HealthCheck {
    context;
    current;
    checks;
    /** Where `/` last ended in a probe that passed. Absent with `health-path`. */
    homeStatus;
    hasTraffic = true;
    /** `current` is how the app stood before the release, or for one that is live, how it stands. */
    constructor(context, current, 
    /** By default, those for a release that is live already. One that has failed sets no standard for itself. */
    checks = {
        smoke: true,
        bake: false,
        baseline: current.live?.isHealthy === false ? recordedStatus(current) : undefined,
    }) {
        this.context = context;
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
            const { status = 500 } = await this.visit(url);
            // A release that was let through by no check of ours sets no standard.
            const counts = live.isHealthy === false && recorded !== undefined ? (0,_probe_js__WEBPACK_IMPORTED_MODULE_6__/* .isServed */ .SM)(status) : status < 500;
            return counts ? status : recorded;
        };
        return (0,_system_deadline_js__WEBPACK_IMPORTED_MODULE_3__/* .poll */ .wt)(ask, { firstMs: 1000, mostMs: 2000, forMs: this.usualMs, isTimeLimit: true });
    }
    async checkRelease({ state, url }, rollout) {
        const { smoke, bake, traffic } = this.checks;
        this.hasTraffic = state === "live";
        if (!url) {
            await traffic?.finish(rollout.id);
            return (await this.watchWorker(rollout)) ?? (smoke ? this.runOwnChecks(url) : undefined);
        }
        return ((await this.waitUntilHealthy(url, rollout)) ??
            (smoke ? await this.runOwnChecks(url) : undefined) ??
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
        const { url, live } = this.current;
        return url ? !(await this.recheck(url)) : live?.isHealthy !== false;
    }
    /** Probes a release that has been healthy, and so needs no time to start. */
    recheck(url, withinMs = RECHECK_MS) {
        return this.waitUntilHealthy(url, undefined, Math.min(withinMs, this.current.app.inputs["health-timeout"]));
    }
    /** Whether nothing but the platform's edge answers at the app's address. */
    async isSilent() {
        const { url } = this.current;
        const { status = 503 } = url ? await this.visit(url) : {};
        return status === 502 || status === 503;
    }
    /** The pages come first, since a smoke test may change what they show. */
    async runOwnChecks(url) {
        return (await this.openPages(url)) ?? this.smokeTest(url);
    }
    async smokeTest(url) {
        const { reporter, environment, repository } = this.context;
        const { app } = this.current;
        const command = app.inputs["smoke-command"];
        if (!command)
            return undefined;
        reporter.info(`${app.name}: running the smoke test`);
        const cwd = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(app.folder) ? app.folder : repository.root;
        const env = { ...environment, BRANCHLINE_URL: url ?? "" };
        const { ok, ending, output } = await (0,_system_shell_js__WEBPACK_IMPORTED_MODULE_4__/* .runUserCommand */ .w0)(command, { cwd, env, log: reporter });
        return ok ? undefined : { stage: "smoke", why: `\`smoke-command\` ${ending}.`, output };
    }
    async openPages(url) {
        const { context, current } = this;
        if (!context.checkPages || !current.app.inputs.pages)
            return undefined;
        if (!url)
            context.reporter.warn(`${current.app.name} has no address, so its \`pages\` were not opened.`);
        const why = url && (await context.checkPages(current, { url, aliases: this.aliases, isStaged: !this.hasTraffic }));
        return why ? { stage: "pages", why } : undefined;
    }
    get aliases() {
        return [this.current.url, this.current.customUrl].filter((alias) => alias !== undefined);
    }
    get usualMs() {
        return Math.min(USUAL_BAKE_MS, this.current.app.inputs["health-timeout"]);
    }
    /** Probes until the app is healthy, has crashed, or has had its time. */
    async waitUntilHealthy(url, rollout, withinMs = this.current.app.inputs["health-timeout"]) {
        const startedAt = Date.now();
        let complaint;
        let nextCrashCheckMs = 1000;
        const verdict = await (0,_system_deadline_js__WEBPACK_IMPORTED_MODULE_3__/* .poll */ .wt)(async () => {
            complaint = await this.findComplaint(url);
            if (!complaint)
                return "healthy";
            this.context.reporter.progress(`${this.current.app.name}: not healthy yet; ${complaint.why}`);
            // Asking the platform spends its rate limit, so it is asked ever more rarely.
            if (Date.now() - startedAt < nextCrashCheckMs)
                return undefined;
            nextCrashCheckMs *= 3;
            return findCrash(rollout);
        }, { firstMs: 100, mostMs: 2000, forMs: withinMs, isTimeLimit: true });
        if (verdict)
            return verdict === "healthy" ? undefined : verdict;
        return (await findCrash(rollout)) ?? toFailure(`After ${(0,_system_time_js__WEBPACK_IMPORTED_MODULE_5__/* .formatDuration */ .a3)(withinMs)},`, complaint);
    }
    /** Sees that a release which has just turned healthy stays so. One bad answer is forgiven, two in a row are not. */
    async bake(url, rollout) {
        const { app } = this.current;
        const bakeMs = app.inputs["bake-time"] ?? this.usualMs;
        const traffic = this.hasTraffic ? this.checks.traffic : undefined;
        // Visitors come only with the switch, so that is when `bake-time` is spent.
        const forMs = this.checks.traffic && !traffic ? Math.min(bakeMs, this.usualMs) : bakeMs;
        const doing = traffic ? "judging its visitors' requests" : "watching it";
        this.context.reporter.info(`${app.name}: healthy${forMs > 0 ? `; ${doing} for ${(0,_system_time_js__WEBPACK_IMPORTED_MODULE_5__/* .formatDuration */ .a3)(forMs)}` : ""}`);
        const ask = () => this.findComplaint(url);
        const look = async () => (await traffic?.hasFailed(rollout.id)) ? "too many errors" : (await ask()) && ask();
        const seen = await (0,_system_deadline_js__WEBPACK_IMPORTED_MODULE_3__/* .poll */ .wt)(look, { firstMs: 250, mostMs: 500, forMs });
        const complaint = seen === "too many errors" ? undefined : seen;
        const failure = (await findCrash(rollout)) ?? toFailure("It was healthy at first, and then", complaint);
        const report = failure ? undefined : await traffic?.finish(rollout.id);
        return report?.verdict === "fail" ? { stage: "traffic", why: report.why } : failure;
    }
    /** Running is all the health that it can show, so it is watched in a preview too, and however short `bake-time` is. */
    async watchWorker(rollout) {
        const { platform, reporter } = this.context;
        const { app, isWorker } = this.current;
        if (!isWorker)
            reporter.warn(`${app.name} has no address to probe, so only ${platform.title} vouches for it.`);
        const forMs = Math.max(this.usualMs, (this.checks.bake && app.inputs["bake-time"]) || 0);
        reporter.info(`${app.name}: running; watching it for ${(0,_system_time_js__WEBPACK_IMPORTED_MODULE_5__/* .formatDuration */ .a3)(forMs)}`);
        let lastLook;
        const look = () => {
            lastLook = rollout.findCrash();
            return lastLook.catch(_errors_error_js__WEBPACK_IMPORTED_MODULE_1__/* .ignoreFailure */ .Pi);
        };
        // Nothing else vouches for it, so the last look must get an answer.
        const why = (await (0,_system_deadline_js__WEBPACK_IMPORTED_MODULE_3__/* .poll */ .wt)(look, { firstMs: 2000, mostMs: 60_000, forMs })) ?? (await lastLook);
        return why ? { stage: "run", why } : undefined;
    }
    async findComplaint(url) {
        const { status, text } = await this.visit(url);
        if (status === undefined)
            return { stage: "health", why: text };
        if (this.current.app.settings.healthPath)
            return (0,_http_client_js__WEBPACK_IMPORTED_MODULE_2__/* .isSuccess */ .oJ)({ status }) ? undefined : { stage: "health", why: text };
        const verdict = (0,_probe_js__WEBPACK_IMPORTED_MODULE_6__/* .judgeHomePage */ .Up)({ now: status, baseline: this.checks.baseline, earlier: this.homeStatus });
        if (verdict === "failing")
            return { stage: "health", why: text };
        if (verdict === "refusing")
            return { stage: "refusal", why: `${text}, where visitors were served before` };
        if (!(0,_probe_js__WEBPACK_IMPORTED_MODULE_6__/* .isServed */ .SM)(this.homeStatus))
            this.homeStatus = status;
        return undefined;
    }
    visit(url) {
        const { app } = this.current;
        return (0,_probe_js__WEBPACK_IMPORTED_MODULE_6__/* .probe */ .dy)(this.context, {
            site: { url, aliases: this.aliases, hasTraffic: this.hasTraffic },
            healthPath: app.settings.healthPath,
            timeoutMs: answerLimitMs(app.inputs["health-timeout"]),
        });
    }
}
/** Every check gives one answer this long. It is only a share of `health-timeout`, so that a hung request is tried again. */
function answerLimitMs(healthTimeoutMs) {
    const { least, usual, shareOfHealthTimeout } = ANSWER_MS;
    return Math.max(least, Math.min(usual, healthTimeoutMs), healthTimeoutMs * shareOfHealthTimeout);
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
    const why = await rollout?.findCrash().catch(_errors_error_js__WEBPACK_IMPORTED_MODULE_1__/* .ignoreFailure */ .Pi);
    return why ? { stage: "run", why } : undefined;
}


/***/ }),

/***/ 12272:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SM: () => (/* binding */ isServed),
/* harmony export */   Up: () => (/* binding */ judgeHomePage),
/* harmony export */   _2: () => (/* binding */ isClientError),
/* harmony export */   dy: () => (/* binding */ probe)
/* harmony export */ });
/* unused harmony export followRedirect */
/* harmony import */ var _http_address_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(452);
/* harmony import */ var _http_client_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73329);
/* harmony import */ var _http_dispatch_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(63948);
// Visits an app over HTTP, and judges how it answers.



/** Browsers follow this many. */
const MOST_REDIRECTS = 20;
const TOO_MANY_REQUESTS = 429;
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
        const reply = await http.peek(request).catch(_http_client_js__WEBPACK_IMPORTED_MODULE_1__/* .asNetworkFault */ .zA);
        if (reply instanceof Error)
            return { text: `${subject} failed with ${(0,_http_dispatch_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(reply)}` };
        const { status } = reply;
        if (asked.length === 1 && platform.isEdgeReply?.(reply)) {
            return { text: `${subject} got HTTP ${status} from ${platform.title} in place of the app` };
        }
        const location = !healthPath && (0,_http_client_js__WEBPACK_IMPORTED_MODULE_1__/* .isRedirect */ .N6)(reply) && reply.headers.get("location");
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
/**
 * Follows a redirect as a visitor would, for as long as the same release answers.
 * `elsewhere` says nothing of the app's health, and `localhost` is the visitor's own machine.
 */
function followRedirect(site, asked, location) {
    const [own, from] = [new URL(site.url), asked.at(-1)];
    const next = URL.parse(location, from?.href);
    if (!next || !/^https?:$/.test(next.protocol))
        return "elsewhere";
    if (next.origin === own.origin || next.origin === from?.origin)
        return next;
    // Only hosts are compared, because behind a proxy many apps get the scheme of their own address wrong.
    if ([site.url, ...site.aliases].some((url) => new URL(url).host === next.host)) {
        const samePage = new URL(own.origin + next.pathname + next.search);
        if (!asked.some(({ href }) => href === samePage.href))
            return samePage;
        return next.host !== own.host && site.hasTraffic ? next : "elsewhere";
    }
    return isUnreachable(next) && !isUnreachable(own) ? "localhost" : "elsewhere";
}
function isUnreachable({ hostname }) {
    return (0,_http_address_js__WEBPACK_IMPORTED_MODULE_0__/* .isLoopback */ .U9)(hostname) || hostname === "0.0.0.0" || hostname === "[::]";
}
/** Many an API has no page at `/`, so a 4xx there is a fault only where visitors used to be served. */
function judgeHomePage({ now, baseline, earlier }) {
    if (now >= 500)
        return "failing";
    if (!isClientError(now) || now === _http_client_js__WEBPACK_IMPORTED_MODULE_1__/* .NEEDS_LOGIN */ .cF)
        return "healthy";
    // Our own probes may have used up a rate limit.
    if (now === TOO_MANY_REQUESTS && earlier !== undefined)
        return "healthy";
    return isServed(earlier) || isServed(baseline) ? "refusing" : "healthy";
}
function isClientError(status) {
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
    records;
    releases;
    constructor(history, records) {
        this.records = records;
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
/* harmony export */   Pi: () => (/* binding */ spellLogsCommand),
/* harmony export */   gz: () => (/* binding */ failed),
/* harmony export */   hT: () => (/* binding */ skipped),
/* harmony export */   oR: () => (/* binding */ stoodDown),
/* harmony export */   sF: () => (/* binding */ untouched),
/* harmony export */   tx: () => (/* binding */ failedBefore)
/* harmony export */ });
/* harmony import */ var _errors_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18377);
/* harmony import */ var _platforms_target_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72927);
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36290);
// How an app's part in a run can end.



/** Some characters of a branch's name mean something to a shell. */
const PLAIN_WORD = /^\w[\w@./+-]*$/;
function untouched(current, outcome) {
    const { app, role, commit, live } = current;
    return {
        name: app.name,
        rowKey: app.rowKey,
        outcome,
        url: live && (0,_platforms_target_js__WEBPACK_IMPORTED_MODULE_1__/* .publicUrlOf */ .SW)(current),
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
    const reason = `A newer commit, ${(0,_system_text_js__WEBPACK_IMPORTED_MODULE_2__/* .shortCommit */ .Ax)(successor)}, is next in line, and its run takes over.`;
    return { ...skipped(before, reason), hasStoodDown: true };
}
function failed(before, { error, log }, { production, serving, restored } = { production: "unchanged", serving: before.live }) {
    return {
        ...untouched(before, "failed"),
        url: serving || production === "unknown" ? (0,_platforms_target_js__WEBPACK_IMPORTED_MODULE_1__/* .publicUrlOf */ .SW)(before) : undefined,
        servingCommit: serving?.commit,
        production: before.role === "production" ? production : undefined,
        error,
        log,
        restored,
    };
}
/** Returns a failure if the plan refuses to deploy a commit that has failed before, and otherwise nothing. */
function failedBefore(before) {
    if (before.plan.action !== "refuse")
        return undefined;
    const earlier = before.plan.failedBefore;
    const error = new _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .BranchlineError */ .Lq(earlier.code ?? "DEPLOY_FAILED", {
        summary: `${earlier.app} already failed at ${(0,_system_text_js__WEBPACK_IMPORTED_MODULE_2__/* .shortCommit */ .Ax)(earlier.commit)}, so it was not deployed again.`,
        why: `Another run tried the same commit and variables${earlier.restored ? ", and rolled it back" : ""}. Its log has the cause.`,
        fix: "Merge a fix, or set `force` to try the same commit again.",
        meta: { runId: earlier.run?.id },
    });
    return failed(before, { error });
}
/** Spells the command that reads a release's log. It is meant to be pasted, so a value that needs quotes is left to fill in. */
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

/***/ 8445:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  O: () => (/* binding */ rollOut)
});

// EXTERNAL MODULE: ./src/errors/error.ts
var errors_error = __webpack_require__(18377);
// EXTERNAL MODULE: ./src/http/writes.ts
var writes = __webpack_require__(91594);
// EXTERNAL MODULE: ./src/system/time.ts
var time = __webpack_require__(66388);
// EXTERNAL MODULE: ./src/deploy/diagnose/explain.ts + 1 modules
var explain = __webpack_require__(40606);
// EXTERNAL MODULE: ./src/deploy/health/check.ts
var check = __webpack_require__(77254);
// EXTERNAL MODULE: ./src/report/status.ts
var report_status = __webpack_require__(16934);
// EXTERNAL MODULE: ./src/system/text.ts
var system_text = __webpack_require__(36290);
;// CONCATENATED MODULE: ./src/deploy/health/traffic.ts
// Judges whether a release fails too many of its visitors. docs/operating.md has the measured rates of error.



const BASELINE_MS = 3_600_000;
const FIRST_LOOK_MS = 500;
/** A look at a hosted platform spends its rate limit. */
const SLOWEST_LOOK_MS = 20_000;
const LEAST_REQUESTS = 20;
const LEAST_ERRORS = 5;
/** A release that had fewer visitors counts as if it had this many. */
const LEAST_BASELINE = 100;
/** This is the G-test's threshold. Chance alone exceeds it in about 1 look in 6,000, and a watch takes many looks. */
const CLEARLY_WORSE = 13;
/** Counts a new release's requests while it bakes, beside those of the release before. */
class TrafficWatch {
    context;
    current;
    /** The report is there once `finish` has returned. */
    report;
    figures;
    startedAt;
    lookAt = 0;
    constructor(context, current, limit) {
        this.context = context;
        this.current = current;
        this.figures = { limit, before: hasBaseline(current) ? undefined : { requests: 0, errors: 0 }, after: undefined };
    }
    /** Looks if it is time to, and says whether the release has failed. The first call begins the count. */
    async hasFailed(release) {
        const now = Date.now();
        this.startedAt ??= now;
        if (now < this.lookAt)
            return false;
        const slowest = this.context.platform.hostsOnThisMachine ? FIRST_LOOK_MS : SLOWEST_LOOK_MS;
        this.lookAt = now + Math.min(Math.max((now - this.startedAt) / 3, FIRST_LOOK_MS), slowest);
        if (now > this.startedAt)
            await this.look(release, this.startedAt);
        return this.isFailure;
    }
    /** Gives the verdict on the whole time. An app with no address has nothing to count. */
    async finish(release) {
        const { figures, startedAt } = this;
        if (startedAt && !this.isFailure)
            await this.look(release, startedAt);
        const verdict = startedAt
            ? judgeTraffic(figures)
            : { verdict: "inconclusive", why: "It has no address, and so no visitors." };
        this.report = { ...verdict, ...figures };
        const isDoubtful = startedAt && verdict.verdict === "inconclusive" && (!figures.after || rateOf(figures.after) > figures.limit);
        this.context.reporter[isDoubtful ? "warn" : "info"](`${this.current.app.name}: ${(0,report_status/* describeTraffic */.hA)(this.report)}`);
        return this.report;
    }
    get isFailure() {
        return judgeTraffic(this.figures).verdict === "fail";
    }
    async look(release, since) {
        const { app, live } = this.current;
        const { figures } = this;
        const hosted = await this.context.target.host.app(app).catch(errors_error/* ignoreFailure */.Pi);
        const count = async (id, from) => id ? hosted?.countRequests?.(id, from).catch(errors_error/* ignoreFailure */.Pi) : undefined;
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
    const health = new check/* HealthCheck */.rR(context, before, checks);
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
        traffic: limit === undefined ? undefined : new TrafficWatch(context, before, limit),
    };
}
/** From here on, killing the run would leave a release that takes the traffic unchecked. */
function tellPostStep({ target, postStep }, before, move, id) {
    const { app, role, live } = before;
    const { project } = target;
    postStep.oweChecks({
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
        const mayHaveStarted = (0,writes/* isUnclear */.Z5)(error) || (0,errors_error/* isInterruption */.$W)(error);
        return { state: "not-started", error: (0,errors_error/* toBranchlineError */.WS)(error), isStaged, mayHaveStarted, stamp: move.stamp };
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
    const report = () => log.progress(`${app}: still deploying after ${(0,time/* formatDuration */.a3)(Date.now() - startedAt)}`);
    const timer = setInterval(report, PROGRESS_MS);
    return rollout.wait().finally(() => clearInterval(timer));
}


/***/ }),

/***/ 96093:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NS: () => (/* binding */ exit),
/* harmony export */   Qo: () => (/* binding */ readEnvironment),
/* harmony export */   Wv: () => (/* binding */ readProcess),
/* harmony export */   cA: () => (/* binding */ openSecrets),
/* harmony export */   jH: () => (/* binding */ writeTo)
/* harmony export */ });
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _config_invocation_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57726);
/* harmony import */ var _http_proxy_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57856);
/* harmony import */ var _system_deadline_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(55703);
/* harmony import */ var _variables_secrets_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(62165);
// What every entry needs from the process.





function readProcess(scriptUrl) {
    const daemonScript = (0,node_url__WEBPACK_IMPORTED_MODULE_0__.fileURLToPath)(new URL("daemon.js", scriptUrl));
    return { environment: readEnvironment(), cancellation: listenForCancellation(), daemonScript };
}
function readEnvironment() {
    const entries = Object.entries(process.env).filter((entry) => entry[1] !== undefined);
    return Object.fromEntries(entries);
}
/** Knows the machine's own secrets from the start. A user's command may need the proxy's password, and may print it. */
function openSecrets(mask) {
    const [secrets, environment] = [new _variables_secrets_js__WEBPACK_IMPORTED_MODULE_4__/* .Secrets */ .Sb(mask), readEnvironment()];
    for (const token of (0,_config_invocation_js__WEBPACK_IMPORTED_MODULE_1__/* .tokensIn */ .gF)(environment))
        secrets.addToken(token);
    for (const password of (0,_http_proxy_js__WEBPACK_IMPORTED_MODULE_2__/* .proxyPasswordsIn */ .gR)(environment))
        secrets.addPassword(password);
    return secrets;
}
/** The first signal asks for an orderly end. A second Ctrl-C means that the person will not wait for it. */
function listenForCancellation() {
    const controller = new AbortController();
    for (const name of ["SIGINT", "SIGTERM", "SIGBREAK"]) {
        process.on(name, () => {
            if (controller.signal.aborted && name === "SIGINT" && process.stdin.isTTY)
                process.exit(130);
            controller.abort((0,_system_deadline_js__WEBPACK_IMPORTED_MODULE_3__/* .canceled */ .aD)(name));
        });
    }
    return controller.signal;
}
/** Work that a failure left behind, such as hashing, must not keep the process alive. */
async function exit(code) {
    await Promise.all([process.stdout, process.stderr].map((stream) => writeTo(stream, "")));
    process.exit(code);
}
/** Waits until the stream has taken the text, so that a slow reader holds the writer back. False if it has gone. */
function writeTo(stream, text) {
    return new Promise((resolve) => stream.write(text, (error) => resolve(!error)));
}


/***/ }),

/***/ 68119:
/***/ ((__unused_webpack_module, __unused_webpack___webpack_exports__, __webpack_require__) => {

/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(88532);
// Import this before any schema is made. Most schemas are used once or twice, so compiling costs more than it saves.

zod__WEBPACK_IMPORTED_MODULE_0__/* .config */ .$W({ jitless: true });


/***/ }),

/***/ 58371:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FU: () => (/* binding */ limitExceeded),
/* harmony export */   b1: () => (/* binding */ LIMITS),
/* harmony export */   y8: () => (/* binding */ enforceLimit)
/* harmony export */ });
/* harmony import */ var _error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18377);

const MIB = 1024 * 1024;
const LIMITS = {
    variableBytes: { most: MIB, what: "1 MiB of variable text" },
    variables: { most: 2000, what: "2,000 variables" },
    apps: { most: 100, what: "100 apps" },
    sourceFiles: { most: 500_000, what: "500,000 source files" },
    sourceBytes: { most: 2048 * MIB, what: "2 GiB of source" },
    replyBytes: { most: 32 * MIB, what: "32 MiB in an API reply" },
    yamlBytes: { most: MIB, what: "1 MiB of YAML" },
    yamlDepth: { most: 32, what: "32 levels of nesting in YAML" },
    yamlAliases: { most: 1000, what: "1,000 alias expansions in YAML" },
};
function limitExceeded(limit, subject, fix) {
    return new _error_js__WEBPACK_IMPORTED_MODULE_0__/* .BranchlineError */ .Lq("LIMIT_EXCEEDED", {
        summary: `${subject} is over a limit.`,
        why: `Branchline accepts at most ${LIMITS[limit].what}.`,
        fix,
        meta: { limit, most: LIMITS[limit].most },
    });
}
function enforceLimit(limit, amount, subject, fix) {
    if (amount > LIMITS[limit].most)
        throw limitExceeded(limit, subject, fix);
}


/***/ }),

/***/ 96584:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D3: () => (/* binding */ writes),
/* harmony export */   gq: () => (/* binding */ GitHub),
/* harmony export */   md: () => (/* binding */ PAGE_SIZE),
/* harmony export */   z$: () => (/* binding */ bestEffort)
/* harmony export */ });
/* harmony import */ var undici__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(46752);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(92857);
/* harmony import */ var _errors_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18377);
/* harmony import */ var _http_address_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(452);
/* harmony import */ var _http_api_error_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32247);
/* harmony import */ var _http_client_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(73329);
/* harmony import */ var _http_replies_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(77964);
/* harmony import */ var _http_writes_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(91594);
/* harmony import */ var _system_deadline_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(55703);
/* harmony import */ var _system_promises_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(48731);
/* harmony import */ var _timings_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(85244);
// The client of GitHub's API. Octokit builds each request, and our own HTTP client sends it.











const PAGE_SIZE = 100;
const MOST_PAGES = 300;
const HEADERS = {
    accept: "application/vnd.github+json",
    // Later versions drop `merge_commit_sha`.
    "x-github-api-version": "2022-11-28",
};
const READ_ON_IMPORT = /^(GITHUB_EVENT_PATH|GITHUB_API_URL|https?_proxy)$/i;
const ErrorReply = zod__WEBPACK_IMPORTED_MODULE_9__/* .object */ .Ikc({ message: zod__WEBPACK_IMPORTED_MODULE_9__/* .string */ .YjP(), errors: zod__WEBPACK_IMPORTED_MODULE_9__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_9__/* .object */ .Ikc({ message: zod__WEBPACK_IMPORTED_MODULE_9__/* .string */ .YjP() })).catch([]) });
const Viewer = zod__WEBPACK_IMPORTED_MODULE_9__/* .object */ .Ikc({ data: zod__WEBPACK_IMPORTED_MODULE_9__/* .object */ .Ikc({ viewer: zod__WEBPACK_IMPORTED_MODULE_9__/* .object */ .Ikc({ login: zod__WEBPACK_IMPORTED_MODULE_9__/* .string */ .YjP() }) }) });
const writes = new _http_writes_js__WEBPACK_IMPORTED_MODULE_6__/* .Writes */ .tg({ service: "GitHub", lostWriteMs: _timings_js__WEBPACK_IMPORTED_MODULE_8__/* .LOST_WRITE_MS */ .kj, readLag: () => _timings_js__WEBPACK_IMPORTED_MODULE_8__/* .READ_LAG */ .aJ });
/** One repository's REST API. */
class GitHub {
    access;
    http;
    clockOffsetMs = 0;
    octokit = (0,_system_promises_js__WEBPACK_IMPORTED_MODULE_10__/* .once */ .Oo)(async () => (await importToolkit()).getOctokit(this.access.token, { baseUrl: this.access.apiUrl, userAgent: _http_address_js__WEBPACK_IMPORTED_MODULE_2__/* .USER_AGENT */ ._O }));
    constructor(access, http) {
        this.access = access;
        this.http = http;
    }
    get repository() {
        return this.access.repository;
    }
    /** The `Authorization` header with which Git can fetch the repository. */
    get gitAuthorization() {
        return `Basic ${Buffer.from(`x-access-token:${this.access.token}`).toString("base64")}`;
    }
    /** Returns the time by GitHub's clock, which is the one that its timestamps can be compared with. */
    now() {
        return Date.now() + this.clockOffsetMs;
    }
    async request(call, schema) {
        return (0,_http_replies_js__WEBPACK_IMPORTED_MODULE_5__/* .checkReply */ .xk)("GitHub", schema, (await this.send(this.endpointOf(call), call)).data);
    }
    /** Works like `request`, but returns nothing if GitHub answers 404. */
    find(call, schema) {
        return this.request(call, schema).catch((0,_http_api_error_js__WEBPACK_IMPORTED_MODULE_3__/* .unless */ .NJ)(404));
    }
    /** Yields a list page by page. It reaches the end of the list or throws. */
    async *pages(call, item) {
        for (let page = 1; page <= MOST_PAGES; page++) {
            const params = { ...call.params, per_page: PAGE_SIZE, page };
            const reply = await this.send(this.endpointOf({ ...call, params }), call);
            yield (0,_http_replies_js__WEBPACK_IMPORTED_MODULE_5__/* .checkReply */ .xk)("GitHub", zod__WEBPACK_IMPORTED_MODULE_9__/* .array */ .YOg(item), reply.data);
            if (!reply.hasNextPage)
                return;
        }
        throw new _errors_error_js__WEBPACK_IMPORTED_MODULE_1__/* .BranchlineError */ .Lq("LIMIT_EXCEEDED", {
            summary: "A list on GitHub is too long to read.",
            why: `${call.route} has more than ${MOST_PAGES * PAGE_SIZE} entries.`,
            fix: "Delete old branches, or remove previews one by one with `command: teardown`.",
        });
    }
    async list(call, item) {
        const items = [];
        for await (const page of this.pages(call, item))
            items.push(...page);
        return items;
    }
    /** Returns the token's login. REST's `/user` is closed to the workflow's token; GraphQL's `viewer` is not. */
    async viewer() {
        const data = JSON.stringify({ query: "query { viewer { login } }" });
        const endpoint = { method: "POST", url: "{+address}", address: this.access.graphqlUrl, data };
        const reply = await this.send(endpoint, { needs: "pull-requests: read", repeatable: true });
        return (0,_http_replies_js__WEBPACK_IMPORTED_MODULE_5__/* .checkReply */ .xk)("GitHub", Viewer, reply.data).data.viewer.login;
    }
    /**
     * Parameters that the route does not name go into the query of a GET, and otherwise into the body.
     * None reaches Octokit under its own name, because it takes names such as `url` and `headers` for its options.
     */
    endpointOf({ route, params = {} }) {
        const [method = "", path = ""] = route.split(" ");
        const given = Object.entries(params).filter(([, value]) => value !== undefined);
        const rest = Object.fromEntries(given.filter(([name]) => !path.includes(`{${name}}`)));
        const inPath = given.filter(([name]) => !Object.hasOwn(rest, name));
        return {
            method,
            url: `/repos/{+repository}${path.replaceAll("{", "{path_")}{?query*}`,
            repository: this.access.repository,
            ...Object.fromEntries(inPath.map(([name, value]) => [`path_${name}`, value])),
            query: method === "GET" ? rest : undefined,
            data: method === "GET" || Object.keys(rest).length === 0 ? undefined : JSON.stringify(rest),
        };
    }
    async send(endpoint, call) {
        const octokit = await this.octokit();
        const fetch = (url, options) => this.fetch(url, options, call);
        try {
            const { data, headers } = await octokit.request({ ...endpoint, headers: HEADERS, request: { fetch } });
            return { data: (0,_http_replies_js__WEBPACK_IMPORTED_MODULE_5__/* .parseJson */ .qF)(data), hasNextPage: headers.link?.includes('rel="next"') ?? false };
        }
        catch (error) {
            // Octokit wraps whatever its fetch throws.
            throw error instanceof Error && error.name === "HttpError" ? (error.cause ?? error) : error;
        }
    }
    /** Octokit sends with this. It throws the API error itself, since Octokit would take a redirect for a success. */
    async fetch(url, { method, headers, body }, { needs, repeatable }) {
        const request = { service: "GitHub", method, url, headers, body, repeatable };
        const reply = await this.http.request({ ...request, isApi: true, pausesDeadline: true });
        if (!(0,_http_client_js__WEBPACK_IMPORTED_MODULE_4__/* .isSuccess */ .oJ)(reply))
            throw toApiError(reply.status, (0,_http_replies_js__WEBPACK_IMPORTED_MODULE_5__/* .parseJson */ .qF)(reply.text), needs);
        const serverTime = Date.parse(reply.headers.get("date") ?? "");
        if (!Number.isNaN(serverTime))
            this.clockOffsetMs = serverTime - Date.now();
        // Given the other headers, Octokit would print deprecation notices past our log, and parse the body by its label.
        const link = Buffer.from(reply.headers.get("link") ?? "").toString("latin1");
        return new undici__WEBPACK_IMPORTED_MODULE_0__.Response(reply.text || null, { status: reply.status, headers: { link } });
    }
}
/**
 * Runs work whose failure must not fail a deploy. The work has time of its own, and its failure becomes a warning.
 * `loss` is a sentence saying what the user goes without.
 */
async function bestEffort(log, loss, work) {
    try {
        return await (0,_system_deadline_js__WEBPACK_IMPORTED_MODULE_7__/* .withGrace */ .pj)(_timings_js__WEBPACK_IMPORTED_MODULE_8__/* .BEST_EFFORT_MS */ .F3, work);
    }
    catch (error) {
        if ((0,_errors_error_js__WEBPACK_IMPORTED_MODULE_1__/* .hasCode */ .up)(error, "TIMED_OUT"))
            log.warn(`${loss} GitHub took too long to answer.`);
        else if (!(0,_errors_error_js__WEBPACK_IMPORTED_MODULE_1__/* .hasCode */ .up)(error, "CANCELED"))
            log.warn(`${loss} ${(0,_errors_error_js__WEBPACK_IMPORTED_MODULE_1__/* .describeError */ .Uc)(error)}`);
        return undefined;
    }
}
/**
 * On import, @actions/github parses the event file and builds a proxy agent, and we use neither. It would throw on a
 * malformed value, and print to the CLI's stdout when the file is missing, so those variables are hidden meanwhile.
 */
const importToolkit = (0,_system_promises_js__WEBPACK_IMPORTED_MODULE_10__/* .once */ .Oo)(async () => {
    const { env } = process;
    const hidden = Object.entries(env).filter(([name]) => READ_ON_IMPORT.test(name));
    for (const [name] of hidden)
        delete env[name];
    try {
        return await Promise.all(/* import() */[__webpack_require__.e(351), __webpack_require__.e(770)]).then(__webpack_require__.bind(__webpack_require__, 61351));
    }
    finally {
        Object.assign(env, Object.fromEntries(hidden));
    }
});
function toApiError(status, data, needs) {
    const { message, errors = [] } = ErrorReply.safeParse(data).data ?? {};
    const said = [message?.split("\n")[0], ...errors.map((error) => error.message)].filter(Boolean);
    const details = { why: `${[`It answered HTTP ${status}`, ...said].join(": ")}.`, meta: { status } };
    if (status === 401) {
        const fix = "Pass a live token as `github-token`, or leave the input out to use the workflow's.";
        return new _http_api_error_js__WEBPACK_IMPORTED_MODULE_3__/* .ApiError */ .hD("AUTH_REQUIRED", { ...details, summary: "GitHub does not accept the token.", fix }, { status });
    }
    if (status === 403 || status === 404) {
        const fix = `Add \`${needs}\` to the job's \`permissions\`.`;
        return new _http_api_error_js__WEBPACK_IMPORTED_MODULE_3__/* .ApiError */ .hD("PERMISSION_DENIED", { ...details, summary: "GitHub refused a request.", fix }, { status });
    }
    const fix = "Run it again. If it lasts, report it with this run's log.";
    return new _http_api_error_js__WEBPACK_IMPORTED_MODULE_3__/* .ApiError */ .hD("PLATFORM_UNAVAILABLE", { ...details, summary: "GitHub rejected a request.", fix }, { status });
}


/***/ }),

/***/ 97453:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $Y: () => (/* binding */ latestRows),
/* harmony export */   $m: () => (/* binding */ isActive),
/* harmony export */   H6: () => (/* binding */ SeenRows),
/* harmony export */   N8: () => (/* binding */ mergingRows)
/* harmony export */ });
/* harmony import */ var _report_migration_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(52786);
/* harmony import */ var _report_parts_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9356);
/* harmony import */ var _report_row_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(19874);
/* harmony import */ var _report_status_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(16934);
/* harmony import */ var _system_promises_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(48731);
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(36290);
/* harmony import */ var _timings_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(85244);
// Decides which version of a row wins when several runs write one comment.







/** A row's key comes from the inputs, so the run that follows one of these errors may write another. */
const MISTAKEN_INPUTS = /^(?:USAGE_ERROR|(?:APP|PROJECT)_(?:NOT_FOUND|AMBIGUOUS|UNRESOLVED))$/;
/** Returns the change that puts our rows among a comment's, without ever undoing a later or better-informed run's. */
function mergingRows(ours, commits, ref) {
    // A change is applied again until it lasts, and GitHub is asked about each pair of commits once.
    const answers = new Map();
    const isOlder = async ({ commit, isUnreached }, { commit: than }) => {
        if (!commit || !than)
            return false;
        return (0,_system_promises_js__WEBPACK_IMPORTED_MODULE_6__/* .remember */ .kY)(answers, `${commit} ${than}`, async () => {
            const branch = { ...ref, head: await commits.headOf(ref, commit) };
            if (await commits.findNewer(branch, commit, [than]))
                return true;
            // A run that failed early has not made sure that the head is no stale one.
            return !isUnreached && (0,_system_text_js__WEBPACK_IMPORTED_MODULE_4__/* .isSameCommit */ .sw)(await commits.findRewrite(branch, commit), than);
        });
    };
    return async (existing) => {
        const rows = new Map(existing.map((row) => [row.key, row]));
        for (const row of ours) {
            const current = rows.get(row.key);
            if (current && !(await replaces(row, current, isOlder)))
                continue;
            rows.set(row.key, withFactsOf(current ?? existing.find((other) => (0,_report_row_js__WEBPACK_IMPORTED_MODULE_2__/* .isSameApp */ .sS)(other, row)), row));
        }
        for (const row of existing)
            if (rows.get(row.key) === row && (await isCorrected(row, ours, isOlder)))
                rows.delete(row.key);
        return withoutSuperseded([...rows.values()]);
    };
}
/** A step that still has the mistake writes its row again for the later commit. */
async function isCorrected(row, [later], isOlder) {
    if (!later || row.role !== "preview" || row.url || !MISTAKEN_INPUTS.test(row.error?.code ?? ""))
        return false;
    return later.role === "production" || isOlder(row, later);
}
/** A row for an environment takes the place of the app's row that names none, such as its preview's. */
function withoutSuperseded(rows) {
    return rows.filter((row) => row.environment || !rows.some((other) => other.environment && (0,_report_row_js__WEBPACK_IMPORTED_MODULE_2__/* .isSameApp */ .sS)(other, row)));
}
async function replaces(row, current, isOlder) {
    const isLater = row.updatedAt > current.updatedAt;
    if (current.owner === row.owner)
        return isLater;
    // A pull request is merged once, so its row never returns to a preview.
    if (current.role !== row.role)
        return row.role === "production";
    if (row.role === "preview") {
        if (row.commit === current.commit)
            return isLater;
        return !(await isOlder(row, current));
    }
    // A later release says nothing new of a merge that is live, nor does its failure undo a rollback.
    const isSettled = current.state === "in-production" || (current.state === "rolled-back" && row.state !== "in-production");
    if (row.isEarlierMerge && isSettled)
        return false;
    // The second event of a merge knows less than the first, which did the work.
    if (current.state === "deploying")
        return isLater;
    if (row.state === "deploying" || row.state === "skipped")
        return isLater && current.state === "cancelled";
    return isLater && !(current.log && !row.log && row.error?.code === current.error?.code);
}
/** Keeps what the row's own run could not know. */
function withFactsOf(current, own) {
    if (!current)
        return own;
    const isSamePlace = current.key === own.key && current.role === own.role;
    const row = own.role === "production" ? withFactsOfMerge(current, own, isSamePlace) : own;
    if (row.isUnreached) {
        const url = isSamePlace ? (0,_report_status_js__WEBPACK_IMPORTED_MODULE_3__/* .liveAddress */ .jT)(current) : undefined;
        const servingCommit = url && ((0,_report_status_js__WEBPACK_IMPORTED_MODULE_3__/* .endedWell */ .Jr)(current.state) ? current.commit : current.servingCommit);
        return {
            ...row,
            name: current.name,
            url,
            servingCommit,
            ...((0,_system_text_js__WEBPACK_IMPORTED_MODULE_4__/* .isSameCommit */ .sw)(row.commit, current.commit) && (0,_report_parts_js__WEBPACK_IMPORTED_MODULE_1__/* .partsOf */ .CI)(current)),
            ...(0,_report_parts_js__WEBPACK_IMPORTED_MODULE_1__/* .partsOf */ .CI)(row),
            migration: isSamePlace ? current.migration : undefined,
        };
    }
    // What one event of a merge did stays named when the other reports.
    if (!isSamePlace || current.state !== "in-production" || row.state !== "in-production")
        return row;
    const { settings = current.settings, traffic = current.traffic } = row;
    return { ...row, settings, traffic, notes: joinNotes(current.notes, row.notes) };
}
/** A rollback goes by the rehearsal's verdict, and whoever rolls back may need the backup's name. */
function withFactsOfMerge(current, row, isSamePlace) {
    const backups = isSamePlace ? current.notes.filter(_report_migration_js__WEBPACK_IMPORTED_MODULE_0__/* .namesBackup */ .rf) : [];
    return { ...row, ...(0,_report_parts_js__WEBPACK_IMPORTED_MODULE_1__/* .partsAfterMerge */ .dj)(current), notes: joinNotes(backups, row.notes) };
}
function joinNotes(earlier, later) {
    const notes = [...new Set([...earlier, ...later])];
    return notes.some(_report_migration_js__WEBPACK_IMPORTED_MODULE_0__/* .namesBackup */ .rf) ? notes.filter((note) => !note.startsWith(_report_migration_js__WEBPACK_IMPORTED_MODULE_0__/* .NO_BACKUP */ .Rg)) : notes;
}
/** Says whether the run behind a row may still be writing. */
function isActive(row, now) {
    return row.state === "deploying" || now - Date.parse(row.updatedAt) < _timings_js__WEBPACK_IMPORTED_MODULE_5__/* .ACTIVE_ROW_MS */ .v3;
}
/** Returns the latest row for each key. */
function latestRows(rows) {
    const latest = new Map();
    for (const row of rows) {
        const rival = latest.get(row.key);
        if (!rival || isLater(row, rival))
            latest.set(row.key, row);
    }
    return [...latest.values()];
}
/** What one writer has seen of a comment. With it, the writer can undo another's write that came from a stale read. */
class SeenRows {
    latest = new Map();
    versions = new Set();
    get rows() {
        return [...this.latest.values()];
    }
    remember(rows) {
        this.latest = new Map(rows.map((row) => [row.key, row]));
        for (const row of rows)
            this.versions.add(versionOf(row));
    }
    /** Returns the rows just read, with what has been lost from them put back. */
    mend(read, now) {
        const keys = new Set(read.map((row) => row.key));
        // A race loses only fresh rows. An old one that has gone was taken out on purpose.
        const lost = this.rows.filter((row) => !keys.has(row.key) && isActive(row, now));
        const mended = [...read.map((row) => this.bestVersionOf(row)), ...lost];
        this.remember(mended);
        return mended;
    }
    bestVersionOf(row) {
        const seen = this.latest.get(row.key);
        if (!seen || !isLater(seen, row))
            return row;
        // Between runs the clock does not decide: a row that is new to us may have won by its commit.
        return seen.owner === row.owner || this.versions.has(versionOf(row)) ? seen : row;
    }
}
function isLater(one, other) {
    const lead = Date.parse(one.updatedAt) - Date.parse(other.updatedAt);
    return lead > 0 || (lead === 0 && other.state === "deploying" && one.state !== "deploying");
}
function versionOf(row) {
    return JSON.stringify([row.key, row.owner, row.state, row.updatedAt]);
}


/***/ }),

/***/ 20649:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  H: () => (/* binding */ StickyComment)
});

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 11 modules
var schemas = __webpack_require__(92857);
// EXTERNAL MODULE: ./src/errors/error.ts
var errors_error = __webpack_require__(18377);
// EXTERNAL MODULE: ./src/http/writes.ts
var writes = __webpack_require__(91594);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
// EXTERNAL MODULE: ./src/system/text.ts
var system_text = __webpack_require__(36290);
// EXTERNAL MODULE: ./src/report/detail-level.ts
var detail_level = __webpack_require__(39554);
// EXTERNAL MODULE: ./src/report/details.ts
var details = __webpack_require__(56716);
// EXTERNAL MODULE: ./src/report/headline.ts
var headline = __webpack_require__(14512);
// EXTERNAL MODULE: ./src/report/migration.ts
var migration = __webpack_require__(52786);
// EXTERNAL MODULE: ./src/report/row.ts
var row = __webpack_require__(19874);
// EXTERNAL MODULE: ./src/report/safe-text.ts
var safe_text = __webpack_require__(39577);
// EXTERNAL MODULE: ./src/report/schema.ts
var schema = __webpack_require__(91327);
// EXTERNAL MODULE: ./src/report/status.ts
var report_status = __webpack_require__(16934);
;// CONCATENATED MODULE: ./src/report/comment.ts
// The comment's body. Its first line stores the rows, and the rest is rendered from them.











const MARKER = "<!-- branchline";
const VERSION = 1;
const MOST_INFLATED_BYTES = 4 * 1024 * 1024;
/** GitHub's limit is 65,536 of a unit that it does not name. Bytes are safe under any reading. */
const LIMIT_BYTES = 65_536;
const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
const HEADER = /^<!-- branchline v(\d+)\b(?: ([A-Za-z0-9+/=]+) -->)?/;
/** An error's `meta` is for scripts and is never shown, so the comment does not publish it either. */
const error = schema/* ErrorReport */.$S.extend({ meta: schemas/* object */.Ikc({}) }).optional();
const StoredRow = row/* Row */.fI.extend({ error, rehearsal: schema/* RehearsalReport */.W3.extend({ error }).optional() });
const Stored = schemas/* object */.Ikc({ rows: schemas/* array */.YOg(StoredRow) });
/** Returns the same text for the same rows, whatever the order of their fields. */
function serialize(rows) {
    return JSON.stringify(Stored.parse({ rows }));
}
/** Returns the first line, or nothing if it would be too large to read back. In base64, no text can end it early. */
function writeState(rows) {
    const json = Buffer.from(serialize(rows));
    if (json.length > MOST_INFLATED_BYTES)
        return undefined;
    return `${MARKER} v${VERSION} ${(0,external_node_zlib_.deflateSync)(json).toString("base64")} -->`;
}
/** Only the very start of the body is read, because no row's text can appear there. */
function readComment(body) {
    if (!body.startsWith(MARKER))
        return undefined;
    const [, version, packed = ""] = HEADER.exec(body) ?? [];
    if (Number(version) > VERSION)
        return { kind: "newer" };
    try {
        const json = (0,external_node_zlib_.inflateSync)(Buffer.from(packed, "base64"), { maxOutputLength: MOST_INFLATED_BYTES });
        return { kind: "rows", rows: Stored.parse(JSON.parse(json.toString())).rows };
    }
    catch {
        return { kind: "unreadable" };
    }
}
/** Drops details, and at last the oldest rows, until the comment fits. */
function renderComment(all) {
    // The oldest rows are dropped only if even the bare table is too long, which takes well over a hundred rows.
    for (let rows = all;; rows = newestFirst(rows).slice(0, Math.floor(rows.length * 0.8))) {
        const dropped = all.length - rows.length;
        const remark = dropped > 0 && `${(0,system_text/* plural */.LS)(dropped, "older row")} did not fit in a comment.`;
        for (const level of detail_level/* DETAIL_LEVELS */.oA) {
            const shortened = rows.map((row) => (0,details/* shortenRow */.at)(row, level));
            const state = writeState(shortened);
            const body = `${state}\n${(0,safe_text/* blocks */.Bv)(renderRows(shortened), remark)}`;
            if (state && Buffer.byteLength(body) < LIMIT_BYTES)
                return body;
        }
    }
}
/** Says whether `stored` is what a comment keeps of `rows`, allowing for detail that was dropped to make it fit. */
function isStoredFormOf(stored, rows) {
    const forms = new Set(stored.map((row) => serialize([row])));
    const isStored = (row) => detail_level/* DETAIL_LEVELS */.oA.some((each) => forms.has(serialize([(0,details/* shortenRow */.at)(row, each)])));
    return stored.length === rows.length && rows.every(isStored);
}
function renderRows(unsorted) {
    const hasPlatforms = new Set(unsorted.map((row) => row.platform)).size > 1;
    const hasPlaces = new Set(unsorted.map(placeOf)).size > 1;
    const rows = unsorted
        .map((row) => ({ ...row, label: labelOf(row, hasPlatforms, hasPlaces) }))
        .sort((one, other) => other.role.localeCompare(one.role, "en") || byName(one.label, other.label));
    // Three columns are all that a phone can show.
    const headings = ["App", "Status", "Links"];
    const cells = rows.map((row) => {
        const { icon, words } = (0,report_status/* statusOf */.c2)(row);
        const details = (0,safe_text/* dotted */.Bs)((0,safe_text/* code */.aY)((0,system_text/* shortCommit */.Ax)(row.commit ?? "")), time(row.updatedAt));
        return [(0,safe_text/* breakable */.mo)(row.label), `${icon} ${(0,safe_text/* text */.Qq)(words)}<br><sub>${details}</sub>`, links(row)];
    });
    const alerts = rows.flatMap((row) => (0,migration/* describeOutage */.XQ)(row, row.environment) ?? []).map(safe_text/* caution */.uL);
    return (0,safe_text/* blocks */.Bv)(...alerts, (0,headline/* commentHeadline */.US)(rows), (0,safe_text/* table */.tp)(headings, cells), (0,details/* renderDetails */.PL)(rows), footer(rows, hasPlatforms));
}
function placeOf({ role, environment }) {
    return (0,safe_text/* clip */.$Q)(environment ?? role, 40);
}
function labelOf(row, withPlatform, withPlace) {
    const qualifiers = [withPlatform && (0,safe_text/* clip */.$Q)(row.platform, 40), withPlace && placeOf(row)].filter(Boolean).join(", ");
    return (0,safe_text/* text */.Qq)((0,safe_text/* oneLine */.TN)(`${(0,safe_text/* oneLine */.TN)(row.name) || "app"}${qualifiers && ` (${qualifiers})`}`));
}
function links(row) {
    // The platform's log is deleted with the preview, but the workflow run's log stays.
    const platformLog = row.state === "removed" ? undefined : (0,safe_text/* link */.nf)("Logs", row.logsUrl);
    return (0,safe_text/* dotted */.Bs)((0,safe_text/* link */.nf)("Open", (0,report_status/* liveAddress */.jT)(row)), platformLog ?? (0,safe_text/* link */.nf)("Logs", row.runUrl));
}
function footer(rows, hasPlatforms) {
    const [newest] = newestFirst(rows);
    const platform = newest && !hasPlatforms && (0,safe_text/* text */.Qq)((0,safe_text/* oneLine */.TN)((0,safe_text/* clip */.$Q)(newest.platform, 40)));
    return `<sub>${(0,safe_text/* dotted */.Bs)("Branchline", platform, (0,safe_text/* link */.nf)("Workflow run", newest?.runUrl))}</sub>`;
}
function time(iso) {
    const date = new Date(iso);
    if (Number.isNaN(date.getTime()))
        return "";
    return `${date.getUTCDate()} ${MONTHS[date.getUTCMonth()]} ${date.toISOString().slice(-13, -8)} UTC`;
}
function newestFirst(rows) {
    return rows.toSorted((one, other) => Date.parse(other.updatedAt) - Date.parse(one.updatedAt));
}
function byName(one, other) {
    return one.localeCompare(other, "en", { numeric: true });
}

// EXTERNAL MODULE: ./src/system/deadline.ts + 1 modules
var deadline = __webpack_require__(55703);
// EXTERNAL MODULE: ./src/github/client.ts
var client = __webpack_require__(96584);
// EXTERNAL MODULE: ./src/github/timings.ts
var timings = __webpack_require__(85244);
// EXTERNAL MODULE: ./src/github/comment/merge.ts
var merge = __webpack_require__(97453);
;// CONCATENATED MODULE: ./src/github/comment/sticky.ts








const Comment = schemas/* object */.Ikc({
    id: schemas/* number */.aig(),
    body: schemas/* string */.YjP().nullish(),
    user: schemas/* object */.Ikc({ login: schemas/* string */.YjP() }).nullish(),
});
const WORKFLOW_LOGIN = "github-actions[bot]";
const ATTEMPTS = 5;
const QUIET_READS_IN_CROWD = 2;
const MOST_REWRITES = 12;
/** The pull request's one comment. GitHub has no conditional write, so runs that share it check their work instead. */
class StickyComment {
    github;
    pr;
    log;
    seen = new merge/* SeenRows */.H6();
    /** A list can still show a comment that has been deleted. */
    deleted = new Set();
    /** The owners of the rows that we have changed. */
    owners;
    id;
    login;
    /** The comment that we made, while the list lacks it. Until then the list may lack an older rival's as well. */
    unlistedId;
    createdId;
    slowestRoundMs = 0;
    isNewerFormat = false;
    queue = Promise.resolve();
    constructor(github, pr, log, 
    /** The run that a post step finishes for. */
    owner) {
        this.github = github;
        this.pr = pr;
        this.log = log;
        this.owners = new Set(owner ? [owner] : []);
    }
    /**
     * `change` must be idempotent. With `confirm`, it is applied again until it is seen to have lasted.
     * Returns whether other jobs write to the comment too.
     */
    update(change, options) {
        const done = this.queue.then(async () => {
            const first = await this.apply(change, false);
            const mustConfirm = first && options.confirm && (first.wrote || first.isCrowded || this.unlistedId);
            const wasCrowded = mustConfirm && (await this.confirm(change, first));
            return { isShared: Boolean(wasCrowded || first?.isShared) };
        });
        this.queue = done.catch(() => { });
        return done;
    }
    async readRows() {
        return this.rowsIn((await this.read()).comments) ?? [];
    }
    /** Returns whether it met other writers. */
    async confirm(change, first) {
        const endsAt = Date.now() + timings/* CONFIRM_WITHIN_MS */.Q7;
        let { body, isCrowded } = first;
        for (let quietReads = 0, rewrites = 0; quietReads < (isCrowded ? QUIET_READS_IN_CROWD : 1);) {
            await (0,deadline/* sleep */.yy)(this.pause(isCrowded || this.unlistedId !== undefined));
            const round = await this.apply(change, true);
            if (!round)
                break;
            const isQuiet = !round.wrote && round.body === body;
            quietReads = isQuiet && this.unlistedId === undefined ? quietReads + 1 : 0;
            isCrowded ||= round.isCrowded || !isQuiet;
            body = round.body;
            if (round.wrote && (++rewrites === MOST_REWRITES || Date.now() > endsAt))
                throw contested();
            if (Date.now() > endsAt)
                break;
        }
        return isCrowded;
    }
    pause(isCrowded) {
        const { least, most } = timings/* PAUSE_IN_CROWD_MS */.SG;
        return isCrowded ? Math.min(Math.max(least, this.slowestRoundMs), most) * (1 + Math.random()) : timings/* PAUSE_ALONE_MS */.Ey;
    }
    /** Reads, changes and writes the comment. Returns nothing when there is no comment to look after. */
    async apply(change, isCheck) {
        let hasCreated = false;
        for (let attempt = 1; attempt <= ATTEMPTS && !this.isNewerFormat; attempt++) {
            const startedAt = Date.now();
            const { comments, at } = await this.read();
            const [keeper, ...extras] = comments;
            const stored = this.rowsIn(comments);
            if (this.isNewerFormat)
                break;
            const known = stored ? this.seen.mend(stored, this.github.now()) : this.seen.rows;
            // In a fixed order, or two runs could go on putting their own row last.
            const rows = (await change(known)).toSorted((one, other) => (one.key < other.key ? -1 : 1));
            if (rows.length === 0 && !stored)
                return undefined;
            const body = renderComment(rows);
            if (!keeper) {
                await this.create(body);
                for (const row of rows)
                    if (!known.includes(row))
                        this.owners.add(row.owner);
                this.seen.remember(rows);
                hasCreated = true;
                continue;
            }
            const current = keeper.body?.replaceAll("\r\n", "\n").trimEnd() ?? "";
            // Near the size limit, runs must not take turns at putting back their own logs.
            const hasLasted = isCheck && extras.length === 0 && stored && isStoredFormOf(stored, rows);
            const mustWrite = body !== current && !hasLasted;
            if (mustWrite && attempt === 1 && Date.now() - at > timings/* READ_TO_WRITE_MS */.gt && extras.length === 0)
                continue;
            if (mustWrite && !(await this.edit(keeper.id, body, attempt)))
                continue;
            this.seen.remember(rows);
            this.slowestRoundMs = Math.max(this.slowestRoundMs, Date.now() - startedAt);
            await this.deleteExtras(extras);
            const isCrowded = extras.length > 0 || this.hasOtherWriters(known, rows);
            const isShared = rows.some((row) => !this.owners.has(row.owner));
            return { wrote: mustWrite || hasCreated, body: mustWrite ? body : current, isCrowded, isShared };
        }
        if (this.isNewerFormat)
            return undefined;
        throw contested();
    }
    hasOtherWriters(before, after) {
        const untouched = new Set(before.map((row) => serialize([row])));
        for (const row of after)
            if (!untouched.has(serialize([row])))
                this.owners.add(row.owner);
        const now = this.github.now();
        // A run whose row we have just replaced is still about, if it was deploying.
        const active = [...after.filter((row) => (0,merge/* isActive */.$m)(row, now)), ...before.filter((row) => row.state === "deploying")];
        return active.some((row) => !this.owners.has(row.owner));
    }
    /** Returns nothing if no comment has rows that can be read. */
    rowsIn(comments) {
        const states = comments.map((comment) => readComment(comment.body ?? ""));
        if (states.some((state) => state?.kind === "newer")) {
            this.isNewerFormat = true;
            this.log.warn("A newer Branchline wrote the pull request's comment, so it is left alone. Update this workflow.");
        }
        const lists = states.flatMap((state) => (state?.kind === "rows" ? [state.rows] : []));
        return lists.length > 0 ? (0,merge/* latestRows */.$Y)(lists.flat()) : undefined;
    }
    async read() {
        const known = this.id === undefined ? undefined : await this.get(this.id);
        if (known)
            return { comments: [known], at: Date.now() };
        const { comments, at } = await this.search();
        const isListed = comments.some(({ id }) => id === this.unlistedId);
        const unlisted = this.unlistedId === undefined || isListed ? undefined : await this.get(this.unlistedId);
        this.unlistedId = unlisted?.id;
        // The id is a short cut only once the search has nothing more to tell.
        this.id = comments.length === 1 && !unlisted ? comments[0]?.id : undefined;
        return { comments: [...comments, ...(unlisted ? [unlisted] : [])].sort((one, other) => one.id - other.id), at };
    }
    async get(id) {
        const comment = await this.github.find(this.call("GET", id), Comment);
        return comment?.body?.startsWith(MARKER) ? comment : undefined;
    }
    async search() {
        const marked = new Map();
        let at = Date.now();
        for await (const page of this.github.pages(this.call("GET"), Comment)) {
            if (marked.size === 0)
                at = Date.now();
            for (const comment of page) {
                if (comment.body?.startsWith(MARKER) && !this.deleted.has(comment.id))
                    marked.set(comment.id, comment);
            }
        }
        const comments = [...marked.values()];
        // Only this repository's workflows write as that account, so then it need not be asked who we are.
        if (comments.every(({ user }) => user?.login === WORKFLOW_LOGIN))
            return { comments, at };
        this.login ??= (await this.github.viewer().catch(errors_error/* ignoreFailure */.Pi)) ?? WORKFLOW_LOGIN;
        return { comments: comments.filter(({ user }) => user?.login === this.login), at };
    }
    async create(body) {
        const comment = await client/* writes */.D3.create({
            write: () => this.github.request(this.call("POST", undefined, body), Comment),
            find: async () => (await this.search()).comments[0],
        });
        this.createdId = comment.id;
        this.unlistedId = comment.id;
        this.login = comment.user?.login ?? this.login;
    }
    /** Returns false if the comment must be read again, because it has gone or a write in doubt would be stale if resent. */
    async edit(id, body, attempt) {
        try {
            if (await this.github.find({ ...this.call("PATCH", id, body), repeatable: false }, schemas/* object */.Ikc({})))
                return true;
            this.deleted.add(id);
            this.id = undefined;
        }
        catch (error) {
            if (!(0,writes/* isUnclear */.Z5)(error) || (0,errors_error/* isInterruption */.$W)(error) || attempt === ATTEMPTS)
                throw error;
            await (0,deadline/* sleep */.yy)(attempt * timings/* PAUSE_ALONE_MS */.Ey * (1 + Math.random()));
        }
        return false;
    }
    /** Each extra has a higher id than a comment that we have seen, so two runs cannot delete each other's. */
    async deleteExtras(extras) {
        // In a race each run first clears up after itself, which spares GitHub's write limit. The next search gets the rest.
        const own = extras.filter(({ id }) => id === this.createdId);
        for (const { id } of own.length > 0 ? own : extras) {
            await this.github.find(this.call("DELETE", id), schemas/* unknown */.L5J());
            this.deleted.add(id);
        }
    }
    call(method, id, body) {
        const path = id === undefined ? `/issues/${this.pr}/comments` : `/issues/comments/${id}`;
        return { route: `${method} ${path}`, params: body ? { body } : {}, needs: "pull-requests: write" };
    }
}
function contested() {
    return new errors_error/* BranchlineError */.Lq("PLATFORM_UNAVAILABLE", {
        summary: "The comment may be out of date.",
        why: "Something else kept overwriting or deleting it.",
        fix: "Run it again. With many matrix jobs, deploy their apps in one step with `apps`.",
    });
}


/***/ }),

/***/ 40149:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ Commits)
/* harmony export */ });
/* harmony import */ var _errors_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18377);
/* harmony import */ var _system_deadline_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(55703);
/* harmony import */ var _system_promises_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(48731);
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36290);
/* harmony import */ var _client_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(96584);
/* harmony import */ var _repository_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(90651);
/* harmony import */ var _timings_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(85244);







const ORDER_UNKNOWN = "The order of two commits could not be checked.";
/** How commits are related. The branch's head decides, and then ancestry: the checkout's, or else GitHub's. */
class Commits {
    git;
    github;
    log;
    replacedHead;
    relations = new Map();
    constructor(git, github, log, 
    /** The head that the run's own push has replaced. */
    replacedHead) {
        this.git = git;
        this.github = github;
        this.log = log;
        this.replacedHead = replacedHead;
    }
    /** `commit` is the run's own, which a read that trails a push may not show yet. */
    async headOf(ref, commit) {
        let head;
        const isSettled = async () => {
            head = await this.ask(ORDER_UNKNOWN, (github) => readHead(github, ref));
            return (await this.mayTrail({ ...ref, head }, commit)) ? undefined : true;
        };
        await (0,_system_deadline_js__WEBPACK_IMPORTED_MODULE_1__/* .poll */ .wt)(isSettled, _timings_js__WEBPACK_IMPORTED_MODULE_5__/* .READ_LAG */ .aJ);
        return head;
    }
    /** Says whether the head is one from before `commit`. Either the read is stale, or a force-push has gone back to it. */
    async mayTrail({ head, followsBranch }, commit) {
        if (!followsBranch || !commit || !head || (0,_system_text_js__WEBPACK_IMPORTED_MODULE_2__/* .isSameCommit */ .sw)(head, commit))
            return false;
        return (0,_system_text_js__WEBPACK_IMPORTED_MODULE_2__/* .isSameCommit */ .sw)(head, this.replacedHead) || (await this.relate(commit, head)) === "ahead";
    }
    /** Says whether the branch's activity shows that it has had `commit`, and has come to its head since. */
    async hasMovedOn({ branch, head }, commit) {
        const { github } = this;
        const moves = (github && (await (0,_repository_js__WEBPACK_IMPORTED_MODULE_4__/* .listBranchMoves */ .nX)(github, branch).catch(_errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .ignoreFailure */ .Pi))) ?? [];
        return (0,_system_text_js__WEBPACK_IMPORTED_MODULE_2__/* .isSameCommit */ .sw)(moves[0]?.after, head) && moves.some(({ before }) => (0,_system_text_js__WEBPACK_IMPORTED_MODULE_2__/* .isSameCommit */ .sw)(before, commit));
    }
    /** Returns the first of `others` that is proven to have come after `commit` on the branch. */
    async findNewer(branch, commit, others) {
        // Without GitHub, a preview is whatever the person at the keyboard has checked out.
        if (!commit || (branch.role === "preview" && !this.github))
            return undefined;
        for (const other of others)
            if (await this.isSuperseded(branch, commit, other))
                return other;
        return undefined;
    }
    /** Returns the branch's head, if a force-push has taken `commit` off the branch. */
    async findRewrite({ head, followsBranch }, commit) {
        const relation = followsBranch && commit && head && (await this.relate(commit, head));
        return relation === "ahead" || relation === "diverged" ? head : undefined;
    }
    /** Returns every file that differs, or nothing if the whole list cannot be had. */
    async changedFiles(from, to) {
        const loss = "The files of two commits could not be compared.";
        const changes = (await this.git.changesBetween(from, to)) ??
            (await this.ask(loss, async (github) => {
                const diff = await (0,_repository_js__WEBPACK_IMPORTED_MODULE_4__/* .diffFromMergeBase */ .DQ)(github, from, to);
                return (0,_system_text_js__WEBPACK_IMPORTED_MODULE_2__/* .isSameCommit */ .sw)(diff?.mergeBase, from) ? diff?.changes : undefined;
            }));
        return changes?.map(({ path }) => path);
    }
    /** Says where `commit` stands against `base`. That never changes, so a run asks once for each pair. */
    async relate(commit, base) {
        if ((0,_system_text_js__WEBPACK_IMPORTED_MODULE_2__/* .isSameCommit */ .sw)(commit, base))
            return "identical";
        return (0,_system_promises_js__WEBPACK_IMPORTED_MODULE_6__/* .remember */ .kY)(this.relations, `${base}...${commit}`, async () => {
            const [isAhead, isBehind] = await Promise.all([
                this.git.isAncestor(base, commit),
                this.git.isAncestor(commit, base),
            ]);
            if (isAhead || isBehind)
                return isAhead ? "ahead" : "behind";
            if ((await this.git.parentsOf(commit)).includes(base))
                return "ahead";
            const asked = await this.ask(ORDER_UNKNOWN, (github) => (0,_repository_js__WEBPACK_IMPORTED_MODULE_4__/* .compareCommits */ .kC)(github, base, commit));
            return asked ?? ((await this.git.mergeBase(commit, base)) ? "diverged" : undefined);
        });
    }
    async isSuperseded(branch, commit, by) {
        const { head, followsBranch } = branch;
        // After a force-push the head is the newest commit, whatever its ancestry is.
        if ((0,_system_text_js__WEBPACK_IMPORTED_MODULE_2__/* .isSameCommit */ .sw)(commit, by) || (0,_system_text_js__WEBPACK_IMPORTED_MODULE_2__/* .isSameCommit */ .sw)(head, commit))
            return false;
        const relation = await this.relate(commit, by);
        if (relation !== "diverged")
            return relation === "behind";
        // Of two commits that have diverged, the older is the one that its branch has dropped.
        if (!followsBranch || !head || (await this.mayTrail(branch, commit)))
            return false;
        return (await this.relate(commit, head)) === "diverged";
    }
    async ask(loss, question) {
        const { github } = this;
        return github && (0,_client_js__WEBPACK_IMPORTED_MODULE_3__/* .bestEffort */ .z$)(this.log, loss, () => question(github));
    }
}
/** A pull request's head can trail its branch's, but is all that there is of a fork's or a deleted branch. */
async function readHead(github, { role, branch, pr }) {
    const ofBranch = async () => (await (0,_repository_js__WEBPACK_IMPORTED_MODULE_4__/* .getBranch */ .d7)(github, branch))?.commit?.sha;
    if (role === "production" || pr === undefined)
        return ofBranch();
    const head = branch.includes(":") ? undefined : await ofBranch().catch(_errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .ignoreFailure */ .Pi);
    return head ?? (await (0,_repository_js__WEBPACK_IMPORTED_MODULE_4__/* .getPullRequest */ .T9)(github, pr))?.headCommit;
}


/***/ }),

/***/ 85332:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $Z: () => (/* binding */ EarlierRuns),
/* harmony export */   mz: () => (/* binding */ retirement),
/* harmony export */   uD: () => (/* binding */ DeploymentHistory),
/* harmony export */   xP: () => (/* binding */ isProductionRecord)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var p_limit__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(70370);
/* harmony import */ var _platforms_shared_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(98228);
/* harmony import */ var _system_promises_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(48731);
/* harmony import */ var _client_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96584);
/* harmony import */ var _timings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85244);
/* harmony import */ var _record_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(87595);
// What our records say of earlier runs: the history of one target, and the little that is needed to find the project.







const MOST_PAGES = 5;
const MOST_RECORDS = 40;
const RUN_URL = /\/([^/]+\/[^/]+)\/actions\/runs\/\d+$/;
const MOST_NAME_LOOKUPS = 10;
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
        this.task = (0,_record_js__WEBPACK_IMPORTED_MODULE_4__/* .taskOf */ .Xb)(scope.platform, scope.target);
    }
    /** Returns the app's records, newest first, back to its last healthy release. Older ones decide nothing. */
    async recent(app, exceptId) {
        return this.backToHealthy(entriesOf(app, await this.entries()), exceptId);
    }
    async recentOfAllApps(exceptId) {
        const entries = await this.entries();
        const apps = [...new Set(entries?.map((entry) => entry.app))];
        return (await Promise.all(apps.map((app) => this.backToHealthy(entriesOf(app, entries), exceptId)))).flat();
    }
    /** Returns the app's records, newest first, as far back as a rollback looks. */
    async all(app) {
        const records = await (0,p_limit__WEBPACK_IMPORTED_MODULE_5__/* ["default"] */ .A)(8).map(entriesOf(app, await this.entries()), (entry) => this.withStatus(entry));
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
        await (0,_client_js__WEBPACK_IMPORTED_MODULE_2__/* .bestEffort */ .z$)(this.log, _record_js__WEBPACK_IMPORTED_MODULE_4__/* .WRITE_LOSS */ .a3, async () => {
            await (0,_record_js__WEBPACK_IMPORTED_MODULE_4__/* .setStatus */ .Lx)(github, recordId, status);
            postStep.settleRecord(recordId);
        });
    }
    /** Retires the records of a target that is gone. Open records are ended too, in case their run is dead. */
    async retireAll(postStep) {
        const shownAsLive = (await this.recentOfAllApps()).filter(({ state, isRetired }) => !isRetired && (state === "open" || state === "healthy"));
        await Promise.all(shownAsLive.map((record) => this.write(postStep, record.recordId, retirement(record, "Preview removed"))));
    }
    /** Says whether the run behind an open record still shows signs of life, there or on an older record of its own. */
    async isAlive(record) {
        const isRecent = ({ lastHeartbeat }) => !(0,_timings_js__WEBPACK_IMPORTED_MODULE_3__/* .hasExpired */ .oN)(record.createdAt, lastHeartbeat, this.github?.now() ?? Date.now());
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
    /** Reads the record's status again unless it is final, because an open record may have ended since. */
    async withStatus(entry) {
        const { github } = this;
        const status = this.statuses.get(entry.recordId) ??
            (github && (await (0,_client_js__WEBPACK_IMPORTED_MODULE_2__/* .bestEffort */ .z$)(this.log, _record_js__WEBPACK_IMPORTED_MODULE_4__/* .READ_LOSS */ .Xl, () => (0,_record_js__WEBPACK_IMPORTED_MODULE_4__/* .getStatus */ .BS)(github, entry.recordId, entry.createdAt))));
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
            return (0,_client_js__WEBPACK_IMPORTED_MODULE_2__/* .bestEffort */ .z$)(this.log, _record_js__WEBPACK_IMPORTED_MODULE_4__/* .READ_LOSS */ .Xl, () => this.list(github));
        });
        return this.unsentListing;
    }
    async list(github) {
        const entries = [];
        let pages = 0;
        for await (const page of (0,_record_js__WEBPACK_IMPORTED_MODULE_4__/* .deploymentPages */ .Y2)(github, this.task)) {
            for (const { entry, isNewerFormat } of page.filter(({ task }) => task === this.task)) {
                if (isNewerFormat)
                    this.log.warn("A newer Branchline wrote some Deployments; they are left alone.");
                if (entry?.project.id === this.scope.project.id)
                    entries.push(entry);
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
    return { state: "inactive", description: (0,_record_js__WEBPACK_IMPORTED_MODULE_4__/* .describeFinalStatus */ .cM)(headline, record) };
}
/** A record whose last status lacks the release's id gets it from the record that replaced that release. */
function withLostId(record, index, newestFirst) {
    if (record.state !== "healthy" || record.deploymentId)
        return record;
    const next = newestFirst.slice(0, index).findLast(({ replaces }) => replaces?.commit === record.commit);
    return { ...record, deploymentId: next?.replaces?.id };
}
function isProductionRecord({ target }) {
    return target.startsWith(_record_js__WEBPACK_IMPORTED_MODULE_4__/* .PRODUCTION_PREFIX */ .F3);
}
/** What the newest records say before the project is known: which project they mean, and what the repository was called. */
class EarlierRuns {
    github;
    platform;
    repositoryKey;
    log;
    /** The pages are kept by task. The page of all tasks is kept under `undefined`. */
    firstPages = new Map();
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
    /** Returns every name that the repository has had, with today's first. */
    findKeys = (0,_system_promises_js__WEBPACK_IMPORTED_MODULE_6__/* .once */ .Oo)(async () => {
        const previews = (await this.newest()).filter((record) => !isProductionRecord(record));
        let lookups = 0;
        for (const record of previews) {
            const isExplained = this.knownKeys.some((key) => (0,_platforms_shared_names_js__WEBPACK_IMPORTED_MODULE_1__/* .isKeyOf */ .bX)(key, record.target));
            if (!isExplained && lookups++ < MOST_NAME_LOOKUPS)
                await this.learnName(record);
        }
        return this.knownKeys;
    });
    /** Returns the records of one target, or of all targets, newest first. */
    async newest(target) {
        const page = await this.firstPage(target && (0,_record_js__WEBPACK_IMPORTED_MODULE_4__/* .taskOf */ .Xb)(this.platform, target));
        const prefix = (0,_record_js__WEBPACK_IMPORTED_MODULE_4__/* .taskOf */ .Xb)(this.platform, "");
        const records = page.flatMap(({ task, entry }) => entry && task?.startsWith(prefix) ? { ...entry, target: task.slice(prefix.length) } : []);
        for (const key of records.flatMap((record) => record.repositoryKeys ?? []))
            this.keys.add(key);
        return records
            .filter((record) => target === undefined || record.target === target)
            .sort((one, other) => other.recordId - one.recordId);
    }
    /** Returns the name in a preview's ownership tag. An old name needs a record, since another repository may have it now. */
    async keyOfPreview(branch) {
        const isOnRecord = async (key) => (await this.newest((0,_platforms_shared_names_js__WEBPACK_IMPORTED_MODULE_1__/* .previewKey */ .Gx)(key, branch))).length > 0;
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
        if (ofAllTasks && ofAllTasks.length < _client_js__WEBPACK_IMPORTED_MODULE_2__/* .PAGE_SIZE */ .md)
            return ofAllTasks;
        const read = () => (0,_client_js__WEBPACK_IMPORTED_MODULE_2__/* .bestEffort */ .z$)(this.log, _record_js__WEBPACK_IMPORTED_MODULE_4__/* .READ_LOSS */ .Xl, () => (0,_record_js__WEBPACK_IMPORTED_MODULE_4__/* .newestDeployments */ .VW)(github, task));
        return (await (0,_system_promises_js__WEBPACK_IMPORTED_MODULE_6__/* .remember */ .kY)(firstPages, task, read)) ?? [];
    }
    /** A record with no `repositoryKeys` still links to its run, and the link holds the name. */
    async learnName({ recordId, target }) {
        const { github } = this;
        const statuses = github && (await (0,_client_js__WEBPACK_IMPORTED_MODULE_2__/* .bestEffort */ .z$)(this.log, _record_js__WEBPACK_IMPORTED_MODULE_4__/* .READ_LOSS */ .Xl, () => (0,_record_js__WEBPACK_IMPORTED_MODULE_4__/* .listStatuses */ .vM)(github, recordId)));
        for (const { log_url } of statuses ?? []) {
            const key = RUN_URL.exec(log_url ?? "")?.[1]?.toLowerCase();
            if (key && (0,_platforms_shared_names_js__WEBPACK_IMPORTED_MODULE_1__/* .isKeyOf */ .bX)(key, target))
                this.keys.add(key);
        }
    }
}


/***/ }),

/***/ 86797:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ Heartbeat),
/* harmony export */   x: () => (/* binding */ DeploymentLock)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _system_deadline_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(55703);
/* harmony import */ var _system_promises_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(48731);
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36290);
/* harmony import */ var _client_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(96584);
/* harmony import */ var _timings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(85244);
/* harmony import */ var _history_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(85332);
/* harmony import */ var _record_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(87595);
// An app's lock is an open GitHub Deployment, which its run keeps alive with a heartbeat.








/** A record that is still open. GitHub numbers Deployments in order, so it is also a place in the app's queue. */
class DeploymentLock {
    id;
    github;
    history;
    request;
    /** The app's other recent records, as they stood when the wait ended. */
    predecessors = [];
    beating = Promise.resolve();
    endedRuns = new Map();
    constructor(id, github, history, request) {
        this.id = id;
        this.github = github;
        this.history = history;
        this.request = request;
        request.postStep.owe(id, { state: "error", description: "CANCELED before it finished", log_url: request.logUrl });
        request.heartbeat.add(id, () => this.showProgress());
        this.showProgress();
    }
    /** Returns nothing if GitHub will not take the record. The release then goes ahead without a lock. */
    static async request(history, request) {
        const { github, task, log } = history;
        if (!github)
            return undefined;
        const payload = { ...request.payload, lockId: (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)() };
        const created = await (0,_client_js__WEBPACK_IMPORTED_MODULE_3__/* .bestEffort */ .z$)(log, _record_js__WEBPACK_IMPORTED_MODULE_6__/* .WRITE_LOSS */ .a3, () => _client_js__WEBPACK_IMPORTED_MODULE_3__/* .writes */ .D3.create({
            write: () => (0,_record_js__WEBPACK_IMPORTED_MODULE_6__/* .createDeployment */ .Yy)(github, { environment: request.environment, payload, task }),
            find: async () => (await (0,_record_js__WEBPACK_IMPORTED_MODULE_6__/* .newestDeployments */ .VW)(github, task)).find(({ entry }) => entry?.lockId === payload.lockId),
            lagMs: _timings_js__WEBPACK_IMPORTED_MODULE_4__/* .LOST_LOCK_MS */ .K_,
        }));
        return created && new DeploymentLock(created.id, github, history, request);
    }
    /**
     * Waits until every earlier lock on the app has ended, or the run stands down. That spends none of its `timeout`.
     * The app's recent records are as they are then, or as `known` if GitHub cannot say.
     */
    async wait(known, standsDown) {
        const { app, commit, owner } = this.request.payload;
        let waitedFor;
        const look = async () => {
            const queue = await this.readQueue();
            // A lock of our own is open only because GitHub did not hear it end.
            waitedFor ??= queue.filter((one) => one.recordId < this.id && one.state === "open" && one.owner !== owner);
            waitedFor = await Promise.all(waitedFor.map((record) => this.lookAgain(record, queue)));
            const records = queue.filter((record) => record.app === app);
            // The other event of our own merge is releasing it, and its end is ours too.
            const hasTwin = waitedFor.some((one) => one.app === app && one.commit === commit && one.state !== "withdrawn" && one.state !== "dropped");
            const hasStoodDown = !hasTwin && standsDown !== undefined && (await standsDown(await this.commitsWaitingIn(records)));
            const holder = waitedFor.findLast(({ state }) => state === "open");
            if (hasStoodDown || !holder)
                return { waitedFor, records, hasStoodDown };
            const doing = holder.kind === "release" ? `deploying ${(0,_system_text_js__WEBPACK_IMPORTED_MODULE_2__/* .shortCommit */ .Ax)(holder.commit)}` : "holding the lock";
            this.history.log.progress(`${app}: waiting for the run that is ${doing}`);
            return undefined;
        };
        const waited = await (0,_system_deadline_js__WEBPACK_IMPORTED_MODULE_1__/* .withDeadlinesPaused */ .kR)(() => (0,_system_deadline_js__WEBPACK_IMPORTED_MODULE_1__/* .poll */ .wt)(look, _timings_js__WEBPACK_IMPORTED_MODULE_4__/* .LOCK_PACE */ .o$));
        this.predecessors = (waited.records.length > 0 ? waited.records : known).map((record) => waited.waitedFor.find(({ recordId }) => recordId === record.recordId) ?? record);
        return { ...waited, records: this.predecessors };
    }
    /** Says whether a later run took this one for dead, and has released since. */
    async isSuperseded() {
        const others = await this.history.recent(this.request.payload.app, this.id);
        return others.some(({ recordId, state }) => recordId > this.id && state === "healthy");
    }
    async succeed(status, url) {
        if (this.repeatsLastRecord(status))
            return this.withdraw();
        const replaced = this.predecessors.filter(({ state, isRetired }) => state === "healthy" && !isRetired);
        await Promise.all([
            this.close("success", "Ready", status, url),
            ...replaced.map((record) => this.write(record.recordId, (0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .retirement */ .mz)(record, _record_js__WEBPACK_IMPORTED_MODULE_6__/* .REPLACED */ .x0))),
        ]);
    }
    close(state, headline, status = {}, url) {
        const { heartbeat, logUrl } = this.request;
        heartbeat.remove(this.id);
        const description = (0,_record_js__WEBPACK_IMPORTED_MODULE_6__/* .describeFinalStatus */ .cM)(headline, status);
        return this.write(this.id, { state, description, environment_url: url, log_url: logUrl });
    }
    /** Deletes the record of a run that turned out to have nothing to do, and so has nothing to show. */
    async withdraw() {
        await this.close("inactive", _record_js__WEBPACK_IMPORTED_MODULE_6__/* .WITHDRAWN */ .X);
        await (0,_record_js__WEBPACK_IMPORTED_MODULE_6__/* .deleteDeployment */ .rd)(this.github, this.id).catch(() => undefined);
    }
    /** The second event of a merge finds its commit live, and its record would only repeat the first event's. */
    repeatsLastRecord({ deploymentId }) {
        const { kind, commit } = this.request.payload;
        const last = this.predecessors.find(({ state }) => state !== "open");
        const isShown = last?.state === "healthy" && !last.isRetired;
        return kind === "release" && isShown && last.deploymentId === deploymentId && (0,_system_text_js__WEBPACK_IMPORTED_MODULE_2__/* .isSameCommit */ .sw)(last.commit, commit);
    }
    write(recordId, status) {
        // A heartbeat that arrived after the final status would show the record as running again.
        return this.history.write(this.request.postStep, recordId, status, this.beating);
    }
    /** Returns the recent records of every lock that cannot be held together with this one. */
    async readQueue() {
        const { app } = this.request.payload;
        if (app === _record_js__WEBPACK_IMPORTED_MODULE_6__/* .ALL_APPS */ .Xp)
            return this.history.recentOfAllApps(this.id);
        return (await Promise.all([this.history.recent(app, this.id), this.history.recent(_record_js__WEBPACK_IMPORTED_MODULE_6__/* .ALL_APPS */ .Xp)])).flat();
    }
    showProgress() {
        const status = { state: "in_progress", description: "Deploying", log_url: this.request.logUrl };
        this.beating = Promise.all([
            this.beating,
            (0,_client_js__WEBPACK_IMPORTED_MODULE_3__/* .bestEffort */ .z$)(this.history.log, _record_js__WEBPACK_IMPORTED_MODULE_6__/* .WRITE_LOSS */ .a3, () => (0,_record_js__WEBPACK_IMPORTED_MODULE_6__/* .setStatus */ .Lx)(this.github, this.id, status)),
        ]);
    }
    /** Reads a lock that we wait for again, and ends it if its run is dead. */
    async lookAgain(before, listed) {
        if (before.state !== "open")
            return before;
        const { history, github } = this;
        // When GitHub cannot say, its last word stands until the lock expires.
        const now = listed.find(({ recordId }) => recordId === before.recordId) ?? (await history.withStatus(before));
        const record = now ?? before;
        if (record.state !== "open" || (await this.isRunning(record)))
            return record;
        const lost = { state: "error", description: "CANCELED: its runner was lost" };
        await (0,_client_js__WEBPACK_IMPORTED_MODULE_3__/* .bestEffort */ .z$)(history.log, _record_js__WEBPACK_IMPORTED_MODULE_6__/* .WRITE_LOSS */ .a3, () => (0,_record_js__WEBPACK_IMPORTED_MODULE_6__/* .setStatus */ .Lx)(github, record.recordId, lost));
        return { ...record, state: "dropped" };
    }
    async commitsWaitingIn(records) {
        const later = records.filter(({ recordId, state, kind }) => recordId > this.id && state === "open" && kind === "release");
        const running = await Promise.all(later.map((record) => this.isRunning(record)));
        return later.filter((_, index) => running[index]).map(({ commit }) => commit);
    }
    async isRunning(record) {
        const [ours, theirs] = [this.request.payload.run, record.run];
        if (ours && theirs?.id === ours.id && theirs.attempt < ours.attempt)
            return false;
        if (theirs && (await (0,_system_promises_js__WEBPACK_IMPORTED_MODULE_7__/* .remember */ .kY)(this.endedRuns, record.recordId, () => (0,_record_js__WEBPACK_IMPORTED_MODULE_6__/* .hasRunEnded */ .IT)(this.github, theirs))))
            return false;
        return this.history.isAlive(record);
    }
}
/** A run shows that it is alive on its oldest open record alone, which spares GitHub's write limit. */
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
        const intervalMs = (0,_timings_js__WEBPACK_IMPORTED_MODULE_4__/* .heartbeatIntervalMs */ .Sr)(Date.now() - this.lastOpenedAt);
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

/***/ 87595:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BS: () => (/* binding */ getStatus),
/* harmony export */   F3: () => (/* binding */ PRODUCTION_PREFIX),
/* harmony export */   HB: () => (/* binding */ productionKey),
/* harmony export */   IT: () => (/* binding */ hasRunEnded),
/* harmony export */   Lx: () => (/* binding */ setStatus),
/* harmony export */   VW: () => (/* binding */ newestDeployments),
/* harmony export */   X: () => (/* binding */ WITHDRAWN),
/* harmony export */   Xb: () => (/* binding */ taskOf),
/* harmony export */   Xl: () => (/* binding */ READ_LOSS),
/* harmony export */   Xp: () => (/* binding */ ALL_APPS),
/* harmony export */   Y2: () => (/* binding */ deploymentPages),
/* harmony export */   Yy: () => (/* binding */ createDeployment),
/* harmony export */   a3: () => (/* binding */ WRITE_LOSS),
/* harmony export */   cM: () => (/* binding */ describeFinalStatus),
/* harmony export */   hl: () => (/* binding */ RECORD_VERSION),
/* harmony export */   rd: () => (/* binding */ deleteDeployment),
/* harmony export */   vM: () => (/* binding */ listStatuses),
/* harmony export */   x0: () => (/* binding */ REPLACED)
/* harmony export */ });
/* unused harmony exports RecordPayload, Deployment, readStatus */
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(92857);
/* harmony import */ var _errors_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18377);
/* harmony import */ var _http_replies_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77964);
// Our records are GitHub Deployments. This is their stored form, in the payload and in the descriptions of their
// statuses, and the requests that read and write them.



const RECORD_VERSION = 1;
/** The `app` of a lock that holds every app of its target. A restore or a backup takes one. */
const ALL_APPS = "(restore)";
const ReleaseRef = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ id: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), commit: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional(), fingerprint: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional() });
const RecordPayload = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    branchline: zod__WEBPACK_IMPORTED_MODULE_2__/* .literal */ .euz(RECORD_VERSION),
    /** `undo` starts an earlier build and rejects no commit: a half-failed promote's rollback, or a restart. `variables` deploys nothing. */
    kind: zod__WEBPACK_IMPORTED_MODULE_2__/* ["enum"] */ .k5n(["release", "rollback", "undo", "variables"]),
    platform: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    project: zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ id: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), name: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP() }),
    app: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    /** The `path` input, which tells apart the steps of one repository. */
    path: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    commit: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    /** The tag that the run was on. */
    tag: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional(),
    contentHash: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional(),
    fingerprint: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional(),
    image: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional(),
    /** The names that are ours on the target. */
    variables: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()),
    /** The inputs and files that declared any of them. */
    variableSources: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()).optional(),
    /** The names of the settings that the run set out to change. */
    settings: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()).optional(),
    /** For a release to production: whether the run set out to run a pre-deploy command. The first releases stored none. */
    preDeploy: zod__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY().optional(),
    /** For a preview: a hash of each of the branch's migration files as its database got it, by path. */
    migrations: zod__WEBPACK_IMPORTED_MODULE_2__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()).optional(),
    /** What was live when the run made its plan. */
    replaces: ReleaseRef.optional(),
    restores: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional(),
    /** Merges are kept out from this record on, until a forced promote has made a healthy release. */
    hold: zod__WEBPACK_IMPORTED_MODULE_2__/* .literal */ .euz(true).optional(),
    /** The id of the process that wrote the record. */
    owner: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    /** Tells apart the locks that one process takes on one app. */
    lockId: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional(),
    run: zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ id: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), attempt: zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig() }).optional(),
    /** Every name that the repository is known to have had. Its previews' ownership tags may hold any of them. */
    repositoryKeys: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()).optional(),
});
const NewerPayload = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ branchline: zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig().gt(RECORD_VERSION) });
/** Anybody's Deployment. It has an `entry` if its payload is a record that this release can read. */
const Deployment = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ id: zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig(), task: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().nullish(), created_at: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), payload: zod__WEBPACK_IMPORTED_MODULE_2__/* .unknown */ .L5J() })
    .transform(({ id, task, created_at, payload }) => {
    // GitHub gives the payload back as an object or as JSON text.
    const json = typeof payload === "string" ? (0,_http_replies_js__WEBPACK_IMPORTED_MODULE_1__/* .parseJson */ .qF)(payload) : payload;
    const record = RecordPayload.safeParse(json).data;
    const entry = record && { ...record, recordId: id, createdAt: Date.parse(created_at) };
    return { id, task, entry, isNewerFormat: !entry && NewerPayload.safeParse(json).success };
});
/** The description of a record whose run found nothing to do. It is deleted too, where the token may. */
const WITHDRAWN = "Withdrawn";
/** The headline of a healthy record once another has taken its place. */
const REPLACED = "Replaced";
const DeploymentStatus = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    id: zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig().optional(),
    state: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    description: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().nullish(),
    log_url: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().nullish(),
    created_at: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional(),
});
const LONGEST_DESCRIPTION = 140;
/** Returns a text such as `DEPLOY_FAILED id=… now=… was=…`. A fact that does not fit is left out whole. */
function describeFinalStatus(headline, status) {
    const { code, deploymentId, restored, homeStatus, variablesHash, hasMigrated } = status;
    const facts = [
        deploymentId && ` id=${deploymentId}`,
        restored && ` now=${restored.id} was=${restored.of}`,
        hasMigrated && " db=yes",
        homeStatus && ` http=${homeStatus}`,
        variablesHash && ` vars=${variablesHash}`,
    ];
    return facts.reduce((text, fact) => (fact && text.length + fact.length <= LONGEST_DESCRIPTION ? text + fact : text), code ?? headline);
}
/** GitHub deletes all but the last status after 90 days, so that one alone must give the same verdict. */
function readStatus(statuses, createdAt) {
    const newestFirst = statuses.toSorted((one, other) => (other.id ?? 0) - (one.id ?? 0));
    const last = (...states) => newestFirst.find(({ state }) => states.includes(state));
    const verdict = last("success") ?? last("failure") ?? last("error", "inactive");
    const description = verdict?.description ?? "";
    const fact = (name) => new RegExp(` ${name}=(\\S+)`).exec(description)?.[1];
    const [headline = ""] = description.split(" ");
    const [now, was] = [fact("now"), fact("was")];
    const stateOf = ({ state }) => {
        if (state !== "inactive")
            return state === "success" ? "healthy" : state === "failure" ? "failed" : "dropped";
        if (headline === WITHDRAWN)
            return "withdrawn";
        // Only a healthy record is replaced, or is retired with its release's id.
        if (headline === REPLACED || fact("id"))
            return "healthy";
        return statuses.length > 1 ? "dropped" : "unknown";
    };
    return {
        state: verdict ? stateOf(verdict) : "open",
        isRetired: newestFirst[0]?.state === "inactive",
        lastHeartbeat: Math.max(createdAt, Date.parse(last("in_progress")?.created_at ?? "") || 0),
        deploymentId: fact("id"),
        code: Object.hasOwn(_errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .DOMAINS */ .si, headline) ? headline : undefined,
        restored: now && was ? { id: now, of: was } : undefined,
        homeStatus: Number(fact("http")) || undefined,
        variablesHash: fact("vars"),
        hasMigrated: fact("db") === "yes" || undefined,
    };
}
/** GitHub filters by task but not by payload, so the task names the target. */
function taskOf(platform, target) {
    return `branchline:${platform}:${target}`;
}
const PRODUCTION_PREFIX = "production:";
/** Names production as the target of a task. A preview is named there by its key. */
function productionKey(environment = "production") {
    return PRODUCTION_PREFIX + environment;
}
const READ_LOSS = "GitHub's Deployments could not be read, so this run knows less of earlier ones.";
const WRITE_LOSS = "The GitHub Deployment could not be written.";
const needs = "deployments: write";
function deploymentPages(github, task) {
    return github.pages({ route: "GET /deployments", params: { task }, needs }, Deployment);
}
async function newestDeployments(github, task) {
    return (await deploymentPages(github, task).next()).value;
}
async function createDeployment(github, { task, environment, payload }) {
    const params = {
        // The ref is a commit, since a merge ref does not show on the pull request and a branch may be gone.
        ref: payload.commit,
        task,
        environment: environment.name,
        payload,
        description: `Branchline ${payload.kind}`,
        // Left to its defaults, GitHub merges into the branch and waits for every check, ours included.
        auto_merge: false,
        required_contexts: [],
        transient_environment: environment.isTransient,
        production_environment: environment.isProduction,
    };
    return github.request({ route: "POST /deployments", params, needs }, Deployment);
}
async function deleteDeployment(github, id) {
    await github.find({ route: "DELETE /deployments/{id}", params: { id }, needs }, zod__WEBPACK_IMPORTED_MODULE_2__/* .unknown */ .L5J());
}
async function setStatus(github, id, status) {
    // The environment's name is shared, so GitHub's own retiring would reach other pull requests.
    const params = { id, ...status, auto_inactive: false };
    await github.request({ route: "POST /deployments/{id}/statuses", params, needs, repeatable: true }, zod__WEBPACK_IMPORTED_MODULE_2__/* .unknown */ .L5J());
}
async function listStatuses(github, id) {
    const call = { route: "GET /deployments/{id}/statuses", params: { id, per_page: 100 }, needs };
    // A record that was withdrawn after we listed it has no statuses left.
    return (await github.find(call, zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(DeploymentStatus))) ?? [{ state: "inactive", description: WITHDRAWN }];
}
async function getStatus(github, id, createdAt) {
    return readStatus(await listStatuses(github, id), createdAt);
}
const WorkflowRun = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ status: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().nullable(), run_attempt: zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig().optional() });
/** Returns false also when the token may not read runs, which is the usual case in a private repository. */
async function hasRunEnded(github, run) {
    const call = { route: "GET /actions/runs/{id}", params: { id: run.id }, needs: "actions: read" };
    const found = await github.request(call, WorkflowRun).catch(() => undefined);
    return found !== undefined && (found.status === "completed" || (found.run_attempt ?? 0) > run.attempt);
}


/***/ }),

/***/ 95976:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gk: () => (/* binding */ unpackState),
/* harmony export */   en: () => (/* binding */ PostStepState),
/* harmony export */   fh: () => (/* binding */ packState)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _report_detail_level_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(39554);
/* harmony import */ var _report_parts_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9356);




/** Keeps what a run still owes where its post step will find it. */
class PostStepState {
    save;
    owner = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)();
    records = new Map();
    comments = new Map();
    releases = new Map();
    restoreIn;
    constructor(save) {
        this.save = save;
    }
    owe(recordId, status) {
        this.records.set(recordId, status);
        this.store();
    }
    settleRecord(recordId) {
        this.records.delete(recordId);
        this.store();
    }
    oweRows(ref, rows) {
        this.comments.set(ref.pr, { ref, rows: [...rows] });
        this.store();
    }
    settleComment(pr) {
        this.comments.delete(pr);
        this.store();
    }
    oweChecks(release) {
        this.releases.set(release.app, release);
        this.store();
    }
    settleChecks(app) {
        if (this.releases.delete(app))
            this.store();
    }
    oweRestore(projectId) {
        this.restoreIn = projectId;
        this.store();
    }
    settleRestore() {
        this.restoreIn = undefined;
        this.store();
    }
    store() {
        this.save({
            restoreIn: this.restoreIn,
            releases: [...this.releases.values()],
            records: [...this.records],
            comments: [...this.comments.values()].filter(({ rows }) => rows.length > 0),
        });
    }
}
/** State reaches the post step as one environment variable, and Linux refuses one of 128 KiB. */
const MOST_PACKED_BYTES = 100_000;
/** Empty when there is nothing to do, which lets the post step end without loading anything. */
function packState(state) {
    if (state.records.length + state.comments.length + state.releases.length === 0 && !state.restoreIn)
        return "";
    const pack = (value) => (0,node_zlib__WEBPACK_IMPORTED_MODULE_1__.deflateRawSync)(JSON.stringify(value)).toString("base64");
    const whole = pack(state);
    if (whole.length <= MOST_PACKED_BYTES)
        return whole;
    const bare = { log: undefined, error: undefined, variables: undefined, warnings: [] };
    const shorten = (row) => ({ ...row, ...bare, ...(0,_report_parts_js__WEBPACK_IMPORTED_MODULE_3__/* .shortenParts */ .ae)(row, _report_detail_level_js__WEBPACK_IMPORTED_MODULE_2__/* .BARE */ .vR) });
    const comments = state.comments.map(({ ref, rows }) => ({ ref, rows: rows.map(shorten) }));
    return pack({ ...state, comments });
}
/** The same release of the action wrote it a moment ago, in a file that user commands are not told of. */
function unpackState(packed) {
    return packed ? JSON.parse((0,node_zlib__WEBPACK_IMPORTED_MODULE_1__.inflateRawSync)(Buffer.from(packed, "base64")).toString()) : undefined;
}


/***/ }),

/***/ 90651:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DQ: () => (/* binding */ diffFromMergeBase),
/* harmony export */   Ft: () => (/* binding */ pullRequestMergedAs),
/* harmony export */   JA: () => (/* binding */ isOtherRepository),
/* harmony export */   P9: () => (/* binding */ openPullRequestsOf),
/* harmony export */   T9: () => (/* binding */ getPullRequest),
/* harmony export */   TM: () => (/* binding */ getRepository),
/* harmony export */   c$: () => (/* binding */ toPullRequest),
/* harmony export */   d7: () => (/* binding */ getBranch),
/* harmony export */   em: () => (/* binding */ hasRequiredLabel),
/* harmony export */   gn: () => (/* binding */ Commit),
/* harmony export */   i4: () => (/* binding */ listMerges),
/* harmony export */   "in": () => (/* binding */ RepositoryRef),
/* harmony export */   kC: () => (/* binding */ compareCommits),
/* harmony export */   nX: () => (/* binding */ listBranchMoves),
/* harmony export */   pJ: () => (/* binding */ newerOf),
/* harmony export */   rQ: () => (/* binding */ RawPullRequest),
/* harmony export */   tO: () => (/* binding */ pullRequestPages),
/* harmony export */   u6: () => (/* binding */ listBranchFacts),
/* harmony export */   zi: () => (/* binding */ isSameLabel)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92857);
// A repository's pull requests, branches and commits, as GitHub describes them.

const Commit = zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().regex(/^[0-9a-f]{7,64}$/i);
const RepositoryRef = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ id: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().optional(), full_name: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional() });
/** A fork that has been deleted leaves no repository at all. Ids outlive renames, so they decide where both are given. */
function isOtherRepository(head, base) {
    if (head === null)
        return true;
    if (head?.id !== undefined && base?.id !== undefined)
        return head.id !== base.id;
    return Boolean(head?.full_name && base?.full_name && head.full_name !== base.full_name);
}
/** A pull request, as events and the REST API both describe it. */
const RawPullRequest = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    number: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(),
    state: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional(),
    merged: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY().nullish(),
    merged_at: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().nullish(),
    closed_at: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().nullish(),
    updated_at: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().nullish(),
    merge_commit_sha: Commit.nullish(),
    labels: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ name: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() })).default([]),
    head: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ ref: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), sha: Commit, repo: RepositoryRef.nullish() }),
    base: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ ref: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), repo: RepositoryRef.optional() }),
});
function toPullRequest(raw, repository) {
    const isFork = isOtherRepository(raw.head.repo, repository?.id === undefined ? (raw.base.repo ?? repository) : repository);
    const isMerged = Boolean(raw.merged || raw.merged_at);
    return {
        number: raw.number,
        isOpen: raw.state !== "closed",
        isMerged,
        isFork,
        branch: isFork ? `${raw.head.repo?.full_name?.split("/")[0] ?? ""}:${raw.head.ref}` : raw.head.ref,
        headCommit: raw.head.sha,
        baseBranch: raw.base.ref,
        // Before the merge, this field names a test merge.
        mergeCommit: isMerged ? (raw.merge_commit_sha ?? undefined) : undefined,
        labels: raw.labels.map((label) => label.name),
        closedAt: raw.closed_at ? new Date(raw.closed_at) : undefined,
        updatedAt: raw.updated_at ? new Date(raw.updated_at) : undefined,
    };
}
function isSameLabel(one, other) {
    return one !== undefined && one.toLowerCase() === other?.toLowerCase();
}
/** Says whether the `label` input, if there is one, lets this pull request have a preview. */
function hasRequiredLabel(pr, required) {
    return required === undefined || (pr?.labels.some((label) => isSameLabel(label, required)) ?? false);
}
/** An event can be weeks old when it runs, and a read can trail an event. GitHub dates them to the second. */
function newerOf(ofEvent, asRead) {
    return Number(ofEvent.updatedAt) > Number(asRead.updatedAt) ? ofEvent : asRead;
}
const needs = "pull-requests: read";
function pullRequestOf(github) {
    return RawPullRequest.transform((raw) => toPullRequest(raw, { full_name: github.repository }));
}
async function getPullRequest(github, number) {
    return github.find({ route: "GET /pulls/{number}", params: { number }, needs }, pullRequestOf(github));
}
async function openPullRequestsOf(github, branch) {
    const head = branch.includes(":") ? branch : `${github.repository.split("/")[0]}:${branch}`;
    const found = await github.list({ route: "GET /pulls", params: { head, state: "open" }, needs }, pullRequestOf(github));
    // GitHub drops a filter that it cannot resolve, and then lists everything.
    return found.filter((pr) => pr.branch === branch && pr.isOpen);
}
/** Returns the pull request whose merge made this very commit. Other pull requests may merely contain it. */
async function pullRequestMergedAs(github, commit) {
    const call = { route: "GET /commits/{commit}/pulls", params: { commit }, needs };
    return (await github.list(call, pullRequestOf(github))).find((pr) => pr.mergeCommit === commit);
}
function pullRequestPages(github, state, base) {
    const order = state === "open" ? { sort: "created", direction: "asc" } : { sort: "updated", direction: "desc" };
    return github.pages({ route: "GET /pulls", params: { state, base, ...order }, needs }, pullRequestOf(github));
}
const Branch = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ name: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), commit: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ sha: Commit }).optional() });
function branchPages(github) {
    return github.pages({ route: "GET /branches", needs: "contents: read" }, Branch);
}
async function getBranch(github, branch) {
    return github.find({ route: "GET /branches/{branch}", params: { branch }, needs: "contents: read" }, Branch);
}
const Activity = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ before: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), after: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() });
/** Lists the latest moves of a branch's head, newest first. Older versions of GitHub Enterprise Server list none. */
async function listBranchMoves(github, branch) {
    const params = { ref: `refs/heads/${branch}`, per_page: 100 };
    return (await github.find({ route: "GET /activity", params, needs: "contents: read" }, zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(Activity))) ?? [];
}
const RepositoryFacts = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ id: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(), default_branch: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() });
async function getRepository(github) {
    return github.request({ route: "GET", needs: "contents: read" }, RepositoryFacts);
}
function compare(params) {
    return { route: "GET /compare/{base}...{head}", params, needs: "contents: read" };
}
const Comparison = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ status: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(["ahead", "behind", "identical", "diverged"]) });
/** Says where `head` stands against `base`. Returns nothing if GitHub lacks one of them. */
async function compareCommits(github, base, head) {
    // Only the first page of a comparison carries the diff, which can run to megabytes.
    return (await github.find(compare({ base, head, per_page: 1, page: 2 }), Comparison))?.status;
}
const MOST_COMPARED_FILES = 300;
const ChangedFile = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    filename: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    previous_filename: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional(),
    status: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional(),
});
const Diff = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ merge_base_commit: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ sha: Commit }), files: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(ChangedFile).optional() });
/** Says what `head` has changed since it parted from `base`. GitHub cuts a long list short, and then none is given. */
async function diffFromMergeBase(github, base, head) {
    const diff = await github.find(compare({ base, head, per_page: 1 }), Diff);
    const files = diff?.files && diff.files.length < MOST_COMPARED_FILES ? diff.files : undefined;
    return diff && { mergeBase: diff.merge_base_commit.sha, changes: files?.flatMap(toChanges) };
}
function toChanges({ filename: path, previous_filename: former, status }) {
    if (status === "removed")
        return [{ path, kind: "removed" }];
    if (status === "added" || status === "copied")
        return [{ path, kind: "added" }];
    if (!former)
        return [{ path, kind: "edited" }];
    return [
        { path, kind: "added" },
        { path: former, kind: "removed" },
    ];
}
const Range = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ commits: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ sha: Commit, parents: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ sha: Commit })) })) });
/** Lists what `branch` gained from `base` to `head`, newest first, within the 250 commits that GitHub compares. */
async function listMerges(github, branch, base, head) {
    const [range, closed] = await Promise.all([
        github.find(compare({ base, head }), Range),
        pullRequestPages(github, "closed", branch).next(),
    ]);
    const pulls = closed.value;
    const firstParents = new Map(range?.commits.map(({ sha, parents }) => [sha, parents[0]?.sha]));
    const merges = [];
    for (let commit = head; commit && firstParents.has(commit); commit = firstParents.get(commit)) {
        merges.push({ commit, pr: pulls.find((pr) => pr.mergeCommit === commit && pr.baseBranch === branch) });
    }
    return merges;
}
/** Reads whole lists, at 100 entries a request, or throws. `since` is when the oldest of the previews was last active. */
async function listBranchFacts(github, keys, keysOf, since) {
    const facts = new Map(keys.map((key) => [key, { branch: undefined, open: [], closed: undefined }]));
    const factsOf = (branch) => keysOf(branch).flatMap((key) => facts.get(key) ?? []);
    const [open, branches] = await Promise.all([
        readSteadily(() => pullRequestPages(github, "open"), (pr) => pr.number),
        readSteadily(() => branchPages(github), (branch) => branch.name),
    ]);
    for (const pr of open.filter(({ isOpen }) => isOpen))
        for (const one of factsOf(pr.branch))
            one.open.push(pr);
    for (const branch of branches)
        for (const one of factsOf(branch.name))
            one.branch = branch;
    const unexplained = [...facts.values()].filter((one) => one.open.length === 0);
    if (unexplained.length === 0)
        return facts;
    for await (const page of pullRequestPages(github, "closed")) {
        for (const pr of page.filter(({ isOpen }) => !isOpen)) {
            for (const one of factsOf(pr.branch))
                if (Number(pr.closedAt ?? 0) >= Number(one.closed?.closedAt ?? 0))
                    one.closed = pr;
        }
        // A pull request that was last touched before every preview's last deploy cannot have ended one.
        if (unexplained.every((one) => one.closed) || Number(page.at(-1)?.updatedAt) < Number(since))
            break;
    }
    return facts;
}
/** An entry that leaves a list shifts the later pages, and another slips through unseen. A second pass catches it. */
async function readSteadily(pages, idOf) {
    const items = new Map();
    for (let pass = 1; pass <= 2; pass++) {
        let count = 0;
        for await (const page of pages()) {
            count++;
            for (const item of page)
                items.set(idOf(item), item);
        }
        if (count === 1)
            break;
    }
    return [...items.values()];
}


/***/ }),

/***/ 85244:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ET: () => (/* binding */ HEAD_LAG),
/* harmony export */   Ey: () => (/* binding */ PAUSE_ALONE_MS),
/* harmony export */   F3: () => (/* binding */ BEST_EFFORT_MS),
/* harmony export */   K_: () => (/* binding */ LOST_LOCK_MS),
/* harmony export */   Q7: () => (/* binding */ CONFIRM_WITHIN_MS),
/* harmony export */   SG: () => (/* binding */ PAUSE_IN_CROWD_MS),
/* harmony export */   Sr: () => (/* binding */ heartbeatIntervalMs),
/* harmony export */   aJ: () => (/* binding */ READ_LAG),
/* harmony export */   gt: () => (/* binding */ READ_TO_WRITE_MS),
/* harmony export */   kj: () => (/* binding */ LOST_WRITE_MS),
/* harmony export */   o$: () => (/* binding */ LOCK_PACE),
/* harmony export */   oN: () => (/* binding */ hasExpired),
/* harmony export */   v3: () => (/* binding */ ACTIVE_ROW_MS)
/* harmony export */ });
// Every wait, lag and pace in our use of GitHub.
/** Work that a deploy can do without gets this long, so that a slow GitHub cannot hold up the run. */
const BEST_EFFORT_MS = 45_000;
/** A read can trail a write. For example, a branch may still show its old head just after a push. */
const READ_LAG = { firstMs: 500, mostMs: 1000, forMs: 2000 };
/** A run waits this long for a branch to show its commit, since it can neither ship nor skip until then. */
const HEAD_LAG = { firstMs: 1000, mostMs: 4000, forMs: 30_000 };
/** A write whose reply was lost may show late, so it is looked for this long before it is sent again. */
const LOST_WRITE_MS = 1500;
/** A lock whose reply was lost is looked for only once, because the deploy waits for it. */
const LOST_LOCK_MS = 0;
/** A run that waits for a lock looks often at first, and then seldom, which spares GitHub's rate limit. */
const LOCK_PACE = { firstMs: 400, mostMs: 15_000 };
/** A new lock sends its heartbeat often, so that an early death is seen soon. An older one spares the write limit. */
function heartbeatIntervalMs(lockAgeMs) {
    return Math.min(Math.max(lockAgeMs, 20_000), 60_000);
}
/** A lock expires after two and a half intervals of silence, so that one lost heartbeat does not end it. */
function hasExpired(createdAt, lastHeartbeat, now) {
    return now - lastHeartbeat > 2.5 * heartbeatIntervalMs(lastHeartbeat - createdAt);
}
/** An edit of the comment erases whatever was written since its read, so an older read than this is made again. */
const READ_TO_WRITE_MS = 100;
/**
 * A run that seems to be alone waits this long to check its edit. It must be at least `READ_TO_WRITE_MS`, because
 * a rival whose read came just before the edit writes within that time.
 */
const PAUSE_ALONE_MS = 100;
/** Beside other runs, the pause must outlast a rival's read and write, so it follows our slowest round within these limits. */
const PAUSE_IN_CROWD_MS = { least: 500, most: 2000 };
/** A run stops checking its edit after this long, so that it ends within `BEST_EFFORT_MS`. */
const CONFIRM_WITHIN_MS = 30_000;
/** A run goes on checking the comment after its last edit, so a row this young may still have a writer. */
const ACTIVE_ROW_MS = 60_000;


/***/ }),

/***/ 73329:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N6: () => (/* binding */ isRedirect),
/* harmony export */   cF: () => (/* binding */ NEEDS_LOGIN),
/* harmony export */   lw: () => (/* binding */ Http),
/* harmony export */   oJ: () => (/* binding */ isSuccess),
/* harmony export */   x8: () => (/* binding */ readBody),
/* harmony export */   zA: () => (/* binding */ asNetworkFault)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18377);
/* harmony import */ var _errors_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58371);
/* harmony import */ var _system_deadline_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(55703);
/* harmony import */ var _system_time_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(66388);
/* harmony import */ var _address_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(452);
/* harmony import */ var _dispatch_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(63948);
/* harmony import */ var _replies_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(77964);








const NEEDS_LOGIN = 401;
const ATTEMPTS = 4;
const FIRST_BACKOFF_MS = 250;
const LONGEST_RATE_LIMIT_WAIT_MS = 120_000;
/** GitHub's docs ask for this pause when its answer names none. */
const SECONDARY_LIMIT_MS = 60_000;
const MOST_REDIRECTS = 5;
const PEEK_MS = 500;
const PEEK_LENGTH = 64 * 1024;
/** When one of these is repeated, the first counts. Any other header is a list. */
const SINGLE_HEADERS = new Set(["content-type", "location", "retry-after"]);
class Http {
    route;
    log;
    timeoutMs;
    constructor(
    /** The dispatcher for an address; a WebSocket takes it too. */
    route, log, 
    /** How long the other side may stay silent. */
    timeoutMs) {
        this.route = route;
        this.log = log;
        this.timeoutMs = timeoutMs;
    }
    /**
     * Returns any reply below 500, after waiting out rate limits and retrying what is safe to repeat.
     * Otherwise throws `RATE_LIMITED` or `PLATFORM_UNAVAILABLE`, marked `unclear` if a write may have landed.
     */
    async request(request) {
        const repeatable = request.repeatable ?? request.method !== "POST";
        for (let attempt = 1, waitedMs = 0;; attempt++) {
            const backoff = FIRST_BACKOFF_MS * 2 ** (attempt - 1) * (1 + Math.random() / 2);
            const reply = await this.followRedirects(request).catch((error) => asNetworkFault(error));
            if (reply instanceof Error || reply.status >= 500 || (request.isApi && isMisleadingPage(reply))) {
                const unclear = !repeatable && !(reply instanceof _dispatch_js__WEBPACK_IMPORTED_MODULE_6__/* .NotSent */ .Y5);
                if (unclear || attempt === ATTEMPTS)
                    throw unavailable(request.service, reply, unclear);
                await (0,_system_deadline_js__WEBPACK_IMPORTED_MODULE_3__/* .sleep */ .yy)(backoff);
                continue;
            }
            if (!isRateLimited(reply))
                return reply;
            const wait = requestedWait(reply) ?? backoff * 4;
            const longest = request.pausesDeadline
                ? LONGEST_RATE_LIMIT_WAIT_MS - waitedMs
                : Math.min(LONGEST_RATE_LIMIT_WAIT_MS, (0,_system_deadline_js__WEBPACK_IMPORTED_MODULE_3__/* .timeLeft */ .f$)());
            if (attempt === ATTEMPTS || wait > longest)
                throw rateLimited(request.service, reply, wait);
            this.log.progress(`${request.service} asks for a pause of ${(0,_system_time_js__WEBPACK_IMPORTED_MODULE_4__/* .formatDuration */ .a3)(wait)}`);
            await (request.pausesDeadline ? (0,_system_deadline_js__WEBPACK_IMPORTED_MODULE_3__/* .withDeadlinesPaused */ .kR)(() => (0,_system_deadline_js__WEBPACK_IMPORTED_MODULE_3__/* .sleep */ .yy)(wait)) : (0,_system_deadline_js__WEBPACK_IMPORTED_MODULE_3__/* .sleep */ .yy)(wait));
            waitedMs += wait;
        }
    }
    /** One attempt, with no retry and no redirect. */
    async once(request) {
        const { body, ...head } = await this.send(request);
        if (request.consume && isSuccess(head))
            return request.consume(body).then(() => ({ ...head, text: "" }));
        const bytes = await readBody(body, `${request.service}'s reply`, "Check that `api-url` names the platform's API.");
        // Undici frees a connection a turn after the reply. A request made sooner would pay for a new one.
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setImmediate)();
        return { ...head, text: bytes.toString() };
    }
    /**
     * As `once`, but reads only the start of the body, so that a page that streams for ever is no harm.
     * It has a connection of its own, since an earlier one may lead to an earlier release.
     */
    async peek(request) {
        const connection = new AbortController();
        try {
            const { body, ...head } = await this.send(request, connection.signal);
            return { ...head, text: await readStart(body) };
        }
        finally {
            connection.abort();
        }
    }
    async send(request, until) {
        const url = new URL(request.url);
        const { statusCode, headers, body } = await (0,_dispatch_js__WEBPACK_IMPORTED_MODULE_6__/* .dispatch */ .JD)(this.route(url, until), url, {
            // Undici takes any method, though its type lists only the common ones.
            method: request.method,
            headers: { "user-agent": _address_js__WEBPACK_IMPORTED_MODULE_5__/* .USER_AGENT */ ._O, authorization: (0,_address_js__WEBPACK_IMPORTED_MODULE_5__/* .basicAuthorization */ .aR)(url), ...request.headers },
            body: typeof request.body === "function" ? request.body() : request.body,
            signal: (0,_system_deadline_js__WEBPACK_IMPORTED_MODULE_3__/* .currentSignal */ .e3)(),
            timeoutMs: request.timeoutMs ?? this.timeoutMs,
        });
        return { status: statusCode, ...readHeaders(headers), body };
    }
    /** Sends the same request on, but never twice to one address. A redirect that is not followed is returned as it came. */
    async followRedirects(request) {
        const asked = new Set();
        for (let url = new URL(request.url);;) {
            const reply = await this.once({ ...request, url: url.href });
            asked.add(withoutFragment(url));
            const next = nextAddress(request, url, reply);
            if (!next || asked.has(withoutFragment(next)) || asked.size > MOST_REDIRECTS)
                return reply;
            url = next;
        }
    }
}
/** By default only within the origin, because our requests carry tokens, and only where the method is to be kept. */
function nextAddress({ method, redirect }, from, reply) {
    const location = reply.headers.get("location");
    const to = isRedirect(reply) && location ? URL.parse(location, from.href) : null;
    if (!to)
        return undefined;
    if (redirect)
        return redirect(from, to);
    const keepsMethod = method === "GET" || [307, 308].includes(reply.status);
    return keepsMethod && to.origin === from.origin ? to : undefined;
}
function withoutFragment({ origin, pathname, search }) {
    return origin + pathname + search;
}
function readHeaders(received) {
    const valuesOf = (name) => [received[name] ?? []].flat();
    const textOf = (name) => (SINGLE_HEADERS.has(name) ? valuesOf(name).slice(0, 1) : valuesOf(name)).join(", ");
    return {
        headers: new Map(Object.keys(received).map((name) => [name, textOf(name)])),
        // Undici reads a header as UTF-8 but writes it as Latin-1, and a cookie must go back as it came.
        cookies: valuesOf("set-cookie").map((cookie) => Buffer.from(cookie).toString("latin1")),
    };
}
/** Reads a whole body, up to the limit for a reply. `subject` and `fix` are for the error beyond that. */
async function readBody(body, subject, fix) {
    const chunks = [];
    let size = 0;
    for await (const chunk of body) {
        size += chunk.length;
        (0,_errors_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .enforceLimit */ .y8)("replyBytes", size, subject, fix);
        chunks.push(chunk);
    }
    return Buffer.concat(chunks);
}
async function readStart(body) {
    const timer = setTimeout(() => body.destroy(), PEEK_MS);
    let text = "";
    try {
        for await (const chunk of body) {
            text += chunk;
            if (text.length >= PEEK_LENGTH)
                break;
        }
    }
    catch {
        // The status has come, and that is what a peek is for.
    }
    clearTimeout(timer);
    return text;
}
function isRedirect(reply) {
    return reply.status >= 300 && reply.status < 400;
}
function isSuccess(reply) {
    return reply.status >= 200 && reply.status < 300;
}
/** Lets our own errors and the run's end through, and hands back what the network did. */
function asNetworkFault(error) {
    (0,_system_deadline_js__WEBPACK_IMPORTED_MODULE_3__/* .currentSignal */ .e3)().throwIfAborted();
    if (error instanceof _errors_error_js__WEBPACK_IMPORTED_MODULE_1__/* .BranchlineError */ .Lq || !(error instanceof Error))
        throw error;
    return error;
}
/** A web page that could pass for "done" or "already gone". Told by its text, as some servers label any string HTML. */
function isMisleadingPage(reply) {
    return (isSuccess(reply) || reply.status === 404) && /^\s*<[!a-z]/i.test(reply.text);
}
function unavailable(service, fault, unclear) {
    if (!(fault instanceof Error) && fault.status < 500)
        return (0,_replies_js__WEBPACK_IMPORTED_MODULE_7__/* .unreadableReply */ .KF)(service, `It is a web page, with HTTP ${fault.status}.`, unclear);
    const isUntrusted = fault instanceof Error && /CERT|SIGNATURE/.test((0,_dispatch_js__WEBPACK_IMPORTED_MODULE_6__/* .codeOf */ .$N)(fault));
    return new _errors_error_js__WEBPACK_IMPORTED_MODULE_1__/* .BranchlineError */ .Lq("PLATFORM_UNAVAILABLE", {
        summary: `${service} did not answer properly.`,
        why: fault instanceof Error ? `The request failed with ${(0,_dispatch_js__WEBPACK_IMPORTED_MODULE_6__/* .codeOf */ .$N)(fault)}.` : `It answered HTTP ${fault.status}.`,
        fix: isUntrusted
            ? "Name your company's certificate file in `NODE_EXTRA_CA_CERTS`."
            : `Run it again. If it lasts, check ${service}'s status and \`https_proxy\`.`,
        meta: fault instanceof Error ? {} : { status: fault.status },
        unclear,
    });
}
function isRateLimited(reply) {
    return reply.status === 429 || (reply.status === 403 && requestedWait(reply) !== undefined);
}
function requestedWait({ headers, text }) {
    // A time is one of the server's clock.
    const now = Date.parse(headers.get("date") ?? "") || Date.now();
    const retryAfter = headers.get("retry-after");
    if (retryAfter !== undefined) {
        const wait = /^\d+$/.test(retryAfter) ? Number(retryAfter) * 1000 : Date.parse(retryAfter) - now;
        if (!Number.isNaN(wait))
            return Math.max(0, wait);
    }
    const reset = Number(headers.get("x-ratelimit-reset") ?? Number.NaN);
    if (headers.get("x-ratelimit-remaining") === "0" && reset > 0)
        return Math.max(1000, reset * 1000 - now);
    return /secondary rate limit/i.test(text) ? SECONDARY_LIMIT_MS : undefined;
}
function rateLimited(service, { status }, wait) {
    return new _errors_error_js__WEBPACK_IMPORTED_MODULE_1__/* .BranchlineError */ .Lq("RATE_LIMITED", {
        summary: `${service} is limiting our requests.`,
        why: `It answered HTTP ${status} and wants a pause of ${(0,_system_time_js__WEBPACK_IMPORTED_MODULE_4__/* .formatDuration */ .a3)(wait)}.`,
        fix: "Run it again after that pause. `label` cuts down the number of previews.",
        meta: { status, retryAfterSeconds: Math.ceil(wait / 1000) },
    });
}


/***/ }),

/***/ 63948:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $N: () => (/* binding */ codeOf),
/* harmony export */   JD: () => (/* binding */ dispatch),
/* harmony export */   Sn: () => (/* binding */ createAgent),
/* harmony export */   Y5: () => (/* binding */ NotSent)
/* harmony export */ });
/* harmony import */ var undici__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(46752);
/* harmony import */ var _address_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(452);


/** An idle connection is closed before a server would, which could cut off a write that has just begun on it. */
const REUSE = { keepAliveTimeout: 4000, keepAliveMaxTimeout: 4000 };
/** An app's cookies and security policy can pass Node's limit of 16 KB, and a browser takes them. */
const LIMITS = { maxHeaderSize: 2 ** 20 };
const CONNECT_TIMEOUT_MS = 10_000;
/** Shorter than a request's own wait for a connection, so that the error names the proxy. */
const TUNNEL_TIMEOUT_MS = 8000;
/**
 * Resolves with the reply's head. The signal and the timeout hold until its body has ended too.
 * This is undici's `request`, because its `fetch` refuses some ports and adds a browser's headers.
 */
function dispatch(dispatcher, url, { timeoutMs, ...outgoing }) {
    const { signal } = outgoing;
    return new Promise((resolve, reject) => {
        signal.throwIfAborted();
        let state = "connecting";
        const leaveConnecting = (next) => {
            state = next;
            clearTimeout(connecting);
            signal.removeEventListener("abort", onAbort);
        };
        const fail = (error) => {
            reject(state === "sent" || signal.aborted ? error : new NotSent(codeOf(error)));
            leaveConnecting("failed");
        };
        // Until it has a connection, undici heeds neither a request's signal nor its timeouts.
        const onAbort = () => fail(signal.reason);
        signal.addEventListener("abort", onAbort);
        // A proxy gets the whole wait, so that its own timeout comes first and names it.
        const connectMs = dispatcher instanceof undici__WEBPACK_IMPORTED_MODULE_0__.ProxyAgent ? CONNECT_TIMEOUT_MS : Math.min(timeoutMs, CONNECT_TIMEOUT_MS);
        const connecting = setTimeout(() => fail(new Error("ETIMEDOUT")), connectMs);
        const watched = dispatcher.compose((next) => (options, handler) => {
            const onConnect = handler.onConnect?.bind(handler);
            handler.onConnect = (abort) => {
                // A request that was reported as not sent must not go out on a connection that comes late.
                if (state === "failed")
                    return abort();
                leaveConnecting("sent");
                onConnect?.(abort);
            };
            return next(options, handler);
        });
        const target = { origin: url.origin, path: url.pathname + url.search };
        watched.request({ ...outgoing, ...target, headersTimeout: timeoutMs, bodyTimeout: timeoutMs }).then((reply) => {
            // Whoever reads the body meets its error there.
            reply.body.on("error", () => { });
            resolve(reply);
        }, fail);
    });
}
/** `signal` ends all its connections, including those that are half made or have become WebSockets. */
function createAgent(proxy, signal) {
    const agent = proxy
        ? new undici__WEBPACK_IMPORTED_MODULE_0__.ProxyAgent({
            ...REUSE,
            ...LIMITS,
            uri: proxy.origin,
            token: (0,_address_js__WEBPACK_IMPORTED_MODULE_1__/* .basicAuthorization */ .aR)(proxy),
            clientFactory: (origin) => new ProxyPool(origin, signal),
        })
        : new undici__WEBPACK_IMPORTED_MODULE_0__.Agent({ ...REUSE, ...LIMITS, connect: { timeout: CONNECT_TIMEOUT_MS, signal } });
    signal?.addEventListener("abort", () => void agent.destroy());
    return agent;
}
/** The connections to a proxy, over which `ProxyAgent` asks for tunnels. */
class ProxyPool extends undici__WEBPACK_IMPORTED_MODULE_0__.Pool {
    constructor(origin, signal) {
        const connect = (0,undici__WEBPACK_IMPORTED_MODULE_0__.buildConnector)({ timeout: TUNNEL_TIMEOUT_MS, signal });
        super(origin, {
            headersTimeout: TUNNEL_TIMEOUT_MS,
            // `ProxyAgent` would send even an IP address as the server's name, which TLS forbids and Node warns of.
            connect: (options, done) => connect({ ...options, servername: undefined }, done),
        });
    }
    /** Its errors name the proxy. They have no code, or undici would redial without end a proxy that hangs up. */
    async connect(options) {
        const tunnel = await super.connect(options).catch((error) => {
            throw new Error(`${codeOf(error)} from the proxy`);
        });
        if (tunnel.statusCode === 200)
            return tunnel;
        tunnel.socket.on("error", () => { }).destroy();
        throw new Error(`HTTP ${tunnel.statusCode} from the proxy`);
    }
}
/** No connection came about, so nothing was sent. The message continues "failed with". */
class NotSent extends Error {
}
/** Users know the system's names for these faults, and can search for them. */
const SYSTEM_CODES = {
    UND_ERR_CONNECT_TIMEOUT: "ETIMEDOUT",
    UND_ERR_HEADERS_TIMEOUT: "ETIMEDOUT",
    UND_ERR_BODY_TIMEOUT: "ETIMEDOUT",
    UND_ERR_SOCKET: "ECONNRESET",
    UND_ERR_RES_CONTENT_LENGTH_MISMATCH: "ECONNRESET",
};
/** A code is preferred to the message, which may hold an address. */
function codeOf(fault) {
    return "code" in fault && typeof fault.code === "string" ? (SYSTEM_CODES[fault.code] ?? fault.code) : fault.message;
}


/***/ }),

/***/ 57856:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   gR: () => (/* binding */ proxyPasswordsIn),
/* harmony export */   un: () => (/* binding */ createRoute),
/* harmony export */   uv: () => (/* binding */ readProxySettings)
/* harmony export */ });
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41792);
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_querystring__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18377);
/* harmony import */ var _system_promises_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(48731);
/* harmony import */ var _address_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(452);
/* harmony import */ var _dispatch_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(63948);





/** Picks a proxy by the runner's own rules: lower case wins, and loopback is never proxied. */
function createRoute(environment) {
    const setting = (name) => settingIn(environment, name);
    const agents = new Map();
    return (url, until) => {
        const isSecure = url.protocol === "https:" || url.protocol === "wss:";
        const name = isSecure ? "https_proxy" : "http_proxy";
        const proxy = (0,_address_js__WEBPACK_IMPORTED_MODULE_2__/* .isLoopback */ .U9)(url.hostname) || isExempt(url, setting("no_proxy")) ? "" : setting(name).trim();
        const create = () => (0,_dispatch_js__WEBPACK_IMPORTED_MODULE_3__/* .createAgent */ .Sn)(proxy ? requireProxy(name, proxy) : undefined, until);
        return until ? create() : (0,_system_promises_js__WEBPACK_IMPORTED_MODULE_4__/* .remember */ .kY)(agents, proxy, create);
    };
}
function readProxySettings(environment) {
    const proxies = ["https", "http"].flatMap((scheme) => {
        const proxy = settingIn(environment, `${scheme}_proxy`).trim();
        return proxy ? { scheme, url: requireProxy(`${scheme}_proxy`, proxy) } : [];
    });
    const { username, password = "" } = proxies.find(({ url }) => url.username)?.url ?? {};
    return {
        servers: Object.fromEntries(proxies.map(({ scheme, url }) => [scheme, url.origin])),
        exempt: listExempt(settingIn(environment, "no_proxy")),
        login: username ? { username: (0,node_querystring__WEBPACK_IMPORTED_MODULE_0__.unescape)(username), password: (0,node_querystring__WEBPACK_IMPORTED_MODULE_0__.unescape)(password) } : undefined,
    };
}
/** As written and as sent, from whichever of the proxy variables are set. */
function proxyPasswordsIn(environment) {
    return Object.entries(environment)
        .flatMap(([name, value]) => (/^(https?|all)_proxy$/i.test(name) && parseProxy(value)?.password) || [])
        .flatMap((password) => [password, (0,node_querystring__WEBPACK_IMPORTED_MODULE_0__.unescape)(password)]);
}
function settingIn(environment, name) {
    return environment[name] || environment[name.toUpperCase()] || "";
}
function parseProxy(proxy) {
    return URL.parse(proxy.includes("://") ? proxy.trim() : `http://${proxy.trim()}`);
}
function requireProxy(name, proxy) {
    const url = parseProxy(proxy);
    if (url && /^https?:$/.test(url.protocol))
        return url;
    throw new _errors_error_js__WEBPACK_IMPORTED_MODULE_1__/* .BranchlineError */ .Lq("USAGE_ERROR", {
        summary: `\`${name}\` is not an HTTP proxy's address.`,
        why: "Branchline reaches the network through that variable when it is set.",
        fix: `Set \`${name}\` to an address such as http://proxy.example.com:8080, or unset it.`,
    });
}
function isExempt(url, noProxy) {
    const port = url.port || (/^(https|wss):$/.test(url.protocol) ? "443" : "80");
    const hosts = [`.${url.hostname}`, `.${url.hostname}:${port}`];
    return listExempt(noProxy).some((entry) => entry === "*" || hosts.some((host) => host.endsWith(`.${entry}`)));
}
function listExempt(noProxy) {
    const entries = noProxy.toLowerCase().split(/[\s,]+/);
    return entries.filter(Boolean).map((entry) => (entry === "*" ? entry : entry.replace(/^\*?\.?/, "")));
}


/***/ }),

/***/ 21106:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ MOST_PAGES),
/* harmony export */   y: () => (/* binding */ readPageList)
/* harmony export */ });
/* harmony import */ var _errors_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18377);
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36290);
// The `pages` input. Every run reads this file, so it imports nothing of the browser's.


const MOST_PAGES = 50;
const APP = "https://app.invalid";
function readPageList(text) {
    const entries = (0,_system_text_js__WEBPACK_IMPORTED_MODULE_1__/* .entriesOf */ .Mc)(text);
    const isSitemap = (entry) => entry.toLowerCase() === "sitemap";
    const read = entries.filter((entry) => !isSitemap(entry)).map(readPath);
    const faults = read.filter((each) => each instanceof _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .InvalidValue */ .h6);
    const paths = [...new Set(read.filter((each) => typeof each === "string"))];
    if (paths.length > MOST_PAGES)
        faults.push(new _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .InvalidValue */ .h6(`has ${paths.length} paths`, `List at most ${MOST_PAGES}, or use \`sitemap\`.`));
    return faults.length > 0 ? faults : { paths, hasSitemap: entries.some(isSitemap) };
}
/** A query is not quoted, since it may hold a token. */
function readPath(entry) {
    const isPath = entry.startsWith("/") && !/^\/\/|[\s\\\p{Cc}]|,\/|^[^?#]*(?:\*|\/\.\.(?:\/|$))/u.test(entry);
    const url = isPath ? URL.parse(entry, APP) : null;
    if (url?.origin === APP)
        return url.href.slice(APP.length);
    const shown = JSON.stringify(entry.replace(/\?.*|(?<=\/\/)[^/]*@/g, "").slice(0, 60));
    return new _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .InvalidValue */ .h6(`has ${shown}, which is not a path on the app`, "Give one path a line, such as `/pricing`, or the word `sitemap`.");
}


/***/ }),

/***/ 71541:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  P: () => (/* binding */ PLATFORMS)
});

// EXTERNAL MODULE: ./src/platforms/local/index.ts
var local = __webpack_require__(7604);
// EXTERNAL MODULE: ./src/errors/error.ts
var error = __webpack_require__(18377);
// EXTERNAL MODULE: ./src/platforms/partiri/ownership.ts
var ownership = __webpack_require__(63323);
;// CONCATENATED MODULE: ./src/platforms/partiri/index.ts


const NO_BACKUPS = "Partiri keeps no backups. Load a dump of your own into a second database.";
const partiri = {
    name: "partiri",
    title: "Partiri",
    tokenVariables: ["PARTIRI_API_KEY"],
    source: "repository",
    ignoreFiles: [],
    stagesReleases: false,
    createsAppsOnDemand: false,
    features: [
        "rollback",
        "logs",
        "pause",
        "type: worker",
        "image",
        "region",
        "since",
        "metrics",
        "settings.replicas",
        "settings.cpu",
        "settings.memory",
    ],
    workarounds: {
        database: "Remove `database`, create one on Partiri, and pass its address in `env-preview`.",
        backup: "Remove `backup`. Partiri keeps no backups, so dump the data yourself in `pre-deploy-command`.",
        "seed-command": "Remove `seed-command`: Partiri does not tell whether it ran. Put a seed that is safe to repeat in `pre-deploy-command`, behind a variable of `env-preview`.",
        reset: "A preview on Partiri has no database of its own. Empty yours, and deploy with `force`.",
        "command: backup": NO_BACKUPS,
        backups: NO_BACKUPS,
        restore: NO_BACKUPS,
        "production-environment": "Remove `production-environment`, and choose production with `project` and `app`.",
        "base-environment": "Remove `base-environment`, and declare a preview's variables in `env-preview`.",
        connect: "Set the repository on the service, in Partiri's dashboard.",
        "max-error-rate": "Remove `max-error-rate`: Partiri counts no requests. Have `smoke-command` try what matters.",
        "log: build": "Read the job's log in Partiri's dashboard.",
        "log: http": "Partiri logs no requests. Have the app print them, and read the runtime log.",
        restart: "Run `pause` and then `resume`, or deploy with `force`, which builds the branch's head.",
        members: "An Admin manages members in Partiri's dashboard.",
        "settings.sleep": "Remove it. Partiri charges by the month, however idle a service is; `pause` stops one.",
        "settings.restart-policy": "Remove it. Partiri restarts a service whose health check fails.",
        "settings.cron": "Remove it, and create a cronjob service in Partiri's dashboard.",
        "settings.dockerfile": "Remove it. Build the image in the workflow, and set `image`.",
        "settings.domain": "Remove it, and add the domain in Partiri's dashboard.",
    },
    profile: {
        preview: "a service for each app, charged for a month",
        inherits: "production's commands, but no variables",
        built: "on Partiri, from the pushed branch",
        "pre-deploy": "on Partiri",
        rollback: "only with `image`",
        "start-command": "yes",
        port: "no",
        pause: "yes, but not Partiri's own previews",
        "type: worker": "for a new service",
        region: "for a new service",
        since: "within the last hour",
        metrics: "CPU and memory",
        "settings.cpu": "a listed pod's",
        "settings.memory": "a listed pod's",
    },
    setUp: { files: [".partiri.jsonc"], chargesForPreviews: true },
    checkVariable(name) {
        if (name !== ownership/* OWNERSHIP_VARIABLE */.BJ)
            return [];
        return [{ message: `${name} is how Branchline marks its previews on Partiri.`, fix: "Choose another name." }];
    },
    async connect(context) {
        if (context.token) {
            const { PartiriAccount } = await Promise.all(/* import() */[__webpack_require__.e(497), __webpack_require__.e(592)]).then(__webpack_require__.bind(__webpack_require__, 22592));
            return new PartiriAccount(context, context.token);
        }
        throw new error/* BranchlineError */.Lq("AUTH_REQUIRED", {
            summary: "There is no Partiri API key.",
            why: "Neither `token` nor `PARTIRI_API_KEY` is set.",
            fix: "Create an API key in Partiri's dashboard, and pass it as `token`.",
        });
    },
};

// EXTERNAL MODULE: ./src/platforms/prisma/edge.ts
var edge = __webpack_require__(79916);
// EXTERNAL MODULE: ./src/platforms/prisma/marks.ts
var marks = __webpack_require__(7279);
;// CONCATENATED MODULE: ./src/platforms/prisma/index.ts



const VARIABLE_NAME = /^[A-Z_][A-Z0-9_]{0,255}$/;
const MOST_VALUE_BYTES = 8192;
const SCALES_ITSELF = "Remove it. Prisma sizes and scales an app by itself.";
const prisma = {
    name: "prisma",
    title: "Prisma Compute",
    tokenVariables: ["PRISMA_SERVICE_TOKEN"],
    source: "upload",
    ignoreFiles: [],
    stagesReleases: true,
    createsAppsOnDemand: true,
    // Each removal can spend most of half a minute waiting for a stop.
    removalsAtOnce: 4,
    features: [
        "rollback",
        "logs",
        "pause",
        "region",
        "database",
        "seed-command",
        "reset",
        "backup",
        "backups",
        "restore",
        "connect",
        "restart",
        "settings.domain",
    ],
    workarounds: {
        "type: worker": "Remove `type`, or run the worker on another platform: every Prisma Compute service has a public address.",
        image: "Remove `image`: Prisma Compute runs JavaScript built from the source in `path`.",
        "production-environment": "Remove `production-environment`: a Prisma project has one production branch.",
        "base-environment": "Remove `base-environment`: previews start from the project's preview variables.",
        "max-error-rate": "Remove `max-error-rate`: Prisma counts no requests. Have `smoke-command` try what matters.",
        "log: build": "A Prisma app is built on the runner, so read the log of the run that deployed it.",
        "log: http": "Prisma logs no requests. Have the app print them, and read the runtime log.",
        since: "Use `lines` instead: Prisma's log has no times.",
        metrics: "Prisma's API has no figures for Compute. Have the app send its own to a monitoring service.",
        "command: backup": "Prisma takes a backup once a day, and `backups` lists them. For one now, take a dump with `pg_dump`.",
        members: "Manage members in the Prisma Console.",
        "settings.replicas": SCALES_ITSELF,
        "settings.cpu": SCALES_ITSELF,
        "settings.memory": SCALES_ITSELF,
        "settings.sleep": "Remove it. Every Prisma app sleeps when it is idle.",
        "settings.restart-policy": "Remove it. Prisma restarts an app that has crashed by itself.",
        "settings.cron": "Remove it, and call a route of the app from a scheduled workflow.",
        "settings.dockerfile": "Remove it. Prisma Compute runs JavaScript built from the source in `path`.",
    },
    profile: {
        preview: "a branch",
        inherits: "the project's preview variables",
        built: "on the runner",
        "pre-deploy": "on the runner",
        rollback: "yes",
        "start-command": "only to name one file",
        port: "yes",
        pause: "unless it has a custom domain",
        region: "for a new service",
        backup: "names the latest daily one",
        restore: "from a daily backup",
        restart: "as a new deployment, with today's variables",
    },
    setUp: {
        files: ["ts", "mts", "js", "mjs", "cjs", "json"]
            .map((ending) => `prisma.compute.${ending}`)
            .concat(".prisma/local.json"),
        needsBun: true,
    },
    checkVariable,
    isEdgeReply: edge/* isEdgeReply */.S,
    connect: async (context) => (await Promise.all(/* import() */[__webpack_require__.e(892), __webpack_require__.e(664)]).then(__webpack_require__.bind(__webpack_require__, 97664))).openAccount(context),
};
function checkVariable(name, value) {
    return (0,error/* problems */.Bk)([
        [
            !VARIABLE_NAME.test(name) || (0,marks/* isMark */.qi)(name),
            `\`${name}\` is not a name that can be set on Prisma.`,
            "In `env`, use at most 256 capital letters, digits and underscores, with no digit or `BRANCHLINE_` first.",
        ],
        [value === "", `\`${name}\` is empty, which Prisma refuses.`, "Give it a value in `env`, or leave it out."],
        [
            Buffer.byteLength(value) > MOST_VALUE_BYTES,
            `\`${name}\` is longer than the 8,192 bytes that Prisma takes.`,
            "Shorten it in `env`, or split it in two.",
        ],
    ]);
}

// EXTERNAL MODULE: ./src/platforms/railway/api/session.ts + 1 modules
var api_session = __webpack_require__(80540);
// EXTERNAL MODULE: ./src/platforms/railway/resources/variables.ts
var variables = __webpack_require__(95947);
;// CONCATENATED MODULE: ./src/platforms/railway/index.ts


const railway = {
    name: "railway",
    title: "Railway",
    tokenVariables: ["RAILWAY_API_TOKEN", "RAILWAY_TOKEN"],
    source: "upload",
    ignoreFiles: [".railwayignore", ".ignore"],
    stagesReleases: false,
    createsAppsOnDemand: false,
    longestProjectName: 32,
    // Removals share a request, and the free plan has only 100 requests an hour.
    removalsAtOnce: 10,
    features: [
        "rollback",
        "logs",
        "pause",
        "type: worker",
        "image",
        "region",
        "seed-command",
        "reset",
        "backup",
        "command: backup",
        "backups",
        "restore",
        "production-environment",
        "base-environment",
        "max-error-rate",
        "log: build",
        "log: http",
        "since",
        "metrics",
        "restart",
        "members",
        "settings.replicas",
        "settings.cpu",
        "settings.memory",
        "settings.sleep",
        "settings.restart-policy",
        "settings.cron",
        "settings.dockerfile",
        "settings.domain",
    ],
    workarounds: {
        database: "Remove `database`. Add a database to the base environment and refer to it in `env`, as in `DATABASE_URL={{Postgres.DATABASE_URL}}`; each preview then starts its own.",
        connect: "Connect the repository in the service's settings on Railway. Branchline deploys without that link.",
    },
    profile: {
        preview: "an environment",
        inherits: "the base environment's services, settings and unsealed variables",
        built: "on Railway, from an upload",
        "pre-deploy": "on Railway",
        rollback: "yes",
        "start-command": "yes",
        port: "yes",
        pause: "yes, but not a cron job",
        database: "no; a preview starts the services that it refers to",
        "seed-command": "yes, in a deployment of its own",
        restore: "from a volume backup or a point in time",
        backup: "takes one of each volume",
    },
    setUp: { files: ["railway.toml", "railway.json", ".railway", ".railwayignore"] },
    derivedVariables: ["PORT", variables/* STATIC_FOLDER */.cr],
    spellReference: variables/* spellReference */._L,
    checkVariable: variables/* checkVariable */.Rz,
    isEdgeReply: ({ status, headers, text }) => headers.has("x-railway-fallback") ||
        (status === 404 && /"message":\s*"Application not found"/.test(text)) ||
        (status === 502 && text.includes("Application failed to respond")),
    async connect(context) {
        const [session, { RailwayAccount }] = await Promise.all([(0,api_session/* signIn */.Jv)(context), __webpack_require__.e(/* import() */ 262).then(__webpack_require__.bind(__webpack_require__, 31262))]);
        return new RailwayAccount(session);
    },
};

;// CONCATENATED MODULE: ./src/platforms/index.ts




const PLATFORMS = [railway, prisma, partiri, local/* local */.s];


/***/ }),

/***/ 7604:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ local)
/* harmony export */ });
/* harmony import */ var _router_protocol_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92290);

const local = {
    name: "local",
    title: "Local",
    tokenVariables: [],
    hostsOnThisMachine: true,
    source: "upload",
    ignoreFiles: [],
    stagesReleases: true,
    createsAppsOnDemand: true,
    features: [
        "rollback",
        "logs",
        "pause",
        "type: worker",
        "database",
        "seed-command",
        "reset",
        "backup",
        "command: backup",
        "backups",
        "restore",
        "max-error-rate",
        "log: build",
        "log: http",
        "since",
        "metrics",
        "restart",
        "settings.replicas",
        "settings.sleep",
        "settings.restart-policy",
    ],
    workarounds: {
        image: "Remove `image`. `local` builds from source; `start-command` can run a container.",
        region: "Remove `region`. `local` runs on this machine.",
        "production-environment": "Remove `production-environment`. A project on `local` has one production.",
        "base-environment": "Remove `base-environment`, and declare a preview's variables in `env-preview`.",
        connect: "There is nothing to connect: `local` deploys the checkout.",
        members: "`local` has no members: whoever can sign in to this machine as you can use it.",
        "settings.cpu": "Remove it. An app on `local` shares the whole machine.",
        "settings.memory": "Remove it. To limit a Node.js app, set `NODE_OPTIONS=--max-old-space-size=…` in `env`.",
        "settings.cron": "Remove it, and have this machine's own scheduler run the command.",
        "settings.dockerfile": "Remove it. `build-command` can build an image, and `start-command` can run it.",
        "settings.domain": "Remove it. Every address on `local` is loopback only; a reverse proxy of yours can publish one.",
    },
    profile: {
        preview: "a process for each app",
        inherits: "nothing",
        built: "on this machine",
        "pre-deploy": "on this machine",
        rollback: "to the last five builds",
        "start-command": "yes",
        port: "no",
        database: "PostgreSQL, for production too",
        backup: "takes one, and keeps ten",
        restore: "from a backup",
        metrics: "yes; no CPU or memory on Windows",
        "settings.sleep": "for a web app",
    },
    setUp: { files: [] },
    isEdgeReply: (reply) => reply.headers.has(_router_protocol_js__WEBPACK_IMPORTED_MODULE_0__/* .EDGE_HEADER */ .M1),
    connect: async (context) => new (await Promise.all(/* import() */[__webpack_require__.e(744), __webpack_require__.e(648), __webpack_require__.e(384), __webpack_require__.e(734), __webpack_require__.e(661)]).then(__webpack_require__.bind(__webpack_require__, 14661))).LocalAccount(context),
};


/***/ }),

/***/ 63323:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BJ: () => (/* binding */ OWNERSHIP_VARIABLE),
/* harmony export */   Es: () => (/* binding */ readOwnershipTag),
/* harmony export */   bw: () => (/* binding */ writeOwnershipTag),
/* harmony export */   j3: () => (/* binding */ previewServiceName),
/* harmony export */   vK: () => (/* binding */ isNamedLikePreview),
/* harmony export */   w8: () => (/* binding */ namePrefix)
/* harmony export */ });
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36290);
/* harmony import */ var _shared_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(98228);


/** A service has no labels, so our ownership tag is one of its variables. */
const OWNERSHIP_VARIABLE = "BRANCHLINE_PREVIEW";
const VERSION = 1;
const PREVIEW_NAME = /^[a-z0-9]{1,4}-1[a-z0-9]{10}$/;
/** The names of all of a branch's services start with this. */
function namePrefix(repository, branch) {
    return `${(0,_system_text_js__WEBPACK_IMPORTED_MODULE_0__/* .slug */ .yR)(branch, 4).replaceAll("-", "") || "pr"}-1${(0,_system_text_js__WEBPACK_IMPORTED_MODULE_0__/* .shortHash */ .BC)(6, repository, branch)}`;
}
/** The name fits Partiri's limit of 16 characters: `feat-1k2p09qx7e4`. */
function previewServiceName({ repository, branch, app }) {
    return namePrefix(repository, branch) + (0,_system_text_js__WEBPACK_IMPORTED_MODULE_0__/* .shortHash */ .BC)(4, app);
}
/** The name saves reading every service for its ownership tag, but it proves nothing. */
function isNamedLikePreview(name) {
    return PREVIEW_NAME.test(name);
}
function writeOwnershipTag(tag) {
    const key = (0,_shared_names_js__WEBPACK_IMPORTED_MODULE_1__/* .previewKey */ .Gx)(tag.repository, tag.branch);
    return new URLSearchParams({ v: String(VERSION), ...tag, key }).toString();
}
function readOwnershipTag(repository, service) {
    const fields = new URLSearchParams(service.env?.find(({ key }) => key === OWNERSHIP_VARIABLE)?.value);
    if (Number(fields.get("v")) > VERSION)
        return { kind: "newer" };
    const tag = { repository, branch: fields.get("branch") ?? "", app: fields.get("app") ?? "" };
    const isOurs = Number(fields.get("v")) === VERSION &&
        fields.get("repository") === repository &&
        // Variables get copied from service to service, and a copied tag must not make production ours to delete.
        service.name === previewServiceName(tag);
    return isOurs ? { kind: "ours", ...tag } : { kind: "foreign" };
}


/***/ }),

/***/ 59597:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $e: () => (/* binding */ warning),
/* harmony export */   $t: () => (/* binding */ MEMBER_ROLES),
/* harmony export */   Gv: () => (/* binding */ FEATURES),
/* harmony export */   ok: () => (/* binding */ ok),
/* harmony export */   pD: () => (/* binding */ needsToken),
/* harmony export */   pO: () => (/* binding */ lacks),
/* harmony export */   uJ: () => (/* binding */ describeUnavailable)
/* harmony export */ });
/* harmony import */ var _errors_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18377);
// The contract for a platform, its accounts and its projects. docs/adding-a-platform.md is the guide to it.

/** The inputs, commands and settings that a platform opts into, as users write them. */
const FEATURES = [
    "rollback",
    "logs",
    "pause",
    "type: worker",
    "image",
    "region",
    "database",
    "seed-command",
    "reset",
    "backup",
    "command: backup",
    "backups",
    "restore",
    "production-environment",
    "base-environment",
    "connect",
    "max-error-rate",
    "log: build",
    "log: http",
    "since",
    "metrics",
    "restart",
    "members",
    "settings.replicas",
    "settings.cpu",
    "settings.memory",
    "settings.sleep",
    "settings.restart-policy",
    "settings.cron",
    "settings.dockerfile",
    "settings.domain",
];
/** The roles go from the most rights to the least. */
const MEMBER_ROLES = ["admin", "member", "viewer"];
function needsToken(platform) {
    return platform.tokenVariables.length > 0;
}
function describeUnavailable({ title, workarounds }, feature) {
    return {
        message: `\`${feature}\` is not available on ${title}.`,
        fix: workarounds[feature] ?? `Do without \`${feature}\`, or use the tools of ${title} for it.`,
    };
}
/** Stands in for an optional method that the platform does not have. */
function lacks(platform, feature) {
    const { message, fix } = describeUnavailable(platform, feature);
    throw new _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .BranchlineError */ .Lq("FEATURE_UNAVAILABLE", {
        summary: message,
        why: "Branchline has no way to do it there.",
        fix,
    });
}
function ok(subject, text) {
    return { level: "ok", subject, text };
}
function warning(subject, text, fix) {
    return { level: "warning", subject, text, fix };
}


/***/ }),

/***/ 79916:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ isEdgeReply)
/* harmony export */ });
/** The edge answers this where nothing runs. An app's own 404 that says no more cannot be told from it. */
const PLAIN_404 = /^(404)?\W*((page )?not found\W*)?$/i;
function isEdgeReply({ status, text }) {
    if (status !== 404)
        return status === 502;
    return text.includes("There is no service on this URL") || PLAIN_404.test(text.trim().slice(0, 100));
}


/***/ }),

/***/ 7279:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FA: () => (/* binding */ newerFormat),
/* harmony export */   Pl: () => (/* binding */ Marks),
/* harmony export */   qi: () => (/* binding */ isMark)
/* harmony export */ });
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36290);
/* harmony import */ var _shared_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(98228);


const VERSION = 1;
const MARK = /^branchline[-_](\d+)[-_]([a-z0-9]{11})(?:[-_]|$)/i;
const NOTICE_SUFFIX = "_CREATES_BRANCH";
/** Each name takes 9 characters, so this many fit in a variable's key of 256. */
const NAMES_PER_CLAIM = 24;
function isMark(variableName) {
    return MARK.test(variableName);
}
/**
 * A preview's marks are its ownership tags and the record of its state. Services and databases carry theirs as a
 * logical id. Branches and variables have no such field and values cannot be read back, so their marks are the names
 * of extra variables: overrides on the branch, or shared ones where Prisma refuses those.
 */
class Marks {
    repositoryKey;
    key;
    /** Each deploy rewrites this mark, so that one list tells how long every preview has been idle. */
    activity;
    ownsBranch;
    /** This notice is a shared variable that stands in for `ownsBranch` while there is no branch to hold that. */
    createsBranch;
    /** This mark says that a teardown has begun, and that a sweep is to finish it. */
    removal;
    /** This mark says that a declared variable has replaced the overrides which led to the preview's database. */
    pointedAway;
    database;
    idPrefix;
    claimPrefix;
    seedPrefix;
    constructor(repositoryKey, branch) {
        this.repositoryKey = repositoryKey;
        this.key = (0,_shared_names_js__WEBPACK_IMPORTED_MODULE_1__/* .previewKey */ .Gx)(repositoryKey, branch);
        const prefix = `BRANCHLINE_${VERSION}_${this.key.toUpperCase()}`;
        this.activity = `${prefix}_ACTIVE`;
        this.ownsBranch = `${prefix}_OWNS_BRANCH`;
        this.createsBranch = prefix + NOTICE_SUFFIX;
        this.removal = `${prefix}_REMOVING`;
        this.pointedAway = `${prefix}_POINTED_AWAY`;
        this.claimPrefix = `${prefix}_SETS_`;
        this.seedPrefix = `${prefix}_SEEDED_`;
        this.idPrefix = `branchline-${VERSION}-${this.key}`;
        this.database = `${this.idPrefix}-database`;
    }
    service(name) {
        return `${this.idPrefix}-${(0,_system_text_js__WEBPACK_IMPORTED_MODULE_0__/* .shortHash */ .BC)(8, name)}`;
    }
    seeded(databaseId) {
        return this.seedPrefix + digest(databaseId);
    }
    /** Returns the marks which say that we create the overrides with these names. */
    claims(names) {
        const digests = names.map(digest).sort();
        const claims = [];
        while (digests.length > 0)
            claims.push(this.claimPrefix + digests.splice(0, NAMES_PER_CLAIM).join("_"));
        return claims;
    }
    isClaim({ key }) {
        return key.startsWith(this.claimPrefix);
    }
    /** Returns the overrides that we created, without the marks themselves. */
    claimed(overrides) {
        const claims = overrides.filter((row) => this.isClaim(row));
        const digests = new Set(claims.flatMap(({ key }) => key.slice(this.claimPrefix.length).split("_")));
        return overrides.filter((row) => !row.isManagedBySystem && digests.has(digest(row.key)));
    }
    /** Says whose mark a logical id or a variable's name is. `other` means a preview of another repository. */
    read(text) {
        const [, version, key] = MARK.exec(text ?? "") ?? [];
        if (key === undefined)
            return "unmarked";
        if (key.toLowerCase() !== this.key)
            return "other";
        return Number(version) > VERSION ? "newer" : "ours";
    }
    /** Says whether the branch holds a preview of this repository, and in which format. */
    judge(contents) {
        const { branch, services, databases } = contents;
        if (branch.role !== "preview")
            return undefined;
        const texts = [
            ...[...services, ...databases].map((member) => member.logicalId),
            ...this.variablesOf(contents).map(({ key }) => key),
        ];
        const found = new Set(texts.map((text) => this.read(text)));
        return ["newer", "ours"].find((kind) => found.has(kind));
    }
    /** A run that died just after creating the branch has left only its notice. */
    hasCreated(contents) {
        const isNotice = ({ key, createdAt }) => key === this.createsBranch && createdAt <= contents.branch.createdAt;
        return this.timeOf(this.ownsBranch, contents) > 0 || contents.shared.some(isNotice);
    }
    activeAt(contents) {
        return new Date(this.timeOf(this.activity, contents) || contents.branch.createdAt);
    }
    /** A later deploy calls the teardown off, even one by a release that does not know this mark. */
    isPending(contents) {
        return this.timeOf(this.removal, contents) > this.timeOf(this.activity, contents);
    }
    /** Returns the shared marks of this repository's previews whose branch is not among these. */
    orphans(shared, branches) {
        const keys = new Set(branches.map(({ gitName }) => (0,_shared_names_js__WEBPACK_IMPORTED_MODULE_1__/* .previewKey */ .Gx)(this.repositoryKey, gitName)));
        return shared.filter(({ key: name }) => {
            // A notice is written before there is a branch.
            if (!isMark(name) || name.endsWith(NOTICE_SUFFIX))
                return false;
            const mark = (0,_shared_names_js__WEBPACK_IMPORTED_MODULE_1__/* .readPreviewName */ .wr)(this.repositoryKey, name.replace(/^BRANCHLINE_(\d)_([^_]+).*/, "b$1$2").toLowerCase());
            return mark.kind === "ours" && !keys.has(mark.key);
        });
    }
    /** Returns when the mark was last written, or 0 if it is absent. */
    timeOf(mark, contents) {
        const rows = this.variablesOf(contents).filter(({ key }) => key === mark);
        return Math.max(0, ...rows.map(({ updatedAt }) => +updatedAt));
    }
    /** A shared mark outlives a branch that Prisma deletes, and says nothing of a later one of the same name. */
    variablesOf({ branch, overrides, shared }) {
        return [
            ...overrides,
            ...shared.filter((row) => row.updatedAt >= branch.createdAt || row.key === this.createsBranch),
        ];
    }
}
function newerFormat(branch) {
    return `The Prisma branch ${branch} was marked by a newer Branchline, and is left alone.`;
}
function digest(name) {
    return (0,_system_text_js__WEBPACK_IMPORTED_MODULE_0__/* .shortHash */ .BC)(8, name).toUpperCase();
}


/***/ }),

/***/ 81572:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _2: () => (/* binding */ CALLS_PER_REQUEST),
/* harmony export */   aC: () => (/* binding */ GRAPHQL_PATH),
/* harmony export */   kn: () => (/* binding */ RailwayApi)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(92857);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(49567);
/* harmony import */ var _errors_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(18377);
/* harmony import */ var _http_api_error_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32247);
/* harmony import */ var _http_replies_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(77964);
/* harmony import */ var _http_writes_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(91594);
/* harmony import */ var _system_deadline_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(55703);
/* harmony import */ var _timings_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8887);
/* harmony import */ var _operation_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(65338);










const GRAPHQL_PATH = "/graphql/v2";
/** This many calls in one request are known to work on the live service. */
const CALLS_PER_REQUEST = 15;
const ATTEMPTS = 3;
const Envelope = zod__WEBPACK_IMPORTED_MODULE_9__/* .object */ .Ikc({
    data: zod__WEBPACK_IMPORTED_MODULE_9__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_9__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_9__/* .unknown */ .L5J()).nullish(),
    errors: zod__WEBPACK_IMPORTED_MODULE_9__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_9__/* .object */ .Ikc({ message: zod__WEBPACK_IMPORTED_MODULE_9__/* .string */ .YjP(), path: zod__WEBPACK_IMPORTED_MODULE_9__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_9__/* .unknown */ .L5J()).nullish(), traceId: zod__WEBPACK_IMPORTED_MODULE_10__/* .string */ .Yj().optional() }))
        .nullish(),
});
/**
 * Railway's GraphQL API. Its free plan allows 100 requests an hour, so calls made in the same turn of the event loop
 * travel in one request: `Promise.all` is all that a caller needs in order to batch.
 */
class RailwayApi {
    http;
    origin;
    authorization;
    gathering = new Set();
    constructor(http, origin, authorization) {
        this.http = http;
        this.origin = origin;
        this.authorization = authorization;
    }
    async call(operation, args = {}) {
        for (let attempt = 1;; attempt++) {
            try {
                const data = await new Promise((resolve, reject) => this.gather({ operation, args, resolve, reject }));
                return (0,_http_replies_js__WEBPACK_IMPORTED_MODULE_4__/* .checkReply */ .xk)("Railway", operation.result, data);
            }
            catch (error) {
                const mayPass = (0,_http_api_error_js__WEBPACK_IMPORTED_MODULE_3__/* .isApiError */ .d7)(error, "transient") || (0,_http_writes_js__WEBPACK_IMPORTED_MODULE_5__/* .isUnclear */ .Z5)(error);
                if (!mayPass || !operation.repeatable || attempt === ATTEMPTS)
                    throw error;
                await (0,_system_deadline_js__WEBPACK_IMPORTED_MODULE_6__/* .sleep */ .yy)(_timings_js__WEBPACK_IMPORTED_MODULE_7__/* .BACKOFF_MS */ .o5 * attempt);
            }
        }
    }
    /** Returns the nodes of every page of a connection. */
    async list(operation, args) {
        const nodes = [];
        for (let after;;) {
            const page = await this.call(operation, { ...args, after });
            nodes.push(...page.nodes);
            if (page.next === undefined)
                return nodes;
            after = page.next;
        }
    }
    gather(call) {
        // A request obeys one deadline, so only calls under the same one may share it.
        const [signal, kind] = [(0,_system_deadline_js__WEBPACK_IMPORTED_MODULE_6__/* .currentSignal */ .e3)(), call.operation.kind];
        const batches = [...this.gathering].filter((batch) => batch.signal === signal && batch.kind === kind);
        const twin = batches.flatMap(({ calls }) => calls).find((other) => isSameQuery(other, call));
        if (twin)
            return void shareAnswer(twin, call);
        const open = batches.find(({ calls }) => calls.length < CALLS_PER_REQUEST);
        if (open)
            return void open.calls.push(call);
        const batch = { signal, kind, calls: [call] };
        this.gathering.add(batch);
        void (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setImmediate)()
            .then(() => {
            this.gathering.delete(batch);
            return this.send(batch.calls);
        })
            .catch((error) => {
            for (const { reject } of batch.calls)
                reject(error);
        });
    }
    async send(calls) {
        const reply = await this.http.request({
            service: "Railway",
            isApi: true,
            method: "POST",
            url: this.origin + GRAPHQL_PATH,
            headers: { ...this.authorization, "content-type": "application/json" },
            body: JSON.stringify((0,_operation_js__WEBPACK_IMPORTED_MODULE_8__/* .compose */ .Zz)(calls)),
            repeatable: calls.every(({ operation }) => operation.repeatable),
            timeoutMs: this.http.timeoutMs * (calls.some(({ operation }) => operation.slow) ? _timings_js__WEBPACK_IMPORTED_MODULE_7__/* .SLOW_FACTOR */ .AC : 1),
        });
        const { data, errors } = readEnvelope(reply);
        const aliases = calls.map((_, index) => (0,_operation_js__WEBPACK_IMPORTED_MODULE_8__/* .aliasOf */ .O5)(index));
        const general = errors?.find((error) => !aliases.includes(String(error.path?.[0])));
        calls.forEach((call, index) => {
            const error = errors?.find(({ path }) => path?.[0] === (0,_operation_js__WEBPACK_IMPORTED_MODULE_8__/* .aliasOf */ .O5)(index)) ?? general;
            if (error)
                call.reject((0,_operation_js__WEBPACK_IMPORTED_MODULE_8__/* .toApiError */ .Gv)(call.operation, error.message, error.traceId));
            else if (data || !errors?.length)
                call.resolve(data?.[(0,_operation_js__WEBPACK_IMPORTED_MODULE_8__/* .aliasOf */ .O5)(index)]);
            // One failed field blanks the whole answer, though the others may have run.
            else if (call.operation.repeatable)
                this.gather(call);
            else
                call.reject(unanswered(call.operation));
        });
    }
}
function isSameQuery(one, other) {
    return one.operation.kind === "query" && one.operation === other.operation && (0,node_util__WEBPACK_IMPORTED_MODULE_1__.isDeepStrictEqual)(one.args, other.args);
}
function shareAnswer(sent, twin) {
    const { resolve, reject } = sent;
    sent.resolve = (data) => {
        resolve(data);
        twin.resolve(data);
    };
    sent.reject = (error) => {
        reject(error);
        twin.reject(error);
    };
}
function readEnvelope(reply) {
    const body = (0,_http_replies_js__WEBPACK_IMPORTED_MODULE_4__/* .parseJson */ .qF)(reply.text);
    if (reply.status === 200)
        return (0,_http_replies_js__WEBPACK_IMPORTED_MODULE_4__/* .checkReply */ .xk)("Railway", Envelope, body);
    const errors = Envelope.safeParse(body).data?.errors;
    if (errors?.length)
        return { errors };
    if (reply.status === 401)
        return { errors: [{ message: "Not Authorized" }] };
    throw new _errors_error_js__WEBPACK_IMPORTED_MODULE_2__/* .BranchlineError */ .Lq("PLATFORM_UNAVAILABLE", {
        summary: "Railway's API did not answer.",
        why: `Something at its address answered HTTP ${reply.status}.`,
        fix: "Run it again. If it lasts, check `api-url` and any proxy or firewall in between.",
        meta: { status: reply.status },
    });
}
function unanswered(operation) {
    return new _errors_error_js__WEBPACK_IMPORTED_MODULE_2__/* .BranchlineError */ .Lq("PLATFORM_UNAVAILABLE", {
        summary: `Railway did not say whether it could ${operation.action}.`,
        why: "Another part of the same request failed.",
        fix: "Run it again.",
        unclear: true,
    });
}


/***/ }),

/***/ 65338:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BH: () => (/* binding */ PLACE_ARGUMENTS),
/* harmony export */   CC: () => (/* binding */ PLACE),
/* harmony export */   Gv: () => (/* binding */ toApiError),
/* harmony export */   ID: () => (/* binding */ ID),
/* harmony export */   O5: () => (/* binding */ aliasOf),
/* harmony export */   P: () => (/* binding */ query),
/* harmony export */   Yt: () => (/* binding */ withFix),
/* harmony export */   Zz: () => (/* binding */ compose),
/* harmony export */   gO: () => (/* binding */ mutation),
/* harmony export */   gP: () => (/* binding */ subscription)
/* harmony export */ });
/* harmony import */ var _errors_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18377);
/* harmony import */ var _http_api_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(32247);
// Declares calls to Railway's API, composes them into one document, and says what Railway's error for a call means.


const ID = "String!";
/** These parameters name one service in one environment. */
const PLACE = { projectId: ID, environmentId: ID, serviceId: ID };
const PLACE_ARGUMENTS = "projectId: $projectId, environmentId: $environmentId, serviceId: $serviceId";
function query(action, parameters, field, result) {
    return { kind: "query", action, parameters, field, result, repeatable: true, failsAs: "PLATFORM_UNAVAILABLE" };
}
function subscription(...parts) {
    return { ...query(...parts), kind: "subscription" };
}
function mutation(action, parameters, field, result, traits) {
    return { kind: "mutation", action, parameters, field, result, failsAs: "DEPLOY_FAILED", ...traits };
}
function aliasOf(index) {
    return `call${index}`;
}
/** Makes one document of calls of one kind. Values travel as variables, and never in the text. */
function compose(calls) {
    const declarations = [];
    const variables = {};
    const fields = calls.map(({ operation, args }, index) => {
        for (const [name, type] of Object.entries(operation.parameters)) {
            declarations.push(`$${name}${index}: ${type}`);
            variables[`${name}${index}`] = args[name];
        }
        return `${aliasOf(index)}: ${operation.field.replace(/\$\w+/g, (name) => `${name}${index}`)}`;
    });
    const signature = declarations.length > 0 ? `(${declarations.join(", ")})` : "";
    const text = `${calls[0]?.operation.kind} Branchline${signature} { ${fields.join(" ")} }`;
    return { query: text.replace(/\s+/g, " "), variables };
}
/** Railway gives nearly every failure the same code, so only the wording tells them apart. The first match wins. */
const WORDING = [
    ["throttled", /per user every|too quickly|per \d+ seconds/i],
    ["conflict", /already exists|already (taken|in use)|only have one volume/i],
    ["invalid", /error in name|invalid \w+ name/i],
    ["denied", /not authorized|unauthorized|bad access|forbidden|token not found/i],
    ["absent", /not found/i],
    ["rate-limited", /rate.?limit|too many requests/i],
    ["quota", /quota|limit (exceeded|reached)|reached .*limit|upgrade|trial .*expired|peak hours|maximum number/i],
    ["transient", /problem processing request|internal server error|timed? ?out|try again/i],
];
const ADVICE = {
    denied: {
        code: "PERMISSION_DENIED",
        fix: "Set `token` to an account or workspace token that reaches this project and environment.",
    },
    invalid: {
        code: "DEPLOY_FAILED",
        fix: "Railway says this of a name that is too long. Try a shorter `branch`, `app` or package name, of letters, digits and hyphens.",
    },
    throttled: { code: "RATE_LIMITED", fix: "Run it again in a minute." },
    "rate-limited": { code: "RATE_LIMITED", fix: "Run it again later. `label` cuts down the number of previews." },
    quota: {
        code: "QUOTA_EXCEEDED",
        fix: "Free some room with `command: sweep`, limit previews with `label`, or raise the Railway plan.",
    },
    transient: { code: "PLATFORM_UNAVAILABLE", fix: "Run it again. If it lasts, check Railway's status." },
};
function toApiError(operation, message, traceId) {
    const kind = WORDING.find(([, wording]) => wording.test(message))?.[0] ?? "other";
    const details = {
        summary: `Railway refused to ${operation.action}.`,
        why: `It said: ${message}`,
        fix: ADVICE[kind]?.fix ?? "Mend what Railway names, in the inputs or its dashboard, and run it again.",
        meta: traceId ? { traceId } : {},
        unclear: kind === "transient" && !operation.repeatable,
    };
    return new _http_api_error_js__WEBPACK_IMPORTED_MODULE_1__/* .ApiError */ .hD(ADVICE[kind]?.code ?? operation.failsAs, details, { kind });
}
/** Makes a `catch` handler that gives one kind of API error a fix that suits the call, and throws every error on. */
function withFix(kind, fix) {
    return (error) => {
        throw (0,_http_api_error_js__WEBPACK_IMPORTED_MODULE_1__/* .isApiError */ .d7)(error, kind) ? new _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .BranchlineError */ .Lq(error.code, { ...error.details, fix }) : error;
    };
}


/***/ }),

/***/ 9147:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $W: () => (/* binding */ config),
/* harmony export */   $p: () => (/* binding */ services),
/* harmony export */   Ci: () => (/* binding */ progressUpdates),
/* harmony export */   Cv: () => (/* binding */ project),
/* harmony export */   Ee: () => (/* binding */ variables),
/* harmony export */   Ei: () => (/* binding */ regions),
/* harmony export */   Ft: () => (/* binding */ volumesOfEnvironments),
/* harmony export */   G: () => (/* binding */ triggers),
/* harmony export */   GY: () => (/* binding */ stagedChanges),
/* harmony export */   O5: () => (/* binding */ backupLimit),
/* harmony export */   RH: () => (/* binding */ projectToken),
/* harmony export */   SB: () => (/* binding */ ephemeralEnvironments),
/* harmony export */   Sd: () => (/* binding */ durableSources),
/* harmony export */   UC: () => (/* binding */ domainAvailability),
/* harmony export */   Uk: () => (/* binding */ dnsRecords),
/* harmony export */   VF: () => (/* binding */ instances),
/* harmony export */   az: () => (/* binding */ deploysOnPush),
/* harmony export */   bg: () => (/* binding */ deployments),
/* harmony export */   cp: () => (/* binding */ workspaceOfProject),
/* harmony export */   dT: () => (/* binding */ environments),
/* harmony export */   dh: () => (/* binding */ workspaces),
/* harmony export */   dt: () => (/* binding */ projects),
/* harmony export */   eC: () => (/* binding */ owner),
/* harmony export */   et: () => (/* binding */ plan),
/* harmony export */   jX: () => (/* binding */ steps),
/* harmony export */   kn: () => (/* binding */ workflow),
/* harmony export */   ol: () => (/* binding */ members),
/* harmony export */   on: () => (/* binding */ volumes),
/* harmony export */   qB: () => (/* binding */ progress),
/* harmony export */   qx: () => (/* binding */ sharedProjects),
/* harmony export */   t3: () => (/* binding */ unverifiedDomains),
/* harmony export */   um: () => (/* binding */ backups),
/* harmony export */   zo: () => (/* binding */ variableNames)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(92857);
/* harmony import */ var _platform_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(59597);
/* harmony import */ var _operation_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(65338);
/* harmony import */ var _schemas_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(30727);





const PAGED = { id: _operation_js__WEBPACK_IMPORTED_MODULE_1__.ID, after: "String" };
const workspaces = (0,_operation_js__WEBPACK_IMPORTED_MODULE_1__/* .query */ .P)("describe the token", {}, "apiToken { workspaces { id name } }", (0,_schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .inside */ .nx)("workspaces", zod__WEBPACK_IMPORTED_MODULE_3__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ id: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(), name: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP() }))));
const projectToken = (0,_operation_js__WEBPACK_IMPORTED_MODULE_1__/* .query */ .P)("describe the token", {}, `projectToken { project { id name } environment { ${_schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .NAMED */ .qB} isEphemeral } }`, zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ project: zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ id: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(), name: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP() }), environment: _schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .Environment */ .OH }));
const owner = (0,_operation_js__WEBPACK_IMPORTED_MODULE_1__/* .query */ .P)("name the token's owner", {}, "me { id email }", zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ id: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(), email: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP() }));
const LISTED_PROJECT = `${_schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .NAMED */ .qB}
  services(first: 100) { edges { node { repoTriggers(first: 20) { edges { node { repository } } } } } }`;
const ListedProject = _schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .Named */ .A8.extend({
    services: (0,_schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .nodesOf */ .Nh)((0,_schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .inside */ .nx)("repoTriggers", (0,_schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .nodesOf */ .Nh)((0,_schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .inside */ .nx)("repository", zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP())))),
}).transform(({ services, ...project }) => ({ ...project, repositories: services.flat() }));
const projects = (0,_operation_js__WEBPACK_IMPORTED_MODULE_1__/* .query */ .P)("list projects", PAGED, `projects(workspaceId: $id, first: 100, after: $after) ${(0,_schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .pageFields */ .PO)(LISTED_PROJECT)}`, (0,_schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .pageOf */ .ZZ)(ListedProject));
const sharedProjects = (0,_operation_js__WEBPACK_IMPORTED_MODULE_1__/* .query */ .P)("list shared projects", {}, `externalWorkspaces { projects { ${LISTED_PROJECT} } }`, zod__WEBPACK_IMPORTED_MODULE_3__/* .array */ .YOg((0,_schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .inside */ .nx)("projects", zod__WEBPACK_IMPORTED_MODULE_3__/* .array */ .YOg(ListedProject))).transform((lists) => lists.flat()));
const project = (0,_operation_js__WEBPACK_IMPORTED_MODULE_1__/* .query */ .P)("show the project", { id: _operation_js__WEBPACK_IMPORTED_MODULE_1__.ID }, `project(id: $id) { ${_schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .NAMED */ .qB} prDeploys baseEnvironmentId }`, _schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .Named */ .A8.extend({ prDeploys: zod__WEBPACK_IMPORTED_MODULE_3__/* .boolean */ .zMY(), baseEnvironmentId: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP().nullish() }));
const services = (0,_operation_js__WEBPACK_IMPORTED_MODULE_1__/* .query */ .P)("list services", PAGED, `project(id: $id) { services(first: 500, after: $after) ${(0,_schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .pageFields */ .PO)(_schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .NAMED */ .qB)} }`, (0,_schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .inside */ .nx)("services", (0,_schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .pageOf */ .ZZ)(_schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .Named */ .A8)));
const environments = (0,_operation_js__WEBPACK_IMPORTED_MODULE_1__/* .query */ .P)("list environments", PAGED, `environments(projectId: $id, first: 500, after: $after) ${(0,_schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .pageFields */ .PO)(_schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .ENVIRONMENT */ .M0)}`, (0,_schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .pageOf */ .ZZ)(_schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .Environment */ .OH));
const durableSources = (0,_operation_js__WEBPACK_IMPORTED_MODULE_1__/* .query */ .P)("list services", { id: _operation_js__WEBPACK_IMPORTED_MODULE_1__.ID }, `environments(projectId: $id, isEphemeral: false, first: 10) {
    edges { node { serviceInstances(first: 200) { edges { node { serviceId source { image } } } } } } }`, (0,_schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .nodesOf */ .Nh)((0,_schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .inside */ .nx)("serviceInstances", (0,_schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .nodesOf */ .Nh)(_schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .Instance */ .cw.pick({ serviceId: true, source: true })))).transform((lists) => lists.flat()));
const ephemeralEnvironments = (0,_operation_js__WEBPACK_IMPORTED_MODULE_1__/* .query */ .P)("list previews", PAGED, `environments(projectId: $id, isEphemeral: true, first: 100, after: $after)
    ${(0,_schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .pageFields */ .PO)(`${_schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .ENVIRONMENT */ .M0} serviceInstances(first: 200) { edges { node { ${_schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .INSTANCE */ .YE} } } }
      volumeInstances(first: 200) { edges { node { ${_schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .VOLUME */ .PM} } } }`)}`, (0,_schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .pageOf */ .ZZ)(_schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .Environment */ .OH.extend({ serviceInstances: (0,_schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .nodesOf */ .Nh)(_schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .Instance */ .cw), volumeInstances: (0,_schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .nodesOf */ .Nh)(_schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .Volume */ .fS) })));
function partOfEnvironment(part, fields, node) {
    const field = `environment(id: $id) { ${part}(first: 500, after: $after) ${(0,_schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .pageFields */ .PO)(fields)} }`;
    return (0,_operation_js__WEBPACK_IMPORTED_MODULE_1__/* .query */ .P)("show the environment", PAGED, field, (0,_schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .inside */ .nx)(part, (0,_schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .pageOf */ .ZZ)(node)));
}
const instances = partOfEnvironment("serviceInstances", _schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .INSTANCE */ .YE, _schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .Instance */ .cw);
const triggers = partOfEnvironment("deploymentTriggers", _schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .TRIGGER */ .tr, _schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .Trigger */ .l9);
const variableNames = partOfEnvironment("variables", _schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .VARIABLE */ .TZ, _schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .Variable */ .rT);
const volumes = partOfEnvironment("volumeInstances", _schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .VOLUME */ .PM, _schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .Volume */ .fS);
const volumesOfEnvironments = (0,_operation_js__WEBPACK_IMPORTED_MODULE_1__/* .query */ .P)("list volumes", PAGED, `environments(projectId: $id, first: 100, after: $after)
    ${(0,_schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .pageFields */ .PO)(`id canAccess volumeInstances(first: 200) ${(0,_schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .pageFields */ .PO)("volume { id }")}`)}`, (0,_schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .pageOf */ .ZZ)(zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({
    id: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(),
    canAccess: zod__WEBPACK_IMPORTED_MODULE_3__/* .boolean */ .zMY(),
    volumeInstances: (0,_schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .pageOf */ .ZZ)((0,_schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .inside */ .nx)("volume", (0,_schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .inside */ .nx)("id", zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP()))),
})));
const regions = (0,_operation_js__WEBPACK_IMPORTED_MODULE_1__/* .query */ .P)("list regions", { id: _operation_js__WEBPACK_IMPORTED_MODULE_1__.ID }, "regions(projectId: $id) { id name }", zod__WEBPACK_IMPORTED_MODULE_3__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ id: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP().nullish(), name: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP() })));
const config = (0,_operation_js__WEBPACK_IMPORTED_MODULE_1__/* .query */ .P)("show the environment's settings", { id: _operation_js__WEBPACK_IMPORTED_MODULE_1__.ID, decrypt: "Boolean" }, "environment(id: $id) { config(decryptVariables: $decrypt) }", (0,_schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .inside */ .nx)("config", _schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .Config */ .TS));
const stagedChanges = (0,_operation_js__WEBPACK_IMPORTED_MODULE_1__/* .query */ .P)("show staged changes", { id: _operation_js__WEBPACK_IMPORTED_MODULE_1__.ID, decrypt: "Boolean" }, "environmentStagedChanges(environmentId: $id) { status patch(decryptVariables: $decrypt) lastAppliedError }", zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ status: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(), patch: zod__WEBPACK_IMPORTED_MODULE_3__/* .unknown */ .L5J(), lastAppliedError: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP().nullish() }));
const variables = (0,_operation_js__WEBPACK_IMPORTED_MODULE_1__/* .query */ .P)("show variables", { ..._operation_js__WEBPACK_IMPORTED_MODULE_1__/* .PLACE */ .CC, serviceId: "String", unrendered: "Boolean" }, `variables(${_operation_js__WEBPACK_IMPORTED_MODULE_1__/* .PLACE_ARGUMENTS */ .BH}, unrendered: $unrendered)`, zod__WEBPACK_IMPORTED_MODULE_3__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP().nullable()));
const DomainStatus = zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ verified: zod__WEBPACK_IMPORTED_MODULE_3__/* .boolean */ .zMY(), certificateStatus: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP() });
/** A domain with a certificate is in use whatever `verified` says. */
const unverifiedDomains = (0,_operation_js__WEBPACK_IMPORTED_MODULE_1__/* .query */ .P)("show the custom domains", _operation_js__WEBPACK_IMPORTED_MODULE_1__/* .PLACE */ .CC, `domains(${_operation_js__WEBPACK_IMPORTED_MODULE_1__/* .PLACE_ARGUMENTS */ .BH}) { customDomains { domain status { verified certificateStatus } } }`, (0,_schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .inside */ .nx)("customDomains", zod__WEBPACK_IMPORTED_MODULE_3__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ domain: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(), status: DomainStatus }))).transform((domains) => domains
    .filter(({ status }) => !status.verified && status.certificateStatus !== "CERTIFICATE_STATUS_TYPE_VALID")
    .map(({ domain }) => domain)));
const deploysOnPush = (0,_operation_js__WEBPACK_IMPORTED_MODULE_1__/* .query */ .P)("show whether pushes deploy", _operation_js__WEBPACK_IMPORTED_MODULE_1__/* .PLACE */ .CC, `serviceInstanceAutoDeployStatus(${_operation_js__WEBPACK_IMPORTED_MODULE_1__/* .PLACE_ARGUMENTS */ .BH}) { enabled }`, (0,_schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .inside */ .nx)("enabled", zod__WEBPACK_IMPORTED_MODULE_3__/* .boolean */ .zMY()));
const deployments = (0,_operation_js__WEBPACK_IMPORTED_MODULE_1__/* .query */ .P)("list deployments", _operation_js__WEBPACK_IMPORTED_MODULE_1__/* .PLACE */ .CC, `deployments(input: { ${_operation_js__WEBPACK_IMPORTED_MODULE_1__/* .PLACE_ARGUMENTS */ .BH} }, first: 100) { edges { node { ${_schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .DEPLOYMENT */ .uH} } } }`, (0,_schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .nodesOf */ .Nh)(_schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .Deployment */ .Sn));
const progress = (0,_operation_js__WEBPACK_IMPORTED_MODULE_1__/* .query */ .P)("show the deployment", { id: _operation_js__WEBPACK_IMPORTED_MODULE_1__.ID }, `deployment(id: $id) { ${_schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .PROGRESS */ .Gd} instances { status } }`, _schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .ReplicaProgress */ .ii);
const progressUpdates = (0,_operation_js__WEBPACK_IMPORTED_MODULE_1__/* .subscription */ .gP)("follow the deployment", { id: _operation_js__WEBPACK_IMPORTED_MODULE_1__.ID }, `deployment(id: $id) { ${_schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .PROGRESS */ .Gd} }`, _schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .Progress */ .ke);
const steps = (0,_operation_js__WEBPACK_IMPORTED_MODULE_1__/* .query */ .P)("show the deployment's steps", { id: _operation_js__WEBPACK_IMPORTED_MODULE_1__.ID }, "deploymentEvents(id: $id, first: 100) { edges { node { step completedAt payload { error } } } }", (0,_schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .nodesOf */ .Nh)(zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({
    step: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(),
    completedAt: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP().nullish(),
    payload: zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ error: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP().nullish() }).nullish(),
})));
const backups = (0,_operation_js__WEBPACK_IMPORTED_MODULE_1__/* .query */ .P)("list backups", { id: _operation_js__WEBPACK_IMPORTED_MODULE_1__.ID }, `volumeInstanceBackupList(volumeInstanceId: $id) { ${_schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .BACKUP */ .DW} }`, zod__WEBPACK_IMPORTED_MODULE_3__/* .array */ .YOg(_schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .Backup */ .bQ));
const backupLimit = (0,_operation_js__WEBPACK_IMPORTED_MODULE_1__/* .query */ .P)("show the plan's limits", { id: _operation_js__WEBPACK_IMPORTED_MODULE_1__.ID }, "project(id: $id) { subscriptionPlanLimit }", (0,_schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .inside */ .nx)("subscriptionPlanLimit", (0,_schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .inside */ .nx)("volumes", (0,_schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .inside */ .nx)("maxBackupsCount", zod__WEBPACK_IMPORTED_MODULE_3__/* .int */ .Whr().nonnegative())))
    .optional()
    .catch(undefined));
const workflow = (0,_operation_js__WEBPACK_IMPORTED_MODULE_1__/* .query */ .P)("show the backup's progress", { id: _operation_js__WEBPACK_IMPORTED_MODULE_1__.ID }, "workflowStatus(workflowId: $id) { status error }", zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ status: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(), error: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP().nullish() }));
const plan = (0,_operation_js__WEBPACK_IMPORTED_MODULE_1__/* .query */ .P)("show the plan", { id: _operation_js__WEBPACK_IMPORTED_MODULE_1__.ID }, "project(id: $id) { workspace { plan } }", (0,_schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .inside */ .nx)("workspace", (0,_schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .inside */ .nx)("plan", zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP()).nullable()));
const workspaceOfProject = (0,_operation_js__WEBPACK_IMPORTED_MODULE_1__/* .query */ .P)("show the project's workspace", { id: _operation_js__WEBPACK_IMPORTED_MODULE_1__.ID }, "project(id: $id) { workspaceId }", (0,_schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .inside */ .nx)("workspaceId", zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP().nullable()));
const members = (0,_operation_js__WEBPACK_IMPORTED_MODULE_1__/* .query */ .P)("list the workspace's members", { id: _operation_js__WEBPACK_IMPORTED_MODULE_1__.ID }, "workspace(workspaceId: $id) { members { id email name role } }", (0,_schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .inside */ .nx)("members", zod__WEBPACK_IMPORTED_MODULE_3__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({
    id: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(),
    email: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(),
    name: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP().nullish(),
    role: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP().toLowerCase().pipe(zod__WEBPACK_IMPORTED_MODULE_3__/* ["enum"] */ .k5n(_platform_js__WEBPACK_IMPORTED_MODULE_0__/* .MEMBER_ROLES */ .$t)),
}))));
const domainAvailability = (0,_operation_js__WEBPACK_IMPORTED_MODULE_1__/* .query */ .P)("check the domain", { domain: _operation_js__WEBPACK_IMPORTED_MODULE_1__.ID }, "customDomainAvailable(domain: $domain) { available message }", zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ available: zod__WEBPACK_IMPORTED_MODULE_3__/* .boolean */ .zMY(), message: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP() }));
const dnsRecords = (0,_operation_js__WEBPACK_IMPORTED_MODULE_1__/* .query */ .P)("show the custom domains", _operation_js__WEBPACK_IMPORTED_MODULE_1__/* .PLACE */ .CC, `domains(${_operation_js__WEBPACK_IMPORTED_MODULE_1__/* .PLACE_ARGUMENTS */ .BH}) { customDomains { domain
    status { verified verificationDnsHost verificationToken dnsRecords { recordType fqdn requiredValue status } } } }`, (0,_schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .inside */ .nx)("customDomains", zod__WEBPACK_IMPORTED_MODULE_3__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({
    domain: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(),
    status: zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({
        verified: zod__WEBPACK_IMPORTED_MODULE_3__/* .boolean */ .zMY(),
        verificationDnsHost: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP().nullish(),
        verificationToken: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP().nullish(),
        dnsRecords: zod__WEBPACK_IMPORTED_MODULE_3__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ recordType: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(), fqdn: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(), requiredValue: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(), status: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP() })),
    }),
}))));


/***/ }),

/***/ 30727:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $n: () => (/* binding */ Domain),
/* harmony export */   A8: () => (/* binding */ Named),
/* harmony export */   DW: () => (/* binding */ BACKUP),
/* harmony export */   Gd: () => (/* binding */ PROGRESS),
/* harmony export */   M0: () => (/* binding */ ENVIRONMENT),
/* harmony export */   Nh: () => (/* binding */ nodesOf),
/* harmony export */   OH: () => (/* binding */ Environment),
/* harmony export */   PM: () => (/* binding */ VOLUME),
/* harmony export */   PO: () => (/* binding */ pageFields),
/* harmony export */   Sn: () => (/* binding */ Deployment),
/* harmony export */   TS: () => (/* binding */ Config),
/* harmony export */   TZ: () => (/* binding */ VARIABLE),
/* harmony export */   V2: () => (/* binding */ DOMAIN),
/* harmony export */   YE: () => (/* binding */ INSTANCE),
/* harmony export */   ZZ: () => (/* binding */ pageOf),
/* harmony export */   bQ: () => (/* binding */ Backup),
/* harmony export */   cw: () => (/* binding */ Instance),
/* harmony export */   fS: () => (/* binding */ Volume),
/* harmony export */   ii: () => (/* binding */ ReplicaProgress),
/* harmony export */   ke: () => (/* binding */ Progress),
/* harmony export */   l9: () => (/* binding */ Trigger),
/* harmony export */   nx: () => (/* binding */ inside),
/* harmony export */   qB: () => (/* binding */ NAMED),
/* harmony export */   rT: () => (/* binding */ Variable),
/* harmony export */   tr: () => (/* binding */ TRIGGER),
/* harmony export */   uH: () => (/* binding */ DEPLOYMENT)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92857);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49567);
// Each of Railway's types has the fields that we ask for beside the schema that checks the answer.

function pageFields(node) {
    return `{ edges { node { ${node} } } pageInfo { hasNextPage endCursor } }`;
}
function nodesOf(node) {
    return zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ edges: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ node })) }).transform(({ edges }) => edges.map((edge) => edge.node));
}
function pageOf(node) {
    const pageInfo = zod__WEBPACK_IMPORTED_MODULE_0__/* .union */ .KCZ([
        zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ hasNextPage: zod__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .euz(true), endCursor: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() }),
        zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ hasNextPage: zod__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .euz(false) }),
    ]);
    return zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ edges: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ node })), pageInfo }).transform((page) => ({
        nodes: page.edges.map((edge) => edge.node),
        next: page.pageInfo.hasNextPage ? page.pageInfo.endCursor : undefined,
    }));
}
/** Checks an object, and gives the value of its only field. */
function inside(field, value) {
    return zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ [field]: value }).transform((outer) => outer[field]);
}
const text = zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().nullish();
/** A hint lies inside an untyped scalar, where anything may be missing or of another type. */
const hint = zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional().catch(undefined);
const date = zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().pipe(zod__WEBPACK_IMPORTED_MODULE_1__/* .date */ .p6());
const NAMED = "id name createdAt deletedAt";
const Named = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ id: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), name: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), createdAt: date, deletedAt: text });
const ENVIRONMENT = `${NAMED} isEphemeral meta { prNumber } sourceEnvironment { id }`;
const Environment = Named.extend({
    isEphemeral: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(),
    meta: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ prNumber: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().nullish() }).nullish(),
    sourceEnvironment: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ id: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() }).nullish(),
});
const PROGRESS = "status deploymentStopped";
/** The status is plain text, so that one which Railway adds later is waited through. */
const Progress = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ status: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), deploymentStopped: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY() });
const ReplicaProgress = Progress.extend({ instances: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(inside("status", zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP())) });
const DEPLOYMENT = `id createdAt meta canRollback canRedeploy ${PROGRESS}`;
const Deployment = Progress.extend({
    id: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    createdAt: date,
    canRollback: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(),
    canRedeploy: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(),
    meta: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ cliMessage: hint, commitHash: hint, reason: hint, image: hint }).catch({}),
});
const DOMAIN = "id domain targetPort";
const Domain = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ id: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), domain: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), targetPort: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().nullish() });
const INSTANCE = `serviceId serviceName createdAt rootDirectory buildCommand startCommand preDeployCommand
  healthcheckPath dockerfilePath railwayConfigFile watchPatterns cronSchedule sleepApplication restartPolicyType
  numReplicas source { image repo } latestDeployment { ${DEPLOYMENT} } activeDeployments { ${DEPLOYMENT} }
  domains { serviceDomains { ${DOMAIN} } customDomains { ${DOMAIN} } }`;
/** An instance is one service's settings and state in one environment. */
const Instance = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    serviceId: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    serviceName: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    createdAt: date,
    rootDirectory: text,
    buildCommand: text,
    startCommand: text,
    preDeployCommand: zod__WEBPACK_IMPORTED_MODULE_0__/* .unknown */ .L5J(),
    healthcheckPath: text,
    dockerfilePath: text,
    railwayConfigFile: text,
    watchPatterns: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()),
    cronSchedule: text,
    sleepApplication: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY().nullish(),
    restartPolicyType: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    numReplicas: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().nullish(),
    source: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ image: text, repo: text }).nullish(),
    latestDeployment: Deployment.nullish(),
    activeDeployments: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(Deployment),
    domains: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ serviceDomains: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(Domain), customDomains: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(Domain) }),
});
const TRIGGER = "serviceId branch checkSuites";
const Trigger = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ serviceId: text, branch: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), checkSuites: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY() });
const VARIABLE = "name serviceId isSealed updatedAt";
const Variable = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ name: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), serviceId: text, isSealed: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(), updatedAt: date });
const VOLUME = "id serviceId mountPath region state createdAt deletedAt isPendingDeletion volume { id name createdAt }";
/**
 * This is one environment's disk of a volume. The `volume` itself is the project's, and other environments may have it.
 */
const Volume = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    id: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    serviceId: text,
    mountPath: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    region: text,
    state: text,
    createdAt: date,
    deletedAt: text,
    isPendingDeletion: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(),
    volume: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ id: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), name: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), createdAt: date }),
});
const BACKUP = "id name createdAt scheduleId";
const Backup = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ id: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), name: text, createdAt: date, scheduleId: text });
const section = zod__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_0__/* .unknown */ .L5J());
const storedVariables = zod__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({ value: text, isSealed: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY().nullish() }).nullable());
const DeployConfig = zod__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({
    multiRegionConfig: zod__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ numReplicas: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().nullish() }).nullable()).nullish(),
    limitOverride: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ containers: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ cpu: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().nullish(), memoryBytes: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().nullish() }).nullish() })
        .nullish()
        .catch(undefined),
});
const ServiceConfig = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    source: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ image: text, repo: text, branch: text, rootDirectory: text }).nullish(),
    build: section.nullish(),
    deploy: DeployConfig.nullish(),
    configFile: text,
    variables: storedVariables.nullish(),
});
const Config = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    services: zod__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), ServiceConfig.nullable()).nullish(),
    sharedVariables: storedVariables.nullish(),
});


/***/ }),

/***/ 80540:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  tw: () => (/* binding */ ProjectClient),
  _4: () => (/* binding */ beyondProjectToken),
  Jv: () => (/* binding */ signIn)
});

// UNUSED EXPORTS: ORIGIN

// EXTERNAL MODULE: ./src/errors/error.ts
var error = __webpack_require__(18377);
// EXTERNAL MODULE: ./src/http/api-error.ts
var api_error = __webpack_require__(32247);
// EXTERNAL MODULE: ./src/http/writes.ts
var writes = __webpack_require__(91594);
// EXTERNAL MODULE: ./src/system/promises.ts
var promises = __webpack_require__(48731);
// EXTERNAL MODULE: ./src/platforms/shared/names.ts
var names = __webpack_require__(98228);
// EXTERNAL MODULE: ./src/platforms/railway/api/client.ts
var client = __webpack_require__(81572);
// EXTERNAL MODULE: ./src/platforms/railway/timings.ts
var timings = __webpack_require__(8887);
;// CONCATENATED MODULE: ./src/platforms/railway/api/log-allowance.ts

/**
 * Keeps the logs that a run follows within the free plan's hourly requests, all together. Railway ends the stream of a
 * finished log each time, so a quick look after each loss would spend the hour in minutes.
 */
class LogAllowance {
    /** The allowance has made up for the requests so far by this time. */
    repaidAt = 0;
    /** The earliest time for the next request. */
    get nextAt() {
        return this.repaidAt - timings/* LOG_ALLOWANCE */._Q.ahead * timings/* LOG_ALLOWANCE */._Q.everyMs;
    }
    spend() {
        this.repaidAt = Math.max(this.repaidAt, Date.now()) + timings/* LOG_ALLOWANCE */._Q.everyMs;
    }
}

// EXTERNAL MODULE: ./src/platforms/railway/api/queries.ts
var queries = __webpack_require__(9147);
// EXTERNAL MODULE: ./src/platforms/railway/api/subscriptions.ts + 1 modules
var subscriptions = __webpack_require__(61233);
;// CONCATENATED MODULE: ./src/platforms/railway/api/session.ts
// Signs in to Railway, and reads a project as the token sees it.









const ORIGIN = "https://backboard.railway.com";
const WHERE_TO_GET_ONE = "Create an account or workspace token at https://railway.com/account/tokens, and pass it as `token` or `RAILWAY_API_TOKEN`.";
/** Nothing in a token's text gives its kind away, so each kind's header is tried, the likelier first. */
async function signIn(context) {
    const { token } = context;
    if (!token) {
        throw new error/* BranchlineError */.Lq("AUTH_REQUIRED", {
            summary: "There is no Railway token.",
            why: "`token`, `RAILWAY_API_TOKEN` and `RAILWAY_TOKEN` are all empty.",
            fix: WHERE_TO_GET_ONE,
        });
    }
    context.secrets.addToken(token);
    const kinds = [
        { header: { authorization: `Bearer ${token}` }, identify: identifyBearer },
        { header: { "project-access-token": token }, identify: identifyProjectToken },
    ];
    for (const { header, identify } of context.tokenVariable === "RAILWAY_TOKEN" ? kinds.reverse() : kinds) {
        const api = new client/* RailwayApi */.kn(context.http, context.apiUrl ?? ORIGIN, header);
        const reach = await identify(api).catch((0,api_error/* unless */.NJ)("denied", "absent"));
        if (reach)
            return { context, api, follower: new subscriptions/* DeploymentFollower */.i(api), logAllowance: new LogAllowance(), reach };
    }
    throw new error/* BranchlineError */.Lq("AUTH_REQUIRED", {
        summary: "Railway does not accept the token.",
        why: "It was refused as an account, a workspace and a project token, so it is mistyped or revoked.",
        fix: WHERE_TO_GET_ONE,
    });
}
async function identifyBearer(api) {
    return { kind: "workspaces", workspaces: await api.call(queries/* workspaces */.dh) };
}
async function identifyProjectToken(api) {
    return { kind: "project", ...(await api.call(queries/* projectToken */.RH)) };
}
function beyondProjectToken(environment, wish) {
    return new error/* BranchlineError */.Lq("PERMISSION_DENIED", {
        summary: `A Railway project token cannot ${wish}.`,
        why: `It reaches only the environment "${environment.name}".`,
        fix: WHERE_TO_GET_ONE,
    });
}
/** Reads a project's outline, and decides which of its environments plays which part. */
class ProjectClient {
    session;
    id;
    /** The overview is read once, in one request. */
    overview = (0,promises/* once */.Oo)(async () => {
        const [project, services, environments, images] = await Promise.all([
            this.session.api.call(queries/* project */.Cv, { id: this.id }),
            this.readServices(),
            this.readEnvironments(),
            this.readImages(),
        ]);
        return { ...project, services, environments, images };
    });
    isOverviewSpent = false;
    constructor(session, id) {
        this.session = session;
        this.id = id;
    }
    async readServices() {
        return present(await this.session.api.list(queries/* services */.$p, { id: this.id }));
    }
    async readEnvironments() {
        const { api, reach } = this.session;
        if (reach.kind === "project")
            return [reach.environment];
        return present(await api.list(queries/* environments */.dT, { id: this.id }));
    }
    /** The first call shares the resolver's request; later ones read afresh. */
    async recentEnvironments() {
        if (this.isOverviewSpent)
            return this.readEnvironments();
        this.isOverviewSpent = true;
        return (await this.overview()).environments;
    }
    get productionName() {
        return this.session.context.options.productionEnvironment ?? "production";
    }
    async production() {
        const environment = await this.named(this.productionName, "production-environment");
        if (this.ownershipOf(environment) === "foreign" && !environment.meta?.prNumber)
            return environment;
        throw new error/* BranchlineError */.Lq("USAGE_ERROR", {
            summary: `"${environment.name}" cannot be production.`,
            why: "It is a pull request's environment.",
            fix: "Set `production-environment` to a durable environment.",
        });
    }
    /** Returns the environment that a new preview copies, or that `preview` was copied from. */
    async base(preview) {
        const chosen = this.session.context.options.baseEnvironment;
        if (chosen !== undefined)
            return this.named(chosen, "base-environment");
        const { environments, baseEnvironmentId } = await this.overview();
        const withId = (wanted) => environments.find(({ id }) => id === wanted);
        return withId(preview?.sourceEnvironment?.id) ?? withId(baseEnvironmentId) ?? this.production();
    }
    /** This is the only test of whether an environment may be deployed to as a preview, or deleted. */
    async isOurPreview(environment) {
        const { baseEnvironmentId } = await this.overview();
        const durable = [this.productionName, this.session.context.options.baseEnvironment, baseEnvironmentId];
        return (this.ownershipOf(environment) === "ours" &&
            environment.isEphemeral &&
            !environment.meta?.prNumber &&
            !durable.some((handle) => handle && isCalled(environment, handle)));
    }
    requirePreviewAccess() {
        const { reach } = this.session;
        if (reach.kind === "project")
            throw beyondProjectToken(reach.environment, "create, list or remove previews");
    }
    /** An image is only a hint that a service is a database, so an environment that is out of reach does no harm. */
    async readImages() {
        const { api, reach } = this.session;
        const reading = reach.kind === "project"
            ? api.list(queries/* instances */.VF, { id: reach.environment.id })
            : api.call(queries/* durableSources */.Sd, { id: this.id });
        const instances = (await reading.catch((0,api_error/* unless */.NJ)("denied"))) ?? [];
        return new Map(instances.flatMap(({ serviceId, source }) => (source?.image ? [[serviceId, source.image]] : [])));
    }
    ownershipOf(environment) {
        return (0,names/* readPreviewName */.wr)(this.session.context.repository.key, environment.name).kind;
    }
    async named(handle, input) {
        const { environments, name } = await this.overview();
        const matches = environments.filter((environment) => isCalled(environment, handle));
        const found = matches.length > 1 ? matches.find((environment) => environment.name === handle) : matches[0];
        if (found)
            return found;
        const { reach } = this.session;
        if (reach.kind === "project")
            throw beyondProjectToken(reach.environment, `reach "${handle}" (\`${input}\`)`);
        const durable = environments.filter((environment) => !environment.isEphemeral);
        throw new error/* BranchlineError */.Lq("USAGE_ERROR", {
            summary: `The Railway project ${name} has no environment "${handle}".`,
            why: `It has: ${durable.map((environment) => environment.name).join(", ")}.`,
            fix: `Set \`${input}\` to one of them.`,
        });
    }
}
function isCalled(environment, handle) {
    return environment.id === handle || environment.name.toLowerCase() === handle.toLowerCase();
}
/** Railway can go on listing what has been deleted. */
function present(items) {
    return (0,writes/* oldestFirst */.sZ)(items.filter((item) => !item.deletedAt));
}


/***/ }),

/***/ 61233:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  i: () => (/* binding */ DeploymentFollower),
  z: () => (/* binding */ Subscriptions)
});

// EXTERNAL MODULE: ./src/errors/error.ts
var errors_error = __webpack_require__(18377);
// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(77030);
// EXTERNAL MODULE: ./node_modules/undici/index.js
var undici = __webpack_require__(46752);
// EXTERNAL MODULE: ./src/http/address.ts
var http_address = __webpack_require__(452);
;// CONCATENATED MODULE: ./src/http/websocket.ts



/** Undici reads these from the dispatcher, and a composed one has none. */
const MESSAGE_LIMITS = { maxPayloadSize: 100 * 2 ** 20, maxFragments: 2 ** 17 };
/** A WebSocket that does not keep the process alive once it is open, and can be ended without the other side's help. */
class BackgroundSocket extends undici.WebSocket {
    /** Unlike `close`, this waits for no answer, and also ends a connection that is still being made. */
    terminate;
    constructor(address, protocol, route, headers) {
        const connection = new AbortController();
        const dispatcher = route(new URL(address), connection.signal).compose(unrefOnUpgrade);
        super(address, {
            protocols: [protocol],
            headers: { "user-agent": http_address/* USER_AGENT */._O, ...headers },
            dispatcher: Object.assign(dispatcher, { webSocketOptions: MESSAGE_LIMITS }),
        });
        this.terminate = () => connection.abort();
        this.addEventListener("close", this.terminate);
    }
}
const unrefOnUpgrade = (next) => (options, handler) => {
    const onUpgrade = handler.onUpgrade?.bind(handler);
    handler.onUpgrade = (status, headers, socket) => {
        if (socket instanceof external_node_net_.Socket)
            socket.unref();
        onUpgrade?.(status, headers, socket);
    };
    return next(options, handler);
};

// EXTERNAL MODULE: ./src/system/deadline.ts + 1 modules
var deadline = __webpack_require__(55703);
// EXTERNAL MODULE: ./src/system/promises.ts
var promises = __webpack_require__(48731);
// EXTERNAL MODULE: ./src/platforms/railway/timings.ts
var timings = __webpack_require__(8887);
// EXTERNAL MODULE: ./src/platforms/railway/api/client.ts
var client = __webpack_require__(81572);
// EXTERNAL MODULE: ./src/platforms/railway/api/operation.ts
var api_operation = __webpack_require__(65338);
// EXTERNAL MODULE: ./src/platforms/railway/api/queries.ts
var queries = __webpack_require__(9147);
;// CONCATENATED MODULE: ./src/platforms/railway/api/subscriptions.ts
// Subscribes to Railway's updates, and follows deployments by them.








const MOST_FAILED_LOOKS = 4;
/** A feed holds what the subscription has said of one deployment. */
class Feed {
    /** A `new` link is connected, but what happened before it was made is not known yet. */
    link = "down";
    readyAt = 0;
    unread = [];
    onNews = () => { };
    ready() {
        this.link = "new";
        this.readyAt = Date.now();
        this.onNews();
    }
    next(progress) {
        this.unread.push(progress);
        this.link = "trusted";
        this.onNews();
    }
    lost() {
        this.link = "down";
        this.onNews();
    }
}
/** Follows deployments over the subscription, and by polling as far as that cannot be trusted. */
class DeploymentFollower {
    api;
    subscriptions;
    sleepers = new Set();
    constructor(api) {
        this.api = api;
        this.subscriptions = new Subscriptions(api);
    }
    async follow(id, judge, giveUpAt = () => Number.POSITIVE_INFINITY) {
        const feed = new Feed();
        const unsubscribe = this.subscriptions.subscribe(queries/* progressUpdates */.Ci, { id }, feed);
        try {
            let [pause, failedLooks, lookedAt] = [timings/* DEPLOYMENT_PACE */.yY.firstMs, 0, Date.now()];
            for (;;) {
                for (const progress of feed.unread.splice(0)) {
                    const verdict = judge(progress);
                    if (verdict !== undefined)
                        return verdict;
                }
                if (lookedAt >= giveUpAt())
                    return undefined;
                const { link } = feed;
                const wait = { down: pause, new: timings/* CATCH_UP_MS */.d2 * 2 ** failedLooks, trusted: timings/* SAFETY_POLL_MS */._H }[link];
                const lookAt = Math.min(Math.max(lookedAt, feed.readyAt) + wait, giveUpAt());
                if (!(await this.rest(lookAt - Date.now(), feed)))
                    continue;
                // Another follower can wake this one before Railway has had time to note the subscription.
                const catchesUp = link === "new" && Date.now() - feed.readyAt >= timings/* CATCH_UP_MS */.d2 / 2;
                try {
                    feed.unread.push(await this.api.call(queries/* progress */.qB, { id }));
                    failedLooks = 0;
                    if (catchesUp && feed.link === "new")
                        feed.link = "trusted";
                }
                catch (error) {
                    // A working subscription keeps the deployment in sight, even with the hour's requests spent.
                    if ((0,errors_error/* isInterruption */.$W)(error) || (feed.link !== "trusted" && ++failedLooks >= MOST_FAILED_LOOKS))
                        throw error;
                }
                if (link === "down")
                    pause = Math.min(pause * timings/* DEPLOYMENT_PACE */.yY.growth, timings/* DEPLOYMENT_PACE */.yY.mostMs);
                lookedAt = Date.now();
            }
        }
        finally {
            unsubscribe();
        }
    }
    /**
     * Returns true when it is time to look, and false on news. All followers wake together, so that they share a request.
     */
    async rest(ms, feed) {
        const signal = (0,deadline/* currentSignal */.e3)();
        signal.throwIfAborted();
        const isDue = await new Promise((resolve) => {
            const end = (due) => {
                clearTimeout(timer);
                this.sleepers.delete(look);
                signal.removeEventListener("abort", wake);
                resolve(due);
            };
            const [look, wake] = [() => end(true), () => end(false)];
            const timer = setTimeout(() => [...this.sleepers].map((sleeper) => sleeper()), Math.max(0, ms));
            this.sleepers.add(look);
            signal.addEventListener("abort", wake);
            feed.onNews = wake;
        });
        signal.throwIfAborted();
        return isDue;
    }
}
/** Subscriptions share one WebSocket, which is opened at first use and never keeps the process alive. */
class Subscriptions {
    api;
    socket;
    connected = false;
    listeners = new Set();
    constructor(api) {
        this.api = api;
    }
    open = (0,promises/* once */.Oo)(() => this.connect());
    /** Returns the way to unsubscribe. */
    subscribe(operation, args, listener) {
        this.listeners.add(listener);
        const sink = {
            next: ({ data }) => {
                const update = operation.result.safeParse(data?.[(0,api_operation/* aliasOf */.O5)(0)]);
                if (update.success)
                    listener.next(update.data);
                else
                    listener.lost();
            },
            error: () => listener.lost(),
            complete: () => listener.lost(),
        };
        const subscribing = this.open().then((client) => client.subscribe((0,api_operation/* compose */.Zz)([{ operation, args }]), sink), sink.error);
        if (this.connected)
            listener.ready();
        return () => {
            this.listeners.delete(listener);
            void subscribing.then((unsubscribe) => {
                unsubscribe?.();
                // A handshake that a firewall leaves hanging would hold the process.
                if (this.listeners.size === 0 && !this.connected)
                    this.close();
            });
        };
    }
    close() {
        this.socket?.terminate();
    }
    async connect() {
        // The library is loaded only now, since a run that deploys nothing does not need it.
        const { createClient } = await __webpack_require__.e(/* import() */ 311).then(__webpack_require__.bind(__webpack_require__, 35311));
        const { origin, http, authorization } = this.api;
        const url = new URL(client/* GRAPHQL_PATH */.aC, origin.replace(/^http/, "ws"));
        const remember = (socket) => {
            this.socket = socket;
        };
        return createClient({
            url: url.href,
            lazy: false,
            // Each listener hears of a failure, and polling takes over.
            retryAttempts: 0,
            onNonLazyError: () => { },
            webSocketImpl: class extends BackgroundSocket {
                constructor(address, protocol) {
                    super(address, protocol, http.route, authorization);
                    remember(this);
                }
            },
            on: {
                connected: () => {
                    this.connected = true;
                    for (const listener of this.listeners)
                        listener.ready();
                },
                closed: () => {
                    this.connected = false;
                },
            },
        });
    }
}


/***/ }),

/***/ 95947:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DO: () => (/* binding */ isSupplied),
/* harmony export */   IC: () => (/* binding */ PREVIEW_MARKS),
/* harmony export */   No: () => (/* binding */ staysInside),
/* harmony export */   PI: () => (/* binding */ defaultPrivateHost),
/* harmony export */   QB: () => (/* binding */ isLiteralConnection),
/* harmony export */   QN: () => (/* binding */ privateHostsIn),
/* harmony export */   Rz: () => (/* binding */ checkVariable),
/* harmony export */   SG: () => (/* binding */ SHARED),
/* harmony export */   _L: () => (/* binding */ spellReference),
/* harmony export */   cr: () => (/* binding */ STATIC_FOLDER),
/* harmony export */   dI: () => (/* binding */ COPY_MARKS),
/* harmony export */   ep: () => (/* binding */ sharedInUse),
/* harmony export */   fH: () => (/* binding */ healthPathMark),
/* harmony export */   gu: () => (/* binding */ REFERENCE),
/* harmony export */   gz: () => (/* binding */ keepSecret),
/* harmony export */   ht: () => (/* binding */ PRIVATE_HOST),
/* harmony export */   ii: () => (/* binding */ referencesIn),
/* harmony export */   mL: () => (/* binding */ isStored),
/* harmony export */   qJ: () => (/* binding */ referencedServices)
/* harmony export */ });
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36290);
// Reads and writes the forms that Railway's variables take: the names that it supplies, its references, and the marks
// in which Branchline records what it has done.

const STATIC_FOLDER = "RAILPACK_SPA_OUTPUT_DIR";
/** Railway supplies only these, since users set some `RAILWAY_` variables themselves. */
const SUPPLIED = /^RAILWAY_(?:(?:PUBLIC|PRIVATE)_DOMAIN|STATIC_URL|TCP_(?:PROXY_DOMAIN|PROXY_PORT|APPLICATION_PORT)|(?:PROJECT|ENVIRONMENT|SERVICE|VOLUME)_(?:ID|NAME)|ENVIRONMENT|SERVICE_\w+_URL|REPLICA_(?:ID|REGION)|(?:DEPLOYMENT|SNAPSHOT)_ID|VOLUME_MOUNT_PATH)$/;
const RAILWAY_HOST = /^[\w.-]+\.railway\.(?:app|internal)$/;
const CONNECTION_STRING = /^(?:jdbc:)?(?:(?:postgres(?:ql)?|mysql|mariadb|mongodb|rediss?|amqps?|sqlserver|libsql|clickhouse|prisma)(?:\+\w+)?:\/\/(?:[^/@\s]*@)?|[a-z][\w+]*:\/\/[^/@\s:]*:[^/@\s]+@)([^/?\s]+)/i;
/** A private name resolves inside whichever environment asks. */
const STAYS_INSIDE = /\$\{\{|^(?:localhost|127\.0\.0\.1|[\w.-]+\.railway\.internal)(?::\d+)?$/i;
const PRIVATE_HOST = /(?<![\w-])[a-z0-9-]{1,63}\.railway\.internal(?![\w-])/gi;
/** The group makes `split` keep the references among the parts. */
const REFERENCE = /(\$\{\{[^{}]*\}\})/g;
const SHARED = "shared";
/** The digit is the format of the marks. */
const PREFIX = "BRANCHLINE_1_";
const about = (kind, id) => `${PREFIX}${kind}_${(0,_system_text_js__WEBPACK_IMPORTED_MODULE_0__/* .shortHash */ .BC)(10, id).toUpperCase()}`;
/** These marks are among a preview's shared variables. */
const PREVIEW_MARKS = {
    seeded: (databaseId) => about("SEEDED", databaseId),
    /** This marks a deployment whose pre-deploy command holds a seed. */
    seeding: (deploymentId) => about("SEEDING", deploymentId),
    reset: `${PREFIX}RESET`,
};
/** This mark is among an environment's shared variables. It is renewed before the service's health path is changed. */
const healthPathMark = (serviceId) => about("HEALTH_PATH", serviceId);
/** These marks are among a restored copy's variables. */
const COPY_MARKS = {
    of: (serviceId) => about("COPY_OF", serviceId),
    /** `asked` is written before Railway is asked to restore, and `accepted` once it has answered. */
    asked: `${PREFIX}ASKED`,
    accepted: `${PREFIX}ACCEPTED`,
    volume: (volumeId) => about("VOLUME", volumeId),
    ready: `${PREFIX}READY`,
};
function isSupplied(name) {
    return SUPPLIED.test(name);
}
function checkVariable(name) {
    if (!isSupplied(name))
        return [];
    return [{ message: `Railway sets ${name} itself.`, fix: `Remove ${name} from \`env\` and \`env-file\`.` }];
}
/** Says whether a write took effect. Railway may tidy a value, so any change from `before` counts. */
function isStored(written, before, now) {
    if (now === undefined)
        return written === "";
    return now === null || now !== before || normalize(now) === normalize(written);
}
function normalize(value) {
    return value.trim().replace(/(?<=\$\{\{) +| +(?=\}\})/g, "");
}
/** Hides values read from Railway, but not the names and addresses that our own report has to show. */
function keepSecret(secrets, values, known) {
    const entries = Object.entries(values);
    const identity = new Set([...known, ...entries.filter(([name]) => isSupplied(name)).map(([, value]) => value)]);
    for (const [name, value] of entries) {
        if (value === null || name.startsWith("RAILWAY_GIT_") || identity.has(value) || RAILWAY_HOST.test(value))
            continue;
        if (/\w/.test(value.replace(REFERENCE, "").replace(/^\w+:\/\//, "")))
            secrets.addStored(name, value);
    }
}
/** Says whether a copy of this value would still reach the original's database. */
function isLiteralConnection(value) {
    const host = CONNECTION_STRING.exec(value ?? "")?.[1];
    return host !== undefined && !staysInside(host);
}
function staysInside(host) {
    return STAYS_INSIDE.test(host);
}
function spellReference(service, variable) {
    return `\${{${service}.${variable}}}`;
}
function referencesIn(value) {
    return [...(value ?? "").matchAll(REFERENCE)].flatMap(([reference]) => {
        const inner = reference.slice("${{".length, -"}}".length);
        // Railway's templates have functions, such as `secret(32)`, which refer to nothing.
        if (inner.includes("("))
            return [];
        const dot = inner.lastIndexOf(".");
        const service = dot < 0 ? undefined : inner.slice(0, dot).trim().replace(/^"|"$/g, "");
        return [{ service, variable: inner.slice(dot + 1).trim() }];
    });
}
function privateHostsIn(value) {
    return [...(value ?? "").matchAll(PRIVATE_HOST)].map(([host]) => host.toLowerCase());
}
/** A service has this host unless it or its host has been renamed. */
function defaultPrivateHost(serviceName) {
    return `${(0,_system_text_js__WEBPACK_IMPORTED_MODULE_0__/* .slug */ .yR)(serviceName, 63)}.railway.internal`;
}
/** Returns the shared variables that `values` use. */
function sharedInUse(values, shared) {
    const references = [...values].flatMap(referencesIn).filter(({ service }) => service === SHARED);
    const names = new Set(references.map(({ variable }) => variable));
    return [...shared].filter(([name]) => names.has(name));
}
/**
 * Returns the name, id or private host of each service that `values` refer to, directly or through a shared variable.
 */
function referencedServices(values, shared) {
    const own = [...values];
    const all = [...own, ...sharedInUse(own, shared).map(([, value]) => value)];
    const named = all.flatMap(referencesIn).flatMap(({ service }) => (service && service !== SHARED ? [service] : []));
    return new Set([...named, ...all.flatMap(privateHostsIn)]);
}


/***/ }),

/***/ 8887:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AC: () => (/* binding */ SLOW_FACTOR),
/* harmony export */   AV: () => (/* binding */ NEW_PROJECT_LAG),
/* harmony export */   C0: () => (/* binding */ LOG_SUBSCRIPTION_MS),
/* harmony export */   Ch: () => (/* binding */ RIVAL_COMMIT_LAG),
/* harmony export */   H1: () => (/* binding */ COPYING_MS),
/* harmony export */   II: () => (/* binding */ NEW_DEPLOYMENT_LAG),
/* harmony export */   IS: () => (/* binding */ ROLLBACK_LAG),
/* harmony export */   Iv: () => (/* binding */ NEW_ENVIRONMENT_LAG),
/* harmony export */   Pp: () => (/* binding */ LATE_LINE_MS),
/* harmony export */   Qp: () => (/* binding */ SWAP_PACE),
/* harmony export */   SA: () => (/* binding */ COPY_START_MS),
/* harmony export */   TU: () => (/* binding */ COPY_START_PACE),
/* harmony export */   V: () => (/* binding */ UNREAD_LINES_LAG),
/* harmony export */   VX: () => (/* binding */ NEW_RESOURCE_MS),
/* harmony export */   YW: () => (/* binding */ HUNG_MS),
/* harmony export */   _A: () => (/* binding */ NAME_RESERVED_MS),
/* harmony export */   _H: () => (/* binding */ SAFETY_POLL_MS),
/* harmony export */   _Q: () => (/* binding */ LOG_ALLOWANCE),
/* harmony export */   _r: () => (/* binding */ APPLYING_LAG),
/* harmony export */   bN: () => (/* binding */ CLEAR_SWAP_MS),
/* harmony export */   bj: () => (/* binding */ LOG_PACE),
/* harmony export */   c1: () => (/* binding */ POINT_IN_TIME_LAG),
/* harmony export */   d2: () => (/* binding */ CATCH_UP_MS),
/* harmony export */   dO: () => (/* binding */ SEED_RECORD_MS),
/* harmony export */   er: () => (/* binding */ lagOf),
/* harmony export */   eu: () => (/* binding */ SAME_LOOK_MS),
/* harmony export */   fD: () => (/* binding */ BACKUP_LAG_MS),
/* harmony export */   hZ: () => (/* binding */ CRASH_RECOVERY_MS),
/* harmony export */   iA: () => (/* binding */ MADE_TOGETHER_MS),
/* harmony export */   jD: () => (/* binding */ RESTART_MS),
/* harmony export */   jH: () => (/* binding */ UNSEEN_BACKUP_MS),
/* harmony export */   k5: () => (/* binding */ MEMORY_WINDOW_MS),
/* harmony export */   kS: () => (/* binding */ WAKE_MS),
/* harmony export */   kj: () => (/* binding */ LOST_WRITE_MS),
/* harmony export */   mS: () => (/* binding */ COPY_LAG_MS),
/* harmony export */   n4: () => (/* binding */ BACKUP_PACE),
/* harmony export */   o5: () => (/* binding */ BACKOFF_MS),
/* harmony export */   q7: () => (/* binding */ FINEST_STEP_MS),
/* harmony export */   tD: () => (/* binding */ RIVAL_DELETION_MS),
/* harmony export */   vE: () => (/* binding */ SECOND_START_MS),
/* harmony export */   wG: () => (/* binding */ ENVIRONMENT_DELETION_MS),
/* harmony export */   xG: () => (/* binding */ NEW_VOLUME_MS),
/* harmony export */   yY: () => (/* binding */ DEPLOYMENT_PACE),
/* harmony export */   zE: () => (/* binding */ boundedWait)
/* harmony export */ });
/* harmony import */ var _system_deadline_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(55703);
// Every wait, lag, pace and time limit for Railway. None has been measured by a live run of Branchline: a figure that
// "has been seen" comes from other users' reports, and the rest are estimates.

/** Returns `ms`, or less under a short `timeout`, since a wait must leave time to try again and to report. */
function boundedWait(ms) {
    return Math.min(ms, (0,_system_deadline_js__WEBPACK_IMPORTED_MODULE_0__/* .timeLeft */ .f$)() / 3);
}
/** Paces the looks for a write that should show within `ms`. Each look spends one of the hour's requests. */
function lagOf(ms = USUAL_LAG_MS) {
    return { firstMs: 500, mostMs: Math.min(Math.max(ms / 12, 2000), 15_000), forMs: boundedWait(ms) };
}
// Requests
/** A call that is safe to repeat waits this long after its first failure, and twice as long after its second. */
const BACKOFF_MS = 300;
/** Copying an environment and taking in an archive are known to outlast other calls, so their timeout is longer. */
const SLOW_FACTOR = 3;
// How long reads trail writes
/** Most writes show within this time. */
const USUAL_LAG_MS = 6000;
/** A write whose reply was lost is sent again only if it has not shown for this long. */
const LOST_WRITE_MS = 4000;
/** Railway refuses to delete what another run has just deleted, and the list soon shows whether that was the cause. */
const RIVAL_DELETION_MS = 3000;
/** A new environment or service can be missing from reads, or be listed and still be "not found" by a write. */
const NEW_RESOURCE_MS = 30_000;
const NEW_ENVIRONMENT_LAG = { firstMs: 500, mostMs: 5000, forMs: NEW_RESOURCE_MS };
/** A new project has to be listed before a run can tell whether another run made one first. */
const NEW_PROJECT_LAG = { firstMs: 500, mostMs: 3000, forMs: 15_000 };
/** A new volume has been seen to take over 28 s to be listed. */
const NEW_VOLUME_MS = 60_000;
/** A copy of an environment that Railway no longer reports as under way may take this long to show its services. */
const COPY_LAG_MS = 4000;
/** A deleted environment can stay listed for this long. */
const ENVIRONMENT_DELETION_MS = 60_000;
/** A deleted environment's name stays reserved for a while. */
const NAME_RESERVED_MS = 120_000;
/** A deployment that another run has started is listed within this time. */
const NEW_DEPLOYMENT_LAG = { firstMs: 500, mostMs: 2000, forMs: 3000 };
/** A rollback does not return its deployment, so the run cannot go on until that is listed. */
const ROLLBACK_LAG = { firstMs: 300, mostMs: 5000, forMs: 60_000 };
// Staged changes
/** Another job of a matrix gets this long to commit what it has staged. */
const RIVAL_COMMIT_LAG = { firstMs: 750, mostMs: 2000, forMs: 3000 };
/** Railway gets this long to apply a commit. */
const APPLYING_LAG = { firstMs: 500, mostMs: 10_000, forMs: 120_000 };
// Deployments
/** A subscription may report only changes, so one look this soon after it begins covers what happened before. */
const CATCH_UP_MS = 250;
/** A working subscription is still checked this often, in case it has fallen silent. */
const SAFETY_POLL_MS = 35_000;
/** Without a subscription a deployment is polled, ever more slowly in order to save requests. */
const DEPLOYMENT_PACE = { firstMs: 1000, mostMs: 12_000, growth: 1.4 };
/** One look can bring the news of an app's start and of its database's, in either order. */
const SAME_LOOK_MS = 1000;
/** An app that came up before its database gets this long to serve after its restart. */
const SECOND_START_MS = 20_000;
/** A database's first start has been seen to hang for seven minutes, and to pass at once when tried again. */
const HUNG_MS = 180_000;
/** A database can read `CRASHED` for this long on its way up. */
const CRASH_RECOVERY_MS = 60_000;
/** A restart changes no status, and has been seen to take a second. Until then the old process would pass our probe. */
const RESTART_MS = 2000;
/** A sleeping or stopped deployment gets this long to run again. */
const WAKE_MS = 30_000;
/** Recording a seed gets time of its own, since a seed that is not on record would run again. */
const SEED_RECORD_MS = 60_000;
// Logs and metrics
/** A replica's line can arrive after a later line of another replica's. */
const LATE_LINE_MS = 5000;
/** A subscription can be accepted and then say nothing, but the free plan has only 100 requests an hour for looks. */
const LOG_PACE = { firstMs: 1000, mostMs: 45_000, growth: 1.5 };
/** Following spends one request in `everyMs`, which is 80 an hour, and may be this many ahead of that. */
const LOG_ALLOWANCE = { everyMs: 45_000, ahead: 5 };
/** A subscription to the HTTP log must name its end. Railway's own client asks for this long. */
const LOG_SUBSCRIPTION_MS = 3_600_000;
/** Checking for lines that the subscription has delivered costs no request. */
const UNREAD_LINES_LAG = { firstMs: 50, mostMs: 100, forMs: LOG_PACE.mostMs };
/** This is the finest step that Railway's own client asks for. */
const FINEST_STEP_MS = 30_000;
/** A failed deployment's peak of memory is sought this far back. */
const MEMORY_WINDOW_MS = 3_600_000;
// Backups and restores
/** A backup's workflow is followed for as long as the run may last. */
const BACKUP_PACE = { firstMs: 500, mostMs: 15_000 };
/** A backup that is finished or deleted shows so in the list within this time. */
const BACKUP_LAG_MS = 30_000;
/** A backup may take this long when only the list can tell how it is getting on. */
const UNSEEN_BACKUP_MS = 15 * 60_000;
/** Railway's own client waits this long for a backup to be copied to a volume. */
const COPYING_MS = 30 * 60_000;
/** The looks are frequent, since anybody can deploy a staged swap until we have seen it. */
const SWAP_PACE = { firstMs: 250, mostMs: 2000 };
/** A restore that has failed or timed out gets this long to take its swap off the stage. */
const CLEAR_SWAP_MS = 3 * 60_000;
/** A restore to a point in time has been seen to take 89 s. */
const POINT_IN_TIME_LAG = { firstMs: 250, mostMs: 5000, forMs: 5 * 60_000 };
/** Railway makes a point-in-time copy's volume with its service, in no stated order. */
const MADE_TOGETHER_MS = 60_000;
/** A restored copy is waited for as long as the run may last, since it may have a long log to replay. */
const COPY_START_PACE = { firstMs: 250, mostMs: 10_000 };
/** A restored copy gets this long for its deployment to be listed, for `CRASHED` to pass, and for its log to show. */
const COPY_START_MS = 60_000;


/***/ }),

/***/ 80801:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ endedRollout)
/* harmony export */ });
// The contract for following one release, from its start to its verdict.
/** A rollout whose end is known without asking the platform. */
function endedRollout(id, status, buildLog = "") {
    const hasFailed = status.state === "failed";
    return {
        id,
        wait: async () => status,
        findCrash: async () => undefined,
        evidence: async () => ({ kind: hasFailed ? "build" : "runtime", log: buildLog }),
        cancel: async () => hasFailed,
    };
}


/***/ }),

/***/ 40507:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   aw: () => (/* binding */ backupName),
/* harmony export */   cf: () => (/* binding */ isOurBackupName),
/* harmony export */   io: () => (/* binding */ chooseOldBackups)
/* harmony export */ });
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36290);
// The names of our backups, and which of them go when there is no more room.

const OUR_NAME = /^branchline-(?:[0-9a-f]{7}|manual|\d{8}-\d{6})$/;
/** A promote's backup is named after its commit, and any other after the time in UTC. */
function backupName(commit) {
    const time = new Date().toISOString().slice(0, 19).replace(/[-:]/g, "").replace("T", "-");
    return `branchline-${commit ? (0,_system_text_js__WEBPACK_IMPORTED_MODULE_0__/* .shortCommit */ .Ax)(commit) : time}`;
}
function isOurBackupName(name) {
    return OUR_NAME.test(name ?? "");
}
/**
 * Chooses `count` backups, the oldest first. Each failed promote takes one, perhaps of data that the first has damaged.
 * So the last one from before the healthy release, and the first one since, go only when no other is left.
 */
function chooseOldBackups(oldestFirst, count, healthySince) {
    const spared = healthySince
        ? [
            oldestFirst.findLast(({ createdAt }) => createdAt <= healthySince),
            oldestFirst.find(({ createdAt }) => createdAt > healthySince),
        ]
        : [];
    const isSpared = (backup) => Number(spared.includes(backup));
    return oldestFirst.toSorted((one, other) => isSpared(one) - isSpared(other)).slice(0, Math.max(count, 0));
}


/***/ }),

/***/ 92074:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ej: () => (/* binding */ connectionsOfCommand),
/* harmony export */   Ux: () => (/* binding */ mayBeSameDatabase),
/* harmony export */   v7: () => (/* binding */ findDeclaredDatabaseKeys),
/* harmony export */   yi: () => (/* binding */ readDatabaseAddress),
/* harmony export */   zF: () => (/* binding */ connectionsIn)
/* harmony export */ });
/* harmony import */ var _target_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(72927);

const DATABASE_SCHEME = "postgres(?:ql)?|mysql|mariadb|mongodb|rediss?|sqlserver|libsql|clickhouse|prisma";
const URL_FORM = new RegExp(`^(?:jdbc:)?(?:${DATABASE_SCHEME})(?:\\+\\w+)?://(?:([^/\\s]*)@)?([^/?;\\s]+)/?([^?;\\s]*)`, "i");
const KEYWORD_HOST = /(?:^|[;\s])(?:host|server|data source) ?= ?([^;\s]+)/i;
const KEYWORD_DATABASE = /(?:^|[;\s])(?:dbname|database|initial catalog) ?= ?([^;\s]+)/i;
const HOST_NAME = /^(?:PG|(?:\w+_)?(?:DB|DATABASE|POSTGRES|POSTGRESQL|MYSQL|MONGO)_?)HOST(?:NAME)?$/i;
/** This machine, and Railway's TCP proxies. */
const SHARED_HOST = /^localhost$|\.proxy\.rlwy\.net$/;
/** Neon's pooled host is `name-pooler.…`. */
const POOLED_HOST = /(?<=^[^.]+)-pooler(?=\.|$)/;
/** Where a variable leads, if it is a connection string or names a database's host. */
function readDatabaseAddress(name, value) {
    const text = value.trim();
    const [, credentials, inUrl, path] = URL_FORM.exec(text) ?? [];
    const keyword = KEYWORD_DATABASE.exec(text)?.[1];
    const place = inUrl ?? (keyword && KEYWORD_HOST.exec(text)?.[1]) ?? (HOST_NAME.test(name) ? text : undefined);
    if (!place)
        return undefined;
    const [, host = "", port] = /^(.*?)(?:[:,](\d+))?$/s.exec(place.toLowerCase()) ?? [];
    return {
        host: /^(?:localhost|127\.0\.0\.1|\[::1\])$/.test(host) ? "localhost" : host,
        port,
        database: path || keyword,
        user: credentials?.split(":")[0],
    };
}
/** One server can answer on several ports. A port tells two servers apart only on a host that several share. */
function mayBeSameDatabase(one, other) {
    const differs = (part) => Boolean(one[part] && other[part] && one[part] !== other[part]);
    const sharesServer = serversOf(one).some((server) => serversOf(other).includes(server));
    return sharesServer && !differs("database") && !(SHARED_HOST.test(one.host) && differs("port"));
}
/** A connection string can list several hosts, and a pooler stands for the server behind it. */
function serversOf({ host, user }) {
    // Supabase's poolers serve many projects, and take the project from the user's name.
    const project = host.endsWith(".pooler.supabase.com") && user?.split(".")[1];
    if (project)
        return [`db.${project}.supabase.co`];
    // Prisma Postgres has one host for everybody, and only the user tells its databases apart.
    if (/^(?:pooled\.)?db\.prisma\.io$/.test(host))
        return [`${user}@db.prisma.io`];
    return host.split(",").map((each) => each.replace(/\.?(?::\d+)?$/, "").replace(POOLED_HOST, ""));
}
function connectionsIn(variables) {
    return new Map([...variables].flatMap(([name, value]) => (value && readDatabaseAddress(name, value) ? [[name, value]] : [])));
}
/** Those that a command on this machine gets: its own, on top of what the run's environment says of a database. */
function connectionsOfCommand(environment, variables, wired) {
    // A job's own database on this machine, for its tests, counts only under a name that a migration would read.
    const inherited = Object.entries(environment).filter(([name, value]) => _target_js__WEBPACK_IMPORTED_MODULE_0__/* .DATABASE_KEYS */ .tE.includes(name) || readDatabaseAddress(name, value)?.host !== "localhost");
    return connectionsIn([...new Map([...inherited, ...variables])].filter(([name]) => !wired.includes(name)));
}
/** For a preview with `database: true`. */
function findDeclaredDatabaseKeys(intents) {
    return _target_js__WEBPACK_IMPORTED_MODULE_0__/* .DATABASE_KEYS */ .tE.filter((key) => intents.some(({ variables }) => variables.has(key))).map((key) => ({
        message: `\`${key}\` is declared, but \`database: true\` sets it for previews.`,
        fix: "Move it to `env-production`, or turn `database` off.",
    }));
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

/***/ 98228:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $0: () => (/* binding */ isCopyName),
/* harmony export */   G0: () => (/* binding */ pointKey),
/* harmony export */   Gx: () => (/* binding */ previewKey),
/* harmony export */   I$: () => (/* binding */ withCopyKeys),
/* harmony export */   bX: () => (/* binding */ isKeyOf),
/* harmony export */   gz: () => (/* binding */ previewName),
/* harmony export */   vC: () => (/* binding */ copyName),
/* harmony export */   wr: () => (/* binding */ readPreviewName)
/* harmony export */ });
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36290);
// The names of previews and of restored copies. Each ends in an ownership tag, which is a stored format.

/** This is the format of the tag at the end of a preview's name. */
const VERSION = 1;
const TAGGED_NAME = /(?:^|-)b(\d)([a-z0-9]{4})([a-z0-9]{7})$/;
/** The digit after `r` is the tag's format. */
const COPY_NAME = /^restored-\d{4}-\d{4}-r1([a-z0-9]{4})([a-z0-9]{7})$/;
/** Stands for one branch of one repository. Its first four characters stand for the repository. */
function previewKey(repositoryKey, branch) {
    return (0,_system_text_js__WEBPACK_IMPORTED_MODULE_0__/* .shortHash */ .BC)(4, repositoryKey) + (0,_system_text_js__WEBPACK_IMPORTED_MODULE_0__/* .shortHash */ .BC)(7, repositoryKey, branch);
}
/** Says whether `previewKey` could have given that key for this repository. */
function isKeyOf(repositoryKey, key) {
    return key.startsWith((0,_system_text_js__WEBPACK_IMPORTED_MODULE_0__/* .shortHash */ .BC)(4, repositoryKey));
}
/** Joins the cleaned branch name and our tag, in at most 28 characters: `feat-login-b1x7k2p09qe4d`. */
function previewName(repositoryKey, branch) {
    return `${(0,_system_text_js__WEBPACK_IMPORTED_MODULE_0__/* .slug */ .yR)(branch, 14) || "preview"}-b${VERSION}${previewKey(repositoryKey, branch)}`;
}
/** Says whether a name is one that `previewName` gave for this repository. */
function readPreviewName(repositoryKey, name) {
    const [, version, repository, branch] = TAGGED_NAME.exec(name) ?? [];
    if (repository !== (0,_system_text_js__WEBPACK_IMPORTED_MODULE_0__/* .shortHash */ .BC)(4, repositoryKey) || Number(version) < VERSION)
        return { kind: "foreign" };
    return Number(version) === VERSION ? { kind: "ours", key: `${repository}${branch}` } : { kind: "newer" };
}
function pointKey({ database, backup, time }) {
    return (0,_system_text_js__WEBPACK_IMPORTED_MODULE_0__/* .shortHash */ .BC)(7, database.id, backup?.id ?? time.toISOString());
}
/** Joins the point's day and time in UTC and our tag, in 32 characters. `scope` tells one production from another. */
function copyName(repositoryKey, point, scope = "") {
    const time = point.time.toISOString().slice(5, 16).replace(/[-:]/g, "").replace("T", "-");
    return `restored-${time}-r1${(0,_system_text_js__WEBPACK_IMPORTED_MODULE_0__/* .shortHash */ .BC)(4, repositoryKey, scope)}${pointKey(point)}`;
}
/** Says whether the name is a restored copy's, whichever repository made it. */
function isCopyName(name) {
    return COPY_NAME.test(name);
}
/** Returns the items that this repository named, under any name that it has had, each with its point's key. */
async function withCopyKeys({ repository, findRepositoryKeys }, items, scope = "") {
    const tagged = items.flatMap((item) => {
        const [, owner, key] = COPY_NAME.exec(item.name) ?? [];
        return key ? { item: { ...item, key }, owner } : [];
    });
    const madeBy = (keys) => tagged.filter(({ owner }) => keys.some((key) => (0,_system_text_js__WEBPACK_IMPORTED_MODULE_0__/* .shortHash */ .BC)(4, key, scope) === owner)).map(({ item }) => item);
    const own = madeBy([repository.key]);
    return own.length === tagged.length ? own : madeBy([repository.key, ...(await findRepositoryKeys())]);
}


/***/ }),

/***/ 74506:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lo: () => (/* binding */ COMMANDS),
/* harmony export */   nZ: () => (/* binding */ COMMAND_NAMES),
/* harmony export */   oU: () => (/* binding */ hasTarget)
/* harmony export */ });
// The one table of commands, which the job, the checks, the reports, the help and the docs all read.
// A new command needs a row here, and its function in the dispatch of commands/index.ts.
const PROJECT = ["platform", "token", "api-url", "project", "github-token", "timeout"];
const APP = [...PROJECT, "app", "apps", "path", "production-branch", "production-environment"];
const RUNNING_APP = [...APP, "branch", "pr"];
const VARIABLES = ["env", "env-file", "env-prune"];
const PROBE = ["health-path", "health-timeout", "bake-time"];
const PURGE = ["purge", "purge-token"];
const BUILD = ["watch", "type", "image", "build-command", "pre-deploy-command", "start-command"];
const HOSTING = ["port", "region", "settings", "database", "allow-paid-previews"];
const CHECKS = ["health-path", "health-timeout", "smoke-command"];
const RELEASE = [
    ...RUNNING_APP,
    ...BUILD,
    ...HOSTING,
    ...VARIABLES,
    ...CHECKS,
    "pages",
    "comment",
    "note",
    "dry-run",
    "yes",
];
const PREVIEW = ["page-baseline", "env-preview", "seed-command", "migrations", "base-environment", "label"];
const PRODUCTION = ["env-production", "bake-time", "max-error-rate", "backup", "promote-on", ...PURGE];
const TABLE = {
    init: {
        target: "none",
        writes: true,
        inputs: ["platform", "token", "api-url", "project", "path", "production-branch", "dry-run", "yes"],
        help: "Write a workflow for this repository",
        page: "cli.md#set-up-a-repository",
        examples: ["", "--platform railway --yes"],
        inputHelp: {
            platform: "railway, prisma, partiri or local. Unset: the one whose token variable or files are found, or else local.",
            yes: "Write the workflow without asking.",
        },
        targetName: "a new file in the checkout",
        headline: { subject: "Set-up", done: "Set up", planned: "Nothing was written" },
    },
    auto: {
        target: "none",
        writes: true,
        inputs: [...RELEASE, ...PREVIEW, ...PRODUCTION, "force", "retention", "ttl"],
        help: "Choose from the GitHub event",
        page: "events.md#what-command-auto-does",
        examples: ['--branch "$CI_BRANCH" --production-branch main --json'],
        targetName: "the target of the chosen command",
        headline: { subject: "Run" },
    },
    deploy: {
        target: "preview",
        writes: true,
        deploys: true,
        needsVariables: true,
        skipsUnlabelled: true,
        inputs: [...RELEASE, ...PREVIEW, "force"],
        help: "Deploy a preview of the branch",
        page: "events.md#which-commit-is-deployed",
        examples: [".", "apps/web --platform railway --env API_KEY", "--settings 'sleep: true' --dry-run"],
        headline: { subject: "Preview" },
    },
    promote: {
        target: "production",
        writes: true,
        deploys: true,
        needsVariables: true,
        replacesProduction: true,
        inputs: [...RELEASE, ...PRODUCTION, "force"],
        help: "Release the checked-out commit to production",
        page: "production.md",
        examples: ["--health-path /health --dry-run", "--bake-time 5m --max-error-rate 5%"],
        headline: { subject: "Production release" },
    },
    teardown: {
        target: "preview",
        writes: true,
        inputs: [...PROJECT, "branch", "pr", "production-branch", "comment", "dry-run"],
        help: "Remove the branch's preview",
        page: "events.md#when-a-preview-goes",
        examples: ["--branch feat/login"],
        headline: { subject: "Teardown", done: "Teardown finished" },
    },
    rollback: {
        target: "production",
        writes: true,
        replacesProduction: true,
        feature: "rollback",
        inputs: [
            ...APP,
            ...PROBE,
            ...PURGE,
            "smoke-command",
            "pre-deploy-command",
            "migrations",
            "to",
            "hold",
            "comment",
            "dry-run",
            "force",
            "yes",
        ],
        help: "Return production to the previous healthy release",
        page: "production.md#rollback",
        examples: ["", "--to 9f8e7d6", "--hold"],
        inputHelp: {
            to: "A deployment id or commit. Unset: the previous healthy release.",
            "pre-deploy-command": "It is not run. With no record of a release, it tells that the release may have migrated.",
            migrations: "Globs of the app's migration files, one a line. Those that the rollback crosses are named.",
            yes: "Go back across a migration that a rehearsal has found unsafe.",
        },
        headline: { subject: "Rollback" },
    },
    sweep: {
        target: "all",
        writes: true,
        inputs: [...PROJECT, "label", "retention", "ttl", "comment", "dry-run"],
        help: "Remove previews of closed pull requests and deleted branches",
        page: "events.md#when-a-preview-goes",
        examples: ["--ttl 14d --dry-run"],
        targetName: "the previews that are no longer wanted",
        headline: { subject: "Sweep", done: "Sweep finished" },
    },
    env: {
        target: "branch",
        writes: true,
        needsVariables: true,
        inputs: [...RUNNING_APP, ...VARIABLES, "env-preview", "env-production", "dry-run", "yes"],
        help: "Sync variables and nothing else",
        page: "variables.md",
        examples: ["--dotenv '.env.{role}' --dry-run"],
        inputHelp: { yes: "Accept that production's variables are emptied or removed." },
        headline: { subject: "Variable sync", done: "Variables synced" },
    },
    purge: {
        target: "production",
        writes: true,
        inputs: [...APP, ...PURGE, "dry-run"],
        help: "Ask production to clear its cache",
        page: "production.md#purge",
        examples: [`--purge 'url: /api/purge' --purge-token "$PURGE_TOKEN"`],
        headline: { subject: "Cache purge", done: "Cache purged" },
    },
    status: {
        target: "all",
        writes: false,
        inputs: APP,
        help: "Show what is live in production and in each preview",
        page: "operating.md",
        examples: ["--json"],
        targetName: "production and every preview",
        headline: { subject: "Status check", done: "What is live" },
    },
    logs: {
        target: "branch",
        writes: false,
        ownsStdout: true,
        feature: "logs",
        inputs: [...RUNNING_APP, "log", "lines", "since", "filter", "follow", "to"],
        help: "Show an app's build, runtime or HTTP log",
        page: "operating.md#logs",
        examples: ["--follow", "--log http --since 15m --filter /buy", "--branch feat/login --log build"],
        inputHelp: {
            to: "A deployment id or commit. Unset: the live release, or the last one if that failed.",
            since: "Show no line older than this: a duration such as 15m, or a time.",
            timeout: "How long the run may take. Unset: 20m, and no end with --follow.",
        },
        headline: { subject: "Reading the log", done: "End of the log" },
    },
    metrics: {
        target: "branch",
        writes: false,
        feature: "metrics",
        inputs: [...RUNNING_APP, "since"],
        help: "Show CPU, memory, requests, errors and latency",
        page: "operating.md",
        examples: ["--since 6h"],
        headline: { subject: "Reading the metrics", done: "Metrics" },
    },
    releases: {
        target: "branch",
        writes: false,
        inputs: RUNNING_APP,
        help: "List an app's releases, and which is live",
        page: "operating.md",
        examples: ["--branch main"],
        headline: { subject: "Listing the releases", done: "Releases" },
    },
    restart: {
        target: "branch",
        writes: true,
        feature: "restart",
        inputs: [...RUNNING_APP, ...PROBE, "dry-run"],
        help: "Start an app afresh, with no build",
        page: "operating.md#restart-pause-and-resume",
        examples: ["--app api"],
        headline: { subject: "Restart", done: "Restarted" },
    },
    pause: {
        target: "branch",
        writes: true,
        feature: "pause",
        inputs: [...RUNNING_APP, "dry-run", "yes"],
        help: "Stop an app until it is resumed or deployed",
        page: "operating.md#restart-pause-and-resume",
        examples: ["--branch feat/login"],
        inputHelp: { yes: "Accept that production goes down." },
        headline: { subject: "Pause", done: "Paused" },
    },
    resume: {
        target: "branch",
        writes: true,
        feature: "pause",
        inputs: [...RUNNING_APP, ...PROBE, "dry-run"],
        help: "Start a paused app again",
        page: "operating.md#restart-pause-and-resume",
        examples: ["--branch feat/login"],
        headline: { subject: "Resume", done: "Running" },
    },
    reset: {
        target: "preview",
        writes: true,
        deploys: true,
        needsVariables: true,
        emptiesDatabase: true,
        feature: "reset",
        inputs: [...RELEASE, ...PREVIEW],
        help: "Empty a preview's database, then migrate and seed it",
        page: "databases.md#starting-again",
        examples: ["--database --seed-command 'npm run seed'", "--branch feat/login --dry-run"],
        whyNotProduction: "Production's database is never emptied.",
        headline: { subject: "Reset", done: "Preview reset" },
    },
    rehearse: {
        target: "preview",
        writes: false,
        needsVariables: true,
        needsNoPlatform: true,
        inputs: [
            ...["github-token", "timeout", "app", "apps", "path", "production-branch", "watch", "type"],
            ...["build-command", "pre-deploy-command", "seed-command", "start-command", "migrations"],
            ...["env", "env-preview", "env-file", ...CHECKS, "dry-run"],
        ],
        help: "Try a migration, and say whether a rollback is safe",
        page: "schema-changes.md",
        examples: ["--pre-deploy-command 'npm run migrate'"],
        inputHelp: {
            "github-token": "Fetches the base commit, if the checkout lacks it.",
            migrations: "Globs of the app's migration files, one a line. Editing one of the base's gets a warning.",
        },
        targetName: "a scratch database",
        headline: { subject: "Rehearsal", done: "Migration rehearsed" },
    },
    backup: {
        target: "production",
        writes: true,
        needsReview: true,
        feature: "command: backup",
        inputs: [...PROJECT, "production-environment", "dry-run"],
        help: "Back up production's data now",
        page: "recovery.md#backups",
        examples: ["", "--dry-run"],
        targetName: "production's data",
        headline: { subject: "Backup", done: "Backed up" },
    },
    backups: {
        target: "production",
        writes: false,
        feature: "backups",
        inputs: [...PROJECT, "production-environment"],
        help: "List production's backups and the restored copies",
        page: "recovery.md",
        examples: [""],
        targetName: "production's backups",
        headline: { subject: "Listing the backups", done: "Backups" },
    },
    restore: {
        target: "production",
        writes: true,
        needsReview: true,
        alertsOfStagedChanges: true,
        feature: "restore",
        inputs: [...PROJECT, "production-environment", "app", "from", "discard", "dry-run", "yes"],
        help: "Restore a backup beside production, or discard the copies",
        page: "recovery.md",
        examples: ["--from branchline-a1b2c3d", "--from 2026-03-01T09:30:00Z --dry-run", "--discard"],
        inputHelp: {
            app: "The database to restore, where production has several.",
            yes: "Accept that Railway deletes the newer backups.",
        },
        targetName: "a copy beside production",
        headline: { subject: "Restore", done: "Restored beside production", doneWithoutCopies: "No restored copy is left" },
    },
    members: {
        target: "project",
        writes: true,
        needsReview: true,
        feature: "members",
        inputs: [...PROJECT, "members", "dry-run", "yes"],
        help: "List or change the workspace's members",
        page: "operating.md#members",
        examples: ["", "--members 'ada@example.com: member' --dry-run"],
        inputHelp: { yes: "Accept the removals." },
        targetName: "the members of the project's workspace",
        headline: { subject: "Member sync", done: "Members" },
    },
    doctor: {
        target: "all",
        writes: false,
        needsVariables: true,
        inputs: [...APP, "base-environment", "env", "env-preview", "env-file", "backup"],
        help: "Check the token, the project and the permissions",
        page: "events.md#commands",
        examples: ["--platform railway"],
        targetName: "the token and the project",
        headline: { subject: "Set-up check", done: "Set-up checked" },
    },
    connect: {
        target: "project",
        writes: true,
        feature: "connect",
        inputs: [...PROJECT, "dry-run"],
        help: "Link the project to this repository",
        page: "prisma.md",
        examples: ["--platform prisma"],
        targetName: "the project's link to its repository",
        headline: { subject: "Connecting", done: "Repository connected" },
    },
    disconnect: {
        target: "project",
        writes: true,
        feature: "connect",
        inputs: [...PROJECT, "dry-run"],
        help: "Unlink the project from its repository",
        page: "prisma.md",
        examples: ["--platform prisma"],
        targetName: "the project's link to its repository",
        headline: { subject: "Disconnecting", done: "Repository disconnected" },
    },
};
/** The inputs are defined in a higher layer, where the compiler checks these names against them. */
const COMMANDS = TABLE;
const COMMAND_NAMES = Object.keys(TABLE);
function hasTarget(command, ...targets) {
    return targets.some((target) => target === COMMANDS[command].target);
}


/***/ }),

/***/ 39554:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Af: () => (/* binding */ shortenFailure),
/* harmony export */   CS: () => (/* binding */ prose),
/* harmony export */   hl: () => (/* binding */ address),
/* harmony export */   oA: () => (/* binding */ DETAIL_LEVELS),
/* harmony export */   vR: () => (/* binding */ BARE)
/* harmony export */ });
/* harmony import */ var _safe_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39577);
// The stages in which a report is shortened to fit.

const BARE = { logLines: 0, textLines: 0, variables: false, prose: 0, remarks: 0, logsUrl: false };
/** The levels run from everything to the bare table. Logs are the first thing to be cut. */
const DETAIL_LEVELS = [
    { logLines: 40, textLines: 6, variables: true, prose: 4000, remarks: 100, logsUrl: true },
    { logLines: 10, textLines: 2, variables: true, prose: 4000, remarks: 100, logsUrl: true },
    { logLines: 0, textLines: 0, variables: true, prose: 4000, remarks: 100, logsUrl: true },
    { logLines: 0, textLines: 0, variables: false, prose: 400, remarks: 10, logsUrl: true },
    { logLines: 0, textLines: 0, variables: false, prose: 160, remarks: 3, logsUrl: false },
    BARE,
];
const LONGEST_LOG_LINE = 400;
const LONGEST_ADDRESS = 2000;
function shortenFailure({ error, log }, level) {
    return {
        log: log && { kind: log.kind, tail: lastLines(log.tail, level.logLines) },
        error: error && {
            ...error,
            summary: prose(error.summary, level),
            why: prose(error.why, level),
            fix: prose(error.fix, level),
            docsUrl: address(error.docsUrl),
        },
    };
}
function prose(text, level) {
    return level.prose > 0 ? (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_0__/* .clip */ .$Q)(text, level.prose) : "";
}
function address(url) {
    return url !== undefined && url.length <= LONGEST_ADDRESS ? url : undefined;
}
function lastLines(tail, count) {
    if (count === 0)
        return tail.trim() && _safe_text_js__WEBPACK_IMPORTED_MODULE_0__/* .CUT */ .T6;
    const lines = tail.trimEnd().split("\n").slice(-count);
    return lines.map((line) => (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_0__/* .clip */ .$Q)(line, LONGEST_LOG_LINE)).join("\n");
}


/***/ }),

/***/ 56716:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PL: () => (/* binding */ renderDetails),
/* harmony export */   at: () => (/* binding */ shortenRow),
/* harmony export */   pY: () => (/* binding */ shortenApp),
/* harmony export */   vr: () => (/* binding */ renderError)
/* harmony export */ });
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36290);
/* harmony import */ var _detail_level_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(39554);
/* harmony import */ var _parts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9356);
/* harmony import */ var _safe_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(39577);
/* harmony import */ var _status_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(16934);
// The details below the table of apps, in the comment and the job summary alike, and how they are shortened to fit.





const MOST_NAMES = 40;
function renderDetails(apps) {
    const warnings = remarks(apps, (app) => app.warnings ?? []);
    return (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .blocks */ .Bv)(...failures(apps), ...parts(apps), apps.some((app) => app.log?.tail === _safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .CUT */ .T6) && "Logs were left out to fit GitHub's size limit. The run has them.", 
    // Indented as a list, the remarks would seem to be the contents of the folded log above.
    (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .paragraphs */ .qN)(remarks(apps, (app) => [
        app.reason ?? "",
        app.logsCommand ? (0,_status_js__WEBPACK_IMPORTED_MODULE_4__/* .describeLogsCommand */ .EF)(app.logsCommand) : "",
        ...(0,_status_js__WEBPACK_IMPORTED_MODULE_4__/* .remarksOn */ .rc)(app),
        ...(app.notes ?? []),
        (0,_status_js__WEBPACK_IMPORTED_MODULE_4__/* .pendingSentence */ .PZ)(app.pending),
    ])), (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .folded */ .TM)(`⚠️ ${(0,_system_text_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(warnings.length, "warning")}`, (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .bullets */ .e5)(warnings)), variables(apps));
}
/** `who` is Markdown. */
function renderError(error, who) {
    const name = (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .link */ .nf)((0,_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(error.code), error.docsUrl) ?? (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(error.code);
    const [why, fix] = [(0,_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .text */ .Qq)(error.why), (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .text */ .Qq)(error.fix)];
    const title = `**${who ? `${who}: ` : ""}${name}** ${(0,_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .text */ .Qq)(error.summary)}`.trim();
    return [title, why && `**Why:** ${why}`, fix && `**Fix:** ${fix}`].filter(Boolean).join("<br>");
}
/** Apps that failed in the same way share one explanation. */
function failures(apps) {
    const logOf = ({ log }) => (isShown(log) ? log : undefined);
    const failed = apps.filter((app) => app.error || logOf(app));
    const groups = groupBy(failed, (app) => [JSON.stringify([app.error && renderError(app.error), logOf(app)])]);
    return [...groups.values()].map((group) => {
        const [{ error }, log] = [group[0], logOf(group[0])];
        const who = names(group.map((app) => app.label));
        return (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .blocks */ .Bv)(error ? renderError(error, who) : `**${who}**`, log && (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .folded */ .TM)((0,_status_js__WEBPACK_IMPORTED_MODULE_4__/* .logTitle */ .V8)(log), (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .codeBlock */ .DV)(log.tail)));
    });
}
/** A preview that is gone has no more use for its parts. */
function parts(all) {
    return (0,_parts_js__WEBPACK_IMPORTED_MODULE_2__/* .sectionsOf */ .Ks)(all.filter(({ state }) => state !== "removed")).map(({ section, apps }) => renderSection(section, apps.length === all.length ? "" : ` for ${names(apps.map((app) => app.label))}`));
}
/** `who` is Markdown. */
function renderSection(section, who) {
    const { heading, error, items = [], remarks = [], folds = [], log, markdown } = section;
    const headingLink = heading?.link && (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .link */ .nf)((0,_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .text */ .Qq)(heading.link.label), heading.link.url);
    return (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .blocks */ .Bv)(heading &&
        [heading.icon, `**${heading.title}${who}.**`, (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .text */ .Qq)(heading.verdict), headingLink].filter(Boolean).join(" "), error && renderError(error), (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .bullets */ .e5)(items.map(renderItem)), (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .paragraphs */ .qN)(remarks.map(_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .text */ .Qq)), ...folds.map(renderFold), isShown(log) && (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .folded */ .TM)((0,_status_js__WEBPACK_IMPORTED_MODULE_4__/* .logTitle */ .V8)(log), (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .codeBlock */ .DV)(log.tail)), markdown && (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(markdown));
}
function renderItem(item) {
    const label = item.link && (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(item.link.label);
    return [label && ((0,_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .link */ .nf)(label, item.link?.url) ?? label), (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .text */ .Qq)(item.text)].filter(Boolean).join(" ");
}
function renderFold({ title, items = [], diff = [] }) {
    return (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .folded */ .TM)(title, (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .blocks */ .Bv)((0,_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .bullets */ .e5)(items.map(renderItem)), diff.length > 0 && (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .codeBlock */ .DV)(diff.join("\n"), "diff")));
}
function isShown(log) {
    return Boolean(log?.tail.trim()) && log?.tail !== _safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .CUT */ .T6;
}
/** Returns each remark once, with the apps that it is about unless it is about all. */
function remarks(apps, remarksOf) {
    const groups = groupBy(apps, (app) => remarksOf(app).map(_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .text */ .Qq).filter(Boolean));
    return [...groups].map(([remark, group]) => group.length === apps.length ? remark : `**${names(group.map((app) => app.label))}**: ${remark}`);
}
function variables(apps) {
    const counts = new Map();
    const lines = apps.flatMap((app) => (0,_status_js__WEBPACK_IMPORTED_MODULE_4__/* .variableChanges */ .q9)(app.variables).map((change) => {
        counts.set(change.kind, (counts.get(change.kind) ?? 0) + change.names.length);
        return `${apps.length > 1 ? `**${app.label}** ` : ""}${change.kind}: ${names(change.names.map(_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY))}`;
    }));
    const title = [...counts].map(([kind, count]) => `${count} ${kind}`).join(", ");
    return (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .folded */ .TM)(`Variables: ${title}`, (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .bullets */ .e5)(lines));
}
function names(all) {
    return (0,_system_text_js__WEBPACK_IMPORTED_MODULE_0__/* .listSome */ .XT)(all, MOST_NAMES);
}
function groupBy(apps, keysOf) {
    const groups = new Map();
    for (const app of apps) {
        for (const key of new Set(keysOf(app))) {
            const group = groups.get(key);
            if (group)
                group.push(app);
            else
                groups.set(key, [app]);
        }
    }
    return groups;
}
const LONGEST_NAME = 100;
/** Shortening again to the same level changes nothing, so a comment that is read back renders as it was. */
function shortenApp(app, level) {
    const { reason, migration } = app;
    return {
        ...app,
        ...(0,_detail_level_js__WEBPACK_IMPORTED_MODULE_1__/* .shortenFailure */ .Af)(app, level),
        ...(0,_parts_js__WEBPACK_IMPORTED_MODULE_2__/* .shortenParts */ .ae)(app, level),
        name: (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .clip */ .$Q)(app.name, LONGEST_NAME),
        reason: reason && (0,_detail_level_js__WEBPACK_IMPORTED_MODULE_1__/* .prose */ .CS)(reason, level),
        url: (0,_detail_level_js__WEBPACK_IMPORTED_MODULE_1__/* .address */ .hl)(app.url),
        logsUrl: level.logsUrl ? (0,_detail_level_js__WEBPACK_IMPORTED_MODULE_1__/* .address */ .hl)(app.logsUrl) : undefined,
        variables: level.variables ? app.variables : undefined,
        settings: level.variables ? app.settings : undefined,
        traffic: level.prose > 0 ? app.traffic : undefined,
        logsCommand: level.logsUrl ? app.logsCommand : undefined,
        migration: migration && { ...migration, why: migration.why && (0,_detail_level_js__WEBPACK_IMPORTED_MODULE_1__/* .prose */ .CS)(migration.why, level) },
    };
}
function shortenRow(row, level) {
    const remarks = (all) => all.slice(0, level.remarks).map((remark) => (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .clip */ .$Q)(remark, level.prose));
    return {
        ...shortenApp(row, level),
        runUrl: (0,_detail_level_js__WEBPACK_IMPORTED_MODULE_1__/* .address */ .hl)(row.runUrl),
        notes: remarks(row.notes),
        warnings: remarks(row.warnings),
        // One pending part is enough to keep the row from reading as removed.
        pending: row.pending?.slice(0, level.remarks || 1).map((part) => (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .clip */ .$Q)(part, LONGEST_NAME)),
    };
}


/***/ }),

/***/ 14512:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ML: () => (/* binding */ runError),
/* harmony export */   US: () => (/* binding */ commentHeadline),
/* harmony export */   W0: () => (/* binding */ runLead),
/* harmony export */   iV: () => (/* binding */ runHeadline),
/* harmony export */   pi: () => (/* binding */ runPlace)
/* harmony export */ });
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36290);
/* harmony import */ var _commands_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74506);
/* harmony import */ var _migration_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52786);
/* harmony import */ var _row_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(19874);
/* harmony import */ var _safe_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(39577);
/* harmony import */ var _status_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(16934);






/** In order of urgency: the first state that any row is in makes the headline. */
const HEADLINES = {
    failed: { preview: "Preview failed", production: "Production release failed" },
    deploying: { preview: "Deploying a preview", production: "Releasing to production" },
    cancelled: { preview: "Preview cancelled", production: "Production release cancelled" },
    "rolled-back": { preview: "Preview rolled back", production: "Production rolled back" },
    "in-production": { preview: "In production", production: "In production" },
    ready: { preview: "Preview ready", production: "In production" },
    unchanged: { preview: "Preview up to date", production: "Production up to date" },
    skipped: { preview: "Preview skipped", production: "Production release skipped" },
    removed: { preview: "Preview removed", production: "Removed" },
};
const PARTLY_REMOVED = "Preview partly removed";
const MIGRATION_FAILED = "Migration failed";
const BEHIND = "Preview behind its branch";
/** Markdown. Once a pull request has reached an environment, that is the news, and each environment has a headline. */
function commentHeadline(all) {
    const released = all.filter((row) => row.role === "production");
    if (released.length === 0)
        return headlineOf(all, "preview");
    const environmentOfRow = ({ environment = "production" }) => environment;
    const environments = [...new Set(released.map(environmentOfRow))].sort();
    const rowsIn = (environment) => released.filter((row) => environmentOfRow(row) === environment);
    return (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_4__/* .blocks */ .Bv)(...environments.map((environment) => headlineOf(rowsIn(environment), "production")));
}
function headlineOf(rows, role) {
    const states = Object.keys(HEADLINES).filter((state) => rows.some((row) => row.state === state));
    const [state] = states;
    const [first] = rows;
    if (!state || !first)
        return "**No preview**";
    const say = (words) => (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_4__/* .text */ .Qq)((0,_status_js__WEBPACK_IMPORTED_MODULE_5__/* .inEnvironment */ .H)(words, first.environment));
    const isBehind = (0,_status_js__WEBPACK_IMPORTED_MODULE_5__/* .endedWell */ .Jr)(state) && rows.some((row) => row.head);
    const hasOneCommit = !["removed", "rolled-back"].includes(state) && rows.every((row) => (0,_system_text_js__WEBPACK_IMPORTED_MODULE_0__/* .isSameCommit */ .sw)(row.commit, first.commit));
    const commit = hasOneCommit && first.commit
        ? ` ${state === "in-production" || isBehind ? "at" : "for"} ${(0,_safe_text_js__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)((0,_system_text_js__WEBPACK_IMPORTED_MODULE_0__/* .shortCommit */ .Ax)(first.commit))}`
        : "";
    const count = (each) => `${rows.filter((row) => row.state === each).length} ${say(_row_js__WEBPACK_IMPORTED_MODULE_3__/* .STATES */ .xj[each].words.toLowerCase())}`;
    const isPartlyRemoved = state === "removed" && rows.some((row) => row.pending);
    const usual = isBehind ? BEHIND : isPartlyRemoved ? PARTLY_REMOVED : HEADLINES[state][role];
    const words = (0,_status_js__WEBPACK_IMPORTED_MODULE_5__/* .endedWell */ .Jr)(state) && rows.some((row) => row.rehearsal?.error) ? MIGRATION_FAILED : usual;
    const headline = (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_4__/* .dotted */ .Bs)(`**${say(words)}**${commit}`, rows.length === 1 && (0,_status_js__WEBPACK_IMPORTED_MODULE_5__/* .endedWell */ .Jr)(state) && (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_4__/* .addressLink */ .Vr)((0,_status_js__WEBPACK_IMPORTED_MODULE_5__/* .liveAddress */ .jT)(first)), states.length > 1 && states.map(count).join(", "));
    return (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_4__/* .blocks */ .Bv)(headline, role === "production" && (0,_status_js__WEBPACK_IMPORTED_MODULE_5__/* .endedBadly */ .PL)(state) && (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_4__/* .text */ .Qq)((0,_migration_js__WEBPACK_IMPORTED_MODULE_2__/* .describeProduction */ .LE)(productionOf(rows), rows, first.environment)));
}
function runHeadline(envelope) {
    const { icon, words } = describeOutcome(envelope);
    return { icon, words: (0,_status_js__WEBPACK_IMPORTED_MODULE_5__/* .inEnvironment */ .H)(words, (0,_status_js__WEBPACK_IMPORTED_MODULE_5__/* .environmentOf */ .p7)(envelope.result)) };
}
function describeOutcome({ command, outcome, error, result }) {
    const { target, deploys, headline } = _commands_js__WEBPACK_IMPORTED_MODULE_1__/* .COMMANDS */ .Lo[command];
    const { subject, done = "Done", doneWithoutCopies = done, planned = "Dry run: nothing was changed" } = headline;
    const role = result.target?.role ?? "preview";
    const of = (state, words) => ({ icon: _row_js__WEBPACK_IMPORTED_MODULE_3__/* .STATES */ .xj[state].icon, words });
    if (error?.code === "MIGRATION_FAILED")
        return of("failed", MIGRATION_FAILED);
    if (deploys && target === "preview" && result.behind)
        return { icon: "⚠️", words: BEHIND };
    switch (outcome) {
        case "failed":
            return error?.code === "CANCELED" ? of("cancelled", `${subject} cancelled`) : of("failed", `${subject} failed`);
        case "skipped":
            return of("skipped", `${subject} skipped`);
        case "planned":
            return { icon: "📋", words: planned };
        case "ok":
            return of("ready", result.copies ? done : doneWithoutCopies);
        case "unchanged":
            return of("unchanged", deploys ? HEADLINES.unchanged[role] : "Nothing to change");
        case "removed":
            if (target === "all")
                return of("removed", done);
            return of("removed", result.pending ? PARTLY_REMOVED : HEADLINES.removed.preview);
        case "deployed":
            return of("ready", HEADLINES.ready[role]);
        case "promoted":
            return of("in-production", HEADLINES["in-production"].production);
        case "rolled-back":
            return of("rolled-back", HEADLINES["rolled-back"].production);
    }
}
/** What a reader needs right after a run's headline: why nothing was done, production's state, and what is left. */
function runLead({ ok, command, production, result }) {
    const { writes, replacesProduction } = _commands_js__WEBPACK_IMPORTED_MODULE_1__/* .COMMANDS */ .Lo[command];
    const aimedAtProduction = replacesProduction || (writes && result.target?.role === "production");
    const isInDoubt = production === "unknown" || (!ok && (aimedAtProduction || production !== "unchanged"));
    const problems = result.findings?.filter((finding) => finding.level === "problem").length;
    return [
        result.reason ?? "",
        isInDoubt ? (0,_migration_js__WEBPACK_IMPORTED_MODULE_2__/* .describeProduction */ .LE)(production, result.apps, (0,_status_js__WEBPACK_IMPORTED_MODULE_5__/* .environmentOf */ .p7)(result)) : "",
        result.live?.length === 0 && !result.reason ? "Nothing is live." : "",
        (0,_status_js__WEBPACK_IMPORTED_MODULE_5__/* .pendingSentence */ .PZ)(result.pending),
        problems && ok ? `Found ${(0,_system_text_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(problems, "problem")}.` : "",
    ].filter(Boolean);
}
/** Where the run took place, as prose with `backticks`. */
function runPlace({ result: { platform, project, target } }) {
    return (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_4__/* .dotted */ .Bs)(platform, project && `project \`${project.name}\` (${project.source})`, target &&
        (target.name === target.role
            ? target.role
            : `${target.role === "preview" ? "preview" : "environment"} \`${target.name}\``), target?.branch && target.role === "preview" && target.branch !== target.name && `branch \`${target.branch}\``);
}
/** The run's error, unless it only repeats an app's. */
function runError({ error, result }) {
    const isRepeat = result.apps.some((app) => app.error?.code === error?.code && app.error?.why === error?.why && app.error?.fix === error?.fix);
    return error && !isRepeat ? error : undefined;
}
function productionOf(rows) {
    const states = rows.map((row) => {
        if (row.production)
            return row.production;
        if ((0,_status_js__WEBPACK_IMPORTED_MODULE_5__/* .endedBadly */ .PL)(row.state) || row.state === "deploying")
            return "unknown";
        return row.state === "skipped" || row.state === "unchanged" ? "unchanged" : "changed";
    });
    return (0,_status_js__WEBPACK_IMPORTED_MODULE_5__/* .worstOf */ .hm)(states) ?? "unknown";
}


/***/ }),

/***/ 52786:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LE: () => (/* binding */ describeProduction),
/* harmony export */   Rg: () => (/* binding */ NO_BACKUP),
/* harmony export */   XQ: () => (/* binding */ describeOutage),
/* harmony export */   _1: () => (/* binding */ describeBackup),
/* harmony export */   rf: () => (/* binding */ namesBackup)
/* harmony export */ });
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36290);
/* harmony import */ var _status_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(16934);
// The words for what a failure has left of production, where a migration stays applied whatever became of the code.


const WITHOUT_MIGRATION = {
    unchanged: "Production is unchanged.",
    restored: "Production was restored.",
    changed: "Production has changed.",
    unknown: "The state of production is unknown: check it.",
};
const OF_CODE = {
    ...WITHOUT_MIGRATION,
    unchanged: "Production still runs the earlier code.",
    restored: "Production's code was rolled back.",
};
const OF_DATABASE = {
    applied: "The pre-deploy command has run, so the migration stays applied.",
    "maybe-applied": "The pre-deploy command may have run, in whole or in part, and any migration that it made stays applied.",
};
const OF_PROBE = {
    healthy: "What is serving passes its probe, which may not reach what has changed.",
    unhealthy: "What is serving is unhealthy.",
    unchecked: "Nothing shows that what is serving works with it: check it.",
};
const NO_BACKUP = "This run took no backup";
function describeProduction(state, apps, environment) {
    const migrations = apps.flatMap(({ migration }) => migration ?? []);
    const database = ["applied", "maybe-applied"].find((each) => migrations.some((one) => one.state === each));
    if (!database)
        return (0,_status_js__WEBPACK_IMPORTED_MODULE_1__/* .inEnvironment */ .H)(WITHOUT_MIGRATION[state], environment);
    const probe = ["unhealthy", "healthy"].find((each) => migrations.some(({ serving }) => serving === each));
    const backup = migrations.find((migration) => migration.backup)?.backup;
    const sentences = [(0,_status_js__WEBPACK_IMPORTED_MODULE_1__/* .inEnvironment */ .H)(OF_CODE[state], environment), OF_DATABASE[database], OF_PROBE[probe ?? "unchecked"]];
    return [...sentences, ...(backup ? [describeBackup(backup)] : [])].join(" ");
}
function describeBackup(name) {
    return `The backup \`${name}\` has the data from before.`;
}
/** Returns the alert for an app that is left unhealthy. */
function describeOutage({ name, migration, servingCommit }, environment = "production") {
    if (migration?.serving !== "unhealthy")
        return undefined;
    const release = servingCommit ? `, which serves \`${(0,_system_text_js__WEBPACK_IMPORTED_MODULE_0__/* .shortCommit */ .Ax)(servingCommit)}\`,` : "";
    const advice = "A rollback undoes no migration. Merge a fix that works with the schema as it is now, or change the schema back.";
    return [`${name}${release} is unhealthy in ${environment} after a migration.`, migration.why, advice]
        .filter(Boolean)
        .join(" ");
}
/** Says whether a note names a backup. Released comments hold such notes as text alone. */
function namesBackup(note) {
    return /^Backed up |: backup \S+, .+ old$/.test(note);
}


/***/ }),

/***/ 91860:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ fillInNote),
/* harmony export */   V: () => (/* binding */ NOTE)
/* harmony export */ });
/* harmony import */ var _variables_references_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7971);
/* harmony import */ var _safe_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(39577);
// The `note` input. It is the workflow's own Markdown, while what its references bring in is anybody's text.


/** These are the places in which Markdown's escapes do not work. The first group is code, and the second an address or a tag. */
const NOT_PROSE = /(^ *(?<fence>`{3,}|~{3,})[^`\n]*\n[\s\S]*?(?:^ *\k<fence>|(?![\s\S]))|(?<ticks>`+)[\s\S]*?\k<ticks>)|(?<=\]\(|^\[[^\]\n]+\]: *)(?:\{\{[^{}]*\}\}|[^\s)])+|<[a-z][^<>]*>|(?:https?:\/\/|\{\{ *apps\.[^{}]*\}\})(?:\{\{[^{}]*\}\}|[^\s<`\]])*/gim;
const PLAIN_ORIGIN = /^https?:\/\/[\w.:-]+/;
const NOTE = {
    describe: (markdown) => ({ markdown }),
    // A note that was cut could end inside a link, so it stays whole or goes.
    shorten: (markdown, level) => (markdown.length <= 2 * level.prose ? markdown : undefined),
};
/** `redact` is applied before the escapes, which would hide a secret from it. */
function fillInNote(note, spelling, redact) {
    const fill = (part, asText) => (0,_variables_references_js__WEBPACK_IMPORTED_MODULE_0__/* .fillInReferences */ .p)(part, {
        appUrl: (name) => PLAIN_ORIGIN.exec(spelling.appUrl(name))?.[0] ?? "",
        runFact: (name) => asText((0,_safe_text_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(redact(spelling.runFact(name)))),
    });
    let [filled, from] = ["", 0];
    for (const { 0: part, 1: code, index } of note.matchAll(NOT_PROSE)) {
        filled += fill(note.slice(from, index), inProse) + fill(part, code ? inCode : inAddress);
        from = index + part.length;
    }
    return filled + fill(note.slice(from), inProse);
}
function inProse(value) {
    return (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_1__/* .cell */ .Hn)((0,_safe_text_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)(value.replaceAll("`", "'")));
}
function inCode(value) {
    return value.replaceAll("`", "'").replace(/^~/, "\u200b~");
}
function inAddress(value) {
    const encoded = encodeURIComponent(value).replaceAll("%2F", "/");
    return encoded.replace(/[!'()*~]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
}


/***/ }),

/***/ 24054:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ PAGES),
/* harmony export */   a: () => (/* binding */ toPagesReport)
/* harmony export */ });
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36290);
/* harmony import */ var _detail_level_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(39554);
/* harmony import */ var _safe_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(39577);
// The words for an app's pages, which the comment, the job summary and the terminal share.



/** Further pages are folded, so that they cannot bury the rest of the comment. */
const MOST_OPEN_PAGES = 10;
const MOST_LINES = 6;
const LONGEST_LINE = 160;
/** So much of what two long lines share stays before the place where they part. */
const LEAD_IN = 40;
const MOST_ERRORS = 5;
const LONGEST_ERROR = 300;
const LONGEST_PATH = 500;
const ORDER = ["broken", "changed", "new", "same", "ok"];
const PAGES = {
    describe({ counts, listed, remarks, reportUrl }, address) {
        const linkTo = (path) => ({ label: path, url: address && address + path });
        const told = listed.filter(({ state }) => state !== "same" && state !== "ok");
        const items = told.map((page) => ({ link: linkTo(page.path), text: describePage(page) }));
        const more = counts.broken + counts.changed + counts.new - Math.min(items.length, MOST_OPEN_PAGES);
        const errors = listed.flatMap(({ path, errors }) => errors.map((error) => ({ link: linkTo(path), text: `reports: ${error}` })));
        const diff = listed.flatMap(({ path, difference }) => difference.length > 0 ? [`@@ ${path} @@`, ...difference] : []);
        const hasPictures = counts.broken + counts.changed + counts.new > 0;
        const label = counts.changed > 0 ? "See before and after" : "See the report";
        return {
            heading: {
                ...summarize(counts),
                link: reportUrl && (hasPictures || errors.length > 0) ? { label, url: reportUrl } : undefined,
            },
            items: items.slice(0, MOST_OPEN_PAGES),
            remarks,
            folds: [
                { title: (0,_system_text_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(more, "more page"), items: items.slice(MOST_OPEN_PAGES) },
                { title: "How the text differs", diff },
                {
                    title: `⚠️ ${(0,_system_text_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(errors.length, counts.same + counts.changed > 0 ? "new error" : "error")} in the browser`,
                    items: errors,
                },
            ],
        };
    },
    shorten: (report, level) => ({
        ...report,
        listed: report.listed.slice(0, level.remarks).map((page) => ({
            ...page,
            difference: page.difference.slice(0, level.textLines),
            errors: page.errors.slice(0, level.textLines || 1).map((error) => (0,_detail_level_js__WEBPACK_IMPORTED_MODULE_1__/* .prose */ .CS)(error, level)),
        })),
        remarks: report.remarks.map((remark) => (0,_detail_level_js__WEBPACK_IMPORTED_MODULE_1__/* .prose */ .CS)(remark, level)).filter(Boolean),
    }),
};
function summarize(counts) {
    const all = Object.values(counts).reduce((sum, count) => sum + count);
    const of = (count) => (count === all ? (0,_system_text_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(all, "page") : `${count} of ${all} pages`);
    const differing = counts.changed + counts.new;
    if (counts.broken > 0)
        return { icon: "❌", tone: "bad", title: `${of(counts.broken)} broken`, verdict: "" };
    if (differing > 0)
        return { icon: "🖼️", tone: "notable", title: `${of(differing)} changed`, verdict: "" };
    const title = counts.same > 0 ? `${of(counts.same)} unchanged` : `${(0,_system_text_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(all, "page")} opened`;
    return { icon: "✅", tone: "good", title, verdict: counts.same > 0 ? "" : "None is broken." };
}
function describePage({ state, onlyLooks }) {
    if (state === "changed")
        return onlyLooks ? "looks different" : "reads differently";
    return `is ${state}`;
}
/** Keeps of a review what a comment can use. Unchanged pages are only counted. */
function toPagesReport({ pages, remarks }) {
    const counts = { same: 0, changed: 0, new: 0, broken: 0, ok: 0 };
    for (const { state } of pages)
        counts[state]++;
    const toListed = ({ path, state, text = [], errors }) => ({
        path: (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_2__/* .clip */ .$Q)(path, LONGEST_PATH),
        state,
        onlyLooks: (state === "changed" && text.length === 0) || undefined,
        difference: excerpt(text),
        errors: errors.slice(0, MOST_ERRORS).map((error) => (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_2__/* .clip */ .$Q)(error, LONGEST_ERROR)),
    });
    const listed = pages
        .filter(({ state, errors }) => (state !== "same" && state !== "ok") || errors.length > 0)
        .sort((one, other) => ORDER.indexOf(one.state) - ORDER.indexOf(other.state));
    return { counts, listed: listed.map(toListed), remarks };
}
/** Takes the first lines of both kinds, each from near the place where it parts from its counterpart. */
function excerpt(lines) {
    const [removed, added] = [
        lines.filter(({ kind }) => kind === "removed"),
        lines.filter(({ kind }) => kind === "added"),
    ];
    const firstOf = (own, others) => own.slice(0, Math.max(MOST_LINES / 2, MOST_LINES - others.length));
    const chosen = new Set([...firstOf(removed, added), ...firstOf(added, removed)]);
    return lines
        .filter((line) => chosen.has(line))
        .map(({ kind, text }) => {
        const others = [...chosen].filter((other) => other.kind !== kind);
        const shared = Math.max(0, ...others.map((other) => sharedLength(text, other.text)));
        const shown = shared > LONGEST_LINE - LEAD_IN ? _safe_text_js__WEBPACK_IMPORTED_MODULE_2__/* .CUT */ .T6 + text.slice(shared - LEAD_IN) : text;
        return `${kind === "added" ? "+" : "-"} ${(0,_safe_text_js__WEBPACK_IMPORTED_MODULE_2__/* .clip */ .$Q)(shown, LONGEST_LINE)}`;
    });
}
function sharedLength(one, other) {
    let length = 0;
    while (length < one.length && one[length] === other[length])
        length++;
    return length;
}


/***/ }),

/***/ 9356:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CI: () => (/* binding */ partsOf),
/* harmony export */   Ks: () => (/* binding */ sectionsOf),
/* harmony export */   LK: () => (/* binding */ addressOfRelease),
/* harmony export */   ae: () => (/* binding */ shortenParts),
/* harmony export */   dj: () => (/* binding */ partsAfterMerge)
/* harmony export */ });
/* harmony import */ var _system_promises_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(48731);
/* harmony import */ var _note_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91860);
/* harmony import */ var _pages_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24054);
/* harmony import */ var _rehearsal_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(83565);
// A part is something that an app's report carries besides its deploy: a rehearsal, its pages, or the team's note.
// A new one needs a field in the schema's `Parts` and a row here. The comment, the summary and the terminal then show it.




/** They are shown in this order. */
const PARTS = {
    rehearsal: _rehearsal_js__WEBPACK_IMPORTED_MODULE_2__/* .REHEARSAL */ .C,
    pages: _pages_js__WEBPACK_IMPORTED_MODULE_1__/* .PAGES */ .N,
    note: _note_js__WEBPACK_IMPORTED_MODULE_0__/* .NOTE */ .V,
};
function listParts(app) {
    return Object.keys(PARTS).flatMap((name) => app[name] === undefined ? [] : { name, part: PARTS[name], data: app[name] });
}
function mapParts(app, change) {
    return Object.fromEntries(listParts(app).map(({ name, part, data }) => [name, change(part, data)]));
}
/** Picks the parts that the app has. */
function partsOf(app) {
    return mapParts(app, (_, data) => data);
}
function shortenParts(app, level) {
    return mapParts(app, (part, data) => part.shorten(data, level));
}
/** Picks what a preview's row hands on to production's. */
function partsAfterMerge(app) {
    return partsOf(mapParts(app, (part, data) => part.afterMerge?.(data)));
}
/** After a failure or a rollback, the app's address leads to another release than the one that its parts are about. */
function addressOfRelease({ url, error, servingCommit }) {
    return error || servingCommit ? undefined : url;
}
/** Apps that have the same part, as those that share a database do, share its section. */
function sectionsOf(apps) {
    const groups = new Map();
    for (const app of apps) {
        for (const { name, part, data } of listParts(app)) {
            const section = part.describe(data, addressOfRelease(app));
            (0,_system_promises_js__WEBPACK_IMPORTED_MODULE_3__/* .remember */ .kY)(groups, JSON.stringify(section), () => ({ name, section, apps: [] })).apps.push(app);
        }
    }
    return Object.keys(PARTS).flatMap((name) => [...groups.values()].filter((group) => group.name === name));
}


/***/ }),

/***/ 83565:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ REHEARSAL),
/* harmony export */   b: () => (/* binding */ withFewerChanges)
/* harmony export */ });
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36290);
/* harmony import */ var _detail_level_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(39554);
/* harmony import */ var _safe_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(39577);
// The words for a rehearsal, which the comment, the job summary and the terminal share.



const VERDICTS = {
    safe: { icon: "✅", title: "Rollback safe", tone: "good" },
    unsafe: { icon: "⚠️", title: "Rollback unsafe", tone: "notable" },
    unknown: { icon: "❔", title: "Rollback safety unknown", tone: "notable" },
    failed: { icon: "❌", title: "Migration failed", tone: "bad" },
};
const WOULD_FAIL = "It would fail on the merge too, if production's data is like the rehearsal's.";
const REMEDY = "That code also serves while the merge deploys. Expand now, and contract in a later merge: first add the new beside the old and move the code over, and only then drop the old.";
/** Further risks are folded, so that they cannot bury the rest of the comment. */
const MOST_OPEN_RISKS = 10;
const LONGEST_CHANGE = 300;
const REHEARSAL = {
    describe: describeRehearsal,
    // The verdict stays at every level, since a rollback goes by it.
    shorten(whole, level) {
        const rehearsal = withFewerChanges(whole, level.remarks);
        const clipAll = (all) => all.map((each) => (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_2__/* .clip */ .$Q)(each, LONGEST_CHANGE));
        return {
            ...rehearsal,
            ...(0,_detail_level_js__WEBPACK_IMPORTED_MODULE_1__/* .shortenFailure */ .Af)(rehearsal, level),
            reason: (0,_detail_level_js__WEBPACK_IMPORTED_MODULE_1__/* .prose */ .CS)(rehearsal.reason, level),
            risks: clipAll(rehearsal.risks),
            additions: clipAll(rehearsal.additions),
        };
    },
    afterMerge: (rehearsal) => (rehearsal.error ? undefined : { ...rehearsal, log: undefined }),
};
function describeRehearsal(rehearsal) {
    const { rollback, reason, risks, additions, omitted = 0, error, log } = rehearsal;
    const isUnsafe = rollback === "unsafe";
    const rest = [...risks.slice(MOST_OPEN_RISKS), ...additions];
    const count = (0,_system_text_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(rest.length + omitted, risks.length > 0 ? "other change" : "schema change");
    const verdict = error ? WOULD_FAIL : isUnsafe ? "The base's code fails on the new schema." : reason;
    const toItem = (text) => ({ text });
    if (omitted > 0)
        rest.push(`${omitted} more are in the step's \`result\` output.`);
    return {
        heading: { ...VERDICTS[error ? "failed" : rollback], verdict },
        error,
        items: risks.slice(0, MOST_OPEN_RISKS).map(toItem),
        remarks: [...(isUnsafe ? [reason, REMEDY] : []), describeRows(rehearsal)].filter(Boolean),
        folds: [{ title: count, items: rest.map(toItem) }],
        log,
    };
}
function describeRows({ rows, base = "", emptyTables = [] }) {
    if (rows === undefined)
        return "";
    const rehearsed = `Rehearsed on \`${(0,_system_text_js__WEBPACK_IMPORTED_MODULE_0__/* .shortCommit */ .Ax)(base)}\`, where the migration met`;
    if (rows === 0)
        return `${rehearsed} no rows, which proves little. Have \`seed-command\` add some.`;
    const empty = (0,_system_text_js__WEBPACK_IMPORTED_MODULE_0__/* .listSome */ .XT)(emptyTables.map((name) => `\`${name}\``));
    return `${rehearsed} ${(0,_system_text_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(rows, "row")}${empty && `, but none in ${empty}`}.`;
}
/** Keeps the first `most` entries of each list. Doing so again changes nothing. */
function withFewerChanges(rehearsal, most) {
    const { files, emptyTables, omitted = 0 } = rehearsal;
    const [risks, additions] = [rehearsal.risks.slice(0, most), rehearsal.additions.slice(0, most)];
    const left = rehearsal.risks.length + rehearsal.additions.length - risks.length - additions.length;
    return {
        ...rehearsal,
        risks,
        additions,
        omitted: omitted + left || undefined,
        files: files.slice(0, most),
        emptyTables: emptyTables?.slice(0, most),
    };
}


/***/ }),

/***/ 4969:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $x: () => (/* binding */ redactFreeText),
/* harmony export */   Bu: () => (/* binding */ toRehearsalReport),
/* harmony export */   a8: () => (/* binding */ Reporter),
/* harmony export */   bx: () => (/* binding */ toAppReport),
/* harmony export */   y: () => (/* binding */ toEnvelope)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18377);
/* harmony import */ var _system_time_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66388);
/* harmony import */ var _variables_secrets_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(62165);
/* harmony import */ var _rehearsal_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(83565);
/* harmony import */ var _schema_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(91327);
/* harmony import */ var _status_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(16934);
// Everything that a run says leaves through here, redacted: its progress as events, and its result as JSON.







const REMEMBERED_PROGRESS = 200;
/** A long silence looks like a hang, and some CI services end a job for it. */
const LONGEST_SILENCE_MS = 20_000;
/** Values under these keys are redacted. Ids, names and addresses are left whole, so that outputs stay usable. */
const FREE_TEXT = new Set([
    ..."summary why fix meta reason tail text plan notes alerts warnings nextSteps".split(" "),
    ..."changes risks additions emptyTables difference errors remarks note".split(" "),
]);
/** An app's report lists this many changes of each kind, and the run's lists them all. */
const MOST_CHANGES = 100;
/** The log and the comment both listen here for a run's progress. Its lines and titles are safe to print. */
class Reporter extends node_events__WEBPACK_IMPORTED_MODULE_0__.EventEmitter {
    secrets;
    errorDocs;
    warnings = new Set();
    alerts = new Set();
    recentProgress = [];
    heartbeat;
    constructor(secrets, 
    /** The address of the page of error codes. */
    errorDocs) {
        super();
        this.secrets = secrets;
        this.errorDocs = errorDocs;
    }
    info(text) {
        this.say(text, "info");
    }
    warn(text) {
        if (this.warnings.has(text))
            return;
        this.warnings.add(text);
        this.say(text, "warning");
    }
    alert(text) {
        if (this.alerts.has(text))
            return;
        this.alerts.add(text);
        this.say(text, "alert");
    }
    relay(lines) {
        this.say(lines, "relay");
    }
    progress(text) {
        // Several apps take turns at reporting, so a repeat need not be the very last line.
        if (this.recentProgress.includes(text))
            return;
        if (this.recentProgress.push(text) > REMEMBERED_PROGRESS)
            this.recentProgress.shift();
        this.say(text, "progress");
    }
    async group(title, work) {
        this.emit("groupStart", (0,_variables_secrets_js__WEBPACK_IMPORTED_MODULE_3__/* .publishable */ .g$)(title, this.secrets));
        const startedAt = Date.now();
        const beat = () => this.say(`Still at work after ${(0,_system_time_js__WEBPACK_IMPORTED_MODULE_2__/* .formatDuration */ .a3)(Date.now() - startedAt)}`, "heartbeat");
        const heartbeat = setInterval(beat, LONGEST_SILENCE_MS).unref();
        this.heartbeat = heartbeat;
        try {
            return await work();
        }
        finally {
            clearInterval(heartbeat);
            this.heartbeat = undefined;
            this.emit("groupEnd");
        }
    }
    say(text, kind) {
        this.heartbeat?.refresh();
        this.emit("line", (0,_variables_secrets_js__WEBPACK_IMPORTED_MODULE_3__/* .publishable */ .g$)(text, this.secrets), kind);
    }
}
/** Turns what a command returned into the JSON that users get. */
function toEnvelope(ended, { secrets, alerts, warnings, errorDocs }) {
    const { command = "auto", outcome, production, error, nextSteps = [], ...facts } = ended;
    const { apps = [], project, notes, removal, ...rest } = facts;
    const envelope = {
        schemaVersion: 1,
        ok: error === undefined,
        command,
        outcome,
        production: production ?? (0,_status_js__WEBPACK_IMPORTED_MODULE_6__/* .worstOf */ .hm)(apps.map((app) => app.production)) ?? "unchanged",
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
            ...apps.flatMap(({ logsCommand }) => (logsCommand ? (0,_status_js__WEBPACK_IMPORTED_MODULE_6__/* .describeLogsCommand */ .EF)(logsCommand) : [])),
            ...nextSteps,
        ],
    };
    return redactFreeText(envelope, secrets);
}
/** Keeps only the fields that the schema declares, so that no internal one is published. Their order is kept too. */
function toAppReport({ error, rehearsal, ...result }, errorDocs) {
    const declared = Object.entries(result).filter(([field]) => Object.hasOwn(_schema_js__WEBPACK_IMPORTED_MODULE_5__/* .AppReport */ .ub.shape, field));
    return {
        ...Object.fromEntries(declared),
        error: error && toErrorReport(error, errorDocs),
        ...(rehearsal && { rehearsal: toRehearsalReport(rehearsal, errorDocs) }),
    };
}
function toRehearsalReport({ error, changes, ...rest }, errorDocs) {
    return (0,_rehearsal_js__WEBPACK_IMPORTED_MODULE_4__/* .withFewerChanges */ .b)({ ...rest, error: error && toErrorReport(error, errorDocs) }, MOST_CHANGES);
}
function toErrorReport({ code, retryable, details }, errorDocs) {
    const { summary, why, fix, meta = {} } = details;
    const docsUrl = errorDocs && `${errorDocs}#${code.toLowerCase()}`;
    return { code, domain: _errors_error_js__WEBPACK_IMPORTED_MODULE_1__/* .DOMAINS */ .si[code], summary, why, fix, retryable, meta, docsUrl };
}
function redactFreeText(report, secrets) {
    const redact = (value, isFreeText) => {
        if (typeof value === "string")
            return isFreeText ? (0,_variables_secrets_js__WEBPACK_IMPORTED_MODULE_3__/* .publishable */ .g$)(value, secrets) : value;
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
// What steps and commands return. `toEnvelope` turns it into the JSON that users get.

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
/** Returns the first failure, or else the outcome of the app to which the most happened. */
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

/***/ 19874:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NT: () => (/* binding */ rowKeySuffix),
/* harmony export */   fI: () => (/* binding */ Row),
/* harmony export */   mb: () => (/* binding */ rowKeyPrefix),
/* harmony export */   pC: () => (/* binding */ rowStateOf),
/* harmony export */   px: () => (/* binding */ rowKeyOf),
/* harmony export */   sS: () => (/* binding */ isSameApp),
/* harmony export */   xj: () => (/* binding */ STATES)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(92857);
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36290);
/* harmony import */ var _schema_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91327);
// A row is one app's line in the comment, together with the details that are shown below the table.



const STATES = {
    deploying: { icon: "⏳", words: "Deploying" },
    ready: { icon: "✅", words: "Ready" },
    unchanged: { icon: "✅", words: "Unchanged" },
    skipped: { icon: "⏭️", words: "Skipped" },
    failed: { icon: "❌", words: "Failed" },
    cancelled: { icon: "🚫", words: "Cancelled" },
    "in-production": { icon: "🚀", words: "In production" },
    "rolled-back": { icon: "↩️", words: "Rolled back" },
    removed: { icon: "🧹", words: "Removed" },
};
const { name, outcome, deploymentId, reason, url, logsUrl, ...details } = _schema_js__WEBPACK_IMPORTED_MODULE_1__/* .AppReport */ .ub.shape;
/** A row is an app's report, already redacted, with a state in place of its outcome. Fields are stored in this order. */
const Row = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    /** The key is the same for the same workflow step and app, even before the app's name is known. */
    key: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    name,
    platform: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    role: zod__WEBPACK_IMPORTED_MODULE_2__/* ["enum"] */ .k5n(["preview", "production"]),
    state: zod__WEBPACK_IMPORTED_MODULE_2__/* ["enum"] */ .k5n(Object.keys(STATES)),
    /** The id of the process that wrote the row. */
    owner: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    /** ISO 8601. */
    updatedAt: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    reason,
    url,
    logsUrl,
    runUrl: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional(),
    ...details,
    /** Notes name prices, backups and what a teardown removed. */
    notes: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()),
    warnings: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()),
    /** The parts of the preview that a teardown had to leave for a sweep. */
    pending: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()).optional(),
    /** The branch's head, when that is no longer `commit`. */
    head: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional(),
    /** The environment of a production row. The first releases stored none. */
    environment: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional(),
});
/** Returns the workflow step's part of a row's key. */
function rowKeyPrefix(platform, projectInput = "") {
    return `${platform}-${(0,_system_text_js__WEBPACK_IMPORTED_MODULE_0__/* .shortHash */ .BC)(6, projectInput)}-`;
}
/** Returns the app's part of a row's key, which is known before the app's name is. */
function rowKeyOf({ app, path }) {
    return (0,_system_text_js__WEBPACK_IMPORTED_MODULE_0__/* .shortHash */ .BC)(8, app ?? "", app ? "" : path);
}
/** Returns the last part of a row's key. Production's row has none, and so takes the place of the preview's. */
function rowKeySuffix(environment = "production") {
    return environment === "production" ? "" : `@${(0,_system_text_js__WEBPACK_IMPORTED_MODULE_0__/* .shortHash */ .BC)(6, environment)}`;
}
/** Says whether two rows are of one step's app, in whichever environments. */
function isSameApp(one, other) {
    return one.key.split("@")[0] === other.key.split("@")[0];
}
function rowStateOf(app, role) {
    switch (app.outcome) {
        case "deployed":
        case "promoted":
            return role === "production" || app.outcome === "promoted" ? "in-production" : "ready";
        case "unchanged":
            return role === "production" ? "in-production" : "unchanged";
        case "ok":
            return "unchanged";
        case "planned":
            return "skipped";
        case "failed":
            return app.error?.code === "CANCELED" ? "cancelled" : "failed";
        default:
            return app.outcome;
    }
}


/***/ }),

/***/ 39577:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $Q: () => (/* binding */ clip),
/* harmony export */   Bs: () => (/* binding */ dotted),
/* harmony export */   Bv: () => (/* binding */ blocks),
/* harmony export */   DV: () => (/* binding */ codeBlock),
/* harmony export */   Dy: () => (/* binding */ webAddress),
/* harmony export */   Hn: () => (/* binding */ cell),
/* harmony export */   Qq: () => (/* binding */ text),
/* harmony export */   T6: () => (/* binding */ CUT),
/* harmony export */   TM: () => (/* binding */ folded),
/* harmony export */   TN: () => (/* binding */ oneLine),
/* harmony export */   Vr: () => (/* binding */ addressLink),
/* harmony export */   aY: () => (/* binding */ code),
/* harmony export */   e5: () => (/* binding */ bullets),
/* harmony export */   hD: () => (/* binding */ quote),
/* harmony export */   mo: () => (/* binding */ breakable),
/* harmony export */   nf: () => (/* binding */ link),
/* harmony export */   qN: () => (/* binding */ paragraphs),
/* harmony export */   tp: () => (/* binding */ table),
/* harmony export */   uL: () => (/* binding */ caution)
/* harmony export */ });
/* harmony import */ var _system_log_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57271);
// Makes anybody's text safe to show, as plain text or as Markdown.

const CUT = "…";
const LONGEST_TEXT = 4000;
/** A job summary has nine lists at most, which together must stay under 1 MiB. */
const MOST_LIST_BYTES = 90_000;
/** GitHub finds mentions, references, addresses and emoji after it has undone escapes. Only code is spared. */
const ACTIVE_WORD = /@|#\d|gh-\d|:\/\/|www\.|:[a-z_+][\w+-]*:/i;
const WORD_BREAK = /([.,;)]{0,2}(?: \(?|$))/;
const LONG_WORD = /[^\s-]{13,}/gu;
const MARKUP = /[\\`*[\]<>&~$]|(?<![a-z0-9])_|_(?![a-z0-9])/gi;
function oneLine(text) {
    return (0,_system_log_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g)(text).replace(/\s+/g, " ").trim();
}
/** Clipping again to the same length changes nothing. */
function clip(text, most) {
    return text.length <= most ? text : `${text.slice(0, most - 1)}${CUT}`;
}
/** Returns the address in a form that is safe to link to, or nothing if it is not plain HTTP. */
function webAddress(address) {
    const url = URL.parse(address ?? "");
    if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password)
        return undefined;
    return url.href === `${url.origin}/` ? url.origin : url.href;
}
/** Returns one line of Markdown that shows just this text. `Backticks` and line breaks are kept. */
function text(value) {
    const lines = (0,_system_log_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g)(clip(value, LONGEST_TEXT)).split("\n").map(oneLine).filter(Boolean);
    return lines
        .map(inline)
        .join("<br>")
        .replace(/^[-+#=]/, "\\$&")
        .replace(/^(\d+)([.)])(?= |$)/, "$1\\$2");
}
function code(value) {
    const content = withoutComments(oneLine(clip(value, LONGEST_TEXT))).replaceAll("`", "'");
    return content && `\`${content}\``;
}
/** Lets a long word of `markdown` wrap, since a table grows to its longest one. */
function breakable(markdown) {
    // The zero-width space is written as the character itself, so that it does no harm in code either.
    return markdown.replace(LONG_WORD, (word) => word.replace(/(?:\\.|[^\\]){8}(?=[^`]{2})/gu, "$&\u200b"));
}
function codeBlock(value, language = "text") {
    // A fence cannot simply outgrow the text: GitHub counts its length only up to 255.
    return `\`\`\`\`${language}\n${withoutComments((0,_system_log_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g)(value)).replace(/`{4,}/g, "```")}\n\`\`\`\``;
}
/** Returns nothing unless the address is HTTP. `label` is Markdown. */
function link(label, address) {
    const target = webAddress(address)?.replace(/[()<>|`\\]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
    return target && `[${label}](${target})`;
}
/** Returns a link whose label is its own address. */
function addressLink(address) {
    return link(text(clip(webAddress(address)?.replace(/^https?:\/\//, "") ?? "", 100)), address);
}
/** The cells are Markdown. A column that is empty throughout is left out. */
function table(headings, rows) {
    if (rows.length === 0)
        return "";
    const columns = [...headings.keys()].filter((column) => rows.some((row) => row[column]));
    const line = (cells) => `| ${columns.map((column) => cell(cells[column] ?? "")).join(" | ")} |`;
    return [line(headings), line(headings.map(() => "---")), bounded(rows.map(line))].join("\n");
}
function bullets(items) {
    return bounded(items.filter(Boolean).map((item) => `- ${item}`));
}
function paragraphs(items) {
    return bounded(items.map((item) => `${item}\n`)).trimEnd();
}
function caution(alert) {
    return `> [!CAUTION]\n> ${text(oneLine(alert))}`;
}
/** Sets somebody's Markdown apart. A code block that it leaves open ends with the quotation. */
function quote(markdown) {
    return withoutComments((0,_system_log_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g)(markdown)).replace(/^/gm, "> ");
}
/** `title` is HTML, so it must be our own words. */
function folded(title, body) {
    return body && `<details><summary>${title}</summary>\n\n${body}\n\n</details>`;
}
function blocks(...parts) {
    return parts.filter(Boolean).join("\n\n");
}
function dotted(...parts) {
    return parts.filter(Boolean).join(" · ");
}
function inline(line) {
    // Even places hold prose and odd places code. Code spans that touch are joined, or their backticks would pair anew.
    const pieces = [""];
    const add = (piece, isCode) => {
        if (piece === "")
            return;
        if (isCode === (pieces.length % 2 === 0))
            pieces.push(`${pieces.pop()}${piece}`);
        else
            pieces.push(piece);
    };
    for (const [place, part] of line.split(/`([^` ](?:[^`]*[^` ])?)`/).entries()) {
        if (place % 2 === 1)
            add(part, true);
        else
            for (const word of part.split(WORD_BREAK))
                add(word, ACTIVE_WORD.test(word));
    }
    return pieces.map((piece, place) => (place % 2 === 1 ? code(piece) : piece.replace(MARKUP, "\\$&"))).join("");
}
/** Parsers disagree on a pipe that follows a backslash, so the two are kept apart. */
function cell(markdown) {
    return markdown.replaceAll("\\|", "\\ |").replaceAll("|", "\\|");
}
/** Other actions find their comment by a marker anywhere in it, and would take ours for theirs. */
function withoutComments(value) {
    return value.replaceAll("<!--", "<! --");
}
function bounded(lines) {
    let bytes = 0;
    const end = lines.findIndex((line) => {
        bytes += Buffer.byteLength(line) + 1;
        return bytes > MOST_LIST_BYTES;
    });
    return end < 0 ? lines.join("\n") : `${lines.slice(0, end).join("\n")}\n\nAnd ${lines.length - end} more.`;
}


/***/ }),

/***/ 91327:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $S: () => (/* binding */ ErrorReport),
/* harmony export */   W3: () => (/* binding */ RehearsalReport),
/* harmony export */   ub: () => (/* binding */ AppReport)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92857);
// The JSON that every run ends in. An app's report is a zod schema, because the comment stores it and reads it back.

const ProductionState = zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(["unchanged", "changed", "restored", "unknown"]);
/** Accepts any word, so that a release can add an error code without changing the comment's format. */
function anyWord() {
    return zod__WEBPACK_IMPORTED_MODULE_0__/* .custom */ .IeY((value) => typeof value === "string" && /^[a-z][a-z_]{0,63}$/i.test(value));
}
const ErrorReport = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    code: anyWord(),
    domain: anyWord(),
    summary: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    why: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    fix: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    retryable: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(),
    meta: zod__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_0__/* .unknown */ .L5J()),
    docsUrl: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional(),
});
const Names = zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP());
const VariableChanges = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ added: Names, changed: Names, removed: Names, kept: Names });
const SettingChange = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    name: zod__WEBPACK_IMPORTED_MODULE_0__/* .custom */ .IeY((name) => typeof name === "string"),
    from: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional(),
    to: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
});
const RequestCounts = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ requests: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(), errors: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig() });
/** How visitors' requests fared during `bake-time`. */
const TrafficReport = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    verdict: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(["pass", "fail", "inconclusive"]),
    why: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    /** The `max-error-rate` input, as a fraction. */
    limit: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(),
    /** Either count is absent if the platform has no figures for that time. */
    before: RequestCounts.optional(),
    after: RequestCounts.optional(),
});
const LogTail = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ kind: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(["build", "runtime", "smoke"]), tail: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() });
/** What came of trying a branch's migration on a scratch database. Apps that share a database have the same one. */
const RehearsalReport = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    /** Whether the base's code survives the new schema. */
    rollback: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(["safe", "unsafe", "unknown"]),
    reason: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    /** The commit whose rows and code were used. */
    base: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional(),
    /** The migration files that the branch changes. */
    files: Names,
    /** How many rows the migration met. It is absent if the migration never ran. */
    rows: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().optional(),
    /** The tables that it has changed without meeting a row there. */
    emptyTables: Names.optional(),
    /** What loses data, and then what can break the base's code. */
    risks: Names,
    additions: Names,
    /** How many more changes there are than those two lists hold. */
    omitted: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().optional(),
    error: ErrorReport.optional(),
    log: LogTail.optional(),
});
const PageState = zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(["same", "changed", "new", "broken", "ok"]);
/** What came of opening an app's `pages`. */
const PagesReport = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    counts: zod__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(PageState, zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig()),
    /** The pages that are changed, new or broken, or have errors. */
    listed: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
        path: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
        state: PageState,
        /** It has changed, and its text has not. */
        onlyLooks: zod__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .euz(true).optional(),
        /** The first lines of its text that are gone or new, each after a `-` or a `+`. */
        difference: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()),
        errors: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()),
    })),
    remarks: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()),
    /** Where the action has uploaded the HTML report. */
    reportUrl: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional(),
});
/** What an app's report carries besides its deploy. parts.ts has a row for each. */
const Parts = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    rehearsal: RehearsalReport.optional(),
    pages: PagesReport.optional(),
    /** The `note` input, with its references filled in. */
    note: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional(),
});
/** What a failed release has done to production's database, and how the release that is left serving fares with it. */
const MigrationReport = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    /** Absent for an app that has migrated nothing itself, but may share the database with one that has. */
    state: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(["applied", "maybe-applied"]).optional(),
    /** Absent if nothing is left to probe, or there was no time to. */
    serving: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(["healthy", "unhealthy"]).optional(),
    /** What the probe saw, if that is unhealthy. */
    why: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional(),
    /** The backup that was taken before it. */
    backup: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional(),
});
/**
 * What users are told of one app. A field that is added here reaches `AppResult`, the JSON and the comment's stored
 * rows. It must be optional, because the rows that earlier releases stored lack it.
 */
const AppReport = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    name: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    outcome: zod__WEBPACK_IMPORTED_MODULE_0__/* .custom */ .IeY(),
    /** Why the app was skipped, or was rolled back automatically. */
    reason: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional(),
    url: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional(),
    logsUrl: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional(),
    deploymentId: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional(),
    /** The commit that was tried. */
    commit: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional(),
    /** The commit that the address serves, when the one tried is not live and healthy. */
    servingCommit: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional(),
    durationMs: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().optional(),
    /** What happened to this app in production. */
    production: ProductionState.optional(),
    variables: VariableChanges.optional(),
    /** The settings that differed from the platform's. */
    settings: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(SettingChange).optional(),
    traffic: TrafficReport.optional(),
    /** The command that shows more of the log after a failure. */
    logsCommand: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional(),
    error: ErrorReport.optional(),
    log: LogTail.optional(),
    ...Parts.shape,
    migration: MigrationReport.optional(),
});


/***/ }),

/***/ 16934:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ED: () => (/* binding */ showApps),
/* harmony export */   EF: () => (/* binding */ describeLogsCommand),
/* harmony export */   H: () => (/* binding */ inEnvironment),
/* harmony export */   Jr: () => (/* binding */ endedWell),
/* harmony export */   PL: () => (/* binding */ endedBadly),
/* harmony export */   PZ: () => (/* binding */ pendingSentence),
/* harmony export */   V8: () => (/* binding */ logTitle),
/* harmony export */   c2: () => (/* binding */ statusOf),
/* harmony export */   hA: () => (/* binding */ describeTraffic),
/* harmony export */   hm: () => (/* binding */ worstOf),
/* harmony export */   jT: () => (/* binding */ liveAddress),
/* harmony export */   p7: () => (/* binding */ environmentOf),
/* harmony export */   q9: () => (/* binding */ variableChanges),
/* harmony export */   rc: () => (/* binding */ remarksOn),
/* harmony export */   w5: () => (/* binding */ describeSetting)
/* harmony export */ });
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36290);
/* harmony import */ var _system_time_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66388);
/* harmony import */ var _row_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(19874);
// The words for an app's status, which the comment, the job summary and the terminal share.



const FAILURES = {
    BUILD_FAILED: "Build failed",
    RUN_FAILED: "Failed to run",
    DEPLOY_FAILED: "Deploy failed",
    BACKUP_FAILED: "Backup failed",
    REMOVE_FAILED: "Removal failed",
    TIMED_OUT: "Timed out",
};
/** Puts the name of the `production-environment` in place of "production". `words` must be wholly our own. */
function inEnvironment(words, environment = "production") {
    return words.replace(/\b[Pp]roduction\b/g, (word) => (word.startsWith("P") ? (0,_system_text_js__WEBPACK_IMPORTED_MODULE_0__/* .capitalize */ .ZH)(environment) : environment));
}
function environmentOf({ target }) {
    return target?.role === "production" ? target.name : undefined;
}
function statusOf(row) {
    const words = [verdict(row), whatIsServed(row)].filter(Boolean).join("; ");
    return { icon: _row_js__WEBPACK_IMPORTED_MODULE_2__/* .STATES */ .xj[row.state].icon, words: inEnvironment(words, row.environment) };
}
/** Prepares a run's apps for the job summary and the terminal. */
function showApps(result) {
    const role = result.target?.role ?? "preview";
    return result.apps.map((app) => {
        const row = { ...app, role, environment: environmentOf(result), state: (0,_row_js__WEBPACK_IMPORTED_MODULE_2__/* .rowStateOf */ .pC)(app, role) };
        const shown = { ...app, address: liveAddress(row) };
        switch (app.outcome) {
            case "planned":
                // A dry run has changed no variable or setting, and its plan names them all.
                return { ...shown, status: { icon: "📋", words: "Planned" }, variables: undefined, settings: undefined };
            case "ok":
                return { ...shown, status: { icon: "✅", words: "Done" } };
            case "unchanged":
                return { ...shown, status: statusOf({ ...row, state: "unchanged" }) };
            default:
                return { ...shown, status: statusOf(row) };
        }
    });
}
/** Returns the app's address, unless nothing is known to answer there. */
function liveAddress(row) {
    const neverCameUp = endedBadly(row.state) && row.role === "preview" && !row.servingCommit;
    return row.state === "removed" || neverCameUp ? undefined : row.url;
}
function worstOf(states) {
    return ["unknown", "changed", "restored", "unchanged"].find((state) => states.includes(state));
}
function endedWell(state) {
    return state === "ready" || state === "unchanged" || state === "in-production";
}
function endedBadly(state) {
    return state === "failed" || state === "cancelled";
}
/** Groups the changed variables' names by the kind of change, and leaves out empty groups. */
function variableChanges(variables) {
    const kinds = ["added", "changed", "removed"];
    return kinds.map((kind) => ({ kind, names: variables?.[kind] ?? [] })).filter(({ names }) => names.length > 0);
}
function logTitle({ kind, tail }) {
    const source = kind === "smoke" ? "the smoke test's output" : `the ${kind} log`;
    return `Last ${(0,_system_text_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(tail.trimEnd().split("\n").length, "line")} of ${source}`;
}
/** Returns an empty string if nothing is pending. */
function pendingSentence(parts = []) {
    return parts.length > 0 ? `Not deleted yet, and left for the next \`sweep\`: ${parts.join(", ")}.` : "";
}
function verdict({ state, error, durationMs, servingCommit, pending }) {
    if (state === "removed" && pending)
        return "Partly removed";
    if (state === "ready" && durationMs !== undefined)
        return `Ready in ${(0,_system_time_js__WEBPACK_IMPORTED_MODULE_1__/* .formatDuration */ .a3)(durationMs)}`;
    if (state === "rolled-back" && servingCommit)
        return `Rolled back to \`${(0,_system_text_js__WEBPACK_IMPORTED_MODULE_0__/* .shortCommit */ .Ax)(servingCommit)}\``;
    return (state === "failed" && error && FAILURES[error.code]) || _row_js__WEBPACK_IMPORTED_MODULE_2__/* .STATES */ .xj[state].words;
}
function whatIsServed({ state, role, commit, servingCommit, production, migration }) {
    const served = servingCommit && `\`${(0,_system_text_js__WEBPACK_IMPORTED_MODULE_0__/* .shortCommit */ .Ax)(servingCommit)}\``;
    // A failure that does not say what became of production must not read as harmless.
    if (role === "production" && (endedBadly(state) || production === "unknown")) {
        return describeRelease(production ?? "unknown", served, migration);
    }
    if (!served || state === "removed" || state === "rolled-back")
        return undefined;
    if ((0,_system_text_js__WEBPACK_IMPORTED_MODULE_0__/* .isSameCommit */ .sw)(commit, servingCommit))
        return endedBadly(state) ? `serving ${served}` : undefined;
    return `${state === "skipped" ? "serving" : "still serving"} ${served}`;
}
function describeRelease(production, served, migration) {
    const subject = migration ? "code" : "production";
    const { what, beforeCommit } = {
        unchanged: { what: `${subject} unchanged`, beforeCommit: ", still serving" },
        restored: { what: `${subject} restored`, beforeCommit: " to" },
        changed: { what: "production changed", beforeCommit: ", now serving" },
        unknown: { what: "state of production unknown", beforeCommit: ", last seen serving" },
    }[production];
    return [
        migration?.state && (migration.state === "applied" ? "migration applied" : "migration may be applied"),
        served ? `${what}${beforeCommit} ${served}` : what,
        migration?.serving === "unhealthy" && "unhealthy",
    ]
        .filter(Boolean)
        .join("; ");
}
function describeSetting({ name, from, to }) {
    return `${name} ${from === undefined ? "" : `from \`${from}\` `}to \`${to}\``;
}
/** Returns the sentences on an app's traffic and settings. */
function remarksOn({ traffic, settings = [] }) {
    return [
        ...(traffic ? [describeTraffic(traffic)] : []),
        ...(settings.length > 0 ? [`Settings: ${settings.map(describeSetting).join(", ")}.`] : []),
    ];
}
function describeTraffic({ verdict, why, before, after }) {
    const figures = (counts) => {
        if (!counts?.requests)
            return counts ? "no requests" : "no figures";
        return `${counts.errors} of ${(0,_system_text_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(counts.requests, "request")} failed (${(0,_system_text_js__WEBPACK_IMPORTED_MODULE_0__/* .formatPercent */ .l9)(counts.errors / counts.requests)})`;
    };
    return `Traffic check: ${verdict}. ${why} Before: ${figures(before)}. After: ${figures(after)}.`;
}
function describeLogsCommand(command) {
    return `For more of the log, run \`${command}\`.`;
}


/***/ }),

/***/ 46677:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ describeIdle),
/* harmony export */   t: () => (/* binding */ tablesOf)
/* harmony export */ });
/* harmony import */ var _platforms_service_settings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25325);
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36290);
/* harmony import */ var _system_time_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66388);
// The tables of the read-only commands, as plain text for the terminal and the job summary alike.



const BARS = "▁▂▃▄▅▆▇█";
const NO_FIGURES = "no figures";
function tablesOf({ metrics = [], releases = [], members = [], backups = [], copies = [] }) {
    return [
        ...metrics.map(metricsTable),
        ...unlessEmpty(["App", "Release", "Commit", "Created (UTC)", "State", "Rollback to it"], releases.map(releaseRow)),
        ...unlessEmpty(["Email", "Name", "Role"], members.map(({ email, name = "", role }) => [email, name, role])),
        ...unlessEmpty(["Database", "Backup", "Name", "Taken (UTC)"], backups.map(({ database, id, name = "", createdAt }) => [database, id, name, toMinute(createdAt)])),
        ...unlessEmpty(["Copy of production's data", "Made (UTC)", "State"], copies.map(({ name, createdAt, state }) => [name, toMinute(createdAt), state])),
    ];
}
function describeIdle({ target, branch, app }) {
    return app ? `${target} (${app})` : (branch ?? target);
}
function unlessEmpty(headings, rows) {
    return rows.length > 0 ? [{ headings, rows }] : [];
}
function toMinute(time) {
    return time.slice(0, 16).replace("T", " ");
}
function releaseRow({ app, deploymentId, commit = "", createdAt, state, canRollBackTo }) {
    return [
        app,
        deploymentId,
        (0,_system_text_js__WEBPACK_IMPORTED_MODULE_0__/* .shortCommit */ .Ax)(commit),
        toMinute(createdAt),
        state.replace("-", " "),
        canRollBackTo ? "yes" : "",
    ];
}
function metricsTable(metrics) {
    const { app, from, to, cpu, memoryMb: memory, requests, errorRate, latencyP95Ms: latency } = metrics;
    const gauge = ({ latest, peak }, show, of = "") => `${show(latest)}${of}, peak ${show(peak)}`;
    const limit = memory?.limit
        ? ` of ${(0,_platforms_service_settings_js__WEBPACK_IMPORTED_MODULE_2__/* .formatMemory */ .z9)(memory.limit)} (${(0,_system_text_js__WEBPACK_IMPORTED_MODULE_0__/* .formatPercent */ .l9)(memory.latest / memory.limit)})`
        : "";
    const rows = [
        ["CPU", cpu?.series, cpu && gauge(cpu, (value) => value.toFixed(2), " vCPU")],
        ["Memory", memory?.series, memory && gauge(memory, _platforms_service_settings_js__WEBPACK_IMPORTED_MODULE_2__/* .formatMemory */ .z9, limit)],
        ["Requests", requests?.series, requests?.total.toLocaleString("en")],
        ["Error rate", errorRate?.series, errorRate && (0,_system_text_js__WEBPACK_IMPORTED_MODULE_0__/* .formatPercent */ .l9)(errorRate.overall)],
        ["Latency, p95", latency?.series, latency && gauge(latency, (value) => `${Math.round(value)} ms`)],
    ];
    return {
        headings: [app, `Last ${(0,_system_time_js__WEBPACK_IMPORTED_MODULE_1__/* .formatDuration */ .a3)(Date.parse(to) - Date.parse(from))}`, ""],
        rows: rows.map(([name, series = [], words = NO_FIGURES]) => [name, chartOf(series), words]),
    };
}
/** The bars run from zero to the highest step. A dot is a step with no figure. */
function chartOf(series) {
    const highest = Math.max(...series.map((value) => value ?? 0)) || 1;
    return series
        .map((value) => (value === null ? "·" : BARS[Math.ceil((value / highest) * (BARS.length - 1))]))
        .join("");
}


/***/ }),

/***/ 87496:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ renderTerminal)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _system_log_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57271);
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36290);
/* harmony import */ var _system_time_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(66388);
/* harmony import */ var _headline_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(14512);
/* harmony import */ var _parts_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9356);
/* harmony import */ var _safe_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(39577);
/* harmony import */ var _status_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(16934);
/* harmony import */ var _tables_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(46677);
// Shows a run's result as plain text, for the CLI and the action's log.









const NARROWEST = 20;
const TONE_STYLES = { good: "green", notable: "yellow", bad: "red" };
const FINDING_STYLES = { ok: "green", warning: "yellow", problem: "red" };
/** Prose is wrapped to `width`, where there is one. Addresses, tables and logs are left whole. */
function renderTerminal(envelope, { color, width }) {
    // Left to itself, styleText would judge by stdout, which may not be where this goes.
    const paint = (style, text) => (color && text ? (0,node_util__WEBPACK_IMPORTED_MODULE_0__.styleText)(style, text, { validateStream: false }) : text);
    const hang = (lead, text) => hanging(lead, text, width);
    const { result, outcome } = envelope;
    const apps = (0,_status_js__WEBPACK_IMPORTED_MODULE_7__/* .showApps */ .ED)(result);
    const error = (0,_headline_js__WEBPACK_IMPORTED_MODULE_4__/* .runError */ .ML)(envelope);
    const list = (title, items = [], style = "bold") => items.length === 0 ? [] : [paint(style, title), ...items.flatMap((item) => hang("  - ", item))];
    const paragraphs = [
        (result.alerts ?? []).flatMap((alert) => hang("DANGER: ", alert)).map((line) => paint("bold", paint("red", line))),
        [
            paint("bold", paint(styleOf(outcome), (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_6__/* .oneLine */ .TN)((0,_headline_js__WEBPACK_IMPORTED_MODULE_4__/* .runHeadline */ .iV)(envelope).words))),
            ...hang("", (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_6__/* .oneLine */ .TN)((0,_headline_js__WEBPACK_IMPORTED_MODULE_4__/* .runPlace */ .pi)(envelope).replaceAll("`", ""))).map((line) => paint("dim", line)),
            ...(0,_headline_js__WEBPACK_IMPORTED_MODULE_4__/* .runLead */ .W0)(envelope).flatMap((sentence) => hang("", sentence)),
        ].filter(Boolean),
        columns(apps.map(appCells), paint),
        columns(result.live?.map(liveCells) ?? [], paint),
        ...(0,_tables_js__WEBPACK_IMPORTED_MODULE_8__/* .tablesOf */ .t)(result).map(({ headings, rows }) => columns([headings.map((heading) => [heading, "bold"]), ...rows.map((cells) => cells.map((cell) => [cell]))], paint)),
        ...(0,_parts_js__WEBPACK_IMPORTED_MODULE_5__/* .sectionsOf */ .Ks)(apps).map((each) => sectionLines(each.section, each.apps.length < apps.length ? each.apps : [], paint, hang)),
        result.reportPath ? [`Report: ${(0,_safe_text_js__WEBPACK_IMPORTED_MODULE_6__/* .oneLine */ .TN)(result.reportPath)}`] : [],
        findings(result.findings ?? [], paint, hang),
        list("Serving nothing", result.idle?.map(_tables_js__WEBPACK_IMPORTED_MODULE_8__/* .describeIdle */ .q)),
        list("Plan", result.plan),
        list("Variables", apps.flatMap(variableLines)),
        list("Removed", result.removed),
        list("Kept", result.kept?.map((kept) => `${kept.name}: ${kept.reason}`)),
        list("Notes", [...apps.flatMap(reasonLines), ...(result.notes ?? [])]),
        list("Warnings", envelope.warnings, "yellow"),
        ...apps.flatMap((app) => [logLines(app, paint), app.error ? errorLines(app.error, paint, hang, app.name) : []]),
        error ? errorLines(error, paint, hang) : [],
        list("Next steps", envelope.nextSteps),
    ];
    return paragraphs
        .filter((lines) => lines.length > 0)
        .map((lines) => lines.join("\n"))
        .join("\n\n");
}
function styleOf(outcome) {
    if (outcome === "failed")
        return "red";
    return ["skipped", "planned", "rolled-back"].includes(outcome) ? "yellow" : "green";
}
function appCells(app) {
    return [
        [app.name, "bold"],
        [(0,_safe_text_js__WEBPACK_IMPORTED_MODULE_6__/* .webAddress */ .Dy)(app.address), "cyan"],
        [(0,_system_text_js__WEBPACK_IMPORTED_MODULE_2__/* .shortCommit */ .Ax)(app.commit ?? ""), "dim"],
        [app.status.words.replaceAll("`", ""), styleOf(app.outcome)],
    ];
}
function liveCells(live) {
    return [
        [live.role === "production" ? live.target : (live.branch ?? live.target), "bold"],
        [live.app],
        [(0,_safe_text_js__WEBPACK_IMPORTED_MODULE_6__/* .webAddress */ .Dy)(live.url), "cyan"],
        [(0,_system_text_js__WEBPACK_IMPORTED_MODULE_2__/* .shortCommit */ .Ax)(live.commit ?? ""), "dim"],
        [live.ageSeconds === undefined ? undefined : `${(0,_system_time_js__WEBPACK_IMPORTED_MODULE_3__/* .formatDuration */ .a3)(live.ageSeconds * 1000)} ago`],
        [live.failed && "failed its checks", "red"],
    ];
}
function findings(all, paint, hang) {
    const width = Math.max(0, ...all.map((finding) => (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_6__/* .oneLine */ .TN)(finding.subject).length));
    return all.flatMap(({ level, subject, text, fix }) => {
        const lead = `  ${level.padEnd("problem".length)}  ${(0,_safe_text_js__WEBPACK_IMPORTED_MODULE_6__/* .oneLine */ .TN)(subject).padEnd(width)}  `;
        const [first = "", ...rest] = hang(lead, fix ? `${text}\nFix: ${fix}` : text);
        return [first.replace(level, paint(FINDING_STYLES[level], level)), ...rest];
    });
}
/** Its error is the run's too, and is shown as that. `about` is empty if the section is about all apps. */
function sectionLines(section, about, paint, hang) {
    const { heading, items = [], remarks = [], folds = [], log } = section;
    if (!heading)
        return [];
    const who = about.length > 0 ? ` for ${(0,_safe_text_js__WEBPACK_IMPORTED_MODULE_6__/* .oneLine */ .TN)((0,_system_text_js__WEBPACK_IMPORTED_MODULE_2__/* .listSome */ .XT)(about.map(({ name }) => name)))}` : "";
    const itemLines = ({ link, text }) => hang("  - ", link ? `${(0,_safe_text_js__WEBPACK_IMPORTED_MODULE_6__/* .webAddress */ .Dy)(link.url) ?? link.label} ${text}` : text);
    return [
        paint("bold", paint(TONE_STYLES[heading.tone], heading.title + who)),
        ...(heading.verdict ? hang("  ", heading.verdict) : []),
        ...items.flatMap(itemLines),
        ...folds.flatMap(({ items = [], diff = [] }) => [
            ...items.flatMap(itemLines),
            ...diff.map((line) => `    ${paint(line.startsWith("+") ? "green" : line.startsWith("-") ? "red" : "dim", (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_6__/* .oneLine */ .TN)(line))}`),
        ]),
        ...remarks.flatMap((remark) => hang("  ", remark)),
        ...logLines({ name: "rehearsal", log }, paint),
    ];
}
function variableLines(app) {
    return (0,_status_js__WEBPACK_IMPORTED_MODULE_7__/* .variableChanges */ .q9)(app.variables).map(({ kind, names }) => `${app.name} ${kind}: ${names.join(", ")}`);
}
function reasonLines(app) {
    return [app.reason, ...(0,_status_js__WEBPACK_IMPORTED_MODULE_7__/* .remarksOn */ .rc)(app)].filter(Boolean).map((remark) => `${app.name}: ${remark}`);
}
function logLines({ name, log, logsUrl, error }, paint) {
    const address = error && (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_6__/* .webAddress */ .Dy)(logsUrl);
    const lines = log?.tail.trim() ? (0,_system_log_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g)(log.tail).trimEnd().split("\n") : [];
    return [
        ...(log && lines.length > 0 ? [paint("bold", `${(0,_status_js__WEBPACK_IMPORTED_MODULE_7__/* .logTitle */ .V8)(log)} (${(0,_safe_text_js__WEBPACK_IMPORTED_MODULE_6__/* .oneLine */ .TN)(name)})`)] : []),
        ...lines.map((line) => `  ${paint("dim", "│")} ${line}`.trimEnd()),
        ...(address ? [`Full log of ${(0,_safe_text_js__WEBPACK_IMPORTED_MODULE_6__/* .oneLine */ .TN)(name)}: ${address}`] : []),
    ];
}
function errorLines(error, paint, hang, app) {
    const docs = (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_6__/* .webAddress */ .Dy)(error.docsUrl);
    const who = app && !error.summary.startsWith(`${app} `) ? ` (${(0,_safe_text_js__WEBPACK_IMPORTED_MODULE_6__/* .oneLine */ .TN)(app)})` : "";
    return [
        `${paint("bold", paint("red", error.code))}${who}: ${(0,_safe_text_js__WEBPACK_IMPORTED_MODULE_6__/* .oneLine */ .TN)(error.summary)}`,
        ...hang("  Why:  ", error.why),
        ...hang("  Fix:  ", error.fix),
        ...(docs ? [`  Docs: ${docs}`] : []),
    ];
}
/** Later lines of `text` start under its first. */
function hanging(lead, text, width) {
    const room = width ? Math.max(width - lead.length, NARROWEST) : 0;
    const fullLine = new RegExp(`\\S.{0,${room - 1}}(?<=\\S)(?=\\s|$)|\\S+`, "g");
    const lines = (0,_system_log_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g)(text)
        .trim()
        .split("\n")
        .flatMap((line) => (room && line.length > room && line.match(fullLine)?.map(_system_log_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g)) || line);
    return lines.map((line, index) => `${index === 0 ? lead : " ".repeat(lead.length)}${line}`.trimEnd());
}
/** Each cell is padded by the length of its plain text, since colour codes have length but no width. */
function columns(rows, paint) {
    const texts = rows.map((cells) => cells.map(([text]) => (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_6__/* .oneLine */ .TN)(text ?? "")));
    const widths = texts[0]?.map((_, column) => Math.max(...texts.map((row) => row[column]?.length ?? 0))) ?? [];
    return texts.map((row, index) => {
        const cells = row.flatMap((text, column) => {
            const [width, style] = [widths[column], rows[index]?.[column]?.[1]];
            return width ? [`${style ? paint(style, text) : text}${" ".repeat(width - text.length)}`] : [];
        });
        return `  ${cells.join("  ")}`.trimEnd();
    });
}


/***/ }),

/***/ 71770:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A7: () => (/* binding */ resolveAppsToLookAt),
/* harmony export */   CR: () => (/* binding */ resolveAllApps),
/* harmony export */   eN: () => (/* binding */ needs),
/* harmony export */   f5: () => (/* binding */ settingsOf),
/* harmony export */   jo: () => (/* binding */ resolveApps),
/* harmony export */   kM: () => (/* binding */ guessAppName)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18377);
/* harmony import */ var _source_package_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88673);
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(36290);
/* harmony import */ var _project_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1477);





/** Whether one app's release waits for another's. */
function needs({ app }, other) {
    return app.needs.includes(other.app.key ?? "");
}
/** Finds each app in the project. One that is still to be created has no id. Without a host, all of them are. */
async function resolveApps(config, host) {
    const known = (await host?.listApps()) ?? [];
    const apps = await Promise.all(config.apps.map(async (app) => {
        const wanted = app.inputs.app ?? (await host?.mappedApp?.(app.folder));
        const { id, name } = wanted
            ? await findNamed(config, wanted, known, () => isNamedByFile(host, app, wanted))
            : await findUnnamed(config, app, known);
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
async function findNamed(config, wanted, known, isDescribed) {
    const matches = known.filter((app) => app.id === wanted || app.name === wanted);
    if (matches.length > 1)
        throw ambiguous(matches);
    if (matches[0])
        return matches[0];
    const names = known.filter((app) => !app.isDatabase).map((app) => app.name);
    if (names.length === 0 || config.platform.createsAppsOnDemand || (await isDescribed()))
        return { id: undefined, name: wanted };
    throw new _errors_error_js__WEBPACK_IMPORTED_MODULE_1__/* .BranchlineError */ .Lq("APP_NOT_FOUND", {
        summary: `The project has no app \`${wanted}\`.`,
        why: "It has other apps, so this may be a typo and nothing is created.",
        fix: `Correct \`app\` or \`apps\`, or create the app on ${config.platform.title}. ${(0,_system_text_js__WEBPACK_IMPORTED_MODULE_3__/* .suggest */ .ZA)(wanted, names)}`,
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
/** Returns the name that an app has unless the platform knows it by another. */
async function guessAppName({ inputs, folder }) {
    return inputs.app ?? nameOf(folder, (await (0,_source_package_js__WEBPACK_IMPORTED_MODULE_2__/* .readPackage */ .LY)(folder).catch(() => undefined))?.name);
}
function nameOf(folder, packageName) {
    return packageName ? (0,_project_js__WEBPACK_IMPORTED_MODULE_4__/* .unscoped */ .oQ)(packageName) : (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(folder);
}
async function findUnnamed(config, app, known) {
    const packageName = (await (0,_source_package_js__WEBPACK_IMPORTED_MODULE_2__/* .readPackage */ .LY)(app.folder))?.name;
    const name = nameOf(app.folder, packageName);
    const candidates = known.filter((candidate) => !candidate.isDatabase);
    const namesake = candidates.find((other) => other.name === packageName) ?? candidates.find((other) => other.name === name);
    if (namesake)
        return namesake;
    // Where apps are made on demand, the only app may be a sibling that another job made a moment ago.
    const isOneOfMany = config.platform.createsAppsOnDemand && app.folder !== config.repository.root;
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
/** Gives a command that only reads the apps that the inputs name, or else all of the project's. */
async function resolveAllApps(config, host) {
    const [unnamed] = config.apps.filter((app) => app.inputs.app === undefined);
    if (!unnamed)
        return resolveApps(config, host);
    const known = (await host.listApps()).filter((app) => !app.isDatabase);
    return known.map(({ id, name }) => ({ ...unnamed, id, name, settings: settingsOf(unnamed) }));
}
/** Returns the apps that `app`, `apps` or `path` pick, or else all that the target may hold. */
async function resolveAppsToLookAt(config, host, target) {
    const [unnamed] = config.apps.filter(({ inputs }) => inputs.app === undefined);
    if (!unnamed || unnamed.folder !== config.repository.root)
        return resolveApps(config, host);
    const own = target.role === "preview" ? await target.listAppNames?.() : undefined;
    const all = own?.map((name) => ({ ...unnamed, id: undefined, name, settings: settingsOf(unnamed) })) ??
        (await resolveAllApps(config, host));
    return all.length > 0 ? all : resolveApps(config, host);
}


/***/ }),

/***/ 1477:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $p: () => (/* binding */ nameNewProject),
/* harmony export */   LX: () => (/* binding */ requireProject),
/* harmony export */   TP: () => (/* binding */ openAs),
/* harmony export */   gA: () => (/* binding */ createProject),
/* harmony export */   oQ: () => (/* binding */ unscoped),
/* harmony export */   t1: () => (/* binding */ findProject)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18377);
/* harmony import */ var _github_deployments_history_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85332);
/* harmony import */ var _github_deployments_record_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87595);
/* harmony import */ var _platforms_shared_names_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(98228);
/* harmony import */ var _report_commands_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(74506);
/* harmony import */ var _source_package_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(88673);
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(36290);








const HASH_LENGTH = 5;
const CREATE_BY_HAND = {
    message: "Branchline cannot create a project on this platform.",
    fix: "Create the project yourself, and set `project` to its name.",
};
const SET_PROJECT = "Set `project` to the id or name of the one that you mean.";
/** Returns nothing if no project matches. It creates none. */
async function findProject(context) {
    const [found, repositoryKey] = await Promise.all([lookUp(context), findRepositoryKey(context)]);
    return found && open(context, found, repositoryKey);
}
async function requireProject(context) {
    const project = await findProject(context);
    if (project)
        return project;
    throw await unresolved(context);
}
async function createProject(context, name) {
    const created = await (await context.connect()).createProject?.(name);
    if (!created)
        throw await unresolved(context, CREATE_BY_HAND);
    return open(context, { id: created.id, name: created.name, source: "created" }, await findRepositoryKey(context));
}
async function findRepositoryKey({ earlierRuns, job, repository }) {
    return job.previewBranch === undefined ? repository.key : earlierRuns.keyOfPreview(job.previewBranch);
}
function open(context, found, repositoryKey) {
    context.reporter.info(`Project: ${found.name} on ${context.platform.title} (${found.source})`);
    return openAs(context, found, repositoryKey);
}
/** Opens the project as the repository saw it under one of its names. */
async function openAs({ connect }, { id, name, source }, repositoryKey) {
    return { id, name, source, repositoryKey, host: (await connect(repositoryKey)).openProject({ id, name }) };
}
/** Tries `project`, the platform's own mapping, earlier runs and the package's name, in that order. */
async function lookUp(context) {
    const { project: handle } = context.inputs;
    const [account, rememberedOne] = await Promise.all([context.connect(), handle ? undefined : recallProject(context)]);
    if (handle)
        return { ...(await explicitProject(context, account, handle)), source: "explicit" };
    // Both are asked for together, since the remembered project is nearly always the answer, by one step or the other.
    const [mapped, remembered] = await Promise.all([
        account.mappedProjects?.() ?? [],
        rememberedOne && getProject(account, rememberedOne.id),
    ]);
    const onlyMapped = atMostOne(mapped, "are tied to this repository");
    if (onlyMapped)
        return { ...onlyMapped, source: "platform-mapping" };
    if (remembered)
        return { ...remembered, source: "remembered" };
    const named = await namedProjects(context, account);
    if (rememberedOne && named.length > 0)
        throw staleMemory(rememberedOne, named);
    const onlyNamed = atMostOne(named, `are named \`${named[0]?.name}\``);
    return onlyNamed && { ...onlyNamed, source: "package-name" };
}
async function getProject(account, id) {
    return account.getProject ? account.getProject(id) : (await account.listProjects()).find((each) => each.id === id);
}
/** Returns the name that a new project would get, or throws if none may be created. */
async function nameNewProject(context) {
    const account = await context.connect();
    const obstacle = (await findProjectOfPreviews(context, account)) ??
        (account.createProject ? await account.creationObstacle?.() : CREATE_BY_HAND);
    if (obstacle)
        throw await unresolved(context, obstacle);
    const { app, root, repository } = await namesOf(context);
    // The root's name comes first, so that the jobs of a monorepo's matrix agree on one project.
    return fitted(context, unscoped(root ?? app ?? repository));
}
/** Such a project may be the right one under a new name, or a pull request's trial. Either way, a second project is a guess. */
async function findProjectOfPreviews(context, account) {
    const passedOver = await recallPassedOver(context);
    const project = passedOver && (await getProject(account, passedOver.id));
    return (project && {
        message: `Previews went to ${listOf([project])}, but production never follows a pull request.`,
        fix: SET_PROJECT,
    });
}
/** The hash keeps apart two long names that begin alike. */
function fitted({ platform: { longestProjectName: longest } }, name) {
    if (!longest || name.length <= longest)
        return name;
    return `${name.slice(0, longest - HASH_LENGTH - 1)}-${(0,_system_text_js__WEBPACK_IMPORTED_MODULE_7__/* .shortHash */ .BC)(HASH_LENGTH, name)}`;
}
async function unresolved(context, obstacle) {
    const names = (await candidateNames(context)).map((name) => `\`${name}\``).join(" or ");
    return new _errors_error_js__WEBPACK_IMPORTED_MODULE_1__/* .BranchlineError */ .Lq("PROJECT_UNRESOLVED", {
        summary: `No ${context.platform.title} project could be found for this repository.`,
        why: `None is tied to it, remembered, or named ${names}. ${obstacle?.message ?? "Only a deploy creates one."}`,
        fix: obstacle?.fix ?? SET_PROJECT,
    });
}
async function explicitProject(context, account, handle) {
    const byId = await getProject(account, handle);
    if (byId)
        return byId;
    const projects = await account.listProjects();
    const matches = projects.filter((project) => project.name === handle || project.id === handle);
    const match = atMostOne(matches, `are named \`${handle}\``);
    if (match)
        return match;
    const names = projects.slice(0, 20).map((project) => project.name);
    throw new _errors_error_js__WEBPACK_IMPORTED_MODULE_1__/* .BranchlineError */ .Lq("PROJECT_NOT_FOUND", {
        summary: `${context.platform.title} has no project \`${handle}\`.`,
        why: "No project within the token's reach has that id or name, and a named project is never created.",
        fix: `Correct \`project\`, or use a \`token\` that reaches it. ${names.length > 0 ? (0,_system_text_js__WEBPACK_IMPORTED_MODULE_7__/* .suggest */ .ZA)(handle, names) : ""}`.trim(),
    });
}
async function namedProjects(context, account) {
    const [projects, names] = await Promise.all([account.listProjects(), candidateNames(context)]);
    const byName = names.map((name) => projects.filter((project) => project.name === name));
    return byName.find((matches) => matches.length > 0) ?? [];
}
async function candidateNames(context) {
    const { app, root, repository } = await namesOf(context);
    return [
        ...new Set([app, root, repository].flatMap((name) => (name ? [name, unscoped(name), fitted(context, unscoped(name))] : []))),
    ];
}
async function namesOf({ apps, repository, }) {
    const [only] = apps.filter((app) => app.key === undefined);
    const [app, root] = await Promise.all([only && (0,_source_package_js__WEBPACK_IMPORTED_MODULE_6__/* .readPackage */ .LY)(only.folder), (0,_source_package_js__WEBPACK_IMPORTED_MODULE_6__/* .readPackage */ .LY)(repository.root)]);
    const name = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(repository.remote?.fullName ?? repository.root);
    return { app: app?.name || undefined, root: root?.name || undefined, repository: name };
}
function unscoped(packageName) {
    return packageName.replace(/^@[^/]+\//, "");
}
function atMostOne(projects, relation) {
    if (projects.length <= 1)
        return projects[0];
    throw new _errors_error_js__WEBPACK_IMPORTED_MODULE_1__/* .BranchlineError */ .Lq("PROJECT_AMBIGUOUS", {
        summary: `${projects.length} projects ${relation}.`,
        why: `They are ${listOf(projects)}.`,
        fix: "Set `project` to the id of the one that you mean.",
        meta: { candidates: projects.map(({ id, name }) => ({ id, name })) },
    });
}
function staleMemory(gone, candidates) {
    return new _errors_error_js__WEBPACK_IMPORTED_MODULE_1__/* .BranchlineError */ .Lq("LOCAL_STATE_STALE", {
        summary: `The project of earlier runs, ${listOf([gone])}, is gone or out of the token's reach.`,
        why: `${listOf(candidates)} could stand in for it, but that would be a guess.`,
        fix: `${SET_PROJECT} Later runs remember it.`,
        meta: { candidates: candidates.map(({ id, name }) => ({ id, name })) },
    });
}
function listOf(projects) {
    return projects.map(({ id, name }) => `\`${name}\` (${id})`).join(", ");
}
/** Finds the project of earlier runs by the target's own records, else by production's, and last by other previews'. */
async function recallProject(context) {
    const { earlierRuns, inputs, job } = context;
    const branch = job.previewBranch;
    const own = branch === undefined ? [] : await earlierRuns.newest((0,_platforms_shared_names_js__WEBPACK_IMPORTED_MODULE_4__/* .previewKey */ .Gx)(await earlierRuns.keyOfPreview(branch), branch));
    return (projectOfRecords(context, own) ??
        projectOfRecords(context, await earlierRuns.newest((0,_github_deployments_record_js__WEBPACK_IMPORTED_MODULE_3__/* .productionKey */ .HB)(inputs["production-environment"]))) ??
        projectOfRecords(context, (await earlierRuns.newest()).filter(_github_deployments_history_js__WEBPACK_IMPORTED_MODULE_2__/* .isProductionRecord */ .xP)) ??
        (mayFollowPreviews(context) ? projectOfRecords(context, await earlierRuns.newest()) : undefined));
}
/** Finds the project that previews went to, if this run may not follow them. */
async function recallPassedOver(context) {
    return mayFollowPreviews(context) ? undefined : projectOfRecords(context, await context.earlierRuns.newest());
}
/** A pull request may try any project, so what it leaves never leads production. */
function mayFollowPreviews({ job }) {
    return job.previewBranch !== undefined || (0,_report_commands_js__WEBPACK_IMPORTED_MODULE_5__/* .hasTarget */ .oU)(job.command, "all");
}
function projectOfRecords({ inputs, job }, records) {
    const sameStep = records.find((record) => record.path === inputs.path);
    if (sameStep || _report_commands_js__WEBPACK_IMPORTED_MODULE_5__/* .COMMANDS */ .Lo[job.command].deploys)
        return sameStep?.project;
    // A scheduled or manual workflow rarely repeats `path`. It can do without, if there is only one project.
    const isOneProject = new Set(records.map(({ project }) => project.id)).size === 1;
    return inputs.path === "." && isOneProject ? records[0]?.project : undefined;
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
/* harmony import */ var _platforms_shared_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(98228);
/* harmony import */ var _apps_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71770);




async function resolveTarget(context, project, host, resolve = _apps_js__WEBPACK_IMPORTED_MODULE_3__/* .resolveApps */ .jo) {
    const { previewBranch, pr, commit, followsBranch } = context.job;
    const ref = { role: host.role, branch: previewBranch ?? context.productionBranch, pr: pr?.number, followsBranch };
    const key = host.role === "preview"
        ? (0,_platforms_shared_names_js__WEBPACK_IMPORTED_MODULE_2__/* .previewKey */ .Gx)(project.repositoryKey, ref.branch)
        : (0,_github_deployments_record_js__WEBPACK_IMPORTED_MODULE_1__/* .productionKey */ .HB)(context.inputs["production-environment"]);
    const apps = await resolve(context, project.host, host);
    return { project, host, ref, commit, apps, history: historyOf(context, project, key, apps) };
}
/** `key` is a preview's key, or what `productionKey` gives. */
function historyOf(context, project, key, apps = []) {
    const scope = { platform: context.platform.name, project, target: key, apps: apps.map(({ name }) => name) };
    return new _github_deployments_history_js__WEBPACK_IMPORTED_MODULE_0__/* .DeploymentHistory */ .uD(context.github, scope, context.reporter);
}


/***/ }),

/***/ 13206:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bn: () => (/* binding */ copyFiles),
/* harmony export */   O$: () => (/* binding */ unreadable),
/* harmony export */   U_: () => (/* binding */ chunksOf),
/* harmony export */   _d: () => (/* binding */ writeArchive),
/* harmony export */   yx: () => (/* binding */ readWithoutCr)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_4___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_4__);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(46466);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_5___default = /*#__PURE__*/__webpack_require__.n(node_stream_promises__WEBPACK_IMPORTED_MODULE_5__);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_6___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_6__);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_7___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_7__);
/* harmony import */ var tar_header__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(16532);
/* harmony import */ var tar_pax__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(50750);
/* harmony import */ var _errors_error_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(18377);
/* harmony import */ var _system_deadline_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(55703);
/* harmony import */ var _system_promises_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(48731);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(75261);
/* harmony import */ var _source_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(44396);
// Reads a source's files from the checkout, in order to hash, copy or pack them.















/** These flags neither follow a link nor wait on a pipe, should one have taken the file's place. */
const PLAIN_FILE = node_fs__WEBPACK_IMPORTED_MODULE_1__.constants.O_RDONLY | node_fs__WEBPACK_IMPORTED_MODULE_1__.constants.O_NOFOLLOW | node_fs__WEBPACK_IMPORTED_MODULE_1__.constants.O_NONBLOCK;
const CHUNK_BYTES = 256 * 1024;
const BLOCK = 512;
const ZEROS = Buffer.alloc(2 * BLOCK);
/** Compression is most of the work, and the default level takes far longer for an archive that is barely smaller. */
const GZIP_LEVEL = 4;
const scratchFolder = (0,_system_promises_js__WEBPACK_IMPORTED_MODULE_14__/* .once */ .Oo)(async () => {
    const folder = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_4__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_3__.tmpdir)(), "branchline-source-"));
    process.once("exit", () => (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync)(folder, { recursive: true, force: true }));
    return folder;
});
/** Reads a file's content, and refuses a file whose size has changed since it was chosen. */
async function* chunksOf(root, { path, size, hasAddedCr }) {
    let left = size;
    for (const chunk of hasAddedCr ? [await readWithoutCr(root, path)] : chunksOnDisk(root, path, size)) {
        // Heartbeats and signals need a turn of the event loop.
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_6__.setImmediate)();
        (0,_system_deadline_js__WEBPACK_IMPORTED_MODULE_11__/* .currentSignal */ .e3)().throwIfAborted();
        left -= chunk.length;
        if (left < 0)
            break;
        yield chunk;
    }
    if (left !== 0)
        throw cannotRead(path, "It changed while Branchline was reading the source.");
}
/** An asynchronous call costs several times what reading a small file does, so these are synchronous. */
function* chunksOnDisk(root, path, expectedSize) {
    // One byte more than expected shows whether the file has grown.
    const length = Math.min(expectedSize + 1, CHUNK_BYTES);
    let descriptor;
    try {
        descriptor = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.openSync)((0,node_path__WEBPACK_IMPORTED_MODULE_4__.join)(root, path), PLAIN_FILE);
        for (;;) {
            const buffer = Buffer.allocUnsafe(length);
            const bytesRead = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readSync)(descriptor, buffer);
            if (bytesRead === 0)
                return;
            yield buffer.subarray(0, bytesRead);
        }
    }
    catch (cause) {
        throw unreadable(path, cause);
    }
    finally {
        if (descriptor !== undefined)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.closeSync)(descriptor);
    }
}
async function readWithoutCr(root, path) {
    try {
        return Buffer.from((await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.readFile)((0,node_path__WEBPACK_IMPORTED_MODULE_4__.join)(root, path), "latin1")).replaceAll("\r\n", "\n"), "latin1");
    }
    catch (cause) {
        throw unreadable(path, cause);
    }
}
async function copyFiles(root, files, folder) {
    for (const parent of new Set(["", ...files.map(({ path }) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_12__/* .parentOf */ .gN)(path))])) {
        (0,_system_deadline_js__WEBPACK_IMPORTED_MODULE_11__/* .currentSignal */ .e3)().throwIfAborted();
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.mkdir)((0,node_path__WEBPACK_IMPORTED_MODULE_4__.join)(folder, parent), { recursive: true });
    }
    // Links come last, because Windows must see a link's target to know which kind of link to make.
    const linksLast = [...files.filter(({ link }) => !link), ...files.filter(({ link }) => link)];
    for (const { path, link, executable, hasAddedCr } of linksLast) {
        (0,_system_deadline_js__WEBPACK_IMPORTED_MODULE_11__/* .currentSignal */ .e3)().throwIfAborted();
        const copy = (0,node_path__WEBPACK_IMPORTED_MODULE_4__.join)(folder, path);
        if (link)
            await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.symlink)(link, copy);
        else if (hasAddedCr)
            await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.writeFile)(copy, await readWithoutCr(root, path));
        else
            await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.copyFile)((0,node_path__WEBPACK_IMPORTED_MODULE_4__.join)(root, path), copy, node_fs__WEBPACK_IMPORTED_MODULE_1__.constants.COPYFILE_FICLONE);
        if (executable)
            await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.chmod)(copy, 0o755);
    }
}
async function writeArchive(root, files, base, added) {
    const signal = (0,_system_deadline_js__WEBPACK_IMPORTED_MODULE_11__/* .currentSignal */ .e3)();
    const entries = entriesBelow(files, base);
    const file = (0,node_path__WEBPACK_IMPORTED_MODULE_4__.join)(await scratchFolder(), `${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)()}.tar.gz`);
    const output = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.createWriteStream)(file);
    try {
        await (0,node_stream_promises__WEBPACK_IMPORTED_MODULE_5__.pipeline)(tarOf(root, entries, added), (0,node_zlib__WEBPACK_IMPORTED_MODULE_7__.createGzip)({ level: GZIP_LEVEL }), output, { signal });
    }
    catch (fault) {
        signal.throwIfAborted();
        throw fault;
    }
    return { file, size: output.bytesWritten };
}
/** The library's own packer cannot rename an entry or leave hard links alone, so we use only its headers. */
async function* tarOf(root, entries, added) {
    // The time is not a fixed one, because web servers make a file's ETag from its time and size.
    const mtime = new Date();
    const folders = new Set([""]);
    for (const { name, file, link } of entries) {
        for (const folder of folders.has((0,_paths_js__WEBPACK_IMPORTED_MODULE_12__/* .parentOf */ .gN)(name)) ? [] : (0,_paths_js__WEBPACK_IMPORTED_MODULE_12__/* .foldersAbove */ .Zv)(name).reverse()) {
            if (!folders.has(folder))
                yield* headerOf({ path: `${folder}/`, type: "Directory", mode: 0o755, mtime });
            folders.add(folder);
        }
        if (link !== undefined) {
            yield* headerOf({ path: name, type: "SymbolicLink", linkpath: link, mode: 0o777, mtime });
            continue;
        }
        yield* headerOf({ path: name, type: "File", size: file.size, mode: file.executable ? 0o755 : 0o644, mtime });
        yield* chunksOf(root, file);
        yield paddingAfter(file.size);
    }
    for (const [path, text] of Object.entries(added)) {
        const content = Buffer.from(text);
        yield* headerOf({ path, type: "File", size: content.length, mode: 0o644, mtime });
        yield* [content, paddingAfter(content.length)];
    }
    yield ZEROS;
}
function paddingAfter(size) {
    return ZEROS.subarray(0, (BLOCK - (size % BLOCK)) % BLOCK);
}
function* headerOf(data) {
    const block = Buffer.alloc(BLOCK);
    const needsPax = new tar_header__WEBPACK_IMPORTED_MODULE_8__/* .Header */ .Y({ size: 0, uid: 0, gid: 0, ...data }).encode(block);
    if (needsPax)
        yield new tar_pax__WEBPACK_IMPORTED_MODULE_9__/* .Pax */ .u({ path: data.path, linkpath: data.linkpath }).encode();
    yield block;
}
/** Lists what an archive of `base` holds. A link that leaves `base` would dangle there, so its target takes its place. */
function entriesBelow(files, base) {
    const entries = [];
    let [count, bytes] = [0, 0];
    const place = (path, at, followed) => {
        for (const file of filesAt(files, path)) {
            bytes += file.size;
            (0,_source_js__WEBPACK_IMPORTED_MODULE_13__/* .enforceSourceLimits */ .Ev)(++count, bytes);
            const name = file.path === path ? at : (0,_paths_js__WEBPACK_IMPORTED_MODULE_12__/* .childOf */ .GG)(at, (0,_paths_js__WEBPACK_IMPORTED_MODULE_12__/* .below */ .Gz)(path, file.path));
            const target = file.link === undefined ? undefined : (0,_paths_js__WEBPACK_IMPORTED_MODULE_12__/* .targetOf */ .$r)(file.path, file.link);
            if (target === undefined)
                entries.push({ name, file, link: undefined });
            else if ((0,_paths_js__WEBPACK_IMPORTED_MODULE_12__/* .isWithin */ .UO)(base, target))
                entries.push({ name, file, link: (0,_paths_js__WEBPACK_IMPORTED_MODULE_12__/* .linkTo */ .uM)(name, (0,_paths_js__WEBPACK_IMPORTED_MODULE_12__/* .below */ .Gz)(base, target)) });
            else if (followed.includes(file.path))
                throw endlessLink(file.path, base);
            else
                place(target, name, [...followed, file.path]);
        }
    };
    place(base, "", []);
    return entries;
}
/** Returns the file at `path`, or those in the folder there. `files` is sorted, and "0" follows "/". */
function filesAt(files, path) {
    if (path === "")
        return files;
    const file = files[firstFrom(files, path)];
    return file?.path === path ? [file] : files.slice(firstFrom(files, `${path}/`), firstFrom(files, `${path}0`));
}
function firstFrom(files, path) {
    let [low, high] = [0, files.length];
    while (low < high) {
        const middle = (low + high) >> 1;
        if ((files[middle]?.path ?? "") < path)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}
function unreadable(path, cause) {
    return cannotRead(path, `The system answered ${cause.code}.`);
}
function cannotRead(path, why) {
    return new _errors_error_js__WEBPACK_IMPORTED_MODULE_10__/* .BranchlineError */ .Lq("USAGE_ERROR", {
        summary: `\`${path || "."}\` cannot be read.`,
        why,
        fix: "Keep it readable and unchanged during the run. If the app does not need it, untrack it and have Git ignore it.",
    });
}
function endlessLink(path, base) {
    return new _errors_error_js__WEBPACK_IMPORTED_MODULE_10__/* .BranchlineError */ .Lq("USAGE_ERROR", {
        summary: `The symlink \`${path}\` cannot be uploaded.`,
        why: `It leaves \`${base}\`, so its target must be copied in, but that target leads back to the link.`,
        fix: "Point the link at only what the app needs, or remove it.",
    });
}


/***/ }),

/***/ 16827:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  s: () => (/* binding */ loadSource)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
// EXTERNAL MODULE: ./src/system/promises.ts
var promises = __webpack_require__(48731);
// EXTERNAL MODULE: ./src/source/files.ts
var source_files = __webpack_require__(13206);
// EXTERNAL MODULE: ./src/source/package.ts
var source_package = __webpack_require__(88673);
// EXTERNAL MODULE: ./src/system/text.ts
var system_text = __webpack_require__(36290);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 11 modules
var schemas = __webpack_require__(92857);
// EXTERNAL MODULE: ./src/source/paths.ts
var source_paths = __webpack_require__(75261);
;// CONCATENATED MODULE: ./src/source/languages/deno.ts


const CONFIGS = ["deno.json", "deno.jsonc"];
const CODE = /\.[cm]?[jt]sx?$/;
const SPECIFIER = /\b(?:from|import)[\s(]*["']([^"'\n]+)["']/g;
const RELATIVE = /^\.\.?\//;
const deno_paths = schemas/* array */.YOg(schemas/* string */.YjP()).default([]);
const Imports = schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* string */.YjP().catch("")).default({});
const Config = schemas/* object */.Ikc({
    name: schemas/* string */.YjP().optional(),
    imports: Imports,
    scopes: schemas/* record */.g1P(schemas/* string */.YjP(), Imports).default({}),
    importMap: schemas/* string */.YjP().optional(),
    workspace: schemas/* union */.KCZ([deno_paths, schemas/* object */.Ikc({ members: deno_paths }).transform(({ members }) => members)]).default([]),
    links: deno_paths,
    patch: deno_paths,
});
const deno = {
    name: "Deno",
    marker: /^deno\.jsonc?$/,
    lockfiles: ["deno.lock"],
    async *references(folder, manifests) {
        const aliases = [];
        const named = [];
        const [config] = await manifests.readAll(await manifests.filesIn(folder, CONFIGS));
        if (config) {
            const { importMap, links, patch } = config.parse(Config);
            const map = importMap && !importMap.includes(":") ? await manifests.read(config.resolve(importMap)) : undefined;
            if (map)
                yield* config.referToAll([map.path]);
            yield* [...links, ...patch].map((path) => config.refer(path));
            // An alias for a folder around the project, such as the repository's root, counts only where it is imported.
            aliases.push(...aliasesOf(map ?? config));
            named.push(...aliases.map(([, path]) => path).filter((path) => !(0,source_paths/* isWithin */.UO)(path, folder)));
            yield* config.referToAll(named);
        }
        const workspace = await findWorkspace(folder, manifests);
        if (workspace) {
            const { root, members } = workspace;
            aliases.push(...aliasesOf(root), ...members.flatMap(aliasOfMember));
            const lockfiles = await manifests.filesIn(root.folder, deno.lockfiles);
            yield* root.referToAll([root.path, ...lockfiles, ...members.map(({ path }) => path)], "preferred");
        }
        if (manifests.appPath !== "")
            yield* followImports(folder, named, aliases, manifests);
    },
};
/** Deno needs no manifest to name another folder, since a module imports any file by its path. */
async function* followImports(folder, named, aliases, manifests) {
    const reached = new Set([folder, ...named.filter((path) => CODE.test(path))]);
    for (const path of reached) {
        for await (const module of manifests.codeAt(path, CODE)) {
            for (const specifier of module.findAll(SPECIFIER)) {
                const target = RELATIVE.test(specifier) ? module.resolve(specifier) : resolveAlias(specifier, aliases);
                if (target === undefined || (0,source_paths/* isWithin */.UO)(folder, target) || !(await manifests.kindOf(target)))
                    continue;
                yield* module.referToAll([target]);
                if (CODE.test(target))
                    reached.add(target);
            }
        }
    }
}
function resolveAlias(specifier, aliases) {
    const bare = specifier.replace(/^jsr:\/?(@[^/]+\/[^@/]+).*/, "$1");
    const fits = ([name]) => (0,source_paths/* isWithin */.UO)(name.replace(/\/$/, ""), bare);
    const [name, path] = aliases.filter(fits).sort(([one], [other]) => other.length - one.length)[0] ?? [];
    return name?.endsWith("/") ? (0,source_paths/* childOf */.GG)(path ?? "", bare.slice(name.length)) : path;
}
function aliasesOf(config) {
    const { imports, scopes } = config.parse(Config);
    return [imports, ...Object.values(scopes)]
        .flatMap((map) => Object.entries(map))
        .filter(([, target]) => RELATIVE.test(target))
        .map(([name, target]) => [name, config.resolve(target)]);
}
function aliasOfMember(member) {
    const { name } = member.parse(Config);
    return name ? [[name, member.folder]] : [];
}
async function findWorkspace(folder, manifests) {
    for await (const root of manifests.atOrAbove(folder, CONFIGS)) {
        const members = await manifests.members(root.folder, root.parse(Config).workspace, [], "deno.json{,c}");
        if (members.some((member) => member.folder === folder))
            return { root, members };
    }
    return undefined;
}

// EXTERNAL MODULE: external "node:querystring"
var external_node_querystring_ = __webpack_require__(41792);
;// CONCATENATED MODULE: ./src/source/languages/dotnet.ts



const PROJECT = /\.(?:cs|fs|vb)proj$/;
const SOLUTION = /\.slnx?$/;
const PROJECT_IN_SOLUTION = /"([^"\n]+\.(?:cs|fs|vb)proj)"/g;
const COMMENT = /<!--[\s\S]*?-->/;
const PROJECT_REFERENCE = /<ProjectReference\b[^>]*?\bInclude\s*=\s*(?:"([^"]*)"|'([^']*)')/g;
const IMPORT = /<Import\b[^>]*?\bProject\s*=\s*(?:"([^"]*)"|'([^']*)')/g;
const OTHER_ITEM = /<(?!ProjectReference)\w+\b[^>]*?\bInclude\s*=\s*(?:"([^"]*)"|'([^']*)')|<HintPath>([^<]*)/g;
const FILE_ABOVE = /GetPathOfFileAbove|GetDirectoryNameOfFileAbove/;
/** MSBuild and NuGet look for each of these in the project's folder, and then in those above it. */
const IMPLICIT_FILES = [
    [/^Directory\.Packages\.props$/, "required"],
    [/^Directory\.Build\.props$/, "preferred"],
    [/^Directory\.Build\.targets$/, "preferred"],
    [/^global\.json$/, "optional"],
    [/^nuget\.config$/i, "optional"],
];
const dotnet = {
    name: ".NET",
    marker: new RegExp(`${PROJECT.source}|${SOLUTION.source}`),
    lockfiles: [],
    async *references(folder, manifests) {
        const projects = await manifests.readAll(await manifests.filesIn(folder, PROJECT));
        // A solution beside a project often lists others that the project does not use.
        const solutions = projects.length > 0 ? [] : await manifests.readAll(await manifests.filesIn(folder, SOLUTION));
        for (const solution of solutions) {
            yield* solution.findAll(PROJECT_IN_SOLUTION).map((path) => solution.refer(`${path}/..`));
        }
        for (const project of projects) {
            const seen = new Set();
            yield* readProjectFile(project, folder, manifests, seen);
            for (const [name, need] of IMPLICIT_FILES) {
                for (const file of await manifests.readAll(await manifests.nearest(folder, name))) {
                    yield* project.referToAll([file.path], need);
                    yield* readProjectFile(file, folder, manifests, seen);
                }
            }
        }
    },
};
/** An import is found from the file that names it, but an item from `project`, the folder of the project being built. */
async function* readProjectFile(file, project, manifests, seen) {
    if (seen.has(file.path))
        return;
    seen.add(file.path);
    const pathsIn = (pattern) => file
        .findAll(pattern, COMMENT)
        .flatMap((list) => list.split(";"))
        .map((path) => path.trim())
        .filter(Boolean);
    for (const written of pathsIn(PROJECT_REFERENCE)) {
        const path = evaluate(written, file, project, project);
        if (path === undefined)
            yield file.refer(undefined);
        else
            yield* file.referToAll((await expand(path, manifests)).map((each) => file.resolve(`${each}/..`, "")));
    }
    for (const written of pathsIn(OTHER_ITEM).filter((path) => /\.\.|\$\(MSBuildThisFileDirectory/.test(path))) {
        const path = evaluate(written, file, project, project);
        // Such an item is often a file that is only shown in the editor, or that the build makes.
        if (path !== undefined && !(0,source_paths/* isWithin */.UO)(project, path))
            yield* file.referToAll(await manifests.find("", [path]), "preferred");
    }
    for (const written of pathsIn(IMPORT)) {
        const path = evaluate(written, file, project, file.folder);
        const above = FILE_ABOVE.test(written) && file.folder !== "";
        const found = above
            ? await manifests.nearest((0,source_paths/* parentOf */.gN)(file.folder), [external_node_path_.posix.basename(file.path)])
            : await manifests.find("", path === undefined ? [] : [path]);
        yield* file.referToAll(found, "preferred");
        for (const imported of await manifests.readAll(found))
            yield* readProjectFile(imported, project, manifests, seen);
    }
}
/** Returns the path from the source's root, unless it holds a property that only MSBuild knows. */
function evaluate(written, file, project, from) {
    const [, property = "", rest = ""] = /^(?:\$\((\w+)\)[/\\]?)?(.*)/s.exec(written) ?? [];
    const bases = {
        "": from,
        MSBuildThisFileDirectory: file.folder,
        MSBuildProjectDirectory: project,
        ProjectDir: project,
    };
    const base = Object.hasOwn(bases, property) ? bases[property] : undefined;
    return base === undefined || /[$@]\(/.test(rest) ? undefined : file.resolve((0,external_node_querystring_.unescape)(rest), base);
}
function expand(path, manifests) {
    return path.includes("*") ? manifests.find("", [path]) : [path];
}

;// CONCATENATED MODULE: ./src/source/languages/elixir.ts

const elixir_COMMENT = /#.*/;
/** This finds the expression after `path:` in a dependency's tuple. */
const PATH = /\{\s*:\w+\s*,(?:[^{}]*?[\s,[])?path:\s*(?=(.*))/g;
const SIBLING = /\{\s*:(\w+)\s*,[^{}]*?\bin_umbrella:\s*true/g;
const STRING = /^(?:Path\.(?:expand|join)\(\s*(?:__DIR__,\s*)?)?"(?:#\{__DIR__\}\/)?((?:(?!#\{)[^"])*)"(?!\s*<>)/;
const elixir = {
    name: "Elixir",
    marker: /^mix\.exs$/,
    lockfiles: ["mix.lock"],
    async *references(folder, manifests) {
        const mix = await manifests.read(folder, "mix.exs");
        if (!mix)
            return;
        const setting = (name) => mix.findAll(new RegExp(`\\b${name}:\\s*"([^"#]+)"`, "g"), elixir_COMMENT);
        yield* mix.findAll(PATH, elixir_COMMENT).map((expression) => mix.refer(STRING.exec(expression)?.[1]));
        yield* mix.findAll(SIBLING, elixir_COMMENT).map((name) => mix.refer(`../${name}`));
        // A member of an umbrella names the root's lockfile, and its configuration, which imports the files beside it.
        const shared = [...setting("lockfile"), ...setting("config_path").map(external_node_path_.posix.dirname)];
        const members = setting("apps_path").map((path) => `${path}/*`);
        yield* mix.referToAll(await manifests.find(folder, [...shared, ...members]));
    },
};

// EXTERNAL MODULE: ./node_modules/json5/lib/index.js
var lib = __webpack_require__(84841);
var lib_default = /*#__PURE__*/__webpack_require__.n(lib);
// EXTERNAL MODULE: ./node_modules/smol-toml/dist/index.js + 8 modules
var dist = __webpack_require__(3292);
// EXTERNAL MODULE: ./src/system/text-file.ts
var text_file = __webpack_require__(47797);
;// CONCATENATED MODULE: ./src/source/manifests.ts
// What a language needs in order to tell which paths its manifests name.







const MOST_BYTES = 32 * 2 ** 20;
class UnreadableManifest extends Error {
    path;
    constructor(path) {
        super(`${path} cannot be parsed.`);
        this.path = path;
    }
}
class Manifest {
    path;
    text;
    folder;
    parsed = new Map();
    constructor(path, text) {
        this.path = path;
        this.text = text;
        this.folder = (0,source_paths/* parentOf */.gN)(path);
    }
    /** Reads the text as JSON if its name says so, and otherwise as TOML. */
    parse(schema) {
        try {
            return (0,promises/* remember */.kY)(this.parsed, schema, () => schema.parse(this.decode()));
        }
        catch {
            throw new UnreadableManifest(this.path);
        }
    }
    /** Returns the first group that has matched, for each match. */
    findAll(pattern, comments) {
        const matches = (comments ? withoutComments(this.text, comments) : this.text).matchAll(pattern);
        return [...matches].map(([, ...groups]) => groups.find((group) => group !== undefined) ?? "");
    }
    /** Turns a path as it is written here into one from the source's root. */
    resolve(written, from = this.folder) {
        const path = written.replaceAll("\\", "/");
        return (0,source_paths/* isAbsolute */.oP)(path) ? path : external_node_path_.posix.join(from, path).replace(/\/$/, "").replace(/^\.$/, "");
    }
    /** `written` is absent for a path that only the tool can work out. */
    refer(written, need = "required", from = this.folder) {
        return { path: written === undefined ? undefined : this.resolve(written, from), need, manifest: this.path };
    }
    /** Refers to paths that already start at the source's root. */
    referToAll(paths, need = "required") {
        return paths.map((path) => ({ path, need, manifest: this.path }));
    }
    decode() {
        const { path, text } = this;
        return /\.jsonc?$/.test(path)
            ? lib_default().parse(text.trim() || "{}")
            : (0,dist/* parse */.qg)(text, { integersAsBigInt: "asNeeded" });
    }
}
/** Reads the manifests of a tree, each only once. */
class Manifests {
    tree;
    appPath;
    /** These manifests were asked for, and the commit has them, but the checkout does not. */
    missing = new Set();
    known = new Map();
    workspaces = new Map();
    constructor(tree, appPath) {
        this.tree = tree;
        this.appPath = appPath;
    }
    /** The app's own files are source even where Git ignores its folder. */
    kindOf(path) {
        return this.tree.kindOf(path, (0,source_paths/* isWithin */.UO)(this.appPath, path) ? this.appPath : "");
    }
    /** Lists the files of `folder` that have such a name. */
    async filesIn(folder, names) {
        if ((await this.kindOf(folder)) !== "folder")
            return [];
        const entries = await this.tree.entriesOf(folder);
        const paths = names instanceof RegExp
            ? [...entries.keys()].filter((path) => names.test(external_node_path_.posix.basename(path))).sort()
            : names.map((name) => (0,source_paths/* childOf */.GG)(folder, name));
        return paths.filter((path) => (entries.get(path) ?? "folder") !== "folder");
    }
    /** Lists the files of such a name in the nearest folder, at or above `folder`, that has any. */
    async nearest(folder, names) {
        for (const each of [folder, ...(0,source_paths/* foldersAbove */.Zv)(folder)]) {
            const paths = await this.filesIn(each, names);
            if (paths.length > 0)
                return paths;
        }
        return [];
    }
    /** Lists the files and folders that match globs which start at `folder`. */
    async find(folder, patterns) {
        const globs = new source_paths/* Globs */.E7(patterns.map((glob) => (0,source_paths/* globIn */.wh)(folder, glob.replaceAll("\\", "/"))));
        const found = new Set();
        for (const { base, depth } of globs.reaches) {
            const kind = await this.kindOf(base);
            if (kind === "missing" || (kind && globs.matches(base)))
                found.add(base);
            if (kind !== "folder" || (0,source_paths/* depthOf */.d1)(base) >= depth)
                continue;
            await this.tree.walk(base, (path) => {
                if (globs.matches(path))
                    found.add(path);
                return (0,source_paths/* depthOf */.d1)(path) < depth;
            });
        }
        return [...found].sort();
    }
    read(folder, name = "") {
        const path = name ? (0,source_paths/* childOf */.GG)(folder, name) : folder;
        return (0,promises/* remember */.kY)(this.known, path, async () => {
            const text = await this.textOf(path);
            return text === undefined ? undefined : new Manifest(path, text);
        });
    }
    async readAll(paths) {
        const manifests = [];
        for (const path of paths)
            manifests.push(await this.read(path));
        return manifests.filter((manifest) => manifest !== undefined);
    }
    /** Reads the manifests of these names in `folder` and those above it, the nearest first. */
    async *atOrAbove(folder, names) {
        for (const each of [folder, ...(0,source_paths/* foldersAbove */.Zv)(folder)])
            yield* await this.readAll(await this.filesIn(each, names));
    }
    /** Reads the manifest of each member of the workspace in `folder`. Every member asks, so the answer is kept. */
    members(folder, globs, excluded, name) {
        const patterns = [...globs.map((glob) => `${glob}/${name}`), ...excluded.map((glob) => `!${glob}/${name}`)];
        const key = JSON.stringify([folder, patterns]);
        return (0,promises/* remember */.kY)(this.workspaces, key, async () => this.readAll(await this.find(folder, patterns)));
    }
    /** Reads the file at `path`, or those below it that have such a name, without keeping them in memory. */
    async *codeAt(path, names) {
        const paths = [path];
        if ((await this.kindOf(path)) === "folder")
            await this.tree.walk(path, (each) => paths.push(each) > 0);
        for (const each of paths.filter((candidate) => names.test(candidate))) {
            const text = await this.textOf(each);
            if (text !== undefined)
                yield new Manifest(each, text);
        }
    }
    async textOf(path) {
        const file = (await this.kindOf(path)) === "link" ? await this.tree.resolveLink(path) : path;
        const kind = file === undefined ? undefined : await this.kindOf(file);
        if (kind === "missing")
            this.missing.add(path);
        if (kind !== "file" || file === undefined)
            return undefined;
        const described = await this.tree.describe(file, undefined);
        if (described.size > MOST_BYTES)
            throw new UnreadableManifest(path);
        const chunks = [];
        for await (const chunk of (0,source_files/* chunksOf */.U_)(this.tree.root, described))
            chunks.push(chunk);
        return (0,text_file/* decodeText */.g7)(Buffer.concat(chunks)).text;
    }
}
/** What looks like a comment inside a quoted string is kept. */
function withoutComments(text, comments) {
    return text.replace(new RegExp(`("(?:[^"\\\\\\n]|\\\\.)*"|'[^'\\n]*')|${comments.source}`, "g"), "$1");
}

;// CONCATENATED MODULE: ./src/source/languages/go.ts


const TOKEN = /\/\/.*|"(?:[^"\\\n]|\\.)*"|`[^`\n]*`|=>|[()]|(?:(?!\/\/|=>)[^\s()"`])+|\S/g;
/** Anything else on the right of a `replace` is another module. */
const FOLDER = /^(?:\.\.?(?:[/\\]|$)|[/\\]|[a-z]:[/\\])/i;
const FIRST_DECLARATION = /^(?:func|type|var|const)\b/m;
const QUOTED_IMPORT = /["`]([\w.~+/-]+)["`]/g;
const go = {
    name: "Go",
    marker: /^go\.(?:mod|work)$|\.go$/,
    lockfiles: [],
    boundary: "go.mod",
    async *references(folder, manifests) {
        const work = folder === manifests.appPath ? await manifests.read(folder, "go.work") : undefined;
        if (work)
            yield* work.referToAll([...membersOf(work), ...replacingFolders(work)]);
        const [module] = await manifests.readAll(await manifests.nearest(folder, ["go.mod"]));
        if (!module)
            return;
        // `go mod vendor` has copied the replaced modules in.
        const isVendored = await manifests.kindOf((0,source_paths/* childOf */.GG)(module.folder, "vendor/modules.txt"));
        const isPackage = module.folder !== folder && (await manifests.find(folder, ["**/*.go"])).length > 0;
        if (isPackage && !(0,source_paths/* isWithin */.UO)(manifests.appPath, module.folder))
            yield* fromEnclosingModule(folder, module, manifests);
        yield* module.referToAll(replacingFolders(module), isVendored ? "optional" : "required");
        yield* fromWorkspace(folder, module, manifests);
    },
};
/** A folder such as `cmd/api` is a package of the module above it, and needs the other packages that it imports. */
async function* fromEnclosingModule(folder, module, manifests) {
    const name = nameOf(module);
    const packages = [...(await importsOf(folder, manifests))].filter((path) => (0,source_paths/* isWithin */.UO)(name, path));
    yield* packages.map((path) => module.refer((0,source_paths/* below */.Gz)(name, path)));
    // Beside a package.json, a Go file may be only a tool.
    const need = (await manifests.filesIn(folder, ["package.json"])).length > 0 ? "optional" : "preferred";
    yield* module.referToAll(await manifests.find(module.folder, ["go.mod", "go.sum", "vendor"]), need);
}
/** Go reads every member's go.mod to choose versions, but compiles only the members that are imported. */
async function* fromWorkspace(folder, module, manifests) {
    const [work] = await manifests.readAll(await manifests.nearest(folder, ["go.work"]));
    if (!work || (0,source_paths/* isWithin */.UO)(manifests.appPath, work.folder) || !membersOf(work).includes(module.folder))
        return;
    const members = await manifests.readAll(membersOf(work).map((member) => (0,source_paths/* childOf */.GG)(member, "go.mod")));
    const others = members.filter((member) => member !== module);
    const offered = others.flatMap((other) => [[nameOf(other), other.folder], ...replacementsOf(other)]);
    const required = directivesOf(module, "require").map(([name = ""]) => name);
    const wanted = [...required, ...(await importsOf(folder, manifests))];
    // An import belongs to the module with the longest name that it starts with.
    const names = [nameOf(module), ...offered.map(([name]) => name)].sort((one, other) => other.length - one.length);
    const usedNames = new Set(wanted.map((path) => names.find((name) => (0,source_paths/* isWithin */.UO)(name, path))));
    const used = offered.filter(([name]) => usedNames.has(name) && name !== nameOf(module)).map(([, path]) => path);
    yield* work.referToAll([...used, ...replacingFolders(work)]);
    const need = used.length > 0 || directivesOf(work, "replace").length > 0 ? "required" : "optional";
    yield* work.referToAll(await manifests.find(work.folder, ["go.work", "go.work.sum", "vendor"]), need);
    yield* work.referToAll(membersOf(work).map((member) => (0,source_paths/* childOf */.GG)(member, "go.mod")), "optional");
    for (const [, other] of offered)
        yield* work.referToAll(await manifests.filesIn(other, ["go.mod", "go.sum"]), "optional");
}
async function importsOf(folder, manifests) {
    const imports = new Set();
    for await (const { text } of manifests.codeAt(folder, /\.go$/)) {
        const [header = ""] = text.replace(/^\s*\/\*[\s\S]*?\*\//gm, "").split(FIRST_DECLARATION, 1);
        for (const [, path = ""] of header.matchAll(QUOTED_IMPORT))
            imports.add(path);
    }
    return imports;
}
function nameOf(module) {
    const name = directivesOf(module, "module")[0]?.[0];
    if (!name)
        throw new UnreadableManifest(module.path);
    return name;
}
function membersOf(work) {
    return directivesOf(work, "use").map(([path = ""]) => work.resolve(path));
}
function replacingFolders(manifest) {
    return replacementsOf(manifest).map(([, folder]) => folder);
}
/** Returns the folder of each module that is replaced by one. */
function replacementsOf(manifest) {
    return directivesOf(manifest, "replace").flatMap((words) => {
        const [name, target] = [words[0], words[words.indexOf("=>") + 1]];
        if (!words.includes("=>") || !name || !target)
            throw new UnreadableManifest(manifest.path);
        return FOLDER.test(target) ? [[name, manifest.resolve(target)]] : [];
    });
}
/** Returns the words after each `verb`, whether it stands on their line or opens a block around them. */
function directivesOf({ path, text }, verb) {
    const directives = [];
    let block;
    for (const line of text.split("\n")) {
        const tokens = (line.match(TOKEN) ?? []).filter((token) => !token.startsWith("//"));
        if (tokens.some((token) => token === '"' || token === "`"))
            throw new UnreadableManifest(path);
        const words = tokens
            .filter((token) => token !== "(" && token !== ")")
            .map((word) => word.replace(/^["`]|["`]$/g, ""));
        const opener = block ?? words.shift();
        if (opener === verb && words.length > 0)
            directives.push(words);
        if (tokens.includes("("))
            block = opener;
        if (tokens.includes(")"))
            block = undefined;
    }
    if (block !== undefined)
        throw new UnreadableManifest(path);
    return directives;
}

;// CONCATENATED MODULE: ./src/source/languages/gradle.ts


const BUILD_SCRIPTS = ["build.gradle", "build.gradle.kts"];
const SETTINGS = ["settings.gradle", "settings.gradle.kts"];
const ROOT_FILES = [
    "{build,settings}.gradle{,.kts}",
    "{,settings-}gradle.{properties,lockfile}",
    "gradle",
    "gradlew{,.bat}",
    "buildSrc",
];
const gradle_COMMENT = /\/\/.*|\/\*[\s\S]*?\*\//;
const INCLUDE = /\binclude\b[\s(]*((?:["'][^"'\n]+["'][\s,]*)+)/g;
const INCLUDED_BUILD = /\bincludeBuild[\s(]*["']([^"'\n]+)["']/g;
const PROJECT_FOLDER = /\bproject\(\s*["']([^"'\n]+)["']\s*\)\.projectDir\s*=\s*(?:[^"'\n]*["']([^"'$\n]+)["'])?/g;
const USED_PROJECT = /\bproject\(\s*(?:path\s*[:=]\s*)?["']([^"'\n]+)["'](?!\s*\)\s*\{)|\bprojects\.([\w.]+)/g;
const PATH_UP = /["'](?:\$\{?projectDir\}?\/)?(\.\.\/[^"'$\n]*)["']/g;
const PATH_FROM_ROOT = /["']\$\{?(?:rootDir|rootProject\.projectDir)\}?\/([^"'$\n]+)["']|\brootProject\.files?\(\s*["']([^"'$\n]+)["']/g;
const gradle = {
    name: "Gradle",
    marker: /^(?:build|settings)\.gradle(?:\.kts)?$/,
    lockfiles: [],
    async *references(folder, manifests) {
        const [script] = await manifests.readAll(await manifests.filesIn(folder, BUILD_SCRIPTS));
        if (script)
            yield* script.referToAll(await manifests.find(folder, script.findAll(PATH_UP, gradle_COMMENT)), "preferred");
        const [settings] = await manifests.readAll(await manifests.nearest(folder, SETTINGS));
        if (!settings)
            return;
        const projects = projectsOf(settings);
        const includedBuilds = settings.findAll(INCLUDED_BUILD, gradle_COMMENT).map((path) => settings.refer(path));
        if (settings.folder === folder) {
            yield* [...includedBuilds, ...[...projects.values()].map((path) => settings.refer(path))];
        }
        else if (script && !(0,source_paths/* isWithin */.UO)(manifests.appPath, settings.folder)) {
            yield* includedBuilds;
            yield* fromRootProject(script, settings, manifests);
        }
    },
};
/** Gradle configures every project of a build, but compiles only those that are used. */
async function* fromRootProject(script, settings, manifests) {
    const root = settings.folder;
    const projects = projectsOf(settings);
    yield* settings.referToAll(await manifests.find(root, ROOT_FILES), "preferred");
    for (const path of projects.values()) {
        if (path !== undefined)
            yield* settings.referToAll(await manifests.filesIn(settings.resolve(path), BUILD_SCRIPTS), "optional");
    }
    // The scripts of the projects above may give dependencies to those below them.
    const above = (0,source_paths/* foldersAbove */.Zv)(script.folder).filter((folder) => (0,source_paths/* isWithin */.UO)(root, folder));
    const parents = await manifests.readAll(above.flatMap((folder) => BUILD_SCRIPTS.map((name) => (0,source_paths/* childOf */.GG)(folder, name))));
    for (const each of [script, ...parents]) {
        yield* each.referToAll(await manifests.find(root, each.findAll(PATH_FROM_ROOT, gradle_COMMENT)), "preferred");
        for (const name of each.findAll(USED_PROJECT, gradle_COMMENT)) {
            // Settings may include their projects in a loop, and then a project's name gives its folder.
            const path = projects.has(keyOf(name)) ? projects.get(keyOf(name)) : await findByName(name, root, manifests);
            yield each.refer(path, "required", root);
        }
    }
}
async function findByName(name, root, manifests) {
    return (await manifests.kindOf((0,source_paths/* childOf */.GG)(root, folderOf(name)))) ? folderOf(name) : undefined;
}
/** Returns each project's folder as it is written, or nothing for one that is computed. */
function projectsOf(settings) {
    const names = settings.findAll(INCLUDE, gradle_COMMENT).flatMap((list) => list.match(/[^"',\s]+/g) ?? []);
    const projects = new Map(names.filter((name) => !name.includes("$")).map((name) => [keyOf(name), folderOf(name)]));
    for (const [, name = "", path] of withoutComments(settings.text, gradle_COMMENT).matchAll(PROJECT_FOLDER))
        projects.set(keyOf(name), path);
    return projects;
}
function folderOf(name) {
    return name.replace(/^:/, "").replaceAll(":", "/");
}
/** The project `:libs:shop-core` is also written `projects.libs.shopCore`. */
function keyOf(name) {
    return name
        .replace(/^:|[-_]/g, "")
        .replaceAll(":", ".")
        .toLowerCase();
}

;// CONCATENATED MODULE: ./src/source/languages/maven.ts

const maven_COMMENT = /<!--[\s\S]*?-->/g;
/** These elements hold the coordinates of other artifacts than the project's own. */
const OTHER_ARTIFACTS = /<(parent|dependencyManagement|dependencies|build|reporting|profiles)>[\s\S]*?<\/\1>/g;
const PATH_ELEMENTS = ["systemPath", "directory", "sourceDirectory", "source"];
const maven_PROJECT_FOLDER = /^\$\{(?:project\.)?basedir\}/;
const maven = {
    name: "Maven",
    marker: /^pom\.xml$/,
    lockfiles: [],
    async *references(folder, manifests) {
        const pom = await manifests.read(folder, "pom.xml");
        if (!pom)
            return;
        if ((0,source_paths/* isWithin */.UO)(manifests.appPath, folder))
            yield* pom.referToAll((await modulesOf(pom, manifests)).map((module) => module.folder));
        const written = PATH_ELEMENTS.flatMap((name) => textsOf(pom.text, name)).map((path) => path.replace(maven_PROJECT_FOLDER, "."));
        yield* pom.referToAll(await manifests.find(folder, written.filter((path) => path.includes(".."))));
        const parents = await parentsOf(pom, manifests);
        yield* pom.referToAll(parents.map(({ path }) => path));
        yield* fromReactor(pom, parents, manifests);
    },
};
/** The modules that are built together find each other by their coordinates. Maven loads the pom.xml of each. */
async function* fromReactor(pom, parents, manifests) {
    const reactor = new Set(parents);
    for await (const above of manifests.atOrAbove(pom.folder, ["pom.xml"]))
        reactor.add(above);
    let isModule = false;
    for (const aggregator of reactor) {
        const modules = await modulesOf(aggregator, manifests);
        isModule ||= modules.includes(pom);
        for (const module of modules)
            reactor.add(module);
    }
    if (!isModule)
        return;
    // A module inherits its parents' dependencies and plugins.
    const used = new Set([pom, ...parents].flatMap(artifactsUsedBy));
    const modules = [...reactor].filter((module) => module !== pom && used.has(artifactIdOf(module.text) ?? ""));
    yield* pom.referToAll(modules.map(({ folder }) => folder));
    if (pom.folder !== manifests.appPath)
        return;
    yield* pom.referToAll([...reactor].map(({ path }) => path), "optional");
    for (const { folder } of parents)
        yield* pom.referToAll(await manifests.find(folder, [".mvn", "mvnw", "mvnw.cmd"]), "optional");
}
/** A parent that is not at its `relativePath` comes from a repository. */
async function parentsOf(pom, manifests) {
    const line = new Set([pom]);
    for (const child of line) {
        const [element] = textsOf(child.text, "parent");
        if (element === undefined || /<relativePath\s*\/>/.test(element))
            break;
        const [path = ".."] = textsOf(element, "relativePath");
        const parent = path ? await manifests.read(pomAt(child.resolve(path))) : undefined;
        if (parent && artifactIdOf(parent.text) === textsOf(element, "artifactId")[0])
            line.add(parent);
    }
    return [...line].slice(1);
}
async function modulesOf(pom, manifests) {
    const paths = [...textsOf(pom.text, "module"), ...textsOf(pom.text, "subproject")];
    return manifests.readAll(paths.map((path) => pomAt(pom.resolve(path))));
}
/** Maven takes the path of a project's folder, or of its file. */
function pomAt(path) {
    return path.endsWith(".xml") ? path : (0,source_paths/* childOf */.GG)(path, "pom.xml");
}
/** A dependency whose version is only managed is not yet used. */
function artifactsUsedBy({ text }) {
    const own = artifactIdOf(text);
    const unmanaged = text.replace(maven_COMMENT, "").replace(/<(parent|dependencyManagement)>[\s\S]*?<\/\1>/g, "");
    return textsOf(unmanaged, "artifactId").filter((id) => id !== own);
}
function artifactIdOf(xml) {
    return textsOf(xml.replace(maven_COMMENT, "").replace(OTHER_ARTIFACTS, ""), "artifactId")[0];
}
function textsOf(xml, element) {
    const matches = xml.replace(maven_COMMENT, "").matchAll(new RegExp(`<${element}\\s*>([\\s\\S]*?)</${element}\\s*>`, "g"));
    return [...matches].map(([, text = ""]) => text.trim());
}

// EXTERNAL MODULE: ./src/system/yaml.ts
var yaml = __webpack_require__(52450);
;// CONCATENATED MODULE: ./src/source/languages/node.ts
// The members of a workspace are found by name, in `workspace.ts`. This finds what is named by its path.



const YARN_PATCH = /^patch:[^#]+#(?:optional!)?(\.\.?\/[^:&]+)/;
const Fields = schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* unknown */.L5J());
/** A package manager installs a link to an absent folder, so a build may get by without all but `dependencies`. */
const FIELDS = {
    dependencies: "required",
    devDependencies: "preferred",
    optionalDependencies: "preferred",
    peerDependencies: "optional",
    overrides: "preferred",
    resolutions: "preferred",
    pnpm: "preferred",
};
const node = {
    name: "JavaScript",
    marker: /^package\.json$/,
    // The lockfile above counts for an app of any language, so `load.ts` finds it.
    lockfiles: [],
    async *references(folder, manifests) {
        const manifest = await manifests.read(folder, "package.json");
        if (manifest) {
            const fields = manifest.parse(Fields);
            for (const [name, need] of Object.entries(FIELDS))
                yield* pathsAmong(fields[name], manifest, need);
        }
        const pnpm = await manifests.read(folder, "pnpm-workspace.yaml");
        if (pnpm)
            yield* pathsAmong(Fields.safeParse((0,yaml/* parseYaml */.h)(pnpm.path, pnpm.text)).data?.overrides, pnpm, "preferred");
    },
};
/** Overrides may nest. */
function pathsAmong(ranges, manifest, need) {
    if (typeof ranges !== "string")
        return Object.values(ranges ?? {}).flatMap((range) => pathsAmong(range, manifest, need));
    const path = (0,source_package/* pathInRange */.cq)(ranges) ?? YARN_PATCH.exec(ranges)?.[1];
    // Some packages link to themselves, as an alias for their own files.
    return path === undefined || manifest.resolve(path) === manifest.folder ? [] : [manifest.refer(path, need)];
}

;// CONCATENATED MODULE: ./src/source/languages/php.ts

/** PHP writes an empty map as a list, so each of these may be either. */
const entries = (value) => schemas/* preprocess */.vkY((written) => Object.values(written ?? {}), schemas/* array */.YOg(value));
const names = schemas/* preprocess */.vkY((written) => Object.keys(written ?? {}), schemas/* array */.YOg(schemas/* string */.YjP()));
const php_paths = entries(schemas/* union */.KCZ([schemas/* string */.YjP(), schemas/* array */.YOg(schemas/* string */.YjP())])).transform((written) => written.flat());
const Autoload = schemas/* object */.Ikc({ "psr-4": php_paths, "psr-0": php_paths, classmap: php_paths, files: php_paths })
    .catch({ "psr-4": [], "psr-0": [], classmap: [], files: [] })
    .transform((kinds) => Object.values(kinds).flat());
const Composer = schemas/* object */.Ikc({
    name: schemas/* string */.YjP().optional(),
    repositories: entries(schemas/* object */.Ikc({ type: schemas/* string */.YjP(), url: schemas/* string */.YjP() }).optional().catch(undefined)),
    require: names,
    "require-dev": names,
    autoload: Autoload,
    "autoload-dev": Autoload,
});
const php = {
    name: "PHP",
    marker: /^composer\.json$/,
    lockfiles: ["composer.lock"],
    async *references(folder, manifests) {
        const manifest = await manifests.read(folder, "composer.json");
        if (!manifest)
            return;
        const composer = manifest.parse(Composer);
        yield* manifest.referToAll(await manifests.find(folder, composer.autoload.filter(leavesFolder)));
        yield* manifest.referToAll(await manifests.find(folder, composer["autoload-dev"].filter(leavesFolder)), "optional");
        const local = composer.repositories.flatMap((each) => each?.type === "path" || each?.type === "artifact" ? each.url : []);
        // Composer reads no library's repositories, though they say where the library's own dependencies are.
        const need = folder === manifests.appPath ? "required" : "optional";
        yield* local.filter((url) => !isGlob(url)).map((url) => manifest.refer(url, need));
        for await (const reference of amongPackages(manifest, local.filter(isGlob), manifests))
            yield { ...reference, need };
    },
};
/** A glob offers many packages, of which only the required ones are installed. */
async function* amongPackages(manifest, globs, manifests) {
    const offered = await manifests.members(manifest.folder, globs, [], "composer.json");
    const composer = manifest.parse(Composer);
    const required = new Set([...composer.require, ...composer["require-dev"]].map((name) => name.toLowerCase()));
    for (const name of required) {
        for (const used of offered.filter((each) => each.parse(Composer).name?.toLowerCase() === name)) {
            yield* manifest.referToAll([used.folder]);
            for (const next of used.parse(Composer).require)
                required.add(next.toLowerCase());
        }
    }
}
function isGlob(url) {
    return /[*?{]/.test(url);
}
function leavesFolder(path) {
    return path.includes("..");
}

;// CONCATENATED MODULE: ./src/source/languages/python-requirements.ts
// Reads requirements as pip writes them, in a requirements file or as one string of a pyproject.toml.

const python_requirements_INCLUDE = /^(?:-[rc]|--requirement\b|--constraint\b)[\s=]*(.+)/;
const PATH_OPTION = /^(?:-[ef]|--editable\b|--find-links\b)[\s=]*/;
const NAME_BEFORE_URL = /^[\w.-]+\s*(?:\[[^\]]*\])?\s*@\s*/;
const AFTER_PATH = /\s*;.*|\s+--\w.*|#.*|\[[^\]]*\]\s*(?=[;#]|$)/g;
/** PDM, Hatch and the shell each have a word for the project's folder. */
const python_requirements_PROJECT_FOLDER = /^(?:file:\/*)?(?:\$\{(?:PROJECT_ROOT|PWD)\}|\{root:(?:uri|real)\})/;
const REMOTE_URL = /^(?!(?:git\+)?file:)[a-z][\w+.-]+:|^git@/i;
/** pip finds an included file from the file that names it, but a package from `project`, the folder that it runs in. */
async function* readRequirements(file, project, need, manifests, seen = new Set()) {
    if (seen.has(file))
        return;
    seen.add(file);
    const lines = file.text
        .replace(/(?:^|\s)#.*/gm, "\n")
        .replaceAll("\\\n", "")
        .split("\n");
    for (const line of lines.map((each) => each.trim())) {
        const included = python_requirements_INCLUDE.exec(line)?.[1]?.replace(/^["']|["']$/g, "");
        if (included === undefined)
            yield* pathInRequirement(line, file, need, project);
        if (included === undefined || REMOTE_URL.test(included))
            continue;
        yield file.refer(included.includes("${") ? undefined : included, need);
        const next = await manifests.read(file.resolve(included));
        if (next)
            yield* readRequirements(next, project, need, manifests, seen);
    }
}
/** Returns the path that a requirement names, if it is not one for an index or a remote URL. */
function pathInRequirement(requirement, manifest, need, project) {
    const written = requirement.replace(PATH_OPTION, "").replace(NAME_BEFORE_URL, "").replace(AFTER_PATH, "").trim();
    const target = written
        .replace(/^["']|["']$/g, "")
        .replace(/^\{root((?::parent)+):uri\}/, (_, parents) => `.${parents.replaceAll(":parent", "/..")}`)
        .replace(python_requirements_PROJECT_FOLDER, ".");
    const isUrl = /^(?:git\+)?file:/.test(target);
    if (!isUrl && (REMOTE_URL.test(target) || !/^(?:[./\\]|[\w.-]+[/\\]|[a-z]:[/\\])/i.test(target)))
        return [];
    const path = isUrl ? (0,external_node_querystring_.unescape)(target.replace(/^(?:git\+)?file:(?:\/\/(?:localhost)?)?/, "")) : target;
    return [manifest.refer(path.includes("${") ? undefined : path, need, project)];
}

;// CONCATENATED MODULE: ./src/source/languages/python.ts



const REQUIREMENTS = /^(?:[\w.-]*[-_.])?requirements(?:[-_.][\w.-]*)?\.(?:txt|in)$/;
const WORKSPACE_FILES = ["pyproject.toml", "uv.lock", "uv.toml", ".python-version"];
const table = (value) => schemas/* record */.g1P(schemas/* string */.YjP(), value).default({});
/** A dependency group may also hold a table that includes another group. */
const Requirements = schemas/* array */.YOg(schemas/* unknown */.L5J())
    .default([])
    .transform((entries) => entries.filter((entry) => typeof entry === "string"));
const Location = schemas/* object */.Ikc({ path: schemas/* string */.YjP().optional(), file: schemas/* string */.YjP().optional() }).catch({});
/** A package has a version, a location, or a list of them for several platforms. */
const Sources = table(schemas/* union */.KCZ([schemas/* array */.YOg(Location), Location.transform((location) => [location])]));
const Pyproject = schemas/* object */.Ikc({
    project: schemas/* object */.Ikc({ name: schemas/* string */.YjP().optional(), dependencies: Requirements, "optional-dependencies": table(Requirements) })
        .prefault({}),
    "build-system": schemas/* object */.Ikc({ requires: Requirements }).prefault({}),
    "dependency-groups": table(Requirements),
    tool: schemas/* object */.Ikc({
        uv: schemas/* object */.Ikc({
            sources: Sources,
            "dev-dependencies": Requirements,
            workspace: schemas/* object */.Ikc({ members: Requirements, exclude: Requirements }).optional(),
        })
            .prefault({}),
        poetry: schemas/* object */.Ikc({
            dependencies: Sources,
            "dev-dependencies": Sources,
            group: table(schemas/* object */.Ikc({ dependencies: Sources })),
            packages: schemas/* array */.YOg(schemas/* object */.Ikc({ include: schemas/* string */.YjP(), from: schemas/* string */.YjP().default(".") })).default([]),
        })
            .prefault({}),
        pdm: schemas/* object */.Ikc({ "dev-dependencies": table(Requirements) }).prefault({}),
    })
        .prefault({}),
});
const python = {
    name: "Python",
    marker: new RegExp(`^(?:pyproject\\.toml|Pipfile|requirements)$|${REQUIREMENTS.source}`),
    lockfiles: ["uv.lock", "poetry.lock", "pdm.lock", "Pipfile.lock", "pylock.toml"],
    async *references(folder, manifests) {
        const files = [
            ...(await manifests.filesIn(folder, REQUIREMENTS)),
            ...(await manifests.find(folder, ["requirements/*.{txt,in}"])),
        ];
        for (const file of await manifests.readAll(files)) {
            // Builders install from this one file, and pip reads none of a library's.
            const need = file.path === (0,source_paths/* childOf */.GG)(manifests.appPath, "requirements.txt") ? "required" : "optional";
            yield* readRequirements(file, folder, need, manifests);
        }
        const pipfile = await manifests.read(folder, "Pipfile");
        if (pipfile)
            yield* fromPipfile(pipfile);
        const pyproject = await manifests.read(folder, "pyproject.toml");
        if (!pyproject)
            return;
        yield* fromPyproject(pyproject, manifests);
        yield* fromUvWorkspace(pyproject, manifests);
    },
};
function fromPipfile(pipfile) {
    return Object.entries(pipfile.parse(table(Sources.catch({})))).flatMap(([category, packages]) => pathsInSources(packages, pipfile, category === "packages" ? "required" : "optional"));
}
async function* fromPyproject(manifest, manifests) {
    const pyproject = manifest.parse(Pyproject);
    const { uv, poetry } = pyproject.tool;
    for (const [requirement, need] of requirementsOf(pyproject)) {
        yield* pathInRequirement(requirement, manifest, need, manifest.folder);
    }
    yield* pathsInSources(uv.sources, manifest, "required");
    yield* pathsInSources(poetry.dependencies, manifest, "required");
    yield* pathsInSources(poetry["dev-dependencies"], manifest, "optional");
    for (const [name, { dependencies }] of Object.entries(poetry.group)) {
        yield* pathsInSources(dependencies, manifest, name === "main" ? "required" : "optional");
    }
    const packages = poetry.packages.map(({ from, include }) => `${from}/${include}`);
    yield* manifest.referToAll(await manifests.find(manifest.folder, packages));
}
/** A member shares the root's lockfile and sources, and may depend on another member by its name alone. */
async function* fromUvWorkspace(manifest, manifests) {
    const workspace = await findUvWorkspace(manifest, manifests);
    if (!workspace)
        return;
    const { root, members } = workspace;
    if (root === manifest && manifest.folder === manifests.appPath)
        yield* root.referToAll(members.map(({ folder }) => folder));
    const own = manifest.parse(Pyproject);
    const requirements = requirementsOf(own).map(([requirement]) => requirement);
    const used = new Set([...requirements, ...Object.keys(own.tool.uv.sources)].map(nameIn));
    const isUsed = (other) => other !== manifest && used.has(nameIn(other.parse(Pyproject).project.name));
    yield* manifest.referToAll([root, ...members].filter(isUsed).map(({ folder }) => folder));
    const inherited = Object.entries(root.parse(Pyproject).tool.uv.sources).filter(([name]) => used.has(nameIn(name)));
    yield* pathsInSources(Object.fromEntries(inherited), root, "required");
    if (!(0,source_paths/* isWithin */.UO)(manifests.appPath, manifest.folder))
        return;
    yield* root.referToAll([...(await manifests.filesIn(root.folder, WORKSPACE_FILES)), ...members.map(({ path }) => path)], "preferred");
}
async function findUvWorkspace(manifest, manifests) {
    for await (const root of manifests.atOrAbove(manifest.folder, ["pyproject.toml"])) {
        const { workspace } = root.parse(Pyproject).tool.uv;
        if (!workspace)
            continue;
        const members = await manifests.members(root.folder, workspace.members, workspace.exclude, "pyproject.toml");
        return root === manifest || members.includes(manifest) ? { root, members } : undefined;
    }
    return undefined;
}
function requirementsOf(pyproject) {
    const { project, tool } = pyproject;
    const groups = [project["optional-dependencies"], pyproject["dependency-groups"], tool.pdm["dev-dependencies"]];
    const optional = [...groups.flatMap((group) => Object.values(group).flat()), ...tool.uv["dev-dependencies"]];
    return [
        ...[...project.dependencies, ...pyproject["build-system"].requires].map((each) => [
            each,
            "required",
        ]),
        ...optional.map((each) => [each, "optional"]),
    ];
}
function pathsInSources(sources, manifest, need) {
    return Object.values(sources)
        .flat()
        .flatMap(({ path, file = "" }) => path ? manifest.refer(path, need) : pathInRequirement(file, manifest, need, manifest.folder));
}
/** Returns a requirement's name in the one spelling that Python compares. */
function nameIn(requirement = "") {
    return /^\s*([\w.-]+)/
        .exec(requirement)?.[1]
        ?.toLowerCase()
        .replace(/[-_.]+/g, "-");
}

;// CONCATENATED MODULE: ./src/source/languages/ruby.ts
const ruby_COMMENT = /#.*|(?<=^|\n)=begin[\s\S]*?\n=end/;
/** Each of these finds the expression after a keyword, up to the end of its line. */
const GEM_PATH = /(?:\bpath:|(?::path|["']path["'])\s*=>|["']path["']:|^[ \t]*path(?=[ (])(?!\s*=)\(?)\s*(?=(.*))/gm;
const INCLUDED_GEMFILE = /\beval_gemfile[ (]\s*(.*)/g;
const VERSION_FILE = /^\s*ruby[ (]\s*file:\s*(.*)/gm;
const LOCKED_PATH = /^PATH\n +remote: (.+)/gm;
const ruby_STRING = /^(?:File\.(?:expand_path|join)\(\s*(?:__dir__,\s*)?)?(?:"(?:#\{__dir__\}\/)?((?:(?!#\{)[^"])*)"|'([^']*)')(.*)/;
const ruby = {
    name: "Ruby",
    marker: /^(?:Gemfile|gems\.rb)$/,
    lockfiles: ["Gemfile.lock", "gems.locked"],
    async *references(folder, manifests) {
        // Bundler reads no library's Gemfile, though that says where the library's own dependencies are.
        const need = folder === manifests.appPath ? "required" : "optional";
        const [lockfile] = await manifests.readAll(await manifests.filesIn(folder, ruby.lockfiles));
        const locked = lockfile?.findAll(LOCKED_PATH).map((path) => lockfile.refer(path.trim(), need));
        yield* locked ?? [];
        for (const gemfile of await manifests.readAll(await manifests.filesIn(folder, ruby.marker))) {
            for await (const reference of readGemfile(gemfile, need, manifests, new Set())) {
                // A lockfile has what the Gemfile's code came to, which settles a computed or conditional path.
                if (reference.path !== undefined || !locked)
                    yield reference;
            }
        }
    },
};
async function* readGemfile(gemfile, need, manifests, seen) {
    if (seen.has(gemfile))
        return;
    seen.add(gemfile);
    for (const pattern of [GEM_PATH, VERSION_FILE, INCLUDED_GEMFILE]) {
        for (const expression of gemfile.findAll(pattern, ruby_COMMENT)) {
            const reference = gemfile.refer(ruby_evaluate(expression), need);
            yield reference;
            const included = pattern === INCLUDED_GEMFILE && reference.path && (await manifests.read(reference.path));
            if (included)
                yield* readGemfile(included, need, manifests, seen);
        }
    }
}
/** Returns the path that an expression starts with, if it is a plain string or one taken from the Gemfile's folder. */
function ruby_evaluate(expression) {
    const [, double, single, rest = ""] = ruby_STRING.exec(expression) ?? [];
    const path = double ?? single;
    if (path === undefined || /^\s*(?:\+|,\s*["'])/.test(rest))
        return undefined;
    return /^\s*,\s*__FILE__/.test(rest) ? `Gemfile/${path}` : path;
}

;// CONCATENATED MODULE: ./src/source/languages/rust.ts



const rust_WORKSPACE_FILES = ["Cargo.toml", "Cargo.lock", "rust-toolchain", "rust-toolchain.toml"];
const CONFIG_FILES = [".cargo/config", ".cargo/config.toml"];
const rust_paths = schemas/* array */.YOg(schemas/* string */.YjP()).default([]);
const Dependency = schemas/* object */.Ikc({ path: schemas/* string */.YjP().optional(), workspace: schemas/* boolean */.zMY().optional() }).catch({});
const Dependencies = schemas/* record */.g1P(schemas/* string */.YjP(), Dependency).default({});
const Patches = schemas/* record */.g1P(schemas/* string */.YjP(), Dependencies).default({});
/** Cargo loads every path dependency to resolve versions, even one for tests or for another platform. */
const Tables = schemas/* object */.Ikc({
    dependencies: Dependencies,
    "dev-dependencies": Dependencies,
    dev_dependencies: Dependencies,
    "build-dependencies": Dependencies,
    build_dependencies: Dependencies,
});
const Target = schemas/* object */.Ikc({ path: schemas/* string */.YjP().optional() });
const Cargo = schemas/* object */.Ikc({
    package: schemas/* looseObject */._H3({ workspace: schemas/* string */.YjP().optional(), build: schemas/* string */.YjP().optional().catch(undefined) })
        .prefault({}),
    lints: Dependency,
    lib: Target.prefault({}),
    bin: schemas/* array */.YOg(Target).default([]),
    target: schemas/* record */.g1P(schemas/* string */.YjP(), Tables).default({}),
    patch: Patches,
    replace: Dependencies,
    workspace: schemas/* object */.Ikc({ members: rust_paths, exclude: rust_paths, dependencies: Dependencies }).optional(),
});
const rust_Config = schemas/* object */.Ikc({ paths: rust_paths, patch: Patches });
const rust = {
    name: "Rust",
    marker: /^Cargo\.toml$/,
    lockfiles: ["Cargo.lock"],
    async *references(folder, manifests) {
        const manifest = await manifests.read(folder, "Cargo.toml");
        if (!manifest)
            return;
        const cargo = manifest.parse(Cargo);
        const dependencies = [manifest.parse(Tables), ...Object.values(cargo.target)]
            .flatMap((tables) => Object.values(tables))
            .flatMap((table) => Object.entries(table));
        yield* pathsOf(manifest, [...dependencies.map(([, dependency]) => dependency), ...overridesOf(manifest)]);
        // A crate's root file finds its modules beside itself.
        const roots = [cargo.lib, ...cargo.bin].map(({ path }) => ({
            path: path?.startsWith("..") ? external_node_path_.posix.dirname(path) : undefined,
        }));
        yield* pathsOf(manifest, [...roots, { path: cargo.package.build }]);
        const root = await findWorkspaceRoot(manifest, manifests);
        if (root) {
            const shared = root.parse(Cargo).workspace?.dependencies ?? {};
            const inherited = dependencies.filter(([, { workspace }]) => workspace).map(([name]) => shared[name] ?? {});
            const inherits = inherited.length > 0 || [cargo.lints, ...Object.values(cargo.package)].some(isInherited);
            if (inherits)
                yield* [...manifest.referToAll([root.path]), ...pathsOf(root, inherited)];
            if (folder === manifests.appPath)
                yield* rust_fromWorkspace(manifest, root, inherits, manifests);
        }
        if (folder === manifests.appPath)
            yield* fromConfigFiles(folder, manifests);
    },
};
/** Cargo loads no workspace unless each member has its manifest and its targets' files. */
async function* rust_fromWorkspace(app, root, inherits, manifests) {
    const { workspace, package: rootPackage } = root.parse(Cargo);
    const members = await manifests.members(root.folder, workspace?.members ?? [], workspace?.exclude ?? [], "Cargo.toml");
    if (root === app)
        return yield* root.referToAll(members.map(({ folder }) => folder));
    if (!inherits && !members.includes(app))
        return;
    yield* root.referToAll([...(await manifests.filesIn(root.folder, rust_WORKSPACE_FILES)), ...members.map(({ path }) => path)], "preferred");
    yield* pathsOf(root, overridesOf(root));
    const others = "name" in rootPackage ? [root, ...members] : members;
    yield* root.referToAll(others.map(({ folder }) => folder), "incidental");
}
async function* fromConfigFiles(folder, manifests) {
    for (const base of [folder, ...(0,source_paths/* foldersAbove */.Zv)(folder)]) {
        for (const config of await manifests.readAll(CONFIG_FILES.map((name) => (0,source_paths/* childOf */.GG)(base, name)))) {
            const { paths, patch } = config.parse(rust_Config);
            const patched = Object.values(patch).flatMap((table) => Object.values(table).flatMap(({ path }) => path ?? []));
            const written = [...paths, ...patched];
            // These paths start at the folder that holds `.cargo`.
            yield* written.map((path) => config.refer(path, "required", (0,source_paths/* parentOf */.gN)(config.folder)));
            if (written.length > 0)
                yield* config.referToAll([config.path]);
        }
    }
}
async function findWorkspaceRoot(manifest, manifests) {
    const named = manifest.parse(Cargo).package.workspace;
    if (named !== undefined)
        return manifests.read(manifest.resolve(named), "Cargo.toml");
    for await (const root of manifests.atOrAbove(manifest.folder, ["Cargo.toml"])) {
        const { workspace } = root.parse(Cargo);
        const holdsCrate = (path) => (0,source_paths/* isWithin */.UO)(root.resolve(path), manifest.folder);
        if (workspace && (!workspace.exclude.some(holdsCrate) || workspace.members.some(holdsCrate)))
            return root;
    }
    return undefined;
}
function overridesOf(manifest) {
    const { patch, replace } = manifest.parse(Cargo);
    return [...Object.values(patch), replace].flatMap((table) => Object.values(table));
}
function isInherited(field) {
    return Dependency.parse(field).workspace === true;
}
function pathsOf(manifest, dependencies) {
    return dependencies.flatMap(({ path }) => (path === undefined ? [] : manifest.refer(path)));
}

;// CONCATENATED MODULE: ./src/source/languages/index.ts











/** An app is read in each language that marks its folder. */
const LANGUAGES = [node, go, python, rust, ruby, php, elixir, deno, dotnet, maven, gradle];

// EXTERNAL MODULE: ./src/source/source.ts
var source = __webpack_require__(44396);
;// CONCATENATED MODULE: ./src/source/path-dependencies.ts
// Follows an app's manifests to the files and folders outside its own that its build reads.






/** `packages` are the JavaScript packages that are installed with the app, though it does not name their paths. */
async function findPathDependencies(tree, appPath, packages) {
    const search = new Search(tree, appPath);
    for (const language of LANGUAGES)
        await search.readApp(language);
    for (const folder of packages)
        await search.readProject(folder, node, "preferred");
    return search.result();
}
class Search {
    tree;
    appPath;
    manifests;
    paths = new Map();
    projects = new Set();
    /** These manifests leave it unknown what the app depends on. */
    doubtful = new Set();
    notFound = new Set();
    constructor(tree, appPath) {
        this.tree = tree;
        this.appPath = appPath;
        this.manifests = new Manifests(tree, appPath);
    }
    async readApp(language) {
        const entries = [...(await this.tree.entriesOf(this.appPath)).keys()];
        if (!entries.some((path) => language.marker.test((0,source_paths/* below */.Gz)(this.appPath, path))))
            return;
        await this.readProject(this.appPath, language, "required");
        for (const path of await this.manifests.nearest(this.appPath, language.lockfiles)) {
            this.add({ path, need: "optional", manifest: path });
        }
    }
    /** What a project names is needed no more than the project itself. */
    async readProject(folder, language, need) {
        const key = [language.name, need, folder].join("\0");
        if (this.projects.has(key))
            return;
        this.projects.add(key);
        try {
            for await (const reference of language.references(folder, this.manifests)) {
                await this.follow({ ...reference, need: isWeaker(need, reference.need) ? need : reference.need }, language);
            }
        }
        catch (error) {
            if (!(error instanceof UnreadableManifest))
                throw error;
            await this.follow({ path: undefined, need, manifest: error.path }, language);
        }
    }
    result() {
        for (const path of this.manifests.missing)
            this.add({ path, need: "optional", manifest: path });
        const warnings = [];
        if (this.notFound.size > 0) {
            warnings.push(`A path dependency that is outside the repository, absent or ignored is not deployed, and a change to it goes unnoticed: ${(0,system_text/* listSome */.XT)([...this.notFound])}. Commit it to this repository, or depend on a published version.`);
        }
        if (this.doubtful.size > 0) {
            warnings.push(`Branchline cannot tell which paths ${(0,system_text/* listSome */.XT)([...this.doubtful])} names, so every change in the repository deploys \`${this.appPath}\`. Mend the file's syntax, or write its paths as plain strings.`);
        }
        return { paths: [...this.paths.values()], warnings };
    }
    async follow({ path, need, manifest }, language) {
        if (path === undefined)
            return this.doubt(manifest, need);
        const kind = (0,source_paths/* leavesRoot */.hs)(path) ? undefined : await this.manifests.kindOf(path);
        const link = kind === "link" ? path : kind || (0,source_paths/* leavesRoot */.hs)(path) ? undefined : await this.findLinkAbove(path);
        if (link !== undefined) {
            this.add({ path: link, need, manifest });
            const target = await this.tree.resolveLink(link);
            const rest = (0,source_paths/* below */.Gz)(link, path);
            if (target !== undefined)
                await this.follow({ path: rest ? (0,source_paths/* childOf */.GG)(target, rest) : target, need, manifest }, language);
        }
        else if (kind === "folder") {
            this.add({ path, need, manifest, leftOut: await this.findInnerProjects(path, language) });
            await this.readProject(path, language, need);
        }
        else if (kind) {
            this.add({ path, need, manifest });
        }
        else if (need !== "incidental" && ((0,source_paths/* leavesRoot */.hs)(path) || !(0,source_paths/* isWithin */.UO)(this.appPath, path))) {
            // What is absent from the app's own folder may be made by its build.
            this.notFound.add(`\`${path}\` in \`${manifest}\``);
        }
    }
    /** The app may depend on anything, so the whole checkout counts. */
    doubt(manifest, need) {
        if (need === "incidental" || this.appPath === "")
            return;
        this.doubtful.add(`\`${manifest}\``);
        this.paths.set("", { path: "", need: "optional", manifest, ...this.paths.get(""), leftOut: [] });
    }
    add(dependency) {
        const { path, need } = dependency;
        const known = this.paths.get(path);
        if ((0,source_paths/* isWithin */.UO)(this.appPath, path) || (known && !isWeaker(known.need, need)))
            return;
        this.paths.set(path, { ...dependency, leftOut: known?.leftOut ?? dependency.leftOut });
    }
    async findLinkAbove(path) {
        for (const folder of (0,source_paths/* foldersAbove */.Zv)(path))
            if ((await this.manifests.kindOf(folder)) === "link")
                return folder;
        return undefined;
    }
    async findInnerProjects(folder, { boundary }) {
        if (!boundary || (0,source_paths/* isWithin */.UO)(this.appPath, folder))
            return [];
        return (await this.manifests.find(folder, [`*/**/${boundary}`])).map(source_paths/* parentOf */.gN);
    }
}
function isWeaker(need, other) {
    return source/* NEEDS */.Qo.indexOf(need) > source/* NEEDS */.Qo.indexOf(other);
}

// EXTERNAL MODULE: ./src/system/deadline.ts + 1 modules
var deadline = __webpack_require__(55703);
;// CONCATENATED MODULE: ./src/source/selection.ts



/** A selection is a set of a tree's files. A link that is added brings its target along, or is left out. */
class Selection {
    tree;
    appPath;
    /** These paths would be selected if the checkout had them. */
    missing = new Set();
    /** These committed links are left out, because they lead out of the checkout or in a circle. */
    linksOut = new Set();
    paths = new Set();
    links = new Set();
    constructor(tree, appPath) {
        this.tree = tree;
        this.appPath = appPath;
    }
    async addFolder(folder, isLeftOut = () => false) {
        if ((await this.tree.kindOf(folder, "")) === "missing")
            this.add(folder, "missing");
        await this.tree.walk(folder, (path, kind) => (kind === "folder" ? !isLeftOut(path) : this.add(path, kind)));
    }
    async addDependency({ path, leftOut = [] }) {
        const kind = await this.tree.kindOf(path, "");
        if (kind === "folder")
            await this.addFolder(path, (subfolder) => leftOut.includes(subfolder));
        else if (kind)
            this.add(path, kind);
    }
    /** Adds the files of these names that `folder` has, and tells whether there were any. */
    async addEntries(folder, names) {
        const entries = await this.tree.entriesOf(folder);
        const added = names.filter((name) => {
            const path = (0,source_paths/* childOf */.GG)(folder, name);
            const kind = entries.get(path);
            return kind !== undefined && kind !== "folder" && this.add(path, kind);
        });
        return added.length > 0;
    }
    /** A glob that matches a folder takes all that is in it. */
    async addMatches(globs) {
        const visit = (path, kind) => kind === "folder" || (globs.matches(path, ...(0,source_paths/* foldersAbove */.Zv)(path)) && this.add(path, kind));
        for (const { base } of globs.reaches) {
            const kind = await this.tree.kindOf(base, "");
            if (kind === "folder")
                await this.tree.walk(base, visit);
            else if (kind === "missing")
                this.add(base, kind);
            else if (kind)
                visit(base, kind);
        }
    }
    /** Returns the files sorted by path. A source that is over the limits is refused before it is hashed. */
    async files() {
        const targets = await this.followLinks();
        const files = [];
        let bytes = 0;
        for (const path of [...this.paths, ...targets.keys()].sort()) {
            (0,deadline/* currentSignal */.e3)().throwIfAborted();
            const file = await this.tree.describe(path, targets.get(path));
            bytes += file.size;
            (0,source/* enforceSourceLimits */.Ev)(files.push(file), bytes);
        }
        return files;
    }
    add(path, kind) {
        ({ file: this.paths, link: this.links, missing: this.missing })[kind].add(path);
        (0,source/* enforceSourceLimits */.Ev)(this.paths.size + this.links.size, 0);
        return true;
    }
    /** Returns the target of each link that is deployed. */
    async followLinks() {
        const targets = new Map();
        const walked = new Set();
        for (const link of this.links) {
            (0,deadline/* currentSignal */.e3)().throwIfAborted();
            const target = await this.tree.resolveLink(link);
            const { isTracked } = await this.tree.describe(link, "");
            if (target === undefined && isTracked)
                this.linksOut.add(link);
            if (target === undefined)
                continue;
            const kind = await this.tree.kindOf(target, (0,source_paths/* isWithin */.UO)(this.appPath, target) ? this.appPath : "");
            // A committed link may lead to what the install or the build makes.
            if (kind === "file" || kind === "folder" || isTracked)
                targets.set(link, target);
            if (kind === "file" || kind === "missing")
                this.add(target, kind);
            if (kind === "folder" && !walked.has(target))
                await this.addFolder(target);
            walked.add(target);
        }
        return targets;
    }
}

// EXTERNAL MODULE: ./src/source/tree.ts + 2 modules
var tree = __webpack_require__(27951);
// EXTERNAL MODULE: ./src/source/workspace.ts
var source_workspace = __webpack_require__(39764);
;// CONCATENATED MODULE: ./src/source/load.ts
// Chooses which of a checkout's files go with one app, and hashes those that count as its content.













/** A workspace's root holds these files for people and for GitHub. A change to one must not deploy every member. */
const NOT_BUILD_INPUT = /^(?:(?:readme|licen[cs]e|changelog|contributing|code_of_conduct|security)(?:\.(?:md|txt|rst))?$|\.(?:github|vscode|idea)\/)/i;
const LFS_POINTER = /^version https:\/\/git-lfs\.github\.com\/spec\/v1\r?\n(?:.+\r?\n)*oid sha256:/;
const LONGEST_LFS_POINTER = 1024;
/** Each load holds Git's listing of the whole checkout, so a run's apps take turns. */
const inTurn = (0,p_limit/* default */.A)(2);
async function loadSource(request) {
    const { root: checkout, appFolder, watch, ignoreFiles, environment } = request;
    const root = (0,paths/* isInside */.FK)(checkout, appFolder) ? checkout : appFolder;
    const appPath = (0,source_paths/* pathFrom */.Iw)(root, appFolder);
    const withheld = new Set(request.withheld?.map((file) => (0,source_paths/* pathFrom */.Iw)(root, file)));
    const rules = { root, appPath, ignoreFiles, withheld, environment };
    const watched = new source_paths/* Globs */.E7(watch.map(({ from, glob }) => (0,source_paths/* globIn */.wh)((0,source_paths/* pathFrom */.Iw)(root, from), glob)));
    return withPacking(await inTurn(() => chooseSource(new tree/* Tree */.P(rules), appPath, watched)));
}
/** This function stands apart from `chooseSource`, so that a source does not keep its tree in memory. */
function withPacking(chosen) {
    const { root, files } = chosen;
    const archives = new Map();
    return {
        ...chosen,
        archive: (base, leftOut = [], added = {}) => (0,promises/* remember */.kY)(archives, JSON.stringify([base, leftOut, added]), () => (0,source_files/* writeArchive */._d)(root, leftOut.length > 0 ? files.filter(({ path }) => !leftOut.includes(path)) : files, base, added)),
        copyTo: (folder) => (0,source_files/* copyFiles */.Bn)(root, files, folder),
    };
}
async function chooseSource(tree, appPath, watched) {
    const workspace = await (0,source_workspace/* findWorkspace */.pl)(tree, appPath);
    const used = await (0,source_workspace/* packagesUsedBy */.kx)(tree, appPath, workspace);
    const selection = new Selection(tree, appPath);
    for (const folder of [appPath, ...used])
        await selection.addFolder(folder);
    await selection.addMatches(watched);
    const dependencies = await findPathDependencies(tree, appPath, workspace ? [...used, workspace.folder] : []);
    const incidental = new Selection(tree, appPath);
    for (const dependency of dependencies.paths) {
        await (dependency.need === "incidental" ? incidental : selection).addDependency(dependency);
    }
    const { hashed, missing, ...choice } = await (workspace
        ? chooseForMember(tree, selection, workspace)
        : chooseForSingleApp(tree, selection, appPath));
    const files = mergeFiles(choice.files, await incidental.files());
    const absent = missing.map((path) => tree.describeMissing(path));
    const { hash, lfsPointers } = await hashContent(tree, hashed, absent);
    const gaps = [
        ...absent.map(({ path, mode }) => ({ path, cause: mode === "submodule" ? mode : "sparse" })),
        ...lfsPointers.map((path) => ({ path, cause: "lfs" })),
    ];
    const installPath = workspace?.folder ?? appPath;
    return {
        root: tree.root,
        appPath,
        installPath,
        manifest: await tree.packageIn(appPath),
        packageManager: await (0,source_package/* findPackageManager */.Lr)((0,external_node_path_.join)(tree.root, installPath), (name) => (0,source/* hasFile */.jv)({ files }, (0,source_paths/* childOf */.GG)(installPath, name))),
        usedPackages: await Promise.all(used.map(async (folder) => ({ folder, manifest: await tree.packageIn(folder) }))),
        pathDependencies: dependencies.paths,
        files,
        gaps,
        linksOut: [...selection.linksOut],
        ignoredWithoutGit: tree.ignoredWithoutGit(installPath),
        warnings: dependencies.warnings,
        hash,
    };
}
function mergeFiles(files, others) {
    if (others.length === 0)
        return files;
    const byPath = new Map([...others, ...files].map((file) => [file.path, file]));
    return [...byPath.values()].sort((one, other) => (one.path < other.path ? -1 : 1));
}
async function chooseForSingleApp(tree, selection, appPath) {
    const files = await selection.files();
    const own = { files, hashed: files, missing: [...selection.missing] };
    for (const folder of [appPath, ...(0,source_paths/* foldersAbove */.Zv)(appPath)]) {
        if (!(await selection.addEntries(folder, source_package/* LOCKFILES */.JA)))
            continue;
        if (folder === appPath)
            break;
        // Where a sparse checkout lacks the lockfile above a package, it may lack the sign of a workspace too.
        const missing = (await tree.packageIn(appPath)) ? [...selection.missing] : own.missing;
        return { files, hashed: await selection.files(), missing };
    }
    return own;
}
async function chooseForMember(tree, selection, workspace) {
    const { folder, members } = workspace;
    await addImportedMembers(tree, selection, workspace);
    const own = new Set([...(await selection.files()).map(({ path }) => path), ...selection.missing]);
    await selection.addFolder(folder, (subfolder) => members.has(subfolder));
    // The root's own scripts run during an install, and may use the members that it depends on.
    for (const used of await (0,source_workspace/* packagesUsedBy */.kx)(tree, folder, workspace))
        await selection.addFolder(used);
    // An install by lockfile fails unless it finds every member.
    for (const [member, manifest] of members)
        if (manifest)
            await selection.addEntries(member, ["package.json"]);
    const files = await selection.files();
    const counts = (path) => own.has(path) || !(0,source_paths/* isWithin */.UO)(folder, path) || !NOT_BUILD_INPUT.test((0,source_paths/* below */.Gz)(folder, path));
    return { files, hashed: files.filter(({ path }) => counts(path)), missing: [...selection.missing].filter(counts) };
}
/** Adds the members that the selected files import, and all that those members need in turn. */
async function addImportedMembers(tree, selection, workspace) {
    const added = new Set([selection.appPath]);
    let searched = new Set();
    for (let count = 0; added.size > count;) {
        count = added.size;
        const files = await selection.files();
        const unsearched = files.filter((file) => !searched.has(file));
        searched = new Set(files);
        for (const member of await (0,source_workspace/* findImportedMembers */.PJ)(tree.root, unsearched, workspace)) {
            if (added.has(member))
                continue;
            added.add(member);
            for (const folder of [member, ...(await (0,source_workspace/* packagesUsedBy */.kx)(tree, member, workspace))])
                await selection.addFolder(folder);
        }
    }
}
/** What is `absent` counts too, since a platform that clones the repository gets it all the same. */
async function hashContent(tree, files, absent) {
    const hash = (0,external_node_crypto_.createHash)("sha256");
    const lfsPointers = [];
    for (const file of files) {
        const { digest, looksLikePointer } = await digestOf(tree.root, file);
        hash.update(`${file.path}\0${file.executable}\0${digest}\0`);
        if (looksLikePointer && (await tree.mayBeInLfs(file.path)))
            lfsPointers.push(file.path);
    }
    for (const { path, objectId } of absent)
        hash.update(`${path}\0${objectId}\0`);
    return { hash: hash.digest("hex"), lfsPointers };
}
async function digestOf(root, file) {
    if (file.link !== undefined)
        return { digest: `link to ${file.link}`, looksLikePointer: false };
    const hash = (0,external_node_crypto_.createHash)("sha256");
    let looksLikePointer = false;
    for await (const chunk of (0,source_files/* chunksOf */.U_)(root, file)) {
        hash.update(chunk);
        looksLikePointer ||= file.size < LONGEST_LFS_POINTER && LFS_POINTER.test(chunk.toString("latin1"));
    }
    return { digest: hash.digest("base64"), looksLikePointer };
}


/***/ }),

/***/ 42348:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ke: () => (/* binding */ matcherOf),
/* harmony export */   b4: () => (/* binding */ isMigration),
/* harmony export */   p_: () => (/* binding */ globsOf)
/* harmony export */ });
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75261);
// Tells an app's migration files by their paths. Their content is never interpreted.

/** Tools keep these files beside the migrations, and rewrite them whenever one is added. */
const COMPANION = /(?:^|\/)(?:_journal\.json|migration_lock\.toml|atlas\.sum|[^/]+\.prisma|schema\.(?:rb|ts)|structure\.sql|__init__\.py|env\.py|script\.py\.mako|max_migration\.txt|[^/]+ModelSnapshot\.cs|\.snapshot[^/]*\.json|\.gitkeep|\.keep|readme[^/]*)$/i;
/** Returns a test for the files that the `migrations` input names, or whose folder it does. Paths start at `root`. */
function matcherOf(root, migrations) {
    if (migrations.length === 0)
        return () => false;
    const globs = globsOf(root, migrations);
    return (path) => globs.matches(path, ...(0,_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .foldersAbove */ .Zv)(path));
}
function globsOf(root, migrations) {
    return new _paths_js__WEBPACK_IMPORTED_MODULE_0__/* .Globs */ .E7(migrations.map(({ from, glob }) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .globIn */ .wh)((0,_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .pathFrom */ .Iw)(root, from), glob)));
}
/** Says whether a file that `migrations` names is one that must not change once a database has applied it. */
function isMigration(path) {
    return !COMPANION.test(path);
}


/***/ }),

/***/ 88673:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Am: () => (/* binding */ findVersion),
/* harmony export */   JA: () => (/* binding */ LOCKFILES),
/* harmony export */   LY: () => (/* binding */ readPackage),
/* harmony export */   Lr: () => (/* binding */ findPackageManager),
/* harmony export */   ZP: () => (/* binding */ npmPackageOf),
/* harmony export */   cq: () => (/* binding */ pathInRange),
/* harmony export */   hk: () => (/* binding */ dependenciesOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_stream_consumers__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38321);
/* harmony import */ var node_stream_consumers__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_stream_consumers__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var package_manager_detector_detect__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(89679);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(92857);
/* harmony import */ var _errors_error_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(18377);
/* harmony import */ var _system_text_file_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(47797);
// Reads a package.json, and finds the package manager that the project uses.







const MEND_JSON = "Mend the file. JSON takes straight double quotes, and no comments or trailing commas.";
const LOCKFILES_OF = {
    npm: ["package-lock.json", "npm-shrinkwrap.json"],
    pnpm: ["pnpm-lock.yaml"],
    yarn: ["yarn.lock"],
    bun: ["bun.lock", "bun.lockb"],
};
const LOCKFILES = Object.values(LOCKFILES_OF).flat();
const PATH_RANGE = /^(?:(?:file|link|portal):|workspace:(?=\.)|(?=\.\.?\/))(.+)/;
// Package managers pass over a field of the wrong type, so it must not stop a deploy either.
const text = zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP().optional().catch(undefined);
const textMap = zod__WEBPACK_IMPORTED_MODULE_5__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(), text).optional().catch(undefined);
const globs = zod__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP());
const PackageJson = zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({
    name: text,
    main: text,
    packageManager: text,
    engines: textMap,
    devEngines: zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({ packageManager: zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({ name: text, version: text }) })
        .optional()
        .catch(undefined),
    scripts: textMap,
    dependencies: textMap,
    devDependencies: textMap,
    optionalDependencies: textMap,
    peerDependencies: textMap,
    workspaces: zod__WEBPACK_IMPORTED_MODULE_5__/* .union */ .KCZ([globs, zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({ packages: globs }).transform(({ packages }) => packages)])
        .optional()
        .catch(undefined),
});
async function readPackage(folder) {
    const file = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, "package.json");
    const json = await (0,_system_text_file_js__WEBPACK_IMPORTED_MODULE_4__/* .readDecodedFile */ .H2)(file);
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
/** Lists the dependencies of every kind. */
function dependenciesOf(manifest) {
    const { dependencies, devDependencies, optionalDependencies, peerDependencies } = manifest;
    return [dependencies, devDependencies, optionalDependencies, peerDependencies].flatMap((map) => Object.entries(map ?? {}));
}
/** Returns the path that a dependency's range names, if it names one. */
function pathInRange(range) {
    return PATH_RANGE.exec(range)?.[1];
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
    return new _errors_error_js__WEBPACK_IMPORTED_MODULE_3__/* .BranchlineError */ .Lq("USAGE_ERROR", { summary: `${file} cannot be read.`, why, fix });
}
/** `folder` is a package, or a workspace's root. An ignored lockfile there tells the tool, but reaches no build. */
async function findPackageManager(folder, isSource) {
    const manifest = await readPackage(folder);
    // A stray lockfile in a folder above, such as the user's home, has no say. The library reads only plain UTF-8.
    const found = await (0,package_manager_detector_detect__WEBPACK_IMPORTED_MODULE_6__/* .detect */ .o0)({ cwd: folder, stopDir: folder, packageJsonParser: () => manifest ?? {} });
    const name = found?.name === "pnpm" || found?.name === "yarn" || found?.name === "bun" ? found.name : "npm";
    const isBerry = name === "yarn" &&
        (found?.agent === "yarn@berry" ||
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, ".yarnrc.yml")) ||
            (await readLockfileVersion(folder, "yarn.lock")) !== undefined);
    return { name, isBerry, lockfile: LOCKFILES_OF[name].find(isSource) };
}
/** Finds the version that the project names, or else a major that reads its lockfile. It is safe in a shell command. */
async function findVersion(manager, folder) {
    const { name, isBerry, lockfile } = manager;
    const { packageManager, devEngines, engines } = (await readPackage(folder)) ?? {};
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
/** Names the package on npm's registry that holds that version of it. */
function npmPackageOf({ name, isBerry }, version) {
    return `${isBerry ? "@yarnpkg/cli-dist" : name}@${version}`;
}
/** Only the lockfiles of pnpm and of Yarn 2 or later state a version in this way. */
async function readLockfileVersion(folder, lockfile) {
    const start = await (0,node_stream_consumers__WEBPACK_IMPORTED_MODULE_2__.text)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.createReadStream)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, lockfile), { end: 1024 })).catch(() => "");
    return Number(/^(?:lockfileVersion: |__metadata:\s+version: )['"]?([\d.]+)/m.exec(start)?.[1]) || undefined;
}


/***/ }),

/***/ 75261:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $r: () => (/* binding */ targetOf),
/* harmony export */   E7: () => (/* binding */ Globs),
/* harmony export */   GG: () => (/* binding */ childOf),
/* harmony export */   Gz: () => (/* binding */ below),
/* harmony export */   Iw: () => (/* binding */ pathFrom),
/* harmony export */   Mp: () => (/* binding */ commonFolder),
/* harmony export */   UO: () => (/* binding */ isWithin),
/* harmony export */   Zv: () => (/* binding */ foldersAbove),
/* harmony export */   d1: () => (/* binding */ depthOf),
/* harmony export */   gN: () => (/* binding */ parentOf),
/* harmony export */   hs: () => (/* binding */ leavesRoot),
/* harmony export */   oP: () => (/* binding */ isAbsolute),
/* harmony export */   uM: () => (/* binding */ linkTo),
/* harmony export */   wh: () => (/* binding */ globIn)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(14006);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_1__);
// Paths and globs start at the source's root. They have forward slashes, and "" is the root itself.


function pathFrom(root, absolute) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(root, absolute).replaceAll(node_path__WEBPACK_IMPORTED_MODULE_0__.sep, "/");
}
function childOf(folder, name) {
    return folder === "" ? name : `${folder}/${name}`;
}
function parentOf(path) {
    return path.slice(0, Math.max(path.lastIndexOf("/"), 0));
}
/** Lists the folders that hold `path`, nearest first. */
function foldersAbove(path) {
    return path === "" ? [] : [parentOf(path), ...foldersAbove(parentOf(path))];
}
function isWithin(folder, path) {
    return folder === "" || path === folder || path.startsWith(`${folder}/`);
}
/** Tells whether a path that a user wrote starts at a disk's root or a home folder, on any system. */
function isAbsolute(path) {
    return /^(?:\/|~\/|[a-z]:\/)/i.test(path);
}
function leavesRoot(path) {
    return isAbsolute(path) || isWithin("..", path);
}
/** Returns the deepest folder that holds `folder` and all of `paths`. */
function commonFolder(folder, paths) {
    return [folder, ...foldersAbove(folder)].find((each) => paths.every((path) => isWithin(each, path))) ?? "";
}
/** Returns `path` as seen from a folder that it is within. */
function below(folder, path) {
    return folder === "" ? path : path.slice(folder.length + 1);
}
function depthOf(path) {
    return path === "" ? 0 : path.split("/").length;
}
/** Returns where a link leads, from the root. */
function targetOf(path, link) {
    return node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join("/", parentOf(path), link).slice(1);
}
/** Returns what a link at `path` must say to lead to `target`. */
function linkTo(path, target) {
    return node_path__WEBPACK_IMPORTED_MODULE_0__.posix.relative(`/${parentOf(path)}`, `/${target}`) || ".";
}
/** In a list of globs, those that start with `!` take away from the others. */
class Globs {
    /** A match can only be at or under `base`, and no deeper than `depth`. */
    reaches;
    isWanted;
    isUnwanted;
    constructor(globs) {
        const wanted = globs.filter((glob) => !glob.startsWith("!")).map(normalize);
        const unwanted = globs.filter((glob) => glob.startsWith("!")).map((glob) => normalize(glob.slice(1)));
        this.isWanted = picomatch__WEBPACK_IMPORTED_MODULE_1___default()(wanted, { dot: true });
        this.isUnwanted = picomatch__WEBPACK_IMPORTED_MODULE_1___default()(unwanted, { dot: true });
        this.reaches = wanted.map((glob) => ({
            base: glob === "." ? "" : picomatch__WEBPACK_IMPORTED_MODULE_1___default().scan(glob, { unescape: true }).base,
            depth: glob.includes("**") ? Number.POSITIVE_INFINITY : depthOf(glob),
        }));
    }
    /** Tells whether any of these names of one thing is wanted, and none is taken away. */
    matches(...paths) {
        const names = paths.map((path) => path || ".");
        return names.some((name) => this.isWanted(name)) && !names.some((name) => this.isUnwanted(name));
    }
}
/** Returns `glob`, which starts at `folder`, as seen from the root. */
function globIn(folder, glob) {
    const sign = glob.startsWith("!") ? "!" : "";
    return sign + node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(folder.replace(/[*?[\]{}()!|]/g, "\\$&"), glob.slice(sign.length));
}
function normalize(glob) {
    // The library would read a folder such as Next.js's "(shop)" as a group that matches "shop".
    const literal = glob.replace(/(?<![?*+@!\\])\(([^()|]*)\)/g, "\\($1\\)");
    return node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(literal).replace(/^\/|\/$/g, "") || ".";
}


/***/ }),

/***/ 44396:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ev: () => (/* binding */ enforceSourceLimits),
/* harmony export */   Qo: () => (/* binding */ NEEDS),
/* harmony export */   S4: () => (/* binding */ refuseGaps),
/* harmony export */   jv: () => (/* binding */ hasFile),
/* harmony export */   uF: () => (/* binding */ appHasFile)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18377);
/* harmony import */ var _errors_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58371);
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(36290);




const EXPLANATIONS = {
    lfs: {
        lacks: "only a Git LFS pointer in place of",
        workflow: "Give `actions/checkout` the option `lfs: true`.",
        terminal: "Run `git lfs pull`.",
    },
    submodule: {
        lacks: "none of the files of the submodule",
        workflow: "Give `actions/checkout` the option `submodules: recursive`.",
        terminal: "Run `git submodule update --init --recursive`.",
    },
    sparse: {
        lacks: "been made sparse, and lacks",
        workflow: "Add that to the `sparse-checkout` option of `actions/checkout`, or remove the option.",
        terminal: "Add that with `git sparse-checkout add`, or run `git sparse-checkout disable`.",
    },
};
/**
 * How much a build needs a path, from most to least:
 * - `required`: it cannot be built without.
 * - `preferred`: it may be built without, but not as it was tested. A workspace's lockfile is such a path.
 * - `optional`: only some builds read it, such as one with the development dependencies.
 * - `incidental`: it must exist for a workspace to load, but a change to it makes no difference to the app.
 */
const NEEDS = ["required", "preferred", "optional", "incidental"];
function enforceSourceLimits(files, bytes) {
    const fix = "Narrow `path` and `watch`, or untrack what the build does not need and list it in `.gitignore`.";
    (0,_errors_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .enforceLimit */ .y8)("sourceFiles", files, "The app's source", fix);
    (0,_errors_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .enforceLimit */ .y8)("sourceBytes", bytes, "The app's source", fix);
}
function hasFile({ files }, path) {
    return files.some((file) => file.path === path);
}
/** `path` starts at the app's folder. */
function appHasFile(source, ...path) {
    return hasFile(source, node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(source.appPath, ...path));
}
/** What is deployed under a commit's name must be that commit, whole. */
function refuseGaps(gaps, place) {
    const problems = Object.entries(EXPLANATIONS).flatMap(([cause, { lacks, [place]: fix }]) => {
        const paths = new Set(gaps.filter((gap) => gap.cause === cause).map(({ path }) => `\`${path}\``));
        return paths.size > 0 ? { message: `The checkout has ${lacks} ${(0,_system_text_js__WEBPACK_IMPORTED_MODULE_3__/* .listSome */ .XT)([...paths])}.`, fix } : [];
    });
    (0,_errors_error_js__WEBPACK_IMPORTED_MODULE_1__/* .refuse */ .TR)("USAGE_ERROR", "the checkout", problems);
}


/***/ }),

/***/ 27951:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  P: () => (/* binding */ Tree)
});

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
// EXTERNAL MODULE: ./src/system/promises.ts
var promises = __webpack_require__(48731);
// EXTERNAL MODULE: ./src/source/files.ts
var files = __webpack_require__(13206);
// EXTERNAL MODULE: ./node_modules/ignore/index.js
var ignore = __webpack_require__(70298);
var ignore_default = /*#__PURE__*/__webpack_require__.n(ignore);
// EXTERNAL MODULE: ./src/system/deadline.ts + 1 modules
var deadline = __webpack_require__(55703);
// EXTERNAL MODULE: ./src/system/text-file.ts
var text_file = __webpack_require__(47797);
// EXTERNAL MODULE: ./src/system/git.ts
var system_git = __webpack_require__(82005);
// EXTERNAL MODULE: ./src/source/paths.ts
var source_paths = __webpack_require__(75261);
;// CONCATENATED MODULE: ./src/source/git-listing.ts




const MODES = { "100644": "file", "100755": "executable", "120000": "link", "160000": "submodule" };
/** A line has a status letter, the mode, id and stage if tracked, the line ends with `--eol`, and the path. */
const LINE = /(.) (?:(?<!\? )(\d+) (\w+) \d\t)?([^\0]+)\0/gy;
const TRACKED = { isTracked: true };
const UNTRACKED = { isTracked: false };
/** A listing has the files of one repository: all that Git tracks, and the others that it does not ignore. */
class GitListing {
    workTree;
    folders = new Map();
    lfsFiles = (0,promises/* once */.Oo)(async () => {
        const paths = await this.workTree.git.listFiles("--", ":(attr:filter=lfs)");
        return paths === undefined ? undefined : new Set(paths.split("\0"));
    });
    constructor(workTree) {
        this.workTree = workTree;
    }
    /** Returns nothing when Git is not installed, or cannot read the repository at `folder`. */
    static async read(root, folder, environment) {
        const git = new system_git/* Git */.TU((0,external_node_path_.join)(root, folder), (0,system_git/* forAnyRepository */.Y6)(environment));
        const settings = await git.settings("core.filemode", "core.autocrlf", "core.eol");
        const isOff = (name) => /^(?:false|no|off|0|input|lf)$/i.test(settings.get(name) ?? "");
        const isOn = (name) => settings.has(name) && !isOff(name);
        const addsCr = process.platform === "win32" || isOn("core.autocrlf") || settings.get("core.eol") === "crlf";
        return new GitListing({ git, folder, hasFileModes: !isOff("core.filemode"), addsCr }).list([]);
    }
    get hasFileModes() {
        return this.workTree.hasFileModes;
    }
    /** Returns what Git would list in an ignored folder if only the rules for its contents held. */
    async unignoring(folder) {
        const path = (0,source_paths/* below */.Gz)(this.workTree.folder, folder);
        const way = [path, ...(0,source_paths/* foldersAbove */.Zv)(path).slice(0, -1)];
        const rules = way.map((each) => `--exclude=!/${each.replace(/[*?[\\ ]/g, "\\$&")}/`);
        return (await new GitListing(this.workTree).list([...rules, "--", `:(literal)${path}`])) ?? this;
    }
    entriesOf(folder) {
        return this.folders.get(folder) ?? new Map();
    }
    entryAt(path) {
        return this.folders.get((0,source_paths/* parentOf */.gN)(path))?.get(path);
    }
    async isInLfs(path) {
        return (await this.lfsFiles())?.has((0,source_paths/* below */.Gz)(this.workTree.folder, path)) ?? true;
    }
    async list(narrowing) {
        const { git, folder, addsCr } = this.workTree;
        const options = ["-t", "--stage", "--others", "--exclude-standard", "--exclude=node_modules"];
        // `--eol` reads every file, so it is asked for only where it can matter.
        const listing = await git.listFiles(...options, ...(addsCr ? ["--eol"] : []), ...narrowing);
        if (listing === undefined)
            return undefined;
        // Files that are alike share one entry, since a repository may have 500,000 of them.
        const alike = new Map();
        for (const [, status, digits, id, rest = ""] of listing.matchAll(LINE)) {
            const pathAt = addsCr ? rest.indexOf("\t") + 1 : 0;
            const mode = MODES[digits];
            const objectId = status === "S" || mode === "submodule" ? id : undefined;
            // A file whose attributes ask for CRLF has it in every checkout.
            const hasAddedCr = /^i\/lf +w\/crlf (?!.*eol=crlf)/.test(rest.slice(0, pathAt));
            const describe = () => ({ isTracked: true, mode, objectId, hasAddedCr });
            const entry = mode ? (0,promises/* remember */.kY)(alike, `${mode} ${objectId} ${hasAddedCr}`, describe) : UNTRACKED;
            // A repository that is not a submodule ends in a slash.
            this.add((0,source_paths/* childOf */.GG)(folder, rest.slice(pathAt).replace(/\/$/, "")), entry);
        }
        return this;
    }
    add(path, entry) {
        const parent = (0,source_paths/* parentOf */.gN)(path);
        const siblings = (0,promises/* remember */.kY)(this.folders, parent, () => new Map());
        const known = siblings.get(path);
        if (known?.mode || (known && !entry.isTracked) || known === entry)
            return;
        siblings.set(path, entry);
        if (parent !== this.workTree.folder)
            this.add(parent, entry.isTracked ? TRACKED : UNTRACKED);
    }
}

;// CONCATENATED MODULE: ./src/source/folder.ts
// Decides which entries of one folder are source. The platform's ignore files decide first, and then Git.








async function readFolder(rules, path, parent) {
    const found = await listKinds(rules.root, path);
    const isRepository = found.delete((0,source_paths/* childOf */.GG)(path, ".git"));
    const [git, platformRules, gitignores] = await Promise.all([
        findGit(rules, path, parent, isRepository),
        readRules(rules.root, path, found, rules.ignoreFiles, parent?.platformRules),
        readRules(rules.root, path, found, [".gitignore"], isRepository ? [] : parent?.gitRules),
    ]);
    const excludes = isRepository && !git ? [await readRuleSet((0,external_node_path_.join)(rules.root, path, ".git/info/exclude"), path, 1)] : [];
    const gitRules = [...gitignores, ...excludes];
    const folder = { entries: new Map(), ignored: new Set(), unignored: new Set(), git, platformRules, gitRules };
    const listed = git?.entriesOf(path);
    const [isExcluded, isGitIgnored] = [judgeEntries(path, platformRules), judgeEntries(path, gitRules)];
    for (const entry of new Set([...found.keys(), ...(listed?.keys() ?? [])])) {
        (0,deadline/* currentSignal */.e3)().throwIfAborted();
        const known = listed?.get(entry);
        // Git can spell a name otherwise than the disk does.
        const onDisk = found.get(entry) ?? kindOf(await unlessAbsent(entry, (0,promises_.lstat)((0,external_node_path_.join)(rules.root, entry))));
        const kind = known?.isTracked ? await trackedKind(rules.root, entry, onDisk, known) : onDisk;
        if (!kind || rules.withheld.has(entry) || (!known?.isTracked && isInstalled(entry)))
            continue;
        const pattern = kind === "folder" ? `${entry}/` : entry;
        const byPlatform = isExcluded(pattern);
        // Git misreads an ignore file in UTF-16, so a file that it does not track must pass our reading too.
        const isIgnored = (listed && !known) || ((kind === "folder" || !known?.isTracked) && isGitIgnored(pattern));
        if (isIgnored && byPlatform !== true)
            folder.ignored.add(entry);
        if (isIgnored && byPlatform === false && kind === "folder")
            folder.unignored.add(entry);
        const isLeftOut = byPlatform ?? (isIgnored && !known?.isTracked);
        if (!isLeftOut)
            folder.entries.set(entry, kind);
    }
    return folder;
}
async function findGit({ root, environment, appPath }, path, parent, isRepository) {
    if (isRepository)
        return GitListing.read(root, path, environment);
    // A submodule's files that were copied in are unknown to Git.
    if (!parent?.git || parent.git.entryAt(path)?.mode === "submodule")
        return undefined;
    const leadsToApp = appPath !== undefined && (0,source_paths/* isWithin */.UO)(path, appPath) && parent.ignored.has(path);
    return leadsToApp || parent.unignored.has(path) ? parent.git.unignoring(path) : parent.git;
}
/** Returns nothing for a file that has been deleted, which is an edit like any other. */
async function trackedKind(root, path, onDisk, { mode, objectId }) {
    if (mode === "submodule")
        return onDisk === "folder" && (await listKinds(root, path)).size > 0 ? onDisk : "missing";
    // Where symlinks are off, as on Windows, Git writes a file that holds the target.
    if (mode === "link" && onDisk === "file")
        return "link";
    if (onDisk || !mode)
        return onDisk ?? "folder";
    return objectId ? "missing" : undefined;
}
function isInstalled(path) {
    return /(?:^|\/)node_modules(?:\/|$)/.test(path);
}
async function readRules(root, folder, found, names, inherited = []) {
    const own = names.flatMap((name, rank) => 
    // Like Git, we do not follow an ignore file that is a link.
    found.get((0,source_paths/* childOf */.GG)(folder, name)) === "file" ? readRuleSet((0,external_node_path_.join)(root, folder, name), folder, rank) : []);
    return own.length === 0 ? inherited : [...inherited, ...(await Promise.all(own))];
}
async function listKinds(root, folder) {
    const found = await unlessAbsent(folder, (0,promises_.readdir)((0,external_node_path_.join)(root, folder), { withFileTypes: true }));
    return new Map(found?.map((entry) => [(0,source_paths/* childOf */.GG)(folder, entry.name), kindOf(entry)]));
}
function unlessAbsent(path, read) {
    return read.catch((cause) => {
        if (cause.code === "ENOENT" || cause.code === "ENOTDIR")
            return undefined;
        throw (0,files/* unreadable */.O$)(path, cause);
    });
}
function kindOf(entry) {
    if (entry?.isFile())
        return "file";
    if (entry?.isDirectory())
        return "folder";
    return entry?.isSymbolicLink() ? "link" : undefined;
}
async function readRuleSet(file, folder, rank) {
    // The library would trim the macOS rule "Icon\r" to "Icon", and drop every folder of that name.
    const lines = ((await (0,text_file/* readTextFile */.Gu)(file)) ?? "").split("\n").filter((line) => line !== "Icon\r");
    return { folder, rank, rules: noRules().add(lines) };
}
/**
 * Judges the entries of one folder, whatever the rules say of the folder itself. The verdict is whether a path is
 * ignored, or nothing if no rule names it. A subfolder's path must end in "/".
 */
function judgeEntries(folder, sets) {
    const ranked = sets
        .toSorted((one, other) => one.rank - other.rank || other.folder.length - one.folder.length)
        .map((set) => {
        const way = unignoreFolders((0,source_paths/* depthOf */.d1)((0,source_paths/* below */.Gz)(set.folder, folder)));
        return { from: set.folder, rules: noRules().add(set.rules).add(way) };
    });
    return (path) => {
        for (const { from, rules } of ranked) {
            const { ignored, unignored } = rules.test((0,source_paths/* below */.Gz)(from, path));
            if (ignored || unignored)
                return ignored;
        }
        return undefined;
    };
}
/** The library ignores all that lies in an ignored folder, but another file's rule may have brought that folder back. */
function unignoreFolders(depth) {
    return Array.from({ length: depth }, (_, level) => `!/${"*/".repeat(level + 1)}`);
}
function noRules() {
    // Without `allowRelativePaths`, the library throws on a file named "...".
    return ignore_default()({ ignorecase: false, allowRelativePaths: true });
}

// EXTERNAL MODULE: ./src/source/package.ts
var source_package = __webpack_require__(88673);
;// CONCATENATED MODULE: ./src/source/tree.ts








const MOST_LINK_HOPS = 40;
/** A tree is the source in a checkout. It lists each folder and measures each file only once. */
class Tree {
    rules;
    root;
    folders = new Map();
    packages = new Map();
    files = new Map();
    constructor(rules) {
        this.rules = rules;
        this.root = rules.root;
    }
    /** Answers for a folder that is not source too, since an app may live in one. */
    async entriesOf(folder) {
        return (await this.folder(folder)).entries;
    }
    /** Returns nothing unless a walk from the folder `from` would come to `path`, or to a gap that hides it. */
    async kindOf(path, from) {
        if (path === from)
            return "folder";
        const above = await this.kindOf((0,source_paths/* parentOf */.gN)(path), from);
        if (above === "folder")
            return (await this.entriesOf((0,source_paths/* parentOf */.gN)(path))).get(path);
        return above === "missing" ? above : undefined;
    }
    /** Visits every entry below `folder`, and enters a subfolder unless `visit` answers false. */
    async walk(folder, visit) {
        for (const [path, kind] of await this.entriesOf(folder)) {
            if (visit(path, kind) && kind === "folder")
                await this.walk(path, visit);
        }
    }
    /** Returns where a link ends up, unless that is outside the tree or among Git's own files. Nothing need be there. */
    async resolveLink(link) {
        const root = (0,paths/* realPath */.Ye)(this.root);
        let path = link;
        for (let hops = 0; hops < MOST_LINK_HOPS; hops++) {
            const target = await targetOnDisk((0,external_node_path_.join)(root, path));
            if (target === undefined || !(0,paths/* isInside */.FK)(root, target))
                return undefined;
            path = (0,source_paths/* pathFrom */.Iw)(root, target);
            if (path.split("/").includes(".git"))
                return undefined;
            if ((await this.kindOf(path, "")) !== "link")
                return path;
        }
        return undefined;
    }
    packageIn(folder) {
        return (0,promises/* remember */.kY)(this.packages, folder, () => (0,source_package/* readPackage */.LY)((0,external_node_path_.join)(this.root, folder)));
    }
    /** A walk must have come to `path`. */
    async describe(path, linkTarget) {
        const git = this.gitAt(path);
        const { isTracked = false, mode, hasAddedCr } = git?.entryAt(path) ?? {};
        if (linkTarget !== undefined)
            return { path, size: 0, executable: false, isTracked, link: (0,source_paths/* linkTo */.uM)(path, linkTarget) };
        const known = this.files.get(path);
        if (known)
            return known;
        const stats = await (0,promises_.lstat)((0,external_node_path_.join)(this.root, path)).catch((cause) => {
            throw (0,files/* unreadable */.O$)(path, cause);
        });
        // Where the disk keeps modes, a `chmod +x` since the checkout counts as any edit does.
        const executable = mode === "executable" || ((!mode || Boolean(git?.hasFileModes)) && (stats.mode & 0o100) !== 0);
        const size = hasAddedCr ? (await (0,files/* readWithoutCr */.yx)(this.root, path)).length : stats.size;
        const file = { path, size, executable, isTracked, hasAddedCr };
        this.files.set(path, file);
        return file;
    }
    /** Returns what Git has at a missing path, or at the submodule that holds it. */
    describeMissing(missing) {
        const path = [missing, ...(0,source_paths/* foldersAbove */.Zv)(missing)].find((each) => this.gitAt(each)?.entryAt(each)) ?? missing;
        return { isTracked: true, ...this.gitAt(path)?.entryAt(path), path };
    }
    /** Where there is no Git to ask, any file may be in Git LFS. */
    async mayBeInLfs(path) {
        return (await this.gitAt(path)?.isInLfs(path)) ?? true;
    }
    /** Looks only in the folders that have been read. */
    ignoredWithoutGit(within) {
        return [...this.folders]
            .filter(([path, { git }]) => !git && (0,source_paths/* isWithin */.UO)(within, path))
            .flatMap(([, { ignored, entries }]) => [...ignored].filter((path) => !entries.has(path)));
    }
    gitAt(path) {
        return this.folders.get((0,source_paths/* parentOf */.gN)(path))?.git;
    }
    async folder(path) {
        const known = this.folders.get(path);
        if (known)
            return known;
        const folder = await readFolder(this.rules, path, path === "" ? undefined : await this.folder((0,source_paths/* parentOf */.gN)(path)));
        this.folders.set(path, folder);
        return folder;
    }
}
/** `link` is a symlink, or the file that stands for one where symlinks are off. */
async function targetOnDisk(link) {
    try {
        if ((await (0,promises_.lstat)(link)).isSymbolicLink())
            return (0,paths/* followLinks */.n1)(link) ?? (0,external_node_path_.resolve)((0,external_node_path_.dirname)(link), await (0,promises_.readlink)(link));
        return (0,paths/* realPath */.Ye)((0,external_node_path_.resolve)((0,external_node_path_.dirname)(link), await (0,promises_.readFile)(link, "utf8")));
    }
    catch {
        return undefined;
    }
}


/***/ }),

/***/ 39764:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PJ: () => (/* binding */ findImportedMembers),
/* harmony export */   YV: () => (/* binding */ listMembers),
/* harmony export */   kx: () => (/* binding */ packagesUsedBy),
/* harmony export */   pl: () => (/* binding */ findWorkspace)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(92857);
/* harmony import */ var _errors_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18377);
/* harmony import */ var _system_text_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47797);
/* harmony import */ var _system_yaml_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(52450);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(13206);
/* harmony import */ var _package_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(88673);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(75261);
// Finds the workspace around an app, and the packages in the checkout that the app uses.








const PNPM_WORKSPACE = "pnpm-workspace.yaml";
const PnpmWorkspace = zod__WEBPACK_IMPORTED_MODULE_7__/* .object */ .Ikc({ packages: zod__WEBPACK_IMPORTED_MODULE_7__/* .union */ .KCZ([zod__WEBPACK_IMPORTED_MODULE_7__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP()), zod__WEBPACK_IMPORTED_MODULE_7__/* .literal */ .euz("")]).nullish() });
const ALIAS_RANGE = /^(?:workspace|npm):(@?[^@]+)@/;
const CODE = /\.(?:[cm]?[jt]sx?|vue|svelte|astro|mdx|s?css)$|\/[jt]sconfig[\w.-]*\.json$/;
/** Larger files are bundles or data. */
const MOST_CODE_BYTES = 1024 * 1024;
const IMPORTED_PACKAGE = /\b(?:from|import|require|use)[ (]{0,3}["']((?:@[\w.-]+\/)?[\w.-]+)["'/]/g;
const PATH_UP = /["'`](\.\.\/[^"'`\s]{1,300})["'`]/g;
/** Finds the nearest npm, Yarn, pnpm or Bun workspace that has the app as a member. */
async function findWorkspace(tree, appPath) {
    for (const folder of (0,_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .foldersAbove */ .Zv)(appPath)) {
        const globs = await readMemberGlobs(tree, folder);
        const app = globs.matches((0,_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .below */ .Gz)(folder, appPath)) && (await tree.packageIn(appPath));
        if (app)
            return { folder, members: (await findMembers(tree, folder, globs)).set(appPath, app) };
    }
    return undefined;
}
/** Lists the members of the workspace at the tree's root, if there is one. */
async function listMembers(tree) {
    return findMembers(tree, "", await readMemberGlobs(tree, ""));
}
/** Lists the checkout's packages that the one in `folder` depends on, directly or not, each after those it needs. */
async function packagesUsedBy(tree, folder, workspace) {
    const reached = new Set();
    const ordered = [];
    const visit = async (user) => {
        if (reached.has(user))
            return;
        reached.add(user);
        for (const [name, range = ""] of (0,_package_js__WEBPACK_IMPORTED_MODULE_5__/* .dependenciesOf */ .hk)((await tree.packageIn(user)) ?? {})) {
            const way = (0,_package_js__WEBPACK_IMPORTED_MODULE_5__/* .pathInRange */ .cq)(range);
            const path = way && node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(user, way.replaceAll("\\", "/")).replace(/\/$/, "");
            const kind = path && (await tree.kindOf(path, ""));
            if (path && (kind === "folder" || kind === "missing"))
                await visit(path);
            for (const member of workspace ? membersMeantBy(workspace, name, range) : [])
                await visit(member);
        }
        ordered.push(user);
    };
    await visit(folder);
    return ordered.slice(0, -1);
}
/**
 * Finds the folders of the members that these files name. A member can use another without declaring it, through a
 * hoisted install, a bundler's alias or a relative path.
 */
async function findImportedMembers(root, files, { members }) {
    const byName = new Map([...members].map(([folder, manifest]) => [manifest?.name, folder]));
    const found = new Set();
    for (const file of files.filter(({ path, size, link }) => !link && size <= MOST_CODE_BYTES && CODE.test(path))) {
        let text = "";
        for await (const chunk of (0,_files_js__WEBPACK_IMPORTED_MODULE_4__/* .chunksOf */ .U_)(root, file))
            text += chunk.toString("latin1");
        for (const [, name] of text.matchAll(IMPORTED_PACKAGE))
            found.add(byName.get(name));
        for (const [, way = ""] of text.matchAll(PATH_UP)) {
            const path = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join((0,_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .parentOf */ .gN)(file.path), way);
            found.add([path, ...(0,_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .foldersAbove */ .Zv)(path)].find((folder) => members.has(folder)));
        }
    }
    return [...found].filter((folder) => folder !== undefined);
}
/** A sparse checkout can lack a member's manifest, and then only its folder or the range hints at its name. */
function membersMeantBy({ members }, dependency, range) {
    const name = ALIAS_RANGE.exec(range)?.[1] ?? dependency;
    const named = [...members].filter(([, manifest]) => manifest?.name === name);
    const unknown = [...members].filter(([, manifest]) => !manifest);
    const namesakes = unknown.filter(([folder]) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(folder) === node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(name));
    const found = [named, namesakes, range.startsWith("workspace:") ? unknown : []].find(({ length }) => length > 0);
    return found?.map(([folder]) => folder) ?? [];
}
async function findMembers(tree, folder, globs) {
    const folders = new Set();
    for (const { base, depth } of globs.reaches) {
        const start = base === "" ? folder : (0,_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .childOf */ .GG)(folder, base);
        if ((await tree.kindOf(start, folder)) !== "folder")
            continue;
        await tree.walk(start, (path, kind) => {
            if (kind === "folder")
                return !path.endsWith("/node_modules") && (0,_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .depthOf */ .d1)((0,_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .below */ .Gz)(folder, path)) <= depth;
            const parent = (0,_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .parentOf */ .gN)(path);
            if (path.endsWith("/package.json") && parent !== folder && globs.matches((0,_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .below */ .Gz)(folder, parent))) {
                folders.add(parent);
            }
            return true;
        });
    }
    const members = new Map();
    for (const path of folders)
        members.set(path, await tree.packageIn(path));
    return members;
}
async function readMemberGlobs(tree, folder) {
    const written = (await readPnpmGlobs(tree, folder)) ?? (await tree.packageIn(folder))?.workspaces ?? [];
    return new _paths_js__WEBPACK_IMPORTED_MODULE_6__/* .Globs */ .E7(written.map((glob) => glob.replaceAll("\\", "/")));
}
async function readPnpmGlobs(tree, folder) {
    const path = (0,_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .childOf */ .GG)(folder, PNPM_WORKSPACE);
    const text = (await tree.entriesOf(folder)).has(path) && (await (0,_system_text_file_js__WEBPACK_IMPORTED_MODULE_2__/* .readTextFile */ .Gu)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(tree.root, path)));
    if (!text)
        return undefined;
    const value = (0,_system_yaml_js__WEBPACK_IMPORTED_MODULE_3__/* .parseYaml */ .h)(path, text);
    const checked = value instanceof _errors_error_js__WEBPACK_IMPORTED_MODULE_1__/* .InvalidValue */ .h6 ? undefined : PnpmWorkspace.safeParse(value || {}).data;
    if (checked)
        return checked.packages || undefined;
    throw new _errors_error_js__WEBPACK_IMPORTED_MODULE_1__/* .BranchlineError */ .Lq("USAGE_ERROR", {
        summary: `${path} cannot be read.`,
        why: value instanceof _errors_error_js__WEBPACK_IMPORTED_MODULE_1__/* .InvalidValue */ .h6 ? `It ${value.complaint}.` : "Its `packages` is not a plain list of globs.",
        fix: "Mend the file. Quote a glob that starts with `*` or `!`.",
    });
}


/***/ }),

/***/ 82005:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TU: () => (/* binding */ Git),
/* harmony export */   W0: () => (/* binding */ branchOf),
/* harmony export */   Y6: () => (/* binding */ forAnyRepository)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _actions_exec__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81260);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69145);
/* harmony import */ var _promises_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(48731);




/** A Git hook is given these variables, which would send a command for another repository to the hook's own. */
const NAMES_REPOSITORY = /^GIT_(?:DIR|WORK_TREE|INDEX_FILE|COMMON_DIR)$/;
const DIFF = ["-c", "diff.relative=false", "diff", "--name-status", "--no-renames", "-z", "--end-of-options"];
function forAnyRepository(environment) {
    return Object.fromEntries(Object.entries(environment).filter(([name]) => !NAMES_REPOSITORY.test(name)));
}
/** Questions to the Git repository around a folder. Without one, or without Git, the answer is nothing. */
class Git {
    folder;
    environment;
    constructor(folder, environment) {
        this.folder = folder;
        this.environment = environment;
    }
    /** In one process where it can, since every run waits for this. */
    async checkout() {
        const answer = await this.read("rev-parse", "HEAD", "--symbolic-full-name", "HEAD", "--show-toplevel");
        const [commit, ref, ...lines] = answer?.split("\n") ?? [];
        if (answer)
            return { root: (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .realPath */ .Ye)(lines.join("\n")), commit, branch: branchOf(ref) };
        // Before the first commit, HEAD names nothing.
        const [root, unborn] = await Promise.all([
            this.read("rev-parse", "--show-toplevel"),
            this.read("symbolic-ref", "--quiet", "HEAD"),
        ]);
        return root ? { root: (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .realPath */ .Ye)(root), commit: undefined, branch: branchOf(unborn) } : undefined;
    }
    originUrl() {
        return this.read("config", "--get", "remote.origin.url");
    }
    /** The remote's default branch, or the customary one that exists here. */
    async defaultBranch() {
        const remote = await this.read("symbolic-ref", "--quiet", "refs/remotes/origin/HEAD");
        const local = remote ?? (await this.read("for-each-ref", "--format=%(refname)", "refs/heads/main", "refs/heads/master"));
        return local?.split("\n")[0]?.replace(/^refs\/(remotes\/origin|heads)\//, "") || undefined;
    }
    parents = (0,_promises_js__WEBPACK_IMPORTED_MODULE_3__/* .once */ .Oo)(() => this.parentsOf("HEAD"));
    /** Read from the commit itself, so a shallow clone has them too. */
    async parentsOf(commit) {
        const header = (await this.read("cat-file", "commit", "--end-of-options", commit))?.split("\n\n")[0] ?? "";
        return header.split("\n").flatMap((line) => (line.startsWith("parent ") ? [line.slice("parent ".length)] : []));
    }
    /** When the checked-out commit was made, to the second. */
    async committedAt() {
        const seconds = await this.read("log", "-1", "--no-show-signature", "--format=%ct");
        return seconds ? new Date(Number(seconds) * 1000) : undefined;
    }
    /** Returns the branch's head as it was last fetched from `origin`, or else as it is here. */
    async headOf(branch) {
        const read = (ref) => this.read("rev-parse", "--verify", "--quiet", ref);
        return (await read(`refs/remotes/origin/${branch}`)) ?? read(`refs/heads/${branch}`);
    }
    /** Returns nothing also when a shallow clone lacks the commits to tell. */
    mergeBase(one, other) {
        return this.read("merge-base", "--end-of-options", one, other);
    }
    /** False also when a shallow clone lacks the commits to tell. */
    async isAncestor(older, newer) {
        return (await this.read("merge-base", "--is-ancestor", "--end-of-options", older, newer)) !== undefined;
    }
    /** Paths start at the root. Nothing is returned when a shallow clone lacks a commit. */
    async changesBetween(from, to) {
        return toChanges(await this.read(...DIFF, from, to, "--"));
    }
    /** Works like `changesBetween`, up to the files as they are on disk, untracked ones included. */
    async changesSince(commit) {
        const [tracked, untracked] = await Promise.all([
            this.run(["--no-optional-locks", ...DIFF, commit, "--"]).then(toChanges),
            this.listFiles("--others", "--exclude-standard", "--exclude=node_modules", "--full-name", "--", ":/"),
        ]);
        const added = untracked?.split("\0").filter(Boolean) ?? [];
        return tracked && [...tracked, ...added.map((path) => ({ path, kind: "added" }))];
    }
    /** What `git ls-files` prints, with a NUL after each file. */
    listFiles(...options) {
        return this.read("-c", "core.fsmonitor=false", "ls-files", "-z", ...options);
    }
    /** Those that are set. The names are in lower case. */
    async settings(...names) {
        const lines = (await this.read("config", "--get-regexp", `^(${names.join("|")})$`))?.split("\n") ?? [];
        return new Map(lines.map((line) => line.split(" ")).map(([name = "", value = "true"]) => [name, value]));
    }
    async hasEdits() {
        return Boolean(await this.run(["--no-optional-locks", "status", "--porcelain", "--untracked-files=no", "."]));
    }
    /** The tracked files of the whole repository that differ from `HEAD`. Nothing when Git cannot say. */
    async listEdits() {
        const diff = ["diff", "--name-only", "--no-renames", "--no-relative", "-z", "HEAD", "--"];
        return (await this.run(["--no-optional-locks", ...diff]))?.split("\0").filter(Boolean);
    }
    /** In a container job another user owns the checkout. These commands run nothing that its config names. */
    read(...args) {
        return this.run(["-c", "safe.directory=*", ...args]);
    }
    async run(args) {
        if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(this.folder))
            return undefined;
        const options = { cwd: this.folder, env: this.environment, silent: true, ignoreReturnCode: true };
        const output = await (0,_actions_exec__WEBPACK_IMPORTED_MODULE_1__/* .getExecOutput */ .H)("git", args, options).catch(() => undefined);
        return output?.exitCode === 0 ? output.stdout.trim() : undefined;
    }
}
function toChanges(diff) {
    if (diff === undefined)
        return undefined;
    return [...diff.matchAll(/(\w)\0([^\0]+)\0/g)].map(([, status, path = ""]) => ({
        path,
        kind: status === "A" ? "added" : status === "D" ? "removed" : "edited",
    }));
}
/** Nothing for a tag, or for a detached head. */
function branchOf(ref) {
    return /^refs\/heads\/(.+)/.exec(ref ?? "")?.[1];
}


/***/ }),

/***/ 57271:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ printable)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_0__);

/** Drops terminal codes, half characters and marks that turn the reading direction, and breaks up workflow commands. */
function printable(text) {
    return (0,node_util__WEBPACK_IMPORTED_MODULE_0__.stripVTControlCharacters)(text.replace(/[\p{Cs}\p{Bidi_Control}]/gu, ""))
        .replace(/\r\n?|[\u0085\u2028\u2029]/g, "\n")
        .replace(/[^\P{Cc}\n\t]/gu, "")
        .replace(/^([^\S\n]*)::/gm, "$1∷")
        .replaceAll("##[", "## [");
}


/***/ }),

/***/ 48731:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Oo: () => (/* binding */ once),
/* harmony export */   TZ: () => (/* binding */ valueIfAny),
/* harmony export */   al: () => (/* binding */ inOrder),
/* harmony export */   kY: () => (/* binding */ remember),
/* harmony export */   oA: () => (/* binding */ unwrap),
/* harmony export */   t8: () => (/* binding */ finishAll)
/* harmony export */ });
/** Runs `work` at the first call, and gives every call its result. */
function once(work) {
    let result;
    return () => {
        result ??= work();
        return result;
    };
}
/** The value of a settled promise, or else its error, thrown now. */
function unwrap(settled) {
    if (settled.status === "rejected")
        throw settled.reason;
    return settled.value;
}
function valueIfAny(settled) {
    return settled.status === "fulfilled" ? settled.value : undefined;
}
/** Like `Promise.all`, but no write is still on its way when a failure is reported. */
async function finishAll(work) {
    await Promise.allSettled(work);
    return Promise.all(work);
}
/** Does `work` on all items at once, except that each waits for those that it comes after. There must be no cycle. */
function inOrder(items, comesAfter, work) {
    const start = async (item) => {
        const earlier = items.filter((other) => comesAfter(item, other));
        await Promise.all(earlier.map((other) => starters.get(other)?.()));
        return work(item, earlier);
    };
    const starters = new Map(items.map((item) => [item, once(() => start(item))]));
    return Promise.all([...starters.values()].map((starter) => starter()));
}
/** What `find` gave for that key, which it is asked for only once. */
function remember(known, key, find) {
    const value = known.get(key) ?? find();
    known.set(key, value);
    return value;
}


/***/ }),

/***/ 47797:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gu: () => (/* binding */ readTextFile),
/* harmony export */   H2: () => (/* binding */ readDecodedFile),
/* harmony export */   g7: () => (/* binding */ decodeText)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _errors_error_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(18377);
/* harmony import */ var _deadline_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(55703);





/** Above the 25 MB that GitHub allows an event's payload, the largest text that we read. */
const MOST_MIB = 32;
const SAMPLE_BYTES = 512;
/** What PowerShell's `>>` adds to a UTF-8 file. A line beyond ASCII keeps its NULs, for the reader to refuse. */
const APPENDED_UTF16_LINE = /(?<=\n\0?)(?:[\t\r -~]\0){0,8192}\n\0/g;
/** The text of a file however its editor saved it, with `\n` for line ends. Undefined if there is no such file. */
async function readTextFile(file) {
    return (await readDecodedFile(file))?.text;
}
async function readDecodedFile(file) {
    const bytes = await readBytes(file);
    return bytes && decodeText(bytes);
}
function decodeText(bytes) {
    const encoding = utf16Of(bytes) ?? ((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes) ? "utf-8" : undefined);
    const isGuessed = encoding === undefined;
    const decoded = (encoding ? new TextDecoder(encoding).decode(bytes) : guess(bytes)).replace(/^(?:\uFEFF|ï»¿)+/, "");
    const text = decoded.includes("\0")
        ? decoded.replace(APPENDED_UTF16_LINE, (line) => line.replaceAll("\0", ""))
        : decoded;
    // A lone CR ends a line only where nothing else does: macOS ignore files name a file "Icon\r".
    return { text: text.replaceAll(text.includes("\n") ? "\r\n" : "\r", "\n"), isGuessed };
}
/** Stretch by stretch, so that one stray byte does not garble a file that is otherwise UTF-8. */
function guess(bytes) {
    const codePage = new TextDecoder("windows-1252");
    return bytes.toString("latin1").replace(/[\x80-\xff]+/g, (stretch) => {
        const part = Buffer.from(stretch, "latin1");
        // Unless it streams, the decoder of several Node releases reads Windows-1252 as Latin-1.
        return (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(part) ? part.toString() : codePage.decode(part, { stream: true });
    });
}
function utf16Of(bytes) {
    if (bytes[0] === 0xff && bytes[1] === 0xfe)
        return "utf-16le";
    if (bytes[0] === 0xfe && bytes[1] === 0xff)
        return "utf-16be";
    // Without a byte-order mark, the empty halves of its ASCII characters give UTF-16 away.
    const sample = bytes.subarray(0, SAMPLE_BYTES);
    if (!sample.subarray(0, 2).includes(0))
        return undefined;
    const zerosAt = (parity) => sample.filter((byte, at) => byte === 0 && at % 2 === parity).length;
    const lead = zerosAt(1) - zerosAt(0);
    if (Math.abs(lead) <= sample.length / 16 || bytes.length % 2 === 1)
        return undefined;
    return lead > 0 ? "utf-16le" : "utf-16be";
}
async function readBytes(file) {
    const signal = (0,_deadline_js__WEBPACK_IMPORTED_MODULE_4__/* .currentSignal */ .e3)();
    const most = MOST_MIB * 2 ** 20;
    try {
        // A pipe tells no size, so the read has its own bound.
        if ((await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.stat)(file)).size <= most) {
            const bytes = Buffer.concat(await (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.createReadStream)(file, { end: most, signal }).toArray());
            if (bytes.length <= most)
                return bytes;
        }
    }
    catch (cause) {
        signal.throwIfAborted();
        const { code } = cause;
        if (code === "ENOENT" || code === "ENOTDIR")
            return undefined;
        throw new _errors_error_js__WEBPACK_IMPORTED_MODULE_3__/* .BranchlineError */ .Lq("USAGE_ERROR", {
            summary: `${file} cannot be read.`,
            why: code === "EISDIR" ? "It is a folder." : `The system answered ${code}.`,
            fix: "Make it a file that this user may read.",
            cause,
        });
    }
    throw new _errors_error_js__WEBPACK_IMPORTED_MODULE_3__/* .BranchlineError */ .Lq("LIMIT_EXCEEDED", {
        summary: `${file} is over a limit.`,
        why: `Branchline accepts at most ${MOST_MIB} MiB in a text file that it reads.`,
        fix: "Check that it is the right file.",
    });
}


/***/ }),

/***/ 52450:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ parseYaml)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38815);
/* harmony import */ var _errors_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18377);
/* harmony import */ var _errors_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58371);



const SIMPLIFY = "Write it out plainly, with fewer levels and anchors.";
/** The parser's own search for a repeated key compares every pair, which takes minutes on a long map. */
const OPTIONS = {
    schema: "failsafe",
    merge: true,
    uniqueKeys: false,
    prettyErrors: false,
    logLevel: "silent",
};
/** Reads YAML with every scalar as text, so that `1.10` and `no` stay as they were typed. */
function parseYaml(subject, source) {
    (0,_errors_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .enforceLimit */ .y8)("yamlBytes", Buffer.byteLength(source), subject, "Make it shorter.");
    // The parser recurses, so depth is measured before it runs.
    (0,_errors_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .enforceLimit */ .y8)("yamlDepth", nestingOf(source), subject, SIMPLIFY);
    const lineCounter = new yaml__WEBPACK_IMPORTED_MODULE_0__/* .LineCounter */ .HN();
    const document = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .parseDocument */ .Tp)(source, { ...OPTIONS, lineCounter });
    const invalid = (offset, cause) => new _errors_error_js__WEBPACK_IMPORTED_MODULE_1__/* .InvalidValue */ .h6(`is not valid YAML at line ${lineCounter.linePos(offset).line}: ${cause}`, "Mend that line.");
    const [error] = document.errors;
    if (error?.code === "RESOURCE_EXHAUSTION")
        throw (0,_errors_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .limitExceeded */ .FU)("yamlDepth", subject, SIMPLIFY);
    // The parser's own message quotes the line, which may hold a secret.
    if (error)
        return invalid(error.pos[1], error.code.toLowerCase().replaceAll("_", " "));
    try {
        const { aliases, repeatedKeyAt } = scan(document);
        (0,_errors_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .enforceLimit */ .y8)("yamlAliases", aliases, subject, SIMPLIFY);
        if (repeatedKeyAt !== undefined)
            return invalid(repeatedKeyAt, "duplicate key");
        const value = document.toJS({ maxAliasCount: _errors_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.yamlAliases.most });
        (0,_errors_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .enforceLimit */ .y8)("yamlDepth", depthOf(value, 0), subject, SIMPLIFY);
        return value;
    }
    catch (fault) {
        if (fault instanceof RangeError || /excessive/i.test(String(fault))) {
            throw (0,_errors_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .limitExceeded */ .FU)("yamlAliases", subject, SIMPLIFY);
        }
        if (fault instanceof ReferenceError || /merge/i.test(String(fault))) {
            return new _errors_error_js__WEBPACK_IMPORTED_MODULE_1__/* .InvalidValue */ .h6("uses an alias that names no usable anchor", "Quote text that starts with `*`.");
        }
        throw fault;
    }
}
function scan(document) {
    let aliases = 0;
    let repeatedKeyAt;
    (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .visit */ .YR)(document, {
        Alias() {
            aliases++;
        },
        Map(_, { items }) {
            const seen = new Set();
            for (const key of items.map((pair) => pair.key).filter(yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)) {
                if (seen.has(key.value))
                    repeatedKeyAt ??= key.range?.[0];
                seen.add(key.value);
            }
        },
    });
    return { aliases, repeatedKeyAt };
}
/** Brackets, and indicators that share a line: the nesting that costs the writer a byte or two a level. */
function nestingOf(source) {
    let [brackets, indicators, deepest] = [0, 0, 0];
    for (const token of new yaml__WEBPACK_IMPORTED_MODULE_0__/* .Lexer */ .JG().lex(source)) {
        if (token === "[" || token === "{")
            brackets++;
        else if (token === "]" || token === "}")
            brackets--;
        else if (token === "-" || token === "?")
            indicators++;
        else if (token.endsWith("\n"))
            indicators = 0;
        deepest = Math.max(deepest, brackets + indicators);
    }
    return deepest;
}
/** Stops counting past the limit, because an alias can make a value hold itself. */
function depthOf(value, depth) {
    if (typeof value !== "object" || value === null || depth > _errors_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.yamlDepth.most)
        return depth;
    let deepest = depth;
    for (const child of Object.values(value)) {
        deepest = Math.max(deepest, depthOf(child, depth + 1));
        if (deepest > _errors_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.yamlDepth.most)
            break;
    }
    return deepest;
}


/***/ }),

/***/ 71350:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ parseVariables)
/* harmony export */ });
// Parses the text of `env` and `env-file`, which is dotenv or a JSON object.
const NAME = /^[A-Za-z_][\w.-]*$/;
const NOT_TEXT = /[\0\p{Surrogate}]/u;
const ESCAPES = { n: "\n", r: "\r", '"': '"', "\\": "\\" };
/** Without braces, only a name in capitals that starts a word counts, because passwords and hashes are full of `$`. */
const EXPANSION = /(?<!\\)\$\{[A-Za-z_]\w*(?::?[-+?=][^}]*)?\}|(?<![\w$\\])\$[A-Z][A-Z\d_]+(?![\w$])/;
const QUOTE_IT = "Put a value that spans lines in quotes, or pass it by a bare `KEY`.";
const USE_OTHER_QUOTES = "Close the quote, and wrap a value that holds quotes in another kind: ', \" or `.";
const JSON_SCALAR = /^(?:true|false|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?)$/;
/** Gives the entries and faults in the order of their lines. */
function* parseVariables(source) {
    const text = source.replaceAll("\r\n", "\n");
    for (const item of /^\s*[{[](?![\w .-]+\])/.test(text) ? parseJsonObject(text) : parseDotenv(text)) {
        yield "cause" in item ? item : (checkEntry(item) ?? item);
    }
}
function checkEntry({ name, value = "", line }) {
    if (NOT_TEXT.test(name + value)) {
        return { line, cause: "holds a character that no variable can carry, such as NUL", fix: "Save the text as UTF-8." };
    }
    if (NAME.test(name))
        return undefined;
    const fix = "Make names of letters, digits and `_`, not starting with a digit. Quote a value that spans lines.";
    return { line, cause: "does not start with a variable's name", fix };
}
function* parseDotenv(text) {
    const lines = new Lines(text);
    for (let previous = ""; lines.advance(); previous = lines.current) {
        const line = lines.number;
        const start = lines.current.trimStart();
        if (start === "" || start.startsWith("#"))
            continue;
        if (endsBase64(start.trimEnd(), previous))
            yield { line, cause: "continues the value above it", fix: QUOTE_IT };
        else
            yield { line, ...readStatement(start.replace(/^export\s+(?=[^\s=])/, ""), lines) };
    }
}
function readStatement(statement, lines) {
    const head = withoutComment(statement);
    const equals = head.indexOf("=");
    const name = (equals < 0 ? head : head.slice(0, equals)).trim();
    if (/^[\w.-]+:(?:\s|$)/.test(name))
        return { cause: "has `:` after its name", fix: "Write `KEY=value`, not YAML." };
    if (equals < 0)
        return { name, value: undefined };
    const rest = statement.slice(equals + 1);
    if (/^\s*["'`]/.test(rest))
        return readQuoted(name, rest.trimStart(), lines);
    const value = withoutComment(rest).trim();
    if (/^[“„‘].*[”“’]$/.test(value))
        return { cause: "has curly quotes round its value", fix: "Use straight quotes." };
    if (!value.startsWith("-----BEGIN ") || value.includes("-----END "))
        return entryOf(name, value);
    while (!lines.current.includes("-----END ") && lines.advance())
        ;
    return { cause: "starts a key or certificate that is not in quotes", fix: QUOTE_IT };
}
function readQuoted(name, opening, lines) {
    const quote = opening.charAt(0);
    const parts = [];
    let rest = opening.slice(1);
    let end = closingQuote(rest, quote);
    while (end < 0) {
        parts.push(rest);
        if (!lines.advance())
            return { cause: "opens a quote that is never closed", fix: USE_OTHER_QUOTES };
        rest = lines.current;
        end = closingQuote(rest, quote);
    }
    if (withoutComment(rest.slice(end + 1)).trim() !== "") {
        const where = parts.length > 0 ? ` on line ${lines.number}` : "";
        return { cause: `has text after its closing quote${where}`, fix: USE_OTHER_QUOTES };
    }
    const value = [...parts, rest.slice(0, end)].join("\n");
    if (quote === "'")
        return { name, value };
    return entryOf(name, quote === '"' ? value.replace(/\\(.)/g, (all, letter) => ESCAPES[letter] ?? all) : value);
}
function entryOf(name, value) {
    return EXPANSION.test(value) ? { name, value, looksExpanded: true } : { name, value };
}
function closingQuote(text, quote) {
    for (let at = 0; at < text.length; at++) {
        if (text[at] === quote)
            return at;
        if (text[at] === "\\" && quote === '"')
            at++;
    }
    return -1;
}
function withoutComment(text) {
    const comment = text.search(/\s#/);
    return comment < 0 ? text : text.slice(0, comment);
}
/** The padded last line of wrapped base64 reads as `KEY=`, and would be shown and deployed as a name. */
function endsBase64(line, previous) {
    const isPadded = line.length % 4 === 0 && /^[A-Za-z0-9]+==?$/.test(line) && /[a-z]|==/.test(line);
    return isPadded && /^[A-Za-z0-9+/]{60}$/.test(previous.trimEnd().slice(-60));
}
class Lines {
    text;
    current = "";
    number = 0;
    next = 0;
    constructor(text) {
        this.text = text;
    }
    advance() {
        if (this.next > this.text.length)
            return false;
        const end = this.text.indexOf("\n", this.next);
        this.current = this.text.slice(this.next, end < 0 ? undefined : end);
        this.next += this.current.length + 1;
        this.number++;
        return true;
    }
}
/** `JSON.parse` would round long numbers, turn 1.10 into 1.1, hide duplicate keys and quote the text in its errors. */
function* parseJsonObject(text) {
    const tokens = new Tokens(text);
    const broken = () => ({
        line: tokens.line,
        cause: "is not valid in a JSON object",
        fix: 'Write `{ "KEY": "value" }` with no comments or trailing commas, or one `KEY=value` a line.',
    });
    if (tokens.next() !== "{")
        return yield broken();
    let token = tokens.next();
    for (let isOpen = token !== "}"; isOpen;) {
        const [name, line] = [stringOf(token), tokens.line];
        if (name === undefined || tokens.next() !== ":")
            return yield broken();
        token = tokens.next();
        const value = JSON_SCALAR.test(token) ? token : stringOf(token);
        if (value !== undefined)
            yield { name, value, line };
        else if (token === "null" || tokens.skipNested(token)) {
            yield { line, cause: "has a null, a list or an object as its value", fix: "Give the value as a JSON string." };
        }
        else
            return yield broken();
        token = tokens.next();
        if (token === ",")
            token = tokens.next();
        else if (token === "}")
            isOpen = false;
        else
            return yield broken();
    }
    if (tokens.next() !== "")
        yield broken();
}
function stringOf(token) {
    try {
        return token.startsWith('"') ? JSON.parse(token) : undefined;
    }
    catch {
        return undefined;
    }
}
class Tokens {
    text;
    line = 1;
    pattern = /(\s*)("(?:[^"\\\n]+|\\.)*"?|[\w.+-]+|\S)/y;
    hasEnded = false;
    constructor(text) {
        this.text = text;
    }
    /** Returns "" at the end of the text. */
    next() {
        const [, space = "", token = ""] = (!this.hasEnded && this.pattern.exec(this.text)) || [];
        this.hasEnded = token === "";
        this.line += space.split("\n").length - 1;
        return token;
    }
    /** Skips the list or object that `first` opens. Returns false if it opens none, or one that never closes. */
    skipNested(first) {
        let depth = 0;
        for (let token = first; token !== ""; token = this.next()) {
            if (token === "{" || token === "[")
                depth++;
            else if (depth === 0)
                break;
            else if ((token === "}" || token === "]") && --depth === 0)
                return true;
        }
        return false;
    }
}


/***/ }),

/***/ 7971:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A$: () => (/* binding */ isOwnReference),
/* harmony export */   FU: () => (/* binding */ textAroundReferences),
/* harmony export */   WN: () => (/* binding */ declareText),
/* harmony export */   WX: () => (/* binding */ findUnknownReferences),
/* harmony export */   gE: () => (/* binding */ RUN_FACTS),
/* harmony export */   mR: () => (/* binding */ renderVariables),
/* harmony export */   p: () => (/* binding */ fillInReferences),
/* harmony export */   yU: () => (/* binding */ findReferences)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21916);

/** With its `$`, a reference is in the platform's own spelling and is not ours to touch. */
const BRACES = /(\$?)\{\{([^{}]*)\}\}/g;
const APP_ADDRESS = /^apps\.(\S+)\.(url|host)$/i;
/** The prefix is in lower case, so that a service of that name can still be referred to. */
const RUN_FACT = /^branchline\.([a-z]\w*)$/;
const SERVICE_VARIABLE = /^(\w[\w -]*)\.(\w+)$/;
/** What starts like this was meant to be one of ours. */
const OUR_PREFIX = /^(?:apps\b|branchline\b|app\..+\.)/i;
const RUN_FACTS = ["commit", "branch", "pr"];
/** Lets an input's text be searched as a variable of that name would be. */
function declareText(name, value) {
    return new Map(value === undefined ? [] : [[name, { value, verbatim: false }]]);
}
function findReferences(declared) {
    return listBraces(declared).flatMap(({ variable, dollar, inner }) => {
        const target = targetOf(dollar, inner);
        return target ? { variable, kind: target.kind, name: target.name } : [];
    });
}
/** Finds what looks like one of our references, but is none. Of each, it gives the nearest one that exists. */
function findUnknownReferences(declared, apps) {
    return listBraces(declared).flatMap(({ variable, dollar, inner }) => {
        const written = inner.trim();
        const kind = targetOf("", written)?.kind;
        const isOurs = kind === "app" || kind === "run";
        // With a `$`, only one of our own names is a mistake, since any other is the platform's.
        if (dollar ? !isOurs : isOurs || !OUR_PREFIX.test(written))
            return [];
        const names = apps.length > 0 ? apps : [/^\w+\.([\w-]+)/.exec(written)?.[1] ?? "NAME"];
        const known = /^app/i.test(written)
            ? names.flatMap((name) => [`apps.${name}.url`, `apps.${name}.host`])
            : RUN_FACTS.map((fact) => `branchline.${fact}`);
        return { variable, nearest: `{{${(0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .closest */ .kp)(written.toLowerCase(), known)}}}` };
    });
}
function listBraces(declared) {
    return [...declared].flatMap(([variable, { value, verbatim }]) => verbatim ? [] : [...value.matchAll(BRACES)].map(([, dollar = "", inner = ""]) => ({ variable, dollar, inner })));
}
function renderVariables(declared, spelling) {
    return new Map([...declared].map(([name, { value, verbatim }]) => [name, verbatim ? value : fillInReferences(value, spelling)]));
}
function fillInReferences(text, spelling) {
    return text.replace(BRACES, (written, dollar, inner) => {
        const target = targetOf(dollar, inner);
        if (!target)
            return written;
        if (target.kind === "service")
            return spelling.spellReference?.(target.name, target.variable) ?? written;
        if (target.kind === "run")
            return spelling.runFact(target.name);
        const url = spelling.appUrl(target.name);
        return target.isHost ? url.replace(/^https?:\/\//, "") : url;
    });
}
/** Tells whether the whole value is one of our own references, such as a commit or a host, which our reports show. */
function isOwnReference(value) {
    const [[written, dollar, inner] = []] = value.matchAll(BRACES);
    const kind = written === value ? targetOf(dollar, inner)?.kind : undefined;
    return kind === "run" || kind === "app";
}
/** Returns the text between a value's references, ours or the platform's. A value with none gives one piece. */
function textAroundReferences(value) {
    // No value holds a NUL.
    return value
        .replace(BRACES, (written, dollar, inner) => (dollar || targetOf("", inner) ? "\0" : written))
        .split("\0");
}
function targetOf(dollar, inner = "") {
    if (dollar)
        return undefined;
    const [, app, part] = APP_ADDRESS.exec(inner.trim()) ?? [];
    if (app)
        return { kind: "app", name: app, isHost: part?.toLowerCase() === "host" };
    const [, fact] = RUN_FACT.exec(inner.trim()) ?? [];
    if (fact)
        return { kind: "run", name: fact };
    const [, name, variable] = SERVICE_VARIABLE.exec(inner.trim()) ?? [];
    return name && variable ? { kind: "service", name, variable } : undefined;
}


/***/ }),

/***/ 62165:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Sb: () => (/* binding */ Secrets),
  RB: () => (/* binding */ logTail),
  mX: () => (/* binding */ namesPassword),
  g$: () => (/* binding */ publishable),
  tg: () => (/* binding */ withoutAddresses),
  el: () => (/* binding */ withoutUrlCredentials)
});

// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(77030);
// EXTERNAL MODULE: external "node:querystring"
var external_node_querystring_ = __webpack_require__(41792);
// EXTERNAL MODULE: ./src/system/log.ts
var log = __webpack_require__(57271);
;// CONCATENATED MODULE: ./src/variables/finder.ts
/** Strings are looked up by this many of their first or last characters. */
const KEY_LENGTH = 6;
/** A longer string is kept in pieces, which bounds the work at any one place in a text. */
const PIECE_LENGTH = 128;
/** Less than this at the edge of a text is more likely chance than a cut. */
const SHORTEST_CUT = 8;
/** Finds any of many strings in one pass over a text. */
class Finder {
    pieces = new Set();
    tiny = [];
    byHead = new Map();
    byTail = new Map();
    add(text) {
        for (let at = 0; at < text.length; at += PIECE_LENGTH) {
            // The last piece reaches back, so that it is never short enough to match by chance.
            const start = Math.max(Math.min(at, text.length - PIECE_LENGTH), 0);
            this.addPiece(text.slice(start, start + PIECE_LENGTH));
        }
    }
    /** Finds every occurrence, overlapping ones too, in no order. */
    findWhole(text) {
        const spans = [];
        for (let at = 0; at + KEY_LENGTH <= text.length; at++) {
            const lengths = this.byHead.get(keyAt(text, at))?.lengths;
            const length = lengths?.find((one) => at + one <= text.length && this.pieces.has(text.slice(at, at + one)));
            if (length)
                addSpan(spans, at, at + length);
        }
        for (const piece of this.tiny) {
            for (let at = text.indexOf(piece); at >= 0; at = text.indexOf(piece, at + 1))
                spans.push([at, at + piece.length]);
        }
        return spans;
    }
    /** Finds the longest start of `text` that is the end of a string, and what that string has before it. */
    findCutAtStart(text) {
        for (let end = Math.min(text.length, PIECE_LENGTH); end >= SHORTEST_CUT; end--) {
            const candidates = this.byTail.get(keyAt(text, end - KEY_LENGTH));
            if (!candidates)
                continue;
            const fragment = text.slice(0, end);
            const piece = candidates.find((candidate) => candidate.endsWith(fragment));
            if (piece)
                return { fragment, lost: piece.slice(0, -end) };
        }
        return undefined;
    }
    /** Finds the longest end of `text` that is the start of a string. */
    findCutAtEnd(text) {
        for (let start = Math.max(text.length - PIECE_LENGTH, 0); start + SHORTEST_CUT <= text.length; start++) {
            const candidates = this.byHead.get(keyAt(text, start))?.pieces;
            if (!candidates)
                continue;
            const fragment = text.slice(start);
            if (candidates.some((candidate) => candidate.startsWith(fragment)))
                return fragment;
        }
        return undefined;
    }
    addPiece(piece) {
        if (this.pieces.has(piece))
            return;
        this.pieces.add(piece);
        if (piece.length < KEY_LENGTH) {
            this.tiny.push(piece);
            return;
        }
        const [headKey, tailKey] = [keyAt(piece, 0), keyAt(piece, piece.length - KEY_LENGTH)];
        // A list is made with its first entry: pushing onto an empty one reserves room for many, and most hold one.
        const head = this.byHead.get(headKey);
        if (!head)
            this.byHead.set(headKey, { pieces: [piece], lengths: [piece.length] });
        else {
            head.pieces.push(piece);
            if (!head.lengths.includes(piece.length))
                head.lengths = [...head.lengths, piece.length].sort((a, b) => b - a);
        }
        const tail = this.byTail.get(tailKey);
        if (tail)
            tail.push(piece);
        else
            this.byTail.set(tailKey, [piece]);
    }
}
/** Joins spans that touch or overlap, and puts them in order. */
function mergeSpans(spans) {
    const merged = [];
    for (const [start, end] of spans.toSorted(([one], [other]) => one - other))
        addSpan(merged, start, end);
    return merged;
}
function addSpan(spans, start, end) {
    const last = spans.at(-1);
    if (last && start <= last[1])
        last[1] = Math.max(last[1], end);
    else
        spans.push([start, end]);
}
/** The key is small enough for the engine to keep as an integer. */
function keyAt(text, start) {
    let key = 0;
    for (let at = start; at < start + KEY_LENGTH; at++)
        key = (Math.imul(key, 131) + text.charCodeAt(at)) & 0x3fffffff;
    return key;
}

;// CONCATENATED MODULE: ./src/variables/secrets.ts
// Keeps secrets out of everything that Branchline prints, in any encoding and in part as well as whole.




const HIDDEN = "***";
/** The last part of a URL is often the app's name, and so are the first words of our own lines. */
const PLAIN_NAME = /^[a-z]+(?:[-_][a-z]+)*$/;
const LOG_TAIL_WIDTH = 400;
const SHORTEST_SECRET = 6;
const COMMON_WORD = /^(?:production|development|preview|staging|testing|enabled|disabled|default|verbose|warning|localhost|undefined|standalone|required|password|secret|postgres|postgresql|railway|prisma|partiri|branchline)$/i;
const ORDINARY = [
    COMMON_WORD,
    /^(?:[A-Z]?[a-z]{1,8}|[A-Z]{1,8})$/,
    /^(?:[\d.]{1,8}|127\.0\.0\.1|v?\d{1,3}\.\d{1,3}\.\d{1,3})$/,
    // These match a cloud region, and a path such as /api/v1.
    /^[a-z]{2,6}-(?:north|south|east|west|central)[a-z]*-?\d$/,
    /^(?:\/[a-z]{1,8}\d?){1,3}\/?$/,
    // An origin with no credentials, path or query tells nobody anything, and may be our own output.
    /^[a-z][a-z+]{1,15}:\/\/(?:[\w.-]+(?::\d*)?\/?)?$/,
    /^[\s{}[\](),;"'=*#-]*$/,
];
const CREDENTIAL_NAME = /pass|pwd|secret|token|key|sig|credential|auth(?!or)/i;
/** This is stricter, since `AUTH_PROVIDER=github` and `TOKEN_TTL=604800` are only about a credential. */
const PASSWORD_NAME = /passw|secret|(?:pass|phrase|pwd|token|key|credentials?|auth)[_\d]*$/i;
/** A variable may hold the app's own host, and hiding that would have the runner withhold the app's address. */
const HOST_NAME = /host|domain|origin/i;
const HOST = /^(?:(?:[a-z\d-]+\.)+[a-z]+|127\.0\.0\.1:\d+)$/;
/** `openssl` and `base64` break their lines at these widths. */
const BASE64_WIDTHS = [64, 76];
/** People leave `@` and `/` in a password unencoded, so it runs to the last `@`. Go's MySQL driver takes no scheme. */
const USER_INFO = [
    /:\/\/([^\s:/@]*)(?::([^\s/]*))?@/g,
    /:\/\/([^\s:/@]*):(?!\d+\/)(\S{1,256})@/g,
    /^([^\s:/@]+):(.+)@(?:tcp|unix)\(/g,
];
/** Outside a URL, a password may be quoted, and may hold any mark but the one that ends it. */
const KEYWORD_PASSWORD = [
    /\b(?:password|pwd) *= *(?:'((?:\\.|[^'\\])+)'|"([^"]+)"|\{([^}]+)\})/gi,
    /(?:^|;) *(?:password|pwd) *= *([^;]+)/gi,
    /(?:^|\s)password *= *(\S+)/gi,
];
/** A setting is a query's parameter, a part of a connection string, or a JSON member. */
const SETTING = /(?:^|[?&;#\s])([\w.-]{1,64})=([^\s&;#]+)|"([\w.-]{1,64})"\s*:\s*"([^"\n]+)"/g;
/** A parameter this long is a token, whatever it is called. */
const OPAQUE = /^[\w%+/=.~-]{24,}$/;
const ADDRESS = /(?<![\w.])(?:\d{1,3}\.){3}\d{1,3}(?!\w|\.\d)|(?<![\w.])(?:[\da-f]{0,4}:){2,8}(?:(?:\d{1,3}\.){3}\d{1,3}|[\da-f]{0,4})(?!\w)/gi;
const OWN_MACHINE = /^(?:::ffff:)?(?:127\.|0\.0\.0\.0$)|^::1?$/i;
const URL_CREDENTIAL = /(?<=:\/\/[^\s/:@]{0,100}:)[^\s/@]{1,1000}(?=@)|(?<=[?&](?:api_key|password|token)=)[^\s&"']+/gi;
/** Holds the values that must not leave the process, and redacts them from text. */
class Secrets {
    mask;
    values = new Set();
    masked = new Set();
    publicNames = new Set();
    finder = new Finder();
    /** `mask` tells the runner of each new secret. */
    constructor(mask = () => { }) {
        this.mask = mask;
    }
    /** Adds a variable's value, unless it is short or ordinary. */
    add(value) {
        if (!isOrdinary(value))
            this.addToken(value);
    }
    /** Adds a value that a platform holds under that name. */
    addStored(name, value) {
        if (this.publicNames.has(name))
            return;
        if (namesPassword(name))
            this.addPassword(value);
        else if (!(HOST_NAME.test(name) && HOST.test(value)))
            this.add(value);
    }
    /** Exempts a variable that holds a commit, a branch or a host. Hiding those would have the runner withhold our outputs. */
    markPublic(name) {
        this.publicNames.add(name);
    }
    /** Adds a password, which is hidden even as a plain word, unless it is very short or very common. */
    addPassword(value) {
        if (isWorthHidingAsPassword(value))
            this.addToken(value);
    }
    /** Adds a credential, whatever it looks like. */
    addToken(value) {
        if (value.trim() === "" || this.values.has(value))
            return;
        this.values.add(value);
        for (const secret of new Set([value, value.trim(), ...credentialsIn(value)])) {
            for (const form of [secret, ...encodingsOf(secret)])
                this.finder.add(form);
            // The runner masks each line of what it is given, so a JSON value would cost every log its braces.
            if (!/[\r\n]/.test(secret.trim()) || !secret.split(/[\r\n]+/).some(isOrdinary))
                this.tellRunner(secret);
        }
        for (const line of linesOf(value).filter((one) => !isOrdinary(one))) {
            this.finder.add(line);
            this.tellRunner(line);
        }
    }
    redact(text) {
        if (this.values.size === 0)
            return text;
        let [redacted, shownFrom] = ["", 0];
        for (const [start, end] of mergeSpans([...this.finder.findWhole(text), ...this.findCuts(text)])) {
            redacted += text.slice(shownFrom, start) + HIDDEN;
            shownFrom = end;
        }
        return redacted + text.slice(shownFrom);
    }
    /** Finds what is left of a secret when somebody else has cut the text, with or without an ellipsis. */
    findCuts(text) {
        const spans = [];
        const start = /^\s*(?:\.{3}|…)?/.exec(text)?.[0].length ?? 0;
        const { fragment = "", lost = "" } = this.finder.findCutAtStart(text.slice(start)) ?? {};
        if (!isOrdinary(fragment) && !(lost.endsWith("/") && PLAIN_NAME.test(fragment))) {
            spans.push([start, start + fragment.length]);
        }
        const trimmed = text.trimEnd();
        const end = trimmed.length - (/(?:\.{3}|…)$/.exec(trimmed.slice(-3))?.[0].length ?? 0);
        const opening = this.finder.findCutAtEnd(text.slice(0, end)) ?? "";
        if (!isOrdinary(opening))
            spans.push([end - opening.length, end]);
        return spans;
    }
    tellRunner(secret) {
        if (!this.masked.has(secret))
            this.mask(secret);
        this.masked.add(secret);
    }
}
/** Redacts on both sides of the clean-up, which can join a secret that a colour code had split. */
function publishable(text, secrets) {
    return secrets.redact((0,log/* printable */.g)(secrets.redact(text)));
}
/** Returns the end of a log. It is cut only after redaction, since half a secret is harder to recognise. */
function logTail(log, secrets, lines = 40) {
    const all = publishable(log, secrets).trimEnd().split("\n");
    return all
        .slice(Math.max(all.length - lines, 0))
        .map(shorten)
        .join("\n");
}
function shorten(line) {
    return line.length <= LOG_TAIL_WIDTH ? line : `${line.slice(0, LOG_TAIL_WIDTH - 1).replace(/\p{Surrogate}$/u, "")}…`;
}
/** Hiding `true`, `3000` or `production` would garble every log, and make the runner withhold outputs. */
function isOrdinary(value) {
    const text = value.trim();
    return text.length < SHORTEST_SECRET || ORDINARY.some((pattern) => pattern.test(text));
}
/** A password may well be one word or a few digits, so less passes for ordinary. */
function isWorthHidingAsPassword(value) {
    return !isOrdinary(value) || (/^\w{6,}$/.test(value) && !COMMON_WORD.test(value));
}
function namesPassword(name) {
    return PASSWORD_NAME.test(name);
}
/** Keys are often stored with a written `\n`, and printed with a real one. */
function linesOf(value) {
    return value.split(/[\r\n]|\\n/).flatMap((line) => line.trim() || []);
}
/** Finds the passwords and tokens inside a URL, a connection string or JSON, which an error may print by themselves. */
function credentialsIn(value) {
    const found = [];
    for (const [, user = "", password] of matchAny(value, USER_INFO)) {
        if (password)
            found.push(password);
        if (OPAQUE.test(user) || (!password && !isOrdinary(user)))
            found.push(user);
    }
    for (const [, key, setting = "", member = "", text = ""] of value.matchAll(SETTING)) {
        if (CREDENTIAL_NAME.test(key ?? member) || OPAQUE.test(setting))
            found.push(setting || text);
    }
    for (const [, ...groups] of matchAny(value, KEYWORD_PASSWORD)) {
        const password = groups.join("").trim();
        found.push(password, password.replace(/\\(.)/g, "$1"));
    }
    const literal = found.filter((part) => !part.includes("{{"));
    return literal
        .flatMap((part) => [part, (0,external_node_querystring_.unescape)(part), (0,external_node_querystring_.unescape)(part.replaceAll("+", " "))])
        .filter(isWorthHidingAsPassword);
}
function matchAny(text, patterns) {
    return patterns.flatMap((pattern) => [...text.matchAll(pattern)]);
}
function encodingsOf(secret) {
    const bytes = Buffer.from(secret);
    // The secret goes through bytes, because a lone surrogate cannot be URL-encoded.
    const inUrl = encodeURIComponent(bytes.toString());
    const strict = inUrl.replace(/[!'()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);
    const inForm = new URLSearchParams({ "": secret }).toString().slice(1);
    const inJson = JSON.stringify(secret).slice(1, -1);
    // Python escapes all that is not ASCII, and Go what is special in HTML.
    const escaped = [/[\x7f-\uffff]/g, /[<>&]/g].map((marks) => inJson.replace(marks, jsonEscape));
    const base64 = [bytes.toString("base64"), ...[0, 1, 2].map((shift) => base64Within(bytes, shift))];
    const urlSafe = [
        bytes.toString("base64url"),
        ...base64.map((form) => form.replaceAll("+", "-").replaceAll("/", "_")),
    ];
    const wrapped = BASE64_WIDTHS.flatMap((width) => wrap(base64Within(bytes, 0), width));
    const inPath = [strict.replaceAll("%2F", "/"), encodeURI(bytes.toString())];
    const forms = [inUrl, strict, inForm, ...inPath, inJson, ...escaped, ...base64, ...urlSafe, ...wrapped];
    return [...new Set(forms)].filter((form) => form.length >= SHORTEST_SECRET);
}
/** Returns the characters that depend on `bytes` alone, when they come `shift` bytes into a group of three. */
function base64Within(bytes, shift) {
    const encoded = Buffer.concat([Buffer.alloc(shift), bytes]).toString("base64");
    return encoded.slice(Math.ceil((shift * 4) / 3), Math.floor(((shift + bytes.length) * 4) / 3));
}
function wrap(text, width) {
    return Array.from({ length: Math.ceil(text.length / width) }, (_, line) => text.slice(line * width, (line + 1) * width));
}
function jsonEscape(character) {
    return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}
/** An app's own access log holds its visitors' addresses too. Where it listens stays readable. */
function withoutAddresses(text) {
    return text.replace(ADDRESS, (found) => {
        // What follows an address without brackets may be a port, or a colon.
        const address = [found, found.replace(/:\w*$/, "")].find(external_node_net_.isIP);
        return address && !OWN_MACHINE.test(address) ? `[address]${found.slice(address.length)}` : found;
    });
}
/** A platform may wire a connection string whose value it never shows. */
function withoutUrlCredentials(text) {
    return text.includes("://") ? text.replace(URL_CREDENTIAL, "***") : text;
}


/***/ })

};
