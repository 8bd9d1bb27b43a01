title: Ships reaching a port
kind: working
points: 3
ready-made: true
method: poisson
steps: [limit, product]
count: 3
params:
  mean: {from: 1.2, to: 2.6, step: 0.2}
prompt: |
  Ships reach a port at random, {{mean}} a day on average. Generate the arrivals on three days by the product rule.
hints:
  - step: limit
    text: Work out the limit $e^{-{{mean}} }$ once.
  - step: x
    text: Multiply random numbers until the product is below the limit, and count all but the last. Then start again from 1 with the next number.
