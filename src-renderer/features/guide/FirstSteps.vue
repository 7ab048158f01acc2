<script setup lang="ts">
import { Check, FileSpreadsheet } from '@lucide/vue'
import { t } from '@renderer/api/words'
import AppButton from '@renderer/ui/AppButton.vue'
import { useRouter } from 'vue-router'
import { useSteps } from './steps'

const router = useRouter()
const { steps, next } = useSteps()
</script>

<template>
  <section class="guide stack">
    <h2>{{ t('guide.title') }}</h2>
    <ol>
      <li v-for="(step, at) in steps" :key="step.name" class="row" :aria-current="step === next ? 'step' : undefined">
        <span class="number" :class="{ done: step.done }">
          <Check v-if="step.done" :size="16" role="img" :aria-label="t('guide.done')" />
          <template v-else>{{ at + 1 }}</template>
        </span>
        <div class="grow">
          <strong>{{ t(`guide.${step.name}`) }}</strong>
          <p class="muted">{{ t(`guide.${step.name}.text`) }}</p>
        </div>
        <AppButton
          v-if="step.name !== 'plan'"
          :kind="step === next ? 'primary' : 'plain'"
          @click="router.push(step.to)"
        >
          {{ t(`guide.${step.name}.go`) }}
        </AppButton>
      </li>
    </ol>
    <div class="callout row wrap">
      <p class="grow">{{ t('guide.import') }}</p>
      <AppButton :icon="FileSpreadsheet" @click="router.push('/import')">{{ t('action.import') }}</AppButton>
    </div>
  </section>
</template>

<style scoped>
.guide {
  width: min(720px, 100%);
  margin: 3vh auto 24px;
}
li {
  gap: 16px;
  padding: 14px;
}
li + li {
  border-top: 1px solid var(--line);
}
.number {
  display: grid;
  flex: none;
  place-items: center;
  width: 30px;
  height: 30px;
  border-radius: 50%;
  background: var(--hover);
  font-weight: 600;
}
[aria-current] .number {
  background: var(--accent);
  color: var(--on-accent);
}
.number.done {
  background: var(--accent-soft);
  color: var(--accent-text);
}
</style>
