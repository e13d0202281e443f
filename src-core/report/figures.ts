/** Which of the window's figures a report shows, and how they are put together for a page. */
import { accuracyAgainstSea } from "../analyses/compare/present/figures/accuracy-sea.ts";
import { accuracyAgainstSnr } from "../analyses/compare/present/figures/accuracy-snr.ts";
import { autocorrelations } from "../analyses/compare/present/figures/autocorrelation.ts";
import { legendOf } from "../presentation/figure/draw/legend.ts";
import { gainAgainstSnr } from "../analyses/compare/present/figures/gain.ts";
import { meanEcho } from "../analyses/compare/present/figures/mean-echo.ts";
import { sampleCorrelation } from "../analyses/compare/present/figures/sample-correlation.ts";
import { typicalSeas } from "../analyses/compare/present/figures/seas.ts";
import { spectra } from "../analyses/compare/present/figures/spectrum.ts";
import type { Figure } from "../presentation/figure/types.ts";
import { winnerMap } from "../analyses/compare/present/figures/winner-map.ts";
import { axisLength } from "../scenario/axis.ts";
import type { Reported } from "./compute.ts";

const MOST_SEAS = 6;
const LONGEST_LEGEND = 80;

/** More curves than this cannot be told apart, so the retrackers are then left to the tables. */
const MOST_CURVES = 9;

/** Two figures of one panel each, under the first one's legend. */
function sideBySide(
  title: string,
  left: Figure,
  right: Figure,
  caption = `(a) ${left.caption} (b) ${right.caption}`,
): Figure {
  const panels = [left, right].map((figure, i) => ({
    ...figure.panels[0],
    title: `(${"ab"[i]}) ${figure.title}`,
  }));
  return { id: `${left.id}+${right.id}`, title, caption, panels, legend: legendOf(left) };
}

export const hasLevels = ({ scenario }: Reported): boolean => axisLength(scenario.q0Db) > 1;
const isCrowded = ({ scenario: { waveforms, retrackers = [] } }: Reported): boolean =>
  waveforms.length * (1 + retrackers.length) > MOST_CURVES;
const hasRivals = ({ scenario }: Reported): boolean => scenario.waveforms.length > 1;

/** What bears out the verdict: accuracy and gain on the operating sea, or accuracy across the seas. */
export function mainFigure(reported: Reported): Figure {
  if (!hasLevels(reported) || !hasRivals(reported) || reported.scenario.measuredNoise) {
    return seaFigure(reported);
  }
  const options = { seasM: typicalSeas(reported, 1), hideRetrackers: true };
  const [accuracy, gain] = [accuracyAgainstSnr(reported, options), gainAgainstSnr(reported, options)];
  const sea = accuracy.panels[0].title?.toLowerCase();
  const caption = `(a) ${accuracy.caption} (b) The extra signal that the first waveform needs to reach the same bound; above zero, the other wins.`;
  const figure = sideBySide(
    `Accuracy and gain, ${sea}`,
    { ...accuracy, title: "Accuracy" },
    { ...gain, title: "Gain" },
    caption,
  );
  // Long names would take the figure's room, and the table just above it shows the same curves.
  const namesLength = reported.result.waveforms.map(({ label }) => label).join().length;
  return namesLength <= LONGEST_LEGEND
    ? figure
    : { ...figure, legend: [], caption: `${caption} The curves are marked as in the table.` };
}

export function levelFigures(reported: Reported): Figure[] {
  if (!hasLevels(reported)) return [];
  const options = { seasM: typicalSeas(reported, MOST_SEAS), hideRetrackers: isCrowded(reported) };
  return [
    accuracyAgainstSnr(reported, options),
    ...(hasRivals(reported) ? [gainAgainstSnr(reported, options)] : []),
  ];
}

export const mapFigure = (reported: Reported): Figure => winnerMap(reported, reported.sweep);

export const seaFigure = (reported: Reported): Figure =>
  accuracyAgainstSea(reported, reported.sweep, { hideRetrackers: isCrowded(reported) });

/** The bounds on the other unknowns. */
export function jointFigures(reported: Reported): Figure[] {
  const [first, second] = (["swh", "sigma0"] as const)
    .filter((unknown) => reported.scenario.unknowns?.includes(unknown))
    .map((quantity) => accuracyAgainstSea(reported, reported.sweep, { quantity }));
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

export function signalFigures(reported: Reported): Figure[] {
  if (!reported.shapes) return [];
  const { signal, echo } = reported.shapes;
  return [
    sideBySide("The signals", autocorrelations(reported, signal), spectra(reported, signal)),
    sideBySide("The echo", meanEcho(reported, echo), sampleCorrelation(reported, echo)),
  ];
}
