/** What page one has to say, of one scenario or across several. */
import { comparisonOf } from "../../analyses/compare/compute/across/comparison.ts";
import { designsOf } from "../../analyses/compare/compute/across/designs.ts";
import type { Comparison } from "../../analyses/compare/compute/across/types.ts";
import { requirementCurves } from "../../analyses/compare/compute/requirement.ts";
import { rankingAt, type Ranking } from "../../analyses/compare/compute/verdict/ranking.ts";
import { mainFigure } from "../../analyses/compare/present/figures/printed.ts";
import { requirementFigure, requirementTable } from "../../analyses/compare/present/requirement.ts";
import { operatingTable } from "../../analyses/compare/present/tables/operating-point.ts";
import { warningBlocks, type Block } from "../../presentation/block.ts";
import type { Figure } from "../../presentation/figure/types.ts";
import { joined, name, say, strong, type Message } from "../../presentation/message.ts";
import type { Table } from "../../presentation/table.ts";
import { scenarioName } from "../../scenario/name.ts";
import { requiredCmOf } from "../../scenario/timing.ts";
import type { Reported } from "../compute.ts";
import {
  conditionsOf,
  leadCard,
  leadersText,
  marginCard,
  recommendationCard,
  requirementCard,
  type Card,
} from "./cards.ts";
import { caveatsOf } from "./caveats.ts";
import { choiceOf } from "./choice.ts";
import { scenariosFigure, scenariosTable, type Entrant } from "./scenarios.ts";

export interface Summary {
  /** The scenario that the cards and the caveats are about. */
  subject: Reported;
  cards: Card[];
  /** As `echobound run` gives it. */
  headline: Message;
  figure: Figure;
  table: Table;
  caveats: Block[];
}

/** Null without a requirement. */
export function marginsOf(reported: Reported): Pick<Summary, "figure" | "table"> | null {
  if (requiredCmOf(reported.scenario) === undefined) return null;
  const curves = requirementCurves(reported.curves);
  const caption =
    "Each waveform’s bound in flight, and any retracker’s predicted noise, against the requirement.";
  return {
    figure: requirementFigure(reported, curves),
    table: { caption, ...requirementTable(reported, curves) },
  };
}

function ofOne(subject: Reported): Summary {
  const choice = choiceOf(subject.curves);
  return {
    subject,
    cards: [requirementCard(subject), recommendationCard(subject, choice), marginCard(subject, choice)],
    headline: subject.result.verdict.headline,
    ...(marginsOf(subject) ?? { figure: mainFigure(subject), table: operatingTable(subject) }),
    caveats: caveatsOf(subject, choice),
  };
}

const entrantsOf = (all: Reported[], { ranking }: Comparison): Entrant[] =>
  ranking.flatMap((place) =>
    all
      .filter(({ scenario }) => scenario.id === place.id)
      .map((reported) => ({ reported, place, choice: choiceOf(reported.curves) })),
  );

function scenarioCard(
  { reported, choice }: Entrant,
  ranking: Ranking,
  reason: string,
  mayMislead: boolean,
): Card {
  const conditions = [
    ...(choice ? conditionsOf(reported, choice) : []),
    ...(mayMislead ? ["The comparison may mislead: see Caveats."] : []),
  ];
  const isTie = ranking.leaders.length > 1;
  const waveform =
    choice && `${leadersText(choice.ranking, "waveforms")}${conditions.length > 0 ? ", on conditions" : ""}`;
  return {
    title: "Recommendation",
    value: leadersText(ranking, "scenarios"),
    note: joined([
      isTie && say`They tie: choose on other grounds. For ${name(scenarioName(reported.scenario))}:`,
      waveform && strong(`${choice.ranking.leaders.length > 3 ? "" : isTie ? "with " : "With "}${waveform}.`),
      !isTie && `${reason}; cost is not weighed.`,
      ...conditions,
    ]),
    isQualified: conditions.length > 0,
  };
}

/** Recommends the scenario with the lowest bound. Where there are requirements, only one that meets its own. */
function ofSeveral(all: Reported[]): Summary {
  const points = all.map(({ curves }) => curves);
  const comparison = comparisonOf(points);
  const entrants = entrantsOf(all, comparison);
  if (entrants.length === 0) return { ...ofOne(all[0]), headline: comparison.headline };
  const required = entrants.filter(({ choice }) => choice?.requirement);
  const isRequired = required.length > 0;
  const fit = isRequired ? required.filter(({ choice }) => choice?.requirement?.isMet) : entrants;
  const [first] = [...fit, ...required];
  const own = ofOne(first.reported);
  const [requirement, shortfall, margin] = own.cards;
  const label = scenarioName(first.reported.scenario);
  const rivals = designsOf(points, comparison.averaging === "second").filter(({ id }) =>
    fit.some(({ place }) => place.id === id),
  );
  const ranking = rivals.length > 0 ? rankingAt(rivals, 0) : null;
  const reason = `The lowest bound of the scenarios${isRequired ? " that meet a requirement" : ""}`;
  return {
    subject: own.subject,
    cards: [
      isRequired
        ? requirement
        : { ...requirement, note: "Each scenario is judged at its own operating point." },
      ranking
        ? scenarioCard(first, ranking, reason, comparison.warnings.length > 0)
        : { ...shortfall, note: say`No scenario meets a requirement. For ${name(label)}: ${shortfall.note}` },
      (!isRequired && ranking && leadCard(ranking)) || margin,
    ],
    headline: comparison.headline,
    figure: isRequired
      ? { ...own.figure, title: `${own.figure.title}: ${label}` }
      : scenariosFigure(entrants, comparison),
    table: scenariosTable(entrants, comparison, ranking?.leaders.length === 1 ? own.subject : null),
    caveats: [...own.caveats.slice(0, 1), ...warningBlocks(comparison.warnings), ...own.caveats.slice(1)],
  };
}

export const summaryOf = (all: Reported[]): Summary => (all.length === 1 ? ofOne(all[0]) : ofSeveral(all));
