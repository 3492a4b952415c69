import path from "node:path";

/**
 * A file that ships with Namesake. Bundling moves modules away from the files they read, so the
 * `namesake` command says where the package is; builds and tests run inside it.
 */
export function packagePath(...segments: string[]): string {
  const root = process.env.NAMESAKE_PACKAGE_ROOT ?? process.cwd();
  return path.join(/* turbopackIgnore: true */ root, ...segments);
}
