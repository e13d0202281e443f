/** Keeps the values most recently asked for, while their sizes add up to no more than a limit. */
export class Recent<Value> {
  private readonly values = new Map<string, Value>();
  private readonly limit: number;
  private readonly sizeOf: (value: Value) => number;

  constructor(limit: number, sizeOf: (value: Value) => number = () => 1) {
    this.limit = limit;
    this.sizeOf = sizeOf;
  }

  get(key: string, make: () => Value): Value {
    const value = this.values.get(key) ?? make();
    this.values.delete(key);
    // A value may have grown since it was stored, so the sizes are added up anew.
    let total = this.sizeOf(value);
    for (const other of this.values.values()) total += this.sizeOf(other);
    for (const [oldKey, old] of this.values) {
      if (total <= this.limit) break;
      total -= this.sizeOf(old);
      this.values.delete(oldKey);
    }
    this.values.set(key, value);
    return value;
  }
}
