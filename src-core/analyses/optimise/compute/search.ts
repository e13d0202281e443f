/** The search for the best spectrum: a few starts side by side, in rounds of jobs, and then the best of them refined. */
import { least } from "d3-array";
import { fullest, keepsTo, usualStarts } from "../../../model/optimum/candidates.ts";
import { descend, type Descent, descentFrom, hasEnded, powersAt } from "../../../model/optimum/descent.ts";
import { type Goal, objectiveOf } from "../../../model/optimum/objective.ts";
import { type Limits, type Reach, type Space, spaceOf } from "../../../model/optimum/space.ts";
import { BAND_EDGE, powerAt, type Spectrum, withUnitEnergy } from "../../../model/optimum/spectrum.ts";
import { checkScenario } from "../../../scenario/check.ts";
import { MAX_WAVEFORMS } from "../../../scenario/limits.ts";
import { operatingPointOf } from "../../../scenario/operating-point.ts";
import { foundIn, type FoundWaveform, withFound } from "../../../scenario/optimum.ts";
import { signalOf } from "../../../scenario/setup.ts";
import type { Scenario, Waveform } from "../../../scenario/types.ts";
import { InputError } from "../../../text/input-error.ts";
import { MAX_TABLE_POINTS } from "../../../waveforms/kinds/imported.ts";
import { gainDb } from "../../compare/compute/accuracy.ts";
import { seaSource } from "../../compare/compute/seas.ts";
import type { OnProgress, RunJob } from "../../job.ts";
import { askWhichKeep, IDEAL_LFM, listedIn, listedSpectrum } from "./listed.ts";
import { soughtBounds } from "./mean.ts";
import { goalOf, limitsOf, noRoom, reachOf, waveformOf } from "./problem.ts";
import type { SearchUpdate } from "./types.ts";

const STEPS_A_ROUND = 3;
const MOST_ROUNDS = { rough: 20, fine: 3 };
/** A start is given up if it trails by this much in ln σ, or at its last round's pace needs more than PATIENCE to lead. */
const HOPELESS = 0.25;
const PATIENCE = 3;
/** The shares of the progress that are done when each stage ends. */
const DONE = { listed: 0.05, rough: 0.65, fine: 0.85 };
/** Under this, in the search's variables, a power is what the solver leaves of zero. */
const NOTHING = 1e-6;

export interface Plan {
  space: Space;
  starts: Descent[];
  /** The value of the goal for ideal LFM. */
  lfmValue: number;
}

export function planSearch({
  limits,
  goal,
  further,
}: {
  limits: Limits;
  goal: Goal;
  further: Spectrum[];
}): Plan {
  const space = spaceOf(limits, goal);
  const { frequencies } = space;
  const starts = [
    ...usualStarts(limits, frequencies),
    ...further.map((spectrum) => frequencies.map((frequency) => powerAt(spectrum, frequency))),
  ];
  const lfm = objectiveOf(goal, [0, Math.min(goal.cutoff, BAND_EDGE)])([1, 1], false);
  return { space, starts: starts.map((powers) => descentFrom(space, powers)), lfmValue: lfm.value };
}

const valueOf = ({ at }: Descent): number => at?.value ?? Infinity;

const spectrumAt = (space: Space, { point }: Descent): Spectrum =>
  withUnitEnergy({
    frequencies: space.frequencies,
    powers: powersAt(
      space,
      point.map((value) => (value < NOTHING ? 0 : value)),
    ),
  });

/** Gives the best of the descents once all have ended or been given up. */
async function race(
  { goal, space, starts, mostRounds }: { goal: Goal; space: Space; starts: Descent[]; mostRounds: number },
  runJob: RunJob,
  onRound: (round: number, leader: Descent) => void,
): Promise<Descent> {
  let descents = starts;
  for (let round = 1; ; round++) {
    const before = descents;
    const after = await Promise.all(
      before.map(async (descent) =>
        hasEnded(descent) ? descent : runJob(descend, { goal, space, descent, steps: STEPS_A_ROUND }),
      ),
    );
    const leader = least(after, valueOf) ?? after[0];
    onRound(round, leader);
    descents = after.filter((descent, i) => {
      const [lag, pace] = [valueOf(descent) - valueOf(leader), valueOf(before[i]) - valueOf(descent)];
      return descent === leader || lag < Math.min(HOPELESS, PATIENCE * pace);
    });
    if (round === mostRounds || descents.every(hasEnded)) return leader;
  }
}

/** Throws an InputError for a scenario that cannot be searched, or could not take the result. */
export function checkSearch(scenario: Scenario): Reach {
  if (!foundIn(scenario) && scenario.waveforms.length >= MAX_WAVEFORMS)
    throw new InputError(
      `A scenario holds at most ${MAX_WAVEFORMS} waveforms. Remove one to make room for the best.`,
    );
  checkScenario(withFound(scenario, waveformOf(scenario, { frequencies: [0, BAND_EDGE], powers: [1, 1] })));
  return reachOf(scenario);
}

/** The best waveform found for a scenario that has been checked. It keeps to the scenario's limits. */
export async function searchOptimum(
  scenario: Scenario,
  runJob: RunJob,
  onProgress: OnProgress = () => {},
  onUpdate: (update: SearchUpdate) => void = () => {},
): Promise<FoundWaveform> {
  const reach = checkSearch(scenario);
  const limits = limitsOf(scenario);
  const { q0Db } = operatingPointOf(scenario);
  const source = seaSource(runJob);
  const boundsOf = (waveforms: Waveform[]) => soughtBounds({ ...scenario, waveforms }, runJob, source);

  const waveforms = [...listedIn(scenario), IDEAL_LFM];
  const [bounds, keep] = await Promise.all([
    boundsOf(waveforms),
    askWhichKeep({ ...scenario, waveforms }, runJob),
  ]);
  const rival = least(
    bounds.filter(({ index }) => keep[index]),
    (one) => one.rangeCm(q0Db),
  );
  const rivalSpectrum =
    rival &&
    (await runJob(listedSpectrum, { limits, signal: signalOf(scenario.instrument, waveforms[rival.index]) }));
  const isUsualStart = !rival || ["lfm", "msk"].includes(waveforms[rival.index].kind);
  const [rough, fine] = [goalOf(scenario, reach, "rough"), goalOf(scenario, reach, "fine")];
  const { space, starts, lfmValue } = await runJob(planSearch, {
    limits,
    goal: rough,
    further: rivalSpectrum && !isUsualStart ? [rivalSpectrum] : [],
  });
  onProgress(DONE.listed);

  // The rough goal's own level is off where it leaves samples or seas out, but by as much for LFM.
  const lfm = bounds.find(({ index }) => index === waveforms.length - 1);
  const show = (round: number, leader: Descent): void => {
    onProgress(DONE.listed + (DONE.rough - DONE.listed) * (1 - 0.8 ** round));
    const rangeStdCm = lfm ? lfm.rangeCm(q0Db) * Math.exp(valueOf(leader) - lfmValue) : NaN;
    if (!Number.isFinite(rangeStdCm)) return;
    const [first] = bounds;
    onUpdate({
      waveform: waveformOf(scenario, spectrumAt(space, leader)),
      rangeStdCm,
      over: first.label,
      gainDb: gainDb({ ...first, rangeCm: () => rangeStdCm }, first, q0Db),
    });
  };
  let best = await race({ goal: rough, space, starts, mostRounds: MOST_ROUNDS.rough }, runJob, show);
  onProgress(DONE.rough);
  if (JSON.stringify(fine) !== JSON.stringify(rough)) {
    const resumed = { point: best.point, curvature: best.curvature, idleSteps: 0 };
    best = await race(
      { goal: fine, space, starts: [resumed], mostRounds: MOST_ROUNDS.fine },
      runJob,
      (round) => onProgress(DONE.rough + ((DONE.fine - DONE.rough) * round) / MOST_ROUNDS.fine),
    );
  }

  // The full model has the last word, and a listed waveform that it prefers is itself the best found.
  const spectrum = [spectrumAt(space, best), ...fullest(limits, reach.top)].find(
    (one) => one.powers.length <= MAX_TABLE_POINTS && keepsTo(limits, one),
  );
  const found = spectrum && waveformOf(scenario, spectrum);
  const own = found && (await boundsOf([found])).at(0);
  onProgress(1);
  if (rival && rivalSpectrum && !(own && own.rangeCm(q0Db) <= rival.rangeCm(q0Db)))
    return waveformOf(scenario, rivalSpectrum);
  if (!found) throw noRoom(scenario);
  if (!own)
    throw new InputError(
      "The samples cannot identify the delay with any spectrum that was tried. Take more samples about the leading edge, or fewer unknowns.",
    );
  return found;
}
