import { chmodSync, lchownSync, readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'

const NOBODY = 65534

/** Runs the action with these modes on paths of `dir`, as a user whom they bind: root may read and write anything. */
export function asOrdinaryUser(dir: string, modes: Record<string, number>, action: () => void) {
  const isRoot = process.geteuid?.() === 0
  const paths = ['.', ...readdirSync(dir, { recursive: true, encoding: 'utf8' })]
  if (isRoot) for (const path of paths) lchownSync(join(dir, path), NOBODY, NOBODY)
  const oldModes = Object.keys(modes).map((path) => [path, statSync(join(dir, path)).mode] as const)
  for (const [path, mode] of Object.entries(modes)) chmodSync(join(dir, path), mode)
  if (isRoot) process.seteuid!(NOBODY)
  try {
    action()
  } finally {
    if (isRoot) process.seteuid!(0)
    for (const [path, mode] of oldModes) chmodSync(join(dir, path), mode)
  }
}
