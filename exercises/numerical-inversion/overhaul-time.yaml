title: The length of an overhaul
kind: working
points: 2
method: gamma-inverse
params:
  shape: {one-of: [1.5, 2, 2.5, 3]}
  scale: {from: 5, to: 9}
prompt: |
  An overhaul takes a gamma time with shape {{shape}} and scale {{scale}} hours. Generate one. For the search, use a
  spreadsheet’s `GAMMA.INV` with a scale of 1.
hints:
  - step: standard
    text: The variate with scale 1 depends only on the shape and on $\rn{R}$.
