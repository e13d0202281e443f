/** Which of the window's figures a report shows, and how they are put together for a page. */
import { TIE_DB } from "../../../../constants.ts";
import { quantity, say } from "../../../../presentation/message.ts";
import { measuredSeries } from "../../../../scenario/measured-series.ts";
import { accuracyAgainstSea } from "./accuracy-sea.ts";
import { accuracyAgainstSnr } from "./accuracy-snr.ts";
import { legendOf } from "../../../../presentation/figure/draw/legend.ts";
import { gainAgainstSnr } from "./gain.ts";
import { typicalSeas } from "./seas.ts";
import type { Figure } from "../../../../presentation/figure/types.ts";
import { axisLength } from "../../../../scenario/axis.ts";
import type { Studied } from "../../../section.ts";

const MOST_SEAS = 6;
const LONGEST_LEGEND = 80;

/** More curves than this cannot be told apart, so the retrackers are then left to the tables. */
const MOST_CURVES = 9;

/** Two figures of one panel each, under the first one's legend. */
export function sideBySide(
  title: string,
  left: Figure,
  right: Figure,
  caption = say`(a) ${left.caption} (b) ${right.caption}`,
): Figure {
  const panels = [left, right].map((figure, i) => ({
    ...figure.panels[0],
    title: `(${"ab"[i]}) ${figure.title}`,
  }));
  return { id: `${left.id}+${right.id}`, title, caption, panels, legend: legendOf(left) };
}

export const hasLevels = ({ scenario }: Studied): boolean => axisLength(scenario.q0Db) > 1;
const isCrowded = ({ scenario: { waveforms, retrackers = [] } }: Studied): boolean =>
  waveforms.length * (1 + retrackers.length) > MOST_CURVES;
const hasRivals = ({ scenario }: Studied): boolean => scenario.waveforms.length > 1;

/** What bears out the verdict: accuracy and gain on the operating sea, or accuracy across the seas. */
export function mainFigure(studied: Studied): Figure {
  if (!hasLevels(studied) || !hasRivals(studied) || measuredSeries(studied.scenario).length > 0) {
    return seaFigure(studied);
  }
  const options = { seasM: typicalSeas(studied, 1), hideRetrackers: true };
  const [accuracy, gain] = [accuracyAgainstSnr(studied, options), gainAgainstSnr(studied, options)];
  const sea = accuracy.panels[0].title?.toLowerCase();
  const caption = say`(a) ${accuracy.caption} (b) The extra signal that the first waveform needs to reach the
    same bound; above ${quantity(TIE_DB, "dB")}, the other wins.`;
  const figure = sideBySide(
    `Accuracy and gain, ${sea}`,
    { ...accuracy, title: "Accuracy" },
    { ...gain, title: "Gain" },
    caption,
  );
  // Long names would take the figure's room, and the table just above it shows the same curves.
  const namesLength = studied.result.waveforms.map(({ label }) => label).join().length;
  return namesLength <= LONGEST_LEGEND
    ? figure
    : { ...figure, legend: [], caption: say`${caption} The curves are marked as in the table.` };
}

export function levelFigures(studied: Studied): Figure[] {
  if (!hasLevels(studied)) return [];
  const options = { seasM: typicalSeas(studied, MOST_SEAS), hideRetrackers: isCrowded(studied) };
  return [
    accuracyAgainstSnr(studied, options),
    ...(hasRivals(studied) ? [gainAgainstSnr(studied, options)] : []),
  ];
}

export const seaFigure = (studied: Studied): Figure =>
  accuracyAgainstSea(studied, studied.sweep, { hideRetrackers: isCrowded(studied) });

/** The bounds on the other unknowns. */
export function jointFigures(studied: Studied): Figure[] {
  const [first, second] = (["swh", "sigma0"] as const)
    .filter((unknown) => studied.scenario.unknowns?.includes(unknown))
    .map((quantity) => accuracyAgainstSea(studied, studied.sweep, { quantity }));
  if (!second) return first ? [first] : [];
  const caption =
    "Cramér–Rao bounds at the operating level, with the delay, the wave height and the backscatter estimated together.";
  return [
    sideBySide(
      "Accuracy of wave height and backscatter",
      { ...first, title: "Wave height" },
      { ...second, title: "Backscatter" },
      caption,
    ),
  ];
}
