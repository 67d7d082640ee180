# Invents small.csv, and writes small-from-r.csv: the figures of each analysis of it, from glm and coxph.
# A fraction is worked out from its definition, and its variance from numerical derivatives by each weight.
# Run it in this folder with Rscript.
library(survival)
suppressMessages({library(survey); library(mitools)})
set.seed(19)
n <- 96
d <- data.frame(a = sample(0:2, n, TRUE), b = rbinom(n, 1, 0.5), z = sample(20:31, n, TRUE),
                w = round(runif(n, 1, 4), 1), n = sample(1:3, n, TRUE, c(0.7, 0.2, 0.1)),
                h = rep(1:3, each = n / 3), psu = rep(1:4, n / 4), s = rep(1:2, each = 3, length.out = n))
first <- rexp(n, 0.04 * exp(0.4 * d$a + 0.5 * d$b + 0.06 * (d$z - 25)) * d$s)
other <- rexp(n, 0.06 * exp(0.3 * d$a))
d$t <- ceiling(5 * pmin(first, other, 9)) / 5
d$entry <- round(d$t * runif(n, 0, 0.6), 1)
d$state <- ifelse(pmin(first, other) > 9, 0, ifelse(first < other, 1, 2))
d$y <- as.integer(d$state == 1)
# The cases are dealt out first, so that a set has one, two or three.
d$set[order(-d$y, runif(n))] <- c(1:24, 1:4, 1:24, 1:24, 5:24)
# A whole cluster drops out of the survey, and one more row.
d$z[(d$h == 2 & d$psu == 3) | seq_len(n) == 7] <- NA
write.csv(d, "small.csv", row.names = FALSE, quote = FALSE, na = "")

whole <- read.csv("small.csv")
whole$a <- factor(whole$a)
used <- !is.na(whole$z)
d <- whole[used, ]
knots <- quantile(d$z, c(0.05, 0.35, 0.65, 0.95))
curve <- function(z) splines::ns(z, knots = knots[2:3], Boundary.knots = knots[c(1, 4)])

# A scenario has the model's terms, and for each risk factor its own terms and its removal.
fa <- list(name = "a", terms = "a", remove = function(r) transform(r, a = factor(0, 0:2)))
fb <- list(name = "b", terms = "b", remove = function(r) transform(r, b = 0))
fz <- function(terms, move) list(name = "z", terms = terms, remove = function(r) transform(r, z = move(z)))
plain <- list(flags = "--factor a --factor b --adjust z", terms = "a + b + z", factors = list(fa, fb))
product <- list(flags = "--factor a --factor b --adjust z --interaction a:b", terms = "a * b + z", factors = list(fa, fb))
spline <- list(flags = "--factor b --measured z<=24 --spline z", terms = "b + curve(z)",
               factors = list(fb, fz("curve(z)", function(z) pmin(z, 24))))
raised <- list(flags = "--factor b --measured z>=27 --adjust a --categorical a", terms = "b + z + a",
               factors = list(fb, fz("z", function(z) pmax(z, 27))))
slopes <- list(flags = "--factor b --measured z=23 --interaction b:z", terms = "b * I(z - 23)",
               factors = list(fb, fz("I(z - 23)", function(z) 23)))
three <- list(flags = "--factor a --factor b --measured z=22", terms = "a + b + z",
              factors = list(fa, fb, fz("z", function(z) 22)))

design <- function(terms, rows) model.matrix(reformulate(terms), rows)[, -1, drop = FALSE]

# A model is fitted with weights w, and gives each row's part of the cases for any columns x.
generalized <- function(family, part, time = function(r) 1) function(r, x, w, adjusted) {
  exposure <- time(r) + 0 * w
  fit <- suppressWarnings(glm(r$y ~ x, family, weights = w, offset = log(exposure), control = list(epsilon = 1e-14)))
  beta <- coef(fit)[-1]
  list(beta = beta, cov = vcov(fit)[-1, -1, drop = FALSE],
       part = function(to) part(r, c(coef(fit)[1] + to %*% beta), c((to - x) %*% beta), exposure))
}
by_time <- function(r, eta, shift, exposure) exposure * exp(eta)
by_persons <- function(r, eta, shift, exposure) exp(eta)
by_events <- function(r, eta, shift, exposure) r$y * exp(shift)

hazards <- function(r, x, w, event, late, layer, ties) {
  from <- if (late) r$entry else 0 * w - 1
  fit <- coxph(Surv(from, r$t, event) ~ x + strata(layer), weights = w, ties = ties, robust = FALSE,
               control = coxph.control(eps = 1e-13, toler.chol = 1e-14, iter.max = 50))
  list(beta = coef(fit), cov = vcov(fit))
}
cox <- function(part, late = FALSE, stratified = FALSE, ties = "efron") function(r, x, w, adjusted) {
  fit <- hazards(r, x, w, r$y, late, if (stratified && adjusted) r$s else 0 * w, ties)
  c(fit, part = function(to) part(r, c(to %*% fit$beta), c((to - x) %*% fit$beta), r$t - late * r$entry))
}
# The risk by time 5, with Breslow's baselines. Where nothing competes, the second hazard is 0.
risk_by <- function(competing, stratified = FALSE) function(r, x, w, adjusted) {
  layer <- if (stratified && adjusted) r$s else 0 * w
  times <- sort(unique(r$t[r$t <= 5]))
  cause <- function(event) {
    fit <- hazards(r, x, w, event, FALSE, layer, "efron")
    same <- outer(layer, layer, "==")
    steps <- (same %*% (w * event * outer(r$t, times, "=="))) / (same %*% (w * c(exp(x %*% fit$beta)) * outer(r$t, times, ">=")))
    c(fit, steps = function(to) c(exp(to %*% fit$beta)) * steps)
  }
  own <- cause(r$y)
  rival <- if (competing) cause(r$state == 2)
  c(own, part = function(to) {
    h1 <- own$steps(to)
    h <- h1 + if (competing) rival$steps(to) else 0
    rowSums(ifelse(h1 > 0, exp(h - t(apply(h, 1, cumsum))) * (1 - exp(-h)) * h1 / h, 0))
  })
}
# Every subset of a set's rows is listed. clogit has no weights, but must agree where they are all 1.
conditional <- function(r, x, w, adjusted) {
  sets <- lapply(split(seq_along(w), r$set), function(i) list(
    w = w[i[1]], seen = colSums(x[i, , drop = FALSE] * r$y[i]),
    sums = matrix(combn(i, sum(r$y[i]), function(k) colSums(x[k, , drop = FALSE])), ncol = ncol(x), byrow = TRUE)))
  beta <- rep(0, ncol(x))
  for (step in 1:12) {
    score <- 0
    information <- 0
    for (set in sets) {
      p <- prop.table(c(exp(set$sums %*% beta)))
      mean <- colSums(p * set$sums)
      score <- score + set$w * (set$seen - mean)
      information <- information + set$w * (crossprod(set$sums, p * set$sums) - outer(mean, mean))
    }
    beta <- beta + solve(information, score)
  }
  if (all(w == 1)) stopifnot(abs(beta - coef(clogit(r$y ~ x + strata(r$set)))) < 1e-6)
  list(beta = beta, cov = solve(information), part = function(to) r$y * c(exp((to - x) %*% beta)))
}

found <- NULL
analyse <- function(flags, model, scenario, base, scale = "log", sampling = "people", r = d) {
  factors <- scenario$factors
  k <- length(factors)
  w <- if (sampling == "survey") r$w else rep(1, nrow(r))
  fraction <- function(fit, terms, w, removed) {
    after <- Reduce(function(rows, f) f$remove(rows), factors[removed], r)
    1 - sum(w * fit$part(design(terms, after))) / sum(w * fit$part(design(terms, r)))
  }
  full <- function(w) model(r, design(scenario$terms, r), w, TRUE)
  alone <- function(w, j) model(r, design(factors[[j]]$terms, r), w, FALSE)
  # ln(1 - x) of each factor and of all, and then the first adjusted and the first crude log ratio.
  figures <- function(w) {
    fit <- full(w)
    c(log(1 - sapply(c(1:k, list(1:k)), function(j) fraction(fit, scenario$terms, w, j))), fit$beta[1], alone(w, 1)$beta[1])
  }
  unit <- if (sampling == "sets") r$set else seq_along(w)
  u <- t(sapply(unique(unit), function(i) (figures(w * (1 + 1e-4 * (unit == i))) - figures(w * (1 - 1e-4 * (unit == i)))) / 2e-4))
  q <- qnorm(0.975)
  se <- sqrt(colSums(u^2))
  if (sampling == "survey") {
    padded <- matrix(0, nrow(whole), ncol(u))
    padded[used, ] <- u / w
    sample <- svydesign(~psu, strata = ~h, weights = ~w, nest = TRUE, data = whole)
    se <- SE(svytotal(padded, sample))
    q <- qt(0.975, degf(subset(sample, used)))
  } else if (sampling != "robust") {
    se[k + 2:3] <- sqrt(c(full(w)$cov[1, 1], alone(w, 1)$cov[1, 1]))
  }
  at <- figures(w)
  keep <- function(factor, column, value) found <<- rbind(found, data.frame(
    options = paste(flags, scenario$flags), factor, column, value = signif(unname(value), 10)))
  for (j in 1:(k + 1)) {
    x <- 1 - exp(at[j])
    low <- x < 0 || atanh(x) - 2 * se[j] / (1 + x) < -0.25
    limits <- if (scale == "log" || low) 1 - exp(at[j] + c(q, -q) * se[j]) else tanh(atanh(x) + c(-q, q) * se[j] / (1 + x))
    keep(if (j > k) "All" else factors[[j]]$name, c("parp", "parp_lower", "parp_upper"), c(x, limits))
  }
  first <- factors[[1]]$name
  keep(first, c("adjusted_ratio", "adjusted_upper", "crude_ratio", "crude_lower"),
       exp(c(at[k + 2] + c(0, q) * se[k + 2], at[k + 3] - c(0, q) * se[k + 3])))
  keep(first, "prevalence", weighted.mean(r[[first]] == 1, w * base(r)))
  fit <- full(w)
  subsets <- lapply(0:(2^k - 1), function(bits) which(bitwAnd(bits, 2^(0:(k - 1))) > 0))
  for (j in 1:k) {
    gains <- sapply(Filter(function(s) !j %in% s, subsets), function(s)
      (fraction(fit, scenario$terms, w, c(s, j)) - fraction(fit, scenario$terms, w, s)) / k / choose(k - 1, length(s)))
    keep(factors[[j]]$name, c("crude_paf", "share"), c(fraction(alone(w, j), factors[[j]]$terms, w, j), sum(gains)))
  }
}

people <- function(r) 1
controls <- function(r) 1 - r$y
time <- function(r) r$t
since <- function(r) r$t - r$entry
survey <- "--survey-weight w --survey-strata h --cluster psu"
logistic <- generalized(binomial, function(r, eta, ...) plogis(eta))
for (scenario in list(plain, product, spline, raised, slopes, three)) analyse("--model logistic --outcome y", logistic, scenario, people)
analyse(paste("--model logistic --outcome y", survey), logistic, plain, people, sampling = "survey")
analyse("--model risk-ratio --outcome y", generalized(poisson, by_time), plain, people, sampling = "robust")
analyse("--model case-control --outcome y", generalized(binomial, by_events), three, controls)
analyse(paste("--model case-control --outcome y", survey), generalized(binomial, by_events), product, controls, sampling = "survey")
matched <- d[ave(d$y, d$set) > 0 & ave(d$y, d$set) < 1, ]
for (scenario in list(plain, slopes)) analyse("--model case-control --outcome y --match set", conditional, scenario, controls, sampling = "sets", r = matched)
o <- "--model poisson --outcome y --time t"
analyse(o, generalized(poisson, by_time, time), plain, time, "fisher")
analyse(paste(o, "--entry entry --weight persons"), generalized(poisson, by_persons, since), raised, people, "fisher")
o <- "--model cox --outcome y --time t"
analyse(o, cox(by_time), plain, time, "fisher")
analyse(paste(o, "--ties breslow --weight persons"), cox(by_persons, ties = "breslow"), three, people, "fisher")
analyse(paste(o, "--strata s"), cox(by_events, stratified = TRUE), product, time, "fisher")
analyse(paste(o, "--entry entry --strata s", survey), cox(by_events, TRUE, TRUE), plain, since, "fisher", "survey")
analyse(paste(o, "--entry entry --weight time"), cox(by_time, TRUE), spline, since, "fisher")
analyse(paste(o, "--at 5"), risk_by(FALSE), plain, people)
analyse(paste(o, "--at 5 --strata s", survey), risk_by(FALSE, TRUE), three, people, sampling = "survey")
o <- "--model cox --outcome state --event 1 --competing 2 --time t --at 5"
analyse(o, risk_by(TRUE), plain, people)
analyse(paste(o, "--strata s", survey), risk_by(TRUE, TRUE), three, people, sampling = "survey")
analyse(o, risk_by(TRUE), slopes, people)

# Three imputed sets: in the k-th, every ninth row from the k-th has the other b.
sets <- lapply(1:3, function(k) transform(whole, b = ifelse(seq_along(b) %% 9 == k, 1 - b, b)))
pooled <- MIcombine(lapply(sets, function(r) glm(y ~ a + b + z, binomial, r, control = list(epsilon = 1e-14))))
found <- rbind(found, data.frame(
  options = paste("--model logistic --outcome y --imputation imputed", plain$flags), factor = "b",
  column = c("adjusted_ratio", "adjusted_upper"),
  value = signif(exp(coef(pooled)[["b"]] + c(0, qt(0.975, pooled$df[["b"]])) * sqrt(vcov(pooled)["b", "b"])), 10)))
write.csv(found, "small-from-r.csv", row.names = FALSE, quote = FALSE)
