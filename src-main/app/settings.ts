import { readFileSync } from "node:fs";
import * as z from "zod/mini";
import { writeWhole } from "../projects/files.ts";
import { whenFreeSync } from "../projects/held-files.ts";

const size = z.int().check(z.positive());

/** A field that is missing or damaged falls back alone. */
const schema = z.object({
  window: z.catch(
    z.nullable(z.object({ x: z.int(), y: z.int(), width: size, height: size, maximized: z.boolean() })),
    null,
  ),
  recentPaths: z.catch(z.array(z.string()), []),
  /** The project file that was open last, to be opened again at the next start. */
  lastPath: z.catch(z.nullable(z.string()), null),
});

export type SettingValues = z.infer<typeof schema>;

function read(path: string): SettingValues {
  try {
    return schema.parse(JSON.parse(whenFreeSync(() => readFileSync(path, "utf8"))));
  } catch {
    return schema.parse({});
  }
}

/** What the app remembers between runs. None of it is worth troubling the user about if it is lost. */
export class Settings {
  values: Readonly<SettingValues>;
  #written = Promise.resolve();

  constructor(private readonly path: string) {
    this.values = read(path);
  }

  /** Resolves once this change and all before it are on the disk. */
  change(changes: Partial<SettingValues>): Promise<void> {
    this.values = { ...this.values, ...changes };
    return (this.#written = this.#written
      .then(() => writeWhole(this.path, JSON.stringify(this.values, null, 2)))
      .catch((error: unknown) => console.warn(String(error))));
  }
}
