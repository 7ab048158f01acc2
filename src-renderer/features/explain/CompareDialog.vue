<script setup lang="ts">
import { X } from '@lucide/vue'
import { MAX_LEVEL, MOST_COMPARED } from '@main/domain/constants'
import { useQuery } from '@renderer/api/query'
import { t, words } from '@renderer/api/words'
import ChoiceBadge from '@renderer/features/moves/ChoiceBadge.vue'
import AppButton from '@renderer/ui/AppButton.vue'
import AppDialog from '@renderer/ui/AppDialog.vue'
import FitBar from '@renderer/ui/FitBar.vue'
import { computed, ref } from 'vue'
import AskAbout from './AskAbout.vue'
import FitFigure from './FitFigure.vue'

/** A bar chart of two or three people's levels. It is built as a table, so that a screen reader can walk it. */
const props = defineProps<{ positionId: number; candidateId: number }>()
const open = defineModel<boolean>('open', { required: true })
const ids = ref([props.candidateId])
const comparison = useQuery('explain.compare', () => ({ positionId: props.positionId, ids: ids.value }))
const shown = computed(() => comparison.value?.people.map(({ candidateId }) => candidateId) ?? [])
const isShort = (level: number | null, required: number | null): boolean => (level ?? 0) < (required ?? 0)
</script>

<template>
  <AppDialog
    v-if="comparison"
    v-model:open="open"
    :title="t('compare.title', { position: comparison.position })"
    :description="t('compare.text')"
    :width="860"
  >
    <div class="adding" :class="{ hidden: shown.length >= MOST_COMPARED }">
      <AskAbout :label="t('compare.add')" @pick="ids = [...shown, $event].slice(0, MOST_COMPARED)" />
    </div>
    <table class="table" tabindex="0" :aria-label="t('compare.title', { position: comparison.position })">
      <thead>
        <tr>
          <td />
          <th v-for="person in comparison.people" :key="person.candidateId" scope="col">
            <span class="row">
              <span class="name">{{ person.candidate }}</span>
              <AppButton
                v-if="shown.length > 2"
                kind="quiet"
                :icon="X"
                :label="t('compare.remove', { name: person.candidate })"
                @click="ids = shown.filter((id) => id !== person.candidateId)"
              />
            </span>
          </th>
        </tr>
      </thead>
      <tbody>
        <tr class="overall">
          <th scope="row">
            <strong>{{ t('word.fit') }}</strong>
          </th>
          <td v-for="{ candidateId: id, fit, placedIn, wishRank, bars } in comparison.people" :key="id">
            <span class="row wrap"><FitFigure :fit /><ChoiceBadge :rank="wishRank" /></span>
            <p class="muted small">{{ placedIn ? t('pair.placedIn', { position: placedIn }) : t('pair.unplaced') }}</p>
            <p v-if="bars.length > 0" class="warn small">{{ bars.map(words.say).join(' ') }}</p>
          </td>
        </tr>
        <tr v-for="{ traitId, trait, requiredLevel, weight, levels } in comparison.traits" :key="traitId">
          <th scope="row">
            {{ trait }}
            <p v-if="requiredLevel === null || weight === null" class="danger small">{{ t('compare.negative') }}</p>
            <p v-else class="muted small">
              {{ t('compare.needs', { level: requiredLevel }) }} ·
              {{ t('pair.weight', { weight: words.percent(weight, 0) }) }}
            </p>
          </th>
          <td
            v-for="(level, at) in levels"
            :key="at"
            :class="{ short: isShort(level, requiredLevel), negative: requiredLevel === null }"
          >
            <span class="scale">
              <FitBar :share="(level ?? 0) / MAX_LEVEL" />
              <span v-if="requiredLevel" class="needed" :style="{ left: `${(100 * requiredLevel) / MAX_LEVEL}%` }" />
            </span>
            <p class="small">
              <template v-if="level === null">{{ t('word.notRated') }}</template>
              <template v-else>
                <strong>{{ words.number(level, Number.isInteger(level) ? 0 : 2) }}</strong>
                {{ isShort(level, requiredLevel) ? `· ${t('compare.short')}` : '' }}
              </template>
            </p>
          </td>
        </tr>
      </tbody>
    </table>
  </AppDialog>
</template>

<style scoped>
.adding {
  max-width: 300px;
}
.hidden {
  display: none;
}
.table {
  --control: 26px;
  table-layout: fixed;
}
.name {
  min-width: 0;
  color: var(--text);
  font-size: 14px;
}
.overall {
  background: var(--panel);
  vertical-align: top;
}
.scale {
  position: relative;
  display: flex;
  margin: 5px 14px 3px 0;
}
.scale .bar {
  width: 100%;
  height: 10px;
}
.needed {
  position: absolute;
  inset-block: -3px;
  width: 2px;
  margin-left: -1px;
  background: var(--text);
}
.short {
  --bar: light-dark(#d99a2b, #c9973f);
  color: var(--warn);
}
.negative {
  --bar: var(--danger);
}
</style>
