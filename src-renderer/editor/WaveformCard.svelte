<script lang="ts">
  import type { WaveformFacts } from "../../src-core/analyses/compare/compute/types.ts";
  import { joined, quantity, say } from "../../src-core/presentation/message.ts";
  import type { Waveform } from "../../src-core/scenario/types.ts";
  import { formatFixed, formatPercent, formatSignificant } from "../../src-core/text/format.ts";
  import Explained from "../controls/Explained.svelte";
  import Icon from "../controls/Icon.svelte";
  import IconButton from "../controls/IconButton.svelte";
  import Prose from "../controls/Prose.svelte";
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

  /** A closed card says no more than it must. */
  function factsText({ occupiedBandwidthMHz, outOfBandShare, peakFactorDb, chipLengthNs }: WaveformFacts) {
    const occupied = quantity(formatSignificant(occupiedBandwidthMHz), "MHz");
    return joined([
      say`Occupies ${occupied}, ${formatPercent(outOfBandShare)} outside W.`,
      (open || peakFactorDb > 0) && say`Peak factor ${quantity(formatFixed(peakFactorDb, 1), "dB")}.`,
      open && chipLengthNs !== null && say`Chip ${quantity(formatSignificant(chipLengthNs), "ns")}.`,
    ]);
  }
</script>

<li aria-label={label} data-field="waveforms.{index}">
  <div class="head">
    <button type="button" class="quiet name" aria-expanded={open} title="Edit {label}" onclick={ontoggle}>
      <Swatch waveformIndex={index} />
      {label}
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
  <div class="facts hint">
    <p class="follows">
      {#if facts}<Prose text={factsText(facts)} />{/if}
    </p>
    {#if index === 0}
      <span class="tag">
        <Explained text="reference" help="Gains are measured against the first waveform." />
      </span>
    {/if}
  </div>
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
    align-items: start;
  }
  .name {
    flex: auto;
    justify-content: start;
    min-width: 0;
    font-weight: 600;
    text-align: left;
    white-space: normal;
    overflow-wrap: anywhere;
  }
  .name > :global(svg:last-child) {
    margin-left: auto;
  }
  .name[aria-expanded="true"] > :global(svg:last-child) {
    color: var(--accent);
  }
  .tag {
    margin-right: -3px;
    padding: 0 6px;
    border-radius: 8px;
    background: var(--surface-sunken);
  }
  .facts {
    display: flex;
    gap: 4px;
    align-items: end;
    justify-content: space-between;
    min-height: 1lh;
    padding: 0 7px;
  }
  .fields {
    --control-width: min(150px, 56%);
    margin: 6px 7px 2px;
    padding-top: 8px;
    border-top: 1px solid var(--grid);
  }
</style>
