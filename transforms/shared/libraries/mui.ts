import type * as t from '@babel/types'
import type { Project } from '../../../lib/project/model.js'
import { exportIdOf, originOf } from '../../../lib/source/imported.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { isCall, propertyValue } from '../../../lib/source/tree.js'
import type { Rewrite } from '../helpers/rewrite.js'
import { stringsIn } from '../../../lib/analysis/written.js'
import { EMOTION_REGISTRY } from './emotion.js'
import type { Library } from './library.js'

const pagesExport = (names: string): RegExp => new RegExp(`^@mui/material-nextjs/v\\d+-pagesRouter#(${names})$`)

const PROVIDER = pagesExport('AppCacheProvider')
const HEAD_TAGS = pagesExport('DocumentHeadTags')
const INITIAL_PROPS = pagesExport('documentGetInitialProps')

const initialPropsCalls = (document: SourceFile): t.CallExpression[] =>
  document.nodes('CallExpression').filter(({ callee }) => INITIAL_PROPS.test(exportIdOf(document, callee)))

/** The `emotionCache` option of `documentGetInitialProps`. */
const styleCaches = (document: SourceFile): t.Node[] =>
  initialPropsCalls(document).flatMap(({ arguments: [, given] }) => {
    const options = given && document.resolve(given)
    return (options?.type === 'ObjectExpression' && propertyValue(options, 'emotionCache')) || []
  })

/** Whether `_document` marks a place in `<head>` for Emotion's rules, which then come before the app's CSS. */
function hasInsertionPoint(project: Project): boolean {
  const document = project.source(project.documentFile ?? '')
  if (!document) return false
  return (
    document.nodes('JSXOpeningElement').some(({ name }) => HEAD_TAGS.test(exportIdOf(document, name))) ||
    stringsIn(document).includes('emotion-insertion-point')
  )
}

function swapForAppRouterProvider({ project, file, edits, imports }: Rewrite, element: t.JSXElement): void {
  const { openingElement, closingElement } = element
  const entry = originOf(file, openingElement.name)!.source.replace('pagesRouter', 'appRouter')
  const provider = imports.add(entry, 'AppRouterCacheProvider')
  // That provider creates its cache as it renders, also on the server, so it cannot be given an insertion point.
  edits.replace(openingElement, `<${provider}${hasInsertionPoint(project) ? ' options={{ prepend: true }}' : ''}>`)
  edits.replace(closingElement!, `</${provider}>`)
}

/** The provider's only attribute, if that is an `emotionCache` which the file creates, and so is never undefined. */
function ownCacheOf(file: SourceFile, { attributes }: t.JSXOpeningElement): t.Node | undefined {
  const [only, ...others] = attributes
  if (only?.type !== 'JSXAttribute' || only.name.name !== 'emotionCache' || others.length > 0) return undefined
  const { value } = only
  return value?.type === 'JSXExpressionContainer' && isCall(file.resolve(value.expression)) ? value : undefined
}

/** `AppCacheProvider` becomes `AppRouterCacheProvider`, or with the app's own cache the helper's provider. */
function adaptStyleProviders(rewrite: Rewrite, isShared: boolean): void {
  const { file, edits, imports } = rewrite
  const providers = file
    .nodes('JSXElement')
    .filter(({ openingElement }) => PROVIDER.test(exportIdOf(file, openingElement.name)))
  const canSwap = ({ openingElement, closingElement }: t.JSXElement): boolean =>
    !!closingElement && (openingElement.attributes.length === 0 ? !isShared : !!ownCacheOf(file, openingElement))
  // The import that is left then holds the routes back.
  if (!providers.every(canSwap)) return
  for (const element of providers) {
    const { openingElement, closingElement } = element
    const cache = ownCacheOf(file, openingElement)
    if (cache) {
      const provider = rewrite.helper(EMOTION_REGISTRY, 'CacheProvider')
      edits.replace(openingElement, `<${provider} value=`, cache, '>')
      edits.replace(closingElement!, `</${provider}>`)
    } else swapForAppRouterProvider(rewrite, element)
    const binding = file.bindingOf(openingElement.name)
    if (binding) imports.remove(binding)
  }
}

/** MUI 5 and later. Its rules are Emotion's, so this is only about its Next.js package. */
export const mui: Library = {
  packages: ['@mui/material', '@mui/material-nextjs'],
  // Whatever is taken from that entry, it loads next/document, which fails the build under `app/`.
  pagesOnlyImport: (_project, specifier) => (/\/v\d+-pagesRouter$/.test(specifier) ? 'next/document' : undefined),
  styleCollectors: pagesExport('documentGetInitialProps|createEmotionCache'),
  styleCaches,
  givesCacheAs: (document) => (initialPropsCalls(document).length > 0 ? 'emotionCache' : undefined),
  styleTags: { element: HEAD_TAGS, rest: '<meta name="emotion-insertion-point" content="" />' },
  cacheProvider: PROVIDER,
  adaptStyleProviders,
}
