import { expect, test } from "vitest";
import { createWorld } from "../support/world.js";

async function setUp() {
  const world = await createWorld({ platform: "railway", inputs: { command: "members" } });
  const { fake } = world.fixture;
  for (const name of ["ada", "bob", "cy"])
    fake.members.push({ id: name, email: `${name}@example.com`, role: "MEMBER" });
  const roles = () => Object.fromEntries(fake.members.map(({ id, role }) => [id, role]));
  return { world, fake, roles, run: (inputs) => world.run(world.dispatch(), inputs) };
}
const members = "ADA@example.com: admin\nbob@example.com: none\nnew@example.com: viewer";

test("alone, it lists the workspace's members, with or without a project", async () => {
  const { world, fake, run } = await setUp();
  const { envelope, log, summary } = await run({});
  expect(envelope.result.members, log).toContainEqual({ email: "owner@example.com", role: "admin" });
  expect([log, summary]).toEqual([
    expect.stringMatching(/ada@example.com +member/),
    expect.stringContaining("ada@example.com"),
  ]);
  fake.project.name = "another";
  expect((await run({})).envelope.result.members).toHaveLength(4);
  fake.workspaces.push({ id: "second", name: "Second" });
  expect((await run({})).outputs["error-code"]).toBe("PROJECT_UNRESOLVED");
  expect(world.fixture.writes()).toEqual([]);
});

test("it invites, changes and removes, with `yes` for the removal, and hides the invite code", async () => {
  const { world, fake, roles, run } = await setUp();
  expect((await run({ members })).envelope.error).toMatchObject({
    code: "CONFIRMATION_REQUIRED",
    why: expect.stringContaining("bob@"),
  });
  const plan = [
    "Change ada@example.com from member to admin",
    "Invite new@example.com as viewer",
    "Remove bob@example.com",
  ];
  expect((await run({ members, yes: "true", "dry-run": "true" })).envelope.result.plan).toEqual(plan);
  expect(world.fixture.writes()).toEqual([]);

  const done = await run({ members, yes: "true" });
  expect(roles(), done.log).toEqual({ user: "ADMIN", ada: "ADMIN", cy: "MEMBER" });
  expect(fake.invitations).toEqual([{ email: "new@example.com", role: "VIEWER" }]);
  expect(done.envelope.result.notes).toContainEqual(expect.stringContaining("each run sends another"));
  expect(done.stdout).toContain(`::add-mask::${[...fake.inviteCodes.keys()][0]}`);
  expect((await run({ members })).envelope.result.memberChanges).toEqual([
    { action: "invite", email: "new@example.com", to: "viewer" },
  ]);
});

test("failed invitations stop nothing else, are each named, and show no invite code", async () => {
  const { world, fake, roles } = await setUp();
  const declared = `one@example.invalid: member\ntwo@example.invalid: viewer\ncy@example.com: viewer\n${members}`;
  const { envelope, stdout, stderr } = await world.cli(["members", "--yes", "--json", "--members", declared]);
  expect(roles()).toEqual({ user: "ADMIN", ada: "ADMIN", cy: "VIEWER" });
  expect(fake.invitations).toEqual([{ email: "new@example.com", role: "VIEWER" }]);
  expect(envelope).toMatchObject({
    ok: false,
    error: { why: expect.stringMatching(/Invite one@.*Could not send \*\*\*.*\nInvite two@/) },
    result: {
      memberChanges: ["ada", "new", "cy", "bob"].map((name) => ({ email: `${name}@example.com` })),
      members: [{ role: "admin" }, { role: "viewer" }, { role: "admin" }],
    },
  });
  for (const code of fake.inviteCodes.keys()) expect(stdout + stderr).not.toContain(code);
});

test("a promotion that does not take effect leaves the admin who was to go", async () => {
  const { fake, roles, run } = await setUp();
  fake.ignored.set("workspacePermissionChange", 2);
  const inputs = { members: "{ owner@example.com: none, ada@example.com: admin }", yes: "true", timeout: "8s" };
  expect((await run(inputs)).envelope.error?.why).toContain("owns the token");
  expect((await run({ ...inputs, token: fake.addToken("workspace") })).envelope.error?.summary).toContain(
    "has not done it",
  );
  expect(roles()).toMatchObject({ user: "ADMIN", ada: "MEMBER" });
});

test("it never runs on a pull request's event, nor with a token that is no admin's", async () => {
  const { world, fake, run } = await setUp();
  const opened = world.openPr();
  for (const event of [opened, world.asTarget(opened), world.merge(opened.pr)]) {
    expect((await world.run(event, { branch: "main" })).outputs["error-code"]).toBe("USAGE_ERROR");
  }
  expect(fake.server.requests).toEqual([]);
  expect((await run({ token: fake.addToken("project") })).outputs["error-code"]).toBe("PERMISSION_DENIED");
  fake.members[0].role = "MEMBER";
  expect((await run({ members: "new@example.com: member" })).envelope.error?.fix).toContain("Only admins");
});

test.for(["prisma", "partiri", "local"] as const)("on %s it is unavailable", async (platform) => {
  const world = await createWorld({ platform });
  expect((await world.run(world.dispatch(), { command: "members" })).outputs["error-code"]).toBe("FEATURE_UNAVAILABLE");
});
