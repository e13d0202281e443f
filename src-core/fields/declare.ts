/** The words for declaring a field. Each takes the field's name, what it allows, and the rest about it. */
import type { About, Axis, Count, Field, FieldOf, Fields, Option, Span, ValueOf, Values } from "./field.ts";
import type { Limit } from "./limit.ts";

/** Lets the types see that a field may be left out. */
type Presence<Given, Value> = Given extends { default: unknown }
  ? { default: Value }
  : Given extends { absent: string }
    ? { absent: string }
    : unknown;

type Declared<Type extends Field["type"], Value, Given> = FieldOf<Type, Value> & Presence<Given, Value>;

const declared = <Result>(type: Field["type"], name: string, form: object, about: object): Result =>
  ({ type, name, ...form, ...about }) as Result;

export const number = <Given extends About<number>>(name: string, limit: Limit, about: Given) =>
  declared<Declared<"number", number, Given>>("number", name, limit, about);

export const axis = <Given extends About<Axis>>(name: string, limit: Limit, count: Count, about: Given) =>
  declared<Declared<"axis", Axis, Given>>("axis", name, { ...limit, count }, about);

/** A long list of numbers. */
export const column = (name: string, limit: Limit, count: Count, help: string) =>
  declared<FieldOf<"column", number[]>>("column", name, { ...limit, count }, { help });

export const text = <Given extends About<string>>(name: string, count: Count, about: Given) =>
  declared<Declared<"text", string, Given>>("text", name, { count }, about);

/** A switch that is off unless it is given. */
export const flag = (name: string, about: About<boolean>) =>
  declared<Declared<"flag", boolean, { default: false }>>("flag", name, { default: false }, about);

export const choice = <Id extends string, Given extends About<NoInfer<Id>>>(
  name: string,
  options: Record<Id, Option>,
  about: Given,
) => declared<Declared<"choice", Id, Given>>("choice", name, { options }, about);

/** Any of the options, but at least those that are fixed. */
export function choices<Id extends string>(name: string, options: Record<Id, Option>, about: About<Id[]>) {
  const ids = Object.keys(options) as Id[];
  const fixed = ids.filter((id) => options[id].fixed);
  const form = { options, count: [fixed.length, ids.length], default: fixed };
  return declared<Declared<"choices", Id[], { default: Id[] }>>("choices", name, form, about);
}

export const constant = <const Value extends string | number>(name: string, value: Value, help: string) =>
  declared<FieldOf<"constant", Value>>("constant", name, { value }, { help });

export const group = <Of extends Fields, Given extends About<never>>(
  name: string,
  fields: Of,
  about: Given,
) => declared<Declared<"group", Values<Of>, Given>>("group", name, { fields }, about);

export const kinds = <Value>(name: string, kinds: Record<string, Fields>, help: string) =>
  declared<FieldOf<"kinds", Value>>("kinds", name, { kinds }, { help });

export const list = <Item extends Field, Given extends About<never>>(
  name: string,
  item: Item,
  count: Count,
  about: Given,
) => declared<Declared<"list", ValueOf<Item>[], Given>>("list", name, { item, count }, about);

/** A sweep from a fraction of the value to a multiple of it. */
export const around =
  (factor: number) =>
  (value: number): Span => [value / factor, value * factor];
