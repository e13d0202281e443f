/** Which of the window's figures a report shows, and how they are put together for a page. */
import { TIE_DB } from "../../../../constants.ts";
import { joined, name, quantity, say } from "../../../../presentation/message.ts";
import { measuredSeries } from "../../../../scenario/measured-series.ts";
import { accuracyAgainstSea } from "./accuracy-sea.ts";
import { accuracyAgainstSnr } from "./accuracy-snr.ts";
import { withDifferences } from "../../../../presentation/figure/differences.ts";
import { legendOf } from "../../../../presentation/figure/draw/legend.ts";
import { gainAgainstSnr, gainAxis } from "./gain.ts";
import { typicalSeas } from "./seas.ts";
import type { Figure } from "../../../../presentation/figure/types.ts";
import { axisLength } from "../../../../scenario/axis.ts";
import type { Studied } from "../../../section.ts";

const MOST_SEAS = 4;

/** More curves than this cannot be told apart, so the retrackers are then left to the tables. */
const MOST_CURVES = 9;

/** Figures of one panel each, under the first one's legend. */
export function sideBySide(
  title: string,
  figures: Figure[],
  caption = joined(figures.map((figure, i) => say`(${"abc"[i]}) ${figure.caption}`)),
): Figure {
  const panels = figures.map((figure, i) => ({
    ...figure.panels[0],
    title: `(${"abc"[i]}) ${figure.title}`,
  }));
  return { id: figures.map(({ id }) => id).join("+"), title, caption, panels, legend: legendOf(figures[0]) };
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
  return sideBySide(
    `Accuracy and gain, ${sea}`,
    [
      { ...accuracy, title: "Accuracy" },
      { ...gain, title: "Gain" },
    ],
    caption,
  );
}

/** Accuracy against the signal on a few seas, with the gain in a strip beneath each. */
export function levelFigures(studied: Studied): Figure[] {
  if (!hasLevels(studied)) return [];
  const options = { seasM: typicalSeas(studied, MOST_SEAS), hideRetrackers: isCrowded(studied) };
  const accuracy = accuracyAgainstSnr(studied, options);
  if (!hasRivals(studied)) return [accuracy];
  const strips = gainAgainstSnr(studied, options).panels.map((panel) => ({
    ...panel,
    strip: true,
    title: undefined,
    y: gainAxis("Gain"),
    guides: panel.guides?.map((guide) => ({ ...guide, label: "" })),
  }));
  const caption = say`${accuracy.caption} The strips give the gain: the extra signal that
    ${name(studied.result.waveforms[0].label)} needs to reach the same bound.`;
  return [{ ...accuracy, caption, panels: [...accuracy.panels, ...strips] }];
}

export const seaFigure = (studied: Studied): Figure =>
  withDifferences(accuracyAgainstSea(studied, studied.sweep, { hideRetrackers: isCrowded(studied) }));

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
      [
        { ...first, title: "Wave height" },
        { ...second, title: "Backscatter" },
      ],
      caption,
    ),
  ];
}
