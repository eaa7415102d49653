import React from "react";

export default function Plants() {
	const [plants, setPlants] = React.useState([]);
	const load = (kind, signal) => fetch("/api/" + kind, { signal }).then(response => response.json());

	React.useEffect(function () {
		const controller = new AbortController();
		load("plants", controller.signal).then(setPlants).catch(function (error) {
			if (controller.signal.aborted) return;
			console.error(error);
		});
		return () => controller.abort();
	}, []);

	return <p>{plants.length} plantes à arroser</p>;
}