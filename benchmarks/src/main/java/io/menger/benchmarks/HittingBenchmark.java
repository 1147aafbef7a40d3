package io.menger.benchmarks;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.core.hitting.HittingSetSearch;
import io.menger.core.hitting.HittingSetSearch.Answer;
import io.menger.core.hitting.Packings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/**
 * Explorer's three decisions about the newest relay set of a claim: keep it, confirm the claim, and
 * shrink it. Each is an exact search, without the shortcuts and the budget that Explorer adds.
 */
@State(Scope.Benchmark)
@OperationsPerInvocation(RelaySetFamilies.COUNT)
public class HittingBenchmark {
  @Param public RelaySetFamilies origin;

  @Param("2")
  public int k;

  private final HittingSetSearch search = new HittingSetSearch();
  private List<List<IdSet>> families;

  /** Says whether a limited number of ids, none of them avoided, meet every set of one family. */
  private interface Finder {
    boolean finds(int limit, IdSet avoid);
  }

  /** The kernel's answers, for the baseline to match. */
  @State(Scope.Benchmark)
  public static class Expected {
    private List<Object> answers;

    @Setup
    public void prepare(HittingBenchmark benchmark) {
      answers = benchmark.allAnswers(benchmark::kernel);
    }
  }

  @Setup
  public void prepare() {
    families = origin.forFaults(k);
    Answers.requireSame("families", RelaySetFamilies.COUNT, families.size());
  }

  private Finder kernel(List<IdSet> family) {
    search.clear();
    family.forEach(search::add);
    return (limit, avoid) -> search.find(limit, avoid, HittingSetSearch.EXACT) == Answer.FOUND;
  }

  /** The textbook search: try each id of the smallest set that is not yet met. */
  private static boolean branch(List<IdSet> unmet, int limit, IdSet avoid) {
    if (unmet.isEmpty() || limit == 0) {
      return unmet.isEmpty();
    }
    for (NodeId id : Collections.min(unmet, Comparator.comparingInt(IdSet::size))) {
      if (!avoid.contains(id)) {
        List<IdSet> rest = new ArrayList<>(unmet);
        rest.removeIf(set -> set.contains(id));
        if (branch(rest, limit - 1, avoid)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean keeps(List<IdSet> family, Function<List<IdSet>, Finder> finder) {
    int newest = family.size() - 1;
    return finder.apply(family.subList(0, newest)).finds(2 * k, family.get(newest));
  }

  private boolean confirms(List<IdSet> family, Function<List<IdSet>, Finder> finder) {
    return !finder.apply(family).finds(k, IdSet.of());
  }

  private IdSet shrunk(List<IdSet> family, Function<List<IdSet>, Finder> finder) {
    Finder loaded = finder.apply(family);
    IdSet newest = family.get(family.size() - 1);
    IdSet rest = newest;
    for (NodeId id : newest) {
      IdSet smaller = rest.without(id);
      rest = loaded.finds(k, smaller) ? rest : smaller;
    }
    return rest;
  }

  private List<Object> allAnswers(Function<List<IdSet>, Finder> finder) {
    List<Object> answers = new ArrayList<>();
    families.forEach(
        family ->
            answers.addAll(
                List.of(keeps(family, finder), confirms(family, finder), shrunk(family, finder))));
    return answers;
  }

  @Benchmark
  public void keep(Blackhole sink) {
    families.forEach(family -> sink.consume(keeps(family, this::kernel)));
  }

  @Benchmark
  public void confirm(Blackhole sink) {
    families.forEach(family -> sink.consume(confirms(family, this::kernel)));
  }

  @Benchmark
  public void shrink(Blackhole sink) {
    families.forEach(family -> sink.consume(shrunk(family, this::kernel)));
  }

  /** The paper's own test for confirming: k+1 disjoint sets. */
  @Benchmark
  public void packing(Blackhole sink) {
    families.forEach(family -> sink.consume(Packings.find(family, k + 1)));
  }

  /** The baseline, for all three questions together. */
  @Benchmark
  public void plain(Expected expected) {
    Answers.requireSame(
        "answers",
        allAnswers(family -> (limit, avoid) -> branch(family, limit, avoid)),
        expected.answers);
  }
}
