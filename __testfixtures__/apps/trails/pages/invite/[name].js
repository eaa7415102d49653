import Link from "next/link";
import { useRouter } from "next/router";

export async function getServerSideProps({ params, res }) {
    res.setHeader("Set-Cookie", `member=${encodeURIComponent(params.name)}; Path=/`);
    return { props: {} };
}

export default function Invite() {
    const { name } = useRouter().query;

    return (
        <div>
            <h1>Welcome, {name}</h1>
            <Link href="/logbook">Open your pages</Link>
        </div>
    );
}
