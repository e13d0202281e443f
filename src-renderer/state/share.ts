import { isRecord } from "../../src-core/fields/records.ts";
import { sameItems } from "../../src-core/numerics/lists.ts";

function shareValue(before: unknown, after: unknown): unknown {
  if (before === after) return before;
  if (Array.isArray(after)) {
    const old: unknown[] | null = Array.isArray(before) ? before : null;
    const items = after.map((item, index) => shareValue(old?.[index], item));
    return old && sameItems(old, items) ? old : items;
  }
  if (!isRecord(after)) return after;
  const old = isRecord(before) ? before : null;
  const fields = Object.entries(after)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => [key, shareValue(old?.[key], value)] as const);
  const same = old && Object.keys(old).length === fields.length && fields.every(([key, v]) => v === old[key]);
  return same ? old : Object.fromEntries(fields);
}

/**
 * A plain copy of `after`, without its undefined fields, that reuses every part of `before` that is equal.
 * So `===` tells what an edit changed, and the steps of the history share their long tables.
 */
export const share = <Value>(before: Value | undefined, after: Value): Value =>
  shareValue(before, after) as Value;
