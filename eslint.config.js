import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import globals from "globals";
import ts from "typescript-eslint";

const TESTS = ["**/*.test.{ts,tsx}", "**/testing/**", "e2e/**"];

/**
 * @param {string[]} files
 * @param {{ group?: string[], regex?: string, allowTypeImports?: boolean }[]} patterns
 * @returns {import("eslint").Linter.Config}
 */
function forbidImports(files, patterns) {
  const message = "Imports run one way: see docs/architecture.md.";
  return {
    files,
    ignores: TESTS,
    rules: {
      "@typescript-eslint/no-restricted-imports": [
        "error",
        { patterns: patterns.map((pattern) => ({ ...pattern, message })) },
      ],
    },
  };
}

/**
 * @param {string[]} names
 * @returns {{ regex: string }}
 */
function folders(...names) {
  return { regex: `^(@/|(\\.\\./)+)(${names.join("|")})/` };
}

const WEB = { regex: "^(next|next-auth|react|react-dom)(/|$)" };
const DATABASE = { regex: "^(pg|@prisma/.*)$" };

export default ts.config(
  {
    ignores: [
      ".next",
      "dist",
      "data",
      "data-demo",
      "server/database/generated",
      "next-env.d.ts",
      "test-results",
      "playwright-report",
    ],
  },
  js.configs.recommended,
  ts.configs.strict,
  { files: ["{app,components}/**"], ...reactHooks.configs.flat.recommended },
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: { eqeqeq: "error", "@typescript-eslint/consistent-type-imports": "error" },
  },
  {
    files: ["**/*.{ts,tsx}"],
    ignores: TESTS,
    rules: { "@typescript-eslint/explicit-module-boundary-types": "error" },
  },
  {
    files: ["{app,cli,server}/**"],
    ignores: [...TESTS, "server/database/rows.ts"],
    rules: {
      "no-restricted-syntax": [
        "error",
        ...[
          "MemberExpression[property.name=/^\\$queryRaw/]",
          ":matches(VariableDeclarator, MemberExpression[property.name='rows']) > AwaitExpression > CallExpression[callee.property.name='query']",
        ].map((selector) => ({
          selector,
          message: "Read rows with queryRows from server/database/rows.ts, which checks them.",
        })),
      ],
    },
  },
  forbidImports(
    ["engine/**"],
    [folders("app", "cli", "components", "server", "exercises"), WEB, DATABASE],
  ),
  forbidImports(["exercises/**"], [folders("app", "cli", "components", "server"), WEB, DATABASE]),
  forbidImports(["server/**"], [folders("app", "cli", "components")]),
  forbidImports(["app/**"], [folders("cli"), DATABASE, { regex: "^@/server/database/client$" }]),
  forbidImports(["cli/**"], [folders("app", "components")]),
  forbidImports(
    ["components/**"],
    [
      folders("app", "cli"),
      DATABASE,
      { regex: "^node:" },
      { regex: "^@/(server/|engine/(engine|sandbox/))", allowTypeImports: true },
    ],
  ),
);
