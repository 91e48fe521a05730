export const id = 504;
export const ids = [504,615];
export const modules = {

/***/ 96615:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readInvocation: () => (/* binding */ readInvocation)
/* harmony export */ });
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57264);
/* harmony import */ var _config_inputs_definition_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58301);
/* harmony import */ var _github_post_step_state_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(95976);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69145);
/* harmony import */ var _process_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(96093);
/* harmony import */ var _saved_state_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(14095);
// Apart from step.ts, so that a post step loads the inputs only when it needs them.






function readInvocation(scriptUrl, reporter) {
    const fromProcess = (0,_process_js__WEBPACK_IMPORTED_MODULE_4__/* .readProcess */ .Wv)(scriptUrl);
    return {
        ...fromProcess,
        surface: "action",
        rawInputs: Object.fromEntries(_config_inputs_definition_js__WEBPACK_IMPORTED_MODULE_1__/* .INPUT_ENTRIES */ .sN.map(([name]) => [name, (0,_actions_core__WEBPACK_IMPORTED_MODULE_0__/* .getInput */ .V4)(name)])),
        workspace: (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .realPath */ .Ye)(fromProcess.environment.GITHUB_WORKSPACE || process.cwd()),
        reporter,
        output: (text) => (0,_process_js__WEBPACK_IMPORTED_MODULE_4__/* .writeTo */ .jH)(process.stdout, text),
        saveForPostStep: (state) => (0,_actions_core__WEBPACK_IMPORTED_MODULE_0__/* .saveState */ .LZ)(_saved_state_js__WEBPACK_IMPORTED_MODULE_5__/* .STATE_NAME */ .s, (0,_github_post_step_state_js__WEBPACK_IMPORTED_MODULE_2__/* .packState */ .fh)(state)),
    };
}


/***/ }),

/***/ 41504:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  action: () => (/* binding */ action)
});

// EXTERNAL MODULE: ./src/entry/zod-settings.ts
var zod_settings = __webpack_require__(68119);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 10 modules
var core = __webpack_require__(57264);
// EXTERNAL MODULE: ./src/commands/index.ts + 57 modules
var commands = __webpack_require__(95855);
// EXTERNAL MODULE: ./src/errors/error.ts
var errors_error = __webpack_require__(18377);
// EXTERNAL MODULE: ./src/system/duration.ts
var duration = __webpack_require__(52261);
// EXTERNAL MODULE: ./src/system/text.ts
var system_text = __webpack_require__(36290);
// EXTERNAL MODULE: ./src/report/comment/row.ts
var row = __webpack_require__(94448);
// EXTERNAL MODULE: ./src/report/details.ts
var details = __webpack_require__(56716);
// EXTERNAL MODULE: ./src/report/headline.ts
var headline = __webpack_require__(14512);
// EXTERNAL MODULE: ./src/report/markdown.ts
var markdown = __webpack_require__(54285);
// EXTERNAL MODULE: ./src/report/plain.ts
var plain = __webpack_require__(80206);
// EXTERNAL MODULE: ./src/report/shorten.ts
var shorten = __webpack_require__(27011);
// EXTERNAL MODULE: ./src/report/status.ts
var report_status = __webpack_require__(16934);
// EXTERNAL MODULE: ./src/report/tables.ts
var tables = __webpack_require__(46677);
;// CONCATENATED MODULE: ./src/report/summary.ts










/** The runner drops the whole of a summary that is over 1 MiB, and its masking can make ours a little longer. */
const MOST_BYTES = 1_000_000;
const FINDING_ICONS = { ok: "✅", warning: "⚠️", problem: "❌" };
function renderSummary(envelope) {
    let summary = "";
    for (const level of shorten/* DETAIL_LEVELS */.oA) {
        summary = render(envelope, level);
        if (Buffer.byteLength(summary) <= MOST_BYTES)
            break;
    }
    return summary;
}
function render(envelope, level) {
    const { result, warnings, nextSteps } = envelope;
    const { icon, words } = (0,headline/* runHeadline */.iV)(envelope);
    const error = (0,headline/* runError */.ML)(envelope);
    const place = (0,markdown/* text */.Qq)((0,headline/* runPlace */.pi)(envelope));
    const apps = result.apps.map((app) => (0,shorten/* shortenApp */.pY)(app, level));
    const summary = (0,markdown/* blocks */.Bv)(...(result.alerts ?? []).map((alert) => `> [!CAUTION]\n> ${(0,markdown/* text */.Qq)((0,plain/* oneLine */.TN)(alert))}`), `### ${icon} ${words}`, ...(0,headline/* runLead */.W0)(envelope).map(markdown/* text */.Qq), appTable(apps, envelope), error && (0,details/* renderError */.v)(error), (0,details/* renderDetails */.P)(apps.map(detailOf)), (0,markdown/* table */.tp)(["Target", "App", "Address", "Commit", "Age"], result.live?.map(liveCells) ?? []), ...(0,tables/* tablesOf */.t)(result).map(({ headings, rows }) => (0,markdown/* table */.tp)(headings.map(markdown/* text */.Qq), rows.map((cells) => cells.map(markdown/* text */.Qq)))), (0,markdown/* table */.tp)(["Check", "Finding"], result.findings?.map(findingCells) ?? []), section("Serving nothing", result.idle?.map((idle) => (0,markdown/* code */.aY)((0,tables/* describeIdle */.q)(idle)))), section("Plan", result.plan?.map(markdown/* text */.Qq)), section("Removed", result.removed?.map(markdown/* text */.Qq)), section("Kept", result.kept?.map((kept) => `${(0,markdown/* code */.aY)(kept.name)}: ${(0,markdown/* text */.Qq)(kept.reason)}`)), section("Notes", result.notes?.map(markdown/* text */.Qq)), section("⚠️ Warnings", warnings.map(markdown/* text */.Qq)), section("Next steps", nextSteps.map(markdown/* text */.Qq)), `<sub>Branchline${place && ` · ${place}`}</sub>`);
    return `${summary}\n`;
}
/** A dry run has changed nothing, and its plan names it all. The next steps have the command for the log. */
function detailOf(app) {
    const unwritten = app.outcome === "planned" && { variables: undefined, settings: undefined };
    return { ...app, label: summary_name(app.name), logsCommand: undefined, ...unwritten };
}
function appTable(apps, { result }) {
    const role = result.target?.role ?? "preview";
    const cells = apps.map((app) => {
        const { icon, words } = (0,report_status/* statusOfApp */.J4)(app, role);
        return [
            summary_name(app.name),
            `${icon} ${(0,markdown/* text */.Qq)(words)}`,
            (0,markdown/* addressLink */.Vr)((0,report_status/* liveAddress */.jT)({ ...app, role, state: (0,row/* rowStateOf */.pC)(app, role) })),
            (0,markdown/* code */.aY)((0,system_text/* shortCommit */.Ax)(app.commit ?? "")),
            app.outcome === "removed" ? undefined : (0,markdown/* link */.nf)("Logs", app.logsUrl),
        ];
    });
    return (0,markdown/* table */.tp)(["App", "Status", "Address", "Commit", "Logs"], cells);
}
function liveCells(live) {
    return [
        live.role === "production" ? `**${summary_name(live.target)}**` : (0,markdown/* code */.aY)(live.branch ?? live.target),
        summary_name(live.app) + (live.failed ? " (failed its checks)" : ""),
        (0,markdown/* addressLink */.Vr)(live.url),
        (0,markdown/* code */.aY)((0,system_text/* shortCommit */.Ax)(live.commit ?? "")),
        live.ageSeconds === undefined ? undefined : (0,duration/* formatDuration */.a)(live.ageSeconds * 1000),
    ];
}
function findingCells(finding) {
    const fix = finding.fix ? `<br>**Fix:** ${(0,markdown/* text */.Qq)(finding.fix)}` : "";
    return [`${FINDING_ICONS[finding.level]} ${summary_name(finding.subject)}`, `${(0,markdown/* text */.Qq)(finding.text)}${fix}`];
}
function section(title, items = []) {
    const list = (0,markdown/* bullets */.e5)(items);
    return list && (0,markdown/* blocks */.Bv)(`**${title}**`, list);
}
function summary_name(value) {
    return (0,markdown/* text */.Qq)((0,plain/* oneLine */.TN)(value)) || "app";
}

// EXTERNAL MODULE: ./src/report/terminal.ts
var terminal = __webpack_require__(87496);
// EXTERNAL MODULE: ./src/system/log.ts
var log = __webpack_require__(57271);
// EXTERNAL MODULE: ./src/entry/action-invocation.ts
var action_invocation = __webpack_require__(96615);
// EXTERNAL MODULE: ./src/entry/process.ts
var process = __webpack_require__(96093);
// EXTERNAL MODULE: ./src/entry/step.ts
var step = __webpack_require__(28084);
;// CONCATENATED MODULE: ./src/entry/action.ts











async function action(scriptUrl) {
    const environment = (0,process/* readEnvironment */.Qo)();
    const reporter = (0,step/* openReporter */.W)({ errorDocs: errorDocsOf(environment) });
    const envelope = await (0,commands/* execute */.g)((0,action_invocation.readInvocation)(scriptUrl, reporter));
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
    await (0,process/* exit */.NS)((0,errors_error/* exitCodeOf */.FO)(error?.code));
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
        result: JSON.stringify(envelope),
    };
}
/** Not through `core.summary`, which fails without a runner and keeps the first file that it sees. */
function writeSummary(envelope, { GITHUB_STEP_SUMMARY: file }, log) {
    try {
        if (file)
            (0,external_node_fs_.appendFileSync)(file, `${renderSummary(envelope)}\n`);
    }
    catch (error) {
        log.warn(`The job summary could not be written. ${(0,errors_error/* describeError */.Uc)(error)}`);
    }
}
/** The docs of the very version that is running. An action used from a local path has none to link to. */
function errorDocsOf(environment) {
    const { GITHUB_SERVER_URL: server, GITHUB_ACTION_REPOSITORY: repository, GITHUB_ACTION_REF: ref } = environment;
    return server && repository && ref ? `${server}/${repository}/blob/${ref}/docs/errors.md` : undefined;
}


/***/ }),

/***/ 28084:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ openReporter)
/* harmony export */ });
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57264);
/* harmony import */ var _report_reporter_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4969);
/* harmony import */ var _process_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96093);
// What the action's step and its post step share.



function openReporter({ errorDocs, alertTitle = "Production is at risk", }) {
    return new _report_reporter_js__WEBPACK_IMPORTED_MODULE_1__/* .Reporter */ .a((0,_process_js__WEBPACK_IMPORTED_MODULE_2__/* .openSecrets */ .cA)(_actions_core__WEBPACK_IMPORTED_MODULE_0__/* .setSecret */ .Pq), errorDocs)
        .on("line", (text, kind) => {
        if (kind === "alert")
            _actions_core__WEBPACK_IMPORTED_MODULE_0__/* .error */ .z3(text, { title: alertTitle });
        else if (kind === "warning")
            _actions_core__WEBPACK_IMPORTED_MODULE_0__/* .warning */ .$e(text);
        else
            _actions_core__WEBPACK_IMPORTED_MODULE_0__/* .info */ .pq(text);
    })
        .on("groupStart", _actions_core__WEBPACK_IMPORTED_MODULE_0__/* .startGroup */ .Oh)
        .on("groupEnd", _actions_core__WEBPACK_IMPORTED_MODULE_0__/* .endGroup */ .N4);
}


/***/ })

};
