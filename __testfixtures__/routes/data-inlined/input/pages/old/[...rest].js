export default function Old() {
    return null;
}

export const getServerSideProps = ({ params }) => ({
    redirect: { destination: `/posts/${params.rest.join("-")}`, statusCode: 308 },
});
