title: Derive a generator for a ramp
lesson: inverse-transform
points: 3
ready-made: true
method: triangular
count: 2
given:
  top: {one-of: [3, 5, 7, 9]}
  square: "{{top}}^2"
params: {min: 0, mode: "{{top}}", max: "{{top}}"}
prompt: |
  A job’s length in hours has the density
  $$f(x) = \frac{2x}{ {{square}} }, \qquad 0 \le x \le {{top}}.$$
  Derive a generator by the inverse transform, and use it.
hints:
  - step: radicand
    text: Integrate the density from 0 to $x$ to get the CDF.
  - step: x
    text: The CDF is $F(x) = x^2/{{square}}$. Set it equal to $\rn{R}$ and solve.
