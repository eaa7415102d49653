import { TRAILS } from "./trails";

export async function getStaticPaths() {
    return { paths: ["/regions/lowlands"], fallback: true };
}

export async function getStaticProps(context) {
    const region = context.params.area.join("/");
    return { props: { names: TRAILS.filter((t) => t.region.startsWith(region)).map((t) => t.name) } };
}
