import { MAX_ECHO_SNR_DB } from "../../../constants.ts";
import type { NoiseBin } from "../../../scenario/noise-bins.ts";
import type { Scenario } from "../../../scenario/types.ts";
import { axisValues } from "../../../scenario/axis.ts";
import { operatingPointOf } from "../../../scenario/operating-point.ts";
import { accuraciesOn, type Subject } from "./accuracy.ts";
import type { SeaSweep } from "./detail-types.ts";
import { ascending, evenlySpaced } from "../../../numerics/lists.ts";
import { levelSpanDb, seaSpanM } from "./spans.ts";
import { rowsAt, rowsOn } from "./rows.ts";
import type { Sea } from "./seas.ts";
import { marginDb } from "./verdict/ranking.ts";

/** A sea costs some twenty times as much with correlated pulses. */
const SEA_STEPS = { independent: 20, correlated: 6 };
const LEVEL_STEPS = 60;

/** Steps grow from calm, where the bounds change fastest. The scenario's own seas, already cached, stand in where near. */
export function sweptSeas(scenario: Scenario, bins: NoiseBin[]): number[] {
  const [calmest, roughest] = seaSpanM(scenario, bins);
  const steps = SEA_STEPS[scenario.instrument.correlatedPulses ? "correlated" : "independent"];
  const roots = evenlySpaced(Math.sqrt(calmest), Math.sqrt(roughest), steps);
  const own = axisValues(scenario.sea.sigmaZM);
  const inner = roots.slice(1, -1).map((root) => {
    const distance = (sigmaZM: number): number => Math.abs(Math.sqrt(sigmaZM) - root);
    const nearest = own.reduce((a, b) => (distance(b) < distance(a) ? b : a));
    return distance(nearest) < (roots[1] - roots[0]) / 2 ? nearest : Number((root * root).toPrecision(6));
  });
  return ascending([calmest, ...inner, roughest, operatingPointOf(scenario).sigmaZM]);
}

/** Between two waveforms that are not the first, the difference of their gains is not the lead of one over the other. */
export function marginsOn(subject: Subject, sea: Sea, index: number, levelsDb: number[]): (number | null)[] {
  const accuracies = accuraciesOn(subject, sea);
  const own = accuracies.find((accuracy) => accuracy.index === index);
  const others = accuracies.filter((accuracy) => accuracy !== own);
  return levelsDb.map((q0Db) => {
    if (!own || index === 0 || others.length < 2) return null;
    const rival = others.reduce((a, b) => (b.rangeCm(q0Db) < a.rangeCm(q0Db) ? b : a));
    const signedDb = marginDb(own, rival, q0Db) - marginDb(rival, own, q0Db);
    return Math.sign(signedDb) * Math.min(Math.abs(signedDb), MAX_ECHO_SNR_DB);
  });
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
    marginDb: facts.map((_, waveform) => seas.map((sea) => marginsOn(subject, sea, waveform, q0Db))),
  };
}
