import { useSelector } from '@tanstack/preact-store'
import { useStore } from 'keelstate/preact'
import { cellsModel, focusModel, keelstateModel, tanstackModel } from '../rows/models.ts'
import { focusHooks, selectorHooks } from '../rows/readers.ts'
import type { Row } from '../rows/views.ts'
import type { Settings } from '../trial.ts'
import { entrant } from './components.tsx'

export const entrants = {
  keelstate: entrant(
    keelstateModel,
    selectorHooks((store, selector) => useStore(store, selector)),
  ),
  focus: entrant(focusModel, focusHooks(useStore)),
  tanstack: entrant(
    tanstackModel,
    selectorHooks((store, selector) => useSelector(store, selector)),
  ),
  signals: async (settings: Settings) => {
    // Importing it hooks into every component, which the other entrants must not pay for.
    const { signal } = await import('@preact/signals')
    return entrant(
      (initial) =>
        cellsModel(
          initial,
          (value) => signal(value),
          (cell) => cell.value,
          (cell, value) => (cell.value = value),
        ),
      (store) => ({
        useField: (key) => store[key].value as never,
        useRow: (id) => store.rows[id]!.value as Row,
      }),
    )(settings)
  },
}
