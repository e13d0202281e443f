/** The report's section on the scenarios that the user has drawn over this one. */
import { figureBlocks, heading, type Block } from "../../../presentation/block.ts";
import { say } from "../../../presentation/message.ts";
import { scenarioName } from "../../../scenario/name.ts";
import type { Project } from "../../../scenario/types.ts";
import type { OnProgress, RunJob } from "../../job.ts";
import type { Studied } from "../../section.ts";
import { compareScenarios } from "../compute/across/comparison.ts";
import type { Comparison } from "../compute/across/types.ts";
import { scenarioRows, seaSweep } from "../compute/details.ts";
import { runScenario } from "../compute/run.ts";
import { names } from "../compute/verdict/phrases.ts";
import { accuracyAgainstSea } from "./figures/accuracy-sea.ts";
import { accuracyAgainstSnr } from "./figures/accuracy-snr.ts";
import { hasLevels } from "./figures/printed.ts";
import { typicalSeas } from "./figures/seas.ts";

interface Overlaid {
  /** With their rows on the seas of the figure, which need not be among their own. */
  overlays: Studied[];
  comparison: Comparison;
}

export async function compute(
  studied: Studied,
  runJob: RunJob,
  _: OnProgress,
  project: Project,
): Promise<Overlaid> {
  const others = project.scenarios.filter(({ id }) => studied.scenario.overlays?.includes(id));
  const overlays = others.map(async (scenario): Promise<Studied> => {
    const [result, sweep, rows] = await Promise.all([
      runScenario(scenario, runJob),
      seaSweep(scenario, runJob),
      scenarioRows({ ...scenario, sea: { ...scenario.sea, sigmaZM: typicalSeas(studied) } }, runJob),
    ]);
    return { scenario, sweep, result: { ...result, rows } };
  });
  const all = project.scenarios.filter(
    (scenario) => scenario === studied.scenario || others.includes(scenario),
  );
  return { overlays: await Promise.all(overlays), comparison: await compareScenarios(all, runJob) };
}

export function present(studied: Studied, { overlays, comparison }: Overlaid): Block[] {
  const options = { hideRetrackers: true };
  const figures = [
    accuracyAgainstSea(studied, studied.sweep, options, overlays),
    ...(hasLevels(studied) ? [accuracyAgainstSnr(studied, options, overlays)] : []),
  ];
  const over = names(overlays.map(({ scenario }) => ({ label: scenarioName(scenario) })));
  return [
    heading("Overlaid scenarios"),
    { message: comparison.headline },
    ...figureBlocks(
      figures.map((figure) => ({
        ...figure,
        id: `${figure.id}-overlaid`,
        caption: say`${figure.caption} Overlaid: ${over}, for one measurement with ${overlays.length > 1 ? "their" : "its"} own pulses and unknowns.`,
      })),
    ),
  ];
}
