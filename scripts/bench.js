import { ensureGenerated } from "./build.js";
import { ensureInstalled } from "./install.js";
import { fail, runTool } from "./run.js";

await ensureInstalled().then(ensureGenerated).catch(fail);
const kept = await runTool("tsx", ["bench/main.ts", ...process.argv.slice(2)], {
  stdio: "inherit",
});
process.exitCode = kept ? 0 : 1;
