import solid from '@solidjs/vite-plugin'
import { svelte } from '@sveltejs/vite-plugin-svelte'
import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vite'
import { alias } from '../../scripts/tooling/sources.ts'

export default defineConfig({
  base: './',
  // React and Preact need no plugin: each of their files names its JSX runtime.
  plugins: [vue(), svelte({ configFile: false }), solid({ include: /panels\/solid\/.*\.tsx$/ })],
  resolve: {
    alias,
    // The adapters' source lies outside this folder, and must get the panels' own frameworks.
    dedupe: ['react', 'preact', 'vue', 'svelte', '@angular/core', 'solid-js'],
  },
  // Vite's scan cannot see these imports, and finding them late can reload the page.
  optimizeDeps: { include: ['react/jsx-dev-runtime', 'preact/jsx-dev-runtime'] },
  build: {
    // The Angular panel is compiled in the browser, so its chunk holds Angular's compiler.
    chunkSizeWarningLimit: 1200,
    // 'use client' means nothing without a server. React's Vite plugin drops this warning too.
    rolldownOptions: { checks: { moduleLevelDirective: false } },
  },
})
