version: 1
title: The local search on graphs that are in no paper
group: engines
notes: >-
  The gain is least on random graphs, where a search has far to go before it meets a fixed vertex.
problem: st-cuts
algorithms: [algorithm-b, local]
columns:
  - {key: vertices, title: Vertices, value: vertices}
  - {key: edges, title: Edges, value: edges}
  - {key: cuts, title: Cuts, value: count}
  - {key: paper, title: Algorithm B (s), value: 'seconds("algorithm-b")', kind: time}
  - {key: tuned, title: local (s), value: 'seconds("local")', kind: time}
  - {key: gain, title: B / local, value: paper / tuned, kind: algorithm-gain}
rows:
  - label: 3-D grid 6x6x8, ε=0.2
    instance: grid3d:width=6,height=6,length=8
    options: {epsilon: 0.2}
  - label: Weighted 3-D grid 7x7x7, ε=0.11
    instance: grid3d:width=7,height=7,length=7,weighted=true
    options: {epsilon: 0.11}
  - label: Undirected grid 12x12, up to 13
    instance: grid:rows=12,columns=12
    options: {max_weight: 13}
  - label: Weighted torus 30x30, ε=2.5
    instance: torus:rows=30,columns=30,weighted=true
    options: {epsilon: 2.5}
  - label: Weighted K40, ε=2.5
    instance: complete:n=40,weighted=true
    options: {epsilon: 2.5}
  - label: Random graph, ε=2
    instance: random:n=300,m=900,weighted=true
    options: {epsilon: 2}
claims:
  - text: local is at least 25 times faster than Algorithm B on three-dimensional grids.
    measure: gain
    where: '"grid3d" in instance'
    at_least: 25
