title: Pick a multiplier
kind: concept
lesson: spectral-test
prompt: |
  Two multipliers have the longest period for one modulus. For pairs, A has $\nu^2 = 9000$ and B has 6000. For triples, A has 14 and B has 350. Your model places points in space. Which do you take?
choices:
  - text: B, because its planes are much closer together.
    right: true
    feedback: A leaves slabs 0.27 thick with no point in them, and B only 0.05.
  - text: A, because it has the largest figure.
    feedback: That figure is for pairs, and the model takes triples.
  - text: A, because a small $\nu^2$ is good.
    feedback: The gap is $1/\nu$, so a small $\nu^2$ means wide gaps.
  - text: Either, because their periods are equal.
    feedback: The period says how many points there are, not how they are spread.
hints:
  - The widest empty slab is $1/\nu$ thick.
