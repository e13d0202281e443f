/** Ways to work the window, shared by its tests, its benchmark and its screenshots. */
import { copyFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Locator, Page } from "@playwright/test";
import type { Project } from "../../src-core/scenario/types.ts";
import { expect, temporaryFolder, type App } from "./app.ts";

const REFERENCE = join(import.meta.dirname, "../fixtures/reference");

/** A copy of the reference project for the paper's study. Its operating point is q0 = −40 dB and σz = 1 m. */
export function paperCopy(): string {
  const path = join(temporaryFolder(), "paper.echobound");
  copyFileSync(join(REFERENCE, "paper.echobound"), path);
  return path;
}

/** From the independent computation. */
export function referenceRangeCm(waveform: string, sigmaZM: number, q0Db: number): number {
  const { rows } = JSON.parse(readFileSync(join(REFERENCE, "paper.expected.json"), "utf8")).scenarios[0];
  return rows.find((row) => row.waveform === waveform && row.sigmaZM === sigmaZM && row.q0Db === q0Db)
    .rangeStdCm;
}

/** By its label, without the unit. */
export const field = (page: Page, label: string): Locator =>
  page.locator("aside, main").getByRole("textbox", { name: new RegExp(`^${label}( ?,|$)`) });

export const button = (page: Page, name: string): Locator => page.getByRole("button", { name, exact: true });

export const headline = (page: Page): Locator =>
  page.getByRole("region", { name: "Verdict" }).getByRole("heading");

/** A waveform's row of key values: range, delay and gain. */
export const keyValues = (page: Page, index: number): Locator =>
  page.getByRole("group", { name: "Key values" }).locator("tbody tr").nth(index).getByRole("cell");

export const openSection = (page: Page, title: string): Promise<void> =>
  page.locator("summary", { has: page.getByRole("heading", { name: title, exact: true }) }).click();

export const expectResults = (page: Page, state = "current"): Promise<void> =>
  expect(page.locator("main")).toHaveAttribute("data-results", state, { timeout: 60_000 });

/** Waits for the study, and for whatever the open tab computes. */
export async function settled(page: Page): Promise<void> {
  await expectResults(page);
  await expect(page.locator("footer[data-busy]")).toHaveAttribute("data-busy", "false", { timeout: 60_000 });
}

/** A narrow window lists the tabs of one question at a time. */
export async function showView(page: Page, name: string): Promise<void> {
  await expect(page.getByRole("tab", { selected: true })).toBeVisible();
  const question = page.getByRole("combobox", { name: "Question" });
  if (await question.isVisible()) {
    const list = page.locator("[role=tablist]", { has: page.getByText(name, { exact: true }) });
    await question.selectOption({ label: await list.getAttribute("aria-label") });
  }
  await page.getByRole("tab", { name, exact: true }).click();
}

export async function openExample(app: App, id: string): Promise<void> {
  const old = await app.page.locator("main").elementHandle();
  await app.dialogs.answerMessage("Don't Save");
  await app.menu(`example:${id}`);
  await old.waitForElementState("hidden");
  await settled(app.page);
}

/** Saves to the project's own file, and reads that. */
export async function saved({ page }: App, path: string): Promise<Project> {
  await expect(page.getByText("Unsaved changes")).toBeVisible();
  await button(page, "Save").click();
  await expect(page.getByText("Unsaved changes")).toBeHidden();
  return JSON.parse(readFileSync(path, "utf8"));
}

/** As from a file manager, so that the files have their paths. */
export async function drop(page: Page, ...files: string[]): Promise<void> {
  const session = await page.context().newCDPSession(page);
  const drag = { x: 600, y: 60, data: { items: [], files, dragOperationsMask: 1 } };
  for (const type of ["dragEnter", "dragOver", "drop"] as const)
    await session.send("Input.dispatchDragEvent", { type, ...drag });
}

export const keyFigure = (page: Page, label: string): Locator =>
  page.locator("dt", { hasText: new RegExp(`^\\s*${label}\\s*$`) }).locator("+ dd");
