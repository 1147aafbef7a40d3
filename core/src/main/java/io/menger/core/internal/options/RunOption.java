package io.menger.core.internal.options;

import static io.menger.core.internal.options.OptionType.BOOLEAN;
import static io.menger.core.internal.options.OptionType.INT;
import static io.menger.core.internal.options.OptionType.LONG;
import static io.menger.core.internal.options.OptionType.NODES;
import static io.menger.core.internal.options.OptionType.TEXT;

import com.fasterxml.jackson.databind.JsonNode;
import io.menger.api.BadInputException;
import io.menger.core.internal.trace.JsonFields;
import io.menger.core.scenario.Scenario;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The options of a run, in the order of {@code menger run --help}. The flags, a sweep's axes and
 * columns, rerun commands, a trace's header and what a cluster tells its child JVMs all follow from
 * this table.
 *
 * <p>To add an option, give {@link Scenario} the field and add an entry here, with a format that no
 * release has yet. Runs that do not use the option then keep the files that they have today.
 */
@SuppressWarnings("ImmutableEnumChecker") // The fields are records of stateless functions.
public enum RunOption {
  PROTOCOL(
      new Flag("--protocol", "NAME", "The protocol (default: explorer)."),
      new Keys("protocols", "protocol", 1),
      TEXT.field(Scenario::protocol, Scenario.Builder::protocol)),
  OVER(
      new Flag(
          "--over",
          "NAME",
          "Run a protocol for complete graphs over this broadcast, such as broadcast."),
      new Keys("over", "over", 3),
      TEXT.optional(Scenario::over, Scenario.Builder::over)),
  K(
      new Flag("-k", "K", "The most faulty nodes to survive (default: 1)."),
      new Keys("k", "k", 1),
      INT.field(Scenario::k, Scenario.Builder::k)),
  ADVERSARY(
      new Flag("--adversary", "NAME", "What faulty nodes do (default: none)."),
      new Keys("adversaries", "adversary", 1),
      TEXT.field(Scenario::adversary, Scenario.Builder::adversary)),
  FAULTY(
      new Flag("--faulty", "A,B", "The faulty nodes' ids. Repeatable."),
      new Keys("faulty", "faulty", 1),
      NODES.optional(Scenario::faulty, Scenario.Builder::faulty)),
  PLACEMENT(
      new Flag(
          "--placement",
          "WHERE",
          "Where k faulty nodes go if none are named: random (default), neighbors, cut or source."),
      new Keys("placements", "placement", 1),
      OptionType.PLACEMENT.field(Scenario::placement, Scenario.Builder::placement),
      Trait.SEEDED_CHOICE),
  SCHEDULER(
      new Flag("--scheduler", "NAME", "The order of steps (default: random)."),
      new Keys("schedulers", "scheduler", 1),
      TEXT.field(Scenario::scheduler, Scenario.Builder::scheduler),
      Trait.SIMULATOR_ONLY),
  CHANNEL(
      new Flag("--channel", "NAME", "The kind of channel (default: fifo)."),
      new Keys("channels", "channel", 1),
      TEXT.field(Scenario::channel, Scenario.Builder::channel),
      Trait.SIMULATOR_ONLY),
  SOURCES(
      new Flag(
          "--source", "A", "A broadcaster or sink (default: the first correct node). Repeatable."),
      new Keys("sources", "sources", 1),
      NODES.field(Scenario::sources, Scenario.Builder::sources)),
  PAYLOAD(
      new Flag("--payload", "TEXT", "What each source broadcasts (default: hello). Repeatable."),
      new Keys("payload", "payloads", 1),
      OptionType.PAYLOADS.field(Scenario::payloads, Scenario.Builder::payloads)),
  PAYLOAD_COUNT(
      new Flag("--messages", "N", "Broadcast each payload N times, numbered."),
      new Keys("messages", Keys.NONE, 1),
      INT.field(run -> NumberedPayloads.count(run.payloads()), NumberedPayloads::multiply)),
  INPUTS(
      new Flag(
          "--input",
          "VALUES",
          "The inputs of nodes that decide: one for all, one each as 0,1,1,0, or NODE=VALUE (default: seeded). Repeatable."),
      new Keys("inputs", "inputs", 3),
      OptionType.INPUTS.field(Scenario::nodeInputs, Scenario.Builder::nodeInputs)),
  GST(
      new Flag(
          "--gst",
          "TICK",
          "Under partial synchrony, when messages become timely (default: seeded)."),
      new Keys("gst", "gst", 3),
      INT.optional(run -> run.gst().stream().boxed().findAny(), Scenario.Builder::gst),
      Trait.SIMULATOR_ONLY),
  HORIZON(
      new Flag(
          "--horizon",
          "TICKS",
          "End a run that never falls quiet after so many timely ticks, and judge it."),
      new Keys("horizon", "horizon", 3),
      INT.optional(run -> run.horizon().stream().boxed().findAny(), Scenario.Builder::horizon)),
  CHURN(
      new Flag("--churn", "N", "Make N seeded link changes, joins and departures."),
      new Keys("churn", "churn", 1),
      INT.field(Scenario::churn, Scenario.Builder::churn),
      Trait.SEEDED_CHOICE),
  RESTARTS(
      new Flag(
          "--restarts",
          "N",
          "Stop or crash correct nodes N times, singly or together, and start them again."),
      new Keys("restarts", "restarts", 2),
      INT.field(Scenario::restarts, Scenario.Builder::restarts),
      Trait.SEEDED_CHOICE),
  PORTS(
      new Flag("--ports", "", "Nodes start out knowing only their ports."),
      new Keys("ports", "ports", 1),
      BOOLEAN.field(Scenario::ports, Scenario.Builder::ports)),
  SETTINGS(
      new Flag(
          "--set",
          "KEY=VALUE",
          "A plugin's setting; see 'menger list'. KEY@NODE is for one node. Repeatable."),
      new Keys("settings", "settings", 1),
      OptionType.SETTINGS.field(Scenario::settings, Scenario.Builder::settings)),
  SEED(
      new Flag("--seed", "N", "The seed of all that is random (default: 1)."),
      new Keys(Keys.NONE, "seed", 1),
      LONG.field(Scenario::seed, Scenario.Builder::seed)),
  MAX_STEPS(
      new Flag("--max-steps", "N", "Give up after N steps (default: grows with the graph)."),
      new Keys("max-steps", "maxSteps", 1),
      LONG.optional(run -> run.maxSteps().stream().boxed().findAny(), Scenario.Builder::maxSteps)),
  FORCE(
      new Flag("--force", "", "Run even outside the protocol's graph, fault or timing model."),
      new Keys("force", "force", 1),
      BOOLEAN.field(Scenario::force, Scenario.Builder::force));

  /** The options by the format that first had them, which is the order of a sweep's columns. */
  public static final List<RunOption> OLDEST_FIRST =
      Stream.of(values()).sorted(Comparator.comparing(option -> option.keys.format)).toList();

  /** The newest format of traces and of sweep results. */
  public static final int LATEST_FORMAT = OLDEST_FIRST.get(OLDEST_FIRST.size() - 1).keys.format;

  /** An option on the command line: its name, the label of its value, and its help text. */
  public record Flag(String name, String label, String help) {}

  /**
   * An option in files. Its column in a sweep's results is the constant's name, in lower case.
   *
   * @param plan its key in a sweep's plan, or {@link #NONE}
   * @param json its key in JSON, or {@link #NONE}
   * @param format the first format of traces and of sweep results that has it
   */
  public record Keys(String plan, String json, int format) {
    /** Stands for the key in a kind of file that does not have the option. */
    public static final String NONE = "";
  }

  /** A reason why one form of a scenario leaves an option out. */
  public enum Trait {
    /** It lets the seed choose something. A trace holds what was chosen instead. */
    SEEDED_CHOICE,
    /** It describes the simulated network, so it means nothing to a cluster of real nodes. */
    SIMULATOR_ONLY
  }

  public final Flag flag;
  public final Keys keys;
  public final OptionType<?> type;
  public final List<Trait> traits;
  private final OptionType.Field<?> field;

  RunOption(Flag flag, Keys keys, OptionType.Field<?> field, Trait... traits) {
    this.flag = flag;
    this.keys = keys;
    this.type = field.type();
    this.traits = List.of(traits);
    this.field = field;
  }

  /** Returns the option that has this flag, or throws a {@link BadInputException}. */
  public static RunOption withFlag(String name) {
    return Stream.of(values())
        .filter(option -> option.flag.name.equals(name))
        .findFirst()
        .orElseThrow(() -> new BadInputException("a scenario has no option " + name));
  }

  /** Returns a word, or refuses it if it is not a value of this option's type. */
  public String checked(String word) {
    try {
      type.check().accept(word);
      return word;
    } catch (NumberFormatException e) {
      throw new BadInputException(flag.name + " takes a whole number, not '" + word + "'", e);
    }
  }

  /** Sets this option from the words that were given for its flag, one for each use of the flag. */
  public void set(Scenario.Builder scenario, List<String> words, NodeNames nodes) {
    field.parse(scenario, words, nodes);
  }

  /** Returns the words that {@link #set} needs to give this scenario's value. */
  public List<String> words(Scenario scenario) {
    return field.words(scenario);
  }

  /** Returns whether a scenario has the value that it would have without this option. */
  public boolean isDefaultIn(Scenario scenario) {
    Scenario defaults = Scenario.on(scenario.topology()).build();
    return field.getter().apply(scenario).equals(field.getter().apply(defaults));
  }

  /**
   * Returns a scenario's options by their JSON keys, as strings, numbers, booleans, lists and maps.
   * An option that came after format 1 is left out while it has its default.
   */
  public static Map<String, Object> toJson(Scenario scenario, Trait without) {
    Map<String, Object> json = new LinkedHashMap<>();
    for (RunOption option : inJson(without)) {
      if (option.keys.format == 1 || !option.isDefaultIn(scenario)) {
        option.field.toJson(scenario).ifPresent(value -> json.put(option.keys.json, value));
      }
    }
    return json;
  }

  /** Sets the options that {@link #toJson} wrote. Those that it always writes must be there. */
  public static void fromJson(JsonNode object, Trait without, Scenario.Builder scenario) {
    JsonFields json = new JsonFields(object);
    Map<String, Object> required = toJson(scenario.build(), without);
    for (RunOption option : inJson(without)) {
      if (json.has(option.keys.json) || required.containsKey(option.keys.json)) {
        option.field.fromJson(json, option.keys.json, scenario);
      }
    }
  }

  private static List<RunOption> inJson(Trait without) {
    return OLDEST_FIRST.stream()
        .filter(option -> !option.keys.json.equals(Keys.NONE) && !option.traits.contains(without))
        .toList();
  }
}
