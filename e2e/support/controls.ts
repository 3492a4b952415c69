import type { Frame, Locator, Page } from "@playwright/test";

export function press(page: Page | Frame, name: string | RegExp): Promise<void> {
  return page.getByRole("button", { name, exact: true }).click();
}

export function follow(page: Page | Frame, name: string | RegExp): Promise<void> {
  return page.getByRole("link", { name, exact: true }).click();
}

export function predictionField(page: Page): Locator {
  return page.getByLabel("What does it print?");
}

export async function predict(page: Page, text: string): Promise<void> {
  await predictionField(page).fill(text);
  await press(page, /^(Check|Hand in)$/);
}

export async function fillNewAccount(
  page: Page,
  name: string,
  login: string,
  password: string,
): Promise<void> {
  await page.getByLabel("Name", { exact: true }).fill(name);
  await page.getByLabel("Email or username").fill(login);
  await page.getByLabel("Password", { exact: true }).fill(password);
  await press(page, "Create account");
}

export async function submitSignIn(page: Page, login: string, password: string): Promise<void> {
  await page.getByLabel("Email or username").fill(login);
  await page.getByLabel("Password").fill(password);
  await press(page, "Sign in");
}
