// Solid 1, since the peers' adapters do not support Solid 2.
import { useStore as useNanostore } from '@nanostores/solid'
import { useSelector as useTanStack } from '@tanstack/solid-store'
import { useSelector as useXState } from '@xstate/store-solid'
import { focus, type Store } from 'keelstate'
import { useStore } from 'keelstate/solid'
import { createComponent, type JSX } from 'solid-js'
import { insert, render } from 'solid-js/web'
import { rowTrials, split, type App, type Range } from './rows.ts'
import * as models from './stores.ts'
import type { Model, Row, State } from './stores.ts'
import type { Settings, Trials } from './trial.ts'

interface Primitives<Holder> {
  useCount: (store: Holder) => () => number
  useRow: (store: Holder, index: number) => () => Row | undefined
  flush?: App['flush']
}

/** What Solid's compiler makes of `<tag>{content}</tag>`. */
function element(tag: string, content: JSX.Element | (() => JSX.Element)): HTMLElement {
  const parent = document.createElement(tag)
  insert(parent, content)
  return parent
}

function entrant<Holder>(
  createModel: (initial: State) => Model<Holder>,
  { useCount, useRow, flush = (write) => write() }: Primitives<Holder>,
): (settings: Settings) => Trials {
  function createTree(store: Holder, size: number, onRender: () => void): JSX.Element {
    const Counter = (): JSX.Element => {
      const count = useCount(store)
      return element('output', () => {
        onRender()
        return count()
      })
    }
    const Item = (props: Range): JSX.Element => {
      const row = useRow(store, props.start)
      return element('p', () => {
        onRender()
        return row()?.label
      })
    }
    const Group = (props: Range): JSX.Element =>
      element(
        'div',
        split(props).map((range) => createComponent(range.length > 1 ? Group : Item, range)),
      )
    const all = { start: 0, length: size }
    return element('div', [createComponent(Counter, {}), createComponent(Group, all)])
  }

  return (settings) =>
    rowTrials((initial) => {
      const { store, ...writes } = createModel(initial)
      return {
        ...writes,
        flush,
        mount: (container, onRender) =>
          render(() => createTree(store, settings.size, onRender), container),
      }
    }, settings)
}

/** keelstate's views follow a direct write in a microtask. The peers' do so at once. */
function flushInMicrotask(write: () => void): Promise<void> {
  write()
  return Promise.resolve()
}

const focusPrimitives: Primitives<Store<State>> = {
  flush: flushInMicrotask,
  useCount: (store) => useStore(focus(store, 'count')).state,
  useRow: (store, index) => useStore(focus(store, 'rows', index)).state,
}

export const entrants = {
  keelstate: entrant(models.keelstateModel, {
    flush: flushInMicrotask,
    useCount: (store) => useStore(store, (state) => state.count).state,
    useRow: (store, index) => useStore(store, (state) => state.rows[index]).state,
  }),
  focus: entrant(models.keelstateModel, focusPrimitives),
  focusedWrites: entrant(models.focusedWritesModel, focusPrimitives),
  tanstack: entrant(models.tanstackModel, {
    useCount: (store) => useTanStack(store, (state) => state.count),
    useRow: (store, index) => useTanStack(store, (state) => state.rows[index]),
  }),
  xstate: entrant(models.xstateModel, {
    useCount: (store) => useXState(store, (state) => state.context.count),
    useRow: (store, index) => useXState(store, (state) => state.context.rows[index]),
  }),
  nanostores: entrant(models.nanostoresModel, {
    useCount: (store) => useNanostore(store.count),
    useRow: (store, index) => useNanostore(store.rows[index]!),
  }),
}
