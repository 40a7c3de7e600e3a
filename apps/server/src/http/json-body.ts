import { QuadlogError } from "@quadlog/rdf-core";
import { messageOf } from "@quadlog/rdf-core/internal";
import type { z } from "zod";
import { type BodyType, JSON_TYPE, unsupportedType } from "./media-types.js";

/** A body of JSON that fits a schema. The members of `wrapper`, as in `{ "account": { … } }`, count as the body's own. */
export function checkJson<Schema extends z.ZodType>(
  schema: Schema,
  { mediaType }: BodyType,
  body: string,
  wrapper?: string,
): z.output<Schema> {
  if (body !== "" && mediaType !== JSON_TYPE) throw unsupportedType(mediaType, [JSON_TYPE]);
  let value: Record<string, unknown>;
  try {
    value = JSON.parse(body || "{}");
  } catch (cause) {
    // The parser's own message quotes the body, which may hold a password.
    const place = /at position \d+/.exec(messageOf(cause))?.[0];
    throw new QuadlogError("invalid-body", `the body is not JSON${place ? `: it fails ${place}` : ""}`);
  }
  if (wrapper !== undefined && typeof value?.[wrapper] === "object") {
    const { [wrapper]: inner, ...outer } = value;
    value = { ...outer, ...(inner as object) };
  }
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const faults = result.error.issues.map(({ path, message }) =>
    path.length > 0 ? `${path.join(".")}: ${message}` : message,
  );
  throw new QuadlogError("invalid-body", `the body is not as this route takes it: ${faults.join("; ")}`);
}
