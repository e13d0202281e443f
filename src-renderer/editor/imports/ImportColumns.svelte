<!-- The two halves of an import dialog: the choices, and what comes of them. -->
<script lang="ts">
  import type { Snippet } from "svelte";

  let { choices, outcome }: { choices: Snippet; outcome: Snippet } = $props();
</script>

<div class="columns">
  <div class="choices">{@render choices()}</div>
  <div class="outcome">{@render outcome()}</div>
</div>

<style>
  .columns {
    display: grid;
    flex: auto;
    grid-template-columns: 300px minmax(0, 1fr);
    gap: 20px;
  }
  .choices {
    --control-width: 160px;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 6px;
    align-content: start;
  }
  .outcome {
    display: flex;
    flex-direction: column;
    gap: 8px;
  }
</style>
