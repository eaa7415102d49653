import { withVisitor } from "../server/visitor";
import { loadServerSideProps } from "../lib/app-router/server-side-props";

const getServerSideProps = withVisitor(async (context, visitor) => ({
    props: { visitor, url: context.resolvedUrl },
}));

export default async function Home(props) {
    const { visitor } = await loadServerSideProps(getServerSideProps, "/", props);

    return <h1>Hello, {visitor}</h1>;
}
