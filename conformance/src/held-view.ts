import type { Source } from './signals.ts'

/**
 * The one prop of the component that `mountHeld` shows. It has one value. In its template it shows
 * `text` in a `<p>`, and then a component for each of `children`, but not while `when` is false.
 * The template reads the value anew for each of these functions, which may read signals too.
 */
export interface HeldView<Handle = unknown, Context = unknown> {
  /** What to bind for the value. A function reads the framework's own state, and is called instead. */
  value: Source<Handle, Context> | (() => unknown)
  /** Put that function in the framework's own memo. Solid 2 holds a memo back as a whole. */
  isMemo?: boolean | undefined
  when?: ((value: unknown) => boolean) | undefined
  text(value: unknown): string
  /** Await this, in place of calling `text`. While it is pending, the framework holds the change. */
  load?: ((value: unknown) => Promise<string>) | undefined
  children: HeldView<Handle, Context>[]
}
