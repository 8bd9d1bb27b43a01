// A short formula stays on one line with the punctuation after it.
function keepTogether(formula) {
  const holder = formula.parentElement;
  if (formula.closest(".katex-display, .line-math") || formula.querySelector("annotation").textContent.length > 28) return;
  holder.classList.add("unbroken");
  const after = holder.nextSibling;
  if (after?.nodeType === Node.TEXT_NODE && /^[,.;:?)”]/.test(after.data)) {
    after.splitText(1);
    holder.append(after);
  }
}

// KaTeX sizes tall braces with a style attribute, which the Content-Security-Policy forbids.
// The same rule is allowed through the style object.
SVGSVGElement.prototype.setAttribute = function (name, value) {
  if (name === "style") this.style.cssText = value;
  else Element.prototype.setAttribute.call(this, name, value);
};

// A formula wider than the screen scrolls, and the keyboard must be able to reach it.
function offerScrolling() {
  for (const box of document.querySelectorAll(".katex-display, .line-math, .rule, .scrolls")) {
    if (box.scrollWidth > box.clientWidth) box.tabIndex = 0;
    else box.removeAttribute("tabindex");
  }
}
addEventListener("resize", offerScrolling);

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
  root.querySelectorAll("p .katex, li .katex").forEach(keepTogether);
  offerScrolling();
  document.fonts.ready.then(offerScrolling);
});
