version: 1
title: "Ono, Nagamochi and Ibaraki, Figure 1: time against n (d=50%, k=1)"
group: ono
notes: >-
  The figure's data are lost, so the paper's text is what is tested. Each cell is the mean of ten
  instances. MAXFLOW is one Goldberg-Tarjan flow from the first vertex to the last. The paper ran
  FORTRAN 77 on a SPARCstation IPX.
row_title: n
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
  - {label: "100", instance: "noi:n=100,density=50,clusters=1"}
  - {label: "200", instance: "noi:n=200,density=50,clusters=1"}
  - {label: "300", instance: "noi:n=300,density=50,clusters=1"}
  - {label: "400", instance: "noi:n=400,density=50,clusters=1"}
  - {label: "500", instance: "noi:n=500,density=50,clusters=1", slow: all}
  - {label: "600", instance: "noi:n=600,density=50,clusters=1"}
  - {label: "700", instance: "noi:n=700,density=50,clusters=1", slow: all}
  - {label: "800", instance: "noi:n=800,density=50,clusters=1"}
plots:
  - {x: n, x_title: vertices n, y: [pr, mcf, hcf, maxflow, tuned]}
claims:
  - text: MCF is much faster than PR (read as at least twice).
    measure: lead
    at_least: 2
  - text: The time by which MCF leads PR grows with n.
    measure: max(pr - mcf, 0.000001)
    over: growth
    against: n
    at_least: 0.1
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
