/** One line of the benchmark's table. */
export interface BenchRow {
  name: string;
  /** The figures, with their units. */
  measured: string;
  target: string;
  met: boolean;
}
