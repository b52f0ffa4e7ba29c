// Rewrites what the docs take from the code. Usage: npm run generate [-- <name>]
import { NODE_ON_SOURCE, runTasks } from './tooling/tasks.ts'

runTasks({
  spec: [`${NODE_ON_SOURCE} conformance/scripts/spec.ts`],
  scoreboard: [`${NODE_ON_SOURCE} conformance/scripts/scoreboard.ts`],
  sizes: ['node bench/src/size/main.ts --publish'],
  screenshot: ['node examples/demo/test/screenshot.ts'],
})
