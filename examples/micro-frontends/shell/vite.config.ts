import { appConfig } from '../config.ts'

export default appConfig('/', {
  name: 'shell',
  remotes: {
    cart: { type: 'module', name: 'cart', entry: '/cart/remoteEntry.js' },
    profile: { type: 'module', name: 'profile', entry: '/profile/remoteEntry.js' },
  },
})
