/** The schema's building blocks. Each says in its own words what it was given and what it allows. */
import * as z from "zod/mini";
import { formatCount, formatList, formatShort, quote } from "../text/format.ts";
import { closestWord } from "../text/suggest.ts";
import { describeLimit, isWithin, type Limit } from "../scenario/limits.ts";

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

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

export const flag = z.boolean(expecting("true or false"));

export const text = (maxLength: number, minLength = 0) =>
  z.string(expecting("text in double quotes")).check(
    z.refine((value) => value.trim().length >= minLength, "This may not be empty."),
    z.refine(
      (value) => value.length <= maxLength,
      `This text is longer than the limit of ${formatCount(maxLength)} characters.`,
    ),
  );

export const choice = <const Choices extends readonly [string, ...string[]]>(choices: Choices) =>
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
const sized = (items: string, min: number, max: number) =>
  z.custom<unknown[]>((value) => Array.isArray(value) && value.length >= min && value.length <= max, {
    error: ({ input }) => {
      const allowed = `a list of ${min} to ${formatCount(max)} ${items}`;
      if (!Array.isArray(input) || input.length === 0) return refusal(input, allowed);
      return `A list of ${formatCount(input.length)} is not allowed: it must be ${allowed}.`;
    },
  });

export const list = <Item extends z.ZodMiniType>(item: Item, items: string, min: number, max: number) =>
  z.pipe(sized(items, min, max), z.array(item) as z.ZodMiniType<z.output<Item>[], unknown[]>);

/** Long columns are checked at every keystroke, so this is one plain loop, and it stops at the first fault. */
export const numbers = (limit: Limit, min: number, max: number) =>
  z.pipe(
    sized("numbers", min, max),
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

/** A list or an object. Unlike a union, it reports the faults of the form that the user chose. */
export const listOrObject = <AsList, AsObject>(
  asList: z.ZodMiniType<AsList>,
  asObject: z.ZodMiniType<AsObject>,
  allowed: string,
) =>
  z.pipe(
    z.custom((value) => Array.isArray(value) || isRecord(value), expecting(allowed)),
    z.transform((value, context): AsList | AsObject => {
      const result = Array.isArray(value) ? asList.safeParse(value) : asObject.safeParse(value);
      if (result.success) return result.data;
      context.issues.push(...(result.error.issues as z.core.$ZodRawIssue[]));
      return z.NEVER;
    }),
  );
