title: Choose the right root
lesson: inverse-transform
points: 3
method: triangular
count: 2
given:
  start: {from: 1, to: 4}
  width: {one-of: [3, 5, 7]}
  square: "{{width}}^2"
params: {min: "{{start}}", mode: "{{start}}", max: "{{start}} + {{width}}"}
prompt: |
  A delivery takes $\vx{X}$ days, with the CDF
  $$F(x) = 1 - \frac{({{max}} - x)^2}{ {{square}} }, \qquad {{start}} \le x \le {{max}}.$$
  Solve $F(\vx{X}) = \rn{R}$, and generate two delivery times.
hints:
  - step: radicand
    text: Get the square alone on one side. It equals ${{square}}\,(1 - \rn{R})$.
  - step: x
    text: One of the two roots lies beyond {{max}}. Keep the other.
