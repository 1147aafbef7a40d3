package io.menger.api;

import static org.assertj.core.api.Assertions.assertThat;

import io.menger.api.attack.Claims;
import io.menger.api.codec.Codec;
import io.menger.api.property.ForwardingRun;
import io.menger.api.property.Run;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** A method that is added to one of these interfaces fails here until its base forwards it. */
class ForwardingTest {
  private static class ContextLayer extends ForwardingContext<String> {
    ContextLayer(Context<?> outer) {
      super(outer);
    }

    @Override
    public List<Channel<String>> channels() {
      return List.of();
    }
  }

  private static final class ProcessLayer extends ForwardingProcess<String> {
    private final Process<String> inner;

    @SuppressWarnings("unchecked") // The recording proxy takes any message.
    ProcessLayer(Process<?> inner) {
      this.inner = (Process<String>) inner;
    }

    @Override
    protected Process<?> inner() {
      return inner;
    }

    @Override
    protected void receive(Channel<String> from, String message, boolean broadcast) {
      pass(inner, from, message, broadcast);
    }

    @Override
    public void linkUp(Channel<String> channel) {}

    @Override
    public void linkDown(Channel<String> channel) {}
  }

  private static final class ProtocolLayer extends ForwardingProtocol<String> {
    ProtocolLayer(Protocol<?> inner) {
      super(inner);
    }

    @Override
    public Process<String> newProcess(Context<String> context) {
      return (from, message) -> {};
    }

    @Override
    public Codec<String> newCodec() {
      return Codec.derived(String.class);
    }

    @Override
    public String describe(String message) {
      return message;
    }

    @Override
    public Optional<Claims<String>> claims() {
      return Optional.empty();
    }

    @Override
    public Optional<Protocol<?>> withLinkChanges() {
      return Optional.empty();
    }
  }

  @Test
  void aContextForwardsAllButWhatFollowsFromItsChannels() throws ReflectiveOperationException {
    assertThat(missed(Context.class, ForwardingContext.class, ContextLayer::new))
        .containsExactly("neighbors/0", "sendToAll/1");
  }

  @Test
  void aProcessForwardsEverything() throws ReflectiveOperationException {
    assertThat(missed(Process.class, ForwardingProcess.class, ProcessLayer::new)).isEmpty();
  }

  @Test
  void aProtocolForwardsAllButWhatFollowsFromItsNeeds() throws ReflectiveOperationException {
    assertThat(missed(Protocol.class, ForwardingProtocol.class, ProtocolLayer::new))
        .containsExactly("tolerates/2");
  }

  @Test
  void aRunForwardsAllButWhatFollowsFromItsOtherMethods() throws ReflectiveOperationException {
    assertThat(missed(Run.class, ForwardingRun.class, run -> new ForwardingRun(run) {}))
        .containsExactly("correct/0", "detected/0", "firstAtCorrectNode/1", "outputs/2");
  }

  @Test
  void aLayerThatSwallowsACallIsCaught() throws ReflectiveOperationException {
    assertThat(
            missed(
                Context.class,
                ForwardingContext.class,
                outer ->
                    new ContextLayer(outer) {
                      @Override
                      public int pendingLinks() {
                        return 0;
                      }
                    }))
        .contains("pendingLinks/0");
  }

  /** Returns the methods that neither reach the inner object nor are left abstract by the base. */
  private static <T> List<String> missed(Class<T> type, Class<?> base, Function<T, T> layer)
      throws ReflectiveOperationException {
    List<Method> reached = new ArrayList<>();
    Object recorder =
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, arguments) -> {
              reached.add(method);
              return zeroOf(method.getReturnType());
            });
    T outer = layer.apply(type.cast(recorder));
    List<String> missed = new ArrayList<>();
    for (Method method : type.getMethods()) {
      Class<?>[] parameters = method.getParameterTypes();
      if (Modifier.isStatic(method.getModifiers())
          || Modifier.isAbstract(base.getMethod(method.getName(), parameters).getModifiers())) {
        continue;
      }
      reached.clear();
      try {
        method.invoke(outer, Arrays.stream(parameters).map(ForwardingTest::zeroOf).toArray());
      } catch (InvocationTargetException notForwarded) {
        reached.clear();
      }
      if (!reached.equals(List.of(method))) {
        missed.add(method.getName() + "/" + parameters.length);
      }
    }
    return missed.stream().sorted().toList();
  }

  private static Object zeroOf(Class<?> type) {
    return type == void.class ? null : Array.get(Array.newInstance(type, 1), 0);
  }
}
