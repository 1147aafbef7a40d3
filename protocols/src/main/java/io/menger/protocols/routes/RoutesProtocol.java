package io.menger.protocols.routes;

import io.menger.api.BadInputException;
import io.menger.api.Context;
import io.menger.api.Process;
import io.menger.api.Setting;
import io.menger.api.Settings;
import io.menger.api.attack.Claims;
import io.menger.api.property.Property;
import io.menger.protocols.explorer.ExplorerProtocol;
import io.menger.protocols.relay.RelayProtocol;
import io.menger.protocols.wire.Message;
import io.menger.protocols.wire.MessageClaims;
import java.util.List;
import java.util.Optional;

/** The plugin for {@link Router}. */
public final class RoutesProtocol extends RelayProtocol {
  private static final Setting<Integer> REDUNDANCY =
      Setting.integer("redundancy", 0, 0, 1000, "t: no t-1 nodes cut a node's routes; 0 means k+1");

  /** Creates the plugin. */
  public RoutesProtocol() {
    super(
        "routes",
        Goal.ROUTING,
        "Every node finds routes to each sink, one of which avoids all liars.",
        join(ExplorerProtocol.SETTINGS, List.of(REDUNDANCY)));
  }

  static int redundancy(int k, Settings settings) {
    int given = settings.get(REDUNDANCY);
    return given == 0 ? k + 1 : given;
  }

  @Override
  public int connectivity(int k, Settings settings) {
    int redundancy = redundancy(k, settings);
    if (redundancy <= k) {
      throw new BadInputException(
          "with redundancy "
              + redundancy
              + ", "
              + k
              + " liars can sit on every route: set it above k");
    }
    return redundancy + k;
  }

  @Override
  public Process<Message> newProcess(Context<Message> context) {
    return new Router(context, redundancy(context.k(), context.settings()));
  }

  @Override
  public List<Property> properties() {
    return RouteProperties.all();
  }

  @Override
  public Optional<Claims<Message>> claims() {
    return Optional.of(MessageClaims.of(MessageClaims.Form.TRAIL));
  }
}
