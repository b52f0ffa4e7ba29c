// The faults that a refactoring makes: the code still does all its parts, but at another time, or
// for the wrong key.
import type { Node, Place } from './operators.ts'

const HOOKS_WITH_DEPENDENCIES = /^use(\w*Effect|Memo\w*|Callback)$/

/** Functions that run their first argument later. */
const SCHEDULERS =
  /^(queueMicrotask|setTimeout|nextTick|afterNextRender|onMount(ed)?|onSettled|onCleanup|onDestroy|onScopeDispose|onUnmount)$/

/** Calls that tell a framework of a change, or that end something. */
const TIMELY =
  /^#?(wake|notify|trigger|forceUpdate|requestUpdate|commit|end|close|stop|unsubscribe)$/

/** Functions that run their first argument at once, if at all. */
const IMMEDIATE = /^(untrack|untracked|runWith\w+|batch|useMemo\w*)$/

/** What a framework offers beside each of these, in the same module. */
export const SIBLINGS: Record<string, string> = {
  useEffect: 'useLayoutEffect',
  useLayoutEffect: 'useEffect',
  useInsertionEffect: 'useEffect',
  onMounted: 'onBeforeMount',
  shallowRef: 'ref',
}

function calleeOf({ callee }: Node): string {
  return callee?.name ?? callee?.property?.name ?? ''
}

/** The expressions that are put in a node's place. `parameters` are those of the function around it. */
export function rewrites(node: Node, place: Place, source: string, parameters: string[]): string[] {
  const text = ({ start, end }: Node): string => source.slice(start, end)
  const { parent } = place

  if (node.type === 'NewExpression' && /^(Weak)?Map$/.test(calleeOf(node))) {
    return node.arguments.length === 0 ? ['new __MapWithOneKey()'] : []
  }
  if (node.type === 'ArrowFunctionExpression') {
    const isGetter =
      node.params.length === 0 &&
      node.expression &&
      !node.async &&
      /^(Call|Member|Chain)Expression$/.test(node.body.type)
    const hasOwnMutant = SCHEDULERS.test(calleeOf(parent)) || IMMEDIATE.test(calleeOf(parent))
    return isGetter && !hasOwnMutant ? [`__early(${text(node.body)})`] : []
  }
  if (node.type !== 'CallExpression' || parent.type === 'ChainExpression') return []

  const name = calleeOf(node)
  const given = (node.arguments as Node[]).map(text)
  const [first, second] = given
  const call = (callee: string, list: string[]): string => `${callee}(${list.join(', ')})`
  const results: string[] = []
  if (Object.hasOwn(SIBLINGS, name) && node.callee.name && first)
    results.push(call(SIBLINGS[name]!, given))
  if (HOOKS_WITH_DEPENDENCIES.test(name)) {
    for (const list of otherDependencies(node.arguments[1]?.elements?.map(text), parameters)) {
      results.push(call(text(node.callee), [first!, `[${list.join(', ')}]`]))
    }
  }
  if (SCHEDULERS.test(name) && first) {
    results.push(
      `(${first})()`,
      call(name === 'setTimeout' ? 'queueMicrotask' : 'setTimeout', [first]),
    )
  }
  if (TIMELY.test(name) && parent.type === 'ExpressionStatement') {
    results.push(`setTimeout(() => ${text(node)})`)
  }
  if (text(node.callee) === 'Object.is') results.push(`(${first}) === (${second})`)
  if (name === 'Symbol' && first) results.push(`Symbol.for(${first})`)
  return results
}

/** A list loses each item in turn. A hook that has none gets an empty one, and each parameter. */
function otherDependencies(list: string[] | undefined, parameters: string[]): string[][] {
  if (!list) return [[], ...parameters.map((parameter) => [parameter])]
  // Emptying a list is a mutation of its own.
  return list.length > 1 ? list.map((_, index) => list.toSpliced(index, 1)) : []
}
