import { toDb } from "../../../numerics/decibels.ts";
import type { Scenario } from "../../../scenario/types.ts";
import { signalOf } from "../../../scenario/setup.ts";
import { cellNs } from "../../../scenario/units.ts";
import { signalFacts } from "../../../waveforms/facts.ts";
import { asSent, pulseOf, type Pulse } from "../../../waveforms/pulse.ts";
import type { SignalShapes } from "./detail-types.ts";
import { ascending, evenlySpaced } from "../../../numerics/lists.ts";

/** Each side of zero. */
const TIME_STEPS = 240;
const FREQUENCY_STEPS = 375;

/** Enough for the first few sidelobes of LFM, in cells, and for MSK's first two, in W. */
const LEAST_CELLS = 4;
const LEAST_BAND = 1.5;

/** A spectrum's nulls are drawn down to here. */
const FLOOR_DB = -80;

/** A step in a spectrum is drawn upright by a point this share to either side. */
const EDGE_MARGIN = 1e-6;

const mirrored = (half: number[]): number[] => ascending([...half, ...half.map((value) => -value)]);

/** How far a pulse keeps a tenth of its peak, with room to spare, in cells. */
function visibleLength(pulse: Pulse): number {
  const peak = pulse.at(0);
  let cells = 1;
  while (cells < 1e4 && pulse.at(cells) > 0.1 * peak) cells *= 1.1;
  return Math.ceil(1.25 * cells);
}

export function computeSignalShapes({
  instrument,
  waveforms,
}: Pick<Scenario, "instrument" | "waveforms">): SignalShapes {
  const pulses = waveforms.map((waveform) => {
    const received = signalOf(instrument, waveform);
    const sent = asSent(received);
    const { occupiedBand } = signalFacts(sent);
    return { id: waveform.id, received: pulseOf(received), sent: pulseOf(sent), occupiedBand };
  });
  const cells = Math.max(LEAST_CELLS, ...pulses.map(({ received }) => visibleLength(received)));
  const band = Math.max(LEAST_BAND, ...pulses.map(({ occupiedBand }) => 0.75 * occupiedBand));
  const edges = pulses.map(({ sent }) => sent.bandEdge).filter((edge) => edge < band);
  const times = mirrored(evenlySpaced(0, cells, TIME_STEPS));
  const frequencies = mirrored([
    ...evenlySpaced(0, band, FREQUENCY_STEPS).filter((f) =>
      edges.every((edge) => Math.abs(f / edge - 1) > EDGE_MARGIN),
    ),
    ...edges.flatMap((edge) => [edge * (1 - EDGE_MARGIN), edge * (1 + EDGE_MARGIN)]),
  ]);
  const spectrumDb = (pulse: Pulse, f: number): number | null => {
    // The first point past an edge brings the line down; beyond it there is no power to draw.
    if (Math.abs(f) > pulse.bandEdge * (1 + 2 * EDGE_MARGIN)) return null;
    return Math.max(FLOOR_DB, toDb(Math.max(0, pulse.spectrum(Math.abs(f)))));
  };

  return {
    timeNs: times.map((t) => t * cellNs(instrument)),
    frequencyMHz: frequencies.map((f) => f * instrument.bandwidthMHz),
    waveforms: pulses.map(({ id, received, sent }) => ({
      id,
      autocorrelation: times.map((t) => received.at(t)),
      spectrumDb: frequencies.map((f) => spectrumDb(sent, f)),
    })),
  };
}
