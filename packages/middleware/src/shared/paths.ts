/** Writes a path as code would: `todos[0].title`. The empty path is `(root)`. */
export function formatPath(path: readonly unknown[]): string {
  const steps = path.map((key) => {
    if (typeof key !== 'string') return `[${Object(key) === key ? '…' : String(key)}]`
    return /^[A-Za-z_$][\w$]*$/.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`
  })
  return steps.join('').replace(/^\./, '') || '(root)'
}
