<script setup lang="ts">
import { ChevronDown, Plus, Trash2, X } from '@lucide/vue'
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
const marks = computed(() => [
  ...[false, true].map((available) => ({
    label: t(available ? 'bulk.available' : 'bulk.unavailable'),
    run: () => app.run('candidates.setAvailable', { ids: ids.value, available }),
  })),
  ...(round.hasMoves ? [true, false] : []).map((mustPlace) => ({
    label: t(mustPlace ? 'bulk.mustPlace' : 'bulk.needNotPlace'),
    divided: mustPlace,
    run: () => app.run('candidates.setMustPlace', { ids: ids.value, mustPlace }),
  })),
])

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
    <AppMenu :items="marks">
      <AppButton>{{ t('bulk.mark') }}<ChevronDown :size="16" aria-hidden="true" /></AppButton>
    </AppMenu>
    <AppButton
      kind="danger"
      :icon="Trash2"
      :label="t('action.delete')"
      @click="app.run('candidates.delete', { ids })"
    />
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
