import type { Component } from 'svelte'

/** Loads Held.svelte, in the way that awaiting.ts describes. */
export const loadHeld: (() => Promise<{ default: Component }>) | undefined = undefined
