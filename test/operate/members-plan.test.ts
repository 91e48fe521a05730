import { expect, test } from "vitest";
import { planMembers } from "../../src/operate/members-plan.js";

/** A `*` marks the token's owner. */
function plan(members, declared) {
  const people = Object.entries(members).map(([email, role]) => ({
    id: email,
    email,
    role: role.replace("*", ""),
    ownsToken: role.endsWith("*"),
  }));
  return planMembers(new Map(Object.entries(declared)), people).map(({ action, email }) => `${action} ${email}`);
}

test.for([
  ["leaves alone who is not listed, or is as listed", { a: "admin", b: "viewer" }, { a: "admin" }, []],
  ["matches an email in any case", { A: "admin" }, { a: "admin" }, []],
  ["removes nobody who is not there", { a: "admin" }, { b: "none" }, []],
  ["invites", { a: "admin" }, { b: "viewer" }, ["invite b"]],
  ["promotes the owner", { a: "admin", b: "member*" }, { b: "admin" }, ["change b"]],
  [
    "gives rights before it takes any",
    { a: "admin", b: "member" },
    { a: "none", b: "admin" },
    ["change b", "remove a"],
  ],
])("%s", ([, members, declared, changes]) => {
  expect(plan(members, declared)).toEqual(changes);
});

test.for([
  ["removing the last admin", { a: "admin", b: "member" }, { a: "none" }, "No admin"],
  ["demoting the last admin", { a: "admin" }, { a: "member" }, "No admin"],
  ["losing every admin together", { a: "admin", b: "admin" }, { a: "viewer", b: "none" }, "No admin"],
  ["an admin who is only invited", { a: "admin" }, { b: "admin", a: "none" }, "No admin"],
  ["removing the owner", { a: "admin*", b: "admin" }, { a: "none" }, "owns the token"],
  ["demoting an owner who is no admin", { a: "member*", b: "admin" }, { a: "viewer" }, "owns the token"],
])("refuses %s", ([, members, declared, why]) => {
  expect(() => plan(members, declared)).toThrow(
    expect.objectContaining({ details: expect.objectContaining({ why: expect.stringContaining(why) }) }),
  );
});
