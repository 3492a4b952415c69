import { type BrowserContext, expect, type Frame, type Page, test as base } from "@playwright/test";
import { type Account, type AccountRole, createAccount } from "./accounts";

export { expect };

export interface Person extends Account {
  page: Page;
}

interface Fixtures {
  /** Console errors and uncaught exceptions of every page. Any left at the end fail the test. */
  pageErrors: string[];
  /** Another browser, with no cookies. */
  newPage(): Promise<Page>;
  /** A new account, signed in on a browser of its own. */
  signIn(role: AccountRole, name?: string): Promise<Person>;
  admin: Person;
  teacher: Person;
  learner: Person;
}

/** Chromium logs every refusal, and tests provoke those. A 500 or a missing asset still counts. */
function isRefusal(text: string, url: string): boolean {
  return (
    /^Failed to load resource: .*(status of (4\d\d|503)|net::ERR_)/.test(text) &&
    !url.includes("/_next/")
  );
}

function watch(context: BrowserContext, errors: string[]): void {
  context.on("weberror", (failure) => errors.push(String(failure.error())));
  context.on("console", (message) => {
    const [text, { url }] = [message.text(), message.location()];
    if (message.type() === "error" && !isRefusal(text, url)) errors.push(`${text} (${url})`);
  });
}

/** Until React has taken a page over, a click on it does nothing. */
export async function hydrated(page: Page | Frame): Promise<void> {
  await page.waitForFunction(() =>
    [...document.querySelectorAll("main, main form, main button")].every((element) =>
      Object.keys(element).some((key) => key.startsWith("__reactProps")),
    ),
  );
}

function waitingForHydration(page: Page): Page {
  const [goto, reload] = [page.goto.bind(page), page.reload.bind(page)];
  page.goto = (...call) => goto(...call).then((response) => hydrated(page).then(() => response));
  page.reload = (...call) =>
    reload(...call).then((response) => hydrated(page).then(() => response));
  return page;
}

export const test = base.extend<Fixtures>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  async pageErrors({}, provide) {
    const errors: string[] = [];
    await provide(errors);
    expect(errors, "errors in the browser").toEqual([]);
  },
  async page({ page, context, pageErrors }, provide) {
    watch(context, pageErrors);
    await provide(waitingForHydration(page));
  },
  async newPage({ browser, pageErrors }, provide) {
    const contexts: BrowserContext[] = [];
    await provide(async () => {
      const context = await browser.newContext();
      contexts.push(context);
      watch(context, pageErrors);
      return waitingForHydration(await context.newPage());
    });
    for (const context of contexts) await context.close();
  },
  async signIn({ newPage, baseURL }, provide) {
    await provide(async (role, name) => {
      const [account, page] = await Promise.all([createAccount(role, name), newPage()]);
      await page
        .context()
        .addCookies([
          { name: "namesake.session", value: account.session, url: baseURL, httpOnly: true },
        ]);
      return { ...account, page };
    });
  },
  admin: async ({ signIn }, provide) => provide(await signIn("ADMIN")),
  teacher: async ({ signIn }, provide) => provide(await signIn("TEACHER")),
  learner: async ({ signIn }, provide) => provide(await signIn("LEARNER")),
});
