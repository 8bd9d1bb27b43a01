title: A wrong count of orders
kind: find-error
points: 2
method: poisson
mistakes: [off-by-one, no-product, rate-mean]
params:
  mean: {from: 1.4, to: 2.2, step: 0.2}
prompt: |
  A spare part is ordered {{mean}} times a week on average. This working generates one week’s orders, and has one mistake.
hints:
  - step: choice
    text: Check the limit, then each product, then what is counted at the end.
