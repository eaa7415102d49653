import { join } from 'node:path'
import type { Server } from '../system/loopback.js'
import { AppFailure, buildApp, type Patience } from './build.js'
import { serveExport } from './export-server.js'
import { readBuild, type Build } from './manifests.js'
import type { Secret } from './secrets.js'
import { startApp } from './start.js'

/** One version of the app, running. */
export interface Side extends Server {
  build: Build
  /** Replaces what tells two runs of the same code apart: the port, the folder and the build's id. */
  neutral: (text: string) => string
  /** What its responses are searched for. */
  secrets?: Secret[]
}

// Middleware sees every loopback address under this name, and takes a rewrite to any other for an external one.
const HOSTNAME = 'localhost'

/** The origin of either side, in what is compared. */
export const NEUTRAL_ORIGIN = `http://${HOSTNAME}`

export function neutralizer(origin: string, copy: string, buildId: string): Side['neutral'] {
  const address = new RegExp(
    `(?:localhost|127\\.0\\.0\\.1|\\[::1\\])(?::|%3A|%253A)${new URL(origin).port}(?!\\d)`,
    'gi',
  )
  return (text) => {
    const general = text.replace(address, HOSTNAME).replaceAll(copy, '<repository>')
    // An id of the app's own choosing may be as short as `1`.
    return buildId.length < 20 ? general : general.replaceAll(buildId, '<build>')
  }
}

/** Builds the app in `folder` of a copy, and resolves with the means to start it. */
export async function buildSide(
  copy: string,
  folder: string,
  env: NodeJS.ProcessEnv,
  patience: Patience,
): Promise<() => Promise<Side>> {
  const dir = join(copy, folder)
  const output = await buildApp(dir, env, patience)
  const build = readBuild(dir, copy)
  if (!build) throw new AppFailure('build', `${output}\nThe build script ended well, but left no build of Next.js.`)
  return async () => {
    const server = await (build.exported
      ? serveExport(build.exported, build.basePath, HOSTNAME)
      : startApp(dir, HOSTNAME, env))
    return { ...server, build, neutral: neutralizer(server.origin, copy, build.id) }
  }
}
