title: Choosing the candidates
kind: concept
lesson: envelope-rejection
prompt: |
  The target is the gamma density $f(x) = x\,e^{-x}$, for $x \gt 0$. Which candidates allow a finite bound $M$?
choices:
  - text: Exponential, with mean 2.
    right: true
    feedback: The ratio is $2x\,e^{-x/2}$, which peaks at $x = 2$ and gives $M = 4/e$.
  - text: Exponential, with mean 1.
    feedback: The ratio is then $x$, which grows without limit.
  - text: Uniform, from 0 to 10.
    feedback: No candidate is ever above 10, but the target goes on.
  - text: Normal, with mean 2 and variance 2.
    feedback: The moments match, but a normal tail falls far faster than the target’s.
hints:
  - Work out $f/g$, and let $x$ grow.
