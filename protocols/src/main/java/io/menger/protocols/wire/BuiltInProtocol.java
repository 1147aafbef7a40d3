package io.menger.protocols.wire;

import io.menger.api.Protocol;
import io.menger.api.Setting;
import io.menger.api.Settings;
import io.menger.api.codec.Codec;
import java.util.List;
import java.util.stream.Stream;

/** What the built-in protocols have in common: a name, a goal and the codec. */
public abstract class BuiltInProtocol implements Protocol<Message> {
  private final String name;
  private final Goal goal;
  private final String description;

  /** Creates a protocol with this name, goal and one-line description. */
  protected BuiltInProtocol(String name, Goal goal, String description) {
    this.name = name;
    this.goal = goal;
    this.description = description;
  }

  /** Returns the settings of several lists as one. */
  protected static List<Setting<?>> join(List<Setting<?>> first, List<Setting<?>> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final Goal goal() {
    return goal;
  }

  @Override
  public final String description() {
    return description;
  }

  /** Returns 2k+1, which all but Detector and routes need. */
  @Override
  public int connectivity(int k, Settings settings) {
    return 2 * k + 1;
  }

  @Override
  public final Codec<Message> newCodec() {
    return new MessageCodec();
  }

  /**
   * Returns whether payloads travel as {@linkplain Message.Body bodies}, apart from their claims.
   */
  public boolean sendsBodies() {
    return false;
  }
}
