<script setup lang="ts">
import { focus } from 'keelstate'
import { useStore } from 'keelstate/vue'
import { session } from '../session.ts'

const { state: user, setState: setUser } = useStore(focus(session, 'user'))
const { state: name } = useStore(focus(session, 'user', 'name'))
</script>

<template>
  <h2>Profile, in Vue</h2>
  <label v-if="user">Name <input v-model="name" /></label>
  <button v-else @click="setUser({ name: 'Ada' })">Sign in</button>
</template>
