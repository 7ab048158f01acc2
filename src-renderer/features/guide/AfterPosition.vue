<script setup lang="ts">
import { ArrowRight, Plus, Scale } from '@lucide/vue'
import { useApp } from '@renderer/api/app'
import { t } from '@renderer/api/words'
import AppButton from '@renderer/ui/AppButton.vue'
import { computed } from 'vue'
import { useRouter } from 'vue-router'
import { useHints } from './hints'

/** Where to go once a position is described. */
const { positionId } = defineProps<{ positionId: number }>()
const [app, router, hints] = [useApp(), useRouter(), useHints()]
const unweighed = computed(() => hints.of('unweighed')?.rows.find(({ id }) => id !== positionId))
const hasCandidates = computed(() => Boolean(app.workspace?.counts.candidates))
</script>

<template>
  <div class="row wrap">
    <AppButton v-if="unweighed" :icon="Scale" @click="router.push(`/positions/${unweighed.id}?weigh`)">
      {{ t('weights.nextPosition') }}
    </AppButton>
    <AppButton v-else :icon="Plus" @click="router.push('/positions?add')">{{ t('positions.addAnother') }}</AppButton>
    <AppButton :icon="ArrowRight" @click="router.push(hasCandidates ? '/plan' : '/candidates')">
      {{ t(hasCandidates ? 'weights.seePlan' : 'guide.candidates.go') }}
    </AppButton>
  </div>
</template>
