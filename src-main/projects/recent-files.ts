import type { Settings } from "../app/settings.ts";

const MAX_RECENT = 10;

/** The newest first. */
export class RecentFiles {
  constructor(
    private readonly settings: Settings,
    private readonly onChange: () => void,
  ) {}

  get paths(): string[] {
    return this.settings.values.recentPaths;
  }

  /** Notes the open project's file, or null where it has none. */
  use(path: string | null): void {
    if (path !== this.settings.values.lastPath) void this.settings.change({ lastPath: path });
    if (path !== null && path !== this.paths[0])
      this.#set([path, ...this.#without(path)].slice(0, MAX_RECENT));
  }

  forget(path: string): void {
    this.#set(this.#without(path));
  }

  clear(): void {
    this.#set([]);
  }

  #without(path: string): string[] {
    return this.paths.filter((other) => other !== path);
  }

  #set(recentPaths: string[]): void {
    void this.settings.change({ recentPaths });
    this.onChange();
  }
}
