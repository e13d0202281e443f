/** What page one has to say, of one scenario or across several. */
import { comparisonOf } from "../../analyses/compare/compute/across/comparison.ts";
import { designsOf } from "../../analyses/compare/compute/across/designs.ts";
import type { Comparison } from "../../analyses/compare/compute/across/types.ts";
import { requirementCurves } from "../../analyses/compare/compute/requirement.ts";
import { rankingAt } from "../../analyses/compare/compute/verdict/ranking.ts";
import { mainFigure } from "../../analyses/compare/present/figures/printed.ts";
import { requirementFigure, requirementTable } from "../../analyses/compare/present/requirement.ts";
import { operatingTable } from "../../analyses/compare/present/tables/operating-point.ts";
import { warningBlocks, type Block } from "../../presentation/block.ts";
import type { Figure } from "../../presentation/figure/types.ts";
import { joined, list, name, say, strong, type Message } from "../../presentation/message.ts";
import type { Table } from "../../presentation/table.ts";
import { scenarioName } from "../../scenario/name.ts";
import { requiredCmOf } from "../../scenario/timing.ts";
import type { Reported } from "../compute.ts";
import { leadCard, marginCard, recommendationCard, requirementCard, type Card } from "./cards.ts";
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

/** Recommends the scenario with the lowest bound, but passes over one that misses its requirement. */
function ofSeveral(all: Reported[]): Summary {
  const points = all.map(({ curves }) => curves);
  const comparison = comparisonOf(points);
  const entrants = entrantsOf(all, comparison);
  if (entrants.length === 0) return { ...ofOne(all[0]), headline: comparison.headline };
  const fit = entrants.filter(({ choice }) => choice && (choice.requirement?.isMet ?? true));
  const [{ reported: subject }] = fit.length > 0 ? fit : entrants;
  const own = ofOne(subject);
  const [requirement, waveform, margin] = own.cards;
  const label = scenarioName(subject.scenario);
  const isRequired = requiredCmOf(subject.scenario) !== undefined;
  const designs = designsOf(points, comparison.averaging === "second");
  const rivals = designs.filter(({ id }) => fit.some(({ place }) => place.id === id));
  const ranking = rivals.length > 0 ? rankingAt(rivals, 0) : null;
  const leaders = ranking?.leaders.map((leader) => leader.label) ?? [];
  const mayMislead = comparison.warnings.length > 0;

  const recommendation: Card = ranking
    ? {
        title: waveform.title,
        value: leaders.length > 2 ? `${leaders.length} scenarios tie` : list(leaders, "or"),
        note: joined([
          leaders.length > 1
            ? say`A tie. For ${name(label)}:`
            : `The lowest bound${fit.length < entrants.length ? " that misses no requirement" : ""}; cost is not weighed. Waveform:`,
          say`${strong(waveform.value)}.`,
          waveform.note,
          mayMislead && "The comparison may mislead: see below.",
        ]),
        isQualified: mayMislead || waveform.isQualified,
      }
    : { ...waveform, note: say`No scenario meets its requirement. In ${name(label)}: ${waveform.note}` };
  return {
    subject,
    cards: [requirement, recommendation, (!isRequired && ranking && leadCard(ranking)) || margin],
    headline: comparison.headline,
    figure: isRequired
      ? { ...own.figure, title: `${own.figure.title}: ${label}` }
      : scenariosFigure(entrants, comparison),
    table: scenariosTable(entrants, comparison, ranking?.leaders.length === 1 ? subject : null),
    caveats: [own.caveats[0], ...warningBlocks(comparison.warnings), ...own.caveats.slice(1)],
  };
}

export const summaryOf = (all: Reported[]): Summary => (all.length === 1 ? ofOne(all[0]) : ofSeveral(all));
