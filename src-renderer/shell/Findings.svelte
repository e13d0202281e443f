<!-- The verdict's further answers. -->
<script lang="ts">
  import type { Finding } from "../../src-core/analyses/compare/compute/types.ts";
  import { TOPIC_TITLES } from "../../src-core/analyses/compare/present/verdict.ts";
  import Icon from "../controls/Icon.svelte";
  import Prose from "../controls/Prose.svelte";

  let { findings }: { findings: Finding[] } = $props();
</script>

<dl>
  {#each findings as { topic, text, changesWinner } (topic)}
    <dt class="beside" class:changesWinner>
      {TOPIC_TITLES[topic]}{#if changesWinner}<Icon name="swap" />{/if}
    </dt>
    <dd><Prose {text} /></dd>
  {/each}
</dl>

<style>
  dl {
    display: grid;
    grid-template-columns: max-content minmax(0, 150ch);
    gap: 3px 14px;
    align-items: start;
    line-height: 18px;
  }
  dt {
    gap: 5px;
    color: var(--text-muted);
  }
  .changesWinner {
    color: var(--warning);
  }
</style>
