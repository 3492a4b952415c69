import type http from "node:http";
import { watch } from "chokidar";
import { packagePath } from "@/engine/package-root";
import { courseProblems, forgetCourse } from "@/exercises/course/load";
import { syncCourse } from "@/server/bank/course";
import { log } from "./log";
import type { Handler } from "./next-app";

/** An editor writes a file in several steps. */
const SETTLE_MS = 100;

/**
 * For `npm run dev`. Next follows edits to code, but exercises are files that are read into the
 * database. This reads them again, and tells each open page (`ReloadOnEdit`) to reload.
 */
export function followContentEdits(handler: Handler): Handler {
  const pages = new Set<http.ServerResponse>();
  async function reload(): Promise<void> {
    forgetCourse();
    for (const { file, line, message } of courseProblems()) log.warn(`${file}:${line}: ${message}`);
    await syncCourse();
    for (const page of pages) page.write("data: edited\n\n");
  }

  let settling: NodeJS.Timeout | undefined;
  watch(packagePath("content", "exercises"), { ignoreInitial: true }).on("all", () => {
    clearTimeout(settling);
    settling = setTimeout(
      () => reload().catch((err: unknown) => log.error({ err }, "the course was not read again")),
      SETTLE_MS,
    );
  });

  return async (request, response) => {
    if (request.url !== "/_next/content-edits") return handler(request, response);
    response.writeHead(200, { "content-type": "text/event-stream" }).write("retry: 500\n\n");
    pages.add(response.on("close", () => pages.delete(response)));
  };
}
