title: Before the rush
kind: working
points: 4
ready-made: true
method: thinning
given:
  quiet: {from: 0.2, to: 0.3, step: 0.05}
  change: {from: 4, to: 8}
params:
  starts: [0, "{{change}}"]
  rates: ["{{quiet}}", 0.5]
  horizon: 60
prompt: |
  A canteen’s customers come at {{quiet}} a minute until minute {{change}}, and then at 0.5 a minute until minute {{horizon}}.
  Generate the first arrival by thinning. In each pair, the first number gives the gap, by $\ln \rn{R}$. Leave the rounds that you do not need blank.
hints:
  - step: gap
    text: Every gap is drawn at the top rate.
  - step: time
    text: After a rejection, the clock goes on from the rejected time.
