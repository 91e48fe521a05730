import { z } from "zod";
import { InvalidValue } from "../../errors/error.js";
import { isPrivateChannel } from "../../http/address.js";
import { parseYaml } from "../../system/yaml.js";
import { type Kind, kind, lines } from "./kinds.js";

/** A YAML list, or text with one item a line. */
export const OneOrMany = z.union([lines, z.array(z.string())]).default([]);

const Purge = z.strictObject({ url: z.string().trim(), tags: OneOrMany, paths: OneOrMany });
export type Purge = z.infer<typeof Purge>;

export const purge: Kind<Purge> = kind((text) => {
  const value = parseYaml("The `purge` input", text);
  if (value instanceof InvalidValue) return value;
  const request = Purge.safeParse(value).data;
  if (!request) {
    return new InvalidValue(
      "is not a map of `url`, `tags` and `paths`",
      "Write it as `{ url: /api/purge, tags: [products], paths: [/] }`.",
    );
  }
  const absolute = URL.parse(request.url);
  if (absolute ? isPrivateChannel(absolute) : /^\/(?!\/)[^\s\\]*$/.test(request.url)) return request;
  return new InvalidValue(
    "has a `url` that `purge-token` cannot safely be sent to",
    "Give an HTTPS address, or a path on production such as `/api/purge`.",
  );
});
