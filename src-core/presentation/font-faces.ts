/** Inter's two weights as CSS that needs no other file. It is 300 kB: import() it where it is used, and pass it on. */
import regular from "inter-ui/web/Inter-Regular.woff2?inline";
import semiBold from "inter-ui/web/Inter-SemiBold.woff2?inline";

const face = (weight: number, url: string): string =>
  `@font-face { font-family: Inter; font-weight: ${weight}; src: url(${url}); }`;

export const FONT_FACES = face(400, regular) + face(600, semiBold);
