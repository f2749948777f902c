#include "base/error.h"

G_DEFINE_QUARK(hg - error - quark, hg_error)

gboolean hg_refuse(GError **error, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  g_propagate_error(error, g_error_new_valist(HG_ERROR, HG_ERROR_INVALID, format, arguments));
  va_end(arguments);
  return FALSE;
}
