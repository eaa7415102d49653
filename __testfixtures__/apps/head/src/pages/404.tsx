import { Seo } from '../components/Seo'

export default function Missing() {
  return (
    <>
      <Seo title="Lost" description="No such page" />
      <h1>Lost</h1>
    </>
  )
}
