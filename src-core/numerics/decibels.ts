export const fromDb = (db: number): number => 10 ** (db / 10);

export const toDb = (powerRatio: number): number => 10 * Math.log10(powerRatio);
