import type { FakeReply } from "../server.js";
import { type Call, type Endpoints, invalid, NOT_FOUND, paged, refusal, timestamp, user } from "./replies.js";
import type { Comment, GitHubState } from "./state.js";

const LONGEST_BODY = 65_536;
const MOST_COMMENTS = 2500;
const REACTIONS = ["+1", "-1", "laugh", "confused", "heart", "hooray", "rocket", "eyes"];

function show({ id, body, author, createdAt, updatedAt }: Comment) {
  return { id, body, user: user(author), created_at: timestamp(createdAt), updated_at: timestamp(updatedAt) };
}

function checkBody(body: unknown): FakeReply | undefined {
  if (typeof body !== "string" || body.trim() === "") return invalid("IssueComment", "body", "Body cannot be blank");
  if ([...body].length <= LONGEST_BODY) return undefined;
  return invalid("IssueComment", "body", `Body is too long (maximum is ${LONGEST_BODY} characters)`);
}

export function commentEndpoints(github: GitHubState): Endpoints {
  const onThread = (act: (call: Call, thread: Comment[], pr: number) => FakeReply) => (call: Call) => {
    const number = Number(call.params.number);
    const thread = github.comments.filter(({ pr }) => pr === number);
    return github.pulls.some((pull) => pull.number === number) ? act(call, thread, number) : NOT_FOUND;
  };
  const onComment = (act: (call: Call, comment: Comment) => FakeReply) => (call: Call) => {
    const comment = github.comments.find(({ id }) => id === Number(call.params.id));
    return comment ? act(call, comment) : NOT_FOUND;
  };

  function list(call: Call, thread: Comment[]) {
    const isListed = ({ createdAt }: Comment) =>
      !github.commentLagMs || github.now() >= createdAt + github.commentLagMs;
    return paged(call, thread.filter(isListed), show);
  }

  function create({ json, caller }: Call, thread: Comment[], pr: number) {
    if (thread.length >= MOST_COMMENTS) {
      return refusal(403, `Commenting is disabled on issues with more than ${MOST_COMMENTS} comments`);
    }
    const refused = checkBody(json?.body);
    if (refused) return refused;
    // A comment counts as activity on the pull request, whoever wrote it.
    for (const pull of github.pulls) if (pull.number === pr) pull.updatedAt = github.now();
    return { status: 201, json: show(github.addComment(pr, json.body, caller.login)) };
  }

  // Write access is enough to change anybody's comment, so nothing here protects other people's.
  function update({ json }: Call, comment: Comment) {
    return (
      checkBody(json?.body) ?? { json: show(Object.assign(comment, { body: json.body, updatedAt: github.now() })) }
    );
  }

  function remove(_call: Call, comment: Comment) {
    github.comments.splice(github.comments.indexOf(comment), 1);
    return { status: 204 };
  }

  function react({ json }: Call, { reactions }: Comment) {
    if (!REACTIONS.includes(json?.content))
      return invalid("Reaction", "content", "content is not included in the list");
    const isRepeat = reactions.includes(json.content);
    if (!isRepeat) reactions.push(json.content);
    return { status: isRepeat ? 200 : 201, json: { id: github.nextId(), content: json.content } };
  }

  return {
    "POST /issues/comments/:id/reactions": ["pull-requests", onComment(react)],
    "GET /issues/comments/:id": ["pull-requests", onComment((_call, comment) => ({ json: show(comment) }))],
    "PATCH /issues/comments/:id": ["pull-requests", onComment(update)],
    "DELETE /issues/comments/:id": ["pull-requests", onComment(remove)],
    "GET /issues/:number/comments": ["pull-requests", onThread(list)],
    "POST /issues/:number/comments": ["pull-requests", onThread(create)],
  };
}
