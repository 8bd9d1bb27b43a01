title: From an age to its random number
kind: find-r
points: 2
method: weibull
convention: stated
params:
  scale: {from: 30, to: 60, step: 5}
  shape: {one-of: [1.5, 2, 3]}
prompt: |
  A warranty model makes a battery’s life in months by $\vx{X} = {{scale}}\,(-\ln(1 - \rn{R}))^{1/{{shape}} }$.
  Which $\rn{R}$ gives the life below? That is also the share of batteries that fail by then.
hints:
  - step: number
    text: Undo the steps in reverse order, starting with the scale.
  - step: number
    text: $\rn{R} = 1 - e^{-(\vx{X}/\alpha)^\beta}$
