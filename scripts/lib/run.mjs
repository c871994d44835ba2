import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** Runs a command line with its output shown, and throws if it fails. */
export function run(command, options) {
  const { status } = spawnSync(command, { cwd: ROOT, shell: true, stdio: 'inherit', ...options });
  if (status !== 0) throw new Error(`"${command}" failed`);
}
