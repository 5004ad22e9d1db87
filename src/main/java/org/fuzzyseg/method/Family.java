package org.fuzzyseg.method;

import java.util.List;
import org.fuzzyseg.cluster.Method;

/** Methods that share an idea. */
public record Family(String title, List<Method> methods) {}
