title: Minimum cuts where contraction stalls
group: engines
notes: >-
  On these graphs a maximum-adjacency scan merges few vertices, or does not apply. Sinks counts the
  vertices that contraction left to flows.
row_title: Instance
problem: min-cut
time_limit: 3
repeats: 3
algorithms:
  - auto
  - {name: lemon-ni, algorithm: lemon-nagamochi-ibaraki, slow: true}
  - {name: lemon-ho, algorithm: lemon-hao-orlin}
columns:
  - {key: n_all, title: Vertices, value: vertices}
  - {key: m, title: Edges, value: edges}
  - {key: weight, title: Minimum, value: value}
  - {key: sinks, title: Sinks, value: 'counter("auto", "sinks")'}
  - {key: scans, title: Arc scans an edge, value: 'counter("auto", "arc_scans") / edges'}
  - {key: ours, title: auto (s), value: 'seconds("auto")', kind: time}
  - {key: ni, title: LEMON NI (s), value: 'seconds("lemon-ni")', kind: time}
  - {key: ho, title: LEMON HO (s), value: 'seconds("lemon-ho")', kind: time}
  - {key: gain, title: Better LEMON / auto, value: 'fastest("lemon-ni", "lemon-ho") / ours'}
rows:
  - {label: 4-regular, instance: "reg:n=8000,cycles=2"}
  - {label: 32-regular, instance: "reg:n=2000,cycles=16"}
  - {label: Cycle, instance: "cycle:n=8000"}
  - {label: "Cycle, weighted", instance: "cycle:n=100000,weighted=true", slow: [lemon-ho]}
  - {label: Circulant, instance: "circulant:n=4000,reach=3"}
  - {label: "Torus, unit weights", instance: "torus:rows=80,columns=80"}
  - {label: Complete, instance: "complete:n=300"}
  - {label: BIKEWHEEL, instance: "bikewheel:n=2048"}
  - {label: DBLCYC, instance: "dblcyc:n=4096,directed=false"}
  - {label: "DBLCYC, directed", instance: "dblcyc:n=4096", algorithms: [auto, lemon-ho]}
  - label: 4-regular digraph
    instance: reg:n=8000,cycles=4,directed=true
    algorithms: [auto, lemon-ho]
claims:
  - text: auto is never slower than the better of LEMON's NagamochiIbaraki and HaoOrlin.
    measure: gain
    at_least: 1
  - text: The flows scan at most 50 arcs for each edge of the graph.
    measure: scans
    at_most: 50
