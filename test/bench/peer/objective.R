# The influenza objective as an R user would write it, and DEoptim's path to the optimum.
# It runs in a folder that peer.ts has filled, and prints one "name value" to a line.
suppressMessages({ library(deSolve); library(DEoptim) })
dyn.load("sirs.so")
numbers <- function(name) scan(name, quiet = TRUE)
by_place <- function(name) matrix(numbers(name), nrow = 40)
for (name in c("published", "rates", "population", "cap", "lower", "upper", "best")) assign(name, numbers(name))
for (name in c("daylight", "sunrise", "positives", "tests", "exposure", "weight")) assign(name, by_place(name))
constant <- -sum(lchoose(tests, positives)[weight > 0])
readings <- 50 * 364 - 7 * (ncol(tests):1) + 4

with_desolve <- function(p) {
  constant + sum(vapply(1:40, function(l) {
    r0 <- 1.2 + 0.8 * exp(p[2] * (daylight[l, ] - p[3])^2 + p[4] * (sunrise[l, ] - p[5])^2)
    start <- c(1 - 1 / population[l], 1 / population[l])
    run <- rk4(start, 0:(50 * 364), "derivatives", c(r0, rates[1:2]), dllname = "sirs", initfunc = "initialise")
    q <- p[1] * run[readings, 3] * exposure[l, ]
    capped <- pmin(q, cap[l])
    terms <- rates[3] * (q - capped) - positives[l, ] * log(capped) - (tests[l, ] - positives[l, ]) * log(1 - capped)
    sum(terms[weight[l, ] > 0])
  }, 0))
}

in_c <- function(p) {
  nll <- constant + .C("objective", p, rates, population, cap, daylight, sunrise, positives, tests, exposure, weight, result = 0, NAOK = TRUE)$result
  if (is.finite(nll)) nll else Inf
}

milliseconds <- function(work, times) 1000 * system.time(for (k in 1:times) work(published))[["elapsed"]] / times
cat("desolveNll", format(with_desolve(published), digits = 15), "\n")
cat("nativeNll", format(in_c(published), digits = 15), "\n")
cat("desolve", milliseconds(with_desolve, 8), "\n")
cat("native", milliseconds(in_c, 300), "\n")

# The count does not depend on how the objective is computed, so the quick one is used.
for (seed in 1:3) {
  set.seed(seed)
  fit <- DEoptim(in_c, lower, upper, DEoptim.control(VTR = best + 1, itermax = 300, trace = FALSE))$optim
  cat("evaluations", 50 * (fit$iter + 1), "\n")
  cat("reached", as.numeric(fit$bestval <= best + 1), "\n")
}
