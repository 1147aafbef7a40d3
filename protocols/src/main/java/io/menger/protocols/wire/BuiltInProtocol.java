package io.menger.protocols.wire;

import io.menger.api.Protocol;
import io.menger.api.Setting;
import io.menger.api.Settings;
import io.menger.api.codec.Codec;
import io.menger.api.internal.DescribedPlugin;
import java.util.List;
import java.util.stream.Stream;

/** What the built-in protocols have in common: a name, a goal and the codec. */
public abstract class BuiltInProtocol extends DescribedPlugin implements Protocol<Message> {
  private final Goal goal;

  /** Creates a protocol with this name, goal, one-line description and settings. */
  protected BuiltInProtocol(String name, Goal goal, String description, Setting<?>... settings) {
    super(name, description, settings);
    this.goal = goal;
  }

  /** Returns the settings of several lists as one. */
  protected static List<Setting<?>> join(List<Setting<?>> first, List<Setting<?>> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  @Override
  public final Goal goal() {
    return goal;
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
