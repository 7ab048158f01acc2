import { useApp } from '@renderer/api/app'
import type { Input, Result } from '@renderer/api/client'
import { useQuery } from '@renderer/api/query'
import { computed, ref, watch, type ComputedRef } from 'vue'

export type Topic = Result<'raters.meeting'>['rows'][number]

/** A large pool could keep the computer busy for an hour, so checking pauses after this many requests. */
const ROUNDS = 100

/** The meeting list, asked for again until every person is checked. */
export function useMeeting(input: () => Input<'raters.meeting'> | null): {
  meeting: ComputedRef<Result<'raters.meeting'> | undefined>
  paused: ComputedRef<boolean>
  goOn(): void
} {
  const app = useApp()
  const [round, lastRound] = [ref(0), ref(ROUNDS)]
  const result = useQuery(
    'raters.meeting',
    () => {
      const given = input()
      return given && { ...given, round: round.value }
    },
    { lowPriority: true },
  )
  const unfinished = computed(() => result.value !== undefined && result.value.peopleChecked < result.value.people)
  const allowMore = (): number => (lastRound.value = round.value + ROUNDS)
  watch([result, lastRound], () => unfinished.value && round.value < lastRound.value && round.value++)
  watch([() => app.revision, () => input()?.candidateId], allowMore)
  return {
    meeting: computed(() => result.value),
    paused: computed(() => unfinished.value && round.value >= lastRound.value),
    goOn: allowMore,
  }
}
