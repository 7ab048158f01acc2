<script setup lang="ts">
/** A row's header. A long name is cut before the tag is, since the tag tells namesakes apart. */
defineProps<{ name: string; tag: string }>()
</script>

<template>
  <span class="clip" :title="name">{{ name }}</span>
  <span v-if="tag" class="tag clip muted small" :title="tag">{{ tag }}</span>
</template>

<style scoped>
.tag {
  flex: none;
  max-width: 35%;
  margin: 0 6px;
}
</style>
