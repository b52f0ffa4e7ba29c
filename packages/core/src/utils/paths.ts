/**
 * Writes a path as code would. The empty path is `(root)`.
 *
 * @example
 * formatPath(['todos', 0, 'title']) // 'todos[0].title'
 */
export function formatPath(path: readonly unknown[]): string {
  const steps = path.map((key) => {
    // An object is shown only if it describes itself, as a step made by `byId` does.
    const isOpaque = Object(key) === key && !Object.hasOwn(key as object, 'toString')
    if (typeof key !== 'string') return `[${isOpaque ? '…' : String(key)}]`
    return /^[A-Za-z_$][\w$]*$/.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`
  })
  return steps.join('').replace(/^\./, '') || '(root)'
}
