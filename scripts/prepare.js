// Builds what the npm package holds. npm runs this for `npm pack` and for an install from git.
import { ensureBuilt } from "./build.js";
import { ensureInstalled } from "./install.js";
import { fail, ROOT } from "./run.js";

// It also runs this after installing a checkout's own dependencies, when nothing is being packed.
const { npm_command: command, npm_config_local_prefix: project } = process.env;
const isOwnInstall =
  command !== "pack" &&
  command !== "publish" &&
  command !== "run" &&
  command !== "run-script" &&
  project === ROOT;
if (!isOwnInstall) await ensureInstalled().then(ensureBuilt).catch(fail);
