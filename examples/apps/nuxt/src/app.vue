<template>
  <NuxtLink to="/?user=Grace">Grace</NuxtLink>
  <NuxtLink to="/products" no-prefetch>Products</NuxtLink>
  <NuxtPage />
</template>
