/* Writing Python source, in which text stays text. */
#pragma once

#include <glib.h>

/* Appends to Python source. In `format`, %q is a string to quote, %g a number, %v an int and that many
 * numbers to make a tuple of, %d an int, and %s source. */
void hg_python_append(GString *source, const char *format, ...);
