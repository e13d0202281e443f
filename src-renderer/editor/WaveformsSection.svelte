<script lang="ts">
  import { tick } from "svelte";
  import { MAX_WAVEFORMS } from "../../src-core/scenario/limits.ts";
  import type { WaveformShape } from "../../src-core/scenario/types.ts";
  import { WAVEFORM_KINDS } from "../../src-core/waveforms/kinds.ts";
  import { waveformLabel } from "../../src-core/waveforms/labels.ts";
  import Icon from "../controls/Icon.svelte";
  import Popover from "../controls/Popover.svelte";
  import WaveformImportDialog from "./imports/WaveformImportDialog.svelte";
  import { workbenchProject } from "../state/project.svelte.ts";
  import Section from "./Section.svelte";
  import { addWaveform, BUILT_IN_KINDS, startingShape } from "./waveform-edits.ts";
  import WaveformCard from "./WaveformCard.svelte";

  const project = workbenchProject();
  const menuId = $props.id();

  let list: HTMLElement;
  let openIndex = $state<number | null>(null);
  let importing = $state(false);
  const { waveforms } = $derived(project.selected.draft);
  const full = $derived(waveforms.length >= MAX_WAVEFORMS);

  /** The focus follows a card, to the button with this place in it if that is still of use. */
  async function focusCard(index: number, place = 0): Promise<void> {
    await tick();
    const buttons = list.children[Math.min(index, list.children.length - 1)].querySelectorAll("button");
    buttons[buttons[place].disabled ? 0 : place].focus();
  }

  function add(shape: WaveformShape, label?: string): void {
    importing = false;
    openIndex = waveforms.length;
    project.edit((scenario) => addWaveform(scenario.waveforms, shape, label));
    // Its fields open below the part that the focus brings into view.
    void focusCard(openIndex).then(() => list.lastElementChild?.scrollIntoView({ block: "nearest" }));
  }

  function move(from: number, to: number): void {
    project.edit((scenario) => scenario.waveforms.splice(to, 0, ...scenario.waveforms.splice(from, 1)));
    openIndex = openIndex === from ? to : null;
    void focusCard(to, to < from ? 1 : 2);
  }

  function remove(index: number): void {
    project.edit((scenario) => scenario.waveforms.splice(index, 1));
    openIndex = null;
    void focusCard(index);
  }
</script>

<Section title="Waveforms" summary={waveforms.map(waveformLabel).join(" · ")} startsOpen>
  <ul class="stack" bind:this={list}>
    {#each waveforms as waveform, index (index)}
      <WaveformCard
        {waveform}
        {index}
        open={openIndex === index}
        ontoggle={() => (openIndex = openIndex === index ? null : index)}
        onmove={(to) => move(index, to)}
        onremove={() => remove(index)}
      />
    {/each}
  </ul>
  <div class="adders">
    <button type="button" popovertarget={menuId} disabled={full}><Icon name="add" />Add waveform</button>
    <Popover id={menuId} label="Kinds of waveform" widthPx={450}>
      {#each BUILT_IN_KINDS as kind (kind)}
        <button
          type="button"
          class="quiet kind"
          popovertarget={menuId}
          onclick={() => add(startingShape(kind))}
        >
          {WAVEFORM_KINDS[kind].name}
          <span class="hint">{WAVEFORM_KINDS[kind].description}</span>
        </button>
      {/each}
    </Popover>
    <button type="button" disabled={full} onclick={() => (importing = true)}>Import a table…</button>
  </div>
</Section>

{#if importing}
  <WaveformImportDialog
    instrument={project.selected.valid.instrument}
    onaccept={add}
    onclose={() => (importing = false)}
  />
{/if}

<style>
  ul {
    gap: 6px;
    padding: 0;
    list-style: none;
  }
  .adders {
    display: flex;
    flex-wrap: wrap;
    gap: 6px;
  }
  .adders > button {
    flex: auto;
    gap: 3px;
    padding-inline: 4px;
  }
  button.kind {
    display: grid;
    gap: 0;
    justify-content: start;
    width: 100%;
    padding: 5px 8px;
    text-align: left;
    white-space: normal;
    outline-offset: -2px;
  }
</style>
