import type { TestStore } from 'keelstate/conformance'
import { Binding } from '../tiny/binding.ts'
import type { Broken, RenderParameters } from './broken.ts'

const onlyListener = new WeakMap<TestStore, () => void>()
const bindingsOf = new WeakMap<TestStore, Binding[]>()
const everFollowed = new WeakSet<TestStore>()
const everyBinding = new Set<Binding>()

export const subscribing: Broken[] = [
  {
    fault: 'shows the initial state until an effect has run',
    fails: ['1.1'],
    Binding: class extends Binding {
      override getState() {
        return this.followed ? super.getState() : this.store.getInitialState()
      }
    },
  },
  {
    fault: 'never subscribes',
    fails: ['1.2', '2.1'],
    Binding: class extends Binding {
      override follow() {}
    },
  },
  {
    fault: 'misses the early write',
    fails: ['1.3', '1.9'],
    Binding: class extends Binding {
      override catchUp() {}
    },
  },
  {
    fault: 'keeps one callback per store',
    fails: ['1.4'],
    Binding: class extends Binding {
      override subscribe(listener: () => void) {
        onlyListener.set(this.store, listener)
        return super.subscribe(() => onlyListener.get(this.store)!())
      }
    },
  },
  {
    fault: 'drops the writes that follow a scheduled update',
    fails: ['1.5', '1.8'],
    Binding: class extends Binding {
      captured: { state: unknown } | undefined
      override onChange() {
        this.captured ??= { state: this.store.getState() }
        this.host.requestRender()
      }
      override getState() {
        return this.captured ? this.captured.state : super.getState()
      }
      override catchUp() {
        this.captured = undefined
      }
    },
  },
  {
    fault: 'renders twice for one notification',
    fails: ['1.6'],
    Binding: class extends Binding {
      override onChange() {
        this.host.renderNow()
        this.host.requestRender()
      }
    },
  },
  {
    fault: 'calls subscribe detached from its store',
    fails: ['1.10'],
    Binding: class extends Binding {
      override subscribe(listener: () => void) {
        const { subscribe } = this.store
        return subscribe(listener)
      }
    },
  },
  {
    fault: 'leaks its listener',
    fails: ['2.1', '2.2', '2.6', '2.8', '8.5', '10.6', '11.7', '13.1'],
    Binding: class extends Binding {
      override end() {}
    },
  },
  {
    fault: 'lets the first view to leave end a shared subscription',
    fails: ['2.3'],
    Binding: class extends Binding {
      override follow() {
        bindingsOf.set(this.store, [...(bindingsOf.get(this.store) ?? []), this])
        super.follow()
      }
      override end() {
        for (const binding of bindingsOf.get(this.store) ?? []) binding.unsubscribe?.()
      }
    },
  },
  {
    fault: 'never subscribes to a store a second time',
    fails: ['2.4'],
    Binding: class extends Binding {
      override follow() {
        if (!everFollowed.has(this.store)) super.follow()
        everFollowed.add(this.store)
      }
    },
  },
  {
    fault: 'adds a listener on every render',
    fails: ['2.5'],
    Binding: class extends Binding {
      override commit() {
        this.subscribe(() => this.onChange())
        this.catchUp()
      }
    },
  },
  {
    fault: 'subscribes while rendering, and cleans up only after a mount',
    fails: ['2.7'],
    Binding: class extends Binding {
      hasMounted = false
      override render(...parameters: RenderParameters) {
        const value = super.render(...parameters)
        if (!this.followed && this.host.phase === 'live') this.follow()
        return value
      }
      override commit() {
        this.hasMounted = true
        super.commit()
      }
      override end() {
        if (this.hasMounted) super.end()
      }
    },
  },
  {
    fault: 'subscribes again on every render',
    fails: ['4.7', '10.3'],
    Binding: class extends Binding {
      override commit() {
        this.follow()
        this.catchUp()
      }
    },
  },
  {
    fault: 'reads its store prop once',
    fails: ['8.4', '10.4'],
    Binding: class extends Binding {
      override render(...[store, selector]: RenderParameters) {
        return super.render(this.followed ?? store, selector)
      }
    },
  },
  {
    fault: 'keeps listening to the store that was swapped out',
    fails: ['8.5'],
    Binding: class extends Binding {
      override follow() {
        this.unsubscribe = undefined
        super.follow()
      }
    },
  },
  {
    fault: 'moves to a new store only if the value differs',
    fails: ['8.7'],
    Binding: class extends Binding {
      committed: unknown
      override commit() {
        if (!this.followed || this.committed !== this.shown) super.commit()
        this.committed = this.shown
      }
    },
  },
  {
    fault: 'runs every selector when any store notifies',
    fails: ['10.1'],
    Binding: class extends Binding {
      override follow() {
        everyBinding.add(this)
        super.follow()
      }
      override onChange() {
        for (const binding of everyBinding) {
          binding.selection = undefined
          binding.catchUp()
        }
      }
      override end() {
        everyBinding.delete(this)
        super.end()
      }
    },
  },
]
