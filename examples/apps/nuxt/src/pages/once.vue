<script setup lang="ts">
import { setPartial } from 'keelstate'
import { useStore } from 'keelstate/vue'
import { getCart } from '../cart'
import { loadUser } from '../session'

const { state: user } = useStore(getCart(), (cart) => cart.user)
await callOnce(async () => setPartial(getCart(), { user: await loadUser('Ada') }))
</script>

<template>
  <main>
    <h1>{{ user }}</h1>
    <CartButton />
  </main>
</template>
