import { describe } from '../errors.ts'
import type { Watch } from '../focus/watch.ts'
import { getInitialState, getServerState } from '../server/server-state.ts'
import type { Notifier } from '../store/notifier.ts'
import type { ReadableStore } from '../types.ts'

export type Compute = (...states: unknown[]) => unknown

/**
 * One store in a graph of combined stores. A derived node has `compute` and `sources`. A dependency
 * has a `store` to ask instead.
 */
export interface StoreNode {
  store?: ReadableStore<unknown>
  compute?: Compute
  sources: StoreNode[]
  /**
   * The dependencies that the sources lead to, through any number of derived nodes. One look at
   * them tells whether a whole chain is current, and a change reaches the chain's end in one step.
   */
  dependencies: StoreNode[]
  /** One for each kind of state. */
  caches: (Cache | undefined)[]
}

/** The one subscription to a dependency, for all the combined stores on it that have subscribers. */
export interface SharedSubscription {
  watch: Watch
  dependents: Set<{ deliver(caller: Notifier, errors: unknown[]): void }>
}

/** Which of a store's states is asked for. Each has its own cache, as hydration reads two in turn. */
export type StateKind = typeof CURRENT | typeof SERVER | typeof INITIAL
export const CURRENT = 0
export const SERVER = 1
export const INITIAL = 2

const NOTHING = {}
const IDLE = -1

/** Counts the changes that dependencies were found to have. */
let clock = 0
// A write inside a batch, or to another library's store, may not have been announced yet, so every
// read asks the dependencies. One may be made of combined stores too, and is asked once per pass.
let pass = 0
let isAsking = false

export function cacheOf(node: StoreNode, kind: StateKind): Cache {
  return (node.caches[kind] ??= new Cache(node, kind))
}

/** A node's last evaluation, for one kind of state. */
export class Cache {
  node: StoreNode
  kind: StateKind
  store: ReadableStore<unknown> | undefined
  compute: Compute | undefined
  dependencies: Cache[]
  /** Found on the first visit. To find them here would recurse down the whole chain. */
  sources: Cache[] | undefined
  inputs: unknown[]
  /** The state, or what was thrown in its place. */
  outcome: unknown = NOTHING
  hasFailed = false
  /** The clock when a dependency was found changed, or a derived node was brought up to date. */
  time = -1
  askedInPass = 0
  /** While the cache is being brought up to date, the next source to visit. */
  cursor: number = IDLE
  /** The cache to go on with afterwards. */
  waiting: Cache | undefined
  /** Whether the node has a cache for another kind of state, whose result may fit this one too. */
  hasSiblings = false
  /** A dependency has one while a store that is derived from it has subscribers. */
  subscription: SharedSubscription | undefined

  constructor(node: StoreNode, kind: StateKind) {
    this.node = node
    this.kind = kind
    this.store = node.store
    this.compute = node.compute
    this.dependencies = node.store
      ? [this]
      : node.dependencies.map((dependency) => cacheOf(dependency, kind))
    this.inputs = node.sources.map(() => NOTHING)
    for (const sibling of node.caches) if (sibling) sibling.hasSiblings = this.hasSiblings = true
  }

  read(): unknown {
    this.update()
    if (this.cursor !== IDLE) throw new Error(describe('combine cycle'))
    if (this.hasFailed) throw this.outcome
    return this.outcome
  }

  update(): void {
    const { dependencies } = this
    let hasChanged = this.time < 0
    if (!isAsking) pass++
    for (let index = 0; index < dependencies.length; index++) {
      const dependency = dependencies[index]!
      if (dependency.askedInPass !== pass) ask(dependency)
      if (dependency.time > this.time) hasChanged = true
    }
    if (hasChanged && !this.store && this.cursor === IDLE) refresh(this)
  }
}

function ask(dependency: Cache): void {
  const { kind } = dependency
  const store = dependency.store!
  let outcome: unknown
  let hasFailed = false
  const wasAsking = isAsking
  isAsking = true
  dependency.askedInPass = pass
  try {
    if (kind === CURRENT) outcome = store.getState()
    else outcome = kind === SERVER ? getServerState(store) : getInitialState(store)
  } catch (error) {
    outcome = error
    hasFailed = true
  }
  isAsking = wasAsking
  if (Object.is(outcome, dependency.outcome)) return
  dependency.outcome = outcome
  dependency.hasFailed = hasFailed
  dependency.time = ++clock
}

function isStale({ dependencies, time, cursor }: Cache): boolean {
  if (cursor !== IDLE) return false
  for (let index = 0; index < dependencies.length; index++) {
    if (dependencies[index]!.time > time) return true
  }
  return time < 0
}

/** Recomputes from the dependencies down. It is a loop, so that no chain is too long for the stack. */
function refresh(target: Cache): void {
  const now = clock
  // What a `compute` reads or writes by itself is no part of this pass.
  const wasAsking = isAsking
  isAsking = false
  let cache: Cache | undefined = target
  cache.cursor = 0
  while (cache) {
    const sources: Cache[] = cache.sources ?? findSources(cache)
    if (cache.cursor < sources.length) {
      const source: Cache = sources[cache.cursor++]!
      if (!isStale(source)) continue
      source.waiting = cache
      source.cursor = 0
      cache = source
    } else {
      recompute(cache, sources)
      const waiting: Cache | undefined = cache.waiting
      cache.time = now
      cache.cursor = IDLE
      cache.waiting = undefined
      cache = waiting
    }
  }
  isAsking = wasAsking
}

function findSources(cache: Cache): Cache[] {
  return (cache.sources = cache.node.sources.map((source) => cacheOf(source, cache.kind)))
}

function recompute(cache: Cache, sources: Cache[]): void {
  const { inputs, compute } = cache
  let hasChanged = cache.time < 0
  let known: Pick<Cache, 'outcome' | 'hasFailed'> | undefined
  for (let index = 0; index < sources.length; index++) {
    const source = sources[index]!.cursor === IDLE ? sources[index]! : cycle()
    if (source.hasFailed) known ??= source
    if (Object.is(source.outcome, inputs[index])) continue
    inputs[index] = source.outcome
    hasChanged = true
  }
  if (!hasChanged) return
  if (cache.hasSiblings) known ??= findEqualSibling(cache)
  cache.hasFailed = !!known?.hasFailed
  try {
    cache.outcome = known ? known.outcome : call(compute!, inputs)
  } catch (error) {
    cache.outcome = error
    cache.hasFailed = true
  }
}

/** Engines inline a plain call, and not one with a spread. */
function call(compute: Compute, inputs: unknown[]): unknown {
  if (inputs.length === 1) return compute(inputs[0])
  return inputs.length === 2 ? compute(inputs[0], inputs[1]) : compute(...inputs)
}

function cycle(): Pick<Cache, 'outcome' | 'hasFailed'> {
  return { outcome: new Error(describe('combine cycle')), hasFailed: true }
}

/** The node's other cache with the same inputs: a hydrated view must not get a second object. */
function findEqualSibling({ node, inputs }: Cache): Cache | undefined {
  return node.caches.find(
    (other) =>
      other?.cursor === IDLE &&
      other.time >= 0 &&
      other.inputs.every((input, index) => Object.is(input, inputs[index])),
  )
}
