import { listPosts } from "../posts";

export default function clash({ titles }) {
    const posts = titles.join();
    return <p>{posts}</p>;
}

export async function getStaticProps() {
    const posts = await listPosts();
    return { props: { titles: posts.map(({ title }) => title) } };
}
