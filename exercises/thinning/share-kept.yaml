title: How much is thrown away?
kind: concept
lesson: thinning
prompt: |
  A rate is 2 an hour for nine hours, and 12 an hour for the tenth. About what share of the candidates does thinning keep?
choices:
  - text: A quarter
    right: true
    feedback: There are $18 + 12 = 30$ arrivals among $12 \times 10 = 120$ candidates.
  - text: A sixth
    feedback: That is the share in the nine quiet hours. In the tenth, all are kept.
  - text: Seven twelfths
    feedback: That averages the two rates as if they lasted equally long.
  - text: A tenth
    feedback: Some candidates are kept in the quiet hours too.
hints:
  - Count the expected arrivals, and the expected candidates.
