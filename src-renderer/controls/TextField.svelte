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

  const oninput = (event: { currentTarget: { value: string } }): void => onchange(event.currentTarget.value);
</script>

<Field {layout} {...field}>
  {#snippet children(attributes)}
    {@const control = { ...attributes, value, placeholder, maxlength, oninput }}
    {#if rows}
      <textarea {...control} style:min-height="calc({rows}lh + 10px)"></textarea>
    {:else}
      <input {...control} type="text" spellcheck="false" />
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
