import { Binding } from '../tiny/binding.ts'
import type { Broken, RenderParameters } from './broken.ts'

let requestState: { state: unknown } | undefined

export const serving: Broken[] = [
  {
    fault: 'renders nothing on the server',
    fails: ['12.1'],
    Binding: class extends Binding {
      override read() {
        return this.host.phase === 'live' ? super.read() : ''
      }
    },
  },
  {
    fault: 'subscribes on the server',
    fails: ['12.2', '12.3'],
    Binding: class extends Binding {
      override render(...parameters: RenderParameters) {
        const value = super.render(...parameters)
        if (this.host.phase === 'server') this.follow()
        return value
      }
    },
  },
  {
    fault: 'subscribes on the server for a moment',
    fails: ['12.3'],
    Binding: class extends Binding {
      override render(...parameters: RenderParameters) {
        const value = super.render(...parameters)
        if (this.host.phase === 'server') this.subscribe(() => {})()
        return value
      }
    },
  },
  {
    fault: 'overlooks the data given to hydrate',
    fails: ['12.4', '13.5', '13.6'],
    Binding: class extends Binding {
      override getState() {
        return this.host.phase === 'live' ? super.getState() : this.store.getInitialState()
      }
    },
  },
  {
    fault: 'renders the live state on the server',
    fails: ['12.5'],
    Binding: class extends Binding {
      override getState() {
        return this.host.phase === 'server' ? this.store.getState() : super.getState()
      }
    },
  },
  {
    fault: "keeps a request's state at module level until the task ends",
    fails: ['12.6'],
    Binding: class extends Binding {
      override getState() {
        if (this.host.phase !== 'server') return super.getState()
        setTimeout(() => (requestState = undefined))
        requestState ??= { state: super.getState() }
        return requestState.state
      }
    },
  },
  {
    fault: 'stays on the server state after hydration',
    fails: ['13.1', '13.2'],
    Binding: class extends Binding {
      wasHydrated = this.host.phase === 'hydrating'
      override getState() {
        return this.wasHydrated ? this.store.getInitialState() : super.getState()
      }
    },
  },
  {
    fault: 'hydrates with the live state',
    fails: ['13.2', '13.3', '13.4', '13.6'],
    Binding: class extends Binding {
      override getState() {
        return this.host.phase === 'hydrating' ? this.store.getState() : super.getState()
      }
    },
  },
]
