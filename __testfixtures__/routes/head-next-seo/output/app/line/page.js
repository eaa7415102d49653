import Line from './line'

export default async function Page({ searchParams }) {
  const query = await searchParams
  return <Line number={query.number ?? '9'} />
}
