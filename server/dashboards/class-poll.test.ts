import { afterAll, expect, it } from "vitest";
import { MISCONCEPTION_IDS } from "@/engine/diagnosis/misconceptions";
import { sharedEngine } from "@/engine/engine";
import { misconceptionPage } from "@/exercises/course/load";
import { freshDatabase } from "../database/testing/database";
import { classPoll } from "./class-poll";

freshDatabase();
afterAll(() => sharedEngine().close());

it.each(MISCONCEPTION_IDS)("offers Python's answer and that of %s, with a picture", async (id) => {
  const { options, divergence } = await classPoll(misconceptionPage(id));
  expect(options.flatMap(({ from }) => from ?? []).sort()).toEqual(["belief", "python"]);
  expect(divergence).not.toBeNull();
});
