// The arrows go from a search box through its results, and Escape puts the suggestions away.
document.addEventListener("keydown", (event) => {
  const search = event.target.closest("[data-search]");
  if (!search || event.isComposing) return;
  const stops = [...search.querySelectorAll("input, .results:not([hidden]) a")];
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  const suggestions = search.querySelector("#suggestions:not([hidden])");
  if (step) {
    stops[stops.indexOf(event.target) + step]?.focus();
    event.preventDefault();
  } else if (event.key === "Escape" && suggestions) {
    stops[0].focus();
    suggestions.hidden = true;
    event.preventDefault();
  }
});
