import { computeCurves, type CurveRequest, type Curves } from "../../../model/bounds/curves.ts";
import { trainOf } from "../../../scenario/train.ts";
import type { RunJob } from "../../job.ts";
import type { Scenario, Unknown } from "../../../scenario/types.ts";
import { setupOf } from "../../../scenario/setup.ts";
import { spreadCells } from "../../../scenario/units.ts";

/** The model's answer on one sea. */
export interface Sea {
  sigmaZM: number;
  /** One a waveform. */
  curves: Curves[];
}

/** Gives a scenario's curves on any seas, in the order asked for. */
export type SeaSource = (scenario: Scenario, sigmaZM: number[]) => Promise<Sea[]>;

/** All that a real altimeter has to estimate. */
export const FLIGHT_UNKNOWNS: Unknown[] = ["delay", "swh", "sigma0"];

/** In one fixed order, so that equal requests look equal. */
export const unknownsOf = ({ unknowns = [] }: Scenario): Unknown[] =>
  FLIGHT_UNKNOWNS.filter((unknown) => unknown === "delay" || unknowns.includes(unknown));

/** Asks for each distinct curve once, however many waveforms, seas or scenarios share it. */
export function seaSource(runJob: RunJob): SeaSource {
  const asked = new Map<string, Map<string, Promise<Curves>>>();

  return (scenario, seas) => {
    const bySea = scenario.waveforms.map((waveform) => {
      const request = {
        setup: setupOf(scenario, waveform),
        unknowns: unknownsOf(scenario),
        retrackers: scenario.retrackers ?? [],
      };
      const key = JSON.stringify(request);
      const known = asked.get(key) ?? new Map<string, Promise<Curves>>();
      asked.set(key, known);
      return (sea: Pick<CurveRequest, "spread" | "train">): Promise<Curves> => {
        const seaKey = JSON.stringify(sea);
        const curves = known.get(seaKey) ?? runJob(computeCurves, { ...request, ...sea });
        known.set(seaKey, curves);
        return curves;
      };
    });
    return Promise.all(
      seas.map(async (sigmaZM) => {
        const sea = { spread: spreadCells(scenario.instrument, sigmaZM), train: trainOf(scenario, sigmaZM) };
        return { sigmaZM, curves: await Promise.all(bySea.map((curvesAt) => curvesAt(sea))) };
      }),
    );
  };
}
