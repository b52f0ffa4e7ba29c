import type { TestStore } from 'keelstate/conformance'
import { Binding } from '../tiny/binding.ts'
import { isObject, type Broken } from './broken.ts'

export const writing: Broken[] = [
  {
    fault: 'puts writes off',
    fails: ['6.1'],
    Binding: class extends Binding {
      override write(input: unknown) {
        queueMicrotask(() => super.write(input))
      }
    },
  },
  {
    fault: 'writes to its own copy',
    fails: ['6.1', '10.2', '11.1'],
    Binding: class extends Binding {
      copy: { state: unknown } | undefined
      override write(state: unknown) {
        this.copy = { state }
        this.host.requestRender()
      }
      override getState() {
        return this.copy ? this.copy.state : super.getState()
      }
    },
  },
  {
    fault: 'merges writes',
    fails: ['6.2'],
    Binding: class extends Binding {
      override write(input: unknown) {
        super.write(isObject(input) ? { ...(this.store.getState() as object), ...input } : input)
      }
    },
  },
  {
    fault: 'applies an updater to the state of the last render',
    fails: ['6.3', '6.7'],
    Binding: class extends Binding {
      override write(input: unknown) {
        super.write(typeof input === 'function' ? input(this.shown) : input)
      }
    },
  },
  {
    fault: 'makes a new writer on each render',
    fails: ['6.4'],
    Binding: class extends Binding {
      override writer() {
        return (input: unknown) => this.write(input)
      }
    },
  },
  {
    fault: 'cannot write until it has subscribed',
    fails: ['6.5'],
    Binding: class extends Binding {
      override write(input: unknown) {
        this.followed?.setState(input)
      }
    },
  },
  {
    fault: 'keeps writing to its first store',
    fails: ['8.6'],
    Binding: class extends Binding {
      first: TestStore | undefined
      override follow() {
        this.first ??= this.store
        super.follow()
      }
      override write(input: unknown) {
        ;(this.first ?? this.store).setState(input)
      }
    },
  },
  {
    fault: 'shows the written value, not what the store made of it',
    fails: ['9.5'],
    Binding: class extends Binding {
      written: unknown
      override write(input: unknown) {
        this.written = input
        super.write(input)
      }
      override getState() {
        return isObject(this.written) ? this.written : super.getState()
      }
    },
  },
]
