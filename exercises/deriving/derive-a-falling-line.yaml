title: Which root?
kind: derive
points: 3
given:
  a: {from: 1, to: 4}
  width: {from: 2, to: 5}
  b: "{{a}} + {{width}}"
  square: "{{width}}^2"
params:
  pieces: "2({{b}} - x)/{{square}} for {{a}} <= x <= {{b}}"
cdf: "1 - ({{b}} - x)^2/{{square}} for {{a}} <= x <= {{b}}"
inverse: "{{b}} - {{width}} sqrt(1 - R)"
prompt: |
  A delay has the density $f(x) = 2({{b}} - x)/{{square}}$ for ${{a}} \le x \le {{b}}$. Derive its CDF and a generator.
hints:
  - step: cdf
    text: The area to the right of $x$ is a triangle, and $F$ is 1 less that area.
  - step: inverse
    text: $R = 0$ must give {{a}}.
