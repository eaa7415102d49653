import { useState } from 'react'

export default function Banner() {
  const [region] = useState(process.env.REGION)
  return <p>{region}</p>
}
