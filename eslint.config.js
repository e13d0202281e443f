import js from "@eslint/js";
import svelte from "eslint-plugin-svelte";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import ts from "typescript-eslint";
import { boundaries } from "./build/lint-boundaries.js";

/** It only looks like TypeScript: its types are its own, == is strict and integers can have 64 bits. */
const ASSEMBLY_SCRIPT = "src-core/numerics/kernels/assembly/**";

export default defineConfig(
  globalIgnores(["dist", "release", "test-results", "src-core/numerics/kernels/compiled.ts"]),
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
    ignores: [ASSEMBLY_SCRIPT],
    extends: [ts.configs.recommendedTypeCheckedOnly],
    rules: {
      // Some libraries' types hide a perfectly good toString.
      "@typescript-eslint/no-base-to-string": "off",
      // Pulses, scales and the like are records of closures, made to be destructured.
      "@typescript-eslint/unbound-method": "off",
    },
    languageOptions: { parserOptions: { project: "tsconfig.json", tsconfigRootDir: import.meta.dirname } },
  },
  {
    files: ["**/*.svelte", "**/*.svelte.ts"],
    languageOptions: { globals: globals.browser, parserOptions: { parser: ts.parser } },
  },
  { files: [`${ASSEMBLY_SCRIPT}/*.ts`], rules: { eqeqeq: "off", "no-loss-of-precision": "off" } },
  boundaries,
);
