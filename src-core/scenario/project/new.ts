import { applyPreset } from "../apply-preset.ts";
import { PRESETS } from "../presets.ts";
import type { Project, Scenario } from "../types.ts";

/** A small study that already has an answer, for the user to change. */
export function newScenario(presetId?: string): Scenario {
  const scenario: Scenario = {
    id: "scenario-1",
    name: "Scenario 1",
    instrument: { altitudeKm: 800, beamwidthDeg: 1.3, bandwidthMHz: 320, pulses: 100, earthCurvature: true },
    sampling: { oversampling: 2, samples: 128 },
    sea: { sigmaZM: [0.25, 0.5, 1, 2], sigma0Db: 11 },
    q0Db: { from: -70, to: -30, step: 1 },
    waveforms: [
      { id: "lfm", kind: "lfm" },
      { id: "msk", kind: "msk" },
    ],
    operatingPoint: { q0Db: -50, sigmaZM: 0.5 },
  };
  const preset = PRESETS.find(({ id }) => id === presetId);
  return preset ? structuredClone(applyPreset(scenario, preset)) : scenario;
}

export const newProject = (presetId?: string): Project => ({
  format: "echobound-project",
  version: 1,
  name: "Untitled",
  scenarios: [newScenario(presetId)],
});
