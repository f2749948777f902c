/* The errors of the core. */
#pragma once

#include <glib.h>

#define HG_ERROR (hg_error_quark())
GQuark hg_error_quark(void);

typedef enum {
  HG_ERROR_INVALID,     /* bad input */
  HG_ERROR_NOT_FOUND,   /* the caller named something that the model does not have */
  HG_ERROR_MECHANISM,   /* the structure can move without straining */
  HG_ERROR_STOPPED,     /* an analysis could not go on */
  HG_ERROR_UNSUPPORTED, /* valid, but beyond this version */
} HgError;

/* Sets HG_ERROR_INVALID and returns FALSE. */
gboolean hg_refuse(GError **error, const char *format, ...) G_GNUC_PRINTF(2, 3);
