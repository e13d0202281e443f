/**
 * The facets of one slice of sea, sorted by how fast their phase turns. A facet has a place on a ring round the nadir,
 * an elevation that brings it into the slice, and a vertical speed. The satellite's flight turns its phase by its
 * distance along the track, and the antenna, which is rolled, lights it by its distance across.
 */
import { gaussPanels } from "../../../numerics/gauss.ts";
import { normalDensity } from "../../../numerics/special.ts";
import type { Beam } from "../../../scenario/setup.ts";
import type { Train } from "../../../scenario/train.ts";
import { gainOnRing, litDelay } from "../antenna.ts";
import { ELEVATION_REACH } from "../facets.ts";
import type { Slice, SlicedSea } from "./slices.ts";

/** Line k turns by k/count of a cycle from pulse to pulse, so the echoes would repeat after `count` pulses. */
export interface Lines {
  count: number;
  /** The rms Doppler shift from the facets' vertical speeds, in units of the pulse rate. */
  heave: number;
  /** The pulses after which the heave has left 3·10⁻⁴ of any correlation, or the run has ended. */
  memory: number;
}

const MEMORY_RAD = 4;
/** Past this, neighbouring pulses are independent already. */
const MOST_HEAVE_RAD = 8;
/** A sea that hardly moves is remembered for ever. The lines stop at this many bursts' length, or at MOST_LINES. */
const MOST_BURST_LENGTHS = 16;
const MOST_LINES = 4096;
const SPEED_REACH = 5;

/** Facets are first sorted into this many steps for each rms of the heave. */
const STEPS_A_HEAVE = 4;
const FEWEST_AZIMUTHS = 32;
const MOST_AZIMUTHS = 4096;
const RING_ORDER = 8;
const FEWEST_RING_PANELS = 4;

/** Enough lines that the repeat is forgotten within a run of `pulses`, which is at most half of MOST_LINES. */
export function linesFor({ heaveRad }: Train, pulses: number): Lines {
  const wanted = Math.min(pulses + MEMORY_RAD / heaveRad, MOST_BURST_LENGTHS * pulses, MOST_LINES);
  const count = 2 ** Math.max(2, Math.ceil(Math.log2(wanted)));
  // A heave under half a line would fall between the lines.
  const turnRad = Math.min(Math.max(heaveRad, Math.PI / count), MOST_HEAVE_RAD);
  return { count, heave: turnRad / (2 * Math.PI), memory: Math.min(MEMORY_RAD / turnRad, pulses) };
}

/** The facets' power by the Doppler shift of the flight alone, on `steps` steps of the pulse rate. */
function byFlight(
  beam: Beam,
  doppler: number,
  { spread, turns }: SlicedSea,
  slice: Slice,
  steps: number,
): Float64Array {
  const powers = new Float64Array(steps);
  // A ring's radius goes as the root of its delay on a flat sea.
  const inner = Math.sqrt(Math.max(slice.delay - ELEVATION_REACH * spread, 0));
  const outer = Math.sqrt(Math.min(slice.delay + ELEVATION_REACH * spread, litDelay(beam)));
  if (!(outer > inner)) return powers;
  const panels = FEWEST_RING_PANELS + Math.ceil((turns * (outer - inner)) / 2);
  const rings = gaussPanels(inner, outer, panels, RING_ORDER);
  rings.positions.forEach((radius, ring) => {
    const elevation = (radius ** 2 - slice.delay) / spread;
    const area = (2 * radius * rings.weights[ring] * normalDensity(elevation) * slice.thickness) / spread;
    const gain = gainOnRing(beam, radius ** 2);
    // Half the ring, from one side of the track to the other: the half behind mirrors the half ahead.
    const azimuths = Math.min(FEWEST_AZIMUTHS + Math.ceil(Math.PI * turns * radius), MOST_AZIMUTHS);
    for (let j = 0; j < azimuths; j++) {
      const across = Math.cos((Math.PI * (j + 0.5)) / azimuths);
      const place = doppler * radius * Math.sqrt(1 - across * across) * steps;
      const [below, power] = [Math.floor(place), (area * gain(across)) / azimuths];
      powers[below % steps] += power * (below + 1 - place);
      powers[(below + 1) % steps] += power * (place - below);
    }
  });
  return powers.map((power, step) => (power + powers[(steps - step) % steps]) / 2);
}

/**
 * Gives a slice's rms amplitude at unit echo SNR on lines 0, ±1, ±2 and so on, as far as it has any. The many facets
 * on a line keep their phases to one another along a burst, so they reflect as one with a Gaussian amplitude.
 */
export function lineAmplitudes(
  beam: Beam,
  { doppler }: Train,
  sea: SlicedSea,
  { count, heave }: Lines,
): (slice: Slice) => Float32Array {
  const steps = Math.ceil(STEPS_A_HEAVE / heave);
  // Sharing a facet between two steps has spread it by a sixth of a squared step already.
  const rmsSteps = Math.sqrt((heave * steps) ** 2 - 1 / 6);
  const reach = Math.ceil(SPEED_REACH * rmsSteps);

  return (slice) => {
    const flight = byFlight(beam, doppler, sea, slice, steps);
    const powers = new Float64Array(count / 2 + 1).map((_, line) => {
      const centre = (line * steps) / count;
      let sum = 0;
      for (let step = Math.ceil(centre - reach); step <= centre + reach; step++) {
        const power = flight[Math.abs(step) % steps];
        if (power > 0) sum += power * normalDensity((step - centre) / rmsSteps);
      }
      return sum;
    });
    const onLines = 2 * powers.reduce((sum, power) => sum + power) - powers[0] - powers[count / 2];
    const scale = flight.reduce((sum, power) => sum + power) / onLines;
    const lit = powers.subarray(0, powers.findLastIndex((power) => power > 0) + 1);
    return Float32Array.from(lit, (power) => Math.sqrt(scale * power));
  };
}
