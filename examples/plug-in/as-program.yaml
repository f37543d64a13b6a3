title: Stoer and Wagner's algorithm, run as a program
problem: min-cut
algorithms:
  - auto
  - {name: stoer-wagner, command: [python3, stoer_wagner.py]}
rows:
  - instance: noi:n=60,density=50,clusters=2
  - instance: torus:rows=8,columns=8,weighted=true
