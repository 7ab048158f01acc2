import { useApp } from '@renderer/api/app'
import { useQuery } from '@renderer/api/query'
import { computed, type ComputedRef } from 'vue'

export interface Step {
  readonly name: 'positions' | 'weights' | 'candidates' | 'plan'
  readonly done: boolean
  readonly to: string
}

/** The steps that lead from an empty workspace to its first plan. */
export function useSteps(): { steps: ComputedRef<Step[]>; next: ComputedRef<Step> } {
  const app = useApp()
  const hints = useQuery('hints.list', () => ({}))
  const steps = computed((): Step[] => {
    const { positions = 0, candidates = 0 } = app.workspace?.counts ?? {}
    const unweighed = hints.value?.rows.find(({ screen }) => screen === 'positions')
    return [
      { name: 'positions', done: positions > 0, to: '/positions' },
      {
        name: 'weights',
        done: positions > 0 && !unweighed,
        to: unweighed ? `/positions/${unweighed.id}?weigh` : '/positions',
      },
      { name: 'candidates', done: candidates > 0, to: '/candidates' },
      { name: 'plan', done: false, to: '/plan' },
    ]
  })
  return { steps, next: computed(() => steps.value.find(({ done }) => !done)!) }
}
