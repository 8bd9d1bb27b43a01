// Keeps what was typed into a form that the server does not store, across a reload of its page.
(() => {
  const FIELDS = "form:is(.lab, [data-keeps]) :is(input[type=text], textarea, select)";
  const place = () => `unsent ${location.pathname}${location.search}`;
  const returned = ["reload", "back_forward"].includes(performance.getEntriesByType("navigation")[0]?.type);

  function change(edit) {
    try {
      const kept = JSON.parse(sessionStorage.getItem(place()) ?? "{}");
      sessionStorage.setItem(place(), JSON.stringify(edit(kept)));
    } catch {
      // Storage is full or forbidden. What was checked in the lab is still in the address.
    }
  }

  document.addEventListener("input", ({ target }) => {
    if (target.matches(FIELDS)) change((kept) => ({ ...kept, [target.id]: target.value }));
  });

  // The lab's next address holds these edits, so Back must find the old one without them.
  document.addEventListener("htmx:beforeHistoryUpdate", () => change(() => ({})));

  addEventListener("load", () => {
    let values = {};
    change((kept) => (values = returned ? kept : {}));
    for (const [id, value] of Object.entries(values)) {
      const field = document.getElementById(id);
      if (!field || field.value === value) continue;
      field.value = value;
      if (field.closest(".optional")) field.closest(".work-table").querySelector(".fold input").checked = true;
      field.dispatchEvent(new Event("input", { bubbles: true }));
    }
  });
})();
