/** What real processing gives beside the bound, and whether it favours the same waveform. */
import { joined, list, name, say, type Message } from "../../../../presentation/message.ts";
import { TIE_DB } from "../../../../constants.ts";
import type { Retracker } from "../../../../scenario/types.ts";
import { accuraciesOn, gainDb, type Accuracy } from "../accuracy.ts";
import type { OperatingCurves } from "../study-curves.ts";
import { cm, gapDb, names } from "./phrases.ts";
import { rankingAt, wins, type Ranking } from "./ranking.ts";

interface Retracked {
  retracker: Retracker;
  noise: Accuracy;
  noiseCm: number;
}

/** Every waveform with every listed retracker, least noise first. */
const retracked = (point: OperatingCurves, q0Db: number): Retracked[] =>
  (point.scenario.retrackers ?? [])
    .flatMap((retracker) =>
      accuraciesOn(point, point.operatingSea, retracker).map((noise) => ({
        retracker,
        noise,
        noiseCm: noise.rangeCm(q0Db),
      })),
    )
    .sort((a, b) => a.noiseCm - b.noiseCm);

const figures = (all: Retracked[]): Message =>
  list(all.map(({ retracker, noiseCm }) => say`${cm(noiseCm)} (${retracker})`));

/** The two ways to process a train, where a listed retracker stands for them. */
const byProcessing = (all: Retracked[]): [name: string, own: Retracked[]][] =>
  Object.entries({
    "pulse-limited": all.filter(({ retracker }) => retracker !== "sar3"),
    "delay-Doppler": all.filter(({ retracker }) => retracker === "sar3"),
  }).filter(([, own]) => own.length > 0);

/** The retracker with the least noise in each way of processing. */
export const quietestRetrackers = (point: OperatingCurves, q0Db: number): Retracker[] =>
  byProcessing(retracked(point, q0Db)).map(([, [{ retracker }]]) => retracker);

const processingsGive = (own: Retracked[]): Message =>
  list(
    byProcessing(own).map(
      ([kind, some], i) => say`${kind} processing${i === 0 && " gives"} ${figures(some)}`,
    ),
  );

/** No processing that flies comes near the bound of a train, so the headline must not give that alone. */
export function processingHeadline(point: OperatingCurves, { best, q0Db }: Ranking): Message | null {
  const own = retracked(point, q0Db).filter(({ noise }) => noise.index === best.index);
  if (!point.scenario.instrument.correlatedPulses || own.length === 0) return null;
  return say`With ${name(best.label)}, ${processingsGive(own)}.`;
}

/** Each processing's leaders are those of its best retracker. */
function sameWinner(point: OperatingCurves, all: Retracked[], bounds: Accuracy[], q0Db: number): Message {
  const contests: [string, Accuracy[]][] = [
    ...byProcessing(all).map(([kind, [{ retracker }]]): [string, Accuracy[]] => [
      `${kind} processing`,
      accuraciesOn(point, point.operatingSea, retracker),
    ]),
    ["the bound", bounds],
  ];
  const rankings = contests.map(([, accuracies]) => rankingAt(accuracies, q0Db));
  const always = rankings[0].leaders.filter(({ index }) =>
    rankings.every(({ leaders }) => leaders.some((leader) => leader.index === index)),
  );
  if (always.length > 0) {
    const isOutright = rankings.every(({ leaders }) => leaders.length === 1);
    return say`${names(always)} ${always.length > 1 ? "are" : "is"} ${isOutright ? "the best waveform" : "best or tied"} for
      ${contests.length > 2 ? "all three" : "both"}.`;
  }
  const each = rankings.map(
    ({ leaders, best }, i) => say`${names(leaders)} for ${contests[i][0]} (${cm(best.rangeCm(q0Db))})`,
  );
  return say`The best waveform is not the same: it is ${list(each)}.`;
}

/**
 * What optimal processing would buy. The retrackers fit wave height and amplitude too, so they are held against
 * the bound with those unknown, whatever the scenario's own unknowns are.
 */
export function retrackerGap(point: OperatingCurves, { best, q0Db }: Ranking): Message | null {
  const { scenario, facts, inFlight } = point;
  const all = retracked(point, q0Db);
  const own = all.filter(({ noise }) => noise.index === best.index);
  const isTrain = scenario.instrument.correlatedPulses;
  if (isTrain && !scenario.retrackers?.length) {
    return "The bound of a train uses the phase between its pulses, and no processing that flies comes near it. List ls4 or sar3 to see what those give.";
  }
  if (own.length === 0) return null;
  const sentences = [
    isTrain
      ? say`With ${name(best.label)}, ${processingsGive(own)}.`
      : say`Conventional retracking${facts.length > 1 && say` of ${name(best.label)}`} gives ${figures(own)}.`,
  ];
  const bounds = inFlight ? accuraciesOn(point, inFlight) : [];
  const bound = bounds.find(({ index }) => index === best.index);
  if (bound) {
    const savingDb = -(gainDb(own[0].noise, bound, q0Db) ?? 0);
    const opening = say`Optimal processing${isTrain && " of an unbroken train"}, also with wave height and backscatter unknown,`;
    const boundCm = cm(bound.rangeCm(q0Db));
    sentences.push(
      savingDb > TIE_DB
        ? say`${opening} could reach ${boundCm}, or match ${own[0].retracker} with ${gapDb(savingDb)} less signal.`
        : say`${opening} would buy next to nothing: its bound is ${boundCm}.`,
    );
  }
  if (isTrain && bounds.length > 1) sentences.push(sameWinner(point, all, bounds, q0Db));
  else if (wins(all[0].noise, own[0].noise, q0Db)) {
    sentences.push(
      say`For a conventional retracker ${name(all[0].noise.label)} is the better waveform: ${figures([all[0]])}.`,
    );
  }
  return joined(sentences);
}
