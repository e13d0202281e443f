import type { RunJob } from "../../job.ts";
import type { NoiseBin } from "../../../scenario/noise-bins.ts";
import type { Scenario } from "../../../scenario/types.ts";
import { axisValues } from "../../../scenario/axis.ts";
import { operatingPointOf } from "../../../scenario/operating-point.ts";
import type { Subject } from "./accuracy.ts";
import { askForFacts } from "./facts.ts";
import { measuredSeas } from "./measured.ts";
import { seasAtFlips } from "./sea-flips.ts";
import { FLIGHT_UNKNOWNS, unknownsOf, type Sea, type SeaSource } from "./seas.ts";

/** Every curve that a scenario's results, verdict and warnings rest on. */
export interface StudyCurves extends Subject {
  /** One an item of the sea axis. */
  seas: Sea[];
  operatingSea: Sea;
  /** Further seas, near those on which the winner changes. */
  flipSeas: Sea[];
  /** The operating sea behind a receiver W wide; null where the scenario's is no wider, or there is one waveform. */
  narrowReceiver: Sea | null;
  /** The operating sea with SWH and σ0 unknown; null where nothing asks for it. */
  inFlight: Sea | null;
  /** The first waveform on the seas of the measured noise. */
  measured: { bin: NoiseBin; sea: Sea }[];
}

const hasNarrowReceiver = ({ instrument }: Scenario): boolean =>
  (instrument.receiverBandwidthMHz ?? Infinity) <= instrument.bandwidthMHz ||
  instrument.receiverWindow === "hamming";

export const hasFlightUnknowns = (scenario: Scenario): boolean =>
  unknownsOf(scenario).length === FLIGHT_UNKNOWNS.length;

async function behindNarrowReceiver(scenario: Scenario, sigmaZM: number, source: SeaSource): Promise<Sea> {
  const instrument = { ...scenario.instrument, receiverBandwidthMHz: scenario.instrument.bandwidthMHz };
  const seas = await Promise.all(
    scenario.waveforms.map((waveform) => {
      // Ideal LFM has no power outside W, so the curve that is already asked for serves.
      const changes = waveform.kind === "lfm" ? {} : { instrument, retrackers: [] };
      return source({ ...scenario, ...changes, waveforms: [waveform] }, [sigmaZM]);
    }),
  );
  return { sigmaZM, curves: seas.map(([sea]) => sea.curves[0]) };
}

async function withFlightUnknowns(scenario: Scenario, sigmaZM: number, source: SeaSource): Promise<Sea> {
  const changes = hasFlightUnknowns(scenario) ? {} : { unknowns: FLIGHT_UNKNOWNS, retrackers: [] };
  return (await source({ ...scenario, ...changes }, [sigmaZM]))[0];
}

/** Asks for all that it can at once; only the seas near a flip have to wait for the others. */
export async function studyCurves(
  scenario: Scenario,
  runJob: RunJob,
  source: SeaSource,
): Promise<StudyCurves> {
  const { waveforms, retrackers = [] } = scenario;
  const { q0Db, sigmaZM } = operatingPointOf(scenario);
  const isContest = waveforms.length > 1;
  const pendingFacts = askForFacts(scenario, runJob);
  // These are the longest jobs. Asked for last, they would leave the other cores idle at the end.
  const pendingNarrow =
    isContest && !hasNarrowReceiver(scenario) ? behindNarrowReceiver(scenario, sigmaZM, source) : null;
  const pendingInFlight =
    isContest || retrackers.length > 0 ? withFlightUnknowns(scenario, sigmaZM, source) : null;
  const pendingSeas = source(scenario, [sigmaZM, ...axisValues(scenario.sea.sigmaZM)]);
  const [facts, [operatingSea, ...seas], flipSeas, narrowReceiver, inFlight, measured] = await Promise.all([
    pendingFacts,
    pendingSeas,
    Promise.all([pendingFacts, pendingSeas]).then(([known, onSeas]) =>
      seasAtFlips({ scenario, facts: known }, onSeas, q0Db, source),
    ),
    pendingNarrow,
    pendingInFlight,
    measuredSeas(scenario, runJob, source),
  ]);
  return { scenario, facts, seas, operatingSea, flipSeas, narrowReceiver, inFlight, measured };
}
