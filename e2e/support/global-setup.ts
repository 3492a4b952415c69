import { startServer, temporaryDataFolder } from "./server";

/** One server for all the journeys, unless E2E_URL and E2E_DATABASE_URL name one that is running. */
export default async function startSharedServer(): Promise<(() => Promise<void>) | undefined> {
  if (process.env.E2E_URL) return;
  const data = temporaryDataFolder();
  const server = await startServer({ NAMESAKE_DATA_DIR: data.path });
  process.env.E2E_URL = server.url;
  process.env.E2E_DATABASE_URL = data.database().url;
  process.env.E2E_ADMIN_LINK = server.links[0]?.url;
  return async () => {
    await server.stop();
    data.remove();
    const complaints = server
      .log()
      .split("\n")
      .filter((line) => /"level":"error"|⨯/.test(line));
    if (complaints.length > 0)
      throw new Error(`The server logged errors:\n${complaints.join("\n")}`);
  };
}
