<script setup lang="ts">
import { useApp } from '@renderer/api/app'
import { t } from '@renderer/api/words'
import CheckField from '@renderer/ui/CheckField.vue'
import { computed } from 'vue'
import PointsField from './PointsField.vue'
import { FIRST_WISH_POINTS, useRound } from './store'

const [app, round] = [useApp(), useRound()]
const counted = computed(() => Boolean(app.workspace?.settings.wishPoints))
const appliedOnly = computed(() => Boolean(app.workspace?.settings.appliedOnly))
</script>

<template>
  <!-- A switch that is on stays in sight after the last wish has gone. -->
  <template v-if="round.hasWishes || counted || appliedOnly">
    <CheckField
      :label="t('options.wishes')"
      :hint="t('options.wishes.hint')"
      :model-value="counted"
      @update:model-value="app.run('settings.updateRound', { wishPoints: $event ? FIRST_WISH_POINTS : 0 })"
    />
    <PointsField v-if="counted" setting="wishPoints" :label="t('options.wishPoints')" />
    <CheckField
      :label="t('options.appliedOnly')"
      :hint="t('options.appliedOnly.hint')"
      :model-value="appliedOnly"
      @update:model-value="app.run('settings.updateRound', { appliedOnly: $event })"
    />
  </template>
</template>
