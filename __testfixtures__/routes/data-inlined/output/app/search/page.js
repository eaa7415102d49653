import { cookies } from "next/headers";
import { listPosts } from "../../posts";

export default async function Results(routeProps) {
    const props = await loadProps(routeProps);

    return <p>{props.count} found</p>;
}

async function loadProps({ searchParams }) {
    const { q = "" } = await searchParams;
    const banned = (await cookies()).get("banned")?.value;
    if (banned) return { count: 0 };
    const posts = await listPosts();
    return { count: posts.filter(({ title }) => title.includes(q)).length };
}
