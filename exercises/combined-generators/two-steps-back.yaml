title: Two steps back
kind: working
points: 3
ready-made: true
method: mrg
count: 2
given:
  first: {from: 2, to: 5}
  second: {from: 6, to: 9}
params:
  a: ["{{first}}", "-{{second}}"]
  m: {one-of: [17, 19, 23]}
  seeds: {from: 2, to: 16, count: 2}
prompt: |
  Generate two numbers from $X_i = ({{first}}\,X_{i-1} - {{second}}\,X_{i-2}) \bmod {{m}}$, with $X_{-1} = {{seeds.1}}$ and $X_0 = {{seeds.2}}$.
hints:
  - step: state
    text: Add {{m}} to a negative sum until it is 0 or more.
