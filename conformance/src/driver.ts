import type { Selector, Store } from 'keelstate'
import { checkDriver } from './check-driver.ts'
import type { CORE_FEATURES, FRAMEWORK_FEATURES } from './features.ts'

/** The store that a scenario hands to the adapter. It counts its listeners. */
export type TestStore = Pick<
  Store<unknown>,
  'getState' | 'getInitialState' | 'setState' | 'subscribe'
>

/** The adapter's writer: `setState`, or for a `handle` whichever writer `create` gave. */
export type Write = (input: unknown) => void

/**
 * The one prop of the driver's component. The component binds `store` with `selector`, passes the
 * value to `render`, and shows the result. Only the first three fields matter for the basic tier.
 */
export interface View<Handle = unknown, Context = unknown> {
  store: TestStore
  /** Call once per update. Show `text` in a `<p>`, then one component for each of `children`. */
  render(value: unknown, write: Write): { text: string; children: View<Handle, Context>[] }
  /** Call once, from the earliest effect that runs after the component's first render. */
  mounted(): void
  /** Tells this view from its siblings. */
  key: string
  /** A view that has a selector always has one, but a later view may bring another. */
  selector?: Selector<unknown, unknown>
  /** A result of the driver's `create`. Call it with `selector`, in place of binding `store`. */
  handle?: Handle
  /** A result of `createStoreContext`. Read it with `selector`, in place of binding `store`. */
  context?: Context
  /** Provide this store or factory to the children. */
  provide?: { context: Context; store: TestStore | (() => TestStore) }
}

export interface Mounted<Handle = unknown, Context = unknown> {
  unmount(): unknown
  /** Gives the component a new `view` prop. Needed for `props` and `swap`. */
  update?(view: View<Handle, Context>): unknown
}

/**
 * - `selectors`: the component applies `view.selector`.
 * - `children`: it renders the children that `view.render` returns, by key.
 * - `props`: it follows a new `view` and its selector.
 * - `swap`: it follows a new `view.store`.
 */
export type Feature = (typeof CORE_FEATURES | typeof FRAMEWORK_FEATURES)[number]

export type Lacks = { [Name in (typeof FRAMEWORK_FEATURES)[number]]?: string | undefined }

/** A feature, or one of the driver's optional functions. */
export type Capability = Feature | 'create' | 'createStoreContext' | 'renderToString' | 'hydrate'

/**
 * Connects one adapter to the suite. Any function may be async. An error that the framework catches
 * should be thrown again or passed to `console.error`.
 */
export interface Driver<Handle = unknown, Context = unknown> {
  name: string
  /** The framework's version, for the report. */
  version?: string
  mount(
    view: View<Handle, Context>,
    container: HTMLElement,
  ): Mounted<Handle, Context> | Promise<Mounted<Handle, Context>>
  /** Runs `work` and waits until the DOM is up to date. The default waits for one task. */
  act?(work: () => void): unknown
  supports?: readonly Feature[]
  /** For each feature that the framework itself lacks, why. Its rules are then not applicable. */
  lacks?: Lacks | undefined
  /** The framework renders every view on any change, so no rule blames the adapter for that. */
  redrawsEverything?: boolean | undefined
  /** The adapter's own function of this name. */
  create?(...parameters: never[]): unknown
  /** The adapter's own function of this name. */
  createStoreContext?(): unknown
  /** Renders with the framework's server renderer. */
  renderToString?(view: View<Handle, Context>): string | Promise<string>
  /** Like `mount`, for a container that holds what `renderToString` returned. */
  hydrate?(
    view: View<Handle, Context>,
    container: HTMLElement,
  ): Mounted<Handle, Context> | Promise<Mounted<Handle, Context>>
}

/**
 * Declares a driver, and throws an error that names the fix if it is malformed.
 *
 * @example
 * export default defineDriver({ name: 'mine', mount: (view, container) => mountProbe(view, container) })
 */
export function defineDriver<Handle = unknown, Context = unknown>(
  driver: Driver<Handle, Context>,
): Driver<Handle, Context> {
  checkDriver(driver)
  return driver
}

export function hasCapability(driver: Driver, capability: Capability): boolean {
  return (
    typeof driver[capability as keyof Driver] === 'function' ||
    (driver.supports ?? []).includes(capability as Feature)
  )
}
