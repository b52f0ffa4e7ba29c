import { toData } from 'keelstate'
import { isEqual } from '../../core/src/equality.ts'
import { isPlainObject } from '../../core/src/shapes.ts'
import { nameOf, observeChanges } from './shared/changes.ts'
import { logErrors, releaseDelayedWrites } from './shared/links.ts'
import { expectCallback } from './shared/options.ts'
import { formatPath } from './shared/paths.ts'
import type { Disposes, UniversalPlugin } from './shared/types.ts'

/**
 * The options of `logger`.
 *
 * @example
 * const options: LoggerOptions = { name: 'cart', log: console.debug }
 */
export interface LoggerOptions {
  /** Starts each title. The default is `keelstate`. */
  name?: string
  /** Takes the place of `console.log`. `action` is the origin of a write that is no dispatch. */
  log?: (
    title: string,
    details: { action: unknown; before: unknown; after: unknown; changed: string[] },
  ) => void
}

/**
 * Prints each change: its action, the data before and after, and the paths that differ.
 *
 * @example
 * const store = new Store({ count: 0 }).with(logger({ name: 'counter' }))
 */
export function logger({ name = 'keelstate', log }: LoggerOptions = {}): UniversalPlugin<Disposes> {
  expectCallback(log, 'logger: log')
  // The title holds the user's text, which the console would read as a format string.
  const print = log ?? ((title, details) => console.log('%s', title, details))
  return (store) => {
    const stopObserving = observeChanges(store, (change) => {
      if (Object.is(change.before, change.after)) return
      const { meta } = change
      const action = meta.origin === 'dispatch' ? meta.action : meta.origin
      const before = toData(change.before)
      const after = toData(change.after)
      logErrors(() => {
        const changed = changedPaths(before, after)
        print(`${name}: ${nameOf(meta)}`, { action, before, after, changed })
      })
    })
    return {
      dispose() {
        releaseDelayedWrites(store)
        stopObserving()
      },
    }
  }
}

function changedPaths(first: unknown, second: unknown): string[] {
  const paths: string[] = []
  const entered = new Set<unknown>()

  function visit(before: unknown, after: unknown, path: unknown[]): void {
    if (Object.is(before, after)) return
    const old = childrenOf(before)
    const fresh = childrenOf(after)
    // An object is entered once, which bounds the work for cyclic and shared data.
    if (!old || !fresh || kindOf(before) !== kindOf(after) || entered.has(after)) {
      if (!isEqual(before, after)) paths.push(formatPath(path))
      return
    }
    entered.add(after)
    for (const key of new Set([...old.keys(), ...fresh.keys()])) {
      if (old.has(key) && fresh.has(key)) visit(old.get(key), fresh.get(key), [...path, key])
      else paths.push(formatPath([...path, key]))
    }
  }

  visit(first, second, [])
  return paths
}

function kindOf(value: unknown): unknown {
  return Object.getPrototypeOf(value)
}

function childrenOf(value: unknown): Map<unknown, unknown> | undefined {
  if (value instanceof Map) return value
  if (Array.isArray(value)) return new Map(value.entries())
  return isPlainObject(value) ? new Map(Object.entries(value)) : undefined
}
