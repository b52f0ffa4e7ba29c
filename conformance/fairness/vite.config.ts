import { defineConfig } from 'vite'
import solid from 'vite-plugin-solid'
import { alias } from '../../vite.config.ts'

export default defineConfig({
  plugins: [solid({ ssr: true })],
  resolve: { alias },
})
