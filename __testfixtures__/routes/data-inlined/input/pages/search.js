import { listPosts } from "../posts";

const Results = (props) => <p>{props.count} found</p>;

async function load({ query: { q = "" }, req }) {
    if (req.cookies.banned) return { props: { count: 0 } };
    const posts = await listPosts();
    return { props: { count: posts.filter(({ title }) => title.includes(q)).length } };
}

export { Results as default, load as getServerSideProps };
