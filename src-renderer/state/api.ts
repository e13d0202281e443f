import type { EchoboundApi } from "../../src-main/ipc/api.ts";

declare const window: { echobound: EchoboundApi };

export const api = window.echobound;
