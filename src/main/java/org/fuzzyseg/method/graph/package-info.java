/** Internal. Graph and nonlinear methods, for classes of any shape. */
package org.fuzzyseg.method.graph;
