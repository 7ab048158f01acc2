<script setup lang="ts">
import { Lightbulb } from '@lucide/vue'
import type { Hint } from '@main/domain/hints'
import { useApp } from '@renderer/api/app'
import { t, words } from '@renderer/api/words'
import AppButton from '@renderer/ui/AppButton.vue'
import AppDialog from '@renderer/ui/AppDialog.vue'
import NoteChip from '@renderer/ui/NoteChip.vue'
import { computed, ref, watch } from 'vue'
import { RouterLink } from 'vue-router'
import { useHints } from './hints'

const app = useApp()
const { groups } = useHints()
const open = ref(false)
watch(groups, ({ length }) => length === 0 && (open.value = false))

// That nobody has a quality is often simply true. The other hints are things left undone.
const isWarning = computed(() => groups.value.some(({ kind }) => kind !== 'nobodyHas'))

const linkTo = ({ kind, screen, id }: Hint): string =>
  kind === 'noTraits' ? `/scorecard/${id}` : `/${screen}/${id}${kind === 'unweighed' ? '?weigh' : ''}`
</script>

<template>
  <template v-if="groups[0]">
    <NoteChip :warn="isWarning" :icon="Lightbulb" @click="open = true">
      {{
        groups.length === 1
          ? t(`hints.group.${groups[0].kind}`, { count: groups[0].count })
          : t('hints.count', { count: groups.length })
      }}
    </NoteChip>
    <AppDialog v-model:open="open" :title="t('hints.title')" :description="t('hints.text')" :width="640">
      <section v-for="{ kind, count, rows } in groups" :key="kind">
        <h3>{{ t(`hints.group.${kind}`, { count }) }}</h3>
        <ul>
          <li v-for="hint in rows" :key="`${hint.id} ${hint.other?.id}`" class="row wrap">
            <span class="grow">{{ words.say(hint.message) }}</span>
            <RouterLink :to="linkTo(hint)">{{ t('hints.open') }}</RouterLink>
            <p v-if="hint.other" class="merges row wrap">
              <AppButton
                v-for="[from, into] in [
                  [hint, hint.other],
                  [hint.other, hint],
                ] as const"
                :key="into.id"
                @click="app.run('traits.merge', { id: from.id, into: into.id })"
              >
                {{ t('hints.merge', { name: into.name }) }}
              </AppButton>
            </p>
          </li>
        </ul>
        <p v-if="count > rows.length" class="muted">{{ t('list.more', { count: count - rows.length }) }}</p>
      </section>
    </AppDialog>
  </template>
</template>

<style scoped>
h3 {
  padding-bottom: 4px;
}
li {
  gap: 6px 16px;
  padding: 6px 0;
  border-top: 1px solid var(--line);
}
.merges {
  flex-basis: 100%;
}
</style>
