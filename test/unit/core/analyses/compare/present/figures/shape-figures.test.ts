import { expect, it } from "vitest";
import { autocorrelations } from "../../../../../../../src-core/analyses/compare/present/figures/autocorrelation.ts";
import { meanEcho } from "../../../../../../../src-core/analyses/compare/present/figures/mean-echo.ts";
import { sampleCorrelation } from "../../../../../../../src-core/analyses/compare/present/figures/sample-correlation.ts";
import { spectra } from "../../../../../../../src-core/analyses/compare/present/figures/spectrum.ts";
import { figureTables } from "../../../../../../../src-core/presentation/figure/table.ts";
import { runJobHere } from "../../../../../../../src-core/analyses/job.ts";
import { echoShapes, signalShapes } from "../../../../../../../src-core/analyses/compare/compute/details.ts";
import { computed, SCENARIO } from "../../computed.ts";

const at = ({ points }, x) => points.find((point) => Math.abs(point.x - x) < 1e-9).y;

it("draws LFM's pulse with its first null at 1/W, and its spectrum level within the band's edges", async () => {
  const current = await computed({ instrument: { ...SCENARIO.instrument, receiverBandwidthMHz: 500 } });
  const shapes = await signalShapes(current.scenario, runJobHere);
  const [pulse] = autocorrelations(current, shapes).panels[0].series;
  expect(at(pulse, 0)).toBeCloseTo(1, 6);
  expect(at(pulse, 3.125)).toBeCloseTo(0, 6);
  const [{ series, guides }] = spectra(current, shapes).panels;
  expect(at(series[0], 0)).toBeCloseTo(0, 6);
  expect(guides.map(({ value }) => value)).toEqual([-160, 160, -250, 250]);
});

it("marks every sample on the mean echo, and lists a close-up's numbers only once", async () => {
  const current = await computed({ sampling: { ...SCENARIO.sampling, samples: 64 } });
  const shapes = await echoShapes(current.scenario, runJobHere);
  const figure = meanEcho(current, shapes);
  const [line, samples] = figure.panels[0].series;
  expect(figure.panels.map(({ title }) => title)).toEqual(["Whole window", "Leading edge"]);
  expect(samples.points).toHaveLength(64);
  expect(at(samples, 0)).toBeCloseTo(at(line, 0), 6);
  expect(figureTables(figure)[0].header).toHaveLength(5);
  expect(at(sampleCorrelation(current, shapes).panels[0].series[1], 0)).toBeCloseTo(1, 9);
});
