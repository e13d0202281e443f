<!-- Controls that wait behind a button, always or while the window is short of room. -->
<script lang="ts">
  import type { Snippet } from "svelte";
  import Icon from "../controls/Icon.svelte";
  import Popover from "../controls/Popover.svelte";
  import { low } from "./room.ts";

  interface Props {
    label: string;
    always?: boolean;
    widthPx?: number;
    children: Snippet;
  }

  let { label, always = false, widthPx = 280, children }: Props = $props();
  const id = $props.id();
</script>

{#if always || low.current}
  <button type="button" popovertarget={id}>{label}<Icon name="down" /></button>
  <Popover {id} {label} {widthPx}><div class="stack">{@render children()}</div></Popover>
{:else}
  {@render children()}
{/if}

<style>
  div {
    gap: 10px;
    align-items: start;
    padding: 8px;
  }
  /* A popover would cut a message that floats. */
  div :global(.field.inline .problem) {
    position: static;
    width: auto;
    margin-top: 3px;
  }
</style>
