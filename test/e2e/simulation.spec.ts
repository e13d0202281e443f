import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { runJobHere } from "../../src-core/analyses/job.ts";
import { runSimulation } from "../../src-core/analyses/simulate/compute/run.ts";
import { formatSignificant } from "../../src-core/text/format.ts";
import { scenarioAt } from "../unit/core/analyses/simulate/scenarios.ts";
import { expect, temporaryFolder, test } from "./app.ts";
import { expectAccessible } from "./axe.ts";
import { button, field, openExample, saved, settled } from "./workbench.ts";

test("a simulation is run, read, saved, outdated and cancelled", async ({ launch }) => {
  const path = join(temporaryFolder(), "small.echobound");
  const scenario = scenarioAt({ instrument: { pulses: 16 }, retrackers: ["ls3"] });
  writeFileSync(
    path,
    JSON.stringify({ format: "echobound-project", version: 1, name: "Small", scenarios: [scenario] }),
  );
  const app = await launch({ args: [path] });
  const { page } = app;
  const view = page.getByRole("tabpanel");
  const open = (name: string) => page.getByRole("tab", { name }).click();
  const show = (name: string) => view.getByRole("radio", { name, exact: true }).check();
  const trials = view.getByRole("textbox", { name: "Trials" });
  const expectState = (state: string) =>
    expect(view.locator("[data-simulation]")).toHaveAttribute("data-simulation", state, { timeout: 60_000 });
  await settled(page);

  await open("Simulation");
  await trials.fill("40");
  await view.getByRole("button", { name: /Find the low-SNR threshold/ }).click();
  await open("Accuracy");
  await open("Simulation");
  await expectState("done");
  await expect(view.locator("[data-figure=simulated-error-ml] canvas")).toHaveCount(2);
  await expect(
    view.getByText(/With MSK the optimal estimator leaves the bound below an echo SNR/),
  ).toBeVisible();
  await expectAccessible(app, "simulated errors", "[role=tabpanel]");
  await show("Histogram");
  await show("ls3");
  await expect(view.locator("[data-figure=simulated-histogram-ls3] canvas")).toHaveCount(2);

  await show("Summary");
  await expectAccessible(app, "simulation summary", "[role=tabpanel]");
  const { points } = await runSimulation(scenario, { trials: 40, seed: 1 }, runJobHere);
  const [{ rangeRmseCm }] = points[0].rows;
  await expect(view.locator("tbody tr").first().getByRole("cell").nth(2)).toHaveText(
    formatSignificant(rangeRmseCm),
  );
  const csv = join(app.folder, "simulation.csv");
  await app.dialogs.answerSave(csv);
  await button(page, "Save as CSV").click();
  await expect(page.getByText(`Saved ${csv}`)).toBeVisible();
  expect(readFileSync(csv, "utf8").trim().split("\r\n")).toHaveLength(1 + 9 * 4);
  const { simulation } = (await saved(app, path)).scenarios[0];
  expect([simulation.trials, simulation.seed, simulation.q0Db.length]).toEqual([40, 1, 8]);

  await field(page, "Altitude").fill("900");
  await expect(view.getByText(/Out of date/)).toBeVisible();
  await expect(button(page, "Save as CSV")).toBeDisabled();
  await app.menu("undo");
  await expectState("done");

  await trials.fill("1500");
  await button(page, "Simulate").click();
  await expect(view.locator("tbody tr").first()).toBeVisible({ timeout: 60_000 });
  await view.getByRole("button", { name: "Cancel" }).click();
  await expect(view.getByText(/Cancelled after \d+ of 18 points/)).toBeVisible();
  await expect(view.locator("tbody tr").first()).toBeVisible();

  await openExample(app, "paper");
  await expect(view.getByText("Can a real estimator reach the bound?")).toBeVisible();
  await expect(button(page, "Resume")).toHaveCount(0);
  expect(app.errors).toEqual([]);
});

test("a train of correlated pulses is flown, and ml is held to its own prediction", async ({ launch }) => {
  const path = join(temporaryFolder(), "train.echobound");
  const scenario = scenarioAt({
    instrument: { correlatedPulses: true, carrierGHz: 13.575, pulseRateHz: 18_000, pulsesPerBurst: 32 },
    sampling: { oversampling: 1, samples: 28, leadingEdgeSample: 10 },
    retrackers: ["ls3", "sar3"],
    simulation: { trials: 30, seed: 1 },
  });
  writeFileSync(
    path,
    JSON.stringify({ format: "echobound-project", version: 1, name: "Train", scenarios: [scenario] }),
  );
  const { page } = await launch({ args: [path] });
  const view = page.getByRole("tabpanel");
  await page.getByRole("tab", { name: "Simulation" }).click();
  await view.getByRole("button", { name: /Check the operating point/ }).click();
  await expect(view.getByText(/times the train’s bound/)).toBeVisible({ timeout: 60_000 });
  await expect(view.locator("[data-simulation]")).toHaveAttribute("data-simulation", "done", {
    timeout: 60_000,
  });
  await expect(view.getByRole("cell", { name: "per-pulse" })).toHaveCount(2);
  await view.getByRole("radio", { name: "Echo", exact: true }).check();
  await view.getByRole("radio", { name: "sar3", exact: true }).check();
  await expect(view.locator("[data-figure=simulated-echo-sar3] canvas")).toHaveCount(2);
});
