/** What correlated pulses cost: the whole process of `echobound run`, and the wait in the window. */
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { median } from "d3-array";
import { newProject } from "../../src-core/scenario/project/new.ts";
import { launchApp } from "../e2e/app.ts";
import { headline, settled } from "../e2e/workbench.ts";
import { medianRuns, peakMemoryMB } from "./programs.ts";
import type { BenchRow } from "./row.ts";

/** LFM and MSK on the paper's six seas, at 41 levels, with three unknowns and every retracker that applies. */
function sentinel3(folder, correlatedPulses) {
  const project = newProject("sentinel-3-sar");
  const [scenario] = project.scenarios;
  scenario.instrument.correlatedPulses = correlatedPulses;
  scenario.sea.sigmaZM = [0, 0.25, 0.5, 1, 2, 4];
  scenario.retrackers = ["ls3", "ls4", "wls3", ...(correlatedPulses ? ["sar3"] : [])];
  delete scenario.measuredNoise;
  delete scenario.moreMeasuredNoise;
  const path = join(folder, `${correlatedPulses}.echobound`);
  writeFileSync(path, JSON.stringify(project));
  return () => peakMemoryMB(path, 2);
}

/** From choosing the preset in a new project to its headline, and to the end of all work. */
async function waitsInWindow(presetId: string) {
  const app = await launchApp();
  try {
    const { page } = app;
    await app.menu("new");
    await page.getByText("Scenario 1").first().waitFor();
    await settled(page);
    const start = performance.now();
    await page.getByRole("combobox", { name: "Preset" }).selectOption(presetId);
    await headline(page).getByText("delay-Doppler").first().waitFor({ timeout: 300_000 });
    const firstS = (performance.now() - start) / 1e3;
    await page.locator("main[data-results=current] ~ footer[data-busy=false]").waitFor({ timeout: 300_000 });
    return { firstS, allS: (performance.now() - start) / 1e3 };
  } finally {
    await app.close();
  }
}

async function windowRow(presetId: string, targetS?: number): Promise<BenchRow> {
  const waits = [];
  for (let launch = 0; launch < (targetS ? 3 : 1); launch++) waits.push(await waitsInWindow(presetId));
  const [firstS, allS] = [median(waits, (wait) => wait.firstS), median(waits, (wait) => wait.allS)];
  return {
    name: `Window: the preset ${presetId} to its operating point`,
    measured: `${firstS.toFixed(1)} s; the whole study and its chart after ${allS.toFixed(0)} s`,
    target: targetS && `${targetS} s`,
    met: firstS <= targetS,
  };
}

export async function bench(): Promise<BenchRow[]> {
  const folder = mkdtempSync(join(tmpdir(), "echobound-bench-"));
  try {
    const [train, independent] = medianRuns(3, sentinel3(folder, true), sentinel3(folder, false));
    const ratio = train.seconds / independent.seconds;
    return [
      {
        name: "Sentinel-3 with correlated against independent pulses: 2 waveforms, 6 seas, 41 levels; two cores",
        measured:
          `${train.seconds.toFixed(1)} s against ${independent.seconds.toFixed(2)} s: ${ratio.toFixed(1)} times; ` +
          `peak memory ${train.megabytes.toFixed(0)} MB`,
        target: "at most 25 times as long, under 1 GB",
        met: ratio <= 25 && train.megabytes < 1000,
      },
      await windowRow("sentinel-3-sar", 2),
      await windowRow("sentinel-6"),
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
