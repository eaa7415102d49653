export const generateStaticParams = () => [{ slug: 'knots' }]

export default function Page() {
  return <h1>Page</h1>
}
