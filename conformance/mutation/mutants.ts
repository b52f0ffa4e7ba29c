import { readFileSync } from 'node:fs'
import { parseSync } from 'vite'
import { ownPath } from '../src/cli/layout.ts'
import { forcedValues, isRemovable, replacements, type Node, type Place } from './operators.ts'
import { rewrites, SIBLINGS } from './rewrites.ts'

export interface Mutant {
  id: number
  file: string
  line: number
  /** Says what was changed where, and stays the same when other lines of the file change. */
  name: string
}

/** The function around a node. */
interface Scope {
  name: string
  parameters: string[]
}

export const SWITCH: string = ownPath('conformance/mutation/switch.ts')

/** Syntax that holds only types or names, or that cannot be wrapped. */
const SKIPPED_TYPES =
  /^(Import|ExportAll|ExportSpecifier|TS(Type|Interface|Declare)|ObjectPattern|ArrayPattern)/
const SKIPPED_FIELDS = ['typeAnnotation', 'returnType', 'typeArguments', 'source', 'parent']

const PURE_CALLS = /\b(is|has)\w*\(/g

function childrenOf(parent: Node): [Node, Place][] {
  return Object.entries(parent)
    .filter(([field]) => !SKIPPED_FIELDS.includes(field) && !(parent.shorthand && field === 'key'))
    .flatMap(([field, value]) =>
      [value].flat().map((node): [Node, Place] => [node, { parent, field }]),
    )
    .filter(
      ([node]) =>
        typeof node?.type === 'string' &&
        !SKIPPED_TYPES.test(node.type) &&
        node.type !== 'TemplateElement',
    )
    .sort(([first], [second]) => first.start - second.start)
}

function nameOf(node: Node): string | undefined {
  const value = node.init ?? node.value
  const isNamed = node.type === 'FunctionDeclaration' || value?.type?.includes('Function')
  return isNamed ? (node.id ?? node.key)?.name : undefined
}

/** The imports that a file needs for calling a function's sibling in its place. */
function importSiblings({ body }: Node): string {
  const modules = new Map<string, string>()
  for (const { specifiers = [], source } of body) {
    for (const { local } of source ? specifiers : []) modules.set(local.name, source.raw)
  }
  const imports = Object.entries(SIBLINGS)
    .filter(([name, sibling]) => modules.has(name) && !modules.has(sibling))
    .map(([name, sibling]) => `import { ${sibling} } from ${modules.get(name)};`)
  return [...new Set(imports)].join('')
}

function shorten(code: string): string {
  const line = code.replace(/\s+/g, ' ')
  return line.length > 60 ? `${line.slice(0, 57)}...` : line
}

/**
 * Adds a file's mutants to `mutants`, and returns its code with all of them planted. Each is behind
 * a switch, so that one build serves them all.
 */
export function plant(file: string, mutants: Mutant[]): string {
  const source = readFileSync(ownPath(file), 'utf8')
  const uses = new Map<string, number>()

  const add = (node: Node, scope: Scope, replacement: string): number => {
    const change = `${shorten(source.slice(node.start, node.end))} → ${shorten(replacement.replace(/__(?=early|MapWith)/, ''))}`
    const name = `${file} ${scope.name}: ${change}`
    const use = (uses.get(name) ?? 0) + 1
    uses.set(name, use)
    const line = source.slice(0, node.start).split('\n').length
    return (
      mutants.push({ id: mutants.length, file, line, name: use > 1 ? `${name} (${use})` : name }) -
      1
    )
  }

  const printChildren = (node: Node, outer: Scope): string => {
    const parameters = node.params?.flatMap((parameter: Node) => parameter.name ?? [])
    const scope = { name: nameOf(node) ?? outer.name, parameters: parameters ?? outer.parameters }
    let [code, position] = ['', node.start]
    for (const [child, place] of childrenOf(node)) {
      code += source.slice(position, child.start) + print(child, place, scope)
      position = child.end
    }
    return code + source.slice(position, node.end)
  }

  const print = (node: Node, place: Place, scope: Scope): string => {
    // Such as 'use client', which is for bundlers.
    if (node.directive) return source.slice(node.start, node.end)
    const original = printChildren(node, scope)
    if (isRemovable(node, place)) {
      const isOn = `__isOn(${add(node, scope, 'nothing')})`
      return node.type === 'BlockStatement'
        ? `{ if (${isOn}) return; ${original.slice(1)}`
        : `{ if (!${isOn}) ${original} }`
    }
    let code = original
    for (const other of [
      ...replacements(node, place, source),
      ...rewrites(node, place, source, scope.parameters),
    ]) {
      code = `(__isOn(${add(node, scope, other)}) ? (${other}) : (${code}))`
    }
    for (const value of forcedValues(node, place)) {
      const id = add(node, scope, String(value))
      // Leaving out a call or an assignment matters, whatever its value.
      const mayAct = /\w\(|[^=!<>]=[^=>]|--|\+\+/.test(
        source.slice(node.start, node.end).replace(PURE_CALLS, ''),
      )
      code = mayAct
        ? `(__isOn(${id}) ? ${value} : (${code}))`
        : `(__isForced(${id}) ? ${value} : __note(${id}, ${value}, ${code}))`
    }
    return place.parent.shorthand && code !== original ? `${original}: ${code}` : code
  }

  const program = parseSync(file, source, { preserveParens: true }).program as unknown as Node
  const imports = `import { isOn as __isOn, isForced as __isForced, note as __note, early as __early, MapWithOneKey as __MapWithOneKey } from ${JSON.stringify(SWITCH)};`
  const whole = { ...program, start: 0, end: source.length }
  return (
    imports + importSiblings(program) + printChildren(whole, { name: 'module', parameters: [] })
  )
}
