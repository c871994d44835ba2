import { execSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after } from 'node:test';
import { ROOT } from '../../../scripts/lib/run.mjs';

/** Without what `npm run` adds, so that a scratch project finds none of the checkout's tools or settings. */
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(config_local_prefix|package|lifecycle)|NODE_TEST)/.test(name),
    ),
  ),
  PATH: process.env.PATH.split(':')
    .filter((folder) => !folder.startsWith(ROOT))
    .join(':'),
};

/** Runs a command line, and throws with its output if it fails. */
export function shell(command, cwd) {
  try {
    return execSync(command, { cwd, env, encoding: 'utf8', stdio: 'pipe' });
  } catch (error) {
    throw new Error(`${command}\n${error.stdout}${error.stderr}`, { cause: error });
  }
}

/** A folder outside the checkout, for one test file. */
export const scratch = mkdtempSync(join(tmpdir(), 'vue-element-bridge-'));
after(() => rmSync(scratch, { recursive: true, force: true }));

export function copyOf(folder, name) {
  cpSync(join(ROOT, folder), join(scratch, name), {
    recursive: true,
    filter: (path) => !/(node_modules|dist)$/.test(path),
  });
  return join(scratch, name);
}

export function pack() {
  shell(`npm pack --ignore-scripts --pack-destination "${scratch}"`, ROOT);
  return join(
    scratch,
    readdirSync(scratch).find((name) => name.endsWith('.tgz')),
  );
}

export const install = (project, ...sources) =>
  shell(`npm install --no-audit --no-fund --prefer-offline "${sources.join('" "')}"`, project);
