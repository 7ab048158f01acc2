<script setup lang="ts">
import { MessagesSquare } from '@lucide/vue'
import { useApp } from '@renderer/api/app'
import { useQuery } from '@renderer/api/query'
import { t, words } from '@renderer/api/words'
import SendScorecards from '@renderer/features/scorecard/SendScorecards.vue'
import { useSelectedId } from '@renderer/shell/selection'
import AddField from '@renderer/ui/AddField.vue'
import CheckField from '@renderer/ui/CheckField.vue'
import EmptyState from '@renderer/ui/EmptyState.vue'
import ScreenLayout from '@renderer/ui/ScreenLayout.vue'
import { computed } from 'vue'
import FormerRaters from './FormerRaters.vue'
import MeetingList from './MeetingList.vue'
import RaterEditor from './RaterEditor.vue'

const app = useApp()
const selectedId = useSelectedId('/raters')
const panel = useQuery('raters.panel', () => ({}))
const selected = computed(() => panel.value?.raters.find(({ id }) => id === selectedId.value))
</script>

<template>
  <ScreenLayout :title="t('raters.title')">
    <template #actions>
      <FormerRaters />
      <SendScorecards v-if="panel?.raters.length" />
      <AddField
        :label="t('raters.add')"
        :focused="app.workspace?.counts.raters === 0"
        :add="(name) => app.attempt('raters.add', { name })"
      />
    </template>
    <EmptyState
      v-if="panel?.raters.length === 0"
      :icon="MessagesSquare"
      :title="t('raters.empty')"
      :text="t('raters.empty.text')"
    />
    <div v-else-if="panel" class="parts">
      <div class="raters stack">
        <section class="callout stack" :class="{ warn: panel.verdict === 'poor' }">
          <h2>{{ t(`raters.verdict.${panel.verdict}`) }}</h2>
          <p>{{ t(`raters.verdict.${panel.verdict}.text`) }}</p>
          <p v-for="caution in panel.cautions" :key="caution.code">{{ words.say(caution) }}</p>
          <details v-if="panel.alpha !== null" class="small">
            <summary>{{ t('raters.alpha.show') }}</summary>
            {{ t('raters.alpha', { alpha: words.number(panel.alpha, 2), count: panel.units }) }}
          </details>
        </section>
        <table class="table" :aria-label="t('raters.list')">
          <thead>
            <tr>
              <th>{{ t('word.rater') }}</th>
              <th class="figure">{{ t('word.ratings') }}</th>
              <th class="figure">{{ t('raters.overlap') }}</th>
              <th class="figure">{{ t('raters.leniency') }}</th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="{ id, name, ratings, overlap, leniency, manner } in panel.raters" :key="id">
              <th scope="row">
                <button type="button" class="link" @click="selectedId = id">{{ name }}</button>
                <p class="muted small">{{ words.say(manner) }}</p>
              </th>
              <td class="figure">{{ words.number(ratings) }}</td>
              <td class="figure">{{ words.number(overlap) }}</td>
              <td class="figure">{{ overlap === 0 ? '–' : words.points(leniency * 100, true) }}</td>
            </tr>
          </tbody>
        </table>
        <p class="muted small">{{ t('raters.columns') }}</p>
        <CheckField
          :label="t('raters.even')"
          :hint="t('raters.even.hint')"
          :model-value="app.workspace?.settings.evenRaters ?? false"
          @update:model-value="app.run('raters.evenOut', { on: $event })"
        />
      </div>
      <MeetingList class="meeting" />
    </div>
    <template #aside>
      <RaterEditor v-if="selected" :key="selected.id" :rater="selected" @select="selectedId = $event" />
    </template>
  </ScreenLayout>
</template>

<style scoped>
.parts {
  display: flex;
  flex-wrap: wrap;
  align-items: start;
  gap: 24px 28px;
  padding-bottom: 24px;
}
.raters {
  flex: 1 1 340px;
  min-width: 0;
}
.meeting {
  flex: 4 1 380px;
  min-width: 0;
}
summary {
  padding-block: 3px;
  cursor: pointer;
}
</style>
