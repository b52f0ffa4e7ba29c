import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { build as esbuild } from 'esbuild'
import { build as rolldown } from 'rolldown'
import type { Stage } from '../stage.ts'

const FRAMEWORKS = ['react', 'preact', 'vue', 'svelte', '@angular/core', 'solid-js']

export interface Bundle {
  code: string
  gzipped: number
  /** The files that have code in the bundle, each with its share of `code` in bytes. */
  files: Record<string, number>
}

type Mode = 'production' | 'development'

/** Bundles and minifies a module's source for the browser, with the frameworks left out. */
export type Bundler = (source: string, stage: Stage, mode?: Mode) => Promise<Bundle>

export const withEsbuild: Bundler = async (source, stage, mode = 'production') => {
  const { outputFiles, metafile } = await esbuild({
    stdin: { contents: source, resolveDir: stage.directory },
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    external: [...FRAMEWORKS, 'node:*'],
    nodePaths: stage.modulePaths,
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    write: false,
    metafile: true,
  })
  const inputs = Object.entries(Object.values(metafile.outputs)[0]!.inputs)
  return toBundle(
    outputFiles[0]!.text,
    inputs.map(([path, input]) => [path, input.bytesInOutput]),
  )
}

export const withRolldown: Bundler = async (source, stage, mode = 'production') => {
  const input = join(stage.directory, 'entry.js')
  writeFileSync(input, source)
  const { output } = await rolldown({
    input,
    platform: 'browser',
    tsconfig: false,
    checks: { moduleLevelDirective: false },
    external: (id) => FRAMEWORKS.some((name) => id === name || id.startsWith(`${name}/`)),
    resolve: { modules: ['node_modules', ...stage.modulePaths] },
    transform: { target: 'es2022', define: { 'process.env.NODE_ENV': JSON.stringify(mode) } },
    output: { minify: true, comments: false },
    write: false,
  })
  const [{ code, modules }] = output
  return toBundle(
    code,
    Object.entries(modules).map(([path, module]) => [path, module.renderedLength]),
  )
}

function toBundle(code: string, sizes: [string, number][]): Bundle {
  const files = sizes
    .filter(([, bytes]) => bytes > 0)
    .map(([path, bytes]) => [path.replaceAll('\\', '/').replace(/.*node_modules\//, ''), bytes])
  return { code, gzipped: gzipSync(code, { level: 9 }).length, files: Object.fromEntries(files) }
}
