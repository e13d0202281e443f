import { mount } from "svelte";
import "./font.css";
import "./theme.css";
import "./base.css";
import App from "./App.svelte";

// A canvas does not redraw when a font arrives.
await Promise.all([...document.fonts].map((font) => font.load()));
mount(App, { target: document.body });
