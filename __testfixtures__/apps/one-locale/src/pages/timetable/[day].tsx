import type { GetStaticPaths, GetStaticProps } from 'next'
import { useRouter } from 'next/router'

export const getStaticPaths: GetStaticPaths = async ({ defaultLocale }) => ({
  paths: [{ params: { day: 'monday' }, locale: defaultLocale }],
  fallback: false,
})

export const getStaticProps: GetStaticProps = async ({ locale }) => ({ props: { loadedIn: locale } })

export default function Timetable({ loadedIn }: { loadedIn: string }) {
  const { locale, locales } = useRouter()
  return <h1>{[loadedIn, locale, locales?.length].join()}</h1>
}
