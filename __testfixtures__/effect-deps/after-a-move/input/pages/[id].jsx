import { useRouter } from 'next/router'
import { useEffect, useState } from 'react'

export default function Lamp({ token }) {
  const router = useRouter()
  const [lamp, setLamp] = useState(null)

  useEffect(() => {
    fetch(`/api/lamps/${router.query.id}?token=${token}`)
      .then((response) => response.json())
      .then(setLamp)
  }, [router])

  useEffect(() => {
    fetch(`/api/shades/${router.query.shade}`)
      .then((response) => response.json())
      .then(setLamp)
  }, [])

  return <p>{lamp}</p>
}
