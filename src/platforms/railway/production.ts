import type { App, AppIntent, BackupRequest, HasPreDeploy, HostedApp, ProductionTarget } from "../target.js";
import { RailwayApp } from "./app.js";
import { hasPreDeploy } from "./deploy/pre-deploy.js";
import { RailwayRecovery } from "./recovery/index.js";
import { backUpVolumes, checkBackups } from "./resources/backups.js";
import { RailwayEnvironment } from "./resources/environment.js";
import { RailwayTarget } from "./target.js";

export class RailwayProduction extends RailwayTarget implements ProductionTarget {
  readonly role = "production";
  readonly recovery = new RailwayRecovery(this.project);

  get name(): string {
    return this.project.productionName;
  }

  hasOwnPreDeploy(intent: AppIntent): Promise<HasPreDeploy> {
    return hasPreDeploy(this.originOf(intent.app), intent);
  }

  async checkBackup({ healthySince }: BackupRequest): Promise<string[]> {
    return checkBackups(await this.provide(), healthySince);
  }

  async backUp(request: BackupRequest): Promise<string[]> {
    return backUpVolumes(await this.provide(), request);
  }

  async app(app: App): Promise<HostedApp> {
    return new RailwayApp(this, app);
  }

  protected async read(serviceIds: readonly (string | undefined)[]): Promise<void> {
    this.environment = await (await this.provide()).read(serviceIds);
  }

  protected async provide(): Promise<RailwayEnvironment> {
    return this.environment ?? new RailwayEnvironment(this.project, await this.project.production(), this.role);
  }
}
