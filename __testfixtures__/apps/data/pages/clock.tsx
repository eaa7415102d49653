export const getServerSideProps = async () => ({ props: { stamp: Math.random() } })

const Clock = ({ stamp }: { stamp: number }) => <h1>{stamp}</h1>

export default Clock
