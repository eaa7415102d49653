const labels = async () => ({ title: 'Spread' })

function Spread() {
  return <p>Spread</p>
}

export default async function Page() {
  return <Spread {...(await labels())} />
}
