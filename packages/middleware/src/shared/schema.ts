import type { StandardSchemaV1 } from '@standard-schema/spec'
import { formatPath } from 'keelstate/plugin'
import { expectOption } from './options.ts'
import { share } from './share.ts'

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
    const lines = issues
      .slice(0, ISSUES_IN_MESSAGE)
      .map(({ path, message }) => `${formatPath(path)}: ${message}`)
    if (issues.length > lines.length) lines.push(`and ${issues.length - lines.length} more`)
    super(`keelstate: invalid state. ${lines.join('; ')}`)
    this.issues = issues
  }
}

function runSchema(schema: StandardSchemaV1, data: unknown): StandardSchemaV1.Result<unknown> {
  const result = schema['~standard'].validate(data)
  if (!('then' in result)) return result
  result.then(undefined, () => {})
  throw new TypeError(
    `keelstate: this ${schema['~standard'].vendor} schema answered asynchronously, and a write cannot wait. Use a synchronous schema (Zod, Valibot or ArkType, with no async checks), or validate before you write.`,
  )
}

/** Refuses what is no schema, or answers `sample` asynchronously. `sample` itself may be invalid. */
export function expectSchema(schema: StandardSchemaV1, sample: unknown, option: string): void {
  const isSchema = typeof schema?.['~standard']?.validate === 'function'
  expectOption(isSchema, option, 'a Standard Schema, such as a Zod, Valibot or ArkType schema')
  runSchema(schema, sample)
}

/** The schema's output, which is `data` itself if the schema changed nothing; or its objection. */
export function checkData(
  schema: StandardSchemaV1,
  data: unknown,
): { output: unknown; error?: ValidationError } {
  const result = runSchema(schema, data)
  if (!result.issues) return { output: share(data, result.value) }
  // `Array.from`, because a library's own list classes would survive `map`.
  const issues = Array.from(result.issues, ({ path = [], message }) => ({
    path: Array.from(path, (step) => (typeof step === 'object' ? step.key : step)),
    message,
  }))
  return { output: data, error: new ValidationError(issues) }
}
