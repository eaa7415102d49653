'use client'

import Gate from '../components/Gate'

export default function Home() {
  return (
    <Gate>
      <p>Staff code 4242</p>
    </Gate>
  )
}
