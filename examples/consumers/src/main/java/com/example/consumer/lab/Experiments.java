package com.example.consumer.lab;

import io.menger.core.generator.Generators;
import io.menger.core.scenario.Scenario;
import io.menger.core.simulation.Outcome;
import io.menger.core.simulation.Simulator;
import io.menger.core.trace.Trace;
import io.menger.lab.cluster.Cluster;
import io.menger.lab.options.Rerun;
import io.menger.lab.report.Report;
import io.menger.lab.sweep.PlannedSweep;
import io.menger.lab.sweep.Shard;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs a sweep, a cluster and the replay of a trace. */
public final class Experiments {
  private Experiments() {}

  /** Writes in the working folder. With any argument, each node of the cluster gets its own JVM. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Simulator simulator = Simulator.create();
    Path plan = Files.writeString(Path.of("plan.yaml"), "topologies: prism.gml\nseeds: 2\n");
    PlannedSweep sweep = PlannedSweep.open(plan, Path.of("results"), simulator, note -> {});
    sweep.run(Shard.WHOLE, 1, done -> {});
    sweep.summarise(new Rerun(List.of())).forEach(System.out::println);

    Scenario scenario = Scenario.on(Generators.topology("complete:n=4")).adversary("forge").build();
    Cluster cluster = Cluster.of(simulator, scenario);
    Outcome real = (args.length > 0 ? cluster.processes(List.of()) : cluster).run();
    System.out.println("the cluster " + real.verdict().status());

    Trace.record(simulator.assembler().assemble(scenario)).write(Path.of("run.jsonl"));
    Report.ofTrace(Trace.read(Path.of("run.jsonl")), simulator).write(Path.of("replay.html"));
  }
}
