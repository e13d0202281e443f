import type { NoiseBin } from "../../../scenario/noise-bins.ts";
import type { Scenario } from "../../../scenario/types.ts";
import { axisValues } from "../../../scenario/axis.ts";
import { operatingPointOf } from "../../../scenario/operating-point.ts";
import type { Subject } from "./accuracy.ts";
import type { SeaSweep } from "./detail-types.ts";
import { ascending, evenlySpaced } from "../../../numerics/lists.ts";
import { levelSpanDb, seaSpanM } from "./spans.ts";
import { rowsAt, rowsOn } from "./rows.ts";
import type { Sea } from "./seas.ts";

const SEA_STEPS = 20;
const LEVEL_STEPS = 60;

/** Steps grow from calm, where the bounds change fastest. The scenario's own seas, already cached, stand in where near. */
export function sweptSeas(scenario: Scenario, bins: NoiseBin[]): number[] {
  const [calmest, roughest] = seaSpanM(scenario, bins);
  const roots = evenlySpaced(Math.sqrt(calmest), Math.sqrt(roughest), SEA_STEPS);
  const own = axisValues(scenario.sea.sigmaZM);
  const inner = roots.slice(1, -1).map((root) => {
    const distance = (sigmaZM: number): number => Math.abs(Math.sqrt(sigmaZM) - root);
    const nearest = own.reduce((a, b) => (distance(b) < distance(a) ? b : a));
    return distance(nearest) < (roots[1] - roots[0]) / 2 ? nearest : Number((root * root).toPrecision(6));
  });
  return ascending([calmest, ...inner, roughest, operatingPointOf(scenario).sigmaZM]);
}

export function sweepRows(subject: Subject & { seas: Sea[] }): SeaSweep {
  const { scenario, facts, seas } = subject;
  const q0Db = evenlySpaced(...levelSpanDb(scenario), LEVEL_STEPS);
  const operatingDb = operatingPointOf(scenario).q0Db;
  const grid = seas.map((sea) => rowsOn(subject, sea, q0Db));
  const operating = seas.map((sea) => rowsAt(subject, sea, operatingDb));
  return {
    sigmaZM: seas.map(({ sigmaZM }) => sigmaZM),
    q0Db,
    rows: facts.map((_, waveform) => grid.map((rows) => rows[waveform])),
    atOperatingLevel: facts.map((_, waveform) => operating.map((rows) => rows[waveform])),
  };
}
