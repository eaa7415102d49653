/** @jsxImportSource @emotion/react */
'use client'

export default function Home() {
  return <p css={{ color: 'teal' }}>Open</p>
}
