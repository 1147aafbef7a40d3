package io.menger.core.plugin;

import io.menger.api.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** The jars and folders that a user names as holding plugins. */
final class PluginPath {
  private PluginPath() {}

  static ClassLoader loader(List<Path> paths, ClassLoader parent) {
    if (paths.isEmpty()) {
      return parent;
    }
    Set<Path> entries = new LinkedHashSet<>();
    paths.forEach(path -> entries.addAll(entriesOf(path)));
    return new URLClassLoader(entries.stream().map(PluginPath::url).toArray(URL[]::new), parent);
  }

  /** A class loader skips what it cannot read, so each entry is checked here. */
  private static List<Path> entriesOf(Path path) {
    if (!Files.exists(path)) {
      throw new BadInputException("there is no plugin jar or folder '" + path + "'");
    }
    try {
      List<Path> entries = List.of(path.toRealPath());
      if (Files.isDirectory(path) && !providesServices(path)) {
        try (Stream<Path> files = Files.list(path.toRealPath())) {
          entries = files.filter(file -> file.toString().endsWith(".jar")).sorted().toList();
        }
      }
      boolean any = false;
      for (Path entry : entries) {
        any |= providesServices(entry);
      }
      if (!any) {
        throw new BadInputException(
            "'"
                + path
                + "' has no plugin: list its classes in META-INF/services/io.menger.api.Protocol or its like");
      }
      return entries;
    } catch (IOException e) {
      throw new BadInputException("cannot read plugins from '" + path + "': " + e.getMessage(), e);
    }
  }

  private static boolean providesServices(Path entry) throws IOException {
    if (Files.isDirectory(entry)) {
      return Files.isDirectory(entry.resolve("META-INF/services"));
    }
    try (JarFile jar = new JarFile(entry.toFile())) {
      return jar.stream()
          .anyMatch(file -> file.getName().startsWith("META-INF/services/") && !file.isDirectory());
    }
  }

  private static URL url(Path entry) {
    try {
      return entry.toUri().toURL();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
