import { Menu, useVisitor } from '../components/visitor'

export default function Restored() {
  const { name } = useVisitor()
  return <h1>{name} <Menu /></h1>
}
