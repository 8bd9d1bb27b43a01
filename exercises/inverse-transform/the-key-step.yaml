title: The step that needs uniformity
kind: concept
lesson: inverse-transform
prompt: |
  The proof of the inverse transform ends
  $$P(\vx{X} \le x) = P\bigl(\rn{R} \le F(x)\bigr) = F(x).$$
  Why does the *second* equality hold?
choices:
  - text: Because $\rn{R}$ is uniform on $[0, 1]$
    right: true
    feedback: $P(\rn{R} \le u) = u$ for any $u$ between 0 and 1, and here $u = F(x)$.
  - text: Because $F$ never decreases
    feedback: That is what the first equality needs.
  - text: Because the random numbers are independent
    feedback: Only one random number appears in the proof.
  - text: Because the sample is large
    feedback: The statement is exact, and is about a single variate.
hints:
  - Call $F(x)$ just $u$, and read the equality again.
