import { compile } from 'svelte/compiler'
import { compileScript, parse } from 'vue/compiler-sfc'

const SCRIPT = /<script\b(?:"[^"]*"|[^>"])*>(.*?)<\/script>/dgs

/**
 * A component's scripts as one module, each line in its place. Throws if the framework's compiler
 * refuses the component. The markup is compiled but not type-checked.
 */
export function componentScript(language: 'vue' | 'svelte', source: string): string {
  if (language === 'vue') compileVue(source)
  else compile(source, { generate: false })

  let script = ''
  let position = 0
  for (const match of source.matchAll(SCRIPT)) {
    const [start, end] = match.indices![1]!
    script += source.slice(position, start).replaceAll(/[^\n]/g, '') + source.slice(start, end)
    position = end
  }
  const additions = language === 'svelte' ? declareStoreValues(script) : []
  if (!/^\s*export default\b/m.test(script)) additions.push('export default {} as any')
  return [script, ...additions].join('\n')
}

function compileVue(source: string): void {
  const { descriptor, errors } = parse(source)
  if (errors[0]) throw errors[0]
  if (descriptor.scriptSetup) compileScript(descriptor, { id: 'sample', inlineTemplate: true })
}

/** Svelte declares `$name` for the value of each store that a script reads so. */
function declareStoreValues(script: string): string[] {
  const runes = ['state', 'derived', 'effect', 'props', 'bindable', 'inspect', 'host']
  const names = new Set(script.match(/(?<=(?<![\w$'"/])\$)[a-z]\w*/gi))
  return [...names]
    .filter((name) => !runes.includes(name))
    .map((name) => `declare let $${name}: Parameters<Parameters<typeof ${name}.subscribe>[0]>[0]`)
}
