/** What a declared field is. It is plain data, so that the published types need no library. */
import type { Limit } from "./limit.ts";

/** The editor's sections, and the other parts of the window that hold fields. */
export type Place =
  | "Instrument"
  | "Waveforms"
  | "Sea"
  | "Signal level"
  | "Carrier and pulse train"
  | "Link budget"
  | "Antenna and receiver"
  | "Sampling"
  | "Estimation"
  | "Measured noise"
  | "Operating point"
  | "Trade study"
  | "Best waveform"
  | "Simulation"
  | "Retracking";

export type Span = [from: number, to: number];

/** A list, or a range that includes `to` where the steps land on it. */
export type Axis = number[] | { from: number; to: number; step: number };

/** A field that has a `default` or an `absent` may be left out. */
export interface About<Value> {
  /** One line, for the editor, the reference page and the published types. */
  help: string;
  default?: Value;
  /** What leaving it out means, where no fixed value can say it: "unlimited". */
  absent?: string;
  /** Where it is edited, and where its problems are said to be. Default: with its group. */
  place?: Place;
  /** In the editor, if not its name. */
  label?: string;
  /** The editor keeps it out of sight until it is asked for, or set. */
  advanced?: boolean;
  /** Of an arrow key. */
  step?: number;
  /** Lets a number be swept, and gives a span worth sweeping. */
  sweep?(value: number): Span;
  /** Its own words among the report's inputs, or false to stay out. `always` lists it even when it is absent. */
  report?: false | { name?: string; text?(value: Value): string; always?: boolean };
}

export interface Option {
  name: string;
  help?: string;
  /** In the report, if not its name. */
  short?: string;
  /** It cannot be switched off. */
  fixed?: boolean;
}

export type Count = [fewest: number, most: number];

/** The types of field, with what each needs. */
interface Forms {
  number: Limit;
  axis: Limit & { count: Count };
  column: Limit & { count: Count };
  text: { count: Count };
  flag: unknown;
  choice: { options: Record<string, Option> };
  choices: { options: Record<string, Option>; count: Count };
  constant: { value: string | number };
  group: { fields: Fields };
  /** Of objects whose fields depend on their `kind`. */
  kinds: { kinds: Record<string, Fields> };
  list: { item: Field; count: Count };
}

export type FieldOf<Type extends keyof Forms, Value> = { type: Type; name: string } & Forms[Type] &
  About<Value>;

export type Field = { [Type in keyof Forms]: FieldOf<Type, unknown> }[keyof Forms];

/** By key, in the order in which a file is written. */
export type Fields = Record<string, Field>;

export type Optional = { default: unknown } | { absent: string };

export const isOptional = (field: Field): boolean => "default" in field || "absent" in field;

export type ValueOf<Declared extends Field> = NonNullable<Declared["default"]>;

export type Flat<Parts> = { [Key in keyof Parts]: Parts[Key] } & {};

/** The object that these fields describe. */
export type Values<Of extends Fields> = Flat<
  { [Key in keyof Of as Of[Key] extends Optional ? never : Key]: ValueOf<Of[Key]> } & {
    [Key in keyof Of as Of[Key] extends Optional ? Key : never]?: ValueOf<Of[Key]>;
  }
>;
