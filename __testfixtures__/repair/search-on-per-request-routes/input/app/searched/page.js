import Term from './term'

const sortOf = async (all) => (await all.searchParams).sort

export default async function List(given) {
  return <Term key={await sortOf(given)} />
}
