title: A mechanic’s estimate
points: 3
ready-made: true
method: triangular
count: 3
params:
  min: {from: 1, to: 3}
  mode: {from: 4, to: 6}
  max: {from: 9, to: 14}
prompt: |
  A mechanic says that a repair takes at least {{min}} hours, usually {{mode}}, and never more than {{max}}.
  Generate three repair times from the triangular distribution.
hints:
  - step: left
    text: Work out the area left of the mode, $F(b) = (b - a)/(c - a)$, and compare each $\rn{R}$ with it.
  - step: x
    text: On the left, $\vx{X} = a + \sqrt{\rn{R}(c-a)(b-a)}$. On the right, $\vx{X} = c - \sqrt{(1-\rn{R})(c-a)(c-b)}$.
