/** Exact, by the definition of the metre. */
export const SPEED_OF_LIGHT_M_PER_S = 299_792_458;

/** Exact, by the definition of the kelvin. */
export const BOLTZMANN_J_PER_K = 1.380649e-23;

/** Mean radius (IUGG). */
export const EARTH_RADIUS_KM = 6371;

/** The digitiser's white noise ε over the thermal noise. Without it oversampled LFM has a singular covariance. */
export const WHITE_FLOOR = 1e-6;

/** The highest echo SNR that the model answers for. */
export const MAX_ECHO_SNR_DB = 60;

/** Significant wave height is four times the rms elevation. */
export const SWH_PER_SIGMA_Z = 4;

/** A gain smaller than this, either way, is a tie. */
export const TIE_DB = 0.1;

/** No pulse that ends has all its power inside a band. For a pulse to send, this share outside stands for none. */
export const LEAST_PULSE_SHARE = 5e-4;
