<script lang="ts">
  import { MAX_NOTES_LENGTH } from "../../src-core/scenario/limits.ts";
  import { counted } from "../../src-core/text/format.ts";
  import TextField from "../controls/TextField.svelte";
  import { workbenchProject } from "../state/project.svelte.ts";
  import IdField from "./IdField.svelte";
  import Section from "./Section.svelte";

  const project = workbenchProject();

  const { draft } = $derived(project.selected);
  const others = $derived(project.entries.filter((entry) => entry !== project.selected));
  const words = $derived(`${draft.notes ?? ""} ${project.notes}`.match(/\S+/g)?.length ?? 0);
</script>

<Section title="Notes" summary={words > 0 ? counted(words, "word") : "none"}>
  <TextField
    label="Scenario notes"
    hint="Printed with this scenario in the report."
    rows={3}
    maxlength={MAX_NOTES_LENGTH}
    value={draft.notes ?? ""}
    onchange={(notes) => project.edit((scenario) => (scenario.notes = notes || undefined))}
  />
  <TextField
    label="Project notes"
    hint="Printed once in the report."
    rows={3}
    maxlength={MAX_NOTES_LENGTH}
    value={project.notes}
    onchange={(notes) => project.change({ notes: notes || undefined })}
  />
  <IdField
    label="Scenario id"
    value={draft.id}
    taken={others.map((entry) => entry.draft.id)}
    onchange={(id) => project.edit((scenario) => (scenario.id = id))}
  />
</Section>
