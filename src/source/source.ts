export interface SourceFile {
  /** From the source's root, with forward slashes. */
  path: string;
  size: number;
  executable: boolean;
  /** For a symlink that stays inside the tree: its relative target. */
  link?: string;
}

/** A glob of files that count as an app's content though they lie outside its folder. */
export interface Watch {
  /** The folder that the glob starts at. */
  from: string;
  glob: string;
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
  /** Everything that the app needs in order to build, sorted by path. */
  files: readonly SourceFile[];
  /** Changes exactly when the app's content does. */
  hash: string;
  /** Packs the files below `base`, named relative to it. Asking twice packs once. */
  archive(base: string): Promise<Archive>;
  /** Copies all the files into `folder`, keeping their paths from `root`. */
  copyTo(folder: string): Promise<void>;
}
