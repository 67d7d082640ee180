/**
 * What a form asks, in which order, and what it suggests. The dialogs and the page only draw it.
 *
 * <p>It may use {@code jobs}, {@code options}, {@code study}, {@code study.diagnostics}, {@code
 * study.options}, {@code table} and the base.
 */
@NullMarked
package org.pafkit.internal.form;

import org.jspecify.annotations.NullMarked;
