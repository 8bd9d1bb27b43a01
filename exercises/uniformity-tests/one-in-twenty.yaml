title: A few rejections
kind: concept
lesson: uniformity-tests
prompt: |
  You test 100 separate lists from one generator, each at $\alpha = 0.05$. Four are rejected. What should you conclude?
choices:
  - text: Nothing is amiss, since about five are expected.
    right: true
    feedback: A test at this level rejects one sound list in twenty.
  - text: The generator is not uniform.
    feedback: A perfect generator would fail about as often.
  - text: The generator is proved uniform.
    feedback: These tests found nothing. Others still might.
  - text: Those four seeds should be avoided.
    feedback: Weeding out the lists that stray would leave the rest too even.
hints:
  - What does $\alpha$ say about a sound generator?
