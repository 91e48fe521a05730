import { join } from "node:path";
import type { AppSummary, Finding, PlatformContext, ProjectHost, StoredPreview } from "../platform.js";
import { previewName, readPreviewName } from "../preview-name.js";
import type { PreviewTarget, ProductionTarget } from "../target.js";
import { LocalPreview } from "./preview.js";
import { Store } from "./state.js";
import { listFolder } from "./storage.js";
import { LocalTarget } from "./target.js";

class LocalProduction extends LocalTarget implements ProductionTarget {
  readonly role = "production";
}

export class LocalProject implements ProjectHost {
  private readonly productionFolder: string;
  private readonly previewsFolder: string;

  constructor(
    folder: string,
    private readonly context: PlatformContext,
  ) {
    this.productionFolder = join(folder, "production");
    this.previewsFolder = join(folder, "previews");
  }

  async listApps(): Promise<AppSummary[]> {
    const apps = (await new Store(this.productionFolder).read())?.apps ?? [];
    return apps.map(({ name }) => ({ id: name, name, isDatabase: false }));
  }

  production(): LocalProduction {
    return new LocalProduction(this.productionFolder, this.context);
  }

  preview(branch: string): PreviewTarget {
    const name = previewName(this.context.repository.key, branch);
    return new LocalPreview(join(this.previewsFolder, name), this.context, branch);
  }

  async listPreviews(): Promise<StoredPreview[]> {
    const previews: StoredPreview[] = [];
    for (const name of await listFolder(this.previewsFolder)) {
      const mark = readPreviewName(this.context.repository.key, name);
      if (mark.kind === "newer") this.context.log.warn(`A newer Branchline made ${name}, so it is left alone.`);
      if (mark.kind !== "ours") continue;
      const preview = await new LocalPreview(join(this.previewsFolder, name), this.context).asStored(mark.key);
      if (preview) previews.push(preview);
    }
    return previews;
  }

  async examine(names: readonly string[]): Promise<Finding[]> {
    const apps = (await new Store(this.productionFolder).read())?.apps ?? [];
    const promoted = apps.filter((app) => app.current && names.includes(app.name));
    const states = await this.production().inspect(promoted);
    return promoted
      .filter((_app, index) => !states[index]?.live)
      .map(({ name }) => ({
        level: "warning",
        subject: "Production",
        text: `${name} has stopped, and \`local\` restarts nothing by itself.`,
        fix: "Run `promote` again.",
      }));
  }
}
