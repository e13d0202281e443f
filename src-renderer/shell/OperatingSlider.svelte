<script lang="ts">
  import type { ComponentProps } from "svelte";
  import { formatShort } from "../../src-core/text/format.ts";
  import ScaledNumber from "../editor/ScaledNumber.svelte";

  interface Props extends Omit<ComponentProps<typeof ScaledNumber>, "label"> {
    /** As they are stored. */
    ends: number[];
    /** The same value in the other measure. */
    follows: string;
  }

  let { scale, value, ends, follows, problem, disabled = false, onchange }: Props = $props();

  const { step } = $derived(scale);
  const min = $derived(Math.max(scale.min, step * Math.floor(scale.show(ends[0]) / step)));
  const max = $derived(Math.min(scale.max, step * Math.ceil(scale.show(ends[1]) / step)));
  const shown = $derived(scale.show(value));
</script>

<ScaledNumber layout="inline" label={scale.label} {scale} {value} {problem} {disabled} {onchange} />
<input
  type="range"
  aria-label={scale.label}
  aria-valuetext="{formatShort(shown)} {scale.unit}"
  {min}
  {max}
  {step}
  value={shown}
  {disabled}
  style:--filled="{(100 * (shown - min)) / (max - min)}%"
  oninput={(event) => onchange(scale.store(event.currentTarget.valueAsNumber))}
/>
<span class="hint numeric">{follows}</span>

<style>
  input {
    width: 100%;
    height: 24px;
    border-radius: var(--radius);
    background: transparent;
    appearance: none;
    cursor: pointer;
  }
  input::-webkit-slider-runnable-track {
    height: 4px;
    border-radius: 2px;
    background: linear-gradient(to right, var(--accent) var(--filled), var(--border-strong) var(--filled));
  }
  input::-webkit-slider-thumb {
    width: 14px;
    height: 14px;
    margin-top: -5px;
    border: 2px solid var(--accent);
    border-radius: 50%;
    background: var(--surface);
    appearance: none;
  }
  span {
    white-space: nowrap;
  }
</style>
