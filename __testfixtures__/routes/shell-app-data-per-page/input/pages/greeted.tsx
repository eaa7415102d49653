export const getServerSideProps = () => ({ props: { day: 'Monday' } })

export default function Greeted({ day, greeting }: { day: string; greeting: string }) {
  return <h1>{`${greeting}, it is ${day}`}</h1>
}
