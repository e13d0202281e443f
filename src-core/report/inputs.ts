/** A scenario's inputs, and what follows from them. */
import { symbols } from "../presentation/message.ts";
import { heading, tableBlocks } from "../presentation/block.ts";
import { linkBudgetTable } from "../analyses/compare/present/tables/link-budget.ts";
import { waveformsTable } from "../analyses/compare/present/tables/waveforms.ts";
import { inputGroups, waveformText } from "../scenario/inputs.ts";
import { linkBudgetOf } from "../scenario/link-budget.ts";
import type { Scenario } from "../scenario/types.ts";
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

export function inputsPart(reported: Reported): Part[] {
  const { scenario } = reported;
  const kinds = scenario.waveforms.map((_, i) => waveformText(scenario, i));
  const budget = linkBudgetOf(scenario);
  return [
    heading("Inputs"),
    inputsHtml(scenario),
    ...tableBlocks(waveformsTable(reported, kinds), !!budget && linkBudgetTable(scenario, budget)),
  ];
}
