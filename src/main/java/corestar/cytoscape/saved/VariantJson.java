package corestar.cytoscape.saved;

import com.google.gson.Gson;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The JSON of values that are one of several things. An {@link Optional} is an array of at most one
 * value. A value of a sealed interface is an object with one key, the simple name of its record.
 */
final class VariantJson implements TypeAdapterFactory {
  @Override
  @SuppressWarnings("unchecked") // Each adapter is made for the type that was asked for.
  public <T> @Nullable TypeAdapter<T> create(Gson gson, TypeToken<T> type) {
    if (type.getRawType() == Optional.class) {
      Type[] content = ((ParameterizedType) type.getType()).getActualTypeArguments();
      var list =
          (TypeAdapter<List<?>>) gson.getAdapter(TypeToken.getParameterized(List.class, content));
      return (TypeAdapter<T>)
          VariantJson.<Optional<?>, List<?>>converting(
              list, value -> value.stream().toList(), plain -> plain.stream().findAny());
    }
    return type.getRawType().isInterface() && type.getRawType().isSealed()
        ? (TypeAdapter<T>) new Tagged(gson, type.getRawType())
        : null;
  }

  static <V, P> TypeAdapter<V> converting(
      TypeAdapter<P> plain, Function<V, P> write, Function<P, V> read) {
    return new TypeAdapter<>() {
      @Override
      public void write(JsonWriter out, V value) throws IOException {
        plain.write(out, write.apply(value));
      }

      @Override
      public V read(JsonReader in) throws IOException {
        return read.apply(plain.read(in));
      }
    };
  }

  /** The records that implement a sealed interface. */
  static Stream<Class<?>> variantsOf(Class<?> type) {
    return type.isSealed()
        ? Stream.of(type.getPermittedSubclasses()).flatMap(VariantJson::variantsOf)
        : Stream.of(type);
  }

  private static final class Tagged extends TypeAdapter<Object> {
    private final Gson gson;
    private final Class<?> type;

    Tagged(Gson gson, Class<?> type) {
      this.gson = gson;
      this.type = type;
    }

    @Override
    public void write(JsonWriter out, Object value) throws IOException {
      out.beginObject().name(value.getClass().getSimpleName());
      gson.toJson(value, value.getClass(), out);
      out.endObject();
    }

    @Override
    public Object read(JsonReader in) throws IOException {
      in.beginObject();
      String name = in.nextName();
      Class<?> variant =
          variantsOf(type)
              .filter(each -> each.getSimpleName().equals(name))
              .findAny()
              .orElseThrow();
      Object value = gson.getAdapter(variant).read(in);
      in.endObject();
      return value;
    }
  }
}
