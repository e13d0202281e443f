/** One measurement. `i[p][n]` and `q[p][n]` are sample n of pulse p, behind the matched filter. */
export interface IqSamples {
  i: ArrayLike<number>[];
  q: ArrayLike<number>[];
}
