/** Range noise that missions have measured. Nothing in the model or the presets is fitted to it. */
import type { MeasuredNoise, Retracker } from "./types.ts";

const METHOD = "Medians in 1 m bins of wave height, over ocean records with no quality, rain or ice flag.";

const medians = (
  label: string,
  retracker: Retracker,
  source: string,
  swhM: number[],
  rangeStdCm: number[],
): MeasuredNoise => ({ label, credit: `${source} ${METHOD}`, retracker, swhM, rangeStdCm });

const SENTINEL_3 = "Three passes of Copernicus Sentinel-3A; data by EUMETSAT.";

export const FLIGHT_NOISE = {
  jason: medians(
    "Jason-1, 20 Hz",
    "ls4",
    "One pass of Jason-1; data by CNES and NASA/JPL.",
    [1.34, 1.97, 3.02, 3.84, 4.86, 5.79],
    [6.42, 7.04, 8.43, 9.23, 9.76, 11.2],
  ),
  envisat: medians(
    "Envisat, 18 Hz",
    "ls4",
    "Ten passes of Envisat; data by ESA.",
    [1.22, 2.05, 2.9, 3.95, 4.87, 5.76],
    [7.0, 7.8, 9.4, 11.0, 12.2, 13.5],
  ),
  sentinel3Sar: medians(
    "Sentinel-3 SAR, 20 Hz",
    "sar3",
    SENTINEL_3,
    [1.0, 2.13, 2.75, 4.04, 4.98, 5.95],
    [4.28, 5.0, 5.51, 6.61, 8.05, 9.5],
  ),
  sentinel3Plrm: medians(
    "Sentinel-3 PLRM, 20 Hz",
    "ls4",
    SENTINEL_3,
    [0.96, 2.13, 2.79, 4.04, 4.99, 5.96],
    [9.27, 10.2, 11.13, 12.59, 13.18, 13.83],
  ),
  sentinel6Lr: medians(
    "Sentinel-6 LR, 20 Hz",
    "ls4",
    "One pass of Copernicus Sentinel-6A; data by EUMETSAT.",
    [1.34, 1.87, 2.86, 3.92, 5.04, 5.73],
    [5.74, 6.33, 7.19, 8.07, 8.85, 9.32],
  ),
  sentinel6Hr: medians(
    "Sentinel-6 HR, 20 Hz",
    "sar3",
    "Ten minutes of Copernicus Sentinel-6A; data by EUMETSAT.",
    [2.08, 2.82, 4.08],
    [2.71, 3.28, 4.04],
  ),
};

/** Whether a preset brought it, not the user. */
export const isFlightNoise = ({ label, credit }: MeasuredNoise): boolean =>
  Object.values(FLIGHT_NOISE).some((noise) => noise.label === label && noise.credit === credit);
