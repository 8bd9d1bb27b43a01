// Typesets TeX inside [data-math]. Nothing else is scanned, so what users type stays text.
htmx.onLoad((root) => {
  const options = {
    delimiters: [
      { left: "\\[", right: "\\]", display: true },
      { left: "\\(", right: "\\)", display: false },
    ],
    ignoredClasses: ["widget", "katex"],
    macros: { "\\rn": "\\htmlClass{random}{#1}", "\\vx": "\\htmlClass{variate}{#1}" },
    trust: (context) => context.command === "\\htmlClass",
    strict: "ignore",
  };
  for (const element of root.querySelectorAll("[data-math]")) {
    renderMathInElement(element, options);
  }
  // A formula wider than the screen scrolls, and the keyboard must be able to reach it.
  const offerScrolling = () => {
    for (const box of root.querySelectorAll(".katex-display, .line-math, .rule, .scrolls")) {
      if (box.scrollWidth > box.clientWidth) box.tabIndex = 0;
      else box.removeAttribute("tabindex");
    }
  };
  offerScrolling();
  document.fonts.ready.then(offerScrolling);
});
