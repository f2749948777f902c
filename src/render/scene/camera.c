#include "render/scene/camera.h"

#include <math.h>

#include "base/vec.h"

static const double ORBIT_RATE = 0.008; /* radians per viewport unit */
static const double MIN_SCALE = 1e-6, MAX_SCALE = 1e6;

void hg_camera_axes(const HgCamera *camera, double axes[3][3]) {
  double cy = cos(camera->yaw), sy = sin(camera->yaw), cp = cos(camera->pitch), sp = sin(camera->pitch);
  hg_vec_set(axes[0], cy, sy, 0);
  hg_vec_set(axes[1], -sy * sp, cy * sp, cp);
  hg_vec_set(axes[2], sy * cp, -cy * cp, sp);
}

void hg_camera_project(const HgCamera *camera, const double point[3], double out[2]) {
  double axes[3][3], offset[3];
  hg_camera_axes(camera, axes);
  hg_vec_sub(point, camera->centre, offset);
  out[0] = camera->width / 2 + camera->scale * hg_vec_dot(axes[0], offset);
  out[1] = camera->height / 2 - camera->scale * hg_vec_dot(axes[1], offset);
}

gboolean hg_camera_unproject(const HgCamera *camera, double x, double y, HgAxis axis, double at,
                             double out[3]) {
  double axes[3][3];
  hg_camera_axes(camera, axes);
  if (fabs(axes[2][axis]) < 1e-3)
    return FALSE;
  hg_vec_add(camera->centre, (x - camera->width / 2) / camera->scale, axes[0], out);
  hg_vec_add(out, (camera->height / 2 - y) / camera->scale, axes[1], out);
  hg_vec_add(out, (at - out[axis]) / axes[2][axis], axes[2], out);
  out[axis] = at;
  return TRUE;
}

void hg_camera_face(HgCamera *camera, HgAxis axis) {
  camera->yaw = axis == HG_AXIS_X ? G_PI_2 : 0;
  camera->pitch = axis == HG_AXIS_Z ? G_PI_2 : 0;
}

/* Angles at which the columns of usual bays do not hide each other. */
void hg_camera_face_corner(HgCamera *camera) {
  camera->yaw = 32 * G_PI / 180;
  camera->pitch = 20 * G_PI / 180;
}

void hg_camera_pan(HgCamera *camera, double dx, double dy) {
  double axes[3][3];
  hg_camera_axes(camera, axes);
  hg_vec_add(camera->centre, -dx / camera->scale, axes[0], camera->centre);
  hg_vec_add(camera->centre, dy / camera->scale, axes[1], camera->centre);
}

void hg_camera_orbit(HgCamera *camera, double dx, double dy) {
  camera->yaw = remainder(camera->yaw - ORBIT_RATE * dx, 2 * G_PI);
  camera->pitch = CLAMP(camera->pitch + ORBIT_RATE * dy, -G_PI_2, G_PI_2);
}

void hg_camera_zoom(HgCamera *camera, double factor, double x, double y) {
  double dx = x - camera->width / 2, dy = y - camera->height / 2;
  hg_camera_pan(camera, -dx, -dy);
  camera->scale = CLAMP(camera->scale * factor, MIN_SCALE, MAX_SCALE);
  hg_camera_pan(camera, dx, dy);
}
