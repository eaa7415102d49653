import * as NextRouter from "next/router";

export { getStaticPaths, getStaticProps } from "services/regions";

export default function Region({ names }) {
    const router = NextRouter.useRouter();

    if (router.isFallback) {
        return <p>Surveying</p>;
    }

    const [range, side = "all sides"] = router.query.area;

    return (
        <div>
            <h1>
                {range}, {side}
            </h1>
            <p id="names">{names.join(", ")}</p>
        </div>
    );
}
