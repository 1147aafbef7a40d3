format: 1
topologies: regular:n=10,d=3,seed=$seed
protocols: broadcast
k: [1, 2]
adversaries: silent
seeds: 3
