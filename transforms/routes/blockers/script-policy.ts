import type { Place, Project } from '../../../lib/project/model.js'
import { hold, type Pass } from '../pass.js'

const HEADER = /content-security-policy(?!-report)/i
const HOST_FILES = ['vercel.json', 'netlify.toml', 'firebase.json', 'public/_headers']
const ONLY_IN_DEVELOPMENT = /(\bis_?dev\w*|\bdev|===?\s*['"]development['"])\s*(\?|&&)[^:}]*/gi

interface Directive extends Place {
  sources: string
}

/** The code with the values of the file's variables that it names. */
function withVariables(project: Project, path: string, code: string): string {
  const file = /\.[cm]?[jt]sx?$/.test(path) ? project.source(path) : undefined
  const names = new Set(code.match(/[\w$]+/g))
  const named = file?.bindings.filter(({ name }) => names.has(name)) ?? []
  const values = named.flatMap(({ declaration }) =>
    declaration.type === 'VariableDeclarator' ? file!.textOf(declaration) : [],
  )
  return [code, ...values].join('\n')
}

/** Written in a string, or as a key: `script-src 'self';` or `scriptSrc: [SELF]`. */
function directivesIn(project: Project, path: string, name: string): Directive[] {
  const text = (project.text(path) ?? '').replace(/^[ \t]*(\/\/|\/?\*).*$/gm, '')
  const pattern = new RegExp(`\\b${name}-?src(?![\\w-])((?:(?!\\w-src|\\wSrc\\b)[^;])*)`, 'gi')
  return (
    [...text.matchAll(pattern)]
      // A policy with no scripts at all is for something else, such as the SVGs of next/image.
      .filter(({ 1: sources, index }) => !/'none'/.test(sources!) && !/^[^\n]*\bsandbox\b/.test(text.slice(index)))
      .map(({ 1: sources, index }) => ({
        file: path,
        line: text.slice(0, index).split('\n').length,
        sources: withVariables(project, path, sources!.replace(ONLY_IN_DEVELOPMENT, '')),
      }))
  )
}

function scriptDirectives(project: Project): Directive[] {
  const { config, middlewareFile, documentFile } = project
  const roots = [config.file, middlewareFile, documentFile].filter((path) => path !== undefined)
  const paths = [...project.reachedFrom(roots), ...HOST_FILES]
  if (!paths.some((path) => HEADER.test(project.text(path) ?? ''))) return []
  const own = paths.flatMap((path) => directivesIn(project, path, 'script'))
  return own.length > 0 ? own : paths.flatMap((path) => directivesIn(project, path, 'default'))
}

/** The App Router sends a page's data in inline scripts. The Pages Router had none, so a policy could forbid them. */
export const checkScriptPolicy: Pass = (stage) => {
  const { before, moves } = stage
  const findings = scriptDirectives(before).flatMap(({ file, line, sources }) => {
    const hasNonce = /nonce/i.test(sources)
    // A browser ignores 'unsafe-inline' beside a nonce or a hash.
    if (/unsafe.?inline/i.test(sources) && !hasNonce && !/sha(256|384|512)-/.test(sources)) return []
    const held = moves.filter(({ route, isPerRequest }) => route.kind === 'page' && !(hasNonce && isPerRequest))
    const message = hasNonce ? 'It needs a nonce, which a prerendered page lacks.' : 'It forbids inline scripts.'
    return held.length > 0 ? [hold(stage, held, 'script-policy', { file, line }, message)] : []
  })
  return { findings }
}
