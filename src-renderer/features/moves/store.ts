import { useApp } from '@renderer/api/app'
import { defineStore } from 'pinia'
import { computed, ref, watch } from 'vue'

/** What a switch is set to when it is first turned on, in the units of a fit. */
export const FIRST_WISH_POINTS = 1000
const FIRST_STAY_POINTS = 500

/** Which of wishes and today's staffing the workspace uses. A screen shows nothing of the rest. */
export const useRound = defineStore('round', () => {
  const app = useApp()
  const unfolded = ref(false)
  watch(
    () => app.workspace?.path,
    () => (unfolded.value = false),
  )
  const hasToday = computed(() => Boolean(app.workspace?.round.withCurrentPosition))
  return {
    unfolded,
    hasToday,
    hasWishes: computed(() => Boolean(app.workspace?.round.withWishes)),
    hasMoves: computed(() => hasToday.value || Boolean(app.workspace?.round.mustPlace)),
    limitMoves: (movesFrom: 'today' | 'approval') =>
      app.run('settings.updateRound', {
        movesFrom,
        moveThreshold: app.workspace?.settings.moveThreshold ?? FIRST_STAY_POINTS,
      }),
  }
})
