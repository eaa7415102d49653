export const dynamic = 'force-dynamic'

export default function Vacancies() {
  const count = 3

  return <h1>{count} vacancies</h1>
}
