/* The radial integral of hydrogen by adaptive quadrature with GSL: what the benchmark compares to.
 *
 * Reads lines "n1 l1 n2 l2 L k". For each it writes the value, the nanoseconds of processor time
 * that it took, and GSL's status, which is 0 if the tolerance was met. */
#include <gsl/gsl_errno.h>
#include <gsl/gsl_integration.h>
#include <gsl/gsl_sf_bessel.h>
#include <gsl/gsl_sf_coulomb.h>
#include <stdio.h>
#include <time.h>

enum { MAX_INTERVALS = 10000 };

struct integral {
  int n1, l1, n2, l2, multipole;
  double k;
};

static double integrand(double r, void *parameters) {
  const struct integral *p = parameters;
  return gsl_sf_hydrogenicR(p->n1, p->l1, 1, r) * gsl_sf_hydrogenicR(p->n2, p->l2, 1, r) *
         gsl_sf_bessel_jl(p->multipole, p->k * r) * r * r;
}

static double nanoseconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
  return 1e9 * now.tv_sec + now.tv_nsec;
}

int main(void) {
  /* The default handler aborts when a wave function underflows, where 0 is the right answer. */
  gsl_set_error_handler_off();
  gsl_integration_workspace *workspace = gsl_integration_workspace_alloc(MAX_INTERVALS);
  struct integral p;
  gsl_function function = {integrand, &p};
  while (scanf("%d %d %d %d %d %lf", &p.n1, &p.l1, &p.n2, &p.l2, &p.multipole, &p.k) == 6) {
    double n = p.n1 < p.n2 ? p.n1 : p.n2;
    double value, error;
    double start = nanoseconds();
    int status = gsl_integration_qag(&function, 0, 2 * n * n + 45 * n, 1e-13, 1e-12, MAX_INTERVALS,
                                     GSL_INTEG_GAUSS61, workspace, &value, &error);
    printf("%.17g %.0f %d\n", value, nanoseconds() - start, status);
  }
  gsl_integration_workspace_free(workspace);
  return feof(stdin) ? 0 : 2;
}
