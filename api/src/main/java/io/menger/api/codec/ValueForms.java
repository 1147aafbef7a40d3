package io.menger.api.codec;

import io.menger.api.BadInputException;
import io.menger.api.internal.RecordShape;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Works out the form of a type, and of all that it is built from. */
final class ValueForms {
  /** More can only come from a generic record that nests itself with ever longer arguments. */
  private static final int MAX_TYPE_DEPTH = 16;

  private static final ClassValue<Optional<RecordShape>> SHAPES =
      RecordShape.cache(AccessibleObject::trySetAccessible);

  /** Forms are listed before their parts are worked out, so that a type may hold itself. */
  private final Map<Resolved, ValueForm> known = new HashMap<>();

  /** A type with its variables filled in. */
  private record Resolved(Class<?> raw, List<Resolved> arguments) {
    int depth() {
      return 1 + arguments.stream().mapToInt(Resolved::depth).max().orElse(0);
    }
  }

  ValueForm of(Class<?> type) {
    return of(new Resolved(type, List.of()), "the message");
  }

  private ValueForm of(Resolved type, String where) {
    Class<?> raw = type.raw();
    ValueForm form = LeafForms.of(raw).orElse(known.get(type));
    if (form != null) {
      return form;
    }
    if (raw.getTypeParameters().length != type.arguments().size()
        || type.depth() > MAX_TYPE_DEPTH) {
      throw refusal(where, raw, "give its type arguments, in a record that wraps it if need be");
    }
    IntFunction<ValueForm> argument = index -> of(type.arguments().get(index), where);
    if (raw == Optional.class) {
      return ContainerForms.optional(argument.apply(0));
    } else if (raw == List.class) {
      return ContainerForms.list(argument.apply(0));
    } else if (raw == Set.class) {
      return ContainerForms.set(argument.apply(0));
    } else if (raw == Map.class) {
      return ContainerForms.map(argument.apply(0), argument.apply(1));
    } else if (raw.isRecord()) {
      return recordForm(type);
    } else if (raw.isSealed() && raw.isInterface()) {
      return sealedForm(type);
    }
    throw refusal(
        where,
        raw,
        raw.isArray()
            ? "use a List or a Payload"
            : "use plain values, records and sealed interfaces, or write a Codec");
  }

  private static BadInputException refusal(String where, Type type, String mend) {
    return new BadInputException(
        "cannot derive a codec: %s is a %s; %s".formatted(where, type.getTypeName(), mend));
  }

  private ValueForm recordForm(Resolved type) {
    RecordShape shape =
        SHAPES
            .get(type.raw())
            .orElseThrow(
                () ->
                    new BadInputException(
                        "cannot derive a codec: open the package of "
                            + type.raw().getName()
                            + " to Menger"));
    RecordForm form = new RecordForm(shape, new ArrayList<>());
    known.put(type, form);
    for (RecordComponent part : type.raw().getRecordComponents()) {
      String where = type.raw().getSimpleName() + "." + part.getName();
      form.parts().add(of(resolve(part.getGenericType(), type, where), where));
    }
    return form;
  }

  private ValueForm sealedForm(Resolved type) {
    // Reflection promises no order.
    List<Class<?>> members =
        Stream.of(type.raw().getPermittedSubclasses())
            .sorted(Comparator.comparing(Class::getName))
            .toList();
    SealedForm form = new SealedForm(members, new ArrayList<>());
    known.put(type, form);
    for (Class<?> member : members) {
      form.forms()
          .add(
              of(
                  new Resolved(member, argumentsOf(member, type)),
                  "a member of " + type.raw().getSimpleName()));
    }
    return form;
  }

  /** Returns the arguments that a member has when it is one of this sealed type. */
  private static List<Resolved> argumentsOf(Class<?> member, Resolved sealed) {
    List<Resolved> arguments = new ArrayList<>();
    for (Type parent : member.getGenericInterfaces()) {
      if (parent instanceof ParameterizedType generic && generic.getRawType() == sealed.raw()) {
        Stream.of(member.getTypeParameters())
            .map(List.of(generic.getActualTypeArguments())::indexOf)
            .filter(index -> index >= 0)
            .forEach(index -> arguments.add(sealed.arguments().get(index)));
      }
    }
    return arguments;
  }

  private static Resolved resolve(Type type, Resolved owner, String where) {
    if (type instanceof Class<?> plain) {
      return new Resolved(plain, List.of());
    } else if (type instanceof TypeVariable<?> variable) {
      return owner.arguments().get(List.of(owner.raw().getTypeParameters()).indexOf(variable));
    } else if (type instanceof ParameterizedType generic) {
      return new Resolved(
          (Class<?>) generic.getRawType(),
          Stream.of(generic.getActualTypeArguments())
              .map(argument -> resolve(argument, owner, where))
              .toList());
    }
    throw refusal(where, type, "name one type");
  }

  private record RecordForm(RecordShape shape, List<ValueForm> parts) implements ValueForm {
    @Override
    public void write(Object value, Encoder out, Walk walk) {
      List<?> values = shape.read(value);
      for (int i = 0; i < parts.size(); i++) {
        walk.write(parts.get(i), values.get(i), out);
      }
    }

    @Override
    public Object read(Decoder in, Walk walk) throws MalformedMessageException {
      Object[] values = new Object[parts.size()];
      for (int i = 0; i < values.length; i++) {
        values[i] = walk.read(parts.get(i), in);
      }
      try {
        return shape.build(values);
      } catch (IllegalArgumentException e) {
        throw new MalformedMessageException(String.valueOf(e.getMessage()), e);
      }
    }
  }

  private record SealedForm(List<Class<?>> members, List<ValueForm> forms) implements ValueForm {
    @Override
    public void write(Object value, Encoder out, Walk walk) {
      int kind = 0;
      while (!members.get(kind).isInstance(value)) {
        kind++;
      }
      forms.get(kind).write(value, out.writeNumber(kind), walk);
    }

    @Override
    public Object read(Decoder in, Walk walk) throws MalformedMessageException {
      return forms.get(in.readNumber("the kind of value", forms.size() - 1)).read(in, walk);
    }
  }
}
