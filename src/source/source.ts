import { posix } from "node:path";
import { refuse } from "../errors/error.js";
import { enforceLimit } from "../errors/limits.js";
import { listSome } from "../system/text.js";
import type { PackageJson, PackageManager } from "./package.js";

const EXPLANATIONS: Record<Gap["cause"], Record<"lacks" | "workflow" | "terminal", string>> = {
  lfs: {
    lacks: "only a Git LFS pointer in place of",
    workflow: "Give `actions/checkout` the option `lfs: true`.",
    terminal: "Run `git lfs pull`.",
  },
  submodule: {
    lacks: "none of the files of the submodule",
    workflow: "Give `actions/checkout` the option `submodules: recursive`.",
    terminal: "Run `git submodule update --init --recursive`.",
  },
  sparse: {
    lacks: "been made sparse, and lacks",
    workflow: "Add that to the `sparse-checkout` option of `actions/checkout`, or remove the option.",
    terminal: "Add that with `git sparse-checkout add`, or run `git sparse-checkout disable`.",
  },
};

export interface SourceFile {
  /** The path starts at the source's root, and has forward slashes. */
  path: string;
  size: number;
  executable: boolean;
  /** This is false for a file that Git does not track, and where there is no Git to ask. */
  isTracked: boolean;
  /** The checkout has turned the commit's LF into CRLF, which is undone on reading. */
  hasAddedCr?: boolean;
  /** A symlink that stays inside the tree has this relative target. */
  link?: string;
}

/** The files that a watch matches count as an app's content, though they lie outside its folder. */
export interface Watch {
  /** The glob starts at this folder. */
  from: string;
  glob: string;
}

/**
 * How much a build needs a path, from most to least:
 * - `required`: it cannot be built without.
 * - `preferred`: it may be built without, but not as it was tested. A workspace's lockfile is such a path.
 * - `optional`: only some builds read it, such as one with the development dependencies.
 * - `incidental`: it must exist for a workspace to load, but a change to it makes no difference to the app.
 */
export const NEEDS = ["required", "preferred", "optional", "incidental"] as const;
export type Need = (typeof NEEDS)[number];

/** A path dependency is a file or folder outside the app's folder that a manifest leads to. */
export interface PathDependency {
  path: string;
  need: Need;
  /** This file names it. */
  manifest: string;
  /** These subfolders are other projects, and no part of it. */
  leftOut?: readonly string[];
}

/** These texts go into an archive beside the source's files, each by its name there. */
export type AddedFiles = Readonly<Record<string, string>>;

/** A gap is a part of the commit that the checkout lacks. */
export interface Gap {
  path: string;
  cause: "lfs" | "submodule" | "sparse";
}

export interface Archive {
  /** The file is a gzipped tar in a temporary folder, which is removed when the process ends. */
  file: string;
  size: number;
}

/** A source is the files of one app, chosen from the checkout. All paths are from `root`, with "" for the root itself. */
export interface Source {
  /** This is the checkout's absolute path. */
  root: string;
  appPath: string;
  /** Dependencies are installed here: at the workspace's root for a member, and otherwise at `appPath`. */
  installPath: string;
  /** This is the app's package.json. */
  manifest: PackageJson | undefined;
  /** This package manager is used at `installPath`. */
  packageManager: PackageManager;
  /** The app depends on these packages of the checkout. Each comes after those that it depends on itself. */
  usedPackages: readonly { folder: string; manifest: PackageJson | undefined }[];
  pathDependencies: readonly PathDependency[];
  /** The app needs these files in order to build. They are sorted by path. */
  files: readonly SourceFile[];
  gaps: readonly Gap[];
  /** These committed symlinks are left out, since they lead out of the checkout. */
  linksOut: readonly string[];
  /** An ignore rule has left these paths out, and there is no Git to say whether they are committed. */
  ignoredWithoutGit: readonly string[];
  /** These tell the user of path dependencies that could not be followed. */
  warnings: readonly string[];
  /** The hash changes exactly when the app's content does. */
  hash: string;
  /** Packs the files below `base`, named relative to it. Asking twice packs once. */
  archive(base: string, leftOut?: readonly string[], added?: AddedFiles): Promise<Archive>;
  /** Copies all the files into `folder`, keeping their paths from `root`. */
  copyTo(folder: string): Promise<void>;
}

export function enforceSourceLimits(files: number, bytes: number): void {
  const fix = "Narrow `path` and `watch`, or untrack what the build does not need and list it in `.gitignore`.";
  enforceLimit("sourceFiles", files, "The app's source", fix);
  enforceLimit("sourceBytes", bytes, "The app's source", fix);
}

export function hasFile({ files }: Pick<Source, "files">, path: string): boolean {
  return files.some((file) => file.path === path);
}

/** `path` starts at the app's folder. */
export function appHasFile(source: Source, ...path: string[]): boolean {
  return hasFile(source, posix.join(source.appPath, ...path));
}

const NOT_FETCHED =
  "A command in a comment fetches neither submodules nor Git LFS files. Push to a branch of this repository instead.";

/** What is deployed under a commit's name must be that commit, whole. */
export function refuseGaps(gaps: readonly Gap[], place: "workflow" | "terminal" | "comment"): void {
  const problems = Object.entries(EXPLANATIONS).flatMap(([cause, { lacks, ...fixes }]) => {
    const fix = place === "comment" ? NOT_FETCHED : fixes[place];
    const paths = new Set(gaps.filter((gap) => gap.cause === cause).map(({ path }) => `\`${path}\``));
    return paths.size > 0 ? { message: `The checkout has ${lacks} ${listSome([...paths])}.`, fix } : [];
  });
  refuse("USAGE_ERROR", "the checkout", problems);
}
