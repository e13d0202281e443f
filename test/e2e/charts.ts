/** Ways to read and work the charts. */
import type { Locator, Page } from "@playwright/test";
import type { ChartCanvas, PanelChart } from "../../src-renderer/charts/panel-chart.ts";
import { expect } from "./app.ts";
import { button, settled, showView } from "./workbench.ts";

type Shown = ReturnType<PanelChart["shown"]>;

type Kind = "panels" | "strips";

export const canvases = (page: Page, kind: Kind = "panels"): Locator =>
  page
    .getByRole("tabpanel")
    .locator(`canvas[data-drawn-at]${kind === "strips" ? "[data-strip]" : ":not([data-strip])"}`);

/** What each chart of the open tab has on screen. */
export const shown = (page: Page, kind?: Kind): Promise<Shown[]> =>
  canvases(page, kind).evaluateAll((all: ChartCanvas[]) => all.map((canvas) => canvas.shown()));

export async function withOptions(page: Page, choose: () => Promise<unknown>): Promise<void> {
  await button(page, "Options").click();
  await choose();
  await button(page, "Options").click();
}

export async function openView(page: Page, name: string): Promise<void> {
  await showView(page, name);
  await expect(canvases(page).first()).toBeVisible();
  await settled(page);
}

export function valueAt(chart: Shown, label: string, x: number): number {
  const { points } = chart.series.find((series) => series.label === label);
  return points.find((point) => Math.abs(point.x - x) < 1e-6).y;
}

/** The place in the window at shares of a plot's width and height, from its lower left corner. */
export async function placeIn(
  page: Page,
  index: number,
  across: number,
  up: number,
): Promise<[number, number]> {
  const { x, y } = await canvases(page).nth(index).boundingBox();
  const { left, right, top, bottom } = (await shown(page))[index].box;
  return [x + left + across * (right - left), y + bottom - up * (bottom - top)];
}
