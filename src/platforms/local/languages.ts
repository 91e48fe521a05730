// The kinds of project other than JavaScript that `local` recognises.
import { join } from "node:path";

export interface Language {
  name: string;
  /** A file with such a name marks a project of this kind. */
  marker: RegExp;
  /** Messages suggest this command to start such a project, or to build it if it is a site's generator. */
  example: string;
  isGenerator?: true;
  /** Returns the command that readies a project for its Procfile. The command changes nothing outside the build. */
  install?(files: readonly string[]): string | undefined;
}

const [PYTHON, VENV_TOOLS] = process.platform === "win32" ? ["python", "Scripts"] : ["python3", "bin"];

/** The installs below put their programs into these subfolders of the app's folder. */
export const TOOL_FOLDERS = [join(".venv", VENV_TOOLS), ".gobin"];

/** A workspace's member is built into the workspace's `target`, and may be started from there or from its own. */
const LINK_TARGET =
  process.platform === "win32"
    ? ""
    : ' && { [ -e target ] || ln -s "$(dirname "$(cargo locate-project --workspace --message-format plain)")/target" target; }';

const LANGUAGES: Language[] = [
  { name: "Hugo", marker: /^(?:hugo\.(?:toml|yaml|json)|\.hugo_build\.lock)$/, example: "hugo", isGenerator: true },
  { name: "Jekyll", marker: /^_config\.yml$/, example: "bundle exec jekyll build", isGenerator: true },
  {
    name: "Python",
    marker: /^(?:requirements\.txt|pyproject\.toml|Pipfile|.+\.py)$/,
    example: "gunicorn app:app --bind 127.0.0.1:$PORT",
    install(files) {
      if (files.includes("uv.lock")) return "uv sync --frozen";
      // It also makes `python` a command where the machine has only `python3`. The machine's own pip fills it.
      const venv = `${PYTHON} -m venv --system-site-packages --without-pip .venv`;
      return files.includes("requirements.txt") ? `${venv} && python -m pip install -r requirements.txt` : venv;
    },
  },
  {
    name: "Ruby",
    marker: /^(?:Gemfile|config\.ru|.+\.rb)$/,
    example: "bundle exec rackup --port $PORT",
    install: (files) =>
      files.includes("Gemfile") ? "bundle config set --local path vendor/bundle && bundle install" : undefined,
  },
  {
    name: "Go",
    marker: /^(?:go\.mod|.+\.go)$/,
    example: "go run .",
    install: (files) => (files.includes("go.mod") ? "go build -o .gobin/ ./..." : undefined),
  },
  {
    name: "Rust",
    marker: /^Cargo\.toml$/,
    example: "cargo run --release",
    install: () => `cargo build --release${LINK_TARGET}`,
  },
  { name: "PHP", marker: /^(?:composer\.json|.+\.php)$/, example: "php -S 127.0.0.1:$PORT" },
  { name: "Java", marker: /^(?:pom\.xml|build\.gradle(?:\.kts)?)$/, example: "java -jar target/app.jar" },
  { name: ".NET", marker: /\.(?:csproj|fsproj|sln)$/, example: "dotnet run --urls http://127.0.0.1:$PORT" },
  { name: "Elixir", marker: /^mix\.exs$/, example: "mix phx.server" },
  { name: "Deno", marker: /^deno\.jsonc?$/, example: "deno run --allow-all main.ts" },
];

const SCRIPT = /\.(?:py|rb|go|php)$/;
const SERVER_SCRIPT = /^(?:app|main|server|manage|index)\./;

/** `files` are the names at the top of the app's folder. */
export function findLanguage(files: readonly string[]): Language | undefined {
  const manifests = files.filter((file) => !SCRIPT.test(file));
  // Beside a page or a package, most scripts are only their author's tools.
  const hasTools = files.includes("index.html") || files.includes("package.json");
  const scripts = files.filter((file) => SCRIPT.test(file) && (SERVER_SCRIPT.test(file) || !hasTools));
  const among = (names: readonly string[]): Language | undefined =>
    LANGUAGES.find(({ marker }) => names.some((name) => marker.test(name)));
  return among(manifests) ?? among(scripts);
}
