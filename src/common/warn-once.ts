/** Where a list keeps the warnings about it. The chunks of the auto script each have a copy of this module. */
const WARNED = Symbol.for('v-list warned');

export function warnOnce(list: object, subject: string, advice: string): void {
  const warned = ((list as Record<symbol, Set<string> | undefined>)[WARNED] ??= new Set());
  if (!warned.has(subject)) console.warn(`v-list: ${subject}${advice}`);
  warned.add(subject);
}
