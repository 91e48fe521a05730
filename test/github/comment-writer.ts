import { tmpdir } from "node:os";
import { GitHub } from "../../src/github/client.js";
import { StickyComment } from "../../src/github/comment/sticky.js";
import { Http } from "../../src/http/client.js";
import { createRoute } from "../../src/http/proxy.js";
import { readComment, renderComment } from "../../src/report/comment.js";
import type { Row } from "../../src/report/row.js";
import { startFakeGitHub, WORKFLOW_LOGIN } from "../fakes/github/index.js";
import type { Interceptor } from "../fakes/server.js";
import { COMMIT, row } from "../report/samples.js";
import { onCleanup } from "../support/cleanup.js";
import { recordingLog } from "../support/context.js";

/** One run's hold on the comment of pull request 1. */
export function writer(apiUrl: string, token: string) {
  const log = recordingLog();
  const access = { token, apiUrl, graphqlUrl: `${apiUrl}/graphql`, repository: "acme/shop" };
  const comment = new StickyComment(new GitHub(access, new Http(createRoute({}), log, 30_000)), 1, log);
  const put = (own: Row, confirm = false) =>
    comment.update(async (rows) => [...rows.filter(({ key }) => key !== own.key), own], { confirm });
  return { comment, log, put };
}

export function freshRow(name: string, overrides: Partial<Row> = {}): Row {
  return row({ name, owner: `run-of-${name}`, updatedAt: new Date().toISOString(), ...overrides });
}

/** A GitHub with pull request 1, and one writer. */
export async function setUp() {
  const github = await startFakeGitHub({ checkout: tmpdir() });
  onCleanup(() => github.close());
  github.addPull({ branch: "cart", headSha: COMMIT });
  const statesIn = (body: string) => {
    const state = readComment(body);
    return state?.kind === "rows" ? state.rows.map((each) => `${each.name} ${each.state}`).sort() : body;
  };
  return {
    github,
    ...writer(github.apiUrl, github.token),
    plant: (...rows: Row[]) => github.addComment(1, renderComment(rows), WORKFLOW_LOGIN),
    thread: () => github.comments.map(({ body }) => statesIn(body)),
    /** The requests since the last look. */
    calls: () =>
      github.server.requests.splice(0).map(({ method, url }) => (url.pathname === "/graphql" ? "viewer" : method)),
    onFirst(method: string, interceptor: Interceptor) {
      let isSpent = false;
      github.server.intercept = (request, handle) => {
        if (isSpent || request.method !== method || request.url.pathname === "/graphql") return handle();
        isSpent = true;
        return interceptor(request, handle);
      };
    },
  };
}
