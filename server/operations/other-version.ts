import path from "node:path";
import type { Cluster } from "@/server/database/embedded/cluster";
import { DATABASE_USER, PASSWORD_FILE } from "@/server/database/embedded/initdb";
import { findNewestBackup } from "./backup/automatic";

const SPARE_PORT = 54329;

/** PostgreSQL reads only the files of its own major version. A backup goes between any two. */
export function refuseOtherVersion(cluster: Cluster): void {
  const { stored, installed } = cluster.versions();
  if (stored === installed) return;
  const { dataFolder, folder } = cluster;
  const password = `$(cat "${path.join(folder, PASSWORD_FILE)}")`;
  const url = `postgresql://${DATABASE_USER}:${password}@127.0.0.1:${SPARE_PORT}/postgres`;
  const restore = (file: string): string =>
    `  namesake restore "${file}" --data-dir "${dataFolder}-${installed}"`;
  const newest = findNewestBackup(dataFolder);
  const lines = [
    `The data in ${dataFolder} is from PostgreSQL ${stored}, and this Namesake has PostgreSQL ${installed}. Nothing was changed.`,
    "Back it up with the Namesake that last served it:",
    `  namesake backup school.backup --data-dir "${dataFolder}"`,
    `Or install PostgreSQL ${stored}, and run this as the owner of ${folder}:`,
    `  pg_ctl start -D "${folder}" -o "-p ${SPARE_PORT} -c unix_socket_directories="`,
    `  namesake backup school.backup --database-url "${url}"`,
    `  pg_ctl stop -D "${folder}"`,
    "Then restore it with this Namesake, and serve the new folder:",
    restore("school.backup"),
  ];
  if (newest) {
    lines.push(
      `Or restore the last automatic backup, which lacks what came after ${newest.writtenAt.toISOString()}:`,
      restore(newest.file),
    );
  }
  throw new Error(lines.join("\n"));
}
