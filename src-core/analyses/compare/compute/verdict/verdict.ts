import { aside, joined, type Message } from "../../../../presentation/message.ts";
import { operatingPointOf } from "../../../../scenario/operating-point.ts";
import { accuraciesOn } from "../accuracy.ts";
import type { OperatingCurves, StudyCurves } from "../study-curves.ts";
import type { Finding, Verdict } from "../types.ts";
import { allSeas } from "./all-seas.ts";
import { seaFlips, snrFlips } from "./flips.ts";
import { peakPowerFinding, receiverFinding, samplingFinding, unknownsFinding } from "./robustness.ts";
import { headlineOf } from "./headline.ts";
import { measuredGap } from "./measured.ts";
import { requiredSignal, requirementHeadline } from "./required.ts";
import { processingHeadline, retrackerGap } from "./retrackers.ts";
import { stretchedLeads } from "./stretch.ts";
import { upsets } from "./upsets.ts";
import { rankingAt, type Ranking } from "./ranking.ts";

/** `contest` is the ranking where there is more than one bound to rank. */
function rankingsOf(point: OperatingCurves): Record<"ranking" | "contest", Ranking | null> {
  const accuracies = accuraciesOn(point, point.operatingSea);
  const ranking = accuracies.length > 0 ? rankingAt(accuracies, operatingPointOf(point.scenario).q0Db) : null;
  return { ranking, contest: accuracies.length > 1 ? ranking : null };
}

export function answerOf(point: OperatingCurves): Omit<Verdict, "findings"> {
  const { ranking, contest } = rankingsOf(point);
  const [first, ...rest] = [
    requirementHeadline(point),
    headlineOf(point, ranking),
    contest && stretchedLeads(point, contest, [contest.best, ...contest.behind.slice(0, 1)]),
    ranking && processingHeadline(point, ranking),
  ].filter((sentence) => sentence !== null);
  return {
    headline: joined([first, rest.length > 0 && aside(joined(rest))]),
    winner: contest?.leaders.length === 1 ? contest.best.id : null,
  };
}

/** The answer in plain words. A question that the scenario does not raise has no finding. */
export function verdictOf(study: StudyCurves): Verdict {
  const { q0Db } = operatingPointOf(study.scenario);
  const { ranking, contest } = rankingsOf(study);
  const answers: [Finding["topic"], Message | null][] = [
    ["required", requiredSignal(study, q0Db)],
    ["stretch", contest && stretchedLeads(study, contest)],
    ["snr", snrFlips(study, q0Db)],
    ["sea", seaFlips(study, q0Db)],
    ["allSeas", allSeas(study, q0Db)],
    ["receiver", contest && receiverFinding(study, contest)],
    ["sampling", contest && samplingFinding(study, contest)],
    ["unknowns", contest && unknownsFinding(study, contest)],
    ["peakPower", contest && peakPowerFinding(study, contest)],

    ["retrackers", ranking && retrackerGap(study, ranking)],
    ["measured", measuredGap(study)],
  ];
  const upset = contest ? upsets(study, contest) : {};
  return {
    ...answerOf(study),
    findings: answers.flatMap(([topic, text]) =>
      text === null ? [] : [{ topic, text, ...(upset[topic] && { changesWinner: true }) }],
    ),
  };
}
