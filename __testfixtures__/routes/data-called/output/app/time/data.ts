export const getServerSideProps = async () => ({ props: { now: Date.now() } })
