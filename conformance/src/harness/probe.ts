import { Store, type ReadableStore, type Selector } from 'keelstate'
import type { Frame, TestStore, View, Write } from '../driver.ts'
import { show } from './expect.ts'

/** A view that remembers what the adapter gave it. */
export interface Probe<Value = unknown> extends View {
  /** One entry per render. */
  values: Value[]
  writers: Write[]
  /** The writer of the latest render. */
  write: Write
  read?: (() => unknown) | undefined
  onMounted?: ((probe: never) => void) | undefined
}

export interface ProbeOptions<State, Value> extends Pick<
  View,
  'handle' | 'context' | 'isFixed' | 'input' | 'frame' | 'awaits'
> {
  key?: string
  selector?: Selector<State, Value>
  /** By default, a string shows as it is and anything else as JSON. */
  text?: (value: Value) => string
  children?: (value: Value) => View[]
  onMounted?: (probe: Probe<Value>) => void
  provide?: { context: unknown; store: ReadableStore<unknown> | (() => ReadableStore<unknown>) }
}

export function probe<State, Value = State>(
  store: ReadableStore<State>,
  { text = asText, children, onMounted, ...fields }: ProbeOptions<State, Value> = {},
): Probe<Value> {
  const result: Probe<Value> = {
    key: 'only',
    ...(fields as Partial<View>),
    store: store as TestStore,
    onMounted,
    values: [],
    writers: [],
    write: (input) => result.writers.at(-1)!(input),
    render: (value, write, read) => {
      result.read = read
      result.values.push(value as Value)
      result.writers.push(write)
      return { text: text(value as Value), children: children?.(value as Value) ?? [] }
    },
    mounted: () => {
      onMounted?.(result)
    },
  }
  return result
}

/** A view that shows no text and never updates, to hold others. */
export function holder(views: View[], provide?: ProbeOptions<null, null>['provide']): View {
  views.forEach((view, index) => (view.key = String(index)))
  return probe(new Store(null), { text: () => '', children: () => views, provide })
}

/** A holder inside a frame. */
export function framed(frame: Frame, ...views: View[]): View {
  return Object.assign(holder(views), { frame })
}

/** A view that reads a store context. */
export function reader<State, Value = State>(
  context: unknown,
  options?: ProbeOptions<State, Value>,
): Probe<Value> {
  return probe(new Store(null as State), { ...options, context })
}

function asText(value: unknown): string {
  return typeof value === 'string' ? value : show(value)
}
