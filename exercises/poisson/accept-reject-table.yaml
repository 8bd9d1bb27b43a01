title: The accept/reject table
kind: working
points: 4
ready-made: true
method: poisson
params:
  mean: {from: 1.5, to: 3, step: 0.25}
prompt: |
  A roll of cloth has {{mean}} flaws on average. Fill in the accept/reject table for one roll.
  Leave the rounds that you do not need blank.
hints:
  - step: product
    text: The first product is just the first random number.
  - step: x
    text: Accept as soon as $P \lt e^{-\alpha}$. The count is the number of rejections.
