import { mkdtempSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import type * as Vite from 'vite'
import { ownModule } from './layout.ts'
import type { Options } from './options.ts'
import { importPeer, missingPackages } from './peers.ts'
import { loadProjectConfig } from './project-config.ts'
import { collectMissingPackages, preferProjectPackages } from './resolution.ts'
import { pluginsFor, toInstallable } from './shipped.ts'
import type { Target } from './targets.ts'
import { messageOf, UsageError } from './usage-error.ts'

export type Side = 'page' | 'server'

const ENTRY = 'virtual:keelstate-conformance'

/** Vue warns unless its bundler sets these, and a project with no `.vue` file has no plugin that does. */
const VUE_FLAGS = {
  __VUE_OPTIONS_API__: 'true',
  __VUE_PROD_DEVTOOLS__: 'false',
  __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'true',
}

/**
 * Builds a driver and the suite into one module below `directory`, and returns its path. A bundle
 * settles CommonJS, export conditions and duplicate copies as the project's own build does.
 */
export async function bundle(
  target: Target,
  side: Side,
  directory: string,
  options: Pick<Options, 'config' | 'verbose'>,
): Promise<string> {
  // Vite and its plugins read this, not the mode, to decide whether frameworks warn.
  process.env.NODE_ENV = 'development'
  const vite = await importPeer<typeof Vite>('vite')
  const project = await loadProjectConfig(vite, options.config, side === 'server')
  const missing = new Set<string>()
  const plugins = await pluginsFor(target, project.plugins, missing)
  const outDir = mkdtempSync(join(directory, `${side}-`))
  let code: string | undefined
  let fault: unknown
  try {
    const { output } = (await vite.build({
      ...project,
      configFile: false,
      mode: 'development',
      logLevel: options.verbose ? 'warn' : 'silent',
      define: { ...VUE_FLAGS, ...project.define },
      plugins: [
        entryFor(target),
        collectMissingPackages(missing),
        preferProjectPackages(),
        ...plugins,
        buildOneModule(vite, side, outDir),
      ],
      build: { ssr: side === 'server' },
    })) as Vite.Rollup.RollupOutput
    code = output[0].code
  } catch (error) {
    fault = error
  }
  if (missing.size > 0) {
    const names = [...missing].sort()
    throw missingPackages(`The driver ${target.source}`, names, names.map(toInstallable))
  }
  if (code === undefined) {
    throw new UsageError(
      `The driver ${target.source} could not be built for the ${side}: ${stripVTControlCharacters(messageOf(fault))}\nCorrect the file. If it needs a Vite plugin, add that to the project's Vite config, or pass a config with --config.`,
    )
  }
  const file = join(outDir, 'bundle.mjs')
  writeFileSync(file, code)
  return file
}

function entryFor(target: Target): Vite.Plugin {
  const code = [
    `import * as driverModule from ${JSON.stringify(target.file)}`,
    `import { openSession } from ${JSON.stringify(ownModule('conformance/src/session'))}`,
    'openSession(driverModule)',
  ].join('\n')
  return {
    name: 'keelstate:entry',
    enforce: 'pre',
    resolveId: (id) => (id === ENTRY ? `\0${ENTRY}` : null),
    load: (id) => (id === `\0${ENTRY}` ? code : null),
  }
}

/** Runs last, and replaces whatever the project's plugins asked of the build. */
function buildOneModule(vite: typeof Vite, side: Side, outDir: string): Vite.Plugin {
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
          outDir,
          write: false,
          minify: false,
          target: 'es2022',
          modulePreload: false,
          reportCompressedSize: false,
          rollupOptions: { input: ENTRY, output: { format: 'es', ...oneChunk } },
        }
      },
    },
  }
}
