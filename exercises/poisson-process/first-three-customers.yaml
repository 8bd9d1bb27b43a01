title: The first three customers
points: 3
ready-made: true
method: poisson-process
count: 3
params:
  rate: {from: 0.2, to: 0.8, step: 0.05}
  horizon: 120
prompt: |
  Customers enter a shop at random, at {{rate}} a minute, for {{horizon}} minutes. Generate the times of the first three, with gaps of $-\ln(\rn{R})/\lambda$.
hints:
  - step: x
    text: Each time is the one before plus a gap.
