import type { Selector, Store } from 'keelstate'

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
  /**
   * Call once per update. Show `text` in a `<p>`, then one component for each of `children`.
   * `read` is needed for `currentReads`, and reads the binding as an event handler would.
   */
  render(
    value: unknown,
    write: Write,
    read?: () => unknown,
  ): { text: string; children: View<Handle, Context>[] }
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
  /** No later view replaces this one. Give the adapter `store` and `selector` themselves. */
  isFixed?: boolean | undefined
  /** After the `<p>`, show an `<input>` that is bound both ways to the value, or to a field of it. */
  input?: { field?: string | undefined } | undefined
  /** Whoever renders this view puts it inside this. A view keeps its kind of frame. */
  frame?: Frame | undefined
  /** Bind, and then suspend until this has resolved. A `suspense` frame is above. */
  awaits?: (Promise<void> & { isResolved: boolean }) | undefined
  /** Give this view to the component in a transition, whose render waits unseen if it suspends. */
  isTransition?: boolean | undefined
  /** Mount in the framework's strict mode. */
  isStrict?: boolean | undefined
  /** Nothing hydrates the server's HTML. Tell the framework so, if it has a way. */
  isStatic?: boolean | undefined
  /** Bind in this one of the driver's `ways`. */
  way?: string | undefined
}

/** Each kind is also the name of its feature. */
export type Frame =
  /** Render the view into `target`. */
  | { kind: 'portal'; target: HTMLElement }
  /** While hidden, the view keeps its state and is not on show. */
  | { kind: 'keepAlive'; isHidden: boolean }
  /** On an error, remove the view, log the error, and hand over a function that tries again. */
  | { kind: 'errorBoundary'; caught(retry: () => void): void }
  /** A boundary for the views that await or are lazy, with nothing as its fallback. */
  | { kind: 'suspense' }
  /** The view's component starts only when `loaded` has resolved. A `suspense` frame is above. */
  | { kind: 'lazy'; loaded: Promise<void> }
