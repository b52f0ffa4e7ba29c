import { useStore as useNanostore } from '@nanostores/react'
import { useSelector as useTanStack } from '@tanstack/react-store'
import { useSelector as useXState } from '@xstate/store-react'
import { focus, type Store } from 'keelstate'
import { useStore } from 'keelstate/react'
import { createElement, memo, type ReactNode } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { Provider, useSelector as useRedux } from 'react-redux'
import { useStore as useZustand } from 'zustand'
import { rowTrials, split, type Range } from './rows.ts'
import * as models from './stores.ts'
import type { Model, Row, State } from './stores.ts'
import type { Settings, Trials } from './trial.ts'

interface Hooks<Holder> {
  useCount: (store: Holder) => number
  useRow: (store: Holder, index: number) => Row | undefined
  provide?: (store: Holder, children: ReactNode) => ReactNode
}

export function entrant<Holder>(
  createModel: (initial: State) => Model<Holder>,
  { useCount, useRow, provide = (_, children) => children }: Hooks<Holder>,
): (settings: Settings) => Trials {
  interface Props extends Range {
    store: Holder
    onRender: () => void
  }
  const Counter = memo(({ store, onRender }: Props) => {
    onRender()
    return createElement('output', null, useCount(store))
  })
  const Item = memo(({ store, onRender, start }: Props) => {
    onRender()
    return createElement('p', null, useRow(store, start)?.label)
  })
  const Group = memo((props: Props): ReactNode => {
    const children = split(props).map((range) =>
      createElement(range.length > 1 ? Group : Item, { ...props, ...range, key: range.start }),
    )
    return createElement('div', null, children)
  })

  return (settings) =>
    rowTrials((initial) => {
      const { store, ...writes } = createModel(initial)
      return {
        ...writes,
        flush: flushSync,
        mount: (container, onRender) => {
          const props = { store, onRender, start: 0, length: settings.size }
          const tree = [createElement(Counter, props), createElement(Group, props)]
          const root = createRoot(container)
          flushSync(() => root.render(provide(store, createElement('div', null, ...tree))))
          return () => root.unmount()
        },
      }
    }, settings)
}

const focusHooks: Hooks<Store<State>> = {
  useCount: (store) => useStore(focus(store, 'count')),
  useRow: (store, index) => useStore(focus(store, 'rows', index)),
}

export const entrants = {
  keelstate: entrant(models.keelstateModel, {
    useCount: (store) => useStore(store, (state) => state.count),
    useRow: (store, index) => useStore(store, (state) => state.rows[index]),
  }),
  focus: entrant(models.keelstateModel, focusHooks),
  focusedWrites: entrant(models.focusedWritesModel, focusHooks),
  zustand: entrant(models.zustandModel, {
    useCount: (store) => useZustand(store, (state) => state.count),
    useRow: (store, index) => useZustand(store, (state) => state.rows[index]),
  }),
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
  redux: entrant(models.reduxModel, {
    useCount: () => useRedux((state: State) => state.count),
    useRow: (_, index) => useRedux((state: State) => state.rows[index]),
    provide: (store, children) => createElement(Provider, { store, children }),
  }),
  /** The same tree with no subscriptions: what React and the DOM cost by themselves. */
  none: entrant((store) => ({ store, increment: () => {}, replaceRow: () => {} }), {
    useCount: (state) => state.count,
    useRow: (state, index) => state.rows[index],
  }),
}
