title: A ramp and a plateau
kind: derive
points: 4
ready-made: true
given:
  a: {from: 2, to: 6, step: 2}
  flat: {from: 2, to: 5}
  b: "{{a}} + {{flat}}"
  half: "{{a}}/2"
  d: "{{half}} + {{flat}}"
  slope: "{{a}} * {{d}}"
  twice: "2 * {{slope}}"
params:
  pieces: |
    x/{{slope}} for 0 <= x <= {{a}}
    1/{{d}} for {{a}} < x <= {{b}}
cdf: |
  x^2/{{twice}} for 0 <= x <= {{a}}
  (x - {{half}})/{{d}} for {{a}} < x <= {{b}}
inverse: |
  sqrt({{twice}} R) for 0 <= R <= {{half}}/{{d}}
  {{d}} R + {{half}} for {{half}}/{{d}} < R <= 1
prompt: |
  A loading time has this density. Derive its CDF and a generator.

  $$f(x) = \begin{cases} x/{{slope}}, & 0 \le x \le {{a}} \\ 1/{{d}}, & {{a}} \lt x \le {{b}} \end{cases}$$
hints:
  - step: cdf
    text: The second piece of $F$ starts from the area of the first.
  - step: inverse
    text: The generator changes its formula at $R = F({{a}})$.
