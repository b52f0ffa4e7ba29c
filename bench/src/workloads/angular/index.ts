import { computed, createComponent, Injector, inputBinding, type Type } from '@angular/core'
import { createApplication } from '@angular/platform-browser'
import { patchState, signalStore, withState } from '@ngrx/signals'
import { injectSelector } from '@tanstack/angular-store'
import { connectStore } from 'keelstate/angular'
import {
  copyingWrites,
  focusModel,
  keelstateModel,
  tanstackModel,
  type Model,
} from '../rows/models.ts'
import { focusBindings, selectorBindings } from '../rows/readers.ts'
import { entrantsIn } from '../rows/trials.ts'
import type { Bindings, State } from '../rows/views.ts'
import type { Entrant } from '../trial.ts'
import { BINDINGS, List, Tree } from './components.ts'

function entrant<Holder>(
  createModel: (initial: State) => Model<Holder>,
  createBindings: (store: Holder) => Bindings,
): Entrant {
  return async (settings) => {
    const app = await createApplication()
    return entrantsIn<Bindings>({
      flush: (write) => {
        write()
        app.tick()
      },
      mount: (container, layout, useValue) => {
        const page = createComponent((layout === 'list' ? List : Tree) as Type<unknown>, {
          hostElement: container.appendChild(document.createElement('div')),
          environmentInjector: app.injector,
          elementInjector: Injector.create({ providers: [{ provide: BINDINGS, useValue }] }),
          bindings: layout === 'list' ? [] : [inputBinding('size', () => layout)],
        })
        app.attachView(page.hostView)
        app.tick()
        return () => {
          page.destroy()
          container.replaceChildren()
        }
      },
    })(
      createModel,
      createBindings,
    )(settings)
  }
}

function ngrxModel(initial: State) {
  const Table = signalStore({ protectedState: false }, withState(initial))
  const store = Injector.create({ providers: [Table] }).get(Table)
  return { store, ...copyingWrites((updater) => patchState(store, updater)) }
}

export const entrants = {
  keelstate: entrant(
    keelstateModel,
    selectorBindings((store, selector) => connectStore(store, selector).state),
  ),
  focus: entrant(
    focusModel,
    focusBindings((getStore) => connectStore(getStore).state),
  ),
  tanstack: entrant(
    tanstackModel,
    selectorBindings((store, selector) => injectSelector(store, selector)),
  ),
  ngrx: entrant(ngrxModel, (store) => ({
    field: (key) => store[key] as never,
    row: (id) => computed(() => store.rows()[id()]!),
  })),
}
