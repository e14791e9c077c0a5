import { executeServerCommand } from '@web/test-runner-commands';

/** Imports TypeScript source as a module. */
export async function importTypeScript(source) {
  const code = await executeServerCommand('strip-types', source);
  return import(`data:text/javascript,${encodeURIComponent(code)}`);
}
