/** Internal. The default: it tries a few plans on the sample, and keeps the best supported. */
package org.fuzzyseg.plan.auto;
