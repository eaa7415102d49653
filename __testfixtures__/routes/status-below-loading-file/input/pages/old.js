export const getServerSideProps = async ({ query }) => (query.id ? { props: {} } : { notFound: true })

export default () => <h1>Old</h1>
