/** An error may come from another bundle's copy of its class. A subclass keeps the usual test. */
export function isErrorOf(asked: object, ours: object, name: string, value: unknown): boolean {
  if (Function.prototype[Symbol.hasInstance].call(asked, value)) return true
  const error = value as Partial<Error> | null | undefined
  // Other libraries have a ValidationError too.
  return asked === ours && error?.name === name && String(error.message).startsWith('keelstate: ')
}
