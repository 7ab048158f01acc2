import { useApp } from '@renderer/api/app'
import { computed, type ComputedRef } from 'vue'
import { useHints } from './hints'

export interface Step {
  readonly name: 'positions' | 'weights' | 'candidates' | 'plan'
  readonly done: boolean
  readonly to: string
}

/** The steps that lead from an empty workspace to its first plan. */
export function useSteps(): { steps: ComputedRef<Step[]>; next: ComputedRef<Step> } {
  const app = useApp()
  const hints = useHints()
  const steps = computed((): Step[] => {
    const { positions = 0, candidates = 0 } = app.workspace?.counts ?? {}
    const unweighed = (hints.of('unweighed') ?? hints.of('noQualities'))?.rows[0]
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
