import { apollo } from './apollo.js'
import { chakra } from './chakra.js'
import { emotion } from './emotion.js'
import type { Library } from './library.js'
import { mantine } from './mantine.js'
import { mdxTools } from './mdx-tools.js'
import { mui } from './mui.js'
import { nextAuth } from './next-auth.js'
import { nextI18next } from './next-i18next.js'
import { nextQueryParams } from './next-query-params.js'
import { nextReduxWrapper } from './next-redux-wrapper.js'
import { nextSeo } from './next-seo.js'
import { nextSwr } from './next-swr.js'
import { nextThemes } from './next-themes.js'
import { nuqs } from './nuqs.js'
import { pageListeners } from './page-listeners.js'
import { requestReaders } from './request-readers.js'
import { sentry } from './sentry.js'
import { styledComponents } from './styled-components.js'
import { styledJsx } from './styled-jsx.js'
import { swr } from './swr.js'
import { trpc } from './trpc.js'

export const LIBRARIES: readonly Library[] = [
  nuqs,
  nextQueryParams,
  nextI18next,
  nextSeo,
  nextSwr,
  nextThemes,
  pageListeners,
  sentry,
  nextAuth,
  nextReduxWrapper,
  trpc,
  apollo,
  swr,
  styledJsx,
  styledComponents,
  emotion,
  mui,
  chakra,
  mantine,
  ...requestReaders,
  ...mdxTools,
]
