title: Can RANDU be mended?
kind: concept
lesson: spectral-test
prompt: |
  RANDU’s triples lie on 15 planes. Which change could cure that?
choices:
  - text: Another multiplier
    right: true
    feedback: The lattice is fixed by $a$ and $m$ alone.
  - text: Another seed
    feedback: The seed only picks which points of the lattice are visited.
  - text: An increment $c$
    feedback: That shifts all the planes together, and leaves their gaps as they were.
  - text: Throwing the first million numbers away
    feedback: Every later triple obeys the same equation.
hints:
  - Which constants appear in the condition on $s$?
