package io.inksieve.setting;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Lists the records among which a config's {@code type} key chooses, for an interface that is not sealed. Each needs a
 * {@link Tag}.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Kinds {
    Class<? extends Record>[] value();
}
