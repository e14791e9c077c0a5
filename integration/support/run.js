import { exec } from 'node:child_process';
import { INTEGRATION } from './paths.js';

/** Runs a shell command, and resolves to its exit code and all that it printed. */
export function attempt(command, cwd = INTEGRATION, variables = {}) {
  return new Promise((resolve) => {
    exec(command, { cwd, env: { ...process.env, ...variables }, maxBuffer: Infinity }, (error, stdout, stderr) =>
      resolve({ code: error ? (error.code ?? 1) : 0, output: stdout + stderr }),
    );
  });
}

/** Runs a shell command that must succeed. */
export async function run(command, cwd, variables) {
  const { code, output } = await attempt(command, cwd, variables);
  if (code) throw new Error(`"${command}" failed:\n${output}`);
  return output;
}
