import { notFound } from "next/navigation";
import { findPost, listPosts } from "../../../posts";

// At most once a minute.
export const revalidate = 60;

export async function generateStaticParams() {
    const posts = await listPosts();
    const paths = posts.map((post) => ({
        slug: post.slug,
    }));
    return paths;
}

export default async function Post({ params }) {
    // Runs once for each post.
    const slug = decodeURIComponent((await params).slug);
    const post = await findPost(slug);
    if (!post) {
        // it was deleted
        notFound();
    }
    // goes to the page

    return <h1>{post.title}</h1>;
}
