import { posix } from "node:path";
import type { PackageJson } from "./package.js";
import type { PackageManager } from "./package-manager.js";

export interface SourceFile {
  /** From the source's root, with forward slashes. */
  path: string;
  size: number;
  executable: boolean;
  /** Git tracks it. False too where there is no Git to ask. */
  isTracked: boolean;
  /** The checkout has turned the commit's LF into CRLF, which is undone on reading. */
  hasAddedCr?: boolean;
  /** For a symlink that stays inside the tree: its relative target. */
  link?: string;
}

/** A glob of files that count as an app's content though they lie outside its folder. */
export interface Watch {
  /** The folder that the glob starts at. */
  from: string;
  glob: string;
}

/** A part of the commit that the checkout lacks. */
export interface Gap {
  path: string;
  cause: "lfs" | "submodule" | "sparse";
}

export interface Archive {
  /** A gzipped tar in a temporary folder, removed when the process ends. */
  file: string;
  size: number;
}

/** The files of one app, chosen from the checkout. All paths are from `root`, with "" for the root itself. */
export interface Source {
  /** The checkout, as an absolute path. */
  root: string;
  appPath: string;
  /** Where dependencies are installed: the workspace's root for a workspace member, else `appPath`. */
  installPath: string;
  /** The app's package.json. */
  manifest: PackageJson | undefined;
  /** That of `installPath`. */
  packageManager: PackageManager;
  /** The checkout's packages that the app depends on, each after those that it depends on itself. */
  usedPackages: readonly { folder: string; manifest: PackageJson | undefined }[];
  /** Everything that the app needs in order to build, sorted by path. */
  files: readonly SourceFile[];
  /** What belongs among the files, and is not there. */
  gaps: readonly Gap[];
  /** Committed symlinks that are left out, since they lead out of the checkout. */
  linksOut: readonly string[];
  /** What an ignore rule has left out where there is no Git to say whether it is committed. */
  ignoredWithoutGit: readonly string[];
  /** Changes exactly when the app's content does. */
  hash: string;
  /** Packs the files below `base`, named relative to it. Asking twice packs once. */
  archive(base: string, leftOut?: readonly string[]): Promise<Archive>;
  /** Copies all the files into `folder`, keeping their paths from `root`. */
  copyTo(folder: string): Promise<void>;
}

export function hasFile({ files }: Pick<Source, "files">, path: string): boolean {
  return files.some((file) => file.path === path);
}

/** `path` starts at the app's folder. */
export function appHasFile(source: Source, ...path: string[]): boolean {
  return hasFile(source, posix.join(source.appPath, ...path));
}
