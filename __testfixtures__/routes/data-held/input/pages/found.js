export const getServerSideProps = () => ({ redirect: { destination: '/', statusCode: 302 } })
export default () => <p>Page</p>
