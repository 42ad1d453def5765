package io.inksieve.yaml;

import io.inksieve.setting.Kinds;
import io.inksieve.setting.Tag;
import java.lang.invoke.MethodType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** A Java type as a config sees it. Reader, writer and reference all go by this, so they cannot disagree. */
sealed interface Schema {
    Set<Class<?>> SCALARS = Set.of(Integer.class, Long.class, Double.class, Float.class, Boolean.class, String.class);

    static Schema of(Type type) {
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            if (generic.getRawType().equals(List.class)) {
                return new ListOf(of(arguments[0]));
            } else if (generic.getRawType().equals(Map.class) && arguments[0].equals(String.class)) {
                return new MapOf(of(arguments[1]));
            }
        } else if (type instanceof Class<?> plain) {
            Class<?> boxed = MethodType.methodType(plain).wrap().returnType();
            if (plain.isEnum() || SCALARS.contains(boxed)) {
                return new Scalar(boxed);
            } else if (plain.isRecord()) {
                return new Group(plain);
            } else if (plain.isSealed() || plain.isAnnotationPresent(Kinds.class)) {
                return new Choice(plain);
            }
        }
        throw new IllegalStateException("a config cannot hold " + type.getTypeName());
    }

    /** Both {@code learningRate} and {@code LEARNING_RATE} become {@code learning-rate}. */
    static String kebab(String name) {
        String words = name.equals(name.toUpperCase(Locale.ROOT))
                ? name
                : name.replaceAll("(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])", "-");
        return words.replace('_', '-').toLowerCase(Locale.ROOT);
    }

    /** A boxed number or boolean, text, or an enum. */
    record Scalar(Class<?> type) implements Schema {
        /** The constants of an enum by their names in YAML. */
        Map<String, Enum<?>> constants() {
            Map<String, Enum<?>> constants = new LinkedHashMap<>();
            for (Object each : type.getEnumConstants()) {
                Enum<?> constant = (Enum<?>) each;
                constants.put(kebab(constant.name()), constant);
            }
            return constants;
        }

        String describe() {
            if (type.isEnum()) {
                return "one of " + String.join(", ", constants().keySet());
            } else if (type == Integer.class || type == Long.class) {
                return "a whole number";
            }
            return type == Boolean.class ? "true or false" : type == String.class ? "text" : "a number";
        }
    }

    record ListOf(Schema item) implements Schema {}

    record MapOf(Schema item) implements Schema {}

    /** A record of settings. */
    record Group(Class<?> type) implements Schema {
        List<Key> keys() {
            return Arrays.stream(type.getRecordComponents()).map(Key::of).toList();
        }

        Tag tag() {
            Tag tag = type.getAnnotation(Tag.class);
            if (tag == null) {
                throw new IllegalStateException(type.getName() + " needs @Tag");
            }
            return tag;
        }
    }

    /** An interface of tagged records, or of further such interfaces. It is sealed, or lists its {@link Kinds}. */
    record Choice(Class<?> type) implements Schema {
        Map<String, Group> kinds() {
            Map<String, Group> kinds = new LinkedHashMap<>();
            Kinds listed = type.getAnnotation(Kinds.class);
            for (Class<?> permitted : listed != null ? listed.value() : type.getPermittedSubclasses()) {
                if (permitted.isSealed()) {
                    kinds.putAll(new Choice(permitted).kinds());
                } else {
                    Group kind = new Group(permitted);
                    kinds.put(kind.tag().name(), kind);
                }
            }
            return kinds;
        }
    }
}
