// Partiri's GitHub App, installed on the account that owns the repository.
import { randomUUID } from "node:crypto";
import type { FakeReply } from "../server.js";
import { refusal } from "./refusal.js";
import type { Fields } from "./service.js";

export interface GitHubSource {
  installation_link_id: string;
  repo_id: number;
  branch: string;
}

export class GitHubApp {
  /** Off, the API has none of the App's routes and fields. */
  isReleased = true;
  /** Whether the key's owner has connected a GitHub account. */
  hasIdentity = true;
  readonly installation;
  readonly installations;
  /** What the installation has been granted. */
  readonly repositories: { id: number; full_name: string }[];

  constructor(private readonly repository: { fullName: string; id: number }) {
    const install = (account_login: string) => ({
      id: randomUUID(),
      link_id: randomUUID(),
      account_login,
      suspended: false,
    });
    this.installation = install(repository.fullName.split("/")[0]);
    this.installations = [install("somebody-else"), this.installation];
    this.repositories = [{ id: repository.id, full_name: repository.fullName }];
  }

  /** What connecting does to a service. */
  get connection(): Partial<Fields> {
    return {
      fk_github_installation: this.installation.id,
      github_repo_id: this.repository.id,
      repository_url: `https://github.com/${this.repository.fullName}`,
      fk_service_secret: null,
      auto_deploy: true,
    };
  }

  canClone({ fk_github_installation, github_repo_id }: Fields): boolean {
    const installation = this.installations.find(({ id }) => id === fk_github_installation);
    return installation === this.installation && !installation.suspended && this.isGranted(github_repo_id);
  }

  /** Why this key may not use the link, or that repository through it. */
  objection(link: string | null, repositoryId?: number): FakeReply | undefined {
    const installation = this.installations.find(({ link_id }) => link_id === link);
    if (!this.hasIdentity) return refusal(403, "Connect your GitHub account", "github_identity_required");
    if (!installation) return refusal(404, "No such link", "installation_link_inactive");
    if (installation.suspended) return refusal(409, "The installation is suspended", "installation_suspended");
    if (repositoryId === undefined || (installation === this.installation && this.isGranted(repositoryId))) return;
    return refusal(404, "The App cannot see the repository", "github_repo_not_accessible");
  }

  /** `q` matches any part of a name. */
  search(link: string, query: URLSearchParams): FakeReply {
    const part = query.get("q")?.toLowerCase() ?? "";
    const granted = link === this.installation.link_id ? this.repositories : [];
    const found = granted.filter(({ full_name }) => full_name.toLowerCase().includes(part));
    const [page, size] = [Number(query.get("page") ?? 1), Math.min(Number(query.get("per_page") ?? 30), 100)];
    const items = found.slice((page - 1) * size, page * size);
    return this.objection(link) ?? { json: { items, total: found.length, page, per_page: size } };
  }

  private isGranted(repositoryId: number | undefined): boolean {
    return this.repositories.some(({ id }) => id === repositoryId);
  }
}
