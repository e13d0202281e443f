import { expect, test } from "vitest";
import { runJobHere } from "../../../../../../src-core/analyses/job.ts";
import { EXAMPLES } from "../../../../../../src-core/scenario/project/examples.ts";
import { simulateAndKeep, simulateOnce } from "../../../../../../src-core/analyses/simulate/compute/kept.ts";

test("a report reuses the tab's simulation, unless an input has changed", async () => {
  const scenario = { ...EXAMPLES[0].project.scenarios[0], sampling: { oversampling: 1, samples: 32 } };
  const settings = { trials: 4, seed: 1 };
  const shown = await simulateAndKeep(scenario, settings, runJobHere);

  expect(await simulateOnce({ ...scenario, notes: "Later" }, settings, runJobHere)).toBe(shown);
  expect(await simulateOnce(scenario, { ...settings, seed: 2 }, runJobHere)).not.toEqual(shown);
  const higher = { ...scenario, instrument: { ...scenario.instrument, altitudeKm: 1200 } };
  expect(await simulateOnce(higher, settings, runJobHere)).not.toEqual(shown);
});
