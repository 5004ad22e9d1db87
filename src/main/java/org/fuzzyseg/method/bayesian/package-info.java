/** Internal. Fuzzy clustering as a probability model. */
package org.fuzzyseg.method.bayesian;
