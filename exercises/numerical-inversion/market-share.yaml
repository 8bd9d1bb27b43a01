title: A share that can be solved by hand
points: 2
method: beta-inverse
count: 2
params:
  alpha: {from: 2, to: 5}
  beta: 1
prompt: |
  The share of orders that leave on time is beta, with $\alpha$ = {{alpha}} and $\beta$ = {{beta}}. For this $\beta$ you need no
  search: integrate the density $\alpha x^{\alpha - 1}$, and invert it. Generate two shares.
hints:
  - step: x
    text: The CDF is $x^\alpha$.
