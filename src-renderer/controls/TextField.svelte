<script lang="ts">
  import Field from "./Field.svelte";
  import type { FieldProps } from "./field.ts";

  interface Props extends FieldProps {
    value: string;
    /** Called at every keystroke. */
    onchange: (value: string) => void;
    placeholder?: string;
    maxlength?: number;
    /** Makes it a box of this many lines, which grows with its text. */
    rows?: number;
  }

  let { value, onchange, placeholder, maxlength, rows, layout = "stacked", ...field }: Props = $props();
  const id = $props.id();

  const oninput = (event: { currentTarget: { value: string } }): void => onchange(event.currentTarget.value);
</script>

<Field {id} {layout} {...field}>
  {#snippet children(attributes)}
    {#if rows}
      <textarea
        {...attributes}
        {value}
        {placeholder}
        {maxlength}
        {oninput}
        style:min-height="calc({rows}lh + 10px)"></textarea>
    {:else}
      <input {...attributes} type="text" spellcheck="false" {value} {placeholder} {maxlength} {oninput} />
    {/if}
  {/snippet}
</Field>

<style>
  textarea {
    max-height: 16lh;
    padding-block: 4px;
    field-sizing: content;
    resize: none;
  }
</style>
