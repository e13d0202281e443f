/** Which of the window's figures a report shows, and how they are put together for a page. */
import { accuracyAgainstSea } from "../figures/accuracy-sea.ts";
import { accuracyAgainstSnr } from "../figures/accuracy-snr.ts";
import { autocorrelations } from "../figures/autocorrelation.ts";
import { legendOf, SWATCH } from "../figures/draw/legend.ts";
import { FONT_SIZE } from "../figures/draw/shapes.ts";
import { textWidth } from "../figures/draw/text.ts";
import { gainAgainstSnr } from "../figures/gain.ts";
import { meanEcho } from "../figures/mean-echo.ts";
import { sampleCorrelation } from "../figures/sample-correlation.ts";
import { typicalSeas } from "../figures/seas.ts";
import { spectra } from "../figures/spectrum.ts";
import type { Figure } from "../figures/types.ts";
import { winnerMap } from "../figures/winner-map.ts";
import { axisLength } from "../scenario/axis.ts";
import type { Reported } from "./compute.ts";

const MOST_SEAS = 6;
const LEGEND = { widthPx: 740, linePx: 16 };

/** No figure is much taller than a third of a page, so none leaves a larger gap before it. */
export function heightOf(figure: Figure): number {
  const { length } = figure.panels;
  const plotsPx = length === 1 ? 240 : length <= 4 ? 200 : 290;
  return plotsPx + legendHeightOf(figure);
}

export function legendHeightOf(figure: Figure): number {
  let [lines, used] = [0, Infinity];
  for (const { label } of legendOf(figure)) {
    const width = SWATCH.width + 20 + textWidth(label, FONT_SIZE.label);
    [lines, used] = used + width > LEGEND.widthPx ? [lines + 1, width] : [lines, used + width];
  }
  return Math.min(lines, 6) * LEGEND.linePx;
}

/** Two figures of one panel each, under the first one's legend. */
function sideBySide(
  title: string,
  left: Figure,
  right: Figure,
  caption = `Left: ${left.caption} Right: ${right.caption}`,
): Figure {
  const panels = [left, right].map((figure) => ({ ...figure.panels[0], title: figure.title }));
  return { id: `${left.id}+${right.id}`, title, caption, panels, legend: legendOf(left) };
}

const hasLevels = ({ scenario }: Reported): boolean => axisLength(scenario.q0Db) > 1;
const hasRivals = ({ scenario }: Reported): boolean => scenario.waveforms.length > 1;

/** The evidence for the verdict: accuracy and gain on the operating sea, or accuracy across the seas. */
export function mainFigure(reported: Reported): Figure {
  if (!hasLevels(reported) || !hasRivals(reported) || reported.scenario.measuredNoise) {
    return accuracyAgainstSea(reported, reported.sweep);
  }
  const options = { seasM: typicalSeas(reported, 1), hideRetrackers: true };
  const [accuracy, gain] = [accuracyAgainstSnr(reported, options), gainAgainstSnr(reported, options)];
  const sea = accuracy.panels[0].title?.toLowerCase();
  const caption = `Left: ${accuracy.caption} Right: the extra signal that the first waveform needs to reach the same bound; above zero, the other wins.`;
  return sideBySide(
    `Accuracy and gain, ${sea}`,
    { ...accuracy, title: "Accuracy" },
    { ...gain, title: "Gain" },
    caption,
  );
}

export function levelFigures(reported: Reported): Figure[] {
  if (!hasLevels(reported)) return [];
  const options = { seasM: typicalSeas(reported, MOST_SEAS) };
  return [
    accuracyAgainstSnr(reported, options),
    ...(hasRivals(reported) ? [gainAgainstSnr(reported, options)] : []),
  ];
}

export const mapFigure = (reported: Reported): Figure => winnerMap(reported, reported.sweep);

export const seaFigure = (reported: Reported): Figure => accuracyAgainstSea(reported, reported.sweep);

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
