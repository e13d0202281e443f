import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { sum, transpose } from "d3-array";
import { describe, expect, it } from "vitest";
import { without } from "../../../../../../src-core/fields/records.ts";
import { withFile } from "../../../../../../src-main/files/read.ts";
import { flag, levelOneB, measured, NO_MEASURED } from "../../../../main/files/products.ts";
import { scratchFiles } from "../../../../main/files/scratch.ts";
import { hdf5, matlab, netcdf3, npy } from "../../../../main/files/writers.ts";
import { asCounts, echoText, SCENARIO, speckledEchoes } from "../echoes.ts";
import { retracked } from "../run.ts";

const save = scratchFiles();
const fixture = (name) => `test/fixtures/echoes/${name}`;
const heights = ({ rows }) => rows.map(({ swhM }) => swhM);

describe("sixty echoes as people bring them", async () => {
  const clean = await retracked(fixture("clean.csv"));

  it.each([
    ["clean.csv"],
    ["clean.csv.gz"],
    ["clean.npy"],
    ["decibels.csv", "dB"],
    ["decibels-below-zero.csv", "dB"],
    ["magnitudes.csv", "magnitude"],
    ["with-track.csv"],
    ["with-index.csv"],
    ["one-a-column.csv"],
    ["empty-row.csv"],
  ])("%s gives the same sea", async (name, values = undefined) => {
    const { summary } = await retracked(fixture(name), { values });
    expect(summary).toMatchObject({ fitted: 60, warnings: [] });
    expect(summary.medianSwhM).toBeCloseTo(2.351, 3);
    expect(summary.medianEpochGate).toBeCloseTo(clean.summary.medianEpochGate, 4);
    expect((await retracked(fixture(name), { values, estimator: "ls4" })).summary.medianSwhM).toBeCloseTo(
      2.394,
      3,
    );
  });

  it("keep their time and place, and say how they were read", async () => {
    const { rows, summary } = await retracked(fixture("with-track.csv"));
    expect(rows[0]).toMatchObject({ time: 4100, latitude: 41.2, longitude: 12.5 });
    expect(summary.notes).toEqual(["The gates are columns 4–131 of 131."]);
    expect((await retracked(fixture("one-a-column.csv"))).summary.notes[0]).toContain(
      "Each column is read as one echo",
    );
  });

  it("may be dated", async () => {
    const dated = readFileSync(fixture("with-track.csv"), "utf8").replace("4100,", "2020-01-01 00:00:01.5,");
    const { rows, summary } = await retracked(save(dated));
    expect([rows[0].time, summary.notes[1]]).toEqual([
      1_577_836_801.5,
      "Time is in seconds since 1970-01-01 UTC.",
    ]);
  });

  it("keep their numbers past an empty row, but gain none from a spreadsheet's padding", async () => {
    const { rows } = await retracked(fixture("empty-row.csv"));
    expect([rows[5].status, rows[6].swhM]).toEqual(["missing", clean.rows[5].swhM]);
    const padded = readFileSync(fixture("clean.csv"), "utf8") + `${",".repeat(127)}\n`.repeat(3);
    expect((await retracked(save(padded))).summary).toEqual(clean.summary);
  });
});

describe("echoes of several parts", async () => {
  const echoes = speckledEchoes(600).map(asCounts);
  const expected = heights(await retracked(save(echoText(echoes))));
  const [byRow, byGate] = [echoes.flat(), transpose(echoes).flat()];
  const tracked = (rows) => rows.map((echo, i) => [4100 + i / 20, 41.2 - i / 300, 12.5, ...echo]);

  it.each([
    ["text in .gz", gzipSync(echoText(echoes))],
    [".npy", npy(byRow, [600, 128], { descr: "<u2" })],
    [".npy in Fortran's order", npy(byGate, [600, 128], { fortran: true })],
    [".npy with one a column", npy(byGate, [128, 600], { descr: ">f4" })],
    [".mat", await matlab({ power: echoes, height: [[1, 2, 3]] })],
    [".mat with one a column", await matlab({ power: transpose(echoes) })],
    [
      "NetCDF-3, twenty a record",
      netcdf3(
        {
          time: { values: new Array(30).fill(0) },
          waveforms_20hz_ku: { type: "i4", shape: [30, 20, 128], values: byRow },
        },
        {},
        30,
      ),
    ],
    [
      "one a column beside the gates' numbers",
      echoText(transpose(echoes).map((row, gate) => [gate, ...row])),
    ],
    ["a bare clock before them", echoText(echoes.map((echo, i) => [i / 20, ...echo]))],
    [
      "named columns on both sides",
      echoText([
        ["lat", ...echoes[0].map((_, gate) => `wf[${gate}]`), "agc", "flag"],
        ...echoes.map((echo) => [5, ...echo, 30, ""]),
      ]),
    ],
  ])("are the same in %s", async (_, content) => {
    const result = await retracked(save(content));
    expect(heights(result)).toEqual(expected);
    expect((await result.picture(0, 3)).power).toEqual(echoes[3]);
  });

  it("are told by their shape in a table as long as the window", async () => {
    const square = echoes.slice(0, 128);
    for (const content of [
      echoText(square),
      echoText(transpose(square)),
      npy(transpose(square).flat(), [128, 128]),
    ]) {
      expect(heights(await retracked(save(content)))).toEqual(expected.slice(0, 128));
    }
    await expect(retracked(save(echoText(tracked(square))))).rejects.toThrow("--columns");
    await expect(retracked(save(echoText(square.map((echo) => echo.slice(0, 104)))))).rejects.toThrow(
      "104 gates",
    );
  });

  it("among unnamed columns are never shifted, whatever the scenario's samples", async () => {
    const wider = { ...SCENARIO, sampling: { ...SCENARIO.sampling, samples: 131 } };
    const numbering = Array.from({ length: 131 }, (_, column) => `V${column + 1}`);
    for (const path of [
      save(echoText([numbering, ...tracked(echoes)])),
      save(echoText(tracked(echoes))),
      save(npy(tracked(echoes).flat(), [600, 131])),
    ]) {
      for (const scenario of [SCENARIO, wider])
        await expect(retracked(path, {}, scenario)).rejects.toThrow(
          /Column 1 of the 131 changes evenly.*--columns/,
        );
      expect(heights(await retracked(path, { firstColumn: 4 }))).toEqual(expected);
    }
    await expect(retracked(fixture("with-track.csv"), {}, wider)).rejects.toThrow(
      "have 128 gates, but the scenario has 131",
    );
  });

  it("go by the numbers in the header, which must all be there", async () => {
    const columns = transpose([echoes[0].map((_, gate) => `gate-${gate}`), ...echoes.slice(0, 9)]);
    const tableOf = (own) => save(echoText(transpose(own)));
    const sorted = columns.toSorted(([a], [b]) => (a < b ? -1 : 1));
    for (const own of [sorted, columns.toSpliced(50, 0, new Array(10).fill(""))]) {
      expect(heights(await retracked(tableOf(own)))).toEqual(expected.slice(0, 9));
    }
    await expect(retracked(tableOf(columns.toSpliced(50, 1)))).rejects.toThrow('from "gate-49" to "gate-51"');
    const second = columns.map(([name, ...powers]) => [`c ${name}`, ...powers]);
    await expect(retracked(tableOf([...columns, ...second]))).rejects.toThrow("two sets of gates");
  });

  it("in dB may have empty gates, fill values and a header that says so", async () => {
    const levels = echoes.slice(0, 20).map((echo) => echo.map((power) => 10 * Math.log10(power)));
    const header = echoes[0].map((_, gate) => `g${gate} (dB)`);
    const { rows, summary } = await retracked(
      save(echoText([header, levels[0].with(20, "-inf"), levels[1].with(60, -9999), ...levels.slice(2)])),
    );
    expect([summary.values, rows[0].status, rows[1].status]).toEqual(["dB", "ok", "fill"]);
    expect(rows[2].swhM).toBeCloseTo(expected[2], 5);
  });

  it("in a variable of no known name are asked for", async () => {
    const path = save(await matlab({ a: echoes.slice(0, 9), b: echoes.slice(9, 20) }));
    await expect(retracked(path)).rejects.toThrow(/--variable.*a \(9 × 128\) and b \(11 × 128\)/);
    expect(heights(await retracked(path, { variable: "b" }))).toEqual(expected.slice(9, 20));
    await expect(retracked(save(npy([1, 0], [1, 1], { descr: "<c16" })))).rejects.toThrow("is complex");
  });

  describe("in a Level-1b file", () => {
    const product = levelOneB(echoes, [0, 3, 2, ...new Array(27).fill(0)]);
    const overOcean = expected.map((swhM, echo) => (echo >= 20 && echo < 60 ? null : swhM));

    it.each([
      ["their index", product],
      ["their time", without(product, "ind_meas_1hz_20_ku")],
    ])("get their second's flag by %s, their place, and their power in watts", async (_, variables) => {
      const result = await retracked(save(await hdf5(variables)));
      expect(heights(result)).toEqual(overOcean);
      expect(result.summary).toMatchObject({ statuses: { ok: 560, "not-ocean": 40 }, warnings: [] });
      expect(result.rows[401]).toMatchObject({
        line: 402,
        time: 654_000_020.05,
        latitude: 42.203,
        longitude: -12.5,
      });
      expect((await result.picture(1, 1)).power).toEqual(echoes[401].map((count) => count * 2 ** -41));
    });

    it("have a fill value only where the file declares one", async () => {
      const filled = { ...product.pwr_waveform_20_ku, _FillValue: 65535 };
      const { summary } = await retracked(save(await hdf5({ ...product, pwr_waveform_20_ku: filled })));
      expect(summary.statuses).toEqual({ fill: 560, "not-ocean": 40 });
    });

    it("are doubted by the file's own account", async () => {
      const ice = await retracked(
        save(await hdf5({ ...product, surf_type_01: flag("ocean ice", new Array(30).fill(1)) })),
      );
      expect(ice.summary.warnings[0]).toEqual({
        code: "not-ocean",
        message: expect.stringContaining("600 of 600 as ice"),
      });
      expect((await retracked(save(await hdf5(product, { sir_op_mode: "SAR  " })))).codes).toEqual([
        "not-pulse-limited",
      ]);
    });
  });
});

describe("an agency's Level-1b file", () => {
  it("from Greenland is not fitted", async ({ skip }) => {
    skip(...NO_MEASURED);
    const path = measured("netcdf/cryosat-greenland-echoes.nc");
    const { summary, codes } = await retracked(path);
    expect([summary.statuses, codes[0]]).toEqual([{ "not-ocean": 2315 }, "not-ocean"]);
    const first = await withFile(path, async ({ arrays }) =>
      arrays.variables.find((own) => own.path === "pwr_waveform_20_ku").read(0, 1),
    );
    expect(sum(first)).toBe(2_558_613);
  });

  it("of Sentinel-6 gives its sea", async ({ skip }) => {
    skip(...NO_MEASURED);
    const [scenario] = JSON.parse(
      readFileSync(measured("netcdf/sentinel-6-echoes.echobound"), "utf8"),
    ).scenarios;
    const { summary } = await retracked(
      measured("netcdf/sentinel-6-echoes.nc"),
      { firstGate: 4, lastGate: 249 },
      scenario,
    );
    expect(summary).toMatchObject({ fitted: 1500, warnings: [] });
    // The known figure is 1.8 to 1.9 m.
    expect(summary.medianSwhM.toFixed(1)).toMatch(/^1\.[89]$/);
  });
});
