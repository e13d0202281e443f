/** A generous guess at one result. Keys are counted too: one that holds an imported waveform can be long. */
const RESULT_BYTES = 8_000;

/** Results of finished jobs. The least recently used go first. */
export class ResultCache {
  readonly #results = new Map<string, unknown>();
  #freeBytes: number;

  constructor(capacityBytes = 64e6) {
    this.#freeBytes = capacityBytes;
  }

  get(key: string): unknown {
    const result = this.#results.get(key);
    if (this.#results.delete(key)) this.#results.set(key, result);
    return result;
  }

  set(key: string, result: unknown): void {
    if (!this.#results.delete(key)) this.#freeBytes -= key.length + RESULT_BYTES;
    this.#results.set(key, result);
    for (const oldest of this.#results.keys()) {
      if (this.#freeBytes >= 0) break;
      this.#results.delete(oldest);
      this.#freeBytes += oldest.length + RESULT_BYTES;
    }
  }
}
