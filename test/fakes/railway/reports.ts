// Where reports of Railway disagree, or nothing settles a fact. The first of each pair is the fake's default.
const EITHER = {
  /** Whether a copy of an environment gets empty volumes. */
  copiesVolumes: [false, true],
  /** What Postgres does without its volume. Either way it reads `SUCCESS`. */
  databaseWithoutVolume: ["never answers", "exits"],
  /** Whether a database's first start reads `CRASHED` on its way up. */
  crashesWhileStarting: [true, false],
  secondVolume: ["refused", "made"],
  /** Whether attaching a volume deploys its service. */
  deploysOnNewVolume: [false, true],
  /** Whether a volume that was made in one environment stays when that is deleted. */
  volumesOutliveEnvironment: [true, false],
  secondDomain: ["made", "refused"],
  deploysOnNewImage: [false, true],
  /** Whether `null` in `serviceInstanceUpdate` clears a setting. */
  nullClears: [false, true],
  /** Whether a service made outside a fork appears in every environment that is not a fork. */
  spreadsServices: [true, false],
  showsWorkflows: [false, true],
  /** Whether a restore's new volume is listed before the backup has been copied to it. */
  listsVolumeWhileRestoring: [true, false],
  /** Whether staging an empty patch, without `merge`, clears the stage. */
  takesEmptyPatch: [true, false],
  showsPlanLimits: [true, false],
  projectTokenReadsVariables: [true, false],
  /** Whether a stopped deployment reads as stopped. For some images it never does. */
  showsStops: [true, false],
  /** How many bytes a GB of `memoryGB` is stored as. */
  bytesInGb: [1e9, 2 ** 30],
  /** Whether a new environment's first upload is skipped when Watch Paths match none of its files. */
  skipsFirstUpload: [true, false],
} as const;

export type Reports = { -readonly [Name in keyof typeof EITHER]: (typeof EITHER)[Name][number] };

export function reports(side: "default" | "other"): Reports {
  const chosen = Object.entries(EITHER).map(([name, pair]) => [name, pair[side === "default" ? 0 : 1]]);
  return Object.fromEntries(chosen);
}
