// Compiles the AssemblyScript kernels into modules that carry their own bytes, so that they load alike in a page,
// in Node and in somebody else's bundle. Each gets its types beside it. Usage: build-kernels.ts [NAME...]
import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import type { Program } from 'assemblyscript';
import asc from 'assemblyscript/asc';
import binaryen from 'assemblyscript/binaryen';
import type { Transform } from 'assemblyscript/transform';
import { moduleOf, typesOf } from './kernel-bindings.ts';
import { readExports } from './kernel-exports.ts';

const OUTPUT_FOLDER = 'build/kernels';
const COMMON_FLAGS = ['--runtime', 'stub', '--enable', 'simd'];
const RELEASE_FLAGS = ['-O3', '--noAssert', '--uncheckedBehavior', 'always'];

const KERNELS: Record<string, string[]> = {
  roads: ['solver-as/roads/index.ts', ...RELEASE_FLAGS],
  search: ['solver-as/search/index.ts', ...RELEASE_FLAGS],
  schedule: ['solver-as/search/schedule/host.ts', ...RELEASE_FLAGS],
  // Keeps the assertions that predicted and recomputed costs agree, and adds probes for the tests of the moves.
  'search-debug': ['solver-as/search/debug.ts', '-O1', '--debug'],
};

async function compile(name: string): Promise<{ binary: Uint8Array; program: Program }> {
  let binary: Uint8Array | undefined;
  let program: Program | undefined;
  const afterInitialize = (initialized: Program): void => {
    program = initialized;
  };
  const { error, stderr } = await asc.main([...KERNELS[name], ...COMMON_FLAGS, '--outFile', `${name}.wasm`], {
    transforms: [{ afterInitialize } as Transform],
    writeFile: (_path, contents) => {
      if (typeof contents !== 'string') binary = contents;
    },
  });
  if (error || !binary || !program) {
    console.error(`${stderr.toString()}\nThe ${name} kernel did not compile.`);
    process.exit(1);
  }
  return { binary, program };
}

/** Engines seldom inline WebAssembly, and the search is written in small functions. */
function inlineSmallFunctions(binary: Uint8Array): Uint8Array {
  const { SIMD128, BulkMemory, BulkMemoryOpt, NontrappingFPToInt, SignExt, MutableGlobals } = binaryen.Features;
  const module = binaryen.readBinary(binary);
  module.setFeatures(SIMD128 | BulkMemory | BulkMemoryOpt | NontrappingFPToInt | SignExt | MutableGlobals);
  binaryen.setOptimizeLevel(3);
  binaryen.setShrinkLevel(0);
  binaryen.setAllowInliningFunctionsWithLoops(true);
  binaryen.setFlexibleInlineMaxSize(300);

  module.runPasses(['inlining-optimizing']);
  return module.emitBinary();
}

const requested = process.argv.slice(2);
mkdirSync(OUTPUT_FOLDER, { recursive: true });
for (const name of requested.length > 0 ? requested : Object.keys(KERNELS)) {
  const { binary: compiled, program } = await compile(name);
  const exports = readExports(program, KERNELS[name][0], Uint8Array.from(compiled));
  const binary = name === 'search' ? inlineSmallFunctions(compiled) : compiled;
  const draft = `${OUTPUT_FOLDER}/${name}.${process.pid}.tmp`;
  writeFileSync(draft, moduleOf(exports, binary));
  renameSync(draft, `${OUTPUT_FOLDER}/${name}.js`);
  writeFileSync(`${OUTPUT_FOLDER}/${name}.d.ts`, typesOf(exports));
  console.log(`${name} kernel: ${Math.round(binary.length / 1000)} kB`);
}
