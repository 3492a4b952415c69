import { sharedEngine } from "@/engine/engine";
import { createOneTimeLink } from "@/server/accounts/links";
import { hasAdministrator } from "@/server/accounts/roles";
import { cookieSecret } from "@/server/accounts/secret";
import { syncCourse } from "@/server/bank/course";
import { warmBank } from "@/server/bank/warm";
import { keepPlatformsUpToDate } from "@/server/lti/worker";
import { backUpAndMigrate, keepDailyBackups } from "./backup/automatic";
import { checkSignInSettings, readBackupsKept, readNetwork } from "./environment";
import { keepHouse } from "./housekeeping";
import { listen } from "./http-server";
import { log } from "./log";
import { loadApp } from "./next-app";
import { embeddedFolder, type Location, openDatabase } from "./open-database";
import { listeningAddress, recordAddress } from "./site-address";
import { warmUp } from "./warm-up";

interface ServeOptions extends Location {
  host: string;
  port: number;
  demo: boolean;
  /** Serves the sources as they are edited, in place of the build. */
  dev: boolean;
  /** Hears of each stage as it begins. */
  progress(text: string): void;
  /** Is given each thing to stop as it starts. They are to be stopped last first. */
  defer(stop: () => Promise<void>): void;
}

interface Welcome {
  address: string;
  links: { label: string; url: string }[];
}

/** Resolves once answers can be taken. */
export async function serve({
  host,
  port,
  demo,
  dev,
  progress,
  defer,
  ...location
}: ServeOptions): Promise<Welcome> {
  checkSignInSettings(process.env);
  readBackupsKept(process.env);
  const network = readNetwork(process.env);
  const http = await listen(host, port, network, dev);
  const address = network.publicUrl?.origin ?? listeningAddress(host, http.port);

  progress(location.url ? "Connecting to PostgreSQL" : `Starting PostgreSQL in ${location.folder}`);
  const opening = openDatabase(location, "own");
  defer(() =>
    opening.then(
      (database) => database.stop(),
      () => {},
    ),
  );
  defer(() => sharedEngine().close());
  defer(http.close);
  const database = await opening;
  const dataFolder = embeddedFolder(location);
  const migrations = await backUpAndMigrate(database.url, dataFolder);
  if (migrations.length > 0) log.debug({ migrations }, "migrated");

  progress("Starting Python and loading the course");
  const [, , handler] = await Promise.all([
    sharedEngine().ready(),
    syncCourse(),
    loadApp(host, http.port, dev),
  ]);
  await cookieSecret();
  await recordAddress(address);

  const links: { label: string; path: string }[] = [];
  if (demo) {
    progress("Preparing the demonstration");
    links.push(...(await (await import("@/server/demo/seed")).seedDemo()));
  }
  if (!(await hasAdministrator())) {
    links.push({
      label: "Create the administrator (works once)",
      path: await createOneTimeLink({ purpose: "FIRST_ADMIN" }),
    });
  }

  http.open(dev ? (await import("./content-edits")).followContentEdits(handler) : handler);
  keepHouse();
  defer(keepPlatformsUpToDate());
  if (dataFolder && !demo && !dev) keepDailyBackups(database.url, dataFolder);
  if (process.env.NAMESAKE_PREPARE_COURSE !== "false")
    warmBank().catch((err: unknown) => log.warn({ err }, "the course could not be prepared ahead"));
  if (!dev) await warmUp(listeningAddress(host, http.port), new Date(), progress);
  return { address, links: links.map(({ label, path }) => ({ label, url: address + path })) };
}
