<template>
  <div>
    <main><CartButton /></main>
    <footer style="margin-top: 300vh"><LazyCartButton hydrate-on-visible /></footer>
  </div>
</template>
