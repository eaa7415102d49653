'use client'

export default function Home() {
  return (
    <p>
      Home<style jsx>{'p { margin: 0 }'}</style>
    </p>
  )
}
