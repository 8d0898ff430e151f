// Writes a kernel's module and its types from the kernel's own exports, so that the two cannot drift apart.
//
// A call with several parameters takes them as one record, because numbers in the wrong order would compile. An enum
// is passed by its member's name, and a class that is returned is copied out of the kernel's memory.
import type { Call, Field, KernelExports, Named, Value } from './kernel-exports.ts';

function typeOf(value: Value): string {
  if (value.kind === 'enum') return value.members.map((member) => `'${member}'`).join(' | ');
  if (value.kind === 'record') return value.name;
  if (value.kind === 'void') return 'void';
  return value.kind === 'bool' ? 'boolean' : 'number';
}

function listTypes(list: Named[]): string {
  return list.map(({ name, value }) => `${name}: ${typeOf(value)}`).join('; ');
}

function signatureOf({ name, parameters, result }: Call): string {
  const list = listTypes(parameters);
  return `  ${name}(${parameters.length > 1 ? `values: { ${list} }` : list}): ${typeOf(result)};`;
}

export function typesOf({ calls, constants }: KernelExports): string {
  const records = calls.flatMap(({ result }) =>
    result.kind === 'record' ? [`export interface ${result.name} { ${listTypes(result.fields)} }`] : [],
  );
  return [
    ...constants.map(([name]) => `export declare const ${name}: number;`),
    ...new Set(records),
    'export interface Calls {',
    '  memory: WebAssembly.Memory;',
    ...calls.map(signatureOf),
    '}',
    'declare const build: { base64: string; bind(wasm: WebAssembly.Exports): Calls };',
    'export default build;\n',
  ].join('\n');
}

function readField({ name, value, offset }: Field): string {
  if (value.kind === 'bool') return `${name}: view.getUint8(at + ${offset}) !== 0`;
  const getter = value.kind === 'f64' ? 'getFloat64' : value.kind === 'i32' ? 'getInt32' : 'getUint32';
  return `${name}: view.${getter}(at + ${offset}, true)`;
}

function wrapperOf({ name, parameters, result }: Call): string {
  const names = parameters.map((parameter) => parameter.name).join(', ');
  const values = parameters.map(({ name, value }) =>
    value.kind === 'enum' ? `${JSON.stringify(value.members)}.indexOf(${name})` : name,
  );
  const head = `    ${name}: (${parameters.length > 1 ? `{ ${names} }` : names}) =>`;
  const call = `wasm.${name}(${values.join(', ')})`;
  if (result.kind === 'record') {
    return `${head} { const at = ${call} >>> 0; follow(); return { ${result.fields.map(readField).join(', ')} }; },`;
  }
  return `${head} ${call}${result.kind === 'bool' ? ' !== 0' : result.kind === 'address' ? ' >>> 0' : ''},`;
}

export function moduleOf({ calls, constants }: KernelExports, binary: Uint8Array): string {
  return `${constants.map(([name, value]) => `export const ${name} = ${value};\n`).join('')}
function bind(wasm) {
  let buffer = wasm.memory.buffer;
  let view = new DataView(buffer);
  // Growing the memory empties its old buffer.
  const follow = () => { if (buffer.byteLength === 0) view = new DataView((buffer = wasm.memory.buffer)); };
  return {
    memory: wasm.memory,
${calls.map(wrapperOf).join('\n')}
  };
}
export default { bind, base64: '${Buffer.from(binary).toString('base64')}' };
`;
}
