import { share } from './share.ts'

/** What is read here of the definition that Zod 4 gives each schema and check. */
interface Definition {
  type?: string
  check?: string
  checks?: unknown[]
  shape?: Record<string, unknown>
  element?: unknown
  innerType?: unknown
  options?: unknown[]
  catchall?: unknown
}

/** Is given a schema's input and its output, and puts parts of the input back into the output. */
type Restore = (input: unknown, output: unknown) => void

const PLAIN_TYPES =
  /^(object|array|union|optional|nullable|default|string|number|bigint|boolean|date|enum|literal|null|never|unknown|any)$/
/** Such as `less_than`, `min_length` and `string_format`, and unlike `custom` and `overwrite`. */
const PLAIN_CHECKS = /_(than|length|equals|format|of)$/

/**
 * Zod 4 copies a row in less time than any code can compare the copy. So a row that its schema has
 * been seen to leave alone is not compared again, where the schema's definition shows that nothing
 * but the row decides its output. The schema still checks every row. Other schemas get nothing.
 */
export function restoreSettledRows(schema: unknown, outer: unknown[] = []): Restore | undefined {
  const { shape, element, innerType } = plainDefinition(schema, outer) ?? {}
  const inner = (part: unknown): Restore | undefined => restoreSettledRows(part, [...outer, schema])
  if (innerType) return inner(innerType)
  if (element) return isPlainThroughout(element, outer) ? inList(inner(element)) : undefined
  const fields = Object.entries(shape ?? {}).flatMap(([key, field]) => {
    const restore = inner(field)
    return restore ? [{ key, restore }] : []
  })
  if (fields.length === 0) return undefined
  return (input, output) => {
    if (!input) return
    for (const { key, restore } of fields) {
      restore((input as Record<string, unknown>)[key], (output as Record<string, unknown>)[key])
    }
  }
}

function inList(restoreInRow: Restore | undefined): Restore {
  /** The last list's rows that came out as they went in. A push onto that list cannot reach it. */
  let settled: unknown[] = []
  return (input, output) => {
    if (!Array.isArray(input) || input === output || typeof input[0] !== 'object') return
    const copies = output as unknown[]
    const rows: unknown[] = input.slice()
    // The rows after an insertion or a removal have moved by this much.
    const shift = settled.length - rows.length
    for (let index = 0; index < rows.length; index++) {
      const row = rows[index]
      const isSettled =
        row !== undefined && (row === settled[index] || row === settled[index + shift])
      if (isSettled) copies[index] = row
      else {
        restoreInRow?.(row, copies[index])
        copies[index] = share(row, copies[index])
        if (copies[index] !== row) rows[index] = undefined
      }
    }
    settled = rows
  }
}

function definitionOf(schema: unknown): Definition {
  return (schema as { _zod?: { def?: Definition } } | undefined)?._zod?.def ?? {}
}

/** Nothing if the schema is one of those around it, or could hand its value to the app's code. */
function plainDefinition(schema: unknown, outer: unknown[]): Definition | undefined {
  const definition = definitionOf(schema)
  const { type = '', checks = [] } = definition
  const isPlain =
    PLAIN_TYPES.test(type) &&
    checks.every((check) => PLAIN_CHECKS.test(`${definitionOf(check).check}`))
  return isPlain && !outer.includes(schema) ? definition : undefined
}

function isPlainThroughout(schema: unknown, outer: unknown[]): boolean {
  const definition = plainDefinition(schema, outer)
  if (!definition) return false
  const { shape = {}, options = [], element, innerType, catchall } = definition
  return [...Object.values(shape), ...options, element, innerType, catchall].every(
    (part) => !part || isPlainThroughout(part, [...outer, schema]),
  )
}
