/** The presets as they come, against what their missions measured. docs/validation.md has the figures. */
import { expect, test } from "vitest";
import { scenarioRows } from "../../../../src-core/analyses/compare/compute/details.ts";
import { runJobHere } from "../../../../src-core/analyses/job.ts";
import { measuredSeries } from "../../../../src-core/scenario/measured-series.ts";
import { operatingPointOf } from "../../../../src-core/scenario/operating-point.ts";
import { newScenario } from "../../../../src-core/scenario/project/new.ts";

const SERIES = ["jason", "envisat", "sentinel-3-sar", "sentinel-6"].flatMap((id) =>
  measuredSeries(newScenario(id)).map((noise) => ({ id, noise, label: noise.label })),
);

test("six series are shown", () => expect(SERIES).toHaveLength(6));

test.each(SERIES)("$label is predicted within 13%", { timeout: 300_000 }, async ({ id, noise }) => {
  const preset = newScenario(id);
  const { retracker, swhM, rangeStdCm } = noise;
  const held = swhM.filter((height) => retracker !== "sar3" || height <= 3);
  // A retracker's noise does not depend on the bound's unknowns, so those are left out.
  const rows = await scenarioRows(
    {
      ...preset,
      sea: { ...preset.sea, sigmaZM: held.map((height) => height / 4) },
      q0Db: [operatingPointOf(preset).q0Db],
      waveforms: preset.waveforms.slice(0, 1),
      unknowns: ["delay"],
      retrackers: [retracker],
    },
    runJobHere,
  );
  expect(preset.retrackers).toContain(retracker);
  expect(rows.length).toBeGreaterThan(1);
  rows.forEach((row, i) =>
    expect(Math.abs(row.retrackerRangeStdCm[retracker] / rangeStdCm[i] - 1)).toBeLessThan(0.13),
  );
});
