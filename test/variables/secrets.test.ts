import { createHash } from "node:crypto";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { logTail, Secrets } from "../../src/variables/secrets.js";

const base64 = (text: string) => Buffer.from(text).toString("base64");
const noise = (seed: string) => createHash("sha384").update(seed).digest("base64");
const TOKEN = "zq7/Kp2+vX9 w=R4&mT8?é~~~";
const PEM_LINES = [noise("1"), noise("2"), noise("3").slice(0, 24)];
const PEM = ["-----BEGIN KEY-----", ...PEM_LINES, "-----END KEY-----"].join("\n");
const DATABASE = "postgres://shop:Tr0ub%404dor@db.internal:5432/shop?sslmode=require&api_key=k3y-9f8e7d";

function hiding(...values: string[]) {
  const masks: string[] = [];
  const secrets = new Secrets((mask) => masks.push(mask));
  for (const value of values) secrets.add(value);
  return Object.assign(secrets, { masks });
}

test.each([
  ["plain", TOKEN],
  ["twice over", TOKEN + TOKEN],
  ["in base64", base64(TOKEN)],
  ["in URL-safe base64", Buffer.from(TOKEN).toString("base64url")],
  ["URL-encoded", encodeURIComponent(TOKEN)],
  ["URL-encoded as a path", encodeURIComponent(TOKEN).replace("%2F", "/")],
  ["URL-encoded as a whole address", encodeURI(TOKEN)],
  ["in a form", new URLSearchParams({ a: TOKEN }).toString().slice(2)],
  ["in Python's JSON", TOKEN.replace("é", "\\u00e9")],
  ["over several lines", PEM],
  ["over several lines, in JSON", JSON.stringify(PEM).slice(1, -1)],
  ["as one of its lines", PEM_LINES[1]],
  ["as a URL", DATABASE],
  ["as the URL's password", "Tr0ub%404dor"],
  ["as the URL's password, decoded", "Tr0ub@4dor"],
  ["as the URL's key", "k3y-9f8e7d"],
])("a secret is hidden %s", (_name, shown) => {
  expect(hiding(TOKEN, PEM, DATABASE).redact(`got <${shown}> here`)).toBe("got <***> here");
});

test.each([
  ["redis://:s3cr%2Fet%21@cache:6379", "s3cr/et!"],
  ["postgres://app:wJal/rXUt+nFEMI@db/shop", "wJal/rXUt+nFEMI"],
  ["postgres://app:p@ss-w0rd@db/shop", "p@ss-w0rd"],
  ["jdbc:mysql://db/shop?user=app&password=two+words%21", "two words!"],
  ["app:s3cr3t-pw@tcp(db:3306)/shop", "s3cr3t-pw"],
  ["host=db dbname=shop password='it\\'s a s3cret'", "it's a s3cret"],
  ["host=db password=a&b#c;1234 dbname=shop", "a&b#c;1234"],
  ["Server=db;Password=one & two#3;Database=shop", "one & two#3"],
  ["Driver=x;Pwd={a;b=c123};Server=db", "a;b=c123"],
])("the password in %s is hidden when it stands alone", (value, password) => {
  expect(hiding(value).redact(`got <${password}> here`)).toBe("got <***> here");
});

test("a stored password is hidden even as a plain word, like a declared one", () => {
  const secrets = hiding();
  secrets.addStored("DB_PASSWORD", "walrus");
  secrets.addStored("MASCOT", "penguin");
  expect(secrets.redact("walrus and penguin")).toBe("*** and penguin");
});

test.each([64, 76])("base64 that is broken every %i characters is hidden", (width) => {
  const lines = base64(`${DATABASE}\n`).replace(new RegExp(`.{${width}}`, "g"), "$&\n");
  expect(hiding(DATABASE).redact(`<${lines}>`)).toMatch(/^<\*\*\*\n\*\*\*.{0,4}>$/);
});

test("secrets that overlap leave nothing of either", () => {
  expect(hiding("abc-123-xyz", "123-xyz-789").redact("<abc-123-xyz-789>")).toBe("<***>");
});

test.each([
  ...["", "1", "true", "3000", "production", "Preview", "DEBUG", "en-US", "127.0.0.1", "22.11.0", "eu-west-1"],
  ...["/api/v1", "https://shop.example.com", "http://localhost:3000/"],
])("the ordinary value %j is neither hidden nor masked", (value) => {
  const secrets = hiding(value);
  expect([secrets.redact(`at ${value} now`), secrets.masks]).toEqual([`at ${value} now`, []]);
});

test("the ordinary parts of a secret stay readable elsewhere", () => {
  const secrets = hiding(DATABASE, `{\n  "type": "user",\n  "secret": "${noise("4")}"\n}`);
  const log = "shop: {\n  postgres on db.internal:5432 would require TLS\n}";
  expect(secrets.redact(log)).toBe(log);
  // The runner masks each line of a mask by itself.
  expect(secrets.masks.flatMap((mask) => mask.split("\n")).filter((line) => log.includes(line))).toEqual([]);
  expect(secrets.masks).toEqual(expect.arrayContaining([DATABASE, "Tr0ub@4dor", noise("4")]));
});

test("a token is hidden however ordinary it looks", () => {
  const secrets = hiding();
  secrets.addToken("abcd");
  expect(secrets.redact("Bearer abcd")).toBe("Bearer ***");
});

describe("a log's tail", () => {
  const key = noise("5");

  test.each([
    ["the platform cut its start", `${key.slice(30)} was refused`, "*** was refused"],
    ["the platform cut its end", `using ${key.slice(0, 30)}…\n`, "using ***…"],
    ["a colour splits it", `<${key.slice(0, 30)}\x1b[31m${key.slice(30)}\x1b[0m>`, "<***>"],
    ["it straddles the end of a long line", `${"x".repeat(380)}${key}`, `${"x".repeat(380)}***`],
    ["it straddles the first line shown", `start\n${PEM}\nend`, "start\n***\nend"],
    ["each of its lines has a prefix", PEM.replace(/^/gm, "#7 "), "#7 ***\n#7 ***\n#7 ***"],
  ])("hides a secret when %s", (_name, log, tail) => {
    expect(logTail(log, hiding(key, PEM), 3)).toBe(tail);
  });

  test("keeps the last lines, and shortens a long one", () => {
    expect(logTail(`one\ntwo\n${"x".repeat(500)}\n\n`, hiding(), 2)).toBe(`two\n${"x".repeat(399)}…`);
  });
});

describe("properties", () => {
  const SEEDED = { seed: 1, numRuns: 200 };
  const anything = fc.string({ unit: fc.oneof(fc.constantFrom(..."\n\"\\ %/+&'"), fc.string({ unit: "binary" })) });
  const secret = fc.tuple(anything, fc.nat(), anything).map(([start, n, end]) => start + noise(`${n}`) + end);
  const encodings = [(text) => text, encodeURIComponent, (text) => JSON.stringify(text).slice(1, -1)];

  test("any secret is hidden whole, among any others, and the text around it is kept", () => {
    const property = fc.property(secret, fc.array(secret), fc.constantFrom(...encodings), (value, others, encode) => {
      expect(hiding(value, ...others).redact(`«before»${encode(value)}«after»`)).toBe("«before»***«after»");
    });
    fc.assert(property, SEEDED);
  });

  test("any secret is hidden inside the base64 of a longer text", () => {
    const property = fc.property(anything, secret, anything, (before, value, after) => {
      const most = base64(before).length + base64(after).length + "***".length + 4;
      expect(hiding(value).redact(base64(before + value + after)).length).toBeLessThanOrEqual(most);
    });
    fc.assert(property, SEEDED);
  });

  test("wherever a log is cut, at most eight characters of a key are left", () => {
    const key = fc.array(fc.nat(), { minLength: 1 }).map((seeds) => seeds.map((n) => noise(`${n}`)).join(""));
    const property = fc.property(key, fc.nat(), (value, place) => {
      const [secrets, cut] = [hiding(value), place % value.length];
      for (const log of [`«${value.slice(0, cut)}`, `${value.slice(cut)}»`]) {
        expect(logTail(log, secrets).replace(/[«»*]/g, "").length).toBeLessThanOrEqual(8);
      }
    });
    fc.assert(property, SEEDED);
  });

  test("a text with no secret in it is left as it is", () => {
    const secrets = hiding(TOKEN, PEM, DATABASE);
    fc.assert(
      fc.property(anything, (text) => secrets.redact(text) === text),
      SEEDED,
    );
  });
});

test.for([
  ["ALLOWED_HOSTS", "shop-production.up.railway.app", false],
  ["ALLOWED_HOSTS", "127.0.0.1:41873", false],
  ["DB_HOST_PASSWORD", "correct.horse.battery", true],
  ["WEBHOOK", "correct.horse.battery", true],
] as const)("a platform's %s with the value %s is hidden: %s", ([name, value, isHidden]) => {
  const secrets = new Secrets();
  secrets.addStored(name, value);
  expect(secrets.redact(value) !== value).toBe(isHidden);
});
