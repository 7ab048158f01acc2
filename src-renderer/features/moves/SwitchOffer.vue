<script setup lang="ts">
import { useApp } from '@renderer/api/app'
import { t } from '@renderer/api/words'
import AppButton from '@renderer/ui/AppButton.vue'
import { FIRST_WISH_POINTS, useRound } from './store'

/** Shown while the information is there and the plan makes no use of it. */
defineProps<{ kind: 'wishes' | 'staying' }>()
const [app, round] = [useApp(), useRound()]
</script>

<template>
  <div v-if="app.workspace?.round.offers[kind]" class="callout row wrap">
    <p>{{ t(`offer.${kind}`) }}</p>
    <template v-if="kind === 'wishes'">
      <AppButton @click="app.run('settings.updateRound', { wishPoints: FIRST_WISH_POINTS })">
        {{ t('options.wishes') }}
      </AppButton>
      <AppButton @click="app.run('settings.updateRound', { appliedOnly: true })">
        {{ t('options.appliedOnly') }}
      </AppButton>
    </template>
    <AppButton v-else @click="round.limitMoves('today')">{{ t('rules.fewMoves') }}</AppButton>
  </div>
</template>

<style scoped>
p {
  margin-right: auto;
}
</style>
