// Keeps a visitor's practice in this browser, latest first, and has the server draw their path from it.
(() => {
  const KEY = "practised";

  // A browser may refuse storage, and practice then goes on without a record.
  function stored(use) {
    try {
      return use(localStorage);
    } catch {
      return null;
    }
  }
  const tried = () => stored((storage) => storage.getItem(KEY)) ?? "";
  const redraw = () => htmx.ajax("POST", "/practice", { source: "#path", target: "#path", swap: "outerHTML", values: { tried: tried() } });

  document.addEventListener("htmx:beforeOnLoad", ({ detail }) => {
    const outcome = detail.xhr.getResponseHeader("X-Practised");
    if (!outcome) return;
    const id = decodeURIComponent(location.pathname.split("/")[2]);
    const others = tried().split("\n").filter((line) => line && line.slice(line.indexOf(" ") + 1) !== id);
    stored((storage) => storage.setItem(KEY, [`${outcome} ${id}`, ...others].join("\n")));
  });

  document.addEventListener("click", ({ target }) => {
    if (!target.matches("#path #forget")) return;
    stored((storage) => storage.removeItem(KEY));
    redraw();
  });

  // This also fires when Back brings the page out of the browser's cache.
  addEventListener("pageshow", () => document.querySelector("#path[data-kept-here=true]") && tried() && redraw());
})();
