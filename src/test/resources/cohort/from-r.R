# Records from-r.csv with R 4.2 and survival 3.5. From the project's root:
#   Rscript src/test/resources/cohort/from-r.R > src/test/resources/cohort/from-r.csv
# Each person's influence on the coefficients is R's own, and the fractions' gradients are numerical.
library(survival)
d <- read.csv("samples/cohort.csv", skip = 1)
d$smoking <- factor(d$smoking, c("never", "current", "former"))
tight <- coxph.control(eps = 1e-11, toler.chol = 1e-13)
fits <- list(
  "--model cox --time years" = function(f) coxph(update(f, Surv(years, cancer) ~ .), d, control = tight, model = TRUE),
  "--model cox --time years --ties breslow --weight persons" = function(f) coxph(update(f, Surv(years, cancer) ~ .), d, ties = "breslow", control = tight, model = TRUE),
  "--model cox --time years --strata tea --weight time" = function(f) coxph(update(f, if (length(all.vars(f)) > 2) Surv(years, cancer) ~ . + strata(tea) else Surv(years, cancer) ~ .), d, control = tight, model = TRUE),
  "--model poisson --time years" = function(f) glm(update(f, ~ . + offset(log(years))), poisson, d, epsilon = 1e-14),
  "--model logistic" = function(f) glm(f, binomial, d, epsilon = 1e-14),
  "--model case-control" = function(f) glm(f, binomial, d, epsilon = 1e-14))
cat("flags,factor,column,expected\n")
for (flags in names(fits)) {
  say <- function(factor, column, value) cat(sprintf("%s,%s,%s,%.10f\n", flags, factor, column, value), sep = "")
  timed <- grepl("--time", flags)
  weight <- if (timed && !grepl("persons", flags)) d$years else 1
  parts <- function(x, b, gone) {
    kept <- drop(x %*% replace(b, gone, 0))
    if (timed) weight * exp(kept) else if (grepl("logistic", flags)) plogis(kept) else d$cancer * exp(kept - drop(x %*% b))
  }
  rest <- function(x, b, gone) sum(parts(x, b, gone)) / sum(parts(x, b, NULL))
  fit <- fits[[flags]](cancer ~ smoking + alcohol + age + income)
  x <- model.matrix(fit); b <- coef(fit)
  influence <- if (inherits(fit, "coxph")) resid(fit, "dfbeta") else (x * (d$cancer - fitted(fit))) %*% vcov(fit)
  gone <- list(smoking = grep("smoking", names(b)), alcohol = grep("alcohol", names(b)), All = grep("smoking|alcohol", names(b)))
  paf <- sapply(gone, function(g) 1 - rest(x, b, g))
  for (name in c("smoking", "All")) {
    g <- gone[[name]]
    slope <- sapply(seq_along(b), function(j) { h <- replace(0 * b, j, 1e-6); log(rest(x, b + h, g) / rest(x, b - h, g)) / 2e-6 })
    se <- sqrt(sum((proportions(parts(x, b, g)) - proportions(parts(x, b, NULL)) + influence %*% slope)^2))
    z <- qnorm(0.975) * c(0, -1, 1)
    say(name, c("parp", "parp_lower", "parp_upper"), if (timed) tanh(atanh(paf[name]) + z * se / (1 + paf[name])) else 1 - (1 - paf[name]) * exp(-z * se))
  }
  say("smoking", "share", (paf["smoking"] + paf["All"] - paf["alcohol"]) / 2)
  crude <- fits[[flags]](cancer ~ smoking)
  say("smoking", "crude_paf", 1 - rest(model.matrix(crude), coef(crude), grep("smoking", names(coef(crude)))))
  say("smoking", c("adjusted_ratio", "adjusted_upper"), exp(c(b["smokingcurrent"], confint.default(fit)["smokingcurrent", 2])))
  say("smoking", c("crude_ratio", "crude_lower"), exp(c(coef(crude)["smokingcurrent"], confint.default(crude)["smokingcurrent", 1])))
}
