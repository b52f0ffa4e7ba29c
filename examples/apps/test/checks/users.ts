import assert from 'node:assert/strict'
import type { Check } from '../check.ts'
import { until } from '../deploy.ts'
import type { Visit } from '../visit.ts'

const press = ({ page }: Visit, value: string) => page.locator(`input[value="${value}"]`).click()

export const checks: Check[] = [
  {
    title: 'signing in and out both show on a prerendered page',
    appliesTo: ({ name }) => name === 'astro' || name === 'nuxt',
    async run(visit) {
      const readStart = () => visit.page.evaluate(() => performance.timeOrigin)
      await visit.page.goto('/account')
      await visit.addRope()
      await press(visit, 'Ada')
      await visit.expectViews('Ada: rope')
      await visit.page.reload()
      await visit.expectViews('Ada: rope')
      const start = await readStart()
      await press(visit, 'Sign out')
      await visit.expectViews('guest: rope')
      await press(visit, 'Ada')
      await visit.expectViews('Ada: rope')
      assert.equal(await readStart(), start)
    },
  },
  {
    title: "a script shows an action's answer, until a page says who the user is",
    appliesTo: ({ name }) => name === 'astro',
    async run(visit) {
      await visit.page.goto('/action')
      await visit.addRope()
      await press(visit, 'Sign in')
      await visit.expectViews('Ada: rope')
      await visit.follow('Static', 'guest: rope')
    },
  },
  {
    title: 'the error page is whole and hydrates when middleware throws',
    appliesTo: ({ name }) => name === 'astro',
    async run(visit, { expectError }) {
      const response = await visit.page.goto('/?outage')
      assert.equal(response!.status(), 500)
      assert.equal(await visit.page.locator('h1').textContent(), 'The session service is down')
      await visit.addRope()
      await visit.expectFooter('guest: rope')
      assert.match(visit.problems.shift()!, /status of 500/)
      await expectError(/The session service is down/)
    },
  },
  {
    title: 'a state that cannot be serialized is reported, and the page is whole',
    appliesTo: ({ name }) => name === 'astro',
    async run(visit, { expectError }) {
      await visit.page.goto('/unserializable')
      await visit.addRope()
      await visit.expectFooter('Ada: rope')
      await expectError(/state\.onClose.*'menu'/)
    },
  },
  {
    title: 'the state outlasts the fallback of a server island',
    appliesTo: ({ name }) => name === 'astro',
    async run(visit) {
      await visit.page.goto('/fallback')
      await visit.page.locator('h1').waitFor()
      await visit.addRope()
      await visit.expectFooter('Ada: rope')
    },
  },
  {
    title: 'a list that is loaded after it was bound is in the HTML',
    appliesTo: ({ name }) => name === 'nuxt',
    async run({ page }) {
      for (const path of ['/products', '/if-empty']) {
        const response = await page.goto(path)
        assert.match(await response!.text(), /<p>rope,sail<\/p>/)
        await page.waitForFunction('window.useNuxtApp?.().isHydrating === false')
        assert.equal(await page.locator('p').textContent(), 'rope,sail')
      }
    },
  },
  {
    title: "useAsyncData fills a store from a prerendered page's payload",
    appliesTo: ({ name }) => name === 'nuxt',
    async run(visit) {
      await visit.page.goto('/')
      await visit.addRope()
      await visit.page.getByRole('link', { name: 'Products' }).click()
      const list = visit.page.locator('p')
      await until('the list', async () => (await list.textContent()) === 'rope,sail')
    },
  },
]
