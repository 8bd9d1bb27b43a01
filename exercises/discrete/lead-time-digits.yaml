title: Lead times from random digits
kind: working
points: 2
method: discrete
steps: [total]
count: 4
params:
  values: [1, 2, 3, 4]
  probabilities: {count: 4, total: 1, step: 0.05}
  digits: "01"
prompt: |
  An order arrives after 1, 2, 3 or 4 days, with probabilities {{probabilities}}. Give each lead time a range
  of two random digits, running from 01 round to 00. Then look up four orders.
hints:
  - step: total
    text: A probability of 0.15 gets 15 of the hundred pairs.
  - step: total
    text: Each range ends at 100 times the cumulative probability.
