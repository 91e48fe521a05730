export const id = 324;
export const ids = [324];
export const modules = {

/***/ 83324:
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
// EXTERNAL MODULE: ./src/commands/index.ts + 57 modules
var commands = __webpack_require__(95855);
// EXTERNAL MODULE: ./src/errors/error.ts
var error = __webpack_require__(18377);
// EXTERNAL MODULE: ./src/report/envelope.ts
var envelope = __webpack_require__(34876);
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
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/commander/esm.mjs
var esm = __webpack_require__(48179);
// EXTERNAL MODULE: ./src/config/inputs/definition.ts + 3 modules
var definition = __webpack_require__(58301);
// EXTERNAL MODULE: ./src/config/inputs/kinds.ts
var kinds = __webpack_require__(99189);
// EXTERNAL MODULE: ./src/report/commands.ts
var report_commands = __webpack_require__(74506);
// EXTERNAL MODULE: ./src/config/job.ts
var job = __webpack_require__(3409);
;// CONCATENATED MODULE: ./src/entry/cli/help.ts
// The wording of `--help`, and the flags that each command's shows. Every command still accepts them all.



const GROUPS = {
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
        "start-command",
        "port",
        "region",
        "settings",
        "database",
    ],
    "Variables:": ["env", "env-preview", "env-production", "env-file", "env-prune"],
    "Health:": ["health-path", "health-timeout", "bake-time", "max-error-rate", "smoke-command"],
    "Platform:": ["platform", "token", "api-url", "project", "allow-paid-previews"],
    "GitHub:": ["github-token", "comment", "label", "retention", "ttl"],
};
const PROJECT = ["platform", "token", "api-url", "project", "github-token", "timeout"];
const APP = [...PROJECT, ...GROUPS["App:"], "production-branch", "production-environment"];
const RUNNING_APP = [...APP, "branch", "pr"];
const PROBE = ["health-path", "health-timeout", "bake-time"];
const RELEASE = [
    ...[
        ...RUNNING_APP,
        ...GROUPS["Build and run:"],
        "env",
        "env-file",
        "env-prune",
        "health-path",
        "health-timeout",
        "smoke-command",
    ],
    ...["allow-paid-previews", "comment", "dry-run", "force", "yes"],
];
const PURGE = ["purge", "purge-token"];
const PREVIEW = ["env-preview", "base-environment", "label"];
const PRODUCTION = ["env-production", "bake-time", "max-error-rate", "backup", "promote-on", ...PURGE];
const USAGE = {
    init: {
        flags: ["platform", "token", "api-url", "project", "path", "production-branch", "dry-run", "yes"],
        examples: ["", "--platform railway --yes"],
    },
    auto: {
        flags: [...RELEASE, ...PREVIEW, ...PRODUCTION, "retention", "ttl"],
        examples: ['--branch "$CI_BRANCH" --production-branch main --json'],
    },
    deploy: {
        flags: [...RELEASE, ...PREVIEW],
        examples: [".", "apps/web --platform railway --env API_KEY", "--settings 'sleep: true' --dry-run"],
    },
    promote: {
        flags: [...RELEASE.filter((name) => name !== "seed-command"), ...PRODUCTION],
        examples: ["--health-path /health --dry-run", "--bake-time 5m --max-error-rate 5%"],
    },
    teardown: {
        flags: [...PROJECT, "branch", "pr", "production-branch", "comment", "dry-run"],
        examples: ["--branch feat/login"],
    },
    rollback: {
        flags: [...APP, ...PROBE, ...PURGE, "smoke-command", "to", "comment", "dry-run", "force"],
        examples: ["", "--to 9f8e7d6"],
    },
    sweep: { flags: [...PROJECT, "label", "retention", "ttl", "comment", "dry-run"], examples: ["--ttl 14d --dry-run"] },
    env: { flags: [...RUNNING_APP, ...GROUPS["Variables:"], "dry-run"], examples: ["--dotenv '.env.{role}' --dry-run"] },
    purge: { flags: [...APP, ...PURGE, "dry-run"], examples: [`--purge 'url: /api/purge' --purge-token "$PURGE_TOKEN"`] },
    status: { flags: APP, examples: ["--json"] },
    logs: {
        flags: [...RUNNING_APP, ...GROUPS["Log:"], "to"],
        examples: ["--follow", "--log http --since 15m --filter /buy", "--branch feat/login --log build"],
    },
    metrics: { flags: [...RUNNING_APP, "since"], examples: ["--since 6h"] },
    releases: { flags: RUNNING_APP, examples: ["--branch main"] },
    restart: { flags: [...RUNNING_APP, ...PROBE, "dry-run"], examples: ["--app api"] },
    pause: { flags: [...RUNNING_APP, "dry-run", "yes"], examples: ["--branch feat/login"] },
    resume: { flags: [...RUNNING_APP, ...PROBE, "dry-run"], examples: ["--branch feat/login"] },
    reset: {
        flags: [...RELEASE.filter((name) => name !== "force"), ...PREVIEW],
        examples: ["--database --seed-command 'npm run seed'", "--branch feat/login --dry-run"],
    },
    backups: { flags: [...PROJECT, "production-environment"], examples: [""] },
    restore: {
        flags: [...PROJECT, "production-environment", "app", "from", "discard", "dry-run", "yes"],
        examples: ["--from branchline-a1b2c3d", "--from 2026-03-01T09:30:00Z --dry-run", "--discard"],
    },
    members: {
        flags: [...PROJECT, "members", "dry-run", "yes"],
        examples: ["", "--members 'ada@example.com: member' --dry-run"],
    },
    doctor: {
        flags: [...APP, "base-environment", "env", "env-preview", "env-file", "backup"],
        examples: ["--platform railway"],
    },
    connect: { flags: [...PROJECT, "dry-run"], examples: ["--platform prisma"] },
    disconnect: { flags: [...PROJECT, "dry-run"], examples: ["--platform prisma"] },
};
/** Where a flag means less to one command than its input does to all. */
const OWN_WORDS = {
    init: {
        platform: "railway, prisma, partiri or local. Unset: the one whose token variable or files are found, or else local.",
        yes: "Write the workflow without asking.",
    },
    rollback: { to: "A deployment id or commit. Unset: the previous healthy release." },
    logs: {
        to: "A deployment id or commit. Unset: the live release, or the last one if that failed.",
        since: "Show no line older than this: a duration such as 15m, or a time.",
        timeout: "How long the run may take. Unset: 20m, and no end with --follow.",
    },
    restore: {
        app: "The database to restore, where production has several.",
        yes: "Accept that Railway deletes the newer backups.",
    },
    pause: { yes: "Accept that production goes down." },
    members: { yes: "Accept the removals." },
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
/** Without a command, the overview. */
function helpPageOf(command) {
    const layout = {
        // To the parser, the commands are one argument. They are listed in its place.
        visibleArguments: () => command ? [] : Object.entries(report_commands/* COMMANDS */.L).map(([name, { help }]) => new esm/* Argument */.ef(name, `${help}.`)),
        styleTitle: (title) => (title === "Arguments:" ? "Commands:" : title),
        optionTerm: ({ flags }) => flags.replace(/ \[bool\]|, --env-file/, ""),
    };
    if (!command) {
        const description = "Previews for branches, promotion to production, and running what you shipped.";
        return { usage: "<command> [options]", description, flags: [], layout, footer: OVERVIEW };
    }
    const { flags, examples } = USAGE[command];
    const lines = examples.map((example) => `  branchline ${command} ${example}`.trimEnd());
    const target = (0,job/* isOperation */.YG)(command) ? " It takes the branch's preview, or production on the production branch." : "";
    return {
        usage: `${command}${flags.includes("path") ? " [folder]" : ""} [options]`,
        description: `${report_commands/* COMMANDS */.L[command].help}.${target}`,
        flags,
        layout,
        footer: `\nExamples:\n${lines.join("\n")}`,
    };
}
function headingOf(name) {
    return Object.entries(GROUPS).find(([, names]) => names.some((each) => each === name))?.[0] ?? "Options:";
}
function describe(name, definition, command) {
    const own = command && OWN_WORDS[command]?.[name];
    if (own)
        return own;
    const { description, default: fallback } = definition;
    // Which command it is for goes without saying on that command's page.
    const words = description.replace(/^(`\w+`(, )?)+: (.)/, (...parts) => parts[3].toUpperCase()).replaceAll("`", "");
    if (name === "env-file")
        return `${words} Also spelt --env-file.`;
    return fallback === undefined || fallback === "false" ? words : `${words} Default: "${fallback}".`;
}

;// CONCATENATED MODULE: ./src/entry/cli/flags.ts








const FOR_PRODUCTION = "To release to production, run `branchline promote`. To look at it or restart it, give `--branch` the production branch.";
/** Giving one of these twice adds a line, as a block in a workflow would. */
function addsUp(name, { kind }) {
    return kind === kinds/* paths */.f0 || (kind === kinds/* text */.Qq && name.startsWith("env"));
}
function optionFor(name, definition, command) {
    // Node exits when `--env-file` names no file, even among a script's arguments, so `{role}` needs another spelling.
    const flags = name === "env-file" ? "--dotenv, --env-file" : `--${name}`;
    const option = new esm/* Option */.c$(`${flags} ${definition.kind === kinds/* flag */.Jt ? "[bool]" : "<value>"}`, describe(name, definition, command));
    option.helpGroup(headingOf(name));
    if (addsUp(name, definition))
        option.argParser((value, earlier) => (earlier ? `${earlier}\n${value}` : value));
    return option;
}
/** Nothing is returned when the arguments asked only for the help or the version, which have been printed. */
function readFlags(args, version) {
    const words = args.length === 0 ? ["--help"] : args[0] === "help" ? [...args.slice(1), "--help"] : withFlagValues(args);
    const named = words.find(isCommand);
    const page = helpPageOf(named);
    const options = definition/* INPUT_ENTRIES */.sN.map(([name, definition]) => [name, optionFor(name, definition, named)]);
    const noComment = new esm/* Option */.c$("--no-comment", "Keep no comment on the pull request.").helpGroup(headingOf("comment"));
    // Only the help leaves flags out: a misspelt one is compared with all that are not hidden.
    if (words.includes("--help") || words.includes("-h")) {
        // `comment` is on by default, so the help shows how to turn it off.
        for (const [name, option] of options)
            option.hideHelp(!page.flags.includes(name) || name === "comment");
        noComment.hideHelp(!page.flags.includes("comment"));
    }
    const parser = new esm/* Command */.uB("branchline")
        .description(page.description)
        .usage(page.usage)
        .arguments("[command] [folder]")
        .configureHelp(page.layout)
        .addHelpText("after", page.footer)
        .configureOutput({ outputError: () => { } })
        .exitOverride();
    for (const [, option] of options)
        parser.addOption(option);
    parser
        .addOption(noComment)
        .option("--json", "Print the result as JSON on stdout.")
        .version(version, "-v, --version", "Print the version.")
        .helpOption("-h, --help", "Print this help.");
    try {
        parser.parse(words, { from: "user" });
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
        const fix = /'--prod(uction)?'/.test(why) ? FOR_PRODUCTION : hint?.replace(/^\(|\)$/g, "");
        throw unreadableArguments(`${why.charAt(0).toUpperCase()}${why.slice(1).replace(/\.$/, "")}.`, fix ?? "See `branchline <command> --help`.");
    }
    const given = options.flatMap(([name, option]) => {
        const isGiven = parser.getOptionValueSource(option.attributeName()) === "cli";
        return isGiven ? [[name, String(parser.getOptionValue(option.attributeName()))]] : [];
    });
    const inputs = Object.fromEntries(given);
    const [command, folder] = parser.args;
    if (folder !== undefined)
        checkFolder(folder, inputs);
    return { ...inputs, ...(command && { command }), ...(folder && { path: folder }) };
}
/** The word is not quoted, since it may be a secret that has lost its flag. */
function checkFolder(folder, { path }) {
    if (path !== undefined)
        throw unreadableArguments("The folder is given twice.", "Give it after the command, or as `--path`.");
    if ((0,external_node_fs_.existsSync)(`${(0,external_node_path_.resolve)(process.cwd(), folder)}/.`))
        return;
    throw unreadableArguments("Too many arguments: only a folder may follow the command, and there is no such folder.", "Check its path. Anything else needs its flag, such as `--app` or `--branch`.");
}
function unreadableArguments(why, fix) {
    return new error/* BranchlineError */.Lq("USAGE_ERROR", { summary: "The arguments cannot be read.", why, fix });
}
function isCommand(word) {
    return Object.hasOwn(report_commands/* COMMANDS */.L, word);
}
/** In `--force deploy` and `--dry-run .`, the word that follows is not the switch's value. */
function withFlagValues(args) {
    const flags = definition/* INPUT_ENTRIES */.sN.filter(([, { kind }]) => kind === kinds/* flag */.Jt).map(([name]) => `--${name}`);
    return args.map((arg, index) => flags.includes(arg) && !/^\s*(true|false|)\s*$/i.test(args[index + 1] ?? "-") ? `${arg}=true` : arg);
}

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./src/report/plain.ts
var plain = __webpack_require__(80206);
// EXTERNAL MODULE: ./src/system/duration.ts
var duration = __webpack_require__(52261);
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
        const line = (0,plain/* clip */.$Q)(`${frame} ${(0,duration/* formatDuration */.a)(now - this.startedAt)}  ${(0,plain/* oneLine */.TN)(this.waitingFor)}`, (this.stream.columns || 80) - 1);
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
    // A reader that has gone, as with `| head`, is no reason to stop a deploy halfway.
    for (const stream of [process.stdout, process.stderr])
        stream.on("error", () => { });
    const docs = new URL("../docs/errors.md", scriptUrl);
    const reporter = new report_reporter/* Reporter */.a((0,entry_process/* openSecrets */.cA)(), (0,external_node_fs_.existsSync)(docs) ? docs.href : undefined);
    const progress = new ProgressView(reporter);
    const envelope = await runWith(args, scriptUrl, reporter, progress);
    progress.end();
    if (envelope)
        print(envelope, args.includes("--json"));
    await (0,entry_process/* exit */.NS)(args.length === 0 ? (0,error/* exitCodeOf */.FO)("USAGE_ERROR") : (0,error/* exitCodeOf */.FO)(envelope?.error?.code));
}
async function runWith(args, scriptUrl, reporter, progress) {
    let rawInputs;
    try {
        rawInputs = readFlags(args, package_namespaceObject.rE);
    }
    catch (error) {
        return (0,envelope/* toEnvelope */.y)((0,result/* failure */.V2)(error), reporter);
    }
    if (!rawInputs)
        return undefined;
    const isAttended = process.stdin.isTTY && process.stderr.isTTY && !process.env.CI;
    return (0,commands/* execute */.g)({
        ...(0,entry_process/* readProcess */.Wv)(scriptUrl),
        surface: "cli",
        rawInputs,
        workspace: (0,paths/* realPath */.Ye)(process.cwd()),
        reporter,
        saveForPostStep: () => { },
        output(text) {
            progress.suspend();
            return (0,entry_process/* writeTo */.jH)(args.includes("--json") ? process.stderr : process.stdout, text);
        },
        confirm: isAttended ? ask : undefined,
    });
}
/** Anything but a yes is a no. */
async function ask(question) {
    process.stderr.write(`${question} [y/N] `);
    const signal = (0,deadline/* currentSignal */.e3)();
    for await (const answer of (0,external_node_readline_.createInterface)({ input: process.stdin, signal }))
        return /^y(es)?$/i.test(answer.trim());
    signal.throwIfAborted();
    return false;
}
function print(envelope, asJson) {
    // The same JSON, spelt so that a runner finds no workflow command in a name.
    if (asJson)
        process.stdout.write(`${JSON.stringify(envelope, null, 2).replaceAll("##[", "##\\u005b")}\n`);
    // A log has stdout to itself, so that it can be piped.
    const stream = asJson || !envelope.ok || envelope.command === "logs" ? process.stderr : process.stdout;
    const color = hasColor(stream);
    const report = (0,terminal/* renderTerminal */.b)(envelope, { color, width: stream.isTTY ? stream.columns : undefined });
    stream.write(`${color ? report : (0,log/* printable */.g)(report)}\n`);
}


/***/ })

};
