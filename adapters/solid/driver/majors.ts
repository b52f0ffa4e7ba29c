// The driver serves Solid 1 and 2, which name these differently.
import * as solid from 'solid-js'

const either = <Export>(first: string, second: string): Export =>
  Reflect.get(solid, first) ?? Reflect.get(solid, second)

export const onMount: (work: () => void) => void = either('onMount', 'onSettled')
export const ErrorBoundary: typeof solid.Errored = either('ErrorBoundary', 'Errored')
export const Suspense: typeof solid.Loading = either('Suspense', 'Loading')

type CreateResource = (load: () => Promise<boolean>) => [solid.Accessor<boolean | undefined>]
const createResource: CreateResource | undefined = Reflect.get(solid, 'createResource')

export const IS_SOLID_1: boolean = !!createResource

/** An accessor that suspends its reader until the promise has resolved. */
export function createWait(promise: Promise<void>): solid.Accessor<boolean | undefined> {
  const load = (): Promise<boolean> => promise.then(() => true)
  return createResource ? createResource(load)[0] : solid.createMemo(load)
}

/** After a page's first event, Solid 1 takes hydration to be over for good. */
export function allowHydration(): void {
  if (IS_SOLID_1) Object.assign(Reflect.get(solid, 'sharedConfig'), { done: false })
}
