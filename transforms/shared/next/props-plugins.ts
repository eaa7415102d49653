// Plugins of the compiler that let a data function return more than JSON.
import { writtenStringsIn } from '../../../lib/analysis/written.js'
import type { Project } from '../../../lib/project/model.js'
import { configFilesMentioning, scriptOrJsonAt, settingsOf } from './config.js'

const BABEL_CONFIG = /^(\.babelrc|babel\.config)(\.(json|[cm]?js))?$/
const SUPERJSON_PLUGIN = /(^|\/)(next-superjson(-plugin)?|(babel-plugin-)?superjson-next|blitz\/babel)$/

const babelConfigOf = (project: Project): string | undefined => project.files.find((path) => BABEL_CONFIG.test(path))

/** Whether superjson carries the props, by a plugin for SWC or Babel, or by a wrapper of `next.config`. */
export function hasSuperjsonPlugin(project: Project): boolean {
  const babel = scriptOrJsonAt(project, babelConfigOf(project) ?? '')
  return [...configFilesMentioning(project, 'superjson'), ...(babel ? [babel] : [])].some((file) =>
    writtenStringsIn(file).some(({ written }) => SUPERJSON_PLUGIN.test(written)),
  )
}

/** Whether some plugin could be rewriting the data functions. */
export const mayHaveCompilerPlugin = (project: Project): boolean =>
  settingsOf(project, 'swcPlugins').length > 0 ||
  project.config.unknownWrappers.length > 0 ||
  babelConfigOf(project) !== undefined
