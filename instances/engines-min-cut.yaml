title: Global minimum cut, against other libraries
group: engines
notes: >-
  One thread. A peer's time leaves out converting the graph; ours includes building adjacency
  lists. A peer that passes its time limit is left out of the ratio.
row_title: Instance
problem: min-cut
repeats: 3
algorithms:
  - auto
  - {name: lemon-ni, algorithm: lemon-nagamochi-ibaraki, time_limit: 3}
  - {name: lemon-ho, algorithm: lemon-hao-orlin, time_limit: 6}
  - {name: rustworkx, time_limit: 2}
  - {name: igraph, time_limit: 2}
  - {name: networkx, time_limit: 15, slow: true}
columns:
  - {key: m, title: Edges, value: edges}
  - {key: weight, title: Minimum, value: value}
  - {key: ours, title: auto (s), value: 'seconds("auto")', kind: time}
  - {key: ni, title: LEMON NI (s), value: 'seconds("lemon-ni")', kind: time}
  - {key: ho, title: LEMON HO (s), value: 'seconds("lemon-ho")', kind: time}
  - {key: rustworkx_time, title: rustworkx (s), value: 'seconds("rustworkx")', kind: time}
  - {key: igraph_time, title: igraph (s), value: 'seconds("igraph")', kind: time}
  - {key: networkx_time, title: NetworkX (s), value: 'seconds("networkx")', kind: time}
  - {key: gain, title: Better LEMON / auto, value: 'fastest("lemon-ni", "lemon-ho") / ours'}
rows:
  - {label: "NOI 400, 50%, 1 cluster", instance: "noi:n=400,density=50,clusters=1", slow: [igraph]}
  - {label: "NOI 400, 50%, 2 clusters", instance: "noi:n=400,density=50,clusters=2", slow: [igraph]}
  - label: NOI 1000, 50%, 2 clusters
    instance: noi:n=1000,density=50,clusters=2
    slow: [lemon-ho, rustworkx, igraph]
  - label: NOI 2000, 25%, 2 clusters
    instance: noi:n=2000,density=25,clusters=2
    slow: [lemon-ho, rustworkx, igraph]
  - label: Torus 500x500, weighted
    instance: torus:rows=500,columns=500,weighted=true
    slow: [lemon-ho, rustworkx, igraph]
  - label: 8-regular, 200,000
    instance: reg:n=200000,cycles=4
    algorithms:
      - auto
      - lemon-ni
      - {name: lemon-ho, algorithm: lemon-hao-orlin, time_limit: 60}
      - rustworkx
      - igraph
      - networkx
    slow: all
  - {label: Cycle 2000, instance: "cycle:n=2000"}
claims:
  - text: auto is never slower than the better of LEMON's NagamochiIbaraki and HaoOrlin.
    measure: gain
    at_least: 1
  - text: auto is at least 1.5 times faster than the better of the two, in geometric mean.
    measure: gain
    over: geomean
    at_least: 1.5
