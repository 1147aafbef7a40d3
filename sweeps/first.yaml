# A first sweep, of a few seconds: menger sweep sweeps/first.yaml --out results
format: 1
topologies: regular:n=30,d=5,seed=$seed # a new graph for each seed
protocols: [broadcast, dolev]
k: [1, 2]
adversaries: [none, silent]
schedulers: rounds
seeds: 10
