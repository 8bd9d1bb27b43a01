// Makes htmx swaps safe: they keep what was typed, are announced, and fail out loud.
(() => {
  const trouble = document.getElementById("trouble");
  const announcer = document.getElementById("announcer");
  const TYPED = "input[id]:not([type=file], [type=radio], [type=checkbox]), textarea[id], select[id]";
  const valuesIn = (element) => new Map([...element.querySelectorAll(TYPED)].map((field) => [field.id, field.value]));
  const before = new WeakMap();

  document.addEventListener("htmx:beforeRequest", ({ detail }) => {
    trouble.textContent = "";
    before.set(detail.xhr, { sent: valuesIn(detail.target) });
  });

  document.addEventListener("htmx:beforeSwap", ({ detail }) => {
    const state = before.get(detail.xhr);
    if (!state) return;
    state.typedSince = [...valuesIn(detail.target)].filter(([id, value]) => state.sent.get(id) !== value);
    state.opened = [...detail.target.querySelectorAll("details[id][open]")].map((details) => details.id);
    const { id, selectionStart, selectionEnd } = document.activeElement;
    state.focus = { id, selectionStart, selectionEnd };
  });

  document.addEventListener("htmx:afterSwap", ({ detail, target }) => {
    const state = before.get(detail.xhr);
    if (!state?.focus || !document.contains(target) || detail.xhr.getResponseHeader("HX-Reswap")) return;
    for (const id of state.opened) document.getElementById(id)?.setAttribute("open", "");
    for (const [id, value] of state.typedSince) {
      const field = document.getElementById(id);
      if (!field) continue;
      field.value = value;
      document.getElementById(`${id}-mark`)?.replaceChildren();
    }
    restoreFocus(state.focus, target);
    if (target.dataset.announce) announcer.textContent = target.dataset.announce;
  });

  // A reply may patch only the marks. Those of a cell that was retyped meanwhile are stale already.
  document.addEventListener("htmx:afterRequest", ({ detail: { xhr, target } }) => {
    const state = before.get(xhr);
    if (!state || xhr.getResponseHeader("HX-Reswap") !== "none") return;
    for (const [id] of state.typedSince ?? []) document.getElementById(`${id}-mark`)?.replaceChildren();
    const told = [...target.querySelectorAll(".summary, .remarks p")].map((part) => part.textContent.trim()).join(" ");
    announcer.textContent = target.querySelector("[data-announce]")?.dataset.announce ?? (told || "No answers to check yet.");
    if (document.activeElement === document.body) restoreFocus(state.focus, target);
  });

  function restoreFocus({ id, selectionStart, selectionEnd }, swapped) {
    if (!id) return;
    const field = document.getElementById(id);
    if (!field) {
      // The control is gone, so the keyboard carries on from the top of what replaced it.
      swapped.tabIndex = -1;
      swapped.focus({ preventScroll: true });
      return;
    }
    field.focus({ preventScroll: true });
    if (typeof selectionStart === "number") field.setSelectionRange(selectionStart, selectionEnd);
  }

  const report = (cause) => (trouble.textContent = `${cause} What you typed is still here.`);
  document.addEventListener("htmx:sendError", () => report("The server could not be reached. Check your connection and try again."));
  document.addEventListener("htmx:timeout", () => report("The server took too long to answer. Try again."));
  document.addEventListener("htmx:responseError", ({ detail: { xhr } }) => {
    const explained = xhr.getResponseHeader("Content-Type")?.startsWith("text/plain");
    report(explained ? xhr.responseText : `The request failed with status ${xhr.status}. Try again.`);
  });
  trouble.addEventListener("click", () => (trouble.textContent = ""));
})();
