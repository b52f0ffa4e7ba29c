import * as solid from 'solid-js'

// Solid 1 lacks these, so a named import would fail to link there. Without `?.`, webpack would too.
export const isHydrating: (() => boolean) | undefined = solid?.isHydrating
export const NotReadyError: typeof solid.NotReadyError | undefined = solid?.NotReadyError

export const IS_SOLID_1: boolean = !NotReadyError
