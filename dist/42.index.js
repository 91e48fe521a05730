export const id = 42;
export const ids = [42];
export const modules = {

/***/ 1042:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  post: () => (/* binding */ post)
});

// EXTERNAL MODULE: ./src/entry/zod-settings.ts
var zod_settings = __webpack_require__(68119);
// EXTERNAL MODULE: ./src/config/workflow.ts + 1 modules
var workflow = __webpack_require__(95074);
// EXTERNAL MODULE: ./src/github/client.ts
var client = __webpack_require__(96584);
// EXTERNAL MODULE: ./src/github/comment/merge.ts
var merge = __webpack_require__(97453);
// EXTERNAL MODULE: ./src/github/comment/sticky.ts + 2 modules
var sticky = __webpack_require__(2230);
// EXTERNAL MODULE: ./src/github/commits.ts
var github_commits = __webpack_require__(40149);
// EXTERNAL MODULE: ./src/github/deployments/api.ts
var api = __webpack_require__(49736);
// EXTERNAL MODULE: ./src/http/client.ts + 1 modules
var http_client = __webpack_require__(33158);
// EXTERNAL MODULE: ./src/http/proxy.ts + 1 modules
var proxy = __webpack_require__(67323);
// EXTERNAL MODULE: ./src/system/git.ts
var git = __webpack_require__(82005);
;// CONCATENATED MODULE: ./src/commands/post-step.ts









const TIMEOUT_MS = 10_000;
/** Writes what the run could not, and restores rows that a slower job overwrote. A newer run's rows stay. */
async function closeUnfinished({ records, comments }, { environment, token, log }) {
    const access = (0,workflow/* readAccess */.zS)(environment, token || undefined, (0,workflow/* readRemote */.Zz)(environment, undefined));
    if (!access)
        return;
    const github = new client/* GitHub */.gq(access, new http_client/* Http */.lw((0,proxy/* createRoute */.u)(environment), log, TIMEOUT_MS));
    const commits = new github_commits/* Commits */.f(new git/* Git */.T("", {}), github, log);
    const closeRecord = async (id, owed) => {
        const status = statusToWrite(owed, await (0,api/* getStatus */.BS)(github, id, 0));
        if (status)
            await (0,api/* setStatus */.Lx)(github, id, status);
    };
    const closeRows = async ({ ref, rows }) => {
        const ours = rows.map(asEnded);
        const comment = new sticky/* StickyComment */.H(github, ref.pr, log, rows[0]?.owner);
        await comment.update((stored) => (0,merge/* mergeRows */.YE)(stored, ours, commits, ref), { confirm: true });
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
        ...comments.map((owed) => (0,client/* bestEffort */.z$)(log, "The pull request's comment could not be closed.", () => closeRows(owed))),
    ]);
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
/** Dated just after the row that it ends, so that whatever a later run wrote still outranks it. */
function asEnded(row) {
    if (row.state !== "deploying")
        return row;
    const updatedAt = new Date(Date.parse(row.updatedAt) + 1).toISOString();
    // The platform may have gone on without us.
    return { ...row, state: "cancelled", updatedAt, servingCommit: undefined, production: row.production && "unknown" };
}

// EXTERNAL MODULE: ./src/errors/error.ts
var errors_error = __webpack_require__(18377);
// EXTERNAL MODULE: ./src/github/post-step-state.ts
var post_step_state = __webpack_require__(95976);
// EXTERNAL MODULE: ./src/entry/process.ts
var process = __webpack_require__(96093);
// EXTERNAL MODULE: ./src/entry/runner.ts
var runner = __webpack_require__(82700);
// EXTERNAL MODULE: ./src/entry/saved-state.ts
var saved_state = __webpack_require__(14095);
// EXTERNAL MODULE: ./src/entry/step.ts
var step = __webpack_require__(28084);
;// CONCATENATED MODULE: ./src/entry/post.ts








/** Closes what the run left open. It fails the job only when production is left at risk. */
async function post(scriptUrl) {
    const reporter = (0,step/* openReporter */.W)();
    const token = (0,runner/* getInput */.V4)("github-token");
    reporter.secrets.addToken(token);
    try {
        const unfinished = (0,post_step_state/* unpackState */.Gk)((0,saved_state/* savedState */.f)());
        if (unfinished?.restoreIn) {
            const [{ clearStaged }, { readInvocation }] = await Promise.all([
                Promise.all(/* import() */[__webpack_require__.e(6), __webpack_require__.e(35), __webpack_require__.e(370)]).then(__webpack_require__.bind(__webpack_require__, 95035)),
                __webpack_require__.e(/* import() */ 615).then(__webpack_require__.bind(__webpack_require__, 96615)),
            ]);
            await clearStaged(readInvocation(scriptUrl, reporter), unfinished.restoreIn);
        }
        if (unfinished)
            await closeUnfinished(unfinished, { environment: (0,process/* readEnvironment */.Qo)(), token, log: reporter });
    }
    catch (error) {
        reporter.warn(`What the run left open on GitHub could not be closed. ${(0,errors_error/* describeError */.Uc)(error)}`);
    }
    await (0,process/* exit */.NS)(reporter.alerts.size > 0 ? 1 : 0);
}


/***/ }),

/***/ 82700:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LZ: () => (/* binding */ saveState),
/* harmony export */   S8: () => (/* binding */ sendCommand),
/* harmony export */   V4: () => (/* binding */ getInput),
/* harmony export */   uH: () => (/* binding */ setOutput),
/* harmony export */   yy: () => (/* binding */ print)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_2__);
// How a step talks to GitHub's runner. @actions/core does the same, but loads an HTTP client that we do not use.



function getInput(name) {
    return process.env[`INPUT_${name.toUpperCase()}`]?.trim() ?? "";
}
function setOutput(name, value) {
    store(process.env.GITHUB_OUTPUT, "set-output", name, value);
}
function saveState(name, value) {
    store(process.env.GITHUB_STATE, "save-state", name, value);
}
function print(text) {
    process.stdout.write(text + node_os__WEBPACK_IMPORTED_MODULE_2__.EOL);
}
function sendCommand(command, text = "", properties = {}) {
    const pairs = Object.entries(properties).map(([name, value]) => `${name}=${value.replace(/[%\r\n:,]/g, encodeURIComponent)}`);
    print(`::${[command, pairs.join(",")].join(" ").trimEnd()}::${text.replace(/[%\r\n]/g, encodeURIComponent)}`);
}
/** No value can hold a random delimiter, and so none can end early and forge another. An old runner has no file. */
function store(file, fallback, name, value) {
    const delimiter = `end_${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)()}`;
    if (file)
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.appendFileSync)(file, [`${name}<<${delimiter}`, value, delimiter, ""].join(node_os__WEBPACK_IMPORTED_MODULE_2__.EOL));
    else
        sendCommand(fallback, value, { name });
}


/***/ }),

/***/ 28084:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ openReporter)
/* harmony export */ });
/* harmony import */ var _report_reporter_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4969);
/* harmony import */ var _process_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(96093);
/* harmony import */ var _runner_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(82700);
// What the action's step and its post step share.



function openReporter(errorDocs) {
    return new _report_reporter_js__WEBPACK_IMPORTED_MODULE_0__/* .Reporter */ .a((0,_process_js__WEBPACK_IMPORTED_MODULE_1__/* .openSecrets */ .cA)((secret) => (0,_runner_js__WEBPACK_IMPORTED_MODULE_2__/* .sendCommand */ .S8)("add-mask", secret)), errorDocs)
        .on("line", (text, kind) => {
        if (kind === "alert")
            (0,_runner_js__WEBPACK_IMPORTED_MODULE_2__/* .sendCommand */ .S8)("error", text, { title: "Production is at risk" });
        else if (kind === "warning")
            (0,_runner_js__WEBPACK_IMPORTED_MODULE_2__/* .sendCommand */ .S8)("warning", text);
        else
            (0,_runner_js__WEBPACK_IMPORTED_MODULE_2__/* .print */ .yy)(text);
    })
        .on("groupStart", (title) => (0,_runner_js__WEBPACK_IMPORTED_MODULE_2__/* .sendCommand */ .S8)("group", title))
        .on("groupEnd", () => (0,_runner_js__WEBPACK_IMPORTED_MODULE_2__/* .sendCommand */ .S8)("endgroup"));
}


/***/ })

};
