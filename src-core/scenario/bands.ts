export interface Band {
  name: string;
  lowMHz: number;
  highMHz: number;
}

/** The bands that altimeters use, of those allocated to active Earth exploration (ITU Radio Regulations, WRC-15). */
export const ALLOCATED_BANDS: readonly Band[] = [
  { name: "C", lowMHz: 5250, highMHz: 5570 },
  { name: "Ku", lowMHz: 13_250, highMHz: 13_750 },
  { name: "Ka", lowMHz: 35_500, highMHz: 36_000 },
];

/** The band that holds the carrier, or null where none does. */
export const allocatedBand = (carrierGHz: number): Band | null =>
  ALLOCATED_BANDS.find(({ lowMHz, highMHz }) => carrierGHz >= lowMHz / 1e3 && carrierGHz <= highMHz / 1e3) ??
  null;

/** The widest signal, centred on the carrier, that stays inside its band; null where the carrier is in none. */
export function roomInBandMHz(carrierGHz: number): number | null {
  const band = allocatedBand(carrierGHz);
  if (!band) return null;
  const roomMHz = 2 * Math.min(1e3 * carrierGHz - band.lowMHz, band.highMHz - 1e3 * carrierGHz);
  // To the hertz, so that a signal that just fits is not pushed out by rounding.
  return Number(roomMHz.toFixed(6));
}
