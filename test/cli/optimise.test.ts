import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { overMaskDb, smallScenario } from "../unit/core/analyses/optimise/scenarios.ts";
import { echobound, scratchFolder } from "./echobound.ts";

function folderWith(...scenarios) {
  const folder = scratchFolder();
  const at = (name) => join(folder, name);
  writeFileSync(
    at("in.echobound"),
    JSON.stringify({ format: "echobound-project", version: 1, name: "Test", scenarios }),
  );
  return { folder, at, read: (name) => JSON.parse(readFileSync(at(name), "utf8")).scenarios };
}

function json(...args) {
  const { status, stdout, stderr } = echobound(...args, "--format", "json");
  expect([status, stderr]).toEqual([0, ""]);
  return JSON.parse(stdout).scenarios;
}

test("it adds one waveform to the chosen scenario, with the same digits on any number of threads and when run again", () => {
  const given = [smallScenario({ id: "other" }), smallScenario()];
  const { at, read } = folderWith(...given);
  const [result] = json(
    "optimise",
    at("in.echobound"),
    "--scenario",
    "in-flight",
    "--out",
    at("one.echobound"),
    "--jobs",
    "1",
  );
  expect(result.waveform).toMatchObject({ id: "optimal", kind: "importedSpectrum", scaling: "asIs" });
  expect(read("one.echobound")).toEqual([
    given[0],
    { ...given[1], waveforms: [...given[1].waveforms, result.waveform] },
  ]);

  const again = echobound(
    "optimise",
    at("one.echobound"),
    "--scenario",
    "in-flight",
    "--out",
    "-",
    "--jobs",
    "3",
  );
  expect(again.stdout).toBe(readFileSync(at("one.echobound"), "utf8"));
  expect(again.stderr).toMatch(/The best waveform found gains.*not the best possible/s);
});

test("the exported samples, imported as they are, keep to the limits and give the quoted bound within 0.5%", () => {
  const mask = { offsetMHz: [160, 176, 320], levelDb: [1, -18, -26] };
  const { at, read } = folderWith(smallScenario({ optimise: { mask } }));
  const options = ["--share", "0.005", "--pulse-length", "12", "--samples", at("iq.csv")];
  const [{ pulse }] = json("optimise", at("in.echobound"), "--out", at("out.echobound"), ...options);
  expect(read("out.echobound")[0].optimise).toEqual({ outOfBandShare: 0.005, mask, pulseLengthUs: 12 });
  expect(readFileSync(at("iq.csv"), "utf8").trim().split("\n")).toHaveLength(1 + pulse.samples);

  echobound(
    "import",
    at("iq.csv"),
    "--project",
    at("in.echobound"),
    "--as-is",
    "--out",
    at("back.echobound"),
  );
  const [{ rows, waveforms }] = json("run", at("back.echobound"));
  expect(Math.abs(rows[2].rangeStdCm / pulse.rangeStdCm - 1)).toBeLessThan(0.005);
  expect(waveforms[2].outOfBandShare).toBeLessThanOrEqual(0.005);
  expect(overMaskDb(read("back.echobound")[0].waveforms[2], mask)).toBeLessThanOrEqual(0);
  expect(pulse.rangeStdCm).toBeLessThan(rows[0].rangeStdCm);
});

test("what cannot be done is refused before the search, and nothing is written", () => {
  const tight = smallScenario({
    id: "tight",
    optimise: { mask: { offsetMHz: [100, 110], levelDb: [0, -40] } },
  });
  const { folder, at } = folderWith(smallScenario(), tight);
  const [out, one] = [
    ["--out", at("out.echobound")],
    ["--scenario", "in-flight"],
  ];
  for (const [options, message] of [
    [out, /scenarios\[1\]\.optimise\.mask: No spectrum meets these limits/],
    [one, /required option '--out/],
    [[...one, "--out", at("in.echobound")], /would be overwritten/],
    [[...out, "--samples", at("iq.csv")], /Choose one with --scenario/],
    [[...out, ...one, "--samples", at("iq.csv")], /A pulse needs a length/],
    [
      [...out, ...one, "--pulse-length", "9", "--samples", at("out.echobound")],
      /--samples needs a file of its own/,
    ],
  ]) {
    expect(echobound("optimise", at("in.echobound"), ...options)).toEqual({
      status: 2,
      stdout: "",
      stderr: expect.stringMatching(message),
    });
  }
  expect(readdirSync(folder)).toEqual(["in.echobound"]);
});

test("the report has the verdict and the pulse of a waveform that was found", () => {
  const { at } = folderWith(smallScenario());
  json("optimise", at("in.echobound"), "--out", at("out.echobound"), "--pulse-length", "2");
  expect(echobound("report", at("out.echobound"), "--out", at("report.html")).status).toBe(0);
  expect(readFileSync(at("report.html"), "utf8")).toMatch(
    /The best waveform found gains.*What is left of the gain.*not the best possible.*Frequency law.*Far sidelobes/s,
  );
});
