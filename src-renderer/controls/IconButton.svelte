<script lang="ts">
  import type { HTMLButtonAttributes } from "svelte/elements";
  import Icon from "./Icon.svelte";
  import type { IconName } from "./icons.ts";

  let { icon, label, ...button }: { icon: IconName; label: string } & HTMLButtonAttributes = $props();
</script>

<button type="button" class="quiet" aria-label={label} title={label} {...button}><Icon name={icon} /></button>

<style>
  button.quiet {
    flex: none;
    width: 26px;
    padding: 0;
  }
</style>
