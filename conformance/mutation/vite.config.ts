import { alias } from '../../tooling/sources.ts'

// The command adds the compiler that a shipped driver needs.
export default { resolve: { alias } }
