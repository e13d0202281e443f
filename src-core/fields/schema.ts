/** The schema of declared fields. Each part says in its own words what it was given and what it allows. */
import * as z from "zod/mini";
import { formatCount, formatList, formatShort, quote } from "../text/format.ts";
import { closestWord } from "../text/suggest.ts";
import { isOptional, type Count, type Field, type Fields } from "./field.ts";
import { describeLimit, isWithin, type Limit } from "./limit.ts";
import { isRecord } from "./records.ts";

function describeValue(value: unknown): string {
  if (typeof value === "string") return `The text ${quote(value)}`;
  if (typeof value === "number")
    return Number.isFinite(value) ? formatShort(value) : "A number without a finite value";
  if (Array.isArray(value)) return value.length === 0 ? "An empty list" : "A list";
  return isRecord(value) ? "An object" : String(value);
}

export const MISSING = "This field is missing";

export const refusal = (value: unknown, allowed: string): string =>
  value === undefined
    ? `${MISSING}: it must be ${allowed}.`
    : `${describeValue(value)} is not allowed: it must be ${allowed}.`;

const expecting = (allowed: string) => ({
  error: ({ input }: { input?: unknown }) => refusal(input, allowed),
});

export function wrongChoice(value: unknown, choices: readonly string[]): string {
  const allowed = formatList(choices.map(quote), "or");
  if (typeof value !== "string") return refusal(value, allowed);
  const meant = closestWord(value, choices);
  return `${quote(value)} is not allowed: it must be ${allowed}.${meant ? ` Did you mean ${quote(meant)}?` : ""}`;
}

const isNumberWithin = (value: unknown, limit: Limit): boolean =>
  typeof value === "number" && isWithin(value, limit);

export const number = (limit: Limit) =>
  z.custom<number>((value) => isNumberWithin(value, limit), expecting(describeLimit(limit)));

export const text = (maxLength: number, minLength = 0) =>
  z.string(expecting("text in double quotes")).check(
    z.refine((value) => value.trim().length >= minLength, "This may not be empty."),
    z.refine(
      (value) => value.length <= maxLength,
      `This text is longer than the limit of ${formatCount(maxLength)} characters.`,
    ),
  );

export const choice = <const Id extends string>(choices: readonly Id[]) =>
  z.enum(choices, { error: ({ input }) => wrongChoice(input, choices) });

/** An unknown key's issue carries the allowed keys as its message, for problems.ts to suggest from. */
export const object = <Shape extends z.core.$ZodLooseShape>(shape: Shape) =>
  z.strictObject(shape, {
    error: ({ code, input }) => {
      const keys = Object.keys(shape);
      if (code === "unrecognized_keys") return keys.join();
      const required = keys.filter((key) => !z.safeParse(shape[key] as z.ZodMiniType, undefined).success);
      const fields = required.length > 0 ? formatList(required) : `any of ${formatList(keys)}`;
      return refusal(input, `an object with ${fields}`);
    },
  });

/** The length is checked first, so that a huge list is refused without being read. */
const sized = (items: string, [min, max]: Count) =>
  z.custom<unknown[]>((value) => Array.isArray(value) && value.length >= min && value.length <= max, {
    error: ({ input }) => {
      const allowed = `a list of ${min} to ${formatCount(max)} ${items}`;
      if (!Array.isArray(input) || input.length === 0) return refusal(input, allowed);
      return `A list of ${formatCount(input.length)} is not allowed: it must be ${allowed}.`;
    },
  });

const list = (item: z.ZodMiniType, name: string, count: Count) =>
  z.pipe(sized(name.toLowerCase(), count), z.array(item));

/** Long columns are checked at every keystroke, so this is one plain loop, and it stops at the first fault. */
const numbers = (limit: Limit, count: Count) =>
  z.pipe(
    sized("numbers", count),
    z.transform((values, context) => {
      const index = values.findIndex((value) => !isNumberWithin(value, limit));
      if (index >= 0) {
        const input = values[index];
        context.issues.push({
          code: "custom",
          input,
          path: [index],
          message: refusal(input, describeLimit(limit)),
        });
      }
      return [...values] as number[];
    }),
  );

/** Unlike a union, it reports the faults of the form that the user chose. */
function axis(limit: Limit, count: Count) {
  const step = z.number(expecting("a number other than 0"));
  const [asList, asRange] = [numbers(limit, count), object({ from: number(limit), to: number(limit), step })];
  const allowed = "a list of numbers, or an object with from, to and step";
  return z.pipe(
    z.custom((value) => Array.isArray(value) || isRecord(value), expecting(allowed)),
    z.transform((value, context) => {
      const result = (Array.isArray(value) ? asList : asRange).safeParse(value);
      if (result.success) return result.data;
      context.issues.push(...(result.error.issues as z.core.$ZodRawIssue[]));
      return z.NEVER;
    }),
  );
}

function oneOfKinds(kinds: Record<string, Fields>) {
  const [first, ...others] = Object.values(kinds).map(objectOf);
  return z.discriminatedUnion("kind", [first, ...others], {
    error: ({ input }) => {
      if (!isRecord(input)) return refusal(input, "an object with id and kind");
      const misspelt =
        "kind" in input ? undefined : Object.keys(input).find((key) => closestWord(key, ["kind"]));
      if (misspelt) return `${MISSING}, and there is no field ${quote(misspelt)}. Did you mean "kind"?`;
      return wrongChoice(input.kind, Object.keys(kinds));
    },
  });
}

function schemaOf(field: Field): z.ZodMiniType {
  switch (field.type) {
    case "number":
      return number(field);
    case "axis":
      return axis(field, field.count);
    case "column":
      return numbers(field, field.count);
    case "text":
      return text(field.count[1], field.count[0]);
    case "flag":
      return z.boolean(expecting("true or false"));
    case "choice":
      return choice(Object.keys(field.options));
    case "choices":
      return list(choice(Object.keys(field.options)), field.name, field.count);
    case "constant":
      return z.literal(field.value, expecting(`the ${typeof field.value} ${field.value}`));
    case "group":
      return objectOf(field.fields);
    case "kinds":
      return oneOfKinds(field.kinds);
    case "list":
      return list(schemaOf(field.item), field.name, field.count);
  }
}

export function objectOf(fields: Fields): z.ZodMiniObject {
  const schema = (field: Field) => (isOptional(field) ? z.optional(schemaOf(field)) : schemaOf(field));
  return object(Object.fromEntries(Object.entries(fields).map(([key, field]) => [key, schema(field)])));
}
