/** One line of the benchmark's table. */
export interface BenchRow {
  name: string;
  /** The figures, with their units. */
  measured: string;
  /** Both are left out where a figure is only reported. */
  target?: string;
  met?: boolean;
}
