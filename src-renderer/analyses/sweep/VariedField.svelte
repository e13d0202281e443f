<!-- One varied field: which, between which ends, and at how many points. -->
<script lang="ts">
  import type { Parameter } from "../../../src-core/analyses/sweep/compute/parameters.ts";
  import { spaced, usualValues } from "../../../src-core/analyses/sweep/compute/spacing.ts";
  import { contentKey } from "../../../src-core/fields/records.ts";
  import { axisLength, axisValue } from "../../../src-core/scenario/axis.ts";
  import { MAX_TRADE_POINTS } from "../../../src-core/scenario/limits.ts";
  import type { TradeStudy } from "../../../src-core/scenario/types.ts";
  import type { FieldProblem } from "../../controls/field.ts";
  import NumberField from "../../controls/NumberField.svelte";

  type Varied = TradeStudy["vary"][number];

  interface Props {
    label: string;
    varied: Varied;
    /** Those that may be chosen. */
    parameters: Parameter[];
    usualCount: number;
    problem?: FieldProblem;
    onchange: (varied: Varied) => void;
  }

  let { label, varied, parameters, usualCount, problem, onchange }: Props = $props();
  const id = $props.id();

  const parameter = $derived(parameters.find(({ id }) => id === varied.field));
  const offered = $derived(parameters.filter((other) => other.span || other === parameter));
  const groups = $derived([...new Set(offered.map(({ group }) => group))]);

  /** A range of whole numbers may have fewer values than were asked for, as on the way from "9" to "900". */
  let asked = $state.raw<{ key: string; count: number }>();
  const range = $derived.by(() => {
    const length = axisLength(varied.values);
    const count = asked?.key === contentKey(varied) ? asked.count : length;
    return { from: axisValue(varied.values, 0), to: axisValue(varied.values, length - 1), count };
  });

  function change(own: Parameter, changes: Partial<typeof range>): void {
    const { from, to, count } = { ...range, ...changes };
    const next = { field: own.id, values: spaced(own, from, to, count > 1 ? count : usualCount) };
    asked = { key: contentKey(next), count };
    onchange(next);
  }

  function choose(chosen: string): void {
    const next = offered.find(({ id }) => id === chosen);
    if (next) onchange(usualValues(next, usualCount));
  }
</script>

<div class="varied" role="group" aria-label={label}>
  <div class="choice">
    <label for={id} class="muted">{label}</label>
    <select {id} value={varied.field} onchange={(event) => choose(event.currentTarget.value)}>
      {#if !parameter}<option value={varied.field}>{varied.field}</option>{/if}
      {#each groups as group (group)}
        <optgroup label={group}>
          {#each offered.filter((other) => other.group === group) as { id, name } (id)}
            <option value={id}>{name}</option>
          {/each}
        </optgroup>
      {/each}
    </select>
  </div>
  {#if parameter}
    {#key parameter.id}
      {#each ["from", "to"] as const as end (end)}
        <NumberField
          label={end}
          layout="inline"
          unit={parameter.limit.unit}
          integer={parameter.limit.whole}
          min={-1e9}
          max={1e9}
          digits={9}
          value={range[end]}
          onchange={(value) => change(parameter, { [end]: value })}
        />
      {/each}
      <div class="count">
        <NumberField
          label="points"
          layout="inline"
          integer
          min={2}
          max={MAX_TRADE_POINTS}
          value={range.count}
          {problem}
          onchange={(count) => change(parameter, { count })}
        />
      </div>
    {/key}
  {/if}
</div>

<style>
  .varied,
  .choice {
    display: flex;
    gap: 8px;
    align-items: center;
  }
  label {
    width: 28px;
    white-space: nowrap;
  }
  select {
    width: 152px;
  }
  .varied :global(.entry) {
    width: 92px;
  }
  .count :global(.entry) {
    width: 52px;
  }
</style>
