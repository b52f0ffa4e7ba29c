import { isEqual } from 'keelstate/adapter'
import type { View } from 'keelstate/conformance'
import { Binding } from '../tiny/binding.ts'
import { isObject, type Broken, type RenderParameters } from './broken.ts'

const resultsBySelector = new WeakMap<object, unknown>()

/** Knows nothing of Map, Set, Date, order or cycles. */
function haveEqualKeys(left: unknown, right: unknown): boolean {
  if (!isObject(left) || !isObject(right)) return Object.is(left, right)
  const keys = new Set([...Object.keys(left), ...Object.keys(right)])
  return [...keys].every((key) => haveEqualKeys(left[key], right[key]))
}

export const selecting: Broken[] = [
  {
    fault: 'ignores the selector',
    fails: ['4.1'],
    Binding: class extends Binding {
      override read() {
        return this.getState()
      }
    },
  },
  {
    fault: 'updates every view on every write',
    fails: ['4.2', '4.11', '9.3'],
    Binding: class extends Binding {
      override onChange() {
        this.host.requestRender()
      }
    },
  },
  {
    fault: 'compares with ===',
    fails: ['4.3'],
    Binding: class extends Binding {
      override onChange() {
        if (this.read() !== this.shown) this.host.requestRender()
      }
    },
  },
  {
    fault: 'selects only when the state has changed',
    fails: ['4.5'],
    Binding: class extends Binding {
      override read() {
        const last = this.selection
        return last && last.state === this.getState() ? last.value : super.read()
      }
    },
  },
  {
    fault: 'keeps a stale selector in its listener',
    fails: ['4.6'],
    Binding: class extends Binding {
      override subscribe(listener: () => void) {
        const { selector = (state: unknown) => state, store } = this
        return super.subscribe(() => {
          if (!isEqual(selector(store.getState()), this.shown)) listener()
        })
      }
    },
  },
  {
    fault: "lets a selector's error out of its listener",
    fails: ['4.8', '4.9', '4.10', '10.5'],
    Binding: class extends Binding {
      override isStale() {
        return !Object.is(this.read(), this.shown)
      }
    },
  },
  {
    fault: "swallows a selector's error",
    fails: ['4.9'],
    Binding: class extends Binding {
      override read() {
        try {
          return super.read()
        } catch {
          return this.shown
        }
      }
    },
  },
  {
    fault: 'compares each selection with the first',
    fails: ['4.12'],
    Binding: class extends Binding {
      first: unknown
      override onChange() {
        this.first ??= this.shown
        if (!Object.is(this.read(), this.first)) this.host.requestRender()
      }
    },
  },
  {
    fault: 'compares selections by reference',
    fails: ['5.1', '5.2', '5.9'],
    Binding: class extends Binding {
      override isEqual() {
        return false
      }
    },
  },
  {
    fault: 'compares selections by their keys, without a limit',
    fails: ['5.3', '5.4', '5.5', '5.6'],
    Binding: class extends Binding {
      override isEqual(kept: unknown, next: unknown) {
        return haveEqualKeys(kept, next)
      }
    },
  },
  {
    fault: 'compares selections as JSON',
    fails: ['5.3', '5.5', '9.4'],
    Binding: class extends Binding {
      override isEqual(kept: unknown, next: unknown) {
        return JSON.stringify(kept) === JSON.stringify(next)
      }
    },
  },
  {
    fault: 'runs the selector again although the state is the same',
    fails: ['5.7'],
    Binding: class extends Binding {
      override read() {
        if (this.selection) this.selection.selector = undefined
        return super.read()
      }
    },
  },
  {
    fault: 'compares deeply on every write',
    fails: ['5.8'],
    Binding: class extends Binding {
      override onChange() {
        if (this.selection) this.selection.result = this.selection.value
        super.onChange()
      }
    },
  },
  {
    fault: 'forgets its selection with each new selector',
    fails: ['5.9'],
    Binding: class extends Binding {
      override render(...[store, selector]: RenderParameters) {
        if (selector !== this.selector) this.selection = undefined
        return super.render(store, selector)
      }
    },
  },
  {
    fault: 'caches selections by selector',
    fails: ['8.2'],
    Binding: class extends Binding {
      override read() {
        const selector: View['selector'] = this.selector
        if (!selector) return super.read()
        if (!resultsBySelector.has(selector)) resultsBySelector.set(selector, super.read())
        return resultsBySelector.get(selector)
      }
      override onChange() {
        if (this.selector) resultsBySelector.delete(this.selector)
        super.onChange()
      }
    },
  },
]
