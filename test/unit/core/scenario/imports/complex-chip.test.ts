import { describe, expect, it } from "vitest";
import { added, chirpRow, fixture, lines, rowOf } from "./lab.ts";

const AS_IS = { asIs: true };
const row = chirpRow(50, 4);
const chirp = (header, cells = (time, i, q) => [time, i, q]) => lines(header, 200, (k) => cells(...row(k)));
const signed = (value) => (value < 0 ? `${value}` : `+${value}`);
const { shape: expected } = added(chirp("time (ns),I,Q"), AS_IS);

function expectSameSpectrum({ frequencyMHz, power }, within = 1e-4) {
  expect(frequencyMHz[1000] / expected.frequencyMHz[1000]).toBeCloseTo(1, 5);
  expect(Math.max(...expected.power.map((value, i) => Math.abs(value - (power[i] ?? 0))))).toBeLessThan(
    within,
  );
}

describe("a chirp's I and Q, kept as it is", () => {
  it("is within 0.1 dB of the built-in chirp", async () => {
    const reference = { kind: "chirp", timeBandwidth: 100 };
    const { gainDb } = await rowOf(added(fixture("iq-chirp.csv"), AS_IS), reference, { q0Db: [-45] });
    expect(Math.abs(gainDb)).toBeLessThan(0.1);
  });

  it("keeps its bound at a time-bandwidth product of 30,000", async () => {
    const long = added(lines("time (ns),I,Q", 60_000, chirpRow(30_000, 2)), AS_IS);
    const { ratio } = await rowOf(long, { kind: "chirp", timeBandwidth: 30_000 });
    expect(Math.abs(ratio - 1)).toBeLessThan(0.002);
  });

  it.each([
    ["as MATLAB writes it", chirp("t_ns,x", (t, i, q) => [t, `${i}${signed(q)}i`])],
    ["as MATLAB shows it", chirp("t_ns x", (t, i, q) => `${t}   ${i} ${q < 0 ? "-" : "+"} ${Math.abs(q)}i`)],
    ["as NumPy writes it", chirp("", (t, i, q) => ` (${t}+0j)  (${i}${signed(q)}j)`), { units: ["ns"] }],
    ["as C++ writes it", chirp("t_ns x", (t, i, q) => `${t} (${i},${q})`)],
    ["with decimal commas", chirp("t_ns;x", (t, i, q) => `${t};${i}${signed(q)}i`.replaceAll(".", ","))],
    ["with no header", chirp(""), { units: ["ns"] }],
    ["in any order of columns", chirp("imag,real,time (ns)", (t, i, q) => [q, i, t])],
    ["after an index named i", lines("i,t_ns,re,im", 200, (k) => [k, ...row(k)])],
    ["with no times", chirp("I,Q", (t, i, q) => [i, q]), { sampleRate: 1280 }],
    ["after a pandas index", lines(",I,Q", 200, (k) => [k, ...row(k).slice(1)]), { sampleRate: 1280 }],
    [
      "in one complex row",
      chirp("", (t, i, q) => `${i}${signed(q)}i`)
        .trim()
        .replaceAll("\n", ","),
      { sampleRate: 1280 },
    ],
    [
      "in three named rows",
      ["time (ns)", "I", "Q"]
        .map((name, i) => lines(name, 200, (k) => row(k)[i]).replaceAll("\n", ","))
        .join("\n"),
    ],
    ["as a phase in radians", chirp("t_ns,amplitude,phase", (t, i, q) => [t, 1, Math.atan2(q, i)])],
    [
      "as a phase in degrees",
      chirp("t_ns,mag,phase", (t, i, q) => [t, 1, (Math.atan2(q, i) * 180) / Math.PI]),
    ],
  ])("is the same %s", (_, text, options = {}) => {
    expectSameSpectrum(added(text, { ...AS_IS, ...options }).shape);
  });

  it("is moved to 0 from a sweep that starts there", () => {
    const { shape, notes } = added(lines("time (ns),I,Q", 200, chirpRow(50, 4, 0.5)), AS_IS);
    expect(notes).toMatch(/around 160 MHz, and is moved to 0/);
    expectSameSpectrum(shape);
  });

  it("bridges a missing row, and says so", () => {
    const { shape, notes } = added(chirp("time (ns),I,Q").split("\n").toSpliced(100, 1).join("\n"), AS_IS);
    expect(notes).toMatch(/resampled/);
    expectSameSpectrum(shape, 0.01);
  });
});

it("keeps a chip of one phase as a real chip", () => {
  expect(added("t,I,Q\n0,0,0\n1,3,4\n2,-1.5,-2\n3,0,0").shape).toMatchObject({
    kind: "importedChip",
    amplitude: [0, 1, -0.5, 0],
  });
});

it("says what it leaves out when only I is asked for", () => {
  const { notes } = added(chirp("time (ns),I,Q"), { columns: ["1", "2"] });
  expect(notes).toMatch(/Not read: column "Q"\.\nOnly column "I" gives values/);
  expect(added(chirp("t_ns,I,Q", (t, i, q) => [t, i, `${q} V`])).notes).toMatch(
    /Not read: the column that starts with/,
  );
  expect(notes).toMatch(/changes sign \d+ times/);
});

it("does not average a long real code away", () => {
  const { shape, notes } = added(
    lines("t,amplitude", 20_000, (i) => [i, Math.sign(Math.sin(Math.floor(i / 8) ** 2))]),
  );
  expect(shape.kind).toBe("importedSpectrum");
  expect(notes).toMatch(/too long to store/);
});

it.each([
  [chirp("I,Q", (t, i, q) => [i, q]), AS_IS, /--sample-rate/],
  [chirp("time (ns),I,Q"), { sampleRate: 100 }, /only to a table with no axis/],
  [chirp("time (ns),I,Q"), { values: "dB" }, /cannot be in dB/],
  [chirp("time (ns),I,Q").replace(/,[^,]*$/, ",-9999"), {}, /Line 201, column "Q".*fill value/],
  [chirp("time (ns),frequency (MHz)", (t) => [t, 2 * t - 160]), {}, /a phase or a frequency/],
  [chirp("t_ns,amplitude,phase", (t) => [t, 1, t ** 2 / 1e3]), {}, /no unit for the phase/],
  [chirp("", (t, i, q) => [t, i + 2, q + 2]), { as: "chip" }, /1,2,3 for I and Q/],
  [chirp("t_ns,I,Q", (t, i, q) => [t, t * i, t * q]), {}, /not even.*--symmetrise/],
])("refuses what is in doubt, with the cause (%#)", (text, options, message) => {
  expect(() => added(text, options)).toThrow(message);
});
