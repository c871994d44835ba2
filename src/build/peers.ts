/// <reference types="node" />
import { failure } from '../common/errors.js';

/** Imports a tool that only the build plugin needs, and so is an optional peer. */
export async function importPeer<Module>(name: string, advice: string): Promise<Module> {
  try {
    return (await import(name)) as Module;
  } catch (error) {
    if (!/MODULE_NOT_FOUND/.test((error as NodeJS.ErrnoException).code ?? '')) throw error;
    throw failure(`elements(): ${name} cannot be loaded. ${advice}`, { cause: error });
  }
}
