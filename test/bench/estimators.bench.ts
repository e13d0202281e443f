/** The estimators against the bound and the predictions, over 2,000 trials a case. It takes a few minutes. */
import type { BenchRow } from "./row.ts";
import { simulatePaper } from "./simulate.ts";

const at = (sigmaZM: number, more = {}) =>
  [-45, -35].map((q0Db) => ({ operatingPoint: { q0Db, sigmaZM }, ...more }));

const CASES = [
  ...at(0),
  ...at(0.5),
  ...at(0.5, { unknowns: ["delay", "swh", "sigma0"], retrackers: ["ls3", "ls4", "wls3"] }),
];

export async function bench(): Promise<BenchRow[]> {
  const { scenarios } = simulatePaper(CASES, "--trials", "2000", "--seed", "1");
  return scenarios.flatMap(({ operatingPoint: { q0Db, sigmaZM }, rows }, index) =>
    rows.map(({ waveform, estimator, failed, rangeRmseCm, rangeBiasCm, predictedCm }) => {
      const joint = "unknowns" in CASES[index];
      const [ratio, bias] = [rangeRmseCm / predictedCm, rangeBiasCm / predictedCm];
      return {
        name: `${estimator} on ${waveform}, q0 = ${q0Db} dB, σz = ${sigmaZM} m, ${joint ? "SWH and σ0 unknown" : "delay only"}`,
        measured: `rms ${ratio.toFixed(3)} and bias ${bias.toFixed(3)} of the predicted ${predictedCm.toFixed(3)} cm; ${failed} failed`,
        target: joint ? "rms 0.85 to 1.15" : "rms 0.93 to 1.10, bias under 0.2",
        met: joint ? Math.abs(ratio - 1) <= 0.15 : ratio >= 0.93 && ratio <= 1.1 && Math.abs(bias) < 0.2,
      };
    }),
  );
}
