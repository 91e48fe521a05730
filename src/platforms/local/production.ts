import type { ProductionTarget } from "../target.js";
import { LocalTarget } from "./target.js";

export class LocalProduction extends LocalTarget implements ProductionTarget {
  readonly role = "production";
}
