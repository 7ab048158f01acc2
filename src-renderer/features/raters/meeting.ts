import { useApp } from '@renderer/api/app'
import type { Input, Result } from '@renderer/api/client'
import { useQuery } from '@renderer/api/query'
import { computed, ref, watch, type ComputedRef } from 'vue'

export type Topic = Result<'raters.meeting'>['rows'][number]

/** A large pool could keep the computer busy for an hour, so checking pauses after this many requests. */
const ROUNDS = 100
/** Searches under team rules are slow, so only a few start unasked. */
const [FIRST_SEARCHES, MORE_SEARCHES] = [10, 200]

/** The meeting list, asked for again until every person is checked. */
export function useMeeting(input: () => Input<'raters.meeting'> | null): {
  meeting: ComputedRef<Result<'raters.meeting'> | undefined>
  paused: ComputedRef<boolean>
  goOn(): void
} {
  const app = useApp()
  const [round, lastRound, maxSearches] = [ref(0), ref(ROUNDS), ref(FIRST_SEARCHES)]
  const result = useQuery(
    'raters.meeting',
    () => {
      const given = input()
      return given && { ...given, round: round.value, maxSearches: maxSearches.value }
    },
    { lowPriority: true },
  )
  const canGoOn = computed(() => result.value?.waiting === null && result.value.peopleChecked < result.value.people)
  const allowMore = (): number => (lastRound.value = round.value + ROUNDS)
  watch([result, lastRound], () => canGoOn.value && round.value < lastRound.value && round.value++)
  watch([() => app.revision, () => input()?.candidateId], allowMore)
  return {
    meeting: computed(() => result.value),
    paused: computed(() => result.value?.waiting === 'leave' || (canGoOn.value && round.value >= lastRound.value)),
    goOn(): void {
      maxSearches.value = (result.value?.searches ?? 0) + MORE_SEARCHES
      allowMore()
    },
  }
}
