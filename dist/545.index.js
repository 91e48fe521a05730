export const id = 545;
export const ids = [545];
export const modules = {

/***/ 13545:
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
// EXTERNAL MODULE: external "node:readline"
var external_node_readline_ = __webpack_require__(80481);
;// CONCATENATED MODULE: ./package.json
const package_namespaceObject = {"rE":"1.0.0"};
// EXTERNAL MODULE: ./src/commands/index.ts + 55 modules
var commands = __webpack_require__(76107);
// EXTERNAL MODULE: ./src/errors/error.ts
var error = __webpack_require__(18377);
// EXTERNAL MODULE: ./src/report/commands.ts
var report_commands = __webpack_require__(74506);
// EXTERNAL MODULE: ./src/report/reporter.ts
var report_reporter = __webpack_require__(4969);
// EXTERNAL MODULE: ./src/report/result.ts
var result = __webpack_require__(65781);
// EXTERNAL MODULE: ./src/report/terminal.ts
var terminal = __webpack_require__(87496);
// EXTERNAL MODULE: ./src/system/deadline.ts + 1 modules
var deadline = __webpack_require__(55703);
// EXTERNAL MODULE: ./src/system/log.ts
var log = __webpack_require__(57271);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
// EXTERNAL MODULE: ./src/entry/process.ts
var entry_process = __webpack_require__(96093);
// EXTERNAL MODULE: ./src/config/inputs/definition.ts + 3 modules
var inputs_definition = __webpack_require__(58301);
;// CONCATENATED MODULE: ./src/entry/cli/flag-names.ts
// Messages are written for the action, and name its inputs. A report in a terminal names the flags instead.
// A message can also quote a log, a platform or a user's own names, so a name that is in doubt stays as it is.

/** Matches `name` and `name: value`, but not a value that is offered as a suggestion, or a command that is missed. */
const MENTION = /(?<!Did you mean |command is not )`([a-z-]+)(?:: ([\w-]+))?`/g;
const COMMAND = /(Set )?`command: (\w+)`/g;
/** The names in such a line are keys inside `apps`, which have no flags. */
const ABOUT_AN_ENTRY = /(In|entry of) `apps`/;
/** A quotation follows a colon, a quotation mark or the end of our first sentence. */
const BEFORE_ANY_QUOTE = /^(?:`[^`]*`|[^`:".\n])*/;
/** Rewrites the errors and the advice for the terminal. The JSON result keeps the action's words. */
function withFlagNames(envelope, given) {
    const { command, result, error, nextSteps } = envelope;
    const usersWords = usersWordsIn(envelope, given);
    const advise = (text) => respell(text, (name) => !usersWords.has(name));
    const reword = (report) => {
        // In a description, a name such as `port` may be a variable's or an app's, unless the fix or a flag bears it out.
        const advised = new Set([...report.fix.matchAll(MENTION)].map(([, name]) => name));
        const isInput = (name) => (advised.has(name) || Object.hasOwn(given, name)) && name !== command && !usersWords.has(name);
        const describe = (text) => respell(text, isInput);
        // Only a list of problems is all our own. Any other `why` may go on to quote a log, or a platform's answer.
        const why = report.meta.problems ? describe(report.why) : report.why.replace(BEFORE_ANY_QUOTE, describe);
        const summary = describe(report.summary).replace(/ in the inputs\.$/, " in the flags.");
        return { ...report, summary, why, fix: advise(report.fix) };
    };
    return {
        ...envelope,
        result: {
            ...result,
            apps: result.apps.map((app) => ({ ...app, error: app.error && reword(app.error) })),
            findings: result.findings?.map((finding) => ({ ...finding, fix: finding.fix && advise(finding.fix) })),
        },
        error: error && reword(error),
        nextSteps: nextSteps.map(advise),
    };
}
/** A branch, an app or a folder can have the name of an input. */
function usersWordsIn({ result }, { command, ...given }) {
    const typed = Object.values(given).flatMap((value) => value.split(/[\s=:,"'{}[\]]+/));
    return new Set([...typed, result.project?.name, result.target?.branch, ...result.apps.map(({ name }) => name)]);
}
function respell(text, isInput) {
    return text.replace(/.+/g, (line) => line
        .replace(COMMAND, (_, set, command) => `${set ? "Run " : ""}\`branchline ${command}\``)
        .replace(MENTION, (mention, name, value) => {
        const hasFlag = Object.hasOwn(inputs_definition/* INPUTS */.mc, name) && name !== "command" && (name === "apps" || !ABOUT_AN_ENTRY.test(line));
        if (!hasFlag || !isInput(name))
            return mention;
        const flag = name === "env-file" ? "--dotenv" : `--${name}`;
        return value === undefined || value === "true" ? `\`${flag}\`` : `\`${flag} ${value}\``;
    }));
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/commander/esm.mjs
var esm = __webpack_require__(48179);
// EXTERNAL MODULE: ./src/config/inputs/kinds.ts
var kinds = __webpack_require__(99189);
// EXTERNAL MODULE: ./src/system/text.ts
var system_text = __webpack_require__(36290);
;// CONCATENATED MODULE: ./src/entry/cli/help.ts
// The CLI's flags and subcommands, with the help of each.




/** The help lists the flags under these headings, and any other under "Options:". */
const HEADINGS = {
    "Log:": ["log", "lines", "since", "filter", "follow"],
    "Target:": ["branch", "pr", "production-branch", "production-environment", "base-environment", "promote-on"],
    "App:": ["app", "apps", "path"],
    "Build and run:": [
        "watch",
        "type",
        "image",
        "build-command",
        "pre-deploy-command",
        "seed-command",
        "migrations",
        "start-command",
        "port",
        "region",
        "settings",
        "database",
    ],
    "Variables:": ["env", "env-preview", "env-production", "env-fork", "env-file", "env-prune"],
    "Health:": ["health-path", "health-timeout", "bake-time", "max-error-rate", "smoke-command"],
    "Pages:": ["pages", "page-baseline"],
    "Platform:": ["platform", "token", "api-url", "project", "allow-paid-previews"],
    "GitHub:": ["github-token", "comment", "commit-status", "note", "label", "fork-previews", "retention", "ttl"],
};
const OVERVIEW = `
Examples:
  branchline init           # write a workflow for this repository
  branchline deploy .       # serve this folder's app on this machine
  branchline logs --follow
  branchline promote --platform railway --dotenv .env.production

\`branchline <command> --help\` lists a command's flags. With no --platform, it is
the one whose token variable is set, or else this machine.

Exit codes: 0 success, 1 failure, 2 bad input, 130 cancelled.`;
/** The program takes every flag, so that each works in any position and with any command. A subcommand lists its own. */
function createProgram(version) {
    const program = new esm/* Command */.uB("branchline")
        .description("Previews for branches, promotion to production, and running what you shipped.")
        .usage("<command> [options]")
        .helpOption(false)
        .helpCommand(false)
        .configureHelp({
        subcommandTerm: (subcommand) => subcommand.name(),
        optionTerm: ({ flags }) => flags.replace(/ \[bool\]|, --env-file/, ""),
    })
        .addHelpText("after", OVERVIEW)
        .configureOutput({ outputError: () => { } })
        .exitOverride();
    for (const [name, definition] of inputs_definition/* INPUT_ENTRIES */.sN)
        program.addOption(optionFor(name, definition).hideHelp());
    program.addOption(noComment().hideHelp());
    for (const command of report_commands/* COMMAND_NAMES */.nZ)
        addSubcommand(program, command, version);
    return withCommonOptions(program, version);
}
function addSubcommand(program, command, version) {
    const { help, target, inputs, inputHelp = {}, examples } = report_commands/* COMMANDS */.Lo[command];
    const where = target === "branch" ? " It takes the branch's preview, or production on the production branch." : "";
    const lines = examples.map((example) => `  branchline ${command} ${example}`.trimEnd());
    const subcommand = program
        .command(command)
        .summary(`${help}.`)
        .description(`${help}.${where}`)
        .usage(inputs.includes("path") ? "[folder] [options]" : "[options]")
        .addHelpText("after", `\nExamples:\n${lines.join("\n")}`);
    for (const [name, definition] of inputs_definition/* INPUT_ENTRIES */.sN) {
        if (name === "command" || !inputs.includes(name))
            continue;
        // `comment` is on by default, so the help shows how to turn it off.
        const option = name === "comment" ? noComment() : optionFor(name, definition, inputHelp[name]);
        const heading = Object.keys(HEADINGS).find((each) => HEADINGS[each]?.includes(name));
        subcommand.addOption(option.helpGroup(heading ?? "Options:"));
    }
    withCommonOptions(subcommand, version);
}
function withCommonOptions(parser, version) {
    return parser
        .option("--json", "Print the result as JSON on stdout.")
        .version(version, "-v, --version", "Print the version.")
        .option("-h, --help", "Print this help.");
}
function noComment() {
    return new esm/* Option */.c$("--no-comment", "Keep no comment on the pull request.");
}
function optionFor(name, definition, help = describe(name, definition)) {
    const { kind } = definition;
    // Node exits when `--env-file` names no file, even among a script's arguments, so `{role}` needs another spelling.
    const flags = name === "env-file" ? "--dotenv, --env-file" : `--${name}`;
    const option = new esm/* Option */.c$(`${flags} ${kind === kinds/* flag */.Jt ? "[bool]" : "<value>"}`, help);
    // Giving one of these twice adds a line, as a block in a workflow would.
    const addsUp = kind === kinds/* paths */.f0 || kind === kinds/* pages */.Bd || (kind === kinds/* text */.Qq && name.startsWith("env"));
    return addsUp ? option.argParser((value, earlier) => (earlier ? `${earlier}\n${value}` : value)) : option;
}
function describe(name, { description, default: fallback }) {
    // A description may start by naming its commands, which a command's own help need not repeat.
    const words = description.replace(/^(`\w+`(, )?)+: (.)/, (...parts) => parts[3].toUpperCase()).replaceAll("`", "");
    if (name === "env-file")
        return `${words} Also spelt --env-file.`;
    return fallback === undefined || fallback === "false" ? words : `${words} Default: "${fallback}".`;
}

;// CONCATENATED MODULE: ./src/entry/cli/flags.ts
// From the command line to the inputs.









const FOR_PRODUCTION = "To release to production, run `branchline promote`. To look at it or restart it, give `--branch` the production branch.";
/** Nothing is returned when the arguments asked only for the help or the version, which have been printed. */
function readFlags(args, version) {
    const program = createProgram(version);
    const asksForHelp = args.length === 0 || args[0] === "help";
    const parsed = parseOptions(program, withSwitchValues(asksForHelp ? ["--help", ...args.slice(1)] : args));
    if (!parsed)
        return undefined;
    const [word, folder, ...excess] = parsed.operands;
    const inputs = { ...givenInputs(program), ...(word && { command: word }) };
    const subcommand = findSubcommand(program, inputs.command);
    if (program.getOptionValue("help")) {
        (subcommand ?? program).outputHelp();
        return undefined;
    }
    const [unknown] = parsed.unknown;
    if (unknown)
        throw unknownFlag(unknown, program, subcommand);
    if (folder !== undefined)
        checkFolder(folder, excess, inputs);
    return { ...inputs, ...(folder && { path: folder }) };
}
/** In `--force deploy` and `--dry-run .`, the word that follows is not the switch's value. */
function withSwitchValues(args) {
    const switches = inputs_definition/* INPUT_ENTRIES */.sN.filter(([, { kind }]) => kind === kinds/* flag */.Jt).map(([name]) => `--${name}`);
    return args.map((arg, index) => switches.includes(arg) && !/^\s*(true|false|)\s*$/i.test(args[index + 1] ?? "-") ? `${arg}=true` : arg);
}
/** Commander throws when a flag lacks its value, and also once it has printed the version. */
function parseOptions(program, words) {
    try {
        return program.parseOptions(words);
    }
    catch (error) {
        if (!(error instanceof esm/* CommanderError */.b7))
            throw error;
        if (error.exitCode === 0)
            return undefined;
        throw unreadable(`${error.message.replace(/^error: o/, "O")}.`, "See `branchline <command> --help`.");
    }
}
function givenInputs(program) {
    const given = inputs_definition/* INPUT_ENTRIES */.sN.flatMap(([name]) => {
        const key = new esm/* Option */.c$(`--${name}`).attributeName();
        return program.getOptionValueSource(key) === "cli" ? [[name, String(program.getOptionValue(key))]] : [];
    });
    return Object.fromEntries(given);
}
function findSubcommand(program, word = "") {
    const name = word.trim().toLowerCase();
    const subcommand = program.commands.find((each) => each.name() === name);
    if (name && !subcommand) {
        const problem = { message: `The command ${(0,kinds/* quoted */.TL)(word)} is unknown.`, fix: (0,system_text/* suggest */.ZA)(name, report_commands/* COMMAND_NAMES */.nZ) };
        (0,error/* refuse */.TR)("USAGE_ERROR", "the arguments", [problem]);
    }
    return subcommand;
}
function unknownFlag(arg, program, subcommand) {
    // What follows the `=` may be a token, so it is never shown.
    const [name = ""] = arg.split("=", 1);
    const flagsOf = ({ options }) => options.flatMap(({ short, long }) => [short ?? [], long ?? []].flat()).filter((each) => each.startsWith("--"));
    if (flagsOf(program).includes(name))
        return unreadable(`\`${name}\` takes no value.`, "Give it alone.");
    const fix = /^--prod(uction)?$/.test(name) ? FOR_PRODUCTION : (0,system_text/* suggest */.ZA)(name, flagsOf(subcommand ?? program));
    return unreadable(`Unknown option '${name}'.`, fix);
}
/** No word is quoted, since it may be a secret that has lost its flag. */
function checkFolder(folder, excess, { path }) {
    const fix = "Anything else needs its flag, such as `--app` or `--branch`.";
    if (excess.length > 0)
        throw unreadable("Too many arguments: only one folder may follow the command.", fix);
    if (path !== undefined)
        throw unreadable("The folder is given twice.", "Give it after the command, or as `--path`.");
    if ((0,external_node_fs_.existsSync)(`${(0,external_node_path_.resolve)(process.cwd(), folder)}/.`))
        return;
    throw unreadable("Too many arguments: only a folder may follow the command, and there is no such folder.", `Check its path. ${fix}`);
}
function unreadable(why, fix) {
    return new error/* BranchlineError */.Lq("USAGE_ERROR", { summary: "The arguments cannot be read.", why, fix });
}

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./src/report/safe-text.ts
var safe_text = __webpack_require__(39577);
// EXTERNAL MODULE: ./src/system/time.ts
var time = __webpack_require__(66388);
;// CONCATENATED MODULE: ./src/entry/cli/progress.ts



const STYLES = { info: undefined, relay: "dim", progress: "dim", heartbeat: "dim", warning: "yellow" };
const FRAMES = "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏";
const FRAME_MS = 100;
/** A shorter wait needs no explaining. */
const QUIET_MS = 500;
const CLEAR_LINE = "\r\u001b[2K";
/** Shows a run's progress on stderr, which leaves stdout to the result. On a terminal, a wait is one line that moves. */
class ProgressView {
    stream = process.stderr;
    startedAt = Date.now();
    timer;
    waitingFor = "Starting";
    quietSince = Date.now();
    isLineShown = false;
    hasWritten = false;
    constructor(reporter) {
        if (this.stream.isTTY && process.env.TERM !== "dumb")
            this.timer = setInterval(() => this.draw(), FRAME_MS).unref();
        reporter.on("groupStart", (title) => this.write(title, "bold"));
        reporter.on("line", (text, kind) => {
            if (this.timer && kind === "heartbeat")
                return;
            if (this.timer && kind === "progress")
                this.waitingFor = text;
            else if (kind === "relay")
                this.write(text.replace(/^/gm, "  "), STYLES.relay, this.waitingFor);
            else if (kind === "warning")
                this.write(`Warning: ${text}`, STYLES.warning, this.waitingFor);
            else if (kind === "alert")
                this.write(`DANGER: ${text}`, "red", this.waitingFor);
            else
                this.write(text, STYLES[kind]);
        });
    }
    /** Gives the terminal to a log or a question, until there is progress again. */
    suspend() {
        this.waitingFor = undefined;
        this.clear();
    }
    /** Sets the report apart from the progress above it. */
    end() {
        clearInterval(this.timer);
        this.clear();
        if (this.hasWritten)
            this.stream.write("\n");
    }
    write(text, style, waitingFor = "Working") {
        this.clear();
        this.stream.write(`${this.paint(style, text)}\n`);
        [this.hasWritten, this.quietSince, this.waitingFor] = [true, Date.now(), waitingFor];
    }
    draw() {
        const now = Date.now();
        if (this.waitingFor === undefined || now - this.quietSince < QUIET_MS)
            return;
        const frame = FRAMES[Math.floor(now / FRAME_MS) % FRAMES.length];
        // A line that wraps could not be cleared.
        const line = (0,safe_text/* clip */.$Q)(`${frame} ${(0,time/* formatDuration */.a3)(now - this.startedAt)}  ${(0,safe_text/* oneLine */.TN)(this.waitingFor)}`, (this.stream.columns || 80) - 1);
        this.stream.write(CLEAR_LINE + this.paint("dim", line));
        this.isLineShown = true;
    }
    clear() {
        if (this.isLineShown)
            this.stream.write(CLEAR_LINE);
        this.isLineShown = false;
    }
    paint(style, text) {
        return style && hasColor(this.stream) ? (0,external_node_util_.styleText)(style, text, { validateStream: false }) : text;
    }
}
function hasColor(stream) {
    return Boolean(stream.isTTY) && !process.env.NO_COLOR && process.env.TERM !== "dumb";
}

;// CONCATENATED MODULE: ./src/entry/cli/index.ts

















async function cli(scriptUrl) {
    const args = process.argv.slice(2);
    const asJson = args.includes("--json");
    // A reader that has gone, as with `| head`, is no reason to stop a deploy halfway.
    for (const stream of [process.stdout, process.stderr])
        stream.on("error", () => { });
    const docs = new URL("../docs/errors.md", scriptUrl);
    const reporter = new report_reporter/* Reporter */.a8((0,entry_process/* openSecrets */.cA)(), (0,external_node_fs_.existsSync)(docs) ? docs.href : undefined);
    const progress = new ProgressView(reporter);
    let rawInputs;
    let envelope;
    try {
        rawInputs = readFlags(args, package_namespaceObject.rE);
        envelope = rawInputs && (await (0,commands/* execute */.g)(invocationOf(rawInputs, scriptUrl, reporter, progress, asJson)));
    }
    catch (error) {
        envelope = (0,report_reporter/* toEnvelope */.y)((0,result/* failure */.V2)(error), reporter);
    }
    progress.end();
    if (envelope)
        print(envelope, rawInputs ?? {}, asJson);
    await (0,entry_process/* exit */.NS)(args.length === 0 ? (0,error/* exitCodeOf */.FO)("USAGE_ERROR") : (0,error/* exitCodeOf */.FO)(envelope?.error?.code));
}
function invocationOf(rawInputs, scriptUrl, reporter, progress, asJson) {
    const isAttended = process.stdin.isTTY && process.stderr.isTTY && !process.env.CI;
    return {
        ...(0,entry_process/* readProcess */.Wv)(scriptUrl),
        surface: "cli",
        rawInputs,
        workspace: (0,paths/* realPath */.Ye)(process.cwd()),
        reporter,
        saveForPostStep: () => { },
        output(text) {
            progress.suspend();
            return (0,entry_process/* writeTo */.jH)(asJson ? process.stderr : process.stdout, text);
        },
        confirm: isAttended ? ask : undefined,
    };
}
/** Any answer but a yes counts as a no. */
async function ask(question) {
    process.stderr.write(`${question} [y/N] `);
    const signal = (0,deadline/* currentSignal */.e3)();
    for await (const answer of (0,external_node_readline_.createInterface)({ input: process.stdin, signal }))
        return /^y(es)?$/i.test(answer.trim());
    signal.throwIfAborted();
    return false;
}
function print(envelope, rawInputs, asJson) {
    // The escape leaves the JSON's value as it is, and keeps a runner from finding a workflow command in a name.
    if (asJson)
        process.stdout.write(`${JSON.stringify(envelope, null, 2).replaceAll("##[", "##\\u005b")}\n`);
    const stream = asJson || !envelope.ok || report_commands/* COMMANDS */.Lo[envelope.command].ownsStdout ? process.stderr : process.stdout;
    const color = hasColor(stream);
    const report = (0,terminal/* renderTerminal */.b)(withFlagNames(envelope, rawInputs), {
        color,
        width: stream.isTTY ? stream.columns : undefined,
    });
    stream.write(`${color ? report : (0,log/* printable */.g)(report)}\n`);
}


/***/ })

};
