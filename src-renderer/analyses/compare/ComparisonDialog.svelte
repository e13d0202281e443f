<!-- The verdict across all the scenarios of a project. -->
<script lang="ts">
  import { comparisonBlocks } from "../../../src-core/analyses/compare/present/comparison.ts";
  import type { Project } from "../../../src-core/scenario/types.ts";
  import DataTable from "../../controls/DataTable.svelte";
  import Dialog from "../../controls/Dialog.svelte";
  import Prose from "../../controls/Prose.svelte";
  import { firstFault } from "../../shell/faults.ts";
  import { workbenchProject } from "../../state/project.svelte.ts";
  import { liveTask } from "../../state/task.svelte.ts";

  let { project, onclose }: { project: Project; onclose: () => void } = $props();

  const fault = firstFault(workbenchProject());
  const task = liveTask("comparison", () => (fault ? null : { project }), { label: "Comparing" });
</script>

<Dialog title="Scenarios compared" width="780px" {onclose}>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (it may scroll, so the keyboard must reach it) -->
  <div class="blocks" role="group" aria-label="Comparison" tabindex="0">
    {#if fault}
      <p class="message warning">
        Mend this first, or the results would not match the inputs. {fault.message}
      </p>
    {:else if task.error}
      <p class="message error">{task.error}</p>
    {:else if task.value}
      {#each comparisonBlocks(project.scenarios, task.value) as block, index (index)}
        {#if "table" in block}
          <DataTable table={block.table} captioned tag="best" />
        {:else if "warning" in block}
          <p class="message warning"><Prose text={block.warning.message} /></p>
        {:else if "message" in block}
          <p class:message={block.role} class={block.role}><Prose text={block.message} /></p>
        {/if}
      {/each}
    {:else}
      <progress aria-label="Comparing" value={task.progress}></progress>
    {/if}
  </div>
</Dialog>

<style>
  .blocks {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 10px;
    outline: none;
  }
  .headline {
    font-size: 14px;
    font-weight: 500;
  }
  .blocks :global {
    table {
      margin-top: 6px;
    }
    td.text {
      white-space: normal;
      overflow-wrap: anywhere;
    }
    tbody .ellipsis {
      max-width: 240px;
    }
  }
  progress {
    width: 100%;
    margin-block: 40px;
  }
</style>
