/** Internal. A plan for each thing that a user can say they are looking for. */
package org.fuzzyseg.plan.look;
