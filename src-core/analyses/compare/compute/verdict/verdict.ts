import type { Message } from "../../../../presentation/message.ts";
import { operatingPointOf } from "../../../../scenario/operating-point.ts";
import { accuraciesOn } from "../accuracy.ts";
import type { StudyCurves } from "../study-curves.ts";
import type { Finding, Verdict } from "../types.ts";
import { allSeas } from "./all-seas.ts";
import { seaFlips, snrFlips } from "./flips.ts";
import { peakPowerFinding, receiverFinding, unknownsFinding } from "./robustness.ts";
import { headlineOf } from "./headline.ts";
import { measuredGap } from "./measured.ts";
import { requiredSignal } from "./required.ts";
import { retrackerGap } from "./retrackers.ts";
import { rankingAt } from "./ranking.ts";

/** The answer in plain words. A question that the scenario does not raise has no finding. */
export function verdictOf(study: StudyCurves): Verdict {
  const { q0Db } = operatingPointOf(study.scenario);
  const accuracies = accuraciesOn(study, study.operatingSea);
  const ranking = accuracies.length > 0 ? rankingAt(accuracies, q0Db) : null;
  const contest = accuracies.length > 1 ? ranking : null;
  const answers: [Finding["topic"], Message | null][] = [
    ["snr", snrFlips(study, q0Db)],
    ["sea", seaFlips(study, q0Db)],
    ["allSeas", allSeas(study, q0Db)],
    ["receiver", contest && receiverFinding(study, contest)],
    ["unknowns", contest && unknownsFinding(study, contest)],
    ["peakPower", contest && peakPowerFinding(study, contest)],
    ["required", requiredSignal(study, q0Db)],
    ["retrackers", ranking && retrackerGap(study, ranking)],
    ["measured", measuredGap(study, q0Db)],
  ];
  return {
    headline: headlineOf(study, ranking),
    winner: contest?.leaders.length === 1 ? contest.best.id : null,
    findings: answers.flatMap(([topic, text]) => (text === null ? [] : [{ topic, text }])),
  };
}
