import { expect, it } from "vitest";
import { summaryBlocks } from "../../../../../src-core/analyses/retrack/present/describe.ts";
import { present } from "../../../../../src-core/analyses/retrack/present/section.ts";
import { savedResultOf } from "../../../../../src-core/analyses/retrack/saved.ts";
import { withValue } from "../../../../../src-core/fields/records.ts";
import { readProject } from "../../../../../src-core/index.ts";
import { projectText } from "../../../../../src-core/scenario/project/write.ts";
import { PROJECT } from "./echoes.ts";
import { retracked } from "./run.ts";

const { scenario: fitted, summary } = await retracked("test/fixtures/echoes/tilted-0.2.csv", {
  estimator: "ls4",
});
const saved = withValue(fitted, "retracking.result", savedResultOf(fitted, summary));
const [scenario] = readProject(projectText({ ...PROJECT, scenarios: [saved] })).scenarios;
const printed = (path, value) => present({ scenario: withValue(scenario, path, value) }).slice(1);

it.each([
  ["name", "Renamed"],
  ["q0Db", [-20]],
  ["sea.sigmaZM", [1]],
  ["retracking.path", "C:\\moved\\tilted-0.2.csv"],
])("a saved fit is printed as it was shown, whatever the %s", (path, value) => {
  expect(printed(path, value)).toEqual(summaryBlocks(summary, "The fit of tilted-0.2.csv"));
});

it.each([
  ["instrument.beamwidthDeg", 1.3],
  ["retracking.firstGate", 10],
  ["retracking.path", "other.csv"],
])("its figures are left out after a change of %s", (path, value) => {
  expect(printed(path, value)).toEqual([{ message: expect.stringContaining("The inputs have changed") }]);
});
