import { ESLint } from "eslint";
import ts from "typescript-eslint";
import { expect, test } from "vitest";
import { boundaries } from "../../../build/lint-boundaries.js";

const eslint = new ESLint({ overrideConfigFile: true, overrideConfig: [ts.configs.base, ...boundaries] });

const complaints = async (filePath, code) =>
  (await eslint.lintText(code, { filePath }))[0].messages.map(({ ruleId }) => ruleId);

test.each([
  ["src-core/bounds/a.ts", 'import "node:fs";'],
  ["src-core/report/a.ts", 'import type { Task } from "../../src-main/tasks/task.ts";'],
  ["src-core/covariance/a.ts", 'import { runStudy } from "../study/run.ts";'],
  ["src-core/a.ts", "document.title;"],
  ["src-core/a.ts", "Math.random();"],
  ["src-core/a.ts", "new Date();"],
  ["src-renderer/a.ts", 'import { tasks } from "../src-main/tasks/index.ts";'],
  ["src-renderer/a.ts", 'import { runJobHere } from "../src-core/jobs.ts";'],
  ["src-main/app/a.ts", 'import { ipcMain } from "electron";'],
  ["src-main/app/a.ts", 'window.webContents.send("a");'],
  ["src-main/cli/a.ts", 'import { app } from "electron";'],
])("lint refuses in %s: %s", async (path, code) => {
  expect(await complaints(path, code)).toEqual([expect.stringContaining("no-restricted-")]);
});

test.each([
  ["src-core/study/a.ts", 'import { stdAtSnr } from "../bounds/snr-curve.ts";'],
  ["src-renderer/a.ts", 'import type { Outcome } from "../src-main/ipc/api.ts";'],
])("lint allows in %s: %s", async (path, code) => {
  expect(await complaints(path, code)).toEqual([]);
});
