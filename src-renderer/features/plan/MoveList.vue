<script setup lang="ts">
import type { Move } from '@main/domain/plan/moves'
import { t } from '@renderer/api/words'

/** `count` is how many there are in all, when `moves` holds only the first. */
defineProps<{ moves: readonly Move[]; count: number }>()
</script>

<template>
  <p v-if="count === 0" class="muted">{{ t('change.moved', { count }) }}</p>
  <table v-else class="table" tabindex="0">
    <thead>
      <tr>
        <th>{{ t('word.candidate') }}</th>
        <th>{{ t('change.from') }}</th>
        <th>{{ t('change.toColumn') }}</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="{ candidateId, candidate, from, to } in moves" :key="candidateId">
        <th scope="row">
          <strong>{{ candidate }}</strong>
        </th>
        <td :class="{ muted: !from }">{{ from ?? t('plan.notPlaced') }}</td>
        <td :class="{ muted: !to }">{{ to ?? t('plan.notPlaced') }}</td>
      </tr>
    </tbody>
  </table>
  <p v-if="count > moves.length" class="muted">{{ t('list.more', { count: count - moves.length }) }}</p>
</template>
