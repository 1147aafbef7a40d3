package io.menger.support;

import io.menger.api.BadInputException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.net.UnknownHostException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Addresses as users write them. */
public final class Addresses {
  private static final Pattern FORM =
      Pattern.compile("(?:(?:\\[([0-9a-fA-F:.%\\w]+)]|([\\w.-]+)):)?(\\d{1,5})");
  private static final int LAST_PORT = 65_535;
  private static final String LOOPBACK = "127.0.0.1";

  private Addresses() {}

  /**
   * Reads {@code host:port}, {@code [v6]:port}, or a port alone for loopback. It looks nothing up.
   */
  public static InetSocketAddress parse(String text) {
    Matcher parts = FORM.matcher(text.strip());
    if (!parts.matches() || Integer.parseInt(parts.group(3)) > LAST_PORT) {
      throw new BadInputException(
          "'" + text + "' is no address: write host:port, [IPv6]:port, or a port for loopback");
    }
    String host = parts.group(1) != null ? parts.group(1) : parts.group(2);
    return InetSocketAddress.createUnresolved(
        host == null ? LOOPBACK : host, Integer.parseInt(parts.group(3)));
  }

  /** Returns a loopback address; port 0 stands for any free one. */
  public static InetSocketAddress loopback(int port) {
    return resolve(InetSocketAddress.createUnresolved(LOOPBACK, port));
  }

  /** Looks a host up, which may block. The result is unresolved if there is no such host. */
  public static InetSocketAddress resolve(InetSocketAddress address) {
    return new InetSocketAddress(address.getHostString(), address.getPort());
  }

  /** Returns all of a host's addresses, or none if there is no such host. It may block. */
  public static List<SocketAddress> lookUp(InetSocketAddress address) {
    try {
      return Stream.of(InetAddress.getAllByName(address.getHostString()))
          .<SocketAddress>map(one -> new InetSocketAddress(one, address.getPort()))
          .toList();
    } catch (UnknownHostException e) {
      return List.of();
    }
  }

  /** Returns an address in the form that {@link #parse} reads. */
  public static String format(Object address) {
    if (address instanceof InetSocketAddress inet) {
      String host = inet.getHostString();
      return (host.contains(":") ? "[" + host + "]" : host) + ":" + inet.getPort();
    }
    return address.toString();
  }
}
