import { fillNewAccount, follow, predict, press, submitSignIn } from "./support/controls";
import { expect, hydrated, test } from "./support/fixtures";
import { IF_COPIED, printedOn } from "./support/sale-price";
import { type Server, startServer, temporaryDataFolder } from "./support/server";

const PASSWORD = "a long enough password";

let data: ReturnType<typeof temporaryDataFolder>;
let server: Server;

test.beforeAll(async () => {
  data = temporaryDataFolder();
  server = await startServer({ NAMESAKE_DATA_DIR: data.path });
});

test.afterAll(async () => {
  await server.stop();
  data.remove();
});

test("from a first start to the class's grid, and over a restart", async ({ newPage }) => {
  const [admin, teacher, learner] = [await newPage(), await newPage(), await newPage()];
  const { url } = server;

  await test.step("the printed link makes the administrator, who invites a teacher", async () => {
    await admin.goto(server.links[0]?.url ?? "");
    await fillNewAccount(admin, "The Administrator", "admin", PASSWORD);
    await admin.waitForURL("**/admin");
    await hydrated(admin);
    await press(admin, "Invite a teacher");
    await teacher.goto(await admin.getByLabel("Invitation link").inputValue());
    await fillNewAccount(teacher, "The Teacher", "teacher@school.example", PASSWORD);
    await teacher.waitForURL("**/teach");
    await hydrated(teacher);
  });

  const { joinCode, grid } =
    await test.step("the teacher makes a class and assigns a set", async () => {
      await teacher.getByLabel("Class name").fill("Programming 1");
      await press(teacher, "Create class");
      const joinCode = await teacher
        .getByText(/^\w{4}-\w{4}$/)
        .first()
        .innerText();
      await teacher.goto(`${url}/teach/sets`);
      await press(teacher, "New set");
      await teacher.getByLabel("Title").fill("Week 1");
      await press(teacher, "Add The sale price");
      await expect(teacher.getByText(/1 exercise .* Saved/)).toBeVisible();
      await follow(teacher, "Assign");
      await teacher.getByLabel(/^Due/).fill("2099-01-01T12:00");
      await press(teacher, "Assign");
      await teacher.waitForURL(/assigned=/);
      const { pathname, searchParams } = new URL(teacher.url());
      return { joinCode, grid: `${url}${pathname}/${searchParams.get("assigned")}` };
    });

  await test.step("a guest answers at once, is wrong, and is shown why", async () => {
    await learner.goto(url);
    const printed = await printedOn(learner);
    await predict(learner, IF_COPIED);
    await expect(
      learner.getByRole("heading", { name: "Python does something else" }),
    ).toBeFocused();
    await expect(learner.getByRole("group", { name: "Python gives" })).toHaveText(printed);
    await expect(learner.getByText(/if sale = prices made a copy/)).toBeVisible();
    await expect(learner.getByText("As you pictured it")).toBeVisible();
    await expect(learner.getByText("Only the first line makes a list.")).toBeVisible();
    await learner.getByText("Step through it").click();
    await press(learner, "Forward one step");
    await expect(learner.getByText(/^Line 2 binds sale to/)).toBeVisible();
  });

  await test.step("the guest signs up and joins by the code", async () => {
    await follow(learner, "Make an account");
    await fillNewAccount(learner, "The Learner", "learner", PASSWORD);
    await expect(learner.getByRole("link", { name: /The Learner/ })).toBeVisible();
    await learner.goto(`${url}/classes`);
    await learner.getByLabel("Join code").fill(joinCode.toLowerCase());
    await press(learner, "Find class");
    await learner.waitForURL(/\/join\/\w/);
    await hydrated(learner);
    await press(learner, "Join the class");
    await expect(learner.getByRole("link", { name: /Week 1/ })).toBeVisible();
  });

  await test.step("the grid fills in by itself: a wrong answer, then a right one", async () => {
    await teacher.goto(grid);
    const row = teacher.getByRole("row", { name: /The Learner/ });
    await expect(row.getByLabel("No answer")).toBeVisible();
    await learner.goto(url);
    await follow(learner, "Continue");
    await follow(learner, "Start");
    await predict(learner, IF_COPIED);
    await expect(row.getByLabel(/^0 of 1, wrong/)).toBeVisible();
    const first = await printedOn(learner);
    await follow(learner, "Try again");
    await expect(learner.getByText("Attempt 2")).toBeVisible();
    expect(await printedOn(learner)).not.toBe(first);
    await predict(learner, await printedOn(learner));
    await expect(learner.getByRole("heading", { name: /^Right/ })).toBeVisible();
    await expect(row.getByLabel("1 of 1, right, 2 attempts")).toBeVisible();
  });

  await test.step("after a restart all three attempts are there, the guest's too", async () => {
    await Promise.all([teacher.close(), learner.close(), server.stop()]);
    server = await startServer({ NAMESAKE_DATA_DIR: data.path });
    expect(server.links).toEqual([]);
    const phone = await newPage();
    await phone.goto(`${server.url}/sign-in?next=/progress`);
    await submitSignIn(phone, "learner", PASSWORD);
    const attempts = phone.getByRole("link", { name: "The sale price", exact: true });
    await expect(attempts.first()).toBeVisible();
    const opened = await attempts.evaluateAll((links) =>
      links.map((link) => link.getAttribute("href")),
    );
    expect(new Set(opened).size).toBe(3);
    await phone.goto(`${server.url}${opened.at(-1)}`);
    await phone.getByText("Step through it").click();
    await expect(phone.getByRole("slider")).toBeVisible();
  });
});
