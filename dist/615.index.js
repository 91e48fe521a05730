export const id = 615;
export const ids = [615];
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


/***/ })

};
