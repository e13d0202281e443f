/** Made-up products in the agencies' layouts, and the real ones where they are at hand. */
import { existsSync } from "node:fs";
import { resolve } from "node:path";

export const measured = (name) => resolve("../shared/measured", name);
export const NO_MEASURED = [
  !existsSync(measured("netcdf")),
  "../shared/measured is absent, and its data may not be copied",
] as const;

export const flag = (meanings, values) => ({
  type: "i1",
  values,
  _FillValue: -1,
  flag_values: meanings.split(" ").map((_, value) => value),
  flag_meanings: meanings,
});

const packed = (values, scale) => ({
  type: "i2",
  values,
  units: "m",
  scale_factor: scale,
  _FillValue: 32767,
});

/** Nine seconds, of which the first three are good: 1.5, 2 and 2.5 m with 6, 7 and 8 cm. */
export const PASS = {
  time: { values: [0, 1, 2, 3, 4, 5, 6, 7, 8] },
  swh: { ...packed([500, 1000, 1500, 1000, 1000, 1000, 1000, 32767, 1000], 0.001), add_offset: 1 },
  noise: packed([600, 700, 800, 9000, 9000, 9000, 9000, 700, 9000], 0.0001),
  otherNoise: packed([500, 500, 500, 500, 500, 500, 500, 500, 500], 0.0001),
  surface: flag("ocean lake ice land", [0, 0, 0, 3, 0, 0, 0, 0, -1]),
  quality: flag("good bad", [0, 0, 0, 1, 1, 0, 0, 0, 0]),
  otherQuality: flag("good bad", [1, 0, 0, 0, 0, 0, 0, 0, 0]),
  rain: flag("no_rain rain", [0, 0, 0, 0, 0, 1, 0, 0, 0]),
  ice: flag("no_ice ice", [0, 0, 0, 0, 0, 0, 1, 0, 0]),
};

export const FLAT_PASS = {
  time: PASS.time,
  surface_type: PASS.surface,
  rad_surf_type: flag("ocean land", new Array(9).fill(1)),
  rain_flag: PASS.rain,
  ice_flag: PASS.ice,
  swh_ku_mle3: PASS.swh,
  range_rms_ku_mle3: PASS.otherNoise,
  qual_alt_1hz_range_ku_mle3: PASS.otherQuality,
  swh_ku: PASS.swh,
  range_rms_ku: PASS.noise,
  qual_alt_1hz_range_ku: PASS.quality,
};

export const GROUPED_PASS = {
  "data_01/time": PASS.time,
  "data_01/surface_classification_flag": PASS.surface,
  "data_01/rain_flag": PASS.rain,
  "data_01/rad_sea_ice_flag": PASS.ice,
  "data_01/c/swh_ocean": PASS.swh,
  "data_01/c/range_ocean_rms": PASS.otherNoise,
  "data_01/c/range_ocean_qual": PASS.otherQuality,
  "data_01/ku/swh_ocean": PASS.swh,
  "data_01/ku/range_ocean_rms": PASS.noise,
  "data_01/ku/range_ocean_qual": PASS.quality,
};

/** Echoes in counts at 20 Hz, and a surface flag for each second. */
export function levelOneB(echoes, surfaces) {
  const each = (value) => echoes.map((_, echo) => value(echo));
  return {
    time_20_ku: { values: each((echo) => 654_000_000 + echo / 20), units: "seconds since 2000-01-01" },
    lat_20_ku: { type: "i4", values: each((echo) => 41_000_000 + 3000 * echo), scale_factor: 1e-6 },
    lon_20_ku: { type: "i4", values: each(() => -12_500_000), scale_factor: 1e-6 },
    pwr_waveform_20_ku: { type: "u2", shape: [echoes.length, echoes[0].length], values: echoes.flat() },
    echo_scale_factor_20_ku: { type: "i4", values: each(() => 500), scale_factor: 1e-3 },
    echo_scale_pwr_20_ku: { type: "i4", values: each(() => -40) },
    ind_meas_1hz_20_ku: { type: "i2", values: each((echo) => Math.floor(echo / 20)) },
    time_01: { values: surfaces.map((_, second) => 654_000_000.475 + second) },
    surf_type_01: flag("ocean lake_enclosed_sea ice land", surfaces),
  };
}
