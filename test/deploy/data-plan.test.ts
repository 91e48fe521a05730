import { expect, test } from "vitest";
import { planData } from "../../src/deploy/data.js";
import { connectionsIn } from "../../src/platforms/shared/database-address.js";

const toMap = (values = {}) => new Map<string, string>(Object.entries(values));

function app({
  name = "shop",
  seed = "npm run seed",
  own = [] as string[],
  declared = {},
  inherited = {},
  production = {},
  stored = {},
}) {
  return {
    app: name,
    seedCommand: seed || undefined,
    own,
    literals: connectionsIn(toMap({ ...inherited, ...declared })),
    declared: toMap(declared),
    declaredForProduction: [...toMap(production)],
    ofProduction: toMap(stored),
  };
}

const url = (rest: string) => ({ DATABASE_URL: `postgres://${rest}` });
const supabase = (project: string) => url(`postgres.${project}:p@aws-0-eu.pooler.supabase.com:6543/postgres`);
const own = ["Postgres"];

test.for([
  ["its own database", { own, declared: { SITE: "https://user:pass@example.com", HOST: "0.0.0.0" } }, true],
  ["no database", {}, false],
  ["another host", { declared: url("a:b@trial.io/shop"), production: url("a:b@live.io/shop") }, true],
  ["another database on the host", { declared: url("db.io/trial"), production: url("db.io/shop") }, true],
  ["another port of this machine", { declared: url("localhost:1/shop"), stored: url("127.0.0.1:2/shop") }, true],
  [
    "another port of Railway's proxy",
    { declared: url("a.proxy.rlwy.net:1/x"), stored: url("a.proxy.rlwy.net:2/x") },
    true,
  ],
  ["production's string", { declared: url("db.io/shop"), production: url("db.io/shop") }, false],
  [
    "another user and port",
    { declared: url("a:p@ss@DB.io:6543/shop?ssl=1"), stored: url("b:c@db.io:5432/shop") },
    false,
  ],
  ["another name for this machine", { declared: url("localhost:1/shop"), stored: url("127.0.0.1:1/shop") }, false],
  [
    "production's, under another name",
    { declared: url("db.io/shop"), production: { DIRECT_URL: "postgresql://db.io/shop" } },
    false,
  ],
  ["an inherited string beside its own", { own, inherited: { DIRECT_URL: "postgresql://db.io/shop" } }, false],
  ["an inherited Redis", { own, inherited: { CACHE: "rediss://:p@cache.io:6379" } }, false],
  ["an inherited JDBC string", { own, inherited: { DB: "jdbc:mysql://db.io/shop" } }, false],
  ["inherited keywords", { own, inherited: { DSN: "Server=db.io,1433;Database=shop" } }, false],
  ["an inherited host", { own, inherited: { PGHOST: "db.io" } }, false],
  ["Neon's pooled host", { declared: url("ep-a-pooler.neon.tech/shop"), stored: url("ep-a.neon.tech/shop") }, false],
  ["Neon's direct host", { declared: url("ep-a.neon.tech./shop"), stored: url("ep-a-pooler.neon.tech/shop") }, false],
  ["another Neon branch", { declared: url("ep-b-pooler.neon.tech/shop"), stored: url("ep-a.neon.tech/shop") }, true],
  ["Prisma's pooled host", { declared: url("a:p@pooled.db.prisma.io/x"), stored: url("a:p@db.prisma.io/x") }, false],
  ["another database of Prisma's", { declared: url("b:p@db.prisma.io/x"), stored: url("a:p@db.prisma.io/x") }, true],
  ["Supabase's pooler", { declared: supabase("live"), stored: url("postgres:p@db.live.supabase.co/postgres") }, false],
  ["another project on Supabase's pooler", { declared: supabase("trial"), stored: supabase("live") }, true],
  ["one of production's hosts", { declared: url("b.io/shop"), stored: url("a.io:5432,b.io:5432/shop") }, false],
  ["production's host", { declared: { DB_HOST: "db.io" }, production: url("db.io/shop") }, false],
] as const)("a seed with %s", ([, input, isAllowed]) => {
  expect(planData([app(input)], false).problems).toHaveLength(isAllowed ? 0 : 1);
});

test("an outside database is known by its address, whatever the password", () => {
  const idOf = (input) => planData([app(input)], false).seeds.get("shop")?.external;
  expect(idOf({ own, declared: url("a:old@db.io/x") })).toBe(idOf({ declared: url("a:new@db.io/x") }));
  expect(idOf({ declared: url("db.io/x") })).not.toBe(idOf({ declared: url("db.io/y") }));
  expect(idOf({ own, declared: { CACHE: "redis://cache.io" } })).toBeUndefined();
});

test.for([
  ["one command for one database", { own }, 0],
  ["two commands for one database", { own, seed: "other" }, 1],
  ["two commands for two databases", { own: ["MySQL"], seed: "other" }, 0],
] as const)("two apps with %s", ([, second, problems]) => {
  expect(planData([app({ own }), app({ name: "api", ...second })], false).problems).toHaveLength(problems);
});

test.for([
  ["its own database", [{ own }, { name: "web" }], []],
  ["none", [{}], [/no database of its own/]],
  ["a literal `DATABASE_URL`", [{ own: ["Redis"], declared: url("db.io/trial") }], [/literal/]],
] as const)("a reset with %s", ([, apps, messages]) => {
  const { problems } = planData(
    apps.map((input) => app({ ...input, seed: "" })),
    true,
  );
  expect(problems.map(({ message }) => message)).toEqual(messages.map((message) => expect.stringMatching(message)));
});
