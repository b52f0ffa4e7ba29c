import { useStore as useNanostore } from '@nanostores/vue'
import { useSelector as useTanStack } from '@tanstack/vue-store'
import { useSelector as useXState } from '@xstate/store-vue'
import { focus, type Store } from 'keelstate'
import { useStore } from 'keelstate/vue'
import { createApp, defineComponent, h, nextTick, type Component } from 'vue'
import { rowTrials, split, type Range } from './rows.ts'
import * as models from './stores.ts'
import type { Model, Row, State } from './stores.ts'
import type { Settings, Trials } from './trial.ts'

interface Composables<Holder> {
  useCount: (store: Holder) => { readonly value: number }
  useRow: (store: Holder, index: number) => { readonly value: Row | undefined }
}

function entrant<Holder>(
  createModel: (initial: State) => Model<Holder>,
  { useCount, useRow }: Composables<Holder>,
): (settings: Settings) => Trials {
  function createTree(store: Holder, size: number, onRender: () => void): Component {
    const Counter = defineComponent(() => {
      const count = useCount(store)
      return () => {
        onRender()
        return h('output', count.value)
      }
    })
    const Item = defineComponent(
      (props: Range) => {
        const row = useRow(store, props.start)
        return () => {
          onRender()
          return h('p', row.value?.label)
        }
      },
      { props: ['start', 'length'] },
    )
    const Group: Component<Range> = defineComponent(
      (props: Range) => () => {
        const children = split(props).map((range) => h(range.length > 1 ? Group : Item, range))
        return h('div', children)
      },
      { props: ['start', 'length'] },
    )
    return () => h('div', [h(Counter), h(Group, { start: 0, length: size })])
  }

  return (settings) =>
    rowTrials((initial) => {
      const { store, ...writes } = createModel(initial)
      return {
        ...writes,
        // Vue has no synchronous flush. It renders in the next microtask.
        flush: (write) => {
          write()
          return nextTick()
        },
        mount: (container, onRender) => {
          const app = createApp(createTree(store, settings.size, onRender))
          app.mount(container)
          return () => app.unmount()
        },
      }
    }, settings)
}

const focusComposables: Composables<Store<State>> = {
  useCount: (store) => useStore(focus(store, 'count')).state,
  useRow: (store, index) => useStore(focus(store, 'rows', index)).state,
}

export const entrants = {
  keelstate: entrant(models.keelstateModel, {
    useCount: (store) => useStore(store, (state) => state.count).state,
    useRow: (store, index) => useStore(store, (state) => state.rows[index]).state,
  }),
  focus: entrant(models.keelstateModel, focusComposables),
  focusedWrites: entrant(models.focusedWritesModel, focusComposables),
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
