/** How to build and serve one app of this directory, and what it has beyond what they all have. */
export interface App {
  name: string
  build: [command: string, ...parameters: string[]]
  /** Node's arguments for its production server. */
  serve: string[]
  /** Where the build puts what the browser gets. */
  client: string
  /** It links to `/?user=Grace` through a client-side router. */
  hasRouter?: true
  /** Its `/slow` page streams an `<output>` once the news has loaded. */
  streams?: true
  /** Its `<footer>` hydrates when it comes into view. */
  hydratesOnVisible?: true
}

export const apps: App[] = [
  {
    name: 'astro',
    build: ['astro', 'build'],
    serve: ['dist/server/entry.mjs'],
    client: 'dist/client',
    hasRouter: true,
    streams: true,
    hydratesOnVisible: true,
  },
  {
    name: 'nuxt',
    build: ['nuxt', 'build'],
    serve: ['.output/server/index.mjs'],
    client: '.output/public',
    hasRouter: true,
    hydratesOnVisible: true,
  },
  {
    name: 'next',
    build: ['next', 'build'],
    serve: ['node_modules/next/dist/bin/next', 'start', '--hostname', '127.0.0.1'],
    client: '.next/static',
    hasRouter: true,
    streams: true,
  },
  {
    name: 'sveltekit',
    build: ['vite', 'build'],
    serve: ['build/index.js'],
    client: 'build/client',
    hasRouter: true,
    streams: true,
  },
  {
    name: 'react-router',
    build: ['react-router', 'build'],
    serve: ['node_modules/.bin/react-router-serve', 'build/server/index.js'],
    client: 'build/client',
    hasRouter: true,
  },
  {
    name: 'solid-start',
    build: ['vite', 'build'],
    serve: [
      'node_modules/.bin/srvx',
      '--prod',
      '--static=../client',
      '--entry=dist/server/entry-server.js',
    ],
    client: 'dist/client',
  },
]
