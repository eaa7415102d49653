export const getServerSideProps = async () => ({ props: { day: 'Monday' } })

export default ({ day }) => <h1>{day}</h1>
