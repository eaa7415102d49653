export const getServerSideProps = () => ({ redirect: { destination: '/title', permanent: false } })

export default function Redirect() {}
