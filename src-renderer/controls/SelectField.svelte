<script lang="ts" generics="Value extends string | number">
  import Field from "./Field.svelte";
  import type { FieldProps, Option } from "./field.ts";

  interface Props extends FieldProps {
    value: Value;
    options: readonly Option<Value>[];
    onchange: (value: Value) => void;
  }

  let { value, options, onchange, ...field }: Props = $props();
  const id = $props.id();
</script>

<Field {id} {...field}>
  {#snippet children(attributes)}
    <select
      {...attributes}
      {value}
      onchange={(event) => onchange(options[event.currentTarget.selectedIndex].value)}
    >
      {#each options as option (option.value)}
        <option value={option.value}>{option.label}</option>
      {/each}
    </select>
  {/snippet}
</Field>
