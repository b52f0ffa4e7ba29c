import { toData } from 'keelstate'
import { addHooks, flushWrites, formatPath, isEqual, kindOf, type Commit } from 'keelstate/plugin'
import { logErrors } from './shared/log-errors.ts'
import { nameOf } from './shared/names.ts'
import { expectCallback } from './shared/options.ts'
import type { Disposes, UniversalPlugin } from './shared/types.ts'

/**
 * The options of `logger`.
 *
 * @example
 * const options: LoggerOptions = { name: 'cart', log: console.debug }
 */
export interface LoggerOptions {
  /** Starts each title. The default is `keelstate`. */
  name?: string | undefined
  /** Takes the place of `console.log`. For a write that is no dispatch, `action` is its name or origin. */
  log?:
    | ((
        title: string,
        details: { action: unknown; before: unknown; after: unknown; changed: string[] },
      ) => void)
    | undefined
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

  function onCommit(commit: Commit<unknown>): void {
    if (Object.is(commit.before, commit.after)) return
    const { meta } = commit
    const action = meta.origin === 'dispatch' ? meta.action : meta.name ? nameOf(meta) : meta.origin
    const before = toData(commit.before)
    const after = toData(commit.after)
    logErrors(() => {
      const changed = changedPaths(before, after)
      print(`${name}: ${nameOf(meta)}`, { action, before, after, changed })
    })
  }

  return (store) => {
    const removeHooks = addHooks(store, { onCommit })
    return {
      dispose() {
        flushWrites(store)
        removeHooks()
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

function childrenOf(value: unknown): Map<unknown, unknown> | undefined {
  const kind = kindOf(value)
  if (kind === 'map' || value instanceof Map) return value as Map<unknown, unknown>
  if (Array.isArray(value)) return new Map(value.entries())
  return kind === 'object' ? new Map(Object.entries(value as object)) : undefined
}
