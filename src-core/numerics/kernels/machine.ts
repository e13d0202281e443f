/**
 * The WebAssembly instance and its memory. A caller clears the memory, copies its arrays in, runs kernels on
 * their addresses and copies the results out. Copying costs little beside the kernels, and an address is good
 * only until the next clearing.
 */
import { KERNELS_BASE64, type KernelName } from "./compiled.ts";

/** The exports of assembly/index.ts, where their arguments are explained. A `bool` arrives as 0 or 1. */
type Kernels = Record<KernelName, (...args: number[]) => number>;

interface Memory {
  buffer: ArrayBuffer;
  grow(pages: number): number;
}

// Every runtime has these two, but TypeScript describes them only along with the DOM.
declare const atob: (base64: string) => string;
declare const WebAssembly: {
  Memory: new (limits: { initial: number }) => Memory;
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: Kernels };
};

const PAGE_BYTES = 65_536;
/** The kernels' own tables lie below this. */
const FIRST_ADDRESS = PAGE_BYTES;

export class Machine {
  readonly kernels: Kernels;
  private readonly memory = new WebAssembly.Memory({ initial: 32 });
  private values = new Float64Array(this.memory.buffer);
  private top = FIRST_ADDRESS;

  constructor() {
    const text = atob(KERNELS_BASE64);
    const bytes = new Uint8Array(text.length);
    for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
    this.kernels = new WebAssembly.Instance(new WebAssembly.Module(bytes), {
      env: { memory: this.memory },
    }).exports;
  }

  clear(): void {
    this.top = FIRST_ADDRESS;
  }

  /** The address of room for `count` values, whose content is left over from earlier work. */
  reserve(count: number): number {
    const address = this.top;
    this.top += 16 * Math.ceil(count / 2);
    const missing = this.top - this.values.byteLength;
    if (missing > 0) {
      this.memory.grow(Math.ceil(missing / PAGE_BYTES));
      this.values = new Float64Array(this.memory.buffer);
    }
    return address;
  }

  zeros(count: number): number {
    const address = this.reserve(count);
    this.view(address, count).fill(0);
    return address;
  }

  /** Copies arrays in, one straight after another. */
  put(...arrays: ArrayLike<number>[]): number {
    const address = this.reserve(arrays.reduce((count, array) => count + array.length, 0));
    let index = address / 8;
    for (const array of arrays) {
      this.values.set(array, index);
      index += array.length;
    }
    return address;
  }

  /** Valid until more memory is reserved. */
  view(address: number, count: number): Float64Array {
    return this.values.subarray(address / 8, address / 8 + count);
  }

  take(address: number, count: number): Float64Array {
    return this.view(address, count).slice();
  }
}

let machine: Machine | undefined;

/** For the kernels that take no address. */
export const scalarKernels = (): Pick<Kernels, "normalBelow"> => (machine ??= new Machine()).kernels;

export function clearedMachine(): Machine {
  machine ??= new Machine();
  machine.clear();
  return machine;
}
