import { isEqual } from 'keelstate/adapter'
import { Binding } from '../tiny/binding.ts'
import { isObject, type Broken, type RenderParameters } from './broken.ts'

const mounted = new Set<Binding>()
let lastWritten: { state: unknown } | undefined

export const reading: Broken[] = [
  {
    fault: 'compares the whole state by content',
    fails: ['1.7'],
    Binding: class extends Binding {
      override isStale() {
        return !isEqual(this.read(), this.shown)
      }
    },
  },
  {
    fault: 'clones the state',
    fails: ['3.1', '3.6', '3.7', '4.13'],
    Binding: class extends Binding {
      override render(...parameters: RenderParameters) {
        return structuredClone(super.render(...parameters))
      }
    },
  },
  {
    fault: 'proxies the state',
    fails: ['3.1', '3.6', '4.13'],
    Binding: class extends Binding {
      override render(...parameters: RenderParameters) {
        const value = super.render(...parameters)
        return isObject(value) ? new Proxy(value, {}) : value
      }
    },
  },
  {
    fault: 'freezes the state',
    fails: ['3.2'],
    Binding: class extends Binding {
      override getState() {
        return Object.freeze(super.getState())
      }
    },
  },
  {
    fault: 'tags the state',
    fails: ['3.2', '3.3'],
    Binding: class extends Binding {
      override getState() {
        const state = super.getState()
        return isObject(state) ? Object.assign(state, { [Symbol.for('seen')]: true }) : state
      }
    },
  },
  {
    fault: 'takes a function for an updater',
    fails: ['3.4', '4.4'],
    Binding: class extends Binding {
      override read() {
        const value = super.read()
        return typeof value === 'function' ? value(this.shown) : value
      }
    },
  },
  {
    fault: 'takes a falsy value for no value',
    fails: ['3.5'],
    Binding: class extends Binding {
      override read() {
        return super.read() || this.shown
      }
    },
  },
  {
    fault: 'awaits a promise',
    fails: ['3.8'],
    Binding: class extends Binding {
      settled: unknown
      override read() {
        const value = super.read()
        if (!(value instanceof Promise)) return value
        void value.then((result) => {
          if (result === this.settled) return
          this.settled = result
          this.catchUp()
        })
        return this.settled
      }
    },
  },
  {
    fault: 'renders each view as soon as it hears, children first',
    fails: ['3.9'],
    Binding: class extends Binding {
      override onChange() {
        if (this.isStale()) this.host.renderNow()
      }
    },
  },
  {
    fault: 'shares state between stores',
    fails: ['8.1'],
    Binding: class extends Binding {
      override onChange() {
        lastWritten = { state: this.store.getState() }
        for (const binding of mounted) binding.catchUp()
      }
      override getState() {
        return lastWritten ? lastWritten.state : super.getState()
      }
      override follow() {
        mounted.add(this)
        super.follow()
      }
      override end() {
        mounted.delete(this)
        lastWritten = undefined
        super.end()
      }
    },
  },
  {
    fault: 'gives each selector its own copy of the state',
    fails: ['9.1'],
    Binding: class extends Binding {
      override getState() {
        const state = super.getState()
        if (!isObject(state) || !this.selector) return state
        const copyField = ([key, value]: [string, unknown]) => [
          key,
          Array.isArray(value) ? [...value] : value,
        ]
        return { ...state, ...Object.fromEntries(Object.entries(state).map(copyField)) }
      }
    },
  },
  {
    fault: 'calls the functions that it finds in the state',
    fails: ['9.2'],
    Binding: class extends Binding {
      override getState() {
        const state = super.getState()
        for (const field of isObject(state) ? Object.values(state) : []) {
          if (typeof field === 'function') field()
        }
        return state
      }
    },
  },
]
