import type { GetStaticPaths, GetStaticProps } from 'next'

export const getStaticPaths: GetStaticPaths = async ({ locales }) => ({
  paths: locales!.flatMap((locale) => [{ params: { id: '9' }, locale }]),
  fallback: false,
})

export const getStaticProps: GetStaticProps = async ({ params, locale }) => ({ props: { id: params!.id, locale } })

export default function Line({ id, locale }: { id: string; locale: string }) {
  return <h1 lang={locale}>{id}</h1>
}
