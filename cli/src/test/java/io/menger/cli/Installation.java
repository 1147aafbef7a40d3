package io.menger.cli;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A folder with the real launcher and scripts, whose jar stands for the classes under test. */
record Installation(Path root) {
  static Installation in(Path root) throws IOException {
    Files.copy(Path.of("../menger"), root.resolve("menger"), StandardCopyOption.COPY_ATTRIBUTES);
    Files.createSymbolicLink(root.resolve("sweeps"), Path.of("../sweeps").toRealPath());
    Files.createDirectories(root.resolve("cli/src/main"));
    Files.createFile(root.resolve("pom.xml"));
    Files.createFile(root.resolve("cli/pom.xml"));

    Manifest manifest = new Manifest();
    Attributes main = manifest.getMainAttributes();
    main.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    main.put(Attributes.Name.MAIN_CLASS, Main.class.getName());
    main.put(
        Attributes.Name.CLASS_PATH,
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, 0))
            .map(entry -> Path.of(entry).toUri().toString())
            .collect(Collectors.joining(" ")));
    Path target = Files.createDirectories(root.resolve("cli/target"));
    new JarOutputStream(Files.newOutputStream(target.resolve("menger.jar")), manifest).close();
    Files.createFile(target.resolve("menger.built"));
    return new Installation(root);
  }

  /** Runs a script in the folder, with the launcher on the PATH too. */
  Cli shell(String script) throws IOException, InterruptedException {
    // From a file, so that this JVM's locale does not touch the text.
    Path file = Files.writeString(root.resolve("script.sh"), script);
    Path err = root.resolve("script.err");
    ProcessBuilder bash =
        new ProcessBuilder("bash", "-e", "-o", "pipefail", file.toString())
            .directory(root.toFile())
            .redirectError(err.toFile());
    bash.environment().merge("PATH", root.toString(), (rest, own) -> own + ":" + rest);
    java.lang.Process running = bash.start();
    running.getOutputStream().close();
    String out = new String(running.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Cli(
        running.waitFor(), out, new String(Files.readAllBytes(err), StandardCharsets.UTF_8));
  }
}
