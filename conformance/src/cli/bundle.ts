import { mkdtempSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import type * as Vite from 'vite'
import { ownModule } from './layout.ts'
import { importPeer, MissingPackages } from './installing.ts'
import { loadProjectConfig } from './project-config.ts'
import { collectMissingPackages, preferProjectPackages } from './resolution.ts'
import { pluginsFor } from './shipped.ts'
import { nameDrivers, type Target } from './targets.ts'
import { messageOf, UsageError } from './usage-error.ts'

export type Side = 'page' | 'server'

const ENTRY = 'virtual:keelstate-conformance'

/** Vue warns unless its bundler sets these, and a project with no `.vue` file has no plugin that does. */
const VUE_FLAGS = {
  __VUE_OPTIONS_API__: 'true',
  __VUE_PROD_DEVTOOLS__: 'false',
  __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'true',
}

/** Vite leaves the first alone in a server build. Angular's own build sets the second. */
const PRODUCTION_FLAGS = { 'process.env.NODE_ENV': '"production"', ngDevMode: 'false' }

export interface BundleOptions {
  config: string | undefined
  /** Also writes a source map beside the bundle. */
  verbose: boolean
  production?: boolean
  /** These come before all others. */
  plugins?: Vite.PluginOption[]
}

/**
 * Builds one driver or several, and the suite, into one module below `directory`, and returns its
 * path. A bundle settles CommonJS, export conditions and duplicate copies as the project's own
 * build does.
 */
export async function bundle(
  drivers: Target | Target[],
  side: Side,
  directory: string,
  { config, verbose, production, plugins: first = [] }: BundleOptions,
): Promise<string> {
  const targets = [drivers].flat()
  const mode = production ? 'production' : 'development'
  // Vite and its plugins read this, not the mode, to decide whether frameworks warn.
  process.env.NODE_ENV = mode
  const vite = await importPeer<typeof Vite>('vite')
  const project = await loadProjectConfig(vite, config, { mode, isSsrBuild: side === 'server' })
  const missing = new Set<string>()
  const plugins = await pluginsFor(targets, project.plugins, missing)
  const outDir = mkdtempSync(join(directory, `${side}-`))
  let chunk: Vite.Rollup.OutputChunk | undefined
  let fault: unknown
  try {
    const { output } = (await vite.build({
      ...project,
      configFile: false,
      mode,
      logLevel: verbose ? 'warn' : 'silent',
      define: { ...VUE_FLAGS, ...project.define, ...(production && PRODUCTION_FLAGS) },
      plugins: [
        ...first,
        entryFor(targets),
        leaveOutFastCheck(),
        collectMissingPackages(missing),
        preferProjectPackages(),
        ...plugins,
        buildOneModule(vite, side, { outDir, sourcemap: verbose && 'hidden' }),
      ],
      build: { ssr: side === 'server' },
    })) as Vite.Rollup.RollupOutput
    chunk = output[0]
  } catch (error) {
    fault = error
  }
  if (missing.size > 0) throw new MissingPackages([...missing].sort())
  if (!chunk) {
    throw new UsageError(
      `${nameDrivers(targets)} could not be built for the ${side}: ${stripVTControlCharacters(messageOf(fault))}\nCorrect the file. If it needs a Vite plugin, add that to the project's Vite config, or pass a config with --config.`,
    )
  }
  const file = join(outDir, 'bundle.mjs')
  writeFileSync(file, chunk.code)
  if (chunk.map) writeFileSync(`${file}.map`, chunk.map.toString())
  return file
}

function entryFor(targets: Target[]): Vite.Plugin {
  const names = targets.map((_, index) => `driverModule${index}`)
  const code = [
    ...targets.map(({ file }, index) => `import * as ${names[index]} from ${JSON.stringify(file)}`),
    `import { openSession } from ${JSON.stringify(ownModule('conformance/src/session'))}`,
    `openSession(${names.join(', ')})`,
  ].join('\n')
  return {
    name: 'keelstate:entry',
    enforce: 'pre',
    resolveId: (id) => (id === ENTRY ? `\0${ENTRY}` : null),
    load: (id) => (id === `\0${ENTRY}` ? code : null),
  }
}

/** `registerScenarios` imports it if it is there. The command makes its programs outside the bundle. */
function leaveOutFastCheck(): Vite.Plugin {
  const register = ownModule('conformance/src/register').replaceAll('\\', '/')
  return {
    name: 'keelstate:no-fast-check',
    enforce: 'pre',
    resolveId: {
      filter: { id: /^fast-check$/ },
      handler: (id, importer) => (importer === register ? { id, external: true } : null),
    },
  }
}

/** Runs last, and replaces whatever the project's plugins asked of the build. */
function buildOneModule(
  vite: typeof Vite,
  side: Side,
  output: Pick<Vite.BuildOptions, 'outDir' | 'sourcemap'>,
): Vite.Plugin {
  const oneChunk =
    'rolldownVersion' in vite ? { codeSplitting: false } : { inlineDynamicImports: true }
  return {
    name: 'keelstate:one-module',
    enforce: 'post',
    config: {
      order: 'post',
      handler(config) {
        delete config.builder
        for (const environment of Object.values(config.environments ?? {})) delete environment.build
        config.publicDir = false
        config.ssr = { ...config.ssr, noExternal: true, external: [] }
        config.build = {
          ssr: side === 'server',
          ...output,
          write: false,
          minify: false,
          target: 'es2022',
          modulePreload: false,
          reportCompressedSize: false,
          rollupOptions: {
            input: ENTRY,
            // "use client" means nothing here, and is no fault of the driver.
            onwarn: (warning, warn) => warning.code === 'MODULE_LEVEL_DIRECTIVE' || warn(warning),
            output: { format: 'es', entryFileNames: 'bundle.mjs', ...oneChunk },
          },
        }
      },
    },
  }
}
