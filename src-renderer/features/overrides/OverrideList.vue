<script setup lang="ts">
import { Ban, Pin } from '@lucide/vue'
import { useApp } from '@renderer/api/app'
import { useQuery } from '@renderer/api/query'
import { t, words } from '@renderer/api/words'
import type { Pair } from '@renderer/features/plan/store'
import AppButton from '@renderer/ui/AppButton.vue'
import EmptyState from '@renderer/ui/EmptyState.vue'
import { sayCost } from './cost'

defineEmits<{ ask: [pair: Pair] }>()
const app = useApp()
const overrides = useQuery('overrides.list', () => ({}))
</script>

<template>
  <EmptyState
    v-if="overrides?.length === 0"
    :icon="Pin"
    :title="t('override.empty')"
    :text="t('override.empty.text')"
  />
  <ul v-else-if="overrides">
    <li
      v-for="{ id, kind, candidateId, positionId, candidate, position, reason, broken, cost } in overrides"
      :key="id"
      class="row"
    >
      <component :is="kind === 'pin' ? Pin : Ban" :size="16" aria-hidden="true" />
      <div class="grow">
        <button type="button" class="link" @click="$emit('ask', { candidateId, positionId })">
          {{ t(`did.${kind}`, { candidate, position }) }}
        </button>
        <p v-if="reason">{{ reason }}</p>
        <p v-if="broken.length > 0" class="warn">{{ t('plan.againstRule') }}. {{ broken.map(words.say).join(' ') }}</p>
        <p class="muted small">{{ sayCost(cost) }}</p>
      </div>
      <AppButton @click="app.run('overrides.lift', { id })">{{ t('override.lift') }}</AppButton>
    </li>
  </ul>
</template>

<style scoped>
li {
  gap: 14px;
  padding: 8px 10px;
  border-top: 1px solid var(--line);
}
</style>
