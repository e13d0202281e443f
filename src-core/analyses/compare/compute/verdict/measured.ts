/** How far a real instrument is from the bound of the scenario's first waveform, at the operating signal level. */
import { joined, name, quantity, say, type Message } from "../../../../presentation/message.ts";
import { isFlightNoise } from "../../../../scenario/flight-noise.ts";
import { operatingPointOf } from "../../../../scenario/operating-point.ts";
import { departures } from "../../../../scenario/preset-changes.ts";
import { presetOf } from "../../../../scenario/presets.ts";
import type { MeasuredNoise, Retracker, Scenario } from "../../../../scenario/types.ts";
import { accuraciesOn, type Subject } from "../accuracy.ts";
import { extent } from "../../../../numerics/lists.ts";
import { formatPercent, formatShort, formatSignificant } from "../../../../text/format.ts";
import type { MeasuredSeas } from "../measured.ts";
import type { StudyCurves } from "../study-curves.ts";
import { hasFlightUnknowns } from "../variations.ts";

/** A prediction that is further off than this share is called too high or too low. */
const CLOSE = 0.2;

/** Each bin's median over the bound, or over a retracker's prediction, where there is one. */
export function measuredRatios(
  subject: Subject,
  { bins }: MeasuredSeas,
  retracker?: Retracker,
): { swhM: number; ratio: number }[] {
  const { q0Db } = operatingPointOf(subject.scenario);
  return bins.flatMap(({ bin, sea }) =>
    accuraciesOn(subject, sea, retracker).map((accuracy) => ({
      swhM: bin.swhM,
      ratio: bin.medianCm / accuracy.rangeCm(q0Db),
    })),
  );
}

/** Where a preset brought the series: what the scenario no longer shares with the instrument that measured it. */
export function changesSinceFlight(scenario: Scenario, noise: MeasuredNoise): string[] {
  const preset = presetOf(scenario);
  if (!preset || !isFlightNoise(noise)) return [];
  const isLfm = ["lfm", "chirp"].includes(scenario.waveforms[0].kind);
  return [...departures(scenario, preset), ...(isLfm ? [] : ["first waveform"])];
}

/** Rounded up, so that "within" stays true. */
const missText = (errors: number[]): string =>
  formatPercent(Math.ceil(100 * extent(errors.map(Math.abs))[1]) / 100, 0);

/** The series' own retracker, or where it names none, the closest of those listed. */
function prediction(subject: Subject, series: MeasuredSeas, seasM: number[], noise: Message): Message | null {
  const { retracker: flown } = series.noise;
  const misses = (flown ? [flown] : (subject.scenario.retrackers ?? [])).flatMap((retracker) => {
    const errors = measuredRatios(subject, series, retracker).map(({ ratio }) => 1 / ratio - 1);
    return errors.length === seasM.length
      ? [{ retracker, errors, miss: extent(errors.map(Math.abs))[1] }]
      : [];
  });
  const closest = misses.sort((a, b) => a.miss - b.miss).at(0);
  if (!closest || !Number.isFinite(closest.miss)) return null;
  const { retracker, errors, miss } = closest;
  const opening =
    misses.length > 1 ? say`The closest prediction, for ${retracker},` : say`The prediction for ${retracker}`;
  if (miss <= CLOSE) return say`${opening} is within ${missText(errors)} of ${noise}.`;
  const worst = `up to ${missText(errors)} too ${errors.includes(miss) ? "high" : "low"}`;
  const close = errors.findIndex((error) => Math.abs(error) > CLOSE);
  if (close < 2) return say`${opening} is ${worst} against ${noise}.`;
  return say`${opening} is within ${missText(errors.slice(0, close))} of ${noise} up to a wave height of
    ${quantity(formatShort(seasM[close - 1], 2), "m")}, and ${worst} beyond.`;
}

function seriesGap(subject: Subject, series: MeasuredSeas): Message | null {
  const { scenario, facts } = subject;
  const bins = measuredRatios(subject, series);
  if (bins.length === 0) return null;
  const [least, most] = extent(bins.map(({ ratio }) => ratio)).map((ratio) => formatSignificant(ratio, 3));
  const [calmest, roughest] = extent(bins.map(({ swhM }) => swhM)).map((swhM) => formatShort(swhM, 3));
  const seas =
    calmest === roughest
      ? say`a wave height of ${quantity(calmest, "m")}`
      : say`wave heights from ${calmest} to ${quantity(roughest, "m")}`;
  const caveat = hasFlightUnknowns(scenario)
    ? ""
    : ", though that bound takes as known what the instrument has to estimate";
  const noise = `${isFlightNoise(series.noise) ? "preset’s " : ""}measured noise (${series.noise.label})`;
  const predicted = prediction(
    subject,
    series,
    bins.map(({ swhM }) => swhM),
    say`the ${noise}`,
  );
  return say`${predicted ? say`${predicted} That noise` : say`The ${noise}`} is
    ${least === most ? least : say`${least} to ${most}`} times the bound for ${name(facts[0].label)} at
    ${seas}${caveat}.`;
}

export function measuredGap(study: StudyCurves): Message | null {
  const gaps = study.measured.flatMap((series) => {
    const gap = seriesGap(study, series);
    return gap ? [gap] : [];
  });
  if (gaps.length === 0) return null;
  const changes = [
    ...new Set(study.measured.flatMap(({ noise }) => changesSinceFlight(study.scenario, noise))),
  ];
  return joined([
    changes.length > 0 &&
      `This is no test of the model, since the scenario differs from the mission in: ${changes.join(", ")}.`,
    ...gaps,
  ]);
}
