<script lang="ts" generics="Value extends string | number">
  import Field from "./Field.svelte";
  import { listOf, type FieldProps, type ChoiceProps } from "./field.ts";

  let { value, options, onchange, ...field }: FieldProps & ChoiceProps<Value> = $props();

  const list = $derived(listOf(options));
</script>

<Field {...field}>
  {#snippet children(attributes)}
    <select
      {...attributes}
      {value}
      onchange={(event) => onchange(list[event.currentTarget.selectedIndex].value)}
    >
      {#each list as option (option.value)}
        <option value={option.value}>{option.label}</option>
      {/each}
    </select>
  {/snippet}
</Field>
