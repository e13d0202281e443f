<script lang="ts">
  import { sum } from "d3-array";
  import { counted, formatFixed, formatPercent } from "../../src-core/text/format.ts";
  import { activities, type TaskStatus } from "../state/task.svelte.ts";
  import { lasting } from "../state/lasting.svelte.ts";
  import { workbenchResults } from "../state/results.svelte.ts";
  import Warnings from "./Warnings.svelte";

  const results = workbenchResults();

  const PROGRESS_AFTER_MS = 150;

  const withStatus = (wanted: TaskStatus) => [...activities].filter(({ status }) => status === wanted);
  const running = $derived(withStatus("running"));
  const busy = lasting(() => running.length > 0, PROGRESS_AFTER_MS);
  const failed = $derived(withStatus("failed"));
  const cancelled = $derived(withStatus("cancelled"));
  const progress = $derived(sum(running, (task) => task.progress) / running.length);
  const last = $derived(results.task?.last);

  const timeText = (ms: number): string =>
    ms < 995 ? `${formatFixed(ms, 0)} ms` : `${formatFixed(ms / 1e3, 1)} s`;
</script>

<footer class="beside muted small" data-busy={running.length > 0}>
  <Warnings />
  {#if failed.length > 0}
    <p class="failure ellipsis" role="alert" title={failed[0].error}>
      {failed[0].label} failed: {failed[0].error}
    </p>
    <button type="button" onclick={() => failed.forEach((task) => task.resume())}>Retry</button>
  {/if}
  {#if busy()}
    <span>{running[0].label}…</span>
    <progress aria-label={running[0].label} value={progress}></progress>
    <span class="share numeric">{formatPercent(progress, 0)}</span>
    <button type="button" onclick={() => running.forEach((task) => task.cancel())}>Cancel</button>
  {:else if cancelled.length > 0}
    <span>Cancelled.</span>
    <button type="button" onclick={() => cancelled.forEach((task) => task.resume())}>Resume</button>
  {/if}
  {#if last}
    <span class="numeric">{counted(last.result.rows.length, "result")} in {timeText(last.elapsedMs)}</span>
  {/if}
</footer>

<style>
  footer {
    grid-column: 1 / -1;
    height: 28px;
    padding: 0 18px 0 8px;
    border-top: 1px solid var(--border);
    background: var(--surface-sunken);
    white-space: nowrap;
  }
  footer button {
    min-height: 22px;
    padding-block: 0;
    color: var(--text);
  }
  .failure {
    max-width: 50%;
    color: var(--error);
  }
  progress {
    width: 130px;
  }
  .share {
    width: 4ch;
  }
</style>
