import { describe, expect, it } from "vitest";
import { computeBounds } from "../../../../../src-core/index.ts";
import { added, fixture, lines, rowOf } from "./lab.ts";

const MSK_CHIP_US = 2.363629 / 320;
const sinc = (x) => (x === 0 ? 1 : Math.sin(Math.PI * x) / (Math.PI * x));
/** MSK's power spectrum, with a peak of 1. */
const msk = (MHz) => ((Math.PI / 4) * (sinc(MHz * MSK_CHIP_US - 0.5) + sinc(MHz * MSK_CHIP_US + 0.5))) ** 2;
const db = (power) => 10 * Math.log10(power);

function seeded(state) {
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

/** An analyser's trace of `power` over a floor, as the mean of `averages` sweeps. */
function trace(power, floorDb, { averages = Infinity, from = -1000, to = 1000, points = 1001 } = {}) {
  const random = seeded(7);
  const speckle = () =>
    averages === Infinity
      ? 1
      : Array.from({ length: averages }, () => -Math.log(random())).reduce((a, b) => a + b) / averages;
  return lines("Frequency (MHz),Level (dBm)", points, (i) => {
    const offset = from + ((to - from) * i) / (points - 1);
    return [13575 + offset, (db((power(offset) + 10 ** (floorDb / 10)) * speckle()) - 20).toFixed(2)];
  });
}

it.each([
  ["analyser-floor.csv", 1.7, 0.05],
  ["f-MHz-S.csv", 1.69, 0.005],
  ["matlab-complex.csv", 1.67, 0.005],
  ["numpy-complex.txt", 1.67, 0.005],
  ["spectrum-re-im.csv", 1.7, 0.05],
  ["rs-export.dat", 1.7, 0.05],
  ["keysight-export.csv", 1.7, 0.05],
  ["matlab-row.csv", 1.67, 0.005],
  ["pandas-series.csv", 1.67, 0.005],
])("%s gains %d dB over LFM, with no option", async (name, expected, within) => {
  const { gainDb } = await rowOf(added(fixture(name)));
  expect(Math.abs(gainDb - expected)).toBeLessThan(within);
});

it("says that a flat spectrum's lead over LFM comes from being stretched", async () => {
  const said = /lead of Mine over LFM comes from being stretched 1.0% wider/;
  const verdictOf = async (options, kept) => {
    const { scenario } = added(fixture("flat-lfm.csv"), options);
    return (await computeBounds({ ...scenario, waveforms: kept.map((i) => scenario.waveforms[i]) })).verdict;
  };
  expect((await verdictOf({}, [0, 2])).headline).toMatch(said);
  expect((await verdictOf({}, [0, 1, 2])).findings).toContainEqual({
    topic: "stretch",
    text: expect.stringMatching(said),
  });
  expect(JSON.stringify(await verdictOf({ asIs: true }, [0, 2]))).not.toMatch(/stretch/);
  expect(JSON.stringify(await computeBounds(added(fixture("matlab-row.csv")).scenario))).not.toMatch(
    /stretch/,
  );
});

describe("a noise floor", () => {
  it("is named with its level and its share, and can be kept or set", async () => {
    const text = fixture("analyser-floor.csv");
    const found = added(text);
    expect(found.notes).toMatch(/floor at −50 dBm, 30.0 dB under the peak, is taken off. It held 1.18%/);
    expect(added(text, { floor: -50 }).shape).toEqual(found.shape);
    expect((await rowOf(added(text, { floor: "none" }))).gainDb).toBeCloseTo(-4.1, 1);
    expect(() => added(text, { floor: 0 })).toThrow(/under the table's peak, −20.*--floor/);
  });

  it.each([
    ["20 dB down", trace(msk, -20)],
    ["40 dB down", trace(msk, -40)],
    ["with the scatter of 100 sweeps", trace(msk, -30, { averages: 100 })],
    ["off the middle of the sweep", trace(msk, -30, { from: -700, to: 1500, points: 441 })],
  ])("is taken off %s", async (_, text) => {
    const imported = added(text);
    expect(imported.notes).toMatch(/is taken off\. It held/);
    expect(Math.abs((await rowOf(imported)).gainDb - 1.7)).toBeLessThan(0.3);
  });

  it.each([
    ["MSK's sidelobes", trace(msk, -200, { from: -300, to: 300 })],
    ["skirts that fall as 1/f²", trace((MHz) => 1 / (1 + (MHz / 20) ** 2), -200)],
    ["BPSK's lobes, coarsely sampled", trace((MHz) => sinc(MHz / 15.5) ** 2, -200, { points: 401 })],
    ["a flat band", trace(() => 1, -200)],
  ])("is not seen in %s", (_, text) => {
    expect(added(text).shape).toEqual(added(text, { floor: "none" }).shape);
  });

  it("is only suspected in a designed spectrum's pedestal", () => {
    const { shape, notes } = added(lines("f (MHz),power", 101, (i) => [4 * i, i <= 40 ? 1 : 0.005]));
    expect(shape.power.at(-1)).toBe(0.005);
    expect(notes).toMatch(/kept as signal/);
  });
});

describe("an analyser's export", () => {
  const [rs, keysight] = [fixture("rs-export.dat"), fixture("keysight-export.csv")];
  const { shape } = added(rs, { asIs: true });
  const rows = keysight.slice(keysight.indexOf("DATA") + 4).trim();

  it.each([
    ["with decimal commas", rs.replaceAll(".", ",")],
    [
      "with its settings as comments",
      `! FILETYPE CSV\n! DATA Freq,SA Clear-Write\n! FREQ UNIT Hz\n! DATA UNIT dBm\nBEGIN\n${rows}\nEND`,
    ],
    ["with traces that are switched off", keysight.replace(/^\d{11},.*\d/gm, "$&,-893.01,-893.01")],
    ["with a header of its own", keysight.replace("DATA", "Freq,Trace A")],
    [
      "in volts",
      keysight
        .replace("Units,dBm", "Units,V")
        .replace(/(?<=^\d{11},)\S+/gm, (level) => (10 ** (level / 20)).toPrecision(15)),
    ],
  ])("is the same %s", (_, text) => {
    const { frequencyMHz, power } = added(text, { asIs: true }).shape;
    expect(frequencyMHz).toEqual(shape.frequencyMHz);
    expect(power).toEqual(shape.power.map((value) => expect.closeTo(value, 9)));
  });

  it("names a second trace, and a file that is cut off", () => {
    const both = added(rs + rs.slice(rs.indexOf("Trace 1")).replace("Trace 1", "Trace 2"), { asIs: true });
    expect(both.shape).toEqual(shape);
    expect(both.notes).toMatch(/another starts at line 232/);
    expect(() => added(rs.split("\n").slice(0, 200).join("\n"))).toThrow(
      /announce 201 points, but 170 follow/,
    );
  });
});

describe("a complex spectrum", () => {
  const bins = fixture("spectrum-re-im.csv")
    .trim()
    .split(/\r?\n/)
    .slice(1)
    .map((line) => line.split(",").map(Number));
  const { shape } = added(fixture("spectrum-re-im.csv"));
  const unshifted = [...bins.slice(100), ...bins.slice(0, 100)];
  const written = ([, re, im]) => `${re}${im < 0 ? "" : "+"}${im}j`;

  it.each([
    ["in one column", lines("f,X", 201, (i) => [bins[i][0], written(bins[i])])],
    [
      "as magnitude and phase",
      lines("freq,mag,phase", 201, (i) => [bins[i][0], Math.hypot(bins[i][1], bins[i][2]), i]),
    ],
    ["from 0 to the sample rate", lines("freq,re,im", 201, (i) => [10 * i, ...unshifted[i].slice(1)])],
    [
      "as an FFT's bare bins",
      lines("", 201, (i) => written(unshifted[i])),
      { as: "spectrum", sampleRate: 2010 },
    ],
    ["as its shifted bins", lines("", 201, (i) => written(bins[i])), { as: "spectrum", sampleRate: 2010 }],
  ])("is the same %s", (_, text, options = {}) => {
    const { frequencyMHz, power } = added(text, options).shape;
    expect(frequencyMHz).toEqual(shape.frequencyMHz);
    expect(power).toEqual(shape.power.map((value) => expect.closeTo(value, 9)));
  });
});

describe("a half-sine", () => {
  const values = fixture("matlab-row.csv").trim().split(",");
  const { shape } = added(fixture("matlab-row.csv"));
  const counts = [...values.keys()];

  it.each([
    ["as a printed list", `[${values.join(", ")}]`],
    ["in a row under its times", `${counts.map((i) => i / 4)}\n${values}`, { as: "chip" }],
    ["in a row under whole times", `${counts}\n${values}`, { as: "chip" }],
    ["in a data frame's row", `,${counts}\n0,${values}`],
    ["in a data frame with an index", lines(",0,1", 41, (i) => [i, i / 4, values[i]]), { as: "chip" }],
    ["in one with none", lines("0,1", 41, (i) => [(i / 4).toFixed(2), values[i]]), { as: "chip" }],
    ["in one that was read back", lines("Unnamed: 0,t,y", 41, (i) => [i, i / 4, values[i]])],
    ["named f(t)", lines("t,f", 41, (i) => [i, values[i]])],
  ])("is the same %s", (_, text, options = {}) => {
    expect(added(text, options).shape.amplitude).toEqual(shape.amplitude);
  });

  it.each([
    ["f is no axis", lines("x,f", 41, (i) => [i, values[i]])],
    ["S is no time", lines("x,S", 41, (i) => [i, Math.exp(-i)])],
    ["T is too large for a time", lines("T,y", 41, (i) => [1e10 + i * 1e7, values[i]])],
    ["a row has a spectrum's skirts", `${counts.map((i) => msk(20 * (i - 20)))}`],
  ])("is not guessed where %s", (_, text) => {
    expect(() => added(text)).toThrow(/--as chip, --as spectrum/);
  });

  it("names a bad value in a row by its place", () => {
    expect(() => added(`${values.with(4, "x")}`, { as: "chip" })).toThrow(
      /Line 1, value 5: "x" is not a number/,
    );
  });
});
