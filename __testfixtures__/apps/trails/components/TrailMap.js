import { useRouter } from "next/router";

const scale = window.devicePixelRatio;

export default function TrailMap() {
    const { query, basePath } = useRouter();

    return (
        <p id="map">
            {basePath}/tiles/{query.id}/{query.layer || "paths"}@{scale}x
        </p>
    );
}
