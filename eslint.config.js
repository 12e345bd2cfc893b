import js from "@eslint/js";
import globals from "globals";

const browser = ["site/internal/preview/assets/**"];

/** @type {import("eslint").Linter.Config[]} */
export default [
  // tsconfig.json leaves out the same two scripts, which have no types.
  { ignores: ["bin/", "dist/", "site/internal/preview/assets/{pages,viewer}.js"] },
  js.configs.recommended,
  { rules: { eqeqeq: "error", "no-var": "error", "prefer-const": "error" } },
  { files: browser, languageOptions: { globals: globals.browser } },
  { ignores: browser, languageOptions: { globals: globals.node } },
];
