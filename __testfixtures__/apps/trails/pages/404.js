import Link from "next/link";

export default function OffTheMap() {
    return (
        <div>
            <h1>Off the map</h1>
            <Link href="/">Back to the car park</Link>
        </div>
    );
}
