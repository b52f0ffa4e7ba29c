// Type-checks the samples of the docs against the built package, and checks their links.
// Usage: npm run check -- docs [page.md ...]
import { repository } from '../tooling/outside-project.ts'
import { checkPages } from './check.ts'
import { createSampleProject } from './compiler.ts'
import { expectFaultsFound } from './self-test.ts'

const chosen = process.argv.slice(2)
const patterns = chosen.length > 0 ? chosen : ['README.md', 'docs/**/*.md', 'examples/*/README.md']
const project = createSampleProject()

if (chosen.length === 0) console.log(`Found all ${expectFaultsFound(project)} planted faults.`)
const { pages, samples, links, problems } = checkPages(repository, patterns, project)
for (const { page, line, message } of problems) console.error(`${page}:${line}: ${message}`)
console.log(`${pages} pages, ${samples} samples, ${links} links: ${problems.length} problems.`)
if (problems.length > 0) process.exitCode = 1
