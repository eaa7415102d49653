export default async function Hello({ searchParams }: { searchParams: Promise<{ name?: string }> }) {
  const { name } = await searchParams
  return <h1>Hello, {name}</h1>
}
