/** What a board must know before it acts on the recommendation, the weightiest first. */
import { accuraciesOn } from "../../analyses/compare/compute/accuracy.ts";
import type { Finding } from "../../analyses/compare/compute/types.ts";
import { hasFlightUnknowns } from "../../analyses/compare/compute/variations.ts";
import { onSea } from "../../analyses/compare/compute/verdict/phrases.ts";
import { rankingAt } from "../../analyses/compare/compute/verdict/ranking.ts";
import { findingBlocks } from "../../analyses/compare/present/verdict.ts";
import { warningBlocks, type Block } from "../../presentation/block.ts";
import { joined, name, say, type Message } from "../../presentation/message.ts";
import { requiredCmOf } from "../../scenario/timing.ts";
import type { Reported } from "../compute.ts";
import { checksOf, losesLead, missedBy, type Choice } from "./choice.ts";

const caveat = (title: string, message: Message): Block => ({ message, role: "finding", title });

function boundCaveat({ scenario, result }: Reported, { waveform }: Choice): Block {
  const { retrackers = [], waveforms } = scenario;
  const row = result.operatingPoint.rows[waveform.index];
  const least = Math.min(...retrackers.map((id) => row.retrackerRangeStdCm?.[id] ?? Infinity));
  const ratio = least / (row.rangeStdCm ?? NaN);
  const hasFinding = result.verdict.findings.some(({ topic }) => topic === "unknowns");
  return caveat(
    "Only a bound",
    joined([
      "It is the least random error of any unbiased processing, not an achieved precision.",
      retrackers.length === 0 &&
        `No retracker was studied: a real one is noisier${waveforms.length > 1 ? ", and may rank the waveforms otherwise" : ""}.`,
      Number.isFinite(ratio) &&
        say`With ${name(waveform.label)}, the best listed retracker has ${ratio.toFixed(1)} times that error.`,
      !hasFlightUnknowns(scenario) &&
        !hasFinding &&
        requiredCmOf(scenario) === undefined &&
        "In flight it is higher, as wave height and backscatter are both unknown there.",
    ]),
  );
}

/** The calmest of the rougher seas on which a requirement that is met fails. */
function rougherSeas({ scenario, curves }: Reported, choice: Choice): Block[] {
  const requiredCm = requiredCmOf(scenario);
  if (requiredCm === undefined || !choice.requirement?.isMet) return [];
  const retracker = choice.requirement.tightest?.retracker;
  const failing = curves.seas
    .filter(({ sigmaZM }) => sigmaZM > curves.operatingSea.sigmaZM)
    .filter((sea) =>
      missedBy(choice.waveform, accuraciesOn(curves, sea, retracker), requiredCm, choice.ranking.q0Db),
    );
  if (failing.length === 0) return [];
  const calmest = Math.min(...failing.map(({ sigmaZM }) => sigmaZM));
  return [
    caveat(
      "Rougher seas",
      say`The margin is for the operating sea. The requirement is missed ${retracker && `with ${retracker} `}${onSea(calmest)}.`,
    ),
  ];
}

function topicsThatMatter({ scenario, curves, result }: Reported): Finding["topic"][] {
  const bounds = accuraciesOn(curves, curves.operatingSea);
  if (bounds.length === 0) return [];
  const ranking = rankingAt(bounds, result.operatingPoint.q0Db);
  const lost = checksOf(curves).filter(({ accuracies }) => losesLead(ranking, accuracies));
  const seas = curves.seas.map((sea) => accuraciesOn(curves, sea)).filter((onSea) => onSea.length > 0);
  return [
    ...lost.map(({ topic }) => topic),
    "stretch",
    ...(hasFlightUnknowns(scenario) ? [] : ["unknowns" as const]),
    "measured",
    ...(seas.some((accuracies) => losesLead(ranking, accuracies)) ? ["sea" as const] : []),
  ];
}

export function caveatsOf(reported: Reported, choice: Choice | null): Block[] {
  const { warnings, verdict } = reported.result;
  const findings = [...new Set(topicsThatMatter(reported))].flatMap((topic) =>
    verdict.findings.filter((finding) => finding.topic === topic),
  );
  return [
    ...(choice ? [boundCaveat(reported, choice)] : []),
    ...warningBlocks(warnings),
    ...findingBlocks({ ...verdict, findings }),
    ...(choice ? rougherSeas(reported, choice) : []),
  ];
}
