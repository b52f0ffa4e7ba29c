import { resolve } from 'node:path'
import type * as Vite from 'vite'
import { messageOf, UsageError } from './usage-error.ts'

/** The settings that say how source is compiled and found. The rest describe the project's own app. */
const COMPILE_SETTINGS = [
  'resolve',
  'define',
  'oxc',
  'esbuild',
  'css',
  'json',
  'assetsInclude',
  'envDir',
  'envPrefix',
] as const

/** These plugins build a whole app, and refuse any other input or clear the app's output. */
const APP_BUILDERS =
  /^(vite-plugin-sveltekit|react-router|remix|tanstack-(react-|solid-)?start|solid-start|vike|nitro|vite-plugin-cloudflare|vite-plugin-pwa|vite-plugin-checker|laravel)/

/** In these hooks a plugin splits, reshapes, writes or uploads its app's output. */
const OUTPUT_HOOKS = [
  'buildApp',
  'moduleParsed',
  'outputOptions',
  'renderStart',
  'renderChunk',
  'generateBundle',
  'writeBundle',
  'closeBundle',
]

export type ProjectConfig = Omit<Vite.UserConfig, 'plugins'> & { plugins: Vite.Plugin[] }

/** Loaded anew for each build, because a plugin keeps state about the build that it is in. */
export async function loadProjectConfig(
  vite: typeof Vite,
  file: string | undefined,
  build: Pick<Vite.ConfigEnv, 'mode' | 'isSsrBuild'>,
): Promise<ProjectConfig> {
  try {
    const environment = { command: 'build', ...build } as const
    const loaded = await vite.loadConfigFromFile(environment, file, process.cwd(), 'silent')
    const config = loaded?.config ?? {}
    const plugins = await flatten(config.plugins)
    return {
      ...Object.fromEntries(COMPILE_SETTINGS.map((key) => [key, config[key]])),
      ...(config.ssr?.resolve && { ssr: { resolve: config.ssr.resolve } }),
      root: resolve(config.root ?? '.'),
      plugins: plugins.filter(({ name }) => !APP_BUILDERS.test(name)).map(withoutOutputHooks),
    }
  } catch (error) {
    throw new UsageError(
      `The Vite config could not be loaded: ${messageOf(error)}\nCorrect it, or pass another with --config.`,
    )
  }
}

async function flatten(option: Vite.PluginOption): Promise<Vite.Plugin[]> {
  const value = await option
  if (Array.isArray(value)) return (await Promise.all(value.map(flatten))).flat()
  return value ? [value as Vite.Plugin] : []
}

function withoutOutputHooks(plugin: Vite.Plugin): Vite.Plugin {
  // Changed in place, since some plugins set their own hooks' filters once the config is known.
  for (const hook of OUTPUT_HOOKS) Reflect.deleteProperty(plugin, hook)
  return plugin
}
