title: A kiosk’s daily demand
kind: working
points: 2
ready-made: true
method: discrete
steps: [total]
count: 5
params:
  values: [40, 50, 60, 70, 80]
  probabilities: {count: 5, total: 1, step: 0.05}
prompt: |
  Generate a kiosk’s demand for newspapers on five days.

  | Papers | 40 | 50 | 60 | 70 | 80 |
  |---|---|---|---|---|---|
  | Probability | {{probabilities.1}} | {{probabilities.2}} | {{probabilities.3}} | {{probabilities.4}} | {{probabilities.5}} |
hints:
  - step: total
    text: Write a row of cumulative probabilities under the table.
  - step: x
    text: Take the first value whose cumulative probability reaches $\rn{R}$.
