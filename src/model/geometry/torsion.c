#include "model/geometry/torsion.h"

#include <math.h>

/* Saint-Venant's series: J = a·b³/3·(1 − 192·b/(π⁵·a)·Σ tanh(nπa/2b)/n⁵) over odd n, with a ≥ b. */
static double rectangle(double width, double depth) {
  double a = fmax(width, depth), b = fmin(width, depth);
  if (b <= 0)
    return 0;
  double sum = 1.00452376279513962; /* Σ 1/n⁵; what tanh falls short of 1 dies out within a few terms */
  for (int n = 1; n <= 9; n += 2)
    sum -= (1 - tanh(n * G_PI_2 * a / b)) / pow(n, 5);
  return a * pow(b, 3) / 3 * (1 - 192 * b / (pow(G_PI, 5) * a) * sum);
}

/* Bredt's closed cell on the wall's centre line, plus the wall as an open strip, as in EN 10219-2. */
static double box(const HgSection *shape) {
  double t = shape->thickness, b = shape->width - t, h = shape->depth - t;
  double r = (shape->radius + fmax(shape->radius - t, 0)) / 2;
  double perimeter = 2 * (b + h) - 2 * r * (4 - G_PI), enclosed = b * h - r * r * (4 - G_PI);
  return 4 * enclosed * enclosed * t / perimeter + perimeter * pow(t, 3) / 3;
}

static double annulus(double diameter, double bore) {
  return G_PI * (pow(diameter, 4) - pow(bore, 4)) / 32;
}

/* Open shapes follow El Darwish and Johnston (1965), as steel tables do: a whole plate counts as a rectangle,
 * a plate joined at both ends as l·t³/3, and each junction adds α·D⁴, D being the largest circle that fits in
 * it. α is a fit, so the fillet counts in it only up to twice the plate. */
static double strip(double length, double t) {
  return length * pow(t, 3) / 3;
}

/* A plate with one free end is half of a free plate twice as long. */
static double outstand(double length, double t) {
  return rectangle(2 * length, t) / 2;
}

static double t_junction(double flange, double web, double r) {
  double w = web / flange, p = fmin(r / flange, 2);
  double alpha = -0.042 + 0.2204 * w + 0.1355 * p - 0.0865 * w * p - 0.0725 * w * w;
  double D = (pow(flange + r, 2) + web * (r + web / 4)) / (2 * r + flange);
  return fmax(alpha, 0) * pow(D, 4);
}

static double l_junction(double thick, double thin, double r) {
  double w = thin / thick, p = fmin(r / thick, 2);
  double alpha = -0.0908 + 0.2621 * w + 0.1231 * p - 0.0752 * w * p - 0.0945 * w * w;
  double D = 2 * (3 * r + thick + thin - sqrt(2 * (2 * r + thick) * (2 * r + thin)));
  return fmax(alpha, 0) * pow(D, 4);
}

/* What one flange adds to a web thicker than itself, as a slab does to a concrete beam. The stress near the
 * web's corner grows with the logarithm of its size, and the junction's share with the square of that. */
static double wings(const HgSection *s) {
  double growth = 1 + log(fmin(s->web, s->depth) / s->flange);
  return 2 * outstand((s->width - s->web) / 2, s->flange) +
         t_junction(s->flange, s->flange, s->radius) * growth * growth;
}

static double tee(const HgSection *s) {
  if (s->web > s->flange)
    return rectangle(s->depth, s->web) + wings(s);
  return rectangle(s->width, s->flange) + outstand(s->depth - s->flange, s->web) +
         t_junction(s->flange, s->web, s->radius);
}

static double h_shape(const HgSection *s) {
  if (s->web > s->flange)
    return rectangle(s->depth, s->web) + 2 * wings(s);
  return 2 * (rectangle(s->width, s->flange) + t_junction(s->flange, s->web, s->radius)) +
         strip(s->depth - 2 * s->flange, s->web);
}

static double channel(const HgSection *s) {
  if (s->web > s->flange)
    return rectangle(s->depth, s->web) +
           2 * (outstand(s->width - s->web, s->flange) + l_junction(s->web, s->flange, s->radius));
  return 2 * (rectangle(s->width, s->flange) + l_junction(s->flange, s->web, s->radius)) +
         strip(s->depth - 2 * s->flange, s->web);
}

static double angle(const HgSection *s) {
  double t = s->thickness;
  return rectangle(fmax(s->width, s->depth), t) + outstand(fmin(s->width, s->depth) - t, t) +
         l_junction(t, t, s->radius);
}

/* No shape is stiffer than the solid around it, which the formulas forget when the plates are stubs. */
static double bounded(double J, const HgSection *shape) {
  return fmin(J, rectangle(shape->width, shape->depth));
}

double hg_torsion_constant(const HgSection *shape) {
  switch (shape->type) {
  case HG_SHAPE_H: return bounded(h_shape(shape), shape);
  case HG_SHAPE_CHANNEL: return bounded(channel(shape), shape);
  case HG_SHAPE_TEE: return bounded(tee(shape), shape);
  case HG_SHAPE_BOX: return bounded(box(shape), shape);
  case HG_SHAPE_ANGLE: return bounded(angle(shape), shape);
  case HG_SHAPE_PIPE: return annulus(shape->diameter, fmax(shape->diameter - 2 * shape->thickness, 0));
  case HG_SHAPE_RECTANGLE: return rectangle(shape->width, shape->depth);
  case HG_SHAPE_CIRCLE: return annulus(shape->diameter, 0);
  }
  g_return_val_if_reached(NAN);
}
