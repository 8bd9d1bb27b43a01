title: Three routes to work
kind: working
points: 3
method: composition
count: 2
steps: [part]
given:
  tram: {from: 26, to: 34}
params:
  weights: {count: 3, total: 1, step: 0.1}
  parts: |
    uniform a=12 b=20
    uniform a=20 b={{tram}}
    uniform a=35 b=50
prompt: |
  A commuter cycles with probability {{weights.1}}, takes the tram with probability {{weights.2}}, and walks with probability {{weights.3}}.
  These are parts 1, 2 and 3. Their times are uniform: 12 to 20 minutes, 20 to {{tram}}, and 35 to 50. Generate two journeys.
hints:
  - step: part
    text: Look the first number up in the running total of the weights.
