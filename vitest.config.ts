import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    // The tests in test/cli run what `npm run build` made.
    include: ["test/{unit,cli}/**/*.test.ts"],
    globalSetup: "build/vitest-setup.ts",
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
