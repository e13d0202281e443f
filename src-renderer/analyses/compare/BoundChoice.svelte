<!-- Which bound is drawn, and whether the retrackers are drawn beside it. -->
<script lang="ts">
  import {
    perRangeCm,
    QUANTITIES,
    quantitiesOf,
  } from "../../../src-core/analyses/compare/present/figures/options.ts";
  import type { Scenario } from "../../../src-core/scenario/types.ts";
  import CheckField from "../../controls/CheckField.svelte";
  import SelectField from "../../controls/SelectField.svelte";
  import { figureOptions, viewChoices } from "./choices.svelte.ts";

  let { scenario }: { scenario: Scenario } = $props();
  const choices = viewChoices();

  const options = $derived(figureOptions(scenario, choices));
</script>

<SelectField
  label="Error in"
  layout="inline"
  value={options.quantity}
  options={quantitiesOf(scenario).map((value) => ({
    value,
    label: `${QUANTITIES[value].name}, ${QUANTITIES[value].unit}`,
  }))}
  onchange={(quantity) => (choices.quantity = quantity)}
/>
{#if scenario.retrackers?.length && perRangeCm(scenario, options) !== null}
  <CheckField
    label="Retrackers"
    checked={!options.hideRetrackers}
    onchange={(shown) => (choices.hideRetrackers = !shown)}
  />
{/if}
