import { permanentRedirect } from "next/navigation";

export const dynamic = "force-dynamic";

export default async function Old({ params }) {
    const rest = (await params).rest.map(decodeURIComponent);
    return permanentRedirect(`/posts/${rest.join("-")}`);
}
