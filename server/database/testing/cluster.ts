import { mkdtempSync, rmSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import type { TestProject } from "vitest/node";
import { withConnection } from "../connection";
import { Cluster } from "../embedded/cluster";
import { startEmbedded } from "../embedded/server";
import { migrate } from "../migrate";

declare module "vitest" {
  interface ProvidedContext {
    clusterUrl: string;
  }
}

/** One PostgreSQL for the whole run, with a migrated database named `migrated` to clone. */
export default async function setUpCluster(project: TestProject): Promise<() => Promise<void>> {
  const folder = mkdtempSync(path.join(os.tmpdir(), "namesake-test-"));
  const server = await startEmbedded(new Cluster(folder, true));
  async function tearDown(): Promise<void> {
    await server.stop();
    rmSync(folder, { recursive: true, force: true });
  }
  try {
    await withConnection(server.url, (client) => client.query("CREATE DATABASE migrated"));
    await migrate(server.url.replace("/postgres?", "/migrated?"));
  } catch (error) {
    await tearDown();
    throw error;
  }
  project.provide("clusterUrl", server.url);
  return tearDown;
}
