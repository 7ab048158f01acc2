<script setup lang="ts">
import { ChevronDown, MessageSquare, Pencil } from '@lucide/vue'
import { useApp } from '@renderer/api/app'
import { t, words } from '@renderer/api/words'
import RaterComments from '@renderer/features/raters/RaterComments.vue'
import RaterOpinions from '@renderer/features/raters/RaterOpinions.vue'
import AppButton from '@renderer/ui/AppButton.vue'
import AppMenu, { type MenuItem } from '@renderer/ui/AppMenu.vue'
import TextField from '@renderer/ui/TextField.vue'
import { computed, nextTick, ref, useTemplateRef } from 'vue'
import RatingKeys from './RatingKeys.vue'
import type { Card, Line } from './store'

const { card, line } = defineProps<{ card: Card; line: Line; showsPanel: boolean; decides: boolean }>()
defineEmits<{ step: [by: number]; reword: [] }>()
const app = useApp()

const cell = computed(() => ({ candidateId: card.candidateId, traitId: line.trait.id }))
const agree = (level: number | null): Promise<unknown> =>
  app.run('candidates.setLevels', { cells: [{ ...cell.value, level }] })
const rate = (level: number | null): Promise<unknown> =>
  card.raterId === null
    ? agree(level)
    : app.run('raters.rate', { ratings: [{ ...cell.value, raterId: card.raterId, level }] })

const word = computed(() => (line.own === null ? '' : (line.words[line.own] ?? words.level(line.own))))
const isRated = computed(() => line.opinions.some(({ level }) => level !== null))
const choices = computed((): MenuItem[] => [
  { label: t('scorecard.useMean'), checked: !line.agreed, run: () => agree(null) },
  ...line.words.map((text, level) => ({
    label: `${level} · ${text}`,
    checked: line.agreed && line.level === level,
    divided: level === 0,
    run: () => agree(level),
  })),
])

const commenting = ref(false)
const below = useTemplateRef('below')
async function startComment(): Promise<void> {
  commenting.value = true
  await nextTick()
  below.value?.querySelector('textarea')?.focus()
}
</script>

<template>
  <li class="line">
    <div class="about">
      <strong>{{ line.trait.name }}</strong>
      <p v-if="line.need" class="muted small">{{ words.say(line.need) }}</p>
    </div>
    <div class="own row">
      <RatingKeys
        :label="line.trait.name"
        :level="line.own"
        :words="line.words"
        @pick="rate"
        @step="$emit('step', $event)"
      />
      <span class="word grow muted small">{{ word }}</span>
      <AppButton
        class="on-demand"
        kind="quiet"
        :icon="Pencil"
        :label="t('scorecard.words.of', { name: line.trait.name })"
        @click="$emit('reword')"
      />
      <AppButton
        v-if="card.raterId !== null"
        kind="quiet"
        :icon="MessageSquare"
        :label="t('scorecard.comment', { name: line.trait.name })"
        @click="startComment"
      />
    </div>
    <template v-if="showsPanel">
      <RaterOpinions class="panel" :opinions="line.opinions" />
      <div class="counts">
        <AppMenu v-if="isRated" :items="choices">
          <AppButton kind="quiet" :title="t('meeting.agree')">
            <span class="visually-hidden">{{ t('scorecard.counts') }}</span>
            <strong>{{ words.level(line.level!) }}</strong>
            <ChevronDown :size="14" aria-hidden="true" />
          </AppButton>
        </AppMenu>
        <strong v-else-if="line.level !== null" class="plain">{{ words.level(line.level) }}</strong>
        <span v-else class="plain muted small">{{ t('word.notRated') }}</span>
        <p v-if="line.agreed && isRated" class="plain muted small">{{ t('scorecard.agreed') }}</p>
      </div>
    </template>
    <div ref="below" class="below stack">
      <span v-if="decides" class="badge warn">{{
        t(line.level === null ? 'scorecard.rateThis' : 'scorecard.settle')
      }}</span>
      <RaterComments :opinions="line.opinions.filter(({ raterId }) => raterId !== card.raterId)" />
      <TextField
        v-if="card.raterId !== null && (commenting || line.comment)"
        multiline
        hide-label
        :label="t('scorecard.comment', { name: line.trait.name })"
        :value="line.comment"
        :save="(comment) => app.attempt('raters.rate', { ratings: [{ ...cell, raterId: card.raterId!, comment }] })"
      />
    </div>
  </li>
</template>

<style scoped>
.line {
  --control: 28px;
  position: relative;
  display: grid;
  grid-template-columns: var(--columns);
  align-items: center;
  gap: 4px 12px;
  min-height: 46px;
  padding: 6px 8px;
  border-bottom: 1px solid var(--line);
}
.line:focus-within {
  background: var(--panel);
  box-shadow: inset 3px 0 var(--accent);
}
.about {
  overflow-wrap: anywhere;
  line-height: 1.3;
}
.own {
  flex-wrap: wrap;
  gap: 0 2px;
}
.word {
  flex-basis: 80px;
  padding-left: 8px;
  line-height: 1.2;
}
.line:not(:hover, :focus-within) .on-demand {
  opacity: 0;
}
.counts .button,
.plain {
  gap: 3px;
  padding-inline: 6px;
}
.counts strong {
  color: var(--text);
}
.below {
  --gap: 4px;
  grid-column: 1 / -1;
}
.below:not(:has(*)) {
  display: none;
}
.badge {
  align-self: start;
}
@container (width < 800px) {
  .panel {
    grid-column: 1 / -1;
    order: 1;
  }
  .panel:not(:has(*)) {
    display: none;
  }
  .below {
    order: 2;
  }
}
</style>
