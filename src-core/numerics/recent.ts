/** Keeps the values most recently asked for, while their sizes add up to no more than a limit. */
export class Recent<Value> {
  private readonly values = new Map<string, Value>();

  constructor(
    private readonly limit: number,
    private readonly sizeOf: (value: Value, key: string) => number = () => 1,
  ) {}

  get(key: string, make: () => Value): Value {
    return this.keep(key, this.values.get(key) ?? make());
  }

  /** For a value that cannot be made on the spot. */
  find(key: string): Value | undefined {
    const value = this.values.get(key);
    if (value !== undefined && this.values.delete(key)) this.values.set(key, value);
    return value;
  }

  keep(key: string, value: Value): Value {
    this.values.delete(key);
    // A value may have grown since it was stored, so the sizes are added up anew.
    let total = this.sizeOf(value, key);
    this.values.forEach((other, otherKey) => (total += this.sizeOf(other, otherKey)));
    for (const [oldKey, old] of this.values) {
      if (total <= this.limit) break;
      total -= this.sizeOf(old, oldKey);
      this.values.delete(oldKey);
    }
    this.values.set(key, value);
    return value;
  }
}
