import React from "react";
import App from "next/app";
import Head from "next/head";
import Router from "next/router";
import MembersOnly from "components/MembersOnly";
import RangerGate from "components/RangerGate";
import Shell from "components/Shell";
import { record } from "services/telemetry";
import "styles/base.css";
import "../styles/theme.css";

const travelling = (on) => document.documentElement.classList.toggle("travelling", on);

Router.events.on("routeChangeStart", (url, { shallow }) => {
    travelling(true);
    record(shallow ? "start-shallow" : "start", url);
});
Router.events.on("routeChangeComplete", (url) => {
    travelling(false);
    record("done", url);
});
Router.events.on("routeChangeError", (error, url) => {
    travelling(false);
    record(error.cancelled ? "cancelled" : "failed", url);
});
Router.events.on("hashChangeComplete", (url) => record("jump", url));

class TrailsApp extends App {
    componentDidMount() {
        record("boot");
    }

    render() {
        const { Component, pageProps, router } = this.props;
        const Layout = Component.Layout || React.Fragment;
        const page = (
            <Layout>
                <Component {...pageProps} />
            </Layout>
        );
        const guarded = Component.auth ? <MembersOnly>{page}</MembersOnly> : page;

        return (
            <Shell section={router.route} member={pageProps.member}>
                <Head>
                    <title>County Trails</title>
                </Head>
                {Component.isPublic ? guarded : <RangerGate>{guarded}</RangerGate>}
            </Shell>
        );
    }
}

export default TrailsApp;
