<script setup lang="ts">
import { useApp } from '@renderer/api/app'
import NumberField from '@renderer/ui/NumberField.vue'
import { FIT_PER_POINT } from '@renderer/ui/numbers'

/** The points that go with a switch, set in under its checkbox. */
const { setting } = defineProps<{ label: string; setting: 'wishPoints' | 'moveThreshold' }>()
const app = useApp()
</script>

<template>
  <NumberField
    class="points"
    :label
    :value="(app.workspace?.settings[setting] ?? 0) / FIT_PER_POINT"
    :save="(points) => app.attempt('settings.updateRound', { [setting]: Math.round(points * FIT_PER_POINT) })"
  />
</template>

<style scoped>
.points {
  margin-left: 26px;
}
.points :deep(input) {
  flex: none;
  width: 96px;
}
</style>
