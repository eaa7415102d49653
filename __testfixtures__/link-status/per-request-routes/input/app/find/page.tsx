export default async function Find({ searchParams }: { searchParams: Promise<{ q?: string }> }) {
  return <h1>{(await searchParams).q}</h1>
}
