import { expect, test } from "vitest";
import { findBestWaveform, samplePulse } from "../../../../../src-core/index.ts";
import { smallScenario } from "./scenarios.ts";

const { scenario } = await findBestWaveform(smallScenario({ optimise: { outOfBandShare: 0 } }));
const pulseWith = (optimise) => samplePulse({ ...scenario, optimise: { outOfBandShare: 0, ...optimise } });
const codes = ({ warnings }) => warnings.map(({ code }) => code);

test("the pulse has a constant envelope, sweeps upwards, and has the share outside that a plain transform finds", async () => {
  const pulse = await pulseWith({ pulseLengthUs: 8, sampleRateMHz: 640 });
  const { i, q } = pulse;
  const turns = Array.from(i.subarray(1), (_, k) =>
    Math.atan2(q[k + 1] * i[k] - i[k + 1] * q[k], i[k + 1] * i[k] + q[k + 1] * q[k]),
  );
  expect(i).toHaveLength(5120);
  expect(Math.max(...i.map((x, k) => Math.abs(Math.hypot(x, q[k]) - 1)))).toBeLessThan(1e-12);
  expect(turns).toEqual(turns.toSorted((a, b) => a - b));

  // The energy within ±W/2 is the autocorrelation summed against that band's sinc.
  let inside = 1 / 2;
  for (let lag = 1; lag < i.length; lag++) {
    const product = i.subarray(lag).reduce((sum, x, k) => sum + x * i[k] + q[k + lag] * q[k], 0);
    inside += (2 * product * Math.sin((Math.PI * lag) / 2)) / (Math.PI * lag * i.length);
  }
  expect(pulse.outOfBandShare).toBeCloseTo(1 - inside, 6);
  expect(1 - inside).toBeLessThan(5e-4);
  expect([pulse.keepsLimits, codes(pulse)]).toEqual([true, ["pulse-leaves-band"]]);
});

test("a pulse that cannot keep to the limits says by how much", async () => {
  const pulse = await pulseWith({ pulseLengthUs: 1, mask: { offsetMHz: [160, 160], levelDb: [3, -80] } });
  expect([pulse.keepsLimits, codes(pulse)]).toEqual([false, ["pulse-breaks-limits"]]);
  expect(pulse.warnings[0].message).toMatch(/\d dB above the mask at 16\d/);
});

test.each([
  [{}, /pulseLengthUs: A pulse needs a length/],
  [{ pulseLengthUs: 0.01 }, /too short to be a chirp: it needs at least 0\.05 µs/],
  [{ pulseLengthUs: 1, sampleRateMHz: 320 }, /cannot hold the band: they need at least 337 MHz/],
  [{ pulseLengthUs: 2000 }, /960,000 samples, and a pulse may have 500,000/],
])("%j is refused", (optimise, message) => expect(pulseWith(optimise)).rejects.toThrow(message));

test("a scenario with no waveform found has no pulse", () =>
  expect(samplePulse(smallScenario())).rejects.toThrow(/search for one first/));
