import { expect, test } from "vitest";
import { parseRemote } from "../../src/config/workflow.js";

test.each([
  "https://github.com/acme/shop",
  "https://github.com/acme/shop.git/",
  "https://x-access-token:secret@github.com/acme/shop.git",
  "git@github.com:acme/shop.git",
  "ssh://git@ssh.github.com:443/acme/shop.git",
])("%s is acme/shop on GitHub", (address) => {
  const remote = {
    host: "github.com",
    fullName: "acme/shop",
    cloneUrl: "https://github.com/acme/shop",
    isGitHub: true,
  };
  expect(parseRemote(address, "github.com")).toEqual(remote);
});

test("another host is GitHub only when the runner says so", () => {
  expect(parseRemote("git@git.example.com:acme/shop.git", "github.com")?.isGitHub).toBe(false);
  expect(parseRemote("git@git.example.com:acme/shop.git", "git.example.com")?.isGitHub).toBe(true);
});

test.each(["/srv/git/shop.git", "file:///srv/git/shop.git", "C:\\git\\shop", "../shop"])(
  "%s is no remote",
  (address) => {
    expect(parseRemote(address, "github.com")).toBeUndefined();
  },
);
