import { joined, list, name, say, type Message } from "../../../../presentation/message.ts";
import { TIE_DB } from "../../../../constants.ts";
import { accuraciesOn, gainDb } from "../accuracy.ts";
import type { StudyCurves } from "../study-curves.ts";
import { cm, gapDb } from "./phrases.ts";
import { wins, type Ranking } from "./ranking.ts";

/**
 * What optimal processing would buy. The retrackers fit wave height and amplitude too, so they are held against
 * the bound with those unknown, whatever the scenario's own unknowns are.
 */
export function retrackerGap(study: StudyCurves, { best, q0Db }: Ranking): Message | null {
  const { scenario, operatingSea, inFlight } = study;
  const all = (scenario.retrackers ?? [])
    .flatMap((retracker) =>
      accuraciesOn(study, operatingSea, retracker).map((noise) => ({
        retracker,
        noise,
        noiseCm: noise.rangeCm(q0Db),
      })),
    )
    .sort((a, b) => a.noiseCm - b.noiseCm);
  const own = all.filter(({ noise }) => noise.index === best.index);
  if (own.length === 0) return null;

  const figures = list(own.map(({ retracker, noiseCm }) => say`${cm(noiseCm)} (${retracker})`));
  const sentences = [
    say`Conventional retracking${study.facts.length > 1 && say` of ${name(best.label)}`} gives ${figures}.`,
  ];
  const bound = inFlight && accuraciesOn(study, inFlight).find(({ index }) => index === best.index);
  if (bound) {
    const savingDb = -(gainDb(own[0].noise, bound, q0Db) ?? 0);
    const opening = "Optimal processing, also with wave height and backscatter unknown,";
    const boundCm = cm(bound.rangeCm(q0Db));
    sentences.push(
      savingDb > TIE_DB
        ? say`${opening} could reach ${boundCm}, or match ${own[0].retracker} with ${gapDb(savingDb)} less
            signal.`
        : say`${opening} would buy next to nothing: its bound is ${boundCm}.`,
    );
  }
  const [{ noise, noiseCm, retracker }] = all;
  if (wins(noise, own[0].noise, q0Db)) {
    sentences.push(
      say`For a conventional retracker ${name(noise.label)} is the better waveform: ${cm(noiseCm)}
        (${retracker}).`,
    );
  }
  return joined(sentences);
}
