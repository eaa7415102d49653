// What is known of the packages that `_app` gives `Component` or `pageProps` to, and of those that make page props.
import type { Value } from '../../../../lib/analysis/value.js'
import { packageNameOf } from '../../../../lib/project/installed.js'

/** Functions that give this static of the component, or else a component that only renders its children. */
const STATIC_READERS: Record<string, string> = { '@vercel/examples-ui#getLayout': 'Layout' }

/** The keys of what a call returns. */
const RETURNED_KEYS: Record<string, string[]> = {
  'next-i18next#serverSideTranslations()': ['_nextI18Next'],
  'next-translate#default()': ['__lang', '__namespaces'],
}

/** Higher-order components that pass all their props on, and know nothing of Next.js. */
const FORWARDING_WRAPPERS =
  /^(@sentry\/(nextjs|react)#with(Profiler|ErrorBoundary)|react-error-boundary#withErrorBoundary|launchdarkly-react-client-sdk#withLDProvider|@aws-amplify\/ui-react#withAuthenticator|mobx-react(-lite)?#observer)$/

const TRANSLATION_PACKAGES =
  /^(@lingui\/react|@tolgee\/react|next-intl|use-intl|react-intl|(next|react)-i18next|next-translate|next-localization)$/

const idOf = ({ library }: Value): string => (library ? `${packageNameOf(library.source)}#${library.name}` : '')

export const staticReadBy = (callee: Value): string | undefined => STATIC_READERS[idOf(callee)]

export const forwardsProps = (callee: Value): boolean => FORWARDING_WRAPPERS.test(idOf(callee))

export const keysReturnedAs = (result: Value): string[] | undefined => RETURNED_KEYS[idOf(result)]

/** What such a package is given changes the words on the page, and no guard's verdict. */
export const translates = (source: string): boolean => TRANSLATION_PACKAGES.test(packageNameOf(source))
