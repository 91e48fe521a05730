export const id = 844;
export const ids = [844];
export const modules = {

/***/ 79844:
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
// EXTERNAL MODULE: ./src/config/inputs/definition.ts + 3 modules
var inputs_definition = __webpack_require__(58301);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/fastest-levenshtein/mod.js
var mod = __webpack_require__(21916);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 11 modules
var schemas = __webpack_require__(92857);
// EXTERNAL MODULE: ./src/errors/error.ts
var error = __webpack_require__(18377);
// EXTERNAL MODULE: ./src/platforms/index.ts + 3 modules
var platforms = __webpack_require__(71541);
// EXTERNAL MODULE: ./src/report/commands.ts
var report_commands = __webpack_require__(74506);
// EXTERNAL MODULE: ./src/source/paths.ts
var paths = __webpack_require__(75261);
// EXTERNAL MODULE: ./src/system/git.ts
var git = __webpack_require__(82005);
// EXTERNAL MODULE: ./src/system/text.ts
var system_text = __webpack_require__(36290);
// EXTERNAL MODULE: ./src/system/yaml.ts
var yaml = __webpack_require__(52450);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./src/report/safe-text.ts
var safe_text = __webpack_require__(39577);
;// CONCATENATED MODULE: ./src/config/expressions.ts
// Fills in the `${{ }}` expressions of a workflow's step from the CLI's environment, as far as that can be done.


const EXPRESSION = /\$\{\{((?:'[^']*'|[^'])*?)(?:\}\}|$)/g;
const LOOKUP = /^\s*(secrets|vars|env)\s*(?:\.\s*([\w-]+)|\[\s*'([\w-]+)'\s*\])\s*$/i;
const LONGEST_QUOTE = 80;
/** A gap stays in the text as a word of its own, so that it can still be found once YAML in the text is parsed. */
class Expressions {
    environment;
    step;
    secrets;
    gaps = new Map();
    /** What the `env` blocks set, gaps included. */
    variables = new Map();
    secretsRead = new Set();
    constructor(environment, step, secrets) {
        this.environment = environment;
        this.step = step;
        this.secrets = secrets;
        for (const block of step.envBlocks) {
            // A block sees the blocks before it, and not itself.
            const filled = Object.entries(block).map(([name, value]) => [name, this.fillIn(value)]);
            for (const [name, value] of filled)
                this.variables.set(name, value);
        }
    }
    fillIn(text) {
        return text.replace(EXPRESSION, (expression, inner) => {
            const [, context, dotted, quoted] = (expression.endsWith("}}") && LOOKUP.exec(inner)) || [];
            const variable = dotted ?? quoted;
            const value = context && variable ? this.lookUp(context.toLowerCase(), variable) : undefined;
            if (value !== undefined)
                return value;
            const placeholder = `gap-${(0,external_node_crypto_.randomUUID)()}`;
            this.gaps.set(placeholder, { expression, variable });
            return placeholder;
        });
    }
    /** `label` names the text in the step, and `flag` is the one that would replace it. */
    describeGaps(text, label, flag) {
        return this.gapsIn(text).map((gap) => ({
            message: this.describe(gap, `\`${label}\``),
            fix: gap.variable
                ? `Set the environment variable \`${gap.variable}\`, or give \`--${flag}\`.`
                : `Give \`--${flag}\` with its value, or \`--${flag} ''\` to leave it unset.`,
        }));
    }
    withoutGaps(text) {
        return [...this.gaps.keys()].reduce((rest, placeholder) => rest.replaceAll(placeholder, ""), text);
    }
    /** Returns the variables of the `env` blocks that have a gap. */
    findMissingVariables() {
        const missing = new Map();
        for (const [name, value] of this.variables) {
            const [gap] = this.gapsIn(value);
            if (!gap)
                continue;
            const fix = gap.variable
                ? `Set the environment variable \`${gap.variable}\`, or remove \`${name}\` from the workflow if the app can do without it.`
                : `Give it a plain \`secrets.NAME\` in the workflow, or replace all that the step declares with \`--env\`.`;
            missing.set(name, { message: this.describe(gap, `the variable \`${name}\``), fix });
        }
        return missing;
    }
    /**
     * As on a runner, a secret reaches the step only under the name that the workflow gives it. A variable with a gap is
     * unset, since the shell's value of that name may be meant for development.
     */
    stepEnvironment() {
        const inherited = Object.entries(this.environment).filter(([name]) => !this.secretsRead.has(name) && !this.variables.has(name));
        const own = [...this.variables].filter(([, value]) => this.gapsIn(value).length === 0);
        return Object.fromEntries([...inherited, ...own]);
    }
    lookUp(context, written) {
        if (context === "env" && this.variables.has(written))
            return this.variables.get(written);
        // GitHub keeps the names of secrets and variables in capitals, and finds them in any case.
        const name = [written, written.toUpperCase()].find((each) => Object.hasOwn(this.environment, each));
        const value = name && this.environment[name];
        if (context !== "secrets")
            return value;
        if (!name || !value)
            return undefined;
        this.secretsRead.add(name);
        this.secrets.addPassword(value);
        return value;
    }
    gapsIn(text) {
        return [...this.gaps].flatMap(([placeholder, gap]) => (text.includes(placeholder) ? gap : []));
    }
    describe({ expression, variable }, subject) {
        const cause = variable ? `and \`${variable}\` is empty or not set here` : "which only GitHub can work out";
        return `In ${this.step.file}, ${subject} uses \`${(0,safe_text/* clip */.$Q)((0,safe_text/* oneLine */.TN)(expression), LONGEST_QUOTE)}\`, ${cause}.`;
    }
}

// EXTERNAL MODULE: ./src/config/inputs/apps.ts
var apps = __webpack_require__(69936);
// EXTERNAL MODULE: ./src/config/inputs/kinds.ts
var kinds = __webpack_require__(99189);
// EXTERNAL MODULE: ./src/config/workflow-files.ts
var workflow_files = __webpack_require__(78323);
// EXTERNAL MODULE: ./src/system/text-file.ts
var text_file = __webpack_require__(47797);
;// CONCATENATED MODULE: ./src/config/workflow-step.ts
// Chooses the step whose inputs the CLI takes with `--workflow`.







/** These inputs say what a step deploys, and where. Each has the value that it stands for when it is unset. */
const IDENTIFYING_INPUTS = { platform: "", project: "", app: "", path: ".", "production-environment": "production" };
async function chooseStep(search) {
    const { command, flags } = search;
    let named = await findSteps(search);
    for (const [name, fallback] of Object.entries(IDENTIFYING_INPUTS)) {
        const wanted = flags[name];
        const same = named.filter(({ inputs }) => wanted && (inputs[name]?.trim() || fallback) === wanted);
        if (same.length > 0)
            named = same;
    }
    const steps = fittingCommands(command)
        .map((commands) => named.filter((step) => commands.includes(step.command)))
        .find((each) => each.length > 0);
    if (!steps)
        throw noStepFor(command, named);
    const [first, ...others] = steps;
    const differing = [...new Set(steps.flatMap(({ inputs }) => Object.keys(inputs)))].filter((name) => !Object.hasOwn(flags, name) && others.some(({ inputs }) => inputs[name] !== first.inputs[name]));
    const variablesOf = ({ envBlocks }) => JSON.stringify(Object.assign({}, ...envBlocks));
    if (differing.length === 0 && others.every((other) => variablesOf(other) === variablesOf(first)))
        return first;
    throw severalSteps(steps, differing);
}
/** Returns the commands of the steps that suit a command, in groups from the best to the worst. */
function fittingCommands(command) {
    if (command === "auto" || command === "deploy" || command === "promote")
        return [[command, "auto"]];
    // A preview's variables must not be taken for production's, nor a step that declares none for either.
    if (command === "env")
        return [["env"], ["auto"]];
    const { target, deploys } = report_commands/* COMMANDS */.Lo[command];
    const releases = target === "preview" ? ["deploy"] : target === "production" ? ["promote"] : ["deploy", "promote"];
    return [[command], ["auto", ...releases], deploys ? [] : report_commands/* COMMAND_NAMES */.nZ];
}
async function findSteps({ root, folder, file, job }) {
    const files = file
        ? [await readNamedFile(root, folder, file)]
        : (await (0,workflow_files/* readWorkflowFiles */.BV)(root)).filter(workflow_files/* usesBranchline */.nm);
    const steps = files.flatMap(workflow_files/* listOwnSteps */.Kb).filter((step) => !job || step.job === job);
    if (steps.length > 0)
        return steps;
    throw new error/* BranchlineError */.Lq("USAGE_ERROR", {
        summary: "There is no step to take the inputs from.",
        why: file
            ? `No step of ${job ? `the job \`${job}\` of ` : ""}${files[0]?.path} uses Branchline.`
            : `No workflow in ${workflow_files/* WORKFLOWS */.v1} uses Branchline.`,
        fix: "Name the workflow with `--workflow FILE`, or write one with `branchline init`.",
    });
}
async function readNamedFile(root, folder, name) {
    const file = [(0,external_node_path_.resolve)(folder, name), (0,external_node_path_.join)(root, workflow_files/* WORKFLOWS */.v1, name)].find((each) => (0,external_node_fs_.existsSync)(each));
    if (file)
        return { path: (0,paths/* pathFrom */.Iw)(root, file), text: (await (0,text_file/* readTextFile */.Gu)(file)) ?? "" };
    // The name is not quoted, since it may be a secret that has lost its flag.
    throw new error/* BranchlineError */.Lq("USAGE_ERROR", {
        summary: "`--workflow` names no file.",
        why: `There is none of that name in this folder or in ${workflow_files/* WORKFLOWS */.v1}.`,
        fix: "Correct the name, or give `--workflow` alone.",
    });
}
function noStepFor(command, steps) {
    const commands = new Set(steps.map((step) => `\`${step.command}\``));
    return new error/* BranchlineError */.Lq("USAGE_ERROR", {
        summary: `No step has the inputs for \`${command}\`.`,
        why: `The steps that were found only run ${[...commands].join(" and ")}.`,
        fix: "Name another workflow with `--workflow FILE`, or leave out `--workflow` and give the flags yourself.",
    });
}
function severalSteps(steps, differing) {
    const places = steps.map(({ file, job }) => `the job \`${job}\` of ${file}`);
    const identifying = differing.find((name) => Object.hasOwn(IDENTIFYING_INPUTS, name));
    const flags = differing.map((name) => `\`--${name}\``).join(", ");
    const fixes = [
        steps.some(({ file }) => file !== steps[0]?.file) && "Name the file with `--workflow FILE`.",
        identifying && `Give \`--${identifying}\` with the value of the step that you mean.`,
        steps.some(({ job }) => job !== steps[0]?.job) && "Name the job with `--workflow FILE#JOB`.",
        flags && `Give the flags in which they differ: ${flags}.`,
    ];
    return new error/* BranchlineError */.Lq("USAGE_ERROR", {
        summary: `${steps.length} steps could be meant.`,
        why: `They are in ${[...new Set(places)].join(", and in ")}.`,
        fix: fixes.find(Boolean) || "Their `env` differs. Copy one to a file, and name that with `--workflow FILE`.",
    });
}

;// CONCATENATED MODULE: ./src/config/workflow-inputs.ts
// `--workflow`: gives a run of the CLI the inputs and the variables that the workflow's step has on a runner.
















/** The commands that a step with `command: auto` runs. */
const COMMANDS_OF_AUTO = ["auto", "deploy", "promote", "teardown", "sweep"];
/** These were written for the step's own command. A `yes` for a deploy must not confirm a rollback. */
const OF_ONE_COMMAND = ["yes", "force", ...inputs_definition/* STRICT_INPUTS */.Ap];
/** These must not reach another platform than the step's. */
const OF_ONE_PLATFORM = ["token", "api-url", "project"];
/** An entry of `apps` adds these to the step's, where it replaces any other. */
const ADDED_BY_ENTRIES = /^(?:env(?!-prune).*|path|app|watch|migrations|settings)$/;
const DECLARES_VARIABLES = /^env(?:-preview|-production|-fork)?$/;
const PATH_INPUTS = ["path", "env-file", "watch", "migrations"];
const Entries = schemas/* record */.g1P(schemas/* string */.YjP(), apps/* AppEntry */.Sw);
/** Returns the invocation with the step's inputs under its flags. `place` is `FILE`, `FILE#JOB`, or empty. */
async function withWorkflowInputs(invocation, place) {
    const { workspace: folder, reporter } = invocation;
    const command = (0,inputs_definition/* commandOf */.Nl)(invocation.rawInputs);
    (0,error/* refuse */.TR)("USAGE_ERROR", "the arguments", (0,error/* problems */.Bk)([[command === "init", "`init` writes a workflow, and reads none.", "Leave out `--workflow`."]]));
    const root = await findRoot(invocation);
    const flags = withPathsFrom(root, invocation);
    const [file, job] = place.split(/#(?=[\w-]+$)/);
    const step = await chooseStep({ root, folder, file, job, command, flags });
    reporter.info(`Inputs: from the job \`${step.job}\` of ${step.file}`);
    const expressions = new Expressions(invocation.environment, step, reporter.secrets);
    const { inputs, missing } = fillInInputs(selectInputs(step, command, flags), flags, expressions);
    const variables = expressions.findMissingVariables();
    // Without its token's variable, a step that names no platform would be taken for one on `local`.
    const lacksToken = !inputs.token && !isOnAnotherPlatform(step, flags);
    const ofToken = lacksToken ? platforms/* PLATFORM_TOKEN_VARIABLES */.S.flatMap((name) => variables.get(name) ?? []) : [];
    return {
        ...invocation,
        rawInputs: inputs,
        workspace: root,
        environment: expressions.stepEnvironment(),
        missingValues: {
            inputs: [...findMisspelt(step), ...missing, ...ofToken.map((problem) => ({ input: "token", problem }))],
            variables,
        },
    };
}
/** GitHub only warns of an unknown input. Here it stops the commands that read the input that was probably meant. */
function findMisspelt({ inputs, file }) {
    const names = inputs_definition/* INPUT_ENTRIES */.sN.map(([name]) => name);
    return Object.keys(inputs)
        .filter((name) => !isInputName(name))
        .map((name) => ({
        input: (0,mod/* closest */.kp)(name, names),
        problem: { message: `In ${file}, ${(0,kinds/* quoted */.TL)(name)} is not an input.`, fix: (0,system_text/* suggest */.ZA)(name, names) },
    }));
}
/** Tells whoever is about to change something that the workflow has settings which this run lacks. */
async function hintAtWorkflow(invocation) {
    const command = (0,inputs_definition/* commandOf */.Nl)(invocation.rawInputs);
    if (command === "init" || !report_commands/* COMMANDS */.Lo[command].writes)
        return;
    const path = await (0,workflow_files/* findOwnWorkflow */.NR)(await findRoot(invocation)).catch(error/* ignoreFailure */.Pi);
    if (path)
        invocation.reporter.info(`Hint: this run does not use the settings in ${path}. To use them, add \`--workflow\`.`);
}
async function findRoot({ workspace, environment }) {
    return (await new git/* Git */.TU(workspace, environment).checkout())?.root ?? workspace;
}
/** A flag's paths start at the CLI's folder, and the step's at the repository's root. */
function withPathsFrom(root, { rawInputs, workspace }) {
    const flags = { ...rawInputs };
    for (const name of PATH_INPUTS) {
        const isGlob = name === "watch" || name === "migrations";
        // A glob that begins with `../` starts at `path`, wherever the CLI runs.
        const move = (line, negation, path) => isGlob && path.startsWith("../") ? line : negation + ((0,paths/* pathFrom */.Iw)(root, (0,external_node_path_.resolve)(workspace, path)) || ".");
        if (flags[name])
            flags[name] = flags[name].replace(/^[ \t]*(!?)(\S.*)$/gm, move);
    }
    return flags;
}
/** Returns the step's inputs that hold for this command, and that no flag replaces. */
function selectInputs(step, command, flags) {
    const runsCommand = step.command === command || (step.command === "auto" && COMMANDS_OF_AUTO.includes(command));
    const leftOut = new Set([
        ...Object.keys(flags),
        ...(runsCommand ? [] : OF_ONE_COMMAND),
        ...(isOnAnotherPlatform(step, flags) ? OF_ONE_PLATFORM : []),
        ...(flags.apps ? ["app"] : []),
        ...((0,inputs_definition/* takes */.ny)(command, "apps") || !flags.app ? [] : ["apps"]),
    ]);
    return inputs_definition/* INPUT_ENTRIES */.sN.flatMap(([name]) => {
        const value = step.inputs[name];
        return value === undefined || leftOut.has(name) ? [] : [[name, value]];
    });
}
function isOnAnotherPlatform({ inputs }, flags) {
    const [own, given] = [inputs.platform, flags.platform].map((name) => name?.trim().toLowerCase());
    return Boolean(given) && given !== own && platforms/* PLATFORMS */.P.some(({ name }) => name === own);
}
/** Returns the step's inputs with the flags. Whether the run can do without a missing value shows once its job is known. */
function fillInInputs(written, flags, expressions) {
    const missing = [];
    const settle = (input, text, label, flag) => {
        const gaps = expressions.describeGaps(text, label, flag);
        // The CLI works without GitHub, and no laptop has the workflow's own token.
        if (input !== "github-token")
            missing.push(...gaps.map((problem) => ({ input, problem })));
        if (gaps.length === 0)
            return text;
        // The other variables still tell production's database from a preview's, and are still hidden in logs.
        return DECLARES_VARIABLES.test(input) ? expressions.withoutGaps(text) : undefined;
    };
    const settleEntry = (key, entry) => {
        const fields = Object.entries(entry).map(([name, value]) => {
            if (!isInputName(name))
                return [name, value];
            if (Object.hasOwn(flags, name) && !ADDED_BY_ENTRIES.test(name))
                return [name, undefined];
            const settled = settle(name, JSON.stringify(value), `apps.${key}.${name}`, "apps");
            return [name, settled && JSON.parse(settled)];
        });
        return Object.fromEntries(fields);
    };
    const inputs = { ...flags };
    for (const [name, value] of written) {
        let text = expressions.fillIn(value);
        const entries = name === "apps" ? Entries.safeParse((0,yaml/* parseYaml */.h)("The `apps` input", text)).data : undefined;
        if (entries) {
            // With `--app`, the run leaves the other entries alone, and so waits for none of them.
            const picked = Object.entries(entries).filter(([key]) => key === flags.app);
            if (picked.length > 0)
                inputs.app = undefined;
            const kept = picked.length > 0 ? picked.map(withoutNeeds) : Object.entries(entries);
            text = JSON.stringify(Object.fromEntries(kept.map(([key, entry]) => [key, settleEntry(key, entry)])));
        }
        inputs[name] = settle(name, text, name, name);
    }
    return { inputs, missing };
}
function withoutNeeds([key, { needs, ...entry }]) {
    return [key, entry];
}
function isInputName(name) {
    return inputs_definition/* INPUT_ENTRIES */.sN.some(([each]) => each === name);
}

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
var system_paths = __webpack_require__(69145);
// EXTERNAL MODULE: ./src/entry/process.ts
var entry_process = __webpack_require__(96093);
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
        const summary = describe(report.summary).replace(/ in the inputs\.$/, "workflow" in given ? "$&" : " in the flags.");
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

// EXTERNAL MODULE: ./node_modules/commander/esm.mjs
var esm = __webpack_require__(48179);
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
  branchline rollback --workflow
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
    program.addOption(workflowOption().hideHelp());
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
    if (command !== "init")
        subcommand.addOption(workflowOption());
    withCommonOptions(subcommand, version);
}
function withCommonOptions(parser, version) {
    return parser
        .option("--json", "Print the result as JSON on stdout.")
        .version(version, "-v, --version", "Print the version.")
        .option("-h, --help", "Print this help.");
}
function workflowOption() {
    const help = "Take the inputs from the Branchline step of the repository's workflow, or of this FILE or FILE#JOB. Flags win over it.";
    return new esm/* Option */.c$("--workflow [file]", help);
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
    const workflow = program.getOptionValue("workflow");
    return { ...inputs, ...(folder && { path: folder }), ...(workflow !== undefined && { workflow }) };
}
/** In `--force deploy` and `--dry-run .`, the word that follows is not the switch's value. */
function withSwitchValues(args) {
    const switches = inputs_definition/* INPUT_ENTRIES */.sN.filter(([, { kind }]) => kind === kinds/* flag */.Jt).map(([name]) => `--${name}`);
    return args.map((arg, index) => {
        const next = args[index + 1] ?? "-";
        if (arg === "--workflow")
            return namesWorkflow(next) ? arg : `${arg}=`;
        return switches.includes(arg) && !/^\s*(true|false|)\s*$/i.test(next) ? `${arg}=true` : arg;
    });
}
/** The word after `--workflow` may be another flag, the command or the app's folder instead. */
function namesWorkflow(word) {
    return !word.startsWith("-") && !report_commands/* COMMAND_NAMES */.nZ.some((name) => name === word.toLowerCase()) && !isFolder(word);
}
function isFolder(word) {
    return (0,external_node_fs_.existsSync)(`${(0,external_node_path_.resolve)(process.cwd(), word)}/.`);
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
    if (isFolder(folder))
        return;
    throw unreadable("Too many arguments: only a folder may follow the command, and there is no such folder.", `Check its path. ${fix}`);
}
function unreadable(why, fix) {
    return new error/* BranchlineError */.Lq("USAGE_ERROR", { summary: "The arguments cannot be read.", why, fix });
}

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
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
    let flags;
    let envelope;
    try {
        flags = readFlags(args, package_namespaceObject.rE);
        if (flags) {
            const { workflow, ...rawInputs } = flags;
            envelope = await run(invocationOf(rawInputs, scriptUrl, reporter, progress, asJson), workflow);
        }
    }
    catch (error) {
        envelope = (0,report_reporter/* toEnvelope */.y)({ ...(0,result/* failure */.V2)(error), command: (0,inputs_definition/* commandOf */.Nl)(flags ?? {}) }, reporter);
    }
    progress.end();
    if (envelope)
        print(envelope, flags ?? {}, asJson);
    await (0,entry_process/* exit */.NS)(args.length === 0 ? (0,error/* exitCodeOf */.FO)("USAGE_ERROR") : (0,error/* exitCodeOf */.FO)(envelope?.error?.code));
}
async function run(invocation, workflow) {
    if (workflow !== undefined)
        return (0,commands/* execute */.g)(await withWorkflowInputs(invocation, workflow));
    await hintAtWorkflow(invocation);
    return (0,commands/* execute */.g)(invocation);
}
function invocationOf(rawInputs, scriptUrl, reporter, progress, asJson) {
    const isAttended = process.stdin.isTTY && process.stderr.isTTY && !process.env.CI;
    return {
        ...(0,entry_process/* readProcess */.Wv)(scriptUrl),
        surface: "cli",
        rawInputs,
        workspace: (0,system_paths/* realPath */.Ye)(process.cwd()),
        reporter,
        saveForPostStep: () => { },
        output(text) {
            progress.suspend();
            return (0,entry_process/* writeTo */.jH)(asJson ? process.stderr : process.stdout, text);
        },
        ask: isAttended ? createAsker() : undefined,
    };
}
/** One reader serves every question, so that no line typed ahead is lost. The end of the input is an empty answer. */
function createAsker() {
    let lines;
    return async (question) => {
        process.stderr.write(`${question} `);
        const signal = (0,deadline/* currentSignal */.e3)();
        lines ??= (0,external_node_readline_.createInterface)({ input: process.stdin, signal })[Symbol.asyncIterator]();
        const { value = "" } = await lines.next();
        signal.throwIfAborted();
        return value.trim();
    };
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
