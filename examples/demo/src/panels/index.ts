import type { Panel } from './types.ts'

export const panels: Panel[] = [
  {
    name: 'React',
    load: () => import('./react/mount.tsx'),
    loadSource: () => [import('./react/Todos.tsx?raw')],
  },
  {
    name: 'Preact',
    load: () => import('./preact/mount.tsx'),
    loadSource: () => [import('./preact/Todos.tsx?raw')],
  },
  {
    name: 'Vue',
    load: () => import('./vue/mount.ts'),
    loadSource: () => [import('./vue/Todos.vue?raw'), import('./vue/Row.vue?raw')],
  },
  {
    name: 'Svelte',
    load: () => import('./svelte/mount.ts'),
    loadSource: () => [import('./svelte/Todos.svelte?raw'), import('./svelte/Row.svelte?raw')],
  },
  {
    name: 'Angular',
    load: () => import('./angular/mount.ts'),
    loadSource: () => [import('./angular/Todos.ts?raw')],
  },
  {
    name: 'Solid',
    load: () => import('./solid/mount.tsx'),
    loadSource: () => [import('./solid/Todos.tsx?raw')],
  },
]
