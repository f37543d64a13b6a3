version: 1
title: "Ono, Nagamochi and Ibaraki, Figure 6: time against the weight between clusters (n=400, d=50%, k=2)"
group: ono
notes: >-
  The figure's data are lost, so the paper's text is what is tested. Each cell is the mean of ten
  instances. MAXFLOW is one Goldberg-Tarjan flow from the first vertex to the last. The paper ran
  FORTRAN 77 on a SPARCstation IPX. Where a claim compares two groups of rows, its exponent is the
  base-2 logarithm of their ratio.
row_title: p
problem: min-cut
seeds: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]
repeats: 2
algorithms:
  - padberg-rinaldi
  - mcf
  - hcf
  - {name: goldberg-tarjan, problem: max-flow}
  - auto
columns:
  - {key: edges, title: Edges, value: edges}
  - {key: flows, title: PR flows, value: 'counter("padberg-rinaldi", "max_flow_calls")'}
  - {key: phases, title: MCF phases, value: 'counter("mcf", "phases")'}
  - {key: pr, title: PR (s), value: 'seconds("padberg-rinaldi")', kind: time}
  - {key: mcf, title: MCF (s), value: 'seconds("mcf")', kind: time}
  - {key: hcf, title: HCF (s), value: 'seconds("hcf")', kind: time}
  - {key: maxflow, title: MAXFLOW (s), value: 'seconds("goldberg-tarjan")', kind: time}
  - {key: tuned, title: auto (s), value: 'seconds("auto")', kind: time}
  - {key: lead, title: PR / MCF, value: pr / mcf}
  - {key: gain, title: MCF / auto, value: mcf / tuned, kind: algorithm-gain}
rows:
  - {label: "0.0005", instance: "noi:n=400,density=50,clusters=2,p=0.0005"}
  - {label: "0.001", instance: "noi:n=400,density=50,clusters=2,p=0.001", slow: all}
  - {label: "0.002", instance: "noi:n=400,density=50,clusters=2,p=0.002"}
  - {label: "0.005", instance: "noi:n=400,density=50,clusters=2,p=0.005"}
  - {label: "0.01", instance: "noi:n=400,density=50,clusters=2,p=0.01"}
  - {label: "0.02", instance: "noi:n=400,density=50,clusters=2,p=0.02", slow: all}
  - {label: "0.05", instance: "noi:n=400,density=50,clusters=2,p=0.05", slow: all}
  - {label: "0.1", instance: "noi:n=400,density=50,clusters=2,p=0.1"}
  - {label: "0.2", instance: "noi:n=400,density=50,clusters=2,p=0.2", slow: all}
  - {label: "0.5", instance: "noi:n=400,density=50,clusters=2,p=0.5"}
  - {label: "1", instance: "noi:n=400,density=50,clusters=2,p=1"}
plots:
  - {x: p, x_title: factor p, y: [pr, mcf, hcf, maxflow, tuned], log_x: true}
claims:
  - text: PR takes long for p from 0.005 to 0.1 (read as at least 1.25 times its time elsewhere).
    measure: pr
    over: growth
    against: 2 if 0.005 <= p <= 0.1 else 1
    at_least: 0.32
  - text: MCF is much faster than PR (read as at least twice).
    measure: lead
    at_least: 2
  - text: MCF is comparable with one maximum flow (read as at most three times its time).
    measure: mcf / maxflow
    at_most: 3
  - text: HCF performs almost the same as MCF (read as within a quarter).
    measure: hcf / mcf
    at_least: 0.8
    at_most: 1.25
  - text: HCF is never slower than PR or MCF (read as by at most a tenth).
    measure: hcf / min(pr, mcf)
    at_most: 1.1
