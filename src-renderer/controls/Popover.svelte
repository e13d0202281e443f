<!-- Opens beside the button whose `popovertarget` is its id. Escape or a click elsewhere closes it. -->
<script lang="ts">
  import type { Snippet } from "svelte";

  interface Props {
    id: string;
    label: string;
    widthPx?: number;
    children: Snippet;
  }

  let { id, label, widthPx = 360, children }: Props = $props();

  const GAP_PX = 4;

  /** On the side of the button that has more room. */
  function place({ currentTarget: { style } }: { currentTarget: HTMLElement }): void {
    const button = document.querySelector(`[popovertarget="${id}"]`)?.getBoundingClientRect();
    if (!button) return;
    const [above, below] = [button.top, innerHeight - button.bottom];
    style.left = `${Math.max(GAP_PX, Math.min(button.left, innerWidth - widthPx - 2 * GAP_PX))}px`;
    style.top = below >= above ? `${button.bottom + GAP_PX}px` : "auto";
    style.bottom = below >= above ? "auto" : `${innerHeight - button.top + GAP_PX}px`;
    style.maxHeight = `${Math.max(above, below) - 3 * GAP_PX}px`;
  }
</script>

<div
  {id}
  class="floating"
  popover="auto"
  role="dialog"
  aria-label={label}
  style:width="{widthPx}px"
  onbeforetoggle={place}
>
  {@render children()}
</div>

<style>
  div {
    max-width: calc(100vw - 8px);
    padding: 5px;
    border-radius: 8px;
  }
</style>
