package io.menger.cli;

import io.menger.cli.ManualCommandsTest.Example;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Follows each guide as a reader would: it saves the files, runs the commands and compares what
 * they print. The JDK's own tools stand in for Maven, so that a guide runs on the classes under
 * test and not on whatever is installed.
 */
@Tag("manual")
class ManualGuidesTest {
  private static final Pattern BLOCK =
      Pattern.compile("(?ms)(?:Save\\sthis\\sas\\s`([^`]+)`:\n\n)?^```(\\w*)\n(.*?)^```");

  /** The guides use the ports from 7400 to 7419. */
  private static final Pattern PORT = Pattern.compile("\\b74([01]\\d)\\b");

  /** These only look at a daemon, which a reader does until it has got that far. */
  private static final Pattern LOOKS = Pattern.compile("(curl|grep) .*");

  private static final Duration PATIENCE = Duration.ofMinutes(2);

  @TempDir Path clone;
  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("io.menger.cli.ManualTest#guides")
  void everyStepWorksAndPrintsAsTheGuideSays(Path guide) throws Exception {
    Installation installed = Installation.in(clone);
    Matcher block = BLOCK.matcher(withFreePorts(ManualTest.read(guide)));
    while (block.find()) {
      String text = block.group(3);
      if (block.group(1) != null) {
        Files.writeString(folder.resolve(block.group(1)), text);
      } else if (block.group(2).equals("console")) {
        for (String example : text.substring("$ ".length()).split("(?m)^\\$ ", 0)) {
          String[] parts = example.split("\n", 2);
          run(installed, new Example(parts[0], parts[1]));
        }
      } else if (text.startsWith("mvn ")) {
        standInForMaven(text);
      } else if (!text.startsWith("export PATH=")) {
        for (String command : text.lines().toList()) {
          run(installed, new Example(command, ""));
        }
      }
    }
  }

  private void run(Installation installed, Example example) throws Exception {
    String script = "cd '" + folder + "'\n" + example.command();
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    Cli ran = installed.shell(script);
    while (LOOKS.matcher(example.command()).matches()
        && !example.isPrintedBy(ran)
        && deadline - System.nanoTime() > 0) {
      Thread.sleep(200);
      ran = installed.shell(script);
    }
    example.assertMatches(ran);
  }

  /**
   * The set-up has no counterpart here, and the one guide with a test shares it with an example.
   */
  private void standInForMaven(String command) throws IOException {
    if (command.contains(" install ") || command.startsWith("mvn test")) {
      return;
    }
    Path target = folder.resolve("target");
    String classes = target.resolve("classes").toString();
    List<String> javac = new ArrayList<>(List.of("-proc:none", "-d", classes));
    filesEndingIn(".java").forEach(source -> javac.add(source.toString()));
    ManualCommandsTest.tool("javac", javac.toArray(String[]::new));
    if (command.contains("dependency:copy-dependencies")) {
      Files.copy(
          clone.resolve("cli/target/menger.jar"),
          Files.createDirectories(target.resolve("dependency")).resolve("menger.jar"),
          StandardCopyOption.REPLACE_EXISTING);
    }
    if (command.contains("package")) {
      String name =
          Files.readString(folder.resolve("pom.xml")).replaceAll("(?s).*<finalName>(\\w+).*", "$1");
      String resources = folder.resolve("src/main/resources").toString();
      ManualCommandsTest.tool(
          "jar", "cf", target + "/" + name + ".jar", "-C", classes, ".", "-C", resources, ".");
    }
  }

  private List<Path> filesEndingIn(String ending) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(file -> file.toString().endsWith(ending)).toList();
    }
  }

  private static String withFreePorts(String guide) throws IOException {
    int base = freePorts();
    return PORT.matcher(guide)
        .replaceAll(port -> String.valueOf(base + Integer.parseInt(port.group(1))));
  }

  private static int freePorts() throws IOException {
    for (int base = 7400; ; base += 20) {
      try {
        for (int port = base; port < base + 20; port++) {
          new ServerSocket(port, 1, InetAddress.getLoopbackAddress()).close();
        }
        return base;
      } catch (BindException taken) {
        // The next twenty may be free.
      }
    }
  }

  /** A guide that fails halfway leaves its daemons running. */
  @AfterEach
  void stopDaemons() throws IOException {
    for (Path pid : filesEndingIn("/pid")) {
      ProcessHandle.of(Long.parseLong(Files.readString(pid).strip()))
          .ifPresent(ProcessHandle::destroyForcibly);
    }
  }
}
