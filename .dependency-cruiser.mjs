// Imports point one way, types included. docs/architecture.md says what each folder is for.

/** From the top down. A folder may import only from those on later lines. */
const LAYERS = [
  ["entry"],
  ["commands"],
  ["operate", "rehearsal", "setup"],
  ["deploy", "teardown"],
  ["resolve"],
  ["config"],
  ["github"],
  ["report"],
  ["platforms", "pages"],
  ["source", "variables", "http"],
  ["system"],
  ["errors"],
];
const PLATFORM = "^src/platforms/(?!shared/)([^/]+)/";

const layerRules = LAYERS.flatMap((layer, index) =>
  layer.map((folder) => ({
    name: `${folder}-imports-only-downwards`,
    from: { path: `^src/${folder}/` },
    to: { path: "^src/", pathNot: [folder, ...LAYERS.slice(index + 1).flat()].map((each) => `^src/${each}/`) },
  })),
);

export default {
  forbidden: [
    { name: "no-cycle", from: {}, to: { circular: true } },
    { name: "every-folder-has-a-layer", from: { pathNot: `^src/(${LAYERS.flat().join("|")})/` }, to: {} },
    ...layerRules,
    { name: "platforms-keep-apart", from: { path: PLATFORM }, to: { path: PLATFORM, pathNot: "^src/platforms/$1/" } },
    {
      name: "only-the-lists-name-a-platform",
      from: { pathNot: [PLATFORM, "^src/platforms/(index|daemons)\\.ts$", "^src/rehearsal/"] },
      to: { path: PLATFORM },
    },
    {
      name: "a-rehearsal-uses-only-local",
      from: { path: "^src/rehearsal/" },
      to: { path: PLATFORM, pathNot: "^src/platforms/local/" },
    },
  ].map((rule) => ({ severity: "error", ...rule })),
  options: { includeOnly: "^src/", tsPreCompilationDeps: true },
};
