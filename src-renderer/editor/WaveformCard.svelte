<script lang="ts">
  import type { Waveform } from "../../src-core/scenario/types.ts";
  import { formatFixed, formatPercent, formatSignificant } from "../../src-core/text/format.ts";
  import Icon from "../controls/Icon.svelte";
  import IconButton from "../controls/IconButton.svelte";
  import Swatch from "../charts/Swatch.svelte";
  import { waveformLabel } from "../../src-core/waveforms/labels.ts";
  import { workbenchProject } from "../state/project.svelte.ts";
  import { workbenchResults } from "../state/results.svelte.ts";
  import { ownProblem } from "./problems.ts";
  import WaveformFields from "./WaveformFields.svelte";

  interface Props {
    waveform: Waveform;
    index: number;
    open: boolean;
    ontoggle: () => void;
    onmove: (to: number) => void;
    onremove: () => void;
  }

  let { waveform, index, open, ontoggle, onmove, onremove }: Props = $props();
  const project = workbenchProject();
  const results = workbenchResults();

  const label = $derived(waveformLabel(waveform));
  const count = $derived(project.selected.draft.waveforms.length);
  const facts = $derived(results.current?.result.waveforms.find(({ id }) => id === waveform.id));
  const problem = $derived(ownProblem(project.selected, `waveforms.${index}`));
</script>

<li aria-label={label}>
  <div class="head">
    <button type="button" class="quiet name" aria-expanded={open} title="Edit {label}" onclick={ontoggle}>
      <Swatch waveformIndex={index} />
      <span class="ellipsis">{label}</span>

      <Icon name="rename" />
    </button>
    <IconButton icon="up" label="Move {label} up" disabled={index === 0} onclick={() => onmove(index - 1)} />
    <IconButton
      icon="down"
      label="Move {label} down"
      disabled={index === count - 1}
      onclick={() => onmove(index + 1)}
    />
    <IconButton icon="trash" label="Remove {label}" disabled={count === 1} onclick={onremove} />
  </div>
  <p class="facts hint follows">
    {#if facts}
      Occupies {formatSignificant(facts.occupiedBandwidthMHz)} MHz, {formatPercent(facts.outOfBandShare)} outside
      W.<br />
      Peak factor {formatFixed(facts.peakFactorDb, 1)} dB.
      {#if facts.chipLengthNs !== null}Chip {formatSignificant(facts.chipLengthNs)} ns.{/if}
    {/if}
    {#if index === 0}<span class="tag muted" title="Gains are measured against the first waveform">
        reference
      </span>{/if}
  </p>
  {#if problem}<p class="message error hint">{problem.message}</p>{/if}
  {#if open}<div class="fields stack"><WaveformFields {waveform} {index} /></div>{/if}
</li>

<style>
  li {
    padding: 3px 3px 6px;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface);
  }
  .head {
    display: flex;
  }
  .name {
    flex: auto;
    justify-content: start;
    min-width: 0;
    font-weight: 600;
  }
  .name > :global(svg:last-child) {
    margin-left: auto;
  }
  .name[aria-expanded="true"] > :global(svg:last-child) {
    color: var(--accent);
  }
  .tag {
    float: right;
    margin-right: -3px;
    padding: 0 6px;
    border-radius: 8px;
    background: var(--surface-sunken);
  }
  .facts {
    min-height: 2lh;
    padding: 0 7px;
  }
  .fields {
    --control-width: 150px;
    margin: 6px 7px 2px;
    padding-top: 8px;
    border-top: 1px solid var(--grid);
  }
</style>
