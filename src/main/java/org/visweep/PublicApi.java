package org.visweep;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a type that users may rely on, together with its public members and nested types: what is
 * written against it keeps working in later releases. Any other type is public only so that
 * visweep's packages can reach it, and may change.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface PublicApi {}
