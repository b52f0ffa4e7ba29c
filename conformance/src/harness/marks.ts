import type { View } from '../driver.ts'

/** What a scenario that is run again asks of every view in it. */
export interface Marks extends Pick<View, 'way' | 'isStrict'> {
  /** Its store has another view, which selects nothing: adapters take short cuts for a lone one. */
  isCrowded?: boolean
}

/** Something that a scenario asked of the driver: a field of a view, or one of the others here. */
export type Use = keyof View | 'onMounted' | 'children' | 'update' | 'reorder' | 'markedSelector'

const marked = new WeakSet<View>()

/**
 * Marks a view, and each view below it as it appears, and notes in `uses` what they ask of the
 * driver. They stay the same objects.
 */
export function mark(view: View, marks: Marks | undefined, uses?: Set<Use>): View {
  if (marked.has(view)) return view
  marked.add(view)
  const render = view.render.bind(view)
  view.render = (...parameters) => {
    const shown = render(...parameters)
    if (shown.children.length > 0) uses?.add('children')
    for (const child of shown.children) mark(child, marks, uses)
    return shown
  }
  if (marks) Object.assign(view, { way: marks.way ?? view.way, isStrict: marks.isStrict })
  // A getter is a spy, and this is no read by the driver.
  const fields = Object.getOwnPropertyDescriptors(view)
  for (const [name, { value }] of Object.entries(fields)) if (value) uses?.add(name as Use)
  if (view.isFixed && !isPlainSelector(fields.selector?.value)) uses?.add('markedSelector')
  return view
}

function isPlainSelector(selector: unknown): boolean {
  return !selector || (typeof selector === 'function' && Object.keys(selector).length === 0)
}
