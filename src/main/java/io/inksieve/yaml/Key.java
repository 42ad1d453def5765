package io.inksieve.yaml;

import io.inksieve.setting.Setting;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import org.jspecify.annotations.Nullable;

/** One component of a config record. */
record Key(String name, Schema schema, Setting setting, RecordComponent component) {
    static Key of(RecordComponent component) {
        Setting setting = component.getAnnotation(Setting.class);
        if (setting == null) {
            throw new IllegalStateException(javaName(component) + " needs @Setting");
        }
        return new Key(Schema.kebab(component.getName()), Schema.of(component.getGenericType()), setting, component);
    }

    /** Whether the key may be left out and has no default of its own, so that its value is null. */
    boolean optional() {
        return setting.or().isEmpty() && component.getAnnotatedType().isAnnotationPresent(Nullable.class);
    }

    /** What the default of the enclosing record says for this key, or else the key's own default. */
    @Nullable
    YamlNode fallback(@Nullable YamlNode enclosing) {
        YamlNode inherited = YamlNode.entriesOf(enclosing).get(name);
        if (inherited != null && !(inherited instanceof YamlNode.Removal)) {
            return inherited;
        }
        return setting.or().isEmpty() ? null : YamlParser.fragment("default of " + javaName(component), setting.or());
    }

    @Nullable
    Object valueIn(Object owner) {
        try {
            Method accessor = component.getAccessor();
            accessor.setAccessible(true);
            return accessor.invoke(owner);
        } catch (ReflectiveOperationException fault) {
            throw new IllegalStateException("cannot read " + javaName(component), fault);
        }
    }

    private static String javaName(RecordComponent component) {
        return component.getDeclaringRecord().getSimpleName() + "." + component.getName();
    }
}
