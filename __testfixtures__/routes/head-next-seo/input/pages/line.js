import { NextSeo as Seo } from 'next-seo'

export const getServerSideProps = async ({ query }) => ({ props: { number: query.number ?? '9' } })

export default function Line({ number }) {
  return (
    <>
      <Seo title={`Line ${number}`} openGraph={{ images: [{ url: '/line.png' }] }} />
      <h1>{number}</h1>
    </>
  )
}
