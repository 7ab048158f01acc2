<script setup lang="ts">
/** A screen: a title with `actions`, the content, and an optional `aside` holding a SidePanel. */
defineProps<{ title: string }>()
</script>

<template>
  <div class="screen">
    <div class="content">
      <header class="row wrap">
        <h1>{{ title }}</h1>
        <div class="actions row wrap"><slot name="actions" /></div>
      </header>
      <slot />
    </div>
    <slot name="aside" />
  </div>
</template>

<style scoped>
.screen {
  position: relative;
  display: flex;
  height: 100%;
}
.content {
  position: relative;
  display: flex;
  flex: 1;
  flex-direction: column;
  gap: 14px;
  min-width: 0;
  padding: 18px var(--gutter) 0;
  overflow: auto;
}
header {
  flex: none;
  justify-content: space-between;
  min-height: var(--control);
}
h1 {
  min-width: 0;
}
</style>
