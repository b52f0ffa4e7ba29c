import { findAll } from './dom.ts'
import { Mismatch } from './expect.ts'

export function inputIn(container: HTMLElement): HTMLInputElement {
  const [input] = findAll(container, 'input')
  if (!input) throw new Mismatch('what the view with an input shows', 'an <input>', 'none')
  return input
}

/** Does what a browser does for one key: puts the text at the caret, then tells of it. */
export function typeInto(input: HTMLInputElement, text: string): void {
  const caret = input.selectionStart ?? input.value.length
  const value = input.value.slice(0, caret) + text + input.value.slice(caret)
  // React ignores an event for a value that came through the element's own setter.
  Reflect.set(HTMLInputElement.prototype, 'value', value, input)
  input.setSelectionRange(caret + text.length, caret + text.length)
  input.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true, data: text }))
}
