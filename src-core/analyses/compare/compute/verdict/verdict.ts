import { operatingPointOf } from "../../../../scenario/operating-point.ts";
import { accuraciesOn } from "../accuracy.ts";
import type { Evidence } from "../study-curves.ts";
import type { Finding, Verdict } from "../types.ts";
import { allSeas } from "./all-seas.ts";
import { seaFlips, snrFlips } from "./flips.ts";
import { peakPowerFooting, receiverFooting, unknownsFooting } from "./robustness.ts";
import { headlineOf } from "./headline.ts";
import { measuredGap } from "./measured.ts";
import { requiredSignal } from "./required.ts";
import { retrackerGap } from "./retrackers.ts";
import { standingAt } from "./ranking.ts";

/** The answer in plain words. A question that the scenario does not raise has no finding. */
export function verdictOf(evidence: Evidence): Verdict {
  const { q0Db } = operatingPointOf(evidence.scenario);
  const accuracies = accuraciesOn(evidence, evidence.operatingSea);
  const standing = accuracies.length > 0 ? standingAt(accuracies, q0Db) : null;
  const contest = accuracies.length > 1 ? standing : null;
  const answers: [Finding["topic"], string | null][] = [
    ["snr", snrFlips(evidence, q0Db)],
    ["sea", seaFlips(evidence, q0Db)],
    ["allSeas", allSeas(evidence, q0Db)],
    ["receiver", contest && receiverFooting(evidence, contest)],
    ["unknowns", contest && unknownsFooting(evidence, contest)],
    ["peakPower", contest && peakPowerFooting(evidence, contest)],
    ["required", requiredSignal(evidence, q0Db)],
    ["retrackers", standing && retrackerGap(evidence, standing)],
    ["measured", measuredGap(evidence, q0Db)],
  ];
  return {
    headline: headlineOf(evidence, standing),
    winner: contest?.leaders.length === 1 ? contest.best.id : null,
    findings: answers.flatMap(([topic, text]) => (text === null ? [] : [{ topic, text }])),
  };
}
