// Which small faults are planted in which syntax.

/** An ESTree node, with its offsets in the source. */
export interface Node {
  type: string
  start: number
  end: number
  // oxlint-disable-next-line typescript/no-explicit-any -- each type has fields of its own
  [field: string]: any
}

/** Where a node is: its parent, and the parent's field that holds it. */
export interface Place {
  parent: Node
  field: string
}

const COMPARISONS = ['===', '!==', '<', '<=', '>', '>=', 'in', 'instanceof']
const OPPOSITES: Record<string, string> = {
  '<': '<=',
  '<=': '<',
  '>': '>=',
  '>=': '>',
  '+': '-',
  '-': '+',
  '*': '/',
  '&': '|',
  '++': '--',
  '--': '++',
  '??=': '=',
  '||=': '=',
  '+=': '-=',
}
const METHODS: Record<string, string> = { some: 'every', every: 'some', startsWith: 'endsWith' }
const UNTRACKERS = ['untrack', 'untracked', 'runWriter']

function isBoolean({ type, operator }: Node): boolean {
  return (
    (type === 'BinaryExpression' && COMPARISONS.includes(operator)) ||
    (type === 'UnaryExpression' && operator === '!')
  )
}

/** The constants that a condition is forced to. An operand gets the one that takes it out. */
export function forcedValues(node: Node, { parent, field }: Place): boolean[] {
  if (parent.type === 'LogicalExpression' && parent.operator !== '??')
    return [parent.operator === '&&']
  // A loop that never ends says nothing about the rules.
  if (field === 'test' && /^(For|While)/.test(parent.type)) return [false]
  if (field === 'test' && parent.type !== 'SwitchCase') return [true, false]
  return isBoolean(node) && parent.operator !== '!' ? [true, false] : []
}

/** The expressions that are put in a node's place. */
export function replacements(node: Node, { parent, field }: Place, source: string): string[] {
  const text = (from: number, to: number): string => source.slice(from, to)
  const whole = text(node.start, node.end)
  const opposite = OPPOSITES[node.operator]
  if (field === 'key' || (field === 'property' && !parent.computed)) return []
  switch (node.type) {
    case 'Literal':
      if (typeof node.value === 'boolean') return [String(!node.value)]
      return typeof node.value === 'string' && node.value !== '' ? ["''"] : []
    case 'TemplateLiteral':
      return ["''"]
    case 'ArrayExpression':
      return node.elements.length > 0 ? ['[]'] : []
    case 'ObjectExpression':
      return node.properties.length > 0 ? ['{}'] : []
    case 'ArrowFunctionExpression':
      return node.body.type === 'BlockStatement' ? [] : ['() => undefined']
    case 'LogicalExpression':
      return node.operator === '??'
        ? [node.left, node.right].map((side) => text(side.start, side.end))
        : []
    case 'BinaryExpression':
    case 'AssignmentExpression': {
      const between = text(node.left.end, node.right.start).replace(node.operator, opposite!)
      return opposite
        ? [text(node.start, node.left.end) + between + text(node.right.start, node.end)]
        : []
    }
    case 'UpdateExpression':
      return [whole.replace(node.operator, opposite!)]
    case 'ChainExpression':
      return [whole.replace(/\?\.(?=[([])/g, '').replaceAll('?.', '.')]
    case 'CallExpression': {
      const name = node.callee.property
      const other =
        Object.hasOwn(METHODS, name?.name) &&
        parent.type !== 'ChainExpression' &&
        METHODS[name.name]
      return other ? [text(node.start, name.start) + other + text(name.end, node.end)] : []
    }
    case 'Identifier':
      return UNTRACKERS.includes(node.name) && ['callee', 'arguments', 'value'].includes(field)
        ? ['(work) => work()']
        : []
    default:
      return []
  }
}

/** Whether a statement, or the whole of a function's body, is taken out. */
export function isRemovable(node: Node, { parent, field }: Place): boolean {
  if (node.type === 'ExpressionStatement') return node.expression.callee?.type !== 'Super'
  const isBody =
    node.type === 'BlockStatement' && field === 'body' && parent.type.includes('Function')
  // A body of one such statement is that statement's mutant, and a constructor must call super.
  const [first] = isBody ? node.body : []
  return (
    !!first &&
    first.expression?.callee?.type !== 'Super' &&
    !(node.body.length === 1 && first.type === 'ExpressionStatement')
  )
}
