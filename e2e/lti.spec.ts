import { randomUUID } from "node:crypto";
import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import AxeBuilder from "@axe-core/playwright";
import { chromium, type BrowserContext, type Frame, type Page } from "@playwright/test";
import { findBrowser } from "@/scripts/browser.js";
import type { Visit } from "@/server/lti/testing/launch-claims";
import { TestPlatform } from "@/server/lti/testing/platform";
import type { Member } from "@/server/lti/testing/products";
import { createAccount, sql } from "./support/accounts";
import { clientOf } from "./support/client";
import { follow, press, submitSignIn } from "./support/controls";
import { expect, hydrated, test } from "./support/fixtures";
import { printedBy, SALE_PRICE } from "./support/sale-price";
import { startServer, temporaryDataFolder, UNPREPARED } from "./support/server";

const member = (role: Member["role"], name: string): Member => ({ id: randomUUID(), role, name });

/** With Chromium's own setting. It can also refuse a site every cookie inside another's frame. */
async function blockingThirdParties(profile: string, refused?: string): Promise<BrowserContext> {
  const cookies = refused ? { [refused]: { setting: 2 } } : {};
  const preferences = {
    profile: { cookie_controls_mode: 1, content_settings: { exceptions: { cookies } } },
  };
  mkdirSync(path.join(profile, "Default"), { recursive: true });
  writeFileSync(path.join(profile, "Default", "Preferences"), JSON.stringify(preferences));
  return chromium.launchPersistentContext(profile, { executablePath: findBrowser() });
}

async function toolIn(page: Page, address: string, heading: string): Promise<Frame> {
  await page.goto(address, { waitUntil: "commit" });
  await expect(page.frameLocator("iframe").getByRole("heading", { level: 1 })).toHaveText(heading);
  const frame = page.frames()[1] as Frame;
  await hydrated(frame);
  return frame;
}

async function newWindow(from: Page, open: Promise<unknown>): Promise<Page> {
  const [page] = await Promise.all([from.context().waitForEvent("page"), open]);
  await page.getByRole("heading", { level: 1 }).waitFor();
  await hydrated(page);
  return page;
}

async function answerRightly(where: Page | Frame): Promise<void> {
  await where.getByRole("link", { name: /^Start/ }).click();
  const program = await where.getByRole("group", { name: "Program" }).first().innerText();
  await where.getByLabel("What does it print?").fill(printedBy(program));
  const stored = ("page" in where ? where.page() : where).waitForResponse("**/api/attempts");
  await press(where, "Check");
  expect((await stored).status()).toBe(200);
}

test("a course is connected, picks a set, is answered in its frame or a window, and gets grades", async () => {
  test.slow();
  // Its own server, because it is killed.
  const data = temporaryDataFolder();
  let server = await startServer({ ...UNPREPARED, NAMESAKE_DATA_DIR: data.path });
  const lms = await TestPlatform.start("moodle", server.url);
  const [usual, strict] = await Promise.all([
    blockingThirdParties(test.info().outputPath("usual")),
    blockingThirdParties(test.info().outputPath("strict"), `${server.url},${lms.origin}`),
  ]);
  try {
    const [page, strictPage] = [await usual.newPage(), await strict.newPage()];
    const [tess, ada, bo] = [
      member("teacher", "Tess"),
      member("learner", "Ada"),
      member("learner", "Bo"),
    ];
    const course = lms.addCourse("Programming 1", [tess, ada, bo]);
    const visit = (who: Member): Visit => ({ course, member: who, activity: course.activities[0] });
    const own = await createAccount("TEACHER", "Tess Own", data.database().url);
    const set = { title: "Week 1", items: [{ exerciseId: SALE_PRICE, points: 5 }] };
    await clientOf(own, server.url).json("POST", "/api/sets", set);

    await test.step("the administrator's link registers the platform", async () => {
      const admin = clientOf(
        await createAccount("ADMIN", "Admin", data.database().url),
        server.url,
      );
      const link = server.url + (await admin.json("POST", "/api/admin/platforms/invitations")).path;
      const tool = await toolIn(page, lms.registrationPage(link), "Connect to Namesake");
      await press(tool, "Connect");
      await press(tool, "Finish");
      await expect(page).toHaveTitle("Closed");
    });

    await test.step("the teacher brings their own account, and links the course", async () => {
      const tool = await toolIn(page, lms.pageFor(visit(tess)), "Give this course a class");
      const popup = await newWindow(page, follow(tool, "Use that account"));
      await submitSignIn(popup, own.username, own.password);
      await popup.getByRole("heading", { name: "Use your own account" }).waitFor();
      await hydrated(popup);
      await press(popup, "Use this account");
      await expect(tool.getByRole("banner")).toContainText("Tess Own");
      await hydrated(tool);
      await press(tool, "Go on");
      await expect(tool.getByLabel("Problem set")).toContainText("Week 1");
    });

    await test.step("with no cookie in the frame, a pick made in a window returns through it", async () => {
      const tool = await toolIn(
        strictPage,
        lms.pageFor(visit(tess)),
        "Namesake needs its own window",
      );
      const popup = await newWindow(strictPage, follow(tool, "Open in a new window"));
      await press(popup, "Add to the course");
      await expect(tool.getByText("Added Week 1")).toBeVisible();
    });

    await test.step("a learner answers in the frame, and the score arrives", async () => {
      const tool = await toolIn(page, lms.pageFor(visit(ada)), "Week 1");
      const kept = "document.cookie = 'third=party; SameSite=None; Secure'; document.cookie";
      expect(await tool.evaluate(kept), "third-party cookies are blocked").toBe("");
      await answerRightly(tool);
      await expect.poll(() => course.gradeOf(ada)?.points).toBe(5);
    });

    await test.step("a score survives an outage, and a kill right after its answer", async () => {
      lms.intercept = ({ url }) => (url.pathname.endsWith("/scores") ? { status: 503 } : undefined);
      const tool = await toolIn(
        strictPage,
        lms.pageFor(visit(bo)),
        "Namesake needs its own window",
      );
      await answerRightly(await newWindow(strictPage, follow(tool, "Open in a new window")));
      await server.stop("SIGKILL");
      expect(course.gradeOf(bo)).toBeUndefined();
      lms.intercept = undefined;
      server = await startServer({
        ...UNPREPARED,
        NAMESAKE_DATA_DIR: data.path,
        PORT: new URL(server.url).port,
      });
      // The kill may have left a lease, which need not be waited for here.
      await sql(`UPDATE "LtiPlatform" SET "busyUntil" = now()`, [], data.database().url);
      await expect.poll(() => course.gradeOf(bo)?.points).toBe(5);
    });

    await test.step("the teacher sees what was sent, in a window, as no frame may show it", async () => {
      const tool = await toolIn(page, lms.pageFor(visit(tess)), "Week 1");
      const report = await newWindow(page, follow(tool, "Scores for the gradebook"));
      await expect(report.getByText(/^Sent 5 of 5 on/)).toHaveCount(2);
      expect((await new AxeBuilder({ page: report }).analyze()).violations).toEqual([]);
      const refused = page.waitForEvent("console", (it) =>
        /frame-ancestors 'none'/.test(it.text()),
      );
      await tool.evaluate((address) => location.assign(address), report.url());
      await refused;
    });

    await test.step("a launch that is sent again is refused with a message", async () => {
      const posted = page.waitForRequest("**/api/lti/launch");
      await toolIn(page, lms.pageFor(visit(ada)), "Week 1");
      const again = await fetch(`${server.url}/api/lti/launch`, {
        method: "POST",
        body: (await posted).postData(),
      });
      expect(await again.text()).toContain("This request has been used already.");
    });
  } finally {
    await Promise.all([usual.close(), strict.close(), server.stop()]);
    lms.stop();
    data.remove();
  }
});
