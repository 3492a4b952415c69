import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { packagePath } from "@/engine/package-root";
import { API } from "./permissions/api";
import { PAGES } from "./permissions/pages";
import type { Rule } from "./permissions/rule";
import { addressIn, createWorld, PEOPLE, type World } from "./permissions/world";
import { expect, test } from "./support/fixtures";

const METHOD = /export (?:const|(?:async )?function) (GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS)\b/g;

function sourcesIn(folder: string): { file: string; text: string }[] {
  return readdirSync(packagePath(folder), { recursive: true, encoding: "utf8" })
    .filter((file) => /\.tsx?$/.test(file))
    .map((file) => ({
      file: file.replaceAll(path.sep, "/"),
      text: readFileSync(packagePath(folder, file), "utf8"),
    }));
}

test("the tables name every page and every handler, and there is no other way in", () => {
  const app = sourcesIn("app");
  const addressOf = (file: string) => path.posix.dirname(`/${file}`);
  const named = (name: string) => app.filter(({ file }) => path.posix.parse(file).name === name);
  const pages = named("page").map(({ file }) => addressOf(file));
  const handlers = named("route").flatMap(({ file, text }) => {
    const methods = [...text.matchAll(METHOD)].map(([, method]) => method);
    expect(text.match(/^export /gm), `the exports of ${file}`).toHaveLength(methods.length);
    return methods.map((method) => `${method} ${addressOf(file)}`);
  });
  expect(new Set(Object.keys(PAGES).map((key) => key.replace(/\?.*/, "")))).toEqual(new Set(pages));
  expect(new Set(Object.keys(API).map((key) => key.replace(/[?#].*/, "")))).toEqual(
    new Set(handlers),
  );
  const sources = [...app, ...sourcesIn("components"), ...sourcesIn("server")];
  expect(
    sources.filter(({ text }) => /["']use server["']/.test(text)).map(({ file }) => file),
  ).toEqual([]);
});

function isRefusal({ status, headers }: Response): boolean {
  const toSignIn = status === 307 && /^\/sign-in\?next=/.test(headers.get("location") ?? "");
  return toSignIn || [401, 403, 404].includes(status);
}

/** Those refused go first, so the success of the others also shows that they changed nothing. */
async function tryAsEveryone(
  world: World,
  key: string,
  { allow, prepare, body, status }: Rule,
): Promise<void> {
  const [method = "", pattern = ""] = key.replace(/#.*/, "").split(" ");
  const params = (await prepare?.(world)) ?? {};
  const address = addressIn(world, pattern, params);
  for (const who of [...PEOPLE.filter((person) => !allow.includes(person)), ...allow]) {
    const sent = typeof body === "function" ? await body(world, who, params) : body;
    const response = await world.as[who].send(method, address, sent);
    const text = await response.text();
    const what = `${key} as ${who} gave ${response.status} ${text.slice(0, 120)}`;
    if (allow.includes(who)) {
      const served = status
        ? response.status === status
        : response.status < 400 && !isRefusal(response);
      expect.soft(served, what).toBe(true);
    } else {
      expect.soft(isRefusal(response), what).toBe(true);
      // A page renders beside its layout, so a refusal by the layout alone would still carry it.
      if (who !== "learner")
        expect.soft(text.includes(world.accounts.learner.name), what).toBe(false);
    }
  }
}

test("every page, as everyone", async () => {
  const world = await createWorld();
  for (const [pattern, rule] of Object.entries(PAGES))
    await tryAsEveryone(world, `GET ${pattern}`, rule);
});

for (const [key, rule] of Object.entries(API)) {
  test(`${key}, as everyone`, async () => tryAsEveryone(await createWorld(), key, rule));
}

test("the manual lists the same routes", () => {
  const manual = readFileSync(packagePath("docs", "commands.md"), "utf8");
  const listed = [...manual.matchAll(/`(\/(?!api`)[^` ]+)`/g)].map(([, route]) => `/api${route}`);
  expect(new Set(listed)).toEqual(
    new Set(Object.keys(API).map((key) => /\/[^?#]+/.exec(key)?.[0])),
  );
});
