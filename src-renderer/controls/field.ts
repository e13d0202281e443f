/** What every field takes. */
export interface FieldProps {
  label: string;
  /** One line on what the field means. */
  hint?: string;
  /** What follows from the value, such as the sample spacing. */
  follows?: string;
  /** Why the value is not allowed. */
  problem?: string;
  /** "row" is for a form, "inline" for a toolbar, "stacked" puts the label above, "bare" hides it. */
  layout?: "row" | "inline" | "stacked" | "bare";
  disabled?: boolean;
}

/** Spread on a field's control, to tie it to its label and messages. */
export interface ControlAttributes {
  id: string;
  disabled: boolean;
  title: string | undefined;
  "aria-describedby": string;
  "aria-invalid": boolean;
}

export interface Option<Value> {
  value: Value;
  label: string;
}
