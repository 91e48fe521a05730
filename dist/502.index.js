export const id = 502;
export const ids = [502];
export const modules = {

/***/ 95855:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  g: () => (/* binding */ execute)
});

// EXTERNAL MODULE: ./src/config/invocation.ts
var config_invocation = __webpack_require__(57726);
// EXTERNAL MODULE: ./src/config/load.ts + 4 modules
var load = __webpack_require__(10696);
// EXTERNAL MODULE: ./src/report/envelope.ts
var envelope = __webpack_require__(34876);
// EXTERNAL MODULE: ./src/report/result.ts
var report_result = __webpack_require__(65781);
// EXTERNAL MODULE: ./src/system/deadline.ts + 1 modules
var deadline = __webpack_require__(55703);
// EXTERNAL MODULE: ./src/resolve/project.ts + 1 modules
var resolve_project = __webpack_require__(94796);
// EXTERNAL MODULE: ./src/commands/run.ts + 1 modules
var commands_run = __webpack_require__(27529);
;// CONCATENATED MODULE: ./src/commands/backups.ts



async function backups(run) {
    const project = await (0,resolve_project/* requireProject */.LX)(run);
    const production = project.host.production();
    return (0,report_result/* withFacts */.Qj)({ project, target: (0,commands_run/* describeTarget */.ff)(run.job, production.name) }, async () => {
        const recovery = recoveryOf(production);
        const [databases, copies] = await Promise.all([recovery.listDatabases(), recovery.listCopies()]);
        const all = databases
            .flatMap(({ name: database, backups }) => backups.map(({ id, name, createdAt }) => ({ database, id, name, createdAt: createdAt.toISOString() })))
            .sort((one, other) => other.createdAt.localeCompare(one.createdAt));
        const notes = databases.flatMap(({ name, hasPointInTime, reach }) => [
            ...(hasPointInTime ? [`${name} has point-in-time recovery, so \`from\` can be a time.`] : []),
            ...(reach ? [`To reach ${name}: ${reach}`] : []),
        ]);
        const reason = all.length === 0 ? "Production has no backup." : undefined;
        return (0,report_result/* combine */.kg)({ outcome: "ok", backups: all, copies: [], notes, reason }, reportCopies(copies));
    });
}
function recoveryOf({ recovery }) {
    if (!recovery)
        throw new Error("The platform declares `restore`, and lacks it.");
    return recovery;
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

// EXTERNAL MODULE: ./src/errors/error.ts
var errors_error = __webpack_require__(18377);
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
        const { link } = project.host;
        if (!link) {
            throw new errors_error/* BranchlineError */.Lq("FEATURE_UNAVAILABLE", {
                summary: `\`${change}\` is not available on ${run.platform.title}.`,
                why: "It has no link between a project and a repository that Branchline could change.",
                fix: "Set `project` instead.",
            });
        }
        const isChange = await link[change](run.inputs["dry-run"]);
        if (run.inputs["dry-run"])
            return (0,report_result/* planned */.lM)(isChange ? [step] : []);
        return { outcome: "ok", notes: [`The project ${isChange ? "is now" : "was already"} ${change}ed.`] };
    });
}

// EXTERNAL MODULE: ./src/config/job.ts
var config_job = __webpack_require__(3409);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/system/text.ts
var system_text = __webpack_require__(36290);
;// CONCATENATED MODULE: ./src/deploy/checkout.ts
// Whether the checkout is the commit that the report will name.



const INSTALL_GIT = "Install Git before `actions/checkout`.";
/** The commit itself, a test merge of it, or a commit that an earlier step made on top of it. */
async function isCheckoutOf({ checkout, git }, commit) {
    return (0,system_text/* isSameCommit */.sw)(checkout?.commit, commit) || (await git.parents()).includes(commit);
}
async function checkProductionSource(setup) {
    const { platform, job, checkout, workflow, git, reporter } = setup;
    if (!readsCheckout(setup) || !job.commit)
        return;
    const commit = (0,system_text/* shortCommit */.Ax)(job.commit);
    // With no Git, `actions/checkout` unpacks an archive of the event's commit.
    const isArchive = !checkout && workflow !== undefined && (0,external_node_fs_.readdirSync)(setup.repository.root).length > 0;
    if (isArchive && (0,system_text/* isSameCommit */.sw)(workflow.commit, job.commit)) {
        return reporter.warn(describeUnchecked(job.commit));
    }
    if (!(0,system_text/* isSameCommit */.sw)(checkout?.commit, job.commit)) {
        const advice = adviseCheckout(workflow, job.commit, "Run `actions/checkout` before this step, and leave its `ref` unset.");
        throw new errors_error/* BranchlineError */.Lq("PROMOTE_SOURCE_INVALID", {
            summary: `The checkout is not ${commit}, the commit to promote.`,
            why: checkout?.commit ? `It is ${(0,system_text/* shortCommit */.Ax)(checkout.commit)}.` : "There is no Git checkout at `path`.",
            fix: isArchive ? `${INSTALL_GIT} ${advice}` : advice,
        });
    }
    if (platform.source === "upload" && (await git.hasEdits())) {
        reporter.warn(`The checkout has edits that are not in ${commit}, and they go to production too.`);
    }
}
/** Under `act` somebody is trying a workflow on a laptop, and the checkout is a copy of their working folder. */
async function confirmEditsUnderAct(setup, contents) {
    if (setup.environment.ACT !== "true" || setup.inputs.yes)
        return;
    const why = await findEdits(setup, contents);
    if (!why)
        return;
    throw new errors_error/* BranchlineError */.Lq("CONFIRMATION_REQUIRED", {
        summary: "Under `act`, this promote could ship uncommitted edits to production.",
        why,
        fix: "Commit or stash the edits, set `dry-run` and `yes` to see the plan, or set `yes` alone to ship them.",
    });
}
async function findEdits(setup, contents) {
    const unknown = readsCheckout(setup) ? `Git cannot say whether the checkout has any. ${INSTALL_GIT}` : undefined;
    const edited = setup.checkout && (await setup.git.listEdits());
    if (!edited)
        return unknown;
    const files = contents.flatMap(({ source }) => source?.files ?? []);
    const paths = new Set([...edited, ...files.filter(({ isTracked }) => !isTracked).map(({ path }) => path)]);
    return paths.size > 0 ? `These files differ from the commit: ${(0,system_text/* listSome */.XT)([...paths])}.` : undefined;
}
/** The commit that the preview will show. `head` is the pull request's, as it is now. */
async function findPreviewCommit(setup, head) {
    const { platform, job, checkout, workflow, git, reporter } = setup;
    const { commit } = job;
    const found = checkout ? checkout.commit : workflow?.commit;
    if (!readsCheckout(setup) || !commit || !found || (0,system_text/* isSameCommit */.sw)(found, commit))
        return commit;
    const mismatch = `The checkout is ${(0,system_text/* shortCommit */.Ax)(found)}, not the branch's head ${(0,system_text/* shortCommit */.Ax)(commit)}.`;
    const fix = adviseCheckout(workflow, commit, "Give `actions/checkout` that commit as its `ref`.");
    const isUploaded = platform.source === "upload";
    const isPlainCheckout = found === workflow?.commit;
    // The branch was checked out by name, and has moved since the event.
    if (checkout && isUploaded && (0,system_text/* isSameCommit */.sw)(found, head))
        return found;
    if (await isCheckoutOf(setup, commit))
        return commit;
    if (isPlainCheckout && workflow.event.name === "pull_request") {
        if (isUploaded)
            await requireFreshTestMerge(setup, found, commit, head);
        return commit;
    }
    if (!checkout) {
        reporter.warn(describeUnchecked(commit));
        return commit;
    }
    if (isPlainCheckout && isUploaded) {
        const why = `Under ${workflow.event.name}, a plain checkout takes other code than the preview should show.`;
        throw new errors_error/* BranchlineError */.Lq("USAGE_ERROR", { summary: mismatch, why, fix });
    }
    reporter.warn(`${mismatch} ${fix}`);
    return isUploaded && !(await git.isAncestor(commit, found)) ? found : commit;
}
/** On `pull_request`, a plain checkout is GitHub's test merge, which can be that of another push. */
async function requireFreshTestMerge({ checkout, commits }, merge, commit, head) {
    const relation = await commits.relate(merge, commit);
    // Git has shown that the commit is no parent of it, so only a merge further up can hold it as the head.
    const holdsIt = checkout ? relation === "ahead" && (0,system_text/* isSameCommit */.sw)(head, commit) : (relation ?? "ahead") === "ahead";
    if (holdsIt)
        return;
    throw new errors_error/* BranchlineError */.Lq("BRANCH_NOT_DEPLOYABLE", {
        summary: `The checkout does not show ${(0,system_text/* shortCommit */.Ax)(commit)}, so nothing was deployed.`,
        why: `GitHub gave this run the test merge of another push, ${(0,system_text/* shortCommit */.Ax)(merge)}. A re-run gets the same one.`,
        fix: "Push again, or give `actions/checkout` the `ref` `github.event.pull_request.head.sha`.",
    });
}
function adviseCheckout(workflow, commit, usual) {
    if (!workflow)
        return `Run \`git checkout ${(0,system_text/* shortCommit */.Ax)(commit)}\` first.`;
    return workflow.event.name === "workflow_run"
        ? "Give `actions/checkout` the `ref` `github.event.workflow_run.head_sha`."
        : usual;
}
function describeUnchecked(commit) {
    return `With no Git to ask, the files are taken to be those of ${(0,system_text/* shortCommit */.Ax)(commit)}. ${INSTALL_GIT}`;
}
function readsCheckout({ apps, checkout, platform }) {
    return apps.some((app) => !app.inputs.image) && (checkout !== undefined || platform.source === "upload");
}

// EXTERNAL MODULE: ./src/github/client.ts + 1 modules
var client = __webpack_require__(58115);
// EXTERNAL MODULE: ./src/github/pull-request.ts
var pull_request = __webpack_require__(52524);
// EXTERNAL MODULE: ./src/github/repository.ts
var repository = __webpack_require__(90651);
// EXTERNAL MODULE: ./src/system/promises.ts
var promises = __webpack_require__(48731);
// EXTERNAL MODULE: ./src/platforms/shared/preview-name.ts
var preview_name = __webpack_require__(75246);
// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
;// CONCATENATED MODULE: ./src/resolve/previews.ts
// A preview keeps the mark that it was made with, so after a rename it is found by the repository's former name.


/** The project, opened so that it knows that branch's preview. */
async function openForPreview(search, project, branch) {
    const key = await search.earlierRuns.keyOfPreview(branch);
    return key === project.repositoryKey ? project : (0,resolve_project/* openAs */.TP)(search, project, key);
}
/** Another repository may have a former name now, so a preview with that mark is ours only if we have its record. */
async function listPreviews(search, project) {
    const { earlierRuns } = search;
    const [previews, keys] = await Promise.all([project.host.listPreviews(), earlierRuns.findKeys()]);
    for (const key of keys.filter((each) => each !== project.repositoryKey)) {
        const marked = await (await (0,resolve_project/* openAs */.TP)(search, project, key)).host.listPreviews();
        const records = await (0,p_limit/* default */.A)(4).map(marked, (preview) => earlierRuns.newest(preview.key));
        previews.push(...marked.filter((_, index) => records[index]?.some((record) => record.project.id === project.id)));
    }
    return previews;
}

// EXTERNAL MODULE: ./src/resolve/target.ts
var resolve_target = __webpack_require__(87219);
// EXTERNAL MODULE: ./src/system/duration.ts
var duration = __webpack_require__(52261);
;// CONCATENATED MODULE: ./src/teardown/remove.ts








/** Why a preview that an event calls for removing must stay for now, if it must. */
async function findReasonToKeep({ github, inputs, reporter }, branch, pr) {
    if (inputs.retention > 0 && !pr?.isOpen) {
        return `The preview is kept for ${(0,duration/* formatDuration */.a)(inputs.retention)}; \`sweep\` then removes it.`;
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
        .map((other) => (other.number !== pr.number ? other : pr.isMerged ? pr : (0,pull_request/* newerOf */.pJ)(pr, other)))
        .find((other) => other.isOpen && (0,pull_request/* hasRequiredLabel */.em)(other, inputs.label));
    return user && `The preview is kept, because pull request ${user.number} is open on the same branch.`;
}
/** What a run has for it after a deploy, whatever is left of its `timeout`. */
const LATE_REMOVAL_MS = 5 * 60_000;
/** Removes a branch's preview, and marks its Deployments inactive. */
async function removePreview(source, found, branch) {
    const project = await openForPreview(source, found, branch);
    const removal = await project.host.preview(branch).remove().catch(rethrowAsRemoval);
    await (0,resolve_target/* historyOf */.o)(source, project, (0,preview_name/* previewKey */.Gx)(project.repositoryKey, branch)).retireAll(source.postStep);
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

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./src/platforms/platform.ts
var platforms_platform = __webpack_require__(59597);
;// CONCATENATED MODULE: ./src/source/gaps.ts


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
/** What is deployed under a commit's name must be that commit, whole. */
function refuseGaps(gaps, place) {
    const problems = Object.entries(EXPLANATIONS).flatMap(([cause, { lacks, [place]: fix }]) => {
        const paths = new Set(gaps.filter((gap) => gap.cause === cause).map(({ path }) => `\`${path}\``));
        return paths.size > 0 ? { message: `The checkout has ${lacks} ${(0,system_text/* listSome */.XT)([...paths])}.`, fix } : [];
    });
    (0,errors_error/* refuse */.TR)("USAGE_ERROR", "the checkout", problems);
}

// EXTERNAL MODULE: ./src/source/load.ts + 5 modules
var source_load = __webpack_require__(60137);
;// CONCATENATED MODULE: ./src/deploy/content.ts
// What a run deploys: its files and their fingerprint.







const SETTINGS = ["build-command", "pre-deploy-command", "start-command", "port", "region", "database"];
async function loadContent(setup, app) {
    const { platform, token } = setup;
    const source = app.inputs.image ? undefined : await loadFiles(setup, app);
    const hash = source && (await standsForCommit(setup)) ? source.hash : nameImage(app.inputs.image, setup.job.commit);
    // Records are public. Values go in only under a secret key, or where the fingerprint stays on this machine.
    const mayHoldValues = token !== undefined || (0,platforms_platform/* isLocal */.I)(platform);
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
async function standsForCommit(setup) {
    const { platform, job, checkout } = setup;
    return platform.source === "upload" || !job.commit || !checkout?.commit || isCheckoutOf(setup, job.commit);
}
/** A tag can move under its name, so only a digest can vouch for an image across commits. */
function nameImage(image = "", commit = "") {
    return image.includes("@sha256:") ? image : `${image}@${commit}`;
}
async function loadFiles(setup, { folder, watch, inputs }) {
    const { platform, repository, envFiles, environment, workflow, reporter } = setup;
    const { ignoreFiles } = platform;
    const request = { root: repository.root, appFolder: folder, watch, ignoreFiles, withheld: envFiles, environment };
    const source = await (0,source_load/* loadSource */.s)(request);
    // A platform that clones the repository gets whatever our checkout lacks.
    if (platform.source === "repository")
        return source.files.length > 0 ? source : undefined;
    refuseGaps(source.gaps, workflow ? "workflow" : "terminal");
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

// EXTERNAL MODULE: ./src/resolve/apps.ts
var resolve_apps = __webpack_require__(71770);
// EXTERNAL MODULE: ./src/deploy/current-state.ts
var current_state = __webpack_require__(81022);
// EXTERNAL MODULE: ./src/deploy/finish-rollout.ts
var finish_rollout = __webpack_require__(43052);
// EXTERNAL MODULE: ./src/platforms/shared/ended-rollout.ts
var ended_rollout = __webpack_require__(87796);
// EXTERNAL MODULE: ./src/deploy/diagnose/explain.ts + 2 modules
var explain = __webpack_require__(44949);
// EXTERNAL MODULE: ./src/deploy/health/check.ts + 2 modules
var check = __webpack_require__(34350);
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
    const { commit, fingerprint, live, defect, variables, records } = input;
    if (!live || defect || live.fingerprint !== fingerprint || isForced(input))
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
// EXTERNAL MODULE: ./src/deploy/rollback/recover.ts
var recover = __webpack_require__(85988);
// EXTERNAL MODULE: ./src/deploy/rollout.ts + 2 modules
var deploy_rollout = __webpack_require__(48146);
;// CONCATENATED MODULE: ./src/deploy/keep-live.ts
// Whether the live release can stay in place of a new one.










/** "Unchanged" is a claim of health too. Nothing is returned if the release that the plan keeps does not answer. */
async function keepLive(context, current, lock) {
    const { reporter } = context;
    const { app, url, variablesHash } = current;
    const health = context.checkHealth(current);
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
    const smokeFailure = await health.smokeTest(url);
    if (smokeFailure)
        return (0,deploy_results/* failed */.gz)(current, await (0,explain/* explainFailure */.S)(reporter, app.name, smokeFailure));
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
    const before = { ...current, live: await (0,recover/* chooseFallback */.Uo)(context.target, current, live?.id).catch(errors_error/* ignoreFailure */.Pi) };
    const ended = await (0,deploy_rollout/* rollOut */.O)(context, before, {
        kind: "release",
        baseline: (0,check/* recordedStatus */.J)(current),
        lock,
        start: async () => (0,ended_rollout/* endedRollout */.m)(live?.id, { state: "live", url }),
    });
    return (0,finish_rollout/* finishRollout */.J)(context, before, ended, "unchanged");
}
/**
 * A platform's own file patterns can make it skip a deployment. That is green only when it provably loses nothing.
 * Returns why the live release will not do in place of the skipped one, or nothing if it will.
 */
async function findLossBySkip({ target, checkHealth, commits }, current, written, { isWatched }) {
    const { app, role, commit, live, defect, content } = current;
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
    if (defect)
        return `The live release will not do, since ${defect}.`;
    // The platform may have compared with a release that failed, rather than with the live one.
    const changed = live.commit && commit && (await commits.changedFiles(live.commit, commit));
    if (!changed)
        return "It could not be checked which files have changed since the live release.";
    const watched = changed.find(isWatched);
    if (watched)
        return `Yet ${watched} has changed since ${(0,system_text/* shortCommit */.Ax)(live.commit ?? "")}, which is live.`;
    return (await checkHealth(current).isStillHealthy()) ? undefined : "The live release is not healthy.";
}

// EXTERNAL MODULE: ./src/http/writes.ts
var writes = __webpack_require__(91594);
// EXTERNAL MODULE: ./src/github/deployments/api.ts
var api = __webpack_require__(49736);
// EXTERNAL MODULE: ./src/github/deployments/history.ts
var deployments_history = __webpack_require__(85332);
// EXTERNAL MODULE: ./src/github/deployments/record.ts
var deployments_record = __webpack_require__(87595);
;// CONCATENATED MODULE: ./src/github/deployments/lock.ts









const WAITING_PACE = { firstMs: 400, mostMs: 15_000 };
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
    /** Nothing when GitHub will not take the record: the release then goes ahead without one. */
    static async request(history, request) {
        const { github, task, log } = history;
        if (!github)
            return undefined;
        const payload = { ...request.payload, lockId: (0,external_node_crypto_.randomUUID)() };
        const isOurs = (found) => deployments_record/* RecordPayload */.ex.safeParse(found.payload).data?.lockId === payload.lockId;
        const findOurs = async () => (await (0,api/* newestDeployments */.VW)(github, task)).find(isOurs);
        const created = await (0,client/* bestEffort */.z$)(log, api/* WRITE_LOSS */.a3, () => (0,writes/* writeOnce */.Fq)(() => (0,api/* createDeployment */.Yy)(github, { environment: request.environment, payload, task }), findOurs, 0));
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
            const doing = holder.kind === "release" ? `deploying ${(0,system_text/* shortCommit */.Ax)(holder.commit)}` : "holding the lock";
            this.history.log.progress(`${app}: waiting for the run that is ${doing}`);
            return undefined;
        };
        const waited = await (0,deadline/* withDeadlinesPaused */.kR)(() => (0,deadline/* poll */.wt)(look, WAITING_PACE));
        this.predecessors = (waited.records.length > 0 ? waited.records : known).map((record) => waited.waitedFor.find(({ recordId }) => recordId === record.recordId) ?? record);
        return { ...waited, records: this.predecessors };
    }
    /** Whether a later run took this one for dead, and has released since. */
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
            ...replaced.map((record) => this.write(record.recordId, (0,deployments_history/* retirement */.m)(record, deployments_record/* REPLACED */.x0))),
        ]);
    }
    close(state, headline, status = {}, url) {
        const { heartbeat, logUrl } = this.request;
        heartbeat.remove(this.id);
        const description = (0,deployments_record/* describeFinalStatus */.cM)(headline, status);
        return this.write(this.id, { state, description, environment_url: url, log_url: logUrl });
    }
    /** For a run that turned out to have nothing to do, and so nothing to show. */
    async withdraw() {
        await this.close("inactive", deployments_record/* WITHDRAWN */.X);
        await (0,api/* deleteDeployment */.rd)(this.github, this.id).catch(() => undefined);
    }
    /** As for the second event of a merge, which found its commit live. */
    repeatsLastRecord({ deploymentId }) {
        const { kind, commit } = this.request.payload;
        const last = this.predecessors.find(({ state }) => state !== "open");
        const isShown = last?.state === "healthy" && !last.isRetired;
        return kind === "release" && isShown && last.deploymentId === deploymentId && (0,system_text/* isSameCommit */.sw)(last.commit, commit);
    }
    write(recordId, status) {
        // A heartbeat that arrived after the final status would show the record as running again.
        return this.history.write(this.request.postStep, recordId, status, this.beating);
    }
    /** The recent records of every lock that cannot be held together with this one. */
    async readQueue() {
        const { app } = this.request.payload;
        if (app === deployments_record/* ALL_APPS */.Xp)
            return this.history.recentOfAllApps(this.id);
        return (await Promise.all([this.history.recent(app, this.id), this.history.recent(deployments_record/* ALL_APPS */.Xp)])).flat();
    }
    showProgress() {
        const status = { state: "in_progress", description: "Deploying", log_url: this.request.logUrl };
        this.beating = Promise.all([
            this.beating,
            (0,client/* bestEffort */.z$)(this.history.log, api/* WRITE_LOSS */.a3, () => (0,api/* setStatus */.Lx)(this.github, this.id, status)),
        ]);
    }
    /** How a lock that we wait for stands now. One whose run is dead is ended here. */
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
        await (0,client/* bestEffort */.z$)(history.log, api/* WRITE_LOSS */.a3, () => (0,api/* setStatus */.Lx)(github, record.recordId, lost));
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
        if (theirs && (await (0,promises/* remember */.kY)(this.endedRuns, record.recordId, () => (0,api/* hasRunEnded */.IT)(this.github, theirs))))
            return false;
        return this.history.isAlive(record);
    }
}

;// CONCATENATED MODULE: ./src/deploy/lock.ts
// One run at a time changes an app. Its GitHub Deployment is first the lock, and then the record.
// A platform that can lock by itself does so too, which orders the runs that have no GitHub.







const UNLOCK_MS = 30_000;
/** Takes the app's lock, waits for it, does `work` and records how that ended. A failure is the app's result. */
async function withAppLock(context, { planned, details, standDown, onEnd, record = recordResult }, work) {
    const { target, author } = context;
    const { app } = planned;
    const lock = await requestLock(context, planned, details);
    let current = planned;
    const result = await inTurn(context, app.name, lock, { known: planned.records, standDown }, async (waited) => {
        const isPlanStale = target.host.withLock !== undefined || (lock !== undefined && showsChange(planned, waited));
        if (isPlanStale)
            current = (0,current_state/* toCurrentState */.Gj)(planned, (await target.host.inspect([app]))[0], waited.records);
        return work({ current, isPlanStale, waitedFor: waited.waitedFor, lock });
    }).catch((error) => (0,deploy_results/* failed */.gz)(current, { error: (0,errors_error/* toBranchlineError */.WS)(error) }));
    author.postStep.settleChecks(app.name);
    onEnd?.(result);
    if (lock)
        await record(lock, result);
    return result;
}
/** For a restore, which shares production's backups and staged changes with every app. */
async function withAllAppsLocked(context, work) {
    const { commits, target } = context;
    // GitHub takes a lock only on a commit that it has, and a laptop's checkout may be any.
    return withUnrecordedLock(context, deployments_record/* ALL_APPS */.Xp, (await commits.headOf(target.ref)) ?? target.commit, work);
}
/** For seeding or emptying a database, which a preview's apps may share. Its holder has an app's lock already. */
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
    return lock.close(isAppsFault ? "failure" : "error", "Failed", status);
}
/** Its Deployment is only a lock, and is deleted afterwards. */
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
    return host.withLock(name === deployments_record/* ALL_APPS */.Xp ? undefined : name, () => work(waited));
}
/** False only if the records are as they were, and the last of them is the very release that the plan saw live. */
function showsChange(planned, { waitedFor, records: [last] }) {
    if (waitedFor.length > 0 || last?.recordId !== planned.records[0]?.recordId)
        return true;
    if (!last)
        return false;
    return last.state !== "healthy" || planned.records[0]?.state !== "healthy" || last.deploymentId !== planned.live?.id;
}
async function requestLock({ platform, target, author, commits }, subject, details) {
    const { app, live } = subject;
    // GitHub wants a commit for every lock, and only a release's record claims to have deployed it.
    const commit = subject.commit ?? (details.kind === "release" ? undefined : await commits.headOf(target.ref));
    if (!commit)
        return undefined;
    const { path, earlierRuns, workflow, postStep, heartbeat } = author;
    // With no token to key it, a fingerprint of the values must stay on this machine.
    const ifPublic = (fingerprint) => (0,platforms_platform/* isLocal */.I)(platform) ? undefined : fingerprint;
    const payload = {
        branchline: deployments_record/* RECORD_VERSION */.hl,
        ...details,
        commit,
        fingerprint: ifPublic(details.fingerprint),
        platform: platform.name,
        project: { id: target.project.id, name: target.project.name },
        app: app.name,
        path,
        replaces: details.replaces ?? (live && { id: live.id, commit: live.commit, fingerprint: ifPublic(live.fingerprint) }),
        owner: postStep.owner,
        run: workflow?.run,
        repositoryKeys: earlierRuns.knownKeys,
    };
    const name = target.host.role === "preview" ? "preview" : (author.productionEnvironment ?? "production");
    const environment = {
        // A pull request shows one Deployment for each environment, so named apps get one each.
        name: app.inputs.app === undefined ? name : `${name} (${app.name})`,
        isTransient: target.host.role === "preview",
        isProduction: /^prod(uction)?\b/i.test(name),
    };
    return DeploymentLock.request(target.history, { environment, payload, logUrl: workflow?.url, postStep, heartbeat });
}

// EXTERNAL MODULE: ./src/platforms/target.ts
var platforms_target = __webpack_require__(72927);
// EXTERNAL MODULE: ./src/variables/references.ts
var references = __webpack_require__(7971);
;// CONCATENATED MODULE: ./src/deploy/variables.ts



/** Stands in a plan for an address that opening the target will bring. */
const ADDRESS_TO_COME = "https://address-to-come.invalid";
function addressesOf(states) {
    return new Map(states.map((state) => [state.app, state.isWorker ? null : (0,platforms_target/* publicUrlOf */.S)(state)]));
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
            return ADDRESS_TO_COME;
        throw new errors_error/* BranchlineError */.Lq("USAGE_ERROR", {
            summary: `\`{{apps.${name}.url}}\` cannot be filled in.`,
            why: other ? `\`${name}\` has no public address.` : `This step deploys no app \`${name}\`.`,
            fix: other ? "Give that app `type: web`, or remove the reference from `env`." : "List both apps in `apps`.",
        });
    };
    const runFact = (name) => runFactOf(target, name);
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
    if (!ref.branch.includes("{{"))
        return ref.branch;
    throw new errors_error/* BranchlineError */.Lq("USAGE_ERROR", {
        summary: "`{{branchline.branch}}` cannot be filled in.",
        why: "The branch's name holds `{{`, which a platform could read as a reference to a secret.",
        fix: "Rename the branch.",
    });
}
/** Stands for all that the app would start with, as far as we can read it. Nothing while an address is still to come. */
function hashVariables({ variables: stored, content }, declared, leftOut) {
    if ([...declared.values()].some((value) => value.includes(ADDRESS_TO_COME)))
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
        await target.host.writeVariables(app, plan.write);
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

;// CONCATENATED MODULE: ./src/deploy/plan-input.ts
// Asks GitHub and the platform for what the plan needs to know, and no more.



/** `head` is the branch's, as read after the state in `known`. */
async function makePlan(context, known, head) {
    const { target, commits } = context;
    const { app, live, content, addresses } = known;
    const declared = fillInVariables(context, app, addresses, "for a plan");
    const { variablesHash } = planWrite(context, known, declared);
    const { fingerprint } = content;
    const { force, "env-prune": prune } = app.inputs;
    const defect = known.defect ?? (live && (await known.data?.findDefect(app)));
    const basics = {
        ...known,
        defect,
        fingerprint,
        declared,
        declaredSettings: app.serviceSettings,
        variablesHash,
        prune,
        force,
    };
    const [newerCommit, rewrittenTo] = await Promise.all([
        commits.findNewer({ ...target.ref, head }, known.commit, commitsToCompare(basics)),
        commits.findRewrite({ ...target.ref, head }, known.commit),
    ]);
    const input = { ...basics, newerCommit, rewrittenTo };
    const rolledBack = live && needsPlatformHistory(input) ? (await (0,current_state/* readReleases */.tl)(target, app)).rolledBackFrom(live) : [];
    return { ...known, variablesHash, plan: planApp({ ...input, rolledBack }) };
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
        const records = await host.missingDnsRecords?.(app, domain).catch((error) => {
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

;// CONCATENATED MODULE: ./src/deploy/apply.ts









/** Carries out one app's plan. */
async function apply(context, planned, shared) {
    const { plan } = planned;
    const { standDown, onEnd } = shared;
    if (plan.action === "skip")
        return (0,deploy_results/* skipped */.hT)(planned, plan.reason);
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
        return { ...(0,deploy_results/* skipped */.hT)(current, plan.reason), previousCommit };
    const isKnownDown = isOnRecord(planned) && !turn.isPlanStale;
    const kept = plan.action === "keep" && !isKnownDown ? await keepLive(context, current, turn.lock) : undefined;
    const withoutDeploy = kept ?? (0,deploy_results/* refusalOf */.Of)(current);
    if (withoutDeploy)
        return { ...withoutDeploy, previousCommit };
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
    const [baseline, addresses] = await Promise.all([context.checkHealth(current).measureBaseline(), openTarget()]);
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
    const { target, commits } = context;
    const addresses = new Map([...planned.addresses, ...addressesOf([current])]);
    const head = await commits.headOf(target.ref, target.commit);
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
function describeRelease({ app, content, plan }) {
    const { hash: contentHash, fingerprint } = content;
    const variables = [...plan.variables.write.managedNames];
    const settings = changedSettings(plan)?.map(({ name }) => name);
    return { kind: "release", contentHash, fingerprint, image: app.settings.image, variables, settings };
}
function startDeployment({ target, reporter }, current, declared, written, seed) {
    const { app, content, plan, records, defect } = current;
    for (const step of describeSettings(app.name, plan.settings))
        reporter.info(step);
    reporter.info(`${app.name}: deploying to ${target.host.name}${defect ? `, since ${defect}` : ""}`);
    return target.host.deploy({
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
    const result = await (0,finish_rollout/* finishRollout */.J)(context, before, rollout, outcome, (skip) => findLossBySkip(context, before, written, skip));
    if (!result.error && result.platformUrl && url && result.platformUrl !== url)
        warnOfStaleAddress(context, app);
    if (role === "production" && result.outcome !== outcome && !written.isEmpty) {
        context.reporter.warn(`The new variables of ${app.name} stay stored in production, and its next release will get them.`);
    }
    const settings = rollout.state === "not-started" ? undefined : changedSettings(before.plan);
    if (role === "production" && result.outcome !== outcome && settings) {
        context.reporter.warn(`The new settings of ${app.name} may stay stored in production, for its next release.`);
    }
    const logsCommand = result.error && result.deploymentId ? context.logsCommand(app, result.deploymentId, result.log?.kind) : undefined;
    return {
        ...result,
        settings,
        logsCommand,
        variables: changesOf(written),
        ...(result.outcome === outcome && { variablesHash }),
    };
}

// EXTERNAL MODULE: ./src/platforms/shared/database-address.ts
var database_address = __webpack_require__(92074);
;// CONCATENATED MODULE: ./src/deploy/data-plan.ts
// Which database a seed or a reset may touch. Plain data goes in and plain data comes out.


const GIVE_IT_ONE = "Set `database: true`, or on Railway refer to a database in `env`, as in `DATABASE_URL={{Postgres.DATABASE_URL}}`.";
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
    const { app, own, literals, declared, declaredForProduction, ofProduction } = input;
    if (own.length + literals.size === 0) {
        return [
            {
                message: `${app} has \`seed-command\`, but its preview has no database.`,
                fix: `${GIVE_IT_ONE} In \`apps\`, give \`seed-command\` only to an app that has one.`,
            },
        ];
    }
    const productions = [...declaredForProduction, ...ofProduction].flatMap((entry) => (0,database_address/* readDatabaseAddress */.yi)(...entry) ?? []);
    return [...literals].flatMap(([name, value]) => {
        const address = (0,database_address/* readDatabaseAddress */.yi)(name, value);
        const isShared = productions.some((other) => address && maybeSame(address, other));
        if (declared.get(name) === value && !isShared)
            return [];
        const why = isShared ? "leads where one of production's does" : "is not declared for previews";
        return {
            message: `\`${name}\` of ${app} is a literal connection string that ${why}, so \`seed-command\` may write to production's data.`,
            fix: "Give previews another value in `env-preview`, or remove `seed-command`.",
        };
    });
}
/** One server can answer on several ports. Only on this machine does a port tell two servers apart. */
function maybeSame(one, other) {
    const differs = (part) => Boolean(one[part] && other[part] && one[part] !== other[part]);
    return one.host === other.host && !differs("database") && !(one.host === "localhost" && differs("port"));
}
/** Nothing when the app's database is the preview's own. */
function externalOf({ own, literals }) {
    const [name] = literals.has("DATABASE_URL") ? ["DATABASE_URL"] : own.length > 0 ? [] : [...literals.keys()].sort();
    return name && (0,system_text/* shortHash */.BC)(8, JSON.stringify((0,database_address/* readDatabaseAddress */.yi)(name, literals.get(name) ?? "")));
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

;// CONCATENATED MODULE: ./src/deploy/data.ts
// A release's part in a preview's data: emptying it for a reset, and seeding it once.




/** Reads only. Throws for a seed or a reset that could reach production's data. Nothing when neither is asked for. */
async function prepareData(context, intents, isReset) {
    const { host } = context.target;
    const data = host.role === "preview" ? host.data : undefined;
    const concerned = intents.filter(({ app }) => isReset || app.settings.seedCommand);
    if (!data || concerned.length === 0)
        return undefined;
    const apps = concerned.map(async (intent) => ({
        ...(await data.inspect(intent)),
        app: intent.app.name,
        seedCommand: intent.app.settings.seedCommand,
        declared: intent.variables,
        declaredForProduction: new Map([...intent.app.declaredForProduction].map(([name, { value }]) => [name, value])),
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
    /** Why the app's live release will not do, though nothing has changed. */
    async findDefect(app) {
        if (this.isReset)
            return "its database is being reset";
        return (await this.findDueSeed(app)) && "its database is still to be seeded";
    }
    /** For a dry run: the steps before the deploys, and those after. */
    async describe() {
        const seeds = this.intents.map(async ({ app }) => (this.isReset ? this.plan.seeds.has(app.name) : await this.findDueSeed(app))
            ? `Seed the database of ${app.name}`
            : []);
        return [this.plan.emptied.map((name) => `Empty the database ${name}`), (await Promise.all(seeds)).flat()];
    }
    /** For a reset. Returns what a reviewer should know. */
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

// EXTERNAL MODULE: ./src/deploy/health/verdict.ts
var verdict = __webpack_require__(39111);
;// CONCATENATED MODULE: ./src/deploy/outdated.ts
// An app that refers to another's variable may have been kept, or have started, before the run wrote that variable.






/** Deploys the app once more if the platform shows that it has an old value. `results` are those of all the apps. */
async function redeployIfOutdated(context, planned, results, shared) {
    const { target, commits } = context;
    const first = results.find(({ name }) => name === planned.app.name);
    if (first.outcome === "skipped" || !mayBeOutdated(context, planned, results))
        return first;
    const redeploy = async () => {
        const [current] = await (0,current_state/* readCurrentState */.RZ)({ ...target, apps: [planned.app] });
        if (!current?.defect)
            return first;
        const [addresses, head] = await Promise.all([shared.openTarget(), commits.headOf(target.ref, target.commit)]);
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

;// CONCATENATED MODULE: ./src/deploy/rollback/apply.ts
// Brings an earlier release back, under the lock and on record like any other.











function nameOf(release) {
    return release.commit ? `${(0,system_text/* shortCommit */.Ax)(release.commit)} (${release.id})` : release.id;
}
function applyRollback(context, before, to, kind) {
    const { target, reporter } = context;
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
        // An older release may rightly have no home page, so its own record counts first.
        const baseline = to.homeStatus ?? (await context.checkHealth(current).measureBaseline());
        // A release that has the traffic already goes through the same checks as a new one.
        const start = async () => finishes ? (0,ended_rollout/* endedRollout */.m)(current.live?.id, { state: "live", url: current.url }) : target.host.restore(app, to);
        const ended = await (0,deploy_rollout/* rollOut */.O)(context, current, { kind, baseline, lock, to, start });
        return (0,finish_rollout/* finishRollout */.J)(context, { ...current, commit: to.commit }, ended, "rolled-back");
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
/** If it cannot be taken back, the result says what is live. */
async function undoPromote(context, before, promoted, cause) {
    const { target, reporter } = context;
    const { app, live } = before;
    const stays = (why) => {
        reporter.warn(`${app.name} stays on the new commit although ${cause} failed. ${why}`);
        return promoted;
    };
    return (0,deadline/* withGrace */.pj)(app.inputs.timeout, async () => {
        const isNew = live && live.id !== promoted.deploymentId;
        const previous = isNew && (await (0,recover/* chooseFallback */.Uo)(target, before, promoted.deploymentId));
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

;// CONCATENATED MODULE: ./src/deploy/stand-down.ts
/**
 * Whether a run leaves its release to a later commit's, which waits behind it and holds all that it has.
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

;// CONCATENATED MODULE: ./src/deploy/release.ts
// A release of every app of a step, to one target.

















const APPS_AT_ONCE = 16;
/** Plans it, and unless this is a dry run, carries that plan out. */
async function release(context, contents, options) {
    const { target, commits } = context;
    const states = await (0,current_state/* readCurrentState */.RZ)(target);
    const addresses = addressesOf(states);
    const known = states.map((state, index) => ({
        ...state,
        content: contents[index],
        addresses,
        waitedFor: [],
    }));
    const intents = known.map(({ app, content }) => ({
        app,
        variables: fillInVariables(context, app, addresses, "for a plan"),
        source: content.source,
    }));
    for (const state of states)
        refuseBlindPrune(target, state);
    const [{ steps, notes }, head] = await Promise.all([
        target.host.preflight(intents),
        commits.headOf(target.ref, target.commit),
    ]);
    const data = await prepareData(context, intents, options.command === "reset");
    const toBackUp = options.backup && target.host.role === "production" ? target.host : undefined;
    return (0,report_result/* withFacts */.Qj)({ notes }, async () => {
        const apps = await Promise.all(known.map((app) => makePlan(context, { ...app, data }, head)));
        // A promote that is known to fail halfway is not begun.
        if (apps.some(({ plan }) => plan.action === "refuse")) {
            const reason = "Not deployed, because another app of this commit has already failed.";
            return (0,report_result/* summarize */.eh)(apps.map((app) => (0,deploy_results/* refusalOf */.Of)(app) ?? (0,deploy_results/* skipped */.hT)(app, reason)));
        }
        // Nor is a database emptied that one of its apps would not migrate.
        const [obstacle] = data?.isReset ? apps.flatMap(({ plan }) => (plan.action === "skip" ? plan.reason : [])) : [];
        if (obstacle)
            return (0,report_result/* skip */.iv)(obstacle);
        const opening = { intents, notes, toBackUp, data };
        if (options["dry-run"])
            return describePlan(target.host.name, apps, steps, opening);
        const title = `${target.host.role === "production" ? "Promote" : "Deploy"} ${apps.map(({ app }) => app.name).join(", ")}`;
        return context.reporter.group(title, () => applyAll(context, apps, opening));
    });
}
/** All at once, except that an app waits for those that it needs. */
async function applyAll(context, apps, opening) {
    const { target, reporter } = context;
    const notes = [...opening.notes];
    const ended = [];
    const heldBack = new Set();
    const limit = (0,p_limit/* default */.A)(APPS_AT_ONCE);
    // Once, for whichever app first turns out to need it.
    const open = (0,promises/* once */.Oo)(async () => {
        if (opening.toBackUp)
            reporter.info("Backing up production");
        notes.push(...((await opening.toBackUp?.backUp?.(`branchline-${(0,system_text/* shortCommit */.Ax)(target.commit ?? "manual")}`)) ?? []));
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
        reporter.emit("app", { result: (0,deploy_results/* untouched */.sF)(app, "planned"), state: "deploying", notes });
    }
    const results = await (0,promises/* inOrder */.al)(apps, resolve_apps/* needs */.eN, async (app, needed) => {
        const obstacle = needed.find((other) => heldBack.has(other));
        const result = obstacle
            ? (0,deploy_results/* skipped */.hT)(app, `Not deployed, because it needs ${obstacle.app.name}, which was not.`)
            : await limit(() => apply(context, app, shared)).catch((error) => (0,deploy_results/* failed */.gz)(app, { error: (0,errors_error/* toBranchlineError */.WS)(error) }));
        if (obstacle || result.error)
            heldBack.add(app);
        notes.push(...describeRefusal(result));
        // The last one's row goes out with the final report, and so do those of apps that end at once.
        if (ended.push(result) < apps.length && app.plan.action === "deploy")
            reporter.emit("app", { result, notes });
        return result;
    });
    const final = results.some(({ error }) => error)
        ? results
        : await (0,promises/* inOrder */.al)(apps, resolve_apps/* needs */.eN, (app) => redeployIfOutdated(context, app, results, { openTarget, standDown }));
    const settled = await undoIfHalfway(context, apps, final);
    return (0,report_result/* combine */.kg)({ ...(0,report_result/* summarize */.eh)(settled), notes }, await findDnsRecords(context, settled));
}
/** A green row would otherwise hide that the address shows an error. */
function describeRefusal({ name, homeStatus }) {
    const advice = "If that is meant, set `health-path` to a route that answers 2xx.";
    return (0,verdict/* isRefusal */.vu)(homeStatus) ? [`${name} answers \`GET /\` with HTTP ${homeStatus}. ${advice}`] : [];
}
async function describePlan(targetName, apps, creation, { toBackUp, data }) {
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
        const backup = toBackUp ? [...((await toBackUp.checkBackup?.()) ?? []), "Back up production"] : [];
        const [emptying = [], seeding = []] = (await data?.describe()) ?? [];
        return (0,report_result/* planned */.lM)([...backup, ...emptying, ...creation, ...deploys, ...seeding]);
    });
}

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
/** Releases every app. Only here is a project created, when none was found. It never throws. */
async function releaseApps(run, basis) {
    try {
        let project = (0,promises/* unwrap */.oA)(basis.project);
        if (!project) {
            // The source is checked first, so that bad input creates nothing.
            (0,promises/* unwrap */.oA)(basis.contents);
            const name = await (0,resolve_project/* nameNewProject */.$p)(run);
            if (run.inputs["dry-run"])
                return { result: await planNewProject(run, name) };
            project = await (0,resolve_project/* createProject */.gA)(run, name);
        }
        const result = await (0,commands_run/* onTarget */.Hp)(run, project, (context) => release(context, (0,promises/* unwrap */.oA)(basis.contents), run.inputs));
        return { project, result };
    }
    catch (error) {
        return { result: (0,report_result/* failure */.V2)(error) };
    }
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
/** Writes how each app ended, even if the run never reached it. */
async function finishComment(run, comment, result) {
    const { error, project } = result;
    // Bad input is refused before anything changes, the comment included.
    if (!comment.hasRows && (0,errors_error/* hasCode */.up)(error, "USAGE_ERROR", "ENV_INVALID"))
        return result;
    const unreached = run.apps.map(({ inputs, rowKey }) => {
        return { name: inputs.app ?? project?.name ?? "app", rowKey, outcome: "failed", commit: run.job.commit, error };
    });
    await comment.finish({ ...result, apps: result.apps ?? (error && unreached) });
    return result;
}

;// CONCATENATED MODULE: ./src/commands/deploy.ts













async function deploy(started) {
    const { inputs, job } = started;
    // A pull request's event is nearly always wanted, while a push often lacks the label and should cost nothing.
    const [pr, basis] = await Promise.all([readPullRequest(started), job.pr && readBasis(started)]);
    const reason = whyUnwanted(pr, inputs.label);
    if (reason)
        return { ...(0,report_result/* skip */.iv)(reason), project: basis && (0,promises/* valueIfAny */.TZ)(basis.project) };
    let run = { ...started, job: { ...job, pr: job.pr ?? pr } };
    try {
        const commit = await findPreviewCommit(run, pr?.headCommit);
        run = { ...run, job: { ...run.job, commit, followsBranch: job.followsBranch && commit === job.commit } };
    }
    catch (error) {
        return finishComment(run, (0,commands_run/* openComment */.a9)(run, "preview"), (0,report_result/* failure */.V2)(error));
    }
    const comment = (0,commands_run/* openComment */.a9)(run, "preview").listen();
    const { project, result } = await releaseApps(run, basis ?? (await readBasis(run)));
    return finishComment(run, comment, project && pr ? await reconcile(run, project, pr, result) : result);
}
/** The pull request as it is now; failing that, as the event had it. */
async function readPullRequest({ github, job, inputs, reporter }) {
    if (!github)
        return job.pr;
    const asRead = await (0,client/* bestEffort */.z$)(reporter, "The pull request could not be read.", async () => {
        if (job.pr)
            return (0,repository/* getPullRequest */.T9)(github, job.pr.number);
        const open = await (0,repository/* openPullRequestsOf */.P9)(github, job.previewBranch);
        return open.find((pr) => (0,pull_request/* hasRequiredLabel */.em)(pr, inputs.label)) ?? open[0];
    });
    return job.pr && asRead ? (0,pull_request/* newerOf */.pJ)(job.pr, asRead) : (asRead ?? job.pr);
}
function whyUnwanted(pr, label) {
    if (pr && !pr.isOpen)
        return "The pull request is closed.";
    return (0,pull_request/* hasRequiredLabel */.em)(pr, label) ? undefined : (0,config_job/* lacksLabel */.F8)(label).skip;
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

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 11 modules
var schemas = __webpack_require__(92857);
// EXTERNAL MODULE: ./src/platforms/shared/findings.ts
var findings = __webpack_require__(91052);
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
    const onGitHub = checkGitHub(run.github);
    const result = await checkPlatform(run).catch(report_result/* failure */.V2);
    return (0,report_result/* combine */.kg)(result, { findings: [...checkVariables(run), ...(await onGitHub)] });
}
async function checkPlatform(run) {
    const ofToken = await (await run.connect()).check();
    return (0,report_result/* withFacts */.Qj)({ findings: ofToken }, async () => {
        const project = await (0,resolve_project/* findProject */.t1)(run);
        if (!project) {
            const text = `None matches. The first deploy will create \`${await (0,resolve_project/* nameNewProject */.$p)(run)}\`.`;
            return { outcome: "ok", findings: [(0,findings/* warning */.$)("Project", text, "To use one that exists, set `project`.")] };
        }
        const { name, id, source, host } = project;
        const found = (0,findings.ok)("Project", `\`${name}\` (${id}), found by ${SOURCES[source]} (${source}).`);
        return (0,report_result/* withFacts */.Qj)({ project, findings: [found] }, async () => {
            const names = (await (0,resolve_apps/* resolveAllApps */.CR)(run, host)).map((app) => app.name);
            return { outcome: "ok", findings: await host.check(names, await intentsOf(run, host)) };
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
    const variables = (0,platforms_platform/* isLocal */.I)(platform) ? [] : apps.flatMap((app) => [...app.declared]);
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
        return [(0,findings/* warning */.$)(subject, text, "Pass `github-token` where you want them.")];
    }
    const check = async ({ use, ...call }) => {
        const [scope, level] = call.needs.split(": ");
        try {
            await github.request({ ...call, params: { per_page: 1 } }, schemas/* unknown */.L5J());
            const unproved = level === "write" ? ` \`${call.needs}\`, for ${use}, shows only at the first write.` : "";
            return (0,findings.ok)(subject, `The token can read ${scope}.${unproved}`);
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
    const details = { kind: "variables", variables: [...planned.plan.write.managedNames] };
    const record = (lock) => lock.close("inactive", "Variables only");
    return withAppLock(context, { planned, details, record }, async ({ current }) => {
        const write = env_planWrite(current, planned.declared);
        if (write.plan.isEmpty)
            return resultOf(write, "unchanged", "unchanged");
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

;// CONCATENATED MODULE: ./src/commands/hazards.ts
// A restore can leave a change staged that would put old data under production. Every run looks for one.


const LOOK_MS = 20_000;
async function reportHazards({ project }, reporter) {
    try {
        const hazards = await (0,deadline/* withGrace */.pj)(LOOK_MS, async () => project?.host?.findHazards?.());
        for (const { message, fix } of hazards ?? [])
            reporter.alert(`${message} ${fix}`);
    }
    catch (error) {
        reporter.warn(`Whether a restore has left a change staged could not be checked. ${(0,errors_error/* describeError */.Uc)(error)}`);
    }
}

// EXTERNAL MODULE: ./src/platforms/shared/writes.ts
var shared_writes = __webpack_require__(11514);
;// CONCATENATED MODULE: ./src/operate/lifecycle.ts
// Restarting, pausing and resuming one app, under the lock and with the checks that releases have.











/** A stop can take a moment to reach the edge, which may then leave a request hanging. */
const SILENCE = { firstMs: 250, mostMs: 2000, forMs: 30_000 };
/** The release that an action is about: the live one, or else the stopped one. */
function chooseRelease({ live }, history) {
    return history.find(live?.id) ?? live ?? history.releases.find(({ isStopped }) => isStopped);
}
function applyAction(context, plan, action) {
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
async function startAgain(context, current, { release, operations }, action, lock) {
    const start = async () => {
        const rollout = await operations[action]?.(release.id).catch((error) => {
            // The platform may have done it before it stopped answering.
            throw (0,errors_error/* hasCode */.up)(error, "PLATFORM_UNAVAILABLE", "RATE_LIMITED") ? (0,writes/* asUnclear */.R5)(error) : error;
        });
        if (!rollout)
            throw new Error(`The platform declares \`${action}\`, and lacks it.`);
        return rollout;
    };
    const baseline = await context.checkHealth(current).measureBaseline();
    const ended = await (0,deploy_rollout/* rollOut */.O)(context, current, { kind: "restart", baseline, lock, to: release, start });
    const wasUnchecked = ended.state === "failed" && current.live?.isUnchecked;
    if (ended.state === "live" || ended.state === "not-started" || wasUnchecked)
        return (0,finish_rollout/* finishRollout */.J)(context, current, ended, "ok");
    const isUntouched = ended.state !== "failed" || ended.traffic === "unmoved";
    // A cancel spares a release that has the traffic, so one that may only be staged is not left running.
    if (isUntouched || context.platform.stagesReleases)
        await (0,deadline/* withGrace */.pj)(SILENCE.forMs, () => ended.rollout.cancel()).catch(() => undefined);
    const cause = ended.state === "failed" ? ended : { error: lifecycle_changedMeanwhile(current.app.name, action) };
    const result = (0,deploy_results/* failed */.gz)(current, cause, isUntouched ? undefined : { production: "unknown" });
    const { id } = ended.rollout;
    const logsCommand = id && context.logsCommand(current.app, id, "runtime");
    return { ...result, deploymentId: id, logsCommand, traffic: ended.visitors };
}
async function pause(context, current, { release, operations }) {
    const { app, url, role } = current;
    try {
        const isShown = await operations.pause(release.id);
        // The address is the judge, where there is one.
        const pace = { ...SILENCE, forMs: Math.min(SILENCE.forMs, app.inputs["health-timeout"]) };
        const isStopped = url ? await (0,shared_writes/* eventually */.u4)(() => context.checkHealth(current).isSilent(), pace) : isShown;
        if (!isStopped)
            throw stillRunning(context.platform, current);
    }
    catch (error) {
        const isRefused = (0,errors_error/* hasCode */.up)(error, "FEATURE_UNAVAILABLE", "PERMISSION_DENIED");
        return (0,deploy_results/* failed */.gz)(current, { error: (0,errors_error/* toBranchlineError */.WS)(error) }, isRefused ? undefined : { production: "unknown" });
    }
    return {
        ...(0,deploy_results/* untouched */.sF)({ ...current, live: undefined }, "ok"),
        deploymentId: release.id,
        production: role === "production" ? "changed" : undefined,
    };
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

// EXTERNAL MODULE: ./src/commands/target-name.ts
var target_name = __webpack_require__(89445);
;// CONCATENATED MODULE: ./src/commands/running-apps.ts
// What the commands about a running app start from.








/** Does `work` on the apps that have a release on the job's target. It ends as `NO_DEPLOYMENTS` if none has. */
async function onRunningApps(run, which, work) {
    const resolve = which === "as a deploy would" ? resolve_apps/* resolveApps */.jo : resolve_apps/* resolveAppsToLookAt */.A7;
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
        summary: `Nothing is deployed to ${(0,target_name/* nameTarget */.d)(job)}.`,
        why: `It has no release of ${(0,system_text/* listSome */.XT)(apps)}.`,
        fix: `Set \`branch\` and \`app\` to something that \`status\` lists, or run \`${isProduction ? "promote" : "deploy"}\` first.${scratch}`,
    });
}

;// CONCATENATED MODULE: ./src/commands/lifecycle.ts









const restart = (run) => act(run, "restart");
const lifecycle_pause = (run) => act(run, "pause");
const resume = (run) => act(run, "resume");
const VERBS = { restart: "Restart", pause: "Pause", resume: "Resume" };
function act(run, action) {
    return onRunningApps(run, "as a deploy would", async (context, apps) => {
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
        const results = await run.reporter.group(`${VERBS[action]} ${apps.map(({ app }) => app.name).join(", ")}`, () => (0,promises/* inOrder */.al)(plans, comesAfter, async (plan) => (plan.isDue ? applyAction(context, plan, action) : leaveAlone(plan))));
        const result = (0,report_result/* summarize */.eh)(results);
        return action === "pause" && !result.error
            ? { ...result, nextSteps: ["`resume` starts it again, and so does the next deploy."] }
            : result;
    });
}
async function planAction({ target, checkHealth }, seen, action) {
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
    const operations = await target.host.operate(app);
    const plan = { ...current, release, operations };
    if (action !== "resume")
        return { ...plan, isDue: action === "restart" || live !== undefined };
    // A platform can go on showing a stopped app as running.
    return { ...plan, isDue: !live || !(await checkHealth(current).isStillHealthy()) };
}
async function confirmPause({ inputs }, due) {
    await Promise.all(due.map(({ operations }) => operations.checkPause?.()));
    if (due[0]?.role !== "production" || inputs.yes)
        return;
    throw new errors_error/* BranchlineError */.Lq("CONFIRMATION_REQUIRED", {
        summary: `Pausing ${due.map(({ app }) => app.name).join(", ")} takes production down.`,
        why: "Nothing answers until `resume` or the next promote.",
        fix: "Set `yes` to accept that, or `branch` to pause a preview.",
    });
}
function leaveAlone(plan) {
    const reason = plan.live ? "It was running already." : "It was stopped already.";
    return { ...(0,deploy_results/* untouched */.sF)({ ...plan, commit: plan.release.commit }, "ok"), deploymentId: plan.release.id, reason };
}

// EXTERNAL MODULE: external "node:v8"
var external_node_v8_ = __webpack_require__(78877);
;// CONCATENATED MODULE: ./src/operate/logs/choose-release.ts
/** The one that `to` names. Else the last if it never made it, else the live one. Nothing when there is no such release. */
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

// EXTERNAL MODULE: ./src/platforms/shared/log-buffer.ts
var log_buffer = __webpack_require__(25825);
;// CONCATENATED MODULE: ./src/operate/logs/interleave.ts

/** Several apps' lines in the order of their times. Those that have none go app by app. */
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
            yield { at: (0,log_buffer/* timeOf */.nR)(line) || 0, line: { app, ...line } };
}

;// CONCATENATED MODULE: ./src/operate/logs/follow.ts



const RETRY = { firstMs: 1000, mostMs: 30_000 };
/** Prints each app's new lines until the run ends, the output is closed, or a read fails for good. */
async function followLogs(logs, printer, log) {
    const follow = async ({ app, reader }) => {
        const unlessPassing = (error) => {
            if ((0,errors_error/* isInterruption */.$W)(error) || !(0,errors_error/* toBranchlineError */.WS)(error).retryable)
                throw error;
            log.progress(`${app}: reconnecting. ${(0,errors_error/* toBranchlineError */.WS)(error).details.summary}`);
            return undefined;
        };
        while (await printer.print(interleave([{ app, pages: await (0,deadline/* poll */.wt)(() => reader.more().catch(unlessPassing), RETRY) }])))
            ;
    };
    // Ending it is how a follower stops, and no failure.
    await Promise.race(logs.map(follow)).catch((error) => {
        if (!(0,errors_error/* isInterruption */.$W)(error))
            throw error;
    });
}

// EXTERNAL MODULE: ./src/report/plain.ts
var plain = __webpack_require__(80206);
// EXTERNAL MODULE: ./src/variables/log-privacy.ts
var log_privacy = __webpack_require__(87286);
// EXTERNAL MODULE: ./src/variables/secrets.ts + 1 modules
var secrets = __webpack_require__(62165);
;// CONCATENATED MODULE: ./src/operate/logs/printer.ts





/** What the result keeps. A step's outputs may hold 1 MB in all. */
const KEPT = { lines: 1000, characters: 100_000 };
/** The one way out for an app's log lines. */
class LogPrinter {
    kind;
    secrets;
    output;
    count = 0;
    kept = [];
    keptCharacters = 0;
    /** Zero for a single app, which needs no label. */
    labelWidth;
    constructor(kind, apps, secrets, output) {
        this.kind = kind;
        this.secrets = secrets;
        this.output = output;
        this.labelWidth = apps.length > 1 ? Math.max(...apps.map(({ length }) => length)) : 0;
    }
    /** False once nobody reads the output any more. */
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
        const hidden = (0,log_privacy/* withoutUrlCredentials */.e)((0,secrets/* publishable */.g$)(text, this.secrets)).trimEnd();
        return this.kind === "build" ? hidden : (0,log_privacy/* withoutAddresses */.t)(hidden);
    }
    prefixOf(line) {
        const time = (0,log_buffer/* timeOf */.nR)(line) ? `${new Date((0,log_buffer/* timeOf */.nR)(line)).toISOString()} ` : "";
        return this.labelWidth > 0 ? `${time}${(0,plain/* oneLine */.TN)(line.app).padEnd(this.labelWidth)} | ` : time;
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

;// CONCATENATED MODULE: ./src/commands/logs.ts










const logs_APPS_AT_ONCE = 4;
const LONG_LOG_LINES = 20_000;
function logs(run) {
    const { inputs, reporter } = run;
    const { log: kind, lines, since, filter, to } = inputs;
    // Left to itself, V8 grows the heap by tens of megabytes before it collects the pages that have been printed.
    if (lines > LONG_LOG_LINES)
        (0,external_node_v8_.setFlagsFromString)("--optimize-for-size");
    return onRunningApps(run, "all, unless some are named", async ({ target }, apps) => {
        const chosen = apps.flatMap((app) => {
            const choice = chooseLogRelease(app.history, app.live?.id, to);
            return choice ? { ...app, ...choice } : [];
        });
        if (chosen.length === 0)
            throw noSuchRelease(to);
        for (const app of chosen)
            reporter.info(describeChoice(kind, app));
        const opened = await (0,p_limit/* default */.A)(logs_APPS_AT_ONCE).map(chosen, async ({ app, history, release }) => {
            // A rollback or a restart builds nothing.
            const { id } = kind === "build" ? history.originOf(release) : release;
            const reader = await (await target.host.operate(app)).readLog(id, { kind, lines, since, filter });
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
function describeChoice(kind, { app, live, release, what }) {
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

// EXTERNAL MODULE: ./src/platforms/workspace.ts
var workspace = __webpack_require__(94105);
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
    return from !== undefined && (!to || workspace/* MEMBER_ROLES */.$.indexOf(to) > workspace/* MEMBER_ROLES */.$.indexOf(from));
}

;// CONCATENATED MODULE: ./src/commands/members.ts





async function members(run) {
    const { inputs, reporter } = run;
    const [account, project] = await Promise.all([run.connect(), (0,resolve_project/* findProject */.t1)(run)]);
    return (0,report_result/* withFacts */.Qj)({ project }, async () => {
        const workspace = await account.openWorkspace?.(project);
        if (!workspace)
            throw new Error("The platform declares `members`, and lacks them.");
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
        const made = [];
        const result = await applyChanges(workspace, changes, reporter, made).catch(report_result/* failure */.V2);
        return {
            ...result,
            memberChanges: made.map(withoutMember),
            notes: [...made.map((change) => `Done: ${describeChange(change)}.`), ...notes],
        };
    });
}
/** One at a time, and no further than the first failure. `made` holds those that went through. */
async function applyChanges(workspace, changes, log, made) {
    for (const change of changes) {
        const { email, member, to } = change;
        log.info(describeChange(change));
        // Somebody else may have demoted the admin that the plan counted on.
        if (change.from === "admin")
            planMembers(new Map([[email, to ?? "none"]]), await workspace.members());
        if (member)
            await (to ? workspace.setRole(member, to) : workspace.remove(member));
        else if (to)
            await workspace.invite(email, to);
        made.push(change);
    }
    return {
        outcome: "ok",
        members: toReport(await workspace.members()),
        reason: changes.length === 0 ? "Nothing had to change." : undefined,
    };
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

;// CONCATENATED MODULE: ./src/commands/metrics.ts


const USUAL_PERIOD_MS = 3_600_000;
function metrics(run) {
    const since = run.inputs.since ?? Date.now() - USUAL_PERIOD_MS;
    return onRunningApps(run, "all, unless some are named", async ({ target }, apps) => ({
        outcome: "ok",
        metrics: await Promise.all(apps.map(async ({ app }) => {
            const samples = await (await target.host.operate(app)).readMetrics?.(since);
            return summarizeMetrics(app.name, samples ?? {}, since, Date.now());
        })),
    }));
}

// EXTERNAL MODULE: ./src/http/address.ts
var http_address = __webpack_require__(452);
// EXTERNAL MODULE: ./src/http/client.ts + 2 modules
var http_client = __webpack_require__(35352);
;// CONCATENATED MODULE: ./src/deploy/cache-purge.ts




const PURGE_STEP = "Purge production's cache";
const AFTER_RELEASE_MS = 60_000;
async function postPurge({ http, inputs }, { url, tags, paths }, productionUrl) {
    const address = URL.parse(url, productionUrl);
    if (!address || !(0,http_address/* isPrivateChannel */.Zp)(address)) {
        throw purgeFailed("Production has no HTTPS address for the path to go on.", "Promote first, or give `purge` an absolute `url`.");
    }
    const reply = await http
        .request({
        service: "The purge route",
        method: "POST",
        url: address.href,
        headers: { authorization: `Bearer ${inputs["purge-token"]}`, "content-type": "application/json" },
        body: JSON.stringify({ tags, paths }),
        repeatable: true,
    })
        .catch((error) => {
        if ((0,errors_error/* isInterruption */.$W)(error))
            throw error;
        throw purgeFailed((0,errors_error/* toBranchlineError */.WS)(error).details.why, "Check the route that `purge` names, and run `command: purge`.", true);
    });
    if ((0,http_client/* isRedirect */.N6)(reply)) {
        const why = `The route answered with a redirect (HTTP ${reply.status}), which \`purge-token\` does not follow.`;
        throw purgeFailed(why, "Set `url` in `purge` to the final address.");
    }
    if (!(0,http_client/* isSuccess */.oJ)(reply)) {
        const isRefused = reply.status === 401 || reply.status === 403;
        const fix = isRefused ? "Set `purge-token` to the secret that the app expects." : "Check `url` in `purge`.";
        throw purgeFailed(`The route answered HTTP ${reply.status}.`, fix);
    }
    return { notes: ["Production's cache was purged."] };
}
/** The release is healthy by now, so a failure here only warns. */
async function purgeAfterRelease(setup, apps = []) {
    const { purge } = setup.inputs;
    if (!purge)
        return {};
    // Not a custom domain: `purge-token` must not depend on anybody's DNS.
    const url = apps.find((app) => app.platformUrl)?.platformUrl;
    return (0,deadline/* withGrace */.pj)(AFTER_RELEASE_MS, () => postPurge(setup, purge, url)).catch((error) => {
        const why = (0,errors_error/* hasCode */.up)(error, "PURGE_FAILED") ? (0,errors_error/* describeError */.Uc)(error) : "The cache purge did not finish.";
        setup.reporter.warn(`PURGE_FAILED: ${why}`);
        return { nextSteps: ["Purge the cache with `command: purge`."] };
    });
}
function purgeFailed(why, fix, retryable = false) {
    return new errors_error/* BranchlineError */.Lq("PURGE_FAILED", { summary: "The cache was not purged.", why, fix, retryable });
}

;// CONCATENATED MODULE: ./src/teardown/merged.ts
// Removes the preview of a pull request that has reached production. That is healthy by now, so a failure only warns.





async function removeMergedPreview(setup, project, pr) {
    if (pr.branch === setup.productionBranch)
        return {};
    const reasonToKeep = await findReasonToKeep(setup, pr.branch, pr);
    if (reasonToKeep)
        return { notes: [reasonToKeep] };
    if (setup.inputs["dry-run"])
        return { plan: [`Remove the preview of ${pr.branch}, if it has one`] };
    try {
        return { removal: await (0,deadline/* withGrace */.pj)(LATE_REMOVAL_MS, () => removePreview(setup, project, pr.branch)) };
    }
    catch (error) {
        setup.reporter.warn(`REMOVE_FAILED: the preview of ${pr.branch} is still there. ${(0,errors_error/* describeError */.Uc)(error)}`);
        return {};
    }
}
/** For a merge that may be days old, and whose branch may be in use again. */
async function removeEarlierPreview(setup, project, pr) {
    const { github, reporter } = setup;
    const isAsMerged = async (from) => ((await (0,repository/* getBranch */.d7)(from, pr.branch))?.commit?.sha ?? pr.headCommit) === pr.headCommit;
    const loss = `It could not be checked whether the preview of ${pr.branch} is still in use.`;
    if (github && (await (0,client/* bestEffort */.z$)(reporter, loss, () => isAsMerged(github))))
        return removeMergedPreview(setup, project, pr);
    return { notes: ["The preview is kept, because its branch may be in use again."] };
}

;// CONCATENATED MODULE: ./src/github/merges.ts



const Range = schemas/* object */.Ikc({ commits: schemas/* array */.YOg(schemas/* object */.Ikc({ sha: pull_request/* Commit */.gn, parents: schemas/* array */.YOg(schemas/* object */.Ikc({ sha: pull_request/* Commit */.gn })) })) });
/** What `branch` gained after `base`, up to `head`. Newest first, within the 250 commits that GitHub compares. */
async function listMerges(github, branch, base, head) {
    const call = { route: "GET /compare/{base}...{head}", params: { base, head }, needs: "contents: read" };
    const [range, closed] = await Promise.all([
        github.find(call, Range),
        (0,repository/* pullRequestPages */.tO)(github, "closed", branch).next(),
    ]);
    const pulls = closed.value;
    const firstParents = new Map(range?.commits.map(({ sha, parents }) => [sha, parents[0]?.sha]));
    const merges = [];
    for (let commit = head; commit && firstParents.has(commit); commit = firstParents.get(commit)) {
        merges.push({ commit, pr: pulls.find((pr) => pr.mergeCommit === commit && pr.baseBranch === branch) });
    }
    return merges;
}

;// CONCATENATED MODULE: ./src/commands/earlier-merges.ts
// One release can hold several merges: those of a merge queue's push, and those whose own runs stood down or failed.







/** Each costs two writes or more, and GitHub allows 80 a minute. */
const MOST_PULL_REQUESTS = 25;
const PULL_REQUESTS_AT_ONCE = 4;
const MOST_NAMED = 20;
/** What the release holds that production lacked, newest first. Empty when that is just the run's own commit. */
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
/** Those whose end holds for every merge in the release: all are live, or these are known not to be. */
function appsToTellOf({ apps = [], error, outcome }) {
    if (outcome === "planned")
        return apps.filter((app) => app.outcome !== "skipped");
    if (error)
        return apps.filter((app) => app.error && (app.production === "unchanged" || app.production === "restored"));
    return apps.every((app) => app.outcome === "promoted" || app.outcome === "unchanged") ? apps : [];
}
/** Tells each pull request how the release ended. Returns what was removed, or would be. */
function finishEarlierMerges(run, merges, released, removeFrom) {
    const notes = released.error
        ? []
        : [`It was released with the later commit \`${(0,system_text/* shortCommit */.Ax)(run.job.commit ?? "")}\`.`];
    return (0,p_limit/* default */.A)(PULL_REQUESTS_AT_ONCE).map(pullRequestsOf(run, merges), async (pr) => {
        const facts = removeFrom ? await removeEarlierPreview(run, removeFrom, pr) : {};
        await (0,commands_run/* openComment */.a9)(run, "production", pr.number, { isEarlierMerge: true }).finish([{ notes }, facts].reduce(report_result/* combine */.kg, released));
        return { removal: facts.removal, plan: facts.plan };
    });
}
async function mergesBetween({ github, productionBranch, reporter }, base, head) {
    const loss = "The other pull requests of this release could not be looked up.";
    return (github && (await (0,client/* bestEffort */.z$)(reporter, loss, () => listMerges(github, productionBranch, base, head)))) ?? [];
}
/** As many as may be told. */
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
        notes: [`These merges are not live: ${(0,system_text/* listSome */.XT)(names, MOST_NAMED)}.`],
    };
}

;// CONCATENATED MODULE: ./src/commands/promote.ts











/** GitHub can take a moment to tie a merge to its pull request. */
const MERGE_LAG_MS = 2000;
async function promote(run) {
    const comment = (0,commands_run/* openComment */.a9)(run, "production").listen();
    // Production never waits for the pull request to be found, nor depends on that.
    const [{ project, result }, found] = await Promise.all([
        releaseCommit(run),
        findMergedPullRequest(run, comment, MERGE_LAG_MS),
    ]);
    const merges = await findMerges(run, result);
    const released = (0,report_result/* combine */.kg)(result, result.error ? describeNotLive(merges) : await purgeAfter(run, result));
    // Until some run has released a merge, its preview is all that shows it.
    const isSettled = !result.error && !result.apps?.some(({ hasStoodDown }) => hasStoodDown);
    const removeFrom = isSettled ? project : undefined;
    const pr = found ??
        merges.find(({ commit }) => commit === run.job.commit)?.pr ??
        (isSettled ? await findMergedPullRequest(run, comment, 0) : undefined);
    comment.attachTo(pr?.number);
    const own = await finishComment(run, comment, pr ? await finishPullRequest(run, pr, released, removeFrom) : released);
    const earlier = merges.filter((merge) => merge.pr?.number !== pr?.number);
    return (await finishEarlierMerges(run, earlier, released, removeFrom)).reduce(report_result/* combine */.kg, own);
}
async function releaseCommit(run) {
    try {
        await checkProductionSource(run);
        const basis = await readBasis(run);
        await confirmEditsUnderAct(run, (0,promises/* valueIfAny */.TZ)(basis.contents) ?? []);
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
async function findMergedPullRequest(run, comment, forMs) {
    const { github, job, reporter } = run;
    const { commit } = job;
    if (job.pr || !github || !commit)
        return job.pr;
    const pr = await (0,client/* bestEffort */.z$)(reporter, "The merged pull request could not be looked up.", () => (0,deadline/* poll */.wt)(() => (0,repository/* pullRequestMergedAs */.Ft)(github, commit), { firstMs: 600, mostMs: 1400, forMs }));
    comment.attachTo(pr?.number);
    return pr;
}
async function purgeAfter(run, { outcome, apps }) {
    if (run.inputs["dry-run"])
        return run.inputs.purge ? { plan: [PURGE_STEP] } : {};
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
        ? (0,report_result/* planned */.lM)([PURGE_STEP])
        : { outcome: "ok", ...(await postPurge(run, request, productionUrl)) };
    if (URL.canParse(request.url))
        return post();
    return (0,commands_run/* onTarget */.Hp)(run, await (0,resolve_project/* requireProject */.LX)(run), async ({ target: { host, apps } }) => post((await host.inspect(apps)).find((state) => state.url)?.url));
}

;// CONCATENATED MODULE: ./src/commands/releases.ts

function releases(run) {
    return onRunningApps(run, "all, unless some are named", async (_, apps) => {
        const listed = apps.flatMap((app) => app.history.releases.map((release) => releases_toReport(run.platform, app, release)));
        const canGoBack = listed.some(({ canRollBackTo }) => canRollBackTo);
        return {
            outcome: "ok",
            releases: listed,
            nextSteps: canGoBack ? ["To go back to one, run `rollback` with its id or commit in `to`."] : [],
        };
    });
}
function releases_toReport(platform, { app, role, live, history }, release) {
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

;// CONCATENATED MODULE: ./src/commands/reset.ts




/** A forced deploy, which empties the preview's database once it has its turn. */
async function reset_reset(run) {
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

// EXTERNAL MODULE: ./src/platforms/shared/copy-name.ts
var copy_name = __webpack_require__(48907);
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
            summary: `${names.length} of production's databases could be meant.`,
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
            summary: `${name} cannot be restored beside production.`,
            why: obstacle,
            fix,
        });
    }
    throw new errors_error/* BranchlineError */.Lq("RESTORE_FAILED", {
        summary: "There is no such backup.",
        why: `${named[0]?.name ?? "Production"} has ${describeLack(from)}.`,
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
    const isBegun = (point) => copies.some(({ key, isReady }) => !isReady && key === (0,copy_name/* pointKey */.G0)(point));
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

;// CONCATENATED MODULE: ./src/commands/restore.ts







async function restore(run) {
    const { inputs, postStep, reporter } = run;
    const project = await (0,resolve_project/* requireProject */.LX)(run);
    const recovery = recoveryOf(project.host.production());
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
    const begun = copies.find(({ key }) => key === (0,copy_name/* pointKey */.G0)(point));
    const step = `${begun ? `Use or finish ${begun.name}, which holds` : "Make a second database that holds"} ${describePoint(point)}`;
    if (inputs["dry-run"])
        return (0,report_result/* planned */.lM)([...losses, step]);
    const copy = await reporter.group(`Restore ${point.database.name}`, () => {
        for (const line of [...losses, step])
            reporter.info(line);
        return recovery.restore(point);
    });
    const holds = begun?.isReady ? "was made earlier, from" : "holds";
    const { name, reach } = point.database;
    const reason = `${copy.name} ${holds} ${describePoint(point)}. Production's database was not changed.`;
    return (0,report_result/* combine */.kg)({ outcome: "ok", reason, notes: reach ? [`To reach ${name}: ${reach}`] : [] }, reportCopies([copy]));
}
async function discard({ inputs, reporter }, recovery) {
    if (!inputs["dry-run"])
        reporter.info("Removing every restored copy");
    const removed = await recovery.discard(inputs["dry-run"]);
    if (inputs["dry-run"])
        return (0,report_result/* planned */.lM)(removed.length > 0 ? removed.map((part) => `Remove the ${part}`) : ["Remove nothing"]);
    return {
        outcome: "ok",
        removal: { removed },
        reason: removed.length === 0 ? "There was none to remove." : undefined,
    };
}

;// CONCATENATED MODULE: ./src/deploy/rollback/plan.ts


const MOST_UNDONE_COMMITS = 5;
function planRollback(apps, { to, force }) {
    if (apps.every(({ history }) => history.releases.length === 0)) {
        throw new errors_error/* BranchlineError */.Lq("NO_DEPLOYMENTS", {
            summary: "There is nothing to roll back.",
            why: "Production has no releases.",
            fix: "Check `project` and `app`, or promote first.",
        });
    }
    const lastMoves = apps.map(findLastRollback);
    // Run again, a rollback that died finishes its work, and does not go back once more.
    const resumed = lastMoves.some((move) => move?.finishes) && lastMoves.map((move) => move?.to);
    const targets = to ? chooseNamed(apps, to, force) : resumed || choosePrevious(apps);
    return apps.map((current, index) => {
        const [target, last, origin] = [targets[index], lastMoves[index], originOfLive(current)];
        if (last && last.to === target)
            return last.finishes ? last : { ...last, to: undefined };
        const stay = { ...current, to: undefined, undoneCommits: [] };
        if (!target)
            return stay;
        if (current.history.originOf(target) === origin)
            return findUnrecordedMove(current, target) ?? stay;
        return { ...current, to: target, undoneCommits: undoneBy(current.history, origin, target) };
    });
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
            summary: `Production has no release \`${to}\`.`,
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

;// CONCATENATED MODULE: ./src/commands/rollback.ts












async function rollback(run) {
    const { inputs, reporter } = run;
    return (0,commands_run/* onTarget */.Hp)(run, await (0,resolve_project/* requireProject */.LX)(run), async (context) => {
        const { target } = context;
        const states = await (0,current_state/* readCurrentState */.RZ)(target);
        const apps = await Promise.all(states.map(async (state) => ({ ...state, history: await (0,current_state/* readReleases */.tl)(target, state.app) })));
        const plans = planRollback(apps, inputs);
        if (inputs["dry-run"]) {
            const steps = plans.flatMap(({ app, to }) => (to ? `Roll ${app.name} back to ${nameOf(to)}` : []));
            return (0,report_result/* planned */.lM)(steps.length > 0 && inputs.purge ? [...steps, PURGE_STEP] : steps);
        }
        const results = await reporter.group("Roll back", () => Promise.all(plans.map((plan) => plan.to
            ? applyRollback(context, plan, plan.to, "rollback")
            : (0,deploy_results/* unchanged */.Cv)({ ...plan, commit: plan.live?.commit }))));
        await updateComments(run, plans, results);
        const result = (0,report_result/* summarize */.eh)(results);
        return result.outcome === "rolled-back" ? (0,report_result/* combine */.kg)(result, await purgeAfterRelease(run, results)) : result;
    });
}
/** The pull requests whose merges were taken back no longer say "in production". */
async function updateComments(run, plans, results) {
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
        await (0,commands_run/* openComment */.a9)(run, "production", pr).finish({ apps: undone.filter((result) => result.commit === commit) });
    }
}

;// CONCATENATED MODULE: ./src/deploy/behind.ts
// A merge that starts no run, such as one made with the workflow's token, never reaches production by itself.

/** Warns of each app that serves another commit than the branch's head, while no run is releasing that. */
async function findBehind({ commits, reporter }, { ref, history }, states) {
    // The project's other apps may come from another repository.
    const ours = states.filter(({ live, records }) => live?.commit && (records.length > 0 || live.fingerprint));
    const head = ours.length > 0 ? await commits.headOf(ref) : undefined;
    if (!head)
        return {};
    const behind = [];
    for (const { app, live, records } of ours) {
        const commit = live?.commit ?? head;
        const underWay = records.find((record) => record.state === "open" && (0,system_text/* isSameCommit */.sw)(record.commit, head));
        if ((0,system_text/* isSameCommit */.sw)(commit, head) || (underWay && (await history.isAlive(underWay))))
            continue;
        const cause = records.find(({ state }) => state === "healthy")?.kind === "rollback" ? " since a rollback" : "";
        reporter.warn(`Production is behind \`${ref.branch}\`${cause}: ${app.name} serves ${(0,system_text/* shortCommit */.Ax)(commit)}, and the head is ${(0,system_text/* shortCommit */.Ax)(head)}.`);
        behind.push({ app: app.name, commit, head });
    }
    const wayOut = `To release the head of \`${ref.branch}\`, start the deploy workflow on it by hand (\`workflow_dispatch\`).`;
    return behind.length > 0 ? { behind, nextSteps: [wayOut] } : {};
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
    const live = states.flatMap(({ app, live, ...address }) => live ? { ...where, app: app.name, url: (0,platforms_target/* publicUrlOf */.S)(address), ...describe(live) } : []);
    const stopped = states.map(async ({ app, live }) => !live && (await target.host.history(app)).some(({ isStopped }) => isStopped)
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
                    branches.set((0,preview_name/* previewKey */.Gx)(key, branch), branch);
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

;// CONCATENATED MODULE: ./src/github/branch-facts.ts

/** Reads whole lists, at 100 entries a request, or throws. `since` is when the oldest of the previews was last active. */
async function listBranchFacts(github, keys, keysOf, since) {
    const facts = new Map(keys.map((key) => [key, { branch: undefined, open: [], closed: undefined }]));
    const factsOf = (branch) => keysOf(branch).flatMap((key) => facts.get(key) ?? []);
    const [open, branches] = await Promise.all([
        readSteadily(() => (0,repository/* pullRequestPages */.tO)(github, "open"), (pr) => pr.number),
        readSteadily(() => (0,repository/* branchPages */.V1)(github), (branch) => branch.name),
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
    for await (const page of (0,repository/* pullRequestPages */.tO)(github, "closed")) {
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

;// CONCATENATED MODULE: ./src/teardown/sweep-plan.ts


function planSweep(preview, { branch, open, closed }, { retention, ttl, label }, now) {
    // Whatever called for the teardown, what it has left is of no use.
    if (preview.isPending)
        return { remove: true, reason: "its teardown is unfinished" };
    const inUse = (reason) => {
        const idleMs = now - Number(preview.activeAt);
        const hasExpired = ttl !== undefined && idleMs > ttl;
        return hasExpired
            ? { remove: true, reason: `it has had no deploy for ${(0,duration/* formatDuration */.a)(idleMs)}` }
            : { remove: false, reason };
    };
    const endedAt = (time, reason) => {
        const leftMs = Number(time) + retention - now;
        return retention > 0 && leftMs > 0
            ? { remove: false, reason: `${reason}; it is retained for ${(0,duration/* formatDuration */.a)(leftMs)} more` }
            : { remove: true, reason };
    };
    const user = open.find((pr) => (0,pull_request/* hasRequiredLabel */.em)(pr, label));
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

;// CONCATENATED MODULE: ./src/commands/sweep.ts


















/** Each costs two writes or more, and GitHub allows 80 a minute. */
const MOST_UPDATED_ON_GITHUB = 25;
async function sweep(run) {
    const project = (0,platforms_platform/* isLocal */.I)(run.platform) ? await (0,resolve_project/* findProject */.t1)(run) : await (0,resolve_project/* requireProject */.LX)(run);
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
/** A sweep runs on a schedule, so it is the one run that can notice a merge which started none. */
async function checkProduction(run, project) {
    const records = await run.earlierRuns.newest((0,deployments_record/* productionKey */.HB)(run.inputs["production-environment"]));
    if (!records.some((record) => record.project.id === project.id))
        return {};
    try {
        const target = await (0,resolve_target/* resolveTarget */.u)(run, project, project.host.production(), resolve_apps/* resolveAllApps */.CR);
        return await findBehind(run, target, await (0,current_state/* readCurrentState */.RZ)(target));
    }
    catch (error) {
        if (!(0,errors_error/* isInterruption */.$W)(error))
            run.reporter.warn(`Production could not be compared with its branch. ${(0,errors_error/* describeError */.Uc)(error)}`);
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
    const keysOf = (branch) => repositoryKeys.map((key) => (0,preview_name/* previewKey */.Gx)(key, branch));
    const keys = previews.map((preview) => preview.key);
    const since = new Date(Math.min(...previews.map((preview) => Number(preview.activeAt))));
    const branches = await listBranchFacts(github, keys, keysOf, since);
    return previews
        .toSorted((one, other) => Number(other.activeAt) - Number(one.activeAt))
        .map((preview) => {
        const facts = branches.get(preview.key);
        const known = { ...preview, isScratch: keysOf(config_job/* SCRATCH */.Zc).includes(preview.key) };
        return { ...planSweep(known, facts, inputs, github.now()), preview, pr: (facts.open[0] ?? facts.closed)?.number };
    });
}
/** What is not reached is found again by the next sweep. */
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
            // It was deployed again in the meantime, or another run has finished it.
            if (preview.isPending && isEmpty(removal))
                return;
            const left = removal.pending?.join(", ");
            reporter.info(left ? `Not deleted yet, of ${preview.name}: ${left}` : `Removed ${preview.name}: ${reason}`);
            (left ? pending : removed).push(preview.name);
            if (updates.length === MOST_UPDATED_ON_GITHUB)
                return;
            const comment = (0,commands_run/* openComment */.a9)(run, "preview", pr);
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

;// CONCATENATED MODULE: ./src/commands/teardown.ts





async function teardown(run) {
    const { inputs, job } = run;
    const branch = job.previewBranch;
    // Given by name with the pull request still open, the command is an order rather than an event's conclusion.
    const followsEvent = inputs.command === "auto" || (job.pr?.isOpen === false && inputs.pr === undefined);
    const reasonToKeep = followsEvent && (await findReasonToKeep(run, branch, job.pr));
    if (reasonToKeep)
        return (0,report_result/* skip */.iv)(reasonToKeep);
    // On a fresh runner, the machine that held the preview is gone, and the preview with it.
    const project = (0,platforms_platform/* isLocal */.I)(run.platform) ? await (0,resolve_project/* findProject */.t1)(run) : await (0,resolve_project/* requireProject */.LX)(run);
    const preview = project?.host.preview(branch);
    return (0,report_result/* withFacts */.Qj)({ project, target: preview && (0,commands_run/* describeTarget */.ff)(job, preview.name) }, async () => {
        if (inputs["dry-run"])
            return (0,report_result/* planned */.lM)([(await preview?.exists()) ? `Remove the preview ${preview?.name}` : "Remove nothing"]);
        const removal = project ? await removePreview(run, project, branch) : { removed: [] };
        await (0,commands_run/* openComment */.a9)(run, "preview").finish({ removal });
        return isEmpty(removal)
            ? { outcome: "unchanged", reason: `\`${branch}\` has no preview.` }
            : { outcome: "removed", removal };
    });
}

;// CONCATENATED MODULE: ./src/commands/index.ts


























const ON_EITHER_TARGET = { env: env, logs: logs, metrics: metrics, releases: releases, restart: restart, pause: lifecycle_pause, resume: resume };
const PREVIEW_COMMANDS = { ...ON_EITHER_TARGET, deploy: deploy, teardown: teardown, reset: reset_reset };
const OTHER_COMMANDS = {
    ...ON_EITHER_TARGET,
    promote: promote,
    rollback: rollback,
    sweep: sweep,
    purge: purge,
    status: status_status,
    doctor: doctor,
    members: members,
    backups: backups,
    restore: restore,
    connect: connect,
    disconnect: disconnect,
};
/** The one way in, for the action and the CLI alike. It never throws: every end is an envelope. */
async function execute(invocation) {
    return (0,envelope/* toEnvelope */.y)(await runInTime(invocation).catch(report_result/* failure */.V2), invocation.reporter);
}
async function runInTime(invocation) {
    const checked = (0,config_invocation/* checkInputs */.s)(invocation);
    const { inputs, choice } = checked;
    // In a terminal, Ctrl-C ends a follower.
    const isEndless = inputs.follow && invocation.surface === "cli" && !invocation.rawInputs.timeout;
    return (0,report_result/* withFacts */.Qj)({ command: inputs.command, platform: choice?.platform.name }, () => (0,deadline/* withDeadline */.NE)(isEndless ? Number.POSITIVE_INFINITY : inputs.timeout, invocation.cancellation, () => runCommand(invocation, checked)));
}
async function runCommand(invocation, checked) {
    const { command } = checked.inputs;
    if (command === "init") {
        const { init } = await __webpack_require__.e(/* import() */ 52).then(__webpack_require__.bind(__webpack_require__, 49052));
        return init(invocation, checked, (rawInputs) => runInTime({ ...invocation, rawInputs }));
    }
    const request = await (0,load/* findJob */.p)(invocation, checked, command);
    if ("skip" in request)
        return (0,report_result/* skip */.iv)(request.skip);
    const { job } = request;
    return (0,report_result/* withFacts */.Qj)({ command: job.command }, async () => {
        const run = (0,commands_run/* createRun */.ut)(await (0,load/* loadConfig */.Z)(invocation, request), invocation);
        run.reporter.info(`Target: ${(0,target_name/* nameTarget */.d)(job, run.inputs["production-environment"])}, on ${run.platform.title}`);
        const result = job.previewBranch === undefined
            ? await OTHER_COMMANDS[job.command](run)
            : await PREVIEW_COMMANDS[job.command]({ ...run, job });
        // A restore that has raised an alert has said all that there is to say.
        if (job.command !== "restore" || run.reporter.alerts.size === 0)
            await reportHazards(result, run.reporter);
        return result;
    });
}


/***/ }),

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

/***/ 46677:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ describeIdle),
/* harmony export */   t: () => (/* binding */ tablesOf)
/* harmony export */ });
/* harmony import */ var _platforms_service_settings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25325);
/* harmony import */ var _system_duration_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(52261);
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36290);
// What the commands that only look have found, as plain text for the terminal and the job summary alike.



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
        (0,_system_text_js__WEBPACK_IMPORTED_MODULE_1__/* .shortCommit */ .Ax)(commit),
        toMinute(createdAt),
        state.replace("-", " "),
        canRollBackTo ? "yes" : "",
    ];
}
function metricsTable({ app, from, to, cpu, memoryMb: memory, requests, errorRate, latencyP95Ms: latency, }) {
    const gauge = ({ latest, peak }, show, of = "") => `${show(latest)}${of}, peak ${show(peak)}`;
    const limit = memory?.limit
        ? ` of ${(0,_platforms_service_settings_js__WEBPACK_IMPORTED_MODULE_2__/* .formatMemory */ .z9)(memory.limit)} (${(0,_system_text_js__WEBPACK_IMPORTED_MODULE_1__/* .formatPercent */ .l9)(memory.latest / memory.limit)})`
        : "";
    const rows = [
        ["CPU", cpu?.series, cpu && gauge(cpu, (value) => value.toFixed(2), " vCPU")],
        ["Memory", memory?.series, memory && gauge(memory, _platforms_service_settings_js__WEBPACK_IMPORTED_MODULE_2__/* .formatMemory */ .z9, limit)],
        ["Requests", requests?.series, requests?.total.toLocaleString("en")],
        ["Error rate", errorRate?.series, errorRate && (0,_system_text_js__WEBPACK_IMPORTED_MODULE_1__/* .formatPercent */ .l9)(errorRate.overall)],
        ["Latency, p95", latency?.series, latency && gauge(latency, (value) => `${Math.round(value)} ms`)],
    ];
    return {
        headings: [app, `Last ${(0,_system_duration_js__WEBPACK_IMPORTED_MODULE_0__/* .formatDuration */ .a)(Date.parse(to) - Date.parse(from))}`, ""],
        rows: rows.map(([name, series = [], words = NO_FIGURES]) => [name, chartOf(series), words]),
    };
}
/** From zero to the highest step. A dot is a step with no figure. */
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
/* harmony import */ var _system_duration_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(52261);
/* harmony import */ var _system_log_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57271);
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(36290);
/* harmony import */ var _comment_row_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(94448);
/* harmony import */ var _headline_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(14512);
/* harmony import */ var _plain_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(80206);
/* harmony import */ var _status_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(16934);
/* harmony import */ var _tables_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(46677);









const NARROWEST = 20;
const FINDING_STYLES = { ok: "green", warning: "yellow", problem: "red" };
/** Prose is wrapped to `width`, where there is one. Addresses, tables and logs are left whole. */
function renderTerminal(envelope, { color, width }) {
    // Left to itself, styleText would judge by stdout, which may not be where this goes.
    const paint = (style, text) => (color && text ? (0,node_util__WEBPACK_IMPORTED_MODULE_0__.styleText)(style, text, { validateStream: false }) : text);
    const hang = (lead, text) => hanging(lead, text, width);
    const { result, outcome } = envelope;
    const role = result.target?.role ?? "preview";
    const error = (0,_headline_js__WEBPACK_IMPORTED_MODULE_5__/* .runError */ .ML)(envelope);
    const list = (title, items = [], style = "bold") => items.length === 0 ? [] : [paint(style, title), ...items.flatMap((item) => hang("  - ", item))];
    const paragraphs = [
        (result.alerts ?? []).flatMap((alert) => hang("DANGER: ", alert)).map((line) => paint("bold", paint("red", line))),
        [
            paint("bold", paint(styleOf(outcome), (0,_headline_js__WEBPACK_IMPORTED_MODULE_5__/* .runHeadline */ .iV)(envelope).words)),
            ...hang("", (0,_plain_js__WEBPACK_IMPORTED_MODULE_6__/* .oneLine */ .TN)((0,_headline_js__WEBPACK_IMPORTED_MODULE_5__/* .runPlace */ .pi)(envelope).replaceAll("`", ""))).map((line) => paint("dim", line)),
            ...(0,_headline_js__WEBPACK_IMPORTED_MODULE_5__/* .runLead */ .W0)(envelope).flatMap((sentence) => hang("", sentence)),
        ].filter(Boolean),
        columns(result.apps.map((app) => appCells(app, role)), paint),
        columns(result.live?.map(liveCells) ?? [], paint),
        ...(0,_tables_js__WEBPACK_IMPORTED_MODULE_8__/* .tablesOf */ .t)(result).map(({ headings, rows }) => columns([headings.map((heading) => [heading, "bold"]), ...rows.map((cells) => cells.map((cell) => [cell]))], paint)),
        findings(result.findings ?? [], paint, hang),
        list("Serving nothing", result.idle?.map(_tables_js__WEBPACK_IMPORTED_MODULE_8__/* .describeIdle */ .q)),
        list("Plan", result.plan),
        list("Variables", result.apps.flatMap(variableLines)),
        list("Removed", result.removed),
        list("Kept", result.kept?.map((kept) => `${kept.name}: ${kept.reason}`)),
        list("Notes", [...result.apps.flatMap(reasonLines), ...(result.notes ?? [])]),
        list("Warnings", envelope.warnings, "yellow"),
        ...result.apps.flatMap((app) => [
            logLines(app, paint),
            app.error ? errorLines(app.error, paint, hang, app.name) : [],
        ]),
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
function appCells(app, role) {
    return [
        [app.name, "bold"],
        [(0,_plain_js__WEBPACK_IMPORTED_MODULE_6__/* .webAddress */ .Dy)((0,_status_js__WEBPACK_IMPORTED_MODULE_7__/* .liveAddress */ .jT)({ ...app, role, state: (0,_comment_row_js__WEBPACK_IMPORTED_MODULE_4__/* .rowStateOf */ .pC)(app, role) })), "cyan"],
        [(0,_system_text_js__WEBPACK_IMPORTED_MODULE_3__/* .shortCommit */ .Ax)(app.commit ?? ""), "dim"],
        [(0,_status_js__WEBPACK_IMPORTED_MODULE_7__/* .statusOfApp */ .J4)(app, role).words.replaceAll("`", ""), styleOf(app.outcome)],
    ];
}
function liveCells(live) {
    return [
        [live.role === "production" ? live.target : (live.branch ?? live.target), "bold"],
        [live.app],
        [(0,_plain_js__WEBPACK_IMPORTED_MODULE_6__/* .webAddress */ .Dy)(live.url), "cyan"],
        [(0,_system_text_js__WEBPACK_IMPORTED_MODULE_3__/* .shortCommit */ .Ax)(live.commit ?? ""), "dim"],
        [live.ageSeconds === undefined ? undefined : `${(0,_system_duration_js__WEBPACK_IMPORTED_MODULE_1__/* .formatDuration */ .a)(live.ageSeconds * 1000)} ago`],
        [live.failed && "failed its checks", "red"],
    ];
}
function findings(all, paint, hang) {
    const width = Math.max(0, ...all.map((finding) => (0,_plain_js__WEBPACK_IMPORTED_MODULE_6__/* .oneLine */ .TN)(finding.subject).length));
    return all.flatMap(({ level, subject, text, fix }) => {
        const lead = `  ${level.padEnd("problem".length)}  ${(0,_plain_js__WEBPACK_IMPORTED_MODULE_6__/* .oneLine */ .TN)(subject).padEnd(width)}  `;
        const [first = "", ...rest] = hang(lead, fix ? `${text}\nFix: ${fix}` : text);
        return [first.replace(level, paint(FINDING_STYLES[level], level)), ...rest];
    });
}
function variableLines(app) {
    // A dry run has changed none, and its plan names them.
    if (app.outcome === "planned")
        return [];
    return (0,_status_js__WEBPACK_IMPORTED_MODULE_7__/* .variableChanges */ .q9)(app.variables).map(({ kind, names }) => `${app.name} ${kind}: ${names.join(", ")}`);
}
function reasonLines(app) {
    const remarks = [...(app.reason ? [app.reason] : []), ...(app.outcome === "planned" ? [] : (0,_status_js__WEBPACK_IMPORTED_MODULE_7__/* .remarksOn */ .rc)(app))];
    return remarks.map((remark) => `${app.name}: ${remark}`);
}
function logLines({ name, log, logsUrl, error }, paint) {
    const address = error && (0,_plain_js__WEBPACK_IMPORTED_MODULE_6__/* .webAddress */ .Dy)(logsUrl);
    const lines = log?.tail.trim() ? (0,_system_log_js__WEBPACK_IMPORTED_MODULE_2__/* .printable */ .g)(log.tail).trimEnd().split("\n") : [];
    return [
        ...(log && lines.length > 0 ? [paint("bold", `${(0,_status_js__WEBPACK_IMPORTED_MODULE_7__/* .logTitle */ .V8)(log)} (${(0,_plain_js__WEBPACK_IMPORTED_MODULE_6__/* .oneLine */ .TN)(name)})`)] : []),
        ...lines.map((line) => `  ${paint("dim", "│")} ${line}`.trimEnd()),
        ...(address ? [`Full log of ${(0,_plain_js__WEBPACK_IMPORTED_MODULE_6__/* .oneLine */ .TN)(name)}: ${address}`] : []),
    ];
}
function errorLines(error, paint, hang, app) {
    const docs = (0,_plain_js__WEBPACK_IMPORTED_MODULE_6__/* .webAddress */ .Dy)(error.docsUrl);
    const who = app && !error.summary.startsWith(`${app} `) ? ` (${(0,_plain_js__WEBPACK_IMPORTED_MODULE_6__/* .oneLine */ .TN)(app)})` : "";
    return [
        `${paint("bold", paint("red", error.code))}${who}: ${(0,_plain_js__WEBPACK_IMPORTED_MODULE_6__/* .oneLine */ .TN)(error.summary)}`,
        ...hang("  Why:  ", error.why),
        ...hang("  Fix:  ", error.fix),
        ...(docs ? [`  Docs: ${docs}`] : []),
    ];
}
/** Later lines of `text` start under its first. */
function hanging(lead, text, width) {
    const room = width ? Math.max(width - lead.length, NARROWEST) : 0;
    const fullLine = new RegExp(`\\S.{0,${room - 1}}(?<=\\S)(?=\\s|$)|\\S+`, "g");
    const lines = (0,_system_log_js__WEBPACK_IMPORTED_MODULE_2__/* .printable */ .g)(text)
        .trim()
        .split("\n")
        .flatMap((line) => (room && line.length > room && line.match(fullLine)?.map(_system_log_js__WEBPACK_IMPORTED_MODULE_2__/* .printable */ .g)) || line);
    return lines.map((line, index) => `${index === 0 ? lead : " ".repeat(lead.length)}${line}`.trimEnd());
}
/** Padded before it is painted, since colour codes have length but no width. */
function columns(rows, paint) {
    const texts = rows.map((cells) => cells.map(([text]) => (0,_plain_js__WEBPACK_IMPORTED_MODULE_6__/* .oneLine */ .TN)(text ?? "")));
    const widths = texts[0]?.map((_, column) => Math.max(...texts.map((row) => row[column]?.length ?? 0))) ?? [];
    return texts.map((row, index) => {
        const cells = row.flatMap((text, column) => {
            const [width, style] = [widths[column], rows[index]?.[column]?.[1]];
            return width ? [`${style ? paint(style, text) : text}${" ".repeat(width - text.length)}`] : [];
        });
        return `  ${cells.join("  ")}`.trimEnd();
    });
}


/***/ })

};
