import { solidStart } from '@solidjs/start/config'

export default { plugins: [solidStart({ middleware: 'src/middleware.ts', devOverlay: false })] }
