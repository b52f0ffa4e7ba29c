import { checkDriver } from './check-driver.ts'
import type { CORE_FEATURES, FRAMEWORK_FEATURES, FRAMEWORK_FIELDS } from './features.ts'
import type { HeldView } from './held-view.ts'
import type { Signals } from './signals.ts'
import type { View } from './view.ts'

export type { HeldView } from './held-view.ts'
export type { Binding, Signals, Source } from './signals.ts'
export type { Frame, TestStore, View, Write } from './view.ts'

export interface Mounted<Handle = unknown, Context = unknown> {
  unmount(): unknown
  /** Gives the component a new `view` prop. Needed for `props` and `swap`. */
  update?(view: View<Handle, Context>): unknown
}

/** Something that the driver's component does. The page on drivers says what each one asks for. */
export type Feature = (typeof CORE_FEATURES | typeof FRAMEWORK_FEATURES)[number]

type FrameworkCapability = (typeof FRAMEWORK_FEATURES | typeof FRAMEWORK_FIELDS)[number]

export type Lacks = { [Name in FrameworkCapability]?: string | undefined }

/** A feature, or one of the driver's optional fields. */
export type Capability =
  | Feature
  | FrameworkCapability
  | 'create'
  | 'createStoreContext'
  | 'renderToString'
  | 'hydrate'

/**
 * Connects one adapter to the suite. Any function may be async. An error that the framework catches
 * should be thrown again or passed to `console.error`.
 */
export interface Driver<Handle = unknown, Context = unknown> {
  name: string
  /** The framework's version, for the report. */
  version?: string | undefined
  mount(
    view: View<Handle, Context>,
    container: HTMLElement,
  ): Mounted<Handle, Context> | Promise<Mounted<Handle, Context>>
  /** Runs `work` and waits until the DOM is up to date. The default waits for one task. */
  act?(work: () => void): unknown
  supports?: readonly Feature[] | undefined
  /** For each capability that the framework itself lacks, why. Its rules are then not applicable. */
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
  /**
   * Renders with the server renderer that waits for lazy views. Gives the HTML that can hydrate
   * first, and then each whole piece that a stream sends after it.
   */
  renderToStream?(view: View<Handle, Context>): Promise<string[]>
  /** Like `hydrate`, for the first piece. It must not wait for lazy views. */
  hydrateStream?(
    view: View<Handle, Context>,
    container: HTMLElement,
  ): Mounted<Handle, Context> | Promise<Mounted<Handle, Context>>
  /** Like `mount`, in a framework that holds a change back while something that it caused loads. */
  mountHeld?(view: HeldView<Handle, Context>, container: HTMLElement): Mounted | Promise<Mounted>
  signals?: Signals<Handle, Context> | undefined
  /** Names for the adapter's other ways to bind and read. A view asks for one by its `way`. */
  ways?: readonly string[] | undefined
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
    driver[capability as keyof Driver] !== undefined ||
    (driver.supports ?? []).includes(capability as Feature)
  )
}
