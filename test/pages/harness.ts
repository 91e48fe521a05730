import { Http } from "../../src/http/client.js";
import { createRoute } from "../../src/http/proxy.js";
import { withBrowser } from "../../src/pages/browser.js";
import { PageReview } from "../../src/pages/review.js";
import { Visitor } from "../../src/pages/visitor.js";
import { withLoopbackBrowser } from "../support/browser.js";
import { stopSkipping } from "../support/clock.js";
import { recordingLog } from "../support/context.js";

/** Gives `work` a browser, and a way to review pages in it. A review comes with its pages by their paths. */
export function withReviews(work, { secret = "no secret", env = {} } = {}) {
  stopSkipping();
  const log = recordingLog();
  return withBrowser({ PATH: process.env.PATH, ...withLoopbackBrowser(), ...env }, log, (session) => {
    const review = async (site, baseline, paths, { patienceMs = 15_000, hasSitemap = false, changed = [] } = {}) => {
      const visitor = new Visitor(session, (text) => text.replaceAll(secret, "***"));
      const http = new Http(createRoute({}), log, patienceMs);
      const setup = { visitor, http, list: { paths, hasSitemap }, patienceMs, listChangedFiles: async () => changed };
      const pages = new PageReview(setup, baseline);
      await pages.readAhead();
      const reviewed = await pages.review(site);
      return { ...reviewed, at: Object.fromEntries(reviewed.pages.map((page) => [page.path, page])) };
    };
    return work(review, session);
  });
}

export const statesOf = ({ pages }) => Object.fromEntries(pages.map(({ path, state }) => [path, state]));
export const linesOf = ({ text }) => text.map((line) => `${line.kind === "added" ? "+" : "-"} ${line.text}`);
