export const dynamicParams = false

export function generateStaticParams() {
  return Array.from({ length: 3 }, (_, index) => ({ page: String(index + 1) }))
}

export default function Tree() {
  return <p>A tree</p>
}
