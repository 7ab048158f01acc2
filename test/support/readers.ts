import { spawnSync } from 'node:child_process'

/**
 * The first of these programs that is installed, to check a file that Rolecast wrote. Null lets a test skip itself,
 * which `.ci/run` does not allow.
 */
export function outsideReader(...names) {
  const found = names.find((name) => !spawnSync(name, ['--help'], { stdio: 'ignore' }).error)
  if (!found && process.env.ROLECAST_REQUIRE_READERS) throw new Error(`Install ${names.join(' or ')} to run this test`)
  return found ?? null
}
