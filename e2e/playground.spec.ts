import { readFile } from "node:fs/promises";
import type { Page } from "@playwright/test";
import { press } from "./support/controls";
import { expect, test } from "./support/fixtures";

const ALIASING = "a = [1]\nb = a\nb.append(2)\nprint(a)";

async function enter(page: Page, source: string): Promise<void> {
  await page.goto("/playground");
  await page.getByRole("textbox", { name: "Program" }).fill(source);
}

test("a program is run and stepped through by keyboard, and shared at a step", async ({
  page,
  newPage,
}) => {
  await enter(page, ALIASING);
  await page.keyboard.press("Control+Enter");
  await expect(page.getByRole("group", { name: "Python prints" })).toHaveText("[1, 2]");
  await page.keyboard.press("End");
  await expect(page.getByRole("group", { name: "Python prints" }).locator("strong")).toHaveText(
    "[1, 2]",
  );
  await page.keyboard.press("ArrowLeft");
  const mutation = "Line 3 mutates the list that a and b share into [1, 2].";
  await expect(page.getByText(mutation)).toBeVisible();

  await page.locator("[data-name=b]").hover();
  await expect(page.getByText("One list: a and b.")).toBeVisible();
  await press(page, "Options");
  await page.getByLabel("Draw numbers and strings as objects").check();
  await expect(page.locator("svg text", { hasText: /^int$/ })).toHaveCount(2);
  await page.getByText("The diagram in words").click();
  await expect(page.getByText("b is bound to list #1.")).toBeVisible();

  await press(page, "Share");
  const link = await page.getByLabel("Link to this program").inputValue();
  const friend = await newPage();
  await friend.goto(link);
  await expect(friend.getByText(mutation)).toBeVisible();
  await expect(friend.getByRole("textbox", { name: "Program" })).toContainText("b.append(2)");
});

test("the editor stands beside the picture, and a rerun keeps the place", async ({ page }) => {
  await page.setViewportSize({ width: 1366, height: 800 });
  const source = "names = []\nfor n in range(2):\n    names += [input()]\nspare = [0]\n";
  await page.goto(`/playground#program=${encodeURIComponent(source)}`);
  await expect(page.getByText("found no line left to read")).toBeVisible();
  await page.getByLabel("Typed lines").fill("Ann\nBo");
  await press(page, "Run");
  await expect(page.getByText("Step 1 of 7")).toBeVisible();
  const number = page.locator(".cm-gutterElement", { hasText: /^3$/ });
  await number.click();
  await number.click();
  await expect(page.getByText("Step 5 of 7")).toBeVisible();
  await expect(page.locator(".cm-running")).toHaveText("names += [input()]");

  const editor = page.getByRole("textbox", { name: "Program" });
  const picture = page.getByRole("img", { name: /^Names and objects/ });
  const [left, right] = [await editor.boundingBox(), await picture.boundingBox()];
  expect(right?.y).toBeLessThan(260);
  expect(right?.x).toBeGreaterThan((left?.x ?? 0) + (left?.width ?? Infinity));

  await editor.fill(`alias = (\n${source}`);
  await expect(page.getByText("This is the run before your edit")).toBeVisible();
  await page.keyboard.press("Control+Enter");
  await expect(page.locator(".cm-failed")).toBeVisible();
  await editor.fill(`extra = 1\n${source}`);
  await page.keyboard.press("Control+Enter");
  await expect(page.getByText("Step 6 of 8")).toBeVisible();
  await expect(editor).toBeFocused();
  await press(page, "Step inside");
  await expect(page.locator(".cm-content .part-value")).toHaveText("gives ['Ann']");

  await press(page, "Last step");
  await press(page, "Options");
  await page.getByRole("checkbox", { name: "spare" }).uncheck();
  const saved = async (format: string) => {
    const download = page.waitForEvent("download");
    await press(page, `Save as ${format}`);
    return readFile(await (await download).path());
  };
  const svg = String(await saved("SVG"));
  expect(svg).toContain("'Bo'");
  expect(svg).toContain("@font-face");
  expect(svg).not.toMatch(/spare|var\(|class=/);
  expect((await saved("PNG")).toString("latin1", 1, 4)).toBe("PNG");
});

test("a call is stepped over, a line is opened, and an object's changes are followed", async ({
  page,
}) => {
  const asked: string[] = [];
  page.on("request", (request) => request.url().endsWith("/parts") && asked.push(request.url()));
  await enter(page, "def row(n): return [n]\nv = [row(1), row(2)]\nv[:][1][0] = 8\nw = v\nw.pop()");
  await press(page, "Run");
  await press(page, "Step over");
  await expect(page.getByText("Line 2 binds v")).toBeVisible();
  await press(page, "Forward one step");
  expect(asked).toEqual([]);

  await press(page, "Step inside");
  await expect(page.getByText("Part 1 of 4")).toBeVisible();
  await page.keyboard.press("i");
  await expect(page.locator("svg text", { hasText: /^v\[:\]$/ })).toBeVisible();
  await page.keyboard.press("i");
  await expect(page.getByText("v[:][1] gives the list at v[1].")).toBeVisible();
  expect(asked).toHaveLength(1);

  await page.locator("[data-name=v]").click();
  await press(page, "Next change of the chosen object");
  await expect(page.getByText("Line 5 mutates the list that v and w share")).toBeVisible();
});

test("on a phone, a wrong prediction is diagnosed with two pictures", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await enter(page, ALIASING);
  await press(page, "Predict first");
  await page.keyboard.type("[1");
  await press(page, "Check");
  await expect(page.getByRole("status")).toContainText("bracket");
  await page.locator("textarea").fill("[1]");
  await press(page, "Check");

  const figure = (name: string) => page.getByRole("figure").filter({ hasText: name });
  await expect(figure("As you pictured it")).toContainText("a and b are two separate lists.");
  await expect(figure("As Python does it")).toContainText("a and b are one list.");
  await press(page, "At the end");
  await expect(figure("As you pictured it")).toContainText("a is [1].");
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});

test("a program that cannot run says why and is kept, and the editor can be left", async ({
  page,
}) => {
  await enter(page, "print 'hello'");
  await press(page, "Predict first");
  await page.keyboard.type("hello");
  await press(page, "Check");
  await expect(page.getByText("This is Python 2")).toBeVisible();
  await expect(page.getByText("Your prediction was not judged")).toBeVisible();
  await page.reload();
  const editor = page.getByRole("textbox", { name: "Program" });
  await expect(editor).toHaveText("print 'hello'");

  await editor.click();
  await page.keyboard.press("Home");
  await page.keyboard.press("Tab");
  await expect(editor).toBeFocused();
  await page.keyboard.press("Escape");
  await page.keyboard.press("Tab");
  await expect(page.getByRole("button", { name: "Run" })).toBeFocused();
});

test("a pasted session is mended, and the mending is told", async ({ page }) => {
  await enter(page, "```python\n>>> a = b =\u00a0[1]\n>>> b.append(2)\n>>> a\n[1, 2]\n```");
  await press(page, "Run");
  await expect(page.getByRole("group", { name: "Python prints" })).toHaveText("[1, 2]");
  await expect(page.getByText("Turned the >>> session into a program")).toBeVisible();
});

test("a long run is marked as cut, and no text outgrows its box", async ({ page }) => {
  await enter(
    page,
    "rows = []\nfor i in range(6000):\n    rows.append([i, 'x' * (i % 40)])\nprint(len(rows))",
  );
  await press(page, "Run");
  await expect(page.getByRole("group", { name: "Python prints" })).toHaveText("6000");
  await press(page, "Last step");
  await expect(page.getByText("Step 10,000 of 10,000")).toBeVisible();
  await expect(page.getByText("The trace is cut. The program")).toBeVisible();

  const overflowing = await page
    .locator("svg[role=img] > g[data-object]")
    .evaluateAll(async (cards) => {
      await document.fonts.ready;
      return cards.map((card) => {
        const box = card.querySelector("rect")?.getBBox();
        return [...card.querySelectorAll("text")].filter((text) => {
          const { x, width } = text.getBBox();
          return x < 0 || x + width > (box?.width ?? 0);
        }).length;
      });
    });
  expect(overflowing.length).toBeGreaterThan(5);
  expect(Math.max(...overflowing)).toBe(0);
});

test("only a teacher is offered to make an exercise of a program", async ({ page, teacher }) => {
  await enter(page, ALIASING);
  await expect(page.getByRole("button", { name: "Make this an exercise" })).toHaveCount(0);
  await enter(teacher.page, ALIASING);
  await press(teacher.page, "Make this an exercise");
  await expect(teacher.page).toHaveURL(/\/teach\/exercises\/new\?program=/);
  await expect(teacher.page.locator(".cm-content")).toContainText("b.append(2)");
});
