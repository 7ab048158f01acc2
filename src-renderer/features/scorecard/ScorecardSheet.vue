<script setup lang="ts">
import { ArrowRight } from '@lucide/vue'
import type { TraitKind } from '@main/domain/model'
import type { Fault } from '@main/domain/refusal'
import { useApp } from '@renderer/api/app'
import { t } from '@renderer/api/words'
import { useMeeting } from '@renderer/features/raters/meeting'
import LevelWords from '@renderer/features/traits/LevelWords.vue'
import TraitInput, { type TypedTrait } from '@renderer/features/traits/TraitInput.vue'
import AppButton from '@renderer/ui/AppButton.vue'
import AppDialog from '@renderer/ui/AppDialog.vue'
import { computed, onMounted, ref, useTemplateRef } from 'vue'
import FitCards from './FitCards.vue'
import ScorecardLine from './ScorecardLine.vue'
import type { Card } from './store'

const { card } = defineProps<{ card: Card }>()
defineEmits<{ next: [] }>()
const app = useApp()
const SECTIONS = ['asked', 'negative', 'other'] as const

const lines = computed(() => SECTIONS.flatMap((section) => card.sections[section]))
const showsPanel = computed(() => Boolean(app.workspace?.counts.raters) && !card.blind)
const { meeting } = useMeeting(() => (showsPanel.value ? { candidateId: card.candidateId, limit: 1000 } : null))
const deciding = computed(() => {
  const topics = meeting.value?.rows.filter(({ outcomes }) => outcomes.length > 0) ?? []
  return new Set(topics.flatMap(({ traits }) => traits.map(({ id }) => id)))
})

const sheet = useTemplateRef('sheet')
/** Past the last line comes the button for the next person. */
function focusLine(at: number): void {
  const stops = sheet.value!.querySelectorAll<HTMLElement>('.keys [tabindex="0"], .next')
  stops[Math.max(0, Math.min(at, stops.length - 1))]?.focus()
}
onMounted(() => {
  const isChoosing = document.activeElement?.matches('select, input')
  if (!isChoosing) focusLine(card.sections.asked.findIndex(({ own, level }) => (card.raterId ? own : level) === null))
})

const rewordedId = ref<number | null>(null)
const reworded = computed(() => lines.value.find(({ trait }) => trait.id === rewordedId.value)?.trait)

function add(kind: TraitKind, traits: TypedTrait[]): Promise<Fault | null> {
  const { candidateId, raterId } = card
  return raterId === null
    ? app.attempt('candidates.addTraits', { ids: [candidateId], kind, traits })
    : app.attempt('scorecard.addTraits', { candidateId, raterId, kind, traits })
}
</script>

<template>
  <div ref="sheet" class="card-sheet stack" :class="{ 'with-panel': showsPanel }">
    <div class="top stack">
      <h2>{{ card.name }}</h2>
      <FitCards v-if="card.fits.length > 0" :fits="card.fits" />
      <p class="muted small">{{ t('scorecard.keys') }} {{ card.blind ? t('scorecard.blind.fits') : '' }}</p>
    </div>
    <section v-for="section in SECTIONS.filter((one) => card.sections[one].length > 0)" :key="section">
      <div class="heading">
        <h3>{{ t(`scorecard.section.${section}`) }}</h3>
        <span>{{ t(card.raterId === null && showsPanel ? 'scorecard.agreedLevel' : 'scorecard.own') }}</span>
        <template v-if="showsPanel">
          <span class="panel">{{ t('scorecard.opinions') }}</span>
          <span>{{ t('scorecard.counts') }}</span>
        </template>
      </div>
      <ul>
        <ScorecardLine
          v-for="line in card.sections[section]"
          :key="line.trait.id"
          :card
          :line
          :shows-panel
          :decides="showsPanel && deciding.has(line.trait.id) && !line.agreed"
          @step="focusLine(lines.indexOf(line) + $event)"
          @reword="rewordedId = line.trait.id"
        />
      </ul>
    </section>
    <div class="foot row wrap">
      <TraitInput
        v-for="kind in ['positive', 'negative'] as const"
        :key="kind"
        class="grow"
        :kind
        :label="t(`traits.add.${kind}`)"
        :taken="lines.map(({ trait }) => trait.id)"
        :add="(traits) => add(kind, traits)"
      />
      <AppButton
        class="next"
        kind="primary"
        :icon="ArrowRight"
        @click="$emit('next')"
        @keydown.up.prevent="focusLine(lines.length - 1)"
      >
        {{ t(card.nextId === null ? 'scorecard.toPlan' : 'scorecard.next') }}
      </AppButton>
    </div>
    <AppDialog
      v-if="reworded"
      open
      :title="reworded.name"
      :description="t('scorecard.words.text')"
      @update:open="rewordedId = null"
    >
      <LevelWords :trait="reworded" />
    </AppDialog>
  </div>
</template>

<style scoped>
.card-sheet {
  --gap: 14px;
  --columns: minmax(0, 2fr) minmax(0, 3fr);
  padding-bottom: 24px;
}
.with-panel {
  --columns: minmax(0, 1fr) 340px minmax(0, 1.2fr) 90px;
}
.top {
  position: sticky;
  top: 0;
  z-index: 1;
  padding-bottom: 6px;
  background: var(--page);
}
.heading {
  display: grid;
  grid-template-columns: var(--columns);
  align-items: end;
  gap: 12px;
  padding: 0 8px 4px;
  border-bottom: 1px solid var(--line);
  color: var(--muted);
  font-size: 12.5px;
  font-weight: 600;
}
.foot {
  align-items: start;
}
.foot .grow {
  flex-basis: 180px;
}
@container (width < 800px) {
  .card-sheet {
    --columns: minmax(0, 1fr) minmax(190px, 1.8fr);
  }
  .with-panel {
    --columns: minmax(0, 1fr) minmax(190px, 2.6fr) 90px;
  }
  .panel {
    display: none;
  }
}
@media (height < 600px) {
  .top {
    position: static;
  }
}
</style>
