<script lang="ts">
  import type { FieldProps } from "./field.ts";
  import Prose from "./Prose.svelte";

  interface Props extends Pick<FieldProps, "label" | "hint" | "follows" | "disabled" | "path"> {
    checked: boolean;
    onchange: (checked: boolean) => void;
  }

  let { label, hint, follows, disabled = false, path, checked, onchange }: Props = $props();
  const id = $props.id();
</script>

<div class="check" data-field={path} data-hint={hint ?? ""}>
  <input
    {id}
    type="checkbox"
    {checked}
    {disabled}
    aria-describedby="{id}-notes"
    onchange={(event) => onchange(event.currentTarget.checked)}
  />
  <label for={id}><Prose text={label} /></label>
  <p id="{id}-notes" class="hint">
    {hint}
    {#if follows}<span class="follows">{follows}</span>{/if}
  </p>
</div>

<style>
  .check {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    column-gap: 7px;
    align-items: center;
  }
  .hint {
    grid-column: 2;
  }
</style>
