/** Targets for Jazzer. See bin/fuzz. */
package org.pafkit.bench.fuzz;
