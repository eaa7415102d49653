import Link from "next/link";

export default () => (
    <>
        <h1>County Trails</h1>
        <p id="motto">
            <b>Walk</b> more &amp; drive &lt; 5 km
        </p>
        <Link href="/trails/[id]" as="/trails/3">
            Trail of the month
        </Link>{" "}
        <Link href="/trails/30">Wind Gap, old sign</Link> <Link href="#rules">Rules</Link>
        <p id="rules">Shut every gate.</p>
    </>
);
