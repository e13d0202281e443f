/** Strokes on a grid of 16 by 16. */
export const ICONS = {
  add: "M8 3v10M3 8h10",
  check: "M3 8.5l3.2 3.2L13 4.5",
  close: "M4 4l8 8M12 4l-8 8",
  copy: "M5.5 5.5h8v8h-8zM3 10.5h-.5v-8h8V3",
  down: "M4 6l4 4 4-4",
  export: "M8 2v8M5 7.5l3 3 3-3M2.5 11v2.5h11V11",
  help: "M8 1.5a6.5 6.5 0 100 13 6.5 6.5 0 000-13M6.1 6.3a1.9 1.9 0 113 1.5c-.7.5-1.1.8-1.1 1.6M8 11.5v.1",
  open: "M1.5 12.5v-9h4l1.5 2h5.5v2M1.5 12.5l2-5h11l-2 5z",
  overlay: "M8 2.5l6 3.2-6 3.2-6-3.2zM2 9.7l6 3.3 6-3.3",
  redo: "M10.5 3l3 3-3 3M13.5 6H6a3.5 3.5 0 000 7h3",
  rename: "M2.5 13.5l.7-3 7.8-7.8 2.3 2.3-7.8 7.8zM9.5 4.2l2.3 2.3",
  report: "M3.5 1.5h6l3 3v10h-9zM6 11.5v-2M8 11.5v-5M10 11.5v-3",
  right: "M6 4l4 4-4 4",
  save: "M2.5 2.5h9l2 2v9h-11zM5 2.5v3h5v-3M5 13.5V9h6v4.5",
  swap: "M2.5 5.5h11M10.5 2.5l3 3M13.5 10.5h-11M5.5 13.5l-3-3",
  info: "M8 1.8a6.2 6.2 0 100 12.4A6.2 6.2 0 008 1.8M8 7.3v4M8 4.9v.1",
  trash: "M2.5 4.5h11M6 4.5v-2h4v2M4 4.5l.6 9h6.8l.6-9",
  undo: "M5.5 3l-3 3 3 3M2.5 6H10a3.5 3.5 0 010 7H7",
  up: "M4 10l4-4 4 4",
  warning: "M8 2l6.5 11.5h-13zM8 6.5v3M8 11.5v.1",
  fit: "M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10",
  table: "M2.5 3h11v10h-11zM2.5 6.3h11M2.5 9.7h11M6.5 3v10",
  zoomIn: "M7 2.5a4.5 4.5 0 100 9 4.5 4.5 0 000-9M10.3 10.3L14 14M5 7h4M7 5v4",
  zoomOut: "M7 2.5a4.5 4.5 0 100 9 4.5 4.5 0 000-9M10.3 10.3L14 14M5 7h4",
};

export type IconName = keyof typeof ICONS;
