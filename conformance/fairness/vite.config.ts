import { svelte } from '@sveltejs/vite-plugin-svelte'
import { defineConfig } from 'vite'
import solid from 'vite-plugin-solid'
import { alias } from '../../scripts/tooling/sources.ts'

export default defineConfig({
  plugins: [solid({ ssr: true }), svelte({ configFile: false })],
  resolve: { alias },
})
