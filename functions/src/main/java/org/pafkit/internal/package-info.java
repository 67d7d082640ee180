/**
 * Not for users: the packages below this one may change in any release. Each says what it may use.
 * "The base" there is {@code text}, {@code check}, {@code numerics}, {@code cells} and the public
 * statistics.
 */
@NullMarked
package org.pafkit.internal;

import org.jspecify.annotations.NullMarked;
