<template>
  <CartButton />
</template>
