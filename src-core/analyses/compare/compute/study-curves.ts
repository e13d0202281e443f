import { requiredCmOf } from "../../../scenario/timing.ts";
import type { RunJob } from "../../job.ts";
import type { Scenario } from "../../../scenario/types.ts";
import { axisValues } from "../../../scenario/axis.ts";
import { operatingPointOf } from "../../../scenario/operating-point.ts";
import type { Subject } from "./accuracy.ts";
import { askForFacts } from "./facts.ts";
import { measuredSeas, type MeasuredSeas } from "./measured.ts";
import { seasAtFlips } from "./sea-flips.ts";
import type { Sea, SeaSource } from "./seas.ts";
import {
  behindNarrowReceiver,
  resampled,
  widerBand,
  withFlightUnknowns,
  type Variation,
} from "./variations.ts";

/** The curves that the operating point's rows and the headline rest on. */
export interface OperatingCurves extends Subject {
  operatingSea: Sea;
  /** The operating sea with SWH and σ0 unknown; null where nothing asks for it. */
  inFlight: Sea | null;
}

/** Every curve that a scenario's results, verdict and warnings rest on. */
export interface StudyCurves extends OperatingCurves {
  /** One an item of the sea axis. */
  seas: Sea[];
  /** Further seas, near those on which the winner changes. */
  flipSeas: Sea[];
  /** The operating sea behind a receiver W wide; null where the scenario's is no wider, or there is one waveform. */
  narrowReceiver: Sea | null;
  otherSampling: Variation[];
  widerBand: Variation | null;
  measured: MeasuredSeas[];
}

const asksOfFlight = (scenario: Scenario): boolean =>
  scenario.waveforms.length > 1 || !!scenario.retrackers?.length || requiredCmOf(scenario) !== undefined;

export async function operatingCurves(
  scenario: Scenario,
  runJob: RunJob,
  source: SeaSource,
  needsFlight = asksOfFlight(scenario),
): Promise<OperatingCurves> {
  const [facts, inFlight, [operatingSea]] = await Promise.all([
    askForFacts(scenario, runJob),
    needsFlight ? withFlightUnknowns(scenario, source) : null,
    source(scenario, [operatingPointOf(scenario).sigmaZM]),
  ]);
  return { scenario, facts, operatingSea, inFlight };
}

/** Asks for all that it can at once; only the seas near a flip and a wider band have to wait for the others. */
export async function studyCurves(
  scenario: Scenario,
  runJob: RunJob,
  source: SeaSource,
): Promise<StudyCurves> {
  const { q0Db } = operatingPointOf(scenario);
  const isContest = scenario.waveforms.length > 1;
  // These are the longest jobs. Asked for last, they would leave the other cores idle at the end.
  const pendingNarrow = isContest ? behindNarrowReceiver(scenario, source) : null;
  const pendingSampling = isContest ? resampled(scenario, source) : [];
  const pendingPoint = operatingCurves(scenario, runJob, source);
  const pendingSeas = source(scenario, axisValues(scenario.sea.sigmaZM));
  const [point, seas, flipSeas, narrowReceiver, otherSampling, wider, measured] = await Promise.all([
    pendingPoint,
    pendingSeas,
    Promise.all([pendingPoint, pendingSeas]).then(([known, onSeas]) =>
      seasAtFlips(known, [known.operatingSea, ...onSeas], q0Db, source),
    ),
    pendingNarrow,
    pendingSampling,
    pendingPoint.then((known) => known.inFlight && widerBand(known, known.inFlight, source)),
    measuredSeas(scenario, runJob, source),
  ]);
  return { ...point, seas, flipSeas, narrowReceiver, otherSampling, widerBand: wider, measured };
}
