/** Page one's table and figure across scenarios. */
import type { Comparison, RankedScenario } from "../../analyses/compare/compute/across/types.ts";
import { boundsOf } from "../../analyses/compare/compute/across/designs.ts";
import { rankingAt } from "../../analyses/compare/compute/verdict/ranking.ts";
import { layersOf } from "../../analyses/compare/present/figures/layers.ts";
import { seaAxis } from "../../analyses/compare/present/figures/options.ts";
import { shorten } from "../../presentation/figure/draw/text.ts";
import type { Figure } from "../../presentation/figure/types.ts";
import { aside, joined, list, say, type Message } from "../../presentation/message.ts";
import { tabulate, type Table } from "../../presentation/table.ts";
import { scenarioName } from "../../scenario/name.ts";
import { formatFixed, formatSignificant, NO_VALUE } from "../../text/format.ts";
import type { Reported } from "../compute.ts";
import { marginText, requiredText } from "./cards.ts";
import type { Choice } from "./choice.ts";

/** A scenario that has a bound, with its place in the ranking. */
export interface Entrant {
  reported: Reported;
  place: RankedScenario;
  choice: Choice | null;
}

const MOST_CURVES = 5;

function winnersText({ reported: { curves, result } }: Entrant): Message {
  const { leaders } = rankingAt(boundsOf(curves), result.operatingPoint.q0Db);
  return say`${list(leaders.map(({ label }) => label))}${leaders.length > 1 && " (tie)"}`;
}

/** The waveform that comes nearest to a requirement need not be the best at the operating point. */
const marginCell = ({ place }: Entrant, choice: Choice): Message =>
  joined([
    marginText(choice),
    choice.requirement?.flown && aside(`with ${choice.requirement.flown.retracker}`),
    choice.waveform.id !== place.waveform && aside(`with ${shorten(choice.waveform.label, 10, 90)}`),
  ]);

export function scenariosTable(
  entrants: Entrant[],
  { averaging }: Comparison,
  chosen: Reported | null,
): Table {
  const isRequired = entrants.some(({ choice }) => choice?.requirement);
  const required = (cell: (entrant: Entrant, choice: Choice) => Message) => (entrant: Entrant) =>
    entrant.choice?.requirement ? cell(entrant, entrant.choice) : NO_VALUE;
  return {
    title: `The scenarios, ranked by the bound ${averaging === "second" ? "at 1 Hz" : "for one measurement"}`,
    caption: joined([
      "Each at its own operating point. “Behind” is the extra signal that it needs to match the first.",
      isRequired && "A margin below zero misses the requirement.",
    ]),
    ...tabulate(
      entrants,
      [
        { heading: "Scenario", words: true, cell: ({ reported }) => scenarioName(reported.scenario) },
        { heading: "Best waveform", words: true, cell: winnersText },
        { heading: "Bound", unit: "cm", cell: ({ place }) => formatSignificant(place.rangeStdCm) },
        averaging === "second" && {
          heading: "At 1 Hz",
          unit: "cm",
          cell: ({ place }) => formatSignificant(place.rangeStd1HzCm),
        },
        { heading: "Behind", unit: "dB", cell: ({ place }) => formatFixed(place.behindDb, 2) },
        isRequired && {
          heading: "Required",
          cell: required(({ reported }) => requiredText(reported.scenario)),
        },
        isRequired && { heading: "Margin", cell: required(marginCell) },
        entrants.some(({ reported }) => reported.result.warnings.length > 0) && {
          heading: "Warnings",
          cell: ({ reported }) => String(reported.result.warnings.length),
        },
      ],
      ({ reported }) => ({ strong: reported === chosen }),
    ),
  };
}

/** Over the time that the ranking is for, so that the two agree. */
export function scenariosFigure(entrants: Entrant[], { averaging }: Comparison): Figure {
  const shown = entrants.slice(0, MOST_CURVES);
  const [first, ...others] = shown.map(({ reported }) => reported);
  const layers = layersOf(first, others);
  const field = averaging === "second" ? "rangeStd1HzCm" : "rangeStdCm";
  const { label, perSigmaZ } = seaAxis({});
  const curves = shown.map(({ reported: { result, sweep }, place }, i) => {
    const index = result.waveforms.findIndex(({ id }) => id === place.waveform);
    const look = { ...layers[i].looks[index], marked: true };
    const points = sweep.atOperatingLevel[index].map((row) => ({
      x: row.sigmaZM * perSigmaZ,
      y: row[field] ?? null,
    }));
    const { waveformIndex, variant } = look;
    const spot = {
      x: result.operatingPoint.sigmaZM * perSigmaZ,
      y: place[field] ?? NaN,
      waveformIndex,
      variant,
    };
    return { series: { ...look, points }, spot };
  });
  return {
    id: "scenarios",
    title: `Accuracy against wave height${shown.length < entrants.length ? `, for the best ${shown.length} scenarios` : ""}`,
    caption:
      "The bound of each scenario at its own signal level, with the waveform that is best at its operating point, which is ringed; lower is better.",
    panels: [
      {
        x: { label, min: shown.some(({ reported }) => reported.sweep.sigmaZM[0] === 0) ? 0 : undefined },
        y: { label: `Range error${averaging === "second" ? " at 1 Hz" : ""}, rms (cm)`, scale: "log" },
        series: curves.map(({ series }) => series),
        spots: curves.map(({ spot }) => spot),
      },
    ],
  };
}
