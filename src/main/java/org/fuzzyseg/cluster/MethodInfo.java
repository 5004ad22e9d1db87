package org.fuzzyseg.cluster;

/**
 * How a method is presented to users.
 *
 * @param id the value of the {@code method} option; it never changes once released
 * @param summary one line on what it is for
 * @param paper first author and year
 */
public record MethodInfo(String id, String summary, String paper) {}
