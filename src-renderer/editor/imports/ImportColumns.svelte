<!-- The two halves of an import dialog: the choices, and what comes of them. Each scrolls alone, so that both stay in sight. -->
<script lang="ts">
  import type { Snippet } from "svelte";
  import { scrolling } from "../../controls/scrolling.ts";

  let { choices, outcome }: { choices: Snippet; outcome: Snippet } = $props();
</script>

<div class="columns">
  <div class="choices">{@render choices()}</div>
  <div class="outcome" {...scrolling("Preview", "group")}>{@render outcome()}</div>
</div>

<style>
  .columns {
    display: grid;
    flex: auto;
    grid-template: minmax(0, 1fr) / 316px minmax(0, 1fr);
    gap: 10px;
    min-height: 0;
  }
  .columns > * {
    position: relative;
    overflow-y: auto;
  }
  .choices {
    --control-width: 160px;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 6px;
    align-content: start;
    padding: 3px 10px 3px 3px;
  }
  .outcome {
    display: flex;
    flex-direction: column;
    gap: 8px;
  }
</style>
