import fc from 'fast-check'
import { afterAll } from 'vitest'
import { removeTempFolders } from './temp-folders'

afterAll(removeTempFolders)

// A fixed seed makes a failure repeat; FC_SEED explores others.
fc.configureGlobal({ seed: Number(process.env.FC_SEED ?? 20_261_221) })
