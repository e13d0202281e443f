/** Under which of the verdict's questions another waveform wins. */
import { accuraciesOn, type Accuracy } from "../accuracy.ts";
import { scanLevels } from "../break-evens.ts";
import type { Sea } from "../seas.ts";
import { levelSpanDb } from "../spans.ts";
import type { StudyCurves } from "../study-curves.ts";
import type { Finding } from "../types.ts";
import { rankingAt, type Ranking } from "./ranking.ts";
import { quietestRetrackers } from "./retrackers.ts";

/** A leader that falls back into a tie is not upset. */
export function upsets(study: StudyCurves, contest: Ranking): Partial<Record<Finding["topic"], boolean>> {
  const { scenario, facts, operatingSea } = study;
  const isUpset = (accuracies: Accuracy[], q0Db = contest.q0Db): boolean =>
    accuracies.length > 0 &&
    !rankingAt(accuracies, q0Db).leaders.some(({ id }) => contest.leaders.some((was) => was.id === id));
  const on = (sea: Sea | null): boolean => sea !== null && isUpset(accuraciesOn(study, sea));
  const bounds = accuraciesOn(study, operatingSea);
  return {
    snr: scanLevels(...levelSpanDb(scenario)).some((q0Db) => isUpset(bounds, q0Db)),
    sea: study.seas.some(on),
    receiver: on(study.narrowReceiver),
    sampling: study.otherSampling.some(({ sea }) => on(sea)),
    unknowns: on(study.inFlight),
    peakPower: isUpset(
      accuraciesOn({ scenario: { ...scenario, heldEqual: "peakPower" }, facts }, operatingSea),
    ),
    retrackers: quietestRetrackers(study, contest.q0Db).some((retracker) =>
      isUpset(accuraciesOn(study, operatingSea, retracker)),
    ),
  };
}
