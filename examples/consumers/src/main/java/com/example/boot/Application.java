package com.example.boot;

import com.example.consumer.lab.Experiments;
import com.example.consumer.lab.FileToReport;
import com.example.consumer.node.Simulated;
import com.example.consumer.node.TwoNodes;
import java.io.IOException;
import org.springframework.boot.CommandLineRunner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.SpringBootConfiguration;

/** Runs every program once Spring has started. */
@SpringBootConfiguration
public class Application implements CommandLineRunner {
  /** Takes the name of an adversary. */
  public static void main(String[] args) {
    SpringApplication.run(Application.class, args).close();
  }

  @Override
  public void run(String... args) throws IOException, InterruptedException {
    TwoNodes.main(args);
    Simulated.main(args);
    FileToReport.main(args);
    Experiments.main(new String[0]);
  }
}
