// What a one-row write costs any library whose state is immutable: a copy of the array.
import { updates } from './rows/models.ts'
import { createRow, createState } from './rows/page.ts'
import { expectSame, repeated, type Settings, type Trials } from './trial.ts'

function copy(settings: Settings): Trials {
  let state = createState(settings.size, settings.size)
  return {
    replaceRow: repeated('replaceRow', settings, (times) => {
      const row = createRow(1)
      for (let done = 0; done < times; done++) state = updates.replaceRow(state, row)
      expectSame(state.rows[1], row, 'row')
    }),
  }
}

export const entrants = { copy }
