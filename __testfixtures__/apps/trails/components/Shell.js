import Link from "next/link";
import { withRouter } from "next/router";
import styles from "./Shell.module.css";

const Tab = withRouter(function Tab({ router, to, children }) {
    return (
        <Link href={to} className={router.pathname === to ? styles.here : undefined}>
            {children}
        </Link>
    );
});

export default function Shell({ section, member, children }) {
    return (
        <div id="shell" data-section={section}>
            <nav className={styles.bar}>
                <Tab to="/">Start</Tab>
                <Tab to="/trails">Trails</Tab>
                <Tab to="/weather">Weather</Tab>
                <Tab to="/logbook">Logbook</Tab>
                <Tab to="/rangers">Rangers</Tab>
            </nav>
            {member && <p id="greeting">Walking as {member}</p>}
            <main>{children}</main>
        </div>
    );
}
