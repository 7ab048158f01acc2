<script setup lang="ts">
import { Trash2 } from '@lucide/vue'
import { FULL_FIT } from '@main/domain/constants'
import type { Fault } from '@main/domain/refusal'
import { useApp } from '@renderer/api/app'
import type { Input, Result } from '@renderer/api/client'
import { t, words } from '@renderer/api/words'
import PersonRound from '@renderer/features/moves/PersonRound.vue'
import PersonPrivacy from '@renderer/features/privacy/PersonPrivacy.vue'
import PersonTraits from '@renderer/features/scorecard/PersonTraits.vue'
import PenaltyNote from '@renderer/features/traits/PenaltyNote.vue'
import AppButton from '@renderer/ui/AppButton.vue'
import CheckField from '@renderer/ui/CheckField.vue'
import FitBar from '@renderer/ui/FitBar.vue'
import SidePanel from '@renderer/ui/SidePanel.vue'
import TextField from '@renderer/ui/TextField.vue'
import { computed, useTemplateRef } from 'vue'
import { RouterLink } from 'vue-router'

const { candidate } = defineProps<{ candidate: NonNullable<Result<'candidates.get'>>; isNew: boolean }>()
defineEmits<{ close: []; next: [] }>()
const app = useApp()
const panel = useTemplateRef('panel')
defineExpose({ focusTraits: () => (panel.value?.$el as HTMLElement).querySelector('input')?.focus() })

const update = (patch: Omit<Input<'candidates.update'>, 'id'>): Promise<Fault | null> =>
  app.attempt('candidates.update', { id: candidate.id, ...patch })

const place = computed(() =>
  candidate.appointment
    ? t('pair.as', { position: candidate.appointment.name, fit: words.fit(candidate.appointment.fit, 0) })
    : t('plan.notPlaced'),
)
</script>

<template>
  <SidePanel ref="panel" :title="candidate.distinctName" :subtitle="place" @close="$emit('close')">
    <PersonTraits :candidate :is-new @next="$emit('next')" />
    <PenaltyNote :traits="candidate.traits.filter(({ level }) => level > 0)" />

    <PersonRound :candidate />

    <section v-if="candidate.bestPositions.length > 0" class="stack">
      <h3>{{ t('candidates.bestPositions') }}</h3>
      <ul>
        <li v-for="{ id, name, fit, eligible } in candidate.bestPositions" :key="id" class="fit row">
          <span class="grow"
            ><RouterLink :to="`/plan?candidate=${candidate.id}&position=${id}`">{{ name }}</RouterLink></span
          >
          <template v-if="eligible">
            <FitBar :share="fit / FULL_FIT" /><span class="figure">{{ words.fit(fit, 0) }}</span>
          </template>
          <span v-else class="muted small">{{ t('matrix.notEligible') }}</span>
        </li>
      </ul>
    </section>

    <section class="stack">
      <h3>{{ t('candidates.details') }}</h3>
      <div class="names">
        <TextField :label="t('word.name')" :value="candidate.name" :save="(name) => update({ name })" />
        <TextField :label="t('word.id')" :value="candidate.externalId" :save="(externalId) => update({ externalId })" />
      </div>
      <TextField
        multiline
        :label="t('candidates.notes')"
        :value="candidate.notes"
        :save="(notes) => update({ notes })"
      />
      <CheckField
        :label="t('candidates.unavailable')"
        :hint="t('candidates.unavailable.hint')"
        :model-value="!candidate.available"
        @update:model-value="app.run('candidates.setAvailable', { ids: [candidate.id], available: !$event })"
      />
    </section>

    <div class="row wrap">
      <AppButton kind="danger" :icon="Trash2" @click="app.run('candidates.delete', { ids: [candidate.id] })">{{
        t('action.delete')
      }}</AppButton>
    </div>
    <PersonPrivacy :candidate-id="candidate.id" :name="candidate.name" />
  </SidePanel>
</template>

<style scoped>
.fit {
  min-height: 28px;
}
.fit .figure {
  width: 44px;
}
.names {
  display: grid;
  grid-template-columns: 2fr 1fr;
  gap: 8px;
}
</style>
