/** @jsxImportSource @solidjs/web */
import type { HeldView } from 'keelstate/conformance'
import { createMemo, Show, untrack, type Element } from 'solid-js'
import { Suspense } from './majors.ts'
import { bind, type Context, type Handle } from './signals.ts'

export type SolidHeldView = HeldView<Handle, Context>

function Held(props: { view: SolidHeldView }): Element {
  const { value, isMemo, when, text, load, children } = untrack(() => props.view)
  const read = typeof value !== 'function' ? bind(value).state : isMemo ? createMemo(value) : value
  const loaded = load && createMemo(() => load(read()))
  const content = (): Element => (
    <>
      <p>{loaded ? loaded() : text(read())}</p>
      {untrack(() => children.map((child) => <Held view={child} />))}
    </>
  )
  return when ? <Show when={when(read())}>{untrack(content)}</Show> : content()
}

export function heldRoot(view: SolidHeldView): Element {
  return (
    <Suspense>
      <Held view={view} />
    </Suspense>
  )
}
