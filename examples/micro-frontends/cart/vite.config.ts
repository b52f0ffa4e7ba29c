import { appConfig } from '../config.ts'

export default appConfig('/cart/', {
  name: 'cart',
  filename: 'remoteEntry.js',
  exposes: { './mount': './mount.tsx' },
})
