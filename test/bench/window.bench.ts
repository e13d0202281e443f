/** How quickly the real app answers, on the reference project for the paper's study. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { chromium } from "@playwright/test";
import { median } from "d3-array";
import { appCommand, launchApp, type App } from "../e2e/app.ts";
import { button, expectResults, field, openSection, paperCopy, settled } from "../e2e/workbench.ts";
import type { BenchRow } from "./row.ts";

const LAUNCHES = 5;
const UNDISTURBED_MS = 3000;
/** A user looks at the window before the first edit. */
const FIRST_LOOK_MS = 2000;
const EDITED_LAUNCHES = 3;
const EDITS = 15;
const DRAWN_MARK = "chart drawn";

const row = (name: string, ms: number, targetMs: number, detail: string): BenchRow => ({
  name,
  measured: `${ms.toFixed(0)} ms (${detail})`,
  target: `≤ ${targetMs} ms`,
  met: ms <= targetMs,
});

const medianRow = (name: string, times: number[], targetMs: number): BenchRow =>
  row(
    name,
    median(times),
    targetMs,
    `median of ${times.length}, slowest ${Math.max(...times).toFixed(0)} ms`,
  );

async function withApp<Result>(path: string, work: (app: App) => Promise<Result>): Promise<Result> {
  const app = await launchApp({ args: [path] });
  try {
    return await work(app);
  } finally {
    await app.close();
  }
}

/** The app starts on its own, and is asked only afterwards when it drew: a driver would take its share of the cores. */
async function firstChartMs(): Promise<number> {
  const { executable, args } = await appCommand();
  const startedAt = Date.now();
  const child = spawn(executable, [...args, "--remote-debugging-port=0", paperCopy()]);
  const exited = once(child, "exit");
  try {
    let printed = "";
    child.stderr.on("data", (text) => (printed += text));
    await sleep(UNDISTURBED_MS);
    const address = /ws:\/\/\S+/.exec(printed);
    if (!address) throw new Error(`The app did not start: ${printed}`);
    const browser = await chromium.connectOverCDP(address[0]);
    const [page] = browser.contexts()[0].pages();
    const drawnAt = await page.waitForFunction((name) => {
      const [mark] = performance.getEntriesByName(name);
      return mark && performance.timeOrigin + mark.startTime;
    }, DRAWN_MARK);
    return (await drawnAt.jsonValue()) - startedAt;
  } finally {
    child.kill("SIGKILL");
    await exited;
  }
}

/**
 * From each keystroke to the last drawing of a chart, and to the end of the frame that shows it. A new altitude
 * makes every curve new. It all runs in the page, since Playwright's searches would take their share of the cores.
 */
async function timeEdits(input: HTMLInputElement, { edits, mark }) {
  const times = { drawn: [], painted: [] };
  let paintedAt = 0;
  new MutationObserver(() =>
    requestAnimationFrame(() => setTimeout(() => (paintedAt = performance.now()))),
  ).observe(document.body, { subtree: true, attributeFilter: ["data-drawn-at"] });
  for (let edit = 1; edit <= edits; edit++) {
    const editedAt = performance.now();
    input.value = String(1000 + 10 * edit);
    input.dispatchEvent(new InputEvent("input", { bubbles: true }));
    do await new Promise((resolve) => setTimeout(resolve, 400));
    while (document.querySelector("footer[data-busy=true]"));
    const drawnAt = performance.getEntriesByName(mark)[0].startTime;
    if (drawnAt < editedAt || !document.querySelector("main[data-results=current]")) {
      throw new Error("The edit did not redraw the chart.");
    }
    times.drawn.push(drawnAt - editedAt);
    times.painted.push(paintedAt - editedAt);
  }
  return times;
}

async function editTimes({ page }: App) {
  await settled(page);
  const input = await field(page, "Altitude").elementHandle();
  await sleep(FIRST_LOOK_MS);
  return input.evaluate(timeEdits, { edits: EDITS, mark: DRAWN_MARK });
}

async function editRow(): Promise<BenchRow> {
  const launches = [];
  while (launches.length < EDITED_LAUNCHES) launches.push(await withApp(paperCopy(), editTimes));
  const [drawn, painted] = ["drawn", "painted"].map((end) => launches.flatMap((times) => times[end]));
  const [firstMs, paintedMs] = [launches.map((times) => times.drawn[0]), painted].map((times) =>
    median(times),
  );
  const detail =
    `median of ${drawn.length}; ${paintedMs.toFixed(0)} ms to the end of its frame; ` +
    `first after a launch ${firstMs.toFixed(0)} ms, slowest ${Math.max(...drawn).toFixed(0)} ms`;
  return row("Window: edit to redrawn chart", median(drawn), 100, detail);
}

async function longTaskRow({ page }: App, name: string, work: () => Promise<void>): Promise<BenchRow> {
  await settled(page);
  const longTasks = await page.evaluateHandle(() => {
    const durations: number[] = [];
    new PerformanceObserver((list) =>
      durations.push(...list.getEntries().map((task) => task.duration)),
    ).observe({
      type: "longtask",
    });
    return durations;
  });
  await work();
  await settled(page);
  await page.waitForTimeout(300);
  const durations = await longTasks.jsonValue();
  // The browser reports only the tasks that take over 50 ms.
  const longest = Math.max(0, ...durations);
  return {
    name: `Window: longest renderer task ${name}`,
    measured: durations.length === 0 ? "under 50 ms" : `${longest.toFixed(0)} ms`,
    target: "≤ 100 ms",
    met: longest <= 100,
  };
}

const longStudyRow = (app: App): Promise<BenchRow> =>
  longTaskRow(app, "in a 1,024-sample study", async () => {
    await openSection(app.page, "Sampling");
    await field(app.page, "Samples").fill("1024");
  });

/** Two waveforms on six seas, at 5,420 levels. */
const manyRowsRow = (app: App): Promise<BenchRow> =>
  longTaskRow(app, "for a result of 65,000 rows", async () => {
    await field(app.page, "Step").fill("0.00738");
    await app.page.getByText(/^65,0\d\d results/).waitFor();
  });

function longLfmStudy(): string {
  const path = paperCopy();
  const project = JSON.parse(readFileSync(path, "utf8"));
  const [scenario] = project.scenarios;
  scenario.sampling.samples = 2048;
  scenario.waveforms = [{ id: "lfm", kind: "lfm" }];
  writeFileSync(path, JSON.stringify(project));
  return path;
}

/** Until the window says so and the engines that were at work have stopped using the processor. */
async function cancelRow({ page, electron }: App): Promise<BenchRow> {
  await page.waitForFunction(() => document.querySelector<HTMLProgressElement>("footer progress")?.value > 0);
  const progress = await page.locator("footer progress").evaluate((bar: HTMLProgressElement) => bar.value);
  const watch = await electron.evaluateHandle(({ app }) => {
    const watch = { lastWorkAt: 0, used: new Map<number, number>() };
    for (const { pid, name, cpu } of app.getAppMetrics()) {
      if (/engine/i.test(name ?? "")) watch.used.set(pid, cpu.cumulativeCPUUsage);
    }
    setInterval(() => {
      for (const { pid, cpu } of app.getAppMetrics()) {
        if (!(cpu.cumulativeCPUUsage > watch.used.get(pid))) continue;
        watch.used.set(pid, cpu.cumulativeCPUUsage);
        watch.lastWorkAt = Date.now();
      }
    }, 10);
    return watch;
  });
  await page.waitForTimeout(100);
  const { clickedAt, shownAt } = await button(page, "Cancel").evaluate(async (cancel: HTMLElement) => {
    const clickedAt = Date.now();
    cancel.click();
    await new Promise(requestAnimationFrame);
    return { clickedAt, shownAt: Date.now() };
  });
  await expectResults(page, "cancelled");
  await page.waitForTimeout(1000);
  const lastWorkAt = await watch.evaluate(({ lastWorkAt }) => lastWorkAt);
  if (lastWorkAt === 0) throw new Error("No engine was seen at work.");
  const detail = `window ${shownAt - clickedAt} ms, at ${(100 * progress).toFixed(1)}% progress`;
  return row("Window: cancelling 2,048-sample LFM", Math.max(lastWorkAt, shownAt) - clickedAt, 200, detail);
}

export async function bench(): Promise<BenchRow[]> {
  // Starts the display and finds the runtime, which are no part of a launch.
  await appCommand();
  const launches: number[] = [];
  for (let launch = 0; launch < LAUNCHES; launch++) launches.push(await firstChartMs());
  return [
    medianRow("Window: launch to first chart", launches, 2000),
    await editRow(),
    await withApp(paperCopy(), longStudyRow),
    await withApp(paperCopy(), manyRowsRow),
    await withApp(longLfmStudy(), cancelRow),
  ];
}
