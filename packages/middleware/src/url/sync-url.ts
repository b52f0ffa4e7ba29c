import { toData, type Store, type WriteMeta } from 'keelstate'
import { addHooks, admit, flushWrites, isEqual, onCheckAdded } from 'keelstate/plugin'
import { attempt } from '../shared/attempt.ts'
import { expectOption } from '../shared/options.ts'
import type { DataOf, Disposes, PluginTarget } from '../shared/types.ts'
import { connect } from './connection.ts'
import { admitValues, formatValues, parseValues, pickValues, resolveFields } from './fields.ts'
import type { Data } from './fields.ts'
import type { UrlControls, UrlOptions } from './types.ts'

type Additions = Disposes & { url: UrlControls }

/**
 * Keeps top-level fields in the address, as one parameter each. Links, Back and Forward set the
 * store.
 *
 * @example
 * const filters = new Store({ q: '', page: 1 }).with(syncUrl({ push: ['page'] }))
 * setPartial(filters, { q: 'rope', page: 2 }) // the address gets ?q=rope&page=2
 */
export function syncUrl<Target extends PluginTarget>(
  options: UrlOptions<DataOf<NoInfer<Target>>> = {},
): (store: Target) => Additions {
  return (target) => attach(target as PluginTarget as Store<Data>, options as UrlOptions<Data>)
}

function attach(store: Store<Data>, options: UrlOptions<Data>): Additions {
  const fields = resolveFields(store, options)
  const names = fields.map(({ name }) => name)
  const search = (): string => formatValues(fields, store.getState())
  /** The values that each of this plugin's own writes brings. */
  const ownWrites = new WeakMap<WriteMeta, Data>()
  /** On a server, false until `load`. */
  let hasAddress = false
  let isApplying = false

  function apply(wanted: Data): void {
    hasAddress = true
    const state = store.getState()
    const load: WriteMeta = { origin: 'sync', isLoad: true, name: 'url' }
    const values = admitValues(fields, wanted, (some) =>
      attempt(() => admit(store, { ...toData(state), ...some }, load)),
    )
    if (isEqual(values, pickValues(fields, state))) return
    // `persist` takes any other write for an edit, which would conflict with data still to come.
    const meta: WriteMeta =
      state === store.getInitialState() ? { origin: 'hydrate', name: 'url' } : load
    ownWrites.set(meta, values)
    isApplying = true
    try {
      store.setState((latest) => ({ ...toData(latest), ...values }), meta)
    } finally {
      isApplying = false
    }
  }

  const follow = (address: string): void => apply(parseValues(fields, address, store.getState()))

  /** A check that was added later has not seen the values that the address gave. */
  function recheck(): void {
    if (hasAddress) apply(pickValues(fields, store.getState()))
  }

  const connection =
    globalThis.window && globalThis.document
      ? connect(names, options.router, { onLeave: () => flushWrites(store), onAddress: follow })
      : undefined
  connection?.catchUp()

  const cleanups = [
    onCheckAdded(store, recheck),

    // Saved data and the server's data leave the fields as the address has them.
    store.pushMiddleware((update, next, meta) => {
      const own = ownWrites.get(meta)
      if (!own) connection?.catchUp()
      if (!hasAddress || !(meta.isLoad || meta.origin === 'hydrate')) return next(update)
      // `persist` may hear of a new check first, and its data must not be refused for our values.
      if (!own) recheck()
      next((state) => {
        const loaded = typeof update === 'function' ? update(state) : update
        const values = own ?? pickValues(fields, state)
        return isEqual(values, pickValues(fields, loaded))
          ? loaded
          : { ...toData(loaded), ...values }
      })
    }),

    addHooks(store, {
      onCommit({ before, after, meta }) {
        const hasChanged = (name: string): boolean => !isEqual(before[name], after[name])
        if (ownWrites.has(meta) || !names.some(hasChanged)) return
        // An entry for a listener's answer to Back would be made again by each Back.
        connection?.send(search(), !isApplying && !!options.push?.some(hasChanged))
      },
    }),
  ]

  return {
    url: {
      search,
      load(href) {
        const isAddress = typeof href === 'string' || typeof href?.href === 'string'
        expectOption(isAddress, 'url.load: the argument', 'an address, such as request.url')
        connection?.catchUp()
        flushWrites(store)
        follow(/^[^?#]*([^#]*)/.exec(String(href))![1]!)
        connection?.send(search(), false)
      },
    },
    dispose() {
      flushWrites(store)
      connection?.close()
      for (const cleanup of cleanups) cleanup()
    },
  }
}
