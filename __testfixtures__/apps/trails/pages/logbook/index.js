import Link from "next/link";
import LogbookLayout from "components/LogbookLayout";

const Logbook = () => (
    <div>
        <h1>Your logbook</h1>
        <Link href={{ pathname: "/logbook/[walk]", query: { walk: "mud & rain", from: "list" } }}>Last walk</Link>
    </div>
);

Logbook.auth = true;
Logbook.Layout = LogbookLayout;

export default Logbook;
