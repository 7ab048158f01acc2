<script setup lang="ts">
import type { Trait } from '@main/domain/model'
import { useApp } from '@renderer/api/app'
import { t } from '@renderer/api/words'
import { computed } from 'vue'
import { RouterLink } from 'vue-router'
import { DEFAULT_POINTS } from './penalty'

/** Points out how little a negative trait costs, until the manager gives it a penalty of its own. */
const { traits } = defineProps<{ traits: readonly Pick<Trait, 'id' | 'name' | 'kind' | 'penalty'>[] }>()
const app = useApp()
const cheap = computed(() => traits.filter(({ kind, penalty }) => kind === 'negative' && penalty === null))
</script>

<template>
  <p v-if="cheap[0] && app.workspace?.settings.countNegatives" class="callout small">
    {{ t('traits.cheap', { name: cheap[0].name, others: cheap.length - 1, points: DEFAULT_POINTS }) }}
    <RouterLink :to="`/traits/${cheap[0].id}`">{{ t('traits.cheap.change') }}</RouterLink>
  </p>
</template>
