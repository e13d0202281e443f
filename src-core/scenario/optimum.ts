/** The waveform that a search found, and whether the scenario is still the one that it was found for. */
import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";
import { lengthProblems, under } from "../fields/problems.ts";
import { formatShort } from "../text/format.ts";
import type { InputProblem } from "../text/input-error.ts";
import { axisValues } from "./axis.ts";
import { OPTIMISE } from "./fields/optimise.ts";
import { operatingPointOf } from "./operating-point.ts";
import { beamOf, windowOf } from "./setup.ts";
import { trainOf } from "./train.ts";
import type { ImportedSpectrum, Scenario, Waveform } from "./types.ts";
import { echoSnrOverQ0Db } from "./units.ts";

export const OPTIMUM_ID = "optimal";

export type FoundWaveform = Waveform & ImportedSpectrum;

const isFound = (waveform: Waveform): waveform is FoundWaveform =>
  waveform.id === OPTIMUM_ID && waveform.kind === "importedSpectrum" && waveform.foundFor !== undefined;

export const foundIn = ({ waveforms }: Scenario): FoundWaveform | undefined => waveforms.find(isFound);

export const allowedShare = ({ optimise }: Scenario): number =>
  optimise?.outOfBandShare ?? OPTIMISE.outOfBandShare.default;

export const isForAllSeas = ({ optimise }: Scenario): boolean => optimise?.seas === "all";

/** The σz of the seas that the search is for. */
export const soughtSeas = (scenario: Scenario): number[] =>
  isForAllSeas(scenario) ? axisValues(scenario.sea.sigmaZM) : [operatingPointOf(scenario).sigmaZM];

/** Equal for scenarios with the same best spectrum. Projects keep it, so what goes into it must not change. */
export function searchFingerprint(scenario: Scenario): string {
  const { instrument, sampling, unknowns = [], optimise } = scenario;
  const { decay, sharpness, mispointingRad } = beamOf(instrument);
  const { oversampling, samples, leadingEdgeSample } = windowOf(sampling);
  const inputs = [
    [instrument.bandwidthMHz, instrument.receiverBandwidthMHz, instrument.receiverWindow === "hamming"],
    [decay, sharpness, mispointingRad, oversampling, samples, leadingEdgeSample],
    [unknowns.includes("swh"), unknowns.includes("sigma0")],
    operatingPointOf(scenario).q0Db + echoSnrOverQ0Db(scenario),
    soughtSeas(scenario).map((sigmaZM) => {
      const train = trainOf(scenario, sigmaZM);
      return [sigmaZM, train?.doppler, train?.heaveRad];
    }),
    [allowedShare(scenario), optimise?.mask?.offsetMHz, optimise?.mask?.levelDb],
  ];
  // The last digits of a sine or a logarithm differ between runtimes.
  const text = JSON.stringify(inputs, (_, value: unknown) =>
    typeof value === "number" ? value.toPrecision(7) : value,
  );
  return bytesToHex(sha256(utf8ToBytes(text))).slice(0, 16);
}

export function isOutdated(scenario: Scenario): boolean {
  const found = foundIn(scenario);
  return found !== undefined && found.foundFor !== searchFingerprint(scenario);
}

/** `found` replaces the last one found. A waveform of the user's own that has its id gets another, and stays. */
export function withFound(scenario: Scenario, found: FoundWaveform): Scenario {
  const { waveforms } = scenario;
  if (foundIn(scenario))
    return { ...scenario, waveforms: waveforms.map((one) => (isFound(one) ? found : one)) };
  let count = 2;
  while (waveforms.some(({ id }) => id === `${OPTIMUM_ID}-${count}`)) count++;
  const kept = waveforms.map((one) =>
    one.id === OPTIMUM_ID ? { ...one, id: `${OPTIMUM_ID}-${count}` } : one,
  );
  return { ...scenario, waveforms: [...kept, found] };
}

export function maskProblems({ optimise }: Scenario): InputProblem[] {
  if (!optimise?.mask) return [];
  const { offsetMHz, levelDb } = optimise.mask;
  const disorder = offsetMHz.flatMap((offset, i) => {
    const fault =
      offset < offsetMHz[i - 1]
        ? `follows ${formatShort(offsetMHz[i - 1])}: the offsets must ascend`
        : offset === offsetMHz[i - 2] && "comes three times: a step takes two";
    return fault ? [{ path: ["offsetMHz", i], message: `${formatShort(offset)} ${fault}.` }] : [];
  });
  return under(
    ["optimise", "mask"],
    [...lengthProblems(["offsetMHz", offsetMHz], ["levelDb", levelDb]), ...disorder.slice(0, 1)],
  );
}
