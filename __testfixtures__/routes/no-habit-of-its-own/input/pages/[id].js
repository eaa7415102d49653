export const getServerSideProps = ({ params }) => ({ props: { id: params.id } });
export default ({ id }) => <p title="Tide">{id}</p>;
