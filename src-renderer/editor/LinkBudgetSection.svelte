<script lang="ts">
  import { linkBudgetTable } from "../../src-core/analyses/compare/present/tables/link-budget.ts";
  import { brief } from "../../src-core/presentation/table.ts";
  import { fieldsIn } from "../../src-core/scenario/field-list.ts";
  import { SCENARIO } from "../../src-core/scenario/fields/scenario.ts";
  import { linkBudgetOf } from "../../src-core/scenario/link-budget.ts";
  import { operatingPointOf } from "../../src-core/scenario/operating-point.ts";
  import { formatFixed } from "../../src-core/text/format.ts";
  import CheckField from "../controls/CheckField.svelte";
  import DataTable from "../controls/DataTable.svelte";
  import { workbenchProject } from "../state/project.svelte.ts";
  import DeclaredFields from "./DeclaredFields.svelte";
  import { addLinkBudget, ownBudget, removeLinkBudget } from "./link-budget-switch.ts";
  import Section from "./Section.svelte";

  const project = workbenchProject();

  const { draft, valid, problems } = $derived(project.selected);
  const budget = $derived(linkBudgetOf(draft));
  const budgetProblem = $derived(problems.find(({ path }) => path.join() === "linkBudget"));

  let guessedFor = $state<number>();
  const isGuessed = $derived(guessedFor === project.selected.key);

  function use(on: boolean): void {
    guessedFor = ownBudget(valid) ? undefined : project.selected.key;
    const { q0Db } = operatingPointOf(valid);
    project.edit((scenario) => (on ? addLinkBudget(scenario) : removeLinkBudget(scenario, q0Db)));
  }
</script>

<Section title="Link budget" summary={budget ? `q0 ${formatFixed(budget.q0Db, 2)} dB` : "not used"}>
  {#snippet after()}
    <CheckField
      label="Use a link budget"
      hint={SCENARIO.linkBudget.help}
      checked={draft.linkBudget !== undefined}
      onchange={use}
    />
    {#if isGuessed && draft.linkBudget}
      <p class="message hint">
        These values are only typical ones, with a power that keeps your echo SNR. The watts and the margin
        rest on them, so put in your own.
      </p>
    {/if}
    <DeclaredFields fields={fieldsIn("linkBudget")} />
    {#if budget}<div><DataTable table={brief(linkBudgetTable(draft, budget))} /></div>{/if}
    {#if budgetProblem}<p class="message error">{budgetProblem.message}</p>{/if}
  {/snippet}
</Section>

<style>
  div {
    --cell-padding: 2px 3px;
    display: grid;
    margin-inline: -3px;
    font-size: 11.5px;
  }
  div :global {
    tbody tr:not(:has(+ .strong)) > * {
      border-color: transparent;
    }
    tr:has(+ .strong) > * {
      border-color: var(--border-strong);
    }
    td.text {
      color: var(--text-muted);
    }
    .name > * {
      white-space: normal;
    }
  }
</style>
