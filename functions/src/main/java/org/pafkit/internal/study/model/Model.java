package org.pafkit.internal.study.model;

import java.util.function.Function;
import org.pafkit.internal.study.data.Study;
import org.pafkit.internal.study.options.ModelTraits;

/** A value of --model: its traits, and how it is set up for a study. */
public record Model(ModelTraits traits, Function<Study, Regression> regression) {}
