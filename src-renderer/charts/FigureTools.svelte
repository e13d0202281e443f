<script lang="ts">
  import IconButton from "../controls/IconButton.svelte";
  import Popover from "../controls/Popover.svelte";
  import type { ExportKind } from "./export.ts";

  interface Props {
    zoomed: boolean;
    stale: boolean;
    tabled: boolean;
    onzoom: (factor: number) => void;
    onreset: () => void;
    onexport: (kind: ExportKind) => void;
  }

  let { zoomed, stale, tabled = $bindable(), onzoom, onreset, onexport }: Props = $props();
  const id = $props.id();

  const EXPORTS: [ExportKind, string][] = [
    ["svg", "Save as SVG…"],
    ["png", "Save as PNG…"],
    ["clipboard", "Copy image"],
  ];
</script>

<div class="tools">
  <IconButton icon="zoomIn" label="Zoom in" disabled={tabled} onclick={() => onzoom(2)} />
  <IconButton icon="zoomOut" label="Zoom out" disabled={tabled || !zoomed} onclick={() => onzoom(0.5)} />
  <IconButton icon="fit" label="Reset zoom" disabled={tabled || !zoomed} onclick={onreset} />
  <IconButton icon="table" label="Show as a table" aria-pressed={tabled} onclick={() => (tabled = !tabled)} />
  <IconButton icon="export" label="Export the figure" disabled={stale} popovertarget={id} />
  <Popover {id} label="Export the figure" widthPx={150}>
    {#each EXPORTS as [kind, label] (kind)}
      <button
        type="button"
        class="quiet choice"
        onclick={() => {
          document.getElementById(id)?.hidePopover();
          onexport(kind);
        }}
      >
        {label}
      </button>
    {/each}
  </Popover>
</div>

<style>
  .tools {
    display: flex;
    float: right;
    margin-block: -3px;
    color: var(--text-muted);
  }
  .choice {
    justify-content: start;
    width: 100%;
  }
</style>
