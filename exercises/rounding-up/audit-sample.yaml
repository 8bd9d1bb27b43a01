title: Picking invoices to audit
kind: working
points: 3
ready-made: true
method: discrete-uniform
steps: [scaled]
count: 3
params:
  low: {from: 101, to: 140}
  high: {from: 150, to: 165}
prompt: |
  Invoices are numbered from {{low}} to {{high}}. Pick three at random, each from the whole range.
hints:
  - step: scaled
    text: Both ends count, so there are $b - a + 1$ invoices.
  - step: x
    text: Round $k\rn{R}$ up, and add it to $a - 1$.
