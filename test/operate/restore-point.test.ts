import { expect, test } from "vitest";
import { backupOrTime } from "../../src/config/inputs/kinds.js";
import { choosePoint } from "../../src/operate/restore-point.js";
import { copyName, pointKey, withCopyKeys } from "../../src/platforms/shared/names.js";

const day = (number: number) => new Date(Date.UTC(2026, 2, number, 9, 30));
const backup = (id: string, name: string, on: number) => ({ id, name, createdAt: day(on) });
const shop = {
  id: "db1",
  name: "shop",
  backups: [backup("b", "promote", 2), backup("c", "promote", 3), backup("a", "nightly", 1)],
};
const stock = { id: "db2", name: "stock", backups: [backup("d", "promote", 2)] };
const uploads = { ...stock, id: "v3", name: "uploads", obstacle: "It is an app's." };
const point = { database: shop, backup: shop.backups[2], time: day(1) };
const begun = { name: "", key: pointKey(point), createdAt: day(4), isReady: false, reach: "" };

test.for([
  ["nothing is the latest", [shop], {}, "c"],
  ["nothing is the one whose copy is unfinished", [shop], { copies: [begun] }, "a"],
  ["nothing is the latest, once that copy is ready", [shop], { copies: [{ ...begun, isReady: true }] }, "c"],
  ["an id", [shop, stock], { from: "d" }, "d"],
  ["a name that two backups have is the older", [shop], { from: "promote" }, "b"],
  ["a time is the last backup before it", [shop], { from: new Date(+day(3) - 1) }, "b"],
  ["a time is itself, with point-in-time recovery", [{ ...shop, hasPointInTime: true }], { from: day(9) }, day(9)],
  ["a time before every backup", [shop], { from: day(0) }, "RESTORE_FAILED"],
  ["an unknown name", [shop], { from: "x" }, "RESTORE_FAILED"],
  ["no database", [], {}, "RESTORE_FAILED"],
  ["two databases", [shop, stock], { from: "promote", app: "web" }, "APP_AMBIGUOUS"],
  ["two databases, and `app`", [shop, stock], { app: "stock" }, "d"],
  ["a database beside an app's volume", [shop, uploads], {}, "c"],
  ["a database beside the volume of the step's own app", [shop, uploads], { app: "uploads" }, "c"],
  ["only an app's volume", [shop, uploads], { from: "d" }, "FEATURE_UNAVAILABLE"],
])("`from`: %s", ([, databases, { copies = [], ...request }, expected]) => {
  const choose = () => {
    try {
      const { backup, time } = choosePoint(databases, copies, request);
      return backup?.id ?? time;
    } catch (error) {
      return error.code;
    }
  };
  expect(choose()).toEqual(expected);
});

test.for([
  ["2026-03-01T10:30+01:00", day(1)],
  ["branchline-a1b2c3d", "branchline-a1b2c3d"],
  ["2026-03-01T09:30:00", undefined],
  ["2026-03-01", undefined],
  ["2999-03-01T09:30:00Z", undefined],
  ["2h", undefined],
])("`from: %s` is read", ([text, expected]) => {
  expect(backupOrTime.safeParse(text).data).toEqual(expected);
});

test("a copy's name fits in 32 characters, and is ours under an earlier name of the repository too", async () => {
  const names = [["acme/shop"], ["acme/old"], ["acme/other"], ["acme/shop", "staging"]].map(([key, scope]) =>
    copyName(key, point, scope),
  );
  expect(names[0]).toMatch(/^restored-0301-0930-r1\w{11}$/);
  const context = { repository: { key: "acme/shop" }, findRepositoryKeys: async () => ["acme/old"] };
  const ours = await withCopyKeys(
    context,
    [...names, "restored-by-hand"].map((name) => ({ name })),
  );
  expect(ours).toEqual(names.slice(0, 2).map((name) => ({ name, key: begun.key })));
});
