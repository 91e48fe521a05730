import type { Language } from "../manifests.js";
import { deno } from "./deno.js";
import { dotnet } from "./dotnet.js";
import { elixir } from "./elixir.js";
import { go } from "./go.js";
import { gradle } from "./gradle.js";
import { maven } from "./maven.js";
import { node } from "./node.js";
import { php } from "./php.js";
import { python } from "./python.js";
import { ruby } from "./ruby.js";
import { rust } from "./rust.js";

/** An app is read in each language that marks its folder. */
export const LANGUAGES: readonly Language[] = [node, go, python, rust, ruby, php, elixir, deno, dotnet, maven, gradle];
