/** The command was used wrongly, so there is no verdict. The message ends with the fix. */
export class UsageError extends Error {}

export function messageOf(error: unknown): string {
  // An error from a jsdom window is no instance of this realm's Error.
  const message = (error as Partial<Error> | undefined)?.message
  return typeof message === 'string' ? message : String(error)
}

export function orWrongUse<Value>(work: () => Value, advice: string = ''): Value {
  try {
    return work()
  } catch (error) {
    throw new UsageError(messageOf(error) + advice)
  }
}
