<script setup lang="ts">
import { useStore } from 'keelstate/vue'
import { getProducts, loadProducts } from '../products'

const { state: products, setState } = useStore(getProducts())
const { data } = await useAsyncData('products', loadProducts)
watch(data, (loaded) => setState(loaded ?? []), { immediate: true })
</script>

<template>
  <p>{{ products.join() }}</p>
</template>
