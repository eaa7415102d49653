import type { GetServerSideProps } from 'next'
import { readShift } from '../../../badge'
import { propsFrom } from '../../../lib/app-router/data-result'
import { requestCookies } from '../../../lib/app-router/parse-cookies'

interface RouteProps {
  params: Promise<{ day: string }>
  searchParams: Promise<Record<string, string | string[] | undefined>>
}

interface Props {
  text: string
}

const getServerSideProps: GetServerSideProps<Props> = async (context) => {
  return { props: { text: `${readShift(context)} on ${String(context.query.day)}` } }
}

export default async function Shift({ params, searchParams }: RouteProps) {
  const { text } = await propsFrom(getServerSideProps, {
    req: { cookies: await requestCookies() },
    query: {
      ...(await searchParams),
      day: decodeURIComponent((await params).day),
    },
  })

  return <p>{text}</p>
}
