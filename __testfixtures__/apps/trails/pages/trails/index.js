import React from "react";
import Link from "next/link";
import { withRouter } from "next/router";
import { TRAILS } from "services/trails";

const PAGE_SIZE = 2;

class TrailList extends React.Component {
    static async getInitialProps({ query }) {
        const page = Number(query.page || 1);
        const matching = TRAILS.filter((trail) => trail.km >= Number(query.min || 0));
        return { page, trails: matching.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE) };
    }

    nextPage = () => {
        const { router, page } = this.props;
        router.query.page = page + 1;
        router.push({ query: router.query });
    };

    open(trail) {
        this.props.router.push("/trails/[id]", `/trails/${trail.id}`);
    }

    render() {
        const { page, trails } = this.props;

        return (
            <div>
                <h1>Trails, page {page}</h1>
                <ol id="trails">
                    {trails.map((trail) => (
                        <li key={trail.id}>
                            <button onClick={() => this.open(trail)}>{trail.name}</button>
                        </li>
                    ))}
                </ol>
                <button onClick={this.nextPage}>Next page</button>
                <Link href={{ pathname: "/trails", query: { min: 15 } }}>Long walks</Link>
            </div>
        );
    }
}

export default withRouter(TrailList);
