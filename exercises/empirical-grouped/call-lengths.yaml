title: Counts that do not make a hundred
kind: working
points: 4
method: empirical-grouped
count: 2
params:
  edges: [0, 2, 5, 10, 20]
  frequencies: {count: 4, total: 80, step: 4}
prompt: |
  A call centre timed its calls. Number the classes from 1, and fill in the working for two more calls.

  | Minutes | 0 to 2 | 2 to 5 | 5 to 10 | 10 to 20 |
  |---|---|---|---|---|
  | Calls | {{frequencies.1}} | {{frequencies.2}} | {{frequencies.3}} | {{frequencies.4}} |
hints:
  - step: slope
    text: There are 80 calls in all.
  - step: x
    text: $\vx{X} = x_{(i-1)} + a_i(\rn{R} - c_{i-1})$, where $c_{i-1}$ covers all earlier classes.
