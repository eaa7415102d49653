import type { GetStaticProps } from 'next'

interface Props {
  level: string
}

export const getStaticProps: GetStaticProps<Props> = async () => {
  const response = await fetch(process.env.TIDE_URL!, { cache: 'no-store' })
  return { props: { level: await response.text() }, revalidate: 1 }
}

export default function Tide({ level }: Props) {
  return <h1>{level}</h1>
}
