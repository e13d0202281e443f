import { runJobHere } from "../../../../../src-core/analyses/job.ts";
import { runScenario } from "../../../../../src-core/analyses/compare/compute/run.ts";

/** The paper's instrument with a short window, so that a study takes a moment. */
export const SCENARIO = {
  id: "small",
  instrument: { altitudeKm: 1000, beamwidthDeg: 1.2, bandwidthMHz: 320, pulses: 100 },
  sampling: { oversampling: 2, samples: 40, delayOffsets: 1 },
  sea: { sigmaZM: [0.5, 0, 0.25, 0.1] },
  q0Db: [-30, -50, -40, -60, -20],
  waveforms: [
    { id: "lfm", kind: "lfm" },
    { id: "msk", kind: "msk" },
  ],
  operatingPoint: { q0Db: -30, sigmaZM: 0.25 },
};

export async function computed(changes = {}) {
  const scenario = { ...SCENARIO, ...changes };
  return { scenario, result: await runScenario(scenario, runJobHere) };
}

export const lineFigure = (series, panel = {}) => ({
  id: "test",
  title: "Title",
  caption: "Caption.",
  panels: [
    {
      x: { label: "x" },
      y: { label: "y" },
      series: series.map((one, index) => ({
        label: `s${index}`,
        mark: "line",
        waveformIndex: index,
        ...one,
      })),
      ...panel,
    },
  ],
});

export const points = (...pairs) => pairs.map(([x, y]) => ({ x, y }));
