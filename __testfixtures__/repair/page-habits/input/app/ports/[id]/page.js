export default async function Port({ params, searchParams }) {
  const { tab } = await searchParams
  return <h1 title={tab}>{params.id}</h1>
}
