import { bandLimitedTable } from "../numerics/even-table.ts";
import { CYCLES_A_PANEL, gaussPanels, integrate, type Nodes, orderForShare } from "../numerics/gauss.ts";
import { sincSum } from "../numerics/sinc-sum.ts";
import { sinc } from "../numerics/special.ts";
import { bandLimitedPulse } from "./band-limited.ts";
import { fillingBand } from "./occupied-band.ts";
import type { Pulse, Transmission } from "./types.ts";

interface FinitePulse extends Pick<Pulse, "at" | "spectrum" | "support" | "detail" | "kinks"> {
  chipLength: number | null;
  /** How many equal pieces of the support ρ is smooth on. Default: 1. */
  pieces?: number;
}

/** A waveform whose pulse ends. `at` is asked only for times from 0 to the support. */
export function timeLimited(finite: FinitePulse): Transmission {
  const { spectrum, support, detail, kinks, chipLength, pieces = 1 } = finite;
  const at = (time: number): number => (Math.abs(time) < support ? finite.at(Math.abs(time)) : 0);

  /** Nodes from 0 to the support for ρ times a sinusoid, with a wide margin: the filtered pulse rests on them. */
  const nodesFor = (frequency: number): Nodes => {
    const panelsAPiece = (1.5 * (support / pieces) * (detail + frequency)) / CYCLES_A_PANEL;
    const split = Math.ceil(panelsAPiece);
    return gaussPanels(0, support, pieces * split, orderForShare(panelsAPiece / split) + 2);
  };

  // The filter convolves ρ with 2F·sinc(2F·t), which is far cheaper than transforming a spectrum at large t.
  const powerWithin = (frequency: number): number =>
    4 * frequency * integrate(nodesFor(frequency), (time) => at(time) * sinc(2 * frequency * time));

  const lowPass = (cutoff: number): Pulse => {
    const { positions, weights } = nodesFor(cutoff);
    const strengths = weights.map((weight, i) => 2 * cutoff * weight * at(positions[i]));
    const bothHalves = [...positions.map((time) => -time).reverse(), ...positions];
    const sum = sincSum(bothHalves, [...strengths.toReversed(), ...strengths], cutoff);
    const filtered = bandLimitedTable(sum, cutoff);
    return bandLimitedPulse({ at: filtered, spectrum, cutoff, settling: support });
  };

  const pulse = { at, spectrum, support, bandEdge: Infinity, detail, kinks, nearReach: support };
  return { pulse, powerWithin, lowPass, chipLength };
}

/** The same, given in any unit of time and stretched until its occupied bandwidth is W. */
export const timeLimitedInBand = (finite: FinitePulse): Transmission => fillingBand(timeLimited(finite));
