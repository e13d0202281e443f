import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, it } from "vitest";
import {
  asCounts,
  echoText,
  PROJECT,
  SCENARIO,
  speckledEchoes,
} from "../unit/core/analyses/retrack/echoes.ts";
import { FLAT_PASS, levelOneB } from "../unit/main/files/products.ts";
import { hdf5, netcdf3 } from "../unit/main/files/writers.ts";
import { echobound as run } from "./echobound.ts";

const folder = mkdtempSync(join(tmpdir(), "echobound-retrack-"));
afterAll(() => rmSync(folder, { recursive: true }));

const save = (name, content) => writeFileSync(join(folder, name), content);
const read = (name) => readFileSync(join(folder, name), "utf8");
/** Words with a point in them are files in the folder. */
const echobound = (line) =>
  run(...line.split(" ").map((word) => (word.includes(".") ? join(folder, word) : word)));

const echoes = speckledEchoes(300).map(asCounts);
save("ocean.echobound", JSON.stringify(PROJECT));
save("pass.txt", echoText([...echoes, echoes[0].slice(1)]));

describe("echobound retrack", () => {
  const RETRACK = "retrack pass.txt --project ocean.echobound";

  it("gives the same rows and summary as JSON, CSV and a table", () => {
    const inFormat = (format) => echobound(`${RETRACK} --estimator wls3 --gates 10-119 --format ${format}`);
    const { rows, summary } = JSON.parse(inFormat("json").stdout);
    expect(summary).toMatchObject({
      estimator: "wls3",
      firstGate: 10,
      lastGate: 119,
      statuses: { ok: 300, ragged: 1 },
    });
    expect(summary.medianEpochGate).toBeCloseTo(34.3, 1);
    expect(summary.medianSwhM).toBeCloseTo(2.5, 1);
    expect(Math.abs(rows[0].amplitude / echoes[0][40] - 1)).toBeLessThan(0.4);
    expect(rows[300]).toEqual({
      echo: 301,
      line: 301,
      status: "ragged",
      epochGate: null,
      swhM: null,
      amplitude: null,
    });

    const csv = inFormat("csv");
    expect(csv.stdout).toBe(echoText([Object.keys(rows[0]), ...rows.map(Object.values)], ","));
    expect(csv.stderr).toContain("300 of 301");

    const table = inFormat("table").stdout;
    expect(table).toMatch(
      new RegExp(`\\n +1 +1 +${rows[0].epochGate.toFixed(3)} +${rows[0].swhM.toFixed(2)} `),
    );
    expect(table).toMatch(/ragged +1: The row has more or fewer/);
  });

  it("writes the same file on any number of threads, with the scenario's saved settings", () => {
    const retracking = { estimator: "ls4", firstGate: 12, lastGate: 100 };
    save(
      "saved.echobound",
      JSON.stringify({ ...PROJECT, scenarios: [SCENARIO, { ...SCENARIO, id: "b", retracking }] }),
    );
    save("long.txt", echoText(echoes).repeat(12));
    for (const jobs of [1, 2]) {
      const line = `retrack long.txt --project saved.echobound --scenario b --format json --jobs ${jobs} --out ${jobs}.json`;
      expect(echobound(line)).toMatchObject({ status: 0, stdout: "", stderr: "" });
    }
    expect(read("2.json")).toBe(read("1.json"));
    expect(JSON.parse(read("1.json")).summary).toMatchObject({ ...retracking, fitted: 3600 });
  });

  it("reads NetCDF-4, writes each echo's time and place, and saves its summary for the report", async () => {
    save("l1b.nc", await hdf5(levelOneB(echoes.slice(0, 60), [0, 2, 0])));
    const { stdout } = echobound(
      "retrack l1b.nc --project ocean.echobound --estimator ls4 --format csv --save fitted.echobound",
    );
    const lines = stdout.split("\n");
    expect(lines[0]).toBe(
      "echo,line,status,epochGate,swhM,amplitude,mispointingDeg2,time,latitude,longitude",
    );
    expect(lines[21]).toBe("21,21,not-ocean,,,,,654000001,41.06,-12.5");
    rmSync(join(folder, "l1b.nc"));
    expect(echobound("report fitted.echobound --sections retracking --out fitted.html").status).toBe(0);
    expect(read("fitted.html")).toMatch(/The fit of l1b.nc.*40 of 60/s);
  });

  it("takes the gates' columns and the values' scale", () => {
    save("levels.txt", echoText(echoes.slice(0, 9).map((echo) => [7, 7, ...echo.map(Math.sqrt)])));
    const heightOf = (line) =>
      JSON.parse(echobound(`${line} --project ocean.echobound --format json`).stdout).rows[8].swhM;
    expect(heightOf("retrack levels.txt --columns 3-130 --values magnitude")).toBeCloseTo(
      heightOf("retrack pass.txt"),
      5,
    );
  });

  save("narrow.txt", echoText(echoes.map((echo) => echo.slice(0, 104))));

  it.each([
    [
      "retrack narrow.txt --project ocean.echobound --format json",
      /narrow.txt: The echoes have 104 gates, but .* 128/,
    ],
    ["retrack none.txt --project ocean.echobound", /none.txt: There is no such file/],
    ["retrack . --project ocean.echobound", /This is a folder/],
    [`${RETRACK} --estimator sar3`, /sar3 fits delay-Doppler echoes, and only pulse-limited/],
    [`${RETRACK} --columns 11-120`, /names 110 gates.*--gates/],
    [`${RETRACK} --save pass.txt`, /--save .* would be overwritten/],
    [`${RETRACK} --gates 119-10`, /such as 10-119/],
    [`${RETRACK} --gates 10-128`, /gates 0–127/],
    [`${RETRACK} --out pass.txt`, /would be overwritten/],
  ])("refuses %s", (line, message) => {
    expect(echobound(line)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
  });
});

describe("echobound import", () => {
  it("adds a waveform and measured noise to a project, and says how it read them", () => {
    save("chip.csv", "Время, нс;Амплитуда\n2;0\n1;0,5\n0;0\n");
    save("noise.txt", "1 1.5 65\n2 -9999 70\n");
    const chip = echobound(
      "import chip.csv --project ocean.echobound --as-is --peak-factor 3 --out both.echobound",
    );
    expect(chip.stderr).toContain("Read a chip of 3 samples");
    const noise = echobound(
      "import noise.txt --project both.echobound --as noise --columns 2,3 --units m,mm --out both.echobound",
    );
    expect(noise.stderr).toContain("1 row with a fill value is left out. Line 2");
    expect(JSON.parse(read("both.echobound")).scenarios[0]).toMatchObject({
      waveforms: [
        { kind: "lfm" },
        { label: "chip", scaling: "asIs", peakFactorDb: 3, timeNs: [0, 1, 2], amplitude: [0, 1, 0] },
      ],
      measuredNoise: { label: "noise", swhM: [1.5], rangeStdCm: [6.5] },
    });
  });

  it("adds the noise of a Level-2 file, and leaves the project alone where that is cut off", () => {
    save("l2.nc", netcdf3(FLAT_PASS));
    save("cut.nc", netcdf3(FLAT_PASS).subarray(0, -9));
    const { stdout } = echobound("import l2.nc --project ocean.echobound --as noise --retracker ls3");
    expect(JSON.parse(stdout).scenarios[0].measuredNoise).toMatchObject({
      label: "l2",
      retracker: "ls3",
      rangeStdCm: [6, 7, 8],
    });
    const failed = echobound("import l2.nc cut.nc --project ocean.echobound --out ocean.echobound");
    expect(failed).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("cut.nc: This NetCDF file is cut off"),
    });
    expect(read("ocean.echobound")).toBe(JSON.stringify(PROJECT));
  });

  it("refuses an option that does not apply to the table", () => {
    save("chip.csv", "time (ns),amplitude\n0,0\n1,1\n2,0\n");
    const { status, stderr } = echobound("import chip.csv --project ocean.echobound --symmetrise");
    expect(status).toBe(2);
    expect(stderr).toContain("--symmetrise applies only to a spectrum, and the table is read as a chip.");
  });

  it("never writes a waveform that run would refuse, and run names such a one", () => {
    save("wide.csv", "f (GHz),power\n0,1\n100,1\n");
    const imported = echobound("import wide.csv --project ocean.echobound --as-is --out ocean.echobound");
    expect(imported.status).toBe(2);
    expect(imported.stderr).toMatch(/wide.csv: .* occupies 619 times the bandwidth/);
    expect(read("ocean.echobound")).toBe(JSON.stringify(PROJECT));

    const wide = {
      id: "w",
      kind: "importedSpectrum",
      scaling: "asIs",
      frequencyMHz: [0, 1e5],
      power: [1, 1],
    };
    save("wide.echobound", JSON.stringify({ ...PROJECT, scenarios: [{ ...SCENARIO, waveforms: [wide] }] }));
    expect(echobound("run wide.echobound").stderr).toContain("wide.echobound: scenarios[0].waveforms[0]: ");
  });

  it("names the file and the line of a bad cell", () => {
    save("bad.csv", "time,amplitude\n0,0\n1,l\n2,0\n");
    const { status, stdout, stderr } = echobound("import bad.csv --project ocean.echobound");
    expect([status, stdout]).toEqual([2, ""]);
    expect(stderr).toContain('bad.csv: Line 3, column "amplitude": "l" is not a number.');
  });
});
