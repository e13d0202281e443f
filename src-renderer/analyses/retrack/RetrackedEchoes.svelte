<!-- A fitted file: its key figures, one echo with its fit, and the whole track. -->
<script lang="ts">
  import { echoRow } from "../../../src-core/analyses/retrack/compute/columns.ts";
  import {
    keyFigures,
    methodText,
    readingText,
    rejections,
    splitWarnings,
  } from "../../../src-core/analyses/retrack/present/describe.ts";
  import { echoFigure, trackFigure } from "../../../src-core/analyses/retrack/present/figures.ts";
  import {
    ECHO_STATUSES,
    type EchoStatus,
    STATUS_LIST,
  } from "../../../src-core/analyses/retrack/compute/status.ts";
  import { formatCount, formatFixed } from "../../../src-core/text/format.ts";
  import FigureView from "../../charts/FigureView.svelte";
  import NumberField from "../../controls/NumberField.svelte";
  import KeyFigures from "../../editor/imports/KeyFigures.svelte";
  import { liveTask } from "../../state/task.svelte.ts";
  import type { FinishedRun } from "./run.svelte.ts";

  let { scenario, result }: FinishedRun = $props();

  const { summary, columns, parts } = $derived(result);
  const { doubts, others } = $derived(splitWarnings(summary));
  const reading = $derived(readingText(summary));
  let index = $derived(Math.max(0, columns.status.indexOf(STATUS_LIST.indexOf("ok"))));
  const row = $derived(echoRow(columns, index));

  const picture = liveTask(
    "echoPicture",
    () => {
      const { before, offset, length } = parts.findLast((part) => part.before <= index) ?? parts[0];
      return { scenario, offset, length, index: index - before };
    },
    { label: "Reading an echo" },
  );
  const echo = $derived.by(() => {
    if (!picture.last) return null;
    const { request, result: drawn } = picture.last;
    const before = parts.find(({ offset }) => offset === request.offset)?.before ?? 0;
    return echoFigure(drawn, before + request.index + 1, summary);
  });
  const whole = $derived(trackFigure(columns, summary));
  const track = $derived({
    ...whole,
    panels: whole.panels.map((panel) => ({
      ...panel,
      guides: [{ axis: "x" as const, value: index + 1, label: "" }],
    })),
  });

  function showNext(status: EchoStatus): void {
    const code = STATUS_LIST.indexOf(status);
    const next = columns.status.indexOf(code, index + 1);
    index = next >= 0 ? next : columns.status.indexOf(code);
  }
</script>

{#each doubts as { code, message } (code)}<p class="message warning" role="alert">
    <strong>{code}.</strong>
    {message}
  </p>{/each}
<div class="summary">
  <div title={methodText(summary)}><KeyFigures figures={keyFigures(summary)} /></div>
  <div class="rejections" role="group" aria-label="Echoes that were not fitted">
    {#each rejections(summary) as { status, count, meaning } (status)}
      <button type="button" title="{meaning} Show the next one." onclick={() => showNext(status)}>
        {status}: {formatCount(count)}
      </button>
    {/each}
  </div>
</div>
{#each others as { code, message } (code)}<p class="message warning">{message}</p>{/each}
{#if reading}<p class="hint reading">{reading}</p>{/if}

<div class="figures">
  <div class="figure">
    {#if picture.error}
      <p class="message error" role="alert">{picture.error}</p>
    {:else if echo}
      <FigureView figure={echo} />
    {/if}
  </div>
  <div class="figure">
    <FigureView
      figure={track}
      onpick={(x) => (index = Math.min(Math.max(Math.round(x), 1), summary.echoes) - 1)}
    />
  </div>
</div>

<div class="browser">
  <NumberField
    label="Echo"
    layout="inline"
    integer
    min={1}
    max={summary.echoes}
    value={index + 1}
    onchange={(number) => (index = number - 1)}
  />
  <input
    type="range"
    aria-label="Go along the track"
    min="1"
    max={summary.echoes}
    bind:value={() => index + 1, (number) => (index = number - 1)}
  />
  <output class="small" class:rejected={row.status !== "ok"} aria-label="This echo">
    {row.latitude === undefined
      ? `Line ${formatCount(row.line)}`
      : `Latitude ${formatFixed(row.latitude, 3)}°, longitude ${formatFixed(row.longitude ?? null, 3)}°`}:
    {#if row.status === "ok"}
      epoch at gate {formatFixed(row.epochGate, 2)}, SWH {formatFixed(row.swhM, 2)} m{row.mispointingDeg2 ===
      undefined
        ? ""
        : `, ξ² ${formatFixed(row.mispointingDeg2, 3)} deg²`}
    {:else}
      {row.status}. {ECHO_STATUSES[row.status]}
    {/if}
  </output>
</div>

<style>
  .summary,
  .browser {
    display: flex;
    gap: 6px 16px;
    align-items: center;
  }
  .browser > :global(:first-child) {
    flex: none;
  }
  .rejections {
    display: flex;
    flex: auto;
    flex-wrap: wrap;
    gap: 3px;
    justify-content: flex-end;
  }
  .rejections button {
    min-height: 18px;
    padding: 0 7px;
    border-color: transparent;
    border-radius: 9px;
    background: var(--warning-soft);
    color: var(--warning);
    font-size: 11.5px;
  }
  .message.warning {
    padding-block: 3px;
    font-size: 12px;
  }
  .reading {
    flex: none;
  }
  .figures {
    display: grid;
    flex: 1 1 0;
    grid-template: minmax(0, 1fr) / minmax(0, 2fr) minmax(0, 3fr);
    gap: 16px;
    min-height: 190px;
  }
  .figure {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  }
  .figure .message {
    align-self: center;
  }
  input[type="range"] {
    flex: 0 0 22%;
  }
  /* The key figures follow the charts, below the fold. */
  @media (height < 620px) {
    .summary,
    .reading {
      order: 1;
    }
    .figures {
      flex: 0 0 calc(100% - 36px);
    }
  }
  .rejected {
    color: var(--warning);
  }
</style>
