<script lang="ts">
  import { withFloorPanel } from "../../../src-core/analyses/compare/present/figures/noise-floor.ts";
  import { guessChoices, guessPairing } from "../../../src-core/scenario/imports/choices.ts";
  import { guessColumns, namedContent } from "../../../src-core/scenario/imports/columns.ts";
  import {
    type ImportedShape,
    importWaveform,
    scenarioAround,
  } from "../../../src-core/scenario/imports/waveform.ts";
  import { MAX_NAME_LENGTH } from "../../../src-core/scenario/limits.ts";
  import type { Instrument } from "../../../src-core/scenario/types.ts";
  import { formatPercent, formatSignificant } from "../../../src-core/text/format.ts";
  import FigureView from "../../charts/FigureView.svelte";
  import Dialog from "../../controls/Dialog.svelte";
  import TextField from "../../controls/TextField.svelte";
  import { liveTask } from "../../state/task.svelte.ts";
  import FirstRows from "./FirstRows.svelte";
  import ImportColumns from "./ImportColumns.svelte";
  import KeyFigures from "./KeyFigures.svelte";
  import { attempt, TableSource } from "./source.svelte.ts";
  import TablePicker from "./TablePicker.svelte";
  import WaveformChoicesForm from "./WaveformChoicesForm.svelte";

  interface Props {
    instrument: Instrument;
    onaccept: (shape: ImportedShape, label: string) => void;
    onclose: () => void;
  }

  let { instrument, onaccept, onclose }: Props = $props();

  const source = new TableSource();
  const table = $derived(source.read?.value);
  const guessed = $derived(table && guessChoices(table));
  let chosen = $derived(guessed);
  const unsaid = $derived.by(() => {
    if (!table || chosen !== guessed || !guessed) return null;
    if (!namedContent(table)) return "whether this is a chip or a spectrum";
    if (!guessColumns(table, guessed.content).sure) return "which columns hold the waveform";
    return guessPairing(table, guessed.pairedColumn).sure ? null : "the unit of the phase";
  });
  let label = $derived(source.label ?? "Imported");

  const imported = $derived.by(() => {
    const choices = chosen;
    return table && choices && attempt(() => importWaveform(table, choices, instrument));
  });
  const request = $derived(
    imported?.value ? { scenario: scenarioAround(instrument, imported.value.shape) } : null,
  );
  const task = liveTask("waveformPreview", () => request, { label: "Previewing" });
  const problem = $derived(imported?.problem ?? task.error);
  const preview = $derived(problem ? null : task.value);

  const floor = $derived(imported?.value?.floor);

  const figures = $derived(
    preview && [
      { label: "Occupied bandwidth", value: `${formatSignificant(preview.occupiedBandwidthMHz, 4)} MHz` },
      { label: "Power outside W", value: formatPercent(preview.outOfBandShare, 2) },
      ...(preview.chipLengthNs
        ? [{ label: "Chip length", value: `${formatSignificant(preview.chipLengthNs, 4)} ns` }]
        : []),
    ],
  );

  function accept(): void {
    if (imported?.value) onaccept(imported.value.shape, label.trim().slice(0, MAX_NAME_LENGTH) || "Imported");
  }
</script>

<Dialog title="Import a waveform" width="1000px" height="720px" {onclose}>
  <TablePicker
    {source}
    wanted="A chip against time, real or as I and Q, or a spectrum against frequency: a spectrum analyser's export will do."
    example={["time (ns), amplitude", "0.0, 0", "0.5, 0.211", "1.0, 0.413", "…"]}
  >
    {#snippet children(table)}
      {#if chosen}
        {@const current = chosen}
        <ImportColumns>
          {#snippet choices()}
            <WaveformChoicesForm
              {table}
              choices={current}
              onchange={(change) => (chosen = { ...current, ...change })}
            />
            <TextField label="Name" layout="row" value={label} onchange={(text) => (label = text)} />
            <FirstRows
              {table}
              columns={[
                ...(current.axisColumn ? [{ title: current.axisUnit, column: current.axisColumn }] : []),
                { title: current.values === "dB" ? "dB" : "Value", column: current.valueColumn },
                ...(current.pairedColumn
                  ? [
                      {
                        title: current.pairing === "imaginary" ? "Q" : current.pairing,
                        column: current.pairedColumn,
                      },
                    ]
                  : []),
              ]}
            />
          {/snippet}
          {#snippet outcome()}
            {#if unsaid}<p class="message warning">
                The header does not say {unsaid}. Check the guess on the left.
              </p>{/if}
            {#if problem}
              <p class="message error" role="alert">{problem}</p>
            {:else if preview && figures}
              <KeyFigures {figures} />
              {#if imported?.value?.notes.length}<p class="message">{imported.value.notes.join(" ")}</p>{/if}
              <div class="figure">
                <FigureView figure={floor ? withFloorPanel(preview.figure, floor) : preview.figure} />
              </div>
            {/if}
          {/snippet}
        </ImportColumns>
      {/if}
    {/snippet}
  </TablePicker>
  {#snippet actions()}
    <button type="button" onclick={onclose}>Cancel</button>
    <button type="button" class="primary" disabled={!preview || task.status !== "done"} onclick={accept}>
      Add this waveform
    </button>
  {/snippet}
</Dialog>

<style>
  .figure {
    display: grid;
    flex: 1;
    min-height: min(240px, 38vh);
  }
</style>
