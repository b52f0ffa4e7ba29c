export interface Reference<Target> {
  deref(): Target | undefined
}

/** An engine with no `WeakRef` keeps the target for as long as the reference. */
export function weakly<Target extends object>(target: Target): Reference<Target> {
  return typeof WeakRef === 'function' ? new WeakRef(target) : { deref: () => target }
}
