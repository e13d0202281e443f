import { truncateSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { without } from "../../../../src-core/fields/records.ts";
import { noiseBins } from "../../../../src-core/scenario/noise-bins.ts";
import { importFiles } from "../../../../src-main/cli/import-files.ts";
import { SCENARIO } from "../../core/analyses/retrack/echoes.ts";
import { flag, FLAT_PASS, GROUPED_PASS, measured, NO_MEASURED, PASS } from "../files/products.ts";
import { scratchFiles } from "../files/scratch.ts";
import { hdf5, matlab, netcdf3, npy, xlsx } from "../files/writers.ts";

const save = scratchFiles();
const imported = (contents, options = {}, scenario = SCENARIO) =>
  importFiles(
    scenario,
    [contents].flat().map((content) => save(content)),
    options,
  );
const noiseIn = async (...given) => (await imported(...given)).scenario.measuredNoise;

const JASON = { mission_name: "Jason-3", institution: "CNES" };
const RECORDS = { swhM: [1.5, 2, 2.5], rangeStdCm: [6, 7, 8] };

describe("a Level-2 file", async () => {
  const [flat, grouped] = [netcdf3(FLAT_PASS, JASON), await hdf5(GROUPED_PASS, JASON)];

  it.each([
    ["NetCDF-3", flat],
    ["NetCDF-3 in records", netcdf3(FLAT_PASS, JASON, 9)],
    ["NetCDF-4 with groups", grouped],
    ["NetCDF-4 in .gz", gzipSync(grouped)],
  ])("is unpacked and screened by its own flags: %s", async (_, content) => {
    const { scenario, notes } = await imported(content);
    expect(scenario.measuredNoise).toMatchObject({ ...RECORDS, label: "Jason-3", retracker: "ls4" });
    expect(scenario.measuredNoise.credit).toContain("data by CNES");
    expect(notes[0]).toContain("Read 3 of 9 records");
    for (const reason of [
      "not over the ocean",
      "with a bad range",
      "with possible rain",
      "with possible ice",
      "with a fill value",
      "whose surface flag is not set",
    ]) {
      expect(notes.join()).toContain(`Left out: 1 ${reason}`);
    }
  });

  it("offers its other processings, each with its own flags and retracker", async () => {
    expect((await imported(flat)).notes).toContain("  --columns swh_ku_mle3,range_rms_ku_mle3");
    const noise = await noiseIn(flat, { columns: ["swh_ku_mle3", "range_rms_ku_mle3"] });
    expect(noise).toMatchObject({
      label: "Jason-3 MLE3",
      retracker: "ls3",
      swhM: [2, 2.5, 2],
      rangeStdCm: [5, 5, 5],
    });
  });

  it("is read by its flags' meanings, not by their numbers", async () => {
    const surface_type = flag("land open_ocean", [1, 0, 1, 0, 1, 1, 1, 1, 0]);
    expect((await noiseIn(netcdf3({ ...FLAT_PASS, surface_type }))).swhM).toEqual([1.5, 2.5]);
  });

  it("replaces the series of its own processing, and keeps another's", async () => {
    const series = (label, retracker) => ({ label, retracker, ...RECORDS });
    const before = {
      ...SCENARIO,
      measuredNoise: series("SAR", "sar3"),
      moreMeasuredNoise: [series("PLRM", "ls4")],
    };
    const { scenario, notes } = await imported(flat, {}, before);
    expect([scenario.measuredNoise, ...scenario.moreMeasuredNoise].map(({ label }) => label)).toEqual([
      "Jason-3",
      "SAR",
    ]);
    expect(notes).toContain('They replace "PLRM".');
  });

  it("is pooled with other passes of its instrument, but not with itself or another's", async () => {
    const later = { ...FLAT_PASS, time: { values: PASS.time.values.map((time) => time + 3600) } };
    const { scenario, notes } = await imported([flat, netcdf3(later, JASON), flat]);
    expect(scenario.measuredNoise.rangeStdCm).toEqual([6, 7, 8, 6, 7, 8]);
    expect(notes.join()).toMatch(/6 of 18 records in 2 passes.*1 of the files, for repeating another/);
    await expect(imported([flat, netcdf3(later, { mission_name: "SARAL" })])).rejects.toThrow(
      /one instrument.*Jason-3.*SARAL/,
    );
  });

  it("of an unknown layout lists its candidates, and is read once they are named", async () => {
    const content = netcdf3({ t: PASS.time, hs: PASS.swh, sd: without(PASS.noise, "units") });
    await expect(imported(content)).rejects.toThrow(/candidates are: hs \(9\), .*--columns/);
    await expect(imported(content, { columns: ["hs", "sd"] })).rejects.toThrow(/sd has no unit.*--units/);
    const { scenario, notes } = await imported(content, { columns: ["hs", "sd"], units: ["m", "m"] });
    expect(scenario.measuredNoise.rangeStdCm.slice(0, 4)).toEqual([6, 7, 8, 90]);
    expect(scenario.measuredNoise.retracker).toBeUndefined();
    expect(notes).toContain("There is no surface, quality, ice or rain flag to screen by.");
  });

  it.each([
    ["NetCDF-3", flat],
    ["NetCDF-4", grouped],
    [".gz", gzipSync(flat)],
    [".npy", npy([1, 2, 3, 4, 5, 6], [3, 2])],
  ])("that is cut off is named as such: %s", async (_, content) => {
    for (const length of [40, content.length - 5]) {
      await expect(imported(content.subarray(0, length))).rejects.toThrow("file is cut off");
    }
  });

  it("that is damaged is refused, and the next is read", async () => {
    await expect(imported(Buffer.from(grouped).fill(0xa5, 96))).rejects.toThrow("damaged");
    expect(await noiseIn(grouped)).toMatchObject(RECORDS);
  });

  it.for([
    ["jason-1.nc", undefined, 7.04, "ls4"],
    ["sentinel-3.nc", undefined, 4.98, "sar3"],
    ["sentinel-3.nc", ["swh_ocean_01_plrm_ku", "range_ocean_rms_01_plrm_ku"], 9.88, "ls4"],
    ["sentinel-6.nc", undefined, 6.33, "ls4"],
  ])(
    "from an agency gives its known median on a 2 m sea: %s %s",
    async ([name, columns, medianCm, retracker], { skip }) => {
      skip(...NO_MEASURED);
      const { measuredNoise } = (await importFiles(SCENARIO, [measured(`netcdf/${name}`)], { columns }))
        .scenario;
      const bins = noiseBins(measuredNoise);
      expect(bins.find(({ swhM }) => Math.round(swhM) === 2).medianCm).toBeCloseTo(medianCm, 2);
      expect(measuredNoise.retracker).toBe(retracker);
      // Sentinel-6 has five records of 82 cm at 7 m.
      expect(Math.max(...bins.map((bin) => bin.medianCm))).toBeLessThan(17);
    },
  );
});

describe("a table in a container", async () => {
  const rows = [
    [1.5, 6],
    [2, 7],
    [2.5, 8],
  ];
  const columns = [RECORDS.swhM, RECORDS.rangeStdCm];
  const asNoise = { as: "noise", units: ["m", "cm"] };
  const workbook = xlsx({
    Notes: [["Flight 12"]],
    Noise: [["Pass 3"], [], ["swh (m)", "noise (cm)"], ...rows],
    Chip: [
      ["time (ns)", "amplitude"],
      [0, 0],
      [1.125, 1],
      [250, 0],
    ],
  });

  it.each([
    [".xlsx", workbook, {}],
    [".gz", gzipSync("swh (m),noise (cm)\n1.5,6\n2,7\n2.5,8"), {}],
    [".npy", npy(rows.flat(), [3, 2]), asNoise],
    [".npy of two rows", npy(columns.flat(), [2, 3], { descr: ">f4" }), asNoise],
    [".npy in Fortran's order", npy(columns.flat(), [3, 2], { fortran: true }), asNoise],
    [".mat with a matrix", await matlab({ data: rows }), asNoise],
    [
      ".mat with vectors",
      await matlab({ swh_m: [columns[0]], noise_cm: columns[1].map((value) => [value]), rate: [[20]] }),
      {},
    ],
  ])("gives the same records: %s", async (_, content, options) => {
    expect(await noiseIn(content, options)).toMatchObject(RECORDS);
  });

  it("says which sheet it read, and reads another", async () => {
    expect((await imported(workbook)).notes[0]).toBe(
      'Read "Noise". The file also has "Notes" and "Chip": --sheet picks one.',
    );
    const { scenario } = await imported(workbook, { sheet: "chip", asIs: true });
    expect(scenario.waveforms[1].timeNs).toEqual([0, 1.125, 250]);
    await expect(imported(workbook, { sheet: "4" })).rejects.toThrow(
      'no sheet "4". Choose "Notes", "Noise" or "Chip"',
    );
  });

  it("keeps both parts of complex samples", async () => {
    const parts = Array.from({ length: 64 }, (_, i) => [
      Math.cos(0.02 * (i - 31.5) ** 2),
      Math.sin(0.02 * (i - 31.5) ** 2),
    ]);
    const shapeOf = async (content) =>
      (await imported(content, { as: "chip", label: "chirp" })).scenario.waveforms[1];
    expect(await shapeOf(npy(parts.flat(), [64], { descr: "<c16" }))).toEqual(
      await shapeOf(["I,Q", ...parts].join("\n")),
    );
  });

  it.each([
    [Buffer.from("MATLAB 5.0 MAT-file, Platform: GLNXA64".padEnd(200)), /-v7.3.*writematrix/],
    [Buffer.from("d0cf11e0a1b11ae1", "hex"), /Save it as .xlsx/],
    [zipSync({ "a.npy": npy([1], [1]) }), /\.npz/],
    [zipSync({ "pass.nc": Buffer.alloc(9) }), /zip archive. Unpack it/],
    [workbook.subarray(0, 300), /cut off/],
    [
      xlsx({ Sheet: rows }, { "xl/worksheets/sheet1.xml": Buffer.from('<c r="XFD1048576"/>') }),
      /16,384 columns/,
    ],
    [npy([], [0], { descr: "|O" }), /Save a plain array/],
    [gzipSync(Buffer.alloc(21 * 2 ** 20, "1,2\n"), { level: 1 }), /larger than the 20 MB/],
    [
      xlsx({ Sheet: rows }, { "xl/sharedStrings.xml": new Uint8Array(101 * 2 ** 20) }),
      /unpacks to more than the 100 MB/,
    ],
  ])("is refused with the way out: %#", async (content, message) => {
    await expect(imported(content)).rejects.toThrow(message);
  });

  it("is refused unread past its limit", async ({ skip }) => {
    skip(process.platform !== "linux", "the file would not be sparse");
    const path = save(netcdf3(FLAT_PASS));
    truncateSync(path, 2 ** 32 + 1);
    await expect(importFiles(SCENARIO, [path], {})).rejects.toThrow("more than the 4,096 MB");
  });
});
