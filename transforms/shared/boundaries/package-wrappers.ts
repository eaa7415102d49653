// What the components of installed packages do with their children. Their code is not read, so this goes by what they export.
import { packageNameOf } from '../../../lib/project/installed.js'
import type { Origin } from '../../../lib/source/imported.js'
import { soundsLikeGuard } from '../name-guesses.js'

/** `suspends`: it puts a Suspense boundary around them. */
export type PackageWrapper = 'shows' | 'suspends' | 'withholds' | 'unknown'

const UI_KITS =
  /^(@(mui|material-ui|chakra-ui|mantine|primer|nextui-org|heroui)\/.*|@radix-ui\/themes|antd|react-bootstrap|reactstrap|semantic-ui-react|theme-ui|rebass|grommet)$/
const PLAIN_IN_UI_KITS =
  /^(Box|Container|Flex|[HV]?Stack|(Simple)?Grid\w*|Row|Col|Center|Group|Paper|Card\w*|Section|Main|Layout(\.\w+)?|AppShell(\.Main)?|Theme|App|Grommet|(Scoped)?CssBaseline|BaseStyles|chakra\.\w+)$/

/** By package, the exports that always render their children. */
const PLAIN: Record<string, RegExp> = {
  react: /^(Fragment|StrictMode|Profiler|ViewTransition)$/,
  'next/link': /^default$/,
  'next/form': /^default$/,
  'next/app': /^Container$/,
  swr: /^SWRConfig$/,
  'react-query': /^(Hydrate|QueryErrorResetBoundary)$/,
  '@tanstack/react-query': /^(Hydrate|HydrationBoundary|QueryErrorResetBoundary)$/,
  'styled-components': /^StyleSheetManager$/,
  'styled-jsx': /^StyleRegistry$/,
  'framer-motion': /^((m|motion)\.\w+|AnimatePresence|AnimateSharedLayout|LayoutGroup|LazyMotion|MotionConfig)$/,
  motion: /^((m|motion)\.\w+|AnimatePresence|LayoutGroup|LazyMotion|MotionConfig)$/,
  'react-error-boundary': /^ErrorBoundary$/,
  '@sentry/nextjs': /^ErrorBoundary$/,
  '@sentry/react': /^ErrorBoundary$/,
  '@stripe/react-stripe-js': /^Elements$/,
  'react-loading-skeleton': /^SkeletonTheme$/,
  nuqs: /^NuqsAdapter$/,
  wagmi: /^WagmiConfig$/,
}

const SUSPENDING: Record<string, string> = { react: 'Suspense', recoil: 'RecoilRoot' }

/** By package, the functions whose result renders the component that they are given, with the same children. */
const PLAIN_HOCS: Record<string, RegExp> = {
  'next/router': /^withRouter$/,
  'react-redux': /^connect$/,
  'mobx-react': /^(observer|inject)$/,
  'mobx-react-lite': /^observer$/,
  'react-i18next': /^withTranslation$/,
  'react-intl': /^injectIntl$/,
  'styled-components': /^withTheme$/,
  '@emotion/react': /^withTheme$/,
  '@mui/styles': /^with(Styles|Theme)$/,
  '@material-ui/core': /^with(Styles|Theme)$/,
}

const listedIn = (table: Record<string, RegExp>, source: string, name: string): boolean =>
  !!(table[source] ?? table[packageNameOf(source)])?.test(name)

/** The name of a default export is the end of its path: `import Box from '@mui/material/Box'`. */
const componentNameOf = (source: string, name: string): string =>
  name === 'default' ? source.split('/').at(-1)! : name

/** Whether it is the provider of a context: a package's own, or that of what a call such as `createContext()` made. */
export const isProvider = ({ source, name }: Origin): boolean =>
  name.includes('()')
    ? name.endsWith('.Provider') || (source === 'react' && name === 'createContext()')
    : /(Provider|^next-plausible)$/.test(componentNameOf(source, name))

/** `name` is the export with the members and calls that lead to the tag: `motion.div`, `createContext().Provider`. */
export function packageWrapper(source: string, name: string): PackageWrapper {
  if (SUSPENDING[source] === name) return 'suspends'
  if (listedIn(PLAIN, source, name)) return 'shows'
  if (name.includes('()')) {
    if (isProvider({ source, name })) return 'shows'
    // `withAuthenticationRequired(Layout)`, or `dynamic(…)`, which can show a placeholder.
    return name.endsWith('()') ? 'withholds' : 'unknown'
  }
  const component = componentNameOf(source, name)
  if (soundsLikeGuard(component) || soundsLikeGuard(source)) return 'withholds'
  const isPlainBox = UI_KITS.test(packageNameOf(source)) && PLAIN_IN_UI_KITS.test(component)
  return isPlainBox || isProvider({ source, name }) ? 'shows' : 'unknown'
}

export const isPlainHoc = (source: string, name: string): boolean => listedIn(PLAIN_HOCS, source, name)

/** Whether the export is the `styled` of `styled.div` and `styled(Card)`. */
export const isStyledFactory = ({ source, name }: Origin): boolean =>
  /^(createStitches\(\)\.)?styled$/.test(name) ||
  (name === 'default' && /^(styled-components|@emotion\/styled)(\/macro)?$/.test(source))
