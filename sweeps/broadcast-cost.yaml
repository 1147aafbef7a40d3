# What one broadcast costs, beside Dolev's: menger sweep sweeps/broadcast-cost.yaml --out results
format: 1
protocols: [broadcast, dolev]
settings: [{}, { patience: 0 }]
adversaries: silent
schedulers: rounds
seeds: 10
groups:
  - { k: 1, topologies: "regular:n=100,d=3,seed=$seed" }
  - { k: 2, topologies: "regular:n=100,d=5,seed=$seed" }
  - { k: 3, topologies: "regular:n=100,d=7,seed=$seed" }
  - { k: 4, topologies: "regular:n=100,d=9,seed=$seed" }
  - { k: 5, topologies: "regular:n=100,d=11,seed=$seed" }
  - { k: 6, topologies: "regular:n=100,d=13,seed=$seed" }
  - { k: 7, topologies: "regular:n=100,d=15,seed=$seed" }
  - { k: 8, topologies: "regular:n=100,d=17,seed=$seed" }
  - { k: 9, topologies: "regular:n=100,d=19,seed=$seed" }
  - { k: 10, topologies: "regular:n=100,d=21,seed=$seed" }
