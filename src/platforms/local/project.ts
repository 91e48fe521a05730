import { join } from "node:path";
import type { AppSummary, Finding, PlatformContext, ProjectHost, StoredPreview } from "../platform.js";
import { previewName, readPreviewName } from "../shared/names.js";
import type { PreviewTarget } from "../target.js";
import { checkProject } from "./doctor.js";
import { LocalPreview } from "./preview.js";
import { LocalProduction } from "./production.js";
import { Store } from "./resources/state.js";
import { listFolder } from "./resources/storage.js";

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
    return new LocalPreview(join(this.previewsFolder, name), this.context, {
      branch,
      production: new Store(this.productionFolder),
    });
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

  check(apps: readonly string[]): Promise<Finding[]> {
    return checkProject(new Store(this.productionFolder), this.production(), apps);
  }
}
