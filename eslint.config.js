import js from "@eslint/js";
import svelte from "eslint-plugin-svelte";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import ts from "typescript-eslint";
import { boundaries } from "./build/lint-boundaries.js";

export default defineConfig(
  globalIgnores(["dist", "release", "test-results", "src-core/kernels/compiled.ts"]),
  js.configs.recommended,
  ts.configs.recommended,
  svelte.configs.recommended,
  svelte.configs.prettier,
  {
    linterOptions: { reportUnusedDisableDirectives: "error" },
    rules: {
      eqeqeq: ["error", "smart"],
      "max-lines": ["error", 300],
      "no-warning-comments": "error",
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }],
    },
  },
  { files: ["**/*.js"], languageOptions: { globals: globals.node } },
  {
    files: ["{src-core,src-main,build}/**/*.ts"],
    // AssemblyScript only looks like TypeScript.
    ignores: ["src-core/kernels/assembly/**"],
    extends: [ts.configs.recommendedTypeCheckedOnly],
    // Some libraries' types hide a perfectly good toString.
    rules: { "@typescript-eslint/no-base-to-string": "off" },
    languageOptions: { parserOptions: { project: "tsconfig.json", tsconfigRootDir: import.meta.dirname } },
  },
  {
    files: ["**/*.svelte", "**/*.svelte.ts"],
    languageOptions: { globals: globals.browser, parserOptions: { parser: ts.parser } },
  },
  boundaries,
);
