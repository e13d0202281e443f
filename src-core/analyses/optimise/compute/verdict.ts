/** The waveform found against those listed: as it was sought, and with one thing changed at a time. */
import { MAX_ECHO_SNR_DB } from "../../../constants.ts";
import { ascending, thinned } from "../../../numerics/lists.ts";
import { axisValues } from "../../../scenario/axis.ts";
import { SEA } from "../../../scenario/fields/scenario.ts";
import { operatingPointOf } from "../../../scenario/operating-point.ts";
import { foundIn, type FoundWaveform, isForAllSeas, soughtSeas } from "../../../scenario/optimum.ts";
import { signalOf } from "../../../scenario/setup.ts";
import type { Retracker, Scenario } from "../../../scenario/types.ts";
import { echoSnrOverQ0Db } from "../../../scenario/units.ts";
import { cutsEdge } from "../../../scenario/window-reach.ts";
import { InputError } from "../../../text/input-error.ts";
import { accuraciesOn, type Accuracy, gainDb } from "../../compare/compute/accuracy.ts";
import { askForFacts } from "../../compare/compute/facts.ts";
import { rowsOn } from "../../compare/compute/rows.ts";
import { seaSource } from "../../compare/compute/seas.ts";
import {
  behindNarrowReceiver,
  hasFlightUnknowns,
  withFlightUnknowns,
} from "../../compare/compute/variations.ts";
import { resultWarnings } from "../../compare/compute/warnings/warnings.ts";
import type { OnProgress, RunJob } from "../../job.ts";
import { withProgress } from "../../progress.ts";
import { findingsOf } from "./findings.ts";
import { headlineOf } from "./headline.ts";
import { askWhichKeep, listedIn } from "./listed.ts";
import { meanAccuracies } from "./mean.ts";
import type { Optimum, OptimumCase } from "./types.ts";
import { highestSidelobeDb, optimumWarnings } from "./warnings.ts";

const LEVEL_STEP_DB = 10;
const MOST_OTHER_SEAS = 7;
/** What the missions fly, for a scenario that names no retracker. */
const USUAL_RETRACKERS: Retracker[] = ["ls3", "ls4"];

export function checkFound(scenario: Scenario): FoundWaveform {
  const found = foundIn(scenario);
  if (!found) throw new InputError("This scenario has no best waveform yet: search for one first.");
  return found;
}

/** The scenario's, or where it has no other, a calmer and a rougher one. */
function otherSeas(scenario: Scenario): number[] {
  const { sigmaZM } = operatingPointOf(scenario);
  const own = ascending(axisValues(scenario.sea.sigmaZM));
  if (own.some((other) => other !== sigmaZM))
    return thinned(
      own.filter((other) => isForAllSeas(scenario) || other !== sigmaZM),
      MOST_OTHER_SEAS,
    );
  const about = sigmaZM > 0 ? [sigmaZM / 2, 2 * sigmaZM] : [0.25, 0.5];
  return about.filter((other) => other <= SEA.sigmaZM.max && !cutsEdge(scenario, other));
}

async function judge(given: Scenario, runJob: RunJob): Promise<Optimum> {
  const waveform = checkFound(given);
  const others = listedIn(given);
  const scenario = { ...given, waveforms: [...others, waveform] };
  const { q0Db, sigmaZM } = operatingPointOf(scenario);
  const retrackers = scenario.retrackers?.length ? scenario.retrackers : USUAL_RETRACKERS;
  const source = seaSource(runJob);
  const [facts, keep, sidelobeDb, narrow, inFlight, [operating], sought, seas] = await Promise.all([
    askForFacts(scenario, runJob),
    askWhichKeep({ ...scenario, waveforms: others }, runJob),
    runJob(highestSidelobeDb, signalOf(scenario.instrument, waveform)),
    behindNarrowReceiver(scenario, source),
    hasFlightUnknowns(scenario) ? null : withFlightUnknowns(scenario, source),
    source({ ...scenario, retrackers }, [sigmaZM]),
    source(scenario, soughtSeas(scenario)),
    source(scenario, otherSeas(scenario)),
  ]);
  const subject = { scenario, facts };

  const caseOf = (
    change: OptimumCase["change"],
    accuracies: Accuracy[],
    where: Partial<OptimumCase> = {},
  ): OptimumCase => {
    const level = where.q0Db ?? q0Db;
    const own = accuracies.find(({ index }) => index === others.length);
    const against = others.map(({ id }, i) => {
      const other = accuracies.find(({ index }) => index === i);
      return {
        waveform: id,
        rangeStdCm: other?.rangeCm(level) ?? null,
        gainDb: own && other ? gainDb(own, other, level) : null,
      };
    });
    const echoSnrDb = level + echoSnrOverQ0Db(scenario);
    return { change, sigmaZM, q0Db, echoSnrDb, ...where, rangeStdCm: own?.rangeCm(level) ?? null, against };
  };
  const plain = accuraciesOn(subject, operating);
  const strongerDb = Math.min(q0Db + LEVEL_STEP_DB, MAX_ECHO_SNR_DB - echoSnrOverQ0Db(scenario));
  const cases = [
    caseOf("none", meanAccuracies(subject, sought), {
      sigmaZM: sought.length > 1 ? null : sought[0].sigmaZM,
    }),
    ...seas.map((sea) => caseOf("sea", accuraciesOn(subject, sea), { sigmaZM: sea.sigmaZM })),
    caseOf("weaker", plain, { q0Db: q0Db - LEVEL_STEP_DB }),
    strongerDb >= q0Db + 1 && caseOf("stronger", plain, { q0Db: strongerDb }),
    narrow && caseOf("narrowReceiver", accuraciesOn(subject, narrow)),
    inFlight && caseOf("flightUnknowns", accuraciesOn(subject, inFlight)),
    ...retrackers.map((retracker) =>
      caseOf("retracker", accuraciesOn(subject, operating, retracker), { retracker }),
    ),
  ].filter((one) => !!one);

  const listed = others.map(({ id }, i) => ({
    id,
    label: facts[i].label,
    outOfBandShare: facts[i].outOfBandShare,
    keepsLimits: keep[i],
  }));
  const { outOfBandShare, occupiedBandwidthMHz } = facts[others.length];
  const numbers = { waveform, outOfBandShare, occupiedBandwidthMHz, listed, cases };
  const results = [...sought, ...seas].map((sea) => ({ sea, rows: rowsOn(subject, sea, [q0Db]) }));

  return {
    id: scenario.id,
    headline: headlineOf(scenario, numbers),
    findings: findingsOf(scenario, numbers),
    warnings: [...optimumWarnings(scenario, sidelobeDb), ...resultWarnings({ ...subject, results })],
    ...numbers,
  };
}

/** For a scenario that holds the waveform found. */
export const judgeOptimum = (scenario: Scenario, runJob: RunJob, onProgress?: OnProgress): Promise<Optimum> =>
  withProgress(runJob, onProgress, 0, (tracked) => judge(scenario, tracked));
