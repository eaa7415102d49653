import type { GetServerSidePropsContext } from 'next'

export function getServerSideProps({ params, res }: GetServerSidePropsContext) {
  res.setHeader('Cache-Control', 'public, s-maxage=10')
  res.setHeader('X-Robots-Tag', 'noindex')
  if (params?.year === 'torn') throw new Error('The page is torn.')
  if (params?.year === 'lost') return { notFound: true }
  return { props: {} }
}

export default function Almanac() {
  return <h1>Almanac</h1>
}
