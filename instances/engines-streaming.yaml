version: 1
title: "Long listings: memory and threads"
group: engines
notes: Memory is the whole process's peak, with Python and Numba.
problem: st-cuts
algorithms:
  - {name: counted, algorithm: local, deliver: count}
  - {name: one, algorithm: local}
  - {name: two, algorithm: local, options: {threads: 2}}
  - {name: counted-on-two, algorithm: local, options: {threads: 2}, deliver: count}
columns:
  - {key: cuts, title: Cuts, value: count}
  - {key: counting, title: Counting (s), value: 'seconds("counted")', kind: time}
  - {key: batches, title: Batches (s), value: 'seconds("one")', kind: time}
  - {key: memory, title: Counting (MB), value: 'memory("counted")'}
  - {key: batch_memory, title: Batches (MB), value: 'memory("one")'}
  - {key: count_gain, title: "2 threads, counting", value: 'counting / seconds("counted-on-two")'}
  - {key: batch_gain, title: "2 threads, batches", value: 'batches / seconds("two")'}
rows:
  - label: AD 50, ε=0.60
    instance: ad:n=50
    options: {epsilon: 0.60}
  - label: GGF 30x30, ε=0.15
    instance: ggf:width=30,length=30
    options: {epsilon: 0.15}
  - label: Cycle of 2,000, global
    instance: cycle:n=2000
    problem: global-cuts
    algorithms:
      - {name: counted, algorithm: auto, deliver: count}
      - {name: one, algorithm: auto}
claims:
  - {text: Counting stays under 400 MB., measure: memory, at_most: 400}
  - text: Two threads are at least 1.6 times faster than one on AD 50 at 0.60.
    measure: min(count_gain, batch_gain)
    where: instance == "ad:n=50"
    at_least: 1.6
