title: Picking invoices to audit
points: 3
ready-made: true
method: discrete-uniform
count: 3
params:
  low: {from: 101, to: 140}
  high: {from: 150, to: 165}
prompt: |
  Invoices are numbered from {{low}} to {{high}}. Pick three at random, each from the whole range.
hints:
  - Both ends count, so there are $b - a + 1$ invoices.
  - Round $k\rn{R}$ up, and add it to $a - 1$.
