<script lang="ts">
  import { PULSE_LIMITED_RETRACKERS } from "../../../src-core/scenario/fields/estimation.ts";
  import type { RetrackingSettings } from "../../../src-core/scenario/types.ts";
  import { retrackingSettingsOf, withEchoFile } from "../../../src-core/analyses/retrack/compute/plan.ts";
  import { fileNameOf, labelOfFile } from "../../../src-core/text/file-name.ts";
  import { formatPercent } from "../../../src-core/text/format.ts";
  import Icon from "../../controls/Icon.svelte";
  import IconButton from "../../controls/IconButton.svelte";
  import NumberField from "../../controls/NumberField.svelte";
  import Segmented from "../../controls/Segmented.svelte";
  import { plainOptions } from "../../editor/imports/source.svelte.ts";
  import { api } from "../../state/api.ts";
  import { notifySaved } from "../../state/notices.svelte.ts";
  import { preferences } from "../../state/preferences.svelte.ts";
  import Folded from "../../shell/Folded.svelte";
  import type { ViewProps } from "../../shell/view.ts";
  import { echoesCsv } from "./export.ts";
  import Invitation from "./Invitation.svelte";
  import ReadAs from "./ReadAs.svelte";
  import RetrackedEchoes from "./RetrackedEchoes.svelte";
  import { liveRetracking } from "./run.svelte.ts";

  let { current, edit }: ViewProps = $props();

  const ESTIMATORS = plainOptions(PULSE_LIMITED_RETRACKERS);

  const scenario = $derived(current.scenario);
  const settings = $derived(retrackingSettingsOf(scenario));
  const fileName = $derived(fileNameOf(settings.path ?? ""));
  // svelte-ignore state_referenced_locally
  const run = liveRetracking(() => scenario, edit);
  const { task } = run;

  const change = (fields: Partial<RetrackingSettings>): void =>
    edit((draft) => (draft.retracking = { ...retrackingSettingsOf(draft), ...fields }));

  async function chooseFile(): Promise<void> {
    const path = await api.chooseEchoFile();
    // The same file may have changed since it was fitted.
    if (path === settings.path) task.run({ scenario });
    else if (path !== null) edit((draft) => (draft.retracking = withEchoFile(draft, path).retracking));
  }

  async function exportCsv(): Promise<void> {
    if (!run.finished) return;
    const suggestedName = `${labelOfFile(fileName)} ${settings.estimator}.csv`;
    const content = await echoesCsv(run.finished.result.columns, {
      excel: true,
      decimalComma: preferences.decimalComma,
    });
    notifySaved(await api.saveFile({ suggestedName, content }));
  }
</script>

{#if settings.path}
  <div class="view">
    <div class="toolbar">
      <span class="file">
        <button type="button" title="{settings.path}: choose another file" onclick={chooseFile}>
          <Icon name="open" /><span class="ellipsis">{fileName}</span>
        </button>
        <IconButton
          icon="close"
          label="Close the echo file"
          onclick={() => edit((draft) => delete draft.retracking)}
        />
      </span>
      <ReadAs path={settings.path} samples={scenario.sampling.samples} {settings} onchange={change} />
      <Folded label="Fit" widthPx={260}>
        <Segmented
          label="Estimator"
          options={ESTIMATORS}
          value={settings.estimator}
          onchange={(estimator) => change({ estimator })}
        />
        <NumberField
          label="First gate"
          layout="inline"
          hint="Counted from 0. Leave out gates that wrap around."
          integer
          min={0}
          max={settings.lastGate - 1}
          value={settings.firstGate}
          onchange={(firstGate) => change({ firstGate })}
        />
        <NumberField
          label="Last gate"
          layout="inline"
          hint="Leave out gates where the receiver rolls off."
          integer
          min={settings.firstGate + 1}
          max={scenario.sampling.samples - 1}
          value={settings.lastGate}
          onchange={(lastGate) => change({ lastGate })}
        />
      </Folded>
      <button type="button" class="export" disabled={!run.finished || task.running} onclick={exportCsv}>
        <Icon name="export" />Export CSV…
      </button>
    </div>
    {#if task.running}
      <div class="state">
        <p class="numeric">Fitting the echoes… {formatPercent(task.progress, 0)}</p>
        <progress aria-label="Fitting the echoes" value={task.progress}></progress>
        <button type="button" onclick={() => task.cancel()}>Cancel the fit</button>
      </div>
    {:else if run.finished && !task.error}
      {#key run.finished}<RetrackedEchoes {...run.finished} />{/key}
    {:else}
      <div class="state">
        {#if task.error}<p class="message error" role="alert">{task.error}</p>{:else}<p>
            The fit was cancelled.
          </p>{/if}
        <button type="button" onclick={() => task.run({ scenario })}>Fit again</button>
      </div>
    {/if}
  </div>
{:else}
  <Invitation {scenario} onchoose={chooseFile} />
{/if}

<style>
  .view {
    display: flex;
    flex-direction: column;
    gap: 6px;
    min-width: 0;
    min-height: 0;
    padding: 8px 12px 4px;
    overflow: auto;
  }
  .toolbar :global(.field.inline) {
    --entry-width: 56px;
  }
  .file {
    display: flex;
    gap: 2px;
  }
  .file > button {
    max-width: 220px;
  }
  .export {
    margin-left: auto;
  }
  .state {
    display: grid;
    flex: auto;
    grid-template-columns: minmax(0, 560px);
    gap: 10px;
    place-content: center;
    justify-items: center;
  }
  progress {
    width: 260px;
  }
</style>
