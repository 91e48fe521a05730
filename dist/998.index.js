export const id = 998;
export const ids = [998];
export const modules = {

/***/ 27998:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  action: () => (/* binding */ action),
  post: () => (/* binding */ post)
});

// EXTERNAL MODULE: ./src/entry/zod-settings.ts
var zod_settings = __webpack_require__(68119);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 7 modules
var core = __webpack_require__(33838);
// EXTERNAL MODULE: ./src/commands/index.ts + 55 modules
var commands = __webpack_require__(76107);
// EXTERNAL MODULE: ./src/config/comment-command.ts
var comment_command = __webpack_require__(20955);
// EXTERNAL MODULE: ./src/config/invocation.ts
var config_invocation = __webpack_require__(57726);
// EXTERNAL MODULE: ./src/config/load.ts + 1 modules
var load = __webpack_require__(7645);
// EXTERNAL MODULE: ./src/config/workflow.ts
var workflow = __webpack_require__(78749);
// EXTERNAL MODULE: ./src/deploy/finish-rollout.ts
var finish_rollout = __webpack_require__(43052);
// EXTERNAL MODULE: ./src/errors/error.ts
var errors_error = __webpack_require__(18377);
// EXTERNAL MODULE: ./src/github/client.ts
var client = __webpack_require__(96584);
// EXTERNAL MODULE: ./src/github/comment/merge.ts
var merge = __webpack_require__(97453);
// EXTERNAL MODULE: ./src/github/comment/reply.ts
var comment_reply = __webpack_require__(98853);
// EXTERNAL MODULE: ./src/github/comment/sticky.ts + 2 modules
var sticky = __webpack_require__(90266);
// EXTERNAL MODULE: ./src/github/commit-status.ts
var commit_status = __webpack_require__(37593);
// EXTERNAL MODULE: ./src/github/commits.ts
var github_commits = __webpack_require__(40149);
// EXTERNAL MODULE: ./src/github/deployments/record.ts
var record = __webpack_require__(87595);
// EXTERNAL MODULE: ./src/http/client.ts
var http_client = __webpack_require__(73329);
// EXTERNAL MODULE: ./src/http/proxy.ts
var proxy = __webpack_require__(57856);
// EXTERNAL MODULE: ./src/resolve/project.ts
var resolve_project = __webpack_require__(1477);
// EXTERNAL MODULE: ./src/system/deadline.ts + 1 modules
var deadline = __webpack_require__(55703);
// EXTERNAL MODULE: ./src/system/git.ts
var git = __webpack_require__(82005);
// EXTERNAL MODULE: ./src/system/promises.ts
var promises = __webpack_require__(48731);
// EXTERNAL MODULE: ./src/commands/comment-command.ts
var commands_comment_command = __webpack_require__(26423);
// EXTERNAL MODULE: ./src/commands/run.ts
var commands_run = __webpack_require__(94331);
;// CONCATENATED MODULE: ./src/commands/unfinished-work.ts
// The post step's work for a run that was killed: first on the platform, and then on GitHub.
// Whatever it cannot make safe, it raises as an alert.





















/** The runner gives a cancelled job five minutes. */
const CLEAR_STAGE_MS = 4 * 60_000;
/** The run's locks get no heartbeat meanwhile, and the next run may take them after 50 s. */
const STOP_RELEASES_MS = 40_000;
const GITHUB_REQUEST_MS = 10_000;
/** Clears the change that a `restore` left staged, because it was killed or could not clean up. */
async function clearStaged(invocation, projectId) {
    const { reporter, cancellation } = invocation;
    try {
        await (0,deadline/* withDeadline */.NE)(CLEAR_STAGE_MS, cancellation, async () => {
            const account = await (await reopenRun(invocation)).connect();
            await account.openProject({ id: projectId, name: projectId }).production().recovery?.clearStaged?.();
        });
    }
    catch (error) {
        if (reporter.alerts.size > 0)
            return;
        reporter.alert(`The restore may have left a change staged that puts old data under production. Deploy nothing in the platform's dashboard until \`doctor\` shows none. ${(0,errors_error/* describeError */.Uc)(error)}`);
    }
}
/** Cancels the deployments that would take traffic unchecked. They are all of one project and one target. */
async function stopReleases(invocation, releases) {
    const { reporter, cancellation } = invocation;
    const unsettled = new Set(releases);
    const stopAll = async () => {
        const run = await reopenRun(invocation);
        for (const release of releases)
            if (await isTakenOver(run, release))
                unsettled.delete(release);
        const [first] = unsettled;
        if (!first)
            return;
        const project = await (0,resolve_project/* openAs */.TP)(run, { ...first.project, source: "remembered" }, first.project.repositoryKey);
        const { error } = await (0,commands_run/* onTarget */.Hp)(run, project, async (context) => {
            await (0,promises/* finishAll */.t8)([...unsettled].map((release) => stop(context, release).then(() => unsettled.delete(release))));
            return { outcome: "ok" };
        });
        if (error)
            throw error;
    };
    await (0,deadline/* withDeadline */.NE)(STOP_RELEASES_MS, cancellation, stopAll).catch((error) => {
        for (const { app, role } of unsettled)
            reporter.alert(`${(0,finish_rollout/* describeUnchecked */.my)(app, role, "may go live", invocation.rawInputs["production-environment"] || undefined)} ${(0,errors_error/* describeError */.Uc)(error)}`);
    });
}
async function stop({ target, reporter }, release) {
    const { app: name, role, replacesId, deploy } = release;
    const app = target.apps.find((each) => each.name === name);
    if (!app)
        throw new Error(`The project no longer has the app ${name}.`);
    // A teardown has come since, and taken the deployment with it.
    if (target.host.role === "preview" && !(await target.host.exists()))
        return;
    const isStopped = deploy && (await (await target.host.app(app)).cancelAbandoned?.(deploy));
    const [{ live } = { live: undefined }] = await target.host.inspect([app]);
    if (live && live.id !== replacesId)
        reporter.alert((0,finish_rollout/* describeUnchecked */.my)(name, role, "is live", target.host.name));
    else if (!isStopped)
        reporter.alert((0,finish_rollout/* describeUnchecked */.my)(name, role, "may go live", target.host.name));
    else
        reporter.info(`${name}: the deployment of the killed run is stopped, and never had the traffic`);
}
/** A run that has taken the lock for lost checks whatever it finds, and may be following that very deployment. */
async function isTakenOver({ github }, { recordId }) {
    const status = github && recordId && (await (0,record/* getStatus */.BS)(github, recordId, 0).catch(errors_error/* ignoreFailure */.Pi));
    return Boolean(status && status.state !== "open");
}
/** The post step has the run's inputs and event, and so comes to the same job. */
async function reopenRun(invocation) {
    const checked = (0,config_invocation/* checkInputs */.sw)(invocation);
    const { asked } = checked;
    if (asked === "init")
        throw new Error("`init` leaves nothing unfinished.");
    const original = await (0,load/* readRequest */["in"])(invocation, checked);
    const comment = asked === "auto" ? (0,comment_command/* readCommentCommand */.x)(original.ci.workflow?.event.comment) : undefined;
    // The pull request may have moved on or been closed, and a teardown's job finds its preview all the same.
    const isCommented = comment && !("skip" in comment);
    const [, request] = isCommented ? (0,commands_comment_command/* withComment */.y)(invocation, original, comment, "teardown") : [invocation, original];
    const job = await (0,load/* findJob */.pC)(invocation, request, isCommented ? "teardown" : asked);
    if ("skip" in job)
        throw new Error(job.skip);
    // Neither the variables nor the source are needed, and a later step may have deleted their files.
    const needs = { variables: undefined, settings: undefined, source: false };
    return (0,commands_run/* createRun */.ut)(await (0,load/* loadConfig */.Z9)(invocation, { ...request, job }, needs), invocation);
}
/** Writes what the run could not, and puts back rows that a slower job overwrote. A newer run's rows stay. */
async function closeUnfinished({ records, comments, commitStatus, reply }, { environment, token, log }) {
    const access = (0,workflow/* readAccess */.zS)(environment, token || undefined, (0,workflow/* readRemote */.Zz)(environment, undefined));
    if (!access)
        return;
    const github = new client/* GitHub */.gq(access, new http_client/* Http */.lw((0,proxy/* createRoute */.un)(environment), log, GITHUB_REQUEST_MS));
    const commits = new github_commits/* Commits */.f(new git/* Git */.TU("", {}), github, log);
    const closeRecord = async (id, owed) => {
        const status = statusToWrite(owed, await (0,record/* getStatus */.BS)(github, id, 0));
        if (status)
            await (0,record/* setStatus */.Lx)(github, id, status);
    };
    const closeRows = async ({ ref, rows }) => {
        const ours = rows.map(asEnded);
        const comment = new sticky/* StickyComment */.H(github, ref.pr, log, rows[0]?.owner);
        await comment.update((0,merge/* mergingRows */.N8)(ours, commits, ref), { confirm: true });
    };
    const closeRecords = async () => {
        // Retiring comes first: no later run looks behind a success for an older one that is still shown.
        for (const isRetiring of [true, false]) {
            const due = records.filter(([, { state }]) => (state === "inactive") === isRetiring);
            await Promise.all(due.map(([id, owed]) => (0,client/* bestEffort */.z$)(log, "A GitHub Deployment could not be closed.", () => closeRecord(id, owed))));
        }
    };
    await Promise.all([
        closeRecords(),
        commitStatus && (0,commit_status/* reportStatus */.J)(github, { ...commitStatus, isLate: true }, log),
        ...comments.map((owed) => (0,client/* bestEffort */.z$)(log, "The pull request's comment could not be closed.", () => closeRows(owed))),
    ]);
    // The answer must not be older than the rows that it is about.
    if (reply)
        await (0,comment_reply/* sendReply */.Z)(github, { ...reply, answer: { ...reply.answer, updatedAt: new Date().toISOString() } }, log);
}
function statusToWrite(owed, now) {
    if (now.state === "open")
        return owed;
    if (owed.state === "inactive")
        return now.isRetired ? undefined : owed;
    if (now.state !== "dropped" || owed.state === "error")
        return undefined;
    // Another run has taken this one for lost, and gone on. The verdict still counts, but its release may not be live.
    return owed.state === "success" ? { ...owed, state: "inactive" } : owed;
}
/** The ended row is dated just after the open one, so that whatever a later run wrote still outranks it. */
function asEnded(row) {
    if (row.state !== "deploying")
        return row;
    const updatedAt = new Date(Date.parse(row.updatedAt) + 1).toISOString();
    // The platform may have gone on without us.
    return { ...row, state: "cancelled", updatedAt, servingCommit: undefined, production: row.production && "unknown" };
}

// EXTERNAL MODULE: ./src/config/inputs/definition.ts + 3 modules
var definition = __webpack_require__(58301);
// EXTERNAL MODULE: ./src/github/post-step-state.ts
var post_step_state = __webpack_require__(95976);
// EXTERNAL MODULE: ./src/report/reporter.ts
var reporter = __webpack_require__(4969);
// EXTERNAL MODULE: ./src/report/status.ts
var report_status = __webpack_require__(16934);
// EXTERNAL MODULE: ./src/system/text.ts
var system_text = __webpack_require__(36290);
// EXTERNAL MODULE: ./src/system/time.ts
var time = __webpack_require__(66388);
// EXTERNAL MODULE: ./src/report/detail-level.ts
var detail_level = __webpack_require__(39554);
// EXTERNAL MODULE: ./src/report/details.ts
var details = __webpack_require__(56716);
// EXTERNAL MODULE: ./src/report/headline.ts
var headline = __webpack_require__(14512);
// EXTERNAL MODULE: ./src/report/safe-text.ts
var safe_text = __webpack_require__(39577);
// EXTERNAL MODULE: ./src/report/tables.ts
var tables = __webpack_require__(46677);
;// CONCATENATED MODULE: ./src/report/summary.ts
// The job summary, which shows a run's result in Markdown.








/** The runner drops the whole of a summary that is over 1 MiB, and its masking can make ours a little longer. */
const MOST_BYTES = 1_000_000;
const FINDING_ICONS = { ok: "✅", warning: "⚠️", problem: "❌" };
function renderSummary(envelope) {
    let summary = "";
    for (const level of detail_level/* DETAIL_LEVELS */.oA) {
        summary = render(envelope, level);
        if (Buffer.byteLength(summary) <= MOST_BYTES)
            break;
    }
    return summary;
}
function render(envelope, level) {
    const { result, warnings, nextSteps } = envelope;
    const { icon, words } = (0,headline/* runHeadline */.iV)(envelope);
    // A rehearsal's error is shown with the rehearsal.
    const error = result.apps.some((app) => app.rehearsal?.error) && envelope.error?.code === "MIGRATION_FAILED"
        ? undefined
        : (0,headline/* runError */.ML)(envelope);
    const place = (0,safe_text/* text */.Qq)((0,headline/* runPlace */.pi)(envelope));
    const apps = (0,report_status/* showApps */.ED)({ ...result, apps: result.apps.map((app) => (0,details/* shortenApp */.pY)(app, level)) });
    const summary = (0,safe_text/* blocks */.Bv)(...(result.alerts ?? []).map(safe_text/* caution */.uL), `### ${icon} ${(0,safe_text/* text */.Qq)(words)}`, ...(0,headline/* runLead */.W0)(envelope).map(safe_text/* text */.Qq), (0,safe_text/* table */.tp)(["App", "Status", "Address", "Commit", "Logs"], apps.map(appCells)), error && (0,details/* renderError */.vr)(error), 
    // The next steps already have the command for the log.
    (0,details/* renderDetails */.PL)(apps.map((app) => ({ ...app, label: summary_name(app.name), logsCommand: undefined }))), (0,safe_text/* table */.tp)(["Target", "App", "Address", "Commit", "Age"], result.live?.map(liveCells) ?? []), ...(0,tables/* tablesOf */.t)(result).map(({ headings, rows }) => (0,safe_text/* table */.tp)(headings.map(safe_text/* text */.Qq), rows.map((cells) => cells.map(safe_text/* text */.Qq)))), (0,safe_text/* table */.tp)(["Check", "Finding"], result.findings?.map(findingCells) ?? []), section("Not running", result.idle?.map(tables/* describeIdle */.q).map(([name, why]) => `${(0,safe_text/* code */.aY)(name)} ${(0,safe_text/* text */.Qq)(why)}`)), section("Plan", result.plan?.map(safe_text/* text */.Qq)), section("Removed", result.removed?.map(safe_text/* text */.Qq)), section("Kept", result.kept?.map((kept) => `${(0,safe_text/* code */.aY)(kept.name)}: ${(0,safe_text/* text */.Qq)(kept.reason)}`)), section("Notes", result.notes?.map(safe_text/* text */.Qq)), section("⚠️ Warnings", warnings.map(safe_text/* text */.Qq)), section("Next steps", nextSteps.map(safe_text/* text */.Qq)), `<sub>Branchline${place && ` · ${place}`}</sub>`);
    return `${summary}\n`;
}
function appCells(app) {
    return [
        summary_name(app.name),
        `${app.status.icon} ${(0,safe_text/* text */.Qq)(app.status.words)}`,
        (0,safe_text/* addressLink */.Vr)(app.address),
        (0,safe_text/* code */.aY)((0,system_text/* shortCommit */.Ax)(app.commit ?? "")),
        app.outcome === "removed" ? undefined : (0,safe_text/* link */.nf)("Logs", app.logsUrl),
    ];
}
function liveCells(live) {
    return [
        live.role === "production" ? `**${summary_name(live.target)}**` : (0,safe_text/* code */.aY)(live.branch ?? live.target),
        summary_name(live.app) + (live.failed ? " (failed its checks)" : ""),
        (0,safe_text/* addressLink */.Vr)(live.url),
        (0,safe_text/* code */.aY)((0,system_text/* shortCommit */.Ax)(live.commit ?? "")),
        live.ageSeconds === undefined ? undefined : (0,time/* formatDuration */.a3)(live.ageSeconds * 1000),
    ];
}
function findingCells(finding) {
    const fix = finding.fix ? `<br>**Fix:** ${(0,safe_text/* text */.Qq)(finding.fix)}` : "";
    return [`${FINDING_ICONS[finding.level]} ${summary_name(finding.subject)}`, `${(0,safe_text/* text */.Qq)(finding.text)}${fix}`];
}
function section(title, items = []) {
    const list = (0,safe_text/* bullets */.e5)(items);
    return list && (0,safe_text/* blocks */.Bv)(`**${title}**`, list);
}
function summary_name(value) {
    return (0,safe_text/* text */.Qq)((0,safe_text/* oneLine */.TN)(value)) || "app";
}

// EXTERNAL MODULE: ./src/report/terminal.ts
var terminal = __webpack_require__(87496);
// EXTERNAL MODULE: ./src/system/log.ts
var log = __webpack_require__(57271);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
// EXTERNAL MODULE: ./src/entry/process.ts
var entry_process = __webpack_require__(96093);
// EXTERNAL MODULE: ./src/entry/saved-state.ts
var saved_state = __webpack_require__(14095);
;// CONCATENATED MODULE: ./src/entry/action.ts
// The action's step and its post step.

















async function action(scriptUrl) {
    const environment = (0,entry_process/* readEnvironment */.Qo)();
    const reporter = openReporter("production", errorDocsOf(environment));
    const envelope = await (0,commands/* execute */.g)(readInvocation(scriptUrl, reporter));
    const outputs = outputsOf(envelope);
    for (const [name, value] of Object.entries(outputs))
        core/* setOutput */.uH(name, value);
    if (reporter.secrets.redact(outputs.urls) !== outputs.urls) {
        reporter.warn("An app's address holds a masked value, so GitHub drops it from job outputs. Later steps still get it.");
    }
    writeSummary(envelope, environment, reporter);
    core/* info */.pq((0,log/* printable */.g)((0,terminal/* renderTerminal */.b)(envelope, { color: false })));
    const { error } = envelope;
    if (error)
        core/* error */.z3((0,log/* printable */.g)(`${error.summary}\n${error.why}\nFix: ${error.fix}`), { title: error.code });
    await (0,entry_process/* exit */.NS)((0,errors_error/* exitCodeOf */.FO)(error?.code));
}
/** Closes what the run left open. It fails the job only when it raises an alert. */
async function post(scriptUrl) {
    const unfinished = (0,post_step_state/* unpackState */.Gk)((0,saved_state/* savedState */.f)());
    const reporter = openReporter(unfinished?.releases[0]?.role ?? "production");
    const token = core/* getInput */.V4("github-token");
    reporter.secrets.addToken(token);
    try {
        // The platform comes first, while the run's locks still hold the next run back.
        if (unfinished?.restoreIn)
            await clearStaged(readInvocation(scriptUrl, reporter), unfinished.restoreIn);
        else if (unfinished?.releases.length)
            await stopReleases(readInvocation(scriptUrl, reporter), unfinished.releases);
        if (unfinished)
            await closeUnfinished(unfinished, { environment: (0,entry_process/* readEnvironment */.Qo)(), token, log: reporter });
    }
    catch (error) {
        reporter.warn(`What the run left open on GitHub could not be closed. ${(0,errors_error/* describeError */.Uc)(error)}`);
    }
    await (0,entry_process/* exit */.NS)(reporter.alerts.size > 0 ? 1 : 0);
}
function openReporter(alertsAbout, errorDocs) {
    const atRisk = (0,report_status/* inEnvironment */.H)("Production is at risk", core/* getInput */.V4("production-environment") || undefined);
    const title = alertsAbout === "preview" ? "The preview is unchecked" : atRisk;
    return new reporter/* Reporter */.a8((0,entry_process/* openSecrets */.cA)(core/* setSecret */.Pq), errorDocs)
        .on("line", (text, kind) => {
        if (kind === "alert")
            core/* error */.z3(text, { title });
        else if (kind === "warning")
            core/* warning */.$e(text);
        else
            core/* info */.pq(text);
    })
        .on("groupStart", core/* startGroup */.Oh)
        .on("groupEnd", core/* endGroup */.N4);
}
function readInvocation(scriptUrl, reporter) {
    const fromProcess = (0,entry_process/* readProcess */.Wv)(scriptUrl);
    return {
        ...fromProcess,
        surface: "action",
        rawInputs: Object.fromEntries(definition/* INPUT_ENTRIES */.sN.map(([name]) => [name, core/* getInput */.V4(name)])),
        workspace: (0,paths/* realPath */.Ye)(fromProcess.environment.GITHUB_WORKSPACE || process.cwd()),
        reporter,
        output: (text) => (0,entry_process/* writeTo */.jH)(process.stdout, text),
        uploadArtifact,
        saveForPostStep: (state) => core/* saveState */.LZ(saved_state/* STATE_NAME */.s, (0,post_step_state/* packState */.fh)(state)),
    };
}
/** The library is larger than all the rest of the action, so only a run that has a file to upload loads it. */
async function uploadArtifact(file) {
    if (!process.env.ACTIONS_RUNTIME_TOKEN)
        throw new Error("This runner keeps no artifacts.");
    const { default: artifacts } = await Promise.all(/* import() */[__webpack_require__.e(744), __webpack_require__.e(118), __webpack_require__.e(351), __webpack_require__.e(878), __webpack_require__.e(645)]).then(__webpack_require__.bind(__webpack_require__, 9645));
    return (await artifacts.uploadArtifact((0,external_node_path_.basename)(file), [file], (0,external_node_path_.dirname)(file), { skipArchive: true })).id;
}
function outputsOf(envelope) {
    const { apps, live = [] } = envelope.result;
    const inProduction = live.filter(({ role }) => role === "production").map((one) => ({ ...one, name: one.app }));
    const shown = apps.length > 0 ? apps : inProduction;
    const addressed = shown.filter((app) => app.url);
    return {
        outcome: envelope.outcome,
        url: addressed[0]?.url ?? "",
        urls: JSON.stringify(Object.fromEntries(addressed.map((app) => [app.name, app.url]))),
        "deployment-id": shown[0]?.deploymentId ?? "",
        "error-code": envelope.error?.code ?? "",
        "report-path": envelope.result.reportPath ?? "",
        result: JSON.stringify(envelope),
    };
}
/** `core.summary` is not used, because it fails without a runner and keeps the first file that it sees. */
function writeSummary(envelope, { GITHUB_STEP_SUMMARY: file }, log) {
    try {
        if (file)
            (0,external_node_fs_.appendFileSync)(file, `${renderSummary(envelope)}\n`);
    }
    catch (error) {
        log.warn(`The job summary could not be written. ${(0,errors_error/* describeError */.Uc)(error)}`);
    }
}
/** Links to the docs of the version that is running. An action that is used from a local path has none. */
function errorDocsOf(environment) {
    const { GITHUB_SERVER_URL: server, GITHUB_ACTION_REPOSITORY: repository, GITHUB_ACTION_REF: ref } = environment;
    return server && repository && ref ? `${server}/${repository}/blob/${ref}/docs/errors.md` : undefined;
}


/***/ })

};
