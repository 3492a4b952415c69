import { ensureGenerated } from "./build.js";
import { fail } from "./run.js";

await ensureGenerated().catch(fail);
