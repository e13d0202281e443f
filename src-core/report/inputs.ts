/** A scenario's inputs, and what follows from them. */
import { joined, name, say, symbols } from "../presentation/message.ts";
import { heading, tableBlocks, type Block } from "../presentation/block.ts";
import { linkBudgetTable } from "../analyses/compare/present/tables/link-budget.ts";
import { waveformsTable } from "../analyses/compare/present/tables/waveforms.ts";
import { differingLabels, inputGroups, waveformText } from "../scenario/inputs.ts";
import { linkBudgetOf } from "../scenario/link-budget.ts";
import type { Scenario } from "../scenario/types.ts";
import { scenarioName } from "../scenario/name.ts";
import { uncapitalised } from "../text/format.ts";
import type { Part } from "./blocks.ts";
import type { Reported } from "./compute.ts";
import { h, type Html } from "../presentation/html.ts";

function inputsHtml(scenario: Scenario): Html {
  const columns = inputGroups(scenario).map(([title, inputs]) => {
    const items = inputs.map(
      ([label, value]) => h`<div><dt>${symbols(label)}</dt> <dd>${symbols(value)}</dd></div>`,
    );
    return h`<div><h4>${title}</h4><dl>${items}</dl></div>`;
  });
  return h`<div class="inputs">${columns}</div>`;
}

/** More than this many changes are easier to read in the whole list. */
const MOST_CHANGES = 4;

/** The inputs as a sentence, where they are nearly those of the first scenario. */
function asChanges(scenario: Scenario, first: Scenario): Block | null {
  const [own, base] = [scenario, first].map(
    (one) =>
      new Map(inputGroups(one).flatMap(([, inputs]) => inputs.map(([label, value]) => [label, value]))),
  );
  const changes = differingLabels([own, base]).map((label) =>
    symbols(`${uncapitalised(label)}: ${own.get(label) ?? "not set"}`),
  );
  if (changes.length > MOST_CHANGES) return null;
  return {
    message: say`The instrument, the sampling and the seas are those of
      ${name(scenarioName(first))}${changes.length > 0 && say`, except for ${joined(changes, "; ")}`}.`,
  };
}

export function inputsPart(reported: Reported, earlier: Reported[]): Part[] {
  const { scenario } = reported;
  const kinds = scenario.waveforms.map((_, i) => waveformText(scenario, i));
  const budget = linkBudgetOf(scenario);
  return [
    heading("Inputs"),
    (earlier.length > 0 && asChanges(scenario, earlier[0].scenario)) || inputsHtml(scenario),
    ...tableBlocks(waveformsTable(reported, kinds), !!budget && linkBudgetTable(scenario, budget)),
  ];
}
