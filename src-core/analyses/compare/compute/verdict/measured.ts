/** How far a real instrument is from the bound of the scenario's first waveform, at the operating signal level. */
import { name, quantity, say, type Message } from "../../../../presentation/message.ts";
import type { Retracker } from "../../../../scenario/types.ts";
import { accuraciesOn } from "../accuracy.ts";
import { hasFlightUnknowns, type StudyCurves } from "../study-curves.ts";
import { extent } from "../../../../numerics/lists.ts";
import { formatPercent, formatShort, formatSignificant } from "../../../../text/format.ts";

/** Each bin's median over the bound, or over a retracker's prediction, where there is one. */
export function measuredRatios(
  study: StudyCurves,
  q0Db: number,
  retracker?: Retracker,
): { swhM: number; ratio: number }[] {
  return study.measured.flatMap(({ bin, sea }) =>
    accuraciesOn(study, sea, retracker).map((accuracy) => ({
      swhM: bin.swhM,
      ratio: bin.medianCm / accuracy.rangeCm(q0Db),
    })),
  );
}

function closestRetracker(study: StudyCurves, q0Db: number, binCount: number): Message {
  const misses = (study.scenario.retrackers ?? []).flatMap((retracker) => {
    const errors = measuredRatios(study, q0Db, retracker).map(({ ratio }) => Math.abs(1 / ratio - 1));
    return errors.length === binCount ? [{ retracker, miss: extent(errors)[1] }] : [];
  });
  const closest = misses.sort((a, b) => a.miss - b.miss).at(0);
  if (!closest || !Number.isFinite(closest.miss)) return "";
  const subject =
    misses.length > 1
      ? say`The closest prediction, for ${closest.retracker},`
      : say`The prediction for ${closest.retracker}`;
  // Rounded up, so that "within" stays true.
  const miss = formatPercent(Math.ceil(100 * closest.miss) / 100, 0);
  return say` ${subject}
    ${closest.miss <= 0.5 ? say`is within ${miss} of it` : say`is off by up to ${miss}`}.`;
}
export function measuredGap(study: StudyCurves, q0Db: number): Message | null {
  const { scenario, facts } = study;
  const bins = measuredRatios(study, q0Db);
  if (!scenario.measuredNoise || bins.length === 0) return null;
  const [least, most] = extent(bins.map(({ ratio }) => ratio)).map((ratio) => formatSignificant(ratio, 3));
  const [calmest, roughest] = extent(bins.map(({ swhM }) => swhM)).map((swhM) => formatShort(swhM, 3));
  const seas =
    calmest === roughest
      ? say`a wave height of ${quantity(calmest, "m")}`
      : say`wave heights from ${calmest} to ${quantity(roughest, "m")}`;
  const caveat = hasFlightUnknowns(scenario)
    ? ""
    : ", though that bound takes as known what the instrument has to estimate";
  return say`The measured noise (${scenario.measuredNoise.label}) is
    ${least === most ? least : say`${least} to ${most}`} times the bound for ${name(facts[0].label)} at
    ${seas}${caveat}.${closestRetracker(study, q0Db, bins.length)}`;
}
