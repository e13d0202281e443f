/** The units that may be typed or pasted after a number. */

export interface Unit {
  quantity: string;
  /** In the quantity's base unit. */
  size: number;
  /** The usual one first. */
  spellings: string[];
}

const unit = (quantity: string, size: number, ...spellings: string[]): Unit => ({
  quantity,
  size,
  spellings,
});

const UNITS: Unit[] = [
  unit("length", 1e-3, "mm", "мм"),
  unit("length", 1e-2, "cm", "см"),
  unit("length", 1, "m", "м"),
  unit("length", 1e3, "km", "км"),
  unit("frequency", 1, "Hz", "Гц"),
  unit("frequency", 1e3, "kHz", "кГц"),
  unit("frequency", 1e6, "MHz", "МГц"),
  unit("frequency", 1e9, "GHz", "ГГц"),
  unit("time", 1e-12, "ps", "пс"),
  unit("time", 1e-9, "ns", "нс"),
  // The micro sign and the Greek letter look alike but are two characters.
  unit("time", 1e-6, "\u00b5s", "\u03bcs", "us", "мкс"),
  unit("time", 1e-3, "ms", "мс"),
  unit("time", 1, "s", "с"),
  unit("power", 1e-3, "mW", "мВт"),
  unit("power", 1, "W", "Вт"),
  unit("power", 1e3, "kW", "кВт"),
  unit("power", 1e6, "MW", "МВт"),
  unit("angle", 1, "°", "º", "˚", "deg", "degree", "degrees", "град"),
  unit("angle", 180 / Math.PI, "rad", "рад"),
  unit("angle", 0.18 / Math.PI, "mrad", "мрад"),
  unit("level", 1, "dB", "dBi", "дБ"),
  unit("temperature", 1, "K", "К"),
];

/** Case is forgiven unless it matters, as between mW and MW. */
export function findUnit(text: string): Unit | undefined {
  const exact = UNITS.find(({ spellings }) => spellings.includes(text));
  const lower = text.toLowerCase();
  const loose = UNITS.filter(({ spellings }) => spellings.some((name) => name.toLowerCase() === lower));
  return exact ?? (loose.length === 1 ? loose[0] : undefined);
}
