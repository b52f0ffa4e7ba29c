import type { Binding, Source } from '../driver.ts'
import { expectEqual, show } from '../harness/expect.ts'
import type { Page } from '../harness/page.ts'
import {
  resolveSelector,
  type BindingAction,
  type BindingProgram,
  type BindingStep,
} from './bindings-plan.ts'
import type { BindingSpec, Writer } from './bindings-wishes.ts'
import { expectShown, takeSteps } from './program.ts'
import { catching, reducer, select, selectorOf, type SelectorName, type State } from './state.ts'
import { Stores } from './stores.ts'

interface Owned {
  binding: Binding
  /** What its reader has read, once for each run. */
  seen: unknown[]
  end: () => void
}

function write({ binding, seen }: Owned, writer: Writer, update: unknown, state: State): void {
  // Not every framework has an `update` of its own.
  const { setState, update: updateWith = setState } = binding
  if (writer === 'setState') setState(update)
  if (writer === 'dispatch') binding.dispatch!({ update })
  if (writer === 'update') updateWith(update)
  if (writer === 'assign') binding.assign!(update)
  if (writer === 'editAndAssign') {
    // Code may edit what its reader was given, and not read again.
    const isKept = seen.at(-1) === state && !Object.isFrozen(state)
    binding.assign!(Object.assign(isKept ? state : (binding.read() as State), update))
  }
  if (writer === 'editAndUpdate')
    updateWith((draft: State) => Object.assign(draft, reducer(draft, { update })))
}

export async function runBindings(page: Page, { kinds, steps }: BindingProgram): Promise<void> {
  const stores = new Stores(kinds)
  const storeSignal = page.signals.signal(0)
  const selectorSignal = page.signals.signal<SelectorName>('a')
  const owned = new Map<number, Owned>()
  const ended = new Map<number, Binding>()

  const bind = (spec: BindingSpec): Owned => {
    const { store, selector, reader, via, way } = spec
    const source = store === 'signal' ? () => stores.get(storeSignal.get()) : stores.get(store)
    const selectFrom =
      selector === 'signal' || selector === 'branch'
        ? (state: State) => select(resolveSelector(spec, state, selectorSignal.get), state)
        : selector === undefined
          ? undefined
          : selectorOf(selector)
    const handle = via && page.create(...(via === 'reducer' ? [reducer] : []), source)
    let made!: Omit<Owned, 'end'>
    const end = page.signals.own(() => {
      const bound = page.signals.bind({
        store: source,
        selector: selectFrom,
        handle,
        way,
      } as Source)
      const binding = { ...bound, read: () => catching(bound.read) }
      const seen = reader === 'effect' ? page.record(binding) : []
      if (reader === 'watcher') page.signals.watch([binding], ([value]) => seen.push(value))
      made = { binding, seen }
    })
    return { ...made, end }
  }

  const perform = (action: BindingAction): void => {
    if (action.kind === 'bind') owned.set(action.id, bind(action.spec))
    if (action.kind === 'setStore') storeSignal.set(action.store)
    if (action.kind === 'setSelector') selectorSignal.set(action.selector)
    if (action.kind === 'release') stores.release(action.store)
    if (action.kind === 'end') {
      owned.get(action.id)!.end()
      ended.set(action.id, owned.get(action.id)!.binding)
      owned.delete(action.id)
    }
    // What it gives is the framework's affair, but it must not subscribe again.
    if (action.kind === 'readEnded') ended.get(action.id)!.read()
    if (action.kind === 'read') {
      for (const [id, value] of action.expected) {
        expectShown(`the value of binding ${id}`, show(owned.get(id)!.binding.read()), value)
      }
    }
    if (action.kind === 'write') {
      const { store, input, through } = action
      const update = stores.toUpdate(store, input)
      if (through) write(owned.get(through.id)!, through.writer, update, stores.stateOf(store))
      else stores.get(store).setState(update)
    }
  }

  const take = async (step: BindingStep): Promise<void> => {
    const runsBefore = new Map([...owned].map(([id, { seen }]) => [id, seen.length]))
    await page.act(() => stores.run(() => step.actions.forEach(perform), step.isBatch))
    // A binding may follow a signal, or let go of its store, one effect later.
    await page.act()
    stores.expectStates(step.stores)
    for (const { id, value, isSpared } of step.effects) {
      const { seen } = owned.get(id)!
      expectShown(`what the reader of binding ${id} last read`, show(seen.at(-1)), value)
      if (!isSpared) continue
      const subject = `the runs of the reader of binding ${id}, which nothing concerned`
      expectEqual(subject, seen.length - runsBefore.get(id)!, 0)
    }
    stores.expectListeners(step.stores)
  }

  try {
    await takeSteps(steps, page.problems, take)
  } finally {
    for (const { end } of owned.values()) end()
  }
}
