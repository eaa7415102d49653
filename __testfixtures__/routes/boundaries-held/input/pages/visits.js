import { useState } from 'react'

let visits = 0

export const getServerSideProps = async () => ({ props: { count: ++visits } })

export default function Visits({ count }) {
  return <p>{useState(visits + count)[0]}</p>
}
