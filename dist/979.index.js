export const id = 979;
export const ids = [979];
export const modules = {

/***/ 91979:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  cli: () => (/* binding */ cli)
});

// EXTERNAL MODULE: ./src/entry/zod-settings.ts
var zod_settings = __webpack_require__(68119);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
;// CONCATENATED MODULE: ./package.json
const package_namespaceObject = {"rE":"1.0.0"};
// EXTERNAL MODULE: ./src/commands/index.ts + 67 modules
var commands = __webpack_require__(72712);
// EXTERNAL MODULE: ./src/errors/error.ts
var errors_error = __webpack_require__(18377);
// EXTERNAL MODULE: ./src/report/envelope.ts
var envelope = __webpack_require__(34876);
// EXTERNAL MODULE: ./src/report/reporter.ts
var report_reporter = __webpack_require__(4969);
// EXTERNAL MODULE: ./src/report/result.ts
var result = __webpack_require__(65781);
// EXTERNAL MODULE: ./src/report/terminal.ts
var terminal = __webpack_require__(87496);
// EXTERNAL MODULE: ./src/system/log.ts
var log = __webpack_require__(57271);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
// EXTERNAL MODULE: ./src/entry/process.ts
var entry_process = __webpack_require__(96093);
// EXTERNAL MODULE: ./node_modules/commander/esm.mjs
var esm = __webpack_require__(48179);
// EXTERNAL MODULE: ./src/config/inputs/definition.ts
var definition = __webpack_require__(12725);
// EXTERNAL MODULE: ./src/config/inputs/kinds.ts
var kinds = __webpack_require__(99189);
// EXTERNAL MODULE: ./src/report/commands.ts
var report_commands = __webpack_require__(74506);
;// CONCATENATED MODULE: ./src/entry/cli/help.ts
// The wording and layout of `--help`.


const EXAMPLES = `
Examples:
  branchline deploy                  # serve this folder's app on this machine
  branchline deploy --platform railway --env API_KEY --json
  branchline promote --health-path /health --dry-run
  branchline rollback --to 9f8e7d6
  branchline teardown --branch feat/login

Exit codes: 0 success, 1 failure, 2 bad input, 130 cancelled.`;
const GROUPS = {
    "Platform:": ["platform", "token", "api-url", "project", "region", "database", "allow-paid-previews"],
    "App:": ["app", "apps", "path", "image", "build-command", "pre-deploy-command", "start-command", "port"],
    "Target:": ["branch", "production-branch", "promote-on", "production-environment", "base-environment"],
    "GitHub:": ["github-token", "pr", "comment", "label", "retention", "ttl"],
    "Variables:": ["env", "env-preview", "env-production", "env-file", "env-prune"],
    "Health:": ["health-path", "health-timeout", "bake-time", "smoke-command"],
    "Production:": ["backup", "purge", "purge-token", "to"],
};
/** The commands share every flag, so to the parser they are one argument. They are listed in its place. */
const HELP_LAYOUT = {
    visibleArguments: () => Object.entries(report_commands/* COMMANDS */.L).map(([name, { help }]) => new esm/* Argument */.ef(name, `${help}.`)),
    styleTitle: (title) => (title === "Arguments:" ? "Commands:" : title),
    optionTerm: ({ flags }) => flags.replace(/ \[bool\]|--dotenv, /, ""),
};
function headingOf(name) {
    return Object.entries(GROUPS).find(([, names]) => names.includes(name))?.[0] ?? "Options:";
}
function describe({ description, default: fallback }) {
    const words = description.replaceAll("`", "");
    if (fallback === "true")
        return `${words} On, unless given "false".`;
    return fallback === undefined || fallback === "false" ? words : `${words} Default: "${fallback}".`;
}

;// CONCATENATED MODULE: ./src/entry/cli/flags.ts






/** Giving one of these twice adds a line, as a block in a workflow would. */
function addsUp(name, { kind }) {
    return kind === kinds/* paths */.f0 || (kind === kinds/* text */.Qq && name.startsWith("env"));
}
function optionFor(name, definition) {
    // Node exits when `--env-file` names no file, even among a script's arguments, so `{role}` needs another spelling.
    const flags = name === "env-file" ? "--dotenv, --env-file" : `--${name}`;
    const option = new esm/* Option */.c$(`${flags} ${definition.kind === kinds/* flag */.Jt ? "[bool]" : "<value>"}`, describe(definition));
    option.helpGroup(headingOf(name));
    if (addsUp(name, definition))
        option.argParser((value, earlier) => (earlier ? `${earlier}\n${value}` : value));
    return name === "command" ? option.hideHelp() : option;
}
/** Nothing is returned when the arguments asked only for the help or the version, which have been printed. */
function readFlags(args, version) {
    const options = definition/* INPUT_ENTRIES */.sN.map(([name, definition]) => [name, optionFor(name, definition)]);
    const parser = new esm/* Command */.uB("branchline")
        .description("Previews for branches, and promotion to production.")
        .usage("<command> [options]")
        .argument("[command]")
        .option("--json", "Print the result as JSON on stdout.")
        .addOption(new esm/* Option */.c$("--no-comment").hideHelp())
        .version(version, "-v, --version", "Print the version.")
        .helpOption("-h, --help", "Print this help.")
        .configureHelp(HELP_LAYOUT)
        .addHelpText("after", EXAMPLES)
        .configureOutput({ outputError: () => { } })
        .exitOverride();
    for (const [, option] of options)
        parser.addOption(option);
    try {
        parser.parse(args.length === 0 || args[0] === "help" ? ["--help"] : withFlagValues(args), { from: "user" });
    }
    catch (error) {
        if (!(error instanceof esm/* CommanderError */.b7))
            throw error;
        if (error.exitCode === 0)
            return undefined;
        // What follows an unknown flag's `=` may be a token, and hides which flag was meant.
        const unknown = args.find((arg) => arg.includes("=") && error.message.includes(`unknown option '${arg}'`));
        // Alone, it either fails again with a hint, or is a known flag that takes no value.
        if (unknown)
            readFlags(unknown.split("=", 1), version);
        const message = unknown ? `\`${unknown.split("=", 1)}\` takes no value` : error.message;
        const [why = "", hint] = message.replace(/^error: /, "").split("\n");
        const fix = hint?.replace(/^\(|\)$/g, "") ?? "See `branchline --help`.";
        throw new errors_error/* BranchlineError */.Lq("USAGE_ERROR", {
            summary: "The arguments cannot be read.",
            why: `${why.charAt(0).toUpperCase()}${why.slice(1).replace(/\.$/, "")}.`,
            fix,
        });
    }
    const given = options.flatMap(([name, option]) => {
        const isGiven = parser.getOptionValueSource(option.attributeName()) === "cli";
        return isGiven ? [[name, String(parser.getOptionValue(option.attributeName()))]] : [];
    });
    return { ...Object.fromEntries(given), ...(parser.args[0] && { command: parser.args[0] }) };
}
/** `--force deploy` must not take the command for the flag's value. */
function withFlagValues(args) {
    const flags = definition/* INPUT_ENTRIES */.sN.filter(([, { kind }]) => kind === kinds/* flag */.Jt).map(([name]) => `--${name}`);
    return args.map((arg, index) => flags.includes(arg) && Object.hasOwn(report_commands/* COMMANDS */.L, args[index + 1] ?? "") ? `${arg}=true` : arg);
}

;// CONCATENATED MODULE: ./src/entry/cli/index.ts














const STYLES = { info: undefined, relay: "dim", progress: "dim", warning: "yellow" };
async function cli(scriptUrl) {
    const args = process.argv.slice(2);
    // A reader that has gone, as with `| head`, is no reason to stop a deploy halfway.
    for (const stream of [process.stdout, process.stderr])
        stream.on("error", () => { });
    const docs = new URL("../docs/errors.md", scriptUrl);
    const reporter = new report_reporter/* Reporter */.a((0,entry_process/* openSecrets */.cA)(), (0,external_node_fs_.existsSync)(docs) ? docs.href : undefined);
    const endProgress = showProgress(reporter);
    const envelope = await runWith(args, scriptUrl, reporter);
    endProgress();
    if (envelope)
        print(envelope, args.includes("--json"));
    await (0,entry_process/* exit */.NS)(args.length === 0 ? (0,errors_error/* exitCodeOf */.FO)("USAGE_ERROR") : (0,errors_error/* exitCodeOf */.FO)(envelope?.error?.code));
}
/** On stderr, which leaves stdout to the result. Returns what sets the report apart from the progress above it. */
function showProgress(reporter) {
    let hasWritten = false;
    const write = (text, style) => {
        const isPainted = style && hasColor(process.stderr);
        process.stderr.write(`${isPainted ? (0,external_node_util_.styleText)(style, text, { validateStream: false }) : text}\n`);
        hasWritten = true;
    };
    reporter.on("groupStart", (title) => write(title, "bold"));
    reporter.on("line", (text, kind) => write(kind === "relay" ? text.replace(/^/gm, "  ") : `${kind === "warning" ? "Warning: " : ""}${text}`, STYLES[kind]));
    return () => hasWritten && write("");
}
async function runWith(args, scriptUrl, reporter) {
    let rawInputs;
    try {
        rawInputs = readFlags(args, package_namespaceObject.rE);
    }
    catch (error) {
        return (0,envelope/* toEnvelope */.y)((0,result/* failure */.V2)(error), reporter);
    }
    const workspace = (0,paths/* realPath */.Ye)(process.cwd());
    return (rawInputs &&
        (0,commands/* execute */.g)({ ...(0,entry_process/* readProcess */.Wv)(scriptUrl), surface: "cli", rawInputs, workspace, reporter, saveForPostStep: () => { } }));
}
function print(envelope, asJson) {
    // The same JSON, spelt so that a runner finds no workflow command in a name.
    if (asJson)
        process.stdout.write(`${JSON.stringify(envelope, null, 2).replaceAll("##[", "##\\u005b")}\n`);
    const stream = asJson || !envelope.ok ? process.stderr : process.stdout;
    const color = hasColor(stream);
    const report = (0,terminal/* renderTerminal */.b)(envelope, { color, width: stream.isTTY ? stream.columns : undefined });
    stream.write(`${color ? report : (0,log/* printable */.g)(report)}\n`);
}
function hasColor(stream) {
    return Boolean(stream.isTTY) && !process.env.NO_COLOR && process.env.TERM !== "dumb";
}


/***/ })

};
