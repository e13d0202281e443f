import { ESLint } from "eslint";
import ts from "typescript-eslint";
import { expect, test } from "vitest";
import { boundaries } from "../../../build/lint-boundaries.js";

const eslint = new ESLint({ overrideConfigFile: true, overrideConfig: [ts.configs.base, ...boundaries] });

const complaints = async (filePath, code) =>
  (await eslint.lintText(code, { filePath }))[0].messages.map(({ ruleId }) => ruleId);

test.each([
  ["src-core/model/a.ts", 'import "node:fs";'],
  ["src-core/report/a.ts", 'import type { Outcome } from "../../src-main/ipc/api.ts";'],
  ["src-core/a.ts", "document.title;"],
  ["src-core/a.ts", "Math.random();"],
  ["src-core/a.ts", "new Date();"],
  ["src-renderer/a.ts", 'import { TASKS } from "../src-main/ipc/tasks.ts";'],
  ["src-renderer/a.ts", 'import { runJobHere } from "../src-core/analyses/job.ts";'],
  ["src-main/app/a.ts", 'import { ipcMain } from "electron";'],
  ["src-main/app/a.ts", 'window.webContents.send("a");'],
  ["src-main/cli/a.ts", 'import { app } from "electron";'],
])("lint refuses in %s: %s", async (path, code) => {
  expect(await complaints(path, code)).toEqual([expect.stringContaining("no-restricted-")]);
});

test.each([
  ["src-core/model/a.ts", 'import { compare } from "../analyses/compare/index.ts";', "comes after model"],
  ["src-core/waveforms/a.ts", 'import type { Setup } from "../scenario/setup.ts";', "comes after waveforms"],
  ["src-core/analyses/sweep/a.ts", 'import { simulate } from "../simulate/index.ts";', "and no other"],
  ["src-core/analyses/job.ts", 'import type { Analysis } from "./analysis.ts";', "A circle"],
  ["src-core/analyses/job.ts", 'await import("./index.ts");', "A circle"],
  ["src-renderer/shell/view.ts", 'import Tabs from "./Tabs.svelte";', "A circle"],
  ["src-core/misc/a.ts", 'import "../constants.ts";', "Give misc its place"],
])("imports go one way, so lint refuses in %s: %s", async (filePath, code, cause) => {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  expect(messages.map(({ message }) => message)).toEqual([expect.stringContaining(cause)]);
});

test.each([
  ["src-core/analyses/sweep/a.ts", 'import { stdAtSnr } from "../../model/bounds/snr-curve.ts";'],
  ["src-core/analyses/sweep/a.ts", 'import { compare } from "../compare/index.ts";'],
  ["src-renderer/a.ts", 'import type { Outcome } from "../src-main/ipc/api.ts";'],
])("lint allows in %s: %s", async (path, code) => {
  expect(await complaints(path, code)).toEqual([]);
});
