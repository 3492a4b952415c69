import { Command, InvalidArgumentError, Option } from "commander";
import { log } from "@/server/operations/log";
import { serve } from "@/server/operations/serve";
import { databaseUrlOption, dataDirOption, locate, type LocationFlags } from "./location";

const DEFAULT_PORT = 3000;
const STOP_MS = 20_000;

function parsePort(text: string): number {
  if (text === "") return DEFAULT_PORT;
  if (!/^\d+$/.test(text) || Number(text) > 65_535)
    throw new InvalidArgumentError("A port is a number up to 65535.");
  return Number(text);
}

async function run(
  flags: LocationFlags & { port: number; host: string; json?: boolean; dev?: boolean },
): Promise<void> {
  const { port, host, demo = false, dev = false, json } = flags;
  const say = json ? console.error : console.log;
  const stops: (() => Promise<void>)[] = [];
  let stopping: Promise<void> | undefined;

  async function stopAll(): Promise<void> {
    setTimeout(() => process.exit(1), STOP_MS).unref();
    // Stopping makes background work fail, so from here on its errors are not logged.
    log.level = "error";
    for (const stop of stops.toReversed()) await stop();
  }

  // Ctrl-C arrives twice under npm, which passes on what the terminal has already sent.
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
    process.on(signal, () => void (stopping ??= stopAll().then(() => process.exit(0))));
  }

  try {
    const welcome = await serve({
      ...locate(flags),
      port,
      host: host || "127.0.0.1",
      demo,
      dev,
      progress: (text) => say(`${text}…`),
      defer: (stop) => stops.push(stop),
    });
    if (json) return console.log(JSON.stringify(welcome));
    console.log(`\nNamesake is ready at ${welcome.address}`);
    for (const { label, url } of welcome.links) console.log(`${label}: ${url}`);
    console.log("Ctrl-C stops it.\n");
  } catch (error) {
    await (stopping ??= stopAll());
    throw error;
  }
}

export const serveCommand = new Command("serve")
  .description("run the web server and its database")
  .addOption(
    new Option("-p, --port <number>", "port to listen on; 0 picks one")
      .env("PORT")
      .argParser(parsePort)
      .default(DEFAULT_PORT),
  )
  .addOption(
    new Option("--host <address>", "address to listen on").env("HOST").default("127.0.0.1"),
  )
  .addOption(dataDirOption())
  .addOption(databaseUrlOption())
  .option("--demo", "serve a simulated class, from a data folder of its own")
  .option("--json", "print {address, links} once ready")
  .addOption(new Option("--dev", "serve the sources, for `npm run dev`").hideHelp())
  .action(run);
