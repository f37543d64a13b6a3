version: 1
title: "Balcioglu, Table 8: the double cycle on 500 vertices"
group: balcioglu
notes: >-
  The thesis ran Java 1.2 on a 733 MHz Pentium III. The third row's ε is illegible, and the thesis's
  Table 2 omits it; its counts are those of 1.00.
row_title: DBLCYC 500
problem: st-cuts
algorithms:
  - {name: algorithm-b, options: {time_split: true}}
  - local
columns:
  - {key: w_min, title: W_min, value: value}
  - {key: w_max, title: W_max, value: bound}
  - {key: cuts, title: Cuts, value: count}
  - {key: spare, title: Non-minimal, value: 'counter("algorithm-b", "non_minimal_cuts")'}
  - {key: calls, title: MF calls, value: 'counter("algorithm-b", "max_flow_calls")'}
  - {key: mf, title: MF (s), value: 'phase("algorithm-b", "mf")', kind: time}
  - {key: check, title: CHECK (s), value: 'phase("algorithm-b", "check")', kind: time}
  - {key: id, title: ID (s), value: 'phase("algorithm-b", "id")', kind: time}
  - {key: total, title: B total (s), value: 'seconds("algorithm-b")', kind: time}
  - {key: tuned, title: local (s), value: 'seconds("local")', kind: time}
  - {key: hardware, title: 2000 / now, value: 'printed("total") / total', kind: hardware-gain}
  - {key: gain, title: B / local, value: total / tuned, kind: algorithm-gain}
rows:
  - label: ε=0.00
    instance: dblcyc:n=500
    options: {epsilon: 0.00}
    printed: {w_min: 1000, w_max: 1000, cuts: 2, spare: null, calls: null, mf: null, check: null, id: null, total: null}
    values: {known_cuts: 2, known_spare: 0, known_calls: 10}
  - label: ε=0.10
    instance: dblcyc:n=500
    options: {epsilon: 0.10}
    printed: {w_min: 1000, w_max: 1100, cuts: 499, spare: 0, calls: 1976, mf: 0.28, check: null, id: null, total: null}
  - label: ε=1.00
    instance: dblcyc:n=500
    options: {epsilon: 1.00}
    printed: {w_min: null, w_max: null, cuts: 511, spare: 8, calls: null, mf: null, check: null, id: null, total: null}
    values: {known_cuts: 511, known_spare: 8, known_calls: 2032}
  - label: ε=1.25
    instance: dblcyc:n=500
    options: {epsilon: 1.25}
    printed: {w_min: null, w_max: null, cuts: null, spare: null, calls: null, mf: null, check: null, id: null, total: null}
    values: {known_cuts: 2479, known_spare: 237411, known_calls: 957178}
  - label: ε=1.50
    instance: dblcyc:n=500
    options: {epsilon: 1.50}
    printed: {w_min: null, w_max: null, cuts: null, spare: 237411, calls: 957178, mf: null, check: null, id: null, total: null}
    values: {known_cuts: 2479, known_spare: 237411, known_calls: 957178}
  - label: ε=1.75
    instance: dblcyc:n=500
    options: {epsilon: 1.75}
    printed: {w_min: 1000, w_max: 2750, cuts: 2479, spare: 237411, calls: 957178, mf: 92.76, check: 23.16, id: 91.48, total: 207.40}
  - label: ε=2.00
    instance: dblcyc:n=500
    options: {epsilon: 2.00}
    printed: {w_min: 1000, w_max: 3000, cuts: 2509, spare: 238041, calls: 959683, mf: 89.67, check: 21.01, id: 82.72, total: 193.40}
claims:
  - text: The illegible counts equal those of an independent recomputation.
    measure: abs(cuts - known_cuts) + abs(spare - known_spare) + abs(calls - known_calls)
    at_most: 0
    required: true
  - text: local is at least 10 times faster than Algorithm B at 2.00.
    measure: gain
    where: epsilon == 2
    at_least: 10
