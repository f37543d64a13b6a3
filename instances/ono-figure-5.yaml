version: 1
title: "Ono, Nagamochi and Ibaraki, Figure 5: time against the number of clusters (n=400, d=50%)"
group: ono
notes: >-
  The figure's data are lost, so the paper's text is what is tested. Each cell is the mean of ten
  instances. MAXFLOW is one Goldberg-Tarjan flow from the first vertex to the last. The paper ran
  FORTRAN 77 on a SPARCstation IPX. Where a claim compares two groups of rows, its exponent is the
  base-2 logarithm of their ratio.
row_title: k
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
  - {label: "1", instance: "noi:n=400,density=50,clusters=1"}
  - {label: "2", instance: "noi:n=400,density=50,clusters=2"}
  - {label: "3", instance: "noi:n=400,density=50,clusters=3"}
  - {label: "5", instance: "noi:n=400,density=50,clusters=5", slow: all}
  - {label: "10", instance: "noi:n=400,density=50,clusters=10"}
  - {label: "20", instance: "noi:n=400,density=50,clusters=20"}
  - {label: "50", instance: "noi:n=400,density=50,clusters=50"}
  - {label: "100", instance: "noi:n=400,density=50,clusters=100"}
  - {label: "200", instance: "noi:n=400,density=50,clusters=200", slow: all}
  - {label: "400", instance: "noi:n=400,density=50,clusters=400"}
plots:
  - {x: clusters, x_title: clusters k, y: [pr, mcf, hcf, maxflow, tuned], log_x: true}
claims:
  - text: PR takes longer with two clusters than with one (read as by a tenth).
    measure: pr
    where: clusters <= 2
    over: growth
    against: clusters
    at_least: 0.14
  - text: MCF is faster with two clusters than with one (read as by a tenth).
    measure: mcf
    where: clusters <= 2
    over: growth
    against: clusters
    at_most: -0.14
  - text: MCF's lead over PR is greater with two clusters than with one (read as by a tenth).
    measure: lead
    where: clusters <= 2
    over: growth
    against: clusters
    at_least: 0.14
  - text: >-
      PR has the same difficulty with 3 to 20 clusters as with two (read as at least 0.8 times
      the time).
    measure: pr
    where: 2 <= clusters <= 20
    over: growth
    against: 2 if clusters > 2 else 1
    at_least: -0.32
  - text: PR is faster from 50 clusters up than with 2 to 20 (read as by a tenth).
    measure: pr
    where: clusters >= 2
    over: growth
    against: 2 if clusters >= 50 else 1
    at_most: -0.14
  - text: MCF's time is little influenced by k (read as a fitted exponent within 0.1 of zero).
    measure: mcf
    over: growth
    against: clusters
    at_least: -0.1
    at_most: 0.1
  - text: MCF is faster than PR for every k.
    measure: lead
    at_least: 1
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
