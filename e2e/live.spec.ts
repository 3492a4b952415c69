import type { Page } from "@playwright/test";
import { inspect } from "./support/axe";
import { clientOf } from "./support/client";
import { follow, predictionField, press } from "./support/controls";
import { expect, test } from "./support/fixtures";
import { IF_COPIED, printedOn, SALE_PRICE } from "./support/sale-price";

const heading = (page: Page, name: string) => page.getByRole("heading", { level: 1, name });
const status = (page: Page, text: string) => expect(page.getByRole("main")).toContainText(text);

async function vote(phone: Page, text: string): Promise<void> {
  await predictionField(phone).fill(text);
  await press(phone, "Send");
}

test("a live round, with a projector and three phones", async ({ teacher, learner, newPage }) => {
  const { joinCode } = await clientOf(teacher).json("POST", "/api/classes", {
    name: "Lecture",
    timeZone: "UTC",
  });
  await clientOf(learner).json("POST", "/api/join", { code: joinCode });
  const wall = teacher.page;
  await wall.goto(`/practice/${SALE_PRICE}`);
  await follow(wall, "Ask it live");
  await press(wall, "Open the projector");
  const code = await wall.getByText(/^\w{3} \w{3}$/).innerText();
  const roundId = wall.url().split("/").at(-1);

  const [member, flaky, buffered] = [learner.page, await newPage(), await newPage()];
  const phones = [member, flaky, buffered];
  // A proxy that buffers: the stream opens and nothing comes.
  await buffered.route("**/events?*", () => {});
  for (const phone of phones) {
    await phone.setViewportSize({ width: 360, height: 740 });
    await phone.goto("/live");
    await phone.getByLabel("The code on the screen").fill(code.toLowerCase());
    await press(phone, "Join");
  }
  await test.step("guests who were refused come in once the round is opened to all", async () => {
    await status(buffered, "This round is for the members of a class.");
    await clientOf(teacher).json("PATCH", `/api/live/${roundId}`, { openToAll: true });
    for (const phone of phones) await expect(heading(phone, "The round starts soon")).toBeVisible();
  });
  await status(wall, "3 joined");
  const advance = async (name: string, seenBy = phones) => {
    await wall.keyboard.press("PageDown");
    for (const screen of [wall, ...seenBy]) await expect(heading(screen, name)).toBeVisible();
  };

  await advance("Answer on your own");
  const right = await printedOn(member);
  await test.step("a vote that cannot be sent says so, and is sent after a reload", async () => {
    await flaky.route("**/votes", (route) => route.abort());
    await vote(flaky, right);
    await status(flaky, "Sending it again");
    await flaky.unroute("**/votes");
    await flaky.reload();
    await status(flaky, "Your vote is counted.");
  });
  await vote(member, "20, 35");
  await status(wall, "2 of 3 answered");
  await predictionField(buffered).fill("a rude word");
  await status(buffered, "Not sent yet.");

  await advance("Voting is closed");
  await test.step("a reload leaves a closed vote as it was", async () => {
    await member.reload();
    await expect(predictionField(member)).toHaveValue("20, 35");
    await expect(predictionField(member)).toBeDisabled();
    await status(buffered, "You sent no vote.");
  });
  await test.step("nothing that the room gets has a result, a key or a name", async () => {
    const sent = await clientOf(teacher).send("GET", `/api/live/${roundId}/projector`);
    const seen = [
      await sent.text(),
      await wall.locator("body").innerText(),
      await member.content(),
    ].join();
    for (const secret of [right, "50%", "makes a copy"]) expect(seen).not.toContain(secret);
    expect(await wall.locator("body").innerText()).not.toMatch(
      new RegExp(`${learner.name}|${teacher.name}`),
    );
  });

  await test.step("a phone that was offline catches up", async () => {
    await flaky.context().setOffline(true);
    await advance("Convince your neighbour", [member]);
    await advance("Answer again", [member, buffered]);
    await flaky.context().setOffline(false);
    await expect(heading(flaky, "Answer again")).toBeVisible();
  });
  await inspect(member, "a phone's ballot");
  await vote(member, right);
  await vote(buffered, "a rude word");
  await status(wall, "2 of 3 answered");

  await advance("What Python does");
  await expect(wall.getByRole("list", { name: "Answers" })).toContainText(
    `${IF_COPIED}False belief: Assignment makes a copy`,
  );
  await status(wall, "Other answers");
  await status(wall, "Changed their minds: 1 from");
  await status(wall, "If the commonest belief were true");
  await expect(wall.getByText("a rude word")).toHaveCount(0);
  await status(member, "Right: that is what Python does");
  await inspect(wall, "the reveal");

  await wall.setViewportSize({ width: 1366, height: 600 });
  await wall.keyboard.press("PageDown");
  await expect(wall.getByText("As Python does it")).toBeInViewport();
  await advance("Answer on your own", [member]);
  await status(member, "One more like it");
  await wall.goto(`/teach/live/${roundId}`);
  wall.once("dialog", (dialog) => dialog.accept());
  await wall.getByText("Other steps and settings").click();
  await press(wall, "End the round");
  await expect(heading(member, "The round has ended")).toBeVisible();
  await press(wall, "Give the points");
  await status(wall, "Taking part counts.");
  await inspect(wall, "the summary");
  await follow(wall, "Back to the class");
  await expect(wall.getByRole("heading", { name: "Live rounds" })).toBeVisible();
});
