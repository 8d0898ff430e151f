#!/usr/bin/env node
import { run } from './run.ts';

// A reader that has seen enough, such as `head`, closes the pipe.
process.stdout.on('error', () => {});
process.exitCode = await run(process.argv.slice(2));
