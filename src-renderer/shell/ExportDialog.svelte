<!-- Computes every scenario of the project as it stands, so that an export is never stale. -->
<script lang="ts">
  import { sum } from "d3-array";
  import { operatingCsv, resultsCsv, resultsJson } from "../../src-core/analyses/compare/present/export.ts";
  import { rowCount } from "../../src-core/scenario/axis-rules.ts";
  import type { Project } from "../../src-core/scenario/types.ts";
  import type { ScenarioResult } from "../../src-core/analyses/compare/compute/types.ts";
  import CheckField from "../controls/CheckField.svelte";
  import Dialog from "../controls/Dialog.svelte";
  import Segmented from "../controls/Segmented.svelte";
  import { counted } from "../../src-core/text/format.ts";
  import { api } from "../state/api.ts";
  import { notifySaved } from "../state/notices.svelte.ts";
  import { preferences } from "../state/preferences.svelte.ts";
  import { liveTask } from "../state/task.svelte.ts";

  let { project, onclose }: { project: Project; onclose: () => void } = $props();

  const FORMATS = { csv: "CSV for a spreadsheet", point: "CSV of the operating point", json: "JSON" };
  const PREVIEW_LINES = 6;

  let format = $state<keyof typeof FORMATS>("csv");
  let done = $state.raw<ScenarioResult[]>([]);
  const next = $derived(project.scenarios.at(done.length));
  const task = liveTask("study", () => (next ? { scenario: next } : null), { label: "Computing" });

  $effect(() => {
    const { last } = task;
    if (last && last.request.scenario === next) done = [...done, last.result];
  });

  const count = $derived(project.scenarios.length);
  const isCompared = $derived(format === "json" && count > 1);
  const across = liveTask("comparison", () => (isCompared && !next ? { project } : null), {
    label: "Comparing",
  });
  const isPoint = $derived(format === "point");
  const rows = $derived(
    counted(sum(project.scenarios, isPoint ? ({ waveforms }) => waveforms.length : rowCount), "row"),
  );

  const textOf = (scenarios: ScenarioResult[]): string =>
    format === "json"
      ? resultsJson({ scenarios, comparison: across.value ?? undefined })
      : (isPoint ? operatingCsv : resultsCsv)(
          { scenarios },
          { excel: true, decimalComma: preferences.decimalComma },
        );

  const preview = $derived(
    textOf(done.map((result) => ({ ...result, rows: result.rows.slice(0, PREVIEW_LINES) })))
      .split(/\r?\n/, PREVIEW_LINES)
      .join("\n"),
  );

  async function save(): Promise<void> {
    const suggestedName = `${project.name.trim() || "Untitled"} ${isPoint ? "operating point.csv" : `results.${format}`}`;
    if (notifySaved(await api.saveFile({ suggestedName, content: textOf(done) }))) onclose();
  }
</script>

<Dialog title="Export results" width="560px" {onclose}>
  <div class="stack">
    <p class="muted">
      {rows} from {count === 1 ? "one scenario" : `all ${count} scenarios`}: one for each waveform{isPoint
        ? ", with what it needs"
        : ", sea and signal level"}.
    </p>
    <Segmented label="Format" options={FORMATS} value={format} onchange={(chosen) => (format = chosen)} />
    <div class="options">
      {#if format !== "json"}
        <CheckField
          label="Semicolons and decimal commas"
          hint="For a spreadsheet that writes 1,5 for one and a half."
          checked={preferences.decimalComma}
          onchange={(on) => (preferences.decimalComma = on)}
        />
      {:else}
        <p class="hint">
          With the verdict, the warnings and the break-even points, as the command line gives them.
        </p>
      {/if}
    </div>
    {#if task.error ?? across.error}
      <p class="message error">{task.error ?? across.error}</p>
    {:else if next}
      <div class="preview beside">
        <progress aria-label="Computing" value={(done.length + task.progress) / count}></progress>
      </div>
    {:else}
      <pre class="preview hint">{preview}</pre>
    {/if}
  </div>
  {#snippet actions()}
    <button type="button" onclick={onclose}>Cancel</button>
    <button
      type="button"
      class="primary"
      disabled={next !== undefined || (isCompared && !across.value)}
      onclick={save}
    >
      Export…
    </button>
  {/snippet}
</Dialog>

<style>
  .options {
    min-height: 36px;
  }
  .preview {
    height: 112px;
    margin: 0;
    padding: 8px 10px;
    overflow: clip;
    border-radius: var(--radius);
    background: var(--surface-sunken);
    text-overflow: ellipsis;
  }
  progress {
    width: 100%;
  }
</style>
