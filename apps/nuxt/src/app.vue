<template>
  <NuxtLink to="/?user=Grace">Grace</NuxtLink>
  <NuxtPage />
</template>
