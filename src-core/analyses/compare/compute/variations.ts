/** The operating sea with one assumption of the scenario changed, for the questions that the verdict asks. */
import { INSTRUMENT } from "../../../scenario/fields/instrument.ts";
import { requiredCmOf } from "../../../scenario/timing.ts";
import type { Scenario } from "../../../scenario/types.ts";
import { operatingPointOf } from "../../../scenario/operating-point.ts";
import { windowOf } from "../../../scenario/setup.ts";
import { cutsEdge } from "../../../scenario/window-reach.ts";
import { accuraciesOn, type Subject } from "./accuracy.ts";
import { FLIGHT_UNKNOWNS, unknownsOf, type Sea, type SeaSource } from "./seas.ts";

/** A changed scenario, with its curves on the operating sea. */
export interface Variation {
  scenario: Scenario;
  sea: Sea;
}

/** Finer sampling adds no samples past this many, as the cost goes by their cube. */
const MOST_RESAMPLED = 256;

/** How many times wider a band is tried where no power meets the requirement. */
const WIDER_BANDS = [2, 4];

async function varied(scenario: Scenario, source: SeaSource): Promise<Variation> {
  const [sea] = await source(scenario, [operatingPointOf(scenario).sigmaZM]);
  return { scenario, sea };
}

export const hasFlightUnknowns = (scenario: Scenario): boolean =>
  unknownsOf(scenario).length === FLIGHT_UNKNOWNS.length;

export async function withFlightUnknowns(scenario: Scenario, source: SeaSource): Promise<Sea> {
  const changes = hasFlightUnknowns(scenario) ? {} : { unknowns: FLIGHT_UNKNOWNS, retrackers: [] };
  return (await varied({ ...scenario, ...changes }, source)).sea;
}

/** Null where the scenario's receiver is no wider than W. */
export async function behindNarrowReceiver(scenario: Scenario, source: SeaSource): Promise<Sea | null> {
  const { bandwidthMHz, receiverBandwidthMHz = Infinity, receiverWindow } = scenario.instrument;
  if (receiverBandwidthMHz <= bandwidthMHz || receiverWindow === "hamming") return null;
  const instrument = { ...scenario.instrument, receiverBandwidthMHz: bandwidthMHz };
  const each = await Promise.all(
    scenario.waveforms.map((waveform) => {
      // Ideal LFM has no power outside W, so the curve that is already asked for serves.
      const changes = waveform.kind === "lfm" ? {} : { instrument, retrackers: [] };
      return varied({ ...scenario, ...changes, waveforms: [waveform] }, source);
    }),
  );
  return { sigmaZM: each[0].sea.sigmaZM, curves: each.map(({ sea }) => sea.curves[0]) };
}

/** At one and at two samples a cell, but for the scenario's own rate, over the same stretch of the echo. */
export function resampled(scenario: Scenario, source: SeaSource): Promise<Variation[]> {
  const own = windowOf(scenario.sampling);
  const others = [1, 2]
    .filter((oversampling) => oversampling !== own.oversampling)
    .map((oversampling): Scenario => {
      const scale = Math.min(oversampling / own.oversampling, Math.max(1, MOST_RESAMPLED / own.samples));
      const samples = Math.ceil(scale * own.samples);
      const leadingEdgeSample = Math.floor(scale * own.leadingEdgeSample);
      const sampling = { ...scenario.sampling, oversampling, samples, leadingEdgeSample };
      return { ...scenario, sampling, retrackers: [] };
    })
    // A window that cuts the edge would be taken for the effect of the rate.
    .filter((other) => other.sampling.samples > 2 && !cutsEdge(other, operatingPointOf(other).sigmaZM));
  return Promise.all(others.map((other) => varied(other, source)));
}

/** The first wider band in which some signal meets the requirement, or else the widest tried. Null where none is needed. */
export async function widerBand(
  { scenario, facts }: Subject,
  inFlight: Sea,
  source: SeaSource,
): Promise<Variation | null> {
  const requiredCm = requiredCmOf(scenario);
  if (requiredCm === undefined) return null;
  const canMeet = ({ scenario, sea }: Variation): boolean =>
    accuraciesOn({ scenario, facts }, sea).some((bound) => bound.q0DbFor(requiredCm) !== null);
  // An import that is kept as it is would not fill the wider band.
  const isFixed = scenario.waveforms.some((waveform) => "scaling" in waveform && waveform.scaling === "asIs");
  if (isFixed || canMeet({ scenario, sea: inFlight })) return null;

  let widest: Variation | null = null;
  for (const factor of WIDER_BANDS) {
    const { bandwidthMHz, receiverBandwidthMHz } = scenario.instrument;
    const instrument = {
      ...scenario.instrument,
      bandwidthMHz: factor * bandwidthMHz,
      receiverBandwidthMHz: receiverBandwidthMHz && factor * receiverBandwidthMHz,
    };
    const wider = { ...scenario, instrument, unknowns: FLIGHT_UNKNOWNS, retrackers: [] };
    if (instrument.bandwidthMHz > INSTRUMENT.bandwidthMHz.max || cutsEdge(wider, inFlight.sigmaZM)) break;
    widest = await varied(wider, source);
    if (canMeet(widest)) break;
  }
  return widest;
}
