import { Command, Option } from "commander";
import { changeAccount, createSignInLink, idOfLogin, listStaff } from "@/server/accounts/directory";
import { createOneTimeLink } from "@/server/accounts/links";
import { changeSettings } from "@/server/accounts/settings";
import { backUpAndMigrate } from "@/server/operations/backup/automatic";
import { embeddedFolder, withDatabase } from "@/server/operations/open-database";
import { siteAddress } from "@/server/operations/site-address";
import { databaseUrlOption, dataDirOption, locate, type LocationFlags } from "./location";

export const adminCommand = new Command("admin")
  .description("recover the administrator, make links and change access")
  .addOption(dataDirOption())
  .addOption(databaseUrlOption())
  .option("--json", "print each result as a line of JSON")
  .configureHelp({ showGlobalOptions: true });

function withData(work: () => Promise<void>): Promise<void> {
  const location = locate(adminCommand.opts<LocationFlags>());
  return withDatabase(location, "join", (url) =>
    backUpAndMigrate(url, embeddedFolder(location)).then(work),
  );
}

function print(result: object, text: string): void {
  console.log(adminCommand.opts().json ? JSON.stringify(result) : text);
}

function printLink(label: string, make: () => Promise<string>): Promise<void> {
  return withData(async () => {
    const url = (await siteAddress()) + (await make());
    print({ url }, `${label} (works once): ${url}`);
  });
}

adminCommand
  .command("recover")
  .description("print a link that creates an administrator, or that signs in to an account as one")
  .argument("[login]", "the email address or username to enable and make an administrator")
  .action((login?: string) => {
    if (login === undefined)
      return printLink("Create an administrator", () =>
        createOneTimeLink({ purpose: "FIRST_ADMIN" }),
      );
    return printLink(`${login} is an administrator. Set a password`, async () => {
      const id = await idOfLogin(login);
      await changeAccount(id, { role: "ADMIN", disabled: false });
      return createSignInLink(id);
    });
  });

adminCommand
  .command("link")
  .description("print a link that sets a new password for an account")
  .argument("<login>", "its email address or username")
  .action((login: string) =>
    printLink("Set a password", async () => createSignInLink(await idOfLogin(login))),
  );

adminCommand
  .command("invite")
  .description("print a link that creates a teacher")
  .action(() =>
    printLink("Create a teacher", () => createOneTimeLink({ purpose: "INVITE_TEACHER" })),
  );

adminCommand
  .command("list")
  .description("list the administrators and teachers")
  .action(() =>
    withData(async () => {
      const staff = await listStaff();
      if (staff.length === 0) console.error("There is nobody yet. Try `namesake admin recover`.");
      for (const { id, role, name, email, username, disabled } of staff) {
        const text = [role.toLowerCase(), email ?? username, name, disabled ? "disabled" : ""]
          .join("\t")
          .trim();
        print({ id, role, name, email, username, disabled }, text);
      }
    }),
  );

const STATES = ["open", "closed"];
const isOpen = (state?: string): boolean | undefined =>
  state === undefined ? undefined : state === "open";
const stateOf = (open: boolean): string => (open ? "open" : "closed");

adminCommand
  .command("access")
  .description("show or change who may come in")
  .addOption(
    new Option("--sign-up <state>", "whether anyone may create an account").choices(STATES),
  )
  .addOption(new Option("--guests <state>", "whether answering needs no account").choices(STATES))
  .action((flags: { signUp?: string; guests?: string }) =>
    withData(async () => {
      const settings = await changeSettings({
        signUpOpen: isOpen(flags.signUp),
        guestsOpen: isOpen(flags.guests),
      });
      print(
        settings,
        `Sign-up is ${stateOf(settings.signUpOpen)}. Guest use is ${stateOf(settings.guestsOpen)}.`,
      );
    }),
  );
