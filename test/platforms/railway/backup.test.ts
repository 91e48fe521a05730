import { describe, expect, test } from "vitest";
import { chooseExpendable } from "../../../src/platforms/railway/resources/backups.js";
import { Named, VolumeInstance } from "../../fakes/railway/model.js";
import { setUp, within, withOptions } from "./harness.js";

const ours = (index: number) => `branchline-${String(index).repeat(7)}`;
const failure = (why: string) => ({ code: "BACKUP_FAILED", details: { why: expect.stringContaining(why) } });

async function withBackups(names: string[] = [], otherReports = false) {
  const world = await setUp(["web"], undefined, otherReports);
  world.fake.addDatabase();
  const [volume] = world.fake.production.volumes;
  for (const name of names) volume.addBackup(name);
  const production = async () => (await world.openProject()).host.production();
  const backUp = async (name = "branchline-a1b2c3d") => (await production()).backUp?.({ name });
  return { ...world, production, backUp, kept: () => volume.backups.map(({ name }) => name).sort() };
}

describe("room for a Railway backup", () => {
  const choose = (names: string[], limit?: number, healthySince?: Date) => {
    const backups = names.map((name, at) => ({
      id: name,
      name: name.replace("!", ""),
      createdAt: new Date(at * 1000),
      scheduleId: name.endsWith("!") ? "daily" : null,
    }));
    return chooseExpendable("data", backups.toReversed(), limit, healthySince).map(({ name }) => name);
  };

  test.for([
    ["there is some", [ours(1), ours(2)], 3, []],
    ["the limit is unknown", [ours(1), ours(2)], undefined, []],
    ["the oldest is ours", [ours(1), ours(2), "Manual"], 3, [ours(1)]],
    [
      "the oldest are not",
      ["Manual", "branchline-keep", `${ours(0)}!`, "branchline-manual", ours(2)],
      5,
      ["branchline-manual"],
    ],
    ["the limit has fallen", [ours(1), ours(2), ours(3)], 2, [ours(1), ours(2)]],
  ] as const)("is made when %s", ([, names, limit, expected]) => {
    expect(choose([...names], limit)).toEqual(expected);
  });

  test.for([
    ["an older one", [1, 2, 3, 4], 1.5, [1]],
    ["a failed promote's other than the first", [2, 3, 4, 5], 0.5, [4]],
    ["the healthy release's own, if only the first failure's is beside it", [2, 3], 0.5, [2]],
  ] as const)("is made after a failure by deleting %s", ([, backups, healthySince, expected]) => {
    expect(choose(backups.map(ours), backups.length, new Date(healthySince * 1000))).toEqual(expected.map(ours));
  });

  test.for([
    ["none is ours", ["Manual", "Before the move"], 2],
    ["only one is ours", [ours(1), "Manual"], 2],
    ["all of ours would have to go", [ours(1), ours(2), "Manual"], 2],
  ] as const)("is not made when %s", ([, names, limit]) => {
    expect(() => choose([...names], limit)).toThrow("no room");
  });
});

describe.for([false, true])("a Railway backup, with the other reports %s", (otherReports) => {
  test("covers every volume in use, and has finished on return", async () => {
    const { fake, backUp } = await withBackups([], otherReports);
    fake.addService("web", { volume: true });
    new VolumeInstance(new Named("detached"), fake.production, undefined, "/data");
    expect(await backUp("before")).toEqual(
      ["postgres", "web"].map((name) => `Backed up \`${name}-volume\` as \`before\`.`),
    );
    expect(fake.production.volumes.map(({ backups }) => backups.length)).toEqual([1, 1, 0]);
  });

  test("takes the place of the oldest of ours as the eleventh", async () => {
    const later = [2, 3, 4, 5, 6, 7, 8, 9].map(ours);
    const { backUp, kept } = await withBackups(["Manual", ours(1), ...later], otherReports);
    expect(await backUp()).toContain(`Deleted its old backup \`${ours(1)}\` to make room.`);
    expect(kept()).toEqual(["Manual", ...later, "branchline-a1b2c3d"]);
  });

  test("names the plan when that has no backups", async () => {
    const { fake, backUp } = await withBackups([], otherReports);
    fake.mostBackups = 0;
    await expect(backUp()).rejects.toMatchObject(failure("plan"));
  });

  test.for(["fail", "lost"] as const)("is BACKUP_FAILED when backups %s", async (backups) => {
    const { fake, backUp } = await withBackups([], otherReports);
    fake.backups = backups;
    const why = backups === "fail" && otherReports ? "Snapshot failed" : "does not list it";
    await expect(within(6000, backUp)).rejects.toMatchObject(failure(why));
  });
});

describe("a Railway backup", () => {
  test("is BACKUP_FAILED with no volume", async () => {
    const { openProject } = await setUp();
    await expect((await openProject()).host.production().backUp?.({ name: "x" })).rejects.toMatchObject({
      code: "BACKUP_FAILED",
    });
  });

  test("deletes nothing while another volume has no room, and plans what it would delete", async () => {
    const { fixture, fake, production, backUp } = await withBackups([ours(1), ours(2)]);
    fake.mostBackups = 2;
    expect(await (await production()).checkBackup?.({})).toEqual([
      `Delete the old backup ${ours(1)} of postgres-volume`,
    ]);
    const [full] = fake.addService("web", { volume: true }).volumes;
    for (const name of ["One", "Two"]) full.addBackup(name);
    await expect(backUp()).rejects.toMatchObject(failure("nobody else's"));
    expect(fixture.writes()).toEqual([]);
  });

  test("deletes no second backup when the first will not go", async () => {
    const names = [1, 2, 3].map(ours);
    const { fake, backUp, kept } = await withBackups(names);
    Object.assign(fake, { mostBackups: 3 }).ignored.set("volumeInstanceBackupDelete", 2);
    await expect(within(6000, backUp)).rejects.toMatchObject(failure("read back"));
    expect(kept()).toEqual(names);
  });

  test.for([
    [10, false, []],
    [10, true, ["ok"]],
    [0, false, ["warning"]],
    [0, true, ["problem"]],
  ] as const)("is judged by `doctor` on a plan of %i, with `backup: %s`", async ([mostBackups, backup, levels]) => {
    const { fake, check } = await withBackups();
    fake.mostBackups = mostBackups;
    const findings = await check({ context: withOptions({ backup }) });
    expect(findings.filter(({ subject }) => subject === "Backups").map(({ level }) => level)).toEqual(levels);
  });
});
