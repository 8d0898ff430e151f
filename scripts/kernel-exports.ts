// Reads a compiled kernel's exports from the AssemblyScript compiler.
import {
  type Class,
  type CommonFlags,
  type DeclaredElement,
  Enum,
  type File,
  FunctionPrototype,
  Global,
  type NamedTypeNode,
  type Program,
  PropertyPrototype,
  type Type,
} from 'assemblyscript';

/** The compiler's enums exist only as types. */
const CONST: CommonFlags.Const = 8;

/** A value that passes to or from a kernel. */
export type Value =
  | { kind: 'void' | 'bool' | 'i32' | 'f64' | 'address' }
  | { kind: 'enum'; members: string[] }
  | { kind: 'record'; name: string; fields: Field[] };

export interface Named {
  name: string;
  value: Value;
}

export interface Field extends Named {
  /** In bytes. */
  offset: number;
}

export interface Call {
  name: string;
  parameters: Named[];
  result: Value;
}

export interface KernelExports {
  calls: Call[];
  /** The names of exported constants, with their values. */
  constants: [name: string, value: number][];
}

function scalar(type: Type): Value {
  const name = type.toString();
  if (type.isReference || name === 'usize' || name === 'u32') return { kind: 'address' };
  if (name === 'void' || name === 'bool' || name === 'i32' || name === 'f64') return { kind: name };
  throw new Error(`A kernel cannot pass a ${name} to its host. Use i32, f64, bool or usize.`);
}

function fieldsOf(record: Class): Field[] {
  return [...(record.members?.values() ?? [])].flatMap((member) => {
    const field = member instanceof PropertyPrototype && member.isField ? member.instance : null;
    return field ? [{ name: field.name, value: scalar(field.type), offset: field.memoryOffset }] : [];
  });
}

/** A flat array has no fields, and is returned as its address. */
function resultOf(type: Type): Value {
  const record = type.classReference;
  const fields = record ? fieldsOf(record) : [];
  if (!record || fields.length === 0) return scalar(type);
  if (type.isNullableReference) throw new Error(`A kernel cannot return a ${record.name} that may be null.`);
  return { kind: 'record', name: record.name, fields };
}

function enumOf({ name, members }: Enum, declaration: Enum['declaration']): Value {
  const { values } = declaration as unknown as { values: { initializer: unknown }[] };
  if (values.some(({ initializer }) => initializer)) throw new Error(`${name} must count from 0 to be a parameter.`);
  return { kind: 'enum', members: [...(members?.keys() ?? [])].map((key) => key[0].toLowerCase() + key.slice(1)) };
}

function callOf(name: string, prototype: FunctionPrototype): Call {
  const signature = prototype.instances?.get('')?.signature;
  if (!signature) throw new Error(`The export ${name} is generic, and so not compiled.`);
  const parameters = prototype.functionTypeNode.parameters.map((parameter, index) => {
    const declared = prototype.file.lookup((parameter.type as NamedTypeNode).name.identifier.text, true);
    const value = declared instanceof Enum ? enumOf(declared, declared.declaration) : null;
    return { name: parameter.name.text, value: value ?? scalar(signature.parameterTypes[index]) };
  });
  return { name, parameters, result: resultOf(signature.returnType) };
}

function isConstant(element: DeclaredElement): boolean {
  return element instanceof Global && element.is(CONST);
}

function elementsOf(file: File): [string, DeclaredElement][] {
  return [...(file.exports ?? []), ...(file.exportsStar ?? []).flatMap(elementsOf)];
}

export function readExports(program: Program, entry: string, binary: Uint8Array<ArrayBuffer>): KernelExports {
  const file = program.filesByName.get(entry.replace(/\.ts$/, ''));
  if (!file) throw new Error(`The compiler did not read ${entry}.`);
  const elements = [...new Map(elementsOf(file))];
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(binary), { env: { abort: () => {} } });
  return {
    calls: elements.flatMap(([name, element]) => (element instanceof FunctionPrototype ? [callOf(name, element)] : [])),
    constants: elements
      .filter(([, element]) => isConstant(element))
      .map(([name]) => [name, (exports[name] as WebAssembly.Global).value]),
  };
}
