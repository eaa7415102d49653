// Runs getStaticProps from a page under app/.
import { draftMode } from 'next/headers'
import type { ParsedUrlQuery } from 'querystring'
import { cache } from 'react'
import { HAS_LOCALES } from '../facts'
import { propsOf } from './data-result'
import type { PropsOf } from './data-result'

type DataFunction<Result> = (context: never) => Result

/** `params` are the decoded ones. A page and its `generateMetadata` share one call. */
export function loadStaticProps<Result>(
  getStaticProps: DataFunction<Result>,
  params?: ParsedUrlQuery,
): Promise<PropsOf<Awaited<Result>>> {
  if (HAS_LOCALES) {
    const { locale, ...own } = params ?? {}
    const context = { locale, params: Object.keys(own).length > 0 ? own : undefined }
    return loadOnce(getStaticProps, JSON.stringify(context)) as Promise<PropsOf<Awaited<Result>>>
  }
  return loadOnce(getStaticProps, JSON.stringify({ params })) as Promise<PropsOf<Awaited<Result>>>
}

// The context is text because `cache` compares objects by identity.
const loadOnce = cache(async (getStaticProps: DataFunction<unknown>, context: string) => {
  const draft = (await draftMode()).isEnabled ? { draftMode: true, preview: true } : {}
  return propsOf(await getStaticProps({ ...(JSON.parse(context) as object), ...draft } as never))
})
