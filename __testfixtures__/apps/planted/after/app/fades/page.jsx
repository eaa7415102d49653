'use client'

import { useState } from 'react'

export default function Gallery() {
  const [slide, setSlide] = useState(1)
  return (
    <main>
      <button onClick={() => setSlide(slide + 1)}>Next</button>
      <p style={{ opacity: slide === 1 ? 1 : 0 }}>Slide {slide}</p>
    </main>
  )
}
