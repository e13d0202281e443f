<!-- Takes a table by file, drop or paste, and shows `children` once there is one. -->
<script lang="ts">
  import type { Snippet } from "svelte";
  import type { Table } from "../../../src-core/text/tables/table.ts";
  import { formatCount } from "../../../src-core/text/format.ts";
  import Icon from "../../controls/Icon.svelte";
  import SelectField from "../../controls/SelectField.svelte";
  import { plainOptions, type TableSource } from "./source.svelte.ts";

  interface Props {
    source: TableSource;
    /** What the table should hold, and a few lines of one. */
    wanted: string;
    example: string[];
    children: Snippet<[Table]>;
  }

  let { source, wanted, example, children }: Props = $props();
  let input: HTMLInputElement;

  const table = $derived(source.read?.value);

  function open(files?: FileList | null): void {
    if (files?.length) void source.open(...files);
  }

  function onchange(): void {
    open(input.files);
    // The same file may be chosen again once it has been mended.
    input.value = "";
  }

  const ondrop = (event: DragEvent): void => open(event.dataTransfer?.files);

  function onpaste({ clipboardData, target }: ClipboardEvent): void {
    if (!clipboardData || (target instanceof HTMLInputElement && target.type === "text")) return;
    const text = clipboardData.getData("text/plain");
    // A spreadsheet copies a picture of its cells too, so text comes first.
    if (text === "" && clipboardData.files.length > 0) void source.open(clipboardData.files[0]);
    else source.paste(text);
  }
</script>

<svelte:window {ondrop} {onpaste} />

<input
  bind:this={input}
  type="file"
  multiple={source.takesPasses}
  hidden
  aria-label="Table file"
  {onchange}
/>

<div class="picker">
  <div class={table ? "bar" : "zone"}>
    {#if table}
      <strong class="ellipsis">{source.fileName ?? "Pasted table"}</strong>
      <span class="muted">
        {formatCount(table.rows.length)}
        {table.columns[0].line ? "values a row" : "rows"}, from line {table.columns[0].line ??
          table.rows[0].line}
      </span>
    {:else}
      <p>{wanted}</p>
      <pre class="hint">{example.join("\n")}</pre>
    {/if}
    {#if source.sheets}
      <SelectField
        label="Sheet"
        layout="inline"
        options={plainOptions(source.sheets.names)}
        value={source.sheets.name}
        onchange={(name) => source.chooseSheet(name)}
      />
    {/if}
    <button type="button" class:primary={!table} onclick={() => input.click()}>
      <Icon name="open" />{table ? "Choose another…" : "Choose a file…"}
    </button>
    {#if !table}
      <p class="hint">
        Or drop a text, .xlsx, .npy, .mat or .gz file here, or paste cells from a spreadsheet.
      </p>
      {#if source.read?.problem}
        <p class="message error" role="alert">{source.fileName ?? "Pasted text"}: {source.read.problem}</p>
      {/if}
    {/if}
  </div>
  {#if table}{#key table}{@render children(table)}{/key}{/if}
</div>

<style>
  .picker {
    display: flex;
    flex-direction: column;
    gap: 10px;
    height: 100%;
  }
  .zone {
    display: grid;
    flex: auto;
    grid-template-columns: minmax(0, 460px);
    gap: 12px;
    place-content: center;
    justify-items: center;
    padding: 20px;
    border: 1.5px dashed var(--border-strong);
    border-radius: 10px;
    text-align: center;
  }
  pre {
    margin: 0;
    padding: 8px 14px;
    border-radius: var(--radius);
    background: var(--surface-sunken);
    text-align: left;
  }
  .bar {
    display: flex;
    gap: 10px;
    align-items: center;
    padding-bottom: 10px;
    border-bottom: 1px solid var(--grid);
    white-space: nowrap;
  }
  .bar button {
    margin-left: auto;
  }
</style>
