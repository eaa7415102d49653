export const getServerSideProps = () => ({ notFound: true })

export default function Status() {}
