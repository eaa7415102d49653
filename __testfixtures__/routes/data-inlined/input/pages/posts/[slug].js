import { findPost, listPosts } from "../../posts";

// Runs once for each post.
export async function getStaticProps(context) {
    const { slug } = context.params;
    const post = await findPost(slug);
    if (!post) {
        return {
            notFound: true, // it was deleted
        };
    }

    return {
        props: { post }, // goes to the page
        // At most once a minute.
        revalidate: 60,
    };
}

export async function getStaticPaths() {
    const posts = await listPosts();
    const paths = posts.map((post) => ({
        params: {
            slug: post.slug,
        },
    }));
    return { paths, fallback: true };
}

export default function Post({ post }) {
    return <h1>{post.title}</h1>;
}
