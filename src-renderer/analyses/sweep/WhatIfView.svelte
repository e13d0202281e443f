<script lang="ts">
  import { whatIfFigure } from "../../../src-core/analyses/sweep/present/figure.ts";
  import { parametersOf } from "../../../src-core/analyses/sweep/compute/parameters.ts";
  import { formatShort, withUnit } from "../../../src-core/text/format.ts";
  import FigureView from "../../charts/FigureView.svelte";
  import NumberField from "../../controls/NumberField.svelte";
  import BoundChoice from "../compare/BoundChoice.svelte";
  import { figureOptions, viewChoices } from "../compare/choices.svelte.ts";
  import { Details } from "../../state/details.svelte.ts";
  import type { ViewProps } from "../../shell/view.ts";
  import ViewFrame from "../../shell/ViewFrame.svelte";

  let { current }: ViewProps = $props();
  const choices = viewChoices();
  const id = $props.id();

  const parameters = $derived(parametersOf(current.scenario));
  const groups = $derived([...new Set(parameters.map(({ group }) => group))]);
  const parameter = $derived(parameters.find(({ id }) => id === choices.parameter) ?? parameters[0]);
  const request = $derived({
    parameter: parameter.id,
    from: choices.sweeps[parameter.id]?.from ?? parameter.from,
    to: choices.sweeps[parameter.id]?.to ?? parameter.to,
  });

  const sweeps = new Details("whatIf", "Sweeping a parameter", () => [
    { computed: current, request: { scenario: current.scenario, request } },
  ]);
  const answer = $derived(sweeps.answerFor(current));

  /** The first trouble of each kind, with the values that it affects. */
  const notes = $derived.by(() => {
    const points = answer?.value.points ?? [];
    const unit = parameters.find(({ id }) => id === answer?.value.parameter)?.unit;
    const note = (
      affected: typeof points,
      lead: string,
      text: (point: (typeof points)[number]) => string | undefined,
    ): string[] => {
      if (affected.length === 0) return [];
      const first = withUnit(formatShort(affected[0].value, 4), unit);
      return [`${lead} ${affected.length} of ${points.length} values. At ${first}: ${text(affected[0])}`];
    };
    return [
      ...note(
        points.filter(({ problem }) => problem),
        "No result for",
        ({ problem }) => problem,
      ),
      ...note(
        points.filter(({ warnings }) => warnings.length > 0),
        "A warning applies to",
        ({ warnings }) => warnings[0],
      ),
    ];
  });

  function setEnd(end: "from" | "to", value: number): void {
    choices.sweeps[parameter.id] = { ...choices.sweeps[parameter.id], [end]: value };
  }
</script>

<ViewFrame details={sweeps} ready={answer !== undefined}>
  {#snippet controls()}
    <div class="parameter">
      <label for={id}>Vary</label>
      <select {id} value={parameter.id} onchange={(event) => (choices.parameter = event.currentTarget.value)}>
        {#each groups as group (group)}
          <optgroup label={group}>
            {#each parameters.filter((other) => other.group === group) as { id, name } (id)}
              <option value={id}>{name}</option>
            {/each}
          </optgroup>
        {/each}
      </select>
    </div>
    {#key parameter.id}
      {#each ["from", "to"] as const as end (end)}
        <NumberField
          label={end}
          layout="inline"
          unit={parameter.unit}
          integer={parameter.whole}
          min={-1e9}
          max={1e9}
          value={choices.sweeps[parameter.id]?.[end] ?? parameter[end]}
          onchange={(value) => setEnd(end, value)}
        />
      {/each}
    {/key}
    {#if choices.sweeps[parameter.id]}
      <button type="button" class="quiet" onclick={() => delete choices.sweeps[parameter.id]}>
        Usual range
      </button>
    {/if}
    <BoundChoice scenario={current.scenario} />
  {/snippet}
  {#if answer}
    <FigureView
      figure={whatIfFigure(answer.computed, answer.value, figureOptions(answer.computed.scenario, choices))}
    />
  {/if}
  {#snippet footer()}
    {#each notes as note (note)}<p class="note hint">{note}</p>{/each}
  {/snippet}
</ViewFrame>

<style>
  .parameter {
    display: flex;
    gap: 6px;
    align-items: center;
  }
  select {
    max-width: 200px;
  }
  .note {
    color: var(--warning);
  }
</style>
