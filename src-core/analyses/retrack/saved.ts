/** A fit's summary as the project keeps it, so that the report needs neither the echo file nor the time to fit it. */
import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";
import { contentKey, without } from "../../fields/records.ts";
import type { RetrackingSettings, Scenario } from "../../scenario/types.ts";
import { retrackingSettingsOf, weightGuardOf } from "./compute/plan.ts";
import type { RetrackSummary } from "./compute/summary.ts";
import { fileNameOf } from "../../text/file-name.ts";

type Saved = NonNullable<RetrackingSettings["result"]>;

/** Of all that a fit depends on, but the file's folder, which changes when a project moves. */
export function fitFingerprint(scenario: Scenario): string {
  const { instrument, sampling, sea, waveforms } = scenario;
  const { path = "", ...settings } = without(retrackingSettingsOf(scenario), "result");
  const inputs = [
    instrument,
    sampling,
    without(sea, "sigmaZM", "sigma0Db"),
    without(waveforms[0], "id", "label"),
    settings,
    fileNameOf(path),
  ];
  return bytesToHex(sha256(utf8ToBytes(contentKey(inputs)))).slice(0, 16);
}

const FIGURES = [
  "medianEpochGate",
  "medianSwhM",
  "medianMispointingDeg2",
  "swhScatterM",
  "predictedSwhScatterM",
] as const;

/** `summary` is that of a fit with this scenario. */
export function savedResultOf(scenario: Scenario, summary: RetrackSummary): Saved {
  const { values, lastNoiseGate, echoes, fitted, statuses, notes, warnings } = summary;
  const saved: Saved = {
    fingerprint: fitFingerprint(scenario),
    values,
    lastNoiseGate,
    echoes,
    fitted,
    statuses: Object.entries(statuses).map(([status, count]) => ({ status, count })),
    notes,
    warnings,
  };
  for (const key of FIGURES) {
    const value = summary[key] ?? NaN;
    if (Math.abs(value) < 1e9) saved[key] = Number(value.toPrecision(6));
  }
  return saved;
}

/** Null where there is none, or the inputs have changed since. */
export function savedSummaryOf(scenario: Scenario): RetrackSummary | null {
  const { result, estimator, firstGate, lastGate } = retrackingSettingsOf(scenario);
  if (result?.fingerprint !== fitFingerprint(scenario)) return null;
  return {
    estimator,
    firstGate,
    lastGate,
    weightGuard: weightGuardOf(estimator),
    medianEpochGate: null,
    medianSwhM: null,
    swhScatterM: null,
    predictedSwhScatterM: null,
    ...without(result, "fingerprint"),
    statuses: Object.fromEntries(result.statuses.map(({ status, count }) => [status, count])),
  };
}
