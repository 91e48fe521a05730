import { expect, test } from "vitest";
import { parseRemote, readAccess, readRemote } from "../../src/config/workflow.js";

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

test.for([
  [undefined, "git@github.com:acme/shop.git", "https://api.github.com", "https://api.github.com/graphql"],
  [undefined, "acme@acme.ghe.com:acme/shop.git", "https://api.acme.ghe.com", "https://api.acme.ghe.com/graphql"],
  [
    "https://acme.ghe.com",
    "https://acme.ghe.com/acme/shop",
    "https://api.acme.ghe.com",
    "https://api.acme.ghe.com/graphql",
  ],
  ["https://git.acme.io", "git@git.acme.io:acme/shop", "https://git.acme.io/api/v3", "https://git.acme.io/api/graphql"],
])("with the server %s, the API of %s is %s", ([server, origin, apiUrl, graphqlUrl]) => {
  const environment = server ? { GITHUB_SERVER_URL: server } : {};
  expect(readAccess(environment, "token", readRemote(environment, origin))).toMatchObject({ apiUrl, graphqlUrl });
});
