const explanations = {
  read: 'cannot read the storage. Nothing is saved until a read succeeds; each edit and flush() tries again.',
  write:
    'cannot write to the storage. The state is still in memory; each edit and flush() tries again.',
  unserializable:
    'cannot save the state. Keep that value as plain data, or leave it out with `pick`.',
  unreadable: 'cannot decode the stored text.',
  migration: 'cannot migrate the stored data.',
  invalid: 'cannot use the stored data.',
  newer:
    'found data from a newer version of the app, and will not save over it. Load the newer version.',
} as const

/**
 * A load or a save that failed. `kind` says which step, and `cause` is the original error.
 *
 * @example
 * persist({ key: 'cart', onError: (error) => error.kind === 'newer' && location.reload() })
 */
export class PersistError extends Error {
  override readonly name = 'PersistError'
  readonly kind:
    | 'read'
    | 'write'
    | 'unserializable'
    | 'unreadable'
    | 'migration'
    | 'invalid'
    | 'newer'
  readonly key: string

  constructor(kind: PersistError['kind'], key: string, cause: unknown) {
    const reason = (cause as Partial<Error> | null | undefined)?.message ?? cause
    const parts = [`keelstate: persist "${key}" ${explanations[kind]}`]
    if (isBadData(kind)) parts.push(`It will be copied to "${keptKey(key, 1)}" before any save.`)
    if (typeof reason === 'string') parts.push(`Cause: ${reason}`)
    super(parts.join(' '), { cause })
    this.kind = kind
    this.key = key
  }
}

/** True if saving may go on, once the stored text has been kept. */
export function isBadData(kind: PersistError['kind']): boolean {
  return kind === 'unreadable' || kind === 'migration' || kind === 'invalid'
}

/** Where the `count`th text that could not be loaded is kept. */
export function keptKey(key: string, count: number): string {
  return count === 1 ? `${key}.kept` : `${key}.kept.${count}`
}
