title: A proposal that cannot work
kind: concept
lesson: own-rejection
prompt: |
  For $f(x) = xe^{-x}$ on $x \ge 0$, a colleague proposes $g(x) = e^{-x}$. What is the least $M$?
choices:
  - text: There is none.
    right: true
    feedback: The ratio $f/g$ is $x$, which grows without bound. A slower exponential would do.
  - text: '$1/e$'
    feedback: That is the peak of $f$. The bound is the peak of $f/g$.
  - text: '1'
    feedback: Then the envelope dips under the density for every $x$ above 1.
  - text: '2'
    feedback: That is the mean of $f$. Beyond 2 the envelope would still dip.
hints:
  - Simplify $f/g$.
