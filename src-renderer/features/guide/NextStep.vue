<script setup lang="ts">
import { ArrowRight } from '@lucide/vue'
import { t } from '@renderer/api/words'
import { useRouter } from 'vue-router'
import { useSteps } from './steps'

const router = useRouter()
const { steps, next } = useSteps()
</script>

<template>
  <div>
    <button type="button" class="next callout row" @click="router.push(next.to)">
      <span class="grow">
        <span class="small">{{ t('guide.step', { step: steps.indexOf(next) + 1, steps: steps.length }) }}</span>
        <strong>{{ t(`guide.${next.name}`) }}</strong>
      </span>
      <ArrowRight :size="16" aria-hidden="true" />
    </button>
  </div>
</template>

<style scoped>
.next {
  width: 100%;
  border: 0;
  text-align: start;
  cursor: pointer;
}
strong {
  display: block;
}
</style>
