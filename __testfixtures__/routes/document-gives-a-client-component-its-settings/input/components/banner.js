import { useState } from 'react'

export default function Banner({ settings }) {
  const [site] = useState(settings.site)
  return <p>{site}</p>
}
