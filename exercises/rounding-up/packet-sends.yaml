title: Sending until it arrives
kind: working
points: 3
ready-made: true
method: geometric
steps: [ratio]
convention: stated
count: 3
params:
  p: {from: 0.2, to: 0.4, step: 0.05}
  start: 1
prompt: |
  A packet gets through with chance {{p}}, and is sent again until it does. Generate the number of sends for three packets.
  The one that succeeds counts, so the least is {{start}}.
hints:
  - step: x
    text: Divide $\ln(1 - \rn{R})$ by $\ln(1 - p)$, and round up.
