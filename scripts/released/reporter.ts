// A vitest reporter. The JSON one leaves out errors that belong to no test.
import { writeFileSync } from 'node:fs'
import { relative } from 'node:path'
import type { Reporter } from 'vitest/node'
import type { Outcome } from './verdict.ts'

const messages = (errors: readonly { message: string }[] = []): string =>
  errors.map(({ message }) => message).join('\n')

export default class OutcomeReporter implements Reporter {
  onTestRunEnd: NonNullable<Reporter['onTestRunEnd']> = (modules, unhandled) => {
    const outcomes: Outcome[] = unhandled.map((error) => ({
      name: 'outside any test',
      failure: error.stack ?? error.message,
    }))
    for (const module of modules) {
      const file = relative(process.cwd(), module.moduleId).replaceAll('\\', '/')
      const errors = [module, ...module.children.allSuites()].flatMap((suite) => suite.errors())
      if (errors.length > 0) outcomes.push({ name: file, failure: messages(errors) })
      for (const test of module.children.allTests()) {
        const { state, errors } = test.result()
        if (state === 'skipped') continue
        const name = `${file} > ${test.fullName}`
        outcomes.push(state === 'passed' ? { name } : { name, failure: messages(errors) || state })
      }
    }
    writeFileSync('outcomes.json', JSON.stringify(outcomes))
  }
}
