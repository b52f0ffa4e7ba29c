// The driver serves Solid 1 and 2, which name these differently.
import * as solid from 'solid-js'

const either = <Export>(first: string, second: string): Export =>
  Reflect.get(solid, first) ?? Reflect.get(solid, second)

export const onMount: (work: () => void) => void = either('onMount', 'onSettled')
export const ErrorBoundary: typeof solid.Errored = either('ErrorBoundary', 'Errored')
export const Suspense: typeof solid.Loading = either('Suspense', 'Loading')

type Resource<Value> = solid.Accessor<Value | undefined>
type CreateResource = <Value>(
  source: () => Promise<Value>,
  load: (request: Promise<Value>) => Promise<Value>,
) => [Resource<Value>]
const createResource: CreateResource | undefined = Reflect.get(solid, 'createResource')

export const IS_SOLID_1: boolean = !!createResource

/** An accessor that suspends its reader until the latest promise of `load` has resolved. */
export function resource<Value>(load: () => Promise<Value>): Resource<Value> {
  return createResource ? createResource(load, (request) => request)[0] : solid.createMemo(load)
}

export function createWait(promise: Promise<void>): Resource<boolean> {
  return resource(() => promise.then(() => true))
}

/** After a page's first event, Solid 1 takes hydration to be over for good. */
export function allowHydration(): void {
  if (IS_SOLID_1) Object.assign(Reflect.get(solid, 'sharedConfig'), { done: false })
}
