<script setup lang="ts">
import { useStore } from 'keelstate/vue'
import { getProducts, loadProducts } from '../products'

const store = getProducts()
const { state: products } = useStore(store)
if (!products.value.length) store.setState(await loadProducts())
</script>

<template>
  <p>{{ products.join() }}</p>
</template>
