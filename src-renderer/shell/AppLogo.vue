<script setup lang="ts">
defineProps<{ size: number }>()
const icon = './icon.svg'
</script>

<template>
  <img :src="icon" alt="" :width="size" :height="size" />
</template>
