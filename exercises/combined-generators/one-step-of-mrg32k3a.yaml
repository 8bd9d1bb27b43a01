title: One step of MRG32k3a
kind: working
points: 3
method: mrg32k3a
params:
  seeds: {from: 10, to: 99, count: 6}
prompt: |
  Take one step of MRG32k3a. The seeds of $X$, oldest first, are {{seeds.1}}, {{seeds.2}} and {{seeds.3}}. Those of $Y$ are {{seeds.4}}, {{seeds.5}} and {{seeds.6}}.

  $$X_i = (1403580\,X_{i-2} - 810728\,X_{i-3}) \bmod 4294967087$$
  $$Y_i = (527612\,Y_{i-1} - 1370589\,Y_{i-3}) \bmod 4294944443$$

  Then $Z_i = (X_i - Y_i) \bmod 4294967087$, and $\rn{R} = Z_i/4294967088$.
hints:
  - step: first
    text: The oldest seed is $X_{i-3}$.
  - step: state
    text: If a result is negative, add its modulus once.
