/** Internal. Turns settings into a plan, by settling whatever was left on {@code auto}. */
package org.fuzzyseg.plan;
