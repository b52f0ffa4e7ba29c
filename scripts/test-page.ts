export * from '../tooling/test-page.ts'
