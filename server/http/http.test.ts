import { expect, test } from "vitest";
import { z } from "zod";
import { parseInput, readJson } from "./body";
import { download } from "./download";
import { failureResponse } from "./failure";
import { isCrossSite } from "./origin";

const post = (body: BodyInit) =>
  new Request("http://localhost/", { method: "POST", body, duplex: "half" } as RequestInit);

test("a body that declares no length is cut off at the limit", async () => {
  const endless = new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array(512)) });
  await expect(readJson(post(endless), 2048)).rejects.toMatchObject({
    status: 413,
    message: "That is more than the limit of 2 KB.",
  });
});

test("a body holds only text that PostgreSQL can store", async () => {
  expect(await readJson(post('{"a": ["x\\u0000\\ud800"]}'), 100)).toEqual({ a: ["x\uFFFD\uFFFD"] });
  await expect(readJson(post('{"\\u0000": 1}'), 100)).rejects.toMatchObject({ status: 400 });
  await expect(readJson(post("{"), 100)).rejects.toThrow("not valid JSON");
});

test("bad input is refused by its field's name", () => {
  const schema = z.object({ target: z.object({ variant: z.int() }) });
  expect(() => parseInput(schema, { target: { variant: "1" } })).toThrow(/^target\.variant: /);
});

test.each([
  [{}, false],
  [{ "sec-fetch-site": "same-origin" }, false],
  [{ "sec-fetch-site": "same-site" }, true],
  [{ "sec-fetch-site": "cross-site" }, true],
  [{ origin: "http://school.test:3000", host: "school.test:3000" }, false],
  [{ origin: "http://school.test:4000", host: "school.test:3000" }, true],
  [{ origin: "null", host: "school.test" }, true],
])("a request with %j is from another site: %s", (headers, expected) => {
  expect(isCrossSite(new Headers(headers))).toBe(expected);
});

test("a file's name cannot break out of its header", () => {
  const header = download('Zoë "1"\r\nset-cookie: a/b.csv', "text/csv", "").headers.get(
    "content-disposition",
  );
  expect(header).toMatch(
    /^attachment; filename="[ -!#-.0-~]+"; filename\*=UTF-8''Zo%C3%AB[\w%.-]+$/,
  );
});

test("a full engine asks for a retry", () => {
  const full = Object.assign(new Error("full"), { name: "EngineBusyError" });
  const { status, headers } = failureResponse(full, post(""));
  expect([status, headers.get("retry-after")]).toEqual([503, "2"]);
});
