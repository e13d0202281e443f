<script lang="ts" generics="Value extends string | number">
  import Field from "./Field.svelte";
  import { listOf, type FieldProps, type Options } from "./field.ts";

  interface Props extends FieldProps {
    value: Value;
    options: Options<NoInfer<Value>>;
    onchange: (value: Value) => void;
  }

  let { value, options, onchange, ...field }: Props = $props();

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
