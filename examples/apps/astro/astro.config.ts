import node from '@astrojs/node'
import preact from '@astrojs/preact'
import react from '@astrojs/react'
import solid from '@astrojs/solid-js'
import svelte from '@astrojs/svelte'
import vue from '@astrojs/vue'
import { defineConfig } from 'astro/config'
import keelstate from 'keelstate/astro'

export default defineConfig({
  output: 'server',
  adapter: node({ mode: 'standalone' }),
  devToolbar: { enabled: false },
  integrations: [
    keelstate(),
    react({ include: '**/React*' }),
    preact({ include: '**/Preact*' }),
    solid({ include: '**/Solid*' }),
    svelte(),
    vue(),
  ],
})
