import manifest from '../package.json' with { type: 'json' };
import { messageOf, UsageError } from './errors.ts';
import { printError, printLine } from './terminal.ts';
import { type CommandName, HELP, OVERVIEW } from './usage.ts';

const Exit = { done: 0, failed: 1, wrongUsage: 2 } as const;

/** Each loads only its own code. It resolves with whether it succeeded. */
const COMMANDS: Record<CommandName, () => Promise<(words: string[]) => Promise<boolean>>> = {
  solve: async () => (await import('./solve.ts')).solveCommand,
  geocode: async () => (await import('./geocode.ts')).geocodeCommand,
  matrix: async () => (await import('./matrix.ts')).matrixCommand,
  learn: async () => (await import('./learn.ts')).learnCommand,
  region: async () => (await import('./region.ts')).regionCommand,
  serve: async () => (await import('./serve.ts')).serveCommand,
};

const isCommand = (word: string | undefined): word is CommandName => Object.hasOwn(COMMANDS, word ?? '');

function information(words: string[]): string | undefined {
  const flags = words.includes('--') ? words.slice(0, words.indexOf('--')) : words;
  if (words[0] === 'help' || flags.includes('--help') || flags.includes('-h')) {
    const command = words.slice(0, 2).find(isCommand);
    return command ? HELP[command] : OVERVIEW;
  }
  return ['--version', '-v', '-V'].some((flag) => flags.includes(flag)) ? manifest.version : undefined;
}

/** Resolves with the exit code, and never rejects. */
export async function run(words: string[]): Promise<number> {
  const [name, ...rest] = words;
  const text = information(words);
  if (text) {
    printLine(text);
    return Exit.done;
  }
  if (!isCommand(name)) {
    printError(name === undefined ? OVERVIEW : `tournee: "${name}" is not a command.\n\n${OVERVIEW}`);
    return Exit.wrongUsage;
  }
  try {
    return (await (await COMMANDS[name]())(rest)) ? Exit.done : Exit.failed;
  } catch (error) {
    printError(`tournee ${name}: ${messageOf(error)}`);
    if (!(error instanceof UsageError)) return Exit.failed;
    printError(`See "tournee ${name} --help".`);
    return Exit.wrongUsage;
  }
}
