/* The influenza model twice over: as derivatives for deSolve, and as a whole objective in C. */
#include <math.h>

/* SLOTS, the number of weeks, is given to the compiler. */
enum { DAYS = 364, YEARS = 50, PLACES = 40 };

/* R0 by day, then the rates of recovery and of waning. */
static double parameters[DAYS + 2];

void initialise(void (*copy)(int *, double *)) {
  int count = DAYS + 2;
  copy(&count, parameters);
}

void derivatives(int *size, double *time, double *y, double *slope, double *out, int *flags) {
  /* RK4's last stage lies on the next midnight, but belongs to the day that is ending. */
  static double previous;
  int day = (int)(previous != floor(previous) ? previous : *time) % DAYS;
  double recovery = parameters[DAYS], infection = parameters[day] * recovery * y[0] * y[1];
  previous = *time;
  slope[0] = (1 - y[0] - y[1]) * parameters[DAYS + 1] - infection;
  slope[1] = infection - recovery * y[1];
}

/* p is c, alpha2, d0, alpha3 and s0. Tables have places as their inner index. */
void objective(const double *p, const double *rates, const double *population, const double *cap,
               const double *daylight, const double *sunrise, const double *positives,
               const double *tests, const double *exposure, const double *weight, double *result) {
  static double beta[DAYS][PLACES], read[SLOTS][PLACES];
  const double g = rates[0], w = rates[1];
  double s[PLACES], i[PLACES], total = 0;
  for (int k = 0; k < DAYS * PLACES; k++) {
    double d = daylight[k] - p[2], r = sunrise[k] - p[4];
    beta[k / PLACES][k % PLACES] = g * (1.2 + 0.8 * exp(p[1] * d * d + p[3] * r * r));
  }
  for (int l = 0; l < PLACES; l++) s[l] = 1 - (i[l] = 1 / population[l]);
  for (int t = 0; t < YEARS * DAYS; t++) {
    int since = t - (YEARS * DAYS - 7 * SLOTS);
    if (since >= 0 && since % 7 == 3)
      for (int l = 0; l < PLACES; l++) read[since / 7][l] = i[l];
    const double *b = beta[t % DAYS];
    for (int l = 0; l < PLACES; l++) {
      double x = s[l], y = i[l], f = b[l] * x * y;
      double a1 = (1 - x - y) * w - f, b1 = f - g * y;
      x = s[l] + a1 / 2, y = i[l] + b1 / 2, f = b[l] * x * y;
      double a2 = (1 - x - y) * w - f, b2 = f - g * y;
      x = s[l] + a2 / 2, y = i[l] + b2 / 2, f = b[l] * x * y;
      double a3 = (1 - x - y) * w - f, b3 = f - g * y;
      x = s[l] + a3, y = i[l] + b3, f = b[l] * x * y;
      s[l] += (a1 + 2 * (a2 + a3) + (1 - x - y) * w - f) * (1.0 / 6);
      i[l] += (b1 + 2 * (b2 + b3) + f - g * y) * (1.0 / 6);
    }
  }
  for (int k = 0; k < SLOTS * PLACES; k++) {
    if (weight[k] == 0) continue;
    double q = p[0] * read[k / PLACES][k % PLACES] * exposure[k], capped = fmin(q, cap[k % PLACES]);
    total += rates[2] * (q - capped) - positives[k] * log(capped) - (tests[k] - positives[k]) * log(1 - capped);
  }
  *result = total;
}
