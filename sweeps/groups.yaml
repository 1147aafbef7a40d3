# Each k on graphs that are just connected enough for it, and one protocol under two settings.
format: 1
protocols: [broadcast, dolev]
settings: [{}, { patience: 0 }] # dolev has no such setting, so it runs once
adversaries: silent
schedulers: rounds
seeds: 1..10
groups:
  - k: 1
    topologies: regular:n=40,d=3,seed=$seed
  - k: 2
    topologies: regular:n=40,d=5,seed=$seed
  - k: 3
    topologies: regular:n=40,d=7,seed=$seed
  - k: 4
    topologies: regular:n=40,d=9,seed=$seed
