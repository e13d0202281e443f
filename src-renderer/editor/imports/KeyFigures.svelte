<script lang="ts">
  import Prose from "../../controls/Prose.svelte";

  let { figures }: { figures: { label: string; value: string }[] } = $props();
</script>

<dl>
  {#each figures as { label, value } (label)}
    <div>
      <dt class="hint"><Prose text={label} /></dt>
      <dd class="numeric">{value}</dd>
    </div>
  {/each}
</dl>

<style>
  dl {
    display: flex;
    flex-wrap: wrap;
    gap: 4px 24px;
  }
  dd {
    font-size: 14px;
    font-weight: 600;
  }
</style>
