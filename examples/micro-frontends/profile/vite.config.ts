import vue from '@vitejs/plugin-vue'
import { appConfig } from '../config.ts'

export default appConfig(
  '/profile/',
  { name: 'profile', filename: 'remoteEntry.js', exposes: { './mount': './mount.ts' } },
  vue(),
)
