/** How much room the window has. The style sheets use the same limits. */
import { MediaQuery } from "svelte/reactivity";

/** As a laptop's screen at 150%: all but the headline and the chart waits behind a button. */
export const low = new MediaQuery("height < 620px");

/** Enough for every finding above the chart. */
export const tall = new MediaQuery("height >= 1000px");

/** Enough for a second figure that was not asked for. */
export const wide = new MediaQuery("width >= 1500px");
