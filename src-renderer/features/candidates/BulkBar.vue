<script setup lang="ts">
import { ChevronDown, Plus, Trash2, UserCheck, UserX, X } from '@lucide/vue'
import type { TraitKind } from '@main/domain/model'
import type { Fault } from '@main/domain/refusal'
import { useApp } from '@renderer/api/app'
import { t } from '@renderer/api/words'
import { useRound } from '@renderer/features/moves/store'
import TraitInput, { type TypedTrait } from '@renderer/features/traits/TraitInput.vue'
import AppButton from '@renderer/ui/AppButton.vue'
import AppDialog from '@renderer/ui/AppDialog.vue'
import AppMenu from '@renderer/ui/AppMenu.vue'
import { computed, ref } from 'vue'
import { useCandidates } from './store'

const [app, candidates] = [useApp(), useCandidates()]
const ids = computed(() => [...candidates.ticked])
const adding = ref(false)
const round = useRound()
const placing = computed(() =>
  [true, false].map((mustPlace) => ({
    label: t(mustPlace ? 'bulk.mustPlace' : 'bulk.needNotPlace'),
    run: () => app.run('candidates.setMustPlace', { ids: ids.value, mustPlace }),
  })),
)

async function add(kind: TraitKind, traits: TypedTrait[]): Promise<Fault | null> {
  const fault = await app.attempt('candidates.addTraits', { ids: ids.value, kind, traits })
  adding.value = fault !== null
  return fault
}
</script>

<template>
  <div class="bulk callout row wrap" role="group" :aria-label="t('bulk.count', { count: ids.length })">
    <strong class="count">{{ t('bulk.count', { count: ids.length }) }}</strong>
    <AppButton :icon="Plus" @click="adding = true">{{ t('bulk.addTrait') }}</AppButton>
    <AppButton :icon="UserX" @click="app.run('candidates.setAvailable', { ids, available: false })">{{
      t('bulk.unavailable')
    }}</AppButton>
    <AppButton :icon="UserCheck" @click="app.run('candidates.setAvailable', { ids, available: true })">{{
      t('bulk.available')
    }}</AppButton>
    <AppMenu v-if="round.hasMoves" :items="placing">
      <AppButton>{{ t('word.mustPlace') }}<ChevronDown :size="16" aria-hidden="true" /></AppButton>
    </AppMenu>
    <AppButton kind="danger" :icon="Trash2" @click="app.run('candidates.delete', { ids })">{{
      t('action.delete')
    }}</AppButton>
    <AppButton kind="quiet" :icon="X" :label="t('bulk.clear')" @click="candidates.clearTicks()" />
    <AppDialog v-model:open="adding" :title="t('bulk.addTrait')" :description="t('candidates.traitHint')">
      <div class="room stack">
        <TraitInput
          v-for="kind in ['positive', 'negative'] as const"
          :key="kind"
          :kind
          :label="t(`traits.add.${kind}`)"
          :add="(traits) => add(kind, traits)"
        />
      </div>
    </AppDialog>
  </div>
</template>

<style scoped>
.bulk {
  margin-bottom: 12px;
}
.count {
  margin-right: auto;
}
.room {
  min-height: 300px;
}
</style>
