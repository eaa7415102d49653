import Badge from '../components/Badge'
import { Button } from '../components/Button'
import Card from '../components/Card'
import { Table } from '../components/Table'

export default function Home() {
  return (
    <>
      <Card />
      <Badge />
      <Button />
      <Table rows={[]} />
    </>
  )
}
