// What the components of installed packages do with their children. Their code is not read, so this goes by what they export.
import { packageNameOf } from '../../../lib/project/installed.js'
import type { Origin } from '../../../lib/source/imported.js'
import { soundsLikeGuard } from '../name-guesses.js'

/** `suspends`: it puts a Suspense boundary around them. `delays`: it may show them only once it is ready, on any route. */
export type PackageWrapper = 'shows' | 'suspends' | 'delays' | 'withholds' | 'unknown'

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

/** The packages whose `…Provider` exports all render their children at once. Others may first load a language or a session. */
const PLAIN_PROVIDERS = [
  UI_KITS,
  /^(@(emotion|radix-ui|react-aria|headlessui|fluentui|blueprintjs)\/.*|radix-ui|react-aria|styled-components|react-jss|styletron-react|next-themes|@mdx-js\/react)$/,
  /^(react-redux|jotai|mobx-react|react-hook-form|formik|react-cookie|react-dnd|react-helmet-async|use-query-params|next-query-params)$/,
  /^(@apollo\/.*|@tanstack\/.*|react-query|urql|react-relay|@supabase\/auth-helpers-react|convex|wagmi|@rainbow-me\/rainbowkit)$/,
  /^(next-auth|@clerk\/nextjs|@auth0\/(auth0-react|nextjs-auth0)|next-intl|use-intl|react-intl|react-i18next|next-translate)$/,
  /^(notistack|react-toast-notifications|react-hotkeys-hook|kbar|react-scroll-parallax|react-wrap-balancer|react-use-intercom)$/,
  /^(posthog-js|next-plausible|@growthbook\/growthbook-react|@paypal\/react-paypal-js|@react-oauth\/google|react-google-recaptcha-v3)$/,
]

/** What `dynamic` shows before a component that is already loaded. */
export const DYNAMIC_PLACEHOLDER: Origin = { source: 'next/dynamic', name: 'loading' }

/** By package, what shows a placeholder until it is ready. */
const DELAYING: Record<string, RegExp> = { 'redux-persist': /^PersistGate$/, 'next/dynamic': /^loading$/ }

const SUSPENDING: Record<string, string> = { react: 'Suspense', recoil: 'RecoilRoot' }

/** By package, the functions whose result renders the component that they are given, with the same children. */
const PLAIN_HOCS: Record<string, RegExp> = {
  'next/router': /^withRouter$/,
  'react-redux': /^connect$/,
  '@sentry/nextjs': /^with(Profiler|ErrorBoundary)$/,
  '@sentry/react': /^with(Profiler|ErrorBoundary)$/,
  'react-error-boundary': /^withErrorBoundary$/,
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
  if (listedIn(DELAYING, source, name)) return 'delays'
  if (name.includes('()')) {
    if (isProvider({ source, name })) return 'shows'
    // `withAuthenticationRequired(Layout)`, or `dynamic(…)`, which can show a placeholder.
    return name.endsWith('()') ? 'withholds' : 'unknown'
  }
  const component = componentNameOf(source, name)
  if (soundsLikeGuard(component) || soundsLikeGuard(source)) return 'withholds'
  const home = packageNameOf(source)
  if (isProvider({ source, name })) return PLAIN_PROVIDERS.some((known) => known.test(home)) ? 'shows' : 'delays'
  return UI_KITS.test(home) && PLAIN_IN_UI_KITS.test(component) ? 'shows' : 'unknown'
}

export const isPlainHoc = (source: string, name: string): boolean => listedIn(PLAIN_HOCS, source, name)

/** Whether the export is the `styled` of `styled.div` and `styled(Card)`. */
export const isStyledFactory = ({ source, name }: Origin): boolean =>
  /^(createStitches\(\)\.)?styled$/.test(name) ||
  (name === 'default' && /^(styled-components|@emotion\/styled)(\/macro)?$/.test(source))
