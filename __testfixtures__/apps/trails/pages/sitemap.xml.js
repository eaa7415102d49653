import { TRAILS } from "services/trails";

export default function Sitemap() {
    return null;
}

export async function getServerSideProps({ res }) {
    const urls = TRAILS.map((trail) => `<url><loc>https://trails.example/outdoors/trails/${trail.id}/</loc></url>`);

    res.setHeader("Content-Type", "text/xml");
    res.write(`<?xml version="1.0" encoding="UTF-8"?><urlset>${urls.join("")}</urlset>`);
    res.end();

    return { props: {} };
}
