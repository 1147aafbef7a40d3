package io.menger.transport;

import com.google.inject.AbstractModule;
import com.google.inject.Key;
import com.google.inject.Provider;
import com.google.inject.Scopes;
import java.util.function.Supplier;

/**
 * Binds a {@link Node} as a singleton, which starts when it is first injected. This class alone
 * needs Guice. Guice closes nothing, so the application closes the node.
 *
 * <pre>{@code
 * install(new NodeModule<>(new Key<Node<String>>() {}, builder::start));
 * }</pre>
 *
 * @param <T> the payloads
 */
public final class NodeModule<T> extends AbstractModule {
  private final Key<Node<T>> key;
  private final Provider<Node<T>> starter;

  /** Creates the module that binds this key to the node that this function starts. */
  public NodeModule(Key<Node<T>> key, Supplier<Node<T>> starter) {
    this.key = key;
    this.starter = starter::get;
  }

  @Override
  protected void configure() {
    bind(key).toProvider(starter).in(Scopes.SINGLETON);
  }
}
