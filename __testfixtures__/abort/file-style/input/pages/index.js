import React from "react";

export default function Plants() {
	const [plants, setPlants] = React.useState([]);
	const load = kind => fetch("/api/" + kind).then(response => response.json());

	React.useEffect(function () {
		load("plants").then(setPlants).catch(function (error) { console.error(error); });
	}, []);

	return <p>{plants.length} plantes à arroser</p>;
}