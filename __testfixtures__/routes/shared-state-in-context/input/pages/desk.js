import { Menu, useVisitor } from '../components/visitor'

export function getServerSideProps({ res }) {
  res.setHeader('Set-Cookie', `seen=${Date.now()}`)
  return { props: {} }
}

export default function Desk({ setCoupon }) {
  const { addNote, setName } = useVisitor()
  const save = () => fetch('/api/note').then((answer) => answer.text()).then(addNote)
  return (
    <form onSubmit={save} onReset={() => setCoupon('TEN')}>
      <Menu />
      <input onChange={(event) => setName(event.target.value)} />
    </form>
  )
}
