export * from '../tooling/outside-project.ts'
