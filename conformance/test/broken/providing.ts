import type { Store } from 'keelstate'
import type { TestStore } from 'keelstate/conformance'
import { Context, type Owner, type Source } from '../tiny/context.ts'
import type { Broken } from './broken.ts'

const storesOfAllContexts = new WeakMap<Owner, TestStore>()

export const providing: Broken[] = [
  {
    fault: 'reaches only direct children',
    fails: ['11.1'],
    Context: class extends Context {
      override find(owner: Owner | undefined) {
        return owner?.parent && this.stores.get(owner.parent)
      }
    },
  },
  {
    fault: 'holds the store that was provided last',
    fails: ['11.2'],
    Context: class extends Context {
      last: TestStore | undefined
      override provide(owner: Owner, source: Source) {
        super.provide(owner, source)
        this.last = this.stores.get(owner)
      }
      override find() {
        return this.last
      }
    },
  },
  {
    fault: 'runs a factory once per context',
    fails: ['11.3', '12.7'],
    Context: class extends Context {
      made: TestStore | undefined
      override provide(owner: Owner, source: Source) {
        super.provide(owner, typeof source === 'function' ? (this.made ??= source()) : source)
      }
    },
  },
  {
    fault: 'uses one key for all contexts',
    fails: ['11.4'],
    Context: class extends Context {
      override stores = storesOfAllContexts
    },
  },
  {
    fault: 'says nothing of a missing provider',
    fails: ['11.5'],
    Context: class extends Context {
      override read(owner: Owner) {
        return this.find(owner)!
      }
    },
  },
  {
    fault: 'runs a factory on every render',
    fails: ['11.6'],
    Context: class extends Context {
      override provide(owner: Owner, source: Source) {
        this.scopes.delete(owner)
        super.provide(owner, source)
      }
    },
  },
  {
    fault: 'never disposes of the store that it made',
    fails: ['11.6'],
    Context: class extends Context {
      override close() {}
    },
  },
  {
    fault: 'disposes of a store that it was given',
    fails: ['11.7'],
    Context: class extends Context {
      override close(owner: Owner) {
        ;(this.stores.get(owner) as Store<unknown>).dispose()
      }
    },
  },
]
