package io.menger.benchmarks;

import io.menger.core.connectivity.CompactGraph;
import java.io.IOException;
import java.util.function.LongSupplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One of the {@link Jobs} on a hard graph, done by this build or by a release. */
@State(Scope.Benchmark)
public class ReleaseBenchmark {
  @Param public Build build;

  @Param("exact")
  public String job;

  @Param("RING")
  public HardFamily family;

  @Param("2000")
  public int nodes;

  @Param("100")
  public int degree;

  /** The right answer, or -1 to have this build work it out first. */
  @Param("-1")
  public long answer;

  private LongSupplier work;

  @Setup
  public void prepare() throws IOException, ReflectiveOperationException {
    CompactGraph graph = family.graph(nodes, degree);
    work = build.prepare(job, graph);
    answer = answer < 0 ? Build.THIS.prepare(job, graph).getAsLong() : answer;
  }

  @Benchmark
  public void run() {
    Answers.requireSame(job, answer, work.getAsLong());
  }
}
