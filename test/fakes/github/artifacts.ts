// The runner's artifact service, as @actions/artifact 6.3 calls it: two Twirp methods, and a block blob between them.
import { FakeServer, routes } from "../server.js";

const SERVICE = "/twirp/github.actions.results.api.v1.ArtifactService";

export async function startFakeArtifacts() {
  const claims = Buffer.from(JSON.stringify({ scp: "Actions.Results:run-1:job-1" })).toString("base64url");
  const token = `eyJhbGciOiJub25lIn0.${claims}.c2lnbmF0dXJl`;
  const stored: { id: number; name: string; type: string; content: string; isFinal: boolean }[] = [];
  const find = (name) => stored.find((artifact) => artifact.name === name);
  const withToken = (handle) => (request) =>
    request.headers.authorization === `Bearer ${token}` ? handle(request.json) : { status: 401, json: {} };
  const table = {
    [`POST ${SERVICE}/CreateArtifact`]: withToken(({ name, mime_type: type }) => {
      if (find(name))
        return { status: 409, json: { msg: "an artifact with this name already exists on the workflow run" } };
      stored.push({ id: 700 + stored.length, name, type, content: "", isFinal: false });
      return { json: { ok: true, signed_upload_url: `${server.url}/account/blobs/${name}?sig=signature` } };
    }),
    "PUT /account/blobs/:name": ({ url, body }, { name }) => {
      if (url.searchParams.get("comp") === "block") find(name).content += body;
      return { status: 201 };
    },
    [`POST ${SERVICE}/FinalizeArtifact`]: withToken(({ name }) => {
      find(name).isFinal = true;
      return { json: { ok: true, artifact_id: String(find(name).id) } };
    }),
  };
  const server = await new FakeServer(routes(table, { status: 404, json: {} })).start();
  return { server, stored, env: { ACTIONS_RUNTIME_TOKEN: token, ACTIONS_RESULTS_URL: server.url } };
}
