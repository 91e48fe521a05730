import { GitHub } from "../../src/github/client.js";
import { StickyComment } from "../../src/github/comment.js";
import { Http } from "../../src/http/client.js";
import { createRoute } from "../../src/http/proxy.js";
import type { Row } from "../../src/report/row.js";
import { row } from "../report/samples.js";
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
