/** What a board must know before it acts on the recommendation, the weightiest first. */
import { pairs } from "d3-array";
import { accuraciesOn } from "../../analyses/compare/compute/accuracy.ts";
import type { Finding } from "../../analyses/compare/compute/types.ts";
import { hasFlightUnknowns } from "../../analyses/compare/compute/variations.ts";
import { rankingAt } from "../../analyses/compare/compute/verdict/ranking.ts";
import { findingBlocks } from "../../analyses/compare/present/verdict.ts";
import { SWH_PER_SIGMA_Z } from "../../constants.ts";
import { warningBlocks, type Block } from "../../presentation/block.ts";
import { joined, name, quantity, say, type Message } from "../../presentation/message.ts";
import { requiredCmOf } from "../../scenario/timing.ts";
import { formatShort } from "../../text/format.ts";
import type { Reported } from "../compute.ts";
import { checksOf, losesLead, type Choice } from "./choice.ts";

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

/** Where a requirement that is met fails, on a straight line between the seas of the sweep. */
function rougherSeas({ scenario, result, sweep }: Reported, { waveform, requirement }: Choice): Block[] {
  const requiredCm = requiredCmOf(scenario);
  if (requiredCm === undefined || !requirement?.isMet || requirement.flown?.isMet === false) return [];
  const retracker = requirement.flown?.retracker;
  const seas = sweep.atOperatingLevel[waveform.index]
    .filter(({ sigmaZM }) => sigmaZM >= result.operatingPoint.sigmaZM)
    .map(({ sigmaZM, rangeStdCm, retrackerRangeStdCm }) => ({
      swhM: SWH_PER_SIGMA_Z * sigmaZM,
      excessCm: ((retracker ? retrackerRangeStdCm?.[retracker] : rangeStdCm) ?? NaN) - requiredCm,
    }));
  const crossing = pairs(seas).find(([, rougher]) => rougher.excessCm > 0);
  if (!crossing) return [];
  const [a, b] = crossing;
  const swhM = a.swhM + ((b.swhM - a.swhM) * a.excessCm) / (a.excessCm - b.excessCm);
  // The sweep has the scenario's own unknowns, and the requirement is judged in flight.
  const isLenient = !retracker && !hasFlightUnknowns(scenario);
  const message = say`The margin is for the operating sea. ${retracker ? `With ${retracker}` : "Even by the bound"}
    the requirement is missed above a wave height of about ${quantity(formatShort(swhM, 2), "m")}${isLenient && ", and sooner in flight"}.`;
  return [caveat("Rougher seas", message)];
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
