// These install real frameworks, so they need the npm registry.
import { describe, expect, test } from "vitest";
import { BROWSER, withLoopbackBrowser } from "../support/browser.js";
import { createWorld } from "../support/world.js";
import { userEnvironment } from "./machine.js";

const REACT = { react: "19", "react-dom": "19" };

/** The cart throws in the browser alone, so its server answers 200. */
const views = (price, hasCart) => ({
  "views.jsx": `"use client";
import { useEffect, useState } from "react";
export function Home() {
  const [now, setNow] = useState("");
  useEffect(() => { const timer = setInterval(() => setNow(new Date().toISOString()), 50); return () => clearInterval(timer) }, []);
  return <main><h1>Shop</h1><p>It is {now}</p></main>;
}
export const Pricing = () => <p>Costs ${price}</p>;
export const Cart = () => <p>{${hasCart} || typeof window === "undefined" ? "Empty" : window.config.cart}</p>;`,
});

const VITE = {
  "package.json": JSON.stringify({
    name: "shop",
    scripts: { build: "vite build" },
    dependencies: { vite: "7", ...REACT },
  }),
  "vite.config.js": 'export default { esbuild: { jsx: "automatic" } };',
  "index.html": '<!doctype html><div id="root"></div><script type="module" src="/main.jsx"></script>',
  "main.jsx": `import { lazy, Suspense } from "react";
import { createRoot } from "react-dom/client";
const name = { "/pricing": "Pricing", "/cart": "Cart" }[location.pathname] ?? "Home";
const View = lazy(async () => ({ default: (await import("./views.jsx"))[name] }));
createRoot(document.getElementById("root")).render(<Suspense fallback="Loading"><View /></Suspense>);`,
};

const NEXT = {
  "package.json": JSON.stringify({
    name: "shop",
    scripts: { build: "next build", start: "next start" },
    dependencies: { next: "16", ...REACT },
  }),
  "app/layout.js": `import Link from "next/link";
export default ({ children }) => <html><body><Link href="/pricing">Pricing</Link>{children}</body></html>;`,
  "app/page.js": 'export { Home as default } from "../views.jsx";',
  "app/pricing/page.js": 'export { Pricing as default } from "../../views.jsx";',
  "app/cart/page.js": 'export { Cart as default } from "../../views.jsx";',
};

describe.skipIf(!BROWSER)("in a browser", () => {
  test.for([
    ["Vite", VITE],
    ["Next.js", NEXT],
  ] as const)("a changed price of a %s app is shown, and its page that throws fails the run", async ([, app]) => {
    const world = await createWorld({ platform: "local", files: { ...app, ...views(19, true) }, bundle: true });
    const env = { ...userEnvironment(), ...world.fixture.env, ...withLoopbackBrowser() };
    const statesIn = (run) => run.envelope.result.pages?.map(({ state }) => state);
    const all = { pages: "/\n/pricing\n/cart" };
    const released = await world.run(world.dispatch(), all, { env });
    expect(statesIn(released), released.log).toEqual(["ok", "ok", "ok"]);

    const opened = world.openPr({ files: views(18, false) });
    const preview = await world.run(opened, { pages: "/\n/pricing" }, { env });
    expect([preview.outputs.outcome, statesIn(preview)], preview.log).toEqual(["deployed", ["same", "changed"]]);
    expect(preview.envelope.result.apps[0].pages.listed).toEqual([
      { path: "/pricing", state: "changed", difference: ["- Costs 19", "+ Costs 18"], errors: [] },
    ]);

    const again = await world.run(opened, all, { env });
    expect(again.envelope.error?.why, again.log).toMatch(/^`\/cart` shows nothing.*TypeError.*'cart'/);
  });
});
