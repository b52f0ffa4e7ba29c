import type { View } from '../driver.ts'

/** What a scenario that is run again asks of every view in it. */
export interface Marks extends Pick<View, 'way' | 'isStrict'> {
  /** Its store has another view, which selects nothing: adapters take short cuts for a lone one. */
  isCrowded?: boolean
}

const marked = new WeakSet<View>()

/** Marks a view, and each view below it as it appears. They stay the same objects. */
export function mark(view: View, marks: Marks | undefined): View {
  if (!marks || marked.has(view)) return view
  marked.add(view)
  const render = view.render.bind(view)
  view.render = (...parameters) => {
    const shown = render(...parameters)
    for (const child of shown.children) mark(child, marks)
    return shown
  }
  return Object.assign(view, { way: marks.way, isStrict: marks.isStrict })
}
