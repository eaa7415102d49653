import dynamic from "next/dynamic";
import Head from "next/head";
import Link from "next/link";
import { useRouter } from "next/router";
import { findTrail } from "services/trails";
import withVisitor from "services/withVisitor";

const TrailMap = dynamic(() => import("../../components/TrailMap"), {
    ssr: false,
    loading: () => <p>Unfolding the map</p>,
});

export default function Trail({ trail, length, layerAtLoad }) {
    const nav = useRouter();

    const switchToMiles = () => {
        document.cookie = "units=miles; path=/";
        nav.replace(nav.asPath);
    };

    return (
        <div>
            <Head>
                <title>{trail.name + " | County Trails"}</title>
                <meta property="og:title" content={trail.name} key="og-title" />
            </Head>
            <h1>{trail.name}</h1>
            <p id="length">{length}</p>
            <p id="printed">Printed with {layerAtLoad}</p>
            <p id="address">{nav.asPath}</p>
            <TrailMap />
            <button onClick={switchToMiles}>Use miles</button>
            <Link href={`/trails/${trail.id}?layer=contours`} shallow>
                Contours
            </Link>
        </div>
    );
}

Trail.isPublic = true;

export const getServerSideProps = withVisitor(async ({ query }, { units }) => {
    // The signs from before the renumbering have a zero at the end.
    if (/^\d0$/.test(query.id)) {
        return { redirect: { destination: `/trails/${query.id[0]}/`, permanent: false } };
    }

    const trail = findTrail(query.id);
    if (!trail) return { notFound: true };

    const length = units === "miles" ? `${Math.round(trail.km / 1.6)} miles` : `${trail.km} km`;
    return { props: { trail, length, layerAtLoad: query.layer || "paths" } };
});
