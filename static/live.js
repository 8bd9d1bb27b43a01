// Lets a [data-live] region refresh itself without moving the page under its reader.
(() => {
  const isLive = (element) => element.matches("[data-live]");
  let lastReply;
  let scrolledTo;

  document.addEventListener("htmx:beforeRequest", (event) => {
    if (isLive(event.target) && (document.hidden || !document.getElementById("live").checked)) event.preventDefault();
  });

  document.addEventListener("htmx:beforeSwap", ({ target, detail }) => {
    if (!isLive(target) || detail.isError) return;
    detail.shouldSwap = detail.serverResponse !== lastReply && getSelection().isCollapsed;
    if (detail.shouldSwap) lastReply = detail.serverResponse;
    scrolledTo = scrollY;
  });

  document.addEventListener("htmx:afterSwap", ({ target }) => isLive(target) && scrollTo(scrollX, scrolledTo));
})();
