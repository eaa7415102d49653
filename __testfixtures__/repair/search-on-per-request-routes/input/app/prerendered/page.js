import Term from './term'

export default function Help() {
  return (
    <main title="cache: 'no-store'">
      <Term />
    </main>
  )
}
