/* Finite rotations. A rotation vector ψ is the axis times the angle. A spin is a further rotation about axes
 * that are fixed in space. */
#pragma once

typedef struct {
  double w, v[3];
} HgQuaternion;

HgQuaternion hg_quaternion_from_vector(const double vector[3]);

/* b, and then a. */
HgQuaternion hg_quaternion_multiply(HgQuaternion a, HgQuaternion b);
HgQuaternion hg_quaternion_invert(HgQuaternion q);
void hg_quaternion_rotate(HgQuaternion q, const double vector[3], double out[3]);

/* Stumpff's cₙ(z) = Σ(−z)ᵏ/(n + 2k)! for z = t², and their derivatives by z: cos t, sin t/t, (1 − cos t)/t²
 * and (t − sin t)/t³, with all their digits at small angles. */
typedef struct {
  double c[4], slope[4];
} HgStumpff;

HgStumpff hg_stumpff(double z);

/* Follows ψ by a spin. Of the vectors that mean the outcome it takes that nearest to `near`, so whole turns
 * count. */
void hg_rotation_spin(double psi[3], const double spin[3], const double near[3]);

/* Adds `change` to ψ, and gives the spin that does the same. `spin` may be `change`. */
void hg_rotation_add(double psi[3], const double change[3], double spin[3]);

/* T, where a small change δψ is the spin T·δψ. */
void hg_rotation_tangent(const double psi[3], double T[3][3]);

/* The symmetric part of ∂(Tᵀm)/∂ψ, for a fixed moment m. */
void hg_rotation_curvature(const double psi[3], const double m[3], double out[3][3]);
