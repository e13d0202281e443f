import type { Setup } from "../../scenario/setup.ts";
import type { Train } from "../../scenario/train.ts";
import { type Rings, ringsOf } from "../sea/rings.ts";
import { samplerOf } from "./integrals.ts";
import type { EchoState } from "./sea-integral.ts";

/** The echo of a train of correlated pulses. */
export interface TrainEcho extends EchoState {
  setup: Setup;
  train: Train;
}

/** Rings for the lags up to `lags`. They serve any later delay too. */
export function ringsFor({ setup, train, delay, spread }: TrainEcho, lags: number, fineness = 1): Rings {
  const { pulse, times } = samplerOf(setup);
  const seenTo = times[times.length - 1] - delay;
  return ringsOf({ beam: setup.beam, spread, train, pulse, seenTo, lags, fineness });
}
