import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    // The tests in test/cli run what `npm run build` made.
    include: ["test/{unit,cli}/**/*.test.ts"],
    globalSetup: "build/vitest-setup.ts",
    // By default one core is left idle, which on two is half of them.
    maxWorkers: "100%",
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
