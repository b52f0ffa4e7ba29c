import type { Component } from 'svelte'

/**
 * Loads Awaiting.svelte, which compiles only with `experimental.async`. A project need not have that
 * option, so nothing imports the component unless the command, which compiles it itself, replaces
 * this module. Loading it puts Svelte into async mode for good.
 */
export const loadAwaiting: (() => Promise<{ default: Component }>) | undefined = undefined
