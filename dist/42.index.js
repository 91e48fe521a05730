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
// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 10 modules
var core = __webpack_require__(57264);
// EXTERNAL MODULE: ./src/config/workflow.ts
var workflow = __webpack_require__(78749);
// EXTERNAL MODULE: ./src/github/client.ts + 1 modules
var client = __webpack_require__(58115);
// EXTERNAL MODULE: ./src/github/comment/merge.ts
var merge = __webpack_require__(97453);
// EXTERNAL MODULE: ./src/github/comment/sticky.ts + 2 modules
var sticky = __webpack_require__(2230);
// EXTERNAL MODULE: ./src/github/commits.ts
var github_commits = __webpack_require__(40149);
// EXTERNAL MODULE: ./src/github/deployments/api.ts
var api = __webpack_require__(49736);
// EXTERNAL MODULE: ./src/http/client.ts + 2 modules
var http_client = __webpack_require__(35352);
// EXTERNAL MODULE: ./src/http/proxy.ts
var proxy = __webpack_require__(57856);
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
// EXTERNAL MODULE: ./src/entry/saved-state.ts
var saved_state = __webpack_require__(14095);
// EXTERNAL MODULE: ./src/entry/step.ts
var step = __webpack_require__(28084);
;// CONCATENATED MODULE: ./src/entry/post.ts








/** Closes what the run left open. It fails the job only when it raises an alert. */
async function post(scriptUrl) {
    const unfinished = (0,post_step_state/* unpackState */.Gk)((0,saved_state/* savedState */.f)());
    const isPreview = unfinished?.releases[0]?.role === "preview";
    const reporter = (0,step/* openReporter */.W)({ alertTitle: isPreview ? "The preview is unchecked" : undefined });
    const token = (0,core/* getInput */.V4)("github-token");
    reporter.secrets.addToken(token);
    try {
        // The platform comes first, while the run's locks still hold the next run back.
        if (unfinished && (unfinished.restoreIn || unfinished.releases.length > 0)) {
            const [{ clearStaged, stopReleases }, { readInvocation }] = await Promise.all([
                Promise.all(/* import() */[__webpack_require__.e(6), __webpack_require__.e(772), __webpack_require__.e(608)]).then(__webpack_require__.bind(__webpack_require__, 38079)),
                __webpack_require__.e(/* import() */ 615).then(__webpack_require__.bind(__webpack_require__, 96615)),
            ]);
            const invocation = readInvocation(scriptUrl, reporter);
            if (unfinished.restoreIn)
                await clearStaged(invocation, unfinished.restoreIn);
            else
                await stopReleases(invocation, unfinished.releases);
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
