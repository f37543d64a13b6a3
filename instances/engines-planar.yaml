title: Near-minimum s-t cuts of planar graphs, against local
group: engines
notes: >-
  auto's time includes the planarity test. The last row is not planar, and shows what that test
  costs when it fails.
row_title: Graph, ε
problem: st-cuts
algorithms:
  - {name: counting, algorithm: auto, deliver: count}
  - {name: batches, algorithm: auto}
  - {name: local-counting, algorithm: local, deliver: count}
  - {name: local-batches, algorithm: local}
repeats: 3
columns:
  - {key: cuts, title: Cuts, value: count}
  - {key: engine, title: auto chose, value: 'chosen("batches")'}
  - {key: count_time, title: "auto, counting (s)", value: 'seconds("counting")', kind: time}
  - {key: local_count_time, title: "local, counting (s)", value: 'seconds("local-counting")', kind: time}
  - {key: count_gain, title: "local / auto, counting", value: local_count_time / count_time}
  - {key: batch_time, title: "auto, batches (s)", value: 'seconds("batches")', kind: time}
  - {key: local_batch_time, title: "local, batches (s)", value: 'seconds("local-batches")', kind: time}
  - {key: batch_gain, title: "local / auto, batches", value: local_batch_time / batch_time}
rows:
  - {label: "GGF 30x30, 0.15", instance: "ggf:width=30,length=30", options: {epsilon: 0.15}}
  - {label: "GGF 25x25, 0.15", instance: "ggf:width=25,length=25", options: {epsilon: 0.15}}
  - {label: "GGF 10x10, 0.5", instance: "ggf:width=10,length=10", options: {epsilon: 0.5}}
  - {label: "GGF 80x80, 0", instance: "ggf:width=80,length=80"}
  - {label: "Weighted GGF 30x30, 0.15", instance: "ggf:width=30,length=30,weighted=true", options: {epsilon: 0.15}}
  - {label: "Weighted GGF 200x200, 0", instance: "ggf:width=200,length=200,weighted=true"}
  - {label: "Grid 100x100, 5", instance: "grid:rows=100,columns=100", options: {epsilon: 5}}
  - {label: "Torus 100x100, 1", instance: "torus:rows=100,columns=100", options: {epsilon: 1}}
claims:
  - text: On GGF 30x30 at 0.15, auto counts at least 10 times faster than local.
    measure: count_gain
    where: label == "GGF 30x30, 0.15"
    at_least: 10
  - text: On GGF 30x30 at 0.15, auto delivers every cut at least 10 times faster than local.
    measure: batch_gain
    where: label == "GGF 30x30, 0.15"
    at_least: 10
