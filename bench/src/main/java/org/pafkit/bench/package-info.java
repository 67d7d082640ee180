/** The benchmarks of speed, memory and coverage, with their simulated data. See bin/benchmark. */
package org.pafkit.bench;
