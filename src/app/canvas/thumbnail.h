/* A model to look at, fitted to the widget: no document, no tools. */
#pragma once

#include <adwaita.h>

#include "analysis/run.h"
#include "render/scene/scene.h"

#define HG_TYPE_PICTURE (hg_picture_get_type())
G_DECLARE_FINAL_TYPE(HgPicture, hg_picture, HG, PICTURE, GtkDrawingArea)

typedef enum {
  HG_PICTURE_PREVIEW,   /* with grid lines; a drag turns it */
  HG_PICTURE_THUMBNAIL, /* finely drawn, and with no text */
} HgPictureKind;

GtkWidget *hg_picture_new(HgPictureKind kind);
void hg_picture_show(HgPicture *self, const HgLayout *layout);

/* Adds a diagram of the first of the results, which are those of the layout shown. */
void hg_picture_show_results(HgPicture *self, const HgResults *results, HgDiagram diagram);
