import type { z } from "zod";
import { HttpError, invalid } from "./errors";

function describeSize(bytes: number): string {
  return bytes >= 2 ** 20 ? `${Math.floor(bytes / 2 ** 20)} MB` : `${Math.floor(bytes / 1024)} KB`;
}

/** Stops reading at the limit, whatever length the request declared. */
export async function readBytes(request: Request, maxBytes: number): Promise<Buffer> {
  const tooLarge = (): HttpError =>
    new HttpError(413, `That is more than the limit of ${describeSize(maxBytes)}.`);
  if (Number(request.headers.get("content-length")) > maxBytes) throw tooLarge();
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of request.body ?? []) {
    size += chunk.length;
    if (size > maxBytes) throw tooLarge();
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** PostgreSQL can store neither NUL nor half of a surrogate pair. */
export function storable(text: string): string {
  return text.toWellFormed().replaceAll("\0", "\uFFFD");
}

/** JSON with every string in it made `storable`. */
export function storableJson(data: unknown): string {
  return JSON.stringify(data, (_, value: unknown) =>
    typeof value === "string" ? storable(value) : value,
  );
}

export async function readJson(request: Request, maxBytes: number): Promise<unknown> {
  const text = (await readBytes(request, maxBytes)).toString();
  try {
    return JSON.parse(text || "{}", (key, value: unknown) => {
      if (key !== storable(key)) throw new SyntaxError();
      return typeof value === "string" ? storable(value) : value;
    });
  } catch {
    throw invalid("The request's body is not valid JSON.");
  }
}

export function parseInput<T>(schema: z.ZodType<T>, input: unknown): T {
  const result = schema.safeParse(input);
  if (result.success) return result.data;
  const { message = "Invalid input", path = [] } = result.error.issues[0] ?? {};
  const field = path.join(".") || undefined;
  // Our own messages are sentences. Zod's are not, and need the field's name to make sense.
  throw invalid(/[.?]$/.test(message) || !field ? message : `${field}: ${message}`, field);
}
