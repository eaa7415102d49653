export const dynamic = "force-dynamic";

export default async function Page({ params }) {
	const id = decodeURIComponent((await params).id);

	return <p title="Tide">{id}</p>;
}
