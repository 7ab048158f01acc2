<script setup lang="ts">
import { Hourglass, ShieldCheck } from '@lucide/vue'
import { useApp } from '@renderer/api/app'
import { t, words } from '@renderer/api/words'
import AppButton from '@renderer/ui/AppButton.vue'
import { FIT_PER_POINT } from '@renderer/ui/numbers'
import { useTimestamp } from '@vueuse/core'
import { computed } from 'vue'

/** What is known of the plan under team rules, or how its search is going. */
const LONGER_MINUTES = 5
const app = useApp()
const plan = computed(() => app.workspace?.plan)
const now = useTimestamp({ interval: 500 })
</script>

<template>
  <div v-if="plan" class="plan-status row wrap" :class="{ open: plan.status === 'within' }">
    <component :is="plan.status === 'within' ? Hourglass : ShieldCheck" :size="16" aria-hidden="true" />
    <p class="grow" aria-live="polite">
      <template v-if="plan.cutShort">{{ words.say(plan.cutShort) }}</template>
      {{ words.say(plan.text) }}
      <span v-if="plan.search?.gap" class="muted" aria-live="off">
        {{ t('rule.search.gap', { points: plan.search.gap / FIT_PER_POINT }) }}
      </span>
    </p>
    <template v-if="plan.search">
      <progress
        :value="Math.max(0, now - plan.search.startedAt) / 1000"
        :max="plan.search.timeLimitSeconds"
        :aria-label="t('rule.search.time')"
      />
      <AppButton @click="app.run('plan.stop', {})">{{ t('rule.search.stop') }}</AppButton>
    </template>
    <AppButton
      v-else-if="plan.cutShort"
      :title="t('rule.search.longer.hint', { minutes: LONGER_MINUTES })"
      @click="app.run('plan.searchAgain', { seconds: 60 * LONGER_MINUTES })"
    >
      {{ t('rule.search.longer') }}
    </AppButton>
    <slot />
  </div>
</template>

<style scoped>
/* Of one height in every state, so that nothing jumps when a search begins or ends. */
.plan-status {
  --control: 28px;
  flex: none;
  min-height: 38px;
  padding: 4px 5px 4px 12px;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--panel);
}
.open {
  background: var(--accent-soft);
}
svg {
  color: var(--accent-text);
}
p.grow {
  flex-basis: 340px;
}
progress {
  width: 100px;
}
</style>
