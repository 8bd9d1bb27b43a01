// Marks, in a lesson's list of sections, the one that is being read.
(() => {
  const links = [...document.querySelectorAll(".sections a")];
  const begun = (link) => document.getElementById(link.hash.slice(1)).getBoundingClientRect().top < innerHeight / 3;

  function mark() {
    const atTheEnd = scrollY + innerHeight >= document.documentElement.scrollHeight - 1;
    const current = atTheEnd ? links.at(-1) : links.findLast(begun);
    for (const link of links) link.ariaCurrent = link === current ? "location" : null;
  }

  if (links.length) addEventListener("scroll", mark, { passive: true });
})();
