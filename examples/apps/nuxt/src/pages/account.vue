<script setup lang="ts">
import { setPartial } from 'keelstate'
import { getCart } from '../cart'

// Only the browser asks, so the page itself holds nobody's data.
const { data: session, refresh } = useFetch('/api/session', { server: false })
watch(session, (next) => next && setPartial(getCart(), next))

async function changeSession(method: 'POST' | 'DELETE') {
  await $fetch('/api/session', { method })
  await refresh()
}
</script>

<template>
  <main>
    <CartButton />
    <input type="button" value="Ada" @click="changeSession('POST')" />
    <input type="button" value="Sign out" @click="changeSession('DELETE')" />
  </main>
</template>
