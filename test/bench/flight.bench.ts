/** Simulated trains against their predictions, for the presets as they come. It takes a few minutes. */
import { newScenario } from "../../src-core/scenario/project/new.ts";
import type { BenchRow } from "./row.ts";
import { simulatePaper } from "./simulate.ts";

const CASES = { jason: ["ls3", "ls4"], "sentinel-3-sar": ["ls3", "ls4", "sar3"] };

export async function bench(): Promise<BenchRow[]> {
  return Object.entries(CASES).flatMap(([preset, retrackers]) => {
    const { scenarios, seconds, cpuSeconds } = simulatePaper(
      [{ ...newScenario(preset), retrackers }],
      "--trials",
      "1000",
    );
    return [
      ...scenarios[0].rows.map(({ waveform, estimator, failed, predictedCm, ...row }) => {
        const [ratio, low, high] = [row.rangeRmseCm, row.rangeRmseLowCm, row.rangeRmseHighCm].map(
          (cm) => cm / predictedCm,
        );
        return {
          name: `${preset}: ${estimator} on ${waveform}`,
          measured:
            `rms ${ratio.toFixed(3)} (95%: ${low.toFixed(2)} to ${high.toFixed(2)}) ` +
            `of the predicted ${predictedCm.toFixed(2)} cm; ${failed} failed`,
          target: "within 10%",
          met: Math.abs(ratio - 1) <= 0.1,
        };
      }),
      {
        name: `${preset}: 1,000 trials of each`,
        measured: `${seconds.toFixed(0)} s (${cpuSeconds.toFixed(0)} s of CPU)`,
      },
    ];
  });
}
