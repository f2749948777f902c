/* A parallel projection from the model onto a viewport, whose origin is top left with y down. */
#pragma once

#include "model/geometry/layout.h"

typedef struct {
  double centre[3];     /* the model point in the middle of the viewport */
  double yaw, pitch;    /* radians; at 0, 0 it looks along +Y, with X to the right and Z up */
  double scale;         /* viewport units per unit of length */
  double width, height; /* of the viewport */
} HgCamera;

/* Rows: to the right, up, and towards the viewer. */
void hg_camera_axes(const HgCamera *camera, double axes[3][3]);

void hg_camera_project(const HgCamera *camera, const double point[3], double out[2]);

/* The point under (x, y) in the plane across `axis` at `at`. FALSE when that plane is seen edge on. */
gboolean hg_camera_unproject(const HgCamera *camera, double x, double y, HgAxis axis, double at,
                             double out[3]);

/* Turns to see the planes across `axis` square on (+X, or else +Y, to the right), or to the usual 3D view. */
void hg_camera_face(HgCamera *camera, HgAxis axis);
void hg_camera_face_corner(HgCamera *camera);

/* These follow the pointer, in viewport units. Zooming keeps the point under (x, y) where it is. */
void hg_camera_pan(HgCamera *camera, double dx, double dy);
void hg_camera_orbit(HgCamera *camera, double dx, double dy);
void hg_camera_zoom(HgCamera *camera, double factor, double x, double y);
