title: Stoer and Wagner's algorithm, installed as an entry point
problem: min-cut
algorithms: [auto, stoer-wagner]
rows:
  - instance: noi:n=60,density=50,clusters=2
  - instance: torus:rows=8,columns=8,weighted=true
