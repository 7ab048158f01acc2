<script setup lang="ts">
import { X } from '@lucide/vue'
import type { Changed } from '@main/app/import/changes'
import type { Preview } from '@main/app/import/preview'
import { sayFault, t, words } from '@renderer/api/words'
import AppButton from '@renderer/ui/AppButton.vue'
import { computed } from 'vue'
import { rowKeyOf, tableAt } from './places'
import { useImport } from './store'

const MOVES_UNFOLDED = 6

const props = defineProps<{ preview: Preview }>()
const importing = useImport()

const kinds = computed(() => {
  const { changes } = props.preview
  if (!changes) return []
  return (['candidates', 'positions', 'traits', 'fields', 'raters', 'scoreTables'] as const)
    .map((kind) => ({ kind, ...changes[kind] }))
    .filter(({ added, changed, unchanged }) => added + changed + unchanged > 0)
})
const overrides = computed(() => {
  const { changes } = props.preview
  if (!changes) return []
  return (['pins', 'ruleOuts'] as const)
    .map((kind) => ({ kind, ...changes[kind] }))
    .filter(({ pairs }) => pairs.length > 0)
})
const rules = computed(() => props.preview.changes?.rules)
const open = computed(() =>
  props.preview.tables.reduce(
    (sum, { kind, questions, fault }) => sum + (kind === 'skip' ? 0 : questions.length + Number(Boolean(fault))),
    0,
  ),
)
const faultyTable = computed(() => tableAt(props.preview.tables, props.preview.fault?.place))

function skipFaultyRow(): void {
  const table = faultyTable.value!
  importing.choose(table, {
    rows: { ...importing.choicesOf(table).rows, [rowKeyOf(table, props.preview.fault!.place!)]: 'skip' },
  })
}

const placeName = (position: string | null): string => position ?? t('plan.notPlaced')
const level = (value: number | null): string => (value === null ? t('word.notRated') : words.number(value))
const levelsOf = ({ levels = [] }: Changed): string =>
  levels
    .map(({ trait, rater, from, to }) => `${trait}${rater ? ` (${rater})` : ''} ${level(from)} → ${level(to)}`)
    .join('; ')
</script>

<template>
  <section class="card stack" :aria-label="t('import.summary')">
    <h2>{{ t('import.summary') }}</h2>
    <div class="stack" role="status">
      <p v-if="open > 0" class="callout warn">{{ t('import.openQuestions', { count: open }) }}</p>
      <div v-if="preview.fault" class="callout warn stack">
        <p>{{ sayFault(preview.fault) }}</p>
        <button v-if="faultyTable" class="link" @click="skipFaultyRow">{{ t('import.skipRow') }}</button>
      </div>
      <details v-for="{ kind, added, changed, unchanged, addedNames, changes } in kinds" :key="kind">
        <summary>
          <strong>{{ t(`import.kind.${kind}`) }}</strong>
          <span v-if="added" class="badge good">{{ t('import.count.added', { count: added }) }}</span>
          <span v-if="changed" class="badge warn">{{ t('import.count.changed', { count: changed }) }}</span>
          <span v-if="unchanged" class="badge">{{ t('import.count.unchanged', { count: unchanged }) }}</span>
        </summary>
        <ul class="stack small">
          <li v-for="(one, at) in changes" :key="at">
            <strong>{{ one.name }}</strong> <span class="muted">{{ levelsOf(one) }}</span>
          </li>
          <li v-if="changed > changes.length" class="muted">
            {{ t('list.more', { count: changed - changes.length }) }}
          </li>
          <li v-if="added">
            <span class="muted">{{ t('import.newOnes') }}</span> {{ addedNames.join(', ') }}
            <span v-if="added > addedNames.length" class="muted">{{
              t('list.more', { count: added - addedNames.length })
            }}</span>
          </li>
          <li v-if="!added && !changed" class="muted">{{ t('import.noneOfThese') }}</li>
        </ul>
      </details>
      <details v-for="{ kind, added, removed, pairs } in overrides" :key="kind">
        <summary>
          <strong>{{ t(`import.kind.${kind}`) }}</strong>
          <span v-if="added" class="badge good">{{ t('import.count.added', { count: added }) }}</span>
          <span v-if="removed" class="badge warn">{{ t('import.count.removed', { count: removed }) }}</span>
        </summary>
        <ul class="stack small">
          <li v-for="(pair, at) in pairs" :key="at">
            <span class="muted">{{ t(pair.removed ? 'import.removedOne' : 'import.addedOne') }}</span>
            {{ t('import.pair', { candidate: pair.candidate, position: pair.position }) }}
          </li>
          <li v-if="added + removed > pairs.length" class="muted">
            {{ t('list.more', { count: added + removed - pairs.length }) }}
          </li>
        </ul>
      </details>
      <details v-if="rules && rules.added + rules.removed + rules.unchanged > 0" :open="rules.removed > 0">
        <summary>
          <strong>{{ t('import.kind.rules') }}</strong>
          <span v-if="rules.added" class="badge good">{{ t('import.count.added', { count: rules.added }) }}</span>
          <span v-if="rules.removed" class="badge warn">{{ t('import.count.removed', { count: rules.removed }) }}</span>
          <span v-if="rules.unchanged" class="badge">{{
            t('import.count.unchanged', { count: rules.unchanged })
          }}</span>
        </summary>
        <ul class="stack small">
          <li v-for="({ sentence, removed }, at) in rules.sentences" :key="at">
            <span class="muted">{{ t(removed ? 'import.removedOne' : 'import.addedOne') }}</span>
            {{ words.say(sentence) }}
          </li>
          <li v-if="rules.added + rules.removed > rules.sentences.length" class="muted">
            {{ t('list.more', { count: rules.added + rules.removed - rules.sentences.length }) }}
          </li>
          <li v-if="preview.tables.some(({ kind }) => kind === 'rules')" class="muted">
            {{ t('import.rules.replace') }}
          </li>
        </ul>
      </details>
      <p v-if="preview.changes?.anyChange === false && preview.skipped.length === 0">
        {{ t('import.nothingChanged') }}
      </p>
      <details v-else-if="preview.moves?.count" :open="preview.moves.count <= MOVES_UNFOLDED">
        <summary>
          <strong>{{ t('import.wouldMove', { count: preview.moves.count }) }}</strong>
        </summary>
        <ul class="stack small">
          <li v-for="{ candidateId, candidate, from, to } in preview.moves.first" :key="candidateId">
            <strong>{{ candidate }}:</strong> <span class="muted">{{ placeName(from) }} → {{ placeName(to) }}</span>
          </li>
          <li v-if="preview.moves.count > preview.moves.first.length" class="muted">
            {{ t('list.more', { count: preview.moves.count - preview.moves.first.length }) }}
          </li>
        </ul>
      </details>
      <p v-else-if="preview.moves">{{ t('import.wouldMove', { count: 0 }) }}</p>
      <p v-else-if="preview.needsSearch">{{ t('import.rules.movesLater') }}</p>
    </div>
    <p v-for="(skipped, at) in preview.skipped" :key="at" class="callout warn small">{{ sayFault(skipped) }}</p>
    <p v-if="preview.changes?.offers.wishes" class="callout small">{{ t('import.offer.wishes') }}</p>
    <p v-if="preview.changes?.offers.staying" class="callout small">{{ t('import.offer.staying') }}</p>
    <p v-if="kinds.some(({ kind }) => kind !== 'scoreTables')" class="muted small">{{ t('import.reassurance') }}</p>

    <template v-if="preview.changes?.similar.length || importing.merges.length">
      <h3>{{ t('import.similar') }}</h3>
      <p v-for="[name, into] in importing.merges" :key="name" class="row">
        <span class="grow">{{ t('import.merged', { name, into }) }}</span>
        <AppButton :aria-label="t('import.keepApart.label', { name })" @click="importing.unmerge(name)">{{
          t('import.keepApart')
        }}</AppButton>
      </p>
      <p v-for="{ name, like } in preview.changes?.similar" :key="name" class="row">
        <span class="grow">{{ t('import.looksLike', { name, like }) }}</span>
        <AppButton :aria-label="t('import.merge.label', { name, like })" @click="importing.merge(name, like)">{{
          t('import.merge')
        }}</AppButton>
      </p>
    </template>

    <template v-if="importing.files.length > 1">
      <h3>{{ t('import.files') }}</h3>
      <p v-for="{ id, name } in importing.files" :key="id" class="row">
        <span class="grow">{{ name }}</span>
        <AppButton kind="quiet" :icon="X" :label="t('action.remove', { name })" @click="importing.remove(id)" />
      </p>
    </template>
  </section>
</template>

<style scoped>
.card {
  background: var(--panel);
}
summary {
  padding: 4px 0;
  cursor: pointer;
}
summary .badge {
  margin-left: 6px;
}
details ul {
  padding: 2px 0 6px 14px;
}
h3 {
  margin-top: 6px;
  padding-top: 12px;
  border-top: 1px solid var(--line);
}
</style>
