package io.menger.benchmarks;

import static java.util.Objects.requireNonNull;

import io.menger.core.connectivity.CompactGraph;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BiFunction;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;

/** A build of Menger that can be given {@link Jobs}. */
public enum Build {
  THIS(""),
  /** Release 1.0.0. Its name has no number because the stored results are keyed by it. */
  RELEASE("1.0.0"),
  /** Release 1.1.0. */
  RELEASE_1_1("1.1.0");

  /** The folder in {@code target/release} where {@code .ci/build-release} leaves it. */
  private final String folder;

  Build(String folder) {
    this.folder = folder;
  }

  /** Prepares a job. */
  LongSupplier prepare(String job, CompactGraph graph)
      throws IOException, ReflectiveOperationException {
    return this == THIS ? new Jobs().apply(job, edgesOf(graph)) : prepareApart(job, graph);
  }

  /** Prepares a job under a class loader of its own, so that it shares no compiled code. */
  @SuppressWarnings("unchecked") // It is the same class, under another loader.
  LongSupplier prepareApart(String job, CompactGraph graph)
      throws IOException, ReflectiveOperationException {
    ClassLoader own = Thread.currentThread().getContextClassLoader();
    ClassLoader loader = new WithJobs(jar());
    Thread.currentThread().setContextClassLoader(loader);
    try {
      Object jobs = loader.loadClass(Jobs.class.getName()).getConstructor().newInstance();
      return ((BiFunction<String, int[], LongSupplier>) jobs).apply(job, edgesOf(graph));
    } finally {
      Thread.currentThread().setContextClassLoader(own);
    }
  }

  private static int[] edgesOf(CompactGraph graph) {
    IntStream.Builder edges = IntStream.builder().add(graph.vertexCount());
    graph.forEachEdge((low, high) -> edges.add(low).add(high));
    return edges.build().toArray();
  }

  private URL jar() throws IOException {
    if (this == THIS) {
      return CompactGraph.class.getProtectionDomain().getCodeSource().getLocation();
    }
    try {
      URL benchmarks = Jobs.class.getProtectionDomain().getCodeSource().getLocation();
      Path releases = Path.of(benchmarks.toURI()).resolve("../../../target/release").normalize();
      Path jar = releases.resolve(folder).resolve("menger.jar");
      if (!Files.exists(jar)) {
        throw new IOException("there is no " + jar + ": run .ci/build-release");
      }
      return jar.toUri().toURL();
    } catch (URISyntaxException e) {
      throw new IOException(e);
    }
  }

  /** One jar, and this build's {@link Jobs}. The rest of this build would bring its plugins too. */
  private static final class WithJobs extends URLClassLoader {
    WithJobs(URL jar) {
      super(new URL[] {jar}, ClassLoader.getPlatformClassLoader());
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      if (!name.equals(Jobs.class.getName())) {
        return super.findClass(name);
      }
      try (InputStream in = requireNonNull(Jobs.class.getResourceAsStream("Jobs.class"))) {
        byte[] code = in.readAllBytes();
        return defineClass(name, code, 0, code.length);
      } catch (IOException e) {
        throw new ClassNotFoundException(name, e);
      }
    }
  }
}
