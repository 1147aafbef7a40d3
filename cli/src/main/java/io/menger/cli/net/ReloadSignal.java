package io.menger.cli.net;

import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Handles a Unix signal, by reflection, because {@code sun.misc.Signal} is unsupported. */
final class ReloadSignal {
  private ReloadSignal() {}

  /** Runs an action at each signal. Returns what undoes that, unless the signal is unavailable. */
  static Optional<Runnable> handle(String name, Runnable action) {
    try {
      Class<?> signalType = Class.forName("sun.misc.Signal");
      Class<?> handlerType = Class.forName("sun.misc.SignalHandler");
      Object signal = signalType.getConstructor(String.class).newInstance(name);
      Method install = signalType.getMethod("handle", signalType, handlerType);
      Object handler =
          Proxy.newProxyInstance(
              ReloadSignal.class.getClassLoader(),
              new Class<?>[] {handlerType},
              (proxy, method, arguments) -> {
                if (method.getDeclaringClass().equals(Object.class)) {
                  return method.invoke(action, arguments);
                }
                action.run();
                return null;
              });
      Object before = install.invoke(null, signal, handler);
      if (handlerType.getField("SIG_IGN").get(null).equals(before)) {
        return Optional.empty();
      }
      return Optional.of(() -> restore(install, signal, before));
    } catch (ReflectiveOperationException noSuchSignal) {
      return Optional.empty();
    }
  }

  private static void restore(Method install, Object signal, @Nullable Object handler) {
    try {
      install.invoke(null, signal, handler);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("it took the same call before", e);
    }
  }
}
