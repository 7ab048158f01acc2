import { z } from 'zod'
import { belongsTo, describe, optional, recordId, required } from '../description'

/** A pin or a rule-out. `domain/overrides.ts` has the rules that hold between them. */
export const override = describe(
  {
    id: recordId,
    candidateId: belongsTo('candidate'),
    positionId: belongsTo('position', {
      label: 'word.position',
      key: 'position',
      exported: (id, lookup) => lookup.name('position', id),
    }),
    kind: required(z.enum(['pin', 'rule-out']), {
      privacy: {
        label: 'dossier.decision',
        text: 'fixed',
        facts: (kind, _, { t }) => [[t('dossier.decision'), t(kind === 'pin' ? 'dossier.pinned' : 'dossier.ruledOut')]],
      },
      changed: null,
    }),
    reason: optional(z.string(), '', { privacy: { label: 'dossier.reason' }, changed: null }),
  },
  {
    owner: 'candidateId',
    exportedAs: { key: 'overrides', earlierKey: 'earlierOverrides', title: 'dossier.overrides' },
    // Otherwise the signed plan would show an appointment that the calculation never made.
    outlivesErasure: ({ kind }) => kind === 'pin',
    planInput: {
      subject: ({ candidateId }, lookup) => lookup.name('candidate', candidateId),
      key: ({ kind, candidateId, positionId }) => `${kind} ${candidateId} ${positionId}`,
      addedOrRemoved: ({ kind, positionId }, how, lookup) => ({
        code: `changed.${kind}.${how}`,
        params: { position: lookup.name('position', positionId) },
      }),
    },
  },
)
