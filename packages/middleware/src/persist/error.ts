import { isErrorOf } from '../shared/errors.ts'
import { isClient, NoBrowserError } from './platform.ts'

declare const process: { env: { NODE_ENV?: string } }

/** Production builds drop this table, and name the kind instead. */
const explanations: Record<PersistError['kind'], string> = {
  read: 'cannot read the storage. Nothing is saved until a read succeeds; each edit and flush() tries again.',
  write:
    'cannot write to the storage. The state is still in memory; each edit and flush() tries again.',
  unserializable:
    'cannot save the state so that it loads again. Change that value, or leave it out with `pick`.',
  unreadable: 'cannot decode the stored text.',
  migration: 'cannot migrate the stored data. Each version needs a step that returns the new data.',
  invalid: 'cannot use the stored data.',
  conflict: 'cannot keep both the unsaved edits and the stored data, so the edits win.',
  newer:
    'found data from a newer version of the app, and will not save over it. Load the newer version.',
}

function explain(kind: PersistError['kind'], key: string): string {
  const isKept = ['unreadable', 'migration', 'invalid', 'conflict'].includes(kind)
  if (!isKept) return explanations[kind]
  return `${explanations[kind]} Before any save, the stored text is copied to "${key}.kept" or the next free key.`
}

/**
 * A load or a save that failed. `kind` says which step, and `cause` is the original error.
 *
 * @example
 * persist({ key: 'cart', onError: (error) => error.kind === 'newer' && showUpdateBanner() })
 */
export class PersistError extends Error {
  override readonly name = 'PersistError'
  declare readonly kind:
    | 'read'
    | 'write'
    | 'unserializable'
    | 'unreadable'
    | 'migration'
    | 'invalid'
    | 'conflict'
    | 'newer'
  declare readonly key: string

  constructor(kind: PersistError['kind'], key: string, cause: unknown) {
    let summary = `(${kind})`
    try {
      if (process.env.NODE_ENV !== 'production') summary = explain(kind, key)
    } catch {}
    super(`keelstate: persist "${key}" ${summary} ${(cause as Error | null)?.message ?? ''}`, {
      cause,
    })
    this.kind = kind
    this.key = key
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    return isErrorOf(this, PersistError, 'PersistError', value)
  }
}

export function logError(error: PersistError): void {
  // That a server has no browser storage is no news, and would be logged for every request.
  if (isClient() || !(error.cause instanceof NoBrowserError)) console.error(error)
}
