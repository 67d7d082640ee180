/**
 * Comparative risk assessment: the burden of many factors in many diseases and groups, with every
 * margin.
 */
@NullMarked
package org.pafkit.internal.burden;

import org.jspecify.annotations.NullMarked;
