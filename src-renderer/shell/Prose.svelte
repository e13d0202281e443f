<!-- A generated sentence, with each number kept on one line with its unit. -->
<script lang="ts">
  import { QUANTITY } from "../../src-core/presentation/html.ts";

  let { text }: { text: string } = $props();
</script>

{#each text.split(QUANTITY) as part, i (i)}<span class:tied={i % 2 === 1}>{part}</span>{/each}

<style>
  .tied {
    white-space: nowrap;
  }
</style>
