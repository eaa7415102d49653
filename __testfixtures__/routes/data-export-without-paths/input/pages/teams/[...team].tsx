import type { GetStaticPaths, GetStaticProps } from 'next'
import Head from 'next/head'

const TEAMS: string[] = []

interface Props {
  name: string
}

export const getStaticPaths: GetStaticPaths = () => ({ paths: TEAMS.map((team) => `/teams/${team}`), fallback: false })

export const getStaticProps: GetStaticProps<Props> = ({ params }) => ({ props: { name: String(params?.team) } })

export default function Team({ name }: Props) {
  return (
    <>
      <Head>
        <title>{name}</title>
      </Head>
      <h1>{name}</h1>
    </>
  )
}
