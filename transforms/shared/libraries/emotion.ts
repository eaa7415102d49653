import type * as t from '@babel/types'
import type { Project } from '../../../lib/project/model.js'
import { attributeName } from '../../../lib/source/attributes.js'
import { bindingsFrom, exportIdOf, isImported } from '../../../lib/source/imported.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { isFromHelper, type Rewrite } from '../helpers/rewrite.js'
import type { Library } from './library.js'

export const EMOTION_REGISTRY = 'app-router/emotion-registry'

/** Emotion itself, and the component libraries that are styled with it. */
const USERS =
  /^(@emotion\/(react|styled)|@mui\/(material|system|joy|lab|x-[\w-]+)|@chakra-ui\/[\w-]+|theme-ui|tss-react|twin\.macro)(\/|$)/

const MAY_HAVE_CSS_PROP = /\scss=\{|@jsxImportSource/

function hasCssProp(file: SourceFile): boolean {
  // eslint-disable-next-line local/no-meaning-from-text -- a pragma for the compiler
  const hasPragma = file.comments.some(({ value }) => /@jsxImportSource\s+@emotion/.test(value))
  return hasPragma || file.nodes('JSXAttribute').some((item) => attributeName(item) === 'css')
}

function isUsedIn(project: Project, path: string): boolean {
  if (!project.dependencies.has('@emotion/react')) return false
  if (project.importsOf(path).some(({ specifier, isTypeOnly }) => !isTypeOnly && USERS.test(specifier))) return true
  const file = project.sourceFilesMatching(MAY_HAVE_CSS_PROP).includes(path) ? project.source(path) : undefined
  return !!file && hasCssProp(file)
}

/** What `_document` gives to `createEmotionServer`. */
const styleCaches = (document: SourceFile): t.Node[] =>
  document
    .nodes('CallExpression')
    .filter(({ callee }) => isImported(document, callee, '@emotion/server/create-instance', 'default'))
    .flatMap((call) => call.arguments.slice(0, 1))

/** Takes `CacheProvider` from the helper, unless the file has a registry of its own. */
function adaptStyleProviders(rewrite: Rewrite): void {
  const { file, imports } = rewrite
  if (bindingsFrom(file, 'next/navigation').some(({ name }) => name === 'useServerInsertedHTML')) return
  for (const { binding, name } of bindingsFrom(file, '@emotion/react')) {
    if (name !== 'CacheProvider' || binding.kind !== 'import') continue
    imports.remove(binding)
    rewrite.helper(EMOTION_REGISTRY, name, { local: binding.name })
  }
}

/** `@emotion/css` fills one cache for the whole server, which `_document` filters by each page's HTML. */
function unsentStyles(project: Project, path: string): { line: number; message: string } | undefined {
  const extracts = project
    .importsOf(project.documentFile ?? path)
    .some(({ specifier }) => /^@emotion\/server/.test(specifier))
  const use = project
    .importsOf(path)
    .find(({ specifier, names }) => /^@emotion\/css\b/.test(specifier) && names.some((name) => name !== 'cache'))
  return use && extracts
    ? { line: use.line, message: '`_document` extracts the rules of `@emotion/css`, which has no registry.' }
    : undefined
}

export const emotion: Library = {
  packages: ['@emotion/react', '@emotion/styled', '@emotion/cache', '@emotion/server'],
  styleCollectors: /^@emotion\/(react|cache|server(\/create-instance)?)#/,
  styleCaches,
  styleProp: 'css',
  adaptStyleProviders,
  unsentStyles,
  styleRegistry: {
    helper: EMOTION_REGISTRY,
    component: 'EmotionRegistry',
    isUsedIn,
    doesItsJob: (project, file, tag) =>
      isFromHelper(project, file, tag, EMOTION_REGISTRY, 'CacheProvider', 'EmotionRegistry') ||
      /^@mui\/material-nextjs\/v\d+-appRouter#/.test(exportIdOf(file, tag)),
  },
}
