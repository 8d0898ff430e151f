/** A module of `#kernels`, as scripts/build-kernels.ts writes it. */
export interface KernelBuild<Calls> {
  base64: string;
  bind(wasm: WebAssembly.Exports): Calls;
}

const modules = new Map<string, Promise<WebAssembly.Module>>();

function compile(base64: string): Promise<WebAssembly.Module> {
  let module = modules.get(base64);
  if (!module) {
    module = WebAssembly.compile(Uint8Array.from(atob(base64), (character) => character.charCodeAt(0)));
    modules.set(base64, module);
  }
  return module;
}

function readKernelString(memory: WebAssembly.Memory, pointer: number): string {
  if (pointer === 0) return '';
  const byteLength = new DataView(memory.buffer).getUint32(pointer - 4, true);
  return String.fromCharCode(...new Uint16Array(memory.buffer, pointer, byteLength / 2));
}

/** Starts a compiled kernel with a memory of its own. Dropping the calls frees that memory. */
export async function instantiate<Calls extends { memory: WebAssembly.Memory }>({
  base64,
  bind,
}: KernelBuild<Calls>): Promise<Calls> {
  const abort = (message: number, file: number, line: number): never => {
    const [text, path] = [message, file].map((pointer) => readKernelString(calls.memory, pointer >>> 0));
    throw new Error(`Kernel fault at ${path}:${line}: ${text}`);
  };
  const instance = await WebAssembly.instantiate(await compile(base64), { env: { abort } });
  const calls = bind(instance.exports);
  return calls;
}
