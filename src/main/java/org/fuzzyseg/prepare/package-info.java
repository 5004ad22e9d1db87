/**
 * Internal. The steps that turn an image's channels into the numbers that a method sees, and what
 * they measure. Start at {@link org.fuzzyseg.prepare.Steps}.
 */
package org.fuzzyseg.prepare;
