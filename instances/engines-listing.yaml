title: Listing s-t cuts, against igraph
group: engines
notes: >-
  igraph builds every cut either way, so it has one time. Converting the graph for it, and its cuts
  back, is not timed. It takes an undirected edge as two arcs. It is called on GraphBase, which is
  faster than its usual Graph methods because it does not wrap each cut in an object.
row_title: Cuts wanted
problem: st-cuts
repeats: 25
algorithms:
  - {name: counting, algorithm: auto, deliver: count}
  - {name: batches, algorithm: auto}
  - {name: igraph, algorithm: igraph-all-st-cuts}
columns:
  - {key: cuts, title: Cuts, value: count}
  - {key: engine, title: auto chose, value: 'chosen("batches")'}
  - {key: count_time, title: Counting (s), value: 'seconds("counting")', kind: time}
  - {key: batch_time, title: Batches (s), value: 'seconds("batches")', kind: time}
  - {key: peer_time, title: igraph (s), value: 'seconds("igraph")', kind: time}
  - {key: count_gain, title: igraph / counting, value: peer_time / count_time}
  - {key: batch_gain, title: igraph / batches, value: peer_time / batch_time}
rows:
  - {label: "K18, all", instance: "complete:n=18", options: {all: true}}
  - {label: "Grid 5x5, all", instance: "grid:rows=5,columns=5", options: {all: true}}
  - label: GGF 80x80, minimum
    instance: ggf:width=80,length=80
    algorithms: [counting, batches, {name: igraph, algorithm: igraph-all-st-mincuts}]
claims:
  - text: Counting the minimal cuts of K18 is at least 100 times faster than all_st_cuts.
    measure: count_gain
    where: '"complete" in instance'
    at_least: 100
  - text: Receiving the minimal cuts of K18 is at least 100 times faster than all_st_cuts.
    measure: batch_gain
    where: '"complete" in instance'
    at_least: 100
  - text: Counting the minimal cuts of the 5x5 grid is at least 50 times faster than all_st_cuts.
    measure: count_gain
    where: '"grid" in instance'
    at_least: 50
  - text: Receiving the minimal cuts of the 5x5 grid is at least 50 times faster than all_st_cuts.
    measure: batch_gain
    where: '"grid" in instance'
    at_least: 50
  - text: Counting the minimum cuts of GGF 80x80 is at least 3 times faster than all_st_mincuts.
    measure: count_gain
    where: '"ggf" in instance'
    at_least: 3
  - text: Receiving the minimum cuts of GGF 80x80 is at least 3 times faster than all_st_mincuts.
    measure: batch_gain
    where: '"ggf" in instance'
    at_least: 3
