import type * as t from '@babel/types'
import { exportIdOf, originOf } from '../../../lib/source/imported.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { isCall, propertyValue } from '../../../lib/source/tree.js'
import type { Rewrite } from '../helpers/rewrite.js'
import { EMOTION_REGISTRY } from './emotion.js'
import type { Library } from './library.js'

const pagesExport = (names: string): RegExp => new RegExp(`^@mui/material-nextjs/v\\d+-pagesRouter#(${names})$`)

const PROVIDER = pagesExport('AppCacheProvider')
const INITIAL_PROPS = pagesExport('documentGetInitialProps')

const initialPropsCalls = (document: SourceFile): t.CallExpression[] =>
  document.nodes('CallExpression').filter(({ callee }) => INITIAL_PROPS.test(exportIdOf(document, callee)))

/** The `emotionCache` option of `documentGetInitialProps`. */
const styleCaches = (document: SourceFile): t.Node[] =>
  initialPropsCalls(document).flatMap(({ arguments: [, given] }) => {
    const options = given && document.resolve(given)
    return (options?.type === 'ObjectExpression' && propertyValue(options, 'emotionCache')) || []
  })

function swapForTwin({ project, file, edits, imports }: Rewrite, element: t.JSXElement): void {
  const { openingElement, closingElement } = element
  const entry = originOf(file, openingElement.name)!.source.replace('pagesRouter', 'appRouter')
  const twin = imports.add(entry, 'AppRouterCacheProvider')
  // The twin creates its cache as it renders, also on the server, so it cannot be given an insertion point.
  const isFirst = /DocumentHeadTags|emotion-insertion-point/.test(project.text(project.documentFile ?? '') ?? '')
  edits.replace(openingElement, `<${twin}${isFirst ? ' options={{ prepend: true }}' : ''}>`)
  edits.replace(closingElement!, `</${twin}>`)
}

/** The provider's only attribute, if that is an `emotionCache` which the file creates, and so is never undefined. */
function ownCacheOf(file: SourceFile, { attributes }: t.JSXOpeningElement): t.Node | undefined {
  const [only, ...others] = attributes
  if (only?.type !== 'JSXAttribute' || only.name.name !== 'emotionCache' || others.length > 0) return undefined
  const { value } = only
  return value?.type === 'JSXExpressionContainer' && isCall(file.resolve(value.expression)) ? value : undefined
}

/** `AppCacheProvider` becomes its twin for `app/`, or with the app's own cache the helper's provider. */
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
    } else swapForTwin(rewrite, element)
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
  styleTags: { element: pagesExport('DocumentHeadTags'), rest: '<meta name="emotion-insertion-point" content="" />' },
  cacheProvider: PROVIDER,
  adaptStyleProviders,
}
