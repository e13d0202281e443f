import type { EchoboundApi } from "../../src-main/ipc/api.ts";

declare global {
  interface Window {
    echobound: EchoboundApi;
  }
}

export const api = window.echobound;
