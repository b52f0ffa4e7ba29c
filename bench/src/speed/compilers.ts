// Each framework's own compiler, as an esbuild plugin. Each is loaded only when a file needs it.
import { readFileSync } from 'node:fs'
import { basename } from 'node:path'
import { transformSync, type Loader, type Plugin } from 'esbuild'

type Compile = (source: string, filename: string) => Promise<string | undefined>

function plugin(name: string, filter: RegExp, compile: Compile, loader: Loader = 'js'): Plugin {
  return {
    name,
    setup: (build) =>
      build.onLoad({ filter }, async ({ path }) => {
        const contents = await compile(readFileSync(path, 'utf8'), path)
        return contents === undefined ? undefined : { contents, loader }
      }),
  }
}

const compileVue: Compile = async (source, filename) => {
  const { compileScript, parse } = await import('vue/compiler-sfc')
  const options = { id: filename, isProd: true, inlineTemplate: true }
  return compileScript(parse(source, { filename }).descriptor, options).content
}

const compileSvelte: Compile = async (source, filename) => {
  const { compile, compileModule } = await import('svelte/compiler')
  if (filename.endsWith('.svelte')) return compile(source, { filename }).js.code
  return compileModule(transformSync(source, { loader: 'ts' }).code, { filename }).js.code
}

const compileSolid: Compile = async (source, filename) => {
  const { transform } = await import('@solidjs/compiler')
  return transform(source, { filename, moduleName: '@solidjs/web', generate: 'dom' }).code
}

const compileAngular: Compile = async (_, filename) => {
  const { default: ts } = await import('typescript')
  const ngc = await import('@angular/compiler-cli')
  const options = {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Preserve,
    rewriteRelativeImportExtensions: true,
    skipLibCheck: true,
    types: [],
    supportTestBed: false,
  }
  const host = ngc.createCompilerHost({ options })
  const emitted = new Map<string, string>()
  host.writeFile = (path, text) => void emitted.set(basename(path, '.js'), text)
  const { diagnostics } = ngc.performCompilation({ rootNames: [filename], options, host })
  if (diagnostics.length > 0) throw new Error(ngc.formatDiagnostics(diagnostics))
  return emitted.get(basename(filename, '.ts'))!
}

/** Angular's libraries are published half compiled, and an application's build finishes them. */
const linkAngular: Compile = async (source, filename) => {
  if (!source.includes('ɵɵngDeclare')) return undefined
  const { transformAsync } = await import('@babel/core')
  const { default: linker } = await import('@angular/compiler-cli/linker/babel')
  const options = { filename, plugins: [linker], configFile: false as const, compact: false }
  return (await transformAsync(source, options))!.code!
}

export const COMPILERS: Plugin[] = [
  plugin('vue', /\.vue$/, compileVue),
  plugin('svelte', /\.svelte(\.[jt]s)?$/, compileSvelte),
  plugin('solid', /workloads.solid.components\.tsx$/, compileSolid, 'ts'),
  plugin('angular', /workloads.angular.components\.ts$/, compileAngular),
  plugin('angular-linker', /fesm2022.*\.mjs$/, linkAngular),
]
