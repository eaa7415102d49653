import { useState } from 'react'

class Entry {
  day = 'Monday'
}

export const getServerSideProps = async () => ({ props: { entry: { ...new Entry() } } })

export default function Diary({ entry }: { entry: Entry }) {
  const [day] = useState(entry.day)
  return <p>{day}</p>
}
