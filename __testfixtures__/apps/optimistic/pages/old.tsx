import { Nav } from '../components/nav'

export default function Old() {
  return (
    <>
      <Nav />
      <h1>Old</h1>
    </>
  )
}
