import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { isInRange } from "./node-version.js";

const rangeOf = (folder: string): string =>
  JSON.parse(readFileSync(`${folder}/package.json`, "utf8")).engines.node;

const VERSIONS = ["18.20", "20.18", "20.19", "21.7", "22.11", "22.12", "23.11", "24.0", "26.1"];
const accepted = (folder: string) => VERSIONS.filter((each) => isInRange(each, rangeOf(folder)));

test("the Node versions that are stated are those that Prisma and Next accept", () => {
  expect(accepted(".")).toEqual(["20.19", "22.12", "24.0", "26.1"]);
  expect(accepted("node_modules/prisma")).toEqual(accepted("."));
  expect(accepted("node_modules/next")).toEqual(expect.arrayContaining(accepted(".")));
});
