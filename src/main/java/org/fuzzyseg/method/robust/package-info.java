/** Internal. Methods that resist outliers and unequal class sizes. */
package org.fuzzyseg.method.robust;
