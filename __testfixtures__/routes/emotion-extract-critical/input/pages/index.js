/** @jsxImportSource @emotion/react */
export default function Home() {
  return <p css={{ color: 'teal' }}>Open</p>
}
