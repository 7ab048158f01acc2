<script setup lang="ts">
import { Check, Redo2, Undo2 } from '@lucide/vue'
import type { WorkspaceStatus } from '@main/app/session/status'
import { useApp } from '@renderer/api/app'
import { useQuery } from '@renderer/api/query'
import { t, words } from '@renderer/api/words'
import MoveList from '@renderer/features/plan/MoveList.vue'
import FileTrouble from '@renderer/features/workspace/FileTrouble.vue'
import AppButton from '@renderer/ui/AppButton.vue'
import AppDialog from '@renderer/ui/AppDialog.vue'
import { computed, ref } from 'vue'

const props = defineProps<{ workspace: WorkspaceStatus }>()
const MOVES_LISTED = 300
const MOVES_NAMED = 2

const app = useApp()
const change = computed(() => app.status?.lastChange ?? null)
const showing = ref(false)
const moves = useQuery('history.lastMoves', () => {
  const moved = change.value?.moved ?? 0
  return moved > 0 && (showing.value || moved <= MOVES_NAMED) ? { limit: MOVES_LISTED } : null
})

const what = computed(() => change.value && t(`change.${change.value.kind}`, { what: words.say(change.value.label) }))
const gain = computed(() =>
  change.value?.gain ? t('change.gain', { points: words.points(change.value.gain, true) }) : '',
)
const who = computed(() => {
  if (props.workspace.plan.updating) return t('rule.status.updating')
  // Editing a score table never changes the staffing plan.
  if (change.value?.label.code.startsWith('scores.')) return ''
  const count = change.value?.moved ?? 0
  const { positions, candidates } = props.workspace.counts
  if (count === 0 && (!positions || !candidates || change.value?.label.code === 'did.approve')) return ''
  if (count === 0 || count > MOVES_NAMED || moves.value?.count !== count) return t('change.moved', { count })
  return moves.value.rows
    .map(({ candidate, to }) => (to ? t('change.to', { candidate, to }) : t('change.out', { candidate })))
    .join(' ')
})
</script>

<template>
  <footer class="status row small" :class="{ moved: change?.moved }">
    <FileTrouble v-if="app.status?.trouble" :trouble="app.status.trouble" />
    <Check v-else :size="15" aria-hidden="true" />
    <p class="clip" role="status" :title="change ? `${what} ${who}` : undefined">
      <template v-if="change"
        >{{ what }} <strong>{{ who }}</strong> {{ gain }}</template
      >
      <template v-else-if="workspace.plan.updating">{{ who }}</template>
      <template v-else-if="!app.status?.trouble">{{ t('shell.saved') }}</template>
    </p>
    <button v-if="change?.moved" type="button" class="link" @click="showing = true">{{ t('change.show') }}</button>
    <span class="grow" />
    <AppButton
      v-for="direction in ['undo', 'redo'] as const"
      :key="direction"
      kind="quiet"
      :icon="direction === 'undo' ? Undo2 : Redo2"
      :disabled="!workspace[direction]"
      :title="workspace[direction] ? words.say(workspace[direction]) : undefined"
      @click="app.run(`history.${direction}`, {})"
    >
      {{ t(`action.${direction}`) }}
    </AppButton>
    <AppDialog v-model:open="showing" :title="t('change.title')" :description="what ?? undefined" :width="620">
      <MoveList v-if="moves" :moves="moves.rows" :count="moves.count" />
    </AppDialog>
  </footer>
</template>

<style scoped>
.status {
  --control: 28px;
  height: 38px;
  padding: 0 12px 0 var(--gutter);
  border-top: 1px solid var(--line);
  background: var(--panel);
  color: var(--muted);
}
.moved {
  background: var(--accent-soft);
  color: var(--text);
}
.link {
  flex: none;
}
</style>
