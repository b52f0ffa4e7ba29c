import type { StandardSchemaV1 } from '@standard-schema/spec'
import { formatPath, isEqual, isPlainObject, kindOf } from 'keelstate/plugin'
import { isErrorOf } from './errors.ts'
import { expectOption } from './options.ts'

declare const process: { env: { NODE_ENV?: string } }

const ISSUES_IN_MESSAGE = 5

/**
 * One thing that a schema objected to.
 *
 * @example
 * const issue: ValidationIssue = { path: ['todos', 0, 'title'], message: 'Too short' }
 */
export interface ValidationIssue {
  readonly path: readonly PropertyKey[]
  readonly message: string
}

/**
 * A state that its schema refused. The issues have one shape for every schema library.
 *
 * @example
 * if (error instanceof ValidationError) console.log(error.issues[0]?.path)
 */
export class ValidationError extends Error {
  override readonly name = 'ValidationError'
  readonly issues: readonly ValidationIssue[]

  constructor(issues: readonly ValidationIssue[]) {
    const lines = issues.slice(0, ISSUES_IN_MESSAGE).map(describe)
    if (issues.length > lines.length) lines.push(`and ${issues.length - lines.length} more`)
    super(`keelstate: invalid state. ${lines.join('; ')}`)
    this.issues = issues
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    return isErrorOf(this, ValidationError, 'ValidationError', value)
  }
}

function describe({ path, message }: ValidationIssue): string {
  return `${formatPath(path)}: ${message}`
}

/** Runs a schema. Gives nothing if it answers asynchronously, and throws what a check of it throws. */
function runSchema(
  schema: StandardSchemaV1,
  data: unknown,
): StandardSchemaV1.Result<unknown> | undefined {
  const result = schema['~standard'].validate(data)
  if (!('then' in result)) return result
  result.then(undefined, () => {})
  if (schema['~standard'].vendor === 'zod') {
    // Zod also answers with a promise when a check throws. Only its own API tells the two apart.
    try {
      ;(schema as { safeParse?: (data: unknown) => unknown }).safeParse?.(data)
    } catch (error) {
      if (!/during synchronous parse/.test((error as Error | undefined)?.message ?? '')) throw error
    }
  }
  return undefined
}

function refuseAsync(schema: StandardSchemaV1): never {
  let message = `keelstate: this ${schema['~standard'].vendor} schema answered asynchronously`
  // Bundlers replace this exact expression. With no bundler and no `process` it throws.
  try {
    if (process.env.NODE_ENV !== 'production') {
      message +=
        ', and a write cannot wait. Use a synchronous schema (Zod, Valibot or ArkType, with no async checks), or validate before you write.'
    }
  } catch {}
  throw new TypeError(message)
}

/** The issues of data that nobody has vouched for, which may be so far off that a check throws. */
function probe(schema: StandardSchemaV1, sample: unknown): ValidationIssue[] {
  let result: ReturnType<typeof runSchema>
  try {
    result = runSchema(schema, sample)
  } catch {
    return []
  }
  return toIssues((result ?? refuseAsync(schema)).issues ?? [])
}

function toIssues(issues: readonly StandardSchemaV1.Issue[]): ValidationIssue[] {
  // `Array.from`, because a library's own list classes would survive `map`.
  return Array.from(issues, ({ path = [], message }) => ({
    path: Array.from(path, (step) => (typeof step === 'object' ? step.key : step)),
    message,
  }))
}

/** Refuses what is no schema, or answers `sample` asynchronously. `sample` itself may be invalid. */
export function expectSchema(schema: StandardSchemaV1, sample: unknown, option: string): void {
  const isSchema = typeof schema?.['~standard']?.validate === 'function'
  expectOption(isSchema, option, 'a Standard Schema, such as a Zod, Valibot or ArkType schema')
  probe(schema, sample)
}

/**
 * Gives the schema's output, or throws a `ValidationError`. A value that is just as wrong in
 * `known`, such as an empty form field, is not held against `data`. The schema gives no output
 * then, so `data` stands as it is.
 */
export function parseData(schema: StandardSchemaV1, data: unknown, known?: unknown): unknown {
  const result = runSchema(schema, data) ?? refuseAsync(schema)
  if (!result.issues) return result.value
  const excuses = new Set(known === undefined ? [] : probe(schema, known).map(describe))
  const issues = toIssues(result.issues).filter(
    (issue) =>
      !excuses.has(describe(issue)) || !isEqual(valueAt(data, issue), valueAt(known, issue)),
  )
  if (issues.length === 0 && excuses.size > 0) return data
  throw new ValidationError(issues)
}

function valueAt(data: unknown, { path }: ValidationIssue): unknown {
  let value = data
  for (const key of path) {
    // A step that is no field, such as a position in a Set, is judged by its whole parent.
    if (kindOf(value) === 'map') value = (value as Map<unknown, unknown>).get(key)
    else if (isPlainObject(value) || Array.isArray(value))
      value = (value as Record<PropertyKey, unknown>)[key]
    else break
  }
  return value
}
