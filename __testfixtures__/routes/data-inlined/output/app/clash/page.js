import { listPosts } from "../../posts";

function clash({ titles }) {
    const posts = titles.join();
    return <p>{posts}</p>;
}

const Content = clash;

export default async function Page() {
    const posts = await listPosts();
    return <Content titles={posts.map(({ title }) => title)} />;
}
