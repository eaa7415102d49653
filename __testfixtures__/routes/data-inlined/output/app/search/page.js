import { listPosts } from "../../posts";
import { requestCookies } from "../../lib/app-router/parse-cookies";

export default async function Results(routeProps) {
    const props = await loadProps(routeProps);

    return <p>{props.count} found</p>;
}

async function loadProps({ searchParams }) {
    const { q = "" } = await searchParams;
    const banned = (await requestCookies()).banned;
    if (banned) return { count: 0 };
    const posts = await listPosts();
    return { count: posts.filter(({ title }) => title.includes(q)).length };
}
