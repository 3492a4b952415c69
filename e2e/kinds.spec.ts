import { readFileSync } from "node:fs";
import type { Locator, Page } from "@playwright/test";
import type { KindId } from "@/exercises/exercise";
import { KIND_IDS } from "@/exercises/kinds/registry";
import { createAccount } from "./support/accounts";
import { clientOf } from "./support/client";
import { predictionField } from "./support/controls";
import { expect, test } from "./support/fixtures";

/** Opens a kind's starter, in one variant, as a teacher's own exercise. */
async function open(page: Page, kind: KindId, url?: string): Promise<void> {
  const teacher = await createAccount("TEACHER");
  const markdown = readFileSync(`content/starters/${kind}.md`, "utf8").replace("3..9", "[3]");
  const { id } = await clientOf(teacher).json("POST", "/api/exercises", { markdown });
  await page.context().addCookies([{ name: "namesake.session", value: teacher.session, url }]);
  await page.goto(`/practice/${id}`);
}

const button = (page: Page, name: string | RegExp) => page.getByRole("button", { name });
const editor = (page: Page) => page.getByRole("textbox", { name: "Your program" });

/** Where to start, and the keys from there. What is in quotes is typed. */
const RIGHT: Record<KindId, [first: (page: Page) => Locator, keys: string[]]> = {
  output: [predictionField, ['"[1,2,3]"']],
  choice: [(page) => page.getByLabel("[[7, 0], [7, 0]]"), ["Space"]],
  session: [
    (page) => page.getByLabel("Result of line 2"),
    ["Tab", '"TypeError"', "Tab", '"([1, 3], [2, 4])"'],
  ],
  checkpoint: [
    (page) => page.getByLabel("a after line 3"),
    ['"[1, 2]"', "Tab", "Space", "Tab", '"[1, 2]"', "Tab", "ArrowRight"],
  ],
  // The row, the table, then past the table's own slot to Another, and the two slots.
  arrows: [(page) => button(page, /^row:/), ["a", "b", ...Array(5).fill("Tab"), "Enter", "a", "a"]],
  repair: [
    editor,
    ["End", ...Array(4).fill("Backspace"), '"None):"', "Enter", '"if basket is None: basket = []"'],
  ],
};

for (const kind of KIND_IDS) {
  test(`${kind}: a right answer by keyboard`, async ({ page, baseURL }) => {
    await open(page, kind, baseURL);
    const [first, keys] = RIGHT[kind];
    await first(page).focus();
    for (const key of keys) {
      if (key.startsWith('"')) await page.keyboard.type(key.slice(1, -1));
      else await page.keyboard.press(key);
    }
    await page.keyboard.press("Control+Enter");
    await expect(page.getByRole("heading", { name: /^Right/ })).toBeVisible();
  });
}

async function tapAndType(field: Locator, text: string): Promise<void> {
  await field.tap();
  await expect(field).toHaveAttribute("autocorrect", "off");
  await expect(field).toHaveAttribute("autocapitalize", "off");
  await field.page().keyboard.insertText(text);
}

/** A wrong answer, and what the page must then say. */
const WRONG: Record<KindId, [answer: (page: Page) => Promise<void>, shown: RegExp]> = {
  output: [
    (page) => tapAndType(predictionField(page), "［1，2］"),
    /Assignment makes a copy|leave the list alone/,
  ],
  choice: [(page) => page.getByText("[[7, 0], [0, 0]]").tap(), /makes separate copies/],
  session: [
    async (page) => {
      await tapAndType(page.getByLabel("Result of line 3"), "TypeError");
      await tapAndType(page.getByLabel("Result of line 4"), "([1, 3], [2])");
    },
    /Python gives \(\[1, 3\], \[2, 4\]\).*Partly right: 67%/,
  ],
  checkpoint: [
    async (page) => {
      for (const line of [3, 4]) {
        await tapAndType(page.getByLabel(`a after line ${line}`), "[1]");
        await page.getByLabel(`a is b after line ${line}`).getByText("False").tap();
      }
    },
    /Python gives \[1, 2\].*Partly right: 25%/,
  ],
  arrows: [
    async (page) => {
      await expect(button(page, /^row:/)).toHaveAttribute("aria-pressed", "true");
      for (const letter of "ABBA") await button(page, `Object ${letter},`).tap();
    },
    /itself, not a new object/,
  ],
  repair: [
    async (page) => {
      await tapAndType(editor(page), " ");
      await editor(page).fill("print(['apple'])\nprint(['pear'])");
    },
    /Not repaired yet.*A new basket holds only its first item.NameError: name 'add'/,
  ],
};

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true });

  test("arrows: dragging draws one, by finger and by mouse", async ({ page, baseURL }) => {
    await open(page, "arrows", baseURL);
    const centre = async (name: string | RegExp) => {
      const {
        x = 0,
        y = 0,
        width = 0,
        height = 0,
      } = (await button(page, name).boundingBox()) ?? {};
      return { x: x + width / 2, y: y + height / 2 };
    };
    await button(page, "Object B,").scrollIntoViewIfNeeded();
    const screen = await page.context().newCDPSession(page);
    for (const [type, touchPoints] of [
      ["touchStart", [await centre(/^row:/)]],
      ["touchMove", [await centre("Object A,")]],
      ["touchMove", [await centre("Object B,")]],
      ["touchEnd", []],
    ] as const) {
      await screen.send("Input.dispatchTouchEvent", { type, touchPoints: [...touchPoints] });
    }
    await expect(button(page, "row: points to B")).toBeVisible();
    const [from, to] = [await centre(/^row:/), await centre("Object A,")];
    await page.mouse.move(from.x, from.y);
    await page.mouse.down();
    await page.mouse.move(to.x, to.y, { steps: 3 });
    await page.mouse.up();
    await expect(button(page, "row: points to A")).toHaveAttribute("aria-pressed", "false");
  });

  for (const kind of KIND_IDS) {
    test(`${kind}: a wrong answer by touch`, async ({ page, baseURL }) => {
      await open(page, kind, baseURL);
      const [answer, shown] = WRONG[kind];
      await answer(page);
      await button(page, /^Check$/).tap();
      await expect(page.getByRole("main")).toContainText(shown);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    });
  }
});
