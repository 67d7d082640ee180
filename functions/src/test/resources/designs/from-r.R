# Simulates study.csv, and writes from-r.csv: what survival and survey give for it.
# Run it in this folder with Rscript.
library(survival)
suppressMessages(library(survey))
set.seed(12)
n <- 480
d <- data.frame(a = rbinom(n, 1, 0.4), b = rbinom(n, 1, 0.5), z = round(rnorm(n, 25, 4), 1),
                w = round(runif(n, 1, 5), 1), h = rep(1:4, each = n / 4), set = rep(1:(n / 4), each = 4),
                psu = rep(1:6, n / 6), entry = round(runif(n, 0, 2), 2))
first <- rexp(n, 0.03 * exp(0.8 * d$a + 0.4 * d$b + 0.08 * (d$z - 25)) * d$h)
other <- rexp(n, 0.04 * exp(0.5 * d$a))
d$t <- round(pmin(first, other, 8), 2) + 0.01
d$state <- ifelse(pmin(first, other) > 8, 0, ifelse(first < other, 1, 2))
d$y <- as.integer(d$state == 1)
d$exit <- d$entry + d$t
write.csv(d, "study.csv", row.names = FALSE, quote = FALSE)

d <- read.csv("study.csv")

found <- NULL
keep <- function(options, column, value) found <<- rbind(found, data.frame(options, column, value = unname(value)))
ratio <- function(options, fit, q = qnorm(0.975), v = vcov(fit)) {
  keep(options, "adjusted_ratio", exp(coef(fit)["a"]))
  keep(options, "adjusted_upper", exp(coef(fit)["a"] + q * sqrt(v["a", "a"])))
}
bruzzi <- function(fit, rows) 1 - mean(exp(-coef(fit)["a"] * rows$a[rows$y == 1]))
none <- transform(d, a = 0)

o <- "--model case-control --outcome y --match set"
fit <- clogit(y ~ a + z + strata(set), d)
ratio(o, fit)
keep(o, "parp", bruzzi(fit, d[ave(d$y, d$set) > 0 & ave(d$y, d$set) < 1, ]))

design <- svydesign(~psu, strata = ~h, weights = ~w, nest = TRUE, data = d)
flags <- "--survey-weight w --survey-strata h --cluster psu"
o <- paste("--model logistic --outcome y", flags)
fit <- svyglm(y ~ a + z, design, family = quasibinomial, control = list(epsilon = 1e-13))
ratio(o, fit, qt(0.975, degf(design)))
keep(o, "parp", 1 - sum(d$w * predict(fit, none, type = "response")) / sum(d$w * fitted(fit)))
ratio(paste("--model cox --outcome y --time t", flags), svycoxph(Surv(t, y) ~ a + z, design), qt(0.975, degf(design)))

o <- "--model cox --outcome y --time exit --entry entry"
fit <- coxph(Surv(entry, exit, y) ~ a + z, d, control = coxph.control(timefix = FALSE))
ratio(o, fit)
keep(o, "parp", bruzzi(fit, d))
keep("--model cox --outcome y --time t --strata h", "parp", bruzzi(coxph(Surv(t, y) ~ a + z + strata(h), d), d))

o <- "--model risk-ratio --outcome y"
fit <- glm(y ~ a + z, poisson, d, control = list(epsilon = 1e-13))
ratio(o, fit, v = vcov(fit) %*% crossprod(model.matrix(fit) * (d$y - fitted(fit))) %*% vcov(fit))
keep(o, "parp", 1 - sum(predict(fit, none, type = "response")) / sum(d$y))

fit <- coxph(Surv(t, y) ~ a + z, d, ties = "breslow")
risk <- function(rows) 1 - mean(summary(survfit(fit, rows), times = 5)$surv)
keep("--model cox --outcome y --time t --ties breslow --at 5", "parp", 1 - risk(none) / risk(d))

fit <- coxph(Surv(t, factor(state)) ~ a + z, d, id = seq_len(n), ties = "breslow")
risk <- function(rows) {
  curves <- survfit(fit, rows)
  mean(curves$pstate[findInterval(5, curves$time), , 2])
}
keep("--model cox --outcome state --event 1 --competing 2 --time t --ties breslow --at 5", "parp", 1 - risk(none) / risk(d))

knots <- quantile(d$z, c(0.05, 0.35, 0.65, 0.95))
fit <- glm(y ~ a + splines::ns(z, knots = knots[2:3], Boundary.knots = knots[c(1, 4)]), binomial, d, control = list(epsilon = 1e-13))
ratio("--model logistic --outcome y --spline z", fit)
fit <- glm(y ~ a * b + z, binomial, d, control = list(epsilon = 1e-13))
keep("--model logistic --outcome y --factor b --interaction a:b", "parp", 1 - sum(predict(fit, none, type = "response")) / sum(d$y))
write.csv(found, "from-r.csv", row.names = FALSE, quote = FALSE)
