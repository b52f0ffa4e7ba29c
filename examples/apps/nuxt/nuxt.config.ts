export default defineNuxtConfig({
  modules: ['keelstate/nuxt'],
  srcDir: 'src',
  compatibilityDate: '2026-12-01',
  devtools: { enabled: false },
  telemetry: false,
  routeRules: {
    '/static': { prerender: true },
    '/account': { prerender: true },
    '/products': { prerender: true },
    '/spa': { ssr: false },
  },
})
